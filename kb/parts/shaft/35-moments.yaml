# The bending moment at a place on a shaft, be it a load or a section.
# Between two places the moments of each plane are linear and the torque is level; the resultant is neither.
kind:
  shaft_load: {<shaft>: parent, <before>: "<=", <after>: ">="}
  shaft_section: {<shaft>: shaft, <before>: "<", <after>: ">"}
each: {$: [x, y]}

rules:
  M_$_left:
    - variant: from-A
      formula: >-
        (<shaft>.R_A$ * max(position, 0) - moment_before(<shaft>.load.F_$, <shaft>.load.position, position)) / 1000
        + sum_before(<shaft>.load.C_$, <shaft>.load.position, position)
      when: position <before> <shaft>.span
      source: mechanics
      example: {<shaft>.R_A$: -829, position: 51, <shaft>.load.F_$: [3262, 3023], <shaft>.load.position: [51, 185], <shaft>.load.C_$: [0, 0], M_$_left: -42.3}
    - variant: from-B
      formula: >-
        (<shaft>.R_B$ * max(<shaft>.span - position, 0) - moment_after(<shaft>.load.F_$, <shaft>.load.position, position)) / 1000
        - sum_after(<shaft>.load.C_$, <shaft>.load.position, position) - sum_at(<shaft>.load.C_$, <shaft>.load.position, position)
      when: position <after> 0
      source: mechanics
      example: {<shaft>.R_B$: 7114, <shaft>.span: 102, position: 51, <shaft>.load.F_$: [3262, 3023], <shaft>.load.position: [51, 185], <shaft>.load.C_$: [0, 0], M_$_left: -42.3}
  M_worst:
    - formula: worst_bending(<shaft>.load.F_worst, <shaft>.load.position, position, <shaft>.span) / 1000
      source: mechanics
      example: {<shaft>.load.F_worst: [0, 3023], <shaft>.load.position: [51, 185], position: 51, <shaft>.span: 102, M_worst: 125.5}
