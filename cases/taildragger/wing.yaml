items:
  wing:
    kind: wing
    trim: trim
    planform:
      - {y: 0 m, leading_edge: 1.425 m, chord: 1.3 m, z: 1.85 m, twist: 0 deg}
      - {y: 4.6 m, leading_edge: 1.425 m, chord: 1.3 m, z: 1.93 m, twist: -1.5 deg}
    root_y: 0.5 m
    torsion_axis: 25 %
    bays: 12
    bracing: two-struts
    struts:
      - {strut: front, x: 1.62 m, y: 2.89 m, z: 1.86 m, foot_x: 1.62 m, foot_y: 0.5 m, foot_z: 0.8 m}
      - {strut: rear, x: 2.27 m, y: 2.89 m, z: 1.86 m, foot_x: 1.62 m, foot_y: 0.5 m, foot_z: 0.8 m}
    aerofoil: {lift_slope: 6.1 1/rad, drag: 0.012, moment: -0.08}
    aileron: {inner: 2.6 m, outer: 4.5 m, chord_ratio: 0.22, down: 15 deg, up: 25 deg}
    front_spar: 1.62 m
    rear_spar: 2.27 m
    gear: gear
    carries_gear: false

  bracing:
    kind: braced_wing
    wing: wing
    drag_struts: [{station: 1.183 m}, {station: 2.208 m}, {station: 2.89 m}, {station: 3.575 m}, {station: 4.258 m}]
    wire: 7x19-5/32
    terminal_efficiency: 0.9
    rigging: 600 N
    fitting: plain
  drag_struts:
    <<: &tube
      {kind: part, shape: tube, material: "4130", bending_moment: 0 N*m, torque: 0 N*m, length_factor: 1, fitting: none, casting: none, composite: none, joint: none}
    load: {equals: bracing.drag_loads.strut}
    outer_diameter: 19 mm
    thickness: 0.89 mm

  front_spar:
    <<: &spar
      kind: beam
      layups: metals
      outline: points
      joining: integral
      fitting: none
      start: {equals: wing.root_y}
      end: {equals: wing.geometry.half_span}
      allowed_deflection: 150 mm
      allowed_twist: 3 deg
    description: An extruded box
    loads: {equals: bracing.front_loads}
    supports: {equals: bracing.front_supports}
    points:
      - {point: A, y: -19 mm, z: -65 mm}
      - {point: B, y: 19 mm, z: -65 mm}
      - {point: C, y: 19 mm, z: 65 mm}
      - {point: D, y: -19 mm, z: 65 mm}
    walls:
      - {wall: lower flange, layup: front flange, start: A, end: B}
      - &rear_web {wall: rear web, layup: web, start: B, end: C}
      - {wall: upper flange, layup: front flange, start: C, end: D}
      - &front_web {wall: front web, layup: web, start: D, end: A}
  rear_spar:
    <<: *spar
    description: A smaller box
    loads: {equals: bracing.rear_loads}
    supports: {equals: bracing.rear_supports}
    points:
      - {point: A, y: -17 mm, z: -48 mm}
      - {point: B, y: 17 mm, z: -48 mm}
      - {point: C, y: 17 mm, z: 48 mm}
      - {point: D, y: -17 mm, z: 48 mm}
    walls:
      - {wall: lower flange, layup: rear flange, start: A, end: B}
      - *rear_web
      - {wall: upper flange, layup: rear flange, start: C, end: D}
      - *front_web
  front_spar_seats:
    <<: &rated {kind: part, shape: load, fitting: plain, casting: none, composite: none, joint: none, allowable_basis: s-basis}
    description: The doublers through which the root, the strut and the drag struts hold the spar
    load: {equals: front_spar.reactions.resultant}
    yield_load: 14 kN
    ultimate_load: 22 kN
  rear_spar_seats: {<<: *rated, load: {equals: rear_spar.reactions.resultant}, yield_load: 8 kN, ultimate_load: 13 kN}

  front_root_lug:
    <<: &lug
      kind: lug
      transverse_load: 0 N
      material: 4130-thick
      ultimate_strain: 10 %
      hole_diameter: 0.4375 in
      width: 32 mm
      edge_distance: 18 mm
      thickness: 8 mm
      fitting: plain
      casting: none
      joint: tight
    axial_load: {equals: bracing.front_root_load}
  front_root_fork: {<<: *lug, axial_load: {equals: bracing.front_root_load}, legs: 2, thickness: 5 mm}
  front_root_bolt: {<<: &bolt {kind: pin, material: AN-bolt-steel, gap: 0.3 mm, fitting: plain}, lug: front_root_lug, fork: front_root_fork}
  rear_root_lug: {<<: *lug, axial_load: {equals: bracing.rear_root_load}}
  rear_root_fork: {<<: *lug, axial_load: {equals: bracing.rear_root_load}, legs: 2, thickness: 5 mm}
  rear_root_bolt: {<<: *bolt, lug: rear_root_lug, fork: rear_root_fork}
  cross_tubes:
    <<: *tube
    description: One lies between the roots and one between the feet of the struts, beside the tubes of the truss
    load: {equals: wing.carry_through.axial}
    length: {equals: 2 * wing.root_y}
    outer_diameter: 34.9 mm
    thickness: 1.65 mm

  front_strut:
    <<: &strut {kind: lift_strut, wing: wing, material: 2024-T3-tube, fitting: none, jury: {position: 50 %, stiffness: 60 N/mm}}
    description: A streamlined tube
    strut: front
    depth: 39 mm
    width: 85 mm
    wall: 1.65 mm
  front_strut_lugs: {<<: *lug, axial_load: {equals: front_strut.end_load}}
  front_strut_forks: {<<: *lug, axial_load: {equals: front_strut.end_load}, legs: 2, thickness: 5 mm}
  front_strut_bolts: {<<: *bolt, lug: front_strut_lugs, fork: front_strut_forks}
  front_jury_strut: &jury {<<: *tube, load: {equals: front_strut.jury_load}, length: 550 mm, outer_diameter: 9.5 mm, thickness: 0.71 mm}
  rear_strut: {<<: *strut, strut: rear, depth: 29 mm, width: 66 mm, wall: 1.24 mm}
  rear_strut_lugs: {<<: *lug, axial_load: {equals: rear_strut.end_load}}
  rear_strut_forks: {<<: *lug, axial_load: {equals: rear_strut.end_load}, legs: 2, thickness: 5 mm}
  rear_strut_bolts: {<<: *bolt, lug: rear_strut_lugs, fork: rear_strut_forks}
  rear_jury_strut: {<<: *jury, load: {equals: rear_strut.jury_load}}

  aileron: {kind: aileron, trim: trim, balance_area: 0 m2}
  aileron_spar:
    kind: control_surface
    description: A tube on two hinges. It takes the hinge moment to the horn at one end
    layups: metals
    outline: ellipse
    walls: [{wall: tube, layup: tube}]
    joining: integral
    fitting: none
    aileron: aileron
    control: aileron_control
    start: {equals: wing.aileron.inner}
    sections: [{station: 2.6 m, width: 38.1 mm}, {station: 4.5 m, width: 38.1 mm}]
    hinges: [{hinge: inner, station: 2.89 m}, {hinge: outer, station: 4.258 m}]
    horn_station: 2.89 m
    horn_side: lower
    allowed_deflection: 20 mm
    allowed_twist: 5 deg
  aileron_hinges: {<<: *rated, description: Each of only two brackets, load: {equals: aileron_spar.hinge_force}, project_factor: 1.5, yield_load: 2 kN, ultimate_load: 3.2 kN}
