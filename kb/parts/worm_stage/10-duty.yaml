kind: worm_stage
name: worm stage
note: >-
  Index 1 is the worm. State the duty as for gear_stage, with mu_H and mu_F in place of a regime; material and
  casting; z1, z2, m, q, and a_w or x. Only Chernavsky's materials are tabled. In a design file, a sigma_HP from
  another book's table is wrong if material is stated, so leave that out or add the table. Without A and K_t, heat is
  only advice. Peak loads, a fan and globoid worms have no rules.
includes: [gear_stage/10-duty, gear_stage/15-place]
section: duty
each: {$: [teeth, internal, regime, N_K1, N_HE1, N_FE1, coaxial_with]}

sources:
  sheinblit-unconfirmed: {title: "The method of Sheinblit", unconfirmed: true}
  chernavsky-unconfirmed: {title: "The method of Chernavsky", unconfirmed: true}
  worm-textbooks: {title: "Worm stages in the machine-design textbooks, as course projects and public calculators have them"}
  worm-unconfirmed: {title: "Worm stages in the machine-design textbooks", unconfirmed: true}
  gost-2144: {title: ГОСТ 2144}

quantities:
  $: {drop: true}
  n1: {name: speed of the worm}
  omega1: {name: angular speed of the worm}
  T1: {name: torque on the worm}
  eta_prelim: {name: first guess of the efficiency, symbol: "η′", role: data, at_most: 1}
  driven_by: {name: the stage whose wheel is on the worm's shaft}
  reversing: {name: the stage runs both ways, type: flag, role: data}

rules:
  # The torques are found before the stage is sized, and so from the first guess of the efficiency.
  T1:
    - {without: eta_prelim}
    - variant: first-guess
      formula: T2 / (u * eta_prelim)
      fallback: true
      source: mechanics
      example: {T2: 152.06, u: 25, eta_prelim: 0.8, T1: 7.603}
  T2:
    - {without: drive or T2 or eta_prelim, fallback: true}
    - variant: first-guess
      formula: T1 * u * eta_prelim
      with: eta_prelim and not drive
      source: mechanics
      example: {T1: 7.603, u: 25, eta_prelim: 0.8, T2: 152.1}
  mu_H: {drop: true}
  mu_F: [{variant: soft, drop: true}, {variant: hard, drop: true}]

checks:
  coaxial: {drop: true}
  place:
    name: the drive has a worm stage in this place
    holds: drive.element[element].type == 'worm'
    example:
      pass: {"drive.element[element].type": worm}
      fail: {"drive.element[element].type": gear}
