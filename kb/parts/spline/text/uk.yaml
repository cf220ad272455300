fixes:
  longer_splines: Збільште довжину шліців.

terms:
  splined joint: шліцьове з'єднання
  splines: шліци
  number of splines: кількість шліців
  inner diameter of the splines: внутрішній діаметр шліців
  outer diameter of the splines: зовнішній діаметр шліців
  chamfer of a spline: фаска шліца
  mean diameter of the splines: середній діаметр шліців
  share of the splines that carry the load: частка шліців, що несуть навантаження
  factor for uneven load on the splines: коефіцієнт нерівномірності навантаження шліців
  crushing strength of the splines: міцність шліців на зминання
  ? The splines are involute if m is stated, and otherwise straight-sided. The sizes are taken as stated. Wear is not covered.
  : Якщо вказано m, шліци евольвентні, інакше прямобічні. Розміри приймаються як вказано. Зношування не розглядається.
