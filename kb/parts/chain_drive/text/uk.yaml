fixes:
  larger_pitch: Візьміть ланцюг із більшим кроком.
  more_rows: Візьміть дворядний ланцюг.
  more_links: Збільште кількість ланок.

drawings:
  chain_layout: Схема ланцюгової передачі в масштабі

terms:
  chain drive: ланцюгова передача
  advised teeth of the driving sprocket: рекомендоване число зубців ведучої зірочки
  chain and sprockets: ланцюг і зірочки
  teeth of the driving sprocket: число зубців ведучої зірочки
  teeth of the driven sprocket: число зубців веденої зірочки
  factor for shocks: коефіцієнт динамічності навантаження
  factor for the chain's length: коефіцієнт довжини ланцюга
  factor for the way of tensioning: коефіцієнт способу регулювання натягу
  factor for lubrication: коефіцієнт способу змащування
  factor for the shifts worked: коефіцієнт змінності
  service factor of the chain: коефіцієнт експлуатації
  rows of the chain: кількість рядів ланцюга
  factor for the rows: коефіцієнт рядності
  first guess of the permissible pressure: попередній допустимий тиск
  least pitch: потрібний крок
  pitch of the chain: крок ланцюга
  next standard pitch: найближчий більший стандартний крок
  breaking load: руйнівне навантаження
  bearing area of a joint: площа опорної поверхні шарніра
  diameter of the rollers: діаметр роликів
  diameter of the chain's pins: діаметр валиків
  width between the inner plates: відстань між внутрішніми пластинами
  first guess of the centre distance in pitches: попередня міжосьова відстань у кроках
  links and centre distance: кількість ланок і міжосьова відстань
  links at the first guess: розрахункова кількість ланок
  number of links: кількість ланок
  length of the chain: довжина ланцюга
  centre distance in pitches: міжосьова відстань у кроках
  centre distance less the allowance for sag: монтажна міжосьова відстань
  pitch diameter of the driving sprocket: ділильний діаметр ведучої зірочки
  pitch diameter of the driven sprocket: ділильний діаметр веденої зірочки
  tip diameter of the driving sprocket: діаметр вершин ведучої зірочки
  tip diameter of the driven sprocket: діаметр вершин веденої зірочки
  root diameter of the driving sprocket: діаметр западин ведучої зірочки
  root diameter of the driven sprocket: діаметр западин веденої зірочки
  speed of the chain: швидкість ланцюга
  wear and strength of the chain: зносостійкість і міцність ланцюга
  pressure in the joints: тиск у шарнірах
  permissible pressure in the joints: допустимий тиск у шарнірах
  permissible speed of the smaller sprocket: допустима частота обертання меншої зірочки
  impacts in a second: кількість ударів за секунду
  permissible impacts in a second: допустима кількість ударів за секунду
  sag factor: коефіцієнт провисання
  tension from sag: натяг від провисання
  centrifugal tension: натяг від відцентрових сил
  safety factor of the chain: коефіцієнт запасу міцності ланцюга
  required safety factor: потрібний коефіцієнт запасу міцності
  the pitch is a standard one: крок відповідає стандарту
  the sprockets have from 13 to 120 teeth: зірочки мають від 13 до 120 зубців
  the sprockets clear each other: зірочки не зачіпають одна одну
  the centre distance is at most 80 pitches: міжосьова відстань не більша за 80 кроків
  the number of links is even: кількість ланок парна
  wear resistance of the joints: зносостійкість шарнірів
  strength of the chain: міцність ланцюга
  the links strike the teeth seldom enough: кількість ударів ланцюга об зубці не вища за допустиму
  the sprocket is not too fast for this pitch: частота обертання зірочки допустима для цього кроку
  The chain is too short for these sprockets.: Ланцюг закороткий для цих зірочок.
  chain drive that pulls on it: ланцюгова передача, що навантажує вал
  Roller chains: Роликові ланцюги
  Permissible pressure in the joints of roller chains: Допустимий тиск у шарнірах роликових ланцюгів
  Required safety factor of roller chains: Нормативний коефіцієнт запасу міцності роликових ланцюгів
  ГОСТ 13568-97, as public programs have it: ГОСТ 13568-97 за загальнодоступними програмами
  ГОСТ 13568-75, as public programs have it: ГОСТ 13568-75 за загальнодоступними програмами
  A course manual, as transcribed: Методичні вказівки
  gear stage and a chain drive: зубчастий ступінь і ланцюгова передача
  ? A roller chain of ГОСТ 13568. State the load or the place in a drive, t, z1, z2, links, and K_e or its factors. Unless stated otherwise, the chain is level and the load steady. Toothed and bush chains are not covered.
  : Роликовий ланцюг за ГОСТ 13568. Вкажіть навантаження або місце у приводі, t, z1, z2, links і K_e або його співмножники. Якщо не вказано інше, ланцюг горизонтальний, а навантаження спокійне. Зубчасті та втулкові ланцюги не розглядаються.
