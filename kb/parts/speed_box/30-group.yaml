kind: speed_group
name: group of a speed gearbox
note: >-
  State p and x for the structure; exponents for the speed chart, with each ratio as driven speed over driving; and
  z_driving and z_driven, with lcm or z_sum if they were worked out. A constant pair or a belt is a group of one pair.
  In a compound structure, every group needs exponents or teeth, and a chain that no group has is a direct coupling:
  3·2·(1 + 1·1) is two common groups and two single pairs with chain = 2.
inside: speed_box
section: structure

quantities:
  chain: {name: "chain of a compound structure, or 0 for the common part", symbol: j_chain, type: count, role: choice, sign: non-negative, at_most: 20, default: 0}
  p: {name: number of pairs, type: count, role: choice, at_most: 20}
  x: {name: characteristic, type: count, role: choice, sign: non-negative}
  exponents: {name: power of phi in the pair's ratio, symbol: e_φ, role: choice, sign: any, length: p}
  charted: {name: the exponents are stated, type: flag}
  level: {name: place of the pair in the structural grid, symbol: j_level, sign: any, length: p}
  regular: {name: neighbouring exponents are x apart, type: flag}
  span: {name: steps that the group covers, symbol: k_span, sign: non-negative}
  R: {name: range of the group}
  ratio: {name: "ratio of the pair, driven speed over driving", symbol: i_pair, length: p}

rules:
  p:
    - variant: exponents
      formula: count(exponents)
      with: exponents
      source: machine-tools
      example: {count(exponents): 3, p: 3}
    - variant: teeth
      formula: count(z_driving)
      with: z_driving
      without: exponents
      source: machine-tools
      example: {count(z_driving): 2, p: 2}
  x:
    - variant: single-pair
      formula: 0
      when: p == 1
      fallback: true
      source: machine-tools
      example: {x: 0}
    - formula: spread(exponents) / (p - 1)
      when: p > 1
      fallback: true
      source: machine-tools
      example: {exponents: [0, -2, -4], p: 3, x: 2}
  exponents:
    formula: round(ln(written(z_driving[i]) / written(z_driven[i])) / ln(parent.phi_exact))
    with: z_driving[i] and z_driven[i]
    fallback: true
    source: machine-tools
    example: {"written(z_driving[i])": 21, "written(z_driven[i])": 33, parent.phi_exact: 1.258925, exponents: -2}
  charted:
    formula: stated(exponents)
    source: machine-tools
    example: {exponents: [0], charted: true}
  level:
    - variant: chart
      formula: exponents[i]
      when: known(parent.group.exponents)
      source: machine-tools
      example: {"exponents[i]": -3, level: -3}
    - variant: grid
      formula: x * (i - 1)
      when: not known(parent.group.exponents) and chain == 0
      source: machine-tools
      example: {x: 3, i: 2, level: 3}
  regular:
    - variant: chart
      formula: spread(exponents) == span and least_gap(exponents) == x
      when: p > 1 and known(exponents)
      source: machine-tools
      example: {exponents: [0, -1, -4], span: 4, x: 2, regular: false}
    - variant: grid
      formula: "True"
      when: p == 1 or not known(exponents)
      source: machine-tools
      example: {regular: true}
  span:
    formula: x * (p - 1)
    source: machine-tools
    example: {x: 3, p: 3, span: 6}
  R:
    - formula: parent.phi_exact^span
      source: machine-tools
      example: {parent.phi_exact: 1.258925, span: 6, R: 3.98}
    - variant: nominal-ratio
      formula: parent.phi^span
      with: R
      source: machine-tools
      example: {parent.phi: 1.26, span: 6, R: 4.00}
  ratio:
    - formula: parent.phi_exact^exponents[i]
      source: machine-tools
      example: {parent.phi_exact: 1.258925, "exponents[i]": -2, ratio: 0.631}
    - variant: nominal-ratio
      formula: parent.phi^exponents[i]
      with: ratio[i]
      source: machine-tools
      example: {parent.phi: 1.26, "exponents[i]": -2, ratio: 0.630}
