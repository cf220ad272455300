terms:
  shaft of a speed gearbox: вал коробки скоростей
  bending moment: изгибающий момент
  shaft strength: прочность вала
  torque: вращающий момент
  the torque reverses: вращающий момент меняет направление
  diameter, the inner one of a splined shaft: диаметр (у шлицевого вала — внутренний)
  equivalent moment: эквивалентный момент
  section modulus: момент сопротивления сечения
  equivalent stress: эквивалентное напряжение
  permissible stress: допускаемое напряжение
  outer diameter of the hub: наружный диаметр ступицы
  length of the hub: длина ступицы
  strength of the shaft: условие прочности вала
  the permissible stress is of the usual size: допускаемое напряжение находится в обычных пределах
  the hub is 1.0 to 1.2 diameters long: длина ступицы составляет от 1,0 до 1,2 диаметра
  ? One section. State M, T, sigma_P and d, which for splines is the inner diameter.
  : Одно сечение. Укажите M, T, sigma_P и d (для шлицев — внутренний диаметр).
