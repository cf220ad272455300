fixes:
  stronger_motor: Виберіть потужніший двигун із тією самою синхронною частотою обертання.

terms:
  drive: привод
  pull of the belt: тягове зусилля на стрічці
  kinematics: кінематичний розрахунок
  output torque: обертальний момент на виході
  output angular speed: кутова швидкість на виході
  output power: потужність на виході
  output speed: частота обертання на виході
  efficiency: ККД
  required motor power: потрібна потужність двигуна
  first guess of the ratio: попереднє передатне число
  required motor speed: потрібна частота обертання двигуна
  motor: електродвигун
  rated power of the motor: номінальна потужність двигуна
  synchronous speed: синхронна частота обертання
  slip of the motor: ковзання двигуна
  rated speed of the motor: номінальна частота обертання двигуна
  smallest adequate motor: найменший придатний двигун
  tolerated overload of the motor: допустиме перевантаження двигуна
  ratio of the drive: передатне число привода
  speed of the first shaft: частота обертання першого вала
  speed of the second shaft: частота обертання другого вала
  angular speed of the first shaft: кутова швидкість першого вала
  angular speed of the second shaft: кутова швидкість другого вала
  torque on the first shaft: обертальний момент на першому валу
  torque on the second shaft: обертальний момент на другому валу
  elements from the motor on: елементи привода, починаючи від двигуна
  the shafts are worked out from the output back: вали розраховують від виходу до двигуна
  speed of the shaft: частота обертання вала
  angular speed of the shaft: кутова швидкість вала
  power on the shaft: потужність на валу
  torque on the shaft: обертальний момент на валу
  product of the elements' ratios: добуток передатних чисел елементів
  deviation of the drive's ratio: відхилення передатного числа привода
  permissible deviation of the drive's ratio: допустиме відхилення передатного числа привода
  the motor is powerful enough: потужність двигуна достатня
  the elements together give the required ratio: елементи привода забезпечують потрібне передатне число
  element of a drive: елемент привода
  kind of element: вид елемента
  coupling: муфта
  belt: пасова передача
  chain: ланцюгова передача
  gear: зубчаста передача
  open-gear: відкрита зубчаста передача
  bevel: конічна передача
  worm: черв’ячна передача
  it takes the ratio that the others leave: передатне число елемента визначають за рештою
  ratio: передатне число
  ratio of the elements before it: передатне число попередніх елементів
  ratio of the elements after it: передатне число наступних елементів
  efficiency of the bearings of the shaft that it drives: ККД підшипників веденого вала
  least usual efficiency: найменше звичайне значення ККД
  greatest usual efficiency: найбільше звичайне значення ККД
  the efficiency is a usual one for such an element: ККД лежить у звичайних для такого елемента межах
  spur-or-helical-closed: циліндрична закрита
  chain-open: ланцюгова відкрита
  v-belt: клинопасова
  chain-closed: ланцюгова закрита
  ? State P_out and n_out; or a conveyor's F, v and D; or T_out with a speed. With no elements there are two shafts. Otherwise shaft 1 is the motor's, element i stands between shafts i and i + 1, and n, omega, P and T are lists with a figure for each shaft. Power does not branch.
  : Вкажіть P_out і n_out; або F, v і D конвеєра; або T_out і частоту обертання. Без елементів привод має два вали. Інакше вал 1 — вал двигуна, елемент i стоїть між валами i та i + 1, а n, omega, P і T — списки, по числу на кожен вал. Потужність не розгалужується.
  ? "State type, u and eta. One element may leave u out, or have remainder = true to have it checked: it takes the ratio that the others leave."
  : "Вкажіть type, u та eta. Для одного елемента можна не вказувати u або задати remainder = true, щоб його було перевірено: йому дістається решта передатного відношення."
