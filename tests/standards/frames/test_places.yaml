far-23:
  frame:
    - {fuselage: given, fuselage.wing.trim.balance.empty_mass: 400 kg, gives: {mass_allowance: 100 kg}, satisfies: [is_airframe]}
    - {tailplane: given, fin: given, tailplane.mass: 9 kg, fin.listed_mass: 4 kg, gives: {mass_allowance: 13 kg}}
    - {tailplane: given, tailplane.mass: 9 kg, gives: {mass_allowance: 9 kg}, satisfies: [is_airframe]}
    - {fin: given, fin.listed_mass: 4 kg, gives: {mass_allowance: 4 kg}, satisfies: [is_airframe]}
    # The node lies 20, 30 and 60 mm from the load and from the mount.
    - {places.x: {a: 120 mm}, places.y: {a: 230 mm}, places.z: {a: 360 mm}, loaded_node: a, load_x: 100 mm, load_y: 200 mm, load_z: 300 mm,
       mount_nodes: [a], engine_mount.mounts.x: 100 mm, engine_mount.mounts.y: 200 mm, engine_mount.mounts.z: 300 mm, gives: {load_offset: 70 mm, highest(mount_offset): 70 mm}}
    # Each support lies 30 mm before its spar, and 40 mm above the wing.
    - {places.z: {a: 540 mm, b: 540 mm}, supports.rows: [a, b], support_x: [970 mm, 1770 mm], fuselage.wing.front_spar: 1 m, fuselage.wing.rear_spar: 1.8 m, fuselage.beam.wing_z: 0.5 m,
       gives: {lowest(support_offset): 50 mm, highest(support_offset): 50 mm}}
    - {tube_density: 8000 kg/m3, area: [50 mm2, 100 mm2], tubes.length: [1 m, 3 m], gives: {own_mass: 2.8 kg}, ratios: {nodes: [any, any, any, any, 1.5]}}
    - {reactions.node: [a, b], supports.rows: [a], reactions.force_x: [2 N, 9 N], reactions.force_y: [3 N, 9 N], reactions.force_z: [6 N, 9 N],
       reactions.moment_x: [1 N*m, 9 N*m], reactions.moment_y: [4 N*m, 9 N*m], reactions.moment_z: [8 N*m, 9 N*m], gives: {highest(support_force): 7 N, highest(support_moment): 9 N*m}}
    - {material.yield_strength: 500 MPa, weld_ultimate_strength: 600 MPa, weld_yield_strength: 490 MPa, doubted: {weld_yield_strength despite evidence: [{weld_yield_strength: 510 MPa}]}}
    - {axial_stress: -100 MPa, euler_stress: [200 MPa], forces.member: ['1'], frame_share: 0.3, gives: {highest(elastic_share): 0.5}}
