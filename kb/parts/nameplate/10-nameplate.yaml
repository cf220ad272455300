kind: nameplate
name: reducer by its nameplate
note: >-
  State designation, the plate's T_rated, the duty, and K_service from the maker's catalogue, which is not shipped.
  For letters that are not known, state gearing and stages. A torque from P1 takes the standard's least efficiency
  unless eta is stated. Heat is not checked.
section: nameplate
each: {$: [1, 2], <shaft>: [input, output]}

quantities:
  designation: {name: designation of the reducer, type: text, role: choice}
  series: {name: letters of the reducer's type, type: text, role: data, traced: true}
  gearing: {name: kind of gearing, type: text, role: data, traced: true, headline: true, options: [cylindrical, bevel, bevel-cylindrical, planetary, worm]}
  stages: {name: number of stages, type: count, role: data, traced: true, headline: true}
  a_w: {name: centre distance of the slow stage, unit: mm, role: data, headline: true}
  u: {name: nominal ratio, role: data, headline: true}
  T_rated: {name: rated output torque, unit: N*m, role: data}
  F_rated$: {name: rated overhung load on the <shaft> shaft, unit: N, role: data, traced: true}
  L_h_rated: {name: rated life of gears and shafts, unit: h, role: data, traced: true}
  L_h_bearings: {name: rated life of the bearings, unit: h, role: data}
  eta: {name: efficiency, role: data, at_most: 1}

  F_min$: {name: least rated overhung load on the <shaft> shaft, section: requirements of the standard, unit: N}
  L_h_min: {name: least life of gears and shafts, section: requirements of the standard, unit: h, headline: true}
  L_h_bearings_min: {name: least life of the bearings, section: requirements of the standard, unit: h}
  eta_min: {name: least efficiency, section: requirements of the standard, role: reading, headline: true}
  n1_max: {name: greatest input speed, section: requirements of the standard, unit: rpm}

  n1: {name: speed of the input shaft, section: duty, unit: rpm, role: data}
  P1: {name: power at the input shaft, section: duty, unit: kW, role: data}
  T2: {name: torque at the output shaft, section: duty, unit: N*m, role: data}
  K_service: {name: service factor from the maker's catalogue, section: duty, role: data}
  T2_design: {name: output torque with the service factor, section: duty, unit: N*m, headline: true}
  T2_peak: {name: peak torque at the output shaft, section: duty, unit: N*m, role: data}
  F$: {name: overhung load on the <shaft> shaft, section: duty, unit: N, role: data, sign: non-negative}
  L_h: {name: service life, section: duty, unit: h, role: data}

rules:
  series:
    formula: letters_of(designation)
    source: gost-31592, clause 3.3
    example: {designation: "Ц2У-200-31,5", series: Ц2У}
  gearing:
    table: reducer_type
    column: gearing
    where: {series: series}
    without: gearing
    source: catalogue
    example: {series: КЦ2, gearing: bevel-cylindrical}
  stages:
    table: reducer_type
    column: stages
    where: {series: series}
    without: stages
    source: catalogue
    example: {series: КЦ2, stages: 3}
  a_w:
    formula: number_of(designation, 1)
    with: designation
    when: number_of(designation, 1) > 0
    empirical: true
    source: gost-31592, clause 3.3
    example: {designation: КЦ2-250-80-12-1, a_w: 250}
  u:
    formula: number_of(designation, 2)
    with: designation
    when: number_of(designation, 2) > 0
    source: gost-31592, clause 3.3
    example: {designation: КЦ2-250-80-12-1, u: 80}
  F_min1:
    formula: 50 * sqrt(T_rated / u)
    empirical: true
    note: The standard gives 50 to 125 times the root of a torque. The lower end is taken, with the input torque.
    source: gost-31592, clause 4.7
    example: {T_rated: 1600, u: 4, F_min1: 1000}
  F_min2:
    formula: (125 if stages == 1 and gearing != 'worm' else 250) * sqrt(T_rated)
    empirical: true
    source: gost-31592, clause 4.7
    example: {stages: 1, gearing: cylindrical, T_rated: 1600, F_min2: 5000}
  F_rated$:
    formula: F_min$
    without: F_rated$
    source: gost-31592, clause 4.7
    example: {F_min$: 5000, F_rated$: 5000}
  L_h_min:
    formula: 10000 if gearing == 'worm' else 25000
    source: gost-31592, table 5
    example: {gearing: worm, L_h_min: 10000}
  L_h_rated:
    formula: L_h_min
    without: L_h_rated
    source: gost-31592, table 5
    example: {L_h_min: 25000, L_h_rated: 25000}
  L_h_bearings_min:
    formula: 5000 if gearing == 'worm' else 12500
    source: gost-31592, table 5
    example: {gearing: cylindrical, L_h_bearings_min: 12500}
  eta_min:
    - formula: 0.99 - 0.01 * stages
      when: gearing in ('cylindrical', 'bevel', 'bevel-cylindrical') and stages <= 4
      source: gost-31592, table 2
      example: {stages: 3, eta_min: 0.96}
    - variant: planetary
      formula: 0.97 if stages == 1 else 0.95
      when: gearing == 'planetary' and stages <= 2
      source: gost-31592, table 2
      example: {stages: 2, eta_min: 0.95}
    - variant: worm
      table: worm_reducer_eta
      column: eta_min
      where: {u: u, a_w: a_w}
      when: gearing == 'worm' and stages == 1
      source: gost-31592, table 3
      example: {u: 40, a_w: 100, eta_min: 0.77}
  n1_max:
    formula: 1800 if gearing == 'worm' or a_w > 315 else 3600
    when: gearing in ('cylindrical', 'bevel-cylindrical', 'worm')
    empirical: true
    source: gost-31592, clause 4.3
    example: {gearing: cylindrical, a_w: 400, n1_max: 1800}
  T2:
    - formula: 9550 * P1 * u * eta / n1
      with: P1 and eta
      empirical: true
      source: mechanics
      example: {P1: 15, u: 4, eta: 0.98, n1: 1500, T2: 374.4}
    - variant: least-efficiency
      formula: 9550 * P1 * u * eta_min / n1
      with: P1
      without: eta or T2
      empirical: true
      source: mechanics
      example: {P1: 3, u: 40, eta_min: 0.77, n1: 1500, T2: 588.3}
  T2_design:
    formula: K_service * T2
    source: mechanics
    example: {K_service: 1.25, T2: 800, T2_design: 1000}

checks:
  torque:
    name: the duty with its service factor is within the rated torque
    value: T2_design
    at_most: T_rated
    main: true
    source: gost-31592, clause 4.1
    example: {pass: {T2_design: 1000, T_rated: 1000}, fail: {T2_design: 1010, T_rated: 1000}}
  peak:
    name: the peak torque is within twice the rated one
    value: T2_peak
    at_most: 2 * T_rated
    with: T2_peak
    main: true
    source: gost-31592, clause 4.4
    example: {pass: {T2_peak: 2000, T_rated: 1000}, fail: {T2_peak: 2100, T_rated: 1000}}
  overhung$:
    name: the overhung load on the <shaft> shaft is within the rated one
    value: F$
    at_most: F_rated$
    with: F$
    main: true
    source: gost-31592, clause 4.1
    example: {pass: {F$: 4000, F_rated$: 4000}, fail: {F$: 4100, F_rated$: 4000}}
  life:
    name: the life asked for is within the rated one
    value: L_h
    at_most: L_h_rated
    with: L_h
    source: gost-31592, clause 4.23
    example: {pass: {L_h: 20000, L_h_rated: 25000}, fail: {L_h: 30000, L_h_rated: 25000}}
  speed:
    name: the input speed is one that the standard provides for
    value: n1
    at_most: n1_max
    with: n1
    source: gost-31592, clause 4.3
    example: {pass: {n1: 1500, n1_max: 1800}, fail: {n1: 3000, n1_max: 1800}}
  rated_speed:
    name: the input speed is within the 1500 rpm that ratings are given for
    value: n1
    at_most: 1500
    with: n1
    advice: true
    source: gost-31592, clause 4.5
    example: {pass: {n1: 1450}, fail: {n1: 2900}}
  rated_overhung$:
    name: the rated overhung load on the <shaft> shaft is as the standard requires
    section: requirements of the standard
    value: F_rated$
    at_least: F_min$
    with: F_rated$
    source: gost-31592, clause 4.7
    example: {pass: {F_rated$: 5000, F_min$: 5000}, fail: {F_rated$: 4000, F_min$: 5000}}
  rated_life:
    name: the rated life of gears and shafts is as the standard requires
    section: requirements of the standard
    value: L_h_rated
    at_least: L_h_min
    with: L_h_rated
    source: gost-31592, clause 4.23
    example: {pass: {L_h_rated: 25000, L_h_min: 25000}, fail: {L_h_rated: 20000, L_h_min: 25000}}
  bearing_life:
    name: the rated life of the bearings is as the standard requires
    section: requirements of the standard
    value: L_h_bearings
    at_least: L_h_bearings_min
    with: L_h_bearings
    source: gost-31592, clause 4.23
    example: {pass: {L_h_bearings: 12500, L_h_bearings_min: 12500}, fail: {L_h_bearings: 9000, L_h_bearings_min: 12500}}
  efficiency:
    name: the efficiency is as the standard requires
    section: requirements of the standard
    value: eta
    at_least: eta_min
    with: eta
    source: gost-31592, clause 4.21
    example: {pass: {eta: 0.98, eta_min: 0.98}, fail: {eta: 0.96, eta_min: 0.98}}
