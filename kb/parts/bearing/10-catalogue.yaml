kind: bearing
name: rolling bearing
note: >-
  State designation, or type, C_r and its factors; shaft and support, or the loads; K_service and L_h_min. With no
  axial load stated, there is none. In a pair each names the other, and with no shaft F_thrust is stated on the one
  that it presses. An angular bearing needs X_0 and Y_0 for the static check. Double-row and thrust bearings, and the
  limiting speed, are not covered.
section: bearing data

quantities:
  designation: {name: designation, type: text, role: choice}
  type: {name: type of bearing, type: text, role: data, options: [ball, cylindrical, angular, tapered]}
  d: {name: bore, unit: mm, role: reading}
  D: {name: outside diameter, unit: mm, role: reading}
  B: {name: width, unit: mm, role: reading}
  C_r: {name: dynamic load rating, unit: N, role: reading}
  C_0r: {name: static load rating, unit: N, role: reading}
  alpha: {name: contact angle, unit: deg, role: reading}
  D_w: {name: diameter of the balls, unit: mm, role: reading}
  d_seat: {name: diameter of the seat, unit: mm, role: choice}

rules:
  type:
    table: bearing
    column: type
    where: {designation: designation}
    source: catalogue
    example: {designation: 7208А, type: tapered}
  d:
    table: bearing
    column: d
    where: {designation: designation}
    source: catalogue
    example: {designation: "212", d: 60}
  D:
    table: bearing
    column: D
    where: {designation: designation}
    source: catalogue
    example: {designation: "212", D: 110}
  B:
    table: bearing
    column: B
    where: {designation: designation}
    source: catalogue
    example: {designation: "212", B: 22}
  C_r:
    table: bearing
    column: C_r
    where: {designation: designation}
    source: catalogue
    example: {designation: "212", C_r: 52.0 kN}
  C_0r:
    table: bearing
    column: C_0r
    where: {designation: designation}
    source: catalogue
    example: {designation: "212", C_0r: 31.0 kN}
  alpha:
    table: bearing
    column: alpha
    where: {designation: designation}
    when: type == 'angular'
    source: catalogue
    example: {designation: "46208", alpha: 26}
  D_w:
    table: bearing
    column: D_w
    where: {designation: designation}
    when: type == 'ball' and (stated(D_w) or stated(f0) or F_a != 0)
    source: catalogue
    example: {designation: "210", D_w: 12.7}

checks:
  bore:
    name: the bearing fits its seat
    value: d
    at_least: d_seat
    at_most: d_seat
    source: catalogue
    example:
      pass: {d: 60, d_seat: 60}
      fail: {d: 65, d_seat: 60}
