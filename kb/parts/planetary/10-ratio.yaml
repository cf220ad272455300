sources:
  planetary: {title: Planetary trains of the theory-of-machines course}
  willis: {title: "Willis's formula"}
  planetary-limits: {title: "Least tooth numbers of the theory-of-machines course", unconfirmed: true}
kind: planetary
name: planetary train
note: >-
  State scheme, planets and the teeth. A scheme of two words names the mesh at the sun and then that at the fixed
  wheel, and has a double planet. Ratios and speeds are signed, with the input positive. All wheels are unshifted spur
  gears, so audit the meshes of a shifted train as gear_pair. Efficiency, load sharing, strength and differentials are
  not covered.
section: ratio

quantities:
  scheme:
    name: scheme of the train
    type: text
    role: choice
    options: [simple, external-internal, external-external, internal-internal]
  carrier_drives: {name: the carrier is the input and the sun the output, type: flag, role: choice, default: "False"}
  planets: {name: number of planets, symbol: n_w, type: count, role: choice}
  z_sun: {name: number of teeth of the sun, type: count, role: choice}
  z_planet1: {name: number of teeth of the planet at the sun, type: count, role: choice}
  z_planet2: {name: number of teeth of the planet at the fixed wheel, type: count, role: choice}
  z_fixed: {name: number of teeth of the fixed wheel, type: count, role: choice}
  m: {name: module, unit: mm, role: choice}
  m2: {name: module of the second mesh, unit: mm, role: choice}
  m_ratio: {name: second module over the first, on_demand: true}
  mesh_sign1: {name: sign of the mesh at the sun, symbol: s_mesh1, sign: any, on_demand: true}
  mesh_sign2: {name: sign of the mesh at the fixed wheel, symbol: s_mesh2, sign: any, on_demand: true}
  u_other: {name: ratio of the rest of the drive, role: data, sign: convention, default: 1}
  u_total_req: {name: required ratio of the whole drive, role: data, sign: convention}
  u_req: {name: required ratio of the train, role: data, sign: convention}
  i0: {name: ratio from the sun to the fixed wheel with the carrier held, sign: convention, slack: geometry}
  u: {name: ratio of the train, sign: convention, slack: geometry}
  u_total: {name: ratio of the whole drive, sign: convention}
  du: {name: deviation of the ratio, symbol: Δu, unit: "%", sign: convention}
  du_max: {name: permissible deviation of the ratio, symbol: "[Δu]", unit: "%", role: data, sign: non-negative, default: 5}

rules:
  scheme:
    formula: "'simple'"
    with: z_planet1
    without: z_planet2
    fallback: true
    source: default
    example: {scheme: simple}
  z_planet1:
    formula: (z_fixed - z_sun) / 2
    with: z_fixed
    when: scheme == 'simple'
    fallback: true
    source: planetary
    example: {z_fixed: 108, z_sun: 18, z_planet1: 45}
  z_planet2:
    formula: z_planet1
    when: scheme == 'simple'
    source: planetary
    example: {z_planet1: 45, z_planet2: 45}
  z_fixed:
    formula: z_sum1 / m_ratio - mesh_sign2 * z_planet2
    fallback: true
    note: The wheel that makes the train coaxial.
    source: planetary
    example: {z_sum1: 63, m_ratio: 1, mesh_sign2: -1, z_planet2: 45, z_fixed: 108}
  m_ratio:
    - {formula: m2 / m, with: m2, source: planetary, example: {m: 2, m2: 3, m_ratio: 1.5}}
    - {variant: one-module, formula: 1, without: m2, source: default, example: {m_ratio: 1}}
  mesh_sign1:
    formula: -1 if scheme == 'internal-internal' else 1
    source: planetary
    example: {scheme: simple, mesh_sign1: 1}
  mesh_sign2:
    formula: 1 if scheme == 'external-external' else -1
    source: planetary
    example: {scheme: simple, mesh_sign2: -1}
  u_total_req:
    - formula: omega_in / omega_out_req
      source: mechanics
      example: {omega_in: 115, omega_out_req: 8, u_total_req: 14.375}
    - variant: from-train
      formula: u_req * u_other
      fallback: true
      source: mechanics
      example: {u_req: 6.749, u_other: 2.13, u_total_req: 14.375}
  u_req:
    formula: u_total_req / u_other
    source: mechanics
    example: {u_total_req: 14.375, u_other: 2.13, u_req: 6.749}
  i0:
    formula: mesh_sign1 * mesh_sign2 * z_planet1 * z_fixed / (z_sun * z_planet2)
    source: willis
    example: {mesh_sign1: 1, mesh_sign2: 1, z_planet1: 50, z_fixed: 50, z_sun: 18, z_planet2: 18, i0: 7.716}
  u:
    - formula: 1 - i0
      when: not carrier_drives
      source: willis
      example: {i0: 7.716, u: -6.716}
    - variant: from-carrier
      formula: 1 / (1 - i0)
      when: carrier_drives
      source: willis
      example: {i0: 0.96, u: 25}
  u_total:
    formula: u * u_other
    source: mechanics
    example: {u: -6.716, u_other: 2.1333, u_total: -14.327}
  du:
    - formula: 100 * abs(abs(u_total / u_total_req) - 1)
      source: planetary
      example: {u_total: -14.327, u_total_req: 14.375, du: 0.33}
    - variant: of-the-train
      formula: 100 * abs(abs(u / u_req) - 1)
      with: du
      source: planetary
      example: {u: -6.716, u_req: 6.749, du: 0.49}

checks:
  ratio:
    name: the teeth give the required ratio
    value: du
    at_most: du_max
    with: u_req or u_total_req or omega_out_req or n_out_req
    main: true
    source: planetary
    example:
      pass: {du: 0.33, du_max: 5}
      fail: {du: 5.1, du_max: 5}
  motion:
    name: the sun can turn, which it cannot if both meshes have the same ratio
    holds: i0 != 1
    source: willis
    example:
      pass: {i0: 7.716}
      fail: {i0: 1}
