ecss-e-hb-32-23a:
  bolted_joint:
    # The bolt bends like 0.8 × 6 × 0.25 + 10 × 0.64 + 10 + 3 mm of its core.
    - {head_length_ratio: 0.5, female_length_ratio: 0.3, engaged_length_ratio: 0.5, thread.diameter: 6 mm, minor_area: 16 mm2, nominal_area: 32 mm2, shank_area: 20 mm2,
       shank_length: 10 mm, clamped_length: 20 mm, cone_diameter: 19 mm, head_diameter: 10 mm, cone_factor: 2, cone_slope: 0.45, gives: {bending_length: 20.6 mm, cones_length: 10 mm}}
    - {layers.thickness: [2 mm, 2 mm], layers.modulus: [100 GPa, 100 GPa], layers.outer_diameter: [10 mm, 100 mm], layers.bore: [0 mm, 8 mm], hole_diameter: 6 mm,
       cone_share: 0.06 1/mm, sleeve_share: 0.04 1/mm, clamped_length: 20 mm,
       gives: {first(narrow_layer_compliance): 2.9789e-7 mm/N, last(narrow_layer_compliance): 0 mm/N, last(layer_section): 7803.7 mm2}} # 2e-5 × (1 / 50.265 − 0.005)
    - &faces {faces.area: [50 mm2], faces.lowest_area: 40 mm2, layer_bearing_yield: [100 MPa], layer_bearing_ultimate: [150 MPa],
       female_material.yield_strength: 200 MPa, female_material.ultimate_strength: 300 MPa, female: tapped, layers.outer_diameter: [30 mm, 10 mm], available_diameter: 11 mm,
       gives: {first(layer_yield_capacity): 5 kN, first(layer_ultimate_capacity): 7.5 kN, tapped_face_yield_capacity: 8 kN, tapped_face_ultimate_capacity: 12 kN}, satisfies: [presses_tapped_part]}
    - {<<: *faces, female: nut, gives: {}, satisfies: [not presses_tapped_part]}
    - {<<: *faces, available_diameter: 9 mm, gives: {}, satisfies: [not presses_tapped_part]}
    - {female: nut, hardware: {}, hardware.head_face: 9 mm, hardware.nut_face: 8 mm, gives: {head_diameter: 8 mm}}
    - {preload_method: experimental, torque: 10 N*m, prevailing_torque_max: 1 N*m, torque_lever_min: 0.8 mm, torque_lever_max: 1.2 mm, gives: {mean_assembly_preload: 9 kN}}
    - layer_rests_on_own: [true, false]
      layer_is_metal: [true, false]
      layers.thickness: [2 mm, 9 mm]
      layers.min_thickness: [1.9 mm, 10 mm]
      layers.max_thickness: [2.1 mm, 8 mm]
      layers.basis: [a-basis, typical]
      layers.max_temperature: [80 degC, 20 degC]
      layers.bearing_yield: [300 MPa, 300 MPa]
      layers.bearing_ultimate: [400 MPa, 400 MPa]
      room_temperature_max: 80 degC
      non_metal_temperature_max: 40 degC
      temperature_max: 39 degC
      doubted:
        layers:
          - {layers.thickness: [1.8 mm, 9 mm]}
          - {layers.thickness: [2.2 mm, 9 mm]}
          - {layers.basis: [recalled, a-basis]}
          - {layers.max_temperature: [38 degC, 60 degC]}
          - {layers.max_temperature: [81 degC, 20 degC]}
          - {layers.bearing_yield: [300 MPa, 401 MPa]}
          - {temperature_max: 41 degC}
      sound: [{temperature_max: 41 degC, layer_is_metal: [true, true]}, {temperature_max: absent}]
    - room_temperature_max: 80 degC
      doubted:
        property_class: [{property_class.max_temperature: 81 degC}]
        flange: [{flange.max_temperature: 81 degC}]
        female_material: [{female_material.max_temperature: 81 degC}]
        washer_material: [{washer_material.max_temperature: 81 degC}]
        head_seat: [{head_seat.max_temperature: 81 degC}]
        nut_seat: [{nut_seat.max_temperature: 81 degC}]
      sound:
        - {property_class.max_temperature: 79 degC, flange.max_temperature: 79 degC, female_material.max_temperature: 79 degC,
           washer_material.max_temperature: 79 degC, head_seat.max_temperature: 79 degC, nut_seat.max_temperature: 79 degC}
    - {edge_distance: 10 mm, available_diameter: 20.1 mm, doubted: {available_diameter: [{available_diameter: 20.3 mm}]}}
    - {has_eccentric_method: true, eccentricity.edge: 8 mm, eccentricity.depth: 12 mm, eccentricity.bolt_offset: 1 mm, eccentricity.area: 100 mm2, eccentricity.second_moment: 3190 mm4,
       head_diameter: 10 mm, layers.thickness: [2.1 mm, 5 mm], female: nut,
       doubted: {eccentricity: [{eccentricity.bolt_offset: 8.1 mm}, {eccentricity.bolt_offset: -4.1 mm}, {eccentricity.second_moment: 3210 mm4},
                                {layers.thickness: [1.9 mm, 5 mm]}, {female: tapped, head_diameter: 7.9 mm, layers.thickness: [9 mm]}]},
       sound: [{eccentricity.bolt_offset: -3.9 mm}, {female: tapped, head_diameter: 8.1 mm}]}
    - {washers: both, female: nut, head: hexagon, washer_material: given,
       doubted: {washers: [{washers: none}], washer_thickness: [{female: tapped}, {head: countersunk}]},
       sound: [{washers: none, washer_material: absent, female: tapped, head: countersunk}]}
    - {thermal_form: none, has_thermal_loads: false, doubted: {thermal_form: [{has_thermal_loads: true}]}}
    - {shear_planes: 2, female: nut, layers.thickness: [1 mm, 1 mm, 1 mm], doubted: {shear_planes: [{shear_planes: 3}, {layers.thickness: [1 mm, 1 mm]}, {shear_planes: 4, female: tapped}]},
       sound: [{shear_planes: 3, female: tapped}, {shear_planes: 1, layers.thickness: [1 mm]}]}
    - {engagement: 6 mm, thread.diameter: 5 mm, female: nut, ratios: {engagement: [1.2, 1.2]}}
    - {engagement: 6 mm, thread.diameter: 5 mm, female: tapped, ratios: {engagement: [1.2, 0]}}
    - &moment {bolt_moment: 1 N*m, satisfies: [has_bolt_moment]}
    - {bolt_moment: 0 N*m, shear_path: friction, spacer_length: 2 mm, satisfies: [not has_bolt_moment, not crosses_spacer]}
    # 2 × 3 N·m on a shank of 4 mm. The kern of a ring of 10 and 5 mm is 1.5625 mm.
    - {ultimate_factor: 2, spacer_moment: 2 N*m, bolt_moment: 1 N*m, shear_path: bearing, minor_diameter: 4.5 mm, shank_diameter: 4 mm, cone_diameter: 15 mm, layers.outer_diameter: [10 mm, 30 mm], hole_diameter: 5 mm,
       ultimate_shear: 3 kN, shear_planes: 2, minor_area: 15 mm2, property_class.shear_strength: 500 MPa, in_shear_plane: thread,
       gives: {ultimate_bending_stress: 954.93 MPa, lifting_clamp: 640 N, bending_shear_ratio: 0.2}}
    - {count: 6, group_preload: 5 kN, fitting_factor: 1.25, group.clamp_loss: 8 kN, slip_friction: 0.2, shear_planes: 2, gives: {group_slip_capacity: 8 kN}}
    - &plain {washers: none, satisfies: [has_plain_seats, not has_soft_washer]}
    - {<<: *plain, head_seat: given, satisfies: &own [not has_plain_seats]}
    - {<<: *plain, nut_seat: given, satisfies: *own}
    - {<<: *plain, layers: given, satisfies: *own}
    - &washer {washers: both, washer_material.modulus: 200 GPa, has_soft_layer: false, satisfies: [not has_plain_seats, not loses_preload_in_time]}
    - {<<: *washer, washer_material.modulus: 3 GPa, satisfies: &creeps [loses_preload_in_time]}
    - {<<: *washer, washer_material.family: composite, satisfies: *creeps}
    - {<<: *washer, has_soft_layer: true, satisfies: *creeps}
    - {<<: *washer, relaxation: 10 %, satisfies: *creeps}
    - {<<: *washer, creep: 10 %, satisfies: *creeps}
    - {layers: given, plates.bearing_thickness: [1 mm, 4 mm, 1 mm], plate_thickness: 2 mm, plates.is_plate: [true, true, false],
       layer_bearing_yield: &strengths [400 MPa, 150 MPa, 10 MPa], layer_bearing_ultimate: &higher [400 MPa, 250 MPa, 10 MPa], layer_tensile_strength: *higher, layer_shear_strength: *higher,
       gives: {plate_bearing_yield: 150 MPa, plate_bearing_ultimate: 200 MPa, plate_tensile_strength: 200 MPa, plate_shear_strength: 200 MPa}}
  bolt_ring:
    - {radius: 20 mm, count: 6, joints.head_diameter: [19 mm, 30 mm], gives: {spacing: 20 mm}, doubted: {count: [{joints.head_diameter: [21 mm, 30 mm]}]}}
  potted_insert:
    - {joint.temperature_max: 90 degC, allowables.max_temperature: 80 degC, doubted: {allowables: [{temperature_max: 70 degC}]}}
    - {panel.core_strength: 3.9 MPa, panel.core_modulus: 98 MPa, doubted: {panel: [{panel.core_strength: 4.1 MPa, panel.core_modulus: 200 MPa}, {panel.core_modulus: 97 MPa}]}}
