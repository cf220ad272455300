fixes:
  more_belts: Белдіктер не қырлар санын көбейтіңіз.
  wider_belt: Енірек белдік алыңыз.
  longer_belt: Ұзынырақ белдік алыңыз.

drawings:
  belt_layout: Белдікті берілістің масштабтағы сұлбасы

terms:
  belt drive: белдікті беріліс
  power on the driving shaft: жетекші біліктегі қуат
  speed of the driving shaft: жетекші біліктің айналу жиілігі
  speed of the driven shaft: жетектегі біліктің айналу жиілігі
  angular speed of the driving shaft: жетекші біліктің бұрыштық жылдамдығы
  torque on the driving shaft: жетекші біліктегі момент
  torque on the driven shaft: жетектегі біліктегі момент
  kind of belt: белдік түрі
  belt and pulleys: белдік және шкивтер
  flat-belt: жазық белдік
  poly-v-belt: көп сыналы белдік
  toothed-belt: тісті белдік
  section of the V-belt: сына белдіктің қимасы
  height or thickness of the belt: белдіктің биіктігі не қалыңдығы
  pitch width of the belt: белдіктің есептік ені
  area of the belt's section: белдік қимасының ауданы
  mass of a metre: бір метрінің массасы
  least pulley for this section: осы қима үшін шкивтің ең кіші диаметрі
  shortest belt of this section: осы қималы белдіктің ең кіші ұзындығы
  longest belt of this section: осы қималы белдіктің ең үлкен ұзындығы
  teeth of the driving pulley: жетекші шкивтің тістер саны
  teeth that the ratio asks for: беріліс саны бойынша тістер саны
  teeth of the driven pulley: жетектегі шкивтің тістер саны
  first guess of the driving pulley: жетекші шкивтің алдын ала диаметрі
  diameter of the driving pulley: жетекші шкивтің диаметрі
  slip of the belt: белдіктің сырғанау коэффициенті
  diameter that the ratio asks for: беріліс саны бойынша диаметр
  diameter of the driven pulley: жетектегі шкивтің диаметрі
  length and centre distance: ұзындық және осьаралық қашықтық
  greatest centre distance: ең үлкен осьаралық қашықтық
  length at the first guess: белдіктің есептік ұзындығы
  belt's teeth at the first guess: белдік тістерінің есептік саны
  teeth of the belt: белдіктің тістер саны
  length of the belt: белдіктің ұзындығы
  wrap of the smaller pulley: кіші шкивті қамту бұрышы
  least wrap: ең кіші қамту бұрышы
  teeth in mesh: іліністегі тістер саны
  permissible speed: мүмкіндік жылдамдық
  speed of the running belt: белдіктің жылдамдығы
  runs of the belt in a second: белдіктің жүріп өту жиілігі
  permissible runs in a second: мүмкіндік жүріп өту жиілігі
  duty factor: жұмыс режимінің коэффициенті
  traction: тарту қабілеті
  design power: есептік қуат
  wrap factor: қамту бұрышының коэффициенті
  factor for the belt's length: белдік ұзындығының коэффициенті
  factor for the number of belts or of teeth in mesh: белдіктер не іліністегі тістер санының коэффициенті
  ratio factor: беріліс санының коэффициенті
  factor for the belt's speed: белдік жылдамдығының коэффициенті
  factor for the incline: беріліс көлбеулігінің коэффициенті
  factor for the pulley's diameter: шкив диаметрінің коэффициенті
  factor for uneven load on the cords: кордбаулар арасындағы жүктеме әркелкілігінің коэффициенті
  factor for idlers: керу роликтерін ескеретін коэффициент
  factor for the belt's width: белдік енінің коэффициенті
  rated power of one belt or of ten ribs: бір белдіктің не он қырдың номинал қуаты
  permissible power of one belt or of ten ribs: бір белдіктің не он қырдың мүмкіндік қуаты
  rated useful stress: келтірілген пайдалы кернеу
  permissible useful stress: мүмкіндік пайдалы кернеу
  rated force on a millimetre of width: келтірілген меншікті шеңберлік күш
  mass of a metre of belt 1 mm wide, in kg: ені 1 мм белдіктің бір метрінің массасы, кг
  permissible force on a millimetre of width: мүмкіндік меншікті шеңберлік күш
  least number of belts or ribs: белдіктердің не қырлардың қажетті саны
  number of belts, ribs or plies: белдіктер, қырлар не төсемдер саны
  first guess of the width: алдын ала ені
  least width of the belt: белдіктің қажетті ені
  width of the belt: белдіктің ені
  belts side by side: қатар белдіктер саны
  tension and load on the shafts: керілу және біліктерге түсетін жүктеме
  stress of the first tension: алдын ала керілу кернеуі
  first tension of one belt: бір белдіктің алдын ала керілу күші
  tension of the tight side: жетекші тармақтың керілуі
  tension of the slack side: жетектегі тармақтың керілуі
  factor of the load on the shafts: білік жүктемесінің коэффициенті
  load on the shafts: біліктерге түсетін жүктеме
  pitch of the grooves: ойықтардың қадамы
  distance from the outer groove to the edge: шеткі ойықтан бүйірге дейінгі қашықтық
  width of the pulleys: шкивтердің ені
  modulus of the belt in bending: белдіктің иілудегі серпімділік модулі
  strength and life of the belt: белдіктің беріктігі мен төзімділігі
  density of the belt: белдіктің тығыздығы
  stress of the tight side: жетекші тармақтағы созылу кернеуі
  centrifugal stress: центрден тепкіш күштер кернеуі
  greatest stress in the belt: белдіктегі ең үлкен кернеу
  permissible stress in the belt: белдіктегі мүмкіндік кернеу
  endurance limit of the belt: белдіктің төзімділік шегі
  base number of cycles: циклдердің базалық саны
  life factor for the ratio: беріліс санының ресурсқа әсер коэффициенті
  life factor for a varying load: айнымалы жүктеменің ресурсқа әсер коэффициенті
  life of the belt: белдіктің ресурсы
  the drive has such an element in this place: жетектің осы орнында осындай элемент тұр
  the actual ratio is near the required one: нақты беріліс саны қажеттіге жақын
  the smaller pulley is large enough for the section: кіші шкивтің диаметрі қима үшін жеткілікті
  the pulleys clear each other: шкивтер бір-біріне тимейді
  the centre distance is no shorter than is advised: осьаралық қашықтық ұсынылғаннан кем емес
  the belt has a preferred length for its section: белдік ұзындығы оның қимасының негізгі қатарынан алынған
  the belt wraps enough of the smaller pulley: кіші шкивті қамту бұрышы жеткілікті
  at least six teeth are in mesh: іліністе кемінде алты тіс бар
  the belt is not too fast: белдік жылдамдығы мүмкіндіктен аспайды
  the belt is not bent too often: белдіктің жүріп өту жиілігі мүмкіндіктен аспайды
  there are enough belts or ribs: белдіктер не қырлар саны жеткілікті
  the belt is wide enough: белдіктің ені жеткілікті
  there are no more than six belts: белдіктер алтаудан аспайды
  strength of the belt: белдіктің беріктігі
  the belt lasts long enough: белдіктің ресурсы жеткілікті
  The belt is too short for these pulleys.: Белдік бұл шкивтер үшін тым қысқа.
  belt drive that pulls on it: білікті жүктейтін белдікті беріліс
  Belts and chains, as course manuals and published projects have them: Әдістемелік нұсқаулар мен жарияланған жобалардағы белдікті және шынжырлы берілістер
  Belts and chains, as public course programs have them: Ашық оқу бағдарламаларындағы белдікті және шынжырлы берілістер
  Machine-design textbooks: Машина бөлшектері оқулықтары
  Toothed belts after ОСТ 38 05114-76, as a published project has them: Жарияланған жобадағы ОСТ 38 05114-76 бойынша тісті белдіктер
  V-belts of normal sections: Қалыпты қималы сына белдіктер
  Preferred lengths of V-belts: Сына белдіктер ұзындықтарының негізгі қатары
  Wrap factor of V-belts: Сына белдіктердің қамту бұрышының коэффициенті
  ГОСТ 1284.1-89, as a public course program has it: Ашық оқу бағдарламасындағы ГОСТ 1284.1-89
  ГОСТ 1284.1-89, as a course manual has it: Бір әдістемелік нұсқаудағы ГОСТ 1284.1-89
  ГОСТ 1284.1-89, as course manuals have it: Әдістемелік нұсқаулардағы ГОСТ 1284.1-89
  Public course programs, as transcribed: Ашық оқу бағдарламалары
  belt drive and a gear stage: белдікті беріліс және тісті саты
  ? State the load or the place in a drive, d1, d2, L or a, and C_p, which may be above or below 1. A V-belt needs section (the Cyrillic В is C) and z; a poly-V belt P0, C_L and z; a flat belt b, and h with k0 or z with w0; a toothed belt m, z1, z2, z_belt, w0, q_b and b. No table gives P0, C_L or w0, so without P0 a V-belt is rated by its useful stress. Narrow sections, crossed belts and idlers are not covered.
  : Жүктемені немесе жетектегі орнын, d1, d2, L не a және C_p (ол 1-ден үлкен де, кіші де болуы мүмкін) көрсетіңіз. Сына белдікке section (кирилше В — бұл C) мен z; көп сыналы белдікке P0, C_L және z; жалпақ белдікке b, сондай-ақ h пен k0 не z пен w0; тісті белдікке m, z1, z2, z_belt, w0, q_b және b керек. P0, C_L және w0 үшін кестелер жоқ, сондықтан P0 болмаса, сына белдік пайдалы кернеу бойынша есептеледі. Тар қималар, айқас берілістер және керу роликтері қарастырылмайды.
