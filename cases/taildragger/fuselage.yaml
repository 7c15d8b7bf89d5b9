items:
  fuselage: {kind: fuselage, wing: wing, tailplane: tailplane, fin: fin, nose: 0 m, tail: 6.1 m, axis_z: 1.25 m, bays: 10}

  truss:
    kind: frame
    description: Four welded longerons with a diagonal in each bay. A node is named by its cross-frame, upper or lower, and left or right
    fuselage: fuselage
    nodes: truss-nodes.csv
    members: truss-tubes.csv
    supports: [{node: 2UL, holds: pinned}, {node: 2UR, holds: x z}, {node: 3UL, holds: y z}, {node: 3UR, holds: z}]
    load_points:
      - {load: Engine, nodes: "1UL, 1UR, 1LL, 1LR"}
      - {load: Pilot, nodes: &seats "2LL, 2LR, 3LL, 3LR"}
      - {load: Passenger, nodes: *seats}
      - {load: left main gear, nodes: "1LL, 2LL, 2LR"}
      - {load: right main gear, nodes: "1LR, 2LR, 2LL"}
      - {load: auxiliary gear, nodes: "7LL, 7LR, 8LL, 8LR"}
      - {load: tailplane, nodes: "7UL, 7UR, 8UL, 8UR"}
      - {load: fin, nodes: "7UL, 7UR, 8UL, 8UR, 8LL, 8LR"}
    joints: welded
    material: "4130"
    weld_ultimate_strength: 550 MPa
    weld_yield_strength: 400 MPa
    fitting: plain
