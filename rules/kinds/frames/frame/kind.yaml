kind: frame
description: >-
  A space frame of metal tubes and wires, welded or pinned, such as an engine mount, a fuselage truss or a braced tail.
  It is loaded at its nodes, by an engine, or as a fuselage, a tailplane or a fin.
carries_loads: true

include: [loads.yaml, airframe.yaml, materials.yaml, wires.yaml, strength.yaml, drawing.yaml, ../../common/material.yaml, ../../common/stressed.yaml, ../../common/weighed.yaml]

inputs:
  nodes:
    type: table
    key: [node]
    description: >-
      The joints, in any right-handed axes. Under an engine they are in the engine's axes, and under a gear's loads in
      the aeroplane's. The mounts and the axle then need no row
    usual:
      - {of: load_offset, max: 100 mm, called: the distance from the loaded node to the axle at which the gear has these loads}
      - {of: lowest(places.z) - load_z, min: -80 mm, called: the height of the lowest node above the axle}
      - {of: mount_offset, max: 150 mm, called: the distance from a mount to its node}
      - {of: support_offset, max: 150 mm, called: the distance from a support to the nearest of the wing's attachments}
      - {of: highest(tubes.length) / mean(tubes.length), max: 4, called: the longest tube over the mean}
    columns:
      node: {type: text, description: Name of the node}
      x: {unit: mm, symbol: x, description: Position along x}
      y: {unit: mm, symbol: y, description: Position along y}
      z: {unit: mm, symbol: z, description: Position along z}
  members:
    type: table
    key: [member]
    description: The tubes, each straight between two nodes
    usual:
      - {of: mass_share, max: 1.2, called: the mass of the tubes over that which the mass list allows}
      - {of: members.diameter / members.wall, min: 4, called: a tube's diameter over its wall}
      - {of: tubes.length / members.diameter, min: 2, called: a tube's length over its diameter}
    columns:
      member: {type: text, description: Name of the tube}
      start: {type: text, description: Its first node}
      end: {type: text, description: Its second node}
      diameter: {unit: mm, above: 0 mm, symbol: D, description: "Outer diameter, or the side of a square tube"}
      wall: {unit: mm, above: 0 mm, symbol: t, description: Thickness of the wall}
      shape: {type: choice, options: [round, square], optional: true, description: "Shape of each tube, where some are not round"}
      material: {type: text, optional: true, description: "One of the frame's `materials`, where it has several"}
      ends: {type: choice, options: [as-frame, welded, pinned], default: as-frame, description: "Its two joints, where they differ from the frame's"}
      length_factor:
        {min: 0.5, default: 1, symbol: K, description: "Buckling length over length. The buckling of the whole frame bounds what a lower one gains"}
  supports:
    type: table
    key: [node]
    description: The nodes that are held
    columns:
      node: {type: text, description: Name of the node}
      holds: {type: text, description: "`pinned`, `fixed`, or the shifts and turns that are held, such as `x z ry`"}
  joints: {type: choice, options: [welded, pinned], description: Whether the joints carry moments}

constants:
  casting: {value: none, description: "Kind of casting. Tubes are no castings"}
  composite: {value: none, description: "Kind of composite. The tubes are of metal"}
  joint: {value: none, description: "Kind of joint. The bearing at a bolt is checked as a lug"}

derived:
  material_thickness: {symbol: t, formula: members.wall, description: Walls of the tubes}

  own_mass: {symbol: m, unit: kg, description: Mass of the tubes, formula: total(tube_density * area * tubes.length)}
  is_welded:
    description: Whether each tube is welded at its ends
    formula: members.ends == 'welded' or (members.ends == 'as-frame' and joints == 'welded')
  bore:
    symbol: D_i
    description: Inner diameter
    formula: members.diameter - 2 * members.wall if all(2 * members.wall <= members.diameter) else needs('a wall is thicker than its radius')
  is_square: {formula: given(members.shape) and members.shape == 'square', description: Whether the tube is square}
  square_wall: {symbol: t_q, description: "Wall of each square tube, and next to none for the others", formula: members.wall if is_square else members.diameter / 100}
  area:
    symbol: A
    unit: mm2
    description: Cross-section
    formula: sections.square_tube_area(members.diameter, square_wall) if is_square else sections.ring_area(members.diameter, bore)
  second_moment:
    symbol: I
    unit: mm4
    description: Second moment of area
    formula: sections.square_tube_second_moment(members.diameter, square_wall) if is_square else sections.ring_second_moment(members.diameter, bore)
  section_modulus:
    symbol: W
    unit: mm3
    description: Section modulus in bending. A square tube is taken as bent over its corner
    formula: (sqrt(2) if is_square else 2) * second_moment / members.diameter
  torsion_modulus:
    symbol: W_t
    unit: mm3
    description: Section modulus in torsion
    formula: 2 * (members.diameter - members.wall) ** 2 * members.wall if is_square else 2 * section_modulus
  places:
    description: All nodes, with those of the mounts or the axle
    cases:
      - when: given(engine_mount) and not given(attachments)
        then: frames.with_places(nodes, engine_mount.mounts.rows, engine_mount.mounts.x, engine_mount.mounts.y, engine_mount.mounts.z)
      - {when: given(loaded_node) and given(load_x), then: "frames.with_places(nodes, loaded_node, load_x, load_y, load_z)"}
      - {otherwise: "frames.with_places(nodes, nodes.rows, nodes.x, nodes.y, nodes.z)"}
    fields:
      x: {symbol: x_n, description: Position along x}
      y: {symbol: y_n, description: Position along y}
      z: {symbol: z_n, description: Position along z}
  supported_nodes:
    description: The nodes with their supports
    call: frames.supported_nodes
    with:
      nodes: places.rows
      x: places.x
      y: places.y
      z: places.z
      supports: supports.rows
      holds: supports.holds
  tubes:
    description: Length and rigidities of each tube
    call: frames.tubes
    with:
      nodes: supported_nodes
      members: members.rows
      start: members.start
      end: members.end
      welded: is_welded
      area: area
      second_moment: second_moment
      modulus: tube_modulus
      shear_modulus: (0.75 if is_square else 1) * tube_shear_modulus # A square tube has J = 1.5 I, and a round one 2 I.
    fields:
      length: {symbol: l, description: Length of the tube}

# The supports of a fuselage's truss are the wing's own fittings.
interfaces:
  supports:
    title: the fittings at the supports
    loads: [support_force]
    or_loads: [reactions.force_x, reactions.force_y, reactions.force_z]
    when: not given(fuselage)
  clamps:
    title: the fittings at the supports in bending
    loads: [support_moment]
    or_loads: [reactions.moment_x, reactions.moment_y, reactions.moment_z]
    when: not given(fuselage) and any(support_moment > 0)

with_loads:
  reactions: {load_level: reaction_level}
  support_force: {load_level: support_level}
  support_moment: {load_level: support_level}

report: [special_factor, forces, reactions, support_force, displacements, wire_forces, buckling_factor, member_margin]
test_plan:
  deflection: sqrt(displacements.x ** 2 + displacements.y ** 2 + displacements.z ** 2)
  measured: "'as the whole shift of the frame itself, without that of the rubber'"
