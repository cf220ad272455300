fixes:
  other_bearing: Осы мойыншаға сол типтегі басқа мойынтірек алыңыз.
  other_bearing_type: Осы мойыншаға роликті мойынтірек алыңыз.

terms:
  rolling bearing: домалау мойынтірегі
  designation: белгіленуі
  bearing data: мойынтірек деректері
  type of bearing: мойынтірек типі
  ball: шарикті радиалды
  cylindrical: роликті радиалды
  angular: шарикті радиалды-тіректі
  tapered: роликті конустық
  bore: ішкі диаметр
  outside diameter: сыртқы диаметр
  width: ені
  dynamic load rating: динамикалық жүк көтергіштік
  static load rating: статикалық жүк көтергіштік
  contact angle: түйісу бұрышы
  diameter of the balls: шариктер диаметрі
  diameter of the seat: қондыру мойыншасының диаметрі
  shaft: білік
  bearing loads: мойынтірекке түсетін жүктемелер
  support of the shaft: білік тірегі
  other bearing of the pair: жұптың екінші мойынтірегі
  peak external axial force that presses on this bearing: осы мойынтірекке түсетін ең үлкен сыртқы осьтік күш
  loads of the load diagram as shares of the peak: циклограмма жүктемелері (ең үлкенінің үлесімен)
  durations of the load diagram: циклограмма сатыларының ұзақтығы
  ratio of the induced force to the radial load: осьтік құраушының радиалды жүктемеге қатынасы
  axial force that the radial load induces: радиалды жүктеменің осьтік құраушысы
  speed: айналу жиілігі
  bearing life: мойынтіректің ұзақ мерзімділігі
  peak radial load: ең үлкен радиалды жүктеме
  peak axial load: ең үлкен осьтік жүктеме
  load regime: жүктелу режимі
  equivalence factor of the load regime: жүктелу режимінің эквиваленттік коэффициенті
  equivalent radial load: эквивалентті радиалды жүктеме
  equivalent axial load: эквивалентті осьтік жүктеме
  rotation factor: айналу коэффициенті
  geometry factor of the balls: шарикті мойынтіректің геометрия коэффициенті
  limit of the axial load ratio: осьтік жүктелу параметрі
  the axial load adds to the equivalent load: осьтік жүктеме эквивалентті жүктемеде ескеріледі
  radial load factor: радиалды жүктеме коэффициенті
  axial load factor: осьтік жүктеме коэффициенті
  axial load factor that the catalogue lists: каталог бойынша осьтік жүктеме коэффициенті
  service factor: қауіпсіздік коэффициенті
  working temperature: жұмыс температурасы
  temperature factor: температуралық коэффициент
  equivalent dynamic load: эквивалентті динамикалық жүктеме
  required reliability: тоқтаусыз жұмыстың қажетті ықтималдығы
  reliability factor: сенімділік коэффициенті
  material and service factor: материал және пайдалану жағдайы коэффициенті
  life exponent: қажу қисығының дәреже көрсеткіші
  rating life in millions of revolutions: есептік ресурс (миллион айналыммен)
  factor by which the stated life differs from the basic one: көрсетілген ресурстың базалық ресурсқа қатынасы
  the stated life looks adjusted by a factor that is not stated: көрсетілген ресурс келтірілмеген коэффициентпен түзетілген сияқты
  rating life: есептік ресурс
  required life: қажетті ресурс
  required dynamic load rating: қажетті динамикалық жүк көтергіштік
  bearing capacity: мойынтіректің жүк көтергіштігі
  lightest bearing of this type that fits the seat and the load: диаметрі мен жүктемесі бойынша келетін осы типтегі ең жеңіл мойынтірек
  overload factor: асқын жүктеме коэффициенті
  static radial load factor: статикалық радиалды жүктеме коэффициенті
  static axial load factor: статикалық осьтік жүктеме коэффициенті
  equivalent static load: эквивалентті статикалық жүктеме
  the bearing fits its seat: мойынтіректің ішкі диаметрі білік мойыншасының диаметріне тең
  the bearing has the speed of its shaft: мойынтіректің айналу жиілігі біліктің айналу жиілігіне тең
  a cylindrical roller bearing carries no axial load: цилиндрлік роликті мойынтірекке осьтік күш түспейді
  life of the bearing: мойынтірек ресурсы
  life of the bearing, with the factor that the author seems to have applied: автор қолданған болуы ықтимал коэффициент ескерілген мойынтірек ресурсы
  static capacity of the bearing: мойынтіректің статикалық жүк көтергіштігі
  Even the greater axial load of the table's first row would not count.: Осьтік жүктеме кестенің бірінші жолындағы үлкенірек мәнінде де ескерілмес еді.
  Rounding alone can put the ratio this far above e.: Қатынастың e мәнінен осынша асуы дөңгелектеудің өзінен болуы мүмкін.
  From the same edition as e.: e алынған басылым бойынша.
  The factors in use are 0.55 to 0.8, in steps of 0.05. Half the life is as likely to be a slip.: 0,55-тен 0,8-ге дейінгі коэффициенттер 0,05 қадаммен қолданылады. Екі есе аз ресурс қате болуы да әбден мүмкін.
  ? State designation, or type, C_r and its factors; shaft and support, or the loads; K_service and L_h_min. With no axial load stated, there is none. In a pair each names the other, and with no shaft F_thrust is stated on the one that it presses. An angular bearing needs X_0 and Y_0 for the static check. Double-row and thrust bearings, and the limiting speed, are not covered.
  : designation немесе type, C_r мен коэффициенттерді; shaft пен support немесе жүктемелерді; K_service пен L_h_min көрсетіңіз. Осьтік жүктеме көрсетілмесе, ол жоқ. Жұпта әр мойынтірек екіншісін other арқылы атайды, ал білік болмаса, F_thrust ол басатын мойынтіректе көрсетіледі. Радиал-тірек мойынтіректі статикалық тексеруге X_0 мен Y_0 керек. Екі қатарлы және тірек мойынтіректері мен шекті айналу жиілігі қарастырылмайды.
  ? An angular bearing under 20° needs f0, and in a pair e too. Below the first row of the ball bearings' table, state e, and X and Y if the axial load counts.
  : Бұрышы 20°-тан кіші радиал-тірек мойынтірекке f0, ал жұпта e де керек. Шарикті мойынтіректер кестесінің бірінші жолынан төмен e шамасын, ал осьтік жүктеме ескерілсе, X пен Y шамаларын да көрсетіңіз.
  ? As it is applied, so 0 while the axial load does not count. The catalogue's figure is Y_listed.
  : "Қолданылған түрінде: осьтік жүктеме ескерілмесе, 0. Каталогтағы мәні — Y_listed."
