kind: gear_stage
section: bending strength
each: {$: [1, 2], <gear>: [pinion, wheel], <external>: ["True", not internal]}

quantities:
  K_Falpha: {name: transverse load factor for bending, role: data, default: 1, plausible: [0.6, 1.6]}
  K_Fbeta: {name: face load factor for bending, role: reading, plausible: [1, 1.9]}
  K_Fv:
    name: dynamic factor for bending
    role: reading
    plausible: [1, 2.3]
    note: >-
      Below 1 m/s only Chernavsky's table gives it, and only to grade 8. For a slower cylindrical stage of grade 9,
      state it or pin the method gost-21354.
  K_F: {name: load factor for bending, role: reading}
  Y_F$: {name: tooth form factor of the <gear>, role: reading}
  Y_beta: {name: helix factor, role: reading}
  Y_eps: {name: contact ratio factor for bending, role: reading, coefficient: true}
  sigma_F$: {name: bending stress of the <gear>, unit: MPa}
  W_Ft: {name: design force per unit width for bending, unit: N/mm, on_demand: true}

rules:
  W_Ft:
    formula: F_t * K_F / b2
    source: kurmaz-unconfirmed
    example: {F_t: 3600, K_F: 1.4, b2: 72, W_Ft: 70}
  K_Fbeta:
    - variant: dunaev
      formula: 0.18 + 0.82 * K_Hbeta0
      rare: K_Hbeta0 or K_Hw
      source: dunaev
      example: {K_Hbeta0: 1.1, K_Fbeta: 1.082}
    - variant: form-a
      formula: 1 + 1.5 * (K_Hbeta - 1)
      source: form-a
      example: {K_Hbeta: 1.03, K_Fbeta: 1.045}
    - variant: by-scheme
      table: K_Fbeta
      column: K_Fbeta
      where: {hardness: hardness, scheme: scheme, psi_bd: psi_bd}
      source: catalogue
      example: {hardness: soft, scheme: 3, psi_bd: 0.4, K_Fbeta: 1.11}
    - variant: form-b
      table: K_Fbeta
      column: K_Fbeta
      where: {hardness: hardness, layout: layout, psi_bd: psi_bd}
      source: catalogue
      example: {hardness: soft, layout: asymmetric, psi_bd: 1.0, K_Fbeta: 1.23}
  K_Fv:
    - table: K_Fv
      column: K_Fv
      where: {grade: grade, hardness: hardness, teeth: teeth, v: v}
      source: catalogue
      example: {grade: 8, hardness: soft, teeth: spur, v: 3.5, K_Fv: 1.345}
    - variant: chernavsky
      table: K_Fv
      column: K_Fv
      sheets: [K_Fv_chernavsky]
      where: {grade: grade, hardness: hardness, teeth: teeth, v: v}
      rare: K_Fv
      source: catalogue
      example: {grade: 8, hardness: soft, teeth: spur, v: 3.5, K_Fv: 1.45}
    - variant: in-range
      table: K_Fv
      column: K_Fv
      where: {grade: grade, hardness: hardness, teeth: teeth, v: v}
      when: 1 <= v <= 10
      unless_pinned: "False"
      source: catalogue
      example: {grade: 8, hardness: soft, teeth: spur, v: 3.5, K_Fv: 1.345}
    - variant: other-book
      table: K_Fv
      column: K_Fv
      where: {grade: grade, hardness: hardness, teeth: teeth, v: v}
      when: v < 1 or v > 10
      unless_pinned: "False"
      tentative: true
      note: Beyond the speeds of the course's table, another book's cannot prove a reading wrong.
      source: catalogue
      example: {grade: 8, hardness: soft, teeth: spur, v: 0.6, K_Fv: 1.25}
    - variant: if-soft
      table: K_Fv
      column: K_Fv
      where: {grade: grade, hardness: "'soft'", teeth: teeth, v: v}
      with: K_Fv
      when: not known(hardness)
      source: catalogue
      example: {grade: 8, teeth: spur, v: 3.5, K_Fv: 1.345}
  K_F:
    - formula: K_A * K_Falpha * K_Fbeta * K_Fv
      source: gost-21354, formula 38
      example: {K_A: 1, K_Falpha: 1, K_Fbeta: 1.07, K_Fv: 1.06, K_F: 1.13}
    - variant: sized-with-K_A
      formula: K_Falpha * K_Fbeta * K_Fv
      with: K_A and (d1_min or K_d)
      source: reducer
      example: {K_Falpha: 1, K_Fbeta: 1.1, K_Fv: 1.3, K_F: 1.43}
    - variant: chernavsky
      formula: K_A * K_Fbeta * K_Fv
      with: K_F
      when: K_Falpha < 1
      note: The book keeps K_Falpha, which is below 1 there, out of K_F.
      source: chernavsky
      example: {K_A: 1, K_Fbeta: 1.33, K_Fv: 1.3, K_F: 1.73}
  Y_F$:
    - variant: form-a
      formula: 3.47 + 13.2 / z_v$ - 27.9 * x$ / z_v$ + 0.092 * x$^2
      when: <external>
      source: form-a
      example: {z_v$: 35, x$: 0, Y_F$: 3.85}
    - variant: other-shift-term
      formula: 3.47 + 13.2 / z_v$ - 29.7 * x$ / z_v$ + 0.092 * x$^2
      when: <external> and x$ != 0
      source: gost-21354, table 13, item 6
      example: {z_v$: 20, x$: 0.5, Y_F$: 3.41}
    - variant: form-b
      table: Y_F
      column: Y_F
      where: {z_v: z_v$}
      when: <external> and x$ == 0
      source: form-b
      example: {z_v$: 45, Y_F$: 3.68}
  Y_F2:
    variant: internal
    table: Y_FS_internal
    column: Y_FS
    where: {z: z_v2}
    when: internal
    source: catalogue
    example: {z_v2: 50, Y_F2: 3.88}
  Y_beta:
    - formula: 1 - beta / 140
      source: reducer
      example: {beta: 10.5862, Y_beta: 0.924384}
    - variant: kurmaz
      formula: 1 - beta / 120
      rare: Y_beta or not K_a
      source: kurmaz
      example: {beta: 12, Y_beta: 0.900}
    - variant: dunaev
      formula: 1 - beta / 100
      unless_pinned: stated(Y_beta) or not (stated(Z_E) or stated(Z_eps) or (stated(K_a) and written(K_a) != 410))
      source: dunaev-unconfirmed
      example: {beta: 12, Y_beta: 0.880}
  Y_eps:
    - formula: 1 if teeth == 'spur' else 1 / eps_alpha
      source: form-a
      example: {teeth: helical, eps_alpha: 1.6, Y_eps: 0.625}
    - variant: dunaev
      formula: 0.65
      when: teeth != 'spur' and stated(Y_eps)
      source: dunaev-unconfirmed
      example: {Y_eps: 0.65}
  sigma_F2:
    - variant: form-a
      formula: F_t * K_F * Y_F2 * Y_beta * Y_eps / (b2 * m)
      source: gost-21354, formula 37
      example: {F_t: 2142.9, K_F: 1.4, Y_F2: 3.57, Y_beta: 1, Y_eps: 1, b2: 50, m: 2, sigma_F2: 107}
    - variant: form-b
      formula: 1000 * T2 * K_F * Y_F2 * Y_beta * (u_actual + mesh_sign) / (b2 * m * a_w * u_actual)
      source: form-b
      example: {T2: 585, K_F: 1.13, Y_F2: 3.8, Y_beta: 0.784, u_actual: 2.07, mesh_sign: 1, b2: 56, m: 2.25, a_w: 112, sigma_F2: 207}
    - variant: form-b-required-ratio
      formula: 1000 * T2 * K_F * Y_F2 * Y_beta * (u + mesh_sign) / (b2 * m * a_w * u)
      with: sigma_F2
      source: form-b
      example: {T2: 585, K_F: 1.13, Y_F2: 3.8, Y_beta: 0.78, u: 1.95, mesh_sign: 1, b2: 56, m: 2.25, a_w: 112, sigma_F2: 210}
    - variant: from-force
      formula: F_t * K_F * Y_F2 * Y_beta / (b2 * m)
      rare: sigma_F2
      source: sheinblit
      example: {F_t: 2000, K_F: 1.2, Y_F2: 3.6, Y_beta: 0.9, b2: 50, m: 2, sigma_F2: 77.76}
    - variant: chernavsky
      formula: F_t * K_F * Y_F2 * Y_beta * K_Falpha / (b2 * m)
      with: sigma_F2 and K_F
      when: K_Falpha < 1
      source: chernavsky
      example: {F_t: 2000, K_F: 1.2, Y_F2: 3.6, Y_beta: 0.9, K_Falpha: 0.92, b2: 50, m: 2, sigma_F2: 71.54}
  sigma_F1:
    - formula: sigma_F2 * Y_F1 / Y_F2
      source: reducer
      example: {sigma_F2: 207, Y_F1: 3.62, Y_F2: 3.8, sigma_F1: 197}
    - variant: from-force
      formula: F_t * K_F * Y_F1 * Y_beta / (b2 * m)
      rare: sigma_F1
      source: form-b
      example: {F_t: 2000, K_F: 1.2, Y_F1: 4, Y_beta: 0.9, b2: 40, m: 2, sigma_F1: 108}
    - variant: own-width
      formula: F_t * K_F * Y_F1 * Y_beta / (b1 * m)
      rare: sigma_F1 and b1
      source: form-b
      example: {F_t: 2000, K_F: 1.2, Y_F1: 4, Y_beta: 0.9, b1: 45, m: 2, sigma_F1: 96}

checks:
  bending$:
    name: bending strength of the <gear>'s teeth
    value: sigma_F$
    at_most: sigma_FP$ * (1 + overload_max / 100)
    main: true
    source: reducer
    example:
      pass: {sigma_F$: 210, sigma_FP$: 200, overload_max: 5}
      fail: {sigma_F$: 211, sigma_FP$: 200, overload_max: 5}
