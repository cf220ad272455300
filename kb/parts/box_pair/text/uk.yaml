fixes:
  box_wider_face: Збільште ширину вінця.
  box_other_module: Прийміть інший модуль.

terms:
  gear pair of a speed gearbox: зубчаста передача коробки швидкостей
  torque on the pinion: обертальний момент на шестірні
  tooth strength: міцність зубців
  speed of the pinion: частота обертання шестірні
  teeth of the pinion: число зубців шестірні
  teeth of the wheel: число зубців колеса
  ratio of the teeth: відношення чисел зубців
  kind of teeth: тип передачі
  spur: прямозуба
  helical: косозуба
  steel: сталь
  heat treatment: термообробка
  normalized: нормалізація
  improved: поліпшення
  through-hardened: об’ємне гартування
  surface-hardened: поверхневе гартування
  carburized: цементація
  nitrided: азотування
  hardness: твердість
  hardness of the core: твердість серцевини
  endurance limit in bending: границя витривалості при згині
  factor for reversed load: коефіцієнт реверсивності навантаження
  life factor for bending: коефіцієнт довговічності при згині
  safety factor for bending: коефіцієнт запасу міцності при згині
  permissible bending stress: допустиме напруження згину
  permissible contact stress: допустиме контактне напруження
  accuracy grade: ступінь точності
  place of the gear on its shaft: розташування колеса на валу
  near-support: біля опори
  between-supports: між опорами
  overhung: консольне
  face load factor of the narrowest gears: коефіцієнт концентрації навантаження для найвужчих коліс
  face load factor of the widest gears: коефіцієнт концентрації навантаження для найширших коліс
  dynamic factor for bending: коефіцієнт динамічного навантаження при згині
  dynamic factor for contact: коефіцієнт динамічного навантаження в розрахунку на контактну міцність
  face load factor for bending: коефіцієнт нерівномірності навантаження по ширині вінця при згині
  face load factor for contact: коефіцієнт нерівномірності навантаження по ширині вінця в розрахунку на контактну міцність
  tooth form factor: коефіцієнт форми зубця
  face width in modules: коефіцієнт ширини вінця за модулем
  least module: мінімальний модуль
  module: модуль
  next standard module: найближчий більший стандартний модуль
  face width: ширина вінця
  centre distance: міжосьова відстань
  pitch-line speed: колова швидкість
  greatest speed for the grade: найбільша швидкість для цього ступеня точності
  load factor for contact: коефіцієнт навантаження в розрахунку на контактну міцність
  bending stress: напруження згину
  contact stress: контактне напруження
  bending strength of the teeth: міцність зубців на згин
  contact strength of the teeth: контактна міцність зубців
  the module is a standard one: модуль відповідає стандарту
  the face is 6 to 10 modules wide: ширина вінця становить від 6 до 10 модулів
  the safety factor for bending is enough: коефіцієнт запасу міцності при згині достатній
  the safety factor for bending is no greater than usual: коефіцієнт запасу міцності при згині не більший за звичайний
  the accuracy grade suits the speed: ступінь точності відповідає коловій швидкості
  ? "The figures T and z are the pinion's. State K_Fbeta: the source's face widths are unreadable, so it is only held to a range. The method gives no sigma_HP. The contact formula, a_w, v and Y_F are for unshifted spur gears; state the last three for helical ones."
  : "Величини T і z стосуються шестерні. Вкажіть K_Fbeta: ширини вінців у джерелі нерозбірливі, тому він звіряється лише з діапазоном. Методика не дає sigma_HP. Формула контактного напруження, a_w, v і Y_F — для прямозубих коліс без зміщення; для косозубих вкажіть останні три величини."
