kind: shaft
name: shaft
note: >-
  A beam on the supports A and B. Its loads are the list load, or the short form: one gear at l_A and l_B from the
  supports, with F_t along x and F_r along y, and a pull at l_overhung beyond B, in its overhung_plane. Left is the
  side of A, and an x moment is in the plane of the x forces. Stiffness, critical speed, distributed loads and a third
  support are not covered.
section: shaft diameters

quantities:
  T: {name: torque, unit: N*m, role: data}
  n: {name: speed, unit: rpm, role: data}
  mismatch_max: {name: tolerated difference of torque or speed between the parts of the shaft, symbol: "[Δ]", unit: "%", role: data, sign: non-negative, default: 4}
  tau_P: {name: permissible torsion stress, symbol: "[τ]", unit: MPa, role: data, coefficient: true}
  c: {name: coefficient of the shaft end's diameter, role: data, coefficient: true}
  d_min: {name: least diameter of the shaft end, unit: mm}
  d_end: {name: diameter of the shaft end, unit: mm, role: choice}
  d_end_standard: {name: next standard diameter of a shaft end, unit: mm, role: reading}
  l_end: {name: length of the shaft end, unit: mm, role: choice}
  l_end_long: {name: standard length of a long shaft end, unit: mm, role: reading}
  l_end_short: {name: standard length of a short shaft end, unit: mm, role: reading}
  d_seal: {name: diameter under the seal, unit: mm, role: choice}
  d_bearing: {name: diameter under the bearings, unit: mm, role: choice}
  d_gear: {name: diameter under the gear, unit: mm, role: choice}

rules:
  d_min:
    - formula: cbrt(1000 * T / (0.2 * tau_P))
      source: strength
      example: {T: 585, tau_P: 25, d_min: 48.9}
    - variant: exact-modulus
      formula: cbrt(16000 * T / (pi * tau_P))
      source: strength
      example: {T: 585, tau_P: 25, d_min: 49.2}
    - variant: by-coefficient
      formula: c * cbrt(T)
      empirical: true
      source: reducer
      example: {c: 6, T: 585, d_min: 50.2}
  d_end_standard:
    table: shaft_end
    column: d
    where: {d>=: d_end}
    source: gost-12080
    example: {d_end: 39, d_end_standard: 40}
  l_end_long:
    table: shaft_end
    column: l_long
    where: {d: d_end_standard}
    source: gost-12080
    example: {d_end_standard: 40, l_end_long: 110}
  l_end_short:
    table: shaft_end
    column: l_short
    where: {d: d_end_standard}
    source: gost-12080
    example: {d_end_standard: 40, l_end_short: 82}

checks:
  end_diameter:
    name: the shaft end is thick enough for its torque
    value: d_end
    at_least: d_min
    with: d_end or not (l_A or span or R_A or R_Ax or d_gear)
    main: true
    source: strength
    example:
      pass: {d_end: 50, d_min: 48.9}
      fail: {d_end: 48, d_min: 48.9}
  torsion_stress:
    name: the permissible torsion stress is in the usual range
    value: tau_P
    at_least: 15
    at_most: 30
    with: tau_P
    advice: true
    source: reducer
    example:
      pass: {tau_P: 25}
      fail: {tau_P: 60}
  end_coefficient:
    name: the coefficient of the shaft end is in the usual range
    value: c
    at_least: 5
    at_most: 8
    with: c
    advice: true
    source: reducer
    example:
      pass: {c: 6}
      fail: {c: 4}
  end_standard:
    name: the shaft end has a standard diameter
    value: d_end
    holds: d_end == d_end_standard
    with: d_end
    advice: true
    source: gost-12080
    example:
      pass: {d_end: 40, d_end_standard: 40}
      fail: {d_end: 39, d_end_standard: 40}
  end_length:
    name: the shaft end has a standard length
    value: l_end
    holds: l_end in (l_end_long, l_end_short)
    with: l_end
    advice: true
    source: gost-12080
    example:
      pass: {l_end: 82, l_end_long: 110, l_end_short: 82}
      fail: {l_end: 70, l_end_long: 110, l_end_short: 82}
  steps:
    name: the diameters rise from the end to the gear
    holds: >-
      (not (stated(d_end) and stated(d_seal)) or d_end <= d_seal)
      and (not (stated(d_end) and stated(d_bearing)) or d_end <= d_bearing)
      and (not (stated(d_seal) and stated(d_bearing)) or d_seal <= d_bearing)
      and (not (stated(d_bearing) and stated(d_gear)) or d_bearing <= d_gear)
      and (not (stated(d_end) and stated(d_gear)) or d_end <= d_gear)
      and (not (stated(d_seal) and stated(d_gear)) or d_seal <= d_gear)
    when: sum(stated(d_end), stated(d_seal), stated(d_bearing), stated(d_gear)) > 1
    source: reducer
    example:
      pass: {d_end: 40, d_seal: 45, d_bearing: 50, d_gear: 55}
      fail: {d_end: 40, d_seal: 55, d_bearing: 50, d_gear: 55}
  bearing_seat:
    name: the bearing seat is a multiple of 5 mm
    value: d_bearing
    holds: whole(d_bearing / 5) or d_bearing in (12, 17)
    with: d_bearing
    source: reducer
    example:
      pass: {d_bearing: 50}
      fail: {d_bearing: 52}
