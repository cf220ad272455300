kind: bearing
section: bearing life
each: {$: [r, a], <load>: [radial, axial], <alone>: ["", "not (stated(other) and type in ('angular', 'tapered'))"]}

quantities:
  n: {name: speed, unit: rpm, role: data}
  F_$_max: {name: peak <load> load, unit: N, role: data, sign: convention}
  regime: {name: load regime, type: text, role: data, options: ["0", I, II, III, IV, V]}
  K_E: {name: equivalence factor of the load regime, role: data}
  F_$: {name: equivalent <load> load, unit: N, role: data, sign: convention}
  V: {name: rotation factor, role: data, default: 1}
  f0: {name: geometry factor of the balls, role: reading}
  e:
    name: limit of the axial load ratio
    role: reading
    note: >-
      An angular bearing under 20° needs f0, and in a pair e too. Below the first row of the ball bearings' table,
      state e, and X and Y if the axial load counts.
  axial_counts: {name: the axial load adds to the equivalent load, type: flag}
  X: {name: radial load factor, role: reading}
  Y:
    name: axial load factor
    role: reading
    sign: non-negative
    note: As it is applied, so 0 while the axial load does not count. The catalogue's figure is Y_listed.
  Y_listed: {name: axial load factor that the catalogue lists, symbol: Y, role: reading, on_demand: true}
  K_service: {name: service factor, symbol: K_b, role: data}
  temperature: {name: working temperature, symbol: t_work, unit: degC, role: data, sign: any}
  K_T: {name: temperature factor, role: data, default: 1}
  P: {name: equivalent dynamic load, unit: N, role: data}
  reliability: {name: required reliability, symbol: P_t, unit: "%", role: data, at_most: 100}
  a1: {name: reliability factor, role: data, default: 1}
  a23: {name: material and service factor, role: data, coefficient: true}
  k: {name: life exponent, role: data}
  L: {name: rating life in millions of revolutions, on_demand: true}
  a23_implied: {name: factor by which the stated life differs from the basic one, on_demand: true}
  a23_hidden: {name: the stated life looks adjusted by a factor that is not stated, type: flag, on_demand: true}
  L_h: {name: rating life, unit: h}
  L_h_min: {name: required life, symbol: "[L_h]", unit: h, role: data}

