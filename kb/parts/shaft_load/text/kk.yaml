terms:
  load on a shaft: білікке түсетін жүктеме
  what loads the shaft: білікті жүктейтін бөлшек
  pinion: тістегершік
  wheel: доңғалақ
  internal-wheel: ішкі ілінісу доңғалағы
  force: күш
  couple: күштер жұбы
  gear stage: тісті саты
  distance from support A: A тірегінен қашықтық
  tangential force: шеңберлік күш
  radial force: радиалды күш
  axial force: осьтік күш
  pitch diameter: бөлгіш диаметр
  force across the shaft: көлденең күш
  direction of the radial force or the pull: радиалды күштің не керілудің бағыты
  direction of the tangential force: шеңберлік күштің бағыты
  the force is taken in its worst direction: күш ең қолайсыз бағытта алынған
  force along x: x осі бойынша күш
  force along y: y осі бойынша күш
  force along the shaft towards B: білік бойымен B тірегіне қарай бағытталған күш
  force of unknown direction: бағыты белгісіз күш
  couple in the x plane: x жазықтығындағы шоғырланған момент
  couple in the y plane: y жазықтығындағы шоғырланған момент
  bending moment in the x plane just before the load: жүктеменің сол жағындағы x жазықтығындағы июші момент
  bending moment in the y plane just before the load: жүктеменің сол жағындағы y жазықтығындағы июші момент
  bending moment in the x plane just after the load: жүктеменің оң жағындағы x жазықтығындағы июші момент
  bending moment in the y plane just after the load: жүктеменің оң жағындағы y жазықтығындағы июші момент
  bending moment from the forces of unknown direction: бағыты белгісіз күштерден туатын июші момент
  bending moment just before the load: жүктеменің сол жағындағы июші момент
  bending moment just after the load: жүктеменің оң жағындағы июші момент
  bending moment at the load: жүктеме астындағы июші момент
  whether torque enters or leaves here: момент мұнда беріле ме, әлде алына ма
  in: беріледі
  out: алынады
  torque that enters here: осы жерде берілетін момент
  torque just before the load: жүктеменің сол жағындағы бұраушы момент
  torque just after the load: жүктеменің оң жағындағы бұраушы момент
  torque of the gear in its stage: саты есебі бойынша доңғалақтағы айналдырушы момент
  speed of the gear in its stage: саты есебі бойынша доңғалақтың айналу жиілігі
  the tangential force is square to the radial one: шеңберлік күш радиалды күшке перпендикуляр
  the gear has the torque of its shaft: доңғалақтағы момент біліктегі моментке тең
  the gear has the speed of its shaft: доңғалақтың айналу жиілігі біліктің айналу жиілігіне тең
  The radial force points from the mesh to the axis, and on internal teeth away from it.: Радиалды күш ілінісуден оське қарай, ал ішкі тістерде осьтен сыртқа қарай бағытталады.
  In a reducer torque enters a shaft by a wheel and leaves it by a pinion.: Редукторда момент білікке доңғалақ арқылы беріледі де, тістегершік арқылы алынады.
  support that the cone's apex points to: конус төбесі қараған тірек
  axial force towards the cone's base: конус табанына бағытталған осьтік күш
  With circular teeth it may be negative, and then points away from the axis.: Дөңгелек тістерде ол теріс болуы мүмкін, онда осьтен сыртқа бағытталады.
  ? A gear has F_t, F_r, F_a and d, or takes them from its stage; a worm is a pinion. A pulley or a sprocket has F, or takes it from its belt or chain. State angle, angle_t and towards, since directions are never assumed. Only a coupling with no angle, or a pull with any_direction, is worked out alone and added by magnitude. On a shaft with no gear, state flow.
  : "Дөңгелек үшін F_t, F_r, F_a және d көрсетіледі немесе олар stage берілісінен алынады; бұрамдық тістегершік деп саналады. Шкив не жұлдызша үшін F көрсетіледі немесе ол belt не chain берілісінен алынады. angle, angle_t және towards көрсетіңіз: бағыттар ешқашан болжанбайды. Тек angle көрсетілмеген муфта күші мен any_direction бар күш бөлек есептеліп, модулі бойынша қосылады. Дөңгелегі жоқ білікте flow көрсетіңіз."
  ? Towards B. It is negative before A, and more than the span beyond B.
  : B тірегіне қарай. A тірегіне дейін ол теріс, ал B тірегінен кейін аралықтан үлкен.
  ? Where the force points, from x (0°) to y (90°).
  : "Күштің бағыты: x осінен (0°) y осіне (90°) қарай."
