fixes:
  other_bevel_teeth: Примите другие числа зубьев.
  wider_bevel_face: Увеличьте ширину венца.
  larger_bevel_module: Примите больший модуль и соответственно увеличьте ширину венца.
  shifted_bevel_pinion: Увеличьте смещение шестерни.

terms:
  bevel gear stage: коническая зубчатая передача
  form of the teeth: форма зубьев
  circular: с круговым зубом
  ratio of face width to outer cone distance: коэффициент ширины венца по внешнему конусному расстоянию
  factor of the form of bevel teeth for contact: коэффициент вида конических колёс при расчёте на контакт
  factor of the form of bevel teeth for bending: коэффициент вида конических колёс при расчёте на изгиб
  least outer pitch diameter of the wheel: наименьший внешний делительный диаметр колеса
  least outer pitch diameter of the pinion: наименьший внешний делительный диаметр шестерни
  least mean diameter of the pinion: наименьший средний диаметр шестерни
  accepted outer pitch diameter of the wheel: принятый внешний делительный диаметр колеса
  calculated face width: расчётная ширина венца
  outer transverse module: внешний окружной модуль
  mean spiral angle: средний угол наклона зуба
  pitch cone angle of the pinion: угол делительного конуса шестерни
  pitch cone angle of the wheel: угол делительного конуса колеса
  outer pitch diameter of the pinion: внешний делительный диаметр шестерни
  outer pitch diameter of the wheel: внешний делительный диаметр колеса
  outer cone distance: внешнее конусное расстояние
  mean cone distance: среднее конусное расстояние
  mean transverse module: средний окружной модуль
  mean normal module: средний нормальный модуль
  mean pitch diameter of the pinion: средний делительный диаметр шестерни
  mean pitch diameter of the wheel: средний делительный диаметр колеса
  shift coefficient of the pinion: коэффициент смещения шестерни
  shift coefficient of the wheel: коэффициент смещения колеса
  outer addendum of the pinion: внешняя высота головки зуба шестерни
  outer addendum of the wheel: внешняя высота головки зуба колеса
  outer dedendum of the pinion: внешняя высота ножки зуба шестерни
  outer dedendum of the wheel: внешняя высота ножки зуба колеса
  outer depth of the teeth: внешняя высота зуба
  outer tip diameter of the pinion: внешний диаметр вершин зубьев шестерни
  outer tip diameter of the wheel: внешний диаметр вершин зубьев колеса
  outer root diameter of the pinion: внешний диаметр впадин шестерни
  outer root diameter of the wheel: внешний диаметр впадин колеса
  dedendum angle of the pinion: угол ножки зуба шестерни
  dedendum angle of the wheel: угол ножки зуба колеса
  addendum angle of the pinion: угол головки зуба шестерни
  addendum angle of the wheel: угол головки зуба колеса
  tip cone angle of the pinion: угол конуса вершин шестерни
  tip cone angle of the wheel: угол конуса вершин колеса
  root cone angle of the pinion: угол конуса впадин шестерни
  root cone angle of the wheel: угол конуса впадин колеса
  equivalent number of teeth of the pinion: эквивалентное число зубьев шестерни
  equivalent number of teeth of the wheel: эквивалентное число зубьев колеса
  hand of the pinion's spiral: направление линии зуба шестерни
  turning of the pinion as seen from its apex: вращение шестерни, если смотреть с вершины конуса
  clockwise: по часовой стрелке
  anticlockwise: против часовой стрелки
  whether the spiral pushes the pinion out of the mesh: выталкивает ли наклон зуба шестерню из зацепления
  factor of the radial force: коэффициент радиальной силы
  factor of the axial force: коэффициент осевой силы
  radial force on the pinion: радиальная сила на шестерне
  axial force on the pinion: осевая сила на шестерне
  radial force on the wheel: радиальная сила на колесе
  axial force on the wheel: осевая сила на колесе
  the drive has a bevel stage in this place: на этом месте в приводе стоит коническая передача
  the face is no wider than 0.3 of the cone distance: ширина венца не больше 0,3 конусного расстояния
  the pinion's teeth are not undercut: зубья шестерни не подрезаны
  the axial force pushes the pinion out of the mesh: осевая сила выталкивает шестерню из зацепления
  A course project confirms the formula for two soft gears, and the other two are unconfirmed.: Формула для двух колёс до 350 HB подтверждена курсовым проектом, две другие не подтверждены.
  A course project confirms 99, and 86 is unconfirmed.: Значение 99 подтверждено курсовым проектом, 86 не подтверждено.
  The module need not be standard, and is then written to two decimals.: Модуль может быть нестандартным, и тогда его пишут с двумя знаками после запятой.
  At 35° the books write 2·cos β as 1.64.: При 35° в учебниках вместо 2·cos β пишут 1,64.
  For circular teeth the angle depends on the cutter, and a stated one is taken as given.: У круговых зубьев угол зависит от зуборезной головки, и указанное значение принимается как заданное.
  Straight bevel teeth are read as spur teeth of the next coarser grade.: Для прямозубых конических колёс берут значение цилиндрических на одну степень точности грубее.
  The books' charts and tables for shifted teeth are not shipped, and lie about this near the formula.: Графиков и таблиц для зубьев со смещением в программе нет; они отличаются от формулы примерно в этих пределах.
  the mean normal module is the one that is chosen: выбирается средний нормальный модуль
  Circular teeth may be cut to a standard mean normal module, from which the outer one follows.: Круговые зубья могут нарезаться со стандартным средним нормальным модулем, из которого следует внешний.
  ? Straight or circular teeth, on shafts at a right angle. State the duty and the steels as for gear_stage; z1, z2, b and one of m_e, d_e2 and m_n; and x1, whose opposite the wheel has. With neither hand nor rotation, the forces of both senses are accepted. The load factors are read from the tables of cylindrical gears. Tooth thicknesses, blanks and peak loads have no rules.
  : Прямые или круговые зубья, межосевой угол 90°. Укажите нагрузку и стали, как для gear_stage; z1, z2, b и одно из m_e, d_e2 и m_n; x1 (у колеса смещение обратное). Без hand и rotation принимаются силы для обоих направлений. Коэффициенты нагрузки берутся из таблиц для цилиндрических колёс. Для толщин зубьев, заготовок и пиковых нагрузок правил нет.
