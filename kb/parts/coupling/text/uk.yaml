fixes:
  larger_coupling: Візьміть муфту з більшим номінальним моментом.
  thicker_pins: Збільште діаметр пальців або штифтів.

terms:
  choice of the coupling: вибір муфти
  kind of coupling: тип муфти
  pin-and-bush: втулково-пальцева
  shear-pin: зі зрізним штифтом
  design torque: розрахунковий момент
  rated torque of the coupling: номінальний момент муфти
  least rating in the catalogue that is enough: найменший достатній момент за каталогом
  greatest bore of the coupling: найбільший діаметр отвору муфти
  diameter of the pins' circle: діаметр кола розташування пальців
  number of pins: кількість пальців або штифтів
  diameter of a pin: діаметр пальця або штифта
  length of a bush: довжина втулки
  pins of the coupling: пальці та штифти муфти
  gap between the halves: зазор між півмуфтами
  permissible bending stress of the pins: допустиме напруження згину пальців
  shear strength of the pin: границя міцності штифта на зріз
  factor for uneven load on the pins: коефіцієнт нерівномірності навантаження штифтів
  diameter of a pin that shears at the design torque: діаметр штифта, що зрізається розрахунковим моментом
  torque at which the pins shear: момент спрацювання муфти
  the coupling is rated for the design torque: номінальний момент муфти не менший за розрахунковий
  the coupling can be bored for the shaft: муфту можна розточити під вал
  crushing strength of the bushes: міцність втулок на зминання
  bending strength of the pins: міцність пальців на згин
  the pins carry the working torque: штифти передають робочий момент
  the pins shear within a quarter of the design torque: момент спрацювання відрізняється від розрахункового не більше ніж на чверть
  coupling that pulls on it: муфта, що навантажує вал
  Couplings, as course projects and a public program have them: Муфти за курсовими проєктами та загальнодоступною програмою
  Rated torques of pin-and-bush couplings: Номінальні моменти втулково-пальцевих муфт
  ? State T or shaft, K and T_rated. The rating and the sizes are taken as stated, since no catalogue is shipped. In a report, a coupling is a part only if its rating is found.
  : "Вкажіть T або shaft, K і T_rated. Номінальний момент і розміри приймаються як вказано: каталогу немає. У записці муфта вважається елементом, лише якщо знайдено її номінальний момент."
