fixes:
  larger_coupling: Примите муфту с большим номинальным моментом.
  thicker_pins: Увеличьте диаметр пальцев или штифтов.

terms:
  choice of the coupling: выбор муфты
  kind of coupling: тип муфты
  pin-and-bush: втулочно-пальцевая
  shear-pin: со срезным штифтом
  design torque: расчётный момент
  rated torque of the coupling: номинальный момент муфты
  least rating in the catalogue that is enough: наименьший достаточный момент по каталогу
  greatest bore of the coupling: наибольший диаметр расточки муфты
  diameter of the pins' circle: диаметр окружности расположения пальцев
  number of pins: число пальцев или штифтов
  diameter of a pin: диаметр пальца или штифта
  length of a bush: длина втулки
  pins of the coupling: пальцы и штифты муфты
  gap between the halves: зазор между полумуфтами
  permissible bending stress of the pins: допускаемое напряжение изгиба пальцев
  shear strength of the pin: предел прочности штифта на срез
  factor for uneven load on the pins: коэффициент неравномерности нагрузки штифтов
  diameter of a pin that shears at the design torque: диаметр штифта, срезаемого расчётным моментом
  torque at which the pins shear: момент срабатывания муфты
  the coupling is rated for the design torque: номинальный момент муфты не меньше расчётного
  the coupling can be bored for the shaft: муфту можно расточить под вал
  crushing strength of the bushes: прочность втулок на смятие
  bending strength of the pins: прочность пальцев на изгиб
  the pins carry the working torque: штифты передают рабочий момент
  the pins shear within a quarter of the design torque: момент срабатывания отличается от расчётного не более чем на четверть
  coupling that pulls on it: муфта, нагружающая вал
  Couplings, as course projects and a public program have them: Муфты по курсовым проектам и общедоступной программе
  Rated torques of pin-and-bush couplings: Номинальные моменты втулочно-пальцевых муфт
  ? State T or shaft, K and T_rated. The rating and the sizes are taken as stated, since no catalogue is shipped. In a report, a coupling is a part only if its rating is found.
  : "Укажите T или shaft, K и T_rated. Номинальный момент и размеры принимаются как указаны: каталога нет. В записке муфта считается элементом, только если найден её номинальный момент."
