terms:
  a large wheel worn on one flank of a one-way drive may be turned over: велике колесо нереверсивної передачі, зубці якого зношені з одного боку, можна перевернути
  a gear with worn or damaged flanks is replaced together with its mate: колесо зі зношеними чи пошкодженими робочими поверхнями замінюють разом із парним
  the teeth are too weak in bending for this load, and a worn gear is replaced together with its mate: міцність зубців на згин недостатня для цього навантаження, а зношене колесо замінюють разом із парним
  a slow, unhardened gear of large module may be welded, pinned or given an inserted tooth: тихохідне незагартоване великомодульне колесо можна відновити наплавленням, укрутнями або вставним зубцем
  a fast, hardened or small-module gear is not welded, and a large wheel with a sound hub gets a new rim: швидкохідних, загартованих і дрібномодульних коліс не наплавляють, а у великого колеса з цілою маточиною замінюють вінець
  a fast, hardened or small-module gear is not welded, and this one cannot take a new rim: швидкохідних, загартованих і дрібномодульних коліс не наплавляють, а замінити вінець цього колеса неможливо
  only the keyway is damaged, and the teeth can go on working: пошкоджено лише шпонковий паз, зубці придатні до подальшої роботи
  no damage was seen that needs repair, and no wear past a limit: пошкоджень, що потребують ремонту, не виявлено, знос не перевищує граничного
  gear in service: зубчасте колесо в експлуатації
  the stage that it is part of: ступінь, до якого входить колесо
  wear: знос
  which gear of the stage it is: це шестірня чи колесо
  number of teeth in the span: число зубців у довжині спільної нормалі
  span on the drawing: довжина спільної нормалі за кресленням
  measured span: виміряна довжина спільної нормалі
  sign of a loss of span: знак зміни довжини спільної нормалі внаслідок зносу
  wear of the span: знос за довжиною спільної нормалі
  normal thickness of a new tooth: нормальна товщина нового зубця
  loss of the tooth's thickness: стоншення зубця
  span at the limit of wear: довжина спільної нормалі за граничного зносу
  permissible loss of the tooth's thickness: допустиме стоншення зубця
  permissible wear of the span: допустимий знос за довжиною спільної нормалі
  hours in service: напрацювання
  hours to the limit of wear: залишковий ресурс до граничного зносу
  bending strength that is left: залишкова міцність на згин
  bending stress of a new tooth: напруження згину нового зубця
  bending stress of the worn tooth: напруження згину зношеного зубця
  a tooth is broken: зламано зубець
  repair: ремонт
  the ends of the teeth are battered: торці зубців забиті
  the flanks are scuffed: на зубцях є задири
  the flanks are pitted: на зубцях є викришування (пітинг)
  the hardened layer is flaking: зміцнений шар відшаровується
  the flanks show plastic flow: на зубцях є пластичні зсуви
  the flanks show abrasive wear: на зубцях є абразивний знос
  the wear is uneven along the teeth: знос нерівномірний по довжині зубців
  the rim is cracked: тріщина в ободі
  the hub is cracked: тріщина в маточині
  the keyway is crushed: шпонковий паз зім’ятий
  only one flank of the teeth is worn: зубці зношені лише з одного боку
  the drive runs one way only: передача нереверсивна
  greatest pitch-line speed of a slow gear: найбільша колова швидкість тихохідного колеса
  least module of large teeth: найменший модуль великомодульного колеса
  least pitch diameter of a large wheel: найменший ділильний діаметр великого колеса
  the gear is slow: колесо тихохідне
  the module is large: колесо великомодульне
  the teeth are hardened: зубці загартовані
  the gear is a large wheel: колесо великогабаритне
  the gear may be welded or pinned: колесо можна наплавити або відновити укрутнями
  the wear is past its limit: знос перевищує граничний
  the worn teeth are too weak for the load: міцність зношених зубців недостатня для навантаження
  what to do with the gear: рішення щодо колеса
  run on: залишити в роботі
  turn over: перевернути
  new rim: замінити вінець
  replace: замінити
  replace the pair: замінити пару
  the ground for the decision: підстава для рішення
  the wear is within its limit: знос не перевищує граничного
  the measured span can be that of this gear over these teeth: виміряна довжина спільної нормалі можлива для цього колеса й числа охоплених зубців
  bending strength of the worn teeth: міцність зношених зубців на згин
  the gear may run on as it is: колесо придатне до подальшої роботи без ремонту
  the wear is even along the teeth, as it is with aligned shafts and sound bearings: знос рівномірний по довжині зубців, як буває, коли вали не перекошені, а підшипники справні
  A ring's span is taken over spaces, so it grows with wear.: У колеса з внутрішніми зубцями спільну нормаль вимірюють по западинах, тому зі зносом вона зростає.
  The teeth are taken to go on wearing at the rate that they have worn so far.: Прийнято, що зубці й далі зношуватимуться з тією самою швидкістю.
  The root is taken to lose the same share of its thickness as the pitch circle, which errs on the safe side.: Прийнято, що ніжка втрачає таку саму частку товщини, як і зубець на ділильному колі; це йде в запас міцності.
  With nothing to turn over and no rim to renew, the size decides nothing.: Якщо нема чого перевертати й не треба міняти вінець, розмір на рішення не впливає.
  A span that cannot be this gear's decides nothing.: Довжина спільної нормалі, неможлива для цього колеса, на рішення не впливає.
  Where the stress is not known, the check of bending stays undecided and the wear limit alone decides.: Якщо напруження невідоме, перевірка на згин лишається без висновку, і все вирішує граничний знос.
  ? "State stage, gear, the span W over k teeth, and the damage that was seen. No limit of wear is assumed: take W_min or wear_share_max from the repair document. State the drawing's W_new if it is known, or else the allowance for backlash counts as wear."
  : "Вкажіть stage, gear, спільну нормаль W по k зубцях і помічені пошкодження. Межа зносу не припускається: візьміть W_min або wear_share_max з ремонтного документа. Вкажіть W_new за кресленням, якщо вона відома, інакше стоншення для бічного зазору буде зараховано як знос."
