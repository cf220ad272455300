terms:
  shaft of a speed gearbox: жылдамдықтар қорабының білігі
  bending moment: июші момент
  shaft strength: білік беріктігі
  torque: айналдырушы момент
  the torque reverses: айналдырушы момент бағытын өзгертеді
  diameter, the inner one of a splined shaft: диаметр (оймакілтекті білікте — ішкі диаметр)
  equivalent moment: эквивалентті момент
  section modulus: қиманың кедергі моменті
  equivalent stress: эквивалентті кернеу
  permissible stress: мүмкіндік кернеу
  outer diameter of the hub: күпшектің сыртқы диаметрі
  length of the hub: күпшек ұзындығы
  strength of the shaft: біліктің беріктік шарты
  the permissible stress is of the usual size: мүмкіндік кернеу әдеттегі шекте
  the hub is 1.0 to 1.2 diameters long: күпшек ұзындығы 1,0…1,2 диаметр аралығында
  ? One section. State M, T, sigma_P and d, which for splines is the inner diameter.
  : Бір қима. M, T, sigma_P және d (оймакілтектер үшін — ішкі диаметр) көрсетіңіз.
