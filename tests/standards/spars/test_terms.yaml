far-23:
  spar:
    # A web of 0.6 mm at 60 MPa and 10 times its buckling load, one of two between caps of 40 × 10 mm. By the steps of TN 2661
    # in sheets/by_hand.py, with 250 mm between the caps' centroids.
    - &web
      row_to_ultimate: 1.5
      row_to_yield: 1.1
      web_shear_stress: 40 MPa
      web_buckling_utilisation: 6.6667
      has_holes: false
      web_thickness: 0.6 mm
      stiffener_spacing: 180 mm
      height: 262 mm
      upper_centroid: 7 mm
      lower_centroid: 5 mm
      upper_area: 560 mm2
      lower_area: 400 mm2
      webs: 2
      cap_width: 40 mm
      thinner_cap: 10 mm
      cap_leg: 0 mm
      legs: 0
      uprights: {form: double, thickness: 1.5 mm, flange: 15 mm, depth: 20 mm, end_rivets: 3}
      web_material.modulus: 72 GPa
      web_material.poisson: 0.3
      web_material.ultimate_strength: 400 MPa
      web_yield: 300 MPa
      web_normal_stress: 80 MPa
      gives: {first(web_field.peak_shear): 82.262 MPa, first(web_field.flange_force): 2192.4 N, first(web_field.stiffness_share): 0.71673, first(upright_rivet_load): 881.42 N}
    - {web_field.share: [0.4, 0], web_field.peak_shear: 90 MPa, web_field.allowable_shear: 150 MPa, row_to_ultimate: 1.5, web_normal_stress: 80 MPa,
       web_material.ultimate_strength: 400 MPa, gives: {first(web_field_utilisation): 0.67082, last(web_field_utilisation): 0}}
    # A skin of 400 × 0.6 mm between ribs 250 mm apart buckles at 0.7249 MPa along the span, and at 2.5873 MPa in shear.
    - &skin
      row_to_ultimate: 1.5
      row_to_yield: 1.1
      skin_shear_stress: 20 MPa
      skin_normal_stress: 30 MPa
      skin_thickness: 0.6 mm
      skin_modulus: 72 GPa
      skin_material.poisson: 0.3
      skin_material.ultimate_strength: 400 MPa
      skin_yield: 300 MPa
      rib_spacing: 250 mm
      cell_width: 400 mm
      height: 200 mm
      rear_height: 120 mm
      thinner_area: 400 mm2
      thinner_cap: 10 mm
      cap_width: 40 mm
      rear_caps: {width: 30 mm, thickness: 3 mm}
      rib_flanges: {thickness: 1 mm, flange: 15 mm, depth: 30 mm}
      gives: {skin_plate_utilisation: 42.784, first(skin_field.flange_force): 2609.6 N, first(skin_field.peak_shear): 41.294 MPa, first(skin_field_utilisation): 0.32176}
    - {<<: *skin, rib_spacing: 600 mm, gives: {skin_plate_stress: 0.58566 MPa}} # k = 4
    - {<<: *skin, thinner_area: 75 mm2, thinner_cap: 3 mm, cap_width: 25 mm, gives: {first(skin_field.flange_force): 2577.7 N, first(skin_field.peak_shear): 47.194 MPa}}
    # A rear web of 120 × 1 mm has k = 6.2616 in shear and 22.2 in bending. Its caps have k = 0.43, and Johnson's parabola.
    - <<: *skin
      bays.rear_thickness: {a: 1 mm}
      cuts.section: [a]
      torsion_flow: 15 N/mm
      skin_field.flange_moment: 20 N*m
      rear_cap_stress: 100 MPa
      gives: {first(rear_web_utilisation): 0.55965, rear_cap_limit: 219.59 MPa, rear_cap_utilisation: 0.56650}
    - {<<: *skin, rear_thickness: 2.5 mm, gives: {rear_shear_limit: 118.19 MPa, rear_bending_limit: 264.12 MPa}}
    # Two webs and a skin on an angle whose tip is 18 mm from its centroid.
    - &pulled
      web_may_buckle: true
      skin_may_buckle: true
      webs: 2
      web_field.flange_force: 3 kN
      web_field.flange_moment: 50 N*m
      web_field.stiffness_share: 0.7
      skin_field.flange_force: 1.5 kN
      skin_field.flange_moment: 20 N*m
      row_to_ultimate: 1.5
      pressed_area: 250 mm2
      thinner_cap: 5 mm
      cap_width: 40 mm
      cap_leg: 20 mm
      thinner_centroid: 7 mm
      thinner_inertia: 12000 mm4
      has_holes: false
      gives: {field_compression: 20 MPa, field_bending: 110 MPa, web_stiffness_share: 0.7}
    - {<<: *pulled, web_may_buckle: false, gives: {field_compression: 4 MPa, field_bending: 10 MPa, web_stiffness_share: 1}}
    - {<<: *pulled, web_may_buckle: false, skin_may_buckle: false, gives: {field_compression: 0 MPa, field_bending: 0 MPa}}
    - &limit {web_may_buckle: true, skin_may_buckle: true, row_to_yield: 1.25, plain_web_utilisation: [0.79, 0.1], skin_plate_utilisation: [0.79, 0.1], satisfies: [not buckles_at_limit]}
    - {<<: *limit, plain_web_utilisation: [0.81, 0.1], satisfies: [buckles_at_limit]}
    - {<<: *limit, skin_plate_utilisation: [0.81, 0.1], satisfies: [buckles_at_limit]}
    - {<<: *limit, web_may_buckle: false, skin_may_buckle: false, plain_web_utilisation: [2], skin_plate_utilisation: [2]}
    # One bay has holes and one has none. A web of 200 MPa has 0.7438 of the fit's 39 ksi.
    - &holes
      bays.hole_diameter: {a: 80 mm, b: 0 mm}
      bays.hole_pitch: {a: 150 mm, b: 0 mm}
      bays.hole_lip: {a: 5 mm, b: 0 mm}
      cuts.section: [a, b]
      web_height: 150 mm
      web_thickness: 0.8 mm
      web_yield: 200 MPa
      peak_flow: 10 N/mm
      web_buckling_utilisation: 3
      gives: {first(hole_strength): 17.661 N/mm, first(hole_utilisation): 0.56623, last(hole_utilisation): 0, first(plain_web_utilisation): 0, last(plain_web_utilisation): 3}
    - {<<: *holes, web_yield: 400 MPa, gives: {first(hole_strength): 23.745 N/mm}}
    - {<<: *holes, bays.hole_diameter: {a: 0 mm, b: 0 mm}, gives: {hole_utilisation: 0}, satisfies: [not has_holes]}

    # A sandwich web of 2 mm: 30 kN in each cap on a curvature of 0.03 / m press on it with 0.9 N/mm.
    - &sandwich
      row_to_ultimate: 1.5
      moment: 8 kN*m
      webs: 2
      cell_height: 200 mm
      material.modulus: 100 GPa
      second_moment: 4e6 mm4
      web_limits.crushing: 0.05 mm/N
      web_limits.local_along: 0.002 mm/N
      web_limits.local_shear: 0.003 mm/N
      web_thickness: 2 mm
      web_direct_stress: 10 MPa
      web_compression_limit: 100 MPa
      web_bending_stress: 40 MPa
      web_bending_limit: 200 MPa
      web_shear_stress: 20 MPa
      web_buckling_stress: 100 MPa
      walls: laminate
      gives: {crushing_flow: 0.9 N/mm, sandwich_web_utilisation: 0.43, web_face_utilisation: 0.32, web_buckling_utilisation: 0.43}
    - {row_to_yield: 1.1, compressive_stress: [100 MPa, 50 MPa], tensile_stress: [80 MPa, 120 MPa], gives: {fibre_stress: 132 MPa}}
    - {cuts.chordwise_bending: [-600 N*m], cell_width: 300 mm, material.shear_modulus: 4 GPa, gives: {highest_edge_force: 2 kN, cross_modulus: 2 GPa}}
    - {cap_shape: tee, cap_width: 60 mm, cap_leg: 7 mm, pressed_cap: 3 mm, gives: {outstand: 30 mm, leg_flange: 10 mm}, satisfies: [has_corners]}
    - {cap_shape: angle, cap_width: 31 mm, cap_leg: 7 mm, pressed_cap: 3 mm, satisfies: [not has_corners]}
    - {cap_shape: tee, pressed_area: 300 mm2, pressed_cap: 2 mm, material.modulus: 75 GPa, compressive_yield: 300 MPa, gives: {gerard_stress: 167.34 MPa}}
    - {pressed_cap: 30 mm, height: 150 mm, weighted_web: 4 mm, cap_width: 50 mm, gives: {wood_support: 0.24634}} # 0.04 × 4.52 × 0.92 + 0.08
    - {torsion_cell: aft, cell_width: 400 mm, height: 700 mm, rear_height: 100 mm, gives: {skin_length: 1100 mm}}
    - {bays.web_thickness: [1 mm], bays.skin_thickness: [4 mm], bays.upper_cap: [2 mm], bays.lower_cap: [3 mm], gives: {first(thinner_of_web): 1 mm, first(thinner_of_skin): 2 mm}}
    - &upright {is_tested: false, rivet.shear_load: 2 kN, rivet_shear_factor: 0.9, web_material.bearing_ultimate: 600 MPa, upright_bearing_area: 4 mm2, gives: {upright_rivet_strength: 1.8 kN}}
    - {<<: *upright, upright_bearing_area: 2 mm2, gives: {upright_rivet_strength: 1.2 kN}}

    - {uprights: given, rib_flanges: given, walls: metal, web_material.family: aluminium, skin_material.family: aluminium, is_metal: true, torsion_cell: aft,
       uprights.thickness: 1.5 mm, uprights.flange: 15 mm, uprights.depth: 24 mm, rib_flanges.thickness: 1 mm, rib_flanges.flange: 15 mm,
       rear_caps.width: 30 mm, rear_caps.thickness: 3 mm, skin_material.max_thickness: 3.2 mm,
       bays.web_thickness: [0.5 mm, 0.75 mm], bays.skin_thickness: [0.4 mm, 0.8 mm], bays.cell_width: [300 mm, 500 mm],
       ratios: {uprights: [2, 16], rib_flanges: [1.25, 15], rear_caps: [0.1, 10]},
       doubted: {uprights: [{walls: laminate}, {web_material.family: steel}, {is_metal: false}], rear_caps: [{skin_material.max_thickness: 2.9 mm}],
                 rib_flanges: [{walls: laminate}, {skin_material.family: steel}, {is_metal: false}, {torsion_cell: nose}]},
       sound: [{uprights: absent, rib_flanges: absent, walls: laminate, torsion_cell: nose}]}
    - {composite: none, material.family: aluminium, doubted: {composite: [{material.family: composite}, {white: true}, {test_temperature: 54 degC}]},
       sound: [{composite: conditioned, material.family: composite, white: true}]}
    - {joining: bonded, has_skin: true, doubted: {joining: [{rivet: given}, {bays.rivet_pitch: [20 mm]}, {joining: integral}]},
       sound: [{joining: riveted, rivet: given}, {joining: integral, has_skin: false}]}
    - {rivet.basis: specified, rivet.head: protruding, rivet.type: rivet, rivet.diameter: 4 mm, thinnest_sheet: [1.01 mm, 2 mm], is_tested: false,
       doubted: {rivet: [{rivet.basis: recalled}, {rivet.head: flush}, {rivet.type: blind-rivet}, {thinnest_sheet: [0.99 mm, 2 mm]}]},
       sound: [{is_tested: true, rivet.basis: recalled, rivet.head: flush, rivet.type: blind-rivet, thinnest_sheet: [0.5 mm]}]}
    - {rivet.diameter: 4 mm, rivet_edge_distance: 8 mm, doubted: {tested_web_ultimate: [{rivet_edge_distance: 7.9 mm}]}}
    - {strut_station: 2 m, loads.axial: [0 N, -5 kN], doubted: {strut_station: [{loads.axial: [0 N, 0 N]}]}, sound: [{strut_station: absent, loads.axial: [0 N]}]}

    - {chord: 1 m, bays.height: [200 mm], bays.cap_width: [50 mm], bays.cell_width: [400 mm], bays.web_offset: [-100 mm], bays.rear_height: [120 mm], bays.rib_spacing: [300 mm],
       bays.stiffener_spacing: [150 mm], bays.skin_panel_width: [100 mm], bays.web_thickness: [1 mm], bays.skin_thickness: [0.5 mm], bays.rear_thickness: [0.8 mm],
       bays.upper_cap: [10 mm], bays.lower_cap: [6 mm], bays.station: [0 m], loads.station: [0 m, 2 m], material_density: 2500 kg/m3, webs: 2, walls: metal, has_skin: true,
       gives: {first(bay_area): 1600 mm2, own_mass: 8 kg}, ratios: {bays: [0.2, 0.05, 0.4, 0.1, 0.6, 1.5, 0.75, 0.25, 0.005, 0.0025, 1.6]}}
    - {walls: metal, has_skin: false, gives: {bay_skin_area: 0 mm2}}
    - {walls: laminate, has_skin: true, gives: {bay_skin_area: 0 mm2, bay_web_area: 0 mm2}}
    # 200 / (0.8 × 25 000 × 1) for the web, and (800 / (0.5 × 0.5) + 100 / 1) / 25 000 for the skin and the rear web.
    - {cell_height: 200 mm, web_stiffness_share: 0.8, web_shear_modulus: 25 GPa, web_thickness: 1 mm, skin_may_buckle: true, skin_length: 900 mm, rear_height: 100 mm,
       skin_field.stiffness_share: 0.5, skin_thickness: 0.5 mm, rear_thickness: 1 mm, skin_shear_modulus: 25 GPa, gives: {cell_compliance: 0.142 1/MPa}}
    - &seams {web_may_buckle: true, skin_may_buckle: true, has_skin: true, web_field.rivet_factor: 1.2, skin_field.rivet_factor: 1.3, edge_flow: 20 N/mm, skin_flow: 10 N/mm,
       rivet_pitch: 30 mm, skin_rivet_pitch: 40 mm, rivet_rows: 2, is_tested: true, tested_web_ultimate: 1200 N, tested_skin_ultimate: 1040 N, tested_web_yield: 600 N, tested_skin_yield: 1040 N,
       gives: {web_rivet_load: 360 N, skin_rivet_load: 520 N, rivet_bearing_utilisation: 0.5, rivet_yield_utilisation: 0.6}}
    - {<<: *seams, skin_may_buckle: false, gives: {skin_rivet_load: 400 N}}
    - {tensile_stress: 100 MPa, compressive_stress: 80 MPa, field_bending: 40 MPa, field_compression: 10 MPa, may_buckle: true, material.ultimate_strength: 400 MPa, material.yield_strength: 280 MPa,
       cap_compressive_yield: 300 MPa, cap_column_stress: 200 MPa, crippling_stress: 200 MPa, cap_shear_stress: 0 MPa, is_metal: true,
       gives: {tension_utilisation: 0.35, compression_utilisation: 0.55, peak_compression: 130 MPa, cap_yield_utilisation: 0.5}}
    - &held {cap_shape: flat, webs: 1, has_skin: true, joining: bonded, walls: laminate, satisfies: [is_held_by_web]}
    - {<<: *held, cap_shape: tee, satisfies: &free [not is_held_by_web]}
    - {<<: *held, webs: 2, satisfies: *free}
    - {<<: *held, has_skin: false, satisfies: *free}
    - {<<: *held, joining: riveted, satisfies: *free}
    - {<<: *held, walls: metal, satisfies: *free}
    # Faces that are a quarter of the sandwich have four times its mean modulus and strength.
    - {walls: laminate, web_layup: a, skin_layup: a, panels.thickness: {a: 8 mm}, panels.face_thickness: {a: 2 mm}, panels.modulus: {a: 3 GPa}, panels.shear_modulus: {a: 2 GPa},
       panels.normal_strength: {a: 50 MPa}, panels.shear_strength: {a: 25 MPa}, web_normal_stress: 40 MPa, web_shear_stress: 30 MPa, web_edge_shear: 20 MPa,
       skin_normal_stress: 20 MPa, skin_edge_shear: 50 MPa, skin_shear_stress: 50 MPa, skin_limits.local_along: 0.002 mm/N, skin_limits.local_shear: 0.003 mm/N,
       gives: {web_modulus: 12 GPa, skin_modulus: 12 GPa, web_shear_modulus: 8 GPa, skin_shear_modulus: 8 GPa, web_utilisation: 0.5, skin_utilisation: 0.6, skin_face_utilisation: 0.38}}
