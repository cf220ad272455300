sources:
  internal-mesh: {title: "ГОСТ 19274-73", unconfirmed: true}
  gost-13755: {title: ГОСТ 13755}
  involute: {title: Involute geometry of the theory-of-machines course}
kind: gear_pair
name: involute gear pair
note: >-
  State z1, z2 and m; both shifts, or a_w and at most one; and for helical teeth beta, or teeth and a_w if the shifts
  cancel. Thicknesses are transverse but for s_n, s_c and W, and have no backlash. External tips are shortened to keep
  the standard clearance. The shaper cutter is not modelled, so an internal pair is not checked for fillet or
  tip-to-tip interference, nor its ring for undercut. The face is not checked to be wide enough for a helical span.
section: geometry
slack: geometry
each: {$: [1, 2], "@": [2, 1], <gear>: [pinion, wheel]}

quantities:
  teeth:
    name: kind of teeth
    type: text
    role: choice
    default: "'spur'"
    options:
      spur: [прямозубая, прямозуба, тік тісті]
      helical: [косозубая, косозуба, қиғаш тісті]
      herringbone: [шевронная, шевронна, шевронды]
  internal:
    name: the wheel has internal teeth
    type: flag
    role: choice
    default: "False"
    note: >-
      Gear 2 is then the ring, with a positive z2. A positive x2 moves its profile outwards and thins its teeth; ISO
      uses the opposite sign. Its W2 is over spaces, and its M2 between the rollers.
  mesh_sign: {name: sign of the mesh, symbol: "±1", sign: any}
  m: {name: normal module, unit: mm, role: choice}
  z_sum: {name: total number of teeth, symbol: z_Σ, type: count}
  # An arc cosine magnifies the rounding of its argument, which authors seldom write down.
  beta: {name: helix angle, unit: deg, role: data, sign: non-negative, at_most: 60, slack: load}
  z$: {name: number of teeth of the <gear>, type: count, role: choice}
  u_actual: {name: actual ratio, role: data, traced: true}
  b1: {name: face width of the pinion, unit: mm, role: choice}
  b2: {name: face width of the wheel, unit: mm, role: choice}
  alpha: {name: pressure angle, unit: deg, role: data, at_most: 45, default: 20}
  h_a_star: {name: addendum coefficient, symbol: "h_a*", role: data, default: 1}
  c_star: {name: clearance coefficient, symbol: "c*", role: data, sign: non-negative, default: 0.25}
  fitted: {name: the shifts follow from the centre distance, type: flag, default: "False", on_demand: true}
  zero_sum: {name: the shifts cancel, type: flag, on_demand: true}
  x$: {name: profile shift of the <gear>, role: choice, sign: any}
  x_sum: {name: sum of the shifts, symbol: x_Σ, role: data, sign: any}
  shift$: {name: displacement of the rack for the <gear>, symbol: X_rack$, unit: mm, sign: any}
  alpha_t: {name: transverse pressure angle, unit: deg}
  beta_b: {name: base helix angle, unit: deg, sign: non-negative}
  inv_alpha_w: {name: involute of the working pressure angle, symbol: inv α_w}
  alpha_w: {name: working pressure angle, unit: deg}
  a: {name: reference centre distance, unit: mm}
  a_w: {name: centre distance, unit: mm, role: data}
  y: {name: centre distance modification coefficient, sign: any}
  delta_y: {name: tip shortening coefficient, symbol: Δy, sign: any}
  z_v$: {name: virtual number of teeth of the <gear>, slack: load}

