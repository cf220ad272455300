kind: belt_drive
note: >-
  State the load or the place in a drive, d1, d2, L or a, and C_p, which may be above or below 1. A V-belt needs
  section (the Cyrillic В is C) and z; a poly-V belt P0, C_L and z; a flat belt b, and h with k0 or z with w0; a
  toothed belt m, z1, z2, z_belt, w0, q_b and b. No table gives P0, C_L or w0, so without P0 a V-belt is rated by its
  useful stress. Narrow sections, crossed belts and idlers are not covered.
section: belt and pulleys
each:
  $: [h, b_p, A, q, d1_least, L_least, L_most]
  <of B>: [11, 14, 138, 0.18, 125, 630, 6300]

sources:
  gost-1284: {title: ГОСТ 1284.1}
  toothed-project: {title: "Toothed belts after ОСТ 38 05114-76, as a published project has them"}

quantities:
  type:
    name: kind of belt
    type: text
    role: choice
    options:
      v-belt: [v, клиновой, клиноремённая, клиновий, клинопасова, сына]
      flat-belt: [flat, плоский, плоскоремённая, плоскопасова, жазық]
      poly-v-belt: [poly-v, поликлиновой, поліклиновий, көп сыналы]
      toothed-belt: [toothed, зубчатый, зубчаторемённая, зубчастий, тісті]
    default: "'toothed-belt' if stated(m) or stated(z1) else 'v-belt'"
  section:
    name: section of the V-belt
    type: text
    role: choice
    options: {Z: [О, "0"], A: [А], B: [Б], C: [В, в], D: [Г], E: [Д]}
  h: {name: height or thickness of the belt, unit: mm, role: data, plausible: [1, 30]}
  b_p: {name: pitch width of the belt, unit: mm, role: reading, on_demand: true}
  A: {name: area of the belt's section, unit: mm^2, role: reading, on_demand: true}
  q: {name: mass of a metre, unit: kg/m, role: reading, plausible: [0.02, 2], on_demand: true}
  d1_least: {name: least pulley for this section, unit: mm, role: reading}
  L_least: {name: shortest belt of this section, unit: mm, role: reading}
  L_most: {name: longest belt of this section, unit: mm, role: reading}
  m_min: {name: least module, unit: mm}
  m: {name: module, unit: mm, role: choice}
  z1: {name: teeth of the driving pulley, type: count, role: choice}
  z2_calc: {name: teeth that the ratio asks for, symbol: "z′_2"}
  z2: {name: teeth of the driven pulley, type: count, role: choice}
  K_d: {name: diameter coefficient, role: data}
  d1_calc: {name: first guess of the driving pulley, symbol: "d′_1", unit: mm}
  d1: {name: diameter of the driving pulley, unit: mm, role: data, slack: geometry, headline: true}
  slip: {name: slip of the belt, symbol: ε, role: data, sign: non-negative, at_most: 0.1}
  d2_calc: {name: diameter that the ratio asks for, symbol: "d′_2", unit: mm, slack: geometry}
  d2: {name: diameter of the driven pulley, unit: mm, role: data, slack: geometry, headline: true}

rules:
  $:
    table: v_belt
    column: $
    where: {section: section}
    when: type == 'v-belt'
    source: gost-1284
    example: {section: B, $: <of B>}
  A:
    - variant: flat
      formula: b * h
      when: type == 'flat-belt'
      source: mechanics
      example: {b: 50, h: 2.8, A: 140}
  m_min:
    formula: 35 * cbrt(P1 / n1)
    when: type == 'toothed-belt'
    empirical: true
    source: toothed-project
    example: {P1: 3.97, n1: 1430, m_min: 4.92}
  z2_calc: {formula: z1 * u, with: z2_calc, source: mechanics, example: {z1: 18, u: 1.702, z2_calc: 30.64}}
  d1_calc:
    - variant: by-torque
      formula: K_d * cbrt(T1)
      with: K_d
      empirical: true
      source: flexible-programs
      example: {K_d: 40, T1: 51.68, d1_calc: 149}
    - variant: v-belt
      between: [30 * cbrt(T1), 42 * cbrt(T1)]
      without: K_d
      when: type in ('v-belt', 'poly-v-belt')
      empirical: true
      source: chernavsky-recalled
      example: {T1: 51.68, d1_calc: 149}
    - variant: flat
      between: [50 * cbrt(T1), 64 * cbrt(T1)]
      without: K_d
      when: type == 'flat-belt'
      empirical: true
      source: chernavsky-recalled
      example: {T1: 34.06, d1_calc: 194}
  d1: {formula: m * z1, when: type == 'toothed-belt', source: toothed-project, example: {m: 5, z1: 22, d1: 110}}
  d2: {formula: m * z2, when: type == 'toothed-belt', source: toothed-project, example: {m: 5, z2: 31, d2: 155}}
  slip: {formula: 0.015, when: type != 'toothed-belt', fallback: true, within: 34, source: default, example: {slip: 0.015}}
  d2_calc:
    - {formula: d1 * u * (1 - slip), with: d2_calc, source: flexible-programs, example: {d1: 140, u: 2.53, slip: 0.01, d2_calc: 350.7}}
    - {variant: no-slip, formula: d1 * u, with: d2_calc, without: slip, source: mechanics, example: {d1: 140, u: 2.5, d2_calc: 350}}
  u_actual:
    - {variant: teeth, formula: z2 / z1, when: type == 'toothed-belt', source: mechanics, example: {z1: 18, z2: 31, u_actual: 1.72}}
    - formula: d2 / (d1 * (1 - slip))
      when: type != 'toothed-belt'
      source: mechanics
      example: {d1: 140, d2: 355, slip: 0.01, u_actual: 2.56}
    - variant: no-slip
      formula: d2 / d1
      with: u_actual
      without: slip
      source: flexible-programs
      example: {d1: 140, d2: 350, u_actual: 2.5}

checks:
  pulley:
    name: the smaller pulley is large enough for the section
    value: min(d1, d2)
    at_least: d1_least
    when: known(d1_least)
    advice: true
    source: gost-1284
    example:
      pass: {d1: 125, d2: 315, d1_least: 125}
      fail: {d1: 112, d2: 315, d1_least: 125}
