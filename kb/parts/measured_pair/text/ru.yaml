terms:
  measured gear pair: обмеренная зубчатая передача
  measurements: измерения
  the teeth are thinned by wear or for backlash: зубья утонены износом или для бокового зазора
  span of the pinion over one more tooth: длина общей нормали шестерни при охвате на один зуб больше
  span of the wheel over one more tooth: длина общей нормали колеса при охвате на один зуб больше
  uncertainty of a span: погрешность измерения длины общей нормали
  uncertainty of a tip diameter: погрешность измерения диаметра вершин
  uncertainty of a root diameter: погрешность измерения диаметра впадин
  uncertainty of the centre distance: погрешность измерения межосевого расстояния
  identification: расшифровка передачи
  diametral pitch in teeth per inch: диаметральный питч (число зубьев на дюйм)
  loss of span of the pinion: уменьшение длины общей нормали шестерни
  loss of span of the wheel: уменьшение длины общей нормали колеса
  root mean square of the residuals over their uncertainties: среднее квадратическое невязок, отнесённых к погрешностям
  number of pairs that fit the measurements: число передач, отвечающих измерениям
  a standard pair fits the measurements: измерениям отвечает стандартная передача
  only one pair fits the measurements: измерениям отвечает только одна передача
  the measurements settle the helix angle and both shifts: измерения определяют угол наклона и оба коэффициента смещения
  normal base pitch: основной нормальный шаг
  ? State the teeth and whichever sizes were measured. Take a span over about z / 9 + 0.5 teeth. With odd teeth a caliper reads less than the tip circle, so take the bore plus twice the distance from it to a tip. An unstated uncertainty is at least half the last written digit. State teeth, m, DP, alpha, beta or a shift only if it is known exactly.
  : "Укажите числа зубьев и измеренные размеры. Общую нормаль измеряйте примерно по z / 9 + 0,5 зубьям. При нечётном числе зубьев штангенциркуль покажет меньше диаметра вершин: возьмите диаметр отверстия и удвоенное расстояние от него до вершины. Неуказанная погрешность не меньше половины последнего разряда. Указывайте teeth, m, DP, alpha, beta или смещение, только если они известны точно."
