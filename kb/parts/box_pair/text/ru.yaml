fixes:
  box_wider_face: Увеличьте ширину венца.
  box_other_module: Примите другой модуль.

terms:
  gear pair of a speed gearbox: зубчатая передача коробки скоростей
  torque on the pinion: вращающий момент на шестерне
  tooth strength: прочность зубьев
  speed of the pinion: частота вращения шестерни
  teeth of the pinion: число зубьев шестерни
  teeth of the wheel: число зубьев колеса
  ratio of the teeth: отношение чисел зубьев
  kind of teeth: тип передачи
  spur: прямозубая
  helical: косозубая
  steel: сталь
  heat treatment: термообработка
  normalized: нормализация
  improved: улучшение
  through-hardened: объёмная закалка
  surface-hardened: поверхностная закалка
  carburized: цементация
  nitrided: азотирование
  hardness: твёрдость
  hardness of the core: твёрдость сердцевины
  endurance limit in bending: предел выносливости при изгибе
  factor for reversed load: коэффициент реверсивности нагрузки
  life factor for bending: коэффициент долговечности при изгибе
  safety factor for bending: коэффициент запаса прочности при изгибе
  permissible bending stress: допускаемое напряжение изгиба
  permissible contact stress: допускаемое контактное напряжение
  accuracy grade: степень точности
  place of the gear on its shaft: расположение колеса на валу
  near-support: у опоры
  between-supports: между опорами
  overhung: консольное
  face load factor of the narrowest gears: коэффициент концентрации нагрузки для самых узких колёс
  face load factor of the widest gears: коэффициент концентрации нагрузки для самых широких колёс
  dynamic factor for bending: коэффициент динамической нагрузки при изгибе
  dynamic factor for contact: коэффициент динамической нагрузки при расчёте на контактную прочность
  face load factor for bending: коэффициент неравномерности нагрузки по ширине венца при изгибе
  face load factor for contact: коэффициент неравномерности нагрузки по ширине венца при расчёте на контактную прочность
  tooth form factor: коэффициент формы зуба
  face width in modules: коэффициент ширины венца по модулю
  least module: минимальный модуль
  module: модуль
  next standard module: ближайший больший стандартный модуль
  face width: ширина венца
  centre distance: межосевое расстояние
  pitch-line speed: окружная скорость
  greatest speed for the grade: наибольшая скорость для данной степени точности
  load factor for contact: коэффициент нагрузки при расчёте на контактную прочность
  bending stress: напряжение изгиба
  contact stress: контактное напряжение
  bending strength of the teeth: прочность зубьев при изгибе
  contact strength of the teeth: контактная прочность зубьев
  the module is a standard one: модуль соответствует стандарту
  the face is 6 to 10 modules wide: ширина венца составляет от 6 до 10 модулей
  the safety factor for bending is enough: коэффициент запаса прочности при изгибе достаточен
  the safety factor for bending is no greater than usual: коэффициент запаса прочности при изгибе не выше обычного
  the accuracy grade suits the speed: степень точности соответствует окружной скорости
  ? "The figures T and z are the pinion's. State K_Fbeta: the source's face widths are unreadable, so it is only held to a range. The method gives no sigma_HP. The contact formula, a_w, v and Y_F are for unshifted spur gears; state the last three for helical ones."
  : "Величины T и z относятся к шестерне. Укажите K_Fbeta: ширины венцов в источнике неразборчивы, поэтому он сверяется только с диапазоном. Методика не даёт sigma_HP. Формула контактного напряжения, a_w, v и Y_F — для прямозубых колёс без смещения; для косозубых укажите последние три величины."
