terms:
  shaft of a speed gearbox: вал коробки швидкостей
  bending moment: згинальний момент
  shaft strength: міцність вала
  torque: обертальний момент
  the torque reverses: обертальний момент змінює напрямок
  diameter, the inner one of a splined shaft: діаметр (для шліцьового вала — внутрішній)
  equivalent moment: еквівалентний момент
  section modulus: момент опору перерізу
  equivalent stress: еквівалентне напруження
  permissible stress: допустиме напруження
  outer diameter of the hub: зовнішній діаметр маточини
  length of the hub: довжина маточини
  strength of the shaft: умова міцності вала
  the permissible stress is of the usual size: допустиме напруження лежить у звичайних межах
  the hub is 1.0 to 1.2 diameters long: довжина маточини становить від 1,0 до 1,2 діаметра
  ? One section. State M, T, sigma_P and d, which for splines is the inner diameter.
  : Один переріз. Вкажіть M, T, sigma_P і d (для шліців — внутрішній діаметр).
