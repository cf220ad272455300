terms:
  measured gear pair: өлшенген тісті беріліс
  measurements: өлшеулер
  the teeth are thinned by wear or for backlash: тістер тозудан не бүйірлік саңылау үшін жұқарған
  span of the pinion over one more tooth: тістегершіктің бір тіс артық қамтылған жалпы нормаль ұзындығы
  span of the wheel over one more tooth: доңғалақтың бір тіс артық қамтылған жалпы нормаль ұзындығы
  uncertainty of a span: жалпы нормаль ұзындығын өлшеу қателігі
  uncertainty of a tip diameter: төбелер диаметрін өлшеу қателігі
  uncertainty of a root diameter: ойыстар диаметрін өлшеу қателігі
  uncertainty of the centre distance: осьаралық қашықтықты өлшеу қателігі
  identification: беріліс параметрлерін анықтау
  diametral pitch in teeth per inch: диаметрлік питч (бір дюймге келетін тіс саны)
  loss of span of the pinion: тістегершіктің жалпы нормаль ұзындығының кемуі
  loss of span of the wheel: доңғалақтың жалпы нормаль ұзындығының кемуі
  root mean square of the residuals over their uncertainties: қателіктерге бөлінген айырмалардың орташа квадраттық мәні
  number of pairs that fit the measurements: өлшеулерге сәйкес берілістер саны
  a standard pair fits the measurements: өлшеулерге стандартты беріліс сәйкес келеді
  only one pair fits the measurements: өлшеулерге бір ғана беріліс сәйкес келеді
  the measurements settle the helix angle and both shifts: өлшеулер көлбеулік бұрышын және екі ығысу коэффициентін де анықтайды
  normal base pitch: негізгі қалыпты қадам
  ? State the teeth and whichever sizes were measured. Take a span over about z / 9 + 0.5 teeth. With odd teeth a caliper reads less than the tip circle, so take the bore plus twice the distance from it to a tip. An unstated uncertainty is at least half the last written digit. State teeth, m, DP, alpha, beta or a shift only if it is known exactly.
  : "Тістер санын және өлшенген өлшемдерді көрсетіңіз. Жалпы нормальды шамамен z / 9 + 0,5 тіс бойынша өлшеңіз. Тістер саны тақ болса, штангенциркуль төбелер диаметрінен аз көрсетеді: тесік диаметріне одан төбеге дейінгі екі еселенген қашықтықты қосыңыз. Көрсетілмеген қателік соңғы разрядтың жартысынан кем емес. teeth, m, DP, alpha, beta немесе ығысуды дәл белгілі болса ғана көрсетіңіз."
