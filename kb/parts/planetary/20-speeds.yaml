kind: planetary
section: speeds
each:
  $: [carrier, sun, planet, planet_rel, out]
  <member>: [the carrier, the sun, the planets, the planets relative to the carrier, the drive's output]
  <when>: [stated(omega_carrier) or not stated(n_carrier), "", "", "", ""]

quantities:
  n_in: {name: input speed, unit: rpm, role: data}
  omega_in: {name: angular speed of the input, unit: rad/s, role: data}
  n_out_req: {name: required output speed, unit: rpm, role: data, sign: convention}
  omega_out_req: {name: required angular speed of the output, unit: rad/s, role: data, sign: convention}
  omega_$: {name: angular speed of <member>, unit: rad/s, sign: convention}
  n_$: {name: speed of <member>, unit: rpm, sign: convention}

rules:
  omega_in:
    formula: pi * n_in / 30
    source: mechanics
    example: {n_in: 750, omega_in: 78.54}
  omega_out_req:
    formula: pi * n_out_req / 30
    source: mechanics
    example: {n_out_req: 75, omega_out_req: 7.854}
  omega_carrier:
    - formula: omega_in if carrier_drives else omega_in / u
      with: omega_carrier or not n_carrier
      source: willis
      example: {omega_in: 115, carrier_drives: false, u: -6.716, omega_carrier: -17.12}
    - variant: from-speed
      formula: pi * n_carrier / 30
      with: n_carrier
      without: omega_carrier
      source: mechanics
      example: {n_carrier: 75, omega_carrier: 7.854}
  n_carrier:
    variant: from-ratio
    formula: 30 / pi * (omega_in if carrier_drives else omega_in / u)
    with: n_carrier
    without: omega_carrier
    source: willis
    example: {omega_in: 78.54, carrier_drives: false, u: 5, n_carrier: 150}
  omega_sun:
    formula: omega_in / u if carrier_drives else omega_in
    source: willis
    example: {omega_in: 100, carrier_drives: true, u: 25, omega_sun: 4}
  omega_planet_rel:
    formula: -mesh_sign1 * (omega_sun - omega_carrier) * z_sun / z_planet1
    source: willis
    example: {mesh_sign1: 1, omega_sun: 115, omega_carrier: -17.12, z_sun: 18, z_planet1: 50, omega_planet_rel: -47.56}
  omega_planet:
    formula: omega_carrier + omega_planet_rel
    source: willis
    example: {omega_carrier: -17.12, omega_planet_rel: -47.56, omega_planet: -64.68}
  omega_out:
    - formula: omega_in / u_total
      source: mechanics
      example: {omega_in: 115, u_total: 14.327, omega_out: 8.03}
    - variant: from-train
      formula: (omega_sun if carrier_drives else omega_carrier) / u_other
      with: omega_out or n_out
      source: mechanics
      example: {omega_sun: 115, omega_carrier: 17.1, carrier_drives: false, u_other: 2.13, omega_out: 8.03}
  n_$:
    formula: 30 * omega_$ / pi
    when: <when>
    source: mechanics
    example: {omega_$: 78.54, n_$: 750}
