kind: key
name: parallel key
note: >-
  State d, T or shaft, l and sigma_crush_P. With another standard, the sizes are stated and stay unchecked. Woodruff
  keys are not covered.
section: key
each: {$: [b, h, t1, t2], <size>: [width of the key, height of the key, depth of the keyway in the shaft, depth of the keyway in the hub], <at 65>: [18, 11, 7, 4.4]}

sources:
  key-half-height: {title: "Machine-design textbooks that take half of the key's height as working", unconfirmed: true}
  key-chamfer: {title: "Machine-design textbooks that allow for the key's chamfer", unconfirmed: true}

quantities:
  shaft: {name: shaft, type: part, of: shaft, role: choice}
  standard: {name: standard, type: text, role: choice, default: "'ГОСТ 23360-78'"}
  d: {name: diameter of the shaft, unit: mm, role: choice}
  T: {name: torque, unit: N*m, role: data}
  share: {name: share of the shaft's torque, symbol: k_T, unit: "%", role: data, at_most: 100}
  $: {name: <size>, unit: mm, role: reading}
  l: {name: length of the key, unit: mm, role: choice}
  l_standard: {name: next standard length, unit: mm, role: reading}
  l_min: {name: least standard length for this section, unit: mm, role: reading}
  l_max: {name: greatest standard length for this section, unit: mm, role: reading}
  l_hub: {name: length of the hub, unit: mm, role: choice}
  ends: {name: form of the ends, type: text, role: choice, options: [round, flat, one-round], default: "'round'"}
  l_work: {name: working length, unit: mm, slack: geometry}
  h_work: {name: working height, unit: mm, slack: geometry}
  sigma_crush: {name: crushing stress, unit: MPa}
  sigma_crush_P: {name: permissible crushing stress, symbol: "[σ]_crush", unit: MPa, role: data}
  l_work_min: {name: least working length, unit: mm}
  tau_shear: {name: shear stress, unit: MPa}
  tau_shear_P: {name: permissible shear stress, symbol: "[τ]_shear", unit: MPa, role: data}

rules:
  share: {formula: 100, with: shaft, fallback: true, source: default, example: {share: 100}}
  T: {formula: shaft.T * share / 100, source: mechanics, example: {shaft.T: 585, share: 50, T: 292.5}}
  l_min:
    table: key
    column: l_min
    where: {d: d}
    when: mentions(standard, '23360')
    source: gost-23360
    example: {d: 65, l_min: 50}
  l_max:
    table: key
    column: l_max
    where: {d: d}
    when: mentions(standard, '23360')
    source: gost-23360
    example: {d: 65, l_max: 200}
  $:
    table: key
    column: $
    where: {d: d}
    when: mentions(standard, '23360')
    source: gost-23360
    example: {d: 65, $: <at 65>}
  l_standard:
    table: key_length
    column: l
    where: {l>=: l}
    source: gost-23360
    example: {l: 47, l_standard: 50}
  l_work:
    - variant: round
      formula: l - b
      when: ends == 'round'
      source: reducer
      example: {l: 50, b: 18, l_work: 32}
    - variant: flat
      formula: l
      when: ends == 'flat'
      source: reducer
      example: {l: 50, l_work: 50}
    - variant: one-round
      formula: l - b / 2
      when: ends == 'one-round'
      source: reducer
      example: {l: 50, b: 18, l_work: 41}
  h_work:
    - formula: h - t1
      with: h_work
      source: reducer
      example: {h: 11, t1: 7, h_work: 4}
    - variant: chamfered
      formula: 0.94 * h - t1
      with: h_work
      source: key-chamfer
      example: {h: 11, t1: 7, h_work: 3.34}
  sigma_crush:
    - formula: 2000 * T / (d * (h - t1) * l_work)
      without: h_work
      source: reducer
      example: {T: 585, d: 65, h: 16, t1: 10, l_work: 32, sigma_crush: 93.75}
    - variant: by-working-height
      formula: 2000 * T / (d * h_work * l_work)
      source: reducer
      example: {T: 585, d: 65, h_work: 6, l_work: 32, sigma_crush: 93.75}
    - variant: chamfered
      formula: 2000 * T / (d * (0.94 * h - t1) * l_work)
      rare: sigma_crush and not h_work
      source: key-chamfer
      example: {T: 93.1, d: 32, h: 8, t1: 5, l_work: 35, sigma_crush: 65.97}
    - variant: half-height
      formula: 4000 * T / (d * h * l_work)
      rare: sigma_crush and not (h_work or t1)
      source: key-half-height
      example: {T: 100, d: 40, h: 8, l_work: 50, sigma_crush: 25}
  l_work_min:
    formula: 2000 * T / (d * (h - t1) * sigma_crush_P)
    with: l_work_min
    source: reducer
    example: {T: 585, d: 65, h: 11, t1: 7, sigma_crush_P: 120, l_work_min: 37.5}
  tau_shear:
    formula: 2000 * T / (d * b * l_work)
    with: tau_shear or tau_shear_P
    source: strength
    example: {T: 585, d: 65, b: 18, l_work: 32, tau_shear: 31.25}

checks:
  crush:
    name: crushing strength of the key
    value: sigma_crush
    at_most: sigma_crush_P
    holds: 0 < sigma_crush <= sigma_crush_P
    main: true
    source: reducer
    example:
      pass: {sigma_crush: 120, sigma_crush_P: 120}
      fail: {sigma_crush: 137.7, sigma_crush_P: 120}
  length:
    name: the key has a standard length
    value: l
    holds: l == l_standard
    source: gost-23360
    example:
      pass: {l: 50, l_standard: 50}
      fail: {l: 47, l_standard: 50}
  length_range:
    name: the key's length is in the standard's range for its section
    value: l
    at_least: l_min
    at_most: l_max
    with: l
    when: known(l_min)
    advice: true
    source: gost-23360
    example:
      pass: {l: 50, l_min: 50, l_max: 200}
      fail: {l: 45, l_min: 50, l_max: 200}
  working_length:
    name: the key has a straight part to bear on
    value: l_work
    holds: l_work > 0
    when: known(l_work)
    source: reducer
    example:
      pass: {l_work: 32}
      fail: {l_work: 0}
  hub:
    name: the key is no longer than its hub
    value: l
    at_most: l_hub
    with: l_hub
    source: reducer
    example:
      pass: {l: 50, l_hub: 56}
      fail: {l: 63, l_hub: 56}
  shear:
    name: shear strength of the key
    value: tau_shear
    at_most: tau_shear_P
    with: tau_shear_P
    source: strength
    example:
      pass: {tau_shear: 31, tau_shear_P: 70}
      fail: {tau_shear: 80, tau_shear_P: 70}
  permissible_stress:
    name: the permissible crushing stress is no higher than is usual for a steel hub
    value: sigma_crush_P
    at_most: 150
    with: sigma_crush_P
    advice: true
    source: reducer
    example:
      pass: {sigma_crush_P: 120}
      fail: {sigma_crush_P: 300}
  same_torque:
    name: the key has the torque of its shaft
    value: T
    at_least: shaft.T * share / 100 * (1 - shaft.mismatch_max / 100)
    at_most: shaft.T * share / 100 * (1 + shaft.mismatch_max / 100)
    with: T
    when: known(shaft.T)
    source: mechanics
    example:
      pass: {T: 260, shaft.T: 260, share: 100, shaft.mismatch_max: 4}
      fail: {T: 75, shaft.T: 260, share: 100, shaft.mismatch_max: 4}
