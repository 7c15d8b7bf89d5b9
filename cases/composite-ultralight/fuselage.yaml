items:
  fuselage: {kind: fuselage, wing: wing, tailplane: tailplane, fin: fin, nose: 0 m, tail: 6.4 m, axis_z: 1.15 m}
  boom:
    kind: shell
    description: From the frame behind the baggage to the root of the fin
    layups: layups
    fitting: none
    loads: {equals: fuselage.loads}
    outline: ellipse
    sections:
      - {station: 3.2 m, width: 520 mm, height: 620 mm}
      - {station: 4.2 m, width: 360 mm, height: 420 mm}
      - {station: 5.6 m, width: 240 mm, height: 280 mm}
    ribs: [{station: 4.2 m}]
    walls: [{wall: skin, layup: boom, bond_width: 25 mm}]
    joining: bonded
    adhesive: {basis: a-basis, shear_strength: 7 MPa}
    allowed_deflection: 60 mm
    allowed_twist: 3 deg

  rescue:
    kind: rescue_system
    aeroplane: aeroplane
    opening_shock: 26 kN
    shock_level: limit
    rated_mass: 600 kg
    rated_speed: 300 km/h
    project_figures: {value: {shock_factor: 1.5, uneven_factor: 1.33, highest_angle: 60 deg, side_angle: 30 deg}, from: ul-2-figures}
    points:
      - {point: left, role: main, x: 1.15 m, y: -0.4 m, z: 1.35 m}
      - {point: right, role: main, x: 1.15 m, y: 0.4 m, z: 1.35 m}
      - {point: rear, role: stabilising, x: 2.9 m, y: 0 m, z: 1.4 m}
    ring: {x: 1.7 m, y: 0 m, z: 3.4 m}
  bridle_pins:
    <<: &pin {kind: bushed_pin, shear: double, material: 8630-125-bar, bore: 0 mm, gap: 1 mm, joint: tight}
    description: At each point a shackle holds the strap to a block in the fuselage
    load: {equals: rescue.loads.tension}
    fitting: plain
    diameter: 18 mm
    bush_length: 20 mm
  bridle_bushes:
    <<: &bush
      kind: bush
      seat: block
      material: {family: composite, basis: a-basis, bearing_ultimate: 220 MPa, shear_strength: 80 MPa, ultimate_strength: 220 MPa}
      composite: unconditioned
    description: The laminate around each pin of the bridle
    pin: bridle_pins
    fitting: plain
    outer_diameter: 28 mm
    edge_distance: 56 mm

  seat: {kind: restraint, aeroplane: aeroplane, holds: occupant, upward_strength: 10 kN, forward_strength: 16 kN, sideward_strength: 6 kN, downward_strength: 16 kN}
  harness:
    kind: harness
    restraint: seat
    anchors:
      - {anchor: inner, belt: lap, x: 2.6 m, y: 0.04 m, z: 0.72 m, body_x: 2.4 m, body_y: 0.08 m, body_z: 0.92 m}
      - {anchor: outer, belt: lap, x: 2.6 m, y: 0.5 m, z: 0.72 m, body_x: 2.4 m, body_y: 0.46 m, body_z: 0.92 m}
      - {anchor: shoulder, belt: shoulder, x: 3.1 m, y: 0.27 m, z: 1.4 m, body_x: 2.65 m, body_y: 0.27 m, body_z: 1.35 m}
  belt_pins: {<<: *pin, description: The pin at each end of a belt, load: {equals: harness.loads.tension}, fitting: seat, diameter: 10 mm, bush_length: 10 mm}
  belt_bushes: {<<: *bush, description: The laminate around the pin of each belt, pin: belt_pins, fitting: seat, outer_diameter: 16 mm, edge_distance: 32 mm}
