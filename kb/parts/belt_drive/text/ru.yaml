fixes:
  more_belts: Увеличьте число ремней или рёбер.
  wider_belt: Примите более широкий ремень.
  longer_belt: Примите более длинный ремень.

drawings:
  belt_layout: Схема ремённой передачи в масштабе

terms:
  belt drive: ремённая передача
  power on the driving shaft: мощность на ведущем валу
  speed of the driving shaft: частота вращения ведущего вала
  speed of the driven shaft: частота вращения ведомого вала
  angular speed of the driving shaft: угловая скорость ведущего вала
  torque on the driving shaft: момент на ведущем валу
  torque on the driven shaft: момент на ведомом валу
  kind of belt: тип ремня
  belt and pulleys: ремень и шкивы
  flat-belt: плоский ремень
  poly-v-belt: поликлиновой ремень
  toothed-belt: зубчатый ремень
  section of the V-belt: сечение клинового ремня
  height or thickness of the belt: высота или толщина ремня
  pitch width of the belt: расчётная ширина ремня
  area of the belt's section: площадь сечения ремня
  mass of a metre: масса одного метра
  least pulley for this section: наименьший диаметр шкива для этого сечения
  shortest belt of this section: наименьшая длина ремня этого сечения
  longest belt of this section: наибольшая длина ремня этого сечения
  teeth of the driving pulley: число зубьев ведущего шкива
  teeth that the ratio asks for: число зубьев по передаточному числу
  teeth of the driven pulley: число зубьев ведомого шкива
  first guess of the driving pulley: предварительный диаметр ведущего шкива
  diameter of the driving pulley: диаметр ведущего шкива
  slip of the belt: коэффициент скольжения ремня
  diameter that the ratio asks for: диаметр по передаточному числу
  diameter of the driven pulley: диаметр ведомого шкива
  length and centre distance: длина и межосевое расстояние
  greatest centre distance: наибольшее межосевое расстояние
  length at the first guess: расчётная длина ремня
  belt's teeth at the first guess: расчётное число зубьев ремня
  teeth of the belt: число зубьев ремня
  length of the belt: длина ремня
  wrap of the smaller pulley: угол обхвата меньшего шкива
  least wrap: наименьший угол обхвата
  teeth in mesh: число зубьев в зацеплении
  permissible speed: допускаемая скорость
  speed of the running belt: скорость ремня
  runs of the belt in a second: частота пробегов ремня
  permissible runs in a second: допускаемая частота пробегов
  duty factor: коэффициент режима работы
  traction: тяговая способность
  design power: расчётная мощность
  wrap factor: коэффициент угла обхвата
  factor for the belt's length: коэффициент длины ремня
  factor for the number of belts or of teeth in mesh: коэффициент числа ремней или зубьев в зацеплении
  ratio factor: коэффициент передаточного числа
  factor for the belt's speed: коэффициент скорости ремня
  factor for the incline: коэффициент наклона передачи
  factor for the pulley's diameter: коэффициент диаметра шкива
  factor for uneven load on the cords: коэффициент неравномерности нагрузки между кордшнурами
  factor for idlers: коэффициент, учитывающий натяжные ролики
  factor for the belt's width: коэффициент ширины ремня
  rated power of one belt or of ten ribs: номинальная мощность одного ремня или десяти рёбер
  permissible power of one belt or of ten ribs: допускаемая мощность одного ремня или десяти рёбер
  rated useful stress: приведённое полезное напряжение
  permissible useful stress: допускаемое полезное напряжение
  rated force on a millimetre of width: приведённая удельная окружная сила
  mass of a metre of belt 1 mm wide, in kg: масса метра ремня шириной 1 мм, кг
  permissible force on a millimetre of width: допускаемая удельная окружная сила
  least number of belts or ribs: требуемое число ремней или рёбер
  number of belts, ribs or plies: число ремней, рёбер или прокладок
  first guess of the width: предварительная ширина
  least width of the belt: требуемая ширина ремня
  width of the belt: ширина ремня
  belts side by side: число параллельных ремней
  tension and load on the shafts: натяжение и нагрузка на валы
  stress of the first tension: напряжение от предварительного натяжения
  first tension of one belt: сила предварительного натяжения одного ремня
  tension of the tight side: натяжение ведущей ветви
  tension of the slack side: натяжение ведомой ветви
  factor of the load on the shafts: коэффициент нагрузки вала
  load on the shafts: нагрузка на валы
  pitch of the grooves: шаг канавок
  distance from the outer groove to the edge: расстояние от крайней канавки до торца
  width of the pulleys: ширина шкивов
  modulus of the belt in bending: модуль упругости ремня при изгибе
  strength and life of the belt: прочность и долговечность ремня
  density of the belt: плотность ремня
  stress of the tight side: напряжение растяжения в ведущей ветви
  centrifugal stress: напряжение от центробежных сил
  greatest stress in the belt: наибольшее напряжение в ремне
  permissible stress in the belt: допускаемое напряжение в ремне
  endurance limit of the belt: предел выносливости ремня
  base number of cycles: базовое число циклов
  life factor for the ratio: коэффициент влияния передаточного числа на ресурс
  life factor for a varying load: коэффициент влияния переменной нагрузки на ресурс
  life of the belt: ресурс ремня
  the drive has such an element in this place: на этом месте в приводе стоит такой элемент
  the actual ratio is near the required one: фактическое передаточное число близко к требуемому
  the smaller pulley is large enough for the section: диаметр меньшего шкива достаточен для сечения
  the pulleys clear each other: шкивы не задевают друг друга
  the centre distance is no shorter than is advised: межосевое расстояние не меньше рекомендуемого
  the belt has a preferred length for its section: длина ремня взята из основного ряда для его сечения
  the belt wraps enough of the smaller pulley: угол обхвата меньшего шкива достаточен
  at least six teeth are in mesh: в зацеплении не менее шести зубьев
  the belt is not too fast: скорость ремня не выше допускаемой
  the belt is not bent too often: частота пробегов ремня не выше допускаемой
  there are enough belts or ribs: число ремней или рёбер достаточно
  the belt is wide enough: ширина ремня достаточна
  there are no more than six belts: ремней не больше шести
  strength of the belt: прочность ремня
  the belt lasts long enough: ресурс ремня достаточен
  The belt is too short for these pulleys.: Ремень слишком короток для этих шкивов.
  belt drive that pulls on it: ремённая передача, нагружающая вал
  Belts and chains, as course manuals and published projects have them: Ремённые и цепные передачи по методическим указаниям и опубликованным проектам
  Belts and chains, as public course programs have them: Ремённые и цепные передачи по общедоступным учебным программам
  Machine-design textbooks: Учебники по деталям машин
  Toothed belts after ОСТ 38 05114-76, as a published project has them: Зубчатые ремни по ОСТ 38 05114-76 в изложении опубликованного проекта
  V-belts of normal sections: Клиновые ремни нормальных сечений
  Preferred lengths of V-belts: Основной ряд длин клиновых ремней
  Wrap factor of V-belts: Коэффициент угла обхвата клиновых ремней
  ГОСТ 1284.1-89, as a public course program has it: ГОСТ 1284.1-89 по общедоступной учебной программе
  ГОСТ 1284.1-89, as a course manual has it: ГОСТ 1284.1-89 по одним методическим указаниям
  ГОСТ 1284.1-89, as course manuals have it: ГОСТ 1284.1-89 по методическим указаниям
  Public course programs, as transcribed: Общедоступные учебные программы
  belt drive and a gear stage: ремённая передача и зубчатая ступень
  ? State the load or the place in a drive, d1, d2, L or a, and C_p, which may be above or below 1. A V-belt needs section (the Cyrillic В is C) and z; a poly-V belt P0, C_L and z; a flat belt b, and h with k0 or z with w0; a toothed belt m, z1, z2, z_belt, w0, q_b and b. No table gives P0, C_L or w0, so without P0 a V-belt is rated by its useful stress. Narrow sections, crossed belts and idlers are not covered.
  : Укажите нагрузку или место в приводе, d1, d2, L или a и C_p (он может быть больше или меньше 1). Клиновому ремню нужны section (русское В — это C) и z; поликлиновому — P0, C_L и z; плоскому — b, а также h и k0 или z и w0; зубчатому — m, z1, z2, z_belt, w0, q_b и b. Таблиц для P0, C_L и w0 нет, поэтому без P0 клиновой ремень рассчитывается по полезному напряжению. Узкие сечения, перекрёстные передачи и натяжные ролики не рассматриваются.
