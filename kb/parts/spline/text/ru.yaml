fixes:
  longer_splines: Увеличьте длину шлицев.

terms:
  splined joint: шлицевое соединение
  splines: шлицы
  number of splines: число шлицев
  inner diameter of the splines: внутренний диаметр шлицев
  outer diameter of the splines: наружный диаметр шлицев
  chamfer of a spline: фаска шлица
  mean diameter of the splines: средний диаметр шлицев
  share of the splines that carry the load: доля шлицев, несущих нагрузку
  factor for uneven load on the splines: коэффициент неравномерности нагрузки шлицев
  crushing strength of the splines: прочность шлицев на смятие
  ? The splines are involute if m is stated, and otherwise straight-sided. The sizes are taken as stated. Wear is not covered.
  : Если указан m, шлицы эвольвентные, иначе прямобочные. Размеры принимаются как указаны. Износ не рассматривается.
