fixes:
  other_teeth: Басқа тіс сандарын қабылдаңыз.
  wider_face: Тәж енін ұлғайтыңыз.
  other_module: Басқа модульді және оған сәйкес тіс сандарын қабылдаңыз.
  other_centre_distance: Басқа осьаралық қашықтықты және оған сәйкес тіс сандарын қабылдаңыз.
  harder_steel1: Тістегершік үшін қаттырақ болат алыңыз.
  harder_steel2: Доңғалақ үшін қаттырақ болат алыңыз.
  harder_steels: Екі доңғалақ үшін де қаттырақ болат алыңыз.
  other_hardness1: Тістегершікке оның болатында алуға болатын қаттылықты тағайындаңыз.
  other_hardness2: Доңғалаққа оның болатында алуға болатын қаттылықты тағайындаңыз.
  other_surface_hardness1: Тістегершікке оның болатында алуға болатын бет қаттылығын тағайындаңыз.
  other_surface_hardness2: Доңғалаққа оның болатында алуға болатын бет қаттылығын тағайындаңыз.
  other_steel1: Тістегершік үшін басқа болат алыңыз.
  other_steel2: Доңғалақ үшін басқа болат алыңыз.
  finer_grade: Жоғарырақ дәлдік дәрежесін тағайындаңыз.

