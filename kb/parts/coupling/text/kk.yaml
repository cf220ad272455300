fixes:
  larger_coupling: Номинал моменті үлкенірек муфта алыңыз.
  thicker_pins: Саусақтардың не штифттердің диаметрін үлкейтіңіз.

terms:
  choice of the coupling: муфтаны таңдау
  kind of coupling: муфта түрі
  pin-and-bush: төлкелі-саусақты
  shear-pin: кесілетін штифтті
  design torque: есептік момент
  rated torque of the coupling: муфтаның номинал моменті
  least rating in the catalogue that is enough: каталог бойынша ең кіші жеткілікті момент
  greatest bore of the coupling: муфта тесігінің ең үлкен диаметрі
  diameter of the pins' circle: саусақтар орналасқан шеңбердің диаметрі
  number of pins: саусақтар не штифттер саны
  diameter of a pin: саусақтың не штифттің диаметрі
  length of a bush: төлкенің ұзындығы
  pins of the coupling: муфтаның саусақтары мен штифттері
  gap between the halves: жартылай муфталар арасындағы саңылау
  permissible bending stress of the pins: саусақтардың мүмкіндік иілу кернеуі
  shear strength of the pin: штифттің кесілуге беріктік шегі
  factor for uneven load on the pins: штифттер жүктемесінің әркелкілік коэффициенті
  diameter of a pin that shears at the design torque: есептік моментте кесілетін штифттің диаметрі
  torque at which the pins shear: штифттер кесілетін момент
  the coupling is rated for the design torque: муфтаның номинал моменті есептіктен кем емес
  the coupling can be bored for the shaft: муфтаны білікке келтіріп кеулеуге болады
  crushing strength of the bushes: төлкелердің жаншылуға беріктігі
  bending strength of the pins: саусақтардың иілуге беріктігі
  the pins carry the working torque: штифттер жұмыс моментін береді
  the pins shear within a quarter of the design torque: кесілу моментінің есептіктен айырмасы төрттен бірден аспайды
  coupling that pulls on it: білікті жүктейтін муфта
  Couplings, as course projects and a public program have them: Курстық жобалар мен ашық бағдарламадағы муфталар
  Rated torques of pin-and-bush couplings: Төлкелі-саусақты муфталардың номинал моменттері
  ? State T or shaft, K and T_rated. The rating and the sizes are taken as stated, since no catalogue is shipped. In a report, a coupling is a part only if its rating is found.
  : "T немесе shaft, K және T_rated көрсетіңіз. Номинал момент пен өлшемдер көрсетілгендей қабылданады: каталог жоқ. Жазбада муфта номинал моменті табылса ғана элемент саналады."
