fixes:
  other_fit: Примите другую посадку.
  longer_hub: Увеличьте длину ступицы.

terms:
  interference that is needed: требуемый натяг
  margin against slipping: коэффициент запаса сцепления
  diameter of the joint: диаметр соединения
  length of the joint: длина соединения
  bore of a hollow shaft: диаметр отверстия полого вала
  pressure that is needed: требуемое контактное давление
  elastic modulus of the shaft: модуль упругости вала
  elastic modulus of the hub: модуль упругости ступицы
  Poisson's ratio of the shaft: коэффициент Пуассона вала
  Poisson's ratio of the hub: коэффициент Пуассона ступицы
  stiffness coefficient of the shaft: коэффициент жёсткости вала
  stiffness coefficient of the hub: коэффициент жёсткости ступицы
  deformation that is needed: требуемая деформация деталей
  roughness of the shaft: шероховатость вала
  roughness of the hub: шероховатость отверстия ступицы
  allowance for crushed roughness: поправка на обмятие микронеровностей
  allowance for heat: поправка на температурную деформацию
  least interference that is needed: наименьший требуемый натяг
  yield strength of the shaft: предел текучести вала
  yield strength of the hub: предел текучести ступицы
  pressure at which the shaft yields: давление, допускаемое прочностью вала
  pressure at which the hub yields: давление, допускаемое прочностью ступицы
  greatest permissible pressure: наибольшее допускаемое давление
  greatest permissible deformation: наибольшая допускаемая деформация
  greatest permissible interference: наибольший допускаемый натяг
  tolerance class of the hole: поле допуска отверстия
  the fit and its assembly: посадка и сборка
  tolerance class of the shaft: поле допуска вала
  upper deviation of the hole: верхнее отклонение отверстия
  lower deviation of the hole: нижнее отклонение отверстия
  upper deviation of the shaft: верхнее отклонение вала
  lower deviation of the shaft: нижнее отклонение вала
  probable scatter of the interference: вероятностное поле рассеяния натяга
  least interference of the fit: наименьший натяг посадки
  greatest interference of the fit: наибольший натяг посадки
  pressure at the greatest interference: давление при наибольшем натяге
  friction coefficient in pressing: коэффициент трения при запрессовке
  pressing force: сила запрессовки
  clearance for assembly: зазор для сборки
  expansion of the hub in a degree: коэффициент линейного расширения ступицы
  temperature to which the hub is heated: температура нагрева ступицы
  permissible temperature of the hub: допускаемая температура ступицы
  the hub and the shaft have walls: толщина стенок ступицы и вала положительна
  the least interference carries the load: наименьший натяг передаёт нагрузку
  neither part yields at the greatest interference: при наибольшем натяге детали не деформируются пластически
  heating does not temper the hub: нагрев не вызывает отпуска ступицы
  Interference fits, as a published project has them: Соединения с натягом по опубликованному проекту
  Limit deviations of shafts: Предельные отклонения валов
  Limit deviations of holes: Предельные отклонения отверстий
  ISO 286-1, as public programs have it: ISO 286-1 по общедоступным программам
  ? Member 1 is the shaft, and 2 the hub. The classes hole_field and shaft_field give the interferences by ISO 286, for sizes up to 500 mm.
  : Деталь 1 — вал, деталь 2 — ступица. Поля допусков hole_field и shaft_field дают натяги по ISO 286 для размеров до 500 мм.
