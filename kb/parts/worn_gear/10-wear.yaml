sources:
  repair-practice: {title: Repair practice for gears in service}
  thinned-tooth: {title: "The tooth as a beam, whose section modulus goes with the square of its thickness"}
kind: worn_gear
name: gear in service
note: >-
  State stage, gear, the span W over k teeth, and the damage that was seen. No limit of wear is assumed: take W_min or
  wear_share_max from the repair document. State the drawing's W_new if it is known, or else the allowance for
  backlash counts as wear.
section: wear
slack: geometry

quantities:
  stage: {name: the stage that it is part of, type: part, of: gear_stage, role: choice}
  gear: {name: which gear of the stage it is, type: text, role: data, options: {pinion: [шестерня], wheel: [колесо]}}
  k: {name: number of teeth in the span, type: count, role: data}
  W_new: {name: span on the drawing, unit: mm, role: data, slack: load}
  W: {name: measured span, unit: mm, role: data}
  span_sign: {name: sign of a loss of span, symbol: s_W, sign: any, default: 1, on_demand: true}
  wear: {name: wear of the span, symbol: ΔW, unit: mm, role: data, sign: any, headline: true}
  alpha: {name: pressure angle, unit: deg, role: data, at_most: 45, default: 20}
  s: {name: normal thickness of a new tooth, unit: mm, role: data}
  thinning: {name: loss of the tooth's thickness, symbol: Δs, unit: mm, sign: any}
  W_min: {name: span at the limit of wear, unit: mm, role: data}
  wear_share_max: {name: permissible loss of the tooth's thickness, symbol: "[Δs]", unit: "%", role: data, at_most: 100}
  wear_max: {name: permissible wear of the span, symbol: "[ΔW]", unit: mm, role: data, headline: true}
  hours: {name: hours in service, symbol: t_work, unit: h, role: data}
  hours_left: {name: hours to the limit of wear, symbol: t_remaining, unit: h, sign: non-negative, slack: load, headline: true}
  strength_left: {name: bending strength that is left, symbol: k_remaining, unit: "%", sign: non-negative, slack: load, headline: true}
  sigma_F_new: {name: bending stress of a new tooth, unit: MPa, role: data, slack: load}
  sigma_F: {name: bending stress of the worn tooth, unit: MPa, slack: load}
  sigma_FP: {name: permissible bending stress, symbol: "[σ]_F", unit: MPa, role: data, slack: load}

rules:
  W_new:
    - variant: pinion
      formula: stage.W1 + (k - stage.k1) * stage.p_b * cos(stage.beta_b)
      when: gear == 'pinion'
      fallback: true
      source: gost-16532
      example: {stage.W1: 21.645, k: 5, stage.k1: 4, stage.p_b: 5.904, stage.beta_b: 0, W_new: 27.549}
    - variant: wheel
      formula: stage.W2 + (k - stage.k2) * stage.p_b * cos(stage.beta_b)
      when: gear == 'wheel'
      fallback: true
      source: gost-16532
      example: {stage.W2: 83.21, k: 15, stage.k2: 14, stage.p_b: 5.904, stage.beta_b: 0, W_new: 89.114}
  span_sign:
    formula: stage.mesh_sign
    with: stage
    when: gear == 'wheel'
    note: A ring's span is taken over spaces, so it grows with wear.
    source: internal-mesh
    example: {stage.mesh_sign: -1, span_sign: -1}
  wear:
    formula: span_sign * (W_new - W)
    source: repair-practice
    example: {span_sign: 1, W_new: 83.21, W: 82.91, wear: 0.30}
  alpha:
    formula: stage.alpha
    source: design-file
    example: {stage.alpha: 20, alpha: 20}
  s:
    formula: stage.s_n1 if gear == 'pinion' else stage.s_n2
    source: gost-16532
    example: {gear: wheel, stage.s_n1: 3.24, stage.s_n2: 2.98, s: 2.98}
  thinning:
    formula: wear / cos(alpha)
    source: gost-16532
    example: {wear: 0.47, alpha: 20, thinning: 0.500}
  wear_max:
    - variant: least-span
      formula: span_sign * (W_new - W_min)
      source: repair-practice
      example: {span_sign: 1, W_new: 83.21, W_min: 82.71, wear_max: 0.50}
    - variant: share
      formula: wear_share_max / 100 * s * cos(alpha)
      without: W_min
      source: repair-practice
      example: {wear_share_max: 10, s: 3.142, alpha: 20, wear_max: 0.295}
  hours_left:
    formula: hours * max(wear_max - wear, 0) / wear
    when: wear > 0
    note: The teeth are taken to go on wearing at the rate that they have worn so far.
    source: repair-practice
    example: {hours: 12000, wear_max: 0.5, wear: 0.3, hours_left: 8000}
  strength_left:
    formula: 100 * (1 - min(max(thinning / s, 0), 1))^2
    note: The root is taken to lose the same share of its thickness as the pitch circle, which errs on the safe side.
    source: thinned-tooth
    example: {thinning: 0.3, s: 3, strength_left: 81.0}
  sigma_F_new:
    formula: stage.sigma_F1 if gear == 'pinion' else stage.sigma_F2
    source: design-file
    example: {gear: wheel, stage.sigma_F1: 115, stage.sigma_F2: 107, sigma_F_new: 107}
  sigma_F:
    formula: sigma_F_new * 100 / strength_left
    source: thinned-tooth
    example: {sigma_F_new: 108, strength_left: 81, sigma_F: 133.3}
  sigma_FP:
    formula: stage.sigma_FP1 if gear == 'pinion' else stage.sigma_FP2
    source: design-file
    example: {gear: wheel, stage.sigma_FP1: 293, stage.sigma_FP2: 257, sigma_FP: 257}

checks:
  wear_limit:
    name: the wear is within its limit
    value: wear
    at_most: wear_max
    when: stated(W) or stated(wear) or abrasive_wear
    main: true
    source: repair-practice
    example:
      pass: {wear: 0.3, wear_max: 0.5}
      fail: {wear: 0.6, wear_max: 0.5}
  # A span over the wrong number of teeth is out by a whole base pitch, which is nearly two tooth thicknesses.
  span:
    name: the measured span can be that of this gear over these teeth
    value: thinning / s
    at_least: -0.02
    at_most: 1
    with: W
    when: known(s)
    source: gost-16532
    example:
      pass: {thinning: 0.3, s: 3.14}
      fail: {thinning: -6.2, s: 3.14}
  bending:
    name: bending strength of the worn teeth
    value: sigma_F
    at_most: sigma_FP
    with: W or wear
    main: true
    source: thinned-tooth
    example:
      pass: {sigma_F: 133, sigma_FP: 257}
      fail: {sigma_F: 260, sigma_FP: 257}
