items:
  tailplane:
    kind: tailplane
    trim: trim
    area: 1.75 m2
    span: 2.5 m
    taper: 0.65
    sweep: 5 deg
    torsion_axis: 35 %
    quarter_chord_x: 5.7 m
    z: 1.3 m
    incidence: -1 deg
    hinged_area: 0.6 m2
    balance_area: 0 m2
    up_deflection: 25 deg
    down_deflection: 20 deg
    up_efficiency: 0.7
    down_efficiency: 0.8
    stated_other_side_share: {value: 0.7, from: ul-2-figures}
  tailplane_shell:
    <<: &tail
      <<: &bonded {layups: layups, fitting: none, joining: bonded, adhesive: {basis: a-basis, shear_strength: 7 MPa}}
      kind: shell
      outline: aerofoil
      aerofoil: tail-aerofoil.csv
      points:
        - {point: spar top, chord_share: 35 %, side: upper}
        - {point: spar bottom, chord_share: 35 %, side: lower}
        - {point: rear top, chord_share: 60 %, side: upper}
        - {point: rear bottom, chord_share: 60 %, side: lower}
      walls:
        - {wall: skin, layup: tail skin, start: rear top, end: rear bottom, bond_width: 12 mm}
        - {wall: web, layup: tail web, start: spar top, end: spar bottom, path: straight, bond_width: 15 mm}
        - {wall: rear web, layup: tail web, start: rear top, end: rear bottom, path: straight, bond_width: 12 mm}
      caps:
        - &cap {cap: upper cap, point: spar top, layup: tail cap, width: 25 mm, web_at: middle, lies: in-core, run_out: 150 mm}
        - {<<: *cap, cap: lower cap, point: spar bottom}
      low_stress_design: true
      allowed_deflection: 80 mm
      allowed_twist: 3 deg
    description: One half of the tailplane, with its skins, its web and its caps
    tailplane: tailplane
    loads: {equals: tailplane.loads}
  tailplane_bolts:
    kind: fastener_group
    description: They hold a steel plate on each root rib to the fuselage. The bending passes through in the spar
    positions: [{fastener: front, y: 0 mm, z: 0 mm}, {fastener: rear, y: -200 mm, z: 0 mm}]
    force_y: 0 N
    force_z: {equals: tailplane.root.shear}
    moment_x: {equals: tailplane.root.torsion}
    fastener: AN3
    material: "4130"
    thickness: 1.6 mm
    plate_material: "4130"
    plate_thickness: 1.6 mm
    edge_distance: 12 mm
    runs_along: z
    fitting: plain
    joint: tight
  elevator_shell:
    <<: &surface
      <<: *bonded
      kind: control_surface
      outline: points
      points: [{point: bottom, y: 0 mm, z: -30 mm}, {point: edge, y: 280 mm, z: 0 mm}, {point: top, y: 0 mm, z: 30 mm}]
      walls:
        - {wall: skin, layup: control skin, start: bottom, end: top, bond_width: 10 mm}
        - {wall: web, layup: control web, start: top, end: bottom, path: straight, bond_width: 10 mm}
      horn_side: lower
      allowed_deflection: 20 mm
      allowed_twist: 3 deg
    description: The skin and the web of one half of the elevator, on its hinges
    tailplane: tailplane
    control: elevator_control
    start: 0 m
    sections: [{station: 0 m, width: 280 mm}, {station: 1.25 m, width: 182 mm}]
    hinges: [{hinge: inner, station: 0 m}, {hinge: outer, station: 1.05 m}]
    horn_station: 0 m
  elevator_hinges:
    <<: &hinges {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: Each bracket, which holds a ball bearing
    load: {equals: elevator_shell.hinge_force}
    project_factor: 1.5 # CS-VLA asks for it where a surface has only two hinges
    yield_load: 2 kN
    ultimate_load: 3.2 kN

  fin:
    kind: fin
    tailplane: tailplane
    outboard_fins: false
    area: 1.05 m2
    height: 1.15 m
    taper: 0.5
    sweep: 20 deg
    torsion_axis: 35 %
    root_z: 1.25 m
    quarter_chord_x: 5.75 m
    hinged_area: 0.38 m2
    balance_area: 0 m2
    deflection: 25 deg
    stated_gust_factor: {value: 1.2, from: ul-2-figures}
    carried_elsewhere: [{interface: root, reason: The fin is moulded in one piece with the boom and has no fittings}]
  fin_shell: {<<: *tail, description: "The fin, which is built as the tailplane is", fin: fin, loads: {equals: fin.loads}}
  rudder_shell:
    <<: *surface
    description: The skin and the web of the rudder, on its hinges
    fin: fin
    control: rudder_control
    start: 0 m
    sections: [{station: 0 m, width: 430 mm}, {station: 1.15 m, width: 215 mm}]
    hinges: [{hinge: lower, station: 0 m}, {hinge: upper, station: 0.95 m}]
    horn_station: 0 m
  rudder_hinges: {<<: *hinges, description: Each bracket, load: {equals: rudder_shell.hinge_force}, project_factor: 1.5, yield_load: 2 kN, ultimate_load: 3.2 kN}
