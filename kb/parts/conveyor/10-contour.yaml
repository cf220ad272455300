sources:
  conveyor: {title: "Continuous-duty drives and conveyor tensions, as in the course method"}
kind: conveyor
name: conveyor
note: >-
  List the sections in the direction of travel, from where the belt leaves the drive drum. Point n of the list T lies
  before section n. Tensions are judged outwards from the lowest point, so a slip is blamed once. A rotating load has
  M and a speed, and no contour. P includes the drive's efficiency. Slip on the drive drum, sag, curved runs and the
  belt's strength are not covered.
section: resistance to motion

quantities:
  q: {name: weight of the load per metre, unit: N/m, role: data, sign: non-negative}
  q0: {name: weight per metre of the belt and what moves with it, unit: N/m, role: data}
  rolling:
    name: what runs on the rollers
    type: text
    role: data
    options: {steel: [сталь], cold-metal: [холодный металл], hot-metal: [горячий металл]}
  f: {name: arm of rolling friction, unit: mm, role: data}
  mu: {name: coefficient of friction in the bearings, role: data}
  d_roller: {name: diameter of a roller's journal, unit: mm, role: choice}
  D_roller: {name: diameter of a roller, unit: mm, role: choice}
  flanged: {name: the rollers have flanges, type: flag, role: choice}
  k_p: {name: flange factor, role: data}
  c: {name: resistance factor, role: data}
  section: {name: sections of the contour, type: parts, of: conveyor_section}

rules:
  f:
    - variant: steel
      between: [0.5, 0.8]
      when: rolling == 'steel'
      source: conveyor
      example: {f: 0.6}
    - variant: metal
      formula: 1 if rolling == 'cold-metal' else 1.5
      when: rolling != 'steel'
      source: conveyor
      example: {rolling: hot-metal, f: 1.5}
  k_p:
    - variant: plain
      formula: 1
      when: not flanged if known(flanged) else stated(D_roller)
      source: conveyor
      example: {k_p: 1}
    - variant: flanged
      formula: 1.2
      when: flanged if known(flanged) else stated(D_roller)
      source: conveyor
      example: {k_p: 1.2}
  c:
    formula: k_p * (2 * f + mu * d_roller) / D_roller
    source: conveyor
    example: {k_p: 1.2, f: 0.6, mu: 0.02, d_roller: 30, D_roller: 100, c: 0.0216}

checks:
  resistance:
    name: the resistance factor is of the usual size
    value: c
    at_least: 0.02
    at_most: 0.08
    when: known(c)
    advice: true
    source: conveyor
    example: {pass: {c: 0.04}, fail: {c: 0.4}}
  bearing_friction:
    name: the friction is that of rolling bearings
    value: mu
    at_least: 0.01
    at_most: 0.03
    when: known(mu)
    advice: true
    source: conveyor
    example: {pass: {mu: 0.02}, fail: {mu: 0.2}}
  rolling_friction:
    name: the arm of rolling friction is of the usual size
    value: f
    at_least: 0.5
    at_most: 1.5
    with: f
    advice: true
    source: conveyor
    example: {pass: {f: 0.6}, fail: {f: 0.0006}}
  closed:
    name: the contour comes back to the height that it left
    value: abs(sum(section.h))
    at_most: sum(section.L) / 100
    when: known(section.h)
    advice: true
    source: mechanics
    example:
      pass: {section.h: [-5209, 5209], section.L: [30000, 30000]}
      fail: {section.h: [5209, 5209], section.L: [30000, 30000]}
