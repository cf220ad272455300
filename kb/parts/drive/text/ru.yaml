fixes:
  stronger_motor: Примите более мощный двигатель с той же синхронной частотой вращения.

terms:
  drive: привод
  pull of the belt: тяговое усилие на ленте
  kinematics: кинематический расчёт
  output torque: вращающий момент на выходе
  output angular speed: угловая скорость на выходе
  output power: мощность на выходе
  output speed: частота вращения на выходе
  efficiency: КПД
  required motor power: требуемая мощность двигателя
  first guess of the ratio: предварительное передаточное число
  required motor speed: требуемая частота вращения двигателя
  motor: электродвигатель
  rated power of the motor: номинальная мощность двигателя
  synchronous speed: синхронная частота вращения
  slip of the motor: скольжение двигателя
  rated speed of the motor: номинальная частота вращения двигателя
  smallest adequate motor: наименьший подходящий двигатель
  tolerated overload of the motor: допускаемая перегрузка двигателя
  ratio of the drive: передаточное число привода
  speed of the first shaft: частота вращения первого вала
  speed of the second shaft: частота вращения второго вала
  angular speed of the first shaft: угловая скорость первого вала
  angular speed of the second shaft: угловая скорость второго вала
  torque on the first shaft: вращающий момент на первом валу
  torque on the second shaft: вращающий момент на втором валу
  elements from the motor on: элементы привода, начиная от двигателя
  the shafts are worked out from the output back: расчёт валов ведётся от выхода к двигателю
  speed of the shaft: частота вращения вала
  angular speed of the shaft: угловая скорость вала
  power on the shaft: мощность на валу
  torque on the shaft: вращающий момент на валу
  product of the elements' ratios: произведение передаточных чисел элементов
  deviation of the drive's ratio: отклонение передаточного числа привода
  permissible deviation of the drive's ratio: допускаемое отклонение передаточного числа привода
  the motor is powerful enough: мощность двигателя достаточна
  the elements together give the required ratio: элементы привода обеспечивают требуемое передаточное число
  element of a drive: элемент привода
  kind of element: вид элемента
  coupling: муфта
  belt: ремённая передача
  chain: цепная передача
  gear: зубчатая передача
  open-gear: открытая зубчатая передача
  bevel: коническая передача
  worm: червячная передача
  it takes the ratio that the others leave: передаточное число элемента определяется по остальным
  ratio: передаточное число
  ratio of the elements before it: передаточное число предшествующих элементов
  ratio of the elements after it: передаточное число последующих элементов
  efficiency of the bearings of the shaft that it drives: КПД подшипников ведомого вала
  least usual efficiency: наименьшее обычное значение КПД
  greatest usual efficiency: наибольшее обычное значение КПД
  the efficiency is a usual one for such an element: КПД находится в обычных для такого элемента пределах
  spur-or-helical-closed: цилиндрическая закрытая
  chain-open: цепная открытая
  v-belt: клиноремённая
  chain-closed: цепная закрытая
  ? State P_out and n_out; or a conveyor's F, v and D; or T_out with a speed. With no elements there are two shafts. Otherwise shaft 1 is the motor's, element i stands between shafts i and i + 1, and n, omega, P and T are lists with a figure for each shaft. Power does not branch.
  : Укажите P_out и n_out; или F, v и D конвейера; или T_out и частоту вращения. Без элементов у привода два вала. Иначе вал 1 — вал двигателя, элемент i стоит между валами i и i + 1, а n, omega, P и T — списки, по числу на каждый вал. Мощность не разветвляется.
  ? "State type, u and eta. One element may leave u out, or have remainder = true to have it checked: it takes the ratio that the others leave."
  : "Укажите type, u и eta. У одного элемента можно не указывать u или задать remainder = true, чтобы оно было проверено: ему достаётся остаток передаточного отношения."
