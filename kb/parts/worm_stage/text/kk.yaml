fixes:
  other_worm_size: Басқа осьаралық қашықтықты және оған сай модуль мен диаметр коэффициентін алыңыз.
  other_worm_teeth: Доңғалақ тістерінің басқа санын алыңыз.
  other_rim: Тәждің ұсынылатын енін алыңыз.
  finned_housing: Салқындату бетін қырлармен ұлғайтыңыз.
  shorter_worm: Бұрамдық тіректерін жақындатыңыз.

terms:
  worm stage: бұрамдықты беріліс
  speed of the worm: бұрамдықтың айналу жиілігі
  angular speed of the worm: бұрамдықтың бұрыштық жылдамдығы
  sliding and efficiency: сырғанау және ПӘК
  torque on the worm: бұрамдықтағы айналдыру моменті
  the stage whose wheel is on the worm's shaft: доңғалағы бұрамдық білігінде отырған саты
  first guess of the efficiency: ПӘК-тің алдын ала мәні
  the stage runs both ways: беріліс реверсивті
  first guess of the sliding speed: күтілетін сырғанау жылдамдығы
  Rockwell hardness of the worm: бұрамдықтың Роквелл бойынша қаттылығы
  Brinell hardness of the worm: бұрамдықтың Бринелль бойынша қаттылығы
  hardness class of the worm: бұрамдықтың қаттылық тобы
  material of the wheel's rim: доңғалақ тәжінің материалы
  how the rim is cast: тәжді құю тәсілі
  sand: құм қалыпқа
  chill: кокильге
  centrifugal: ортадан тепкіш
  group of the wheel's material: доңғалақ материалының тобы
  tin: қалайылы қола
  tinless: қалайысыз қола
  iron: шойын
  tensile strength of the wheel's material: доңғалақ материалының беріктік шегі
  yield strength of the wheel's material: доңғалақ материалының аққыштық шегі
  first guess of the wear factor: алдын ала тозу коэффициенті
  wear factor: тозу коэффициенті
  factor for a worm outside the oil bath: май ваннасынан тыс бұрамдық коэффициенті
  basic permissible contact stress: бастапқы мүмкіндік түйіспе кернеуі
  tabled permissible contact stress: кестелік мүмкіндік түйіспе кернеуі
  first guess of the permissible contact stress: алдын ала мүмкіндік түйіспе кернеуі
  basic permissible bending stress: бастапқы мүмкіндік иілу кернеуі
  number of starts of the worm: бұрамдықтың кірме саны
  number of teeth of the worm wheel: бұрамдық доңғалағының тістер саны
  first guess of the worm's diameter factor: бұрамдық диаметрінің алдын ала коэффициенті
  first guess of the load factor: алдын ала жүктеме коэффициенті
  permissible contact stress for the sizing: жобалық есептеудегі мүмкіндік түйіспе кернеуі
  calculated module: есептік модуль
  least diameter factor of the worm: бұрамдық диаметрінің ең кіші коэффициенті
  diameter factor that needs no shift: бұрамдық диаметрінің есептік коэффициенті
  diameter factor of the worm: бұрамдық диаметрінің коэффициенті
  next standard diameter factor: ең жақын үлкен стандартты диаметр коэффициенті
  shift coefficient of the worm: бұрамдықтың ығысу коэффициенті
  centre distance that the sizes give: нақты осьаралық қашықтық
  pitch diameter of the worm: бұрамдықтың бөлгіш диаметрі
  working diameter of the worm: бұрамдықтың бастапқы диаметрі
  tip diameter of the worm: бұрамдық орамдары төбелерінің диаметрі
  root diameter of the worm: бұрамдық ойымдарының диаметрі
  lead angle: орамның бөлгіш көтерілу бұрышы
  working lead angle: орамның бастапқы көтерілу бұрышы
  axial pitch: осьтік қадам
  least length of the worm's thread: бұрамдықтың кесілген бөлігінің ең кіші ұзындығы
  length of the worm's thread: бұрамдықтың кесілген бөлігінің ұзындығы
  pitch diameter of the worm wheel: бұрамдық доңғалағының бөлгіш диаметрі
  tip diameter of the worm wheel: бұрамдық доңғалағы тіс төбелерінің диаметрі
  root diameter of the worm wheel: бұрамдық доңғалағы ойымдарының диаметрі
  greatest diameter of the worm wheel: бұрамдық доңғалағының ең үлкен диаметрі
  recommended width of the rim: тәждің ұсынылатын ені
  width of the rim: бұрамдық доңғалағы тәжінің ені
  radius of the wheel's throat: тіс төбелері ойығының радиусы
  radius of the wheel's root: тіс ойымдары ойығының радиусы
  half the angle by which the rim wraps the worm: бұрамдықты тәждің қамту бұрышының жартысы
  pitch-line speed of the worm: бұрамдықтың шеңберлік жылдамдығы
  pitch-line speed of the worm wheel: бұрамдық доңғалағының шеңберлік жылдамдығы
  sliding speed: сырғанау жылдамдығы
  least coefficient of friction on tin bronze: қалайылы қола бойынша ең кіші үйкеліс коэффициенті
  greatest coefficient of friction on tin bronze: қалайылы қола бойынша ең үлкен үйкеліс коэффициенті
  coefficient of friction in the mesh: іліністегі келтірілген үйкеліс коэффициенті
  angle of friction: келтірілген үйкеліс бұрышы
  efficiency of the bearings and of churning the oil: тіректердегі және май араластырудағы шығынды ескеретін ПӘК
  the wheel cannot drive the worm: беріліс өздігінен тежеледі
  tangential force on the wheel: доңғалақтағы шеңберлік күш
  tangential force on the worm: бұрамдықтағы шеңберлік күш
  axial force on the worm: бұрамдықтағы осьтік күш
  deformation factor of the worm: бұрамдықтың деформация коэффициенті
  ratio of the mean torque to the greatest: орташа моменттің ең үлкен моментке қатынасы
  load concentration factor: жүктеменің шоғырлану коэффициенті
  dynamic factor: динамикалық коэффициент
  load factor: жүктеме коэффициенті
  equivalent number of teeth of the worm wheel: бұрамдық доңғалағының эквивалентті тістер саны
  power on the worm: бұрамдықтағы қуат
  heat balance: жылулық есептеу
  power that turns into heat: жылуға айналатын қуат
  cooling surface of the housing: тұрқының салқындату бетінің ауданы
  heat transfer coefficient: жылу беру коэффициенті
  share of the heat that goes into the frame: жылудың рамаға кету коэффициенті
  temperature of the air: ауа температурасы
  excess of the oil's temperature over the air's: май мен ауа температураларының айырмасы
  temperature of the oil: май температурасы
  permissible temperature of the oil: майдың мүмкіндік температурасы
  heat that the housing can give off: тұрқы бере алатын жылу
  stiffness of the worm: бұрамдықтың қатаңдығы
  reduced second moment of the worm's section: бұрамдық қимасының келтірілген инерция моменті
  deflection of the worm: бұрамдықтың майысуы
  permissible deflection of the worm: бұрамдықтың мүмкіндік майысуы
  the drive has a worm stage in this place: жетектің осы орнында бұрамдықты беріліс тұр
  the wheel's material suits the sliding speed: доңғалақ материалы сырғанау жылдамдығына сай
  the shift neither undercuts the teeth nor makes them pointed: ығысу тістерді қимайды да, үшкірлемейді де
  the centre distance is a standard one: осьаралық қашықтық стандартты
  the worm's diameter factor is a standard one: бұрамдық диаметрінің коэффициенті стандартты
  the worm is not too slender for its wheel: бұрамдық өз доңғалағы үшін тым жіңішке емес
  the wheel has 28 to 80 teeth: доңғалақта 28-ден 80-ге дейін тіс бар
  the worm's thread is long enough: бұрамдықтың кесілген бөлігінің ұзындығы жеткілікті
  the rim is no wider than the worm can fill: тәж бұрамдық мүмкіндік беретін еннен аспайды
  the oil does not overheat: май қызып кетпейді
  the oil would not overheat in a usual housing: әдеттегі тұрқыда май қызып кетпейді
  the worm is stiff enough: бұрамдықтың қатаңдығы жеткілікті
  A round figure is a guess, and not a result.: Бүтін сан есептелмеген, қабылданған.
  The least value, which is on the safe side for any life.: Кез келген ресурста қорға кететін ең кіші мән.
  With no life stated, the basic stress is taken.: Ресурс көрсетілмесе, бастапқы кернеу алынады.
  The books take 0.075 to 0.22 of the iron's bending strength.: Оқулықтарда шойынның иілудегі беріктік шегінің 0,075–0,22 бөлігі алынады.
  For a worm with concave flanks.: Орам профилі ойыс бұрамдық үшін.
  Under a steady load the wheel runs in fully.: Тұрақты жүктемеде доңғалақ толық қалыптасады.
  A housing with no fins.: Салқындату қырлары жоқ тұрқы.
  ? Index 1 is the worm. State the duty as for gear_stage, with mu_H and mu_F in place of a regime; material and casting; z1, z2, m, q, and a_w or x. Only Chernavsky's materials are tabled. In a design file, a sigma_HP from another book's table is wrong if material is stated, so leave that out or add the table. Without A and K_t, heat is only advice. Peak loads, a fan and globoid worms have no rules.
  : "1-индекс — бұрамдық. Жүктемені gear_stage үшін сияқты, бірақ режимнің орнына mu_H пен mu_F арқылы; material мен casting; z1, z2, m, q және a_w не x көрсетіңіз. Кестелерде тек Чернавский бойынша материалдар бар. Жоба файлында material көрсетілсе, басқа оқулық кестесінен алынған sigma_HP қате саналады: оны көрсетпеңіз немесе кестені қосыңыз. A мен K_t болмаса, жылулық есеп тек ұсыныс болады. Шекті жүктемелер, желдеткіш және глобоидты бұрамдықтар үшін ережелер жоқ."
