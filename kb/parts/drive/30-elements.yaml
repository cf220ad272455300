kind: drive_element
name: element of a drive
note: >-
  State type, u and eta. One element may leave u out, or have remainder = true to have it checked: it takes the ratio
  that the others leave.
inside: drive
section: kinematics

quantities:
  type:
    name: kind of element
    type: text
    role: choice
    options:
      coupling: [муфта]
      belt: [v-belt, flat-belt, ремённая, клиноремённая, плоскоремённая, пасова, клинопасова, белдікті]
      chain: [цепная, ланцюгова, шынжырлы]
      gear: [gear_stage, spur, helical, herringbone, зубчатая, цилиндрическая, зубчаста, циліндрична, тісті]
      open-gear: [открытая зубчатая, відкрита зубчаста]
      bevel: [коническая, конічна, конустық]
      worm: [червячная, черв'ячна, бұрамдықты]
  remainder: {name: it takes the ratio that the others leave, type: flag, role: choice, default: "not stated(u) and type != 'coupling'"}
  u: {name: ratio, role: data}
  u_before: {name: ratio of the elements before it}
  u_after: {name: ratio of the elements after it}
  eta: {name: efficiency, role: data, at_most: 1}
  eta_bearings: {name: efficiency of the bearings of the shaft that it drives, role: data, at_most: 1, default: 1}
  eta_min: {name: least usual efficiency, role: reading}
  eta_max: {name: greatest usual efficiency, role: reading}

rules:
  u:
    - variant: coupling
      formula: 1
      when: type == 'coupling'
      source: mechanics
      example: {u: 1}
    - variant: remainder
      formula: parent.u / (u_before * u_after)
      when: remainder
      source: mechanics
      example: {parent.u: 25, u_before: 1, u_after: 12.6, u: 1.984}
  u_before:
    - variant: first
      formula: 1
      when: i == 1 and any(parent.element.remainder)
      source: mechanics
      example: {u_before: 1}
    - formula: previous.u_before * previous.u
      when: i > 1 and not previous.remainder
      source: mechanics
      example: {previous.u_before: 2, previous.u: 4, u_before: 8}
  u_after:
    - variant: last
      formula: 1
      when: i == count(parent.element) and any(parent.element.remainder)
      source: mechanics
      example: {u_after: 1}
    - formula: next.u_after * next.u
      when: i < count(parent.element) and not next.remainder
      source: mechanics
      example: {next.u_after: 3.15, next.u: 4, u_after: 12.6}
  eta_min:
    table: efficiency
    column: eta_min
    where: {element: "'spur-or-helical-closed' if type == 'gear' else 'chain-open' if type == 'chain' else 'v-belt' if type == 'belt' else type", eta_min>=: 0}
    when: type in ('coupling', 'belt', 'chain', 'gear')
    source: catalogue
    example: {type: gear, eta_min: 0.95}
  eta_max:
    table: efficiency
    column: eta_max
    where: {element: "'spur-or-helical-closed' if type == 'gear' else 'chain-closed' if type == 'chain' else type", eta_max<=: 1}
    when: type in ('coupling', 'belt', 'chain', 'gear')
    source: catalogue
    example: {type: gear, eta_max: 0.98}

checks:
  efficiency:
    name: the efficiency is a usual one for such an element
    value: eta
    at_least: eta_min
    at_most: eta_max
    with: eta
    when: known(eta_min)
    advice: true
    source: catalogue
    example:
      pass: {eta: 0.97, eta_min: 0.95, eta_max: 0.98}
      fail: {eta: 0.79, eta_min: 0.95, eta_max: 0.98}
