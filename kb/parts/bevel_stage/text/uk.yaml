fixes:
  other_bevel_teeth: Прийміть інші числа зубців.
  wider_bevel_face: Збільште ширину вінця.
  larger_bevel_module: Прийміть більший модуль і відповідно збільште ширину вінця.
  shifted_bevel_pinion: Збільште зміщення шестерні.

terms:
  bevel gear stage: конічна зубчаста передача
  form of the teeth: форма зубців
  circular: з коловим зубом
  ratio of face width to outer cone distance: коефіцієнт ширини вінця за зовнішньою конусною відстанню
  factor of the form of bevel teeth for contact: коефіцієнт виду конічних коліс у розрахунку на контакт
  factor of the form of bevel teeth for bending: коефіцієнт виду конічних коліс у розрахунку на згин
  least outer pitch diameter of the wheel: найменший зовнішній ділильний діаметр колеса
  least outer pitch diameter of the pinion: найменший зовнішній ділильний діаметр шестерні
  least mean diameter of the pinion: найменший середній діаметр шестерні
  accepted outer pitch diameter of the wheel: прийнятий зовнішній ділильний діаметр колеса
  calculated face width: розрахункова ширина вінця
  outer transverse module: зовнішній коловий модуль
  mean spiral angle: середній кут нахилу зуба
  pitch cone angle of the pinion: кут ділильного конуса шестерні
  pitch cone angle of the wheel: кут ділильного конуса колеса
  outer pitch diameter of the pinion: зовнішній ділильний діаметр шестерні
  outer pitch diameter of the wheel: зовнішній ділильний діаметр колеса
  outer cone distance: зовнішня конусна відстань
  mean cone distance: середня конусна відстань
  mean transverse module: середній коловий модуль
  mean normal module: середній нормальний модуль
  mean pitch diameter of the pinion: середній ділильний діаметр шестерні
  mean pitch diameter of the wheel: середній ділильний діаметр колеса
  shift coefficient of the pinion: коефіцієнт зміщення шестерні
  shift coefficient of the wheel: коефіцієнт зміщення колеса
  outer addendum of the pinion: зовнішня висота головки зуба шестерні
  outer addendum of the wheel: зовнішня висота головки зуба колеса
  outer dedendum of the pinion: зовнішня висота ніжки зуба шестерні
  outer dedendum of the wheel: зовнішня висота ніжки зуба колеса
  outer depth of the teeth: зовнішня висота зуба
  outer tip diameter of the pinion: зовнішній діаметр вершин зубців шестерні
  outer tip diameter of the wheel: зовнішній діаметр вершин зубців колеса
  outer root diameter of the pinion: зовнішній діаметр западин шестерні
  outer root diameter of the wheel: зовнішній діаметр западин колеса
  dedendum angle of the pinion: кут ніжки зуба шестерні
  dedendum angle of the wheel: кут ніжки зуба колеса
  addendum angle of the pinion: кут головки зуба шестерні
  addendum angle of the wheel: кут головки зуба колеса
  tip cone angle of the pinion: кут конуса вершин шестерні
  tip cone angle of the wheel: кут конуса вершин колеса
  root cone angle of the pinion: кут конуса западин шестерні
  root cone angle of the wheel: кут конуса западин колеса
  equivalent number of teeth of the pinion: еквівалентне число зубців шестерні
  equivalent number of teeth of the wheel: еквівалентне число зубців колеса
  hand of the pinion's spiral: напрям лінії зуба шестерні
  turning of the pinion as seen from its apex: обертання шестерні, якщо дивитися з вершини конуса
  clockwise: за годинниковою стрілкою
  anticlockwise: проти годинникової стрілки
  whether the spiral pushes the pinion out of the mesh: чи виштовхує нахил зуба шестерню із зачеплення
  factor of the radial force: коефіцієнт радіальної сили
  factor of the axial force: коефіцієнт осьової сили
  radial force on the pinion: радіальна сила на шестерні
  axial force on the pinion: осьова сила на шестерні
  radial force on the wheel: радіальна сила на колесі
  axial force on the wheel: осьова сила на колесі
  the drive has a bevel stage in this place: на цьому місці в приводі стоїть конічна передача
  the face is no wider than 0.3 of the cone distance: ширина вінця не більша за 0,3 конусної відстані
  the pinion's teeth are not undercut: зубці шестерні не підрізані
  the axial force pushes the pinion out of the mesh: осьова сила виштовхує шестерню із зачеплення
  A course project confirms the formula for two soft gears, and the other two are unconfirmed.: Формулу для двох коліс до 350 HB підтверджено курсовим проєктом, дві інші не підтверджено.
  A course project confirms 99, and 86 is unconfirmed.: Значення 99 підтверджено курсовим проєктом, 86 не підтверджено.
  The module need not be standard, and is then written to two decimals.: Модуль може бути нестандартним, і тоді його пишуть із двома знаками після коми.
  At 35° the books write 2·cos β as 1.64.: За 35° у підручниках замість 2·cos β пишуть 1,64.
  For circular teeth the angle depends on the cutter, and a stated one is taken as given.: У колових зубців кут залежить від зуборізної головки, і вказане значення приймається як задане.
  Straight bevel teeth are read as spur teeth of the next coarser grade.: Для прямозубих конічних коліс беруть значення циліндричних на один ступінь точності грубіше.
  The books' charts and tables for shifted teeth are not shipped, and lie about this near the formula.: Графіків і таблиць для зубців зі зміщенням у програмі немає; вони відрізняються від формули приблизно в цих межах.
  the mean normal module is the one that is chosen: вибирається середній нормальний модуль
  Circular teeth may be cut to a standard mean normal module, from which the outer one follows.: Колові зубці можуть нарізатися зі стандартним середнім нормальним модулем, з якого випливає зовнішній.
  ? Straight or circular teeth, on shafts at a right angle. State the duty and the steels as for gear_stage; z1, z2, b and one of m_e, d_e2 and m_n; and x1, whose opposite the wheel has. With neither hand nor rotation, the forces of both senses are accepted. The load factors are read from the tables of cylindrical gears. Tooth thicknesses, blanks and peak loads have no rules.
  : Прямі або колові зубці, міжосьовий кут 90°. Вкажіть навантаження і сталі, як для gear_stage; z1, z2, b та одне з m_e, d_e2 і m_n; x1 (у колеса зміщення протилежне). Без hand і rotation приймаються сили для обох напрямків. Коефіцієнти навантаження беруться з таблиць для циліндричних коліс. Для товщин зубців, заготовок і пікових навантажень правил немає.
