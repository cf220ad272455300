fixes:
  rising_steps: Сделайте каждую ступень вала не тоньше предыдущей.
  thicker_end: Увеличьте диаметр конца вала.
  other_seat: Примите диаметр шейки равным стандартному внутреннему диаметру подшипника.

drawings:
  shaft_loads: Расчётная схема вала и эпюры моментов
  lengths: Размеры в {unit}.
  axial_to_A: Осевая сила {value} {unit} к опоре A.
  axial_to_B: Осевая сила {value} {unit} к опоре B.
  plane: Силы в плоскости {symbol} (ось {symbol} направлена вниз)
  bending: Изгибающий момент {symbol}, {unit}
  worst_plane: Силы неопределённого направления (*)
  worst_bending: Изгибающий момент от них по модулю, {unit}
  resultant: Суммарный изгибающий момент M, {unit}
  torque: Крутящий момент T, {unit}

terms:
  shaft diameters: диаметры вала
  tolerated difference of torque or speed between the parts of the shaft: допускаемое расхождение момента или частоты вращения между деталями вала
  permissible torsion stress: допускаемое напряжение кручения
  coefficient of the shaft end's diameter: коэффициент для диаметра конца вала
  least diameter of the shaft end: наименьший диаметр конца вала
  diameter of the shaft end: диаметр конца вала
  next standard diameter of a shaft end: ближайший больший стандартный диаметр конца вала
  length of the shaft end: длина конца вала
  standard length of a long shaft end: стандартная длина длинного конца вала
  standard length of a short shaft end: стандартная длина короткого конца вала
  diameter under the seal: диаметр под уплотнение
  diameter under the bearings: диаметр под подшипники
  diameter under the gear: диаметр под колесо
  loads: нагрузки
  loads on the shaft: нагрузки на вал
  tangential force of the gear: окружная сила в зацеплении
  radial force of the gear: радиальная сила в зацеплении
  axial force of the gear: осевая сила в зацеплении
  support that the axial force points to: опора, к которой направлена осевая сила
  pitch diameter of the gear: делительный диаметр зубчатого колеса
  couple of the axial force: момент от осевой силы
  what sits on the shaft end: деталь на конце вала
  pulley: шкив
  sprocket: звёздочка
  the shaft carries a coupling: на валу установлена муфта
  the force on the shaft end may be a belt's or a chain's: консольная сила может быть силой от ремня или цепи
  coefficient of the coupling's force: коэффициент консольной силы от муфты
  force on the shaft end: консольная сила
  distance from support A to the gear: расстояние от опоры A до колеса
  distance from the gear to support B: расстояние от колеса до опоры B
  distance from support B to the coupling: расстояние от опоры B до муфты
  distance between the supports: расстояние между опорами
  plane of the coupling's force: плоскость действия силы от муфты
  radial: плоскость радиальной силы
  tangential: плоскость окружной силы
  worst-case: наиболее неблагоприятная
  none: отсутствует
  the coupling's force opposes the gear's: сила от муфты направлена против силы в зацеплении
  some force is taken in its worst direction: одна из сил принята в наиболее неблагоприятном направлении
  resultant axial force towards B: суммарная осевая сила в сторону опоры B
  support that takes the axial force: опора, воспринимающая осевую силу
  reaction at A in the x plane: реакция опоры A в плоскости x
  reactions and moments: реакции опор и моменты
  reaction at A in the y plane: реакция опоры A в плоскости y
  reaction at B in the x plane: реакция опоры B в плоскости x
  reaction at B in the y plane: реакция опоры B в плоскости y
  bending moment at support A in the x plane: изгибающий момент на опоре A в плоскости x
  bending moment at support A in the y plane: изгибающий момент на опоре A в плоскости y
  bending moment in the x plane just before the gear: изгибающий момент в плоскости x слева от колеса
  bending moment in the y plane just before the gear: изгибающий момент в плоскости y слева от колеса
  bending moment at support B in the x plane: изгибающий момент на опоре B в плоскости x
  bending moment at support B in the y plane: изгибающий момент на опоре B в плоскости y
  reaction at A to the forces of known direction: реакция опоры A от сил известного направления
  reaction at B to the forces of known direction: реакция опоры B от сил известного направления
  reaction at A to the forces of unknown direction: реакция опоры A от сил неопределённого направления
  reaction at B to the forces of unknown direction: реакция опоры B от сил неопределённого направления
  reaction at support A: суммарная реакция опоры A
  reaction at support B: суммарная реакция опоры B
  bending moment in the y plane just after the gear: изгибающий момент в плоскости y справа от колеса
  bending moment at the gear from the coupling's force: изгибающий момент под колесом от силы муфты
  bending moment at the gear: изгибающий момент под колесом
  bending moment at support A from the forces of unknown direction: изгибающий момент на опоре A от сил неопределённого направления
  bending moment at support B from the forces of unknown direction: изгибающий момент на опоре B от сил неопределённого направления
  bending moment at support A: изгибающий момент на опоре A
  bending moment at support B: изгибающий момент на опоре B
  sections of the shaft: сечения вала
  weakest section: опасное сечение
  section with the least fatigue safety factor: сечение с наименьшим запасом сопротивления усталости
  the shaft end is thick enough for its torque: диаметр конца вала достаточен по вращающему моменту
  the permissible torsion stress is in the usual range: допускаемое напряжение кручения находится в обычных пределах
  the coefficient of the shaft end is in the usual range: коэффициент для диаметра конца вала находится в обычных пределах
  the shaft end has a standard diameter: диаметр конца вала соответствует стандарту
  the shaft end has a standard length: длина конца вала соответствует стандарту
  the diameters rise from the end to the gear: диаметры ступеней возрастают от конца вала к колесу
  the bearing seat is a multiple of 5 mm: диаметр под подшипник кратен 5 мм
  the loads are given as a list or in the short form, not both: нагрузки заданы либо списком, либо в краткой форме
  the torque that enters the shaft leaves it: подводимый к валу момент равен снимаемому
  the reactions balance the loads: реакции опор уравновешивают нагрузки
  Too great for a slip in the usual coupling's force, and usual for a belt or a chain.: Для ошибки в обычной силе от муфты значение слишком велико, а для ремня или цепи обычно.
  ? "A beam on the supports A and B. Its loads are the list load, or the short form: one gear at l_A and l_B from the supports, with F_t along x and F_r along y, and a pull at l_overhung beyond B, in its overhung_plane. Left is the side of A, and an x moment is in the plane of the x forces. Stiffness, critical speed, distributed loads and a third support are not covered."
  : "Балка на опорах A и B. Нагрузки задаются списком load или кратко: одно колесо на расстояниях l_A и l_B от опор, с F_t вдоль x и F_r вдоль y, и консольная сила на расстоянии l_overhung за опорой B, в плоскости overhung_plane. Слева — сторона опоры A; момент с индексом x действует в плоскости сил вдоль x. Жёсткость, критическая частота, распределённые нагрузки и третья опора не рассматриваются."
  ? State a pulley or a sprocket, so that its pull is not held to a coupling's.
  : Укажите шкив или звёздочку, чтобы их сила не сверялась с формулой для муфты.
