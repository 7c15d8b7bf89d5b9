far-23:
  spar:
    # The fit gives 29.7 MPa for these holes.
    - &holed
      bays: [{bay: a, station: 0 m, height: 170 mm, cap_width: 30 mm, upper_cap: 10 mm, lower_cap: 10 mm, rib_spacing: 300 mm,
              web_thickness: 0.8 mm, hole_diameter: 80 mm, hole_pitch: 150 mm, hole_lip: 5 mm}]
      loads: [{case: up, station: 0 m, shear: 1 kN, bending: 0 kN*m, torsion: 0 N*m}]
      cap_shape: flat
      walls: metal
      web_material: 2024-T3-sheet
      gives: {first(holed_web_stress): 29.68 MPa, first(web_stiffness_share): 0.46667}
    # 50 N·m on a cap of 30 × 5 mm, whose modulus is 125 mm3, and 3 kN on its 150 mm2, both at 1.5 times the load.
    - web_may_buckle: true
      skin_may_buckle: false
      webs: 1
      web_field: {flange_moment: 50 N*m, flange_force: 3 kN}
      row_to_ultimate: 1.5
      cap_width: 30 mm
      thinner_cap: 5 mm
      pressed_area: 150 mm2
      cap_leg: 0 mm
      legs: 0
      gives: {field_bending: 266.67 MPa, field_compression: 13.333 MPa}
    # A rear cap of 50 mm2 takes 1.5 × (60 MPa + half of 2 kN on it), and 500 N from the field.
    - row_to_ultimate: 1.5
      rear_stress: 60 MPa
      edge_force: 2 kN
      rear_area: 50 mm2
      skin_field: {flange_force: 500 N}
      gives: {rear_cap_stress: 130 MPa}
