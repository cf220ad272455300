kind: press_fit
name: interference fit
note: >-
  Member 1 is the shaft, and 2 the hub. The classes hole_field and shaft_field give the interferences by ISO 286, for
  sizes up to 500 mm.
section: interference that is needed
each: {$: [1, 2], <member>: [shaft, hub]}

sources:
  fit-project: {title: "Interference fits, as a published project has them"}
  iso-286: {title: ISO 286-1}

quantities:
  shaft: {name: shaft, type: part, of: shaft, role: choice}
  T: {name: torque, unit: N*m, role: data}
  F_a: {name: axial force, unit: N, role: data, sign: non-negative, default: 0, on_demand: true}
  K: {name: margin against slipping, role: data}
  f: {name: friction coefficient of the joint, role: data, at_most: 1}
  d: {name: diameter of the joint, unit: mm, role: choice}
  l: {name: length of the joint, unit: mm, role: choice}
  d_bore: {name: bore of a hollow shaft, symbol: d_1, unit: mm, role: data, sign: non-negative, default: 0}
  d_hub: {name: outer diameter of the hub, symbol: d_2, unit: mm, role: choice}
  p: {name: pressure that is needed, unit: MPa}
  E$: {name: elastic modulus of the <member>, unit: MPa, role: data, default: 210000}
  mu$: {name: Poisson's ratio of the <member>, symbol: μ_$, role: data, default: 0.3, at_most: 0.5}
  C$: {name: stiffness coefficient of the <member>}
  delta: {name: deformation that is needed, symbol: δ, unit: um}
  Ra$: {name: roughness of the <member>, unit: um, role: data}
  u: {name: allowance for crushed roughness, unit: um, role: data, sign: non-negative}
  delta_t: {name: allowance for heat, symbol: δ_t, unit: um, role: data, sign: non-negative, default: 0, on_demand: true}
  N_min_P: {name: least interference that is needed, symbol: "[N]_min", unit: um, headline: true}
  sigma_T$: {name: yield strength of the <member>, unit: MPa, role: data}
  p_P$: {name: pressure at which the <member> yields, symbol: "[p]_$", unit: MPa}
  p_P: {name: greatest permissible pressure, symbol: "[p]", unit: MPa}
  delta_max: {name: greatest permissible deformation, symbol: "[δ]_max", unit: um}
  N_max_P: {name: greatest permissible interference, symbol: "[N]_max", unit: um, headline: true}

rules:
  T: {formula: shaft.T, source: one-shaft, example: {shaft.T: 585, T: 585}}
  p:
    formula: K * hypot(2000 * T / d, F_a) / (pi * d * l * f)
    source: fit-project
    example: {K: 4, T: 339.7, d: 55, F_a: 0, l: 57, f: 0.08, p: 62.7}
  C1: {formula: (d^2 + d_bore^2) / (d^2 - d_bore^2) - mu1, source: fit-project, example: {d: 55, d_bore: 0, mu1: 0.3, C1: 0.7}}
  C2: {formula: (d_hub^2 + d^2) / (d_hub^2 - d^2) + mu2, source: fit-project, example: {d_hub: 80, d: 55, mu2: 0.3, C2: 3.1}}
  delta:
    formula: 1000 * p * d * (C1 / E1 + C2 / E2)
    source: fit-project
    example: {p: 62.7, d: 55, C1: 0.7, C2: 3.1, E1: 210000, E2: 210000, delta: 62.4}
  u:
    - {formula: 5.5 * (Ra1 + Ra2), source: fit-project, example: {Ra1: 1.6, Ra2: 1.6, u: 17.6}}
    - {variant: other-books, between: [4.8 * (Ra1 + Ra2), 6 * (Ra1 + Ra2)], source: textbooks-recalled, example: {Ra1: 1.6, Ra2: 1.6, u: 16}}
  N_min_P: {formula: delta + u + delta_t, source: fit-project, example: {delta: 62.4, u: 17.6, delta_t: 0, N_min_P: 80}}
  p_P1:
    - {formula: 0.5 * sigma_T1 * (1 - (d_bore / d)^2), source: fit-project, example: {sigma_T1: 650, d_bore: 0, d: 55, p_P1: 325}}
    - {variant: solid, formula: sigma_T1, with: p_P1, when: d_bore == 0, source: textbooks-recalled, example: {sigma_T1: 650, p_P1: 650}}
  p_P2: {formula: 0.5 * sigma_T2 * (1 - (d / d_hub)^2), source: fit-project, example: {sigma_T2: 650, d: 55, d_hub: 80, p_P2: 171.4}}
  p_P:
    - {formula: "min(p_P1, p_P2)", source: fit-project, example: {p_P1: 325, p_P2: 171.4, p_P: 171.4}}
    - {variant: hub-alone, formula: p_P2, without: sigma_T1 or p_P1, when: d_bore == 0, source: textbooks-recalled, example: {p_P2: 171.4, p_P: 171.4}}
  delta_max: {formula: p_P * delta / p, source: fit-project, example: {p_P: 171.4, delta: 62.4, p: 62.7, delta_max: 170.6}}
  N_max_P: {formula: delta_max + u, source: fit-project, example: {delta_max: 170.6, u: 17.6, N_max_P: 188.2}}

checks:
  walls:
    name: the hub and the shaft have walls
    holds: d_bore < d < d_hub
    with: d and d_hub
    source: mechanics
    example:
      pass: {d_bore: 0, d: 55, d_hub: 80}
      fail: {d_bore: 0, d: 55, d_hub: 50}
