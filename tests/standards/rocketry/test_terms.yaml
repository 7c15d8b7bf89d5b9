euroc:
  flight:
    - {airspeed: [170 m/s], speed_of_sound: [340 m/s], air_pressure: [80 kPa], gives: {first(dynamic_pressure): 14 kPa}}
    - {air_pressure: [90 kPa, 60 kPa, 95 kPa], climb.dynamic_pressure: [1 kPa, 8 kPa, 9 kPa], climb.angle: [20 deg, 5 deg, 4 deg], gust_case.bending: [20 N*m, -30 N*m], body_loads.bending: [10 N*m, 40 N*m],
       gives: {pressure_fall: 30 kPa, peak_dynamic_pressure: 9 kPa, governing_angle: 5 deg, gust_moment: 30 N*m, peak_moment: 40 N*m}}
    - {part_totals.mass: 18 kg, data.mass: [25 kg, 21 kg], data.motor_mass: [5 kg, 1 kg], gives: {parts_miss: 10 %}}
    - {part_totals.mass: 22 kg, climb.mass: [25 kg, 20 kg], gives: {parts_miss: 10 %}}
    - {part_totals.mass: 18 kg, climb.mass: [25 kg, 20 kg], gives: {parts_miss: 0 %}}
    - {data.design.shapes.kind: [tube, joint], data.design.shapes.start: [1 m, 2 m], data.design.shapes.fore_diameter: [100 mm, 150 mm], gives: {first(joint_stations): 2 m, first(joint_radii): 75 mm}}
    - {climb.mach: [0.1, 0.89], governing_angle: 9.9 deg, barrowman_lift.is_known: [true, true],
       doubted: {lift: [{climb.mach: [0.1, 0.91]}, {governing_angle: 10.1 deg}, {barrowman_lift.is_known: [true, false]}]},
       sound: [{slopes: [{part: nose, slope: 2, station: 0.3 m}], climb.mach: [2], governing_angle: 20 deg, barrowman_lift.is_known: [false]}]}
    - {parts_miss: 1 %, tolerance: 2 %, part_totals.centre_miss: 29 mm, data.design.length: 3 m,
       doubted: {body_loads: &other-masses [{parts_miss: 3 %}, {part_totals.centre_miss: 31 mm}], gust_case: *other-masses}}
  rocket:
    - flight.body_loads.share_ahead: [0.2, 0.9]
      flight.body_loads.compression: [900 N, 100 N]
      flight.body_loads.shear: [500 N, 100 N]
      flight.body_loads.carried_shear: [100 N, 100 N]
      flight.body_loads.bending: [500 N*m, 100 N*m]
      flight.body_loads.carried_bending: [100 N*m, 100 N*m]
      landing_load: 1 kN
      lateral_acceleration: 30 m/s2
      gravity: 10 m/s2
      related_parachutes: given
      related_parachutes.opening_load: [1 kN, 3 kN]
      parachute_load: 2 kN
      gives: {first(larger_share): 0.8, total(body_compression): 1800 N, total(body_shear): 800 N, total(body_bending): 800 N*m, opening_load: 3 kN}
    - {flight: {}, satisfies: [not is_drawn], flight.landing_rate: [4 m/s, 6 m/s], landing_deceleration: 90 m/s2, ratios: {landing_deceleration: [0.2 m]}}
    - {gravity: 10 m/s2, parachute_deceleration: 11 m/s2, landing_deceleration: 11 m/s2, lateral_acceleration: 11 m/s2,
       doubted: {parachute_deceleration: [{parachute_deceleration: 9 m/s2}], landing_deceleration: [{landing_deceleration: 9 m/s2}], lateral_acceleration: [{lateral_acceleration: 9 m/s2}]}}
    - {flight: given, parachutes.event: [drogue, main], parachutes.has_flight: [true, true], flight.deployments: [1, 3],
       doubted: {parachutes: [{parachutes.event: [main, main]}, {parachutes.has_flight: [true, false]}]}, sound: [{flight: absent, parachutes.has_flight: [false, false]}]}
  parachute:
    - &drawn {flight: given, event: main, flight.data.design.main_diameter: [2 m, 3 m], diameter: 2.5 m, fill_constant: 6, airspeed: 30 m/s, gives: {filling_time: 0.4 s}}
    - {<<: *drawn, diameter: 1.5 m, gives: {filling_time: 0.3 s}}
    - {<<: *drawn, event: drogue, flight.data.design.drogue_diameter: [1 m, 0.5 m], gives: {filling_time: 0.1 s}}
    - {canopy: solid, opening_factor: 1.41, opening_speed: 21 m/s, doubted: {opening_factor: [{opening_factor: 1.39}], opening_speed: [{opening_speed: 19 m/s}]},
       sound: [{canopy: absent, opening_factor: 1.1}, {canopy: slotted, opening_factor: 1.1}]}
  separation:
    - {trapped_share: 0.5, rocket.flight.pressure_fall: [20 kPa, 40 kPa], drawn.diameter: 100 mm, hanging: behind, rocket.flight.body_loads.share_ahead: [0.1, 0.3, 0.9],
       rocket.flight.body_loads.station: [0 m, 1 m, 2 m], drawn.start: 1 m, drawn.end: 2 m, drogue.opening_load: 1 kN, gives: {trapped_force: 157.08 N, drogue_force: 700 N}}
  body_tube:
    - {hanging: behind, rocket.flight.body_loads.share_ahead: [0.3, 0.9], rocket.flight.body_loads.tension: [200 N, 200 N], rocket.opening_load: 1 kN, gives: {total(body_tension): 900 N}}
    - {station_tension: 100 N, station_compression: 100 N, station_shear: 100 N, station_bending: 100 N*m,
       doubted: {tension_load: [{tension_load: 99 N}], compression_load: [{compression_load: 99 N}], shear_load: [{shear_load: 99 N}], bending_moment: [{bending_moment: 99 N*m}]},
       sound: [{tension_load: 101 N, compression_load: 101 N, shear_load: 101 N, bending_moment: 101 N*m}, {station_tension: absent, station_compression: absent, station_shear: absent, station_bending: absent}]}
    - {layup: tube, wall_layers: given, wall_layers.basis: [a-basis, s-basis], wall_layers.thickness: [1 mm, 1.19 mm], thickness: 2 mm, is_drawn: true, drawn.family: composite, drawn.material: glass-fibre,
       wall_layers.family: [composite, foam], wall_layers.modulus_1: [57 GPa, 200 GPa],
       doubted: {checked_layers: [{wall_layers.thickness: [1 mm, 1.21 mm]}, {drawn.family: aluminium}, {drawn.family: wood}, {wall_layers.modulus_1: [59 GPa, 200 GPa]},
                                  {layup: absent}, {layup: absent, material.family: steel}]},
       sound: [{drawn.family: unknown}, {is_drawn: false, drawn.family: wood, wall_layers.modulus_1: [99 GPa]}, {drawn.material: carbon-fibre, wall_layers.modulus_1: [99 GPa]},
               {drawn.family: steel, wall_layers.family: [metal, foam]}, {layup: absent, material.family: composite}, {layup: absent, drawn.family: steel}]}
  fin_root:
    - {drawn.start: 2 m, drawn.end: 2.3 m, flown_bending: 10 N*m, doubted: {bending_moment: [{bending_moment: 9 N*m}]}, sound: [{bending_moment: 11 N*m}, {flown_bending: absent}]}
  radial_joint:
    - &far {edge_distance: 12 mm, inner_edge_distance: 12 mm, thread.diameter: 5 mm, material.bearing_edge_ratio: 2, inner_material.bearing_edge_ratio: 2,
       material.family: composite, inner_material.family: wood, material.ultimate_strength: 500 MPa, inner_material.ultimate_strength: 50 MPa,
       satisfies: [wall_is_far, inner_is_far], doubted: {wall_bearing_strength: [{edge_distance: 9.9 mm}], inner_bearing_strength: [{inner_edge_distance: 9.9 mm}]}}
    - {screw_count: 20, thread.diameter: 5 mm, wall_diameter: 64 mm, edge_distance: 7.6 mm, doubted: {thread: [{wall_diameter: 63 mm}], edge_distance: [{edge_distance: 7.4 mm}]}}
    - {place: a, rocket.is_drawn: true, drawn.family: composite, material.family: composite,
       doubted: {wall_diameter: [{material.family: steel}, {material.family: absent}]},
       sound: [{place: absent, material.family: steel}, {rocket.is_drawn: false, material.family: steel}, {drawn.family: unknown}, {drawn.family: steel, material.family: absent}]}
    - {inner_is_brittle: true, inner_material.shear_strength: 399 MPa, inner_material.bearing_ultimate: 999 MPa,
       doubted: {inner_material: [{inner_material.shear_strength: 401 MPa}, {inner_material.bearing_ultimate: 1001 MPa}]},
       sound: [{inner_is_brittle: false, inner_material.shear_strength: 500 MPa, inner_material.bearing_ultimate: 1500 MPa}]}
    # A screw of 5 mm bears on 2 mm of tube and 4 mm of ring.
    - &bearing {wall_is_far: true, inner_is_far: true, thread.diameter: 5 mm, bearing_thickness: 2 mm, inner_thickness: 4 mm, wall_net_area: 30 mm2, notch_factor: 2, inner_pitch: 25 mm,
       material.bearing_yield: 400 MPa, material.yield_strength: 250 MPa, material.ultimate_strength: 300 MPa,
       inner_material.bearing_yield: 300 MPa, inner_material.yield_strength: 100 MPa, inner_material.ultimate_strength: 200 MPa,
       gives: {wall_yield_capacity: 4 kN, inner_yield_capacity: 6 kN, screw_yield_capacity: 4 kN, wall_net_capacity: 9 kN, inner_net_capacity: 16 kN, wall_bearing_strength: 300 MPa, inner_bearing_strength: 200 MPa}}
    - {<<: *bearing, wall_is_far: false, inner_is_far: false, gives: {wall_yield_capacity: 2.5 kN, inner_yield_capacity: 2 kN}}
    - {<<: *bearing, material.bearing_yield: absent, inner_material.bearing_yield: absent, gives: {wall_yield_capacity: 2.5 kN, inner_yield_capacity: 2 kN}}
    - {<<: *bearing, wall_net_area: 10 mm2, gives: {wall_yield_capacity: 2.5 kN}}
    - {<<: *bearing, wall_is_brittle: true, inner_is_brittle: true, gives: {wall_net_capacity: 4.5 kN, inner_net_capacity: 8 kN},
       misses: {wall_bearing_strength: material, inner_bearing_strength: inner_material}}
  bulkhead:
    - {drawn_tube.diameter: 150 mm, drawn_tube.thickness: 2 mm, gives: {drawn_diameter: 146 mm}}
    - {flown_load: 1 kN, doubted: {load: [{load: 0.9 kN}]}, sound: [{load: 1.1 kN}, {flown_load: absent}]}
    - {part: a, tube: b, rocket.is_drawn: true, thickness: 10 mm, drawn.start: 0.991 m, drawn_tube.start: 1 m, drawn_tube.end: 2 m,
       drawn_tube.family: composite, material.family: composite, drawn.family: wood, inner_material.family: wood, inner_is_brittle: false,
       doubted: {wall_diameter: [{drawn.start: 0.989 m}, {drawn.start: 2.011 m}, {material.family: steel}, {material.family: absent}],
                 plate_stress: [{inner_material.family: steel}, {inner_material.family: absent}]},
       sound: [{drawn.start: 2.009 m}, {part: absent, drawn.start: 0 m, inner_material.family: steel}, {tube: absent, drawn.start: 0 m, material.family: steel},
               {rocket.is_drawn: false, material.family: steel, inner_material.family: steel}, {drawn_tube.family: unknown, drawn.family: unknown}]}
  pressure_vessel:
    - {closure: screws, wall_temperature: 79 degC, property_class.max_temperature: 80 degC, doubted: {wall_temperature: [{property_class.max_temperature: 78 degC}]}}
    - {property_class.max_temperature: 80 degC, material.max_temperature: 80 degC, inner_material.max_temperature: 80 degC, has_no_yield: false, inner_is_brittle: false,
       doubted: {property_class: [{property_class.max_temperature: 81 degC}], material: [{material.max_temperature: 81 degC}], inner_material: [{inner_material.max_temperature: 81 degC}]}}
  section_joint:
    - &faces {face_bending_stress: 30 MPa, tension_load: 2 kN, compression_load: 4 kN, face_area: 100 mm2, is_combined: true, gives: {face_relief: 50 MPa, face_gain: 70 MPa}}
    - {<<: *faces, is_combined: false, gives: {face_relief: 30 MPa, face_gain: 40 MPa}}
    - {place: a, bolt_radius: 49 mm, face_outer_diameter: 100 mm, drawn.diameter: 100 mm, rocket.diameter: 100 mm,
       doubted: {bolt_radius: [{face_outer_diameter: 97 mm}], bolt_force: [{drawn.diameter: 97 mm}, {rocket.diameter: 97 mm}], load_cases: [{load_cases: separate}]},
       sound: [{place: absent, drawn.diameter: 97 mm, load_cases: separate}]}
