terms:
  reducer by its nameplate: редуктор по заводской табличке
  designation of the reducer: условное обозначение редуктора
  nameplate: заводская табличка
  letters of the reducer's type: обозначение типа редуктора
  kind of gearing: вид передач
  bevel-cylindrical: коническо-цилиндрический
  planetary: планетарный
  number of stages: число ступеней
  centre distance of the slow stage: межосевое расстояние тихоходной ступени
  nominal ratio: номинальное передаточное отношение
  rated output torque: номинальный крутящий момент на выходном валу
  rated life of gears and shafts: номинальный ресурс передач и валов
  rated life of the bearings: номинальный ресурс подшипников
  requirements of the standard: требования стандарта
  least life of gears and shafts: наименьший ресурс передач и валов
  least life of the bearings: наименьший ресурс подшипников
  least efficiency: наименьший КПД
  greatest input speed: наибольшая частота вращения входного вала
  power at the input shaft: мощность на входном валу
  torque at the output shaft: крутящий момент на выходном валу
  service factor from the maker's catalogue: коэффициент условий работы по каталогу изготовителя
  output torque with the service factor: момент на выходном валу с учётом условий работы
  peak torque at the output shaft: пиковый момент на выходном валу
  the duty with its service factor is within the rated torque: момент с учётом условий работы не превышает номинального
  the peak torque is within twice the rated one: пиковый момент не превышает двух номинальных
  the life asked for is within the rated one: требуемый ресурс не превышает номинального
  the input speed is one that the standard provides for: частота вращения входного вала допускается стандартом
  the input speed is within the 1500 rpm that ratings are given for: частота вращения входного вала не выше 1500 об/мин, для которых даны характеристики
  the rated life of gears and shafts is as the standard requires: номинальный ресурс передач и валов отвечает стандарту
  the rated life of the bearings is as the standard requires: номинальный ресурс подшипников отвечает стандарту
  the efficiency is as the standard requires: КПД отвечает стандарту
  The standard gives 50 to 125 times the root of a torque. The lower end is taken, with the input torque.: Стандарт даёт от 50 до 125 корней из момента. Принят нижний предел, по моменту на входном валу.
  rated overhung load on the input shaft: номинальная консольная нагрузка на входном валу
  least rated overhung load on the input shaft: наименьшая номинальная консольная нагрузка на входном валу
  overhung load on the input shaft: консольная нагрузка на входном валу
  the overhung load on the input shaft is within the rated one: консольная нагрузка на входном валу не превышает номинальной
  the rated overhung load on the input shaft is as the standard requires: номинальная консольная нагрузка на входном валу отвечает стандарту
  rated overhung load on the output shaft: номинальная консольная нагрузка на выходном валу
  least rated overhung load on the output shaft: наименьшая номинальная консольная нагрузка на выходном валу
  overhung load on the output shaft: консольная нагрузка на выходном валу
  the overhung load on the output shaft is within the rated one: консольная нагрузка на выходном валу не превышает номинальной
  the rated overhung load on the output shaft is as the standard requires: номинальная консольная нагрузка на выходном валу отвечает стандарту
  ? State designation, the plate's T_rated, the duty, and K_service from the maker's catalogue, which is not shipped. For letters that are not known, state gearing and stages. A torque from P1 takes the standard's least efficiency unless eta is stated. Heat is not checked.
  : Укажите designation, T_rated с таблички, нагрузку и K_service из каталога изготовителя (в программе его нет). Если буквы обозначения неизвестны, укажите gearing и stages. Если eta не указан, момент по P1 считается с наименьшим КПД по стандарту. Нагрев не проверяется.
