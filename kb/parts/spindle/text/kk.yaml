fixes:
  thicker_spindle: Шпиндель диаметрін ұлғайтыңыз.

terms:
  machine-tool spindle: станок шпинделі
  stiffness: қатаңдық
  overhang of the nose: алдыңғы ұштың шығыңқылығы
  distance from the front support back to the drive force: алдыңғы тіректен жетек күшіне дейінгі қашықтық
  diameter of the front journal: алдыңғы мойынша диаметрі
  diameter of the bore: тесік диаметрі
  number of gears on the spindle: шпиндельдегі тісті доңғалақтар саны
  the front support is clamped: алдыңғы тірек қатаң бекітілген
  modulus of elasticity: серпімділік модулі
  second moment of area: қиманың инерция моменті
  bending stiffness: иілу қатаңдығы
  cutting force: кесу күші
  drive force, positive in the direction of P1: жетек күші, P1 бағытында оң
  reaction of the rear support: артқы тірек реакциясы
  reaction of the front support: алдыңғы тірек реакциясы
  bending moment of the overhang at the front support: консольдің алдыңғы тіректегі июші моменті
  slope at the front support from P1: алдыңғы тіректегі P1 күшінен бұрылу бұрышы
  slope at the front support from P2: алдыңғы тіректегі P2 күшінен бұрылу бұрышы
  slope at the front support: алдыңғы тіректегі бұрылу бұрышы
  deflection of the nose from P1: алдыңғы ұштың P1 күшінен майысуы
  deflection of the nose from P2: алдыңғы ұштың P2 күшінен майысуы
  deflection of the nose: алдыңғы ұштың майысуы
  permissible deflection of the nose: алдыңғы ұштың рұқсат етілген майысуы
  permissible slope at the front support: алдыңғы тіректегі рұқсат етілген бұрылу бұрышы
  stiffness at the nose: алдыңғы ұштағы қатаңдық
  the drive force acts between the supports: жетек күші тіректер арасына түсірілген
  the bore leaves a wall: тесік диаметрі мойынша диаметрінен кіші
  the supports are 4 to 5 journal diameters apart: тіректер арасындағы қашықтық мойыншаның 4…5 диаметріне тең
  the overhang is at most half the span: шығыңқылық тіректер аралығының жартысынан аспайды
  at most two gears sit on the spindle: шпиндельде екіден артық тісті доңғалақ жоқ
  A stepped spindle may be given another, mean section.: Сатылы шпиндель үшін басқа, орташаланған қиманы беруге болады.
  ? A uniform beam on two rigid supports, the rear A and the front B, with both forces in one plane. The method gives no limits, so state y_P, and theta_P if the slope matters; a bare angle is in degrees. The bearings' compliance, shear and vibration are not covered.
  : Екі қатаң тіректегі (артқы A және алдыңғы B) қимасы тұрақты арқалық; екі күш те бір жазықтықта жатады. Әдістеме мүмкіндік мәндерді бермейді, сондықтан y_P, ал бұрылу бұрышы маңызды болса, theta_P көрсетіңіз; бірлігі жоқ бұрыш — градуспен. Мойынтіректердің икемділігі, ығысу және тербелістер қарастырылмайды.
