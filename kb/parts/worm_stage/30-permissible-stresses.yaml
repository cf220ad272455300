# The permissible contact stress is found twice: for the sliding speed that is guessed, and for the one that the sizes give.
kind: worm_stage
section: permissible stresses
each:
  $: [_prelim, ""]
  <prime>: ["′", ""]
  <wear>: [first guess of the wear factor, wear factor]
  <stress>: [first guess of the permissible contact stress, permissible contact stress]

quantities:
  K_HL: {name: contact life factor of the wheel, role: reading}
  C_v$: {name: <wear>, symbol: C<prime>_v, role: reading, plausible: [0.7, 1.35], on_demand: true}
  K_bath: {name: factor for a worm outside the oil bath, symbol: K_oil, role: data, at_most: 1, default: 1, on_demand: true}
  sigma_H0: {name: basic permissible contact stress, symbol: "[σ]_H0", unit: MPa, role: data, on_demand: true}
  sigma_H_table: {name: tabled permissible contact stress, symbol: "[σ]_Ht", unit: MPa, role: reading, on_demand: true}
  sigma_HP$: {name: <stress>, symbol: "[σ]<prime>_H", unit: MPa, role: data}
  K_FL: {name: bending life factor of the wheel, role: reading}
  sigma_F0: {name: basic permissible bending stress, symbol: "[σ]_F0", unit: MPa, role: data, on_demand: true}
  sigma_FP: {name: permissible bending stress of the wheel, symbol: "[σ]_F", unit: MPa, role: data}

rules:
  K_HL:
    - formula: min(max((1e7 / N_HE2)^(1/8), 0.67), 1.15)
      when: stated(K_HL) or group == 'tin'
      source: worm-textbooks
      example: {N_HE2: 8e7, K_HL: 0.771}
    - variant: uncapped
      formula: (1e7 / min(N_HE2, 25e7))^(1/8)
      with: K_HL
      source: sheinblit-unconfirmed
      example: {N_HE2: 1e6, K_HL: 1.334}
    - variant: no-fatigue
      formula: 1
      when: stated(K_HL) and known(group) and group != 'tin'
      source: worm-textbooks
      example: {K_HL: 1}
  C_v$:
    formula: max(1.66 * max(v_s$, 3)^-0.352, 0.8)
    within: 2
    empirical: true
    source: worm-textbooks
    example: {v_s$: 6, C_v$: 0.88}
  sigma_H0:
    - variant: hard
      formula: 0.9 * sigma_B if group == 'tin' else 300 if group == 'tinless' else 200
      when: not known(surface) or surface == 'hard'
      source: worm-textbooks
      example: {group: tin, sigma_B: 275, sigma_H0: 247.5}
    - variant: soft
      formula: 0.75 * sigma_B if group == 'tin' else 250 if group == 'tinless' else 175
      when: not known(surface) or surface == 'soft'
      source: worm-textbooks
      example: {group: tin, sigma_B: 200, sigma_H0: 150}
    - variant: stated
      between: [250, 300]
      when: group == 'tinless'
      source: worm-textbooks
      example: {sigma_H0: 275}
  sigma_H_table:
    table: worm_stress
    column: sigma_H
    where: {material: material, casting: casting, surface: surface}
    source: catalogue
    example: {material: БрО10Ф1, casting: chill, surface: hard, sigma_H_table: 221}
  sigma_HP$:
    - variant: fatigue
      formula: K_bath * K_HL * C_v$ * sigma_H0
      when: group == 'tin'
      source: worm-textbooks
      example: {K_bath: 1, K_HL: 0.8, C_v$: 0.95, sigma_H0: 250, sigma_HP$: 190}
    - variant: seizure
      formula: K_bath * (sigma_H0 - (25 if group == 'tinless' else 35) * v_s$)
      when: group != 'tin'
      empirical: true
      source: worm-textbooks
      example: {K_bath: 1, sigma_H0: 300, group: tinless, v_s$: 3.394, sigma_HP$: 215.2}
    - variant: chernavsky-fatigue
      formula: sigma_H_table * K_HL
      when: group == 'tin'
      source: chernavsky
      example: {sigma_H_table: 221, K_HL: 0.8, sigma_HP$: 176.8}
    - variant: chernavsky-seizure
      table: worm_seizure
      column: sigma_HP
      where: {material: material, v_s: v_s$}
      when: group != 'tin'
      source: chernavsky
      example: {material: БрА9Ж3Л, v_s$: 6, sigma_HP$: 150}
  sigma_HP:
    - variant: not-refined
      formula: sigma_HP_prelim
      when: stated(sigma_HP) and known(group)
      source: worm-textbooks
      example: {sigma_HP_prelim: 215, sigma_HP: 215}
    - variant: first-guess
      formula: sigma_HP_prelim
      with: sigma_HP_prelim
      fallback: true
      source: design-file
      example: {sigma_HP_prelim: 215, sigma_HP: 215}
  K_FL:
    - formula: min(max((1e6 / N_FE2)^(1/9), 0.541), 1)
      source: worm-textbooks
      example: {N_FE2: 8e7, K_FL: 0.615}
    - variant: least
      formula: 0.541
      with: K_FL
      without: N_FE2
      note: The least value, which is on the safe side for any life.
      source: worm-textbooks
      example: {K_FL: 0.541}
    - variant: no-fatigue
      formula: 1
      when: (known(group) and group == 'iron') or not (known(N_FE2) or stated(K_FL))
      note: With no life stated, the basic stress is taken.
      source: worm-textbooks
      example: {K_FL: 1}
  sigma_F0:
    - variant: one-way
      formula: 0.25 * sigma_T + 0.08 * sigma_B
      when: not (known(reversing) and reversing) and not (known(group) and group == 'iron')
      source: worm-textbooks
      example: {sigma_T: 200, sigma_B: 400, sigma_F0: 82}
    - variant: both-ways
      formula: 0.16 * sigma_B
      when: (not known(reversing) or reversing) and not (known(group) and group == 'iron')
      source: sheinblit-unconfirmed
      example: {sigma_B: 400, sigma_F0: 64}
    - variant: chernavsky
      table: worm_stress
      column: sigma_F
      where: {material: material, casting: casting, surface: surface}
      when: not (known(reversing) and reversing)
      source: chernavsky
      example: {material: БрА9Ж3Л, casting: sand, surface: hard, sigma_F0: 98}
    - variant: chernavsky-both-ways
      table: worm_stress
      column: sigma_F_reversing
      where: {material: material, casting: casting, surface: surface}
      when: not known(reversing) or reversing
      source: chernavsky
      example: {material: БрА9Ж3Л, casting: sand, surface: hard, sigma_F0: 75}
    - variant: iron
      between: [20, 85]
      when: known(group) and group == 'iron'
      note: The books take 0.075 to 0.22 of the iron's bending strength.
      source: worm-unconfirmed
      example: {sigma_F0: 38}
  sigma_FP:
    - formula: K_FL * sigma_F0
      when: stated(sigma_F0) or not (stated(sigma_FP) and known(group) and group == 'iron')
      source: worm-textbooks
      example: {K_FL: 0.6, sigma_F0: 82, sigma_FP: 49.2}
