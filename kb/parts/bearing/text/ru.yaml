fixes:
  other_bearing: Примите для этой шейки другой подшипник того же типа.
  other_bearing_type: Примите для этой шейки роликовый подшипник.

terms:
  rolling bearing: подшипник качения
  designation: обозначение
  bearing data: данные подшипника
  type of bearing: тип подшипника
  ball: шариковый радиальный
  cylindrical: роликовый радиальный
  angular: шариковый радиально-упорный
  tapered: роликовый конический
  bore: внутренний диаметр
  outside diameter: наружный диаметр
  width: ширина
  dynamic load rating: динамическая грузоподъёмность
  static load rating: статическая грузоподъёмность
  contact angle: угол контакта
  diameter of the balls: диаметр шариков
  diameter of the seat: диаметр посадочной шейки
  shaft: вал
  bearing loads: нагрузки на подшипник
  support of the shaft: опора вала
  other bearing of the pair: второй подшипник пары
  peak external axial force that presses on this bearing: наибольшая внешняя осевая сила, действующая на этот подшипник
  loads of the load diagram as shares of the peak: нагрузки по циклограмме в долях наибольшей
  durations of the load diagram: продолжительности ступеней циклограммы
  ratio of the induced force to the radial load: отношение осевой составляющей к радиальной нагрузке
  axial force that the radial load induces: осевая составляющая радиальной нагрузки
  speed: частота вращения
  bearing life: долговечность подшипника
  peak radial load: наибольшая радиальная нагрузка
  peak axial load: наибольшая осевая нагрузка
  load regime: режим нагружения
  equivalence factor of the load regime: коэффициент эквивалентности режима нагружения
  equivalent radial load: эквивалентная радиальная нагрузка
  equivalent axial load: эквивалентная осевая нагрузка
  rotation factor: коэффициент вращения
  geometry factor of the balls: коэффициент геометрии шарикоподшипника
  limit of the axial load ratio: параметр осевого нагружения
  the axial load adds to the equivalent load: осевая нагрузка учитывается в эквивалентной
  radial load factor: коэффициент радиальной нагрузки
  axial load factor: коэффициент осевой нагрузки
  axial load factor that the catalogue lists: коэффициент осевой нагрузки по каталогу
  service factor: коэффициент безопасности
  working temperature: рабочая температура
  temperature factor: температурный коэффициент
  equivalent dynamic load: эквивалентная динамическая нагрузка
  required reliability: требуемая вероятность безотказной работы
  reliability factor: коэффициент надёжности
  material and service factor: коэффициент материала и условий эксплуатации
  life exponent: показатель степени кривой усталости
  rating life in millions of revolutions: расчётный ресурс в миллионах оборотов
  factor by which the stated life differs from the basic one: отношение указанного ресурса к базовому
  the stated life looks adjusted by a factor that is not stated: указанный ресурс, по-видимому, скорректирован коэффициентом, который не приведён
  rating life: расчётный ресурс
  required life: требуемый ресурс
  required dynamic load rating: требуемая динамическая грузоподъёмность
  bearing capacity: грузоподъёмность подшипника
  lightest bearing of this type that fits the seat and the load: самый лёгкий подшипник этого типа, подходящий по диаметру и нагрузке
  overload factor: коэффициент перегрузки
  static radial load factor: коэффициент статической радиальной нагрузки
  static axial load factor: коэффициент статической осевой нагрузки
  equivalent static load: эквивалентная статическая нагрузка
  the bearing fits its seat: внутренний диаметр подшипника равен диаметру шейки вала
  the bearing has the speed of its shaft: частота вращения подшипника равна частоте вращения вала
  a cylindrical roller bearing carries no axial load: подшипник с цилиндрическими роликами не нагружен осевой силой
  life of the bearing: ресурс подшипника
  life of the bearing, with the factor that the author seems to have applied: ресурс подшипника с коэффициентом, который, по-видимому, применил автор
  static capacity of the bearing: статическая грузоподъёмность подшипника
  Even the greater axial load of the table's first row would not count.: Осевая нагрузка не учитывалась бы даже при большем её значении из первой строки таблицы.
  Rounding alone can put the ratio this far above e.: Такое превышение e может возникнуть от одного лишь округления.
  From the same edition as e.: По тому же изданию, что и e.
  The factors in use are 0.55 to 0.8, in steps of 0.05. Half the life is as likely to be a slip.: Применяют коэффициенты от 0,55 до 0,8 с шагом 0,05. Вдвое меньший ресурс с тем же успехом может быть ошибкой.
  ? State designation, or type, C_r and its factors; shaft and support, or the loads; K_service and L_h_min. With no axial load stated, there is none. In a pair each names the other, and with no shaft F_thrust is stated on the one that it presses. An angular bearing needs X_0 and Y_0 for the static check. Double-row and thrust bearings, and the limiting speed, are not covered.
  : Укажите designation или type, C_r и коэффициенты; shaft и support или нагрузки; K_service и L_h_min. Если осевая нагрузка не указана, её нет. В паре каждый подшипник называет другой в other, а без вала F_thrust указывается у того, на который она давит. Для статической проверки радиально-упорного подшипника нужны X_0 и Y_0. Двухрядные и упорные подшипники и предельная частота вращения не рассматриваются.
  ? An angular bearing under 20° needs f0, and in a pair e too. Below the first row of the ball bearings' table, state e, and X and Y if the axial load counts.
  : Радиально-упорному подшипнику с углом меньше 20° нужен f0, а в паре — ещё и e. Ниже первой строки таблицы для шариковых подшипников укажите e, а если осевая нагрузка учитывается — также X и Y.
  ? As it is applied, so 0 while the axial load does not count. The catalogue's figure is Y_listed.
  : "В том виде, как он применён: 0, пока осевая нагрузка не учитывается. Значение из каталога — Y_listed."
