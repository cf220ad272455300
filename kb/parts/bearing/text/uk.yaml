fixes:
  other_bearing: Виберіть для цієї шийки інший підшипник того самого типу.
  other_bearing_type: Виберіть для цієї шийки роликовий підшипник.

terms:
  rolling bearing: підшипник кочення
  designation: позначення
  bearing data: дані підшипника
  type of bearing: тип підшипника
  ball: кульковий радіальний
  cylindrical: роликовий радіальний
  angular: кульковий радіально-упорний
  tapered: роликовий конічний
  bore: внутрішній діаметр
  outside diameter: зовнішній діаметр
  width: ширина
  dynamic load rating: динамічна вантажопідйомність
  static load rating: статична вантажопідйомність
  contact angle: кут контакту
  diameter of the balls: діаметр кульок
  diameter of the seat: діаметр посадкової шийки
  shaft: вал
  bearing loads: навантаження на підшипник
  support of the shaft: опора вала
  other bearing of the pair: другий підшипник пари
  peak external axial force that presses on this bearing: найбільша зовнішня осьова сила, що діє на цей підшипник
  loads of the load diagram as shares of the peak: навантаження за циклограмою в частках найбільшого
  durations of the load diagram: тривалості ступенів циклограми
  ratio of the induced force to the radial load: відношення осьової складової до радіального навантаження
  axial force that the radial load induces: осьова складова радіального навантаження
  speed: частота обертання
  bearing life: довговічність підшипника
  peak radial load: найбільше радіальне навантаження
  peak axial load: найбільше осьове навантаження
  load regime: режим навантаження
  equivalence factor of the load regime: коефіцієнт еквівалентності режиму навантаження
  equivalent radial load: еквівалентне радіальне навантаження
  equivalent axial load: еквівалентне осьове навантаження
  rotation factor: коефіцієнт обертання
  geometry factor of the balls: коефіцієнт геометрії кулькового підшипника
  limit of the axial load ratio: параметр осьового навантаження
  the axial load adds to the equivalent load: осьове навантаження враховується в еквівалентному
  radial load factor: коефіцієнт радіального навантаження
  axial load factor: коефіцієнт осьового навантаження
  axial load factor that the catalogue lists: коефіцієнт осьового навантаження за каталогом
  service factor: коефіцієнт безпеки
  working temperature: робоча температура
  temperature factor: температурний коефіцієнт
  equivalent dynamic load: еквівалентне динамічне навантаження
  required reliability: потрібна ймовірність безвідмовної роботи
  reliability factor: коефіцієнт надійності
  material and service factor: коефіцієнт матеріалу та умов експлуатації
  life exponent: показник степеня кривої втоми
  rating life in millions of revolutions: розрахунковий ресурс у мільйонах обертів
  factor by which the stated life differs from the basic one: відношення вказаного ресурсу до базового
  the stated life looks adjusted by a factor that is not stated: вказаний ресурс, схоже, скориговано коефіцієнтом, якого не наведено
  rating life: розрахунковий ресурс
  required life: потрібний ресурс
  required dynamic load rating: потрібна динамічна вантажопідйомність
  bearing capacity: вантажопідйомність підшипника
  lightest bearing of this type that fits the seat and the load: найлегший підшипник цього типу, придатний за діаметром і навантаженням
  overload factor: коефіцієнт перевантаження
  static radial load factor: коефіцієнт статичного радіального навантаження
  static axial load factor: коефіцієнт статичного осьового навантаження
  equivalent static load: еквівалентне статичне навантаження
  the bearing fits its seat: внутрішній діаметр підшипника дорівнює діаметру шийки вала
  the bearing has the speed of its shaft: частота обертання підшипника дорівнює частоті обертання вала
  a cylindrical roller bearing carries no axial load: підшипник із циліндричними роликами не навантажений осьовою силою
  life of the bearing: ресурс підшипника
  life of the bearing, with the factor that the author seems to have applied: ресурс підшипника з коефіцієнтом, який, схоже, застосував автор
  static capacity of the bearing: статична вантажопідйомність підшипника
  Even the greater axial load of the table's first row would not count.: Не враховувалося б навіть більше осьове навантаження з першого рядка таблиці.
  Rounding alone can put the ratio this far above e.: Таке перевищення e може виникнути через саме лише округлення.
  From the same edition as e.: За тим самим виданням, що й e.
  The factors in use are 0.55 to 0.8, in steps of 0.05. Half the life is as likely to be a slip.: Застосовують коефіцієнти від 0,55 до 0,8 із кроком 0,05. Удвічі менший ресурс так само може бути й помилкою.
  ? State designation, or type, C_r and its factors; shaft and support, or the loads; K_service and L_h_min. With no axial load stated, there is none. In a pair each names the other, and with no shaft F_thrust is stated on the one that it presses. An angular bearing needs X_0 and Y_0 for the static check. Double-row and thrust bearings, and the limiting speed, are not covered.
  : Вкажіть designation або type, C_r і коефіцієнти; shaft і support або навантаження; K_service і L_h_min. Якщо осьове навантаження не вказано, його немає. У парі кожен підшипник називає інший в other, а без вала F_thrust вказується для того, на який вона тисне. Для статичної перевірки радіально-упорного підшипника потрібні X_0 і Y_0. Дворядні й упорні підшипники та гранична частота обертання не розглядаються.
  ? An angular bearing under 20° needs f0, and in a pair e too. Below the first row of the ball bearings' table, state e, and X and Y if the axial load counts.
  : Радіально-упорному підшипнику з кутом менше 20° потрібен f0, а в парі — ще й e. Нижче першого рядка таблиці для кулькових підшипників вкажіть e, а якщо осьове навантаження враховується — також X і Y.
  ? As it is applied, so 0 while the axial load does not count. The catalogue's figure is Y_listed.
  : "У тому вигляді, як його застосовано: 0, поки осьове навантаження не враховується. Значення з каталогу — Y_listed."
