items:
  tailplane:
    kind: tailplane
    trim: trim
    area: 2.1 m2
    span: 2.4 m
    taper: 0.7
    sweep: 0 deg
    torsion_axis: 55 %
    quarter_chord_x: 5.3 m
    z: 1.35 m
    incidence: -2 deg
    hinged_area: 0.9 m2
    balance_area: 0 m2
    up_deflection: 25 deg
    down_deflection: 20 deg
    up_efficiency: 0.7
    down_efficiency: 0.8
    carried_elsewhere: [{interface: root, reason: "The wires take most of this load, and tail_bolts carries the reactions of tail_frame"}]
  fin:
    kind: fin
    tailplane: tailplane
    outboard_fins: false
    area: 1.15 m2
    height: 1.1 m
    taper: 0.55
    sweep: 0 deg
    torsion_axis: 50 %
    root_z: 1.35 m
    quarter_chord_x: 5.31 m
    hinged_area: 0.52 m2
    balance_area: 0 m2
    deflection: 25 deg
    carried_elsewhere: [{interface: root, reason: "The wires take most of this load, and tail_bolts carries the reactions of tail_frame"}]

  tail_frame:
    kind: frame
    description: Stabiliser and fin of welded tubes. Four wires run from the fin over the stabiliser to the foot of the stern post
    tailplane: tailplane
    tailplane_nodes: RF0, RR0, RF1, RR1, RF2, RR2, RF3, RR3, LF0, LR0, LF1, LR1, LF2, LR2, LF3, LR3
    fin: fin
    fin_nodes: VF0, VR0, VF1, VR1, VF2, VR2, VF3, VR3
    nodes: tail-nodes.csv
    members: tail-tubes.csv
    wires:
      - &wire {wire: upper right, start: VR2, end: RR2, rope: 7x19-1/8, terminal_efficiency: 0.9, stiffness: 500 kN, rigging: 400 N}
      - {<<: *wire, wire: upper left, end: LR2}
      - {<<: *wire, wire: lower right, start: foot, rigging: 800 N}
      - {<<: *wire, wire: lower left, start: foot, end: LR2, rigging: 800 N}
    supports:
      - {node: RF0, holds: pinned}
      - {node: RR0, holds: pinned}
      - {node: LF0, holds: pinned}
      - {node: LR0, holds: pinned}
      - {node: VF0, holds: pinned}
      - {node: VR0, holds: pinned}
      - {node: foot, holds: pinned}
    joints: welded
    material: "4130"
    weld_ultimate_strength: 550 MPa
    weld_yield_strength: 400 MPa
    fitting: plain
  tail_bolt_tension:
    kind: part
    description: The same bolts along their axes, with their nuts
    shape: load
    load: {equals: tail_frame.reactions.force_x}
    yield_load: 8 kN
    ultimate_load: 12 kN
    allowable_basis: s-basis
    fitting: plain
    casting: none
    composite: none
    joint: none
  tail_bolts:
    kind: fastener_group
    description: One bolt at each support
    positions: [{fastener: bolt, y: 0 mm, z: 0 mm}]
    force_y: {equals: tail_frame.reactions.force_y}
    force_z: {equals: tail_frame.reactions.force_z}
    moment_x: 0 N*m
    fastener: AN5
    material: "4130"
    thickness: 2.4 mm
    plate_material: "4130"
    plate_thickness: 2.4 mm
    edge_distance: 16 mm
    fitting: plain
    joint: tight

  elevator_spar:
    <<: &surface
      kind: control_surface
      layups: metals
      outline: ellipse
      walls: [{wall: tube, layup: tube}]
      joining: integral
      fitting: none
      horn_side: lower
      start: 0 m
      horn_station: 0 m
      allowed_deflection: 20 mm
      allowed_twist: 5 deg
    description: The tube of one half, which takes its hinge moment to the horn in the middle
    tailplane: tailplane
    control: elevator_control
    sections: [{station: 0 m, width: 38.1 mm}, {station: 1.2 m, width: 38.1 mm}]
    hinges: [{hinge: inner, station: 0 m}, {hinge: outer, station: 0.8 m}]
  elevator_hinges:
    <<: &hinges {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: Each bracket, which holds a ball bearing
    load: {equals: elevator_spar.hinge_force}
    project_factor: 1.5
    yield_load: 1.5 kN
    ultimate_load: 2.4 kN
  rudder_spar:
    <<: *surface
    fin: fin
    control: rudder_control
    sections: [{station: 0 m, width: 41.3 mm}, {station: 1.1 m, width: 41.3 mm}]
    hinges: [{hinge: lower, station: 0 m}, {hinge: upper, station: 0.7 m}]
  rudder_hinges: {<<: *hinges, description: Each bracket, load: {equals: rudder_spar.hinge_force}, project_factor: 1.5, yield_load: 1.5 kN, ultimate_load: 2.4 kN}
