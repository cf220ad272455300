fixes:
  shift1: Виконайте шестірню зі зміщенням.
  shift2: Виконайте колесо зі зміщенням.
  other_span1: Вимірюйте спільну нормаль шестірні, охоплюючи інше число зубців.
  other_span2: Вимірюйте спільну нормаль колеса, охоплюючи інше число зубців.

drawings:
  mesh: Евольвентне зачеплення
  line_of_action: лінія зачеплення
  path_of_contact: активна лінія зачеплення ab = {value} {unit}
  working_circles: початкові кола
  base_circles: основні кола
  transverse: торцевий переріз, β = {value}°
  sliding: Діаграма питомого ковзання
  specific_sliding: Питоме ковзання ϑ
  from_pitch_point: Уздовж лінії зачеплення, {unit}
  pinion_sliding: "шестірня: {value} біля ніжки"
  wheel_sliding: "колесо: {value} біля ніжки"
  pinion_unbounded: "шестірня: біля основного кола → ∞"
  wheel_unbounded: "колесо: біля основного кола → ∞"

terms:
  nominal tangential force: номінальна колова сила
  finite elements: метод скінченних елементів
  width that carries the bending of the pinion: розрахункова ширина шестірні при згині
  width that carries the bending of the wheel: розрахункова ширина колеса при згині
  root stress of the pinion with no load factors: напруження згину шестірні без коефіцієнтів навантаження
  root stress of the wheel with no load factors: напруження згину колеса без коефіцієнтів навантаження
  The wider gear counts for one module more on each side, at the most.: У ширшого колеса враховують не більше одного зайвого модуля з кожного боку.
  involute gear pair: евольвентна зубчаста передача
  geometry: геометрія
  herringbone: шевронна
  the wheel has internal teeth: колесо з внутрішніми зубцями
  sign of the mesh: знак зачеплення
  normal module: нормальний модуль
  total number of teeth: сумарне число зубців
  helix angle: кут нахилу зубців
  number of teeth of the pinion: число зубців шестірні
  number of teeth of the wheel: число зубців колеса
  actual ratio: фактичне передатне число
  face width of the wheel: ширина вінця колеса
  pressure angle: кут профілю
  addendum coefficient: коефіцієнт висоти головки
  clearance coefficient: коефіцієнт радіального зазору
  the shifts follow from the centre distance: зміщення визначаються міжосьовою відстанню
  the shifts cancel: передача рівнозміщена
  profile shift of the pinion: коефіцієнт зміщення шестірні
  profile shift of the wheel: коефіцієнт зміщення колеса
  sum of the shifts: коефіцієнт суми зміщень
  displacement of the rack for the pinion: зміщення вихідного контуру шестірні
  displacement of the rack for the wheel: зміщення вихідного контуру колеса
  transverse pressure angle: кут профілю в торцевому перерізі
  base helix angle: основний кут нахилу
  involute of the working pressure angle: інволюта кута зачеплення
  working pressure angle: кут зачеплення
  reference centre distance: ділильна міжосьова відстань
  centre distance modification coefficient: коефіцієнт сприйманого зміщення
  tip shortening coefficient: коефіцієнт зрівнювального зміщення
  virtual number of teeth of the pinion: еквівалентне число зубців шестірні
  virtual number of teeth of the wheel: еквівалентне число зубців колеса
  pitch diameter of the pinion: ділильний діаметр шестірні
  pitch diameter of the wheel: ділильний діаметр колеса
  pitch radius of the pinion: радіус ділильного кола шестірні
  pitch radius of the wheel: радіус ділильного кола колеса
  base diameter of the pinion: основний діаметр шестірні
  base diameter of the wheel: основний діаметр колеса
  base radius of the pinion: радіус основного кола шестірні
  base radius of the wheel: радіус основного кола колеса
  working pitch diameter of the pinion: початковий діаметр шестірні
  working pitch diameter of the wheel: початковий діаметр колеса
  working pitch radius of the pinion: радіус початкового кола шестірні
  working pitch radius of the wheel: радіус початкового кола колеса
  tip diameter of the pinion: діаметр вершин зубців шестірні
  tip diameter of the wheel: діаметр вершин зубців колеса
  tip radius of the pinion: радіус кола вершин шестірні
  tip radius of the wheel: радіус кола вершин колеса
  root diameter of the pinion: діаметр западин шестірні
  root diameter of the wheel: діаметр западин колеса
  root radius of the pinion: радіус кола западин шестірні
  root radius of the wheel: радіус кола западин колеса
  tooth depth: висота зубця
  normal pitch: нормальний крок
  transverse pitch: коловий крок
  transverse base pitch: основний коловий крок
  pitch on the working circles: крок по початкових колах
  normal tooth thickness of the pinion: нормальна товщина зубця шестірні
  tooth thickness: товщина зубця
  normal tooth thickness of the wheel: нормальна товщина зубця колеса
  tooth thickness of the pinion on the pitch circle: товщина зубця шестірні по ділильному колу
  tooth thickness of the wheel on the pitch circle: товщина зубця колеса по ділильному колу
  tooth thickness of the pinion on the base circle: товщина зубця шестірні по основному колу
  tooth thickness of the wheel on the base circle: товщина зубця колеса по основному колу
  tooth thickness of the pinion on the working circle: товщина зубця шестірні по початковому колу
  tooth thickness of the wheel on the working circle: товщина зубця колеса по початковому колу
  pressure angle at the tip of the pinion: кут профілю на колі вершин шестірні
  pressure angle at the tip of the wheel: кут профілю на колі вершин колеса
  tip thickness of the pinion: товщина зубця шестірні по колу вершин
  tip thickness of the wheel: товщина зубця колеса по колу вершин
  the teeth are surface-hardened: зубці з поверхневим зміцненням
  the pinion is surface-hardened: шестірня з поверхневим зміцненням
  the wheel is surface-hardened: колесо з поверхневим зміцненням
  least tip thickness: найменша товщина зубця на вершині
  least tip thickness of the pinion: найменша товщина зубця шестірні на вершині
  least tip thickness of the wheel: найменша товщина зубця колеса на вершині
  least shift of the pinion without undercut: коефіцієнт найменшого зміщення шестірні
  least shift of the wheel without undercut: коефіцієнт найменшого зміщення колеса
  least shift of the pinion by the rule of 17 teeth: коефіцієнт найменшого зміщення шестірні за правилом 17 зубців
  least shift of the wheel by the rule of 17 teeth: коефіцієнт найменшого зміщення колеса за правилом 17 зубців
  length of the line of action between the base circles: довжина лінії зачеплення між основними колами
  path of contact: лінія зачеплення
  radius of curvature at the tip of the pinion: радіус кривини профілю на вершині зубця шестірні
  radius of curvature at the tip of the wheel: радіус кривини профілю на вершині зубця колеса
  radius of curvature at the lowest active point of the pinion: радіус кривини в нижній точці активного профілю шестірні
  radius of curvature at the lowest active point of the wheel: радіус кривини в нижній точці активного профілю колеса
  radius of curvature where the involute of the pinion begins: радіус кривини в граничній точці профілю шестірні
  radius of curvature where the involute of the wheel begins: радіус кривини в граничній точці профілю колеса
  length of the path of contact: довжина активної лінії зачеплення
  transverse contact ratio: коефіцієнт торцевого перекриття
  overlap ratio: коефіцієнт осьового перекриття
  total contact ratio: сумарний коефіцієнт перекриття
  least transverse contact ratio: найменший коефіцієнт торцевого перекриття
  specific sliding at the lowest active point of the pinion: питоме ковзання в нижній точці активного профілю шестірні
  specific sliding at the lowest active point of the wheel: питоме ковзання в нижній точці активного профілю колеса
  constant chord of the pinion: стала хорда зубця шестірні
  measuring sizes: контрольні розміри
  constant chord of the wheel: стала хорда зубця колеса
  height to the constant chord of the pinion: висота до сталої хорди зубця шестірні
  height to the constant chord of the wheel: висота до сталої хорди зубця колеса
  number of teeth in the span of the pinion: число зубців у довжині спільної нормалі шестірні
  number of teeth in the span of the wheel: число зубців у довжині спільної нормалі колеса
  span of the pinion: довжина спільної нормалі шестірні
  span of the wheel: довжина спільної нормалі колеса
  roller diameter: діаметр вимірювального ролика
  involute of the pressure angle at the roller's centre on the pinion: інволюта кута профілю на колі центрів роликів шестірні
  involute of the pressure angle at the roller's centre on the wheel: інволюта кута профілю на колі центрів роликів колеса
  pressure angle at the roller's centre on the pinion: кут профілю на колі центрів роликів шестірні
  pressure angle at the roller's centre on the wheel: кут профілю на колі центрів роликів колеса
  size of the pinion over rollers: розмір шестірні по роликах
  size of the wheel over rollers: розмір колеса по роликах
  both gears have a whole number of teeth: числа зубців обох коліс цілі
  the ring has more teeth than the pinion inside it: колесо з внутрішніми зубцями має більше зубців, ніж шестірня
  the teeth of the pinion are not undercut: відсутність підрізання зубців шестірні
  the teeth of the wheel are not undercut: відсутність підрізання зубців колеса
  the teeth of the pinion are not pointed: відсутність загострення зубців шестірні
  the teeth of the wheel are not pointed: відсутність загострення зубців колеса
  the next pair of teeth engages well before the last one parts: неперервність зачеплення (достатній коефіцієнт перекриття)
  the mating tips touch only the involute of the pinion: відсутність інтерференції біля ніжки зубця шестірні
  the mating tips touch only the involute of the wheel: відсутність інтерференції біля ніжки зубця колеса
  the ring's tips touch the pinion only outside its base circle: вершини внутрішніх зубців торкаються шестірні лише поза її основним колом
  the span of the pinion touches its active flanks: спільну нормаль шестірні вимірюють по активних профілях
  the span of the wheel touches its active flanks: спільну нормаль колеса вимірюють по активних профілях
  In an internal pair it is the difference.: Для внутрішнього зачеплення це різниця.
  the teeth are too many for this centre distance at any helix angle: число зубців завелике для цієї міжосьової відстані за будь-якого кута нахилу
  A helical pair with pitch diameters and no sign of a shift is fitted by its helix angle instead.: Косозубу передачу, для якої вказано ділильні діаметри й немає ознак зміщення, вписують у міжосьову відстань кутом нахилу.
  A larger sum is never shared out between the gears by guessing.: Більшої суми зміщень програма не розподіляє між колесами навмання.
  the sum of the shifts is so far below zero that the teeth are too thin to mesh at any centre distance: від’ємна сума зміщень така велика, що зубці затонкі для зачеплення за будь-якої міжосьової відстані
  no shift can reach this centre distance, at which the base circles leave no line of action: "ця міжосьова відстань недосяжна за жодного зміщення: між основними колами не лишається лінії зачеплення"
  The ring's tips are cut back to clear the pinion's fillets.: Вершини внутрішніх зубців зрізають, щоб вони не зачіпали перехідної кривої шестірні.
  the tip circle of the pinion lies inside its base circle, where there is no involute: коло вершин шестірні лежить усередині основного кола, де евольвенти немає
  the tip circle of the wheel lies inside its base circle, where there is no involute: коло вершин колеса лежить усередині основного кола, де евольвенти немає
  The span then touches near the middle of the tooth. For unshifted spur teeth this is z / 9 + 0.5.: Тоді точки дотику лежать біля середини зубця. Для прямих зубців без зміщення це z / 9 + 0,5.
  the roller does not rest on the involute flanks of the pinion: ролик не спирається на евольвентні профілі шестірні
  the roller does not rest on the involute flanks of the wheel: ролик не спирається на евольвентні профілі колеса
  any diameter of the pinion: довільний діаметр шестірні
  any radius of the pinion: довільний радіус шестірні
  pressure angle of the pinion at that diameter: кут профілю шестірні на цьому діаметрі
  tooth thickness of the pinion at that diameter: товщина зубця шестірні на цьому діаметрі
  any diameter of the wheel: довільний діаметр колеса
  any radius of the wheel: довільний радіус колеса
  pressure angle of the wheel at that diameter: кут профілю колеса на цьому діаметрі
  tooth thickness of the wheel at that diameter: товщина зубця колеса на цьому діаметрі
  ? State z1, z2 and m; both shifts, or a_w and at most one; and for helical teeth beta, or teeth and a_w if the shifts cancel. Thicknesses are transverse but for s_n, s_c and W, and have no backlash. External tips are shortened to keep the standard clearance. The shaper cutter is not modelled, so an internal pair is not checked for fillet or tip-to-tip interference, nor its ring for undercut. The face is not checked to be wide enough for a helical span.
  : Вкажіть z1, z2 і m; обидва зміщення або a_w і не більше одного; для косих зубців — beta або, якщо сума зміщень дорівнює нулю, teeth і a_w. Товщини, крім s_n, s_c і W, торцеві; бічний зазор не враховується. Вершини зовнішніх зубців укорочуються, щоб зберегти стандартний радіальний зазор. Довбач не моделюється, тому у внутрішньому зачепленні не перевіряються інтерференція на перехідній кривій і вершин та підрізання вінця. Не перевіряється, чи досить ширини косозубого вінця для вимірювання спільної нормалі.
  ? Gear 2 is then the ring, with a positive z2. A positive x2 moves its profile outwards and thins its teeth; ISO uses the opposite sign. Its W2 is over spaces, and its M2 between the rollers.
  : Тоді колесо 2 — вінець, і z2 додатне. Додатне x2 зміщує його профіль назовні й стоншує зубці; в ISO знак протилежний. W2 вимірюється по западинах, а M2 — між роликами.
