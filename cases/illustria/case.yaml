format: 1
name: Illustria
description: >-
  The rocket and the RADAX joint of V. Ježek, Design of Section Joints for a Modular Student Rocket, bachelor's
  thesis, CTU Prague, 2023. The flight and all that is marked illustrative are assumed, not the team's data.
  No test or inspection is published, so those rows are open.
basis: [euroc, ecss-e-hb-32-23a@2010, practice]

items:
  flight:
    kind: flight
    description: Illustrative. simulate.py writes the file with RocketPy
    data: flight.csv
    # A file that records its own mass or fins is checked with those.
    mass: {equals: rocket.mass}
    fins: [{name: fins, root_chord: 300 mm, tip_chord: 100 mm, span: 150 mm, sweep: 150 mm, thickness: 7 mm}]
    fin_shear_modulus: 4.1 GPa

  rocket:
    kind: rocket
    length: 3.6 m
    diameter: 160 mm
    mass: 30 kg
    empty_mass: 23 kg
    thrust: 1600 N
    parachute_deceleration: 170 m/s2
    landing_deceleration: 1000 m/s2
    lateral_acceleration: 20 m/s2
    flight: flight # a harsher flight raises the joint's loads, and the finite-element results turn stale
    propulsion: hybrid
    air_start: false

    # Illustrative from here on, but for the materials of the shell and the joints.
    materials:
      - {part: shell, material: carbon-fibre}
      - {part: section joints, material: aluminium}
      - {part: fins, material: carbon-fibre}
      - {part: combustion chamber, material: aluminium}
    pressure_vessels: [tank, chamber]
    filling_time: 40 min
    active_control: false
    own_rail: false
    own_launch_control: true
    rail_guides: 2
    couplers: [{name: nose, forward: 180 mm, aft: 170 mm}]
    eyebolts: [{name: parachute anchor, form: forged-closed, material: stainless-steel}]
    recovery_chains:
      - {name: primary, computer: CATS Vega, battery: primary, initiators: first pair, commercial: true}
      - {name: backup, computer: own design, battery: backup, initiators: second pair, commercial: false}
    batteries:
      - {name: primary, cells: lithium-ion-cylindrical, capacity: 2500 mAh, current: 120 mA}
      - {name: backup, cells: lithium-ion-cylindrical, capacity: 2500 mAh, current: 300 mA}
    internal_antennas: true
    radio_window_length: 400 mm
    radio_window_material: glass-fibre
    payload_mass: 1200 g
    payload_form: cubesat
    payload_units: 1
    payload_deployed: false

  tank:
    kind: pressure_vessel
    description: Illustrative
    construction: metal
    combustion_chamber: false
    operating_pressure: 60 bar
    inner_diameter: 140 mm
    wall_thickness: 3.8 mm
    wall_temperature: 40 degC
    <<: &closures
      material: 6061-T6-tube
      inner_material: 7075-T7351
      welded: false
      end_shape: flat
      closure: screws
      property_class: "8.8"
      countersink_depth: 0 mm
      edge_distance: 16 mm
      inner_thickness: 10 mm
      inner_edge_distance: 12 mm
    end_thickness: 20 mm
    thread: M8
    screw_count: 24
    pressurised_time: 60 min
    proof_pressure: 90 bar # as planned
    proof_time: 120 min
    relief_device: true
    relief_pressure: 75 bar

  chamber:
    kind: pressure_vessel
    description: Illustrative
    construction: metal
    combustion_chamber: true
    operating_pressure: 35 bar
    inner_diameter: 90 mm
    wall_thickness: 3 mm
    wall_temperature: 70 degC # behind its liner
    <<: *closures
    end_thickness: 12 mm
    thread: M6
    screw_count: 12
    pressurised_time: 6 s
    proof_pressure: 55 bar # as planned
    proof_time: 1 min

  main_parachute:
    kind: parachute
    description: Illustrative
    flight: flight # brings the speed as it opens
    event: main
    diameter: 2.35 m
    drag_coefficient: 1.5
    opening_factor: 1.4
    strength: 12 kN

  joint_type:
    kind: trade_study
    criteria:
      - {criterion: stiffness, weight: 2}
      - {criterion: assembly, weight: 1}
      - {criterion: pass-through, weight: 1}
    scores: joint-types.csv
    chosen: RADAX

  joint:
    kind: section_joint
    rocket: rocket
    bolts: bolts
    variant: radial-axial
    bolt_angle: 30 deg
    bolt_radius: 72.5 mm
    face_outer_diameter: 160 mm
    face_inner_diameter: 155 mm
    insert_wall: 3.64 mm
    flange_stress: {value: 220 MPa, from: fe-flange}

  bolts:
    kind: bolted_joint
    thread: M3
    property_class: "12.9"
    count: 16
    head: cylindrical
    head_diameter: 5.5 mm
    hole_diameter: 3.2 mm
    flange: 7075-T6

    axial_load: {equals: joint.bolt_axial_load}
    shear_load: {equals: joint.bolt_shear_load}
    load_increment: {value: 28.4 N, from: fe-run}
    shear_path: none
    slip_friction: 0.21
    required_clamp: 0 N

    verification: analysis
    safety_critical: true
    uncertain_load_path: true
    factor_applies_to: total-load

    torque: 1.8 N*m
    torque_scatter: 6 %
    prevailing_torque_max: 0.43 N*m
    preload_method: typical
    thread_friction: 0.15
    head_friction: 0.20
    head_friction_min: 0.20 # as in the thesis; without this line the tightening margins are 0.163 and 0.292
    preload_uncertainty: 0.35
    embedding_base: nominal-preload
    utilisation: 0.5
    thermal_form: none

    female: insert
    female_material: 7075-T6
    engagement: 4.5 mm
    insert: {outer_diameter: 3.65 mm, pitch_diameter: 3.325 mm, minor_diameter: 3.165 mm, shear_strength: 840 MPa}

evidence:
  fe-run:
    type: analysis
    title: Finite-element bolt forces
    reference: Ježek (2023), section 6.2.5
    revision: as published
    date: 2023
    outcome: pass
    rests_on:
      - joint.bending_moment
      - joint.tension_load
      - joint.compression_load
      - joint.variant
      - joint.bolt_angle
      - joint.bolt_radius
      - joint.face_outer_diameter
      - joint.face_inner_diameter
      - bolts.count
      - bolts.thread
      - bolts.flange.modulus
  fe-flange:
    type: analysis
    title: Finite-element flange stress, away from the edges of the tapped holes
    reference: Ježek (2023), section 6.2.9
    revision: as published
    date: 2023
    outcome: pass
    rests_on:
      - joint.bending_moment
      - joint.tension_load
      - joint.compression_load
      - joint.variant
      - joint.bolt_angle
      - joint.bolt_radius
      - joint.face_outer_diameter
      - joint.face_inner_diameter
      - joint.insert_wall
      - bolts.count
      - bolts.thread
      - bolts.head_diameter
      - bolts.hole_diameter
      - bolts.preload_max
