# Sheinblit's stress is about 15 % below the other books', so the way of sizing decides which formulas are accepted.
kind: bevel_stage
section: bending strength
each: {$: [1, 2], <gear>: [pinion, wheel], <plus>: [+, "-"], <minus>: ["-", +]}

quantities:
  K_Falpha: {name: transverse load factor for bending, role: data, default: 1}
  K_Fbeta: {name: face load factor for bending, role: reading, plausible: [1, 2.1]}
  K_Fv: {name: dynamic factor for bending, role: reading, plausible: [1, 2.3]}
  K_F: {name: load factor for bending, role: reading}
  Y_F$: {name: tooth form factor of the <gear>, role: reading}
  Y_beta: {name: helix factor, role: reading, on_demand: true}
  Y_eps: {name: contact ratio factor for bending, role: reading, on_demand: true}
  sigma_F$: {name: bending stress of the <gear>, unit: MPa}

rules:
  K_Fbeta:
    - {variant: form-a, formula: 1 + 1.5 * (K_Hbeta - 1), source: form-a, example: {K_Hbeta: 1.2, K_Fbeta: 1.3}}
    - variant: by-layout
      table: K_Fbeta
      column: K_Fbeta
      where: {hardness: hardness, layout: layout, psi_bd: psi_bd}
      source: catalogue
      example: {hardness: soft, layout: overhung-roller, psi_bd: 0.6, K_Fbeta: 1.40}
    - {variant: dunaev, formula: 0.18 + 0.82 * K_Hbeta, source: dunaev-unconfirmed, example: {K_Hbeta: 1.1, K_Fbeta: 1.082}}
  K_Fv:
    - variant: coarser-grade
      table: K_Fv
      column: K_Fv
      where: {grade: grade + 1, hardness: hardness, teeth: teeth, v: v}
      when: teeth == 'spur'
      note: Straight bevel teeth are read as spur teeth of the next coarser grade.
      source: dunaev-unconfirmed
      example: {grade: 7, hardness: soft, teeth: spur, v: 3.5, K_Fv: 1.345}
    - table: K_Fv
      column: K_Fv
      where: {grade: grade, hardness: hardness, teeth: "'spur' if teeth == 'spur' else 'helical'", v: v}
      source: catalogue
      example: {grade: 8, hardness: soft, teeth: spur, v: 3.5, K_Fv: 1.345}
  K_F:
    formula: K_A * K_Falpha * K_Fbeta * K_Fv
    source: gost-21354
    example: {K_A: 1, K_Falpha: 1, K_Fbeta: 1.1, K_Fv: 1.067, K_F: 1.17}
  Y_F$:
    - variant: form-a
      formula: 3.47 + 13.2 / z_v$ <minus> 27.9 * x1 / z_v$ + 0.092 * x1^2
      source: form-a
      example: {z_v$: 35, x1: 0, Y_F$: 3.85}
    - variant: form-b
      table: Y_F
      column: Y_F
      where: {z_v: z_v$}
      when: x1 == 0
      source: form-b
      example: {z_v$: 45, Y_F$: 3.68}
    - variant: chart
      between:
        - 0.96 * (3.47 + 13.2 / z_v$ <minus> 27.9 * x1 / z_v$)
        - 1.06 * (3.47 + 13.2 / z_v$ <minus> 27.9 * x1 / z_v$)
      when: x1 != 0
      note: The books' charts and tables for shifted teeth are not shipped, and lie about this near the formula.
      source: seen-in-reports
      example: {z_v$: 31.3, x1: 0, Y_F$: 3.75}
  Y_beta:
    - {formula: 1 - beta / 140, source: reducer, example: {beta: 35, Y_beta: 0.75}}
    - {variant: kurmaz, formula: 1 - beta / 120, source: kurmaz, example: {beta: 35, Y_beta: 0.708}}
    - {variant: sheinblit, formula: 1, with: Y_beta, source: sheinblit-unconfirmed, example: {Y_beta: 1}}
  Y_eps:
    formula: 1 if teeth == 'spur' else 1 / eps_alpha
    source: form-a
    example: {teeth: circular, eps_alpha: 1.6, Y_eps: 0.625}
  sigma_F$:
    - variant: mean-module
      formula: F_t * K_F * Y_F$ * Y_beta / (theta_F * b * m_n)
      rare: m or m_n or K_d or not (d_e2_min or d_e1_min)
      source: bevel-textbooks
      example: {F_t: 1946.05, K_F: 1.17, Y_F$: 3.75, Y_beta: 1, theta_F: 0.85, b: 45, m_n: 4.28, sigma_F$: 52.2}
    - variant: kurmaz
      formula: F_t * K_F * Y_F$ * Y_beta * Y_eps / (theta_F * b * m_n)
      when: teeth == 'circular'
      rare: Y_eps or eps_alpha or d1_min
      source: kurmaz
      example: {F_t: 2000, K_F: 1.1, Y_F$: 3.6, Y_beta: 0.7, Y_eps: 0.7, theta_F: 1.1, b: 20, m_n: 2, sigma_F$: 88.2}
    - variant: chernavsky
      formula: F_t * K_F * Y_F$ * Y_beta / (b * m_n)
      when: teeth == 'circular' and not stated(theta_F)
      rare: m or m_n or K_d or not (d_e2_min or d_e1_min)
      source: chernavsky-unconfirmed
      example: {F_t: 2000, K_F: 1.1, Y_F$: 3.6, Y_beta: 0.75, b: 20, m_n: 2, sigma_F$: 148.5}
    - variant: sheinblit
      formula: F_t * K_F * Y_F$ / (theta_F * b * m_e)
      rare: not (d_e1_min or d1_min or K_d)
      source: sheinblit-unconfirmed
      example: {F_t: 1700, K_F: 1.2, Y_F$: 3.6, theta_F: 0.85, b: 30, m_e: 2, sigma_F$: 144.0}
    - variant: dunaev
      formula: 2720 * T1 * K_F * Y_F$ / (theta_F * b * m_e * d_e1)
      rare: not (d_e2_min or d1_min)
      source: dunaev-unconfirmed
      example: {T1: 50, K_F: 1.2, Y_F$: 3.6, theta_F: 0.85, b: 30, m_e: 2, d_e1: 60, sigma_F$: 192.0}
    - variant: dunaev-wheel
      formula: 1.17 * F_t * K_F * Y_F$ / (theta_F * b * m_e)
      unless_pinned: not stated(K_d) and written(theta_H) not in (1, 1.3, 1.5, 1.85)  # those are Sheinblit's
      source: dunaev-unconfirmed
      example: {F_t: 1700, K_F: 1.2, Y_F$: 3.6, theta_F: 0.85, b: 30, m_e: 2, sigma_F$: 168.5}
  sigma_F1:
    variant: from-wheel
    formula: sigma_F2 * Y_F1 / Y_F2
    with: sigma_F2
    source: reducer
    example: {sigma_F2: 207, Y_F1: 3.62, Y_F2: 3.8, sigma_F1: 197}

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
