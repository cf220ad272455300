fixes:
  thicker_bolts: Диаметрі үлкенірек бұрандамалар алыңыз.

terms:
  bolted joint: бұрандамалы қосылыс
  number of bolts: бұрандамалар саны
  bolts: бұрандамалар
  force that opens the joint: түйісті ашатын күш
  moment that tips the joint: аударушы момент
  distance between the two rows of bolts: бұрандамалардың екі қатарының арақашықтығы
  outer force on one bolt: бір бұрандамаға түсетін сыртқы күш
  force along the joint: ығыстырушы күш
  friction coefficient of the joint: қосылыстағы үйкеліс коэффициенті
  number of friction faces: үйкеліс беттерінің саны
  tightening factor: тарту коэффициенті
  share of the outer force that the bolt takes: негізгі жүктеме коэффициенті
  tightening force: тартып бекіту күші
  design force of a bolt: бұрандаманың есептік күші
  diameter of the thread: бұранда диаметрі
  pitch of the thread: бұранда қадамы
  design diameter of the thread: бұранданың есептік диаметрі
  design area of a bolt: бұрандаманың есептік қимасының ауданы
  equivalent stress in a bolt: бұрандамадағы эквивалент кернеу
  permissible stress in a bolt: бұрандамадағы мүмкіндік кернеу
  least design diameter of the thread: бұранданың қажетті есептік диаметрі
  strength of the bolts: бұрандамалардың беріктігі
  the joint stays closed: түйіс ашылмайды
  Bolted joints, as a course's lectures have them: Дәрістер бойынша бұрандамалы қосылыстар
  The basic profile of the metric thread: Метрикалық бұранданың номинал пішіні
  Coarse pitches of metric threads: Метрикалық бұранданың ірі қадамдары
  ISO 261, as public programs have it: Ашық бағдарламалардағы ISO 261
  ? The tightened bolts of a cover or a foundation. The thread is coarse unless its pitch is stated. Fitted bolts and fatigue are not covered.
  : Қақпақтың немесе іргетастың тартылған бұрандамалары. Қадам көрсетілмесе, бұранда ірі қадамды. Саңылаусыз бұрандамалар мен қажу қарастырылмайды.
