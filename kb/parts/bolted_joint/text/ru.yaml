fixes:
  thicker_bolts: Примите болты большего диаметра.

terms:
  bolted joint: болтовое соединение
  number of bolts: число болтов
  bolts: болты
  force that opens the joint: сила, раскрывающая стык
  moment that tips the joint: опрокидывающий момент
  distance between the two rows of bolts: расстояние между двумя рядами болтов
  outer force on one bolt: внешняя сила на один болт
  force along the joint: сдвигающая сила
  friction coefficient of the joint: коэффициент трения в соединении
  number of friction faces: число поверхностей трения
  tightening factor: коэффициент затяжки
  share of the outer force that the bolt takes: коэффициент основной нагрузки
  tightening force: сила затяжки
  design force of a bolt: расчётная сила болта
  diameter of the thread: диаметр резьбы
  pitch of the thread: шаг резьбы
  design diameter of the thread: расчётный диаметр резьбы
  design area of a bolt: площадь расчётного сечения болта
  equivalent stress in a bolt: эквивалентное напряжение в болте
  permissible stress in a bolt: допускаемое напряжение в болте
  least design diameter of the thread: требуемый расчётный диаметр резьбы
  strength of the bolts: прочность болтов
  the joint stays closed: стык не раскрывается
  Bolted joints, as a course's lectures have them: Болтовые соединения по конспекту лекций
  The basic profile of the metric thread: Номинальный профиль метрической резьбы
  Coarse pitches of metric threads: Крупные шаги метрической резьбы
  ISO 261, as public programs have it: ISO 261 по общедоступным программам
  ? The tightened bolts of a cover or a foundation. The thread is coarse unless its pitch is stated. Fitted bolts and fatigue are not covered.
  : Затянутые болты крышки или фундамента. Если шаг не указан, резьба с крупным шагом. Болты без зазора и усталость не рассматриваются.
