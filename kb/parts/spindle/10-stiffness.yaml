kind: spindle
name: machine-tool spindle
note: >-
  A uniform beam on two rigid supports, the rear A and the front B, with both forces in one plane. The method gives no
  limits, so state y_P, and theta_P if the slope matters; a bare angle is in degrees. The bearings' compliance, shear
  and vibration are not covered.
section: stiffness

quantities:
  l: {name: distance between the supports, unit: mm, role: choice}
  a: {name: overhang of the nose, unit: mm, role: choice}
  b: {name: distance from the front support back to the drive force, unit: mm, role: choice}
  d: {name: diameter of the front journal, unit: mm, role: choice}
  d_bore: {name: diameter of the bore, unit: mm, role: choice, sign: non-negative, default: 0}
  gears: {name: number of gears on the spindle, symbol: n_gear, type: count, role: choice, sign: non-negative}
  clamped: {name: the front support is clamped, type: flag, role: choice, default: "False"}
  E: {name: modulus of elasticity, unit: MPa, role: data}
  I: {name: second moment of area, unit: mm^4, role: data, plausible: [0.1 * d^4 / 20, 2 * d^4 / 20]}
  EI: {name: bending stiffness, unit: N*mm^2, role: data}
  P1: {name: cutting force, unit: N, role: data}
  P2: {name: "drive force, positive in the direction of P1", unit: N, role: data, sign: any}
  R_A: {name: reaction of the rear support, unit: N, sign: convention}
  R_B: {name: reaction of the front support, unit: N, sign: convention}
  M_B: {name: bending moment of the overhang at the front support, unit: N*m, sign: convention}
  theta1: {name: slope at the front support from P1, unit: deg, sign: convention}
  theta2: {name: slope at the front support from P2, unit: deg, sign: convention}
  theta: {name: slope at the front support, unit: deg, sign: convention}
  y1: {name: deflection of the nose from P1, unit: mm, sign: convention}
  y2: {name: deflection of the nose from P2, unit: mm, sign: convention}
  y: {name: deflection of the nose, unit: mm, sign: convention}
  y_P: {name: permissible deflection of the nose, symbol: "[y]", unit: mm, role: data}
  theta_P: {name: permissible slope at the front support, symbol: "[θ]", unit: deg, role: data}

rules:
  I:
    formula: pi * (d^4 - d_bore^4) / 64
    note: A stepped spindle may be given another, mean section.
    source: strength
    example: {d: 80, d_bore: 40, I: 1884956}
  EI:
    formula: E * I
    source: strength
    example: {E: 210000, I: 2000000, EI: 4.20e11}
  R_A:
    - variant: cutting-force
      formula: -P1 * a / l
      when: not clamped and not stated(P2)
      source: mechanics
      example: {P1: 4000, a: 100, l: 400, R_A: -1000}
    - variant: both-forces
      formula: (P2 * b - P1 * a) / l
      when: not clamped
      source: mechanics
      example: {P1: 4000, P2: 2000, a: 100, b: 100, l: 400, R_A: -500}
    - variant: clamped
      formula: P2 * b^2 * (3 * l - b) / (2 * l^3)
      when: clamped
      source: strength
      example: {P2: 1600, b: 200, l: 400, R_A: 500}
  R_B:
    - variant: cutting-force
      formula: P1 * (a + l) / l
      when: not clamped and not stated(P2)
      source: mechanics
      example: {P1: 4000, a: 100, l: 400, R_B: 5000}
    - variant: both-forces
      formula: P1 + P2 - R_A
      source: mechanics
      example: {P1: 4000, P2: 2000, R_A: -500, R_B: 6500}
  M_B:
    formula: P1 * a / 1000
    source: mechanics
    example: {P1: 4000, a: 100, M_B: 400}
  theta1:
    formula: P1 * a * l / (3 * EI) * 180 / pi
    when: not clamped
    source: machine-tools
    example: {P1: 4000, a: 100, l: 400, EI: 4e11, theta1: 0.00764}
  theta2:
    formula: -P2 * b * (l - b) * (2 * l - b) / (6 * EI * l) * 180 / pi
    when: not clamped
    source: strength
    example: {P2: 2000, b: 200, l: 400, EI: 4e11, theta2: -0.002865}
  theta:
    - variant: cutting-force
      formula: theta1
      when: not clamped and not stated(P2)
      source: machine-tools
      example: {theta1: 0.00764, theta: 0.00764}
    - variant: both-forces
      formula: theta1 + theta2
      source: machine-tools
      example: {theta1: 0.00764, theta2: -0.00286, theta: 0.00478}
    - variant: clamped
      formula: 0
      when: clamped
      source: machine-tools
      example: {theta: 0}
  y1:
    - variant: hinged
      formula: P1 * a^2 * (a + l) / (3 * EI)
      when: not clamped
      source: machine-tools
      example: {P1: 4000, a: 100, l: 400, EI: 4e11, y1: 0.01667}
    - variant: clamped
      formula: P1 * a^3 / (3 * EI)
      when: clamped
      source: machine-tools
      example: {P1: 4000, a: 100, EI: 4e11, y1: 0.003333}
  y2:
    formula: a * theta2 * pi / 180
    source: strength
    example: {a: 100, theta2: -0.002865, y2: -0.00500}
  y:
    - variant: cutting-force
      formula: y1
      when: clamped or not stated(P2)
      source: machine-tools
      example: {y1: 0.01667, y: 0.01667}
    - variant: both-forces
      formula: y1 + y2
      source: machine-tools
      example: {y1: 0.01667, y2: -0.005, y: 0.01167}

checks:
  stiffness:
    name: stiffness at the nose
    value: abs(y)
    at_most: y_P
    main: true
    source: machine-tools
    example: {pass: {y: 0.02, y_P: 0.02}, fail: {y: -0.03, y_P: 0.02}}
  slope:
    name: slope at the front support
    value: abs(theta)
    at_most: theta_P
    with: theta_P
    main: true
    source: machine-tools
    example: {pass: {theta: 0.005, theta_P: 0.057}, fail: {theta: 0.06, theta_P: 0.057}}
  drive_force:
    name: the drive force acts between the supports
    value: b
    at_most: l
    with: b
    source: machine-tools
    example: {pass: {b: 100, l: 400}, fail: {b: 450, l: 400}}
  bore:
    name: the bore leaves a wall
    value: d_bore
    holds: d_bore < d
    with: d_bore
    source: strength
    example: {pass: {d_bore: 40, d: 80}, fail: {d_bore: 80, d: 80}}
  span:
    name: the supports are 4 to 5 journal diameters apart
    value: l
    at_least: 4 * d
    at_most: 5 * d
    with: d
    advice: true
    source: machine-tools
    example: {pass: {l: 400, d: 80}, fail: {l: 600, d: 80}}
  overhang:
    name: the overhang is at most half the span
    value: a
    at_most: 0.5 * l
    advice: true
    source: machine-tools
    example: {pass: {a: 200, l: 400}, fail: {a: 210, l: 400}}
  gears:
    name: at most two gears sit on the spindle
    value: gears
    at_most: 2
    with: gears
    advice: true
    source: machine-tools
    example: {pass: {gears: 2}, fail: {gears: 3}}
