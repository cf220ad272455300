terms:
  reducer by its nameplate: редуктор за заводською табличкою
  designation of the reducer: умовне позначення редуктора
  nameplate: заводська табличка
  letters of the reducer's type: позначення типу редуктора
  kind of gearing: вид передач
  bevel-cylindrical: конічно-циліндричний
  planetary: планетарний
  number of stages: число ступенів
  centre distance of the slow stage: міжосьова відстань тихохідного ступеня
  nominal ratio: номінальне передавальне відношення
  rated output torque: номінальний крутний момент на вихідному валу
  rated life of gears and shafts: номінальний ресурс передач і валів
  rated life of the bearings: номінальний ресурс підшипників
  requirements of the standard: вимоги стандарту
  least life of gears and shafts: найменший ресурс передач і валів
  least life of the bearings: найменший ресурс підшипників
  least efficiency: найменший ККД
  greatest input speed: найбільша частота обертання вхідного вала
  power at the input shaft: потужність на вхідному валу
  torque at the output shaft: крутний момент на вихідному валу
  service factor from the maker's catalogue: коефіцієнт умов роботи за каталогом виробника
  output torque with the service factor: момент на вихідному валу з урахуванням умов роботи
  peak torque at the output shaft: піковий момент на вихідному валу
  the duty with its service factor is within the rated torque: момент з урахуванням умов роботи не перевищує номінального
  the peak torque is within twice the rated one: піковий момент не перевищує двох номінальних
  the life asked for is within the rated one: потрібний ресурс не перевищує номінального
  the input speed is one that the standard provides for: частота обертання вхідного вала допускається стандартом
  the input speed is within the 1500 rpm that ratings are given for: частота обертання вхідного вала не вища за 1500 об/хв, для яких наведено характеристики
  the rated life of gears and shafts is as the standard requires: номінальний ресурс передач і валів відповідає стандарту
  the rated life of the bearings is as the standard requires: номінальний ресурс підшипників відповідає стандарту
  the efficiency is as the standard requires: ККД відповідає стандарту
  The standard gives 50 to 125 times the root of a torque. The lower end is taken, with the input torque.: Стандарт дає від 50 до 125 коренів із моменту. Прийнято нижню межу, за моментом на вхідному валу.
  rated overhung load on the input shaft: номінальне консольне навантаження на вхідному валу
  least rated overhung load on the input shaft: найменше номінальне консольне навантаження на вхідному валу
  overhung load on the input shaft: консольне навантаження на вхідному валу
  the overhung load on the input shaft is within the rated one: консольне навантаження на вхідному валу не перевищує номінального
  the rated overhung load on the input shaft is as the standard requires: номінальне консольне навантаження на вхідному валу відповідає стандарту
  rated overhung load on the output shaft: номінальне консольне навантаження на вихідному валу
  least rated overhung load on the output shaft: найменше номінальне консольне навантаження на вихідному валу
  overhung load on the output shaft: консольне навантаження на вихідному валу
  the overhung load on the output shaft is within the rated one: консольне навантаження на вихідному валу не перевищує номінального
  the rated overhung load on the output shaft is as the standard requires: номінальне консольне навантаження на вихідному валу відповідає стандарту
  ? State designation, the plate's T_rated, the duty, and K_service from the maker's catalogue, which is not shipped. For letters that are not known, state gearing and stages. A torque from P1 takes the standard's least efficiency unless eta is stated. Heat is not checked.
  : Вкажіть designation, T_rated з таблички, навантаження і K_service з каталогу виробника (у програмі його немає). Якщо літери позначення невідомі, вкажіть gearing і stages. Якщо eta не вказано, момент за P1 рахується з найменшим ККД за стандартом. Нагрівання не перевіряється.
