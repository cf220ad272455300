fixes:
  other_worm_size: Прийміть іншу міжосьову відстань і відповідні їй модуль та коефіцієнт діаметра.
  other_worm_teeth: Прийміть інше число зубців колеса.
  other_rim: Прийміть рекомендовану ширину вінця.
  finned_housing: Збільште поверхню охолодження ребрами.
  shorter_worm: Наблизьте опори черв'яка одна до одної.

terms:
  worm stage: черв'ячна передача
  speed of the worm: частота обертання черв'яка
  angular speed of the worm: кутова швидкість черв'яка
  sliding and efficiency: ковзання і ККД
  torque on the worm: обертальний момент на черв'яку
  the stage whose wheel is on the worm's shaft: ступінь, колесо якого сидить на валу черв'яка
  first guess of the efficiency: попереднє значення ККД
  the stage runs both ways: передача реверсивна
  first guess of the sliding speed: очікувана швидкість ковзання
  Rockwell hardness of the worm: твердість черв'яка за Роквеллом
  Brinell hardness of the worm: твердість черв'яка за Брінеллем
  hardness class of the worm: група твердості черв'яка
  material of the wheel's rim: матеріал вінця колеса
  how the rim is cast: спосіб лиття вінця
  sand: у піщану форму
  chill: у кокіль
  centrifugal: відцентрове
  group of the wheel's material: група матеріалу колеса
  tin: олов'яна бронза
  tinless: безолов'яна бронза
  iron: чавун
  tensile strength of the wheel's material: границя міцності матеріалу колеса
  yield strength of the wheel's material: границя текучості матеріалу колеса
  first guess of the wear factor: попередній коефіцієнт зношування
  wear factor: коефіцієнт зношування
  factor for a worm outside the oil bath: коефіцієнт для черв'яка поза масляною ванною
  basic permissible contact stress: вихідне допустиме контактне напруження
  tabled permissible contact stress: табличне допустиме контактне напруження
  first guess of the permissible contact stress: попереднє допустиме контактне напруження
  basic permissible bending stress: вихідне допустиме напруження згину
  number of starts of the worm: число заходів черв'яка
  number of teeth of the worm wheel: число зубців черв'ячного колеса
  first guess of the worm's diameter factor: попередній коефіцієнт діаметра черв'яка
  first guess of the load factor: попередній коефіцієнт навантаження
  permissible contact stress for the sizing: допустиме контактне напруження в проєктному розрахунку
  calculated module: розрахунковий модуль
  least diameter factor of the worm: найменший коефіцієнт діаметра черв'яка
  diameter factor that needs no shift: розрахунковий коефіцієнт діаметра черв'яка
  diameter factor of the worm: коефіцієнт діаметра черв'яка
  next standard diameter factor: найближчий більший стандартний коефіцієнт діаметра
  shift coefficient of the worm: коефіцієнт зміщення черв'яка
  centre distance that the sizes give: фактична міжосьова відстань
  pitch diameter of the worm: ділильний діаметр черв'яка
  working diameter of the worm: початковий діаметр черв'яка
  tip diameter of the worm: діаметр вершин витків черв'яка
  root diameter of the worm: діаметр западин черв'яка
  lead angle: ділильний кут підйому витка
  working lead angle: початковий кут підйому витка
  axial pitch: осьовий крок
  least length of the worm's thread: найменша довжина нарізаної частини черв'яка
  length of the worm's thread: довжина нарізаної частини черв'яка
  pitch diameter of the worm wheel: ділильний діаметр черв'ячного колеса
  tip diameter of the worm wheel: діаметр вершин зубців черв'ячного колеса
  root diameter of the worm wheel: діаметр западин черв'ячного колеса
  greatest diameter of the worm wheel: найбільший діаметр черв'ячного колеса
  recommended width of the rim: рекомендована ширина вінця
  width of the rim: ширина вінця черв'ячного колеса
  radius of the wheel's throat: радіус виїмки по вершинах зубців
  radius of the wheel's root: радіус виїмки по западинах зубців
  half the angle by which the rim wraps the worm: половина кута обхвату черв'яка вінцем
  pitch-line speed of the worm: колова швидкість черв'яка
  pitch-line speed of the worm wheel: колова швидкість черв'ячного колеса
  sliding speed: швидкість ковзання
  least coefficient of friction on tin bronze: найменший коефіцієнт тертя по олов'яній бронзі
  greatest coefficient of friction on tin bronze: найбільший коефіцієнт тертя по олов'яній бронзі
  coefficient of friction in the mesh: зведений коефіцієнт тертя в зачепленні
  angle of friction: зведений кут тертя
  efficiency of the bearings and of churning the oil: ККД, що враховує втрати в опорах і на перемішування масла
  the wheel cannot drive the worm: передача самогальмівна
  tangential force on the wheel: колова сила на колесі
  tangential force on the worm: колова сила на черв'яку
  axial force on the worm: осьова сила на черв'яку
  deformation factor of the worm: коефіцієнт деформації черв'яка
  ratio of the mean torque to the greatest: відношення середнього моменту до найбільшого
  load concentration factor: коефіцієнт концентрації навантаження
  dynamic factor: коефіцієнт динамічності
  load factor: коефіцієнт навантаження
  equivalent number of teeth of the worm wheel: еквівалентне число зубців черв'ячного колеса
  power on the worm: потужність на черв'яку
  heat balance: тепловий розрахунок
  power that turns into heat: потужність, що переходить у теплоту
  cooling surface of the housing: площа поверхні охолодження корпусу
  heat transfer coefficient: коефіцієнт тепловіддачі
  share of the heat that goes into the frame: коефіцієнт відведення теплоти в раму
  temperature of the air: температура повітря
  excess of the oil's temperature over the air's: перепад температур між маслом і повітрям
  temperature of the oil: температура масла
  permissible temperature of the oil: допустима температура масла
  heat that the housing can give off: теплота, яку може відвести корпус
  stiffness of the worm: жорсткість черв'яка
  reduced second moment of the worm's section: зведений момент інерції перерізу черв'яка
  deflection of the worm: прогин черв'яка
  permissible deflection of the worm: допустимий прогин черв'яка
  the drive has a worm stage in this place: на цьому місці в приводі стоїть черв'ячна передача
  the wheel's material suits the sliding speed: матеріал колеса відповідає швидкості ковзання
  the shift neither undercuts the teeth nor makes them pointed: зміщення не спричиняє ні підрізання, ні загострення зубців
  the centre distance is a standard one: міжосьова відстань стандартна
  the worm's diameter factor is a standard one: коефіцієнт діаметра черв'яка стандартний
  the worm is not too slender for its wheel: черв'як не надто тонкий для свого колеса
  the wheel has 28 to 80 teeth: колесо має від 28 до 80 зубців
  the worm's thread is long enough: довжина нарізаної частини черв'яка достатня
  the rim is no wider than the worm can fill: вінець не ширший, ніж дозволяє черв'як
  the oil does not overheat: масло не перегрівається
  the oil would not overheat in a usual housing: у звичайному корпусі масло не перегріється
  the worm is stiff enough: жорсткість черв'яка достатня
  A round figure is a guess, and not a result.: Кругле число прийнято, а не обчислено.
  The least value, which is on the safe side for any life.: Найменше значення, яке йде в запас за будь-якого ресурсу.
  With no life stated, the basic stress is taken.: Якщо ресурс не вказано, береться вихідне напруження.
  The books take 0.075 to 0.22 of the iron's bending strength.: У підручниках приймають від 0,075 до 0,22 границі міцності чавуну при згині.
  For a worm with concave flanks.: Для черв'яка з увігнутим профілем витка.
  Under a steady load the wheel runs in fully.: За сталого навантаження колесо повністю припрацьовується.
  A housing with no fins.: Корпус без ребер охолодження.
  ? Index 1 is the worm. State the duty as for gear_stage, with mu_H and mu_F in place of a regime; material and casting; z1, z2, m, q, and a_w or x. Only Chernavsky's materials are tabled. In a design file, a sigma_HP from another book's table is wrong if material is stated, so leave that out or add the table. Without A and K_t, heat is only advice. Peak loads, a fan and globoid worms have no rules.
  : "Індекс 1 — черв'як. Вкажіть навантаження, як для gear_stage, але з mu_H і mu_F замість режиму; material і casting; z1, z2, m, q та a_w або x. У таблицях є лише матеріали за Чернавським. У файлі проєкту sigma_HP з таблиці іншого підручника вважається помилкою, якщо вказано material: не вказуйте його або додайте таблицю. Без A і K_t тепловий розрахунок — лише рекомендація. Для пікових навантажень, вентилятора і глобоїдних черв'яків правил немає."
