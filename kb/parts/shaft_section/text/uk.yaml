fixes:
  thicker_section: Збільште діаметр вала в цьому перерізі.
  stronger_steel: Виберіть для вала міцнішу сталь.

terms:
  shaft section: переріз вала
  diameter: діаметр
  section and loads: переріз і навантаження
  stress raiser: концентратор напружень
  keyway: шпонковий паз
  press-fit: посадка з натягом
  shoulder: галтель
  width of the keyway: ширина шпонкового паза
  depth of the keyway: глибина шпонкового паза
  section modulus that the keyway takes away: зменшення моменту опору через шпонковий паз
  section modulus in bending: осьовий момент опору перерізу
  section modulus in torsion: полярний момент опору перерізу
  area of the section: площа перерізу
  induction-hardened: гартування СВЧ
  Brinell hardness: твердість за Брінеллем
  ultimate strength: границя міцності
  yield strength: границя текучості
  yield strength in shear: границя текучості при крученні
  ratio of the endurance limit in bending to the ultimate strength: відношення границі витривалості при згині до границі міцності
  ratio of the endurance limits in torsion and in bending: відношення границь витривалості при крученні та згині
  endurance limit in torsion: границя витривалості при крученні
  sensitivity to mean normal stress: коефіцієнт чутливості до асиметрії циклу нормальних напружень
  sensitivity to mean shear stress: коефіцієнт чутливості до асиметрії циклу дотичних напружень
  bending moment in the x plane just before the section: згинальний момент у площині x ліворуч від перерізу
  bending moment in the y plane just before the section: згинальний момент у площині y ліворуч від перерізу
  couple that acts at the section in the x plane: зосереджений момент у перерізі в площині x
  couple that acts at the section in the y plane: зосереджений момент у перерізі в площині y
  side of a couple that acts at the section: бік від зосередженого моменту в перерізі
  left: ліворуч
  right: праворуч
  bending moment in the x plane: згинальний момент у площині x
  bending moment in the y plane: згинальний момент у площині y
  torque in the shaft at this place: крутний момент у цьому місці вала
  static strength: статична міцність
  peak stress of bending: напруження згину під час перевантаження
  peak stress of torsion: напруження кручення під час перевантаження
  safety factor against yield in bending: коефіцієнт запасу за текучістю при згині
  safety factor against yield in torsion: коефіцієнт запасу за текучістю при крученні
  safety factor against yield: коефіцієнт запасу за текучістю
  least safety factor against yield: допустимий коефіцієнт запасу за текучістю
  stress concentration factor in bending: ефективний коефіцієнт концентрації напружень при згині
  fatigue strength: опір втомі
  stress concentration factor in torsion: ефективний коефіцієнт концентрації напружень при крученні
  size factor in bending: масштабний коефіцієнт при згині
  size factor in torsion: масштабний коефіцієнт при крученні
  concentration and size factor in bending: відношення коефіцієнта концентрації до масштабного при згині
  concentration and size factor in torsion: відношення коефіцієнта концентрації до масштабного при крученні
  surface factor: коефіцієнт впливу шорсткості
  surface factor below 1 in bending: коефіцієнт впливу якості поверхні при згині (менший за 1)
  surface factor below 1 in torsion: коефіцієнт впливу якості поверхні при крученні (менший за 1)
  surface factor that divides: коефіцієнт стану поверхні (у знаменнику)
  surface hardening factor: коефіцієнт впливу поверхневого зміцнення
  total reduction of the endurance limit in bending: коефіцієнт зниження границі витривалості при згині
  total reduction of the endurance limit in torsion: коефіцієнт зниження границі витривалості при крученні
  stress amplitude of bending: амплітуда напружень згину
  stress amplitude of torsion: амплітуда напружень кручення
  mean normal stress: середнє нормальне напруження циклу
  mean stress of torsion: середнє дотичне напруження циклу
  fatigue safety factor in bending: коефіцієнт запасу за нормальними напруженнями
  fatigue safety factor in torsion: коефіцієнт запасу за дотичними напруженнями
  fatigue safety factor: коефіцієнт запасу опору втомі
  least fatigue safety factor: допустимий коефіцієнт запасу опору втомі
  endurance limit of the section in bending: границя витривалості вала в перерізі при згині
  endurance limit of the section in torsion: границя витривалості вала в перерізі при крученні
  sensitivity of the section to mean shear stress: коефіцієнт впливу асиметрії циклу дотичних напружень для перерізу
  the endurance limit is in the usual ratio to the ultimate strength: відношення границі витривалості до границі міцності лежить у звичайних межах
  the section has the torque of its shaft: момент у перерізі дорівнює моменту на валу
  static strength of the section: статична міцність перерізу
  fatigue strength of the section: опір втомі в перерізі
  The side with the greater moment.: Бік із більшим моментом.
  The whole torque is on the safe side anywhere.: Повний крутний момент у будь-якому перерізі йде в запас міцності.
  The section may lie outside the stretch that carries torque.: Переріз може лежати поза ділянкою, що передає крутний момент.
  "With this value the safety factor against yield is that of the equivalent stress √(σ² + 3τ²).": "За цього значення запас за текучістю той самий, що й за еквівалентним напруженням √(σ² + 3τ²)."
  The table has no such treatment, and the steel is at least as strong as when it is improved.: У таблиці немає такої термообробки, а сталь не менш міцна, ніж після поліпшення.
  ? State d and feature; shaft and position, or M and T; the steel or its strengths; and a surface factor. No table gives tau_T, psi_tau, or a shoulder's K_sigma and K_tau.
  : Вкажіть d і feature; shaft і position або M і T; сталь або її границі міцності; коефіцієнт поверхні. Таблиць для tau_T, psi_tau, а також K_sigma і K_tau біля галтелі немає.
