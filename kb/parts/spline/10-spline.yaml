kind: spline
name: splined joint
note: >-
  The splines are involute if m is stated, and otherwise straight-sided. The sizes are taken as stated. Wear is not
  covered.
section: splines

quantities:
  shaft: {name: shaft, type: part, of: shaft, role: choice}
  T: {name: torque, unit: N*m, role: data}
  z: {name: number of splines, type: count, role: choice}
  d: {name: inner diameter of the splines, unit: mm, role: choice}
  D: {name: outer diameter of the splines, unit: mm, role: choice}
  m: {name: module, unit: mm, role: choice}
  f: {name: chamfer of a spline, unit: mm, role: data, sign: non-negative}
  l: {name: working length, unit: mm, role: choice}
  d_mean: {name: mean diameter of the splines, unit: mm, role: data, slack: geometry}
  h: {name: working height, unit: mm, role: data, slack: geometry}
  psi: {name: share of the splines that carry the load, symbol: ψ, role: data, at_most: 1, coefficient: true}
  K_load: {name: factor for uneven load on the splines, role: data, coefficient: true}
  sigma_crush: {name: crushing stress, unit: MPa}
  sigma_crush_P: {name: permissible crushing stress, symbol: "[σ]_crush", unit: MPa, role: data}

rules:
  T: {formula: shaft.T, source: one-shaft, example: {shaft.T: 585, T: 585}}
  f: {formula: 0.4, without: m, fallback: true, within: 30, source: default, example: {f: 0.4}}
  d_mean:
    - {formula: (D + d) / 2, without: m, source: mechanics, example: {D: 40, d: 36, d_mean: 38}}
    - {variant: involute, formula: m * z, with: m, source: mechanics, example: {m: 2, z: 18, d_mean: 36}}
    - {variant: involute-from-outside, formula: D - 1.1 * m, with: m and d_mean, source: textbooks-recalled, example: {D: 40, m: 2, d_mean: 37.8}}
  h:
    - {formula: (D - d) / 2 - 2 * f, without: m, source: textbooks-recalled, example: {D: 40, d: 36, f: 0.4, h: 1.2}}
    - {variant: involute, formula: 0.8 * m, with: m, source: textbooks-recalled, example: {m: 2, h: 1.6}}
    - {variant: involute-other-books, between: [0.8 * m, m], with: m, source: textbooks-recalled, example: {m: 2, h: 1.8}}
  psi: {formula: 0.75, fallback: true, within: 7, source: default, example: {psi: 0.75}}
  sigma_crush:
    - formula: 2000 * T / (psi * z * d_mean * h * l)
      source: textbooks-recalled
      example: {T: 342, psi: 0.75, z: 8, d_mean: 38, h: 1.2, l: 50, sigma_crush: 50}
    - variant: by-load-factor
      formula: 2000 * T * K_load / (z * d_mean * h * l)
      with: K_load
      source: textbooks-recalled
      example: {T: 342, K_load: 1.2, z: 8, d_mean: 38, h: 1.2, l: 50, sigma_crush: 45}
    - variant: mean-stress
      formula: 2000 * T / (z * d_mean * h * l)
      rare: sigma_crush
      source: textbooks-recalled
      example: {T: 342, z: 8, d_mean: 38, h: 1.2, l: 50, sigma_crush: 37.5}

checks:
  crush:
    name: crushing strength of the splines
    value: sigma_crush
    at_most: sigma_crush_P
    holds: 0 < sigma_crush <= sigma_crush_P
    main: true
    source: textbooks-recalled
    example:
      pass: {sigma_crush: 50, sigma_crush_P: 60}
      fail: {sigma_crush: 75, sigma_crush_P: 60}
