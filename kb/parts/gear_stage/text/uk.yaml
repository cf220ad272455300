fixes:
  other_teeth: Прийміть інші числа зубців.
  wider_face: Збільште ширину вінця.
  other_module: Прийміть інший модуль і відповідні йому числа зубців.
  other_centre_distance: Прийміть іншу міжосьову відстань і відповідні їй числа зубців.
  harder_steel1: Виберіть для шестірні твердішу сталь.
  harder_steel2: Виберіть для колеса твердішу сталь.
  harder_steels: Виберіть для обох коліс твердіші сталі.
  other_hardness1: Призначте шестірні твердість, досяжну для її сталі.
  other_hardness2: Призначте колесу твердість, досяжну для його сталі.
  other_surface_hardness1: Призначте шестірні твердість поверхні, досяжну для її сталі.
  other_surface_hardness2: Призначте колесу твердість поверхні, досяжну для його сталі.
  other_steel1: Виберіть для шестірні іншу сталь.
  other_steel2: Виберіть для колеса іншу сталь.
  finer_grade: Призначте вищий ступінь точності.

terms:
  load of the finite-element run: навантаження в розрахунку методом скінченних елементів
  peak stress of the pinion by finite elements: найбільше напруження в шестірні за МСЕ
  peak stress of the wheel by finite elements: найбільше напруження в колесі за МСЕ
  greatest load factor that the run may include: найбільший коефіцієнт навантаження, можливий у цьому розрахунку
  the finite-element run is loaded with the mesh force: у розрахунку за МСЕ прикладено силу в зачепленні
  the finite-element stress of the pinion is near the nominal one: напруження в шестірні за МСЕ близьке до номінального
  the finite-element stress of the wheel is near the nominal one: напруження в колесі за МСЕ близьке до номінального
  cylindrical gear stage: циліндрична зубчаста передача
  duty: умови роботи
  required ratio: потрібне передатне число
  speed of the wheel: частота обертання колеса
  angular speed of the pinion: кутова швидкість шестірні
  angular speed of the wheel: кутова швидкість колеса
  torque on the wheel: обертальний момент на колесі
  service life in years: строк служби в роках
  share of the year in use: коефіцієнт річного використання
  number of shifts a day: кількість змін на добу
  working days a year: кількість робочих днів на рік
  hours a shift: тривалість зміни
  share of the day in use: коефіцієнт добового використання
  service life: ресурс передачі
  number of load cycles of the pinion: число циклів навантаження шестірні
  number of load cycles of the wheel: число циклів навантаження колеса
  equivalence factor for contact: коефіцієнт еквівалентності за контактними напруженнями
  equivalence factor for bending: коефіцієнт еквівалентності за напруженнями згину
  equivalent number of contact cycles of the pinion: еквівалентне число циклів контактних напружень шестірні
  equivalent number of contact cycles of the wheel: еквівалентне число циклів контактних напружень колеса
  equivalent number of bending cycles of the pinion: еквівалентне число циклів напружень згину шестірні
  equivalent number of bending cycles of the wheel: еквівалентне число циклів напружень згину колеса
  the drive that it is part of: привод, до якого входить передача
  its number among the drive's elements: номер передачі серед елементів привода
  the stage whose wheel is on the pinion's shaft: ступінь, колесо якого встановлено на валу шестірні
  the other stage of a coaxial reducer: другий ступінь співвісного редуктора
  steel of the pinion: сталь шестірні
  materials: матеріали
  steel of the wheel: сталь колеса
  heat treatment of the pinion: термообробка шестірні
  heat treatment of the wheel: термообробка колеса
  Brinell hardness of the pinion: твердість шестірні за Брінеллем
  Brinell hardness of the wheel: твердість колеса за Брінеллем
  Rockwell hardness of the pinion: твердість шестірні за Роквеллом
  Rockwell hardness of the wheel: твердість колеса за Роквеллом
  the pinion is of 350 HB or less: твердість шестірні не перевищує 350 HB
  the wheel is of 350 HB or less: твердість колеса не перевищує 350 HB
  hardness class of the pair: група твердості пари
  soft: до 350 HB
  hard: понад 350 HB
  surface hardness of the pinion: твердість поверхні зубців шестірні
  surface hardness of the wheel: твердість поверхні зубців колеса
  least hardness of the steel of the pinion: найменша твердість сталі шестірні
  least hardness of the steel of the wheel: найменша твердість сталі колеса
  greatest hardness of the steel of the pinion: найбільша твердість сталі шестірні
  greatest hardness of the steel of the wheel: найбільша твердість сталі колеса
  least surface hardness of the steel of the pinion: найменша твердість поверхні для сталі шестірні
  least surface hardness of the steel of the wheel: найменша твердість поверхні для сталі колеса
  greatest surface hardness of the steel of the pinion: найбільша твердість поверхні для сталі шестірні
  greatest surface hardness of the steel of the wheel: найбільша твердість поверхні для сталі колеса
  contact safety factor of both gears: коефіцієнт запасу контактної міцності обох коліс
  permissible stresses: допустимі напруження
  contact safety factor of the pinion: коефіцієнт запасу контактної міцності шестірні
  contact safety factor of the wheel: коефіцієнт запасу контактної міцності колеса
  bending safety factor of both gears: коефіцієнт запасу міцності обох коліс при згині
  bending safety factor of the pinion: коефіцієнт запасу міцності шестірні при згині
  bending safety factor of the wheel: коефіцієнт запасу міцності колеса при згині
  contact endurance limit of the pinion: границя контактної витривалості шестірні
  contact endurance limit of the wheel: границя контактної витривалості колеса
  base number of cycles of the pinion: базове число циклів шестірні
  base number of cycles of the wheel: базове число циклів колеса
  contact life factor of the pinion: коефіцієнт довговічності шестірні за контактними напруженнями
  contact life factor of the wheel: коефіцієнт довговічності колеса за контактними напруженнями
  roughness factor for contact: коефіцієнт впливу шорсткості спряжених поверхонь
  speed factor for contact: коефіцієнт впливу колової швидкості
  permissible contact stress of the pinion: допустиме контактне напруження шестірні
  permissible contact stress of the wheel: допустиме контактне напруження колеса
  bending endurance limit of the pinion: границя витривалості зубців шестірні при згині
  bending endurance limit of the wheel: границя витривалості зубців колеса при згині
  roughness factor: коефіцієнт впливу шорсткості перехідної поверхні
  blank factor: коефіцієнт способу виготовлення заготовки
  reversing-load factor: коефіцієнт впливу двобічного прикладання навантаження
  bending life factor of the pinion: коефіцієнт довговічності шестірні при згині
  bending life factor of the wheel: коефіцієнт довговічності колеса при згині
  permissible bending stress of the pinion: допустиме напруження згину шестірні
  permissible bending stress of the wheel: допустиме напруження згину колеса
  coefficient of the first guess of the centre distance: коефіцієнт для попередньої міжосьової відстані
  sizing: проєктний розрахунок
  first guess of the centre distance: попередня міжосьова відстань
  diameter coefficient: допоміжний коефіцієнт для діаметра
  least diameter of the pinion: найменший діаметр шестірні
  first guess of the pinion's teeth: попереднє число зубців шестірні
  centre-distance coefficient: допоміжний коефіцієнт для міжосьової відстані
  first guess of the contact load factor: попередній коефіцієнт навантаження
  first guess of the face load factor: попередній коефіцієнт нерівномірності навантаження по ширині вінця
  kind of supports: вид розташування відносно опор
  symmetric: симетричне
  asymmetric: несиметричне
  ratio of face width to centre distance: коефіцієнт ширини вінця за міжосьовою відстанню
  least centre distance: розрахункова міжосьова відстань
  next standard centre distance: найближча більша стандартна міжосьова відстань
  next preferred size for the centre distance: найближчий більший нормальний розмір для міжосьової відстані
  face width of the pinion: ширина вінця шестірні
  module coefficient: допоміжний коефіцієнт для модуля
  greatest module: максимальний модуль
  next module of the first row: найближчий більший модуль першого ряду
  first guess of the helix angle: попередній кут нахилу зубців
  the teeth are standard unshifted external ones: зубці стандартні, зовнішні, без зміщення
  contact ratio to be checked: коефіцієнт перекриття, який перевіряють
  blank diameter of the pinion: діаметр заготовки шестірні
  blanks: заготовки
  web thickness of the wheel's blank: товщина диска заготовки колеса
  rim thickness of the wheel's blank: товщина обода заготовки колеса
  greatest blank diameter for the pinion's steel: граничний діаметр заготовки для сталі шестірні
  greatest blank thickness for the wheel's steel: гранична товщина заготовки для сталі колеса
  forces: сили в зачепленні
  greatest speed for the accuracy grade: найбільша колова швидкість для ступеня точності
  scheme of supports: номер схеми передачі
  contact strength: контактна міцність
  place of the gears between their supports: розташування коліс відносно опор
  overhung-ball: консольне на кулькових підшипниках
  overhung-roller: консольне на роликових підшипниках
  ratio of face width to pinion diameter: коефіцієнт ширини вінця за діаметром шестірні
  application factor: коефіцієнт зовнішнього динамічного навантаження
  running-in factor: коефіцієнт припрацювання
  transverse load factor before running in: коефіцієнт розподілу навантаження між зубцями до припрацювання
  face load factor before running in: коефіцієнт нерівномірності навантаження по ширині вінця до припрацювання
  transverse load factor for contact: коефіцієнт розподілу навантаження між зубцями в розрахунку на контактну міцність
  elasticity factor: коефіцієнт механічних властивостей матеріалів
  zone factor: коефіцієнт форми спряжених поверхонь зубців
  contact ratio factor: коефіцієнт сумарної довжини контактних ліній
  contact stress coefficient: коефіцієнт у формулі контактного напруження
  contact stress coefficient for the tangential force: коефіцієнт у формулі контактного напруження за коловою силою
  contact overload: перевантаження за контактними напруженнями
  tolerated overload: допустиме перевантаження
  greatest economical underload: допустиме недовантаження
  transverse load factor for bending: коефіцієнт розподілу навантаження між зубцями при згині
  bending strength: міцність на згин
  load factor for bending: коефіцієнт навантаження при згині
  tooth form factor of the pinion: коефіцієнт форми зубця шестірні
  tooth form factor of the wheel: коефіцієнт форми зубця колеса
  helix factor: коефіцієнт нахилу зубців
  contact ratio factor for bending: коефіцієнт, що враховує перекриття зубців
  bending stress of the pinion: напруження згину в зубцях шестірні
  bending stress of the wheel: напруження згину в зубцях колеса
  ratio of the peak torque to the rated one: відношення пікового моменту до номінального
  peak load: пікове навантаження
  yield strength of the wheel's steel: границя текучості сталі колеса
  peak contact stress: контактне напруження за пікового навантаження
  permissible peak contact stress: допустиме контактне напруження за пікового навантаження
  peak bending stress of the pinion: напруження згину шестірні за пікового навантаження
  peak bending stress of the wheel: напруження згину колеса за пікового навантаження
  permissible peak bending stress of the pinion: допустиме напруження згину шестірні за пікового навантаження
  permissible peak bending stress of the wheel: допустиме напруження згину колеса за пікового навантаження
  pinion torque that contact strength allows: момент на шестірні, допустимий за контактною міцністю
  rating: навантажувальна здатність
  pinion torque that the bending strength of the pinion allows: момент на шестірні, допустимий за міцністю зубців шестірні на згин
  pinion torque that the bending strength of the wheel allows: момент на шестірні, допустимий за міцністю зубців колеса на згин
  pinion torque that contact strength under the peak load allows: момент на шестірні, допустимий за контактною міцністю під піковим навантаженням
  pinion torque that the pinion's bending under the peak load allows: момент на шестірні, допустимий за міцністю зубців шестірні на згин під піковим навантаженням
  pinion torque that the wheel's bending under the peak load allows: момент на шестірні, допустимий за міцністю зубців колеса на згин під піковим навантаженням
  pinion torque that the peak load allows: момент на шестірні, допустимий за піковим навантаженням
  rated torque of the pinion: допустимий момент на шестірні
  what limits the rated torque: що обмежує допустимий момент
  contact: контактна витривалість
  bending: витривалість при згині
  share of the rated torque in use: ступінь використання допустимого моменту
  the drive has a gear stage in this place: на цьому місці в приводі стоїть зубчаста передача
  both stages of a coaxial reducer have one centre distance: міжосьові відстані обох ступенів співвісного редуктора однакові
  the surface hardness of the pinion is within its steel's range: твердість поверхні шестірні лежить у межах для її сталі
  the surface hardness of the wheel is within its steel's range: твердість поверхні колеса лежить у межах для його сталі
  the hardness of the pinion is within its steel's range: твердість шестірні лежить у межах для її сталі
  the hardness of the wheel is within its steel's range: твердість колеса лежить у межах для його сталі
  the pinion is 20 to 50 HB harder than the wheel: шестірня твердіша за колесо на 20…50 HB
  the centre distance is a standard or preferred size: міжосьову відстань узято зі стандартного ряду або ряду нормальних розмірів
  the centre distance is not below the calculated one: міжосьова відстань не менша за розрахункову
  the face width ratio is in the usual range: коефіцієнт ширини вінця лежить у звичайних межах
  the face width ratio is one of its series: коефіцієнт ширини вінця взято зі стандартного ряду
  the pinion is 2 to 5 mm wider than the wheel: шестірня ширша за колесо на 2…5 мм
  the module is of the preferred first row: модуль узято з першого ряду, якому надають перевагу
  the module is 1.5 mm or more, as power gears need: модуль не менший за 1,5 мм, як потрібно для силових передач
  the module is between the least and the greatest: модуль лежить між мінімальним і максимальним
  the gears mesh at the chosen centre distance: колеса зачіплюються за прийнятої міжосьової відстані
  the shifts add up to what the centre distance needs: сума зміщень відповідає міжосьовій відстані
  the ratio of an internal stage is over 1: передатне число внутрішнього зачеплення більше за 1
  the pinion's blank hardens through: придатність заготовки шестірні за прогартовуваністю
  the wheel's blank hardens through: придатність заготовки колеса за прогартовуваністю
  the stage is not much larger than it need be: недовантаження передачі не перевищує допустимого
  bending strength of the pinion's teeth: міцність зубців шестірні на згин
  bending strength of the wheel's teeth: міцність зубців колеса на згин
  contact strength under the peak load: контактна міцність за пікового навантаження
  bending strength of the pinion's teeth under the peak load: міцність зубців шестірні на згин за пікового навантаження
  bending strength of the wheel's teeth under the peak load: міцність зубців колеса на згин за пікового навантаження
  A stage that states no shift has none.: Якщо зміщення не вказано, передачу вважають виконаною без зміщення.
  The teeth may miss the required ratio by 4 % of it.: Фактичне передатне число може відрізнятися від потрібного на 4 %.
  2920 is 365 days of 8 hours.: 2920 — це 365 днів по 8 годин.
  Chernavsky gives a mean hardness for each size of blank, and no range.: Чернавський наводить середню твердість для кожного розміру заготовки, а не інтервал.
  The line through the two rows of the book's table that are known, at 250 and 300 HB.: "Пряма через два відомі рядки таблиці підручника: для 250 і 300 HB."
  For a method whose own formula is known for soft gears only.: Для методики, власна формула якої відома лише для твердості до 350 HB.
  For a method that takes the smaller one for spur teeth only.: Для методики, у якій менше значення приймають лише для прямозубих передач.
  For a torque in N·mm.: Для моменту в Н·мм.
  The approximate contact ratio knows nothing of shifts or of the rack.: Наближена формула коефіцієнта перекриття не враховує ні зміщень, ні вихідного контуру.
  Where the pinion's diameter is sized from this ratio, it is a choice.: Якщо за цим коефіцієнтом визначають діаметр шестірні, його вибирає автор.
  The standard's formula. The textbooks' table of this factor is not shipped, and gives lower values.: Формула стандарту. Таблиця цього коефіцієнта з підручників до програми не входить і дає менші значення.
  For gears that run in.: Для коліс, що припрацьовуються.
  For a method whose own figure is known for soft gears only.: Для методики, власне значення якої відоме лише для твердості до 350 HB.
  The book keeps K_Falpha, which is below 1 there, out of K_F.: У підручнику коефіцієнт K_Falpha, який там менший за 1, до K_F не входить.
  For a design that gives no permissible peak bending stresses.: Для розрахунку, у якому не вказано допустимих напружень згину за пікового навантаження.
  No overload is tolerated.: Перевантаження не допускається.
  The factor K_Hbeta is often read before the pinion's diameter is known.: Коефіцієнт K_Hbeta часто вибирають, коли діаметр шестірні ще не відомий.
  Beyond the speeds of the course's table, another book's cannot prove a reading wrong.: За межами швидкостей таблиці курсу таблиця іншого підручника не доводить, що значення помилкове.
  "helix factor for contact": "коефіцієнт підвищення контактної міцності косозубої передачі"
  "design force per unit width for contact": "питома розрахункова колова сила при розрахунку на контакт"
  "design force per unit width for bending": "питома розрахункова колова сила при розрахунку на згин"
  Vickers hardness of the pinion: твердість шестерні за Віккерсом
  Vickers hardness of the wheel: твердість колеса за Віккерсом
  core hardness of the pinion: твердість серцевини зубців шестерні
  core hardness of the wheel: твердість серцевини зубців колеса
  greatest contact life factor of the pinion: найбільший коефіцієнт довговічності шестерні за контактом
  greatest contact life factor of the wheel: найбільший коефіцієнт довговічності колеса за контактом
  The least for this treatment. The steel and the process may allow more.: Найменше значення для цієї термообробки. Сталь і технологія можуть допускати більше.
  the teeth of the pinion have no hardened layer: зубці шестерні не мають зміцненого шару
  the teeth of the wheel have no hardened layer: зубці колеса не мають зміцненого шару
  calculation by a standard: розрахунок за стандартом
  tip relief: глибина модифікації головки зубця
  roughness of the flanks: шорсткість бічних поверхонь зубців
  stiffness of one pair of teeth: питома жорсткість пари зубців
  mesh stiffness: середня питома жорсткість зачеплення
  speed of the pinion at resonance: резонансна частота обертання шестерні
  share of a pitch deviation that the pinion runs in: припрацьовувана частка похибки кроку шестерні
  share of a pitch deviation that the wheel runs in: припрацьовувана частка похибки кроку колеса
  greatest running-in allowance of the pinion: найбільша величина припрацювання шестерні
  greatest running-in allowance of the wheel: найбільша величина припрацювання колеса
  running-in allowance for the pitch: зменшення похибки кроку від припрацювання
  transverse load factor of exact teeth: коефіцієнт розподілу навантаження між точними зубцями
  growth of the transverse load factor with the pitch deviation: зростання коефіцієнта розподілу навантаження між зубцями з похибкою кроку
  ratio of face width to tooth depth: відношення ширини вінця до висоти зубця
  exponent of the face load factor for bending: показник степеня коефіцієнта концентрації навантаження при згині
  speed factor for contact of the pinion: коефіцієнт впливу колової швидкості для шестерні
  speed factor for contact of the wheel: коефіцієнт впливу колової швидкості для колеса
  notch sensitivity factor of the pinion: коефіцієнт чутливості шестерні до концентрації напружень
  notch sensitivity factor of the wheel: коефіцієнт чутливості колеса до концентрації напружень
  size factor for bending of the pinion: коефіцієнт розмірів шестерні при згині
  size factor for bending of the wheel: коефіцієнт розмірів колеса при згині
  the bending of the shafts is allowed for: згин валів ураховано
  actual contact safety factor of the pinion: розрахунковий коефіцієнт запасу контактної міцності шестерні
  actual contact safety factor of the wheel: розрахунковий коефіцієнт запасу контактної міцності колеса
  actual bending safety factor of the pinion: розрахунковий коефіцієнт запасу міцності шестерні при згині
  actual bending safety factor of the wheel: розрахунковий коефіцієнт запасу міцності колеса при згині
  factor of the difference of pitches: коефіцієнт впливу різниці кроків зачеплення
  greatest dynamic force per unit width: гранична питома колова динамічна сила
  tooth type factor for contact: коефіцієнт виду передачі в розрахунку на контакт
  tooth type factor for bending: коефіцієнт виду передачі в розрахунку на згин
  dynamic force per unit width for contact: питома колова динамічна сила в розрахунку на контакт
  dynamic force per unit width for bending: питома колова динамічна сила в розрахунку на згин
  tolerance of the tooth trace: допуск на напрямок зубця
  base pitch deviation of the pinion: відхилення кроку зачеплення шестерні
  base pitch deviation of the wheel: відхилення кроку зачеплення колеса
  misalignment from manufacture: відхилення контактних ліній від похибок виготовлення
  misalignment from the bending of shafts and the play of bearings: відхилення контактних ліній від згину валів і зазорів у підшипниках
  effect of the misalignment on the face load factor: вплив перекосу на коефіцієнт концентрації навантаження
  factor of the pinion's twist: коефіцієнт закручування шестерні
  greatest ratio of face width to diameter for the face load formula: найбільше відношення ширини до діаметра для формули концентрації навантаження
  size factor for contact of the pinion: коефіцієнт розмірів шестерні в розрахунку на контакт
  size factor for contact of the wheel: коефіцієнт розмірів колеса в розрахунку на контакт
  factor of the ground fillet of the pinion: коефіцієнт шліфування перехідної поверхні зубців шестерні
  factor of the ground fillet of the wheel: коефіцієнт шліфування перехідної поверхні зубців колеса
  factor of the peened fillet of the pinion: коефіцієнт деформаційного зміцнення перехідної поверхні зубців шестерні
  factor of the peened fillet of the wheel: коефіцієнт деформаційного зміцнення перехідної поверхні зубців колеса
  force per unit width: питома колова сила
  theoretical stiffness of one pair of teeth: теоретична питома жорсткість пари зубців
  reduced mass per unit width: зведена маса на одиницю ширини
  single pitch deviation of the pinion: відхилення кроку шестерні
  single pitch deviation of the wheel: відхилення кроку колеса
  profile form deviation: відхилення форми профілю
  helix slope deviation of the pinion: відхилення нахилу лінії зубця шестерні
  helix slope deviation of the wheel: відхилення нахилу лінії зубця колеса
  base pitch deviation of the pair: відхилення кроку зачеплення пари
  running-in allowance for the profile: зменшення похибки профілю від припрацювання
  tip relief from running in: модифікація головки від припрацювання
  effect of the pitch deviation on the dynamic load: вплив похибки кроку на динамічне навантаження
  effect of the profile deviation on the dynamic load: вплив похибки профілю на динамічне навантаження
  effect of the tip relief on the dynamic load: вплив модифікації головки на динамічне навантаження
  dynamic factor below resonance: коефіцієнт динамічного навантаження в дорезонансній зоні
  dynamic factor at resonance: коефіцієнт динамічного навантаження в резонансній зоні
  dynamic factor above resonance: коефіцієнт динамічного навантаження в зарезонансній зоні
  mean force per unit width: середня питома колова сила
  distance between the pinion's bearings: відстань між опорами шестерні
  distance of the pinion from the middle of its span: зміщення шестерні від середини прольоту
  diameter of the pinion's shaft: діаметр вала шестерні
  constant of the pinion's arrangement: стала схеми розташування шестерні
  effect of the shaft's bending on the misalignment: вплив згину вала на перекіс
  misalignment from the deformation of the pinion and its shaft: перекіс від деформації шестерні та її вала
  misalignment before running in: перекіс до припрацювання
  misalignment after running in: перекіс після припрацювання
  transverse load factor before its limits: коефіцієнт розподілу навантаження між зубцями без обмежень
  nominal contact stress: номінальне контактне напруження
  factor of the flank modification: коефіцієнт модифікації бічної поверхні
  ratio of curvatures at the inner point of single contact of the pinion: відношення кривин у нижній точці однопарного зачеплення шестерні
  ratio of curvatures at the inner point of single contact of the wheel: відношення кривин у нижній точці однопарного зачеплення колеса
  single pair contact factor of the pinion: коефіцієнт однопарного зачеплення шестерні
  single pair contact factor of the wheel: коефіцієнт однопарного зачеплення колеса
  contact stress of the pinion: контактне напруження шестерні
  contact stress of the wheel: контактне напруження колеса
  viscosity of the oil at 40 °C: в’язкість оливи за 40 °C
  endurance limit that the oil film's factors are taken for: границя витривалості для коефіцієнтів мастильної плівки
  constant of the oil film's factors: стала коефіцієнтів мастильної плівки
  lubricant factor: коефіцієнт мастила
  relative roughness of the flanks: зведена шорсткість бічних поверхонь
  work hardening factor of the pinion: коефіцієнт наклепу шестерні
  work hardening factor of the wheel: коефіцієнт наклепу колеса
  cycles at the knee of the contact life curve of the pinion: число циклів у точці перелому кривої контактної втоми шестерні
  cycles at the knee of the contact life curve of the wheel: число циклів у точці перелому кривої контактної втоми колеса
  place of the pinion between static and endurance strength: положення шестерні між статичною міцністю та витривалістю
  place of the wheel between static and endurance strength: положення колеса між статичною міцністю та витривалістю
  fillet radius coefficient of the rack: коефіцієнт радіуса перехідної кривої вихідного контуру
  generating profile shift of the pinion: коефіцієнт зміщення під час нарізання шестерні
  generating profile shift of the wheel: коефіцієнт зміщення під час нарізання колеса
  height of the cutter's fillet centre for the pinion: висота центра заокруглення інструмента для шестерні
  height of the cutter's fillet centre for the wheel: висота центра заокруглення інструмента для колеса
  angle to the critical section of the pinion: кут до небезпечного перерізу зубця шестерні
  angle to the critical section of the wheel: кут до небезпечного перерізу зубця колеса
  root chord of the pinion: товщина зубця шестерні в небезпечному перерізі
  root chord of the wheel: товщина зубця колеса в небезпечному перерізі
  fillet radius at the critical section of the pinion: радіус перехідної кривої шестерні в небезпечному перерізі
  fillet radius at the critical section of the wheel: радіус перехідної кривої колеса в небезпечному перерізі
  notch parameter of the pinion: параметр концентратора напружень шестерні
  notch parameter of the wheel: параметр концентратора напружень колеса
  virtual contact ratio: еквівалентний коефіцієнт перекриття
  pressure angle at the outer point of single contact of the pinion: кут профілю у верхній точці однопарного зачеплення шестерні
  pressure angle at the outer point of single contact of the wheel: кут профілю у верхній точці однопарного зачеплення колеса
  load angle of the pinion: кут прикладання сили до зубця шестерні
  load angle of the wheel: кут прикладання сили до зубця колеса
  bending arm of the pinion: плече згину зубця шестерні
  bending arm of the wheel: плече згину зубця колеса
  stress correction factor of the pinion: коефіцієнт концентрації напружень у зубці шестерні
  stress correction factor of the wheel: коефіцієнт концентрації напружень у зубці колеса
  nominal bending stress of the pinion: номінальне напруження згину шестерні
  nominal bending stress of the wheel: номінальне напруження згину колеса
  slip layer of the pinion: товщина шару ковзання матеріалу шестерні
  slip layer of the wheel: товщина шару ковзання матеріалу колеса
  roughness of the fillets: шорсткість перехідних поверхонь
  relative surface factor of the pinion: відносний коефіцієнт шорсткості шестерні
  relative surface factor of the wheel: відносний коефіцієнт шорсткості колеса
  the face load factor allows for the bending of the shafts: коефіцієнт концентрації навантаження враховує згин валів
  the face is narrow enough for the standard's formula of the face load factor: вінець достатньо вузький для формули стандарту щодо концентрації навантаження
  the speed is below resonance and within 25 m/s, as the standard's dynamic factors need: швидкість нижча за резонансну й не вища за 25 м/с, як вимагають динамічні коефіцієнти стандарту
  Of the gear that is nearer its limit.: Для того з коліс, яке ближче до своєї межі.
  The roughest that the standard allows in a reducer.: Найбільша шорсткість, яку стандарт допускає в редукторі.
  Below 5 m/s there is no limit.: Нижче за 5 м/с обмеження немає.
  ? State teeth; u, n1 and a torque, or the place in a drive (drive with element, or driven_by); the life; each gear's steel, treatment and hardness; a_w, b2, m, z1 and z2; and grade with scheme or layout. A steel, treatment, hardness, endurance limit, life factor or sigma_FP that is the same for both gears may be stated once, with no index. The geometry and its limits are those of gear_pair, but a_w is a choice that the teeth must fit.
  : Вкажіть teeth; u, n1 і момент або місце у приводі (drive та element чи driven_by); ресурс; сталь, термообробку й твердість кожного колеса; a_w, b2, m, z1 і z2; grade та scheme або layout. Сталь, термообробку, твердість, границю витривалості, коефіцієнт довговічності й sigma_FP, спільні для обох коліс, можна вказати один раз, без індексу. Геометрія та її обмеження — як у gear_pair, але a_w приймає автор, і зубці мають їй відповідати.
  ? Below 1 m/s only Chernavsky's table gives it, and only to grade 8. For a slower cylindrical stage of grade 9, state it or pin the method gost-21354.
  : За швидкості нижче 1 м/с він є лише в таблиці Чернавського і лише до 8-го ступеня точності. Для тихохіднішої циліндричної передачі 9-го ступеня вкажіть його або задайте методику gost-21354.
