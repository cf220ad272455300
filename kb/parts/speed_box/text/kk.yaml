drawings:
  structural_grid: Құрылымдық тор
  grid_key: "Топ астында: берілістер саны (сипаттамасы)."
  bypass: топ қатыспайды
  speed_chart: Айналу жиіліктерінің графигі
  actual_speed: "{value} ({error} %)"
  actual_key: "Сұр түспен: нақты жиілік (ауытқуы)."
  teeth_key: "Топ астында: жетекші және жетектегі доңғалақтардың тіс сандары, жоғарғы сәуледен бастап."

terms:
  machine-tool speed gearbox: станоктың жылдамдықтар қорабы
  number of speeds: айналу жиілігі сатыларының саны
  series of speeds: айналу жиіліктерінің қатары
  ratio of the series: қатар еселігі
  steps of the R40 series in one step of speed: бір сатыдағы R40 қатары аралықтарының саны
  exact ratio of the series: қатар еселігінің дәл мәні
  lowest speed: ең кіші айналу жиілігі
  standard speed: стандартты айналу жиілігі
  highest speed: ең үлкен айналу жиілігі
  range of the speeds: реттеу диапазоны
  groups of gear pairs: беріліс топтары
  number of ways through the box: қосу нұсқаларының саны
  number of different speeds: әртүрлі айналу жиіліктерінің саны
  steps from the lowest speed to the highest: ең кіші айналу жиілігінен ең үлкеніне дейінгі аралықтар саны
  exponent of the slowest way through the box: ең баяу тізбектің дәреже көрсеткіші
  speed of the input shaft: кіріс білігінің айналу жиілігі
  fewest teeth allowed: рұқсат етілген ең аз тіс саны
  most teeth allowed: рұқсат етілген ең көп тіс саны
  least difference of teeth allowed in a block of three: үштік блоктағы тіс сандарының рұқсат етілген ең кіші айырмасы
  slowest of the overlapping speeds of this step: осы сатының қабаттасқан жиіліктерінің ең кішісі
  actual speeds: нақты айналу жиіліктері
  fastest of the overlapping speeds of this step: осы сатының қабаттасқан жиіліктерінің ең үлкені
  actual speed: нақты айналу жиілігі
  error of the speed: айналу жиілігінің ауытқуы
  greatest error among the overlapping speeds of this step: осы сатының қабаттасқан жиіліктерінің ең үлкен ауытқуы
  greatest error of a speed: айналу жиілігінің ең үлкен ауытқуы
  permissible error of a speed: айналу жиілігінің рұқсат етілген ауытқуы
  the ratio of the series is a standard one: қатар еселігі стандартқа сәйкес
  the groups give exactly the Z steps, with no gap: топтар үзіліссіз дәл Z саты береді
  a group has at most four pairs: топта төрттен артық беріліс жоқ
  no group's range is over 8, and every ratio is between 1/4 and 2: әр топтың диапазоны 8-ден аспайды, ал беріліс қатынастары 1/4 пен 2 аралығында
  the speed chart leads from the input speed to the lowest speed: айналу жиіліктерінің графигі кіріс жиілігінен ең кіші жиілікке апарады
  the tooth sums are equal within each group: әр топтағы тістер қосындылары бірдей
  no gear has too few teeth: тіс сандары рұқсат етілген ең аз саннан кем емес
  no gear has too many teeth: тіс сандары рұқсат етілген ең көп саннан артық емес
  the gears of a sliding block of three clear each other: үштік блоктың доңғалақтары ауыстырып қосқанда бір-біріне тимейді
  every actual speed is close to its standard value: нақты айналу жиіліктері стандартты мәндерге жақын
  Read from the speed chart.: Айналу жиіліктерінің графигі бойынша.
  group of a speed gearbox: жылдамдықтар қорабының беріліс тобы
  chain of a compound structure, or 0 for the common part: құрама құрылымның тізбегі немесе ортақ бөлік үшін 0
  structure: құрылым
  number of pairs: топтағы берілістер саны
  characteristic: топ сипаттамасы
  power of phi in the pair's ratio: беріліс қатынасындағы φ дәрежесінің көрсеткіші
  the exponents are stated: дәреже көрсеткіштері берілген
  place of the pair in the structural grid: берілістің құрылымдық тордағы орны
  neighbouring exponents are x apart: көрші дәреже көрсеткіштерінің айырмасы x
  steps that the group covers: топ қамтитын аралықтар саны
  range of the group: топтың реттеу диапазоны
  ratio of the pair, driven speed over driving: беріліс қатынасы (жетектегі доңғалақ жиілігінің жетекші доңғалақ жиілігіне қатынасы)
  numerator of the ratio as a small fraction: жай бөлшек түріндегі беріліс қатынасының алымы
  tooth numbers: тіс сандары
  denominator of the ratio as a small fraction: жай бөлшек түріндегі беріліс қатынасының бөлімі
  sum of the fraction's terms: алымы мен бөлімінің қосындысы
  common multiple of the sums a + b: a + b қосындыларының ең кіші ортақ еселігі
  the driving gear's share of the tooth sum: жетекші доңғалақтың тістер қосындысындағы үлесі
  whole factor that scales the teeth up: тіс сандарын ұлғайтатын бүтін көбейткіш
  tooth sum of the group: топтың тістер қосындысы
  teeth of the driving gear: жетекші доңғалақтың тіс саны
  teeth of the driven gear: жетектегі доңғалақтың тіс саны
  tooth sum of the pair: берілістің тістер қосындысы
  module of the pair, where the group has several: беріліс модулі (топта бірнеше модуль болса)
  centre distance of the pair: берілістің осьаралық қашықтығы
  greatest difference of the tooth sums, in teeth: тістер қосындыларының ең үлкен айырмасы
  ratio that the teeth give: нақты беріліс қатынасы
  the gears form a sliding block: доңғалақтар жылжымалы блок құрайды
  it is a sliding block of three gears: доңғалақтар үштік жылжымалы блок құрайды
  least difference of teeth in the block: блоктағы тіс сандарының ең кіші айырмасы
  The sum that most of the stated teeth agree with, so that one slip among them is blamed alone.: "Көрсетілген тіс сандарының көпшілігі сәйкес келетін қосынды: сонда жалғыз қате қалғандарына таңылмайды."
  ? State Z, phi and n_min, and the list group from the input shaft to the spindle. Limits are tested with phi_exact, the power of 10^(1/40) that phi stands for. One pair's strength may be stated among the box's own figures, as in box_pair.
  : "Z, phi, n_min және кіріс біліктен шпиндельге дейінгі group тізімін көрсетіңіз. Шектеулер phi_exact бойынша тексеріледі: бұл phi білдіретін 10^(1/40) санының дәрежесі. Бір жұптың беріктік есебін box_pair сияқты қораптың өз шамаларының арасында көрсетуге болады."
  ? "State p and x for the structure; exponents for the speed chart, with each ratio as driven speed over driving; and z_driving and z_driven, with lcm or z_sum if they were worked out. A constant pair or a belt is a group of one pair. In a compound structure, every group needs exponents or teeth, and a chain that no group has is a direct coupling: 3·2·(1 + 1·1) is two common groups and two single pairs with chain = 2."
  : "Құрылым үшін p мен x; жиіліктер графигі үшін exponents (қатынас — жетектегі білік жиілігінің жетекші білік жиілігіне қатынасы); z_driving пен z_driven, ал олар есептелсе, lcm не z_sum көрсетіңіз. Тұрақты жұп немесе белдік — бір жұптан тұратын топ. Құрама құрылымда әр топқа exponents немесе тістер саны керек, ал тобы жоқ тізбек — тікелей қосылыс: 3·2·(1 + 1·1) — екі ортақ топ және chain = 2 болатын екі жеке жұп."
