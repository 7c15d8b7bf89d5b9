topic: A fuselage or a tail

inputs:
  fuselage: {type: item, kind: fuselage, excludes: [loads, engine_mount, tailplane, fin], description: "The fuselage whose truss it is. Its supports are the wing's attachments"}
  load_points:
    type: table
    key: [load]
    description: The nodes of that truss which take each tail, each leg and any item of the mass list
    columns:
      load: {type: text, description: "`tailplane`, `fin`, `left main gear`, `right main gear`, `auxiliary gear`, or an item of the mass list"}
      nodes: {type: text, description: "Names of the nodes, with commas between them"}
  tailplane:
    {type: item, kind: tailplane, excludes: [loads, engine_mount, fin], description: "The tailplane of which it is the right half, or both halves, in the aeroplane's axes"}
  fin: {type: item, kind: fin, excludes: [loads, engine_mount], description: "The fin whose structure it is, in the aeroplane's axes"}
  surface_nodes: {type: text, description: "The nodes of that half or that fin which take its air loads, with commas between them"}
  mass_allowance:
    unit: kg
    above: 0 kg
    symbol: m_a
    owner:
      cases:
        - {when: given(fuselage), then: fuselage.wing.trim.balance.empty_mass / 4}
        - {when: given(tailplane), then: tailplane.half_mass}
        - {when: given(fin), then: fin.listed_mass}
        - {otherwise: linked.mass_allowance}
    relief: higher
    description: Mass that the mass list allows it

derived:
  is_airframe: {formula: given(fuselage) or given(tailplane) or given(fin), description: Whether it takes the loads of a fuselage or a tail}
  body_loads: {formula: fuselage.loads, description: The loads along the fuselage}
  tail_loads: {formula: tailplane.loads if given(tailplane) else fin.loads, description: The loads along the tail}
  airframe_loads:
    description: Those loads on the nodes
    cases:
      - {when: given(fuselage), then: "frames.truss_loads(supported_nodes, fuselage.point_loads, load_points, body_loads)"}
      - otherwise:
          call: frames.surface_loads
          with: {nodes: supported_nodes, loaded: surface_nodes, along: tail_loads, surface: surface, is_fin: given(fin)}
  surface:
    description: Where the tail lies
    call: frames.tail_surface
    with:
      quarter_chord_x: tailplane.quarter_chord_x if given(tailplane) else fin.quarter_chord_x
      root_z: tailplane.z if given(tailplane) else fin.root_z
      length: tailplane.span / 2 if given(tailplane) else fin.height
      root_chord: tailplane.root_chord if given(tailplane) else fin.root_chord
      taper: tailplane.taper if given(tailplane) else fin.taper
      axis: tailplane.torsion_axis if given(tailplane) else fin.torsion_axis
      sweep: tailplane.sweep if given(tailplane) else fin.sweep
  support_x: {symbol: x_S, description: Position of each support, formula: "at(places.x, supports.rows)"}
  support_offset:
    symbol: e_S
    unit: mm
    description: Distance from each support of a fuselage truss to the nearest of the wing's attachments
    formula: >-
      sqrt(min(abs(support_x - fuselage.wing.front_spar), abs(support_x - fuselage.wing.rear_spar)) ** 2
      + (at(places.z, supports.rows) - fuselage.beam.wing_z) ** 2)
