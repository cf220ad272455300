# Lengths are counted in modules of the first mesh.
kind: planetary
section: conditions of a planetary train
slack: geometry

quantities:
  z_sum1: {name: sum or difference of teeth at the sun, symbol: z_Σ1, type: count}
  z_sum2: {name: sum or difference of teeth at the fixed wheel, symbol: z_Σ2, type: count}
  a_w: {name: radius of the carrier, unit: mm}
  neighbour_span: {name: distance between neighbouring planets in modules, symbol: l_neighbour}
  neighbour_need: {name: tip diameter of the larger planet in modules, symbol: d_neighbour}
  assembly_number: {name: number that must be whole for assembly, symbol: C_assembly, sign: convention}
  size: {name: greatest diameter over the pitch circles in modules, symbol: D_max}
  z_min: {name: least number of external teeth, type: count, role: data, default: 17}
  z_inner_min: {name: least number of teeth inside a ring, type: count, role: data, default: 20, on_demand: true}
  z_ring_min: {name: least number of teeth of a ring, type: count, role: data, default: 85, on_demand: true}
  z_gap_min: {name: least difference of teeth in an internal mesh, type: count, role: data, default: 8, on_demand: true}
  z_max: {name: greatest number of teeth to try on the sun and the planets, type: count, role: data, default: 150, on_demand: true}

rules:
  z_sum1:
    formula: z_sun + mesh_sign1 * z_planet1
    source: planetary
    example: {z_sun: 18, z_planet1: 50, mesh_sign1: 1, z_sum1: 68}
  z_sum2:
    formula: z_fixed + mesh_sign2 * z_planet2
    source: planetary
    example: {z_fixed: 108, z_planet2: 45, mesh_sign2: -1, z_sum2: 63}
  a_w:
    formula: m * z_sum1 / 2
    source: planetary
    example: {m: 5, z_sum1: 68, a_w: 170}
  neighbour_span:
    formula: z_sum1 * sin(180 / planets)
    source: planetary
    example: {z_sum1: 68, planets: 3, neighbour_span: 58.9}
  neighbour_need:
    formula: max(z_planet1 + 2, (z_planet2 + 2) * m_ratio)
    source: planetary
    example: {z_planet1: 50, z_planet2: 18, m_ratio: 1, neighbour_need: 52}
  assembly_number:
    formula: >-
      (z_sun * z_planet2 - mesh_sign1 * mesh_sign2 * z_planet1 * z_fixed)
      / (gcd(z_sun * z_planet2, z_planet1 * z_fixed, z_planet2) * planets)
    note: >-
      Some whole p makes u z_sun (1 + planets p) / planets whole just when the planets divide the numerator of u z_sun
      in its lowest terms. For the simple scheme this is (z_sun + z_fixed) / planets.
    source: planetary
    example: {z_sun: 18, z_planet1: 45, z_planet2: 45, z_fixed: 108, mesh_sign1: 1, mesh_sign2: -1, planets: 3, assembly_number: 42}
  size:
    formula: max(z_sum1 + z_planet1, z_sum1 + z_planet2 * m_ratio)
    source: planetary
    example: {z_sum1: 63, z_planet1: 45, z_planet2: 45, m_ratio: 1, size: 108}

checks:
  whole_teeth:
    name: every wheel has a whole number of teeth, and the planets are a whole number
    holds: whole(z_sun) and whole(z_planet1) and whole(z_planet2) and whole(z_fixed) and whole(planets)
    source: planetary
    example:
      pass: {z_sun: 18, z_planet1: 45, z_planet2: 45, z_fixed: 108, planets: 3}
      fail: {z_sun: 18, z_planet1: 45.5, z_planet2: 45.5, z_fixed: 109, planets: 3}
  ring_size:
    name: a ring has more teeth than the planet inside it
    holds: z_sum1 > 0 and z_sum2 > 0
    when: scheme != 'external-external'
    source: planetary
    example:
      pass: {z_sum1: 63, z_sum2: 63}
      fail: {z_sum1: -10, z_sum2: -10}
  coaxiality:
    name: both meshes have the same centre distance
    value: z_sum1
    at_least: z_sum2 * m_ratio
    at_most: z_sum2 * m_ratio
    main: true
    source: planetary
    example:
      pass: {z_sum1: 68, z_sum2: 68, m_ratio: 1}
      fail: {z_sum1: 68, z_sum2: 69, m_ratio: 1}
  neighbour:
    name: neighbouring planets do not touch
    value: neighbour_span
    at_least: neighbour_need
    holds: neighbour_span > neighbour_need
    when: planets > 1
    main: true
    source: planetary
    example:
      pass: {neighbour_span: 58.9, neighbour_need: 52}
      fail: {neighbour_span: 52, neighbour_need: 52}
  assembly:
    name: identical planets can be put in at equal spacing
    value: assembly_number
    holds: whole(assembly_number)
    main: true
    source: planetary
    example:
      pass: {assembly_number: 42}
      fail: {assembly_number: -362.67}
  least_teeth:
    name: no wheel has so few teeth that it is undercut
    value: min(z_sun, z_planet1, z_planet2, z_fixed)
    at_least: z_min
    source: planetary
    example:
      pass: {z_sun: 17, z_planet1: 50, z_planet2: 18, z_fixed: 49, z_min: 17}
      fail: {z_sun: 16, z_planet1: 50, z_planet2: 18, z_fixed: 48, z_min: 17}
  # These three together are enough to keep an internal mesh free of interference, but a mesh can do with less.
  inner_teeth:
    name: a planet inside a ring has the usual least number of teeth
    value: min(z_planet1, z_planet2) if scheme == 'internal-internal' else z_planet2
    at_least: z_inner_min
    when: scheme != 'external-external'
    advice: true
    source: planetary-limits
    example:
      pass: {scheme: external-internal, z_planet1: 18, z_planet2: 20, z_inner_min: 20}
      fail: {scheme: internal-internal, z_planet1: 18, z_planet2: 20, z_inner_min: 20}
  ring_teeth:
    name: a ring has the usual least number of teeth
    value: min(z_sun, z_fixed) if scheme == 'internal-internal' else z_fixed
    at_least: z_ring_min
    when: scheme != 'external-external'
    advice: true
    source: planetary-limits
    example:
      pass: {scheme: simple, z_sun: 18, z_fixed: 108, z_ring_min: 85}
      fail: {scheme: simple, z_sun: 18, z_fixed: 72, z_ring_min: 85}
  ring_gap:
    name: a ring has enough teeth more than its planet for the tips to clear
    value: min(z_sum1, z_sum2) if scheme == 'internal-internal' else z_sum2
    at_least: z_gap_min
    when: scheme != 'external-external'
    advice: true
    source: planetary-limits
    example:
      pass: {scheme: simple, z_sum1: 63, z_sum2: 63, z_gap_min: 8}
      fail: {scheme: internal-internal, z_sum1: 5, z_sum2: 5, z_gap_min: 8}
