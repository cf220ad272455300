fixes:
  rising_steps: Біліктің әр сатысын алдыңғысынан жіңішке болмайтындай етіңіз.
  thicker_end: Білік ұшының диаметрін ұлғайтыңыз.
  other_seat: Мойынша диаметрін мойынтіректің стандартты ішкі диаметріне тең етіп алыңыз.

drawings:
  shaft_loads: Біліктің есептік сұлбасы және момент эпюрлері
  lengths: "Өлшемдер бірлігі: {unit}."
  axial_to_A: Осьтік күш {value} {unit}, A тірегіне қарай.
  axial_to_B: Осьтік күш {value} {unit}, B тірегіне қарай.
  plane: "{symbol} жазықтығындағы күштер ({symbol} осі төмен бағытталған)"
  bending: Июші момент {symbol}, {unit}
  worst_plane: Бағыты белгісіз күштер (*)
  worst_bending: Олардың июші моменті (модулі бойынша), {unit}
  resultant: Қорытқы июші момент M, {unit}
  torque: Бұраушы момент T, {unit}

terms:
  shaft diameters: білік диаметрлері
  tolerated difference of torque or speed between the parts of the shaft: білік бөлшектері арасындағы моменттің не айналу жиілігінің рұқсат етілген алшақтығы
  permissible torsion stress: мүмкіндік бұралу кернеуі
  coefficient of the shaft end's diameter: білік ұшының диаметріне арналған коэффициент
  least diameter of the shaft end: білік ұшының ең кіші диаметрі
  diameter of the shaft end: білік ұшының диаметрі
  next standard diameter of a shaft end: білік ұшының ең жақын үлкен стандартты диаметрі
  length of the shaft end: білік ұшының ұзындығы
  standard length of a long shaft end: біліктің ұзын ұшының стандартты ұзындығы
  standard length of a short shaft end: біліктің қысқа ұшының стандартты ұзындығы
  diameter under the seal: тығыздағыш астындағы диаметр
  diameter under the bearings: мойынтіректер астындағы диаметр
  diameter under the gear: доңғалақ астындағы диаметр
  loads: жүктемелер
  loads on the shaft: білікке түсетін жүктемелер
  tangential force of the gear: ілінісудегі шеңберлік күш
  radial force of the gear: ілінісудегі радиалды күш
  axial force of the gear: ілінісудегі осьтік күш
  support that the axial force points to: осьтік күш бағытталған тірек
  pitch diameter of the gear: тісті доңғалақтың бөлгіш диаметрі
  couple of the axial force: осьтік күштің моменті
  what sits on the shaft end: білік ұшындағы бөлшек
  pulley: шкив
  sprocket: жұлдызша
  the shaft carries a coupling: білікке муфта орнатылған
  the force on the shaft end may be a belt's or a chain's: консольдік күш белдіктен не шынжырдан түсетін күш болуы мүмкін
  coefficient of the coupling's force: муфтадан түсетін консольдік күштің коэффициенті
  force on the shaft end: консольдік күш
  distance from support A to the gear: A тірегінен доңғалаққа дейінгі қашықтық
  distance from the gear to support B: доңғалақтан B тірегіне дейінгі қашықтық
  distance from support B to the coupling: B тірегінен муфтаға дейінгі қашықтық
  distance between the supports: тіректер арасындағы қашықтық
  plane of the coupling's force: муфта күшінің әсер ету жазықтығы
  radial: радиалды күш жазықтығы
  tangential: шеңберлік күш жазықтығы
  worst-case: ең қолайсыз
  none: жоқ
  the coupling's force opposes the gear's: муфта күші ілінісудегі күшке қарсы бағытталған
  some force is taken in its worst direction: күштердің бірі ең қолайсыз бағытта алынған
  resultant axial force towards B: B тірегіне қарай бағытталған қорытқы осьтік күш
  support that takes the axial force: осьтік күшті қабылдайтын тірек
  reaction at A in the x plane: A тірегінің x жазықтығындағы реакциясы
  reactions and moments: тірек реакциялары және моменттер
  reaction at A in the y plane: A тірегінің y жазықтығындағы реакциясы
  reaction at B in the x plane: B тірегінің x жазықтығындағы реакциясы
  reaction at B in the y plane: B тірегінің y жазықтығындағы реакциясы
  bending moment at support A in the x plane: A тірегіндегі x жазықтығындағы июші момент
  bending moment at support A in the y plane: A тірегіндегі y жазықтығындағы июші момент
  bending moment in the x plane just before the gear: доңғалақтың сол жағындағы x жазықтығындағы июші момент
  bending moment in the y plane just before the gear: доңғалақтың сол жағындағы y жазықтығындағы июші момент
  bending moment at support B in the x plane: B тірегіндегі x жазықтығындағы июші момент
  bending moment at support B in the y plane: B тірегіндегі y жазықтығындағы июші момент
  reaction at A to the forces of known direction: A тірегінің бағыты белгілі күштерден реакциясы
  reaction at B to the forces of known direction: B тірегінің бағыты белгілі күштерден реакциясы
  reaction at A to the forces of unknown direction: A тірегінің бағыты белгісіз күштерден реакциясы
  reaction at B to the forces of unknown direction: B тірегінің бағыты белгісіз күштерден реакциясы
  reaction at support A: A тірегінің қорытқы реакциясы
  reaction at support B: B тірегінің қорытқы реакциясы
  bending moment in the y plane just after the gear: доңғалақтың оң жағындағы y жазықтығындағы июші момент
  bending moment at the gear from the coupling's force: доңғалақ астындағы муфта күшінен туатын июші момент
  bending moment at the gear: доңғалақ астындағы июші момент
  bending moment at support A from the forces of unknown direction: A тірегіндегі бағыты белгісіз күштерден туатын июші момент
  bending moment at support B from the forces of unknown direction: B тірегіндегі бағыты белгісіз күштерден туатын июші момент
  bending moment at support A: A тірегіндегі июші момент
  bending moment at support B: B тірегіндегі июші момент
  sections of the shaft: білік қималары
  weakest section: қауіпті қима
  section with the least fatigue safety factor: қажуға қарсы беріктік қоры ең аз қима
  the shaft end is thick enough for its torque: білік ұшының диаметрі айналдырушы момент бойынша жеткілікті
  the permissible torsion stress is in the usual range: мүмкіндік бұралу кернеуі әдеттегі шекте
  the coefficient of the shaft end is in the usual range: білік ұшының диаметріне арналған коэффициент әдеттегі шекте
  the shaft end has a standard diameter: білік ұшының диаметрі стандартқа сәйкес
  the shaft end has a standard length: білік ұшының ұзындығы стандартқа сәйкес
  the diameters rise from the end to the gear: сатылардың диаметрлері білік ұшынан доңғалаққа қарай өседі
  the bearing seat is a multiple of 5 mm: мойынтірек астындағы диаметр 5 мм-ге еселі
  the loads are given as a list or in the short form, not both: жүктемелер не тізіммен, не қысқа түрде берілген
  the torque that enters the shaft leaves it: білікке берілетін момент одан алынатын моментке тең
  the reactions balance the loads: тірек реакциялары жүктемелерді теңгереді
  Too great for a slip in the usual coupling's force, and usual for a belt or a chain.: Бұл мән муфтаның әдеттегі күшіндегі қате деуге тым үлкен, ал белдік не шынжыр үшін қалыпты.
  ? "A beam on the supports A and B. Its loads are the list load, or the short form: one gear at l_A and l_B from the supports, with F_t along x and F_r along y, and a pull at l_overhung beyond B, in its overhung_plane. Left is the side of A, and an x moment is in the plane of the x forces. Stiffness, critical speed, distributed loads and a third support are not covered."
  : "A және B тіректеріндегі арқалық. Жүктемелер load тізімімен немесе қысқаша беріледі: тіректерден l_A және l_B қашықтықтағы бір дөңгелек (F_t — x бойымен, F_r — y бойымен) және B тірегінен l_overhung қашықтықтағы, overhung_plane жазықтығындағы консольдік күш. Сол жақ — A тірегінің жағы; x индексті момент x бойындағы күштер жазықтығында әсер етеді. Қатаңдық, критикалық жиілік, таралған жүктемелер және үшінші тірек қарастырылмайды."
  ? State a pulley or a sprocket, so that its pull is not held to a coupling's.
  : Шкивті немесе жұлдызшаны көрсетіңіз, сонда оның күші муфта формуласымен салыстырылмайды.
