fixes:
  thicker_spindle: Збільште діаметр шпинделя.

terms:
  machine-tool spindle: шпиндель верстата
  stiffness: жорсткість
  overhang of the nose: виліт переднього кінця
  distance from the front support back to the drive force: відстань від передньої опори до сили привода
  diameter of the front journal: діаметр передньої шийки
  diameter of the bore: діаметр отвору
  number of gears on the spindle: кількість зубчастих коліс на шпинделі
  the front support is clamped: передня опора защемлена
  modulus of elasticity: модуль пружності
  second moment of area: момент інерції перерізу
  bending stiffness: жорсткість при згині
  cutting force: сила різання
  drive force, positive in the direction of P1: сила привода, додатна в напрямку P1
  reaction of the rear support: реакція задньої опори
  reaction of the front support: реакція передньої опори
  bending moment of the overhang at the front support: згинальний момент консолі в передній опорі
  slope at the front support from P1: кут повороту в передній опорі від P1
  slope at the front support from P2: кут повороту в передній опорі від P2
  slope at the front support: кут повороту в передній опорі
  deflection of the nose from P1: прогин переднього кінця від P1
  deflection of the nose from P2: прогин переднього кінця від P2
  deflection of the nose: прогин переднього кінця
  permissible deflection of the nose: допустимий прогин переднього кінця
  permissible slope at the front support: допустимий кут повороту в передній опорі
  stiffness at the nose: жорсткість на передньому кінці
  the drive force acts between the supports: силу привода прикладено між опорами
  the bore leaves a wall: діаметр отвору менший за діаметр шийки
  the supports are 4 to 5 journal diameters apart: відстань між опорами становить від 4 до 5 діаметрів шийки
  the overhang is at most half the span: виліт не перевищує половини відстані між опорами
  at most two gears sit on the spindle: на шпинделі не більш як два зубчасті колеса
  A stepped spindle may be given another, mean section.: Для ступінчастого шпинделя можна задати інший, усереднений переріз.
  ? A uniform beam on two rigid supports, the rear A and the front B, with both forces in one plane. The method gives no limits, so state y_P, and theta_P if the slope matters; a bare angle is in degrees. The bearings' compliance, shear and vibration are not covered.
  : Балка сталого перерізу на двох жорстких опорах, задній A і передній B; обидві сили лежать в одній площині. Методика не дає допустимих значень, тому вкажіть y_P, а якщо важливий кут повороту — і theta_P; кут без одиниці — у градусах. Податливість підшипників, зсув і коливання не розглядаються.
