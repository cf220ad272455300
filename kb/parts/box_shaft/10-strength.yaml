kind: box_shaft
name: shaft of a speed gearbox
note: >-
  One section. State M, T, sigma_P and d, which for splines is the inner diameter.
section: shaft strength

quantities:
  M: {name: bending moment, unit: N*m, role: data, sign: non-negative}
  T: {name: torque, unit: N*m, role: data, sign: non-negative}
  reversing: {name: the torque reverses, type: flag, role: data, default: "False"}
  d: {name: "diameter, the inner one of a splined shaft", unit: mm, role: choice}
  M_eq: {name: equivalent moment, unit: N*m}
  W: {name: section modulus, unit: mm^3, role: data}
  sigma: {name: equivalent stress, unit: MPa}
  sigma_P: {name: permissible stress, symbol: "[σ]", unit: MPa, role: data}
  d_hub: {name: outer diameter of the hub, unit: mm, role: choice}
  l_hub: {name: length of the hub, unit: mm, role: choice}

rules:
  M_eq:
    formula: sqrt(M^2 + (1 if reversing else 0.75) * T^2)
    source: machine-tools
    example: {M: 100, T: 200, reversing: false, M_eq: 200}
  W:
    - formula: pi * d^3 / 32
      source: strength
      example: {d: 30, W: 2651}
    - variant: rounded
      formula: 0.1 * d^3
      source: strength
      example: {d: 30, W: 2700}
  sigma:
    formula: 1000 * M_eq / W
    source: machine-tools
    example: {M_eq: 200, W: 2700, sigma: 74.07}
  d_hub:
    formula: 1.55 * d
    rounded: 5
    series: size
    source: machine-tools
    example: {d: 40, d_hub: 62}

checks:
  strength:
    name: strength of the shaft
    value: sigma
    at_most: sigma_P
    main: true
    source: machine-tools
    example: {pass: {sigma: 74, sigma_P: 80}, fail: {sigma: 90, sigma_P: 80}}
  permissible:
    name: the permissible stress is of the usual size
    value: sigma_P
    at_least: 55
    at_most: 150
    with: sigma_P
    advice: true
    source: machine-tools
    example: {pass: {sigma_P: 80}, fail: {sigma_P: 200}}
  hub_length:
    name: the hub is 1.0 to 1.2 diameters long
    value: l_hub
    at_least: d
    at_most: 1.2 * d
    with: l_hub
    advice: true
    source: machine-tools
    example: {pass: {l_hub: 36, d: 30}, fail: {l_hub: 25, d: 30}}
