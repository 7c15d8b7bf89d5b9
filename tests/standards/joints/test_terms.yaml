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
