fixes:
  shift1: Выполните шестерню со смещением.
  shift2: Выполните колесо со смещением.
  other_span1: Измеряйте общую нормаль шестерни по другому числу зубьев.
  other_span2: Измеряйте общую нормаль колеса по другому числу зубьев.

drawings:
  mesh: Эвольвентное зацепление
  line_of_action: линия зацепления
  path_of_contact: активная линия зацепления ab = {value} {unit}
  working_circles: начальные окружности
  base_circles: основные окружности
  transverse: торцовое сечение, β = {value}°
  sliding: Диаграмма удельного скольжения
  specific_sliding: Удельное скольжение ϑ
  from_pitch_point: Вдоль линии зацепления, {unit}
  pinion_sliding: "шестерня: {value} у ножки"
  wheel_sliding: "колесо: {value} у ножки"
  pinion_unbounded: "шестерня: у основной окружности → ∞"
  wheel_unbounded: "колесо: у основной окружности → ∞"

terms:
  nominal tangential force: номинальная окружная сила
  finite elements: метод конечных элементов
  width that carries the bending of the pinion: расчётная ширина шестерни при изгибе
  width that carries the bending of the wheel: расчётная ширина колеса при изгибе
  root stress of the pinion with no load factors: напряжение изгиба шестерни без коэффициентов нагрузки
  root stress of the wheel with no load factors: напряжение изгиба колеса без коэффициентов нагрузки
  The wider gear counts for one module more on each side, at the most.: У более широкого колеса учитывают не более одного лишнего модуля с каждой стороны.
  involute gear pair: эвольвентная зубчатая передача
  geometry: геометрия
  herringbone: шевронная
  the wheel has internal teeth: колесо с внутренними зубьями
  sign of the mesh: знак зацепления
  normal module: нормальный модуль
  total number of teeth: суммарное число зубьев
  helix angle: угол наклона зубьев
  number of teeth of the pinion: число зубьев шестерни
  number of teeth of the wheel: число зубьев колеса
  actual ratio: фактическое передаточное число
  face width of the wheel: ширина венца колеса
  pressure angle: угол профиля
  addendum coefficient: коэффициент высоты головки
  clearance coefficient: коэффициент радиального зазора
  the shifts follow from the centre distance: смещения определяются межосевым расстоянием
  the shifts cancel: передача равносмещённая
  profile shift of the pinion: коэффициент смещения шестерни
  profile shift of the wheel: коэффициент смещения колеса
  sum of the shifts: коэффициент суммы смещений
  displacement of the rack for the pinion: смещение исходного контура шестерни
  displacement of the rack for the wheel: смещение исходного контура колеса
  transverse pressure angle: угол профиля в торцовом сечении
  base helix angle: основной угол наклона
  involute of the working pressure angle: инволюта угла зацепления
  working pressure angle: угол зацепления
  reference centre distance: делительное межосевое расстояние
  centre distance modification coefficient: коэффициент воспринимаемого смещения
  tip shortening coefficient: коэффициент уравнительного смещения
  virtual number of teeth of the pinion: эквивалентное число зубьев шестерни
  virtual number of teeth of the wheel: эквивалентное число зубьев колеса
  pitch diameter of the pinion: делительный диаметр шестерни
  pitch diameter of the wheel: делительный диаметр колеса
  pitch radius of the pinion: радиус делительной окружности шестерни
  pitch radius of the wheel: радиус делительной окружности колеса
  base diameter of the pinion: основной диаметр шестерни
  base diameter of the wheel: основной диаметр колеса
  base radius of the pinion: радиус основной окружности шестерни
  base radius of the wheel: радиус основной окружности колеса
  working pitch diameter of the pinion: начальный диаметр шестерни
  working pitch diameter of the wheel: начальный диаметр колеса
  working pitch radius of the pinion: радиус начальной окружности шестерни
  working pitch radius of the wheel: радиус начальной окружности колеса
  tip diameter of the pinion: диаметр вершин зубьев шестерни
  tip diameter of the wheel: диаметр вершин зубьев колеса
  tip radius of the pinion: радиус окружности вершин шестерни
  tip radius of the wheel: радиус окружности вершин колеса
  root diameter of the pinion: диаметр впадин шестерни
  root diameter of the wheel: диаметр впадин колеса
  root radius of the pinion: радиус окружности впадин шестерни
  root radius of the wheel: радиус окружности впадин колеса
  tooth depth: высота зуба
  normal pitch: нормальный шаг
  transverse pitch: окружной шаг
  transverse base pitch: основной окружной шаг
  pitch on the working circles: шаг по начальным окружностям
  normal tooth thickness of the pinion: нормальная толщина зуба шестерни
  tooth thickness: толщина зуба
  normal tooth thickness of the wheel: нормальная толщина зуба колеса
  tooth thickness of the pinion on the pitch circle: толщина зуба шестерни по делительной окружности
  tooth thickness of the wheel on the pitch circle: толщина зуба колеса по делительной окружности
  tooth thickness of the pinion on the base circle: толщина зуба шестерни по основной окружности
  tooth thickness of the wheel on the base circle: толщина зуба колеса по основной окружности
  tooth thickness of the pinion on the working circle: толщина зуба шестерни по начальной окружности
  tooth thickness of the wheel on the working circle: толщина зуба колеса по начальной окружности
  pressure angle at the tip of the pinion: угол профиля на окружности вершин шестерни
  pressure angle at the tip of the wheel: угол профиля на окружности вершин колеса
  tip thickness of the pinion: толщина зуба шестерни по окружности вершин
  tip thickness of the wheel: толщина зуба колеса по окружности вершин
  the teeth are surface-hardened: зубья с поверхностным упрочнением
  the pinion is surface-hardened: шестерня с поверхностным упрочнением
  the wheel is surface-hardened: колесо с поверхностным упрочнением
  least tip thickness: наименьшая толщина зуба на вершине
  least tip thickness of the pinion: наименьшая толщина зуба шестерни на вершине
  least tip thickness of the wheel: наименьшая толщина зуба колеса на вершине
  least shift of the pinion without undercut: коэффициент наименьшего смещения шестерни
  least shift of the wheel without undercut: коэффициент наименьшего смещения колеса
  least shift of the pinion by the rule of 17 teeth: коэффициент наименьшего смещения шестерни по правилу 17 зубьев
  least shift of the wheel by the rule of 17 teeth: коэффициент наименьшего смещения колеса по правилу 17 зубьев
  length of the line of action between the base circles: длина линии зацепления между основными окружностями
  path of contact: линия зацепления
  radius of curvature at the tip of the pinion: радиус кривизны профиля на вершине зуба шестерни
  radius of curvature at the tip of the wheel: радиус кривизны профиля на вершине зуба колеса
  radius of curvature at the lowest active point of the pinion: радиус кривизны в нижней точке активного профиля шестерни
  radius of curvature at the lowest active point of the wheel: радиус кривизны в нижней точке активного профиля колеса
  radius of curvature where the involute of the pinion begins: радиус кривизны в граничной точке профиля шестерни
  radius of curvature where the involute of the wheel begins: радиус кривизны в граничной точке профиля колеса
  length of the path of contact: длина активной линии зацепления
  transverse contact ratio: коэффициент торцового перекрытия
  overlap ratio: коэффициент осевого перекрытия
  total contact ratio: суммарный коэффициент перекрытия
  least transverse contact ratio: наименьший коэффициент торцового перекрытия
  specific sliding at the lowest active point of the pinion: удельное скольжение в нижней точке активного профиля шестерни
  specific sliding at the lowest active point of the wheel: удельное скольжение в нижней точке активного профиля колеса
  constant chord of the pinion: постоянная хорда зуба шестерни
  measuring sizes: контрольные размеры
  constant chord of the wheel: постоянная хорда зуба колеса
  height to the constant chord of the pinion: высота до постоянной хорды зуба шестерни
  height to the constant chord of the wheel: высота до постоянной хорды зуба колеса
  number of teeth in the span of the pinion: число зубьев в длине общей нормали шестерни
  number of teeth in the span of the wheel: число зубьев в длине общей нормали колеса
  span of the pinion: длина общей нормали шестерни
  span of the wheel: длина общей нормали колеса
  roller diameter: диаметр измерительного ролика
  involute of the pressure angle at the roller's centre on the pinion: инволюта угла профиля на окружности центров роликов шестерни
  involute of the pressure angle at the roller's centre on the wheel: инволюта угла профиля на окружности центров роликов колеса
  pressure angle at the roller's centre on the pinion: угол профиля на окружности центров роликов шестерни
  pressure angle at the roller's centre on the wheel: угол профиля на окружности центров роликов колеса
  size of the pinion over rollers: размер шестерни по роликам
  size of the wheel over rollers: размер колеса по роликам
  both gears have a whole number of teeth: числа зубьев обоих колёс целые
  the ring has more teeth than the pinion inside it: у колеса с внутренними зубьями больше зубьев, чем у шестерни
  the teeth of the pinion are not undercut: отсутствие подрезания зубьев шестерни
  the teeth of the wheel are not undercut: отсутствие подрезания зубьев колеса
  the teeth of the pinion are not pointed: отсутствие заострения зубьев шестерни
  the teeth of the wheel are not pointed: отсутствие заострения зубьев колеса
  the next pair of teeth engages well before the last one parts: непрерывность зацепления (достаточный коэффициент перекрытия)
  the mating tips touch only the involute of the pinion: отсутствие интерференции у ножки зуба шестерни
  the mating tips touch only the involute of the wheel: отсутствие интерференции у ножки зуба колеса
  the ring's tips touch the pinion only outside its base circle: вершины внутренних зубьев касаются шестерни только вне её основной окружности
  the span of the pinion touches its active flanks: общая нормаль шестерни измеряется по активным профилям
  the span of the wheel touches its active flanks: общая нормаль колеса измеряется по активным профилям
  In an internal pair it is the difference.: Для внутреннего зацепления это разность.
  the teeth are too many for this centre distance at any helix angle: число зубьев слишком велико для этого межосевого расстояния при любом угле наклона
  A helical pair with pitch diameters and no sign of a shift is fitted by its helix angle instead.: Косозубую передачу, у которой указаны делительные диаметры и нет признаков смещения, вписывают в межосевое расстояние углом наклона.
  A larger sum is never shared out between the gears by guessing.: Большая сумма смещений не распределяется между колёсами наугад.
  the sum of the shifts is so far below zero that the teeth are too thin to mesh at any centre distance: отрицательная сумма смещений так велика, что зубья слишком тонки для зацепления при любом межосевом расстоянии
  no shift can reach this centre distance, at which the base circles leave no line of action: "это межосевое расстояние недостижимо ни при каком смещении: между основными окружностями не остаётся линии зацепления"
  The ring's tips are cut back to clear the pinion's fillets.: Вершины внутренних зубьев срезают, чтобы они не задевали переходную кривую шестерни.
  the tip circle of the pinion lies inside its base circle, where there is no involute: окружность вершин шестерни лежит внутри основной окружности, где эвольвенты нет
  the tip circle of the wheel lies inside its base circle, where there is no involute: окружность вершин колеса лежит внутри основной окружности, где эвольвенты нет
  The span then touches near the middle of the tooth. For unshifted spur teeth this is z / 9 + 0.5.: Тогда точки касания лежат около середины зуба. Для прямых зубьев без смещения это z / 9 + 0,5.
  the roller does not rest on the involute flanks of the pinion: ролик не опирается на эвольвентные профили шестерни
  the roller does not rest on the involute flanks of the wheel: ролик не опирается на эвольвентные профили колеса
  any diameter of the pinion: произвольный диаметр шестерни
  any radius of the pinion: произвольный радиус шестерни
  pressure angle of the pinion at that diameter: угол профиля шестерни на этом диаметре
  tooth thickness of the pinion at that diameter: толщина зуба шестерни на этом диаметре
  any diameter of the wheel: произвольный диаметр колеса
  any radius of the wheel: произвольный радиус колеса
  pressure angle of the wheel at that diameter: угол профиля колеса на этом диаметре
  tooth thickness of the wheel at that diameter: толщина зуба колеса на этом диаметре
  ? State z1, z2 and m; both shifts, or a_w and at most one; and for helical teeth beta, or teeth and a_w if the shifts cancel. Thicknesses are transverse but for s_n, s_c and W, and have no backlash. External tips are shortened to keep the standard clearance. The shaper cutter is not modelled, so an internal pair is not checked for fillet or tip-to-tip interference, nor its ring for undercut. The face is not checked to be wide enough for a helical span.
  : Укажите z1, z2 и m; оба смещения либо a_w и не более одного; для косых зубьев — beta или, если сумма смещений равна нулю, teeth и a_w. Толщины, кроме s_n, s_c и W, торцовые; боковой зазор не учитывается. Вершины внешних зубьев укорачиваются, чтобы сохранить стандартный радиальный зазор. Долбяк не моделируется, поэтому во внутреннем зацеплении не проверяются интерференция на переходной кривой и вершин и подрезание венца. Не проверяется, хватает ли ширины косозубого венца для измерения общей нормали.
  ? Gear 2 is then the ring, with a positive z2. A positive x2 moves its profile outwards and thins its teeth; ISO uses the opposite sign. Its W2 is over spaces, and its M2 between the rollers.
  : Тогда колесо 2 — венец, и z2 положительно. Положительное x2 смещает его профиль наружу и утоняет зубья; в ISO знак обратный. W2 измеряется по впадинам, а M2 — между роликами.
