kind: bolted_joint
name: bolted joint
note: >-
  The tightened bolts of a cover or a foundation. The thread is coarse unless its pitch is stated. Fitted bolts and
  fatigue are not covered.
section: bolts

sources:
  bolt-lectures: {title: "Bolted joints, as a course's lectures have them"}
  metric-thread: {title: "The basic profile of the metric thread", unconfirmed: true}

quantities:
  z: {name: number of bolts, type: count, role: choice}
  F_total: {name: force that opens the joint, unit: N, role: data, sign: non-negative}
  M: {name: moment that tips the joint, unit: N*m, role: data, sign: non-negative, default: 0, on_demand: true}
  arm: {name: distance between the two rows of bolts, unit: mm, role: choice}
  F: {name: outer force on one bolt, unit: N, role: data, sign: non-negative}
  F_shear: {name: force along the joint, unit: N, role: data}
  f: {name: friction coefficient of the joint, role: data, at_most: 1}
  faces: {name: number of friction faces, type: count, role: choice, default: 1, on_demand: true}
  K: {name: tightening factor, role: data}
  chi: {name: share of the outer force that the bolt takes, symbol: χ, role: data, at_most: 1}
  F_tight: {name: tightening force, unit: N, role: data}
  F_design: {name: design force of a bolt, unit: N}
  d: {name: diameter of the thread, unit: mm, role: choice}
  pitch: {name: pitch of the thread, symbol: P, unit: mm, role: data}
  d_core: {name: design diameter of the thread, symbol: d_1, unit: mm, role: data, slack: geometry}
  A: {name: design area of a bolt, unit: mm^2, on_demand: true}
  sigma: {name: equivalent stress in a bolt, symbol: σ, unit: MPa, headline: true}
  sigma_T: {name: yield strength, unit: MPa, role: data}
  S: {name: required safety factor, symbol: "[S]", role: data}
  sigma_P: {name: permissible stress in a bolt, symbol: "[σ]", unit: MPa, role: data}
  d_core_min: {name: least design diameter of the thread, unit: mm, on_demand: true}

rules:
  F:
    - {formula: F_total / z, with: F_total, without: M, source: mechanics, example: {F_total: 6000, z: 4, F: 1500}}
    - {variant: tipping, formula: 2000 * M / (z * arm), with: M, without: F_total, source: mechanics, example: {M: 600, z: 4, arm: 300, F: 1000}}
    - variant: both
      formula: F_total / z + 2000 * M / (z * arm)
      with: M and F_total
      source: mechanics
      example: {F_total: 6000, M: 600, z: 4, arm: 300, F: 2500}
    - {variant: none, formula: 0, with: F_shear, without: M or F_total, fallback: true, source: default, example: {F: 0}}
  chi: {formula: 0.25, fallback: true, within: 20, source: default, example: {chi: 0.25}}
  F_tight:
    - {formula: K * (1 - chi) * F, without: F_shear, source: textbooks-recalled, example: {K: 2, chi: 0.25, F: 1500, F_tight: 2250}}
    - {variant: whole-force, formula: K * F, with: F_tight, without: F_shear, source: textbooks-recalled, example: {K: 2, F: 1500, F_tight: 3000}}
    - variant: friction
      formula: K * F_shear / (z * faces * f) + (1 - chi) * F
      with: F_shear
      source: bolt-lectures
      example: {K: 1.5, F_shear: 4000, z: 4, faces: 1, f: 0.15, chi: 0.25, F: 0, F_tight: 10000}
  F_design:
    - {formula: 1.3 * F_tight + chi * F, source: bolt-lectures, example: {F_tight: 2250, chi: 0.25, F: 1500, F_design: 3300}}
    - variant: tightened-under-load
      formula: 1.3 * (F_tight + chi * F)
      with: F_design or sigma
      source: textbooks-recalled
      example: {F_tight: 2250, chi: 0.25, F: 1500, F_design: 3412.5}
    - variant: sheinblit
      formula: F_tight + chi * F
      with: F_design and sigma
      source: sheinblit-recalled
      example: {F_tight: 2250, chi: 0.25, F: 1500, F_design: 2625}
  pitch: {table: metric_thread, column: pitch, where: {d: d}, fallback: true, source: catalogue, example: {d: 12, pitch: 1.75}}
  d_core:
    - {formula: d - 1.0825 * pitch, source: metric-thread, example: {d: 12, pitch: 1.75, d_core: 10.106}}
    - {variant: stress-area, formula: d - 0.9382 * pitch, with: d_core or A, source: metric-thread, example: {d: 12, pitch: 1.75, d_core: 10.358}}
    - {variant: root, formula: d - 1.2269 * pitch, with: d_core or A, source: metric-thread, example: {d: 12, pitch: 1.75, d_core: 9.853}}
  A: {formula: pi * d_core^2 / 4, source: mechanics, example: {d_core: 10.358, A: 84.3}}
  sigma:
    - {formula: F_design / A, when: F_design > 1.2 * F_tight + chi * F, source: strength, example: {F_design: 3300, A: 80, sigma: 41.25}}
    - variant: sheinblit
      formula: 1.3 * F_design / A
      when: F_design <= 1.2 * F_tight + chi * F
      source: sheinblit-recalled
      example: {F_design: 2625, A: 84.3, sigma: 40.5}
  sigma_P: {formula: sigma_T / S, with: S, source: strength, example: {sigma_T: 300, S: 4, sigma_P: 75}}
  d_core_min: {formula: sqrt(4 * F_design / (pi * sigma_P)), source: bolt-lectures, example: {F_design: 3300, sigma_P: 75, d_core_min: 7.48}}

checks:
  strength:
    name: strength of the bolts
    value: sigma
    at_most: sigma_P
    main: true
    source: strength
    example:
      pass: {sigma: 41, sigma_P: 75}
      fail: {sigma: 90, sigma_P: 75}
  closed:
    name: the joint stays closed
    value: F_tight
    at_least: (1 - chi) * F
    when: known(F_tight) and known(F)
    source: mechanics
    example:
      pass: {F_tight: 2250, chi: 0.25, F: 1500}
      fail: {F_tight: 1000, chi: 0.25, F: 1500}
