kind: frame
description: >-
  A space frame of round metal tubes, welded or pinned, such as an engine mount, a fuselage truss or a braced gear leg.
  It is loaded at its nodes, or by an engine.
carries_loads: true

include: [loads.yaml, strength.yaml, drawing.yaml, ../../common/material.yaml, ../../common/stressed.yaml, ../../common/weighed.yaml]

inputs:
  nodes:
    type: table
    key: [node]
    description: >-
      The joints, in any right-handed axes. Under an engine they are in the engine's axes, and under a gear's loads in
      the aeroplane's. The mounts and the axle then need no row
    usual:
      - {of: load_offset, max: 100 mm, called: the distance from the loaded node to the axle at which the gear has these loads}
      - {of: mount_offset, max: 150 mm, called: the distance from a mount to its node}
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
      diameter: {unit: mm, above: 0 mm, symbol: D, description: Outer diameter}
      wall: {unit: mm, above: 0 mm, symbol: t, description: Thickness of the wall}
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

  own_mass: {symbol: m, unit: kg, description: Mass of the tubes, formula: material_density * total(area * tubes.length)}
  is_welded:
    description: Whether each tube is welded at its ends
    formula: members.ends == 'welded' or (members.ends == 'as-frame' and joints == 'welded')
  bore:
    symbol: D_i
    description: Inner diameter
    formula: members.diameter - 2 * members.wall if all(2 * members.wall <= members.diameter) else needs('a wall is thicker than its radius')
  area: {symbol: A, unit: mm2, description: Cross-section, formula: "sections.ring_area(members.diameter, bore)"}
  second_moment: {symbol: I, unit: mm4, description: Second moment of area, formula: "sections.ring_second_moment(members.diameter, bore)"}
  section_modulus: {symbol: W, unit: mm3, description: Section modulus in bending, formula: 2 * second_moment / members.diameter}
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
      modulus: material.modulus
      shear_modulus: material.shear_modulus
    fields:
      length: {symbol: l, description: Length of the tube}

with_loads:
  reactions: {load_level: reaction_level}

report: [special_factor, forces, reactions, displacements, buckling_factor, member_margin]
