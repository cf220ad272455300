# These proportions differ from book to book, so a figure that none of them gives is only unchecked.
kind: housing
name: housing and lubrication
note: >-
  The walls and bolts of a cast housing, the body of a wheel, and the amount of oil. Books differ on these
  proportions, so every check is advice. The oil's grade is not checked.
section: walls and bolts

sources:
  housing-projects: {title: "Proportions of a cast housing, as published projects have them"}

quantities:
  stage: {name: the stage that it holds, type: part, of: gear_stage, role: choice}
  a_w: {name: centre distance, unit: mm, role: data}
  T: {name: torque on the slowest shaft, unit: N*m, role: data}
  wall_calc: {name: wall by the formula, symbol: "δ′", unit: mm, plausible: [2, 20]}
  wall: {name: thickness of the wall, symbol: δ, unit: mm, role: choice}
  cover_wall_calc: {name: cover's wall by the formula, symbol: "δ′_1", unit: mm, on_demand: true, plausible: [2, 20]}
  cover_wall: {name: thickness of the cover's wall, symbol: δ_1, unit: mm, role: choice}
  flange: {name: thickness of the joint's flange, symbol: b, unit: mm, role: data, on_demand: true, plausible: [wall, 2.5 * wall]}
  foot: {name: thickness of the feet, symbol: p, unit: mm, role: data, on_demand: true, plausible: [1.5 * wall, 4 * wall]}
  d_foundation_calc: {name: foundation bolts by the formula, symbol: "d′_1", unit: mm, on_demand: true, plausible: [8, 42]}
  d_foundation: {name: diameter of the foundation bolts, symbol: d_1, unit: mm, role: choice}
  d_tie_calc: {name: bolts at the bearings by the formula, symbol: "d′_2", unit: mm, on_demand: true, plausible: [5, 30]}
  d_tie: {name: diameter of the bolts at the bearings, symbol: d_2, unit: mm, role: choice}

rules:
  a_w: {formula: stage.a_w, source: design-file, example: {stage.a_w: 160, a_w: 160}}
  T: {formula: stage.T2, source: one-shaft, example: {stage.T2: 340, T: 340}}
  wall_calc:
    - {formula: 0.025 * a_w + 1, source: housing-projects, example: {a_w: 160, wall_calc: 5}}
    - {variant: two-stages, formula: 0.025 * a_w + 3, source: chernavsky-recalled, example: {a_w: 180, wall_calc: 7.5}}
    - {variant: dunaev, formula: 1.3 * T^0.25, empirical: true, source: dunaev-unconfirmed, example: {T: 875, wall_calc: 7.07}}
    - {variant: dunaev-older, formula: 2.6 * (0.1 * T)^0.25, empirical: true, source: dunaev-unconfirmed, example: {T: 447.3, wall_calc: 6.7}}
    - {variant: sheinblit, formula: 1.8 * T^0.25, empirical: true, source: sheinblit-recalled, example: {T: 353.9, wall_calc: 7.8}}
  cover_wall_calc:
    - {formula: 0.02 * a_w + 1, source: housing-projects, example: {a_w: 200, cover_wall_calc: 5}}
    - {variant: two-stages, formula: 0.02 * a_w + 3, source: chernavsky-recalled, example: {a_w: 200, cover_wall_calc: 7}}
  flange: {formula: 1.5 * wall, source: housing-projects, example: {wall: 8, flange: 12}}
  foot: {formula: 2.35 * wall, rounded: 2, source: housing-projects, example: {wall: 8, foot: 18.8}}
  d_foundation_calc:
    - {formula: 0.03 * a_w + 12, source: housing-projects, example: {a_w: 200, d_foundation_calc: 18}}
    - {variant: range, between: [0.03 * a_w + 12, 0.036 * a_w + 12], source: housing-projects, example: {a_w: 200, d_foundation_calc: 19.2}}
  d_tie_calc:
    - {formula: 0.7 * d_foundation, source: housing-projects, example: {d_foundation: 20, d_tie_calc: 14}}
    - {variant: range, between: [0.7 * d_foundation, 0.75 * d_foundation], source: housing-projects, example: {d_foundation: 20, d_tie_calc: 15}}
    - {variant: dunaev, formula: 1.25 * cbrt(T), empirical: true, source: dunaev-unconfirmed, example: {T: 875, d_tie_calc: 11.96}}

checks:
  castable:
    name: the wall is thick enough to be cast
    value: wall
    at_least: 6
    with: wall
    advice: true
    source: dunaev-unconfirmed
    example:
      pass: {wall: 8}
      fail: {wall: 5}
  wall:
    name: the wall is no thinner than its formula gives
    value: wall
    at_least: 0.95 * wall_calc
    when: known(wall) and known(wall_calc)
    advice: true
    source: housing-projects
    example:
      pass: {wall: 8, wall_calc: 7.8}
      fail: {wall: 8, wall_calc: 9.25}
  foundation:
    name: the foundation bolts are near the advised size
    value: d_foundation
    at_least: d_foundation_calc - 2
    when: known(d_foundation) and known(d_foundation_calc)
    advice: true
    source: housing-projects
    example:
      pass: {d_foundation: 16, d_foundation_calc: 16.8}
      fail: {d_foundation: 12, d_foundation_calc: 16.8}
