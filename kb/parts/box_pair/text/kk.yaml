fixes:
  box_wider_face: Тәж енін ұлғайтыңыз.
  box_other_module: Басқа модуль қабылдаңыз.

terms:
  gear pair of a speed gearbox: жылдамдықтар қорабының тісті берілісі
  torque on the pinion: тістегершіктегі айналдырушы момент
  tooth strength: тістердің беріктігі
  speed of the pinion: тістегершіктің айналу жиілігі
  teeth of the pinion: тістегершік тістерінің саны
  teeth of the wheel: доңғалақ тістерінің саны
  ratio of the teeth: тіс сандарының қатынасы
  kind of teeth: беріліс типі
  spur: түзу тісті
  helical: қиғаш тісті
  steel: болат
  heat treatment: термиялық өңдеу
  normalized: қалыптандыру
  improved: жақсарту
  through-hardened: көлемдік шынықтыру
  surface-hardened: беттік шынықтыру
  carburized: цементтеу
  nitrided: азоттау
  hardness: қаттылық
  hardness of the core: өзек қаттылығы
  endurance limit in bending: иілудегі төзімділік шегі
  factor for reversed load: жүктеменің реверстілік коэффициенті
  life factor for bending: иілудегі ұзақ мерзімділік коэффициенті
  safety factor for bending: иілудегі беріктік қоры коэффициенті
  permissible bending stress: мүмкіндік иілу кернеуі
  permissible contact stress: мүмкіндік түйіспелі кернеу
  accuracy grade: дәлдік дәрежесі
  place of the gear on its shaft: доңғалақтың білікте орналасуы
  near-support: тірек жанында
  between-supports: тіректер арасында
  overhung: консольді
  face load factor of the narrowest gears: ең енсіз доңғалақтар үшін жүктеменің шоғырлану коэффициенті
  face load factor of the widest gears: ең енді доңғалақтар үшін жүктеменің шоғырлану коэффициенті
  dynamic factor for bending: иілудегі динамикалық жүктеме коэффициенті
  dynamic factor for contact: түйіспелі беріктік есебіндегі динамикалық жүктеме коэффициенті
  face load factor for bending: иілудегі жүктеменің тәж ені бойынша әркелкілік коэффициенті
  face load factor for contact: түйіспелі беріктік есебіндегі жүктеменің тәж ені бойынша әркелкілік коэффициенті
  tooth form factor: тіс пішіні коэффициенті
  face width in modules: модуль бойынша тәж ені коэффициенті
  least module: ең кіші модуль
  module: модуль
  next standard module: ең жақын үлкен стандартты модуль
  face width: тәж ені
  centre distance: осьаралық қашықтық
  pitch-line speed: шеңберлік жылдамдық
  greatest speed for the grade: осы дәлдік дәрежесі үшін ең үлкен жылдамдық
  load factor for contact: түйіспелі беріктік есебіндегі жүктеме коэффициенті
  bending stress: иілу кернеуі
  contact stress: түйіспелі кернеу
  bending strength of the teeth: тістердің иілу беріктігі
  contact strength of the teeth: тістердің түйіспелі беріктігі
  the module is a standard one: модуль стандартқа сәйкес
  the face is 6 to 10 modules wide: тәж ені 6…10 модуль аралығында
  the safety factor for bending is enough: иілудегі беріктік қоры коэффициенті жеткілікті
  the safety factor for bending is no greater than usual: иілудегі беріктік қоры коэффициенті әдеттегіден жоғары емес
  the accuracy grade suits the speed: дәлдік дәрежесі шеңберлік жылдамдыққа сәйкес
  ? "The figures T and z are the pinion's. State K_Fbeta: the source's face widths are unreadable, so it is only held to a range. The method gives no sigma_HP. The contact formula, a_w, v and Y_F are for unshifted spur gears; state the last three for helical ones."
  : "T және z шамалары тістегершікке қатысты. K_Fbeta көрсетіңіз: дереккөзде тәж ендері оқылмайды, сондықтан ол тек аралықпен салыстырылады. Әдістеме sigma_HP бермейді. Түйіспе кернеуінің формуласы, a_w, v және Y_F ығысусыз түзу тісті дөңгелектерге арналған; қиғаш тістілер үшін соңғы үшеуін көрсетіңіз."
