# The chain behind the margins, step by step. Every figure is worked by hand.
examples:
  ECSS-GAPPING:
    # Safety factors
    - &gap
      preload_min: 3000 N
      required_clamp: 200 N
      axial_load: 1000 N
      expect: pass
      gives: {yield_factor: 1.4375, ultimate_factor: 2.3, separation_factor: 1.4, clamp_loss: 1000 N}
    - {<<: *gap, safety_critical: false, gives: {separation_factor: 1.2}}
    - {<<: *gap, verification: qualification-test, gives: {yield_factor: 1.15, ultimate_factor: 1.61, slip_factor: 1.61}}
    - {<<: *gap, verification: protoflight-test, gives: {yield_factor: 1.4375, ultimate_factor: 1.61}}
    - {<<: *gap, fitting_factor: 1.2, gives: {ultimate_factor: 2.76, separation_factor: 1.68}}
    - {<<: *gap, fitting_factor: 1.2, uncertain_load_path: false, gives: {ultimate_factor: 2.4}}
    - {<<: *gap, load_increment: 300 N, gives: {clamp_loss: 700 N}}
    - {<<: *gap, load_increment: -300 N, preload_max: 5 kN, gives: {clamp_loss: 1000 N, yield_load: 5 kN, ultimate_load: 5 kN, seat_yield_load: 7187.5 N}}
    - {<<: *gap, load_increment: 1300 N, required_clamp: 3001 N, gives: {clamp_loss + tension: 1000 N}, expect: fail}

    # Embedding: 3 um in the thread, and the table's figure for each face and interface
    - &smooth
      <<: *gap
      female: nut
      layers: &layers
        - {name: a, thickness: 4 mm, modulus: 70 GPa, expansion: 23e-6 1/K}
        - {name: b, thickness: 3 mm, modulus: 210 GPa, expansion: 12e-6 1/K}
        - {name: c, thickness: 3 mm, modulus: 70 GPa, expansion: 23e-6 1/K}
      shear_path: none
      roughness: 9.9 um
      gives: {settling: 11 um}
    - {<<: *smooth, roughness: 10 um, gives: {settling: 13 um}}
    - {<<: *smooth, roughness: 39 um, gives: {settling: 13 um}}
    - {<<: *smooth, roughness: 40 um, gives: {settling: 17 um}}
    - {<<: *smooth, roughness: 159 um, gives: {settling: 17 um}}
    - {<<: *smooth, shear_path: friction, gives: {settling: 13 um}}
    - {<<: *smooth, shear_path: friction, roughness: 20 um, gives: {settling: 17 um}}
    - {<<: *smooth, shear_path: friction, roughness: 80 um, gives: {settling: 23 um}}
    - {<<: *smooth, female: tapped, gives: {settling: 10 um}}
    - {<<: *smooth, washers: both, gives: {settling: 14 um}}
    - {<<: *smooth, female: tapped, washers: head, gives: {settling: 11.5 um}}
    - &service
      assembly_preload_max: 6000 N
      assembly_preload_min: 4000 N
      embedding_base: maximum-preload
      thermal_form: none
      required_clamp: 200 N
      axial_load: 1000 N
      expect: pass
      gives: {preload_min: 3700 N}
    - {<<: *service, embedding_base: surfaces, female: nut, layers: *layers, shear_path: none, roughness: 160 um,
       bolt_compliance: 4e-6 mm/N, clamped_compliance: 1e-6 mm/N, expect: open, gives: {}}
    - {<<: *service, temperature_max: 50 degC, expect: open, gives: {}}
    - {<<: *service, temperature_min: -50 degC, expect: open, gives: {}}

    # Temperature: the stack grows 0.197 um/K and the bolt 0.115 um/K, which is 16.4 N/K over 5 nm/N
    - &thermal
      <<: *service
      thermal_form: springs
      property_class: "8.8"
      layers: *layers
      bolt_compliance: 4e-6 mm/N
      clamped_compliance: 1e-6 mm/N
      assembly_temperature: 20 degC
      temperature_min: -10 degC
      temperature_max: 70 degC
      gives: {preload_max: 6820 N, preload_min: 3208 N}
    - {<<: *thermal, temperature_min: 30 degC, gives: {preload_min: 3700 N}}
    - {<<: *thermal, temperature_max: 10 degC, gives: {preload_max: 6000 N}}
    - {<<: *thermal, property_class: {expansion: 27.9e-6 1/K}, gives: {preload_max: 6492 N, preload_min: 2880 N}}
    - {<<: *thermal, thermal_form: stiffness-area, thread: M6, female: nut, gives: {thermal_change_hot: 1232.5 N, thermal_change_cold: -739.5 N}}
    - {<<: *thermal, washers: both, washer_thickness: 1 mm, washer_material: A2-70, gives: {thermal_change_hot: 910 N, stack_modulus: 96.27 GPa}}

    # Compliance of an M6 bolt: 28.274 mm2 nominal, 17.894 mm2 at the root, 19.635 mm2 in the waist
    - &bolt
      <<: *gap
      thread: M6
      property_class: "8.8"
      head: cylindrical
      shank_diameter: 5 mm
      shank_length: 4 mm
      layers: *layers
      female: nut
      female_material: {modulus: 70 GPa}
      gives: {bolt_compliance: 4.822e-6 mm/N, female_compliance: 1.2126e-6 mm/N}
    - {<<: *bolt, head: hexagon, gives: {bolt_compliance: 4.923e-6 mm/N}}
    - {<<: *bolt, female: tapped, cone_model: ecss, clamped_compliance: 1e-6 mm/N, gives: {bolt_compliance: 4.711e-6 mm/N, force_ratio: 0.1751}}
    - {<<: *bolt, female: tapped, cone_model: vdi, clamped_compliance: 1e-6 mm/N, gives: {bolt_compliance: 4.770e-6 mm/N, force_ratio: 0.3467}}
    - {<<: *bolt, cone_model: vdi, clamped_compliance: 1e-6 mm/N, gives: {force_ratio: 0.1718}}

  ECSS-LOCKING-TORQUE:
    - {torque: 2 N*m, torque_tolerance: 0.5 N*m, prevailing_torque_max: 1 N*m, gives: {torque_max: 2.5 N*m}, expect: pass, margin: 0.5}

  ECSS-TIGHTENING-YIELD:
    # M6 with friction at 8 mm: the levers are 0.8681 mm at 0.10, 1.2225 mm at 0.15, and 1.5770 mm at 0.20
    - &measured
      thread: M6
      property_class: "10.9"
      head: cylindrical
      head_diameter: 9.6 mm
      hole_diameter: 6.4 mm
      torque: 10 N*m
      torque_scatter: 5 %
      prevailing_torque_min: 0.5 N*m
      prevailing_torque_max: 1.5 N*m
      thread_friction_min: 0.1
      thread_friction_max: 0.2
      head_friction_min: 0.1
      head_friction_max: 0.2
      gives: {assembly_preload_max: 11520 N, assembly_preload_min: 5073 N, tightening_stress: 801.8 MPa}
      expect: pass
    - {<<: *measured, tightening_section: stress, gives: {tightening_diameter: 5.062 mm}}
    - {<<: *measured, shank_diameter: 4.6 mm, gives: {tightening_diameter: 4.6 mm}}
    - {<<: *measured, head: countersunk, head_angle: 90 deg, gives: {torque_lever_min: 1.0338 mm}}
    - {<<: *measured, head: countersunk, gives: {}, expect: open}
    - {<<: *measured, hole_diameter: 5.9 mm, gives: {}, expect: open}
    - {<<: *measured, thread_friction_max: 0.09, gives: {}, expect: open}
    - {<<: *measured, head_friction_max: 0.09, gives: {}, expect: open}
    - {<<: *measured, thread_friction: 0.15, gives: {}, expect: open}
    - &typical
      <<: *measured
      preload_method: typical
      thread_friction: 0.15
      head_friction: 0.15
      preload_uncertainty: 0.25
      gives: {assembly_preload_max: 10736 N, assembly_preload_min: 4908 N}
    - {<<: *typical, head_friction_min: 0.16, gives: {}, expect: open}

  ECSS-PULL-OUT:
    # M6 over 6 mm, less two idle turns: 65.97 mm2 of the nut's thread and 46.35 mm2 of the bolt's
    - &stripped
      thread: M6
      property_class: {shear_strength: 500 MPa}
      female: tapped
      female_material: {shear_strength: 200 MPa}
      engagement: 6 mm
      engagement_model: revision-1
      seat_ultimate_load: 10 kN
      gives: {thread_strength_ratio: 0.5694, female_strip_load: 13664 N, bolt_strip_load: 20793 N}
      expect: pass
      margin: 0.366
    - {<<: *stripped, female: nut, nut_width: 9 mm, gives: {dilation: 0.84, bolt_strip_load: 17466 N}, margin: 0.148}
    - {<<: *stripped, female: nut, nut_width: 12 mm, gives: {dilation: 1}}
    - {<<: *stripped, female_material: {shear_strength: 100 MPa}, gives: {female_strip_load: 6961 N}, expect: fail, margin: -0.304}
    - {<<: *stripped, female_material: {shear_strength: 500 MPa}, gives: {female_strip_load: 29589 N, bolt_strip_load: 24850 N}, margin: 1.485}
    - {<<: *stripped, female_material: {shear_strength: 1000 MPa}, gives: {bolt_strip_load: 27495 N}, margin: 1.750}
    - {<<: *stripped, engagement_model: issue-a, female: nut, nut_width: 9 mm, gives: {effective_engagement: 5.2 mm, bolt_strip_load: 26206 N}, margin: 0.492}
    # The insert's outer thread shears over 80.08 mm2 in the housing and 58.67 mm2 in the wire
    - &inserted
      <<: *stripped
      female: insert
      insert: &insert {outer_diameter: 7.3 mm, pitch_diameter: 6.654 mm, minor_diameter: 6.22 mm, shear_strength: 600 MPa}
      gives: {housing_strength_ratio: 0.455, insert_strip_load: 31585 N}
      margin: 0.690
    - {<<: *inserted, engagement_model: issue-a, gives: {insert_strip_load: 48296 N}, margin: 1.198}
    - {<<: *inserted, insert: {<<: *insert, shear_strength: 200 MPa}, female_material: {shear_strength: 600 MPa},
       gives: {female_strip_load: 13664 N}, margin: 0.366}
    - &misfit {thread: M6, property_class: "8.8", female: insert, female_material: 7075-T6, engagement: 6 mm, seat_ultimate_load: 1 kN,
       insert: {<<: *insert, outer_diameter: 8.1 mm}, expect: open}
    - {<<: *misfit, insert: {<<: *insert, minor_diameter: 5.9 mm}}
    - {<<: *misfit, insert: {<<: *insert, pitch_diameter: 6.1 mm}}
    - {<<: *misfit, insert: {<<: *insert, pitch_diameter: 7.4 mm}}

  ECSS-CRUSHING-ULTIMATE:
    # A head of 10 mm bears on 46.37 mm2. A washer takes it on 50.27 mm2, and spreads it to 11.6 mm and 73.51 mm2.
    - &seats
      thread: M6
      head: cylindrical
      head_diameter: 10 mm
      hole_diameter: 6.4 mm
      available_diameter: 20 mm
      female: nut
      flange: {bearing_yield: 200 MPa, bearing_ultimate: 300 MPa}
      seat_ultimate_load: 10 kN
      expect: pass
    - {<<: *seats, head_seat: &hard {bearing_yield: 400 MPa, bearing_ultimate: 500 MPa}, gives: {seat_yield_pressure: 200 MPa}, margin: 0.391}
    - {<<: *seats, head_seat: *hard, female: tapped, gives: {seat_yield_pressure: 400 MPa}, margin: 1.318}
    - {<<: *seats, nut_seat: &soft {bearing_yield: 150 MPa, bearing_ultimate: 250 MPa}, gives: {seat_yield_pressure: 150 MPa}, margin: 0.159}
    - &washers
      <<: *seats
      washers: both
      washer_bore: 6 mm
      washer_diameter: 12 mm
      washer_thickness: 1 mm
      washer_material: A2-70
      gives: {seat_yield_pressure: 317.1 MPa}
      margin: 1.205
    - {<<: *washers, washer_diameter: 11 mm, gives: {washer_seat_area: 62.86 mm2}, margin: 0.886}
    - {<<: *washers, available_diameter: 11 mm, washer_bore: 7 mm, gives: {washer_seat_area: 56.55 mm2}, margin: 0.696}
    - {<<: *washers, washer_material: *soft, gives: {seat_yield_pressure: 162.6 MPa}, margin: 0.257}
    - {<<: *washers, washer_material: {yield_strength: 150 MPa, ultimate_strength: 250 MPa}, gives: {seat_yield_pressure: 162.6 MPa}, margin: 0.257}
    - {<<: *washers, washer_diameter: 9.9 mm, gives: {washer_face_area: 48.70 mm2}, margin: 0.344}
    - {<<: *washers, washers: nut, head_seat: *hard, gives: {seat_yield_pressure: 317.1 MPa, washer_count: 1}}
    - {<<: *washers, washers: head, nut_seat: *hard, gives: {seat_yield_pressure: 317.1 MPa}}
    - {<<: *washers, washers: nut, gives: {}, margin: 0.391}
    - {<<: *seats, washers: both, washer_bore: 5.9 mm, washer_diameter: 12 mm, washer_thickness: 1 mm, washer_material: A2-70, expect: open}
    - {<<: *washers, female: tapped, expect: open}
    - {<<: *washers, head: countersunk, expect: open}
    - {<<: *seats, washer_material: A2-70, expect: open}

  ECSS-SLIP:
    - &grip {shear_path: friction, preload_min: 5600 N, clamp_loss: 1000 N, slip_friction: 0.2, shear_load: 200 N, expect: pass}
    - {<<: *grip, shear_planes: 2, margin: 3}
    - {<<: *grip, slip_factor: 4, margin: 0.15}
    - {<<: *grip, slip_factor: 1.1, expect: open}
    - {<<: *grip, slip_factor: {value: 1.15, from: memo}, margin: 3}
    - {<<: *grip, fitting_factor: 1.6, margin: 0.087} # 800 / 736
    - {<<: *grip, shear_load: 0 N, clamp_loss: 6000 N, expect: not-applicable}

  ECSS-SHEAR-ULTIMATE:
    - &sheared {shear_path: both, thread: M6, property_class: "8.8", hole_diameter: 6 mm, shear_load: 2 kN, shear_planes: 2, expect: pass}
    - {<<: *sheared, gives: {shear_area: 40.25 mm2}}
    - {<<: *sheared, in_shear_plane: shank, shank_length: 1 mm, gives: {shear_area: 56.55 mm2}}
    - {<<: *sheared, thread: MJ6x1, gives: {minor_diameter: 4.845 mm, stress_area: 21.756 mm2}}
    - {<<: *sheared, thread: 1/4-28 UNF, gives: {stress_area: 0.03637 in2}}

  ECSS-BEARING-ULTIMATE:
    - &plates
      shear_path: bearing
      thread: M6
      shank_diameter: 5 mm
      female: nut
      layers:
        - {name: sheet, thickness: 3 mm, material: 2024-T3}
        - {name: plate, thickness: 3 mm, material: 7075-T6, bearing_edge_ratio: 2.5}
      plate_thickness: 3 mm
      edge_distance: 15 mm
      shear_load: 2 kN
      gives: {flange_bearing_yield: 67 ksi, flange_bearing_ultimate: 689 MPa, flange_tensile_strength: 63 ksi, flange_shear_strength: 39 ksi}
      expect: pass
    - {<<: *plates, margin: 1.247} # 689 × 15 / 4600
    - {<<: *plates, edge_distance: 14 mm, expect: open}
    - {<<: *plates, flange: 4130-125, margin: 1.247, # a stronger flange hides no layer
       gives: {flange_bearing_yield: 175 ksi, flange_tensile_strength: 125 ksi, flange_shear_strength: 75 ksi}}
