kind: conveyor_section
name: section of a conveyor
note: >-
  A run has L, loaded, and beta, which is negative downhill. A bare length is in millimetres. A drum has d and D, and
  is wrapped by 180°.
inside: conveyor
section: resistance to motion

quantities:
  shape:
    name: shape
    type: text
    role: data
    options: {run: [straight, участок, ділянка], drum: [барабан]}
  L: {name: length, unit: mm, role: data}
  beta: {name: slope along the travel, unit: deg, role: data, sign: any, at_most: 90}
  loaded: {name: it carries the load, type: flag, role: data}
  d: {name: diameter of the drum's journal, unit: mm, role: choice}
  D: {name: diameter of the drum, unit: mm, role: choice}
  h: {name: rise, unit: mm, sign: any, slack: geometry}
  w: {name: moving weight per metre, unit: N/m}
  c_drum: {name: share of the tension that the drum adds}
  dT: {name: tension added, symbol: ΔT, unit: N, sign: any}

rules:
  shape:
    formula: "'run' if stated(L) else 'drum'"
    when: stated(L) != stated(D)
    fallback: true
    source: conveyor
    example: {L: 20000, shape: run}
  L:
    formula: 0
    when: shape == 'drum'
    fallback: true
    source: conveyor
    example: {L: 0}
  beta:
    formula: 0
    fallback: true
    when: shape == 'run'
    source: default
    example: {beta: 0}
  h:
    - variant: run
      formula: L * sin(beta)
      when: shape == 'run'
      source: mechanics
      example: {L: 30000, beta: -10, h: -5209}
    - variant: drum
      formula: 0
      when: shape == 'drum'
      source: conveyor
      example: {h: 0}
  w:
    - variant: loaded
      formula: parent.q + parent.q0
      when: shape == 'run' and loaded
      source: conveyor
      example: {parent.q: 400, parent.q0: 120, w: 520}
    - variant: empty
      formula: parent.q0
      when: shape == 'run' and not loaded
      source: conveyor
      example: {parent.q0: 120, w: 120}
  c_drum:
    formula: 2 * parent.mu * d / D
    when: shape == 'drum'
    note: For a wrap of 180°.
    source: conveyor
    example: {parent.mu: 0.02, d: 60, D: 500, c_drum: 0.0048}
  dT:
    - variant: run
      formula: (parent.c * w * L * cos(beta) + w * L * sin(beta)) / 1000
      when: shape == 'run'
      source: conveyor
      example: {parent.c: 0.04, w: 120, L: 30000, beta: -10, dT: -483.3}
    - variant: drum
      formula: c_drum * parent.T[i]
      when: shape == 'drum'
      source: conveyor
      example: {c_drum: 0.0048, "parent.T[i]": 2000, dT: 9.6}
