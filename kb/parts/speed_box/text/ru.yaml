drawings:
  structural_grid: Структурная сетка
  grid_key: "Под группой: число передач (характеристика)."
  bypass: группа не участвует
  speed_chart: График частот вращения
  actual_speed: "{value} ({error} %)"
  actual_key: "Серым: фактическая частота (отклонение)."
  teeth_key: "Под группой: числа зубьев ведущих и ведомых колёс, от верхнего луча."

terms:
  machine-tool speed gearbox: коробка скоростей станка
  number of speeds: число ступеней частот вращения
  series of speeds: ряд частот вращения
  ratio of the series: знаменатель ряда
  steps of the R40 series in one step of speed: число интервалов ряда R40 в одной ступени
  exact ratio of the series: точное значение знаменателя ряда
  lowest speed: наименьшая частота вращения
  standard speed: стандартная частота вращения
  highest speed: наибольшая частота вращения
  range of the speeds: диапазон регулирования
  groups of gear pairs: группы передач
  number of ways through the box: число вариантов включения
  number of different speeds: число различных частот вращения
  steps from the lowest speed to the highest: число интервалов от наименьшей частоты вращения до наибольшей
  exponent of the slowest way through the box: показатель степени для самой тихоходной цепи
  speed of the input shaft: частота вращения входного вала
  fewest teeth allowed: наименьшее допускаемое число зубьев
  most teeth allowed: наибольшее допускаемое число зубьев
  least difference of teeth allowed in a block of three: наименьшая допускаемая разность чисел зубьев в тройном блоке
  slowest of the overlapping speeds of this step: наименьшая из совпадающих частот этой ступени
  actual speeds: фактические частоты вращения
  fastest of the overlapping speeds of this step: наибольшая из совпадающих частот этой ступени
  actual speed: фактическая частота вращения
  error of the speed: отклонение частоты вращения
  greatest error among the overlapping speeds of this step: наибольшее отклонение среди совпадающих частот этой ступени
  greatest error of a speed: наибольшее отклонение частоты вращения
  permissible error of a speed: допускаемое отклонение частоты вращения
  the ratio of the series is a standard one: знаменатель ряда соответствует стандарту
  the groups give exactly the Z steps, with no gap: группы дают ровно Z ступеней без пропусков
  a group has at most four pairs: в группе не более четырёх передач
  no group's range is over 8, and every ratio is between 1/4 and 2: диапазон каждой группы не больше 8, а передаточные отношения лежат между 1/4 и 2
  the speed chart leads from the input speed to the lowest speed: график частот вращения ведёт от входной частоты к наименьшей
  the tooth sums are equal within each group: суммы зубьев в каждой группе одинаковы
  no gear has too few teeth: числа зубьев не меньше наименьшего допускаемого
  no gear has too many teeth: числа зубьев не больше наибольшего допускаемого
  the gears of a sliding block of three clear each other: колёса тройного блока не задевают при переключении
  every actual speed is close to its standard value: фактические частоты вращения близки к стандартным
  Read from the speed chart.: По графику частот вращения.
  group of a speed gearbox: группа передач коробки скоростей
  chain of a compound structure, or 0 for the common part: цепь сложенной структуры или 0 для общей части
  structure: структура
  number of pairs: число передач в группе
  characteristic: характеристика группы
  power of phi in the pair's ratio: показатель степени φ в передаточном отношении
  the exponents are stated: показатели степени указаны
  place of the pair in the structural grid: место передачи на структурной сетке
  neighbouring exponents are x apart: соседние показатели степени отличаются на x
  steps that the group covers: число интервалов, перекрываемых группой
  range of the group: диапазон регулирования группы
  ratio of the pair, driven speed over driving: передаточное отношение (частота ведомого колеса к частоте ведущего)
  numerator of the ratio as a small fraction: числитель передаточного отношения в виде простой дроби
  tooth numbers: числа зубьев
  denominator of the ratio as a small fraction: знаменатель передаточного отношения в виде простой дроби
  sum of the fraction's terms: сумма числителя и знаменателя
  common multiple of the sums a + b: наименьшее общее кратное сумм a + b
  the driving gear's share of the tooth sum: доля ведущего колеса в сумме зубьев
  whole factor that scales the teeth up: целый множитель для увеличения чисел зубьев
  tooth sum of the group: сумма зубьев группы
  teeth of the driving gear: число зубьев ведущего колеса
  teeth of the driven gear: число зубьев ведомого колеса
  tooth sum of the pair: сумма зубьев передачи
  module of the pair, where the group has several: модуль передачи, если в группе их несколько
  centre distance of the pair: межосевое расстояние передачи
  greatest difference of the tooth sums, in teeth: наибольшая разность сумм зубьев
  ratio that the teeth give: фактическое передаточное отношение
  the gears form a sliding block: колёса образуют передвижной блок
  it is a sliding block of three gears: колёса образуют тройной передвижной блок
  least difference of teeth in the block: наименьшая разность чисел зубьев в блоке
  The sum that most of the stated teeth agree with, so that one slip among them is blamed alone.: "Сумма, с которой согласуется большинство указанных чисел зубьев: так единичная ошибка не бросает тень на остальные."
  ? State Z, phi and n_min, and the list group from the input shaft to the spindle. Limits are tested with phi_exact, the power of 10^(1/40) that phi stands for. One pair's strength may be stated among the box's own figures, as in box_pair.
  : Укажите Z, phi, n_min и список group от входного вала к шпинделю. Ограничения проверяются по phi_exact — степени числа 10^(1/40), которую обозначает phi. Расчёт одной пары на прочность можно указать среди величин самой коробки, как в box_pair.
  ? "State p and x for the structure; exponents for the speed chart, with each ratio as driven speed over driving; and z_driving and z_driven, with lcm or z_sum if they were worked out. A constant pair or a belt is a group of one pair. In a compound structure, every group needs exponents or teeth, and a chain that no group has is a direct coupling: 3·2·(1 + 1·1) is two common groups and two single pairs with chain = 2."
  : "Укажите p и x для структуры; exponents для графика частот (отношение — частота ведомого вала к частоте ведущего); z_driving и z_driven, а если они рассчитаны — также lcm или z_sum. Постоянная пара или ремень — группа из одной пары. В сложенной структуре каждой группе нужны exponents или числа зубьев, а цепь без групп — прямое соединение: 3·2·(1 + 1·1) — это две общие группы и две одиночные пары с chain = 2."
