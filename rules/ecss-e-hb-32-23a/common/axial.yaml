# Examples with an M3 bolt are from Ježek (2023). The others are worked by hand, with the factors 1.4375 and 2.3.
templates:
  bolt: {applies_to: bolted_joint, means: analysis, source: secondary}
  concentric_bolt:
    applies_to: bolted_joint
    means: analysis
    source: secondary
    when: concentric or not has_eccentric_method
    otherwise: the joint is eccentric, and VDI 2230 checks it

rules:
  - id: ECSS-LOCKING-TORQUE
    like: bolt
    clause: "6.3"
    title: Torque overcomes the locking
    strength: false
    source: unconfirmed
    note: Not a margin of the handbook. Its preload equations mean nothing unless this holds.
    require: torque_min > prevailing_torque_max
    when: prevailing_torque_max > 0
    otherwise: there is no prevailing torque
    examples:
      - {torque: 1 N*m, torque_scatter: 10 %, prevailing_torque_max: 0.45 N*m, expect: pass, margin: 1}
      - {torque: 1 N*m, torque_scatter: 10 %, prevailing_torque_max: 0.9 N*m, expect: fail}

  - id: ECSS-TIGHTENING-YIELD
    like: bolt
    clause: "6.5"
    title: Tightening, yield
    mode: Tightening
    require: tightening_stress <= property_class.yield_strength
    examples:
      - &m3
        thread: M3
        property_class: "12.9"
        head: cylindrical
        head_diameter: 5.5 mm
        hole_diameter: 3.2 mm
        torque: 1.8 N*m
        torque_scatter: 6 %
        preload_method: typical
        thread_friction: 0.15
        head_friction: 0.2
        preload_uncertainty: 0.35
        expect: pass
        margin: 0.163 # by hand, with the head friction lowered to 0.2 / 1.35
      - {<<: *m3, head_friction_min: 0.2, margin: 0.325}
      - {<<: *m3, head_friction_min: 0.2, torque: 2.5 N*m, expect: fail, margin: -0.046}

  - id: ECSS-TIGHTENING-ULTIMATE
    like: bolt
    clause: "6.5"
    title: Tightening, ultimate
    mode: Tightening
    require: tightening_stress_ultimate <= property_class.ultimate_strength
    examples:
      - {<<: *m3, head_friction_min: 0.2, margin: 0.472}
      - {<<: *m3, head_friction_min: 0.2, ultimate_torsion: plastic, margin: 0.507} # 1200 / 796.3
      - {<<: *m3, head_friction_min: 0.2, torque: 3 N*m, expect: fail, margin: -0.117}

  - id: ECSS-GAPPING
    like: concentric_bolt
    clause: "7.8"
    title: Gapping
    mode: Gapping
    require: separation_factor * clamp_loss <= preload_min - required_clamp
    examples:
      - &gap {preload_min: 3000 N, required_clamp: 200 N, axial_load: 1250 N, loading_plane: 0.5, force_ratio: 0.4, expect: pass, margin: 1}
      - {<<: *gap, axial_load: 5000 N, expect: fail, margin: -0.5}
      - {<<: *gap, axial_load: -100 N, required_clamp: 3001 N, expect: fail, margin: -1}

  - id: ECSS-FASTENER-YIELD
    like: bolt
    clause: 7.9.2
    title: Fastener, yield
    mode: Bolt yield
    note: &external The factor multiplies the load that the bolt gains, and not the preload.
    require: yield_load <= yield_capacity
    examples:
      - &loaded {thread: M3, property_class: "12.9", preload_max: 3451.7 N, load_increment: 28.4 N, axial_load: 500 N, expect: pass, margin: 0.556}
      - {<<: *loaded, load_increment: 1500 N, expect: fail, margin: -0.031}

  - id: ECSS-FASTENER-ULTIMATE
    like: bolt
    clause: 7.9.2
    title: Fastener, ultimate
    mode: Bolt ultimate
    note: *external
    require: ultimate_load <= ultimate_capacity
    examples:
      - {<<: *loaded, margin: 0.717}
      - {<<: *loaded, load_increment: 1500 N, expect: fail, margin: -0.125}

  - id: ECSS-EXTERNAL-YIELD
    like: concentric_bolt
    clause: "7.9"
    title: External load alone, yield
    mode: Bolt yield
    note: &opened Once the factored load opens the joint, the bolt carries all of it.
    require: yield_tension <= yield_capacity
    examples:
      - {<<: *loaded, axial_load: 3000 N, margin: 0.260}
      - {<<: *loaded, axial_load: 4000 N, expect: fail, margin: -0.055}

  - id: ECSS-EXTERNAL-ULTIMATE
    like: concentric_bolt
    clause: "7.9"
    title: External load alone, ultimate
    mode: Bolt ultimate
    note: *opened
    require: ultimate_tension <= ultimate_capacity
    examples:
      - {<<: *loaded, axial_load: 2000 N, margin: 0.312}
      - {<<: *loaded, axial_load: 3000 N, expect: fail, margin: -0.125}

  - id: ECSS-PULL-OUT
    like: bolt
    clause: "7.10"
    title: Thread pull-out
    mode: Pull-out
    note: &seat The case states whether the preload is factored too. The load is never less than the factored external one.
    require: seat_ultimate_load <= pull_out_load
    examples:
      - &insert
        <<: *loaded
        female: insert
        female_material: 7075-T6
        insert: {outer_diameter: 3.65 mm, pitch_diameter: 3.325 mm, minor_diameter: 3.165 mm, shear_strength: 840 MPa}
        engagement: 4.5 mm
        engagement_model: issue-a
        margin: 0.693
      - {<<: *insert, factor_applies_to: external-load, margin: 2.854} # 13 553 / 3517.0
      - {<<: *insert, engagement: 2.45 mm, expect: fail, margin: -0.153} # half the effective length
      - {<<: *insert, factor_applies_to: external-load, axial_load: 6000 N, expect: fail, margin: -0.018} # opened

  - id: ECSS-CRUSHING-YIELD
    like: bolt
    clause: "7.11"
    title: Crushing under the head, yield
    mode: Crushing
    note: *seat
    require: seat_yield_load / bearing_face_area <= seat_yield_pressure
    examples:
      - &head {<<: *loaded, flange: 7075-T6, head_diameter: 5.5 mm, hole_diameter: 3.2 mm, margin: 0.863}
      - {<<: *head, head_diameter: 4.5 mm, expect: fail, margin: -0.068}

  - id: ECSS-CRUSHING-ULTIMATE
    like: bolt
    clause: "7.11"
    title: Crushing under the head, ultimate
    mode: Crushing
    note: *seat
    require: seat_ultimate_load / bearing_face_area <= seat_ultimate_pressure
    examples:
      - {<<: *head, margin: 0.353}
      - {<<: *head, head_diameter: 4.5 mm, expect: fail, margin: -0.323}
