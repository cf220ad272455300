fixes:
  thicker_spindle: Увеличьте диаметр шпинделя.

terms:
  machine-tool spindle: шпиндель станка
  stiffness: жёсткость
  overhang of the nose: вылет переднего конца
  distance from the front support back to the drive force: расстояние от передней опоры до силы привода
  diameter of the front journal: диаметр передней шейки
  diameter of the bore: диаметр отверстия
  number of gears on the spindle: число зубчатых колёс на шпинделе
  the front support is clamped: передняя опора защемлена
  modulus of elasticity: модуль упругости
  second moment of area: момент инерции сечения
  bending stiffness: изгибная жёсткость
  cutting force: сила резания
  drive force, positive in the direction of P1: сила привода, положительная в направлении P1
  reaction of the rear support: реакция задней опоры
  reaction of the front support: реакция передней опоры
  bending moment of the overhang at the front support: изгибающий момент консоли в передней опоре
  slope at the front support from P1: угол поворота в передней опоре от P1
  slope at the front support from P2: угол поворота в передней опоре от P2
  slope at the front support: угол поворота в передней опоре
  deflection of the nose from P1: прогиб переднего конца от P1
  deflection of the nose from P2: прогиб переднего конца от P2
  deflection of the nose: прогиб переднего конца
  permissible deflection of the nose: допускаемый прогиб переднего конца
  permissible slope at the front support: допускаемый угол поворота в передней опоре
  stiffness at the nose: жёсткость на переднем конце
  the drive force acts between the supports: сила привода приложена между опорами
  the bore leaves a wall: диаметр отверстия меньше диаметра шейки
  the supports are 4 to 5 journal diameters apart: расстояние между опорами составляет от 4 до 5 диаметров шейки
  the overhang is at most half the span: вылет не превышает половины пролёта
  at most two gears sit on the spindle: на шпинделе не более двух зубчатых колёс
  A stepped spindle may be given another, mean section.: Для ступенчатого шпинделя можно задать другое, осреднённое сечение.
  ? A uniform beam on two rigid supports, the rear A and the front B, with both forces in one plane. The method gives no limits, so state y_P, and theta_P if the slope matters; a bare angle is in degrees. The bearings' compliance, shear and vibration are not covered.
  : Балка постоянного сечения на двух жёстких опорах, задней A и передней B; обе силы лежат в одной плоскости. Методика не даёт допускаемых значений, поэтому укажите y_P, а если важен угол поворота — и theta_P; угол без единицы — в градусах. Податливость подшипников, сдвиг и колебания не рассматриваются.
