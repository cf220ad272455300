fixes:
  other_key_length: Ұзындығы басқа кілтек алыңыз.
  flat_ends: Ұштары жазық кілтек алыңыз.

terms:
  parallel key: призмалық кілтек
  key: кілтек
  standard: стандарт
  diameter of the shaft: білік диаметрі
  share of the shaft's torque: біліктің айналдырушы моментінің үлесі
  width of the key: кілтек ені
  height of the key: кілтек биіктігі
  depth of the keyway in the shaft: білік ойығының тереңдігі
  depth of the keyway in the hub: күпшек ойығының тереңдігі
  length of the key: кілтек ұзындығы
  next standard length: ең жақын үлкен стандартты ұзындық
  least standard length for this section: осы қима үшін ең кіші стандартты ұзындық
  greatest standard length for this section: осы қима үшін ең үлкен стандартты ұзындық
  form of the ends: ұштарының пішіні
  round: жұмыр
  flat: жазық
  one-round: бір ұшы жұмыр
  working length: жұмыс ұзындығы
  working height: жұмыс биіктігі
  crushing stress: жаншылу кернеуі
  permissible crushing stress: мүмкіндік жаншылу кернеуі
  least working length: ең кіші жұмыс ұзындығы
  shear stress: кесілу кернеуі
  permissible shear stress: мүмкіндік кесілу кернеуі
  crushing strength of the key: кілтектің жаншылуға беріктігі
  the key has a standard length: кілтек ұзындығы стандартқа сәйкес
  the key's length is in the standard's range for its section: кілтек ұзындығы оның қимасы үшін стандарт белгілеген шекте
  the key has a straight part to bear on: кілтектің түзу жұмыс бөлігі бар
  the key is no longer than its hub: кілтек күпшектен ұзын емес
  shear strength of the key: кілтектің кесілуге беріктігі
  the permissible crushing stress is no higher than is usual for a steel hub: мүмкіндік жаншылу кернеуі болат күпшек үшін әдеттегіден жоғары емес
  the key has the torque of its shaft: кілтектегі момент біліктегі моментке тең
  "Machine-design textbooks that take half of the key's height as working": "Кілтек биіктігінің жартысын жұмыстық деп алатын машина бөлшектері оқулықтары"
  ? State d, T or shaft, l and sigma_crush_P. With another standard, the sizes are stated and stay unchecked. Woodruff keys are not covered.
  : d, T немесе shaft, l және sigma_crush_P көрсетіңіз. Стандарт басқа болса, өлшемдер көрсетіледі және тексерілмейді. Сегментті кілтектер қарастырылмайды.
