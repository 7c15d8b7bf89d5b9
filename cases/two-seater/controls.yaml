items:
  elevator_control:
    <<: &control {kind: control_system, aeroplane: aeroplane, dual: true, powered_force: 0 N, balance_mass: 0.7 kg}
    description: The run from the stick to the horn of the elevator
    tailplane: tailplane
    grip: stick
    lever: 350 mm
    horn: 100 mm
    surface_mass: 4 kg
  elevator_rod:
    <<: &rod
      kind: push_rod
      material: 2024-T3-tube
      eccentricity: 1 mm
      side_load: 0.02 N/mm
      fitting: plain
      end_strength: 12 kN
      end_bearing: rolling
      bearing_rating: 8 kN
    description: The longest rod between the stick and the elevator
    load: {equals: elevator_control.horn_force}
    outer_diameter: 35 mm
    wall: 1.24 mm
    length: 1.3 m

  aileron_control: {<<: *control, description: The run from the stick to the horns of both ailerons, aileron: aileron, grip: stick, lever: 450 mm, horn: 80 mm, surface_mass: 2 kg}
  aileron_rod: {<<: *rod, description: The longest rod between the stick and an aileron, load: {equals: aileron_control.horn_force}, outer_diameter: 28 mm, wall: 1.24 mm, length: 1.1 m}

  rudder_control: {<<: *control, description: The run from the pedals to the horn of the rudder, fin: fin, lever: 180 mm, horn: 110 mm, surface_mass: 2.5 kg, balance_mass: 0.9 kg}
  rudder_cable:
    kind: cable
    load: {equals: rudder_control.horn_force}
    rigging_tension: 150 N
    rope: 7x19-1/8
    terminal_efficiency: 0.9
    end_strength: 8 kN
    end_bearing: plain
    pin_diameter: 4.8 mm
    bearing_width: 3 mm
    bearing_ultimate: 860 MPa

  elevator_horn:
    <<: &horn {kind: part, description: The horn that the control pulls on, shape: load, allowable_basis: s-basis, fitting: plain, casting: none, composite: none, joint: none}
    load: {equals: elevator_control.horn_load}
    yield_load: 5 kN
    ultimate_load: 8 kN
  aileron_horn: {<<: *horn, load: {equals: aileron_control.horn_load}, yield_load: 4 kN, ultimate_load: 6.5 kN}
  rudder_horn: {<<: *horn, load: {equals: rudder_control.horn_load}, yield_load: 3 kN, ultimate_load: 5 kN}

  balance_arms:
    <<: *horn
    description: The arm of each balance mass. They are all alike
    load: {equals: "max(abs(elevator_control.balance_loads.force), abs(rudder_control.balance_loads.force), abs(aileron_control.balance_loads.force))"}
    yield_load: 300 N
    ultimate_load: 500 N

  hinge_stops:
    kind: part
    description: One bracket of each surface takes its inertia along the hinge. They are all alike
    shape: load
    load: {equals: "max(abs(elevator_control.hinge_line_loads.force), abs(rudder_control.hinge_line_loads.force), abs(aileron_control.hinge_line_loads.force))"}
    yield_load: 900 N
    ultimate_load: 1400 N
    allowable_basis: s-basis
    fitting: plain
    casting: none
    composite: none
    joint: none
