drawings:
  tensions: Диаграмма натяжений по контуру
  distance_travelled: Путь по контуру, {unit}
  tension: Натяжение T, {unit}
  loaded_run: грузовая ветвь
  pull: тяговое усилие {symbol} = {value} {unit}

terms:
  conveyor: конвейер
  weight of the load per metre: погонный вес груза
  resistance to motion: сопротивление движению
  weight per metre of the belt and what moves with it: погонный вес ленты и движущихся с ней частей
  what runs on the rollers: что перемещается по роликам
  cold-metal: холодный металл
  hot-metal: горячий металл
  arm of rolling friction: коэффициент (плечо) трения качения
  coefficient of friction in the bearings: коэффициент трения в подшипниках
  diameter of a roller's journal: диаметр цапфы ролика
  diameter of a roller: диаметр ролика
  the rollers have flanges: ролики имеют реборды
  flange factor: коэффициент трения реборд
  resistance factor: коэффициент сопротивления движению
  sections of the contour: участки контура
  lowest tension: наименьшее натяжение
  tensions: натяжения
  tension that keeps this and every later point at T_min or above: натяжение, при котором в этой и во всех следующих точках оно не ниже T_min
  point of the lowest tension: точка наименьшего натяжения
  distance travelled: пройденный путь
  tension: натяжение
  pull on the drive drum: тяговое усилие на приводном барабане
  speed of the belt: скорость ленты
  motor power: мощность двигателя
  diameter of the drive drum: диаметр приводного барабана
  speed of the drive drum: частота вращения приводного барабана
  torque of a rotating load: момент вращающейся нагрузки
  speed of a rotating load: частота вращения нагрузки
  angular speed of a rotating load: угловая скорость нагрузки
  efficiency of the drive: КПД привода
  power reserve factor: коэффициент запаса мощности
  the resistance factor is of the usual size: коэффициент сопротивления находится в обычных пределах
  the friction is that of rolling bearings: коэффициент трения соответствует подшипникам качения
  the arm of rolling friction is of the usual size: плечо трения качения находится в обычных пределах
  the contour comes back to the height that it left: контур замыкается по высоте
  the drive pulls the belt, which would otherwise run away and need a brake: привод тянет ленту (иначе возможен самоход и нужен тормоз)
  the motor has its reserve of power: двигатель имеет необходимый запас мощности
  the reserve of power is no greater than usual: запас мощности не выше обычного
  The first point that needs no more than T_min.: Первая точка, в которой достаточно натяжения T_min.
  The lowest tension is not always at point 1; a downhill run can move it on.: "Натяжение не всегда наименьшее в точке 1: участок спуска может сместить минимум дальше."
  The contour ends on the drive drum.: Контур заканчивается на приводном барабане.
  section of a conveyor: участок конвейера
  shape: вид участка
  run: прямолинейный участок
  drum: барабан
  length: длина
  slope along the travel: угол наклона по ходу движения
  it carries the load: участок несёт груз
  diameter of the drum's journal: диаметр цапфы барабана
  diameter of the drum: диаметр барабана
  rise: высота подъёма
  moving weight per metre: погонный вес движущихся масс
  share of the tension that the drum adds: относительное увеличение натяжения на барабане
  tension added: приращение натяжения
  For a wrap of 180°.: Для угла обхвата 180°.
  ? List the sections in the direction of travel, from where the belt leaves the drive drum. Point n of the list T lies before section n. Tensions are judged outwards from the lowest point, so a slip is blamed once. A rotating load has M and a speed, and no contour. P includes the drive's efficiency. Slip on the drive drum, sag, curved runs and the belt's strength are not covered.
  : Перечислите участки по ходу ленты, начиная с точки её сбегания с приводного барабана. Точка n списка T лежит перед участком n. Натяжения проверяются в обе стороны от точки наименьшего, поэтому ошибка засчитывается один раз. Для вращающейся нагрузки указываются M и частота вращения, без контура. P учитывает КПД привода. Проскальзывание на приводном барабане, провисание, криволинейные участки и прочность ленты не рассматриваются.
  ? A run has L, loaded, and beta, which is negative downhill. A bare length is in millimetres. A drum has d and D, and is wrapped by 180°.
  : У прямого участка указываются L, loaded и beta (на спуске отрицательный). Длина без единицы — в миллиметрах. У барабана указываются d и D; угол обхвата 180°.
