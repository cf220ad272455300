fixes:
  longer_splines: Оймакілтектерді ұзартыңыз.

terms:
  splined joint: оймакілтекті қосылыс
  splines: оймакілтектер
  number of splines: оймакілтектер саны
  inner diameter of the splines: оймакілтектердің ішкі диаметрі
  outer diameter of the splines: оймакілтектердің сыртқы диаметрі
  chamfer of a spline: оймакілтектің жүзі
  mean diameter of the splines: оймакілтектердің орташа диаметрі
  share of the splines that carry the load: жүктеме көтеретін оймакілтектердің үлесі
  factor for uneven load on the splines: оймакілтектер жүктемесінің әркелкілік коэффициенті
  crushing strength of the splines: оймакілтектердің жаншылуға беріктігі
  ? The splines are involute if m is stated, and otherwise straight-sided. The sizes are taken as stated. Wear is not covered.
  : m көрсетілсе, оймакілтектер эвольвентті, әйтпесе тік бүйірлі. Өлшемдер көрсетілгендей қабылданады. Тозу қарастырылмайды.
