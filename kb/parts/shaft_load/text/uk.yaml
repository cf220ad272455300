terms:
  load on a shaft: навантаження на вал
  what loads the shaft: що навантажує вал
  pinion: шестірня
  wheel: колесо
  internal-wheel: колесо внутрішнього зачеплення
  force: сила
  couple: пара сил
  gear stage: зубчастий ступінь
  distance from support A: відстань від опори A
  tangential force: колова сила
  radial force: радіальна сила
  axial force: осьова сила
  pitch diameter: ділильний діаметр
  force across the shaft: поперечна сила
  direction of the radial force or the pull: напрямок радіальної сили або натягу
  direction of the tangential force: напрямок колової сили
  the force is taken in its worst direction: силу прийнято в найнесприятливішому напрямку
  force along x: сила вздовж осі x
  force along y: сила вздовж осі y
  force along the shaft towards B: сила вздовж вала в бік опори B
  force of unknown direction: сила невизначеного напрямку
  couple in the x plane: зосереджений момент у площині x
  couple in the y plane: зосереджений момент у площині y
  bending moment in the x plane just before the load: згинальний момент у площині x ліворуч від навантаження
  bending moment in the y plane just before the load: згинальний момент у площині y ліворуч від навантаження
  bending moment in the x plane just after the load: згинальний момент у площині x праворуч від навантаження
  bending moment in the y plane just after the load: згинальний момент у площині y праворуч від навантаження
  bending moment from the forces of unknown direction: згинальний момент від сил невизначеного напрямку
  bending moment just before the load: згинальний момент ліворуч від навантаження
  bending moment just after the load: згинальний момент праворуч від навантаження
  bending moment at the load: згинальний момент під навантаженням
  whether torque enters or leaves here: момент тут підводиться чи відводиться
  in: підводиться
  out: відводиться
  torque that enters here: підведений тут момент
  torque just before the load: крутний момент ліворуч від навантаження
  torque just after the load: крутний момент праворуч від навантаження
  torque of the gear in its stage: обертальний момент на колесі з розрахунку ступеня
  speed of the gear in its stage: частота обертання колеса з розрахунку ступеня
  the tangential force is square to the radial one: колова сила перпендикулярна до радіальної
  the gear has the torque of its shaft: момент на колесі дорівнює моменту на валу
  the gear has the speed of its shaft: частота обертання колеса дорівнює частоті обертання вала
  The radial force points from the mesh to the axis, and on internal teeth away from it.: Радіальна сила напрямлена від зачеплення до осі, а для внутрішніх зубців — від осі.
  In a reducer torque enters a shaft by a wheel and leaves it by a pinion.: У редукторі момент підводиться до вала колесом, а відводиться шестірнею.
  support that the cone's apex points to: опора, до якої звернена вершина конуса
  axial force towards the cone's base: осьова сила до основи конуса
  With circular teeth it may be negative, and then points away from the axis.: За колових зубців вона може бути від'ємною, і тоді спрямована від осі.
  ? A gear has F_t, F_r, F_a and d, or takes them from its stage; a worm is a pinion. A pulley or a sprocket has F, or takes it from its belt or chain. State angle, angle_t and towards, since directions are never assumed. Only a coupling with no angle, or a pull with any_direction, is worked out alone and added by magnitude. On a shaft with no gear, state flow.
  : "Для колеса вказуються F_t, F_r, F_a і d, або вони беруться з передачі stage; черв'як вважається шестернею. Для шківа чи зірочки вказується F, або вона береться з belt чи chain. Вкажіть angle, angle_t і towards: напрямки ніколи не припускаються. Лише сила муфти без angle і сила з any_direction рахуються окремо й додаються за модулем. На валу без колеса вкажіть flow."
  ? Towards B. It is negative before A, and more than the span beyond B.
  : У бік опори B. Перед опорою A вона від'ємна, а за опорою B більша за проліт.
  ? Where the force points, from x (0°) to y (90°).
  : "Куди спрямована сила: від осі x (0°) до осі y (90°)."
