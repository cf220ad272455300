fixes:
  other_fit: Басқа қондыру алыңыз.
  longer_hub: Күпшекті ұзартыңыз.

terms:
  interference that is needed: қажетті керіліс
  margin against slipping: ілінісу қорының коэффициенті
  diameter of the joint: қосылыстың диаметрі
  length of the joint: қосылыстың ұзындығы
  bore of a hollow shaft: қуыс білік тесігінің диаметрі
  pressure that is needed: қажетті түйісу қысымы
  elastic modulus of the shaft: біліктің серпімділік модулі
  elastic modulus of the hub: күпшектің серпімділік модулі
  Poisson's ratio of the shaft: біліктің Пуассон коэффициенті
  Poisson's ratio of the hub: күпшектің Пуассон коэффициенті
  stiffness coefficient of the shaft: біліктің қатаңдық коэффициенті
  stiffness coefficient of the hub: күпшектің қатаңдық коэффициенті
  deformation that is needed: бөлшектердің қажетті деформациясы
  roughness of the shaft: біліктің кедір-бұдырлығы
  roughness of the hub: күпшек тесігінің кедір-бұдырлығы
  allowance for crushed roughness: микрокедірлердің жаншылуына түзету
  allowance for heat: температуралық деформацияға түзету
  least interference that is needed: ең кіші қажетті керіліс
  yield strength of the shaft: біліктің аққыштық шегі
  yield strength of the hub: күпшектің аққыштық шегі
  pressure at which the shaft yields: білік беріктігі мүмкіндік беретін қысым
  pressure at which the hub yields: күпшек беріктігі мүмкіндік беретін қысым
  greatest permissible pressure: ең үлкен мүмкіндік қысым
  greatest permissible deformation: ең үлкен мүмкіндік деформация
  greatest permissible interference: ең үлкен мүмкіндік керіліс
  tolerance class of the hole: тесіктің шақтама өрісі
  the fit and its assembly: қондыру және құрастыру
  tolerance class of the shaft: біліктің шақтама өрісі
  upper deviation of the hole: тесіктің жоғарғы ауытқуы
  lower deviation of the hole: тесіктің төменгі ауытқуы
  upper deviation of the shaft: біліктің жоғарғы ауытқуы
  lower deviation of the shaft: біліктің төменгі ауытқуы
  probable scatter of the interference: керілістің ықтимал шашырау өрісі
  least interference of the fit: қондырудың ең кіші керілісі
  greatest interference of the fit: қондырудың ең үлкен керілісі
  pressure at the greatest interference: ең үлкен керілістегі қысым
  friction coefficient in pressing: престеудегі үйкеліс коэффициенті
  pressing force: престеу күші
  clearance for assembly: құрастыру саңылауы
  expansion of the hub in a degree: күпшектің сызықтық ұлғаю коэффициенті
  temperature to which the hub is heated: күпшекті қыздыру температурасы
  permissible temperature of the hub: күпшектің мүмкіндік температурасы
  the hub and the shaft have walls: күпшек пен білік қабырғаларының қалыңдығы оң
  the least interference carries the load: ең кіші керіліс жүктемені береді
  neither part yields at the greatest interference: ең үлкен керілісте бөлшектер пластикалық деформацияланбайды
  heating does not temper the hub: қыздыру күпшекті босатпайды
  Interference fits, as a published project has them: Жарияланған жобадағы керілісті қосылыстар
  Limit deviations of shafts: Біліктердің шекті ауытқулары
  Limit deviations of holes: Тесіктердің шекті ауытқулары
  ISO 286-1, as public programs have it: Ашық бағдарламалардағы ISO 286-1
  ? Member 1 is the shaft, and 2 the hub. The classes hole_field and shaft_field give the interferences by ISO 286, for sizes up to 500 mm.
  : 1-бөлшек — білік, 2-бөлшек — күпшек. hole_field және shaft_field шақтама өрістері 500 мм-ге дейінгі өлшемдер үшін ISO 286 бойынша керілістерді береді.
