fixes:
  shift1: Тістегершікті ығысумен жасаңыз.
  shift2: Доңғалақты ығысумен жасаңыз.
  other_span1: Тістегершіктің жалпы нормалін басқа тіс саны бойынша өлшеңіз.
  other_span2: Доңғалақтың жалпы нормалін басқа тіс саны бойынша өлшеңіз.

drawings:
  mesh: Эвольвенталық ілінісу
  line_of_action: ілінісу сызығы
  path_of_contact: белсенді ілінісу сызығы ab = {value} {unit}
  working_circles: бастапқы шеңберлер
  base_circles: негізгі шеңберлер
  transverse: бүйірлік қима, β = {value}°
  sliding: Меншікті сырғанау диаграммасы
  specific_sliding: Меншікті сырғанау ϑ
  from_pitch_point: Ілінісу сызығы бойымен, {unit}
  pinion_sliding: "тістегершік: тіс түбінде {value}"
  wheel_sliding: "доңғалақ: тіс түбінде {value}"
  pinion_unbounded: "тістегершік: негізгі шеңберде → ∞"
  wheel_unbounded: "доңғалақ: негізгі шеңберде → ∞"

terms:
  nominal tangential force: номинал шеңберлік күш
  finite elements: шекті элементтер әдісі
  width that carries the bending of the pinion: тістегершіктің иілудегі есептік ені
  width that carries the bending of the wheel: доңғалақтың иілудегі есептік ені
  root stress of the pinion with no load factors: тістегершіктің жүктеме коэффициенттерінсіз иілу кернеуі
  root stress of the wheel with no load factors: доңғалақтың жүктеме коэффициенттерінсіз иілу кернеуі
  The wider gear counts for one module more on each side, at the most.: Кеңірек доңғалақта әр жағынан ең көбі бір артық модуль ескеріледі.
  involute gear pair: эвольвенталық тісті беріліс
  geometry: геометрия
  herringbone: шевронды
  the wheel has internal teeth: доңғалақ ішкі тісті
  sign of the mesh: ілінісу таңбасы
  normal module: нормаль модуль
  total number of teeth: тістердің қосынды саны
  helix angle: тістердің көлбеулік бұрышы
  number of teeth of the pinion: тістегершіктің тіс саны
  number of teeth of the wheel: доңғалақтың тіс саны
  actual ratio: нақты беріліс саны
  face width of the wheel: доңғалақ тәжінің ені
  pressure angle: профиль бұрышы
  addendum coefficient: тіс басы биіктігінің коэффициенті
  clearance coefficient: радиалды саңылау коэффициенті
  the shifts follow from the centre distance: ығысулар осьаралық қашықтықпен анықталады
  the shifts cancel: беріліс тең ығысулы
  profile shift of the pinion: тістегершіктің ығысу коэффициенті
  profile shift of the wheel: доңғалақтың ығысу коэффициенті
  sum of the shifts: ығысулар қосындысының коэффициенті
  displacement of the rack for the pinion: тістегершіктің бастапқы контурының ығысуы
  displacement of the rack for the wheel: доңғалақтың бастапқы контурының ығысуы
  transverse pressure angle: бүйірлік қимадағы профиль бұрышы
  base helix angle: негізгі көлбеулік бұрышы
  involute of the working pressure angle: ілінісу бұрышының инволютасы
  working pressure angle: ілінісу бұрышы
  reference centre distance: бөлгіш осьаралық қашықтық
  centre distance modification coefficient: қабылданатын ығысу коэффициенті
  tip shortening coefficient: теңестіруші ығысу коэффициенті
  virtual number of teeth of the pinion: тістегершіктің эквивалентті тіс саны
  virtual number of teeth of the wheel: доңғалақтың эквивалентті тіс саны
  pitch diameter of the pinion: тістегершіктің бөлгіш диаметрі
  pitch diameter of the wheel: доңғалақтың бөлгіш диаметрі
  pitch radius of the pinion: тістегершіктің бөлгіш шеңберінің радиусы
  pitch radius of the wheel: доңғалақтың бөлгіш шеңберінің радиусы
  base diameter of the pinion: тістегершіктің негізгі диаметрі
  base diameter of the wheel: доңғалақтың негізгі диаметрі
  base radius of the pinion: тістегершіктің негізгі шеңберінің радиусы
  base radius of the wheel: доңғалақтың негізгі шеңберінің радиусы
  working pitch diameter of the pinion: тістегершіктің бастапқы диаметрі
  working pitch diameter of the wheel: доңғалақтың бастапқы диаметрі
  working pitch radius of the pinion: тістегершіктің бастапқы шеңберінің радиусы
  working pitch radius of the wheel: доңғалақтың бастапқы шеңберінің радиусы
  tip diameter of the pinion: тістегершіктің тіс төбелерінің диаметрі
  tip diameter of the wheel: доңғалақтың тіс төбелерінің диаметрі
  tip radius of the pinion: тістегершіктің төбелер шеңберінің радиусы
  tip radius of the wheel: доңғалақтың төбелер шеңберінің радиусы
  root diameter of the pinion: тістегершіктің тіс ойыстарының диаметрі
  root diameter of the wheel: доңғалақтың тіс ойыстарының диаметрі
  root radius of the pinion: тістегершіктің ойыстар шеңберінің радиусы
  root radius of the wheel: доңғалақтың ойыстар шеңберінің радиусы
  tooth depth: тіс биіктігі
  normal pitch: нормаль қадам
  transverse pitch: шеңберлік қадам
  transverse base pitch: негізгі шеңберлік қадам
  pitch on the working circles: бастапқы шеңберлер бойынша қадам
  normal tooth thickness of the pinion: тістегершік тісінің нормаль қалыңдығы
  tooth thickness: тіс қалыңдығы
  normal tooth thickness of the wheel: доңғалақ тісінің нормаль қалыңдығы
  tooth thickness of the pinion on the pitch circle: тістегершік тісінің бөлгіш шеңбер бойынша қалыңдығы
  tooth thickness of the wheel on the pitch circle: доңғалақ тісінің бөлгіш шеңбер бойынша қалыңдығы
  tooth thickness of the pinion on the base circle: тістегершік тісінің негізгі шеңбер бойынша қалыңдығы
  tooth thickness of the wheel on the base circle: доңғалақ тісінің негізгі шеңбер бойынша қалыңдығы
  tooth thickness of the pinion on the working circle: тістегершік тісінің бастапқы шеңбер бойынша қалыңдығы
  tooth thickness of the wheel on the working circle: доңғалақ тісінің бастапқы шеңбер бойынша қалыңдығы
  pressure angle at the tip of the pinion: тістегершіктің төбелер шеңберіндегі профиль бұрышы
  pressure angle at the tip of the wheel: доңғалақтың төбелер шеңберіндегі профиль бұрышы
  tip thickness of the pinion: тістегершік тісінің төбелер шеңбері бойынша қалыңдығы
  tip thickness of the wheel: доңғалақ тісінің төбелер шеңбері бойынша қалыңдығы
  the teeth are surface-hardened: тістердің беті беріктендірілген
  the pinion is surface-hardened: тістегершік тістерінің беті беріктендірілген
  the wheel is surface-hardened: доңғалақ тістерінің беті беріктендірілген
  least tip thickness: тіс төбесінің ең кіші қалыңдығы
  least tip thickness of the pinion: тістегершік тісі төбесінің ең кіші қалыңдығы
  least tip thickness of the wheel: доңғалақ тісі төбесінің ең кіші қалыңдығы
  least shift of the pinion without undercut: тістегершіктің ең кіші ығысу коэффициенті
  least shift of the wheel without undercut: доңғалақтың ең кіші ығысу коэффициенті
  least shift of the pinion by the rule of 17 teeth: 17 тіс ережесі бойынша тістегершіктің ең кіші ығысу коэффициенті
  least shift of the wheel by the rule of 17 teeth: 17 тіс ережесі бойынша доңғалақтың ең кіші ығысу коэффициенті
  length of the line of action between the base circles: негізгі шеңберлер арасындағы ілінісу сызығының ұзындығы
  path of contact: ілінісу сызығы
  radius of curvature at the tip of the pinion: тістегершік тісінің төбесіндегі профильдің қисықтық радиусы
  radius of curvature at the tip of the wheel: доңғалақ тісінің төбесіндегі профильдің қисықтық радиусы
  radius of curvature at the lowest active point of the pinion: тістегершіктің белсенді профилінің төменгі нүктесіндегі қисықтық радиусы
  radius of curvature at the lowest active point of the wheel: доңғалақтың белсенді профилінің төменгі нүктесіндегі қисықтық радиусы
  radius of curvature where the involute of the pinion begins: тістегершік профилінің шекаралық нүктесіндегі қисықтық радиусы
  radius of curvature where the involute of the wheel begins: доңғалақ профилінің шекаралық нүктесіндегі қисықтық радиусы
  length of the path of contact: белсенді ілінісу сызығының ұзындығы
  transverse contact ratio: бүйірлік қабаттасу коэффициенті
  overlap ratio: осьтік қабаттасу коэффициенті
  total contact ratio: қосынды қабаттасу коэффициенті
  least transverse contact ratio: ең кіші бүйірлік қабаттасу коэффициенті
  specific sliding at the lowest active point of the pinion: тістегершіктің белсенді профилінің төменгі нүктесіндегі меншікті сырғанау
  specific sliding at the lowest active point of the wheel: доңғалақтың белсенді профилінің төменгі нүктесіндегі меншікті сырғанау
  constant chord of the pinion: тістегершік тісінің тұрақты хордасы
  measuring sizes: бақылау өлшемдері
  constant chord of the wheel: доңғалақ тісінің тұрақты хордасы
  height to the constant chord of the pinion: тістегершік тісінің тұрақты хордасына дейінгі биіктік
  height to the constant chord of the wheel: доңғалақ тісінің тұрақты хордасына дейінгі биіктік
  number of teeth in the span of the pinion: тістегершіктің жалпы нормаліндегі тіс саны
  number of teeth in the span of the wheel: доңғалақтың жалпы нормаліндегі тіс саны
  span of the pinion: тістегершіктің жалпы нормаль ұзындығы
  span of the wheel: доңғалақтың жалпы нормаль ұзындығы
  roller diameter: өлшеу ролигінің диаметрі
  involute of the pressure angle at the roller's centre on the pinion: тістегершіктің ролик центрлері шеңберіндегі профиль бұрышының инволютасы
  involute of the pressure angle at the roller's centre on the wheel: доңғалақтың ролик центрлері шеңберіндегі профиль бұрышының инволютасы
  pressure angle at the roller's centre on the pinion: тістегершіктің ролик центрлері шеңберіндегі профиль бұрышы
  pressure angle at the roller's centre on the wheel: доңғалақтың ролик центрлері шеңберіндегі профиль бұрышы
  size of the pinion over rollers: тістегершіктің роликтер бойынша өлшемі
  size of the wheel over rollers: доңғалақтың роликтер бойынша өлшемі
  both gears have a whole number of teeth: екі доңғалақтың да тіс саны бүтін
  the ring has more teeth than the pinion inside it: ішкі тісті доңғалақтың тістері тістегершіктікінен көп
  the teeth of the pinion are not undercut: тістегершік тістерінің түбі қиылмайды
  the teeth of the wheel are not undercut: доңғалақ тістерінің түбі қиылмайды
  the teeth of the pinion are not pointed: тістегершік тістері үшкірленбейді
  the teeth of the wheel are not pointed: доңғалақ тістері үшкірленбейді
  the next pair of teeth engages well before the last one parts: ілінісудің үздіксіздігі (қабаттасу коэффициенті жеткілікті)
  the mating tips touch only the involute of the pinion: тістегершік тісінің түбінде интерференция жоқ
  the mating tips touch only the involute of the wheel: доңғалақ тісінің түбінде интерференция жоқ
  the ring's tips touch the pinion only outside its base circle: ішкі тістердің төбелері тістегершікке оның негізгі шеңберінен тыс қана жанасады
  the span of the pinion touches its active flanks: тістегершіктің жалпы нормалі белсенді профильдер бойынша өлшенеді
  the span of the wheel touches its active flanks: доңғалақтың жалпы нормалі белсенді профильдер бойынша өлшенеді
  In an internal pair it is the difference.: Ішкі ілінісуде бұл — айырма.
  the teeth are too many for this centre distance at any helix angle: көлбеулік бұрышы қандай болса да, тіс саны бұл осьаралық қашықтық үшін тым көп
  A helical pair with pitch diameters and no sign of a shift is fitted by its helix angle instead.: Бөлгіш диаметрлері көрсетілген, ығысу белгісі жоқ қиғаш тісті беріліс осьаралық қашықтыққа көлбеулік бұрышы арқылы келтіріледі.
  A larger sum is never shared out between the gears by guessing.: Ығысулардың үлкен қосындысы доңғалақтар арасында жорамалмен бөлінбейді.
  the sum of the shifts is so far below zero that the teeth are too thin to mesh at any centre distance: ығысулардың теріс қосындысы соншалық үлкен, тістер кез келген осьаралық қашықтықта ілінісуге тым жұқа
  no shift can reach this centre distance, at which the base circles leave no line of action: "бұл осьаралық қашықтыққа ешбір ығысумен жету мүмкін емес: негізгі шеңберлер арасында ілінісу сызығы қалмайды"
  The ring's tips are cut back to clear the pinion's fillets.: Ішкі тістердің төбелері тістегершіктің өтпелі қисығына тимеуі үшін кесіледі.
  the tip circle of the pinion lies inside its base circle, where there is no involute: тістегершіктің төбелер шеңбері эвольвента жоқ негізгі шеңбердің ішінде жатыр
  the tip circle of the wheel lies inside its base circle, where there is no involute: доңғалақтың төбелер шеңбері эвольвента жоқ негізгі шеңбердің ішінде жатыр
  The span then touches near the middle of the tooth. For unshifted spur teeth this is z / 9 + 0.5.: Сонда жанасу нүктелері тістің ортасына жақын болады. Ығысусыз түзу тістер үшін бұл z / 9 + 0,5.
  the roller does not rest on the involute flanks of the pinion: ролик тістегершіктің эвольвенталық профильдеріне тірелмейді
  the roller does not rest on the involute flanks of the wheel: ролик доңғалақтың эвольвенталық профильдеріне тірелмейді
  any diameter of the pinion: тістегершіктің кез келген диаметрі
  any radius of the pinion: тістегершіктің кез келген радиусы
  pressure angle of the pinion at that diameter: тістегершіктің осы диаметрдегі профиль бұрышы
  tooth thickness of the pinion at that diameter: тістегершіктің осы диаметрдегі тіс қалыңдығы
  any diameter of the wheel: доңғалақтың кез келген диаметрі
  any radius of the wheel: доңғалақтың кез келген радиусы
  pressure angle of the wheel at that diameter: доңғалақтың осы диаметрдегі профиль бұрышы
  tooth thickness of the wheel at that diameter: доңғалақтың осы диаметрдегі тіс қалыңдығы
  ? State z1, z2 and m; both shifts, or a_w and at most one; and for helical teeth beta, or teeth and a_w if the shifts cancel. Thicknesses are transverse but for s_n, s_c and W, and have no backlash. External tips are shortened to keep the standard clearance. The shaper cutter is not modelled, so an internal pair is not checked for fillet or tip-to-tip interference, nor its ring for undercut. The face is not checked to be wide enough for a helical span.
  : z1, z2 және m; екі ығысуды не a_w мен ең көбі бір ығысуды; қиғаш тістер үшін beta не, ығысулар қосындысы нөл болса, teeth пен a_w көрсетіңіз. s_n, s_c және W шамаларынан басқа қалыңдықтар шетжақтық; бүйірлік саңылау ескерілмейді. Стандартты радиал саңылауды сақтау үшін сыртқы тістердің төбелері қысқартылады. Қашауыш модельденбейді, сондықтан ішкі іліністе өтпелі қисықтағы және төбелердің интерференциясы мен тәждің қиылуы тексерілмейді. Қиғаш тісті тәждің ені жалпы нормальды өлшеуге жететіні тексерілмейді.
  ? Gear 2 is then the ring, with a positive z2. A positive x2 moves its profile outwards and thins its teeth; ISO uses the opposite sign. Its W2 is over spaces, and its M2 between the rollers.
  : Онда 2-дөңгелек — тәж, ал z2 оң. Оң x2 оның профилін сыртқа ығыстырып, тістерін жұқартады; ISO-да таңба керісінше. W2 ойықтар бойынша, ал M2 роликтердің арасында өлшенеді.
