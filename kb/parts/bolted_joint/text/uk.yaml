fixes:
  thicker_bolts: Візьміть болти більшого діаметра.

terms:
  bolted joint: болтове з'єднання
  number of bolts: кількість болтів
  bolts: болти
  force that opens the joint: сила, що розкриває стик
  moment that tips the joint: перекидальний момент
  distance between the two rows of bolts: відстань між двома рядами болтів
  outer force on one bolt: зовнішня сила на один болт
  force along the joint: зсувна сила
  friction coefficient of the joint: коефіцієнт тертя у з'єднанні
  number of friction faces: кількість поверхонь тертя
  tightening factor: коефіцієнт затяжки
  share of the outer force that the bolt takes: коефіцієнт основного навантаження
  tightening force: сила затяжки
  design force of a bolt: розрахункова сила болта
  diameter of the thread: діаметр різьби
  pitch of the thread: крок різьби
  design diameter of the thread: розрахунковий діаметр різьби
  design area of a bolt: площа розрахункового перерізу болта
  equivalent stress in a bolt: еквівалентне напруження в болті
  permissible stress in a bolt: допустиме напруження в болті
  least design diameter of the thread: потрібний розрахунковий діаметр різьби
  strength of the bolts: міцність болтів
  the joint stays closed: стик не розкривається
  Bolted joints, as a course's lectures have them: Болтові з'єднання за конспектом лекцій
  The basic profile of the metric thread: Номінальний профіль метричної різьби
  Coarse pitches of metric threads: Великі кроки метричної різьби
  ISO 261, as public programs have it: ISO 261 за загальнодоступними програмами
  ? The tightened bolts of a cover or a foundation. The thread is coarse unless its pitch is stated. Fitted bolts and fatigue are not covered.
  : Затягнуті болти кришки або фундаменту. Якщо крок не вказано, різь із великим кроком. Болти без зазору і втома не розглядаються.
