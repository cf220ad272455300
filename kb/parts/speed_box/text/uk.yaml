drawings:
  structural_grid: Структурна сітка
  grid_key: "Під групою: кількість передач (характеристика)."
  bypass: група не працює
  speed_chart: Графік частот обертання
  actual_speed: "{value} ({error} %)"
  actual_key: "Сірим: фактична частота (відхилення)."
  teeth_key: "Під групою: числа зубців ведучих і ведених коліс, від верхнього променя."

terms:
  machine-tool speed gearbox: коробка швидкостей верстата
  number of speeds: кількість ступенів частот обертання
  series of speeds: ряд частот обертання
  ratio of the series: знаменник ряду
  steps of the R40 series in one step of speed: кількість інтервалів ряду R40 в одному ступені
  exact ratio of the series: точне значення знаменника ряду
  lowest speed: найменша частота обертання
  standard speed: стандартна частота обертання
  highest speed: найбільша частота обертання
  range of the speeds: діапазон регулювання
  groups of gear pairs: групи передач
  number of ways through the box: кількість варіантів увімкнення
  number of different speeds: кількість різних частот обертання
  steps from the lowest speed to the highest: кількість інтервалів від найменшої частоти обертання до найбільшої
  exponent of the slowest way through the box: показник степеня для найповільнішого ланцюга
  speed of the input shaft: частота обертання вхідного вала
  fewest teeth allowed: найменше допустиме число зубців
  most teeth allowed: найбільше допустиме число зубців
  least difference of teeth allowed in a block of three: найменша допустима різниця чисел зубців у потрійному блоці
  slowest of the overlapping speeds of this step: найменша з частот, що збігаються на цьому ступені
  actual speeds: фактичні частоти обертання
  fastest of the overlapping speeds of this step: найбільша з частот, що збігаються на цьому ступені
  actual speed: фактична частота обертання
  error of the speed: відхилення частоти обертання
  greatest error among the overlapping speeds of this step: найбільше відхилення серед частот, що збігаються на цьому ступені
  greatest error of a speed: найбільше відхилення частоти обертання
  permissible error of a speed: допустиме відхилення частоти обертання
  the ratio of the series is a standard one: знаменник ряду відповідає стандарту
  the groups give exactly the Z steps, with no gap: групи дають рівно Z ступенів без пропусків
  a group has at most four pairs: у групі не більш як чотири передачі
  no group's range is over 8, and every ratio is between 1/4 and 2: діапазон кожної групи не перевищує 8, а передатні відношення лежать між 1/4 і 2
  the speed chart leads from the input speed to the lowest speed: графік частот обертання веде від вхідної частоти до найменшої
  the tooth sums are equal within each group: суми зубців у кожній групі однакові
  no gear has too few teeth: числа зубців не менші за найменше допустиме
  no gear has too many teeth: числа зубців не більші за найбільше допустиме
  the gears of a sliding block of three clear each other: колеса потрійного блока не зачіпають сусідніх під час перемикання
  every actual speed is close to its standard value: фактичні частоти обертання близькі до стандартних
  Read from the speed chart.: За графіком частот обертання.
  group of a speed gearbox: група передач коробки швидкостей
  chain of a compound structure, or 0 for the common part: ланцюг складеної структури або 0 для спільної частини
  structure: структура
  number of pairs: кількість передач у групі
  characteristic: характеристика групи
  power of phi in the pair's ratio: показник степеня φ у передатному відношенні
  the exponents are stated: показники степеня вказано
  place of the pair in the structural grid: місце передачі на структурній сітці
  neighbouring exponents are x apart: сусідні показники степеня відрізняються на x
  steps that the group covers: кількість інтервалів, які перекриває група
  range of the group: діапазон регулювання групи
  ratio of the pair, driven speed over driving: передатне відношення (частота веденого колеса до частоти ведучого)
  numerator of the ratio as a small fraction: чисельник передатного відношення у вигляді звичайного дробу
  tooth numbers: числа зубців
  denominator of the ratio as a small fraction: знаменник передатного відношення у вигляді звичайного дробу
  sum of the fraction's terms: сума чисельника і знаменника
  common multiple of the sums a + b: найменше спільне кратне сум a + b
  the driving gear's share of the tooth sum: частка ведучого колеса в сумі зубців
  whole factor that scales the teeth up: цілий множник для збільшення чисел зубців
  tooth sum of the group: сума зубців групи
  teeth of the driving gear: число зубців ведучого колеса
  teeth of the driven gear: число зубців веденого колеса
  tooth sum of the pair: сума зубців передачі
  module of the pair, where the group has several: модуль передачі, якщо в групі їх кілька
  centre distance of the pair: міжосьова відстань передачі
  greatest difference of the tooth sums, in teeth: найбільша різниця сум зубців
  ratio that the teeth give: фактичне передатне відношення
  the gears form a sliding block: колеса утворюють пересувний блок
  it is a sliding block of three gears: колеса утворюють потрійний пересувний блок
  least difference of teeth in the block: найменша різниця чисел зубців у блоці
  The sum that most of the stated teeth agree with, so that one slip among them is blamed alone.: "Сума, з якою узгоджується більшість указаних чисел зубців: так одну помилку не буде приписано решті."
  ? State Z, phi and n_min, and the list group from the input shaft to the spindle. Limits are tested with phi_exact, the power of 10^(1/40) that phi stands for. One pair's strength may be stated among the box's own figures, as in box_pair.
  : Вкажіть Z, phi, n_min і список group від вхідного вала до шпинделя. Обмеження перевіряються за phi_exact — степенем числа 10^(1/40), який позначає phi. Розрахунок однієї пари на міцність можна вказати серед величин самої коробки, як у box_pair.
  ? "State p and x for the structure; exponents for the speed chart, with each ratio as driven speed over driving; and z_driving and z_driven, with lcm or z_sum if they were worked out. A constant pair or a belt is a group of one pair. In a compound structure, every group needs exponents or teeth, and a chain that no group has is a direct coupling: 3·2·(1 + 1·1) is two common groups and two single pairs with chain = 2."
  : "Вкажіть p і x для структури; exponents для графіка частот (відношення — частота веденого вала до частоти ведучого); z_driving і z_driven, а якщо їх розраховано — також lcm або z_sum. Постійна пара або пас — група з однієї пари. У складеній структурі кожній групі потрібні exponents або числа зубців, а ланцюг без груп — пряме з'єднання: 3·2·(1 + 1·1) — це дві спільні групи та дві одиночні пари з chain = 2."