rules:
  teeth:
    formula: "'helical' if beta > 0 else 'spur'"
    with: beta
    fallback: true
    source: gost-16532
    example: {beta: 15.8, teeth: helical}
  mesh_sign:
    formula: -1 if internal else 1
    source: internal-mesh
    example: {internal: true, mesh_sign: -1}
  z_sum:
    variant: from-teeth
    formula: z2 + mesh_sign * z1
    note: In an internal pair it is the difference.
    source: gost-16532
    example: {z1: 35, z2: 125, mesh_sign: 1, z_sum: 160}
  beta:
    - variant: spur
      formula: 0
      with: teeth or not beta
      when: teeth == 'spur'
      source: gost-16532
      example: {beta: 0}
    - formula: arccos(z_sum * m / (2 * a_w))
      when: >-
        stated(a_w) and not (stated(beta) and stated(x1) and stated(x2)) and zero_sum
        and (teeth != 'spur' if stated(teeth) else stated(beta))
      impossible: the teeth are too many for this centre distance at any helix angle
      source: gost-16532
      example: {z_sum: 86, m: 2.25, a_w: 112, beta: 30.25}
  u_actual:
    formula: z2 / z1
    source: gost-16532
    example: {z1: 35, z2: 125, u_actual: 3.57}
  fitted:
    - variant: spur
      formula: "True"
      when: >-
        stated(a_w) and not (stated(x1) and stated(x2))
        and (teeth == 'spur' if stated(teeth) else not stated(beta))
      source: gost-16532
      example: {fitted: true}
    - variant: helical
      formula: "True"
      when: >-
        stated(a_w) and not (stated(x1) and stated(x2)) and stated(beta)
        and (stated(x1) or stated(x2) or stated(x_sum) or stated(alpha_w) or stated(d_w1)
        or not (stated(teeth) and (stated(d1) or stated(d2))))
      note: A helical pair with pitch diameters and no sign of a shift is fitted by its helix angle instead.
      source: gost-16532
      example: {fitted: true}
  zero_sum:
    - formula: x_sum == 0
      when: not fitted
      source: gost-16532
      example: {x_sum: 0.937, zero_sum: false}
    - variant: fitted
      formula: "False"
      when: fitted
      source: gost-16532
      example: {zero_sum: false}
  x$:
    - variant: unshifted
      formula: 0
      without: x_sum or a_w
      fallback: true
      source: default
      example: {x$: 0}
    - variant: nothing-to-share
      formula: 0
      with: x_sum or a_w
      without: x@
      when: abs(x_sum) < 0.02
      fallback: true
      note: A larger sum is never shared out between the gears by guessing.
      source: default
      example: {x$: 0}
  x1:
    variant: remainder
    formula: mesh_sign * (x_sum - x2)
    with: x2 and (x_sum or a_w)
    fallback: true
    source: gost-16532
    example: {mesh_sign: 1, x_sum: 0.937, x2: 0.418, x1: 0.519}
  x2:
    variant: remainder
    formula: x_sum - mesh_sign * x1
    with: x1 and (x_sum or a_w)
    fallback: true
    source: gost-16532
    example: {mesh_sign: 1, x_sum: 0.937, x1: 0.519, x2: 0.418}
  x_sum:
    - formula: x2 + mesh_sign * x1
      when: not fitted and ((stated(x1) and stated(x2)) or not (stated(x_sum) or stated(a_w)))
      note: In an internal pair it is the difference.
      source: gost-16532
      example: {x1: 0.519, x2: 0.418, mesh_sign: 1, x_sum: 0.937}
    - variant: from-distance
      formula: (inv_alpha_w - inv(alpha_t)) * (z2 + mesh_sign * z1) / (2 * tan(alpha))
      when: fitted
      source: gost-16532
      example: {inv_alpha_w: 0.029417, alpha_t: 20, alpha: 20, z1: 15, z2: 32, mesh_sign: 1, x_sum: 0.937}
    - variant: unshifted
      formula: 0
      with: a_w
      without: x1 and x2
      when: not fitted
      fallback: true
      source: default
      example: {x_sum: 0}
  shift$:
    formula: x$ * m
    source: gost-16532
    example: {x$: 0.519, m: 5, shift$: 2.595}
  alpha_t:
    formula: arctan(tan(alpha) / cos(beta))
    source: gost-16532
    example: {alpha: 20, beta: 15.8, alpha_t: 20.720}
  beta_b:
    formula: arcsin(sin(beta) * cos(alpha))
    source: gost-16532
    example: {beta: 30, alpha: 20, beta_b: 28.02}
  inv_alpha_w:
    - formula: inv(alpha_t) + 2 * x_sum * tan(alpha) / (z2 + mesh_sign * z1)
      when: not fitted
      source: gost-16532
      example: {alpha_t: 20, alpha: 20, x_sum: 0.937, z1: 15, z2: 32, mesh_sign: 1, inv_alpha_w: 0.0294}
    - variant: from-distance
      formula: inv(alpha_w)
      when: fitted
      source: gost-16532
      example: {alpha_w: 20, inv_alpha_w: 0.014904}
  alpha_w:
    - formula: alpha_t
      when: zero_sum
      source: gost-16532
      example: {alpha_t: 20, alpha_w: 20}
    - variant: from-shifts
      formula: arcinv(inv_alpha_w)
      when: not (fitted or zero_sum)
      impossible: the sum of the shifts is so far below zero that the teeth are too thin to mesh at any centre distance
      source: gost-16532
      example: {inv_alpha_w: 0.029417, alpha_w: 24.852}
    - variant: from-distance
      formula: arccos(a * cos(alpha_t) / a_w)
      when: fitted
      impossible: no shift can reach this centre distance, at which the base circles leave no line of action
      source: gost-16532
      example: {a: 498.847, alpha_t: 20.7197, a_w: 500, alpha_w: 21.066}
  a:
    formula: (d2 + mesh_sign * d1) / 2
    source: gost-16532
    example: {d1: 70, d2: 250, mesh_sign: 1, a: 160}
  a_w:
    formula: r_w2 + mesh_sign * r_w1
    when: not stated(a_w) or (stated(x1) and stated(x2) and (stated(beta) or not stated(teeth) or teeth == 'spur'))
    source: gost-16532
    example: {r_w1: 38.82, r_w2: 82.82, mesh_sign: 1, a_w: 121.64}
  y:
    formula: (a_w - a) / m
    source: gost-16532
    example: {a_w: 121.682, a: 117.5, m: 5, y: 0.836}
  delta_y:
    - formula: x_sum - y
      when: not zero_sum
      source: gost-16532
      example: {x_sum: 0.937, y: 0.836, delta_y: 0.101}
    - variant: unshifted
      formula: 0
      when: zero_sum
      source: gost-16532
      example: {delta_y: 0}
  z_v$:
    formula: z$ / cos(beta)^3
    source: gost-21354, table 13, item 6
    example: {z$: 28, beta: 30.25, z_v$: 43.4}

checks:
  whole_teeth:
    name: both gears have a whole number of teeth
    holds: whole(z1) and whole(z2)
    source: gost-16532
    example:
      pass: {z1: 35, z2: 125}
      fail: {z1: 29.7, z2: 107.3}
  ring_size:
    name: the ring has more teeth than the pinion inside it
    holds: z2 > z1
    when: internal
    source: internal-mesh
    example:
      pass: {z1: 20, z2: 80}
      fail: {z1: 80, z2: 20}
