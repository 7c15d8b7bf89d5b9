items:
  tailplane:
    kind: tailplane
    trim: trim
    area: 2.1 m2
    span: 2.8 m
    taper: 0.8
    sweep: 0 deg
    torsion_axis: 30 %
    quarter_chord_x: 5.65 m
    z: 1.25 m
    incidence: -1 deg
    hinged_area: 0.75 m2
    balance_area: 0 m2
    up_deflection: 25 deg
    down_deflection: 20 deg
    up_efficiency: 0.7
    down_efficiency: 0.8
  tail_spar:
    <<: &tail_spar
      kind: spar
      cap_shape: angle
      webs: 1
      torsion_cell: aft
      material: 6061-T6-extrusion-L
      walls: metal
      web_material: 2024-T3-sheet
      skin_material: 2024-T3-sheet
      joining: riveted
      rivet: MS20470AD4
      rivet_rows: 1
      rivet_edge_distance: 8 mm
      fitting: none
      allowed_deflection: 60 mm
      allowed_twist: 3 deg
    description: The tailplane's spar, with the box between it and the elevator's hinge
    loads: {equals: tailplane.loads}
    bays: tail-spar.csv
  tail_bolts:
    <<: &root_bolts
      kind: fastener_group
      fastener: AN3
      material: 2024-T3-sheet
      thickness: 2.54 mm
      plate_material: "4130"
      plate_thickness: 2 mm
      edge_distance: 14 mm
      force_y: 0 N
      fitting: plain
      joint: tight
    description: They hold the root rib of each half to the fuselage. The bending passes through in the spar
    positions: [{fastener: front, y: 0 mm, z: 0 mm}, {fastener: rear, y: -280 mm, z: 0 mm}]
    runs_along: z
    force_z: {equals: tailplane.root.shear}
    moment_x: {equals: tailplane.root.torsion}
  elevator_spar:
    <<: &surface_spar
      {kind: part, shape: tube, material: 2024-T3-tube, load: 0 N, length_factor: 1, fitting: none, casting: none, composite: none, joint: none}
    description: A tube over three hinges. Each half takes its hinge moment to the horn in the middle
    bending_moment: {equals: tailplane.running_load * (tailplane.span / 2) ** 2 / 8}
    torque: {equals: tailplane.hinge_moment / 2}
    length: {equals: tailplane.span / 2}
    outer_diameter: 38.1 mm
    thickness: 1.24 mm
  elevator_hinges:
    <<: &hinges {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: All three brackets together, which hold ball bearings
    load: {equals: tailplane.control_load}
    yield_load: 2.5 kN
    ultimate_load: 4 kN

  fin:
    kind: fin
    tailplane: tailplane
    outboard_fins: false
    area: 1.05 m2
    height: 1.2 m
    taper: 0.6
    sweep: 15 deg
    torsion_axis: 30 %
    root_z: 1.25 m
    quarter_chord_x: 5.7 m
    hinged_area: 0.42 m2
    balance_area: 0 m2
    deflection: 25 deg
  fin_spar: {<<: *tail_spar, description: "The fin's spar, with its box", loads: {equals: fin.loads}, bays: fin-spar.csv}
  fin_bolts:
    <<: *root_bolts
    description: They hold the fin's spar to the stern post
    positions: [{fastener: upper, y: 0 mm, z: 0 mm}, {fastener: lower, y: 0 mm, z: -250 mm}]
    force_y: {equals: fin.root.shear}
    force_z: 0 N
    moment_x: {equals: -fin.root.bending}
    fastener: AN4
    runs_along: z
    width: 100 mm
    plate_width: 100 mm
  fin_front_fitting:
    {<<: *hinges, description: It takes the fin's torsion, load: {equals: fin.root.torsion / 320 mm}, yield_load: 1.5 kN, ultimate_load: 2.4 kN}
  rudder_spar:
    <<: *surface_spar
    description: A tube between the two hinges. It takes the hinge moment to the horn at its foot
    bending_moment: {equals: fin.running_load * fin.height ** 2 / 8}
    torque: {equals: fin.hinge_moment}
    length: {equals: fin.height}
    outer_diameter: 35 mm
    thickness: 1.24 mm
  rudder_hinges: {<<: *hinges, description: Both brackets together, load: {equals: fin.control_load}, yield_load: 1.5 kN, ultimate_load: 2.4 kN}
