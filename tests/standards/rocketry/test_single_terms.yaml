euroc:
  body_tube:
    - {drawn.start: 0.4 m, drawn.end: 1.3 m, gives: {length: 0.9 m}}
  fin_root:
    - {drawn.start: 2 m, drawn.end: 2.3 m, part: aft, rocket.flight.fin_loads.part: [aft, aft, canard], rocket.flight.fin_loads.bending: [10 N*m, 20 N*m, 30 N*m],
       gives: {chord: 0.3 m, flown_bending: 20 N*m}}
  bulkhead:
    - {thickness: 10 mm, diameter: 100 mm, washer_diameter: 20 mm, inner_thickness: 6 mm, thread.diameter: 4 mm, wall_thickness: 2 mm, load: 6283.2 N,
       gives: {inner_edge_distance: 5 mm, wall_diameter: 102 mm, punching_stress: 10 MPa}, ratios: {thickness: [0.1], washer_diameter: [0.2], inner_thickness: [1.5]}}
  radial_joint:
    # The most loaded of six screws takes a third of the shear. The sleeve's mean diameter is 100 − 4 − 6 mm.
    - {diameter: 100 mm, wall_thickness: 2 mm, inner_thickness: 6 mm, inner_edge_distance: 10 mm, thread.diameter: 4 mm, screw_count: 6, screw_axial_load: 400 N, shear_load: 900 N,
       gives: {wall_diameter: 98 mm, screw_load: 500 N, inner_pitch: 47.124 mm}, ratios: {inner_thickness: [1.5], inner_edge_distance: [0.1]}}
  pressure_vessel:
    - {end_thickness: 10 mm, inner_diameter: 100 mm, inner_thickness: 6 mm, inner_edge_distance: 10 mm, thread.diameter: 4 mm,
       burst_pressure: 91 bar, proof_pressure: 90 bar, operating_pressure: 60 bar, relief_pressure: 61 bar, relief_device: true,
       wall_temperature: 90 degC, material.max_temperature: 80 degC, inner_material.max_temperature: 100 degC, closure: screws, property_class.max_temperature: 95 degC,
       satisfies: [not is_cool_enough], ratios: {end_thickness: [0.1], inner_thickness: [1.5], inner_edge_distance: [2.5]},
       doubted: {burst_pressure despite evidence: [{burst_pressure: 89 bar}], relief_pressure: [{relief_pressure: 59 bar}, {relief_device: false}], wall_temperature: [{wall_temperature: 96 degC}]}}
  parachute:
    - {canopy: solid, flight.burnt_out_mass: [20 kg, 22 kg], filling_load: 2 kN, snatch_load: 3 kN, links: given, links.strength: 10 kN, links.efficiency: 0.6,
       gives: {growth: 2, mass: 22 kg, opening_load: 3 kN, link_strength: 6 kN}}
    - {canopy: slotted, gives: {growth: 1}}
  flight:
    - {static_margin: [1.5, 3], stability_to_apogee.margin: [1.2, 3], climb.angle: [5 deg, 7 deg, 9 deg], gust_pressure: [2 kPa, 2 kPa, 1 kPa],
       gives: {stability_min: 1.5, stability_max: 3, stability_min_to_apogee: 1.2, governing_angle: 7 deg}}
    - {is_log: false, is_timed_by_case: false, data.deployment_count: 2, data.deployment_times: [20 s, 90 s], gives: {main_time: 90 s}, doubted: {main_time: [{data.deployment_count: 3}]}}
  rocket:
    - &canopies {parachutes: given, parachutes.opening_load: [1 kN, 3 kN], burnt_out_mass: 20 kg, gives: {parachute_load: 3 kN}}
    - {<<: *canopies, parachute_deceleration: 100 m/s2}
    - {<<: *canopies, parachute_deceleration: 200 m/s2, gives: {parachute_load: 4 kN}}
    - {bolted_flanges: given, flight: given, flight.has_mass: [true, false], satisfies: [has_flanges, not file_has_mass]}
    - {section_joints: given, satisfies: [has_flanges]}
    - {has_flanges: true, is_flange: [true, false], sleeve_reach: [20 mm, 150 mm], flight.data.design.couplers: given, gives: {lowest(drawn_coupler_reach): 150 mm}, satisfies: [draws_couplers]}
    - {has_flanges: true, is_flange: [true, true], flight.data.design.couplers: given, satisfies: [not draws_couplers]}
  separation:
    - {event: drogue, rocket.separations: given, rocket.separations.event: [drogue, main], pin_strength_min: 100 N, pin_strength_max: 101 N,
       doubted: {event: [{rocket.separations.event: [drogue, drogue]}], pin_strength_max: [{pin_strength_max: 99 N}]}, sound: [{rocket.separations.event: [drogue]}]}
