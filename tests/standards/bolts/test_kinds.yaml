practice:
  classical_bolt:
    - {lead_angle: 15 deg, friction_angle: 45 deg, gives: {efficiency: 0.1547}} # tan 15° / tan 60°
    - {thread: M10, thread_lever: 1 mm, head_friction: 0.2, head_diameter: 17 mm, hole_diameter: 11 mm, gives: {torque_lever: 2.4 mm}}
    - &cycle {load: 5 kN, lowest_load: 1 kN, residual_clamp: 2 kN, bolt_share: 0.25, core_area: 50 mm2, gives: {stress_amplitude: 10 MPa}}
    - {<<: *cycle, load: {cases: {a: 5 kN, b: 0.5 kN}}, gives: {}, lacks: [stress_amplitude]}
    - {<<: *cycle, residual_clamp: {cases: {a: 2 kN, b: -1 kN}}, gives: {}, lacks: [stress_amplitude]}

ecss-e-hb-32-23a:
  bolt_group: [{bolt_loads: {shear_y: 300 N, shear_z: -400 N}, gives: {bolt_shear: 500 N}}]
  bolt_fatigue:
    - {upper_load: {cases: {a: 900 N, b: 100 N}}, lower_load: 200 N, lacks: [load_amplitude]}
    - joint: {concentric: false, near_edge_ratio: -0.5, far_edge_ratio: 2}
      upper_load: 100 N
      lower_load: -1000 N
      clamp_loss: 80 N
      gives: {closing_preload: 580 N}
    - joint: {concentric: false, near_edge_ratio: 0.5, far_edge_ratio: 2}
      upper_load: 400 N
      lower_load: 300 N
      clamp_loss: 80 N
      gives: {closing_preload: 880 N}
    - joint: {concentric: false, near_edge_ratio: 0.25, far_edge_ratio: 0.5}
      upper_load: 400 N
      lower_load: 300 N
      clamp_loss: 80 N
      gives: {closing_preload: 280 N}
  bolted_joint:
    - {hardware: {is_fully_threaded: false}, clamped_length: 12 mm, thermal_form: stiffness-area, lacks: [shank_length]}
    - {in_shear_plane: shank, thread: M6, hole_diameter: 6.4 mm, hardware: {is_fully_threaded: true}, lacks: [shear_area]}
    - layers: [{name: plate, thickness: 8 mm, modulus: 70 GPa}]
      misses:
        flange_bearing_yield: flange
        flange_bearing_ultimate: flange
        flange_tensile_strength: flange
        flange_shear_strength: flange
    - {bending_per_load: 0.5, axial_load: -1000 N, stress_area: 20 mm2, tension_area: 20 mm2, gives: {bending_stress: 25 MPa}}
    - {space_project: {}, factor_applies_to: total-load, satisfies: [factors_preload]}
    - {space_project: {}, satisfies: [not factors_preload]}
    - {factors_preload: false, yield_load: 4 kN, yield_tension: 5 kN, gives: {seat_yield_load: 5 kN}}
    - in_shear_plane: shank # 0.6² + 0.4³ is 0.424.
      ultimate_load: 4 kN
      ultimate_tension: 6 kN
      ultimate_capacity: 10 kN
      ultimate_shear: 2 kN
      ultimate_shear_capacity: 5 kN
      gives: {ultimate_interaction: 0.65115}

    # The section through the joint
    - thread: M6
      head: cylindrical
      head_diameter: 10 mm
      washers: head
      washer_thickness: 1.6 mm
      layers: [{name: plate, thickness: 8 mm, modulus: 70 GPa}]
      clamped_length: 9.6 mm
      available_diameter: 24 mm
      engagement: 5 mm
      gives: {drawn_top: 5.8 mm, drawn_nut_seat: -8 mm, drawn_tip: -13 mm, drawn_radius: 12 mm}
    - thread: M6
      head: countersunk
      head_diameter: 12 mm
      head_angle: 120 deg
      washers: none
      available_diameter: 100 mm
      gives: {drawn_head_height: -1.732 mm, drawn_top: 0 mm, drawn_nut_seat: -12 mm, drawn_radius: 30 mm}
