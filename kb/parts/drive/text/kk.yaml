fixes:
  stronger_motor: Синхронды айналу жиілігі сондай, бірақ қуаттырақ қозғалтқыш алыңыз.

terms:
  drive: жетек
  pull of the belt: таспадағы тарту күші
  kinematics: кинематикалық есеп
  output torque: шығыстағы айналдырушы момент
  output angular speed: шығыстағы бұрыштық жылдамдық
  output power: шығыстағы қуат
  output speed: шығыстағы айналу жиілігі
  efficiency: ПӘК
  required motor power: қозғалтқыштың қажетті қуаты
  first guess of the ratio: алдын ала алынған беріліс саны
  required motor speed: қозғалтқыштың қажетті айналу жиілігі
  motor: электр қозғалтқышы
  rated power of the motor: қозғалтқыштың номинал қуаты
  synchronous speed: синхронды айналу жиілігі
  slip of the motor: қозғалтқыштың сырғанауы
  rated speed of the motor: қозғалтқыштың номинал айналу жиілігі
  smallest adequate motor: жарамды ең кіші қозғалтқыш
  tolerated overload of the motor: қозғалтқыштың рұқсат етілген асқын жүктемесі
  ratio of the drive: жетектің беріліс саны
  speed of the first shaft: бірінші біліктің айналу жиілігі
  speed of the second shaft: екінші біліктің айналу жиілігі
  angular speed of the first shaft: бірінші біліктің бұрыштық жылдамдығы
  angular speed of the second shaft: екінші біліктің бұрыштық жылдамдығы
  torque on the first shaft: бірінші біліктегі айналдырушы момент
  torque on the second shaft: екінші біліктегі айналдырушы момент
  elements from the motor on: қозғалтқыштан бастап жетек элементтері
  the shafts are worked out from the output back: біліктер шығыстан қозғалтқышқа қарай есептеледі
  speed of the shaft: біліктің айналу жиілігі
  angular speed of the shaft: біліктің бұрыштық жылдамдығы
  power on the shaft: біліктегі қуат
  torque on the shaft: біліктегі айналдырушы момент
  product of the elements' ratios: элементтердің беріліс сандарының көбейтіндісі
  deviation of the drive's ratio: жетектің беріліс санының ауытқуы
  permissible deviation of the drive's ratio: жетектің беріліс санының рұқсат етілген ауытқуы
  the motor is powerful enough: қозғалтқыш қуаты жеткілікті
  the elements together give the required ratio: жетек элементтері қажетті беріліс санын береді
  element of a drive: жетек элементі
  kind of element: элемент түрі
  coupling: муфта
  belt: белдікті беріліс
  chain: шынжырлы беріліс
  gear: тісті беріліс
  open-gear: ашық тісті беріліс
  bevel: конустық беріліс
  worm: бұрамдықты беріліс
  it takes the ratio that the others leave: элементтің беріліс саны қалғандары бойынша анықталады
  ratio: беріліс саны
  ratio of the elements before it: алдыңғы элементтердің беріліс саны
  ratio of the elements after it: кейінгі элементтердің беріліс саны
  efficiency of the bearings of the shaft that it drives: жетектегі білік мойынтіректерінің ПӘК-і
  least usual efficiency: ПӘК-тің әдеттегі ең кіші мәні
  greatest usual efficiency: ПӘК-тің әдеттегі ең үлкен мәні
  the efficiency is a usual one for such an element: ПӘК мұндай элемент үшін әдеттегі шекте
  spur-or-helical-closed: жабық цилиндрлік
  chain-open: ашық шынжырлы
  v-belt: сына белдікті
  chain-closed: жабық шынжырлы
  ? State P_out and n_out; or a conveyor's F, v and D; or T_out with a speed. With no elements there are two shafts. Otherwise shaft 1 is the motor's, element i stands between shafts i and i + 1, and n, omega, P and T are lists with a figure for each shaft. Power does not branch.
  : P_out пен n_out; немесе конвейердің F, v және D шамаларын; немесе T_out пен айналу жиілігін көрсетіңіз. Элементтер болмаса, жетекте екі білік бар. Әйтпесе 1-білік — қозғалтқыш білігі, i элементі i және i + 1 біліктерінің арасында тұрады, ал n, omega, P және T — әр білікке бір саннан тұратын тізімдер. Қуат тармақталмайды.
  ? "State type, u and eta. One element may leave u out, or have remainder = true to have it checked: it takes the ratio that the others leave."
  : "type, u және eta көрсетіңіз. Бір элементте u көрсетілмеуі мүмкін, ал оны тексеру үшін remainder = true беріледі: оған беріліс қатынасының қалғаны тиеді."
