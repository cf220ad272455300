kind: box_pair
name: gear pair of a speed gearbox
note: >-
  The figures T and z are the pinion's. State K_Fbeta: the source's face widths are unreadable, so it is only held to
  a range. The method gives no sigma_HP. The contact formula, a_w, v and Y_F are for unshifted spur gears; state the
  last three for helical ones.
section: tooth strength
each: {$: [F, H], <stress>: [bending, contact]}

quantities:
  T: {name: torque on the pinion, unit: N*m, role: data}
  n1: {name: speed of the pinion, unit: rpm, role: data}
  z: {name: teeth of the pinion, type: count, role: choice}
  z2: {name: teeth of the wheel, type: count, role: choice}
  u: {name: ratio of the teeth, role: data}
  teeth: {name: kind of teeth, type: text, role: choice, options: {spur: [прямозубая, прямозуба], helical: [косозубая, косозуба]}}
  steel: {name: steel, type: text, role: choice}
  treatment:
    name: heat treatment
    type: text
    role: choice
    options:
      normalized: [normalised, нормализация, нормалізація]
      improved: [улучшение, поліпшення, покращення]
      through-hardened: [объёмная закалка, объемная закалка]
      surface-hardened: [закалка ТВЧ, поверхностная закалка]
      carburized: [carburised, цементация, цементація]
      nitrided: [азотирование, азотування]
  HB: {name: hardness, unit: HB, role: choice}
  HRC_core: {name: hardness of the core, unit: HRC, role: choice}
  sigma_Flim: {name: endurance limit in bending, unit: MPa, role: data}
  K_Fc: {name: factor for reversed load, role: data, at_most: 1}
  K_FL: {name: life factor for bending, role: data}
  S_F: {name: safety factor for bending, role: data}
  sigma_FP: {name: permissible bending stress, symbol: "[σ]_F", unit: MPa, role: data}
  sigma_HP: {name: permissible contact stress, symbol: "[σ]_H", unit: MPa, role: data}
  grade: {name: accuracy grade, symbol: n_grade, type: count, role: choice}
  layout: {name: place of the gear on its shaft, type: text, role: choice, options: [near-support, between-supports, overhung]}
  K_beta_min: {name: face load factor of the narrowest gears, role: reading}
  K_beta_max: {name: face load factor of the widest gears, role: reading}
  K_$v: {name: dynamic factor for <stress>, role: reading, plausible: [1, 2.3]}
  K_$beta: {name: face load factor for <stress>, role: reading, plausible: [1, 1.9]}
  Y_F: {name: tooth form factor, role: reading, plausible: [3, 4.8]}
  psi: {name: face width in modules, role: choice}
  m_min: {name: least module, unit: mm}
  m: {name: module, unit: mm, role: choice}
  m_standard: {name: next standard module, unit: mm, role: reading}
  b: {name: face width, unit: mm, role: choice}
  a_w: {name: centre distance, unit: mm, role: data, slack: geometry}
  v: {name: pitch-line speed, unit: m/s, role: data}
  v_max: {name: greatest speed for the grade, unit: m/s, role: reading}
  K_H: {name: load factor for contact, role: reading}
  sigma_$: {name: <stress> stress, unit: MPa}

