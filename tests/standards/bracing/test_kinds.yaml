far-23:
  braced_wing:
    # The axis lies 0.5 m before the rear spar, so the front fitting has 5/8 of the thrust of 16 kN, and 2 kN from the drag's moment.
    - wing.front_spar: 0.2 m
      wing.rear_spar: 1 m
      wing.axis.x: [0.5 m, 0.6 m]
      wing.root.axial: -16 kN
      wing.root.chordwise_bending: 1.6 kN*m
      wing.root.chordwise: 1 kN
      wing.front_fitting_load: 4 kN
      wing.rear_fitting_load: 3 kN
      wire.breaking_load: 9 kN
      wire.diameter: 3 mm
      terminal_efficiency: 0.8
      rigging: 900 N
      drag_loads.wire: [1 kN, 2 kN]
      gives: {front_root_thrust: -8 kN, front_root_load: 9 kN, rear_root_load: 8.6023 kN, wire_strength: 7.2 kN, highest_wire_load: 2 kN}
      ratios: {wire: [1000 MPa], rigging: [0.1]}
  lift_strut:
    # It has 0.85 of the second moments of an ellipse, which are 18 724 and 82 058 mm4. A stiff jury strut gives four times the load.
    - &streamlined
      width: 60 mm
      depth: 24 mm
      wall: 2 mm
      length: 3 m
      material.modulus: 72 GPa
      compressive_yield: 300 MPa
      load: [5 kN, -1 kN]
      gives: {second_moment: 15914 mm4, chordwise_second_moment: 69750 mm4, upright_buckling_load: 1256.5 N, chordwise_buckling_load: 5507.2 N, crippling_stress: 228.98 MPa,
              last(bow_stress): 4.5243 MPa, first(bow_stress): 0 MPa, last(jury_load): -20 N, last(end_load): 1 kN, first(tensile_stress): 19.894 MPa}
      ratios: {depth: [125, 12], width: [2.5]}
    - {<<: *streamlined, jury: {position: 0.5, stiffness: 190 N/mm, holds_chordwise: true}, gives: {upright_buckling_load: 5026.1 N, chordwise_buckling_load: 22029 N}}
    - {<<: *streamlined, jury: {position: 0.5, stiffness: 190 N/mm}, gives: {chordwise_buckling_load: 5507.2 N, buckling_load: 5026.1 N}}
    - {width: 24 mm, depth: 24 mm, wall: 2 mm, gives: {second_moment: 8432.0 mm4, chordwise_second_moment: 8432.0 mm4}}
  wing:
    - struts.x: [0.3 m, 0.9 m]
      struts.foot_x: [0.3 m, 1.3 m]
      struts.y: [2.9 m, 1.7 m]
      struts.foot_y: [0.5 m, 0.5 m]
      struts.z: [0.4 m, 0.4 m]
      struts.foot_z: [1.1 m, 0.7 m]
      trim.balance.empty_z: 1.3 m
      trim.balance.wing_mass: 80 kg
      root_section.chord: 1.5 m
      root_y: 0.5 m
      geometry.half_span: 3 m
      at_struts.leading_edge: 0.1 m
      at_struts.chord: 1 m
      at_struts.z: 0.3 m
      gives: {front_strut_length: 2.5 m, rear_strut_length: 1.3 m, half_mass: 40 kg, root_arm: 1.65 m}
      ratios: {struts: [0.29167, 0.4, 0.33333]}
      doubted: {struts: [{geometry.half_span: 2.8 m}, {at_struts.leading_edge: 0.31 m}, {at_struts.leading_edge: -0.11 m}, {at_struts.z: 0.14 m}, {at_struts.z: 0.66 m}]}
      sound: [{at_struts.leading_edge: 0.29 m, at_struts.z: 0.16 m}, {at_struts.leading_edge: -0.09 m, at_struts.z: 0.64 m}]
    - {root_section.chord: 1 m, root_y: 0.6 m, lug_spacing: 250 mm, carry_through.bending: 20 kN*m, carry_through.shear: -5 kN, front_spar: 0.2 m, rear_spar: 1 m,
       root.bending: -20 kN*m, root.chordwise_bending: -4 kN*m, ratios: {lug_spacing: [0.25]},
       gives: {root_arm: 1.32 m, carry_through_chord_load: 80 kN, carry_through_brace_load: 13 kN, rear_drag_load: -5 kN, lug_load: 82.5 kN}}
    - {root_middle: 1 m, root_section.chord: 1.2 m, front_spar: 0.41 m, rear_spar: 1.59 m, planform.y: [0 m, 5 m], root_y: 0.99 m,
       doubted: {front_spar: [{front_spar: 0.39 m}], rear_spar: [{rear_spar: 1.61 m}, {rear_spar: 0.39 m}], root_y: [{root_y: 1.01 m}]}}
    - {planform.chord: [1.5 m, 0.9 m], planform.z: [0.2 m, 0.4 m], wing_mass_x: 1.6 m, wing_mass_z: 0.45 m, balance_chord.leading_edge: 1 m, balance_chord.length: 1.5 m,
       ratios: {planform: [0.6, 0.4, 0.1]}}
    - {flap.inner: 1 m, flap.outer: 3 m, aileron.inner: 2.95 m, trim.balance.aeroplane.flaps: false,
       doubted: {aileron: [{aileron.inner: 2.93 m}, {aileron.inner: 1.03 m}], flap: [{flap: given}]}, sound: [{aileron.inner: 1.01 m}, {flap: given, trim.balance.aeroplane.flaps: true}]}
