terms:
  housing and lubrication: корпус и смазывание
  walls and bolts: стенки и болты
  torque on the slowest shaft: момент на тихоходном валу
  wall by the formula: расчётная толщина стенки
  thickness of the wall: толщина стенки корпуса
  cover's wall by the formula: расчётная толщина стенки крышки
  thickness of the cover's wall: толщина стенки крышки
  thickness of the joint's flange: толщина фланца разъёма
  thickness of the feet: толщина лап
  foundation bolts by the formula: расчётный диаметр фундаментных болтов
  diameter of the foundation bolts: диаметр фундаментных болтов
  bolts at the bearings by the formula: расчётный диаметр болтов у подшипников
  diameter of the bolts at the bearings: диаметр болтов у подшипников
  diameter of the wheel's seat: посадочный диаметр колеса
  the wheel's body and the oil: конструкция колеса и масло
  width of the wheel's rim: ширина венца колеса
  thickness of the rim: толщина обода
  thickness of the disc: толщина диска
  power that the reducer carries: мощность, передаваемая редуктором
  litres of oil for a kilowatt: литров масла на киловатт
  volume of the oil: объём масла
  the wall is thick enough to be cast: толщина стенки достаточна для литья
  the wall is no thinner than its formula gives: стенка не тоньше расчётной
  the foundation bolts are near the advised size: диаметр фундаментных болтов близок к рекомендуемому
  the hub is from 1.5 to 1.8 seats across: диаметр ступицы составляет 1,5–1,8 посадочного
  the hub is no shorter than 0.8 of its seat's diameter: ступица не короче 0,8 посадочного диаметра
  the rim is at least 2.5 modules thick: обод не тоньше 2,5 модуля
  the disc is at least a fifth of the rim's width: диск не тоньше пятой части ширины венца
  there is at least a quarter of a litre of oil for a kilowatt: масла не меньше четверти литра на киловатт
  Proportions of a cast housing, as published projects have them: Соотношения размеров литого корпуса по опубликованным проектам
  the stage that it holds: ступень, размещённая в корпусе
  ? The walls and bolts of a cast housing, the body of a wheel, and the amount of oil. Books differ on these proportions, so every check is advice. The oil's grade is not checked.
  : Стенки и болты литого корпуса, тело колеса и объём масла. В учебниках эти соотношения разные, поэтому все проверки — рекомендации. Марка масла не проверяется.
