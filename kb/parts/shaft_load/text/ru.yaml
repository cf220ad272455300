terms:
  load on a shaft: нагрузка на вал
  what loads the shaft: чем нагружен вал
  pinion: шестерня
  wheel: колесо
  internal-wheel: колесо внутреннего зацепления
  force: сила
  couple: пара сил
  gear stage: зубчатая ступень
  distance from support A: расстояние от опоры A
  tangential force: окружная сила
  radial force: радиальная сила
  axial force: осевая сила
  pitch diameter: делительный диаметр
  force across the shaft: поперечная сила
  direction of the radial force or the pull: направление радиальной силы или натяжения
  direction of the tangential force: направление окружной силы
  the force is taken in its worst direction: сила принята в наиболее неблагоприятном направлении
  force along x: сила по оси x
  force along y: сила по оси y
  force along the shaft towards B: сила вдоль вала в сторону опоры B
  force of unknown direction: сила неопределённого направления
  couple in the x plane: сосредоточенный момент в плоскости x
  couple in the y plane: сосредоточенный момент в плоскости y
  bending moment in the x plane just before the load: изгибающий момент в плоскости x слева от нагрузки
  bending moment in the y plane just before the load: изгибающий момент в плоскости y слева от нагрузки
  bending moment in the x plane just after the load: изгибающий момент в плоскости x справа от нагрузки
  bending moment in the y plane just after the load: изгибающий момент в плоскости y справа от нагрузки
  bending moment from the forces of unknown direction: изгибающий момент от сил неопределённого направления
  bending moment just before the load: изгибающий момент слева от нагрузки
  bending moment just after the load: изгибающий момент справа от нагрузки
  bending moment at the load: изгибающий момент под нагрузкой
  whether torque enters or leaves here: подводится здесь момент или снимается
  in: подводится
  out: снимается
  torque that enters here: подводимый здесь момент
  torque just before the load: крутящий момент слева от нагрузки
  torque just after the load: крутящий момент справа от нагрузки
  torque of the gear in its stage: вращающий момент на колесе по расчёту ступени
  speed of the gear in its stage: частота вращения колеса по расчёту ступени
  the tangential force is square to the radial one: окружная сила перпендикулярна радиальной
  the gear has the torque of its shaft: момент на колесе равен моменту на валу
  the gear has the speed of its shaft: частота вращения колеса равна частоте вращения вала
  The radial force points from the mesh to the axis, and on internal teeth away from it.: Радиальная сила направлена от зацепления к оси, а при внутренних зубьях — от оси.
  In a reducer torque enters a shaft by a wheel and leaves it by a pinion.: В редукторе момент подводится к валу колесом, а снимается шестернёй.
  support that the cone's apex points to: опора, к которой обращена вершина конуса
  axial force towards the cone's base: осевая сила к основанию конуса
  With circular teeth it may be negative, and then points away from the axis.: При круговых зубьях она может быть отрицательной, и тогда направлена от оси.
  ? A gear has F_t, F_r, F_a and d, or takes them from its stage; a worm is a pinion. A pulley or a sprocket has F, or takes it from its belt or chain. State angle, angle_t and towards, since directions are never assumed. Only a coupling with no angle, or a pull with any_direction, is worked out alone and added by magnitude. On a shaft with no gear, state flow.
  : "У колеса указываются F_t, F_r, F_a и d, или они берутся из передачи stage; червяк считается шестернёй. У шкива или звёздочки указывается F, или она берётся из belt или chain. Укажите angle, angle_t и towards: направления никогда не предполагаются. Лишь сила муфты без angle и сила с any_direction считаются отдельно и прибавляются по модулю. На валу без колеса укажите flow."
  ? Towards B. It is negative before A, and more than the span beyond B.
  : В сторону опоры B. Перед опорой A оно отрицательно, а за опорой B больше пролёта.
  ? Where the force points, from x (0°) to y (90°).
  : "Куда направлена сила: от оси x (0°) к оси y (90°)."
