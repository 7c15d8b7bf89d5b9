items:
  wing:
    kind: wing
    trim: trim
    planform:
      - {y: 0 m, leading_edge: 1.52 m, chord: 1.4 m, z: 0.75 m, twist: 0 deg}
      - {y: 4.4 m, leading_edge: 1.61 m, chord: 1.1 m, z: 1.05 m, twist: -2 deg}
    root_y: 0.55 m
    torsion_axis: 30 %
    bays: 12
    bracing: cantilever
    aerofoil: {lift_slope: 6.1 1/rad, drag: 0.01, moment: -0.06}
    flap: {inner: 0.6 m, outer: 2.7 m, moment: -0.22}
    aileron: {inner: 2.7 m, outer: 4.2 m, chord_ratio: 0.22, down: 15 deg, up: 22 deg}
    front_spar: 1.94 m
    rear_spar: 2.54 m
    lug_spacing: 170 mm
    gear: gear
    carries_gear: false
    test_case: gust_VC / full / ceiling / up

  wing_spar:
    kind: spar
    description: The main spar, with the box between it and the rear web. Web and skin buckle and carry on
    loads: {equals: wing.loads}
    bays: wing-spar.csv
    cap_shape: angle
    webs: 1
    torsion_cell: aft
    material: 2024-T351-plate-L
    walls: metal
    web_material: 2024-T3-sheet
    skin_material: 2024-T3-sheet
    uprights: {form: single, thickness: 1.6 mm, flange: 18 mm, depth: 18 mm, end_rivets: 2}
    rib_flanges: {thickness: 1.27 mm, flange: 22 mm, depth: 22 mm}
    rear_caps: {width: 40 mm, thickness: 3.2 mm}
    joining: riveted
    rivet: MS20470AD4
    tested_joint: {value: rivet-tests.csv, from: rivet-tests}
    rivet_rows: 2
    rivet_edge_distance: 8 mm
    fitting: none
    allowed_deflection: 250 mm
    allowed_twist: 3 deg

  wing_lug:
    <<: &root_lug
      kind: lug
      axial_load: {equals: wing.lug_load}
      transverse_load: 0 N
      material: 4130-thick
      ultimate_strain: 10 %
      hole_diameter: 22 mm
      width: 60 mm
      edge_distance: 34 mm
      fitting: plain
      casting: none
      joint: tight
    description: One on each cap. The two carry the bending moment as a couple
    thickness: {value: 14 mm, source: drawing 57-110 rev. A (illustrative)}
  wing_fork: {<<: *root_lug, description: Its mate on the fuselage, legs: 2, thickness: 8 mm}
  wing_pin:
    kind: pin
    lug: wing_lug
    fork: wing_fork
    material: 8630-125-bar
    gap: 0.5 mm
    fitting: plain

  wing_shear_bolts:
    kind: fastener_group
    description: They take the shear from the doubled web into the fuselage
    positions: [{fastener: upper, y: 0 mm, z: 40 mm}, {fastener: middle, y: 0 mm, z: 0 mm}, {fastener: lower, y: 0 mm, z: -40 mm}]
    force_y: 0 N
    force_z: {equals: wing.front_fitting_load}
    moment_x: 0 N*m
    <<: &bolted
      {material: 2024-T3-sheet, thickness: 3 mm, plate_material: "4130", plate_thickness: 3 mm, edge_distance: 20 mm, fitting: plain, joint: tight}
    fastener: AN4
  wing_rear_bolts:
    kind: fastener_group
    description: They hold the rear web, against torsion and the loads along the chord
    positions: [{fastener: upper, y: 0 mm, z: 20 mm}, {fastener: lower, y: 0 mm, z: -20 mm}]
    force_y: {equals: wing.rear_drag_load}
    force_z: {equals: wing.rear_fitting_load}
    moment_x: 0 N*m
    <<: *bolted
    fastener: AN5

  carry_through_caps:
    <<: &tube
      {kind: part, shape: tube, material: "4130", torque: 0 N*m, length_factor: 1, fitting: none, casting: none, composite: none, joint: none}
    description: The upper and the lower tube between the forks, which the seat beam holds at the centreline
    load: {equals: wing.carry_through_chord_load}
    bending_moment: 0 N*m
    outer_diameter: 50.8 mm
    thickness: 3.05 mm
  carry_through_brace:
    <<: *tube
    description: The diagonal between them, which takes the shear of unsymmetrical cases
    load: {equals: wing.carry_through_brace_load}
    bending_moment: 0 N*m
    outer_diameter: 25.4 mm
    thickness: 1.24 mm

  wing_test:
    kind: static_test
    description: One half of the wing, in the upward gust at full mass
    log: {value: wing-test.csv, from: wing-test}
    limit_load: {equals: wing.test_load}
    composite: none
    casting: none
    load_error: 20 N
    unloaded_load: 100 N
    longest_interval: 0.5 s
    set_allowance: 3 mm

  aileron:
    kind: aileron
    trim: trim
    balance_area: 0 m2
  aileron_spar:
    <<: &surface_spar
      kind: control_surface
      layups: sheets
      outline: ellipse
      walls: [{wall: tube, layup: tube}]
      joining: integral
      fitting: none
      horn_side: lower
      allowed_deflection: 20 mm
      allowed_twist: 5 deg
    description: A tube between the two hinges. It takes the hinge moment to the horn at one end
    aileron: aileron
    control: aileron_control
    start: {equals: wing.aileron.inner}
    sections: [{station: 2.7 m, width: 35 mm}, {station: 4.2 m, width: 35 mm}]
    hinges: [{hinge: inner, station: 2.7 m}, {hinge: outer, station: 3.95 m}]
    horn_station: 2.7 m
  aileron_hinges:
    <<: &hinges {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: Each bracket, which holds a ball bearing. CS-VLA asks for the factor where a surface has only two
    load: {equals: aileron_spar.hinge_force}
    project_factor: 1.5
    yield_load: 1.5 kN
    ultimate_load: 2.4 kN

  flap:
    kind: flap
    trim: trim
    type: plain
    chord_ratio: 0.22
    deflection: 35 deg
    hinge_position: 0 mm
    slipstream_share: 15 %
    propeller_diameter: 1.7 m
  flap_spar:
    <<: *surface_spar
    description: A tube on two hinges. It takes the hinge moment to the lever at its inner end
    flap: flap
    start: {equals: wing.flap.inner}
    sections: [{station: 0.6 m, width: 57 mm}, {station: 2.7 m, width: 57 mm}]
    hinges: [{hinge: inner, station: 0.6 m}, {hinge: outer, station: 2.1 m}]
    horn_station: 0.6 m
    horn: 90 mm
    mass_allowance: 4 kg
  flap_lever: {<<: *hinges, description: The lever that drives the flap, load: {equals: flap_spar.horn_force}, yield_load: 2.5 kN, ultimate_load: 4 kN}
  flap_hinges: {<<: *hinges, description: Each bracket, load: {equals: flap_spar.hinge_force}, project_factor: 1.5, yield_load: 4 kN, ultimate_load: 6.5 kN}

evidence:
  wing-test:
    type: test
    title: Static test of the wing. Its log is SYNTHETIC, and no test took place
    reference: wing-test.csv (synthetic)
    revision: A
    date: 2026-01
    outcome: pass
    file: wing-test.csv
    rests_on: [wing.test_load, wing_spar.bays]
