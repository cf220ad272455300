kind: drive
name: drive
note: >-
  State P_out and n_out; or a conveyor's F, v and D; or T_out with a speed. With no elements there are two shafts.
  Otherwise shaft 1 is the motor's, element i stands between shafts i and i + 1, and n, omega, P and T are lists with
  a figure for each shaft. Power does not branch.
section: kinematics
each: {$: [1, 2], <shaft>: [first shaft, second shaft]}

quantities:
  F: {name: pull of the belt, unit: N, role: data}
  v: {name: speed of the belt, unit: m/s, role: data}
  D: {name: diameter of the drum, unit: mm, role: data}
  T_out: {name: output torque, unit: N*m, role: data}
  omega_out: {name: output angular speed, unit: rad/s, role: data}
  P_out: {name: output power, unit: kW, role: data}
  n_out: {name: output speed, unit: rpm, role: data}
  eta: {name: efficiency, role: data, at_most: 1}
  P_req: {name: required motor power, unit: kW, role: data}
  u_prelim: {name: first guess of the ratio, symbol: "u′", role: data}
  n_req: {name: required motor speed, unit: rpm, role: data}
  motor: {name: motor, type: text, role: choice}
  P_motor: {name: rated power of the motor, unit: kW, role: data}
  n_sync: {name: synchronous speed, unit: rpm, role: data}
  slip: {name: slip of the motor, symbol: s, unit: "%", role: data}
  n_motor: {name: rated speed of the motor, unit: rpm, role: data, plausible: [0.85 * n_sync, 0.995 * n_sync]}
  motor_least: {name: smallest adequate motor, type: text}
  overload_max: {name: tolerated overload of the motor, symbol: "[ΔP]", unit: "%", role: data, sign: non-negative, default: 5}
  u: {name: ratio of the drive, role: data}
  n$: {name: speed of the <shaft>, unit: rpm, role: data}
  omega$: {name: angular speed of the <shaft>, unit: rad/s, role: data}
  T$: {name: torque on the <shaft>, unit: N*m, role: data}

rules:
  T_out:
    formula: F * D / 2000
    source: mechanics
    example: {F: 4000, D: 400, T_out: 800}
  omega_out:
    - formula: 2000 * v / D
      source: mechanics
      example: {v: 1.2, D: 400, omega_out: 6.00}
    - variant: from-speed
      formula: pi * n_out / 30
      with: omega_out and n_out
      without: D
      source: mechanics
      example: {n_out: 750, omega_out: 78.54}
  P_out:
    - formula: F * v / 1000
      source: mechanics
      example: {F: 4000, v: 1.2, P_out: 4.80}
    - variant: from-torque
      formula: T_out * n_out / 9550
      with: T_out
      source: mechanics
      example: {T_out: 955, n_out: 50, P_out: 5.00}
  n_out:
    - formula: 60000 * v / (pi * D)
      source: mechanics
      example: {v: 1.2, D: 400, n_out: 57.30}
    - variant: from-angular-speed
      formula: 30 * omega_out / pi
      with: omega_out and (D or not n_out)
      source: mechanics
      example: {omega_out: 6, n_out: 57.30}
  P_req:
    formula: P_out / eta
    source: mechanics
    example: {P_out: 45, eta: 0.97, P_req: 46.39}
  n_req:
    formula: u_prelim * n_out
    source: mechanics
    example: {u_prelim: 2, n_out: 750, n_req: 1500}
  P_motor:
    table: motor
    column: P
    where: {designation: motor}
    source: catalogue
    example: {motor: 4А225М4У3, P_motor: 55}
  n_sync:
    table: motor
    column: n_sync
    where: {designation: motor}
    source: catalogue
    example: {motor: 4А225М4У3, n_sync: 1500}
  slip:
    table: motor
    column: slip
    where: {designation: motor}
    source: catalogue
    example: {motor: 4А225М4У3, slip: 1.4}
  n_motor:
    - variant: catalogue
      table: motor
      column: n_rated
      where: {designation: motor}
      slack: motor
      source: catalogue
      example: {motor: 4А225М4У3, n_motor: 1480}
    - variant: slip
      formula: n_sync * (1 - slip / 100)
      source: mechanics
      example: {n_sync: 1500, slip: 1.4, n_motor: 1479}
  motor_least:
    table: motor
    column: designation
    where: {P>=: P_req, n_sync: n_sync}
    source: catalogue
    example: {P_req: 46.4, n_sync: 1500, motor_least: 4A225M4}
  u:
    - formula: n_motor / n_out
      source: mechanics
      example: {n_motor: 1460, n_out: 750, u: 1.947}
    - variant: from-speeds
      formula: n1 / n2
      without: element
      fallback: true
      source: mechanics
      example: {n1: 960, n2: 240, u: 4.00}
  n1:
    formula: n_motor
    source: mechanics
    example: {n_motor: 1460, n1: 1460}
  n2:
    formula: n1 / u
    without: element
    source: mechanics
    example: {n1: 1460, u: 1.95, n2: 748.7}
  omega$:
    formula: pi * n$ / 30
    source: mechanics
    example: {n$: 750, omega$: 78.54}
  T1:
    - variant: speed
      formula: 9550 * P_req / n1
      source: mechanics
      example: {P_req: 46.39, n1: 1460, T1: 303.4}
    - variant: angular-speed
      formula: 1000 * P_req / omega1
      source: mechanics
      example: {P_req: 46.39, omega1: 152.89, T1: 303.4}
  T2:
    - variant: from-input
      formula: T1 * u * eta
      without: element
      source: mechanics
      example: {T1: 295, u: 1.95, eta: 0.97, T2: 558.0}
    - variant: output-angular-speed
      formula: 1000 * P_out / omega2
      without: element
      source: mechanics
      example: {P_out: 45, omega2: 78.54, T2: 573.0}
    - variant: output-speed
      formula: 9550 * P_out / n2
      without: element
      source: mechanics
      example: {P_out: 45, n2: 750, T2: 573.0}

checks:
  motor_power:
    name: the motor is powerful enough
    value: P_req
    at_most: P_motor * (1 + overload_max / 100)
    main: true
    source: reducer
    example:
      pass: {P_req: 57.75, P_motor: 55, overload_max: 5}
      fail: {P_req: 58, P_motor: 55, overload_max: 5}
