items:
  wing:
    kind: wing
    trim: trim
    planform:
      - {y: 0 m, leading_edge: 1.6 m, chord: 1.4 m, z: 0.75 m, twist: 0 deg}
      - {y: 4.5 m, leading_edge: 1.73 m, chord: 0.89 m, z: 0.98 m, twist: -2 deg}
    root_y: 0.55 m
    torsion_axis: 32 %
    bays: 12
    bracing: cantilever
    aerofoil: {lift_slope: 6.2 1/rad, drag: 0.008, moment: -0.08}
    flap: {inner: 0.6 m, outer: 2.9 m, moment: -0.25}
    aileron: {inner: 2.9 m, outer: 4.3 m, chord_ratio: 0.22, down: 15 deg, up: 25 deg}
    front_spar: 1.75 m
    rear_spar: 2.55 m
    gear: gear
    carries_gear: false
    project_figures:
      value: {other_side_share: 0.7, roll_load_factor_share: 0.667, dive_roll_share: 0.333, aileron_moment_slope: -0.01 1/deg}
      from: ul-2-figures

  wing_shell:
    <<: &bonded
      layups: layups
      fitting: none
      joining: bonded
      adhesive: {basis: a-basis, shear_strength: 7 MPa}
    kind: shell
    description: Two cells of sandwich, with caps of carbon rovings
    wing: wing
    loads: {equals: wing.loads}
    outline: aerofoil
    aerofoil: wing-aerofoil.csv
    points:
      - {point: spar top, chord_share: 32 %, side: upper}
      - {point: spar bottom, chord_share: 32 %, side: lower}
      - {point: rear top, chord_share: 72 %, side: upper}
      - {point: rear bottom, chord_share: 72 %, side: lower}
    walls:
      - {wall: nose, layup: wing skin, start: spar top, end: spar bottom, bond_width: 20 mm}
      - {wall: upper skin, layup: wing skin, start: spar top, end: rear top, bond_width: 20 mm}
      - {wall: lower skin, layup: wing skin, start: spar bottom, end: rear bottom, bond_width: 20 mm}
      - {wall: web, layup: wing web, start: spar top, end: spar bottom, path: straight, bond_width: 30 mm}
      - {wall: rear web, layup: rear web, start: rear top, end: rear bottom, path: straight, bond_width: 20 mm}
    caps:
      - &cap {cap: upper cap, point: spar top, layup: upper cap, width: 60 mm, end_width: 30 mm, web_at: middle, lies: in-core, run_out: 300 mm}
      - {<<: *cap, cap: lower cap, point: spar bottom, layup: lower cap}
    low_stress_design: true
    allowed_deflection: 400 mm
    allowed_twist: 4 deg

  root: {kind: wing_root, wing: wing, layout: overlap, pin_spacing: 900 mm, stub_offset: 26 mm}
  stub:
    <<: *bonded
    kind: shell
    description: The spar's caps go on into a closed box
    loads: {equals: root.stub_loads}
    outline: points
    points:
      - {point: front top, y: -23 mm, z: 98 mm}
      - {point: front bottom, y: -23 mm, z: -98 mm}
      - {point: rear bottom, y: 23 mm, z: -98 mm}
      - {point: rear top, y: 23 mm, z: 98 mm}
    walls:
      - {wall: front web, layup: stub web, start: front top, end: front bottom, path: straight, bond_width: 45 mm}
      - {wall: lower cap, layup: stub cap, start: front bottom, end: rear bottom, path: straight, bond_width: 45 mm}
      - {wall: rear web, layup: stub web, start: rear bottom, end: rear top, path: straight, bond_width: 45 mm}
      - {wall: upper cap, layup: stub cap, start: rear top, end: front top, path: straight, bond_width: 45 mm}
    low_stress_design: true
    allowed_deflection: 50 mm
    allowed_twist: 10 deg
  main_pin:
    <<: &pin {kind: bushed_pin, shear: single, material: 8630-125-bar, fitting: plain, joint: free-fit}
    description: Each of the two pins that join the spar stubs
    load: {equals: root.main_pins.larger}
    support: floating
    diameter: 24 mm
    bore: 12 mm
    bush_length: 50 mm
    gap: 2 mm
  main_bush:
    <<: &bush
      kind: bush
      seat: block
      material: {family: composite, basis: a-basis, bearing_ultimate: 220 MPa, shear_strength: 80 MPa, ultimate_strength: 220 MPa}
      composite: unconditioned
      fitting: plain
    description: A block of glass fabric between the stub's webs
    pin: main_pin
    outer_diameter: 40 mm
    edge_distance: 85 mm
  front_pin: {<<: *pin, description: The lift pin at the front of the root rib, load: {equals: root.lift_pins.front_resultant}, diameter: 18 mm, bore: 0 mm, bush_length: 25 mm, gap: 1 mm}
  front_bush: {<<: *bush, description: A block in the root rib, pin: front_pin, outer_diameter: 36 mm, edge_distance: 72 mm}
  rear_pin: {<<: *pin, description: The lift pin at the rear of the root rib, load: {equals: root.lift_pins.rear_resultant}, diameter: 16 mm, bore: 0 mm, bush_length: 25 mm, gap: 1 mm}
  rear_bush: {<<: *bush, description: A block in the root rib, pin: rear_pin, outer_diameter: 28 mm, edge_distance: 50 mm}

  root_bolts:
    <<: &rated {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: Each lift pin's nut and cross tube, which hold the root rib to the fuselage
    load: {equals: root.lift_pins.along_pins}
    yield_load: 9 kN
    ultimate_load: 14 kN

  aileron:
    kind: aileron
    trim: trim
    balance_area: 0 m2
  aileron_shell:
    <<: &surface
      <<: *bonded
      kind: control_surface
      carrier: wing_shell
      outline: points
      walls:
        - {wall: skin, layup: control skin, start: bottom, end: top, bond_width: 10 mm}
        - {wall: web, layup: control web, start: top, end: bottom, path: straight, bond_width: 10 mm}
      horn_side: lower
      allowed_deflection: 20 mm
      allowed_twist: 3 deg
    description: The skin and the web of one aileron, on its hinges
    aileron: aileron
    control: aileron_control
    start: {equals: wing.aileron.inner}
    points: [{point: bottom, y: 0 mm, z: -28 mm}, {point: edge, y: 205 mm, z: 0 mm}, {point: top, y: 0 mm, z: 28 mm}]
    hinges: [{hinge: inner, station: 3 m}, {hinge: middle, station: 3.6 m}, {hinge: outer, station: 4.2 m}]
    horn_station: 3 m
  aileron_hinges:
    <<: *rated
    description: Each bracket, which holds a ball bearing
    load: {equals: aileron_shell.hinge_force}
    yield_load: 2 kN
    ultimate_load: 3.2 kN

  flap:
    kind: flap
    trim: trim
    type: plain
    chord_ratio: 0.22
    deflection: 35 deg
    hinge_position: 0 mm
    slipstream_share: 15 %
    propeller_diameter: 1.7 m
  flap_shell:
    <<: *surface
    description: The skin and the web of one flap, on three hinges with the horn at the middle one
    flap: flap
    walls:
      - {wall: skin, layup: flap skin, start: bottom, end: top, bond_width: 10 mm}
      - {wall: web, layup: control web, start: top, end: bottom, path: straight, bond_width: 10 mm}
    start: {equals: wing.flap.inner}
    points: [{point: bottom, y: 0 mm, z: -36 mm}, {point: edge, y: 260 mm, z: 0 mm}, {point: top, y: 0 mm, z: 36 mm}]
    hinges: [{hinge: inner, station: 0.7 m}, {hinge: middle, station: 1.75 m}, {hinge: outer, station: 2.8 m}]
    horn_station: 1.75 m
    horn: 100 mm
  flap_hinges: {<<: *rated, description: Each bracket, load: {equals: flap_shell.hinge_force}, yield_load: 3.5 kN, ultimate_load: 6 kN}
