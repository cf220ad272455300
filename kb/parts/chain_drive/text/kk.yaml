fixes:
  larger_pitch: Қадамы үлкенірек шынжыр алыңыз.
  more_rows: Екі қатарлы шынжыр алыңыз.
  more_links: Буындар санын көбейтіңіз.

drawings:
  chain_layout: Шынжырлы берілістің масштабтағы сұлбасы

terms:
  chain drive: шынжырлы беріліс
  advised teeth of the driving sprocket: жетекші жұлдызшаның ұсынылатын тістер саны
  chain and sprockets: шынжыр және жұлдызшалар
  teeth of the driving sprocket: жетекші жұлдызшаның тістер саны
  teeth of the driven sprocket: жетектегі жұлдызшаның тістер саны
  factor for shocks: жүктеме динамикалығының коэффициенті
  factor for the chain's length: шынжыр ұзындығының коэффициенті
  factor for the way of tensioning: керілуді реттеу тәсілінің коэффициенті
  factor for lubrication: майлау тәсілінің коэффициенті
  factor for the shifts worked: ауысымдылық коэффициенті
  service factor of the chain: пайдалану коэффициенті
  rows of the chain: шынжырдың қатар саны
  factor for the rows: қатарлық коэффициенті
  first guess of the permissible pressure: алдын ала мүмкіндік қысым
  least pitch: қажетті қадам
  pitch of the chain: шынжырдың қадамы
  next standard pitch: ең жақын үлкен стандартты қадам
  breaking load: қирату жүктемесі
  bearing area of a joint: топсаның тірек бетінің ауданы
  diameter of the rollers: роликтердің диаметрі
  diameter of the chain's pins: білікшелердің диаметрі
  width between the inner plates: ішкі пластиналардың арақашықтығы
  first guess of the centre distance in pitches: қадаммен алынған алдын ала осьаралық қашықтық
  links and centre distance: буындар саны және осьаралық қашықтық
  links at the first guess: буындардың есептік саны
  number of links: буындар саны
  length of the chain: шынжырдың ұзындығы
  centre distance in pitches: қадаммен алынған осьаралық қашықтық
  centre distance less the allowance for sag: монтаждық осьаралық қашықтық
  pitch diameter of the driving sprocket: жетекші жұлдызшаның бөлгіш диаметрі
  pitch diameter of the driven sprocket: жетектегі жұлдызшаның бөлгіш диаметрі
  tip diameter of the driving sprocket: жетекші жұлдызшаның төбелер диаметрі
  tip diameter of the driven sprocket: жетектегі жұлдызшаның төбелер диаметрі
  root diameter of the driving sprocket: жетекші жұлдызшаның ойықтар диаметрі
  root diameter of the driven sprocket: жетектегі жұлдызшаның ойықтар диаметрі
  speed of the chain: шынжырдың жылдамдығы
  wear and strength of the chain: шынжырдың тозуға төзімділігі мен беріктігі
  pressure in the joints: топсалардағы қысым
  permissible pressure in the joints: топсалардағы мүмкіндік қысым
  permissible speed of the smaller sprocket: кіші жұлдызшаның мүмкіндік айналу жиілігі
  impacts in a second: секундтағы соққы саны
  permissible impacts in a second: секундтағы мүмкіндік соққы саны
  sag factor: салбырау коэффициенті
  tension from sag: салбыраудан болатын керілу
  centrifugal tension: центрден тепкіш күштерден керілу
  safety factor of the chain: шынжырдың беріктік қоры коэффициенті
  required safety factor: қажетті беріктік қоры коэффициенті
  the pitch is a standard one: қадам стандартқа сай
  the sprockets have from 13 to 120 teeth: жұлдызшаларда 13-тен 120-ға дейін тіс бар
  the sprockets clear each other: жұлдызшалар бір-біріне тимейді
  the centre distance is at most 80 pitches: осьаралық қашықтық 80 қадамнан аспайды
  the number of links is even: буындар саны жұп
  wear resistance of the joints: топсалардың тозуға төзімділігі
  strength of the chain: шынжырдың беріктігі
  the links strike the teeth seldom enough: шынжырдың тістерге соғылу саны мүмкіндіктен аспайды
  the sprocket is not too fast for this pitch: жұлдызшаның айналу жиілігі осы қадам үшін жарамды
  The chain is too short for these sprockets.: Шынжыр бұл жұлдызшалар үшін тым қысқа.
  chain drive that pulls on it: білікті жүктейтін шынжырлы беріліс
  Roller chains: Роликті шынжырлар
  Permissible pressure in the joints of roller chains: Роликті шынжыр топсаларындағы мүмкіндік қысым
  Required safety factor of roller chains: Роликті шынжырлардың нормативтік беріктік қоры коэффициенті
  ГОСТ 13568-97, as public programs have it: Ашық бағдарламалардағы ГОСТ 13568-97
  ГОСТ 13568-75, as public programs have it: Ашық бағдарламалардағы ГОСТ 13568-75
  A course manual, as transcribed: Әдістемелік нұсқаулар
  gear stage and a chain drive: тісті саты және шынжырлы беріліс
  ? A roller chain of ГОСТ 13568. State the load or the place in a drive, t, z1, z2, links, and K_e or its factors. Unless stated otherwise, the chain is level and the load steady. Toothed and bush chains are not covered.
  : ГОСТ 13568 бойынша роликті шынжыр. Жүктемені немесе жетектегі орнын, t, z1, z2, links және K_e не оның көбейткіштерін көрсетіңіз. Басқасы көрсетілмесе, шынжыр көлденең, ал жүктеме бірқалыпты. Тісті және төлкелі шынжырлар қарастырылмайды.