rules:
  u:
    formula: z2 / z
    source: mechanics
    example: {z: 20, z2: 80, u: 4}
  teeth:
    formula: "'spur'"
    with: T
    fallback: true
    source: default
    example: {teeth: spur}
  sigma_Flim:
    - variant: carburized
      table: box_steel
      column: sigma_Flim
      where: {steel: steel}
      when: treatment == 'carburized'
      source: machine-tools
      example: {steel: 18ХГТ, sigma_Flim: 800}
    - variant: through-hardened
      formula: 600
      when: treatment == 'through-hardened'
      source: machine-tools
      example: {sigma_Flim: 600}
    - variant: surface-hardened
      between: [750, 850]
      when: treatment == 'surface-hardened'
      source: machine-tools
      example: {sigma_Flim: 800}
    - variant: soft
      formula: 1.35 * HB + 100
      when: treatment in ('normalized', 'improved')
      empirical: true
      source: machine-tools
      example: {HB: 260, sigma_Flim: 451}
    - variant: nitrided
      formula: 18 * HRC_core + 50
      when: treatment == 'nitrided'
      empirical: true
      source: machine-tools
      example: {HRC_core: 30, sigma_Flim: 590}
  K_Fc:
    formula: 1
    with: S_F
    fallback: true
    source: default
    example: {K_Fc: 1}
  K_FL:
    formula: 1
    with: S_F
    fallback: true
    source: default
    example: {K_FL: 1}
  sigma_FP:
    formula: sigma_Flim * K_Fc * K_FL / S_F
    source: machine-tools
    example: {sigma_Flim: 800, K_Fc: 0.75, K_FL: 1, S_F: 2, sigma_FP: 300}
  K_beta_min:
    table: box_K_beta
    column: K_1
    where: {layout: layout, grade: grade}
    source: machine-tools
    example: {layout: overhung, grade: 8, K_beta_min: 1.25}
  K_beta_max:
    table: box_K_beta
    column: K_4
    where: {layout: layout, grade: grade}
    source: machine-tools
    example: {layout: overhung, grade: 8, K_beta_max: 1.65}
  K_Fv:
    table: box_K_v
    column: K_v
    where: {grade: grade}
    source: machine-tools
    example: {grade: 7, K_Fv: 1.2}
  K_Hv:
    formula: K_Fv
    definition: true
    source: machine-tools
    example: {K_Fv: 1.2, K_Hv: 1.2}
  K_Fbeta:
    between: [K_beta_min, K_beta_max]
    when: teeth == 'spur'
    source: machine-tools
    example: {K_beta_min: 1.12, K_beta_max: 1.35, K_Fbeta: 1.18}
  K_Hbeta:
    formula: K_Fbeta
    definition: true
    when: teeth == 'spur'
    source: machine-tools
    example: {K_Fbeta: 1.18, K_Hbeta: 1.18}
  Y_F:
    table: Y_F
    column: Y_F
    where: {z_v: z}
    when: teeth == 'spur'
    source: catalogue
    example: {z: 45, Y_F: 3.68}
  psi:
    formula: b / m
    with: b and (m or DP)
    fallback: true
    source: machine-tools
    example: {b: 24, m: 3, psi: 8}
  m_min:
    formula: cbrt(2000 * T * K_Fv * K_Fbeta * Y_F / (z * psi * sigma_FP))
    source: machine-tools
    example: {T: 100, K_Fv: 1.2, K_Fbeta: 1.25, Y_F: 4, z: 20, psi: 8, sigma_FP: 300, m_min: 2.924}
  m:
    table: module
    column: m
    where: {m>=: m_min}
    fallback: true
    source: gost-9563
    example: {m_min: 2.924, m: 3}
  m_standard:
    table: module
    column: m
    where: {m>=: m}
    source: gost-9563
    example: {m: 2.18, m_standard: 2.25}
  b:
    formula: psi * m
    with: psi
    fallback: true
    source: machine-tools
    example: {psi: 8, m: 3, b: 24}
  a_w:
    formula: m * z * (u + 1) / 2
    when: teeth == 'spur'
    source: machine-tools
    example: {m: 3, z: 20, u: 4, a_w: 150}
  v:
    formula: pi * m * z * n1 / 60000
    when: teeth == 'spur'
    empirical: true
    source: mechanics
    example: {m: 3, z: 20, n1: 800, v: 2.513}
  v_max:
    table: box_speed_limit
    column: v_max
    where: {grade: grade, teeth: teeth}
    source: machine-tools
    example: {grade: 8, teeth: spur, v_max: 2.5}
  K_H:
    formula: K_Hv * K_Hbeta
    source: machine-tools
    example: {K_Hv: 1.2, K_Hbeta: 1.25, K_H: 1.5}
  sigma_F:
    formula: 2000 * T * K_Fv * K_Fbeta * Y_F / (m^2 * z * b)
    source: machine-tools
    example: {T: 100, K_Fv: 1.2, K_Fbeta: 1.25, Y_F: 4, m: 3, z: 20, b: 24, sigma_F: 277.8}
  sigma_H:
    formula: 10800 / a_w * sqrt(T * K_H * (u + 1)^3 / (b * u))
    empirical: true
    source: machine-tools
    example: {a_w: 150, T: 100, K_H: 1.5, u: 4, b: 24, sigma_H: 1006}

checks:
  bending:
    name: bending strength of the teeth
    value: sigma_F
    at_most: sigma_FP
    main: true
    source: machine-tools
    example: {pass: {sigma_F: 300, sigma_FP: 300}, fail: {sigma_F: 310, sigma_FP: 300}}
  contact:
    name: contact strength of the teeth
    value: sigma_H
    at_most: sigma_HP
    with: sigma_H or sigma_HP
    main: true
    source: machine-tools
    example: {pass: {sigma_H: 1006, sigma_HP: 1100}, fail: {sigma_H: 1150, sigma_HP: 1100}}
  module:
    name: the module is a standard one
    value: m
    holds: m == m_standard
    with: m
    without: DP
    source: gost-9563
    example: {pass: {m: 3, m_standard: 3}, fail: {m: 2.9, m_standard: 3}}
  width:
    name: the face is 6 to 10 modules wide
    value: b / m
    at_least: 6
    at_most: 10
    when: known(b) and known(m)
    advice: true
    source: machine-tools
    example: {pass: {b: 24, m: 3}, fail: {b: 36, m: 3}}
  safety:
    name: the safety factor for bending is enough
    value: S_F
    at_least: 1.7
    with: S_F
    source: machine-tools
    example: {pass: {S_F: 1.7}, fail: {S_F: 1.5}}
  usual_safety:
    name: the safety factor for bending is no greater than usual
    value: S_F
    at_most: 2.2
    with: S_F
    advice: true
    source: machine-tools
    example: {pass: {S_F: 2.2}, fail: {S_F: 3}}
  grade_speed:
    name: the accuracy grade suits the speed
    value: v
    at_most: v_max
    with: grade
    when: known(v)
    source: machine-tools
    example: {pass: {v: 2.5, v_max: 2.5}, fail: {v: 3, v_max: 2.5}}
