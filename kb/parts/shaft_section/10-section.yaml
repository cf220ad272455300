kind: shaft_section
name: shaft section
note: >-
  State d and feature; shaft and position, or M and T; the steel or its strengths; and a surface factor. No table
  gives tau_T, psi_tau, or a shoulder's K_sigma and K_tau.
section: section and loads

quantities:
  d: {name: diameter, unit: mm, role: choice}
  M: {name: bending moment, unit: N*m, role: data, sign: convention}
  T: {name: torque, unit: N*m, role: data, sign: non-negative}
  F_a: {name: axial force, unit: N, role: data, sign: convention}
  feature: {name: stress raiser, type: text, role: choice, options: [keyway, press-fit, shoulder]}
  b: {name: width of the keyway, unit: mm, role: data}
  h: {name: height of the key, unit: mm, role: data}
  t1: {name: depth of the keyway, unit: mm, role: data}
  W_keyway: {name: section modulus that the keyway takes away, unit: mm^3, sign: non-negative, slack: geometry}
  W: {name: section modulus in bending, unit: mm^3, slack: geometry}
  W_p: {name: section modulus in torsion, unit: mm^3, slack: geometry}
  A: {name: area of the section, unit: mm^2, slack: geometry}

rules:
  b:
    table: key
    column: b
    where: {d: d}
    when: says(feature == 'keyway')
    source: gost-23360
    example: {d: 65, b: 18}
  h:
    table: key
    column: h
    where: {d: d}
    when: says(feature == 'keyway')
    source: gost-23360
    example: {d: 65, h: 11}
  t1:
    table: key
    column: t1
    where: {d: d}
    when: says(feature == 'keyway')
    source: gost-23360
    example: {d: 65, t1: 7}
  W_keyway:
    - variant: none
      formula: 0
      when: not (stated(W_keyway) or stated(b) or stated(h) or stated(t1) or says(feature == 'keyway'))
      source: strength
      example: {W_keyway: 0}
    - formula: b * t1 * (d - t1)^2 / (2 * d)
      source: strength
      example: {b: 18, t1: 7, d: 65, W_keyway: 3260}
    - variant: by-key-height
      formula: b * h * (2 * d - h)^2 / (16 * d)
      source: strength
      example: {b: 18, h: 11, d: 65, W_keyway: 2696}
  W:
    - formula: pi * d^3 / 32 - W_keyway
      source: strength
      example: {d: 60, W_keyway: 0, W: 21205.8}
    - variant: rounded-modulus
      formula: 0.1 * d^3 - W_keyway
      source: strength
      example: {d: 60, W_keyway: 0, W: 21600}
  W_p:
    - formula: pi * d^3 / 16 - W_keyway
      source: strength
      example: {d: 60, W_keyway: 0, W_p: 42411.5}
    - variant: rounded-modulus
      formula: 0.2 * d^3 - W_keyway
      source: strength
      example: {d: 60, W_keyway: 0, W_p: 43200}
  A:
    - formula: pi * d^2 / 4
      source: strength
      example: {d: 60, A: 2827}
    - variant: less-the-keyway
      formula: pi * d^2 / 4 - b * h / 2
      rare: A and h
      source: dunaev-unconfirmed
      example: {d: 56, b: 16, h: 10, A: 2383}
