# The fuselage is a welded truss of one section, sized by hand for the highest loads along it.
constants:
  truss_depth: {value: 600 mm, symbol: h_T, description: Between the upper and the lower longerons}
  truss_width: {value: 600 mm, symbol: b_T, description: Between the left and the right longerons}
  truss_bay: {value: 550 mm, symbol: l_T, description: Between two frames of the truss}

items:
  fuselage: {kind: fuselage, wing: wing, tailplane: tailplane, fin: fin, nose: 0 m, tail: 6.3 m, axis_z: 1.1 m, bays: 10}

  longeron:
    <<: &tube
      kind: part
      shape: tube
      bending_moment: 0 N*m
      torque: 0 N*m
      material: "4130"
      yield_strength: 400 MPa # near a weld, as is the next
      ultimate_strength: 550 MPa
      allowable_basis: s-basis
      length_factor: 1
      fitting: none
      casting: none
      composite: none
      joint: none
    description: Each of the four takes its share of both bending moments
    load:
      equals: >-
        abs(fuselage.loads.bending) / (2 * truss_depth) + abs(fuselage.loads.side_bending) / (2 * truss_width)
        + abs(fuselage.loads.axial) / 4
    length: {equals: truss_bay}
    outer_diameter: 25.4 mm
    thickness: 1.24 mm
  side_diagonal:
    <<: *tube
    description: It carries half the shear, and its share of the torsion
    load: {equals: (abs(fuselage.loads.shear) + abs(fuselage.loads.torsion) / truss_width) / 2 * side_diagonal.length / truss_depth}
    length: {equals: sqrt(truss_bay ** 2 + truss_depth ** 2)}
    outer_diameter: 25.4 mm
    thickness: 1.24 mm
  top_diagonal:
    <<: *tube
    description: The same for the side shear, in the top and the bottom
    load: {equals: (abs(fuselage.loads.side_shear) + abs(fuselage.loads.torsion) / truss_depth) / 2 * top_diagonal.length / truss_width}
    length: {equals: sqrt(truss_bay ** 2 + truss_width ** 2)}
    outer_diameter: 28.6 mm
    thickness: 1.24 mm
