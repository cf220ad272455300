drawings:
  planetary_scheme: Планетарлық берілістің сұлбасы
  planetary_key: 1 — күн доңғалағы; 2 — сателлит; 3 — қозғалмайтын доңғалақ; H — жетектеуіш.
  planets: "сателлиттер саны: {value}"
  input: кіріс
  output: шығыс
  end_view: Бөлгіш шеңберлер, ось бойымен көрініс

terms:
  planetary train: планетарлық беріліс
  scheme of the train: беріліс сұлбасы
  simple: бір қатарлы
  external-internal: сыртқы және ішкі ілінісулі
  external-external: екі сыртқы ілінісулі
  internal-internal: екі ішкі ілінісулі
  the carrier is the input and the sun the output: жетектеуіш — жетекші, күн доңғалағы — жетектегі буын
  number of planets: сателлиттер саны
  number of teeth of the sun: күн доңғалағының тіс саны
  number of teeth of the planet at the sun: сателлиттің күн доңғалағымен ілінісетін тәжінің тіс саны
  number of teeth of the planet at the fixed wheel: сателлиттің қозғалмайтын доңғалақпен ілінісетін тәжінің тіс саны
  number of teeth of the fixed wheel: қозғалмайтын доңғалақтың тіс саны
  module of the second mesh: екінші ілінісудің модулі
  second module over the first: екінші модульдің біріншіге қатынасы
  sign of the mesh at the sun: күн доңғалағымен ілінісу таңбасы
  sign of the mesh at the fixed wheel: қозғалмайтын доңғалақпен ілінісу таңбасы
  ratio of the rest of the drive: жетектің қалған бөлігінің беріліс қатынасы
  required ratio of the whole drive: бүкіл жетектің қажетті беріліс қатынасы
  required ratio of the train: планетарлық берілістің қажетті беріліс қатынасы
  ratio from the sun to the fixed wheel with the carrier held: жетектеуіш тоқтатылғандағы күн доңғалағынан қозғалмайтын доңғалаққа беріліс қатынасы
  ratio of the train: планетарлық берілістің беріліс қатынасы
  ratio of the whole drive: бүкіл жетектің беріліс қатынасы
  deviation of the ratio: беріліс санының ауытқуы
  permissible deviation of the ratio: беріліс санының рұқсат етілген ауытқуы
  input speed: кірістегі айналу жиілігі
  speeds: буындардың жылдамдықтары
  angular speed of the input: кірістегі бұрыштық жылдамдық
  required output speed: шығыстағы қажетті айналу жиілігі
  required angular speed of the output: шығыстағы қажетті бұрыштық жылдамдық
  angular speed of the carrier: жетектеуіштің бұрыштық жылдамдығы
  angular speed of the sun: күн доңғалағының бұрыштық жылдамдығы
  angular speed of the planets: сателлиттердің бұрыштық жылдамдығы
  angular speed of the planets relative to the carrier: сателлиттердің жетектеуішке қатысты бұрыштық жылдамдығы
  angular speed of the drive's output: жетектің шығыс білігінің бұрыштық жылдамдығы
  speed of the carrier: жетектеуіштің айналу жиілігі
  speed of the sun: күн доңғалағының айналу жиілігі
  speed of the planets: сателлиттердің айналу жиілігі
  speed of the planets relative to the carrier: сателлиттердің жетектеуішке қатысты айналу жиілігі
  speed of the drive's output: жетектің шығыс білігінің айналу жиілігі
  sum or difference of teeth at the sun: күн доңғалағымен ілінісудегі тіс сандарының қосындысы не айырмасы
  conditions of a planetary train: планетарлық берілісті синтездеу шарттары
  sum or difference of teeth at the fixed wheel: қозғалмайтын доңғалақпен ілінісудегі тіс сандарының қосындысы не айырмасы
  radius of the carrier: жетектеуіш радиусы
  distance between neighbouring planets in modules: көрші сателлиттер осьтерінің арақашықтығы (модульмен)
  tip diameter of the larger planet in modules: сателлиттің үлкен тәжінің төбелер диаметрі (модульмен)
  number that must be whole for assembly: құрастыру шарты бойынша бүтін болуға тиіс сан
  greatest diameter over the pitch circles in modules: бөлгіш шеңберлер бойынша ең үлкен габарит (модульмен)
  least number of external teeth: сыртқы тістердің ең аз саны
  least number of teeth inside a ring: ішкі ілінісудегі тістегершіктің ең аз тіс саны
  least number of teeth of a ring: ішкі тістердің ең аз саны
  least difference of teeth in an internal mesh: ішкі ілінісудегі тіс сандарының ең кіші айырмасы
  greatest number of teeth to try on the sun and the planets: іріктеудегі күн доңғалағы мен сателлиттердің ең көп тіс саны
  the teeth give the required ratio: тіс сандары қажетті беріліс қатынасын береді
  the sun can turn, which it cannot if both meshes have the same ratio: күн доңғалағы айнала алады (екі ілінісудің беріліс қатынастары әртүрлі)
  every wheel has a whole number of teeth, and the planets are a whole number: барлық доңғалақтың тіс сандары мен сателлиттер саны бүтін
  a ring has more teeth than the planet inside it: тәжді доңғалақтың тістері сателлиттікінен көп
  both meshes have the same centre distance: осьтестік шарты
  neighbouring planets do not touch: көршілестік шарты
  identical planets can be put in at equal spacing: құрастыру шарты
  no wheel has so few teeth that it is undercut: ешбір доңғалақ тістерінің түбі қиылмайды
  a planet inside a ring has the usual least number of teeth: ішкі ілінісудегі сателлиттің тіс саны ұсынылғаннан кем емес
  a ring has the usual least number of teeth: тәжді доңғалақтың тіс саны ұсынылғаннан кем емес
  a ring has enough teeth more than its planet for the tips to clear: тәжді доңғалақ пен сателлиттің тіс сандарының айырмасы төбелер интерференциясын болдырмайды
  The wheel that makes the train coaxial.: Осьтестік шартынан.
  Some whole p makes u z_sun (1 + planets p) / planets whole just when the planets divide the numerator of u z_sun in its lowest terms. For the simple scheme this is (z_sun + z_fixed) / planets.: u z_sun (1 + planets p) / planets өрнегін бүтін ететін бүтін p саны u z_sun қысқармайтын бөлшегінің алымы сателлиттер санына бөлінгенде, тек сонда ғана табылады. Бір қатарлы сұлба үшін бұл (z_sun + z_fixed) / planets.
  ? State scheme, planets and the teeth. A scheme of two words names the mesh at the sun and then that at the fixed wheel, and has a double planet. Ratios and speeds are signed, with the input positive. All wheels are unshifted spur gears, so audit the meshes of a shifted train as gear_pair. Efficiency, load sharing, strength and differentials are not covered.
  : "scheme, planets және тістер санын көрсетіңіз. Екі сөзден тұратын сұлбада сателлит қосарланған: алдымен күн дөңгелегімен, содан кейін қозғалмайтын дөңгелекпен ілініс аталады. Беріліс қатынастары мен жылдамдықтардың таңбасы бар, кіріс оң. Барлық дөңгелек түзу тісті, ығысусыз; ығысуы бар іліністерді gear_pair ретінде тексеріңіз. ПӘК, жүктеменің таралуы, беріктік және дифференциалдар қарастырылмайды."
