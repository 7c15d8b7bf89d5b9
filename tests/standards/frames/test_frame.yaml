far-23:
  frame:
    - &tubes
      joints: pinned
      members:
        - {member: a, start: A, end: B, diameter: 20 mm, wall: 8 mm, ends: welded, length_factor: 2}
        - {member: b, start: B, end: C, diameter: 20 mm, wall: 1 mm, ends: as-frame, length_factor: 1}
      gives: {first(bore): 4 mm}
      satisfies: [first(is_welded), not last(is_welded), has_welds]
    - joints: welded
      members: [{member: a, start: A, end: B, diameter: 20 mm, wall: 1 mm, ends: pinned}]
      satisfies: [not first(is_welded), not has_welds]
    - members: [{member: a, start: A, end: B, diameter: 20 mm, wall: 11 mm}, {member: b, start: B, end: C, diameter: 20 mm, wall: 1 mm}]
      lacks: [bore]
    - {is_welded: false, weld_ultimate_strength: 500 MPa, satisfies: [has_welds]}
    - {is_welded: false, weld_yield_strength: 400 MPa, satisfies: [has_welds]}
    - {material: {yield_strength: 300 MPa}, compressive_yield: 280 MPa, gives: {lower_yield: 280 MPa}}
    - <<: *tubes # π² × 200 GPa × (10 mm / 1000 mm)²
      material: {modulus: 200 GPa}
      second_moment: 10000 mm4
      area: 100 mm2
      tubes: {length: 500 mm}
      gives: {first(euler_stress): 197.39 MPa}

    # The drawing. The cosines of 55° and 20° are 0.57358 and 0.93969, and their sines 0.81915 and 0.34202.
    - nodes: [{node: A, x: 100 mm, y: 200 mm, z: 300 mm}]
      gives: {first(drawn_across): -32.800 mm, first(drawn_up): 357.56 mm}
    - &used
      row_to_yield: 1.2
      row_to_ultimate: 1.5
      yield_utilisation: 0.5
      ultimate_utilisation: 0.1
      buckling_utilisation: 0.2
      weld_utilisation: 0.9
      has_welds: false
      gives: {factored_utilisation: 0.6}
    - {<<: *used, has_welds: true, gives: {factored_utilisation: 1.35}}
    - {member_utilisation: {highest: {cases: {a: 0.8, b: 0}}}, gives: {first(member_margin): 0.25, last(member_margin): 999}}

    # A square tube of 25 × 1 mm with corners of 2 mm, beside a round one of another metal.
    - materials: [{material: steel, entry: "4130"}, {material: alloy, entry: 2024-T3-tube}]
      joints: pinned
      members:
        - {member: a, start: A, end: B, diameter: 25 mm, wall: 1 mm, shape: square, material: steel}
        - {member: b, start: B, end: C, diameter: 20 mm, wall: 1 mm, shape: round, material: alloy}
      gives: {first(area): 93.425 mm2, first(second_moment): 8829.6 mm4, last(area): 59.690 mm2, last(tube_modulus): 10.5 Msi, first(tube_strength): 95 ksi}