rules:
  K_E:
    table: load_regime
    column: K_E
    where: {regime: regime}
    source: catalogue
    example: {regime: III, K_E: 0.565}
  F_$:
    formula: K_E * abs(F_$_max)
    when: <alone>
    source: reducer
    example: {K_E: 0.56, F_$_max: 8099.6, F_$: 4535.8}
  F_a:
    variant: none
    formula: 0
    when: not (stated(F_a_max) or stated(F_thrust) or stated(other) or stated(shaft) or 0 < written(X) < 1)
    fallback: true
    source: default
    example: {F_a: 0}
  f0:
    table: f0
    column: f0
    where: {Dw_cos_alpha_Dpw: 2 * D_w / (d + D)}
    when: type == 'ball' and (stated(f0) or F_a != 0)
    slack: load
    source: gost-18855
    example: {D_w: 14, d: 50, D: 90, f0: 14.0}
  K_T:
    table: K_T
    column: K_T
    where: {temperature: temperature}
    source: catalogue
    example: {temperature: 200, K_T: 1.25}
  a1:
    table: a1
    column: a1
    where: {reliability: reliability}
    source: gost-18855
    example: {reliability: 95, a1: 0.64}
  e:
    - variant: tapered
      table: bearing
      column: e
      where: {designation: designation}
      when: type == 'tapered'
      source: catalogue
      example: {designation: "7210", e: 0.37}
  axial_counts:
    - variant: no-axial-load
      formula: "False"
      when: F_a == 0 or (known(type) and type == 'cylindrical')
      source: gost-18855
      example: {axial_counts: false}
    - formula: abs(F_a) > e * V * abs(F_r)
      when: F_a != 0 and not (known(type) and type == 'cylindrical')
      source: gost-18855
      example: {F_a: 1643, e: 0.37, V: 1, F_r: 3193, axial_counts: true}
    - variant: below-the-table
      formula: "False"
      when: type == 'ball' and abs(F_a) < 0.014 * C_0r and 0.014 * C_0r <= 0.19 * V * abs(F_r)
      note: Even the greater axial load of the table's first row would not count.
      source: gost-18855
      example: {axial_counts: false}
  X:
    - variant: radial
      formula: 1
      when: not axial_counts
      source: gost-18855
      example: {X: 1}
    - variant: tapered
      formula: 0.4
      when: axial_counts and type == 'tapered'
      source: gost-18855
      example: {X: 0.4}
    - variant: at-the-limit
      formula: 1
      with: X or Y
      when: axial_counts and abs(F_a) <= 1.015 * e * V * abs(F_r)
      note: Rounding alone can put the ratio this far above e.
      source: gost-18855
      example: {X: 1}
  Y_listed:
    table: bearing
    column: Y
    where: {designation: designation}
    with: Y_listed
    when: type == 'tapered'
    source: catalogue
    example: {designation: "7210", Y_listed: 1.6}
  Y:
    - variant: radial
      formula: 0
      when: not axial_counts
      source: gost-18855
      example: {Y: 0}
    - variant: tapered
      table: bearing
      column: Y
      where: {designation: designation}
      without: Y_listed
      when: axial_counts and type == 'tapered'
      source: catalogue
      example: {designation: "7210", Y: 1.6}
    - variant: as-listed
      formula: Y_listed
      with: Y_listed
      when: axial_counts
      source: catalogue
      example: {Y_listed: 1.6, Y: 1.6}
    - variant: at-the-limit
      formula: 0
      with: X or Y
      when: axial_counts and abs(F_a) <= 1.015 * e * V * abs(F_r)
      note: Rounding alone can put the ratio this far above e.
      source: gost-18855
      example: {Y: 0}
  P:
    formula: (V * X * abs(F_r) + Y * abs(F_a)) * K_service * K_T
    source: gost-18855
    example: {V: 1, X: 0.4, F_r: 3193, Y: 1.6, F_a: 1643, K_service: 1.3, K_T: 1, P: 5078}
  k:
    - variant: balls
      formula: 3
      when: not known(type) or type in ('ball', 'angular')
      source: gost-18855
      example: {k: 3}
    - variant: rollers
      formula: 10 / 3
      when: not known(type) or type in ('cylindrical', 'tapered')
      source: gost-18855
      example: {k: 3.33}
  L:
    formula: (C_r / P)^k
    source: gost-18855
    example: {C_r: 30 kN, P: 3000, k: 3, L: 1000}
  a23_implied:
    formula: written(L_h) * 60 * n / (1e6 * a1 * L)
    with: L_h
    without: a23
    empirical: true
    source: gost-18855
    example: {written(L_h): 11667, n: 1000, a1: 1, L: 1000, a23_implied: 0.70}
  a23_hidden:
    formula: 0.55 <= round(20 * a23_implied) / 20 <= 0.8 and abs(20 * a23_implied - round(20 * a23_implied)) < 0.12
    note: The factors in use are 0.55 to 0.8, in steps of 0.05. Half the life is as likely to be a slip.
    source: default
    example: {a23_implied: 0.702, a23_hidden: true}
  a23:
    formula: 1
    when: a23_hidden
    fallback: true
    tentative: true
    source: default
    example: {a23: 1}
  L_h:
    - variant: adjusted-by-revolutions
      formula: a1 * a23 * L * 1e6 / (60 * n)
      with: L
      empirical: true
      source: gost-18855
      example: {a1: 1, a23: 0.7, L: 1000, n: 1000, L_h: 11667}
    - variant: basic-by-revolutions
      formula: a1 * L * 1e6 / (60 * n)
      with: L
      when: not known(a23)
      empirical: true
      source: gost-18855
      example: {a1: 1, L: 1000, n: 1000, L_h: 16667}
    - variant: adjusted
      formula: a1 * a23 * (C_r / P)^k * 1e6 / (60 * n)
      source: gost-18855
      example: {a1: 1, a23: 0.8, C_r: 56 kN, P: 5796, k: 3, n: 750, L_h: 16.03e3}
    - variant: basic
      formula: a1 * (C_r / P)^k * 1e6 / (60 * n)
      when: not known(a23)
      source: gost-18855
      example: {a1: 1, C_r: 30 kN, P: 3000, k: 3, n: 1000, L_h: 16667}

checks:
  life:
    name: life of the bearing
    value: L_h
    at_least: L_h_min
    main: true
    source: gost-18855
    example:
      pass: {L_h: 15000, L_h_min: 15000}
      fail: {L_h: 12734, L_h_min: 15000}
  adjusted_life:
    name: life of the bearing, with the factor that the author seems to have applied
    value: L_h * a23_implied
    at_least: L_h_min
    with: L_h
    without: a23
    when: known(a23_hidden) and a23_hidden
    source: gost-18855
    example:
      pass: {L_h: 20000, a23_implied: 0.7, L_h_min: 10000}
      fail: {L_h: 12900, a23_implied: 0.7, L_h_min: 10000}
