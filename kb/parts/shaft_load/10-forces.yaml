# z runs along the shaft from support A to support B. Angles run from x (0°) to y (90°).
kind: shaft_load
name: load on a shaft
note: >-
  A gear has F_t, F_r, F_a and d, or takes them from its stage; a worm is a pinion. A pulley or a sprocket has F, or
  takes it from its belt or chain. State angle, angle_t and towards, since directions are never assumed. Only a
  coupling with no angle, or a pull with any_direction, is worked out alone and added by magnitude. On a shaft with no
  gear, state flow.
inside: shaft
section: loads on the shaft
each: {$: [x, y], <part>: [cos, sin], <30>: [866, 500], <gear>: ["-653.6", 1932], <couple>: ["64.95", "37.5"]}

quantities:
  type: {name: what loads the shaft, type: text, role: choice, options: [pinion, wheel, internal-wheel, pulley, sprocket, coupling, force, couple]}
  stage: {name: gear stage, type: part, of: gear_stage, or_of: [bevel_stage, worm_stage], role: choice}
  position:
    name: distance from support A
    symbol: l_x
    unit: mm
    role: choice
    sign: any
    note: Towards B. It is negative before A, and more than the span beyond B.
  F_t: {name: tangential force, unit: N, role: data, sign: non-negative}
  F_r: {name: radial force, unit: N, role: data, sign: non-negative}
  F_a: {name: axial force, unit: N, role: data, sign: non-negative}
  d: {name: pitch diameter, unit: mm, role: data, slack: geometry}
  K: {name: coefficient of the coupling's force, role: data}
  F:
    name: force across the shaft
    unit: N
    role: data
    sign: non-negative
    plausible: [(K if stated(K) else 50) * sqrt(parent.T), K * sqrt(parent.T)]
  angle:
    name: direction of the radial force or the pull
    symbol: θ_r
    unit: deg
    role: choice
    sign: any
    note: Where the force points, from x (0°) to y (90°).
  angle_t: {name: direction of the tangential force, symbol: θ_t, unit: deg, role: choice, sign: any}
  towards: {name: support that the axial force points to, type: text, role: choice, options: [A, B]}
  any_direction: {name: the force is taken in its worst direction, type: flag, role: choice, default: type == 'coupling' and not stated(angle)}
  F_$: {name: force along $, unit: N, sign: convention}
  F_z: {name: force along the shaft towards B, unit: N, sign: convention}
  F_worst: {name: force of unknown direction, unit: N, sign: non-negative}
  M_a: {name: couple of the axial force, unit: N*m, role: data, sign: convention}
  C_$: {name: couple in the $ plane, unit: N*m, sign: convention}

rules:
  F_t: {formula: stage.F_t, source: mechanics, example: {stage.F_t: 2000, F_t: 2000}}
  F_r: {formula: stage.F_r, source: mechanics, example: {stage.F_r: 739, F_r: 739}}
  F_a:
    - {formula: stage.F_a, source: mechanics, example: {stage.F_a: 353, F_a: 353}}
    - variant: none
      formula: 0
      without: stage or towards or M_a
      fallback: true
      source: default
      example: {F_a: 0}
  d:
    - {variant: pinion, formula: stage.d1, when: type == 'pinion', source: mechanics, example: {stage.d1: 70, d: 70}}
    - variant: wheel
      formula: stage.d2
      when: type in ('wheel', 'internal-wheel')
      source: mechanics
      example: {stage.d2: 250, d: 250}
  K:
    formula: parent.K_overhung
    when: type == 'coupling' and not stated(K)
    source: reducer
    example: {parent.K_overhung: 125, K: 125}
  F:
    formula: K * sqrt(parent.T)
    empirical: true
    source: reducer
    example: {K: 125, parent.T: 585, F: 3023}
  F_$:
    - variant: gear
      formula: F_r * <part>(angle) + F_t * <part>(angle_t)
      when: type in ('pinion', 'wheel', 'internal-wheel') and not any_direction
      source: mechanics
      example: {F_r: 400, angle: 30, F_t: 2000, angle_t: 120, F_$: <gear>}
    - variant: pull
      formula: F * <part>(angle)
      when: type in ('pulley', 'sprocket', 'coupling', 'force') and not any_direction
      source: mechanics
      example: {F: 1000, angle: 30, F_$: <30>}
    - {variant: worst-case, formula: 0, when: any_direction, source: mechanics, example: {F_$: 0}}
    - {variant: couple, formula: 0, when: type == 'couple' and not any_direction, source: mechanics, example: {F_$: 0}}
  F_z:
    - formula: F_a if towards == 'B' else -F_a
      when: F_a != 0
      source: mechanics
      example: {F_a: 596, towards: A, F_z: -596}
    - {variant: none, formula: 0, when: F_a == 0, source: mechanics, example: {F_z: 0}}
  F_worst:
    - {formula: F, when: any_direction, source: mechanics, example: {F: 3023, F_worst: 3023}}
    - {variant: none, formula: 0, when: not any_direction, source: mechanics, example: {F_worst: 0}}
  M_a:
    - formula: F_a * d / 2000
      when: F_a != 0 and type in ('pinion', 'wheel', 'internal-wheel', 'couple')
      source: mechanics
      example: {F_a: 600, d: 250, M_a: 75}
    - variant: none
      formula: 0
      when: F_a == 0 or type in ('pulley', 'sprocket', 'coupling', 'force')
      source: mechanics
      example: {M_a: 0}
  C_$:
    - formula: (1 if towards == 'B' else -1) * (-1 if type == 'internal-wheel' else 1) * abs(M_a) * <part>(angle)
      when: M_a != 0
      note: The radial force points from the mesh to the axis, and on internal teeth away from it.
      source: mechanics
      example: {towards: B, type: wheel, M_a: 75, angle: 30, C_$: <couple>}
    - {variant: none, formula: 0, when: M_a == 0, source: mechanics, example: {C_$: 0}}

checks:
  directions:
    name: the tangential force is square to the radial one
    holds: abs(cos(angle - angle_t)) < 0.01
    with: angle and angle_t
    source: mechanics
    example:
      pass: {angle: 90, angle_t: 180}
      fail: {angle: 90, angle_t: 270}
