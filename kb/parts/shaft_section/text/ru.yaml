fixes:
  thicker_section: Увеличьте диаметр вала в этом сечении.
  stronger_steel: Примите для вала более прочную сталь.

terms:
  shaft section: сечение вала
  diameter: диаметр
  section and loads: сечение и нагрузки
  stress raiser: концентратор напряжений
  keyway: шпоночный паз
  press-fit: посадка с натягом
  shoulder: галтель
  width of the keyway: ширина шпоночного паза
  depth of the keyway: глубина шпоночного паза
  section modulus that the keyway takes away: уменьшение момента сопротивления из-за шпоночного паза
  section modulus in bending: момент сопротивления изгибу
  section modulus in torsion: момент сопротивления кручению
  area of the section: площадь сечения
  induction-hardened: закалка ТВЧ
  Brinell hardness: твёрдость по Бринеллю
  ultimate strength: предел прочности
  yield strength: предел текучести
  yield strength in shear: предел текучести при кручении
  ratio of the endurance limit in bending to the ultimate strength: отношение предела выносливости при изгибе к пределу прочности
  ratio of the endurance limits in torsion and in bending: отношение пределов выносливости при кручении и изгибе
  endurance limit in torsion: предел выносливости при кручении
  sensitivity to mean normal stress: коэффициент чувствительности к асимметрии цикла нормальных напряжений
  sensitivity to mean shear stress: коэффициент чувствительности к асимметрии цикла касательных напряжений
  bending moment in the x plane just before the section: изгибающий момент в плоскости x слева от сечения
  bending moment in the y plane just before the section: изгибающий момент в плоскости y слева от сечения
  couple that acts at the section in the x plane: сосредоточенный момент в сечении в плоскости x
  couple that acts at the section in the y plane: сосредоточенный момент в сечении в плоскости y
  side of a couple that acts at the section: сторона от сосредоточенного момента в сечении
  left: слева
  right: справа
  bending moment in the x plane: изгибающий момент в плоскости x
  bending moment in the y plane: изгибающий момент в плоскости y
  torque in the shaft at this place: крутящий момент в этом месте вала
  static strength: статическая прочность
  peak stress of bending: напряжение изгиба при перегрузке
  peak stress of torsion: напряжение кручения при перегрузке
  safety factor against yield in bending: коэффициент запаса по текучести при изгибе
  safety factor against yield in torsion: коэффициент запаса по текучести при кручении
  safety factor against yield: коэффициент запаса по текучести
  least safety factor against yield: допускаемый коэффициент запаса по текучести
  stress concentration factor in bending: эффективный коэффициент концентрации напряжений при изгибе
  fatigue strength: сопротивление усталости
  stress concentration factor in torsion: эффективный коэффициент концентрации напряжений при кручении
  size factor in bending: масштабный коэффициент при изгибе
  size factor in torsion: масштабный коэффициент при кручении
  concentration and size factor in bending: отношение коэффициента концентрации к масштабному при изгибе
  concentration and size factor in torsion: отношение коэффициента концентрации к масштабному при кручении
  surface factor: коэффициент влияния шероховатости
  surface factor below 1 in bending: коэффициент влияния качества поверхности при изгибе (меньше 1)
  surface factor below 1 in torsion: коэффициент влияния качества поверхности при кручении (меньше 1)
  surface factor that divides: коэффициент состояния поверхности (в знаменателе)
  surface hardening factor: коэффициент влияния поверхностного упрочнения
  total reduction of the endurance limit in bending: коэффициент снижения предела выносливости при изгибе
  total reduction of the endurance limit in torsion: коэффициент снижения предела выносливости при кручении
  stress amplitude of bending: амплитуда напряжений изгиба
  stress amplitude of torsion: амплитуда напряжений кручения
  mean normal stress: среднее нормальное напряжение цикла
  mean stress of torsion: среднее касательное напряжение цикла
  fatigue safety factor in bending: коэффициент запаса по нормальным напряжениям
  fatigue safety factor in torsion: коэффициент запаса по касательным напряжениям
  fatigue safety factor: коэффициент запаса сопротивления усталости
  least fatigue safety factor: допускаемый коэффициент запаса сопротивления усталости
  endurance limit of the section in bending: предел выносливости вала в сечении при изгибе
  endurance limit of the section in torsion: предел выносливости вала в сечении при кручении
  sensitivity of the section to mean shear stress: коэффициент влияния асимметрии цикла касательных напряжений для сечения
  the endurance limit is in the usual ratio to the ultimate strength: отношение предела выносливости к пределу прочности находится в обычных пределах
  the section has the torque of its shaft: момент в сечении равен моменту на валу
  static strength of the section: статическая прочность сечения
  fatigue strength of the section: сопротивление усталости в сечении
  The side with the greater moment.: Сторона с большим моментом.
  The whole torque is on the safe side anywhere.: Полный крутящий момент в любом сечении идёт в запас прочности.
  The section may lie outside the stretch that carries torque.: Сечение может лежать вне участка, передающего крутящий момент.
  "With this value the safety factor against yield is that of the equivalent stress √(σ² + 3τ²).": "При этом значении запас по текучести тот же, что по эквивалентному напряжению √(σ² + 3τ²)."
  The table has no such treatment, and the steel is at least as strong as when it is improved.: В таблице нет такой термообработки, а сталь не менее прочна, чем после улучшения.
  ? State d and feature; shaft and position, or M and T; the steel or its strengths; and a surface factor. No table gives tau_T, psi_tau, or a shoulder's K_sigma and K_tau.
  : Укажите d и feature; shaft и position или M и T; сталь или её пределы прочности; коэффициент поверхности. Таблиц для tau_T, psi_tau, а также K_sigma и K_tau у галтели нет.
