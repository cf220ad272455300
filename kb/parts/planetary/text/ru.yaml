drawings:
  planetary_scheme: Схема планетарной передачи
  planetary_key: 1 — солнечное колесо; 2 — сателлит; 3 — неподвижное колесо; H — водило.
  planets: "сателлитов: {value}"
  input: вход
  output: выход
  end_view: Делительные окружности, вид вдоль оси

terms:
  planetary train: планетарная передача
  scheme of the train: схема передачи
  simple: однорядная
  external-internal: с внешним и внутренним зацеплениями
  external-external: с двумя внешними зацеплениями
  internal-internal: с двумя внутренними зацеплениями
  the carrier is the input and the sun the output: водило ведущее, солнечное колесо ведомое
  number of planets: число сателлитов
  number of teeth of the sun: число зубьев солнечного колеса
  number of teeth of the planet at the sun: число зубьев венца сателлита, сцепленного с солнечным колесом
  number of teeth of the planet at the fixed wheel: число зубьев венца сателлита, сцепленного с неподвижным колесом
  number of teeth of the fixed wheel: число зубьев неподвижного колеса
  module of the second mesh: модуль второго зацепления
  second module over the first: отношение второго модуля к первому
  sign of the mesh at the sun: знак зацепления с солнечным колесом
  sign of the mesh at the fixed wheel: знак зацепления с неподвижным колесом
  ratio of the rest of the drive: передаточное отношение остальной части привода
  required ratio of the whole drive: требуемое передаточное отношение всего привода
  required ratio of the train: требуемое передаточное отношение планетарной передачи
  ratio from the sun to the fixed wheel with the carrier held: передаточное отношение от солнечного колеса к неподвижному при остановленном водиле
  ratio of the train: передаточное отношение планетарной передачи
  ratio of the whole drive: передаточное отношение всего привода
  deviation of the ratio: отклонение передаточного числа
  permissible deviation of the ratio: допускаемое отклонение передаточного числа
  input speed: частота вращения на входе
  speeds: скорости звеньев
  angular speed of the input: угловая скорость на входе
  required output speed: требуемая частота вращения на выходе
  required angular speed of the output: требуемая угловая скорость на выходе
  angular speed of the carrier: угловая скорость водила
  angular speed of the sun: угловая скорость солнечного колеса
  angular speed of the planets: угловая скорость сателлитов
  angular speed of the planets relative to the carrier: угловая скорость сателлитов относительно водила
  angular speed of the drive's output: угловая скорость выходного вала привода
  speed of the carrier: частота вращения водила
  speed of the sun: частота вращения солнечного колеса
  speed of the planets: частота вращения сателлитов
  speed of the planets relative to the carrier: частота вращения сателлитов относительно водила
  speed of the drive's output: частота вращения выходного вала привода
  sum or difference of teeth at the sun: сумма или разность чисел зубьев в зацеплении с солнечным колесом
  conditions of a planetary train: условия синтеза планетарной передачи
  sum or difference of teeth at the fixed wheel: сумма или разность чисел зубьев в зацеплении с неподвижным колесом
  radius of the carrier: радиус водила
  distance between neighbouring planets in modules: расстояние между осями соседних сателлитов в модулях
  tip diameter of the larger planet in modules: диаметр вершин большего венца сателлита в модулях
  number that must be whole for assembly: число, которое по условию сборки должно быть целым
  greatest diameter over the pitch circles in modules: наибольший габарит по делительным окружностям в модулях
  least number of external teeth: наименьшее число внешних зубьев
  least number of teeth inside a ring: наименьшее число зубьев шестерни во внутреннем зацеплении
  least number of teeth of a ring: наименьшее число внутренних зубьев
  least difference of teeth in an internal mesh: наименьшая разность чисел зубьев во внутреннем зацеплении
  greatest number of teeth to try on the sun and the planets: наибольшее число зубьев солнечного колеса и сателлитов при подборе
  the teeth give the required ratio: числа зубьев обеспечивают требуемое передаточное отношение
  the sun can turn, which it cannot if both meshes have the same ratio: солнечное колесо может вращаться (передаточные отношения двух зацеплений различны)
  every wheel has a whole number of teeth, and the planets are a whole number: числа зубьев всех колёс и число сателлитов целые
  a ring has more teeth than the planet inside it: у корончатого колеса больше зубьев, чем у сателлита
  both meshes have the same centre distance: условие соосности
  neighbouring planets do not touch: условие соседства
  identical planets can be put in at equal spacing: условие сборки
  no wheel has so few teeth that it is undercut: отсутствие подрезания зубьев всех колёс
  a planet inside a ring has the usual least number of teeth: число зубьев сателлита во внутреннем зацеплении не меньше рекомендуемого
  a ring has the usual least number of teeth: число зубьев корончатого колеса не меньше рекомендуемого
  a ring has enough teeth more than its planet for the tips to clear: разность чисел зубьев корончатого колеса и сателлита исключает интерференцию вершин
  The wheel that makes the train coaxial.: Из условия соосности.
  Some whole p makes u z_sun (1 + planets p) / planets whole just when the planets divide the numerator of u z_sun in its lowest terms. For the simple scheme this is (z_sun + z_fixed) / planets.: Целое p, при котором u z_sun (1 + planets p) / planets целое, существует тогда и только тогда, когда числитель несократимой дроби u z_sun делится на число сателлитов. Для однорядной схемы это (z_sun + z_fixed) / planets.
  ? State scheme, planets and the teeth. A scheme of two words names the mesh at the sun and then that at the fixed wheel, and has a double planet. Ratios and speeds are signed, with the input positive. All wheels are unshifted spur gears, so audit the meshes of a shifted train as gear_pair. Efficiency, load sharing, strength and differentials are not covered.
  : "Укажите scheme, planets и числа зубьев. В схеме из двух слов сателлит двойной: сначала названо зацепление с солнечным колесом, затем с неподвижным. Передаточные отношения и скорости имеют знак, вход положителен. Все колёса прямозубые, без смещения; зацепления со смещением проверяйте как gear_pair. КПД, распределение нагрузки, прочность и дифференциалы не рассматриваются."
