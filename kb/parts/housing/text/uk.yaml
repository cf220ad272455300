terms:
  housing and lubrication: корпус і змащування
  walls and bolts: стінки та болти
  torque on the slowest shaft: момент на тихохідному валу
  wall by the formula: розрахункова товщина стінки
  thickness of the wall: товщина стінки корпусу
  cover's wall by the formula: розрахункова товщина стінки кришки
  thickness of the cover's wall: товщина стінки кришки
  thickness of the joint's flange: товщина фланця роз'єму
  thickness of the feet: товщина лап
  foundation bolts by the formula: розрахунковий діаметр фундаментних болтів
  diameter of the foundation bolts: діаметр фундаментних болтів
  bolts at the bearings by the formula: розрахунковий діаметр болтів біля підшипників
  diameter of the bolts at the bearings: діаметр болтів біля підшипників
  diameter of the wheel's seat: посадковий діаметр колеса
  the wheel's body and the oil: конструкція колеса та олива
  width of the wheel's rim: ширина вінця колеса
  thickness of the rim: товщина обода
  thickness of the disc: товщина диска
  power that the reducer carries: потужність, яку передає редуктор
  litres of oil for a kilowatt: літрів оливи на кіловат
  volume of the oil: об'єм оливи
  the wall is thick enough to be cast: товщина стінки достатня для лиття
  the wall is no thinner than its formula gives: стінка не тонша за розрахункову
  the foundation bolts are near the advised size: діаметр фундаментних болтів близький до рекомендованого
  the hub is from 1.5 to 1.8 seats across: діаметр маточини становить 1,5–1,8 посадкового
  the hub is no shorter than 0.8 of its seat's diameter: маточина не коротша за 0,8 посадкового діаметра
  the rim is at least 2.5 modules thick: обід не тонший за 2,5 модуля
  the disc is at least a fifth of the rim's width: диск не тонший за п'яту частину ширини вінця
  there is at least a quarter of a litre of oil for a kilowatt: оливи не менше чверті літра на кіловат
  Proportions of a cast housing, as published projects have them: Співвідношення розмірів литого корпусу за опублікованими проєктами
  the stage that it holds: ступінь, розміщений у корпусі
  ? The walls and bolts of a cast housing, the body of a wheel, and the amount of oil. Books differ on these proportions, so every check is advice. The oil's grade is not checked.
  : Стінки й болти литого корпусу, тіло колеса та об'єм оливи. У підручниках ці співвідношення різні, тому всі перевірки — рекомендації. Марка оливи не перевіряється.
