ul-2@2019:
  wing_root:
    - &root {layout: overlap, wing.root_y: 0.55 m, wing.bracing: cantilever, pin_spacing: 800 mm, stub_offset: 24 mm, wing.root_section.chord: 1.2 m,
       wing.front_spar: 0.1 m, wing.rear_spar: 0.9 m, spar_x: 0.3 m, main_pins.larger: [2 kN, -3 kN], lift_pins.lift: [1 kN, -4 kN],
       gives: {width: 1100 mm, inner_pin_y: -0.4 m, highest_pin_force: 3 kN, highest_lift: 4 kN}, ratios: {pin_spacing: [0.72727], stub_offset: [0.02]},
       doubted: {pin_spacing: [{layout: tongue-and-fork}], spar_x: [{spar_x: 0.09 m}, {spar_x: 0.91 m}], width: [{wing.bracing: strut}, {wing.root_y: 0 m}]},
       sound: [{layout: tongue-and-fork, pin_spacing: absent}]}
    - {layout: carry-through, wing.root_y: 0.55 m, pin_spacing: 400 mm, gives: {inner_pin_y: 0.15 m}, lacks: [stub_offset, prong_loads], ratios: {stub_offset: [0.01]}}
    - {layout: tongue-and-fork, width: 1100 mm, gives: {pin_spacing: 1100 mm, stub_offset: 0 mm}, lacks: [carry_through_loads]}
  bush:
    - {seat: block, width: 81 mm, edge_distance: 40 mm, outer_diameter: 79 mm,
       doubted: {wall_thickness: [{wall_thickness: 5 mm}], width: [{width: 79 mm}], edge_material: [{outer_diameter: 81 mm}]}, sound: [{seat: two-walls, wall_thickness: 5 mm}]}
    - {seat: two-walls, pin.load: -7.2 kN, outer_diameter: 30 mm, wall_thickness: 4 mm, edge_material: 30 mm, material.bearing_edge_ratio: 2.5, gives: {mean_bearing_stress: 30 MPa, edge_reduction: 0.5}}
  bushed_pin:
    - {bore: 12 mm, diameter: 20 mm, ratios: {bore: [0.6]}}
    - {bore: 0 mm, diameter: 20 mm, ratios: {bore: [0.5]}}
  fastener_group:
    - {is_mixed: true, positions.basis: [specified, specified], positions.head: [protruding, protruding], positions.type: [rivet, rivet],
       doubted: {positions: [{positions.basis: [specified, recalled]}, {positions.head: [protruding, flush]}, {positions.type: [blind-rivet, blind-rivet]}, {positions.type: [bolt, rivet]}]},
       sound: [{is_mixed: false, positions.basis: [recalled, recalled], positions.head: [flush, flush], positions.type: [bolt, blind-rivet]}]}
    - {fastener.basis: specified, fastener.head: protruding, fastener.type: rivet, is_tested: false,
       doubted: {fastener: [{fastener.basis: recalled}, {fastener.head: flush}, {fastener.type: blind-rivet}]},
       sound: [{is_tested: true, fastener.basis: recalled, fastener.head: flush, fastener.type: blind-rivet}]}
    - {edge_distance: 10 mm, holes: [4 mm, 5 mm], pattern_size: 30 mm, width: 100 mm, plate_width: 150 mm, ratios: {edge_distance: [2], width: [2], plate_width: [3]}}
    - {diameter: 4 mm, free_length: 8 mm, sound: [{width: 50 mm, runs_along: y}],
       doubted: {runs_along: [{width: 50 mm}, {plate_width: 50 mm}], tested_ultimate: [{free_length: 7.9 mm}], tested_yield: [{free_length: 7.9 mm}]}}
    # The closest holes are 12 mm apart, and the larger takes 3 mm of that.
    - {positions.y: [0 mm, 12 mm, 50 mm], positions.z: [0 mm, 0 mm, 10 mm], holes: [4 mm, 6 mm, 4 mm], edge_distance: 10 mm, gives: {pattern_size: 50 mm, free_length: 9 mm}}
    - {positions.y: [0 mm, 0 mm], positions.z: [10 mm, 40 mm], holes: [4 mm, 4 mm], edge_distance: 10 mm, gives: {pattern_size: 30 mm, free_length: 10 mm}}
    - &net {sheet_tearing.normal: 100 MPa, sheet_tearing.shear: 0 MPa, plate_tearing.normal: 50 MPa, plate_tearing.shear: 0 MPa, to_ultimate: 2, to_yield: 1.2,
       material.ultimate_strength: 400 MPa, tensile_yield: 300 MPa, plate_material.ultimate_strength: 400 MPa, plate_material.yield_strength: 300 MPa,
       gives: {sheet_section_share: 0.5, plate_section_share: 0.25}}
    - {<<: *net, to_yield: 1.8, gives: {sheet_section_share: 0.6, plate_section_share: 0.3}}
  lug:
    - {pin_diameter: 10 mm, hole_diameter: 10 mm, thickness: 2.01 mm, bearing_coefficient: 1.519, charted_bearing_coefficient: 1.5,
       doubted: {bushing_yield: [{bushing_yield: 400 MPa}], bearing_coefficient: [{bearing_coefficient: 1.521}, {thickness: 1.99 mm}]}, sound: [{bushing_yield: 400 MPa, pin_diameter: 8 mm}]}
  pin:
    - {bending_factor: 1.5, material.ultimate_strain: 5.1 %, doubted: {bending_factor: [{material.ultimate_strain: 4.9 %}]}, sound: [{bending_factor: 1, material.ultimate_strain: 2 %}]}
    - {lug.legs: 1, fork.legs: 2, fork.pin_diameter: 10 mm, diameter: 10 mm, fork.to_limit: 0.5, to_limit: 0.8, fork.load: [1 kN, 8.1 kN], lug.load: [2 kN, 5 kN],
       doubted: {load: [{lug.legs: 2}, {fork.legs: 1}, {fork.load: [1 kN, 7.9 kN]}]}}
  push_rod:
    - {outer_diameter: 20 mm, wall: 9.5 mm, ratios: {wall: [2.1053]}}
    - {outer_diameter: 20 mm, wall: 10 mm, ratios: {wall: [4]}}
  harness:
    - {restraint.emergency_mass: 86 kg, restraint.flight_mass: 100 kg, restraint.gravity: 10 m/s2, restraint.upward_factor: 3, factor_of_safety: 1.5,
       restraint.aeroplane.lowest_load_factor: -2.4, gives: {weight: 1 kN, upward_factor: 3.6}}
  rescue_system:
    - {opening_shock: 30 kN, aeroplane.takeoff_mass: 600 kg, gravity: 10 m/s2, points.role: [main, stabilising], ratios: {opening_shock: [5]},
       doubted: {points: [{points.role: [stabilising, stabilising]}]}}
