# The examples are worked by hand, on a tube of 20 × 1 mm: 59.69 mm2, 2700.98 mm4 and 270.1 mm3.
templates:
  frame-yield:
    title: No tube yields at limit load
    applies_to: frame
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require: row_to_yield * yield_utilisation <= 1
    examples:
      # 83.8 MPa of tension, 148.1 MPa of bending and 43.7 MPa of shear are 243.9 MPa together.
      - &cantilever
        <<: &tube {material: "4130", fitting: none, load_level: limit, members: [{member: AB, start: A, end: B, diameter: 20 mm, wall: 1 mm}]}
        nodes: [{node: A, x: 0 mm, y: 0 mm, z: 0 mm}, {node: B, x: 200 mm, y: 0 mm, z: 0 mm}]
        supports: [{node: A, holds: fixed}]
        joints: welded
        loads: [{case: pull, node: B, force_x: 5 kN, force_y: 0 N, force_z: 200 N, moment_x: 20 N*m}]
        weld_ultimate_strength: 550 MPa
        weld_yield_strength: 400 MPa
        expect: pass
        margin: 0.640
      - {<<: *cantilever, weld_yield_strength: 200 MPa, expect: fail, margin: -0.180}
      - {<<: *cantilever, load_level: ultimate, margin: 1.460}

  frame-ultimate:
    title: No tube breaks at ultimate load
    applies_to: frame
    means: analysis
    require: row_to_ultimate * ultimate_utilisation <= 1
    examples:
      - {<<: *cantilever, margin: 0.790}
      - {<<: *cantilever, fitting: plain, margin: 0.557}
      - {<<: *cantilever, project_factor: 2, expect: fail, margin: -0.105}

  frame-welds:
    title: No tube breaks near a weld at ultimate load
    applies_to: frame
    means: analysis
    when: has_welds
    otherwise: its joints are pinned, and it states no strength of welds
    require: row_to_ultimate * weld_utilisation <= 1
    examples:
      - {<<: *cantilever, margin: 0.503}
      - {<<: *cantilever, project_factor: 2, expect: fail, margin: -0.248}

  frame-columns:
    title: No tube buckles as a beam-column at ultimate load
    applies_to: frame
    means: analysis
    require: row_to_ultimate * buckling_utilisation <= 1
    examples:
      - &strut # Euler gives 5330 N.
        <<: *tube
        nodes: [{node: A, x: 0 mm, y: 0 mm, z: 0 mm}, {node: B, x: 1 m, y: 0 mm, z: 0 mm}]
        supports: [{node: A, holds: pinned}, {node: B, holds: y z}]
        joints: pinned
        loads: [{case: push, node: B, force_x: -3 kN, force_y: 0 N, force_z: 0 N}]
        expect: pass
        margin: 0.184
      - &overloaded {<<: *strut, fitting: seat, expect: fail, margin: -0.109}
      # With its free end Euler gives 558.1 MPa, and Johnson 397.3 MPa. The weld can cut that off.
      - &post {<<: *cantilever, loads: [{case: push, node: B, force_x: -10 kN, force_y: 0 N, force_z: 0 N}], margin: 0.581}
      - {<<: *post, weld_yield_strength: 300 MPa, margin: 0.194}

  frame-stability:
    title: The frame as a whole does not buckle at ultimate load
    applies_to: frame
    means: analysis
    note: This is the elastic load. Each tube's own finding allows for plasticity.
    require: to_ultimate * buckling_share <= 1
    examples: [*strut, *overloaded, {<<: *post, margin: 1.221}] # With a free end, Euler gives 33.31 kN.

  frame-wires:
    title: No wire breaks at ultimate load, with its rigging
    applies_to: frame
    means: analysis
    when: given(wires)
    otherwise: it has no wires
    require: wire_forces.ultimate <= wire_strength
    examples: # The wire slopes by 3 in 5, so 1.5 × 1200 N give it 3000 N. The other one is slack.
      - &braced
        <<: *tube
        members: [{member: AB, start: A, end: B, diameter: 40 mm, wall: 2 mm}]
        nodes:
          - {node: A, x: 0 mm, y: 0 mm, z: 0 mm}
          - {node: B, x: 400 mm, y: 0 mm, z: 0 mm}
          - {node: top, x: 0 mm, y: 0 mm, z: 300 mm}
          - {node: foot, x: 0 mm, y: 0 mm, z: -300 mm}
        supports: [{node: A, holds: pinned}, {node: top, holds: pinned}, {node: foot, holds: pinned}, {node: B, holds: y}]
        joints: pinned
        wires:
          - {wire: upper, start: B, end: top, breaking_load: 5 kN, terminal_efficiency: 0.9, stiffness: 1000 kN, rigging: 300 N}
          - {wire: lower, start: B, end: foot, breaking_load: 5 kN, terminal_efficiency: 0.9, stiffness: 1000 kN}
        loads: [{case: up, node: B, force_x: 0 N, force_y: 0 N, force_z: 1200 N}]
        expect: pass
        gives: {highest(wire_forces.tension): 2000 N}
      - {<<: *braced, project_factor: 1.6, expect: fail}

  frame-welding:
    title: The welding process gives the strengths that are used near welds
    applies_to: frame
    means: review
    when: has_welds
    otherwise: its joints are pinned, and it states no strength of welds
