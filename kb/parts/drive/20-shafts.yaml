kind: drive
section: kinematics

quantities:
  element: {name: elements from the motor on, type: parts, of: drive_element}
  from_output: {name: the shafts are worked out from the output back, type: flag, role: choice}
  n: {name: speed of the shaft, unit: rpm, length: count(element) + 1}
  omega: {name: angular speed of the shaft, unit: rad/s, length: count(element) + 1}
  P: {name: power on the shaft, unit: kW, length: count(element) + 1}
  T: {name: torque on the shaft, unit: N*m, length: count(element) + 1}
  u_split: {name: product of the elements' ratios}
  du: {name: deviation of the drive's ratio, symbol: Δu, unit: "%", sign: convention}
  du_max: {name: permissible deviation of the drive's ratio, symbol: "[Δu]", unit: "%", role: data}

rules:
  eta:
    formula: product(element.eta) * product(element.eta_bearings)
    with: element
    source: mechanics
    example: {element.eta: [0.95, 0.97], element.eta_bearings: [0.99, 0.99], eta: 0.9032}
  n:
    - variant: motor
      formula: n_motor
      when: i == 1
      source: mechanics
      example: {n_motor: 1460, n: 1460}
    - formula: n[i - 1] / element[i - 1].u
      when: i > 1
      source: mechanics
      example: {"n[i - 1]": 1460, "element[i - 1].u": 2.5, n: 584}
    - variant: output
      formula: n_out
      when: i > count(element) and stated(n)
      source: mechanics
      example: {n_out: 57.3, n: 57.3}
  omega:
    - formula: pi * n[i] / 30
      source: mechanics
      example: {"n[i]": 750, omega: 78.54}
    - variant: from-previous
      formula: omega[i - 1] / element[i - 1].u
      when: i > 1 and stated(omega)
      source: mechanics
      example: {"omega[i - 1]": 150, "element[i - 1].u": 2.5, omega: 60.0}
  P:
    - variant: motor
      formula: P_req
      when: i == 1
      source: mechanics
      example: {P_req: 5.6, P: 5.6}
    - formula: P[i - 1] * element[i - 1].eta * element[i - 1].eta_bearings
      when: i > 1
      source: mechanics
      example: {"P[i - 1]": 5.6, "element[i - 1].eta": 0.95, "element[i - 1].eta_bearings": 0.99, P: 5.267}
  T:
    - variant: output
      formula: T_out
      when: says(from_output) and i > count(element)
      source: mechanics
      example: {T_out: 800, T: 800}
    - variant: from-next
      formula: T[i + 1] / (element[i].u * element[i].eta * element[i].eta_bearings)
      when: says(from_output) and i <= count(element)
      source: mechanics
      example: {"T[i + 1]": 800, "element[i].u": 4, "element[i].eta": 0.97, "element[i].eta_bearings": 0.99, T: 208.3}
    - variant: speed
      formula: 9550 * P[i] / n[i]
      source: mechanics
      example: {"P[i]": 46.39, "n[i]": 1460, T: 303.4}
    - variant: angular-speed
      formula: 1000 * P[i] / omega[i]
      with: omega
      source: mechanics
      example: {"P[i]": 46.39, "omega[i]": 152.89, T: 303.4}
    - variant: from-previous
      formula: T[i - 1] * element[i - 1].u * element[i - 1].eta * element[i - 1].eta_bearings
      when: i > 1 and stated(T) and not says(from_output)
      source: mechanics
      example: {"T[i - 1]": 100, "element[i - 1].u": 4, "element[i - 1].eta": 0.97, "element[i - 1].eta_bearings": 0.99, T: 384.1}
  n2:
    variant: chain
    formula: n[2]
    with: element
    source: mechanics
    example: {"n[2]": 584, n2: 584}
  T2:
    variant: chain
    formula: T[2]
    with: element
    source: mechanics
    example: {"T[2]": 86.1, T2: 86.1}
  u_split:
    formula: product(element.u)
    with: element
    source: mechanics
    example: {element.u: [2, 4, 3.15], u_split: 25.2}
  du:
    formula: 100 * abs(u_split - u) / u
    source: reducer
    example: {u_split: 25.2, u: 25, du: 0.80}
  du_max:
    formula: 4
    with: element
    fallback: true
    source: default
    example: {du_max: 4}

checks:
  ratio:
    name: the elements together give the required ratio
    value: du
    at_most: du_max
    with: element
    source: reducer
    example:
      pass: {du: 4, du_max: 4}
      fail: {du: 6, du_max: 4}
