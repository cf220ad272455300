fixes:
  rising_steps: Зробіть кожен ступінь вала не тоншим за попередній.
  thicker_end: Збільште діаметр кінця вала.
  other_seat: Прийміть діаметр шийки за стандартним внутрішнім діаметром підшипника.

drawings:
  shaft_loads: Розрахункова схема вала та епюри моментів
  lengths: Розміри в {unit}.
  axial_to_A: Осьова сила {value} {unit} до опори A.
  axial_to_B: Осьова сила {value} {unit} до опори B.
  plane: Сили в площині {symbol} (вісь {symbol} напрямлена вниз)
  bending: Згинальний момент {symbol}, {unit}
  worst_plane: Сили невизначеного напрямку (*)
  worst_bending: Згинальний момент від них за модулем, {unit}
  resultant: Сумарний згинальний момент M, {unit}
  torque: Крутний момент T, {unit}

terms:
  shaft diameters: діаметри вала
  tolerated difference of torque or speed between the parts of the shaft: допустима розбіжність моменту або частоти обертання між деталями вала
  permissible torsion stress: допустиме напруження кручення
  coefficient of the shaft end's diameter: коефіцієнт для діаметра кінця вала
  least diameter of the shaft end: найменший діаметр кінця вала
  diameter of the shaft end: діаметр кінця вала
  next standard diameter of a shaft end: найближчий більший стандартний діаметр кінця вала
  length of the shaft end: довжина кінця вала
  standard length of a long shaft end: стандартна довжина довгого кінця вала
  standard length of a short shaft end: стандартна довжина короткого кінця вала
  diameter under the seal: діаметр під ущільнення
  diameter under the bearings: діаметр під підшипники
  diameter under the gear: діаметр під колесо
  loads: навантаження
  loads on the shaft: навантаження на вал
  tangential force of the gear: колова сила в зачепленні
  radial force of the gear: радіальна сила в зачепленні
  axial force of the gear: осьова сила в зачепленні
  support that the axial force points to: опора, до якої напрямлена осьова сила
  pitch diameter of the gear: ділильний діаметр зубчастого колеса
  couple of the axial force: момент від осьової сили
  what sits on the shaft end: деталь на кінці вала
  pulley: шків
  sprocket: зірочка
  the shaft carries a coupling: на валу встановлено муфту
  the force on the shaft end may be a belt's or a chain's: консольна сила може бути силою від паса або ланцюга
  coefficient of the coupling's force: коефіцієнт консольної сили від муфти
  force on the shaft end: консольна сила
  distance from support A to the gear: відстань від опори A до колеса
  distance from the gear to support B: відстань від колеса до опори B
  distance from support B to the coupling: відстань від опори B до муфти
  distance between the supports: відстань між опорами
  plane of the coupling's force: площина дії сили від муфти
  radial: площина радіальної сили
  tangential: площина колової сили
  worst-case: найнесприятливіша
  none: немає
  the coupling's force opposes the gear's: сила від муфти напрямлена проти сили в зачепленні
  some force is taken in its worst direction: одну із сил прийнято в найнесприятливішому напрямку
  resultant axial force towards B: сумарна осьова сила в бік опори B
  support that takes the axial force: опора, що сприймає осьову силу
  reaction at A in the x plane: реакція опори A в площині x
  reactions and moments: реакції опор і моменти
  reaction at A in the y plane: реакція опори A в площині y
  reaction at B in the x plane: реакція опори B в площині x
  reaction at B in the y plane: реакція опори B в площині y
  bending moment at support A in the x plane: згинальний момент на опорі A в площині x
  bending moment at support A in the y plane: згинальний момент на опорі A в площині y
  bending moment in the x plane just before the gear: згинальний момент у площині x ліворуч від колеса
  bending moment in the y plane just before the gear: згинальний момент у площині y ліворуч від колеса
  bending moment at support B in the x plane: згинальний момент на опорі B в площині x
  bending moment at support B in the y plane: згинальний момент на опорі B в площині y
  reaction at A to the forces of known direction: реакція опори A від сил відомого напрямку
  reaction at B to the forces of known direction: реакція опори B від сил відомого напрямку
  reaction at A to the forces of unknown direction: реакція опори A від сил невизначеного напрямку
  reaction at B to the forces of unknown direction: реакція опори B від сил невизначеного напрямку
  reaction at support A: сумарна реакція опори A
  reaction at support B: сумарна реакція опори B
  bending moment in the y plane just after the gear: згинальний момент у площині y праворуч від колеса
  bending moment at the gear from the coupling's force: згинальний момент під колесом від сили муфти
  bending moment at the gear: згинальний момент під колесом
  bending moment at support A from the forces of unknown direction: згинальний момент на опорі A від сил невизначеного напрямку
  bending moment at support B from the forces of unknown direction: згинальний момент на опорі B від сил невизначеного напрямку
  bending moment at support A: згинальний момент на опорі A
  bending moment at support B: згинальний момент на опорі B
  sections of the shaft: перерізи вала
  weakest section: небезпечний переріз
  section with the least fatigue safety factor: переріз із найменшим запасом опору втомі
  the shaft end is thick enough for its torque: діаметр кінця вала достатній за обертальним моментом
  the permissible torsion stress is in the usual range: допустиме напруження кручення лежить у звичайних межах
  the coefficient of the shaft end is in the usual range: коефіцієнт для діаметра кінця вала лежить у звичайних межах
  the shaft end has a standard diameter: діаметр кінця вала відповідає стандарту
  the shaft end has a standard length: довжина кінця вала відповідає стандарту
  the diameters rise from the end to the gear: діаметри ступенів зростають від кінця вала до колеса
  the bearing seat is a multiple of 5 mm: діаметр під підшипник кратний 5 мм
  the loads are given as a list or in the short form, not both: навантаження задано або списком, або в короткій формі
  the torque that enters the shaft leaves it: підведений до вала момент дорівнює відведеному
  the reactions balance the loads: реакції опор зрівноважують навантаження
  Too great for a slip in the usual coupling's force, and usual for a belt or a chain.: Для помилки у звичайній силі від муфти значення завелике, а для паса чи ланцюга — звичайне.
  ? "A beam on the supports A and B. Its loads are the list load, or the short form: one gear at l_A and l_B from the supports, with F_t along x and F_r along y, and a pull at l_overhung beyond B, in its overhung_plane. Left is the side of A, and an x moment is in the plane of the x forces. Stiffness, critical speed, distributed loads and a third support are not covered."
  : "Балка на опорах A і B. Навантаження задаються списком load або коротко: одне колесо на відстанях l_A і l_B від опор, з F_t уздовж x і F_r уздовж y, та консольна сила на відстані l_overhung за опорою B, у площині overhung_plane. Ліворуч — бік опори A; момент з індексом x діє у площині сил уздовж x. Жорсткість, критична частота, розподілені навантаження і третя опора не розглядаються."
  ? State a pulley or a sprocket, so that its pull is not held to a coupling's.
  : Вкажіть шків або зірочку, щоб їхня сила не звірялася з формулою для муфти.
