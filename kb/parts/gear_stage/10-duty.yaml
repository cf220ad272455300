kind: gear_stage
name: cylindrical gear stage
note: >-
  State teeth; u, n1 and a torque, or the place in a drive (drive with element, or driven_by); the life; each gear's
  steel, treatment and hardness; a_w, b2, m, z1 and z2; and grade with scheme or layout. A steel, treatment, hardness,
  endurance limit, life factor or sigma_FP that is the same for both gears may be stated once, with no index. The
  geometry and its limits are those of gear_pair, but a_w is a choice that the teeth must fit.
section: duty
each: {$: [1, 2], <gear>: [pinion, wheel]}

quantities:
  teeth: {section: duty, default: ""}
  internal: {section: duty}
  u: {name: required ratio, role: data}
  n$: {name: speed of the <gear>, unit: rpm, role: data}
  omega$: {name: angular speed of the <gear>, unit: rad/s, role: data}
  eta: {name: efficiency, role: data, at_most: 1}
  T$: {name: torque on the <gear>, unit: N*m, role: data}
  years: {name: service life in years, symbol: L_year, role: data}
  K_year: {name: share of the year in use, role: data, at_most: 1}
  shifts: {name: number of shifts a day, symbol: n_shift, role: data}
  days: {name: working days a year, symbol: n_day, role: data, at_most: 366, coefficient: true}
  hours: {name: hours a shift, symbol: t_shift, role: data, at_most: 24, coefficient: true}
  K_day: {name: share of the day in use, role: data, at_most: 1, coefficient: true}
  L_h: {name: service life, unit: h, role: data}
  N_K$: {name: number of load cycles of the <gear>}
  regime: {name: load regime, type: text, role: data, options: ["0", I, II, III, IV, V]}
  mu_H: {name: equivalence factor for contact, role: data, at_most: 1, default: 1}
  mu_F: {name: equivalence factor for bending, role: data, at_most: 1, default: 1}
  N_HE$: {name: equivalent number of contact cycles of the <gear>}
  N_FE$: {name: equivalent number of bending cycles of the <gear>}

rules:
  u:
    - variant: from-speeds
      formula: n1 / n2
      with: n1 and n2
      fallback: true
      source: mechanics
      example: {n1: 960, n2: 240, u: 4.00}
    - variant: from-teeth
      formula: u_actual
      fallback: true
      within: 4.2
      note: The teeth may miss the required ratio by 4 % of it.
      source: mechanics
      example: {u_actual: 3.57, u: 3.57}
  omega$:
    formula: pi * n$ / 30
    with: omega$
    source: mechanics
    example: {n$: 750, omega$: 78.54}
  n$:
    variant: from-angular-speed
    formula: 30 * omega$ / pi
    with: omega$
    fallback: true
    source: mechanics
    example: {omega$: 78.54, n$: 750.0}
  n1:
    formula: n2 * u
    fallback: true
    source: mechanics
    example: {n2: 240, u: 4, n1: 960}
  n2:
    - variant: required-ratio
      formula: n1 / u
      with: u or not n2
      without: drive
      source: mechanics
      example: {n1: 960, u: 3.6, n2: 266.7}
    - variant: actual-ratio
      formula: n1 / u_actual
      with: u and n2
      source: mechanics
      example: {n1: 960, u_actual: 3.571, n2: 268.8}
  T1:
    formula: T2 / (u * eta)
    fallback: true
    source: mechanics
    example: {T2: 558, u: 1.95, eta: 0.97, T1: 295.0}
  T2:
    formula: T1 * u * eta
    without: drive
    source: mechanics
    example: {T1: 295, u: 1.95, eta: 0.97, T2: 558.0}
  L_h:
    - formula: 2920 * years * K_year * shifts
      without: days or hours
      empirical: true
      note: 2920 is 365 days of 8 hours.
      source: reducer
      example: {years: 5, K_year: 0.85, shifts: 3, L_h: 37230}
    - variant: days
      formula: years * days * shifts * hours
      without: K_year
      empirical: true
      source: seen-in-reports
      example: {years: 6, days: 300, shifts: 2, hours: 8, L_h: 28800}
    - variant: days-in-part
      formula: years * days * K_year * shifts * hours
      empirical: true
      source: seen-in-reports
      example: {years: 6, days: 300, K_year: 0.5, shifts: 2, hours: 8, L_h: 14400}
    - variant: hours
      formula: 365 * years * K_year * shifts * hours
      without: days
      empirical: true
      source: seen-in-reports
      example: {years: 5, K_year: 0.8, shifts: 2, hours: 7, L_h: 20440}
    - variant: shares
      formula: 365 * 24 * years * K_year * K_day
      empirical: true
      source: seen-in-reports
      example: {years: 5, K_year: 0.8, K_day: 0.3, L_h: 10512}
  N_K$:
    - formula: 60 * n$ * L_h
      source: reducer
      example: {n$: 1460, L_h: 10000, N_K$: 876e6}
    - variant: angular-speed
      formula: 573 * omega$ * L_h
      with: omega$
      empirical: true
      source: sheinblit
      example: {omega$: 40, L_h: 10000, N_K$: 229.2e6}
  mu_H:
    table: load_regime
    column: mu_H
    where: {regime: regime}
    source: catalogue
    example: {regime: II, mu_H: 0.25}
  mu_F:
    - variant: soft
      table: load_regime
      column: mu_F_q6
      where: {regime: regime}
      with: regime
      when: hardness == 'soft'
      source: catalogue
      example: {regime: II, mu_F: 0.143}
    - variant: hard
      table: load_regime
      column: mu_F_q9
      where: {regime: regime}
      with: regime
      when: not (soft1 and soft2)
      source: catalogue
      example: {regime: II, mu_F: 0.1}
  N_HE$:
    formula: mu_H * N_K$
    source: gost-21354, annex 3
    example: {mu_H: 0.25, N_K$: 8e7, N_HE$: 2.0e7}
  N_FE$:
    formula: mu_F * N_K$
    source: gost-21354, annex 3
    example: {mu_F: 0.143, N_K$: 1e7, N_FE$: 1.43e6}
