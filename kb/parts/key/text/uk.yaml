fixes:
  other_key_length: Виберіть шпонку іншої довжини.
  flat_ends: Виберіть шпонку з плоскими торцями.

terms:
  parallel key: призматична шпонка
  key: шпонка
  standard: стандарт
  diameter of the shaft: діаметр вала
  share of the shaft's torque: частка обертального моменту вала
  width of the key: ширина шпонки
  height of the key: висота шпонки
  depth of the keyway in the shaft: глибина паза вала
  depth of the keyway in the hub: глибина паза маточини
  length of the key: довжина шпонки
  next standard length: найближча більша стандартна довжина
  least standard length for this section: найменша стандартна довжина для цього перерізу
  greatest standard length for this section: найбільша стандартна довжина для цього перерізу
  form of the ends: виконання торців
  round: заокруглені
  flat: плоскі
  one-round: один заокруглений
  working length: робоча довжина
  working height: робоча висота
  crushing stress: напруження зминання
  permissible crushing stress: допустиме напруження зминання
  least working length: найменша робоча довжина
  shear stress: напруження зрізу
  permissible shear stress: допустиме напруження зрізу
  crushing strength of the key: міцність шпонки на зминання
  the key has a standard length: довжина шпонки відповідає стандарту
  the key's length is in the standard's range for its section: довжина шпонки лежить у межах, установлених стандартом для її перерізу
  the key has a straight part to bear on: шпонка має пряму робочу ділянку
  the key is no longer than its hub: шпонка не довша за маточину
  shear strength of the key: міцність шпонки на зріз
  the permissible crushing stress is no higher than is usual for a steel hub: допустиме напруження зминання не більше за звичайне для сталевої маточини
  the key has the torque of its shaft: момент на шпонці дорівнює моменту на валу
  "Machine-design textbooks that take half of the key's height as working": "Підручники з деталей машин, де робочою вважають половину висоти шпонки"
  ? State d, T or shaft, l and sigma_crush_P. With another standard, the sizes are stated and stay unchecked. Woodruff keys are not covered.
  : Вкажіть d, T або shaft, l і sigma_crush_P. За іншого стандарту розміри вказуються й не перевіряються. Сегментні шпонки не розглядаються.
