fixes:
  other_teeth: Примите другие числа зубьев.
  wider_face: Увеличьте ширину венца.
  other_module: Примите другой модуль и соответствующие ему числа зубьев.
  other_centre_distance: Примите другое межосевое расстояние и соответствующие ему числа зубьев.
  harder_steel1: Примите для шестерни более твёрдую сталь.
  harder_steel2: Примите для колеса более твёрдую сталь.
  harder_steels: Примите для обоих колёс более твёрдые стали.
  other_hardness1: Назначьте шестерне твёрдость, достижимую для её стали.
  other_hardness2: Назначьте колесу твёрдость, достижимую для его стали.
  other_surface_hardness1: Назначьте шестерне твёрдость поверхности, достижимую для её стали.
  other_surface_hardness2: Назначьте колесу твёрдость поверхности, достижимую для его стали.
  other_steel1: Примите для шестерни другую сталь.
  other_steel2: Примите для колеса другую сталь.
  finer_grade: Назначьте более высокую степень точности.

terms:
  load of the finite-element run: нагрузка в расчёте методом конечных элементов
  peak stress of the pinion by finite elements: наибольшее напряжение в шестерне по МКЭ
  peak stress of the wheel by finite elements: наибольшее напряжение в колесе по МКЭ
  greatest load factor that the run may include: наибольший коэффициент нагрузки, возможный в этом расчёте
  the finite-element run is loaded with the mesh force: в расчёте по МКЭ приложена сила в зацеплении
  the finite-element stress of the pinion is near the nominal one: напряжение в шестерне по МКЭ близко к номинальному
  the finite-element stress of the wheel is near the nominal one: напряжение в колесе по МКЭ близко к номинальному
  cylindrical gear stage: цилиндрическая зубчатая передача
  duty: условия работы
  required ratio: требуемое передаточное число
  speed of the wheel: частота вращения колеса
  angular speed of the pinion: угловая скорость шестерни
  angular speed of the wheel: угловая скорость колеса
  torque on the wheel: вращающий момент на колесе
  service life in years: срок службы в годах
  share of the year in use: коэффициент годового использования
  number of shifts a day: число смен в сутки
  working days a year: число рабочих дней в году
  hours a shift: продолжительность смены
  share of the day in use: коэффициент суточного использования
  service life: ресурс передачи
  number of load cycles of the pinion: число циклов нагружения шестерни
  number of load cycles of the wheel: число циклов нагружения колеса
  equivalence factor for contact: коэффициент эквивалентности по контактным напряжениям
  equivalence factor for bending: коэффициент эквивалентности по напряжениям изгиба
  equivalent number of contact cycles of the pinion: эквивалентное число циклов контактных напряжений шестерни
  equivalent number of contact cycles of the wheel: эквивалентное число циклов контактных напряжений колеса
  equivalent number of bending cycles of the pinion: эквивалентное число циклов напряжений изгиба шестерни
  equivalent number of bending cycles of the wheel: эквивалентное число циклов напряжений изгиба колеса
  the drive that it is part of: привод, в который входит передача
  its number among the drive's elements: номер передачи среди элементов привода
  the stage whose wheel is on the pinion's shaft: ступень, колесо которой сидит на валу шестерни
  the other stage of a coaxial reducer: вторая ступень соосного редуктора
  steel of the pinion: сталь шестерни
  materials: материалы
  steel of the wheel: сталь колеса
  heat treatment of the pinion: термообработка шестерни
  heat treatment of the wheel: термообработка колеса
  Brinell hardness of the pinion: твёрдость шестерни по Бринеллю
  Brinell hardness of the wheel: твёрдость колеса по Бринеллю
  Rockwell hardness of the pinion: твёрдость шестерни по Роквеллу
  Rockwell hardness of the wheel: твёрдость колеса по Роквеллу
  the pinion is of 350 HB or less: твёрдость шестерни не выше 350 HB
  the wheel is of 350 HB or less: твёрдость колеса не выше 350 HB
  hardness class of the pair: группа твёрдости пары
  soft: до 350 HB
  hard: свыше 350 HB
  surface hardness of the pinion: твёрдость поверхности зубьев шестерни
  surface hardness of the wheel: твёрдость поверхности зубьев колеса
  least hardness of the steel of the pinion: наименьшая твёрдость стали шестерни
  least hardness of the steel of the wheel: наименьшая твёрдость стали колеса
  greatest hardness of the steel of the pinion: наибольшая твёрдость стали шестерни
  greatest hardness of the steel of the wheel: наибольшая твёрдость стали колеса
  least surface hardness of the steel of the pinion: наименьшая твёрдость поверхности для стали шестерни
  least surface hardness of the steel of the wheel: наименьшая твёрдость поверхности для стали колеса
  greatest surface hardness of the steel of the pinion: наибольшая твёрдость поверхности для стали шестерни
  greatest surface hardness of the steel of the wheel: наибольшая твёрдость поверхности для стали колеса
  contact safety factor of both gears: коэффициент запаса контактной прочности обоих колёс
  permissible stresses: допускаемые напряжения
  contact safety factor of the pinion: коэффициент запаса контактной прочности шестерни
  contact safety factor of the wheel: коэффициент запаса контактной прочности колеса
  bending safety factor of both gears: коэффициент запаса прочности обоих колёс при изгибе
  bending safety factor of the pinion: коэффициент запаса прочности шестерни при изгибе
  bending safety factor of the wheel: коэффициент запаса прочности колеса при изгибе
  contact endurance limit of the pinion: предел контактной выносливости шестерни
  contact endurance limit of the wheel: предел контактной выносливости колеса
  base number of cycles of the pinion: базовое число циклов шестерни
  base number of cycles of the wheel: базовое число циклов колеса
  contact life factor of the pinion: коэффициент долговечности шестерни по контактным напряжениям
  contact life factor of the wheel: коэффициент долговечности колеса по контактным напряжениям
  roughness factor for contact: коэффициент влияния шероховатости сопряжённых поверхностей
  speed factor for contact: коэффициент влияния окружной скорости
  permissible contact stress of the pinion: допускаемое контактное напряжение шестерни
  permissible contact stress of the wheel: допускаемое контактное напряжение колеса
  bending endurance limit of the pinion: предел выносливости зубьев шестерни при изгибе
  bending endurance limit of the wheel: предел выносливости зубьев колеса при изгибе
  roughness factor: коэффициент влияния шероховатости переходной поверхности
  blank factor: коэффициент способа получения заготовки
  reversing-load factor: коэффициент влияния двустороннего приложения нагрузки
  bending life factor of the pinion: коэффициент долговечности шестерни при изгибе
  bending life factor of the wheel: коэффициент долговечности колеса при изгибе
  permissible bending stress of the pinion: допускаемое напряжение изгиба шестерни
  permissible bending stress of the wheel: допускаемое напряжение изгиба колеса
  coefficient of the first guess of the centre distance: коэффициент для предварительного межосевого расстояния
  sizing: проектный расчёт
  first guess of the centre distance: предварительное межосевое расстояние
  diameter coefficient: вспомогательный коэффициент для диаметра
  least diameter of the pinion: наименьший диаметр шестерни
  first guess of the pinion's teeth: предварительное число зубьев шестерни
  centre-distance coefficient: вспомогательный коэффициент для межосевого расстояния
  first guess of the contact load factor: предварительный коэффициент нагрузки
  first guess of the face load factor: предварительный коэффициент неравномерности нагрузки по ширине венца
  kind of supports: вид расположения относительно опор
  symmetric: симметричное
  asymmetric: несимметричное
  ratio of face width to centre distance: коэффициент ширины венца по межосевому расстоянию
  least centre distance: расчётное межосевое расстояние
  next standard centre distance: ближайшее большее стандартное межосевое расстояние
  next preferred size for the centre distance: ближайший больший нормальный размер для межосевого расстояния
  face width of the pinion: ширина венца шестерни
  module coefficient: вспомогательный коэффициент для модуля
  greatest module: максимальный модуль
  next module of the first row: ближайший больший модуль первого ряда
  first guess of the helix angle: предварительный угол наклона зубьев
  the teeth are standard unshifted external ones: зубья стандартные, внешние, без смещения
  contact ratio to be checked: проверяемый коэффициент перекрытия
  blank diameter of the pinion: диаметр заготовки шестерни
  blanks: заготовки
  web thickness of the wheel's blank: толщина диска заготовки колеса
  rim thickness of the wheel's blank: толщина обода заготовки колеса
  greatest blank diameter for the pinion's steel: предельный диаметр заготовки для стали шестерни
  greatest blank thickness for the wheel's steel: предельная толщина заготовки для стали колеса
  forces: силы в зацеплении
  greatest speed for the accuracy grade: наибольшая окружная скорость для степени точности
  scheme of supports: номер схемы передачи
  contact strength: контактная прочность
  place of the gears between their supports: расположение колёс относительно опор
  overhung-ball: консольное на шарикоподшипниках
  overhung-roller: консольное на роликоподшипниках
  ratio of face width to pinion diameter: коэффициент ширины венца по диаметру шестерни
  application factor: коэффициент внешней динамической нагрузки
  running-in factor: коэффициент приработки
  transverse load factor before running in: коэффициент распределения нагрузки между зубьями до приработки
  face load factor before running in: коэффициент неравномерности нагрузки по ширине венца до приработки
  transverse load factor for contact: коэффициент распределения нагрузки между зубьями при расчёте на контактную прочность
  elasticity factor: коэффициент механических свойств материалов
  zone factor: коэффициент формы сопряжённых поверхностей зубьев
  contact ratio factor: коэффициент суммарной длины контактных линий
  contact stress coefficient: коэффициент в формуле контактного напряжения
  contact stress coefficient for the tangential force: коэффициент в формуле контактного напряжения по окружной силе
  contact overload: перегрузка по контактным напряжениям
  tolerated overload: допускаемая перегрузка
  greatest economical underload: допускаемая недогрузка
  transverse load factor for bending: коэффициент распределения нагрузки между зубьями при изгибе
  bending strength: прочность при изгибе
  load factor for bending: коэффициент нагрузки при изгибе
  tooth form factor of the pinion: коэффициент формы зуба шестерни
  tooth form factor of the wheel: коэффициент формы зуба колеса
  helix factor: коэффициент наклона зуба
  contact ratio factor for bending: коэффициент, учитывающий перекрытие зубьев
  bending stress of the pinion: напряжение изгиба в зубьях шестерни
  bending stress of the wheel: напряжение изгиба в зубьях колеса
  ratio of the peak torque to the rated one: отношение пикового момента к номинальному
  peak load: пиковая нагрузка
  yield strength of the wheel's steel: предел текучести стали колеса
  peak contact stress: контактное напряжение при пиковой нагрузке
  permissible peak contact stress: допускаемое контактное напряжение при пиковой нагрузке
  peak bending stress of the pinion: напряжение изгиба шестерни при пиковой нагрузке
  peak bending stress of the wheel: напряжение изгиба колеса при пиковой нагрузке
  permissible peak bending stress of the pinion: допускаемое напряжение изгиба шестерни при пиковой нагрузке
  permissible peak bending stress of the wheel: допускаемое напряжение изгиба колеса при пиковой нагрузке
  pinion torque that contact strength allows: момент на шестерне, допускаемый по контактной прочности
  rating: нагрузочная способность
  pinion torque that the bending strength of the pinion allows: момент на шестерне, допускаемый по изгибу зубьев шестерни
  pinion torque that the bending strength of the wheel allows: момент на шестерне, допускаемый по изгибу зубьев колеса
  pinion torque that contact strength under the peak load allows: момент на шестерне, допускаемый по контактной прочности при пиковой нагрузке
  pinion torque that the pinion's bending under the peak load allows: момент на шестерне, допускаемый по изгибу зубьев шестерни при пиковой нагрузке
  pinion torque that the wheel's bending under the peak load allows: момент на шестерне, допускаемый по изгибу зубьев колеса при пиковой нагрузке
  pinion torque that the peak load allows: момент на шестерне, допускаемый по пиковой нагрузке
  rated torque of the pinion: допускаемый момент на шестерне
  what limits the rated torque: чем ограничен допускаемый момент
  contact: контактная выносливость
  bending: выносливость при изгибе
  share of the rated torque in use: степень использования допускаемого момента
  the drive has a gear stage in this place: на этом месте в приводе стоит зубчатая передача
  both stages of a coaxial reducer have one centre distance: межосевые расстояния обеих ступеней соосного редуктора равны
  the surface hardness of the pinion is within its steel's range: твёрдость поверхности шестерни лежит в пределах для её стали
  the surface hardness of the wheel is within its steel's range: твёрдость поверхности колеса лежит в пределах для его стали
  the hardness of the pinion is within its steel's range: твёрдость шестерни лежит в пределах для её стали
  the hardness of the wheel is within its steel's range: твёрдость колеса лежит в пределах для его стали
  the pinion is 20 to 50 HB harder than the wheel: шестерня твёрже колеса на 20…50 HB
  the centre distance is a standard or preferred size: межосевое расстояние взято из стандартного ряда или ряда нормальных размеров
  the centre distance is not below the calculated one: межосевое расстояние не меньше расчётного
  the face width ratio is in the usual range: коэффициент ширины венца находится в обычных пределах
  the face width ratio is one of its series: коэффициент ширины венца взят из стандартного ряда
  the pinion is 2 to 5 mm wider than the wheel: шестерня шире колеса на 2…5 мм
  the module is of the preferred first row: модуль взят из предпочтительного первого ряда
  the module is 1.5 mm or more, as power gears need: модуль не меньше 1,5 мм, как требуется для силовых передач
  the module is between the least and the greatest: модуль лежит между минимальным и максимальным
  the gears mesh at the chosen centre distance: колёса зацепляются при принятом межосевом расстоянии
  the shifts add up to what the centre distance needs: сумма смещений соответствует межосевому расстоянию
  the ratio of an internal stage is over 1: передаточное число внутреннего зацепления больше 1
  the pinion's blank hardens through: пригодность заготовки шестерни по прокаливаемости
  the wheel's blank hardens through: пригодность заготовки колеса по прокаливаемости
  the stage is not much larger than it need be: недогрузка передачи не превышает допускаемой
  bending strength of the pinion's teeth: прочность зубьев шестерни при изгибе
  bending strength of the wheel's teeth: прочность зубьев колеса при изгибе
  contact strength under the peak load: контактная прочность при пиковой нагрузке
  bending strength of the pinion's teeth under the peak load: прочность зубьев шестерни при изгибе пиковой нагрузкой
  bending strength of the wheel's teeth under the peak load: прочность зубьев колеса при изгибе пиковой нагрузкой
  A stage that states no shift has none.: Если смещение не указано, передача считается выполненной без смещения.
  The teeth may miss the required ratio by 4 % of it.: Фактическое передаточное число может отличаться от требуемого на 4 %.
  2920 is 365 days of 8 hours.: 2920 — это 365 дней по 8 часов.
  Chernavsky gives a mean hardness for each size of blank, and no range.: Чернавский приводит среднюю твёрдость для каждого размера заготовки, а не интервал.
  The line through the two rows of the book's table that are known, at 250 and 300 HB.: "Прямая через две известные строки таблицы учебника: при 250 и 300 HB."
  For a method whose own formula is known for soft gears only.: Для методики, собственная формула которой известна только при твёрдости до 350 HB.
  For a method that takes the smaller one for spur teeth only.: Для методики, в которой меньшее значение принимают только для прямозубых передач.
  For a torque in N·mm.: Для момента в Н·мм.
  The approximate contact ratio knows nothing of shifts or of the rack.: Приближённая формула коэффициента перекрытия не учитывает ни смещений, ни исходного контура.
  Where the pinion's diameter is sized from this ratio, it is a choice.: Если по этому коэффициенту определяют диаметр шестерни, его выбирает автор.
  The standard's formula. The textbooks' table of this factor is not shipped, and gives lower values.: Формула стандарта. Таблица этого коэффициента из учебников в программу не входит и даёт меньшие значения.
  For gears that run in.: Для прирабатывающихся колёс.
  For a method whose own figure is known for soft gears only.: Для методики, собственное значение которой известно только при твёрдости до 350 HB.
  The book keeps K_Falpha, which is below 1 there, out of K_F.: В учебнике коэффициент K_Falpha, который там меньше 1, в K_F не входит.
  For a design that gives no permissible peak bending stresses.: Для расчёта, в котором не указаны допускаемые напряжения изгиба при пиковой нагрузке.
  No overload is tolerated.: Перегрузка не допускается.
  The factor K_Hbeta is often read before the pinion's diameter is known.: Коэффициент K_Hbeta часто выбирают, когда диаметр шестерни ещё не известен.
  Beyond the speeds of the course's table, another book's cannot prove a reading wrong.: За пределами скоростей таблицы курса таблица другого учебника не доказывает, что значение ошибочно.
  "helix factor for contact": "коэффициент повышения контактной прочности косозубой передачи"
  "design force per unit width for contact": "удельная расчётная окружная сила при расчёте на контакт"
  "design force per unit width for bending": "удельная расчётная окружная сила при расчёте на изгиб"
  Vickers hardness of the pinion: твёрдость шестерни по Виккерсу
  Vickers hardness of the wheel: твёрдость колеса по Виккерсу
  core hardness of the pinion: твёрдость сердцевины зубьев шестерни
  core hardness of the wheel: твёрдость сердцевины зубьев колеса
  greatest contact life factor of the pinion: наибольший коэффициент долговечности шестерни по контакту
  greatest contact life factor of the wheel: наибольший коэффициент долговечности колеса по контакту
  The least for this treatment. The steel and the process may allow more.: Наименьшее значение для этой термообработки. Сталь и технология могут допускать большее.
  the teeth of the pinion have no hardened layer: зубья шестерни не имеют упрочнённого слоя
  the teeth of the wheel have no hardened layer: зубья колеса не имеют упрочнённого слоя
  calculation by a standard: расчёт по стандарту
  tip relief: глубина модификации головки зуба
  roughness of the flanks: шероховатость боковых поверхностей зубьев
  stiffness of one pair of teeth: удельная жёсткость пары зубьев
  mesh stiffness: средняя удельная жёсткость зацепления
  speed of the pinion at resonance: резонансная частота вращения шестерни
  share of a pitch deviation that the pinion runs in: прирабатываемая доля погрешности шага шестерни
  share of a pitch deviation that the wheel runs in: прирабатываемая доля погрешности шага колеса
  greatest running-in allowance of the pinion: наибольшая величина приработки шестерни
  greatest running-in allowance of the wheel: наибольшая величина приработки колеса
  running-in allowance for the pitch: уменьшение погрешности шага от приработки
  transverse load factor of exact teeth: коэффициент распределения нагрузки между точными зубьями
  growth of the transverse load factor with the pitch deviation: рост коэффициента распределения нагрузки между зубьями с погрешностью шага
  ratio of face width to tooth depth: отношение ширины венца к высоте зуба
  exponent of the face load factor for bending: показатель степени коэффициента концентрации нагрузки при изгибе
  speed factor for contact of the pinion: коэффициент влияния окружной скорости для шестерни
  speed factor for contact of the wheel: коэффициент влияния окружной скорости для колеса
  notch sensitivity factor of the pinion: коэффициент чувствительности шестерни к концентрации напряжений
  notch sensitivity factor of the wheel: коэффициент чувствительности колеса к концентрации напряжений
  size factor for bending of the pinion: коэффициент размеров шестерни при изгибе
  size factor for bending of the wheel: коэффициент размеров колеса при изгибе
  the bending of the shafts is allowed for: изгиб валов учтён
  actual contact safety factor of the pinion: расчётный коэффициент запаса контактной прочности шестерни
  actual contact safety factor of the wheel: расчётный коэффициент запаса контактной прочности колеса
  actual bending safety factor of the pinion: расчётный коэффициент запаса прочности шестерни при изгибе
  actual bending safety factor of the wheel: расчётный коэффициент запаса прочности колеса при изгибе
  factor of the difference of pitches: коэффициент влияния разности шагов зацепления
  greatest dynamic force per unit width: предельная удельная окружная динамическая сила
  tooth type factor for contact: коэффициент вида передачи при расчёте на контакт
  tooth type factor for bending: коэффициент вида передачи при расчёте на изгиб
  dynamic force per unit width for contact: удельная окружная динамическая сила при расчёте на контакт
  dynamic force per unit width for bending: удельная окружная динамическая сила при расчёте на изгиб
  tolerance of the tooth trace: допуск на направление зуба
  base pitch deviation of the pinion: отклонение шага зацепления шестерни
  base pitch deviation of the wheel: отклонение шага зацепления колеса
  misalignment from manufacture: отклонение контактных линий от погрешностей изготовления
  misalignment from the bending of shafts and the play of bearings: отклонение контактных линий от изгиба валов и зазоров в подшипниках
  effect of the misalignment on the face load factor: влияние перекоса на коэффициент концентрации нагрузки
  factor of the pinion's twist: коэффициент закручивания шестерни
  greatest ratio of face width to diameter for the face load formula: наибольшее отношение ширины к диаметру для формулы концентрации нагрузки
  size factor for contact of the pinion: коэффициент размеров шестерни при расчёте на контакт
  size factor for contact of the wheel: коэффициент размеров колеса при расчёте на контакт
  factor of the ground fillet of the pinion: коэффициент шлифования переходной поверхности зубьев шестерни
  factor of the ground fillet of the wheel: коэффициент шлифования переходной поверхности зубьев колеса
  factor of the peened fillet of the pinion: коэффициент деформационного упрочнения переходной поверхности зубьев шестерни
  factor of the peened fillet of the wheel: коэффициент деформационного упрочнения переходной поверхности зубьев колеса
  force per unit width: удельная окружная сила
  theoretical stiffness of one pair of teeth: теоретическая удельная жёсткость пары зубьев
  reduced mass per unit width: приведённая масса на единицу ширины
  single pitch deviation of the pinion: отклонение шага шестерни
  single pitch deviation of the wheel: отклонение шага колеса
  profile form deviation: отклонение формы профиля
  helix slope deviation of the pinion: отклонение наклона линии зуба шестерни
  helix slope deviation of the wheel: отклонение наклона линии зуба колеса
  base pitch deviation of the pair: отклонение шага зацепления пары
  running-in allowance for the profile: уменьшение погрешности профиля от приработки
  tip relief from running in: модификация головки от приработки
  effect of the pitch deviation on the dynamic load: влияние погрешности шага на динамическую нагрузку
  effect of the profile deviation on the dynamic load: влияние погрешности профиля на динамическую нагрузку
  effect of the tip relief on the dynamic load: влияние модификации головки на динамическую нагрузку
  dynamic factor below resonance: коэффициент динамической нагрузки в дорезонансной зоне
  dynamic factor at resonance: коэффициент динамической нагрузки в резонансной зоне
  dynamic factor above resonance: коэффициент динамической нагрузки в зарезонансной зоне
  mean force per unit width: средняя удельная окружная сила
  distance between the pinion's bearings: расстояние между опорами шестерни
  distance of the pinion from the middle of its span: смещение шестерни от середины пролёта
  diameter of the pinion's shaft: диаметр вала шестерни
  constant of the pinion's arrangement: постоянная схемы расположения шестерни
  effect of the shaft's bending on the misalignment: влияние изгиба вала на перекос
  misalignment from the deformation of the pinion and its shaft: перекос от деформации шестерни и её вала
  misalignment before running in: перекос до приработки
  misalignment after running in: перекос после приработки
  transverse load factor before its limits: коэффициент распределения нагрузки между зубьями без ограничений
  nominal contact stress: номинальное контактное напряжение
  factor of the flank modification: коэффициент модификации боковой поверхности
  ratio of curvatures at the inner point of single contact of the pinion: отношение кривизн в нижней точке однопарного зацепления шестерни
  ratio of curvatures at the inner point of single contact of the wheel: отношение кривизн в нижней точке однопарного зацепления колеса
  single pair contact factor of the pinion: коэффициент однопарного зацепления шестерни
  single pair contact factor of the wheel: коэффициент однопарного зацепления колеса
  contact stress of the pinion: контактное напряжение шестерни
  contact stress of the wheel: контактное напряжение колеса
  viscosity of the oil at 40 °C: вязкость масла при 40 °C
  endurance limit that the oil film's factors are taken for: предел выносливости для коэффициентов масляной плёнки
  constant of the oil film's factors: постоянная коэффициентов масляной плёнки
  lubricant factor: коэффициент смазки
  relative roughness of the flanks: приведённая шероховатость боковых поверхностей
  work hardening factor of the pinion: коэффициент наклёпа шестерни
  work hardening factor of the wheel: коэффициент наклёпа колеса
  cycles at the knee of the contact life curve of the pinion: число циклов в точке перелома кривой контактной усталости шестерни
  cycles at the knee of the contact life curve of the wheel: число циклов в точке перелома кривой контактной усталости колеса
  place of the pinion between static and endurance strength: положение шестерни между статической прочностью и выносливостью
  place of the wheel between static and endurance strength: положение колеса между статической прочностью и выносливостью
  fillet radius coefficient of the rack: коэффициент радиуса переходной кривой исходного контура
  generating profile shift of the pinion: коэффициент смещения при нарезании шестерни
  generating profile shift of the wheel: коэффициент смещения при нарезании колеса
  height of the cutter's fillet centre for the pinion: высота центра скругления инструмента для шестерни
  height of the cutter's fillet centre for the wheel: высота центра скругления инструмента для колеса
  angle to the critical section of the pinion: угол до опасного сечения зуба шестерни
  angle to the critical section of the wheel: угол до опасного сечения зуба колеса
  root chord of the pinion: толщина зуба шестерни в опасном сечении
  root chord of the wheel: толщина зуба колеса в опасном сечении
  fillet radius at the critical section of the pinion: радиус переходной кривой шестерни в опасном сечении
  fillet radius at the critical section of the wheel: радиус переходной кривой колеса в опасном сечении
  notch parameter of the pinion: параметр концентратора напряжений шестерни
  notch parameter of the wheel: параметр концентратора напряжений колеса
  virtual contact ratio: эквивалентный коэффициент перекрытия
  pressure angle at the outer point of single contact of the pinion: угол профиля в верхней точке однопарного зацепления шестерни
  pressure angle at the outer point of single contact of the wheel: угол профиля в верхней точке однопарного зацепления колеса
  load angle of the pinion: угол приложения силы к зубу шестерни
  load angle of the wheel: угол приложения силы к зубу колеса
  bending arm of the pinion: плечо изгиба зуба шестерни
  bending arm of the wheel: плечо изгиба зуба колеса
  stress correction factor of the pinion: коэффициент концентрации напряжений в зубе шестерни
  stress correction factor of the wheel: коэффициент концентрации напряжений в зубе колеса
  nominal bending stress of the pinion: номинальное напряжение изгиба шестерни
  nominal bending stress of the wheel: номинальное напряжение изгиба колеса
  slip layer of the pinion: толщина слоя скольжения материала шестерни
  slip layer of the wheel: толщина слоя скольжения материала колеса
  roughness of the fillets: шероховатость переходных поверхностей
  relative surface factor of the pinion: относительный коэффициент шероховатости шестерни
  relative surface factor of the wheel: относительный коэффициент шероховатости колеса
  the face load factor allows for the bending of the shafts: коэффициент концентрации нагрузки учитывает изгиб валов
  the face is narrow enough for the standard's formula of the face load factor: венец достаточно узок для формулы стандарта по концентрации нагрузки
  the speed is below resonance and within 25 m/s, as the standard's dynamic factors need: скорость ниже резонансной и не выше 25 м/с, как требуют динамические коэффициенты стандарта
  Of the gear that is nearer its limit.: Для того из колёс, которое ближе к своему пределу.
  The roughest that the standard allows in a reducer.: Наибольшая шероховатость, которую стандарт допускает в редукторе.
  Below 5 m/s there is no limit.: Ниже 5 м/с ограничения нет.
  ? State teeth; u, n1 and a torque, or the place in a drive (drive with element, or driven_by); the life; each gear's steel, treatment and hardness; a_w, b2, m, z1 and z2; and grade with scheme or layout. A steel, treatment, hardness, endurance limit, life factor or sigma_FP that is the same for both gears may be stated once, with no index. The geometry and its limits are those of gear_pair, but a_w is a choice that the teeth must fit.
  : Укажите teeth; u, n1 и момент либо место в приводе (drive и element или driven_by); ресурс; сталь, термообработку и твёрдость каждого колеса; a_w, b2, m, z1 и z2; grade и scheme или layout. Сталь, термообработку, твёрдость, предел выносливости, коэффициент долговечности и sigma_FP, общие для обоих колёс, можно указать один раз, без индекса. Геометрия и её ограничения — как у gear_pair, но a_w принимает автор, и зубья должны ему соответствовать.
  ? Below 1 m/s only Chernavsky's table gives it, and only to grade 8. For a slower cylindrical stage of grade 9, state it or pin the method gost-21354.
  : При скорости ниже 1 м/с он есть только в таблице Чернавского и только до 8-й степени точности. Для более тихоходной цилиндрической передачи 9-й степени укажите его или задайте методику gost-21354.
