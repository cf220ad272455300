fixes:
  other_fit: Візьміть іншу посадку.
  longer_hub: Збільште довжину маточини.

terms:
  interference that is needed: потрібний натяг
  margin against slipping: коефіцієнт запасу зчеплення
  diameter of the joint: діаметр з'єднання
  length of the joint: довжина з'єднання
  bore of a hollow shaft: діаметр отвору порожнистого вала
  pressure that is needed: потрібний контактний тиск
  elastic modulus of the shaft: модуль пружності вала
  elastic modulus of the hub: модуль пружності маточини
  Poisson's ratio of the shaft: коефіцієнт Пуассона вала
  Poisson's ratio of the hub: коефіцієнт Пуассона маточини
  stiffness coefficient of the shaft: коефіцієнт жорсткості вала
  stiffness coefficient of the hub: коефіцієнт жорсткості маточини
  deformation that is needed: потрібна деформація деталей
  roughness of the shaft: шорсткість вала
  roughness of the hub: шорсткість отвору маточини
  allowance for crushed roughness: поправка на зминання мікронерівностей
  allowance for heat: поправка на температурну деформацію
  least interference that is needed: найменший потрібний натяг
  yield strength of the shaft: границя текучості вала
  yield strength of the hub: границя текучості маточини
  pressure at which the shaft yields: тиск, допустимий за міцністю вала
  pressure at which the hub yields: тиск, допустимий за міцністю маточини
  greatest permissible pressure: найбільший допустимий тиск
  greatest permissible deformation: найбільша допустима деформація
  greatest permissible interference: найбільший допустимий натяг
  tolerance class of the hole: поле допуску отвору
  the fit and its assembly: посадка і складання
  tolerance class of the shaft: поле допуску вала
  upper deviation of the hole: верхнє відхилення отвору
  lower deviation of the hole: нижнє відхилення отвору
  upper deviation of the shaft: верхнє відхилення вала
  lower deviation of the shaft: нижнє відхилення вала
  probable scatter of the interference: імовірнісне поле розсіювання натягу
  least interference of the fit: найменший натяг посадки
  greatest interference of the fit: найбільший натяг посадки
  pressure at the greatest interference: тиск за найбільшого натягу
  friction coefficient in pressing: коефіцієнт тертя під час запресування
  pressing force: сила запресування
  clearance for assembly: зазор для складання
  expansion of the hub in a degree: коефіцієнт лінійного розширення маточини
  temperature to which the hub is heated: температура нагрівання маточини
  permissible temperature of the hub: допустима температура маточини
  the hub and the shaft have walls: товщина стінок маточини й вала додатна
  the least interference carries the load: найменший натяг передає навантаження
  neither part yields at the greatest interference: за найбільшого натягу деталі не деформуються пластично
  heating does not temper the hub: нагрівання не спричиняє відпуску маточини
  Interference fits, as a published project has them: З'єднання з натягом за опублікованим проєктом
  Limit deviations of shafts: Граничні відхилення валів
  Limit deviations of holes: Граничні відхилення отворів
  ISO 286-1, as public programs have it: ISO 286-1 за загальнодоступними програмами
  ? Member 1 is the shaft, and 2 the hub. The classes hole_field and shaft_field give the interferences by ISO 286, for sizes up to 500 mm.
  : Деталь 1 — вал, деталь 2 — маточина. Поля допусків hole_field і shaft_field дають натяги за ISO 286 для розмірів до 500 мм.
