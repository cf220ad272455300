drawings:
  tensions: Контур бойынша керілу диаграммасы
  distance_travelled: Контур бойынша жол, {unit}
  tension: Керілу T, {unit}
  loaded_run: жүкті тармақ
  pull: тарту күші {symbol} = {value} {unit}

terms:
  conveyor: конвейер
  weight of the load per metre: жүктің бір метрге келетін салмағы
  resistance to motion: қозғалысқа кедергі
  weight per metre of the belt and what moves with it: таспа мен онымен бірге қозғалатын бөліктердің бір метрге келетін салмағы
  what runs on the rollers: роликтермен тасымалданатын жүк
  cold-metal: суық металл
  hot-metal: ыстық металл
  arm of rolling friction: домалау үйкелісінің коэффициенті (иіні)
  coefficient of friction in the bearings: мойынтіректердегі үйкеліс коэффициенті
  diameter of a roller's journal: ролик цапфасының диаметрі
  diameter of a roller: ролик диаметрі
  the rollers have flanges: роликтердің ернеулері бар
  flange factor: ернеулердің үйкеліс коэффициенті
  resistance factor: қозғалысқа кедергі коэффициенті
  sections of the contour: контур бөліктері
  lowest tension: ең кіші керілу
  tensions: керілулер
  tension that keeps this and every later point at T_min or above: осы және келесі нүктелердің бәрінде T_min мәнінен төмен түсірмейтін керілу
  point of the lowest tension: ең кіші керілу нүктесі
  distance travelled: жүрілген жол
  tension: керілу
  pull on the drive drum: жетек барабанындағы тарту күші
  speed of the belt: таспа жылдамдығы
  motor power: қозғалтқыш қуаты
  diameter of the drive drum: жетек барабанының диаметрі
  speed of the drive drum: жетек барабанының айналу жиілігі
  torque of a rotating load: айналмалы жүктеменің моменті
  speed of a rotating load: жүктеменің айналу жиілігі
  angular speed of a rotating load: жүктеменің бұрыштық жылдамдығы
  efficiency of the drive: жетектің ПӘК-і
  power reserve factor: қуат қоры коэффициенті
  the resistance factor is of the usual size: кедергі коэффициенті әдеттегі шекте
  the friction is that of rolling bearings: үйкеліс коэффициенті домалау мойынтіректеріне сәйкес
  the arm of rolling friction is of the usual size: домалау үйкелісінің иіні әдеттегі шекте
  the contour comes back to the height that it left: контур биіктік бойынша тұйықталады
  the drive pulls the belt, which would otherwise run away and need a brake: жетек таспаны тартады (әйтпесе таспа өздігінен жүріп кетеді де, тежегіш керек болады)
  the motor has its reserve of power: қозғалтқыштың қажетті қуат қоры бар
  the reserve of power is no greater than usual: қуат қоры әдеттегіден жоғары емес
  The first point that needs no more than T_min.: T_min керілуі жеткілікті болатын бірінші нүкте.
  The lowest tension is not always at point 1; a downhill run can move it on.: "Керілу әрқашан 1-нүктеде ең кіші бола бермейді: еңіс бөлік минимумды әрі қарай жылжытуы мүмкін."
  The contour ends on the drive drum.: Контур жетек барабанында аяқталады.
  section of a conveyor: конвейер бөлігі
  shape: бөлік түрі
  run: түзу бөлік
  drum: барабан
  length: ұзындық
  slope along the travel: қозғалыс бағытындағы көлбеулік бұрышы
  it carries the load: бөлік жүк тасиды
  diameter of the drum's journal: барабан цапфасының диаметрі
  diameter of the drum: барабан диаметрі
  rise: көтерілу биіктігі
  moving weight per metre: қозғалатын массалардың бір метрге келетін салмағы
  share of the tension that the drum adds: барабандағы керілудің салыстырмалы өсімі
  tension added: керілу өсімі
  For a wrap of 180°.: Қамту бұрышы 180° болғанда.
  ? List the sections in the direction of travel, from where the belt leaves the drive drum. Point n of the list T lies before section n. Tensions are judged outwards from the lowest point, so a slip is blamed once. A rotating load has M and a speed, and no contour. P includes the drive's efficiency. Slip on the drive drum, sag, curved runs and the belt's strength are not covered.
  : Учаскелерді таспаның жүрісі бойынша, оның жетек барабанынан шығатын нүктесінен бастап тізіңіз. T тізімінің n нүктесі n учаскесінің алдында жатады. Керілулер ең аз керілу нүктесінен екі жаққа қарай тексеріледі, сондықтан қате бір рет саналады. Айналмалы жүктеме үшін контурсыз M мен айналу жиілігі көрсетіледі. P жетектің ПӘК-ін ескереді. Жетек барабанындағы сырғанау, салбырау, қисық учаскелер және таспа беріктігі қарастырылмайды.
  ? A run has L, loaded, and beta, which is negative downhill. A bare length is in millimetres. A drum has d and D, and is wrapped by 180°.
  : Түзу учаске үшін L, loaded және beta (еңісте теріс) көрсетіледі. Бірлігі жоқ ұзындық — миллиметрмен. Барабан үшін d мен D көрсетіледі; қамту бұрышы 180°.