terms:
  load of the finite-element run: шекті элементтер әдісімен есептеудегі жүктеме
  peak stress of the pinion by finite elements: ШЭӘ бойынша тістегершіктегі ең үлкен кернеу
  peak stress of the wheel by finite elements: ШЭӘ бойынша доңғалақтағы ең үлкен кернеу
  greatest load factor that the run may include: осы есептеуде болуы мүмкін ең үлкен жүктеме коэффициенті
  the finite-element run is loaded with the mesh force: ШЭӘ есебінде іліністегі күш түсірілген
  the finite-element stress of the pinion is near the nominal one: тістегершіктің ШЭӘ бойынша кернеуі номиналға жақын
  the finite-element stress of the wheel is near the nominal one: доңғалақтың ШЭӘ бойынша кернеуі номиналға жақын
  cylindrical gear stage: цилиндрлік тісті беріліс
  duty: жұмыс жағдайы
  required ratio: қажетті беріліс саны
  speed of the wheel: доңғалақтың айналу жиілігі
  angular speed of the pinion: тістегершіктің бұрыштық жылдамдығы
  angular speed of the wheel: доңғалақтың бұрыштық жылдамдығы
  torque on the wheel: доңғалақтағы айналдырушы момент
  service life in years: қызмет мерзімі (жылмен)
  share of the year in use: жылдық пайдалану коэффициенті
  number of shifts a day: тәуліктегі ауысым саны
  working days a year: жылдағы жұмыс күндерінің саны
  hours a shift: ауысым ұзақтығы
  share of the day in use: тәуліктік пайдалану коэффициенті
  service life: беріліс ресурсы
  number of load cycles of the pinion: тістегершіктің жүктелу циклдерінің саны
  number of load cycles of the wheel: доңғалақтың жүктелу циклдерінің саны
  equivalence factor for contact: түйіспелі кернеу бойынша эквиваленттік коэффициенті
  equivalence factor for bending: иілу кернеуі бойынша эквиваленттік коэффициенті
  equivalent number of contact cycles of the pinion: тістегершіктің түйіспелі кернеу циклдерінің эквивалентті саны
  equivalent number of contact cycles of the wheel: доңғалақтың түйіспелі кернеу циклдерінің эквивалентті саны
  equivalent number of bending cycles of the pinion: тістегершіктің иілу кернеуі циклдерінің эквивалентті саны
  equivalent number of bending cycles of the wheel: доңғалақтың иілу кернеуі циклдерінің эквивалентті саны
  the drive that it is part of: беріліс кіретін жетек
  its number among the drive's elements: берілістің жетек элементтері ішіндегі нөмірі
  the stage whose wheel is on the pinion's shaft: доңғалағы осы тістегершіктің білігінде отырған саты
  the other stage of a coaxial reducer: осьтес редуктордың екінші сатысы
  steel of the pinion: тістегершік болаты
  materials: материалдар
  steel of the wheel: доңғалақ болаты
  heat treatment of the pinion: тістегершіктің термиялық өңдеуі
  heat treatment of the wheel: доңғалақтың термиялық өңдеуі
  Brinell hardness of the pinion: тістегершіктің Бринелль бойынша қаттылығы
  Brinell hardness of the wheel: доңғалақтың Бринелль бойынша қаттылығы
  Rockwell hardness of the pinion: тістегершіктің Роквелл бойынша қаттылығы
  Rockwell hardness of the wheel: доңғалақтың Роквелл бойынша қаттылығы
  the pinion is of 350 HB or less: тістегершік қаттылығы 350 HB-ден аспайды
  the wheel is of 350 HB or less: доңғалақ қаттылығы 350 HB-ден аспайды
  hardness class of the pair: жұптың қаттылық тобы
  soft: 350 HB-ге дейін
  hard: 350 HB-ден жоғары
  surface hardness of the pinion: тістегершік тістері бетінің қаттылығы
  surface hardness of the wheel: доңғалақ тістері бетінің қаттылығы
  least hardness of the steel of the pinion: тістегершік болатының ең кіші қаттылығы
  least hardness of the steel of the wheel: доңғалақ болатының ең кіші қаттылығы
  greatest hardness of the steel of the pinion: тістегершік болатының ең үлкен қаттылығы
  greatest hardness of the steel of the wheel: доңғалақ болатының ең үлкен қаттылығы
  least surface hardness of the steel of the pinion: тістегершік болатының ең кіші бет қаттылығы
  least surface hardness of the steel of the wheel: доңғалақ болатының ең кіші бет қаттылығы
  greatest surface hardness of the steel of the pinion: тістегершік болатының ең үлкен бет қаттылығы
  greatest surface hardness of the steel of the wheel: доңғалақ болатының ең үлкен бет қаттылығы
  contact safety factor of both gears: екі доңғалақтың түйіспелі беріктік қоры коэффициенті
  permissible stresses: мүмкіндік кернеулер
  contact safety factor of the pinion: тістегершіктің түйіспелі беріктік қоры коэффициенті
  contact safety factor of the wheel: доңғалақтың түйіспелі беріктік қоры коэффициенті
  bending safety factor of both gears: екі доңғалақтың иілудегі беріктік қоры коэффициенті
  bending safety factor of the pinion: тістегершіктің иілудегі беріктік қоры коэффициенті
  bending safety factor of the wheel: доңғалақтың иілудегі беріктік қоры коэффициенті
  contact endurance limit of the pinion: тістегершіктің түйіспелі төзімділік шегі
  contact endurance limit of the wheel: доңғалақтың түйіспелі төзімділік шегі
  base number of cycles of the pinion: тістегершіктің базалық цикл саны
  base number of cycles of the wheel: доңғалақтың базалық цикл саны
  contact life factor of the pinion: тістегершіктің түйіспелі кернеу бойынша ұзақ мерзімділік коэффициенті
  contact life factor of the wheel: доңғалақтың түйіспелі кернеу бойынша ұзақ мерзімділік коэффициенті
  roughness factor for contact: түйісетін беттердің кедір-бұдырлығын ескеретін коэффициент
  speed factor for contact: шеңберлік жылдамдықты ескеретін коэффициент
  permissible contact stress of the pinion: тістегершіктің мүмкіндік түйіспелі кернеуі
  permissible contact stress of the wheel: доңғалақтың мүмкіндік түйіспелі кернеуі
  bending endurance limit of the pinion: тістегершік тістерінің иілудегі төзімділік шегі
  bending endurance limit of the wheel: доңғалақ тістерінің иілудегі төзімділік шегі
  roughness factor: өтпелі беттің кедір-бұдырлығын ескеретін коэффициент
  blank factor: дайындаманы алу тәсілін ескеретін коэффициент
  reversing-load factor: жүктеменің екі жақты түсуін ескеретін коэффициент
  bending life factor of the pinion: тістегершіктің иілудегі ұзақ мерзімділік коэффициенті
  bending life factor of the wheel: доңғалақтың иілудегі ұзақ мерзімділік коэффициенті
  permissible bending stress of the pinion: тістегершіктің мүмкіндік иілу кернеуі
  permissible bending stress of the wheel: доңғалақтың мүмкіндік иілу кернеуі
  coefficient of the first guess of the centre distance: алдын ала осьаралық қашықтыққа арналған коэффициент
  sizing: жобалау есебі
  first guess of the centre distance: алдын ала алынған осьаралық қашықтық
  diameter coefficient: диаметрге арналған көмекші коэффициент
  least diameter of the pinion: тістегершіктің ең кіші диаметрі
  first guess of the pinion's teeth: тістегершіктің алдын ала алынған тіс саны
  centre-distance coefficient: осьаралық қашықтыққа арналған көмекші коэффициент
  first guess of the contact load factor: алдын ала алынған жүктеме коэффициенті
  first guess of the face load factor: жүктеменің тәж ені бойынша алдын ала алынған әркелкілік коэффициенті
  kind of supports: тіректерге қатысты орналасу түрі
  symmetric: симметриялы
  asymmetric: симметриясыз
  ratio of face width to centre distance: осьаралық қашықтық бойынша тәж ені коэффициенті
  least centre distance: есептік осьаралық қашықтық
  next standard centre distance: ең жақын үлкен стандартты осьаралық қашықтық
  next preferred size for the centre distance: осьаралық қашықтық үшін ең жақын үлкен қалыпты өлшем
  face width of the pinion: тістегершік тәжінің ені
  module coefficient: модульге арналған көмекші коэффициент
  greatest module: ең үлкен модуль
  next module of the first row: бірінші қатардағы ең жақын үлкен модуль
  first guess of the helix angle: тістердің алдын ала алынған көлбеулік бұрышы
  the teeth are standard unshifted external ones: тістер стандартты, сыртқы, ығысусыз
  contact ratio to be checked: тексерілетін қабаттасу коэффициенті
  blank diameter of the pinion: тістегершік дайындамасының диаметрі
  blanks: дайындамалар
  web thickness of the wheel's blank: доңғалақ дайындамасы дискісінің қалыңдығы
  rim thickness of the wheel's blank: доңғалақ дайындамасы тоғынының қалыңдығы
  greatest blank diameter for the pinion's steel: тістегершік болаты үшін дайындаманың шекті диаметрі
  greatest blank thickness for the wheel's steel: доңғалақ болаты үшін дайындаманың шекті қалыңдығы
  forces: ілінісудегі күштер
  greatest speed for the accuracy grade: дәлдік дәрежесі үшін ең үлкен шеңберлік жылдамдық
  scheme of supports: беріліс сұлбасының нөмірі
  contact strength: түйіспелі беріктік
  place of the gears between their supports: доңғалақтардың тіректерге қатысты орналасуы
  overhung-ball: шарикті мойынтіректерде консольді
  overhung-roller: роликті мойынтіректерде консольді
  ratio of face width to pinion diameter: тістегершік диаметрі бойынша тәж ені коэффициенті
  application factor: сыртқы динамикалық жүктеме коэффициенті
  running-in factor: ысылу коэффициенті
  transverse load factor before running in: ысылуға дейін жүктеменің тістер арасында таралу коэффициенті
  face load factor before running in: ысылуға дейін жүктеменің тәж ені бойынша әркелкілік коэффициенті
  transverse load factor for contact: түйіспелі беріктік есебіндегі жүктеменің тістер арасында таралу коэффициенті
  elasticity factor: материалдардың механикалық қасиеттерінің коэффициенті
  zone factor: тістердің түйісетін беттері пішінінің коэффициенті
  contact ratio factor: түйісу сызықтарының қосынды ұзындығының коэффициенті
  contact stress coefficient: түйіспелі кернеу формуласындағы коэффициент
  contact stress coefficient for the tangential force: шеңберлік күш бойынша түйіспелі кернеу формуласындағы коэффициент
  contact overload: түйіспелі кернеу бойынша асқын жүктеме
  tolerated overload: рұқсат етілген асқын жүктеме
  greatest economical underload: рұқсат етілген кем жүктеме
  transverse load factor for bending: иілудегі жүктеменің тістер арасында таралу коэффициенті
  bending strength: иілу беріктігі
  load factor for bending: иілудегі жүктеме коэффициенті
  tooth form factor of the pinion: тістегершіктің тіс пішіні коэффициенті
  tooth form factor of the wheel: доңғалақтың тіс пішіні коэффициенті
  helix factor: тіс көлбеулігінің коэффициенті
  contact ratio factor for bending: тістердің қабаттасуын ескеретін коэффициент
  bending stress of the pinion: тістегершік тістеріндегі иілу кернеуі
  bending stress of the wheel: доңғалақ тістеріндегі иілу кернеуі
  ratio of the peak torque to the rated one: шыңдық моменттің номинал моментке қатынасы
  peak load: шыңдық жүктеме
  yield strength of the wheel's steel: доңғалақ болатының аққыштық шегі
  peak contact stress: шыңдық жүктемедегі түйіспелі кернеу
  permissible peak contact stress: шыңдық жүктемедегі мүмкіндік түйіспелі кернеу
  peak bending stress of the pinion: тістегершіктің шыңдық жүктемедегі иілу кернеуі
  peak bending stress of the wheel: доңғалақтың шыңдық жүктемедегі иілу кернеуі
  permissible peak bending stress of the pinion: тістегершіктің шыңдық жүктемедегі мүмкіндік иілу кернеуі
  permissible peak bending stress of the wheel: доңғалақтың шыңдық жүктемедегі мүмкіндік иілу кернеуі
  pinion torque that contact strength allows: түйіспелі беріктік бойынша тістегершіктегі рұқсат етілген момент
  rating: жүктеме қабілеті
  pinion torque that the bending strength of the pinion allows: тістегершік тістерінің иілуі бойынша тістегершіктегі рұқсат етілген момент
  pinion torque that the bending strength of the wheel allows: доңғалақ тістерінің иілуі бойынша тістегершіктегі рұқсат етілген момент
  pinion torque that contact strength under the peak load allows: шыңдық жүктемедегі түйіспелі беріктік бойынша тістегершіктегі рұқсат етілген момент
  pinion torque that the pinion's bending under the peak load allows: шыңдық жүктемедегі тістегершік тістерінің иілуі бойынша тістегершіктегі рұқсат етілген момент
  pinion torque that the wheel's bending under the peak load allows: шыңдық жүктемедегі доңғалақ тістерінің иілуі бойынша тістегершіктегі рұқсат етілген момент
  pinion torque that the peak load allows: шыңдық жүктеме бойынша тістегершіктегі рұқсат етілген момент
  rated torque of the pinion: тістегершіктегі рұқсат етілген момент
  what limits the rated torque: рұқсат етілген моментті шектейтін шарт
  contact: түйіспелі төзімділік
  bending: иілу төзімділігі
  share of the rated torque in use: рұқсат етілген моменттің пайдаланылу дәрежесі
  the drive has a gear stage in this place: жетектің осы орнында тісті беріліс тұр
  both stages of a coaxial reducer have one centre distance: осьтес редуктордың екі сатысының осьаралық қашықтықтары тең
  the surface hardness of the pinion is within its steel's range: тістегершік бетінің қаттылығы оның болатына тән шекте
  the surface hardness of the wheel is within its steel's range: доңғалақ бетінің қаттылығы оның болатына тән шекте
  the hardness of the pinion is within its steel's range: тістегершік қаттылығы оның болатына тән шекте
  the hardness of the wheel is within its steel's range: доңғалақ қаттылығы оның болатына тән шекте
  the pinion is 20 to 50 HB harder than the wheel: тістегершік доңғалақтан 20…50 HB қаттырақ
  the centre distance is a standard or preferred size: осьаралық қашықтық стандартты қатардан не қалыпты өлшемдер қатарынан алынған
  the centre distance is not below the calculated one: осьаралық қашықтық есептік мәннен кем емес
  the face width ratio is in the usual range: тәж ені коэффициенті әдеттегі шекте
  the face width ratio is one of its series: тәж ені коэффициенті стандартты қатардан алынған
  the pinion is 2 to 5 mm wider than the wheel: тістегершік доңғалақтан 2…5 мм ендірек
  the module is of the preferred first row: модуль басым бірінші қатардан алынған
  the module is 1.5 mm or more, as power gears need: модуль күштік берілістерге қажетті 1,5 мм-ден кем емес
  the module is between the least and the greatest: модуль ең кіші және ең үлкен мәндердің арасында
  the gears mesh at the chosen centre distance: доңғалақтар қабылданған осьаралық қашықтықта ілініседі
  the shifts add up to what the centre distance needs: ығысулар қосындысы осьаралық қашықтыққа сәйкес
  the ratio of an internal stage is over 1: ішкі ілінісудің беріліс саны 1-ден үлкен
  the pinion's blank hardens through: тістегершік дайындамасы шынығу тереңдігі бойынша жарамды
  the wheel's blank hardens through: доңғалақ дайындамасы шынығу тереңдігі бойынша жарамды
  the stage is not much larger than it need be: берілістің кем жүктемесі рұқсат етілгеннен аспайды
  bending strength of the pinion's teeth: тістегершік тістерінің иілу беріктігі
  bending strength of the wheel's teeth: доңғалақ тістерінің иілу беріктігі
  contact strength under the peak load: шыңдық жүктемедегі түйіспелі беріктік
  bending strength of the pinion's teeth under the peak load: тістегершік тістерінің шыңдық жүктемедегі иілу беріктігі
  bending strength of the wheel's teeth under the peak load: доңғалақ тістерінің шыңдық жүктемедегі иілу беріктігі
  A stage that states no shift has none.: Ығысу көрсетілмесе, беріліс ығысусыз деп саналады.
  The teeth may miss the required ratio by 4 % of it.: Нақты беріліс саны қажетті мәннен 4 %-ға дейін ауытқуы мүмкін.
  2920 is 365 days of 8 hours.: 2920 — 8 сағаттан 365 күн.
  Chernavsky gives a mean hardness for each size of blank, and no range.: Чернавский дайындаманың әр өлшемі үшін аралықты емес, орташа қаттылықты келтіреді.
  The line through the two rows of the book's table that are known, at 250 and 300 HB.: Оқулық кестесінің белгілі екі жолы (250 және 300 HB) арқылы өтетін түзу.
  For a method whose own formula is known for soft gears only.: Өз формуласы тек 350 HB-ге дейінгі қаттылық үшін белгілі әдістемеге арналған.
  For a method that takes the smaller one for spur teeth only.: Кіші мәнді тек түзу тісті берілістер үшін алатын әдістемеге арналған.
  For a torque in N·mm.: Момент Н·мм бірлігімен берілгенде.
  The approximate contact ratio knows nothing of shifts or of the rack.: Қабаттасу коэффициентінің жуық формуласы ығысуларды да, бастапқы контурды да ескермейді.
  Where the pinion's diameter is sized from this ratio, it is a choice.: Тістегершік диаметрі осы коэффициент бойынша анықталса, оны автор таңдайды.
  The standard's formula. The textbooks' table of this factor is not shipped, and gives lower values.: Стандарт формуласы. Бұл коэффициенттің оқулықтардағы кестесі бағдарламаға кірмейді және кішірек мәндер береді.
  For gears that run in.: Ысылатын доңғалақтар үшін.
  For a method whose own figure is known for soft gears only.: Өз мәні тек 350 HB-ге дейінгі қаттылық үшін белгілі әдістемеге арналған.
  The book keeps K_Falpha, which is below 1 there, out of K_F.: Оқулықта 1-ден кіші болатын K_Falpha коэффициенті K_F құрамына кірмейді.
  For a design that gives no permissible peak bending stresses.: Шыңдық жүктемедегі мүмкіндік иілу кернеулері көрсетілмеген есеп үшін.
  No overload is tolerated.: Асқын жүктемеге жол берілмейді.
  The factor K_Hbeta is often read before the pinion's diameter is known.: K_Hbeta коэффициентін көбіне тістегершік диаметрі белгілі болмай тұрып таңдайды.
  Beyond the speeds of the course's table, another book's cannot prove a reading wrong.: Курс кестесіндегі жылдамдықтардан тыс жерде басқа оқулықтың кестесі мәннің қате екенін дәлелдемейді.
  "helix factor for contact": "қиғаш тісті берілістің түйіспелік беріктігін арттыру коэффициенті"
  "design force per unit width for contact": "жанасуға есептеудегі меншікті есептік шеңберлік күш"
  "design force per unit width for bending": "иілуге есептеудегі меншікті есептік шеңберлік күш"
  Vickers hardness of the pinion: тістегершіктің Виккерс бойынша қаттылығы
  Vickers hardness of the wheel: доңғалақтың Виккерс бойынша қаттылығы
  core hardness of the pinion: тістегершіктің тіс өзегінің қаттылығы
  core hardness of the wheel: доңғалақтың тіс өзегінің қаттылығы
  greatest contact life factor of the pinion: тістегершіктің түйіспе бойынша ең үлкен ұзақ мерзімділік коэффициенті
  greatest contact life factor of the wheel: доңғалақтың түйіспе бойынша ең үлкен ұзақ мерзімділік коэффициенті
  The least for this treatment. The steel and the process may allow more.: Осы термиялық өңдеу үшін ең кіші мән. Болат пен технология одан үлкенін беруі мүмкін.
  the teeth of the pinion have no hardened layer: тістегершіктің тістерінде беріктендірілген қабат жоқ
  the teeth of the wheel have no hardened layer: доңғалақтың тістерінде беріктендірілген қабат жоқ
  calculation by a standard: стандарт бойынша есептеу
  tip relief: тіс басын модификациялау тереңдігі
  roughness of the flanks: тістердің бүйір беттерінің кедір-бұдырлығы
  stiffness of one pair of teeth: бір тіс жұбының меншікті қатаңдығы
  mesh stiffness: іліністің орташа меншікті қатаңдығы
  speed of the pinion at resonance: тістегершіктің резонанстық айналу жиілігі
  share of a pitch deviation that the pinion runs in: тістегершіктің қадам қателігінің қажалып кететін үлесі
  share of a pitch deviation that the wheel runs in: доңғалақтың қадам қателігінің қажалып кететін үлесі
  greatest running-in allowance of the pinion: тістегершіктің ең үлкен қажалу шамасы
  greatest running-in allowance of the wheel: доңғалақтың ең үлкен қажалу шамасы
  running-in allowance for the pitch: қадам қателігінің қажалудан азаюы
  transverse load factor of exact teeth: дәл тістер арасында жүктеменің таралу коэффициенті
  growth of the transverse load factor with the pitch deviation: тістер арасында жүктеменің таралу коэффициентінің қадам қателігімен өсуі
  ratio of face width to tooth depth: тәж енінің тіс биіктігіне қатынасы
  exponent of the face load factor for bending: иілудегі жүктеме шоғырлану коэффициентінің дәреже көрсеткіші
  speed factor for contact of the pinion: тістегершіктің шеңберлік жылдамдық коэффициенті
  speed factor for contact of the wheel: доңғалақтың шеңберлік жылдамдық коэффициенті
  notch sensitivity factor of the pinion: тістегершіктің кернеу шоғырлануына сезімталдық коэффициенті
  notch sensitivity factor of the wheel: доңғалақтың кернеу шоғырлануына сезімталдық коэффициенті
  size factor for bending of the pinion: тістегершіктің иілудегі өлшем коэффициенті
  size factor for bending of the wheel: доңғалақтың иілудегі өлшем коэффициенті
  the bending of the shafts is allowed for: біліктердің иілуі ескерілген
  actual contact safety factor of the pinion: тістегершіктің түйіспелі беріктігінің есептік қор коэффициенті
  actual contact safety factor of the wheel: доңғалақтың түйіспелі беріктігінің есептік қор коэффициенті
  actual bending safety factor of the pinion: тістегершіктің иілу беріктігінің есептік қор коэффициенті
  actual bending safety factor of the wheel: доңғалақтың иілу беріктігінің есептік қор коэффициенті
  factor of the difference of pitches: ілінісу қадамдары айырымының коэффициенті
  greatest dynamic force per unit width: шекті меншікті шеңберлік динамикалық күш
  tooth type factor for contact: түйіспеге есептеудегі беріліс түрінің коэффициенті
  tooth type factor for bending: иілуге есептеудегі беріліс түрінің коэффициенті
  dynamic force per unit width for contact: түйіспеге есептеудегі меншікті динамикалық күш
  dynamic force per unit width for bending: иілуге есептеудегі меншікті динамикалық күш
  tolerance of the tooth trace: тіс бағытының шақтамасы
  base pitch deviation of the pinion: тістегершіктің ілінісу қадамының ауытқуы
  base pitch deviation of the wheel: доңғалақтың ілінісу қадамының ауытқуы
  misalignment from manufacture: түйіспе сызықтарының дайындау қателіктерінен ауытқуы
  misalignment from the bending of shafts and the play of bearings: түйіспе сызықтарының білік иілуі мен мойынтірек саңылауынан ауытқуы
  effect of the misalignment on the face load factor: қиғаштықтың жүктеме шоғырлану коэффициентіне әсері
  factor of the pinion's twist: тістегершіктің бұралу коэффициенті
  greatest ratio of face width to diameter for the face load formula: жүктеме шоғырлану формуласы үшін еннің диаметрге ең үлкен қатынасы
  size factor for contact of the pinion: тістегершіктің түйіспеге есептеудегі өлшем коэффициенті
  size factor for contact of the wheel: доңғалақтың түйіспеге есептеудегі өлшем коэффициенті
  factor of the ground fillet of the pinion: тістегершіктің өтпелі бетін ажарлау коэффициенті
  factor of the ground fillet of the wheel: доңғалақтың өтпелі бетін ажарлау коэффициенті
  factor of the peened fillet of the pinion: тістегершіктің өтпелі бетін деформациялық беріктендіру коэффициенті
  factor of the peened fillet of the wheel: доңғалақтың өтпелі бетін деформациялық беріктендіру коэффициенті
  force per unit width: меншікті шеңберлік күш
  theoretical stiffness of one pair of teeth: бір тіс жұбының теориялық меншікті қатаңдығы
  reduced mass per unit width: ен бірлігіне келтірілген масса
  single pitch deviation of the pinion: тістегершіктің қадамының ауытқуы
  single pitch deviation of the wheel: доңғалақтың қадамының ауытқуы
  profile form deviation: профиль пішінінің ауытқуы
  helix slope deviation of the pinion: тістегершіктің тіс сызығы көлбеулігінің ауытқуы
  helix slope deviation of the wheel: доңғалақтың тіс сызығы көлбеулігінің ауытқуы
  base pitch deviation of the pair: жұптың ілінісу қадамының ауытқуы
  running-in allowance for the profile: профиль қателігінің қажалудан азаюы
  tip relief from running in: тіс басының қажалудан модификациялануы
  effect of the pitch deviation on the dynamic load: қадам қателігінің динамикалық жүктемеге әсері
  effect of the profile deviation on the dynamic load: профиль қателігінің динамикалық жүктемеге әсері
  effect of the tip relief on the dynamic load: тіс басы модификациясының динамикалық жүктемеге әсері
  dynamic factor below resonance: резонансқа дейінгі аймақтағы динамикалық коэффициент
  dynamic factor at resonance: резонанс аймағындағы динамикалық коэффициент
  dynamic factor above resonance: резонанстан кейінгі аймақтағы динамикалық коэффициент
  mean force per unit width: орташа меншікті шеңберлік күш
  distance between the pinion's bearings: тістегершік тіректерінің арақашықтығы
  distance of the pinion from the middle of its span: тістегершіктің аралық ортасынан ығысуы
  diameter of the pinion's shaft: тістегершік білігінің диаметрі
  constant of the pinion's arrangement: тістегершіктің орналасу сұлбасының тұрақтысы
  effect of the shaft's bending on the misalignment: білік иілуінің қиғаштыққа әсері
  misalignment from the deformation of the pinion and its shaft: тістегершік пен оның білігінің деформациясынан болатын қиғаштық
  misalignment before running in: қажалуға дейінгі қиғаштық
  misalignment after running in: қажалудан кейінгі қиғаштық
  transverse load factor before its limits: тістер арасында жүктеменің шектеусіз таралу коэффициенті
  nominal contact stress: номинал түйіспелі кернеу
  factor of the flank modification: бүйір бетті модификациялау коэффициенті
  ratio of curvatures at the inner point of single contact of the pinion: тістегершіктің бір жұпты ілінісуінің төменгі нүктесіндегі қисықтықтар қатынасы
  ratio of curvatures at the inner point of single contact of the wheel: доңғалақтың бір жұпты ілінісуінің төменгі нүктесіндегі қисықтықтар қатынасы
  single pair contact factor of the pinion: тістегершіктің бір жұпты ілінісу коэффициенті
  single pair contact factor of the wheel: доңғалақтың бір жұпты ілінісу коэффициенті
  contact stress of the pinion: тістегершіктің түйіспелі кернеуі
  contact stress of the wheel: доңғалақтың түйіспелі кернеуі
  viscosity of the oil at 40 °C: майдың 40 °C кезіндегі тұтқырлығы
  endurance limit that the oil film's factors are taken for: май қабыршағы коэффициенттеріне арналған төзімділік шегі
  constant of the oil film's factors: май қабыршағы коэффициенттерінің тұрақтысы
  lubricant factor: майлау коэффициенті
  relative roughness of the flanks: бүйір беттердің келтірілген кедір-бұдырлығы
  work hardening factor of the pinion: тістегершіктің қақталу коэффициенті
  work hardening factor of the wheel: доңғалақтың қақталу коэффициенті
  cycles at the knee of the contact life curve of the pinion: тістегершіктің түйіспелі қажу қисығының сыну нүктесіндегі циклдер саны
  cycles at the knee of the contact life curve of the wheel: доңғалақтың түйіспелі қажу қисығының сыну нүктесіндегі циклдер саны
  place of the pinion between static and endurance strength: тістегершіктің статикалық беріктік пен төзімділік арасындағы орны
  place of the wheel between static and endurance strength: доңғалақтың статикалық беріктік пен төзімділік арасындағы орны
  fillet radius coefficient of the rack: бастапқы контурдың өтпелі қисығы радиусының коэффициенті
  generating profile shift of the pinion: тістегершіктің кесу кезіндегі ығысу коэффициенті
  generating profile shift of the wheel: доңғалақтың кесу кезіндегі ығысу коэффициенті
  height of the cutter's fillet centre for the pinion: тістегершіктің құралының дөңгелектену центрінің биіктігі
  height of the cutter's fillet centre for the wheel: доңғалақтың құралының дөңгелектену центрінің биіктігі
  angle to the critical section of the pinion: тістегершіктің тісінің қауіпті қимасына дейінгі бұрыш
  angle to the critical section of the wheel: доңғалақтың тісінің қауіпті қимасына дейінгі бұрыш
  root chord of the pinion: тістегершіктің тісінің қауіпті қимадағы қалыңдығы
  root chord of the wheel: доңғалақтың тісінің қауіпті қимадағы қалыңдығы
  fillet radius at the critical section of the pinion: тістегершіктің қауіпті қимадағы өтпелі қисық радиусы
  fillet radius at the critical section of the wheel: доңғалақтың қауіпті қимадағы өтпелі қисық радиусы
  notch parameter of the pinion: тістегершіктің кернеу шоғырлағышының параметрі
  notch parameter of the wheel: доңғалақтың кернеу шоғырлағышының параметрі
  virtual contact ratio: эквивалентті қабысу коэффициенті
  pressure angle at the outer point of single contact of the pinion: тістегершіктің бір жұпты ілінісуінің жоғарғы нүктесіндегі профиль бұрышы
  pressure angle at the outer point of single contact of the wheel: доңғалақтың бір жұпты ілінісуінің жоғарғы нүктесіндегі профиль бұрышы
  load angle of the pinion: тістегершіктің тісіне күш түсу бұрышы
  load angle of the wheel: доңғалақтың тісіне күш түсу бұрышы
  bending arm of the pinion: тістегершіктің тісінің иілу иіні
  bending arm of the wheel: доңғалақтың тісінің иілу иіні
  stress correction factor of the pinion: тістегершіктің тісіндегі кернеу шоғырлану коэффициенті
  stress correction factor of the wheel: доңғалақтың тісіндегі кернеу шоғырлану коэффициенті
  nominal bending stress of the pinion: тістегершіктің номинал иілу кернеуі
  nominal bending stress of the wheel: доңғалақтың номинал иілу кернеуі
  slip layer of the pinion: тістегершіктің материалының сырғу қабатының қалыңдығы
  slip layer of the wheel: доңғалақтың материалының сырғу қабатының қалыңдығы
  roughness of the fillets: өтпелі беттердің кедір-бұдырлығы
  relative surface factor of the pinion: тістегершіктің салыстырмалы кедір-бұдырлық коэффициенті
  relative surface factor of the wheel: доңғалақтың салыстырмалы кедір-бұдырлық коэффициенті
  the face load factor allows for the bending of the shafts: жүктеме шоғырлану коэффициенті біліктердің иілуін ескереді
  the face is narrow enough for the standard's formula of the face load factor: тәж стандарттың жүктеме шоғырлану формуласы үшін жеткілікті тар
  the speed is below resonance and within 25 m/s, as the standard's dynamic factors need: жылдамдық стандарттың динамикалық коэффициенттері талап еткендей резонанстықтан төмен және 25 м/с-тан аспайды
  Of the gear that is nearer its limit.: Өз шегіне жақынырақ доңғалақ үшін.
  The roughest that the standard allows in a reducer.: Стандарт редукторда рұқсат ететін ең үлкен кедір-бұдырлық.
  Below 5 m/s there is no limit.: 5 м/с-тан төмен шектеу жоқ.
  ? State teeth; u, n1 and a torque, or the place in a drive (drive with element, or driven_by); the life; each gear's steel, treatment and hardness; a_w, b2, m, z1 and z2; and grade with scheme or layout. A steel, treatment, hardness, endurance limit, life factor or sigma_FP that is the same for both gears may be stated once, with no index. The geometry and its limits are those of gear_pair, but a_w is a choice that the teeth must fit.
  : "Көрсетіңіз: teeth; u, n1 және момент не жетектегі орны (drive пен element немесе driven_by); ресурс; әр дөңгелектің болаты, термоөңдеуі және қаттылығы; a_w, b2, m, z1 және z2; grade пен scheme немесе layout. Екі дөңгелекке ортақ болатты, термоөңдеуді, қаттылықты, төзімділік шегін, ұзақ мерзімділік коэффициентін және sigma_FP шамасын бір рет, индекссіз көрсетуге болады. Геометриясы мен оның шектеулері gear_pair сияқты, бірақ a_w шамасын автор қабылдайды, тістер оған сәйкес келуі тиіс."
  ? Below 1 m/s only Chernavsky's table gives it, and only to grade 8. For a slower cylindrical stage of grade 9, state it or pin the method gost-21354.
  : Жылдамдық 1 м/с-тан төмен болғанда ол тек Чернавский кестесінде және тек 8-дәлдік дәрежесіне дейін бар. 9-дәрежелі баяуырақ цилиндрлік беріліс үшін оны көрсетіңіз немесе gost-21354 әдістемесін таңдаңыз.
