# The figures of the section "identification" come from kb/parts/measured_pair/fit.yaml, which runs the rules of gear_pair.
sources:
  identification: {title: "The measurements, fitted by the geometry of ГОСТ 16532-70"}
kind: measured_pair
name: measured gear pair
note: >-
  State the teeth and whichever sizes were measured. Take a span over about z / 9 + 0.5 teeth. With odd teeth a
  caliper reads less than the tip circle, so take the bore plus twice the distance from it to a tip. An unstated
  uncertainty is at least half the last written digit. State teeth, m, DP, alpha, beta or a shift only if it is known
  exactly.
section: measurements
slack: geometry
each: {$: [1, 2], <gear>: [pinion, wheel]}

quantities:
  z$: {name: number of teeth of the <gear>, type: count, role: data}
  internal: {name: the wheel has internal teeth, type: flag, role: data}
  h_a_star: {name: addendum coefficient, symbol: "h_a*", role: data}
  c_star: {name: clearance coefficient, symbol: "c*", role: data, sign: non-negative}
  worn: {name: the teeth are thinned by wear or for backlash, type: flag, role: data, default: "False"}
  a_w: {name: centre distance, unit: mm, role: data}
  d_a$: {name: tip diameter of the <gear>, unit: mm, role: data}
  d_f$: {name: root diameter of the <gear>, unit: mm, role: data}
  k$: {name: number of teeth in the span of the <gear>, type: count, role: data}
  W$: {name: span of the <gear>, unit: mm, role: data}
  W$_next: {name: span of the <gear> over one more tooth, unit: mm, role: data}
  p_b: {name: normal base pitch, unit: mm}
  U_W: {name: uncertainty of a span, unit: mm, role: data, default: 0.02}
  U_d_a: {name: uncertainty of a tip diameter, unit: mm, role: data, default: 0.05}
  U_d_f: {name: uncertainty of a root diameter, unit: mm, role: data, default: 0.2}
  U_a_w: {name: uncertainty of the centre distance, unit: mm, role: data, default: 0.05}
  teeth:
    name: kind of teeth
    section: identification
    type: text
    role: data
    options:
      spur: [прямозубая, прямозуба, тік тісті]
      helical: [косозубая, косозуба, қиғаш тісті]
      herringbone: [шевронная, шевронна, шевронды]
  m: {name: normal module, section: identification, unit: mm, role: data}
  DP: {name: diametral pitch in teeth per inch, section: identification, role: data}
  alpha: {name: pressure angle, section: identification, unit: deg, role: data, at_most: 45}
  beta: {name: helix angle, section: identification, unit: deg, role: data, sign: non-negative, at_most: 60}
  x$: {name: profile shift of the <gear>, section: identification, role: data, sign: any}
  x_sum: {name: sum of the shifts, symbol: x_Σ, section: identification, sign: any}
  thinning$: {name: loss of span of the <gear>, symbol: ΔW_$, section: identification, unit: mm, role: data, sign: non-negative}
  misfit: {name: root mean square of the residuals over their uncertainties, symbol: χ, section: identification, sign: non-negative}
  answers: {name: number of pairs that fit the measurements, symbol: n_answers, section: identification, type: count, sign: non-negative}

rules:
  p_b:
    - variant: pinion
      formula: W1_next - W1
      source: identification
      example: {W1_next: 33.55, W1: 27.64, p_b: 5.91}
    - variant: wheel
      formula: abs(W2_next - W2)
      source: identification
      example: {W2_next: 88.96, W2: 83.06, p_b: 5.90}
    - variant: from-module
      formula: pi * m * cos(alpha)
      source: gost-16532
      example: {m: 2, alpha: 20, p_b: 5.904}
  x_sum:
    # Fitted shifts are only as good as the measurements, so they prove no other sum wrong.
    - formula: x1 + x2
      when: not says(internal)
      tentative: true
      source: gost-16532
      example: {x1: 0.069, x2: -0.112, x_sum: -0.043}
    - variant: internal
      formula: x2 - x1
      when: says(internal)
      tentative: true
      source: gost-16532
      example: {x1: 0.1, x2: 0.3, x_sum: 0.2}

checks:
  identified:
    name: a standard pair fits the measurements
    section: identification
    value: answers
    at_least: 1
    main: true
    source: identification
    example:
      pass: {answers: 1}
      fail: {answers: 0}
  unique:
    name: only one pair fits the measurements
    section: identification
    value: answers
    at_most: 1
    when: answers > 0
    advice: true
    source: identification
    example:
      pass: {answers: 1}
      fail: {answers: 2}
  determined:
    name: the measurements settle the helix angle and both shifts
    section: identification
    holds: known(beta) and known(x1) and known(x2)
    when: answers > 0
    advice: true
    source: identification
    example:
      pass: {beta: 0, x1: 0.3, x2: -0.3}
      fail: {beta: 0, x1: 0.3}
