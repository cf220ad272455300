fixes:
  larger_pitch: Примите цепь с большим шагом.
  more_rows: Примите двухрядную цепь.
  more_links: Увеличьте число звеньев.

drawings:
  chain_layout: Схема цепной передачи в масштабе

terms:
  chain drive: цепная передача
  advised teeth of the driving sprocket: рекомендуемое число зубьев ведущей звёздочки
  chain and sprockets: цепь и звёздочки
  teeth of the driving sprocket: число зубьев ведущей звёздочки
  teeth of the driven sprocket: число зубьев ведомой звёздочки
  factor for shocks: коэффициент динамичности нагрузки
  factor for the chain's length: коэффициент длины цепи
  factor for the way of tensioning: коэффициент способа регулирования натяжения
  factor for lubrication: коэффициент способа смазывания
  factor for the shifts worked: коэффициент сменности
  service factor of the chain: коэффициент эксплуатации
  rows of the chain: число рядов цепи
  factor for the rows: коэффициент рядности
  first guess of the permissible pressure: предварительное допускаемое давление
  least pitch: требуемый шаг
  pitch of the chain: шаг цепи
  next standard pitch: ближайший больший стандартный шаг
  breaking load: разрушающая нагрузка
  bearing area of a joint: площадь опорной поверхности шарнира
  diameter of the rollers: диаметр роликов
  diameter of the chain's pins: диаметр валиков
  width between the inner plates: расстояние между внутренними пластинами
  first guess of the centre distance in pitches: предварительное межосевое расстояние в шагах
  links and centre distance: число звеньев и межосевое расстояние
  links at the first guess: расчётное число звеньев
  number of links: число звеньев
  length of the chain: длина цепи
  centre distance in pitches: межосевое расстояние в шагах
  centre distance less the allowance for sag: монтажное межосевое расстояние
  pitch diameter of the driving sprocket: делительный диаметр ведущей звёздочки
  pitch diameter of the driven sprocket: делительный диаметр ведомой звёздочки
  tip diameter of the driving sprocket: диаметр выступов ведущей звёздочки
  tip diameter of the driven sprocket: диаметр выступов ведомой звёздочки
  root diameter of the driving sprocket: диаметр впадин ведущей звёздочки
  root diameter of the driven sprocket: диаметр впадин ведомой звёздочки
  speed of the chain: скорость цепи
  wear and strength of the chain: износостойкость и прочность цепи
  pressure in the joints: давление в шарнирах
  permissible pressure in the joints: допускаемое давление в шарнирах
  permissible speed of the smaller sprocket: допускаемая частота вращения меньшей звёздочки
  impacts in a second: число ударов в секунду
  permissible impacts in a second: допускаемое число ударов в секунду
  sag factor: коэффициент провисания
  tension from sag: натяжение от провисания
  centrifugal tension: натяжение от центробежных сил
  safety factor of the chain: коэффициент запаса прочности цепи
  required safety factor: требуемый коэффициент запаса прочности
  the pitch is a standard one: шаг соответствует стандарту
  the sprockets have from 13 to 120 teeth: у звёздочек от 13 до 120 зубьев
  the sprockets clear each other: звёздочки не задевают друг друга
  the centre distance is at most 80 pitches: межосевое расстояние не больше 80 шагов
  the number of links is even: число звеньев чётное
  wear resistance of the joints: износостойкость шарниров
  strength of the chain: прочность цепи
  the links strike the teeth seldom enough: число ударов цепи о зубья не выше допускаемого
  the sprocket is not too fast for this pitch: частота вращения звёздочки допустима для этого шага
  The chain is too short for these sprockets.: Цепь слишком коротка для этих звёздочек.
  chain drive that pulls on it: цепная передача, нагружающая вал
  Roller chains: Роликовые цепи
  Permissible pressure in the joints of roller chains: Допускаемое давление в шарнирах роликовых цепей
  Required safety factor of roller chains: Нормативный коэффициент запаса прочности роликовых цепей
  ГОСТ 13568-97, as public programs have it: ГОСТ 13568-97 по общедоступным программам
  ГОСТ 13568-75, as public programs have it: ГОСТ 13568-75 по общедоступным программам
  A course manual, as transcribed: Методические указания
  gear stage and a chain drive: зубчатая ступень и цепная передача
  ? A roller chain of ГОСТ 13568. State the load or the place in a drive, t, z1, z2, links, and K_e or its factors. Unless stated otherwise, the chain is level and the load steady. Toothed and bush chains are not covered.
  : Роликовая цепь по ГОСТ 13568. Укажите нагрузку или место в приводе, t, z1, z2, links и K_e или его сомножители. Если не указано иное, цепь горизонтальна, а нагрузка спокойная. Зубчатые и втулочные цепи не рассматриваются.
