terms:
  a large wheel worn on one flank of a one-way drive may be turned over: реверссіз берілістің тістері бір жағынан тозған ірі доңғалағын аударып салуға болады
  a gear with worn or damaged flanks is replaced together with its mate: жұмыс беттері тозған не зақымдалған доңғалақ жұбымен бірге ауыстырылады
  the teeth are too weak in bending for this load, and a worn gear is replaced together with its mate: тістердің иілу беріктігі бұл жүктемеге жеткіліксіз, ал тозған доңғалақ жұбымен бірге ауыстырылады
  a slow, unhardened gear of large module may be welded, pinned or given an inserted tooth: баяу жүрісті, шынықтырылмаған, ірі модульді доңғалақты балқытып қаптаумен, бұрама істіктермен не ендірме тіспен қалпына келтіруге болады
  a fast, hardened or small-module gear is not welded, and a large wheel with a sound hub gets a new rim: жүрдек, шынықтырылған және ұсақ модульді доңғалақтар балқытып қапталмайды, ал күпшегі бүтін ірі доңғалақтың тәжі ауыстырылады
  a fast, hardened or small-module gear is not welded, and this one cannot take a new rim: жүрдек, шынықтырылған және ұсақ модульді доңғалақтар балқытып қапталмайды, ал бұл доңғалақтың тәжін ауыстыруға болмайды
  only the keyway is damaged, and the teeth can go on working: тек кілтек ойығы зақымдалған, тістер әрі қарай жұмысқа жарамды
  no damage was seen that needs repair, and no wear past a limit: жөндеуді қажет ететін зақым табылмады, тозу шектен аспайды
  gear in service: пайдаланудағы тісті доңғалақ
  the stage that it is part of: доңғалақ кіретін саты
  wear: тозу
  which gear of the stage it is: тістегершік пе, әлде доңғалақ па
  number of teeth in the span: жалпы нормальдағы тіс саны
  span on the drawing: сызба бойынша жалпы нормаль ұзындығы
  measured span: өлшенген жалпы нормаль ұзындығы
  sign of a loss of span: тозу кезінде жалпы нормаль ұзындығының өзгеру таңбасы
  wear of the span: жалпы нормаль ұзындығы бойынша тозу
  normal thickness of a new tooth: жаңа тістің нормаль қалыңдығы
  loss of the tooth's thickness: тістің жұқаруы
  span at the limit of wear: шекті тозудағы жалпы нормаль ұзындығы
  permissible loss of the tooth's thickness: тістің рұқсат етілген жұқаруы
  permissible wear of the span: жалпы нормаль ұзындығы бойынша рұқсат етілген тозу
  hours in service: жұмыс істеген уақыты
  hours to the limit of wear: шекті тозуға дейінгі қалдық ресурс
  bending strength that is left: қалдық иілу беріктігі
  bending stress of a new tooth: жаңа тістің иілу кернеуі
  bending stress of the worn tooth: тозған тістің иілу кернеуі
  a tooth is broken: тіс сынған
  repair: жөндеу
  the ends of the teeth are battered: тістердің шеттері соғылған
  the flanks are scuffed: тістерде қажалу бар
  the flanks are pitted: тістерде үгілу (питтинг) бар
  the hardened layer is flaking: беріктендірілген қабат қабыршақтанады
  the flanks show plastic flow: тістерде пластикалық ығысулар бар
  the flanks show abrasive wear: тістерде абразивті тозу бар
  the wear is uneven along the teeth: тозу тіс ұзындығы бойынша әркелкі
  the rim is cracked: тоғында жарық бар
  the hub is cracked: күпшекте жарық бар
  the keyway is crushed: кілтек ойығы жаншылған
  only one flank of the teeth is worn: тістер тек бір жағынан тозған
  the drive runs one way only: беріліс реверссіз
  greatest pitch-line speed of a slow gear: баяу жүрісті доңғалақтың ең үлкен шеңберлік жылдамдығы
  least module of large teeth: ірі модульді доңғалақтың ең кіші модулі
  least pitch diameter of a large wheel: ірі доңғалақтың ең кіші бөлгіш диаметрі
  the gear is slow: доңғалақ баяу жүрісті
  the module is large: доңғалақ ірі модульді
  the teeth are hardened: тістер шынықтырылған
  the gear is a large wheel: доңғалақ ірі габаритті
  the gear may be welded or pinned: доңғалақты балқытып қаптауға не бұрама істік орнатуға болады
  the wear is past its limit: тозу шектен асады
  the worn teeth are too weak for the load: тозған тістердің беріктігі жүктемеге жеткіліксіз
  what to do with the gear: доңғалақ туралы шешім
  run on: жұмыста қалдыру
  turn over: аударып салу
  new rim: тәжін ауыстыру
  replace: ауыстыру
  replace the pair: жұбымен ауыстыру
  the ground for the decision: шешімнің негізі
  the wear is within its limit: тозу шектен аспайды
  the measured span can be that of this gear over these teeth: өлшенген жалпы нормаль ұзындығы осы доңғалақ пен қамтылған тіс саны үшін мүмкін мән
  bending strength of the worn teeth: тозған тістердің иілу беріктігі
  the gear may run on as it is: доңғалақ жөндеусіз әрі қарай жұмысқа жарамды
  the wear is even along the teeth, as it is with aligned shafts and sound bearings: тозу тіс ұзындығы бойынша біркелкі (біліктер қисаймаған және мойынтіректер ақаусыз болғандағыдай)
  A ring's span is taken over spaces, so it grows with wear.: Ішкі тісті доңғалақтың жалпы нормалі ойыстар бойынша өлшенеді, сондықтан тозғанда ол өседі.
  The teeth are taken to go on wearing at the rate that they have worn so far.: Тістер бұрынғы жылдамдықпен тоза береді деп алынған.
  The root is taken to lose the same share of its thickness as the pitch circle, which errs on the safe side.: Тіс түбі бөлгіш шеңбердегідей қалыңдық үлесін жоғалтады деп алынған; бұл беріктік қорына кетеді.
  With nothing to turn over and no rim to renew, the size decides nothing.: Аударып салатын ештеңе болмаса және тәжді ауыстыру керек болмаса, өлшем шешімге әсер етпейді.
  A span that cannot be this gear's decides nothing.: Бұл доңғалақ үшін мүмкін емес жалпы нормаль ұзындығы шешімге әсер етпейді.
  Where the stress is not known, the check of bending stays undecided and the wear limit alone decides.: Кернеу белгісіз болса, иілуге тексеру қорытындысыз қалады да, шешімді тек шекті тозу анықтайды.
  ? "State stage, gear, the span W over k teeth, and the damage that was seen. No limit of wear is assumed: take W_min or wear_share_max from the repair document. State the drawing's W_new if it is known, or else the allowance for backlash counts as wear."
  : "stage, gear, k тіс бойынша W жалпы нормалін және байқалған зақымдарды көрсетіңіз. Тозу шегі болжанбайды: W_min немесе wear_share_max шамасын жөндеу құжатынан алыңыз. Сызбадағы W_new белгілі болса, оны көрсетіңіз, әйтпесе бүйірлік саңылауға арналған жұқарту тозу ретінде саналады."
