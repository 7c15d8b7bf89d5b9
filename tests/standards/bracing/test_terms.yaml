far-23:
  braced_wing:
    # The spars are 0.8 m apart, and the axis lies 0.6 m before the rear one. The rear root takes 200, 300 and 600 N.
    - {wing.root.chordwise_bending: 40 N*m, wing.root.axial: 1000 N, wing.rear_spar: 1 m, wing.axis.x: [0.4 m, 0.5 m], spacing: 0.8 m,
       wing.rear_fitting_load: 300 N, wing.root.chordwise: 600 N, gives: {front_root_thrust: 800 N, rear_root_load: 700 N}}
  lift_strut:
    - &strut {strut: front, wing.strut_loads.front: 3 kN, wing.strut_loads.rear: 1 kN, wing.front_strut_length: 2.5 m, wing.rear_strut_length: 2.6 m, gives: {load: 3 kN, length: 2.5 m}}
    - {<<: *strut, strut: rear, gives: {load: 1 kN, length: 2.6 m}}
