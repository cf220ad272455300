fixes:
  other_key_length: Примите шпонку другой длины.
  flat_ends: Примите шпонку с плоскими торцами.

terms:
  parallel key: призматическая шпонка
  key: шпонка
  standard: стандарт
  diameter of the shaft: диаметр вала
  share of the shaft's torque: доля вращающего момента вала
  width of the key: ширина шпонки
  height of the key: высота шпонки
  depth of the keyway in the shaft: глубина паза вала
  depth of the keyway in the hub: глубина паза ступицы
  length of the key: длина шпонки
  next standard length: ближайшая большая стандартная длина
  least standard length for this section: наименьшая стандартная длина для этого сечения
  greatest standard length for this section: наибольшая стандартная длина для этого сечения
  form of the ends: исполнение торцов
  round: скруглённые
  flat: плоские
  one-round: один скруглённый
  working length: рабочая длина
  working height: рабочая высота
  crushing stress: напряжение смятия
  permissible crushing stress: допускаемое напряжение смятия
  least working length: наименьшая рабочая длина
  shear stress: напряжение среза
  permissible shear stress: допускаемое напряжение среза
  crushing strength of the key: прочность шпонки на смятие
  the key has a standard length: длина шпонки соответствует стандарту
  the key's length is in the standard's range for its section: длина шпонки лежит в пределах, установленных стандартом для её сечения
  the key has a straight part to bear on: у шпонки есть прямой рабочий участок
  the key is no longer than its hub: шпонка не длиннее ступицы
  shear strength of the key: прочность шпонки на срез
  the permissible crushing stress is no higher than is usual for a steel hub: допускаемое напряжение смятия не выше обычного для стальной ступицы
  the key has the torque of its shaft: момент на шпонке равен моменту на валу
  "Machine-design textbooks that take half of the key's height as working": "Учебники деталей машин, где рабочей считается половина высоты шпонки"
  ? State d, T or shaft, l and sigma_crush_P. With another standard, the sizes are stated and stay unchecked. Woodruff keys are not covered.
  : Укажите d, T или shaft, l и sigma_crush_P. При другом стандарте размеры указываются и не проверяются. Сегментные шпонки не рассматриваются.
