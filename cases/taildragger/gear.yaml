items:
  gear:
    kind: landing_gear
    balance: balance
    layout: tail-wheel
    track: 1.8 m
    main: {x: 1.3 m, z: 0.22 m, landing_x: 1.3 m, landing_z: 0.35 m, radius: 0.22 m, wheel_spacing: 0 m}
    auxiliary: {x: 5.75 m, z: 0.85 m, landing_x: 5.75 m, landing_z: 0.9 m, radius: 0.08 m, wheel_spacing: 0 m}
    level_attitude: 0 deg
    skis: false
    steering: none
    jacked_by_structure: false

  main_leg:
    <<: &leg
      kind: frame
      loaded_node: axle
      joints: welded
      material: "4130"
      weld_ultimate_strength: 550 MPa
      weld_yield_strength: 400 MPa
      fitting: plain
    description: The right leg, a tripod. Its sprung strut is taken at the end of its stroke
    loads: {equals: gear.main_leg}
    nodes:
      - {node: front, x: 0.95 m, y: 0.4 m, z: 0.85 m}
      - {node: rear, x: 1.62 m, y: 0.5 m, z: 0.8 m}
      - {node: far, x: 1.62 m, y: -0.5 m, z: 0.8 m}
    members:
      - {member: front arm, start: axle, end: front, diameter: 44.5 mm, wall: 1.65 mm}
      - {member: rear arm, start: axle, end: rear, diameter: 44.5 mm, wall: 2.1 mm}
      - {member: strut, start: axle, end: far, diameter: 38.1 mm, wall: 1.65 mm, ends: pinned}
    supports: [{node: front, holds: pinned}, {node: rear, holds: pinned}, {node: far, holds: pinned}]

  tail_leg:
    <<: *leg
    description: A tripod under the stern post, with a castoring wheel
    loads: {equals: gear.auxiliary_leg}
    nodes:
      - {node: left, x: 5.58 m, y: -0.1 m, z: 1.05 m}
      - {node: right, x: 5.58 m, y: 0.1 m, z: 1.05 m}
      - {node: front, x: 5.05 m, y: 0 m, z: 1.02 m}
    members:
      - {member: left arm, start: axle, end: left, diameter: 25.4 mm, wall: 1.24 mm}
      - {member: right arm, start: axle, end: right, diameter: 25.4 mm, wall: 1.24 mm}
      - {member: drag tube, start: axle, end: front, diameter: 25.4 mm, wall: 1.24 mm}
    supports: [{node: left, holds: pinned}, {node: right, holds: pinned}, {node: front, holds: pinned}]

  main_leg_fittings:
    <<: &leg_fittings {kind: part, shape: load, allowable_basis: s-basis, fitting: plain, casting: none, composite: none, joint: none}
    description: Each lug with its bolt. They are all alike
    load: {equals: main_leg.support_force}
    yield_load: 24 kN
    ultimate_load: 36 kN
  tail_leg_fittings: {<<: *leg_fittings, load: {equals: tail_leg.support_force}, yield_load: 10 kN, ultimate_load: 15 kN}
