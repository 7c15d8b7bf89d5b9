ecss-e-hb-32-23a:
  bolt_fatigue:
    - {joint.concentric: false, bolt_share: 0.1, joint.bending_per_load: 0.15, load_amplitude: 2 kN, joint.stress_area: 20 mm2, gives: {stress_amplitude: 25 MPa}}
  bolt_group:
    - {spacing: 10.1 mm, joints.head_diameter: [10 mm, 13 mm], doubted: {positions: [{spacing: 9.9 mm}]}}
  bolted_joint:
    - {loads.bending_y: given, loads.bending_z: given, bending_y: -3 N*m, bending_z: 4 N*m, gives: {bolt_moment: 5 N*m}}
    - {loads.bending_y: -3 N*m, bending_y: -3 N*m, gives: {bolt_moment: 3 N*m}, satisfies: [has_bolt_moment]}
    - {loads.bending_z: -4 N*m, bending_z: -4 N*m, gives: {bolt_moment: 4 N*m}, satisfies: [has_bolt_moment]}
    - {bolt_moment: [0 N*m, 1 N*m], satisfies: [has_bolt_moment]}
    - {shear_path: bearing, spacer_length: 0 mm, satisfies: [not crosses_spacer]}
    - {has_thermal_loads: true, shear_y: 300 N, shear_z: -400 N, thermal_load_share: 0.3, gives: {shear_load: 500 N, thermal_relief: 0.7}}
    - {has_thermal_loads: false, loads.shear_y: 300 N, loads.shear_z: -400 N, gives: {shear_load: 500 N}}
    - {code_factor_of_safety: 1.5, code_fitting_factor: 1.2, gives: {code_factor: 1.8}}
    - {thread.diameter: 6 mm, hardware.diameter: 6 mm, head_diameter: 9 mm, hole_diameter: 6.6 mm, thread_friction_min: 0.1, thread_friction_max: 0.2, head_friction_min: 0.12, head_friction_max: 0.16,
       ratios: {head_diameter: [1.5], hole_diameter: [1.1], thread_friction_min: [0.5], head_friction_min: [0.75]}, doubted: {hardware: [{hardware.diameter: 8 mm}]}}
    - {thread_friction_min: 0.1, thread_friction_max: 0.2, head_friction_min: 0.1, head_friction_max: 0.2,
       doubted: {torque_lever_min: [{thread_friction_min: 0.21}, {head_friction_min: 0.21}]}}
    - {temperature_max: 49 degC, temperature_min: -40 degC, property_class.max_temperature: 50 degC, property_class.min_temperature: -50 degC,
       flange.max_temperature: 50 degC, female_material.max_temperature: 50 degC, head_seat.max_temperature: 50 degC, nut_seat.max_temperature: 50 degC,
       flange.basis: a-basis, female_material.basis: a-basis, head_seat.basis: a-basis, nut_seat.basis: a-basis, washer_material.basis: a-basis,
       doubted: {property_class: [&hot {temperature_max: 51 degC}, {temperature_min: -51 degC}, {property_class.max_temperature: 300 degC}], flange: [*hot],
                 female_material: [*hot, {female_material.basis: typical}], head_seat: [*hot, {head_seat.basis: typical}], nut_seat: [*hot, {nut_seat.basis: recalled}],
                 washer_material: [{washer_material.basis: typical}]}}
    - {layer_rests_on_own: [true, true], layers.thickness: [3 mm, 5 mm], layers.min_thickness: [2 mm, 2 mm], layers.max_thickness: [6 mm, 6 mm],
       layers.basis: [a-basis, a-basis], layers.bearing_yield: [300 MPa, 300 MPa], layers.bearing_ultimate: [400 MPa, 400 MPa],
       temperature_max: 50 degC, layers.max_temperature: [60 degC, 60 degC],
       doubted: {layers in its bearing_yield: &unfit [{layers.thickness: [1 mm, 5 mm]}, {layers.thickness: [3 mm, 7 mm]}, {layers.basis: [a-basis, typical]}, {layers.max_temperature: [60 degC, 40 degC]}],
                 layers in its bearing_ultimate: *unfit, layers in its ultimate_strength: *unfit, layers in its shear_strength: *unfit},
       sound: [{layers.thickness: [1 mm, 5 mm], layer_rests_on_own: [false, true]}]}
    - {female: nut, gives: {cone_factor: 1}, satisfies: [cone_model == 'ecss']}
    - {female: tapped, gives: {cone_factor: 2}, lacks: [cone_model]}
    - &cone {cone_share: 0.06 1/mm, sleeve_share: 0.04 1/mm, stack_modulus: 100 GPa, cone_diameter: 20 mm, layers.outer_diameter: [30 mm, 25 mm],
       narrow_layer_compliance: [0 mm/N, 0.5e-6 mm/N], gives: {clamped_compliance: 1e-6 mm/N}}
    - {<<: *cone, layers.outer_diameter: [30 mm, 15 mm], gives: {clamped_compliance: 1.5e-6 mm/N}}
    - {flange: {basis: a-basis, bearing_edge_ratio: 1.5}, layers.bearing_edge_ratio: [1.7, 2, 3], plates.is_plate: [true, true, false], gives: {bearing_edge_ratio: 2}}
    - &lost {loses_preload_in_time: true, relaxation: 0.05, creep: 0.15, assembly_preload_min: 10 kN, mean_assembly_preload: 12 kN, thermal_change_hot: 200 N,
       thermal_change_cold: -300 N, embedding_loss: 500 N, count: 4, fewest_bolts_for_mean_preload: 4, gives: {preload_min: 7.2 kN, group_preload: 8.8 kN}}
    - {embedding_base: nominal-preload, embedding_share: 0.05, utilisation: 0.6, property_class.yield_strength: 900 MPa, stress_area: 20 mm2, available_diameter: 24 mm,
       gives: {nominal_preload: 10.8 kN, embedding_loss: 540 N, edge_distance: 12 mm}}
    - &pressed {layers: given, presses_tapped_part: true, layer_yield_capacity: [5 kN, 7 kN], layer_ultimate_capacity: [8 kN, 9 kN], is_pressed_standoff: [true, true],
       tapped_face_yield_capacity: 6 kN, tapped_face_ultimate_capacity: 8.5 kN,
       gives: &weakest {parts_yield_capacity: 5 kN, parts_ultimate_capacity: 8 kN, standoff_yield_capacity: 5 kN, standoff_ultimate_capacity: 8 kN}}
    - {<<: *pressed, presses_tapped_part: false, tapped_face_yield_capacity: 1 kN, tapped_face_ultimate_capacity: 1 kN}
    - {layers: given, plates.is_plate: [true, true, false], plate_share: [0.5, 1, 1], layer_bearing_yield: [400 MPa, 300 MPa, 100 MPa],
       layer_is_metal: [true, false, true], gives: {plate_bearing_yield: 200 MPa}, satisfies: [has_soft_layer]}
    - {layers.modulus: [70 GPa, 3 GPa, 130 GPa], layers.family: [aluminium, aluminium, composite], gives: {total(1 if layer_is_metal else 0): 1}}
    - {flange: {basis: a-basis, family: steel}, satisfies: [not has_soft_layer]}
    - {layer_bearing_yield: 100 MPa, satisfies: [layer_rests_on_own]}
    - {flange: {basis: a-basis, bearing_yield: 400 MPa}, layer_bearing_yield: [100 MPa, 500 MPa, 600 MPa], gives: {total(1 if layer_rests_on_own else 0): 1}}
    - {plates.is_standoff: [true, true, false], layers.outer_diameter: [10 mm, 30 mm, 10 mm], available_diameter: 20 mm, gives: {total(1 if is_pressed_standoff else 0): 1}}
    - {loads.bolt: [a, b, a, b], loads.case: [up, up, down, down], loads.axial: [1 N, 2 N, 3 N, 4 N], count: 2, satisfies: [lists_every_bolt]}
    - {loads.bolt: [a, b, a], loads.case: [up, up, down], loads.axial: [1 N, 2 N, 3 N], count: 2, satisfies: [not lists_every_bolt]}
    - {loads.bolt: [a, b, a, c], loads.case: [up, up, down, down], loads.axial: [1 N, 2 N, 3 N, 4 N], count: 2, satisfies: [not lists_every_bolt]}
