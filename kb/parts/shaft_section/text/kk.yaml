fixes:
  thicker_section: Осы қимада білік диаметрін ұлғайтыңыз.
  stronger_steel: Білік үшін берігірек болат алыңыз.

terms:
  shaft section: білік қимасы
  diameter: диаметр
  section and loads: қима және жүктемелер
  stress raiser: кернеу шоғырлағышы
  keyway: кілтек ойығы
  press-fit: керіліспен қондыру
  shoulder: галтель
  width of the keyway: кілтек ойығының ені
  depth of the keyway: кілтек ойығының тереңдігі
  section modulus that the keyway takes away: кедергі моментінің кілтек ойығынан кемуі
  section modulus in bending: иілудегі кедергі моменті
  section modulus in torsion: бұралудағы кедергі моменті
  area of the section: қима ауданы
  induction-hardened: ЖЖТ-мен шынықтыру
  Brinell hardness: Бринелль бойынша қаттылық
  ultimate strength: беріктік шегі
  yield strength: аққыштық шегі
  yield strength in shear: бұралудағы аққыштық шегі
  ratio of the endurance limit in bending to the ultimate strength: иілудегі төзімділік шегінің беріктік шегіне қатынасы
  ratio of the endurance limits in torsion and in bending: бұралудағы және иілудегі төзімділік шектерінің қатынасы
  endurance limit in torsion: бұралудағы төзімділік шегі
  sensitivity to mean normal stress: тік кернеулер циклінің асимметриясына сезімталдық коэффициенті
  sensitivity to mean shear stress: жанама кернеулер циклінің асимметриясына сезімталдық коэффициенті
  bending moment in the x plane just before the section: қиманың сол жағындағы x жазықтығындағы июші момент
  bending moment in the y plane just before the section: қиманың сол жағындағы y жазықтығындағы июші момент
  couple that acts at the section in the x plane: қимадағы x жазықтығындағы шоғырланған момент
  couple that acts at the section in the y plane: қимадағы y жазықтығындағы шоғырланған момент
  side of a couple that acts at the section: қимадағы шоғырланған моменттің қай жағы
  left: сол жағы
  right: оң жағы
  bending moment in the x plane: x жазықтығындағы июші момент
  bending moment in the y plane: y жазықтығындағы июші момент
  torque in the shaft at this place: біліктің осы жеріндегі бұраушы момент
  static strength: статикалық беріктік
  peak stress of bending: асқын жүктемедегі иілу кернеуі
  peak stress of torsion: асқын жүктемедегі бұралу кернеуі
  safety factor against yield in bending: иілудегі аққыштық бойынша қор коэффициенті
  safety factor against yield in torsion: бұралудағы аққыштық бойынша қор коэффициенті
  safety factor against yield: аққыштық бойынша қор коэффициенті
  least safety factor against yield: аққыштық бойынша рұқсат етілген қор коэффициенті
  stress concentration factor in bending: иілудегі кернеу шоғырлануының тиімді коэффициенті
  fatigue strength: қажуға қарсы беріктік
  stress concentration factor in torsion: бұралудағы кернеу шоғырлануының тиімді коэффициенті
  size factor in bending: иілудегі масштабтық коэффициент
  size factor in torsion: бұралудағы масштабтық коэффициент
  concentration and size factor in bending: иілудегі шоғырлану коэффициентінің масштабтық коэффициентке қатынасы
  concentration and size factor in torsion: бұралудағы шоғырлану коэффициентінің масштабтық коэффициентке қатынасы
  surface factor: кедір-бұдырлықты ескеретін коэффициент
  surface factor below 1 in bending: иілуде бет сапасын ескеретін коэффициент (1-ден кіші)
  surface factor below 1 in torsion: бұралуда бет сапасын ескеретін коэффициент (1-ден кіші)
  surface factor that divides: бет күйінің коэффициенті (бөлімде)
  surface hardening factor: беттік беріктендіруді ескеретін коэффициент
  total reduction of the endurance limit in bending: иілудегі төзімділік шегінің төмендеу коэффициенті
  total reduction of the endurance limit in torsion: бұралудағы төзімділік шегінің төмендеу коэффициенті
  stress amplitude of bending: иілу кернеуінің амплитудасы
  stress amplitude of torsion: бұралу кернеуінің амплитудасы
  mean normal stress: циклдің орташа тік кернеуі
  mean stress of torsion: циклдің орташа жанама кернеуі
  fatigue safety factor in bending: тік кернеулер бойынша қор коэффициенті
  fatigue safety factor in torsion: жанама кернеулер бойынша қор коэффициенті
  fatigue safety factor: қажуға қарсы беріктік қоры коэффициенті
  least fatigue safety factor: қажуға қарсы беріктік қорының рұқсат етілген коэффициенті
  endurance limit of the section in bending: білік қимасының иілудегі төзімділік шегі
  endurance limit of the section in torsion: білік қимасының бұралудағы төзімділік шегі
  sensitivity of the section to mean shear stress: қиманың жанама кернеулер циклінің асимметриясына сезімталдық коэффициенті
  the endurance limit is in the usual ratio to the ultimate strength: төзімділік шегінің беріктік шегіне қатынасы әдеттегі шекте
  the section has the torque of its shaft: қимадағы момент біліктегі моментке тең
  static strength of the section: қиманың статикалық беріктігі
  fatigue strength of the section: қиманың қажуға қарсы беріктігі
  The side with the greater moment.: Моменті үлкен жағы.
  The whole torque is on the safe side anywhere.: Кез келген қимада толық бұраушы моментті алу беріктік қорына кетеді.
  The section may lie outside the stretch that carries torque.: Қима бұраушы момент берілетін бөліктен тыс жатуы мүмкін.
  "With this value the safety factor against yield is that of the equivalent stress √(σ² + 3τ²).": "Бұл мәнде аққыштық бойынша қор эквивалентті кернеу √(σ² + 3τ²) бойынша қормен бірдей."
  The table has no such treatment, and the steel is at least as strong as when it is improved.: Кестеде мұндай термиялық өңдеу жоқ, ал болаттың беріктігі жақсартудан кейінгіден кем емес.
  ? State d and feature; shaft and position, or M and T; the steel or its strengths; and a surface factor. No table gives tau_T, psi_tau, or a shoulder's K_sigma and K_tau.
  : d мен feature; shaft пен position немесе M мен T; болатты немесе оның беріктік шектерін; бет коэффициентін көрсетіңіз. tau_T, psi_tau, сондай-ақ галтельдегі K_sigma мен K_tau үшін кестелер жоқ.
