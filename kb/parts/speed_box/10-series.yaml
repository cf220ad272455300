sources:
  machine-tools: {title: "Speed gearbox design, as in a lecture course on machine tools"}
  gost-8032: {title: ГОСТ 8032}
kind: speed_box
name: machine-tool speed gearbox
note: >-
  State Z, phi and n_min, and the list group from the input shaft to the spindle. Limits are tested with phi_exact,
  the power of 10^(1/40) that phi stands for. One pair's strength may be stated among the box's own figures, as in
  box_pair.
extends: box_pair
section: series of speeds

quantities:
  Z: {name: number of speeds, type: count, role: data, at_most: 200}
  phi: {name: ratio of the series, role: data}
  E: {name: steps of the R40 series in one step of speed, type: count}
  phi_exact: {name: exact ratio of the series, slack: geometry}
  n_min: {name: lowest speed, unit: rpm, role: data}
  n: {name: standard speed, unit: rpm, length: Z}
  n_max: {name: highest speed, unit: rpm, role: data, plausible: ["n[Z] / sqrt(phi)", "n[Z] * sqrt(phi)"]}
  R_n: {name: range of the speeds}

rules:
  E:
    formula: round(40 * log10(phi))
    source: machine-tools
    example: {phi: 1.26, E: 4}
  phi_exact:
    formula: 10^(E / 40)
    source: machine-tools
    example: {E: 4, phi_exact: 1.2589}
  n_min:
    formula: written(n[1])
    with: n[1]
    fallback: true
    source: machine-tools
    example: {"written(n[1])": 63, n_min: 63}
  n:
    - variant: preferred
      table: standard_speed
      column: n
      where: {step: round(40 * log10(n_min)) + E * (i - 1)}
      empirical: true
      source: gost-8032
      example: {n_min: 63, E: 4, i: 11, n: 630}
    - variant: unrounded
      formula: n_min * phi^(i - 1)
      with: n[i]
      slack: geometry
      source: machine-tools
      example: {n_min: 63, phi: 1.26, i: 11, n: 635}
    - variant: unrounded-exact-ratio
      formula: n_min * phi_exact^(i - 1)
      with: n[i]
      slack: geometry
      source: machine-tools
      example: {n_min: 63, phi_exact: 1.258925, i: 3, n: 99.8}
  n_max:
    formula: n[Z]
    source: machine-tools
    example: {"n[Z]": 800, n_max: 800}
  R_n:
    - formula: n_max / n_min
      source: machine-tools
      example: {n_max: 800, n_min: 63, R_n: 12.7}
    - variant: power
      formula: phi^(Z - 1)
      with: R_n
      source: machine-tools
      example: {phi: 1.26, Z: 12, R_n: 12.7}

checks:
  series:
    name: the ratio of the series is a standard one
    value: phi
    holds: round(100 * phi) / 100 in (1.06, 1.12, 1.26, 1.41, 1.58, 1.78, 2)
    source: machine-tools
    example: {pass: {phi: 1.41}, fail: {phi: 1.3}}
