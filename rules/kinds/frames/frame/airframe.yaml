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
  tailplane: {type: item, kind: tailplane, excludes: [loads, engine_mount], description: "The tailplane whose structure it is, or that of its right half"}
  tailplane_nodes: {type: text, description: "The nodes that take its loads, with commas between them"}
  fin: {type: item, kind: fin, excludes: [loads, engine_mount], description: The fin whose structure it is. Wires between the two tails need both in one frame}
  fin_nodes: {type: text, description: "The nodes that take its loads, with commas between them"}
  combined_share:
    min: 0
    max: 1
    default: 1
    symbol: k_T
    description: Share of their highest loads that the two tails take together
    usual: {min: 0.75}
  mass_allowance:
    unit: kg
    above: 0 kg
    symbol: m_a
    owner:
      cases:
        - {when: given(fuselage), then: fuselage.wing.trim.balance.empty_mass / 4}
        - {when: given(tailplane) and given(fin), then: tailplane.mass + fin.listed_mass}
        - {when: given(tailplane), then: tailplane.mass}
        - {when: given(fin), then: fin.listed_mass}
        - {otherwise: linked.mass_allowance}
    relief: higher
    description: Mass that the mass list allows it

derived:
  is_airframe: {formula: given(fuselage) or given(tailplane) or given(fin), description: Whether it takes the loads of a fuselage or a tail}
  body_loads: {formula: fuselage.loads, description: The loads along the fuselage}
  tailplane_loads: {formula: tailplane.loads, description: The loads along the tailplane}
  fin_loads: {formula: fin.loads, description: The loads along the fin}
  airframe_loads:
    description: Those loads on the nodes
    cases:
      - {when: given(fuselage), then: "frames.truss_loads(supported_nodes, fuselage.point_loads, load_points, body_loads)"}
      - {when: given(tailplane) and given(fin), then: "frames.both_tails(on_tailplane, on_fin, supported_nodes, combined_share)"}
      - {when: given(tailplane), then: on_tailplane}
      - {otherwise: on_fin}
  on_tailplane:
    description: The tailplane's loads on its nodes
    formula: frames.surface_loads(supported_nodes, tailplane_nodes, tailplane_loads, tailplane_surface, False)
  on_fin: {description: The fin's loads on its nodes, formula: "frames.surface_loads(supported_nodes, fin_nodes, fin_loads, fin_surface, True)"}
  tailplane_surface:
    description: Where the tailplane lies
    call: frames.tail_surface
    with:
      quarter_chord_x: tailplane.quarter_chord_x
      root_z: tailplane.z
      length: tailplane.span / 2
      root_chord: tailplane.root_chord
      taper: tailplane.taper
      axis: tailplane.torsion_axis
      sweep: tailplane.sweep
  fin_surface:
    description: Where the fin lies
    call: frames.tail_surface
    with: {quarter_chord_x: fin.quarter_chord_x, root_z: fin.root_z, length: fin.height, root_chord: fin.root_chord, taper: fin.taper, axis: fin.torsion_axis, sweep: fin.sweep}
  support_x: {symbol: x_S, description: Position of each support, formula: "at(places.x, supports.rows)"}
  support_offset:
    symbol: e_S
    unit: mm
    description: Distance from each support of a fuselage truss to the nearest of the wing's attachments
    formula: >-
      sqrt(min(abs(support_x - fuselage.wing.front_spar), abs(support_x - fuselage.wing.rear_spar)) ** 2
      + (at(places.z, supports.rows) - fuselage.beam.wing_z) ** 2)
