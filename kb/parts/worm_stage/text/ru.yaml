fixes:
  other_worm_size: Примите другое межосевое расстояние и соответствующие ему модуль и коэффициент диаметра.
  other_worm_teeth: Примите другое число зубьев колеса.
  other_rim: Примите рекомендуемую ширину венца.
  finned_housing: Увеличьте поверхность охлаждения рёбрами.
  shorter_worm: Сблизьте опоры червяка.

terms:
  worm stage: червячная передача
  speed of the worm: частота вращения червяка
  angular speed of the worm: угловая скорость червяка
  sliding and efficiency: скольжение и КПД
  torque on the worm: вращающий момент на червяке
  the stage whose wheel is on the worm's shaft: ступень, колесо которой сидит на валу червяка
  first guess of the efficiency: предварительное значение КПД
  the stage runs both ways: передача реверсивная
  first guess of the sliding speed: ожидаемая скорость скольжения
  Rockwell hardness of the worm: твёрдость червяка по Роквеллу
  Brinell hardness of the worm: твёрдость червяка по Бринеллю
  hardness class of the worm: группа твёрдости червяка
  material of the wheel's rim: материал венца колеса
  how the rim is cast: способ отливки венца
  sand: в песчаную форму
  chill: в кокиль
  centrifugal: центробежное
  group of the wheel's material: группа материала колеса
  tin: оловянная бронза
  tinless: безоловянная бронза
  iron: чугун
  tensile strength of the wheel's material: предел прочности материала колеса
  yield strength of the wheel's material: предел текучести материала колеса
  first guess of the wear factor: предварительный коэффициент износа
  wear factor: коэффициент износа
  factor for a worm outside the oil bath: коэффициент для червяка вне масляной ванны
  basic permissible contact stress: исходное допускаемое контактное напряжение
  tabled permissible contact stress: табличное допускаемое контактное напряжение
  first guess of the permissible contact stress: предварительное допускаемое контактное напряжение
  basic permissible bending stress: исходное допускаемое напряжение изгиба
  number of starts of the worm: число витков червяка
  number of teeth of the worm wheel: число зубьев червячного колеса
  first guess of the worm's diameter factor: предварительный коэффициент диаметра червяка
  first guess of the load factor: предварительный коэффициент нагрузки
  permissible contact stress for the sizing: допускаемое контактное напряжение в проектном расчёте
  calculated module: расчётный модуль
  least diameter factor of the worm: наименьший коэффициент диаметра червяка
  diameter factor that needs no shift: расчётный коэффициент диаметра червяка
  diameter factor of the worm: коэффициент диаметра червяка
  next standard diameter factor: ближайший больший стандартный коэффициент диаметра
  shift coefficient of the worm: коэффициент смещения червяка
  centre distance that the sizes give: фактическое межосевое расстояние
  pitch diameter of the worm: делительный диаметр червяка
  working diameter of the worm: начальный диаметр червяка
  tip diameter of the worm: диаметр вершин витков червяка
  root diameter of the worm: диаметр впадин червяка
  lead angle: делительный угол подъёма витка
  working lead angle: начальный угол подъёма витка
  axial pitch: осевой шаг
  least length of the worm's thread: наименьшая длина нарезанной части червяка
  length of the worm's thread: длина нарезанной части червяка
  pitch diameter of the worm wheel: делительный диаметр червячного колеса
  tip diameter of the worm wheel: диаметр вершин зубьев червячного колеса
  root diameter of the worm wheel: диаметр впадин червячного колеса
  greatest diameter of the worm wheel: наибольший диаметр червячного колеса
  recommended width of the rim: рекомендуемая ширина венца
  width of the rim: ширина венца червячного колеса
  radius of the wheel's throat: радиус выемки по вершинам зубьев
  radius of the wheel's root: радиус выемки по впадинам зубьев
  half the angle by which the rim wraps the worm: половина угла обхвата червяка венцом
  pitch-line speed of the worm: окружная скорость червяка
  pitch-line speed of the worm wheel: окружная скорость червячного колеса
  sliding speed: скорость скольжения
  least coefficient of friction on tin bronze: наименьший коэффициент трения по оловянной бронзе
  greatest coefficient of friction on tin bronze: наибольший коэффициент трения по оловянной бронзе
  coefficient of friction in the mesh: приведённый коэффициент трения в зацеплении
  angle of friction: приведённый угол трения
  efficiency of the bearings and of churning the oil: КПД, учитывающий потери в опорах и на перемешивание масла
  the wheel cannot drive the worm: передача самотормозящая
  tangential force on the wheel: окружная сила на колесе
  tangential force on the worm: окружная сила на червяке
  axial force on the worm: осевая сила на червяке
  deformation factor of the worm: коэффициент деформации червяка
  ratio of the mean torque to the greatest: отношение среднего момента к наибольшему
  load concentration factor: коэффициент концентрации нагрузки
  dynamic factor: коэффициент динамичности
  load factor: коэффициент нагрузки
  equivalent number of teeth of the worm wheel: эквивалентное число зубьев червячного колеса
  power on the worm: мощность на червяке
  heat balance: тепловой расчёт
  power that turns into heat: мощность, переходящая в теплоту
  cooling surface of the housing: площадь поверхности охлаждения корпуса
  heat transfer coefficient: коэффициент теплоотдачи
  share of the heat that goes into the frame: коэффициент отвода теплоты в раму
  temperature of the air: температура воздуха
  excess of the oil's temperature over the air's: перепад температур между маслом и воздухом
  temperature of the oil: температура масла
  permissible temperature of the oil: допускаемая температура масла
  heat that the housing can give off: теплота, которую может отвести корпус
  stiffness of the worm: жёсткость червяка
  reduced second moment of the worm's section: приведённый момент инерции сечения червяка
  deflection of the worm: прогиб червяка
  permissible deflection of the worm: допускаемый прогиб червяка
  the drive has a worm stage in this place: на этом месте в приводе стоит червячная передача
  the wheel's material suits the sliding speed: материал колеса соответствует скорости скольжения
  the shift neither undercuts the teeth nor makes them pointed: смещение не вызывает ни подрезания, ни заострения зубьев
  the centre distance is a standard one: межосевое расстояние стандартное
  the worm's diameter factor is a standard one: коэффициент диаметра червяка стандартный
  the worm is not too slender for its wheel: червяк не слишком тонок для своего колеса
  the wheel has 28 to 80 teeth: у колеса от 28 до 80 зубьев
  the worm's thread is long enough: длина нарезанной части червяка достаточна
  the rim is no wider than the worm can fill: венец не шире, чем позволяет червяк
  the oil does not overheat: масло не перегревается
  the oil would not overheat in a usual housing: в обычном корпусе масло не перегреется
  the worm is stiff enough: жёсткость червяка достаточна
  A round figure is a guess, and not a result.: Круглое число принято, а не вычислено.
  The least value, which is on the safe side for any life.: Наименьшее значение, которое идёт в запас при любом ресурсе.
  With no life stated, the basic stress is taken.: Если ресурс не указан, берётся исходное напряжение.
  The books take 0.075 to 0.22 of the iron's bending strength.: В учебниках принимают от 0,075 до 0,22 предела прочности чугуна при изгибе.
  For a worm with concave flanks.: Для червяка с вогнутым профилем витка.
  Under a steady load the wheel runs in fully.: При постоянной нагрузке колесо полностью прирабатывается.
  A housing with no fins.: Корпус без рёбер охлаждения.
  ? Index 1 is the worm. State the duty as for gear_stage, with mu_H and mu_F in place of a regime; material and casting; z1, z2, m, q, and a_w or x. Only Chernavsky's materials are tabled. In a design file, a sigma_HP from another book's table is wrong if material is stated, so leave that out or add the table. Without A and K_t, heat is only advice. Peak loads, a fan and globoid worms have no rules.
  : "Индекс 1 — червяк. Укажите нагрузку, как для gear_stage, но с mu_H и mu_F вместо режима; material и casting; z1, z2, m, q и a_w или x. В таблицах есть только материалы по Чернавскому. В файле проекта sigma_HP из таблицы другого учебника считается ошибкой, если указан material: не указывайте его или добавьте таблицу. Без A и K_t тепловой расчёт — лишь рекомендация. Для пиковых нагрузок, вентилятора и глобоидных червяков правил нет."
