terms:
  measured gear pair: обміряна зубчаста передача
  measurements: вимірювання
  the teeth are thinned by wear or for backlash: зубці стоншені через знос або для бічного зазору
  span of the pinion over one more tooth: довжина спільної нормалі шестірні з охопленням ще одного зубця
  span of the wheel over one more tooth: довжина спільної нормалі колеса з охопленням ще одного зубця
  uncertainty of a span: похибка вимірювання довжини спільної нормалі
  uncertainty of a tip diameter: похибка вимірювання діаметра вершин
  uncertainty of a root diameter: похибка вимірювання діаметра западин
  uncertainty of the centre distance: похибка вимірювання міжосьової відстані
  identification: розшифрування передачі
  diametral pitch in teeth per inch: діаметральний пітч (число зубців на дюйм)
  loss of span of the pinion: зменшення довжини спільної нормалі шестірні
  loss of span of the wheel: зменшення довжини спільної нормалі колеса
  root mean square of the residuals over their uncertainties: середнє квадратичне нев’язок, віднесених до похибок
  number of pairs that fit the measurements: кількість передач, що відповідають вимірюванням
  a standard pair fits the measurements: вимірюванням відповідає стандартна передача
  only one pair fits the measurements: вимірюванням відповідає лише одна передача
  the measurements settle the helix angle and both shifts: вимірювання визначають кут нахилу й обидва коефіцієнти зміщення
  normal base pitch: основний нормальний крок
  ? State the teeth and whichever sizes were measured. Take a span over about z / 9 + 0.5 teeth. With odd teeth a caliper reads less than the tip circle, so take the bore plus twice the distance from it to a tip. An unstated uncertainty is at least half the last written digit. State teeth, m, DP, alpha, beta or a shift only if it is known exactly.
  : "Вкажіть числа зубців і виміряні розміри. Спільну нормаль вимірюйте приблизно по z / 9 + 0,5 зубцях. За непарного числа зубців штангенциркуль покаже менше за діаметр вершин: візьміть діаметр отвору і подвоєну відстань від нього до вершини. Невказана похибка не менша за половину останнього розряду. Вказуйте teeth, m, DP, alpha, beta або зміщення, лише якщо вони відомі точно."
