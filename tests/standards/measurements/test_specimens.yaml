practice:
  friction_test:
    - {surface: thread, thread: M8, rig_drag: 0.05 mm, gives: {friction_radius: 4.150 mm, frictionless_lever: 0.24894 mm}} # d₂ = 7.188 mm
    - &results
      results: [{specimen: a, coefficient: 0.1, error: 0.01}, {specimen: b, coefficient: 0.2, error: 0.02}, {specimen: c, coefficient: 0.3, error: 0}]
      tolerance_factor: 1.5
      gives: {deviation: 0.1, lower_bound: 0.03, upper_bound: 0.37}
    - {results: [{specimen: a, coefficient: 0.1, error: 0}, {specimen: b, coefficient: 0.3, error: 0}], gives: {deviation: 0.14142}}
  SPECIMENS-BASIS-STRENGTH:
    - {design_strength: 80 MPa, basis_value: 100 MPa, batch_count: 2, fewest_batches: 3, expect: open}
    - {design_strength: 80 MPa, basis_value: 100 MPa, batch_count: 4, fewest_batches: 3, expect: pass}
  strength_test:
    - specimens: # The two batches are interleaved, so they are alike.
        - {specimen: a, batch: one, strength: 96 MPa}
        - {specimen: b, batch: two, strength: 97 MPa}
        - {specimen: c, batch: two, strength: 99 MPa}
        - {specimen: d, batch: one, strength: 100 MPa}
        - {specimen: e, batch: one, strength: 103 MPa}
        - {specimen: f, batch: two, strength: 104 MPa}
      specimen_count: 18
      satisfies: [is_pooled]
    - specimens: [{specimen: a, strength: 180 MPa}, {specimen: b, strength: 200 MPa}, {specimen: c, strength: 220 MPa}]
      a_factor: 4
      b_factor: 2
      gives: {variation: 0.1, a_basis: 120 MPa, b_basis: 160 MPa}
    - {specimens: [{specimen: a, strength: 180 MPa}, {specimen: b, strength: 220 MPa}], gives: {variation: 0.14142}}
    - {specimens: [{specimen: a, batch: one, strength: 180 MPa}], gives: {1 if is_pooled else 0: 1}}
    - specimens:
        - {specimen: a, batch: one, strength: 180 MPa}
        - {specimen: b, batch: two, strength: 190 MPa}
        - {specimen: c, batch: two, strength: 200 MPa}
        - {specimen: d, batch: one, strength: 210 MPa}
      gives: {1 if is_pooled else 0: 0} # too few to pool, however alike the batches are

far-23:
  static_test:
    - &set # A set that is read after more than 1.1 × 10.1 kN may have arisen above limit load
      limit_load: 10 kN
      load_error: 100 N
      set_allowance: 2 mm
      unloading: {permanent_set: 3 mm, peak_load: 11.1 kN}
      gives: {permanent_set: 3 mm}
    - {<<: *set, unloading: {permanent_set: 3 mm, peak_load: 11.12 kN}, gives: {}, lacks: [permanent_set]}
    - {<<: *set, unloading: {permanent_set: 1 mm, peak_load: 15 kN}, gives: {permanent_set: 1 mm}}
    - {hold: {shown: {cases: {a: 2 s, b: 4 s}}, across_gaps: 4 s}, lacks: [hold_time]}
    - {<<: *set, unloading: {permanent_set: {cases: {a: 1 mm, b: 3 mm}}, peak_load: 12 kN}, gives: {}, lacks: [permanent_set]}
    - log: # It reaches the limit load, but by less than the error of the load cell.
        - {time: 0 s, load: 0 kN, deflection: 0 mm}
        - {time: 1 s, load: 10.05 kN, deflection: 9 mm}
        - {time: 2 s, load: 0 kN, deflection: 0 mm}
      limit_load: 10 kN
      load_error: 100 N
      unloaded_load: 100 N
      lacks: [unloading]
