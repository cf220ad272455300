terms:
  reducer by its nameplate: зауыттық тақтайшасы бойынша редуктор
  designation of the reducer: редуктордың шартты белгіленуі
  nameplate: зауыттық тақтайша
  letters of the reducer's type: редуктор типінің белгіленуі
  kind of gearing: берілістер түрі
  bevel-cylindrical: конустық-цилиндрлік
  planetary: планетарлық
  number of stages: сатылар саны
  centre distance of the slow stage: баяу жүрісті сатының осьаралық қашықтығы
  nominal ratio: номинал беріліс қатынасы
  rated output torque: шығыс білігіндегі номинал айналдыру моменті
  rated life of gears and shafts: берілістер мен біліктердің номинал ресурсы
  rated life of the bearings: мойынтіректердің номинал ресурсы
  requirements of the standard: стандарт талаптары
  least life of gears and shafts: берілістер мен біліктердің ең аз ресурсы
  least life of the bearings: мойынтіректердің ең аз ресурсы
  least efficiency: ең аз ПӘК
  greatest input speed: кіріс білігінің ең үлкен айналу жиілігі
  power at the input shaft: кіріс білігіндегі қуат
  torque at the output shaft: шығыс білігіндегі айналдыру моменті
  service factor from the maker's catalogue: өндіруші каталогы бойынша жұмыс жағдайының коэффициенті
  output torque with the service factor: жұмыс жағдайын ескергендегі шығыс білігінің моменті
  peak torque at the output shaft: шығыс білігіндегі шекті момент
  the duty with its service factor is within the rated torque: жұмыс жағдайын ескергендегі момент номинал моменттен аспайды
  the peak torque is within twice the rated one: шекті момент екі еселенген номинал моменттен аспайды
  the life asked for is within the rated one: қажетті ресурс номинал ресурстан аспайды
  the input speed is one that the standard provides for: кіріс білігінің айналу жиілігі стандартқа сай
  the input speed is within the 1500 rpm that ratings are given for: кіріс білігінің айналу жиілігі сипаттамалар берілген 1500 айн/мин-тен аспайды
  the rated life of gears and shafts is as the standard requires: берілістер мен біліктердің номинал ресурсы стандартқа сай
  the rated life of the bearings is as the standard requires: мойынтіректердің номинал ресурсы стандартқа сай
  the efficiency is as the standard requires: ПӘК стандартқа сай
  The standard gives 50 to 125 times the root of a torque. The lower end is taken, with the input torque.: Стандарт момент түбірінің 50-ден 125-ке дейінгі еселігін береді. Кіріс моменті бойынша төменгі шек алынды.
  rated overhung load on the input shaft: кіріс білігіндегі номинал консольдік жүктеме
  least rated overhung load on the input shaft: кіріс білігіндегі ең аз номинал консольдік жүктеме
  overhung load on the input shaft: кіріс білігіндегі консольдік жүктеме
  the overhung load on the input shaft is within the rated one: кіріс білігіндегі консольдік жүктеме номинал жүктемеден аспайды
  the rated overhung load on the input shaft is as the standard requires: кіріс білігіндегі номинал консольдік жүктеме стандартқа сай
  rated overhung load on the output shaft: шығыс білігіндегі номинал консольдік жүктеме
  least rated overhung load on the output shaft: шығыс білігіндегі ең аз номинал консольдік жүктеме
  overhung load on the output shaft: шығыс білігіндегі консольдік жүктеме
  the overhung load on the output shaft is within the rated one: шығыс білігіндегі консольдік жүктеме номинал жүктемеден аспайды
  the rated overhung load on the output shaft is as the standard requires: шығыс білігіндегі номинал консольдік жүктеме стандартқа сай
  ? State designation, the plate's T_rated, the duty, and K_service from the maker's catalogue, which is not shipped. For letters that are not known, state gearing and stages. A torque from P1 takes the standard's least efficiency unless eta is stated. Heat is not checked.
  : designation, тақтайшадағы T_rated, жүктемені және өндіруші каталогынан (бағдарламада ол жоқ) K_service көрсетіңіз. Белгілеу әріптері белгісіз болса, gearing пен stages көрсетіңіз. eta көрсетілмесе, P1 бойынша момент стандарттағы ең аз ПӘК-пен есептеледі. Қызу тексерілмейді.
