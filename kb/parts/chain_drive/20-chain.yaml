# The load and the place in a drive are in belt_drive/10-duty.yaml.
kind: chain_drive
note: >-
  A roller chain of ГОСТ 13568. State the load or the place in a drive, t, z1, z2, links, and K_e or its factors.
  Unless stated otherwise, the chain is level and the load steady. Toothed and bush chains are not covered.
section: chain and sprockets
each:
  $: [Q, q, A, d_roller, d_pin, b_inner]
  <of 25.4>: [60000, 2.6, 179, 15.88, 7.95, 15.88]

sources:
  gost-13568: {title: ГОСТ 13568}
  gost-591: {title: ГОСТ 591-69}

quantities:
  z1_calc: {name: advised teeth of the driving sprocket, symbol: "z′_1"}
  z1: {name: teeth of the driving sprocket, type: count, role: choice, headline: true}
  z2_calc: {name: teeth that the ratio asks for, symbol: "z′_2"}
  z2: {name: teeth of the driven sprocket, type: count, role: choice, headline: true}
  K_d: {name: factor for shocks, role: data}
  K_a: {name: factor for the chain's length, role: data, default: 1, on_demand: true}
  K_incline: {name: factor for the incline, role: data, default: 1, on_demand: true}
  K_adjust: {name: factor for the way of tensioning, role: data, default: 1, on_demand: true}
  K_lube: {name: factor for lubrication, role: data, default: 1, on_demand: true}
  K_shifts: {name: factor for the shifts worked, role: data, default: 1, on_demand: true}
  K_e: {name: service factor of the chain, role: data}
  rows: {name: rows of the chain, type: count, role: choice, at_most: 4, default: 1}
  K_rows: {name: factor for the rows, symbol: m, role: data, default: rows, on_demand: true}
  p_prelim: {name: first guess of the permissible pressure, symbol: "[p]′", unit: MPa, role: data, on_demand: true}
  t_min: {name: least pitch, unit: mm}
  t: {name: pitch of the chain, unit: mm, role: choice, headline: true}
  t_standard: {name: next standard pitch, unit: mm, role: reading}
  Q: {name: breaking load, unit: N, role: reading}
  q: {name: mass of a metre, unit: kg/m, role: reading, plausible: [0.1, 40]}
  A: {name: bearing area of a joint, unit: mm^2, role: reading, plausible: [0.07 * rows * t^2, 0.31 * rows * t^2]}
  d_roller: {name: diameter of the rollers, unit: mm, role: reading, on_demand: true}
  d_pin: {name: diameter of the chain's pins, unit: mm, role: reading, on_demand: true}
  b_inner: {name: width between the inner plates, unit: mm, role: reading, on_demand: true}

rules:
  z1_calc:
    - {formula: 29 - 2 * u, with: z1_calc, source: flexible-programs, example: {u: 3.2, z1_calc: 22.6}}
    - {variant: chernavsky, formula: 31 - 2 * u, with: z1_calc, source: chernavsky-recalled, example: {u: 3.22, z1_calc: 24.6}}
  z2_calc: {formula: z1 * u, with: z2_calc, source: mechanics, example: {z1: 25, u: 3.22, z2_calc: 80.5}}
  u_actual: {formula: z2 / z1, source: mechanics, example: {z1: 25, z2: 81, u_actual: 3.24}}
  K_d: {formula: 1, fallback: true, tentative: true, source: default, example: {K_d: 1}}
  K_e:
    - formula: K_d * K_a * K_incline * K_adjust * K_lube * K_shifts
      with: K_d and K_incline and K_adjust and K_lube and K_shifts
      source: flexible-programs
      example: {K_d: 1.25, K_a: 1, K_incline: 1, K_adjust: 1.25, K_lube: 1, K_shifts: 1.25, K_e: 1.95}
    - variant: those-stated
      formula: K_d * K_a * K_incline * K_adjust * K_lube * K_shifts
      with: K_incline or K_adjust or K_lube or K_shifts
      fallback: true
      source: default
      example: {K_d: 1, K_a: 1, K_incline: 1, K_adjust: 1, K_lube: 1.5, K_shifts: 1.25, K_e: 1.875}
  p_prelim: {formula: p_P, fallback: true, tentative: true, source: default, example: {p_P: 22, p_prelim: 22}}
  t_min:
    formula: 2.8 * cbrt(1000 * T1 * K_e / (z1 * p_prelim * K_rows))
    with: t_min or p_prelim
    source: flexible-programs
    example: {T1: 347.5, K_e: 1.25, z1: 25, p_prelim: 22, K_rows: 1, t_min: 25.9}
  t_standard: {table: roller_chain, column: t, where: {t>=: 0.999 * t}, source: gost-13568, example: {t: 25, t_standard: 25.4}}
  $:
    table: roller_chain
    column: $
    where: {t: t_standard, rows: rows}
    when: abs(t - t_standard) <= 0.001 * t
    slack: catalogue
    source: gost-13568
    example: {t_standard: 25.4, rows: 1, $: <of 25.4>}
  A:
    - variant: sheinblit
      formula: rows * d_pin * b_inner
      with: A
      slack: catalogue
      source: flexible-manuals
      example: {rows: 1, d_pin: 9.53, b_inner: 19.05, A: 181.5}

checks:
  pitch:
    name: the pitch is a standard one
    value: t
    holds: abs(t - t_standard) <= 0.001 * t
    when: known(t_standard)
    source: gost-13568
    example:
      pass: {t: 25.4, t_standard: 25.4}
      fail: {t: 25, t_standard: 25.4}
  teeth:
    name: the sprockets have from 13 to 120 teeth
    holds: min(z1, z2) >= 13 and max(z1, z2) <= 120
    with: z1 and z2
    advice: true
    source: flexible-programs
    example:
      pass: {z1: 13, z2: 120}
      fail: {z1: 25, z2: 125}
