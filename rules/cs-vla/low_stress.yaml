kind_groups:
  with_rovings: {with_part: low_stress, first: shell}

parameters:
  glass_roving_stress: {value: 250 MPa, clause: 572 (AMC), source: secondary, symbol: σ_G, description: Stress at limit load up to which glass rovings need no further proof in fatigue}
  carbon_roving_stress: {value: 400 MPa, clause: 572 (AMC), source: secondary, symbol: σ_C, description: Stress at limit load up to which carbon rovings need no further proof in fatigue}

define:
  with_rovings:
    low_fibre_stress:
      symbol: σ_low
      description: Highest stress that counts as low enough to need no further proof in fatigue
      formula: glass_roving_stress if fibre == 'glass-roving' else carbon_roving_stress
      open_if: {when: any(fibre == 'other'), says: the stress limits hold for rovings of glass or carbon only}

rules:
  - id: "VLA-{KIND}-LOW-STRESS"
    clause: 572 (AMC)
    title: Stress in the rovings at limit load is low enough to need no fatigue test
    source: secondary
    applies_to: with_rovings
    means: analysis
    note: These are no static allowables. They do not cover fabrics, bonds or bushes, which the review of critical parts must judge.
    when: low_stress_design
    otherwise: it does not rely on low stress
    require: fibre_stress <= low_fibre_stress
    examples:
      - {low_stress_design: true, fibre: carbon-roving, fibre_stress: 320 MPa, expect: pass, margin: 0.25}
      - {low_stress_design: true, fibre: glass-roving, fibre_stress: 312.5 MPa, expect: fail, margin: -0.2}
      - {low_stress_design: true, fibre: other, fibre_stress: 100 MPa, expect: open}
