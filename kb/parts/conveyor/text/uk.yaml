drawings:
  tensions: Діаграма натягів по контуру
  distance_travelled: Шлях по контуру, {unit}
  tension: Натяг T, {unit}
  loaded_run: вантажна вітка
  pull: тягове зусилля {symbol} = {value} {unit}

terms:
  conveyor: конвеєр
  weight of the load per metre: погонна вага вантажу
  resistance to motion: опір руху
  weight per metre of the belt and what moves with it: погонна вага стрічки та частин, що рухаються з нею
  what runs on the rollers: що переміщується роликами
  cold-metal: холодний метал
  hot-metal: гарячий метал
  arm of rolling friction: коефіцієнт (плече) тертя кочення
  coefficient of friction in the bearings: коефіцієнт тертя в підшипниках
  diameter of a roller's journal: діаметр цапфи ролика
  diameter of a roller: діаметр ролика
  the rollers have flanges: ролики мають реборди
  flange factor: коефіцієнт тертя реборд
  resistance factor: коефіцієнт опору руху
  sections of the contour: ділянки контуру
  lowest tension: найменший натяг
  tensions: натяги
  tension that keeps this and every later point at T_min or above: натяг, за якого в цій і всіх наступних точках він не менший за T_min
  point of the lowest tension: точка найменшого натягу
  distance travelled: пройдений шлях
  tension: натяг
  pull on the drive drum: тягове зусилля на приводному барабані
  speed of the belt: швидкість стрічки
  motor power: потужність двигуна
  diameter of the drive drum: діаметр приводного барабана
  speed of the drive drum: частота обертання приводного барабана
  torque of a rotating load: момент обертового навантаження
  speed of a rotating load: частота обертання навантаження
  angular speed of a rotating load: кутова швидкість навантаження
  efficiency of the drive: ККД привода
  power reserve factor: коефіцієнт запасу потужності
  the resistance factor is of the usual size: коефіцієнт опору лежить у звичайних межах
  the friction is that of rolling bearings: коефіцієнт тертя відповідає підшипникам кочення
  the arm of rolling friction is of the usual size: плече тертя кочення лежить у звичайних межах
  the contour comes back to the height that it left: контур замикається за висотою
  the drive pulls the belt, which would otherwise run away and need a brake: привод тягне стрічку (інакше можливий самохід і потрібне гальмо)
  the motor has its reserve of power: двигун має потрібний запас потужності
  the reserve of power is no greater than usual: запас потужності не більший за звичайний
  The first point that needs no more than T_min.: Перша точка, у якій достатньо натягу T_min.
  The lowest tension is not always at point 1; a downhill run can move it on.: "Натяг не завжди найменший у точці 1: ділянка спуску може змістити мінімум далі."
  The contour ends on the drive drum.: Контур закінчується на приводному барабані.
  section of a conveyor: ділянка конвеєра
  shape: вид ділянки
  run: прямолінійна ділянка
  drum: барабан
  length: довжина
  slope along the travel: кут нахилу в напрямку руху
  it carries the load: ділянка несе вантаж
  diameter of the drum's journal: діаметр цапфи барабана
  diameter of the drum: діаметр барабана
  rise: висота підйому
  moving weight per metre: погонна вага рухомих мас
  share of the tension that the drum adds: відносне збільшення натягу на барабані
  tension added: приріст натягу
  For a wrap of 180°.: Для кута обхвату 180°.
  ? List the sections in the direction of travel, from where the belt leaves the drive drum. Point n of the list T lies before section n. Tensions are judged outwards from the lowest point, so a slip is blamed once. A rotating load has M and a speed, and no contour. P includes the drive's efficiency. Slip on the drive drum, sag, curved runs and the belt's strength are not covered.
  : Перелічіть ділянки за ходом стрічки, починаючи з точки її збігання з привідного барабана. Точка n списку T лежить перед ділянкою n. Натяги перевіряються в обидва боки від точки найменшого, тому помилка зараховується один раз. Для обертового навантаження вказуються M і частота обертання, без контуру. P враховує ККД привода. Проковзування на привідному барабані, провисання, криволінійні ділянки й міцність стрічки не розглядаються.
  ? A run has L, loaded, and beta, which is negative downhill. A bare length is in millimetres. A drum has d and D, and is wrapped by 180°.
  : Для прямої ділянки вказуються L, loaded і beta (на спуску від'ємний). Довжина без одиниці — у міліметрах. Для барабана вказуються d і D; кут обхвату 180°.
