kind: coupling
name: coupling
note: >-
  State T or shaft, K and T_rated. The rating and the sizes are taken as stated, since no catalogue is shipped. In a
  report, a coupling is a part only if its rating is found.
section: choice of the coupling

sources:
  coupling-projects: {title: "Couplings, as course projects and a public program have them"}

quantities:
  shaft: {name: shaft, type: part, of: shaft, role: choice}
  type:
    name: kind of coupling
    type: text
    role: choice
    options:
      pin-and-bush: [МУВП, втулочно-пальцевая, втулково-пальцева, төлкелі-саусақты]
      shear-pin: [со срезным штифтом, зі зрізним штифтом, кесілетін штифтті]
      other: [другая, інша, басқа]
    default: "'shear-pin' if stated(tau_B) else 'pin-and-bush' if stated(l_bush) else 'other'"
  T: {name: torque, unit: N*m, role: data}
  K: {name: duty factor, role: data}
  T_design: {name: design torque, unit: N*m, headline: true}
  T_rated: {name: rated torque of the coupling, symbol: "[T]", unit: N*m, role: choice}
  T_least: {name: least rating in the catalogue that is enough, unit: N*m, role: reading}
  d: {name: diameter of the shaft, unit: mm, role: choice}
  d_bore_max: {name: greatest bore of the coupling, unit: mm, role: data}
  D0: {name: diameter of the pins' circle, symbol: D_0, unit: mm, role: choice}
  z: {name: number of pins, type: count, role: choice}
  d_pin: {name: diameter of a pin, unit: mm, role: choice}
  F_t: {name: tangential force, unit: N, on_demand: true}
  k_shaft: {name: factor of the load on the shafts, role: data}
  K_overhung: {name: coefficient of the coupling's force, role: data}
  F_shaft: {name: load on the shafts, unit: N, role: data, plausible: [20 * sqrt(T), 260 * sqrt(T)]}

rules:
  T: {formula: shaft.T, source: one-shaft, example: {shaft.T: 585, T: 585}}
  T_design: {formula: K * T, source: coupling-projects, example: {K: 1.3, T: 353.9, T_design: 460}}
  T_least:
    table: pin_bush_coupling
    column: T_rated
    where: {T_rated>=: T_design}
    when: type == 'pin-and-bush'
    source: coupling-projects
    example: {T_design: 104, T_least: 125}
  F_t: {formula: 2000 * T / D0, source: mechanics, example: {T: 439.6, D0: 140, F_t: 6280}}
  F_shaft:
    - {variant: by-share, formula: k_shaft * F_t, with: k_shaft, definition: true, source: textbooks-recalled, example: {k_shaft: 0.3, F_t: 6280, F_shaft: 1884}}
    - formula: K_overhung * sqrt(T)
      with: K_overhung
      definition: true
      empirical: true
      source: reducer
      example: {K_overhung: 125, T: 585, F_shaft: 3023}
    - variant: usual
      formula: 125 * sqrt(T)
      without: K_overhung or k_shaft
      empirical: true
      source: reducer
      example: {T: 585, F_shaft: 3023}
    - variant: input-shaft
      formula: 50 * sqrt(T)
      without: K_overhung or k_shaft
      empirical: true
      source: reducer
      example: {T: 65.41, F_shaft: 404}

checks:
  torque:
    name: the coupling is rated for the design torque
    value: T_design
    at_most: T_rated
    when: type != 'shear-pin'
    main: true
    source: coupling-projects
    example:
      pass: {T_design: 500, T_rated: 500}
      fail: {T_design: 615, T_rated: 500}
  bore:
    name: the coupling can be bored for the shaft
    value: d
    at_most: d_bore_max
    with: d_bore_max
    source: coupling-projects
    example:
      pass: {d: 45, d_bore_max: 45}
      fail: {d: 48, d_bore_max: 45}
