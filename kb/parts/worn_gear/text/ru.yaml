terms:
  a large wheel worn on one flank of a one-way drive may be turned over: крупное колесо нереверсивной передачи, изношенное с одной стороны зубьев, можно перевернуть
  a gear with worn or damaged flanks is replaced together with its mate: колесо с изношенными или повреждёнными рабочими поверхностями заменяют вместе с парным
  the teeth are too weak in bending for this load, and a worn gear is replaced together with its mate: прочность зубьев при изгибе недостаточна для этой нагрузки, а изношенное колесо заменяют вместе с парным
  a slow, unhardened gear of large module may be welded, pinned or given an inserted tooth: тихоходное незакалённое крупномодульное колесо можно восстановить наплавкой, ввёртышами или вставным зубом
  a fast, hardened or small-module gear is not welded, and a large wheel with a sound hub gets a new rim: быстроходные, закалённые и мелкомодульные колёса не наплавляют, а у крупного колеса с целой ступицей заменяют венец
  a fast, hardened or small-module gear is not welded, and this one cannot take a new rim: быстроходные, закалённые и мелкомодульные колёса не наплавляют, а заменить венец у этого колеса нельзя
  only the keyway is damaged, and the teeth can go on working: повреждён только шпоночный паз, зубья годны к дальнейшей работе
  no damage was seen that needs repair, and no wear past a limit: повреждений, требующих ремонта, не обнаружено, износ не превышает предельного
  gear in service: зубчатое колесо в эксплуатации
  the stage that it is part of: ступень, в которую входит колесо
  wear: износ
  which gear of the stage it is: шестерня это или колесо
  number of teeth in the span: число зубьев в длине общей нормали
  span on the drawing: длина общей нормали по чертежу
  measured span: измеренная длина общей нормали
  sign of a loss of span: знак изменения длины общей нормали при износе
  wear of the span: износ по длине общей нормали
  normal thickness of a new tooth: нормальная толщина нового зуба
  loss of the tooth's thickness: утонение зуба
  span at the limit of wear: длина общей нормали при предельном износе
  permissible loss of the tooth's thickness: допускаемое утонение зуба
  permissible wear of the span: допускаемый износ по длине общей нормали
  hours in service: наработка
  hours to the limit of wear: остаточный ресурс до предельного износа
  bending strength that is left: остаточная прочность при изгибе
  bending stress of a new tooth: напряжение изгиба нового зуба
  bending stress of the worn tooth: напряжение изгиба изношенного зуба
  a tooth is broken: сломан зуб
  repair: ремонт
  the ends of the teeth are battered: торцы зубьев забиты
  the flanks are scuffed: на зубьях есть задиры
  the flanks are pitted: на зубьях есть выкрашивание (питтинг)
  the hardened layer is flaking: упрочнённый слой отслаивается
  the flanks show plastic flow: на зубьях есть пластические сдвиги
  the flanks show abrasive wear: на зубьях есть абразивный износ
  the wear is uneven along the teeth: износ неравномерен по длине зубьев
  the rim is cracked: трещина в ободе
  the hub is cracked: трещина в ступице
  the keyway is crushed: шпоночный паз смят
  only one flank of the teeth is worn: зубья изношены только с одной стороны
  the drive runs one way only: передача нереверсивная
  greatest pitch-line speed of a slow gear: наибольшая окружная скорость тихоходного колеса
  least module of large teeth: наименьший модуль крупномодульного колеса
  least pitch diameter of a large wheel: наименьший делительный диаметр крупного колеса
  the gear is slow: колесо тихоходное
  the module is large: колесо крупномодульное
  the teeth are hardened: зубья закалены
  the gear is a large wheel: колесо крупногабаритное
  the gear may be welded or pinned: колесо допускает наплавку или установку ввёртышей
  the wear is past its limit: износ превышает предельный
  the worn teeth are too weak for the load: прочность изношенных зубьев недостаточна для нагрузки
  what to do with the gear: решение по колесу
  run on: оставить в работе
  turn over: перевернуть
  new rim: заменить венец
  replace: заменить
  replace the pair: заменить пару
  the ground for the decision: основание решения
  the wear is within its limit: износ не превышает предельного
  the measured span can be that of this gear over these teeth: измеренная длина общей нормали возможна для этого колеса и числа охватываемых зубьев
  bending strength of the worn teeth: прочность изношенных зубьев при изгибе
  the gear may run on as it is: колесо годно к дальнейшей работе без ремонта
  the wear is even along the teeth, as it is with aligned shafts and sound bearings: износ равномерен по длине зубьев, как при отсутствии перекоса валов и исправных подшипниках
  A ring's span is taken over spaces, so it grows with wear.: У колеса с внутренними зубьями общую нормаль измеряют по впадинам, поэтому при износе она растёт.
  The teeth are taken to go on wearing at the rate that they have worn so far.: Принято, что зубья продолжат изнашиваться с прежней скоростью.
  The root is taken to lose the same share of its thickness as the pitch circle, which errs on the safe side.: Принято, что ножка теряет ту же долю толщины, что и зуб на делительной окружности; это идёт в запас прочности.
  With nothing to turn over and no rim to renew, the size decides nothing.: Если нечего переворачивать и не нужно менять венец, размер на решение не влияет.
  A span that cannot be this gear's decides nothing.: Длина общей нормали, невозможная для этого колеса, на решение не влияет.
  Where the stress is not known, the check of bending stays undecided and the wear limit alone decides.: Если напряжение неизвестно, проверка на изгиб остаётся без заключения, и решает только предельный износ.
  ? "State stage, gear, the span W over k teeth, and the damage that was seen. No limit of wear is assumed: take W_min or wear_share_max from the repair document. State the drawing's W_new if it is known, or else the allowance for backlash counts as wear."
  : "Укажите stage, gear, общую нормаль W по k зубьям и замеченные повреждения. Предел износа не предполагается: возьмите W_min или wear_share_max из ремонтного документа. Укажите W_new по чертежу, если она известна, иначе утонение для бокового зазора будет засчитано как износ."
