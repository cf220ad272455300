fixes:
  more_belts: Збільште кількість пасів або ребер.
  wider_belt: Візьміть ширший пас.
  longer_belt: Візьміть довший пас.

drawings:
  belt_layout: Схема пасової передачі в масштабі

terms:
  belt drive: пасова передача
  power on the driving shaft: потужність на ведучому валу
  speed of the driving shaft: частота обертання ведучого вала
  speed of the driven shaft: частота обертання веденого вала
  angular speed of the driving shaft: кутова швидкість ведучого вала
  torque on the driving shaft: момент на ведучому валу
  torque on the driven shaft: момент на веденому валу
  kind of belt: тип паса
  belt and pulleys: пас і шківи
  flat-belt: плоский пас
  poly-v-belt: поліклиновий пас
  toothed-belt: зубчастий пас
  section of the V-belt: переріз клинового паса
  height or thickness of the belt: висота або товщина паса
  pitch width of the belt: розрахункова ширина паса
  area of the belt's section: площа перерізу паса
  mass of a metre: маса одного метра
  least pulley for this section: найменший діаметр шківа для цього перерізу
  shortest belt of this section: найменша довжина паса цього перерізу
  longest belt of this section: найбільша довжина паса цього перерізу
  teeth of the driving pulley: число зубців ведучого шківа
  teeth that the ratio asks for: число зубців за передаточним числом
  teeth of the driven pulley: число зубців веденого шківа
  first guess of the driving pulley: попередній діаметр ведучого шківа
  diameter of the driving pulley: діаметр ведучого шківа
  slip of the belt: коефіцієнт ковзання паса
  diameter that the ratio asks for: діаметр за передаточним числом
  diameter of the driven pulley: діаметр веденого шківа
  length and centre distance: довжина і міжосьова відстань
  greatest centre distance: найбільша міжосьова відстань
  length at the first guess: розрахункова довжина паса
  belt's teeth at the first guess: розрахункове число зубців паса
  teeth of the belt: число зубців паса
  length of the belt: довжина паса
  wrap of the smaller pulley: кут обхвату меншого шківа
  least wrap: найменший кут обхвату
  teeth in mesh: число зубців у зачепленні
  permissible speed: допустима швидкість
  speed of the running belt: швидкість паса
  runs of the belt in a second: частота пробігів паса
  permissible runs in a second: допустима частота пробігів
  duty factor: коефіцієнт режиму роботи
  traction: тягова здатність
  design power: розрахункова потужність
  wrap factor: коефіцієнт кута обхвату
  factor for the belt's length: коефіцієнт довжини паса
  factor for the number of belts or of teeth in mesh: коефіцієнт кількості пасів або зубців у зачепленні
  ratio factor: коефіцієнт передаточного числа
  factor for the belt's speed: коефіцієнт швидкості паса
  factor for the incline: коефіцієнт нахилу передачі
  factor for the pulley's diameter: коефіцієнт діаметра шківа
  factor for uneven load on the cords: коефіцієнт нерівномірності навантаження між кордшнурами
  factor for idlers: коефіцієнт, що враховує натяжні ролики
  factor for the belt's width: коефіцієнт ширини паса
  rated power of one belt or of ten ribs: номінальна потужність одного паса або десяти ребер
  permissible power of one belt or of ten ribs: допустима потужність одного паса або десяти ребер
  rated useful stress: зведене корисне напруження
  permissible useful stress: допустиме корисне напруження
  rated force on a millimetre of width: зведена питома колова сила
  mass of a metre of belt 1 mm wide, in kg: маса метра паса завширшки 1 мм, кг
  permissible force on a millimetre of width: допустима питома колова сила
  least number of belts or ribs: потрібна кількість пасів або ребер
  number of belts, ribs or plies: кількість пасів, ребер або прокладок
  first guess of the width: попередня ширина
  least width of the belt: потрібна ширина паса
  width of the belt: ширина паса
  belts side by side: кількість паралельних пасів
  tension and load on the shafts: натяг і навантаження на вали
  stress of the first tension: напруження від попереднього натягу
  first tension of one belt: сила попереднього натягу одного паса
  tension of the tight side: натяг ведучої вітки
  tension of the slack side: натяг веденої вітки
  factor of the load on the shafts: коефіцієнт навантаження вала
  load on the shafts: навантаження на вали
  pitch of the grooves: крок канавок
  distance from the outer groove to the edge: відстань від крайньої канавки до торця
  width of the pulleys: ширина шківів
  modulus of the belt in bending: модуль пружності паса при згині
  strength and life of the belt: міцність і довговічність паса
  density of the belt: густина паса
  stress of the tight side: напруження розтягу у ведучій вітці
  centrifugal stress: напруження від відцентрових сил
  greatest stress in the belt: найбільше напруження в пасі
  permissible stress in the belt: допустиме напруження в пасі
  endurance limit of the belt: границя витривалості паса
  base number of cycles: базове число циклів
  life factor for the ratio: коефіцієнт впливу передаточного числа на ресурс
  life factor for a varying load: коефіцієнт впливу змінного навантаження на ресурс
  life of the belt: ресурс паса
  the drive has such an element in this place: на цьому місці в приводі стоїть такий елемент
  the actual ratio is near the required one: фактичне передаточне число близьке до потрібного
  the smaller pulley is large enough for the section: діаметр меншого шківа достатній для перерізу
  the pulleys clear each other: шківи не зачіпають один одного
  the centre distance is no shorter than is advised: міжосьова відстань не менша за рекомендовану
  the belt has a preferred length for its section: довжину паса взято з основного ряду для його перерізу
  the belt wraps enough of the smaller pulley: кут обхвату меншого шківа достатній
  at least six teeth are in mesh: у зачепленні не менше шести зубців
  the belt is not too fast: швидкість паса не вища за допустиму
  the belt is not bent too often: частота пробігів паса не вища за допустиму
  there are enough belts or ribs: кількість пасів або ребер достатня
  the belt is wide enough: ширина паса достатня
  there are no more than six belts: пасів не більше шести
  strength of the belt: міцність паса
  the belt lasts long enough: ресурс паса достатній
  The belt is too short for these pulleys.: Пас закороткий для цих шківів.
  belt drive that pulls on it: пасова передача, що навантажує вал
  Belts and chains, as course manuals and published projects have them: Пасові й ланцюгові передачі за методичними вказівками та опублікованими проєктами
  Belts and chains, as public course programs have them: Пасові й ланцюгові передачі за загальнодоступними навчальними програмами
  Machine-design textbooks: Підручники з деталей машин
  Toothed belts after ОСТ 38 05114-76, as a published project has them: Зубчасті паси за ОСТ 38 05114-76 у викладі опублікованого проєкту
  V-belts of normal sections: Клинові паси нормальних перерізів
  Preferred lengths of V-belts: Основний ряд довжин клинових пасів
  Wrap factor of V-belts: Коефіцієнт кута обхвату клинових пасів
  ГОСТ 1284.1-89, as a public course program has it: ГОСТ 1284.1-89 за загальнодоступною навчальною програмою
  ГОСТ 1284.1-89, as a course manual has it: ГОСТ 1284.1-89 за одними методичними вказівками
  ГОСТ 1284.1-89, as course manuals have it: ГОСТ 1284.1-89 за методичними вказівками
  Public course programs, as transcribed: Загальнодоступні навчальні програми
  belt drive and a gear stage: пасова передача і зубчастий ступінь
  ? State the load or the place in a drive, d1, d2, L or a, and C_p, which may be above or below 1. A V-belt needs section (the Cyrillic В is C) and z; a poly-V belt P0, C_L and z; a flat belt b, and h with k0 or z with w0; a toothed belt m, z1, z2, z_belt, w0, q_b and b. No table gives P0, C_L or w0, so without P0 a V-belt is rated by its useful stress. Narrow sections, crossed belts and idlers are not covered.
  : Вкажіть навантаження або місце у приводі, d1, d2, L або a та C_p (він може бути більшим чи меншим за 1). Клиновому пасу потрібні section (кириличне В — це C) і z; поліклиновому — P0, C_L і z; плоскому — b, а також h і k0 або z і w0; зубчастому — m, z1, z2, z_belt, w0, q_b і b. Таблиць для P0, C_L і w0 немає, тому без P0 клиновий пас розраховується за корисним напруженням. Вузькі перерізи, перехресні передачі й натяжні ролики не розглядаються.
