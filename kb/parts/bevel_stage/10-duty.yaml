# The duty, the steels and the permissible stresses are those of a cylindrical stage.
kind: bevel_stage
name: bevel gear stage
note: >-
  Straight or circular teeth, on shafts at a right angle. State the duty and the steels as for gear_stage; z1, z2, b
  and one of m_e, d_e2 and m_n; and x1, whose opposite the wheel has. With neither hand nor rotation, the forces of
  both senses are accepted. The load factors are read from the tables of cylindrical gears. Tooth thicknesses, blanks
  and peak loads have no rules.
includes:
  - gear_stage/10-duty
  - gear_stage/15-place
  - gear_stage/20-materials
  - gear_stage/25-safety-factors
  - gear_stage/30-permissible-stresses
section: duty

sources:
  gost-19624: {title: "ГОСТ 19624-74, as public programs have it"}
  bevel-textbooks: {title: "Bevel stages in the machine-design textbooks, as course projects and public calculators have them"}

quantities:
  teeth:
    name: form of the teeth
    type: text
    role: choice
    options:
      spur: [straight, прямые, прямозубая, прямі, прямозуба, түзу]
      circular: [spiral, круговые, с круговым зубом, кругові, колові, дөңгелек]
  internal: {drop: true}
  coaxial_with: {drop: true}

rules:
  teeth:
    formula: "'circular' if written(beta) > 0 or stated(hand) else 'spur'"
    without: teeth
    fallback: true
    source: default
    example: {written(beta): 35, teeth: circular}

checks:
  coaxial: {drop: true}
  place:
    name: the drive has a bevel stage in this place
    holds: drive.element[element].type in ('bevel', 'open-gear')
    example:
      pass: {"drive.element[element].type": bevel}
      fail: {"drive.element[element].type": belt}
