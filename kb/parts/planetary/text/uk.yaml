drawings:
  planetary_scheme: Схема планетарної передачі
  planetary_key: 1 — сонячне колесо; 2 — сателіт; 3 — нерухоме колесо; H — водило.
  planets: "сателітів: {value}"
  input: вхід
  output: вихід
  end_view: Ділильні кола, вигляд уздовж осі

terms:
  planetary train: планетарна передача
  scheme of the train: схема передачі
  simple: однорядна
  external-internal: із зовнішнім і внутрішнім зачепленнями
  external-external: з двома зовнішніми зачепленнями
  internal-internal: з двома внутрішніми зачепленнями
  the carrier is the input and the sun the output: водило ведуче, сонячне колесо ведене
  number of planets: кількість сателітів
  number of teeth of the sun: число зубців сонячного колеса
  number of teeth of the planet at the sun: число зубців вінця сателіта, зачепленого із сонячним колесом
  number of teeth of the planet at the fixed wheel: число зубців вінця сателіта, зачепленого з нерухомим колесом
  number of teeth of the fixed wheel: число зубців нерухомого колеса
  module of the second mesh: модуль другого зачеплення
  second module over the first: відношення другого модуля до першого
  sign of the mesh at the sun: знак зачеплення із сонячним колесом
  sign of the mesh at the fixed wheel: знак зачеплення з нерухомим колесом
  ratio of the rest of the drive: передатне відношення решти привода
  required ratio of the whole drive: потрібне передатне відношення всього привода
  required ratio of the train: потрібне передатне відношення планетарної передачі
  ratio from the sun to the fixed wheel with the carrier held: передатне відношення від сонячного колеса до нерухомого за зупиненого водила
  ratio of the train: передатне відношення планетарної передачі
  ratio of the whole drive: передатне відношення всього привода
  deviation of the ratio: відхилення передатного числа
  permissible deviation of the ratio: допустиме відхилення передатного числа
  input speed: частота обертання на вході
  speeds: швидкості ланок
  angular speed of the input: кутова швидкість на вході
  required output speed: потрібна частота обертання на виході
  required angular speed of the output: потрібна кутова швидкість на виході
  angular speed of the carrier: кутова швидкість водила
  angular speed of the sun: кутова швидкість сонячного колеса
  angular speed of the planets: кутова швидкість сателітів
  angular speed of the planets relative to the carrier: кутова швидкість сателітів відносно водила
  angular speed of the drive's output: кутова швидкість вихідного вала привода
  speed of the carrier: частота обертання водила
  speed of the sun: частота обертання сонячного колеса
  speed of the planets: частота обертання сателітів
  speed of the planets relative to the carrier: частота обертання сателітів відносно водила
  speed of the drive's output: частота обертання вихідного вала привода
  sum or difference of teeth at the sun: сума або різниця чисел зубців у зачепленні із сонячним колесом
  conditions of a planetary train: умови синтезу планетарної передачі
  sum or difference of teeth at the fixed wheel: сума або різниця чисел зубців у зачепленні з нерухомим колесом
  radius of the carrier: радіус водила
  distance between neighbouring planets in modules: відстань між осями сусідніх сателітів у модулях
  tip diameter of the larger planet in modules: діаметр вершин більшого вінця сателіта в модулях
  number that must be whole for assembly: число, яке за умовою складання має бути цілим
  greatest diameter over the pitch circles in modules: найбільший габарит по ділильних колах у модулях
  least number of external teeth: найменше число зовнішніх зубців
  least number of teeth inside a ring: найменше число зубців шестірні у внутрішньому зачепленні
  least number of teeth of a ring: найменше число внутрішніх зубців
  least difference of teeth in an internal mesh: найменша різниця чисел зубців у внутрішньому зачепленні
  greatest number of teeth to try on the sun and the planets: найбільше число зубців сонячного колеса й сателітів під час підбору
  the teeth give the required ratio: числа зубців забезпечують потрібне передатне відношення
  the sun can turn, which it cannot if both meshes have the same ratio: сонячне колесо може обертатися (передатні відношення двох зачеплень різні)
  every wheel has a whole number of teeth, and the planets are a whole number: числа зубців усіх коліс і кількість сателітів цілі
  a ring has more teeth than the planet inside it: корончасте колесо має більше зубців, ніж сателіт
  both meshes have the same centre distance: умова співвісності
  neighbouring planets do not touch: умова сусідства
  identical planets can be put in at equal spacing: умова складання
  no wheel has so few teeth that it is undercut: відсутність підрізання зубців усіх коліс
  a planet inside a ring has the usual least number of teeth: число зубців сателіта у внутрішньому зачепленні не менше за рекомендоване
  a ring has the usual least number of teeth: число зубців корончастого колеса не менше за рекомендоване
  a ring has enough teeth more than its planet for the tips to clear: різниця чисел зубців корончастого колеса й сателіта унеможливлює інтерференцію вершин
  The wheel that makes the train coaxial.: З умови співвісності.
  Some whole p makes u z_sun (1 + planets p) / planets whole just when the planets divide the numerator of u z_sun in its lowest terms. For the simple scheme this is (z_sun + z_fixed) / planets.: Ціле p, за якого u z_sun (1 + planets p) / planets ціле, існує тоді й лише тоді, коли чисельник нескоротного дробу u z_sun ділиться на кількість сателітів. Для однорядної схеми це (z_sun + z_fixed) / planets.
  ? State scheme, planets and the teeth. A scheme of two words names the mesh at the sun and then that at the fixed wheel, and has a double planet. Ratios and speeds are signed, with the input positive. All wheels are unshifted spur gears, so audit the meshes of a shifted train as gear_pair. Efficiency, load sharing, strength and differentials are not covered.
  : "Вкажіть scheme, planets і числа зубців. У схемі з двох слів сателіт подвійний: спершу названо зачеплення із сонячним колесом, потім із нерухомим. Передатні відношення і швидкості мають знак, вхід додатний. Усі колеса прямозубі, без зміщення; зачеплення зі зміщенням перевіряйте як gear_pair. ККД, розподіл навантаження, міцність і диференціали не розглядаються."
