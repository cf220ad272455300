# Chernavsky's steels have no limit of thickness, and a hardness between two of his means passes.
kind: gear_stage
section: blanks
slack: geometry

quantities:
  D_blank: {name: blank diameter of the pinion, unit: mm}
  C_blank: {name: web thickness of the wheel's blank, unit: mm}
  S_blank: {name: rim thickness of the wheel's blank, unit: mm}
  D_blank_max: {name: greatest blank diameter for the pinion's steel, unit: mm, role: reading}
  S_blank_max: {name: greatest blank thickness for the wheel's steel, unit: mm, role: reading}

rules:
  D_blank:
    formula: d_a1 + 6
    source: reducer
    example: {d_a1: 74, D_blank: 80}
  C_blank:
    formula: 0.5 * b2
    source: reducer
    example: {b2: 50, C_blank: 25}
  S_blank:
    formula: 8 * m
    source: reducer
    example: {m: 2, S_blank: 16}
  D_blank_max:
    - variant: soft
      table: steel
      column: D_max
      where: {steel: steel1, treatment: treatment1, HB: HB1}
      when: soft1
      source: catalogue
      example: {steel1: "45", treatment1: improved, HB1: 285, D_blank_max: 80}
    - variant: mean
      table: steel
      column: D_max
      where: {steel: steel1, treatment: treatment1, HB_mean: HB1}
      when: soft1
      fallback: true
      source: catalogue
      example: {steel1: "45", treatment1: improved, HB1: 230, D_blank_max: 90}
    - variant: hard
      table: steel
      column: D_max
      where: {steel: steel1, treatment: treatment1}
      when: not soft1
      source: catalogue
      example: {steel1: 40ХН, treatment1: induction-hardened, D_blank_max: 200}
  S_blank_max:
    - variant: soft
      table: steel
      column: S_max
      where: {steel: steel2, treatment: treatment2, HB: HB2}
      when: soft2
      source: catalogue
      example: {steel2: "45", treatment2: improved, HB2: 250, S_blank_max: 80}
    - variant: hard
      table: steel
      column: S_max
      where: {steel: steel2, treatment: treatment2}
      when: not soft2
      source: catalogue
      example: {steel2: 40ХН, treatment2: induction-hardened, S_blank_max: 125}

# The books limit the blank only for some treatments.
checks:
  blank1:
    name: the pinion's blank hardens through
    value: D_blank
    at_most: D_blank_max
    when: stated(D_blank_max) or not says(treatment1 in ('through-hardened', 'nitrided'))
    source: reducer
    example:
      pass: {D_blank: 80, D_blank_max: 80}
      fail: {D_blank: 84, D_blank_max: 80}
  blank2:
    name: the wheel's blank hardens through
    value: max(C_blank, S_blank)
    at_most: S_blank_max
    when: stated(S_blank_max) or not says(treatment2 in ('through-hardened', 'carburized', 'nitrided'))
    source: reducer
    example:
      pass: {C_blank: 25, S_blank: 16, S_blank_max: 80}
      fail: {C_blank: 55, S_blank: 16, S_blank_max: 50}
