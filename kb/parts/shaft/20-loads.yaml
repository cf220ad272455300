kind: shaft
section: loads on the shaft

sources:
  coupling-250: {title: "Machine-design textbooks, for the output coupling of a multi-stage reducer", unconfirmed: true}

quantities:
  load: {name: loads, type: parts, of: shaft_load}
  F_t: {name: tangential force of the gear, unit: N, role: data, sign: any}
  F_r: {name: radial force of the gear, unit: N, role: data, sign: any}
  F_a: {name: axial force of the gear, unit: N, role: data, sign: non-negative}
  towards: {name: support that the axial force points to, type: text, role: choice, options: [A, B]}
  d_pitch: {name: pitch diameter of the gear, unit: mm, role: data}
  M_a: {name: couple of the axial force, unit: N*m, role: data, sign: convention}
  overhung_element:
    name: what sits on the shaft end
    type: text
    role: choice
    options: [coupling, pulley, sprocket]
    note: State a pulley or a sprocket, so that its pull is not held to a coupling's.
  coupled: {name: the shaft carries a coupling, type: flag, on_demand: true}
  maybe_a_pull: {name: the force on the shaft end may be a belt's or a chain's, type: flag, on_demand: true}
  K_overhung: {name: coefficient of the coupling's force, role: data}
  F_overhung:
    name: force on the shaft end
    unit: N
    role: data
    sign: non-negative
    plausible: [(K_overhung if stated(K_overhung) else 50) * sqrt(T), written(F_overhung) if maybe_a_pull else K_overhung * sqrt(T)]
  l_A: {name: distance from support A to the gear, unit: mm, role: choice}
  l_B: {name: distance from the gear to support B, unit: mm, role: choice}
  l_overhung: {name: distance from support B to the coupling, unit: mm, role: choice, sign: non-negative}
  span: {name: distance between the supports, symbol: l, unit: mm, role: choice, slack: geometry}
  overhung_plane:
    name: plane of the coupling's force
    type: text
    role: choice
    options: [radial, tangential, worst-case, none]
  overhung_opposite: {name: the coupling's force opposes the gear's, type: flag, role: choice}
  worst_case: {name: some force is taken in its worst direction, type: flag}
  F_axial: {name: resultant axial force towards B, unit: N, role: data, sign: convention}
  thrust_support: {name: support that takes the axial force, type: text, role: choice, options: [A, B]}

rules:
  M_a:
    - formula: (1 if towards == 'B' else -1) * F_a * d_pitch / 2000
      when: says(F_a != 0)
      source: mechanics
      example: {towards: B, F_a: 600, d_pitch: 250, M_a: 75}
    - variant: none
      formula: 0
      with: l_A
      when: not says(F_a != 0)
      fallback: true
      source: default
      example: {M_a: 0}
  overhung_element:
    formula: "'coupling'"
    with: F_overhung or l_overhung
    fallback: true
    source: default
    example: {overhung_element: coupling}
  coupled:
    - {formula: overhung_element == 'coupling', source: default, example: {overhung_element: pulley, coupled: false}}
    - {variant: loads, formula: "'coupling' in load.type", source: default, example: {load.type: [wheel, coupling], coupled: true}}
  maybe_a_pull:
    formula: >-
      not stated(overhung_element) and not stated(K_overhung)
      and 190 * sqrt(T) < written(F_overhung) < 500 * sqrt(T)
    empirical: true
    note: Too great for a slip in the usual coupling's force, and usual for a belt or a chain.
    source: default
    example: {T: 60, written(F_overhung): 1800, maybe_a_pull: true}
  K_overhung:
    - variant: if-a-coupling
      formula: 125
      with: F_overhung
      when: maybe_a_pull
      tentative: true
      source: reducer
      example: {K_overhung: 125}
    - {variant: output-shaft, formula: 125, when: coupled and not stated(K_overhung), source: reducer, example: {K_overhung: 125}}
    - {variant: input-shaft, formula: 50, when: coupled and not stated(K_overhung), source: reducer, example: {K_overhung: 50}}
    - {variant: heavy, formula: 200, when: coupled and not stated(K_overhung), source: reducer, example: {K_overhung: 200}}
    - {variant: multi-stage, formula: 250, when: coupled and not stated(K_overhung), source: coupling-250, example: {K_overhung: 250}}
  F_overhung:
    formula: K_overhung * sqrt(T)
    without: load
    empirical: true
    source: reducer
    example: {K_overhung: 125, T: 585, F_overhung: 3023}
  span:
    formula: l_A + l_B
    source: mechanics
    example: {l_A: 51, l_B: 60, span: 111}
  overhung_plane:
    formula: "'none'"
    with: l_A
    without: F_overhung or l_overhung or M_B or overhung_element
    fallback: true
    source: default
    example: {overhung_plane: none}
  overhung_opposite:
    formula: "False"
    when: says(overhung_plane in ('radial', 'tangential'))
    fallback: true
    source: default
    example: {overhung_opposite: false}
  worst_case:
    - variant: loads
      formula: any(load.any_direction)
      source: mechanics
      example: {load.any_direction: [false, true], worst_case: true}
    - variant: one-gear
      formula: "True"
      when: says(overhung_plane == 'worst-case')
      source: mechanics
      example: {worst_case: true}
    - variant: stated-apart
      formula: "True"
      with: R_A_worst or R_B_worst or R_A_directed or R_B_directed
      fallback: true
      source: default
      example: {worst_case: true}
  F_axial:
    - variant: loads
      formula: sum(load.F_z)
      source: mechanics
      example: {load.F_z: [900, -304], F_axial: 596}
    - variant: one-gear
      formula: F_a if towards == 'B' else -F_a
      when: says(F_a != 0)
      source: mechanics
      example: {F_a: 596, towards: A, F_axial: -596}
    - variant: none
      formula: 0
      with: l_A
      when: not says(F_a != 0)
      fallback: true
      source: default
      example: {F_axial: 0}
  thrust_support:
    formula: "'B' if F_axial > 0 else 'A'"
    when: F_axial != 0
    fallback: true
    source: mechanics
    example: {F_axial: -596, thrust_support: A}

checks:
  one_layout:
    name: the loads are given as a list or in the short form, not both
    holds: not (stated(F_t) or stated(F_r) or stated(F_a) or stated(F_overhung))
    with: load.position and (F_t or F_r or F_a or F_overhung)
    source: design-file
    example:
      pass: {T: 1}
      fail: {F_t: 2000}
  torque_balance:
    name: the torque that enters the shaft leaves it
    value: sum(load.T_in)
    holds: abs(sum(load.T_in)) <= T * mismatch_max / 100
    when: known(load.T_in) and max(load.T_in) > 0 and min(load.T_in) < 0
    source: mechanics
    example:
      pass: {load.T_in: [200, -100, -100], T: 200, mismatch_max: 4}
      fail: {load.T_in: [200, -200, -200], T: 200, mismatch_max: 4}
