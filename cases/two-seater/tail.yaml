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
      rib_flanges: {thickness: 0.8 mm, flange: 18 mm, depth: 18 mm}
      rear_caps: {width: 25 mm, thickness: 2.5 mm}
      joining: riveted
      rivet: MS20470AD4
      tested_joint: {value: rivet-tests.csv, from: rivet-tests}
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
      kind: control_surface
      layups: sheets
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
    sections: [{station: 0 m, width: 38.1 mm}, {station: 1.4 m, width: 38.1 mm}]
    hinges: [{hinge: inner, station: 0 m}, {hinge: outer, station: 1.1 m}]
  elevator_hinges:
    <<: &hinges {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: Each bracket, which holds a ball bearing
    load: {equals: elevator_spar.hinge_force}
    project_factor: 1.5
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
    width: 120 mm
    plate_width: 120 mm
  fin_front_fitting:
    <<: *root_bolts
    description: A bolt at each end of the root rib. The two take the fin's torsion
    positions: [{fastener: front, y: 0 mm, z: 0 mm}, {fastener: rear, y: -320 mm, z: 0 mm}]
    runs_along: z
    force_z: 0 N
    moment_x: {equals: fin.root.torsion}
  rudder_spar:
    <<: *surface_spar
    description: A tube between the two hinges. It takes the hinge moment to the horn at its foot
    fin: fin
    control: rudder_control
    sections: [{station: 0 m, width: 38.1 mm}, {station: 1.2 m, width: 38.1 mm}]
    hinges: [{hinge: lower, station: 0 m}, {hinge: upper, station: 0.95 m}]
  rudder_hinges: {<<: *hinges, description: Each bracket, load: {equals: rudder_spar.hinge_force}, project_factor: 1.5, yield_load: 1.5 kN, ultimate_load: 2.4 kN}
