# Helical teeth are measured over balls.
kind: gear_pair
section: measuring sizes
slack: geometry
each: {$: [1, 2], <gear>: [pinion, wheel], <sign>: ["", "mesh_sign * "], <external>: ["", not internal]}

quantities:
  s_c$: {name: constant chord of the <gear>, unit: mm}
  h_c$: {name: height to the constant chord of the <gear>, unit: mm, sign: any}
  k$: {name: number of teeth in the span of the <gear>, type: count, role: choice}
  W$: {name: span of the <gear>, unit: mm}
  D_roller: {name: roller diameter, unit: mm, role: choice}
  inv_alpha_D$: {name: involute of the pressure angle at the roller's centre on the <gear>, symbol: inv α_D$}
  alpha_D$: {name: pressure angle at the roller's centre on the <gear>, unit: deg}
  M$: {name: size of the <gear> over rollers, unit: mm}

rules:
  s_c$:
    formula: s$ * cos(beta) * cos(alpha)^2
    source: gost-16532
    example: {s$: 3.2425, beta: 0, alpha: 20, s_c$: 2.863}
  h_c$:
    formula: <sign>(r_a$ - r$) - s_c$ * tan(alpha) / 2
    source: gost-16532
    example: {r_a$: 44.55, r$: 37.5, s_c$: 8.6, alpha: 20, mesh_sign: 1, h_c$: 5.48}
  k$:
    formula: >-
      z$ / pi * (sqrt(max((d$ + 2 * x$ * m)^2 / d_b$^2 - 1, 0)) / cos(beta_b)^2 - inv(alpha_t))
      - 2 * x$ * tan(alpha) / pi + 0.5
    rounded: 1
    fallback: true
    note: The span then touches near the middle of the tooth. For unshifted spur teeth this is z / 9 + 0.5.
    source: gost-16532
    example: {z$: 125, d$: 250, x$: 0, m: 2, d_b$: 234.923, beta_b: 0, alpha: 20, alpha_t: 20, k$: 14.39}
  W$:
    formula: ((k$ - 1) * p_b + s_b$) * cos(beta_b)
    when: <external>
    source: gost-16532
    example: {k$: 2, p_b: 14.758, s_b$: 10.2, beta_b: 0, W$: 24.96}
  W2:
    variant: ring
    formula: (k2 * p_b - s_b2) * cos(beta_b)
    when: internal
    source: internal-mesh
    example: {k2: 9, p_b: 5.9043, s_b2: 0.7112, beta_b: 0, W2: 52.43}
  inv_alpha_D$:
    formula: inv(alpha_t) + <sign>(D_roller / (2 * r_b$ * cos(beta_b)) - pi / (2 * z$)) + 2 * x$ * tan(alpha) / z$
    source: gost-16532
    example: {alpha: 20, alpha_t: 20, D_roller: 3.464, r_b$: 117.4616, beta_b: 0, z$: 125, x$: 0, mesh_sign: 1, inv_alpha_D$: 0.017083}
  alpha_D$:
    formula: arcinv(inv_alpha_D$)
    impossible: the roller does not rest on the involute flanks of the <gear>
    source: gost-16532
    example: {inv_alpha_D$: 0.014904, alpha_D$: 20.00}
  M$:
    formula: 2 * r_b$ / cos(alpha_D$) * (cos(90 / z$) if z$ % 2 == 1 else 1) + <sign>D_roller
    source: gost-16532
    example: {r_b$: 117.4616, alpha_D$: 20.8987, z$: 125, D_roller: 3.464, mesh_sign: 1, M$: 254.91}

checks:
  span$:
    name: the span of the <gear> touches its active flanks
    value: W$ * cos(beta_b) / 2
    at_least: min(rho_p$, rho_a$)
    at_most: max(rho_p$, rho_a$)
    with: k$
    source: gost-16532
    example:
      pass: {W$: 27.644, beta_b: 0, rho_p$: 6.6, rho_a$: 17.2}
      fail: {W$: 39.45, beta_b: 0, rho_p$: 6.6, rho_a$: 17.2}
