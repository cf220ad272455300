fixes:
  other_bevel_teeth: Тістердің басқа сандарын алыңыз.
  wider_bevel_face: Тәж енін ұлғайтыңыз.
  larger_bevel_module: Үлкенірек модуль алып, тәж енін соған сай ұлғайтыңыз.
  shifted_bevel_pinion: Тістегеріштің ығысуын ұлғайтыңыз.

terms:
  bevel gear stage: конустық тісті беріліс
  form of the teeth: тістердің пішіні
  circular: дөңгелек тісті
  ratio of face width to outer cone distance: тәж енінің сыртқы конустық қашықтыққа қатынасы
  factor of the form of bevel teeth for contact: түйіспеге есептеудегі конустық доңғалақ түрінің коэффициенті
  factor of the form of bevel teeth for bending: иілуге есептеудегі конустық доңғалақ түрінің коэффициенті
  least outer pitch diameter of the wheel: доңғалақтың ең кіші сыртқы бөлгіш диаметрі
  least outer pitch diameter of the pinion: тістегеріштің ең кіші сыртқы бөлгіш диаметрі
  least mean diameter of the pinion: тістегеріштің ең кіші орташа диаметрі
  accepted outer pitch diameter of the wheel: доңғалақтың қабылданған сыртқы бөлгіш диаметрі
  calculated face width: тәждің есептік ені
  outer transverse module: сыртқы шеңберлік модуль
  mean spiral angle: тістің орташа көлбеу бұрышы
  pitch cone angle of the pinion: тістегеріштің бөлгіш конусының бұрышы
  pitch cone angle of the wheel: доңғалақтың бөлгіш конусының бұрышы
  outer pitch diameter of the pinion: тістегеріштің сыртқы бөлгіш диаметрі
  outer pitch diameter of the wheel: доңғалақтың сыртқы бөлгіш диаметрі
  outer cone distance: сыртқы конустық қашықтық
  mean cone distance: орташа конустық қашықтық
  mean transverse module: орташа шеңберлік модуль
  mean normal module: орташа нормаль модуль
  mean pitch diameter of the pinion: тістегеріштің орташа бөлгіш диаметрі
  mean pitch diameter of the wheel: доңғалақтың орташа бөлгіш диаметрі
  shift coefficient of the pinion: тістегеріштің ығысу коэффициенті
  shift coefficient of the wheel: доңғалақтың ығысу коэффициенті
  outer addendum of the pinion: тістегеріштің тіс басының сыртқы биіктігі
  outer addendum of the wheel: доңғалақтың тіс басының сыртқы биіктігі
  outer dedendum of the pinion: тістегеріштің тіс аяғының сыртқы биіктігі
  outer dedendum of the wheel: доңғалақтың тіс аяғының сыртқы биіктігі
  outer depth of the teeth: тістің сыртқы биіктігі
  outer tip diameter of the pinion: тістегеріштің тіс төбелерінің сыртқы диаметрі
  outer tip diameter of the wheel: доңғалақтың тіс төбелерінің сыртқы диаметрі
  outer root diameter of the pinion: тістегеріштің тіс ойымдарының сыртқы диаметрі
  outer root diameter of the wheel: доңғалақтың тіс ойымдарының сыртқы диаметрі
  dedendum angle of the pinion: тістегеріштің тіс аяғының бұрышы
  dedendum angle of the wheel: доңғалақтың тіс аяғының бұрышы
  addendum angle of the pinion: тістегеріштің тіс басының бұрышы
  addendum angle of the wheel: доңғалақтың тіс басының бұрышы
  tip cone angle of the pinion: тістегеріштің төбелер конусының бұрышы
  tip cone angle of the wheel: доңғалақтың төбелер конусының бұрышы
  root cone angle of the pinion: тістегеріштің ойымдар конусының бұрышы
  root cone angle of the wheel: доңғалақтың ойымдар конусының бұрышы
  equivalent number of teeth of the pinion: тістегеріштің эквивалентті тістер саны
  equivalent number of teeth of the wheel: доңғалақтың эквивалентті тістер саны
  hand of the pinion's spiral: тістегеріш тісі сызығының бағыты
  turning of the pinion as seen from its apex: конус төбесінен қарағандағы тістегеріштің айналуы
  clockwise: сағат тілімен
  anticlockwise: сағат тіліне қарсы
  whether the spiral pushes the pinion out of the mesh: тіс көлбеуі тістегерішті іліністен итере ме
  factor of the radial force: радиалды күш коэффициенті
  factor of the axial force: осьтік күш коэффициенті
  radial force on the pinion: тістегеріштегі радиалды күш
  axial force on the pinion: тістегеріштегі осьтік күш
  radial force on the wheel: доңғалақтағы радиалды күш
  axial force on the wheel: доңғалақтағы осьтік күш
  the drive has a bevel stage in this place: жетектің осы орнында конустық беріліс тұр
  the face is no wider than 0.3 of the cone distance: тәж ені конустық қашықтықтың 0,3 бөлігінен аспайды
  the pinion's teeth are not undercut: тістегеріш тістері қиылмаған
  the axial force pushes the pinion out of the mesh: осьтік күш тістегерішті іліністен итереді
  A course project confirms the formula for two soft gears, and the other two are unconfirmed.: 350 HB-ға дейінгі екі доңғалақтың формуласы курстық жобамен расталған, қалған екеуі расталмаған.
  A course project confirms 99, and 86 is unconfirmed.: 99 мәні курстық жобамен расталған, 86 расталмаған.
  The module need not be standard, and is then written to two decimals.: Модуль стандартты болмауы мүмкін, онда ол үтірден кейін екі таңбамен жазылады.
  At 35° the books write 2·cos β as 1.64.: 35° кезінде оқулықтарда 2·cos β орнына 1,64 жазылады.
  For circular teeth the angle depends on the cutter, and a stated one is taken as given.: Дөңгелек тістерде бұрыш тіс кескіш бастиекке тәуелді, көрсетілген мән берілген деп алынады.
  Straight bevel teeth are read as spur teeth of the next coarser grade.: Түзу тісті конустық доңғалақтар үшін дәлдігі бір дәреже төмен цилиндрлік доңғалақтардың мәні алынады.
  The books' charts and tables for shifted teeth are not shipped, and lie about this near the formula.: Ығысқан тістерге арналған графиктер мен кестелер бағдарламада жоқ; олардың формуладан айырмасы шамамен осы шекте.
  the mean normal module is the one that is chosen: орташа нормаль модуль таңдалады
  Circular teeth may be cut to a standard mean normal module, from which the outer one follows.: Дөңгелек тістер стандартты орташа нормаль модульмен кесілуі мүмкін, сыртқы модуль содан шығады.
  ? Straight or circular teeth, on shafts at a right angle. State the duty and the steels as for gear_stage; z1, z2, b and one of m_e, d_e2 and m_n; and x1, whose opposite the wheel has. With neither hand nor rotation, the forces of both senses are accepted. The load factors are read from the tables of cylindrical gears. Tooth thicknesses, blanks and peak loads have no rules.
  : Түзу немесе шеңберлі тістер, осьаралық бұрыш 90°. Жүктеме мен болаттарды gear_stage үшін сияқты; z1, z2, b және m_e, d_e2, m_n шамаларының бірін; x1 (дөңгелектің ығысуы оған қарама-қарсы) көрсетіңіз. hand пен rotation болмаса, екі бағыттың да күштері қабылданады. Жүктеме коэффициенттері цилиндрлік дөңгелектердің кестелерінен алынады. Тіс қалыңдықтары, дайындамалар және шекті жүктемелер үшін ережелер жоқ.
