topic: The webs and the skin

inputs:
  walls:
    type: choice
    options: [metal, laminate]
    description: "What the webs and the skin are made of. Plywood is a laminate of its veneers"
  web_material:
    type: record
    catalogue: materials
    description: Material of metal webs
    open_if:
      - {when: "web_material.basis in ['typical', 'recalled']", says: the web's strengths are typical or recalled values and no allowables}
      - {when: "web_material.family in ['wood', 'composite']", says: a web of wood or composite needs its lay-up}
      - {when: any(bays.web_thickness < web_material.min_thickness), says: the web's strengths hold for thicker stock}
      - {when: any(bays.web_thickness > web_material.max_thickness), says: the web's strengths hold for thinner stock}
  skin_material:
    type: record
    catalogue: materials
    description: Material of a metal skin
    open_if:
      - {when: "skin_material.basis in ['typical', 'recalled']", says: the skin's strengths are typical or recalled values and no allowables}
      - {when: "skin_material.family in ['wood', 'composite']", says: a skin of wood or composite needs its lay-up}
      - {when: any(bays.skin_thickness < skin_material.min_thickness), says: the skin's strengths hold for thicker stock}
      - {when: any(bays.skin_thickness > skin_material.max_thickness), says: the skin's strengths hold for thinner stock}
  ply_materials:
    type: table
    key: [material]
    description: >-
      The materials of the plies, with direction 1 along the fibres. Strengths are positive, in compression too.
      A core has its modulus through the thickness as its first
    columns:
      material: {type: text, description: Name of the material}
      modulus_1: {unit: MPa, above: 0 MPa, symbol: E_1, description: Modulus along direction 1}
      modulus_2: {unit: MPa, above: 0 MPa, symbol: E_2, description: Modulus along direction 2}
      shear_modulus: {unit: MPa, above: 0 MPa, symbol: G_12, description: Shear modulus}
      poisson: {symbol: ν_12, description: Contraction along 2 for a stretch along 1}
      tension_1: {unit: MPa, above: 0 MPa, symbol: X_t, description: Tensile strength along 1}
      compression_1: {unit: MPa, above: 0 MPa, symbol: X_c, description: Compressive strength along 1}
      tension_2: {unit: MPa, above: 0 MPa, symbol: Y_t, description: Tensile strength along 2}
      compression_2: {unit: MPa, above: 0 MPa, symbol: Y_c, description: Compressive strength along 2}
      shear: {unit: MPa, above: 0 MPa, symbol: S, description: Shear strength}
      cell_size: {unit: mm, min: 0 mm, optional: true, symbol: z, description: "Size of a honeycomb's cells, or 0"}
  layups:
    type: table
    key: [layup, ply]
    description: Every ply of every lay-up, from one face to the other
    columns:
      layup: {type: text, description: Name of the lay-up}
      ply: {type: text, description: Name or number of the ply}
      material: {type: text, description: One of the ply materials}
      thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness}
      angle: {unit: deg, symbol: θ, description: Angle from the span to direction 1}

constants:
  bending_coefficient:
    {value: 22.2, symbol: k_M, description: "Buckling coefficient of a long web in bending. It is 23.9 for metal, and no lower than this for a laminate"}

derived:
  material_bases:
    description: Statistical basis of each material
    formula: >-
      needs('state the allowable_basis of a laminate') if walls == 'laminate'
      else [material.basis, web_material.basis, skin_material.basis] if has_skin else [material.basis, web_material.basis]
  panels:
    description: Stiffness and strength of each lay-up
    call: laminates.panels
    with:
      layup: layups.layup
      thickness: layups.thickness
      angle: layups.angle
      modulus_1: at(ply_materials.modulus_1, layups.material)
      modulus_2: at(ply_materials.modulus_2, layups.material)
      shear_modulus: at(ply_materials.shear_modulus, layups.material)
      poisson: at(ply_materials.poisson, layups.material)
      tension_1: at(ply_materials.tension_1, layups.material)
      compression_1: at(ply_materials.compression_1, layups.material)
      tension_2: at(ply_materials.tension_2, layups.material)
      compression_2: at(ply_materials.compression_2, layups.material)
      shear: at(ply_materials.shear, layups.material)
    fields:
      thickness: {symbol: t_L, description: Thickness of the lay-up}
      face_thickness: {symbol: t_F, description: Thickness of the lay-up without its core}
      modulus: {symbol: E_L, description: Modulus of the lay-up along the span}
      shear_modulus: {symbol: G_L, description: Shear modulus of the lay-up}
      normal_strength: {symbol: R_L, description: Strength of the lay-up along the span}
      shear_strength: {symbol: S_L, description: Shear strength of the lay-up}
      bending_rigidity: {symbol: D_L, description: Bending rigidity of the lay-up}
      shear_rigidity: {symbol: D_τ, description: Rigidity of the lay-up against shear buckling}
  in_faces: {symbol: k_F, description: Stress in the faces of each lay-up over the mean with its core, formula: panels.thickness / panels.face_thickness}
  layers:
    description: The layers of the lay-ups
    formula: laminates.listed_layers(layups, ply_materials, ply_materials.cell_size if given(ply_materials.cell_size) else 0)
  web_limits:
    description: What fails a laminated web
    formula: laminates.wall_limits(web_layup, stiffener_spacing, web_height, layers, bending_coefficient)
    fields: &limits
      compression: {symbol: N_cr, description: Even flow along the span that buckles it}
      bending: {symbol: "N_cr,b", description: Flow of bending that buckles it}
      shear: {symbol: q_cr, description: Shear flow that buckles it}
      restraint: {symbol: k_w, description: Moment with which it resists a turn of the cap}
      local_along: {symbol: c_n, description: Share of a local failure from a unit flow along the span}
      local_shear: {symbol: c_q, description: Share of a local failure from a unit shear flow}
      crushing: {symbol: c_c, description: Share of its strength as a column from a unit flow across it}
  skin_limits:
    description: What fails a laminated skin
    formula: laminates.wall_limits(skin_layup, rib_spacing, skin_panel_width, layers, bending_coefficient)
    fields: *limits

  web_layup: {formula: "at(bays.web_layup, cuts.section)", description: Lay-up of the web}
  web_thickness:
    symbol: t_w
    description: Thickness of a web, without the core of a sandwich
    by: walls
    cases: {metal: "at(bays.web_thickness, cuts.section)", laminate: "at(panels.face_thickness, web_layup)"}
  web_modulus:
    {symbol: E_w, description: Modulus of the web along the span, by: walls, cases: {metal: web_material.modulus, laminate: "at(in_faces * panels.modulus, web_layup)"}}
  web_shear_modulus:
    symbol: G_w
    description: Shear modulus of the web
    by: walls
    cases: {metal: web_material.shear_modulus, laminate: "at(in_faces * panels.shear_modulus, web_layup)"}
  web_yield:
    symbol: "R_e,w"
    description: The lower yield strength of a metal web
    formula: >-
      min(web_material.yield_strength, web_material.compressive_yield) if given(web_material.compressive_yield)
      else aluminium_compression_share * web_material.yield_strength
  web_shear_stress: {symbol: τ_w, unit: MPa, description: Shear stress in a web at the neutral axis, formula: peak_flow / web_thickness}
  web_edge_shear: {symbol: τ_e, unit: MPa, description: "Shear stress at a web's edge, between the rivet holes", formula: edge_flow / (web_thickness * web_net_share)}
  web_bending_stress:
    {symbol: "σ_w,b", unit: MPa, description: Stress at a web's edge from its own bending, formula: web_modulus / material.modulus * moment * web_height / (2 * second_moment)}
  web_direct_stress:
    symbol: "σ_w,n"
    unit: MPa
    description: Size of the stress at the middle of a web
    formula: >-
      web_modulus / material.modulus * (moment * abs(web_above - web_below) / (2 * second_moment) + abs(cuts.axial) / area + chordwise_stress)
  web_normal_stress: {symbol: σ_w, unit: MPa, description: Highest stress along the span in a web, formula: web_bending_stress + web_direct_stress}
  web_utilisation:
    symbol: u_w
    description: Loads as given over those that break a web
    by: walls
    cases:
      metal: max(metal_middle_utilisation, metal_edge_utilisation)
      laminate: >-
        web_normal_stress / at(in_faces * panels.normal_strength, web_layup)
        + max(web_shear_stress, web_edge_shear) / at(in_faces * panels.shear_strength, web_layup)
  metal_middle_utilisation:
    symbol: "u_w,m"
    description: Loads as given over those that break a metal web at its middle
    formula: sqrt((web_direct_stress / web_material.ultimate_strength) ** 2 + (web_shear_stress / web_material.shear_strength) ** 2)
  metal_edge_utilisation:
    symbol: "u_w,e"
    description: Loads as given over those that break a metal web at its edge
    formula: sqrt((web_normal_stress / web_material.ultimate_strength) ** 2 + (web_edge_shear / web_material.shear_strength) ** 2)
  web_yield_stress:
    symbol: "σ_eq,w"
    description: Equivalent stress in a metal web
    formula: max(sections.von_mises(web_direct_stress, web_shear_stress), sections.von_mises(web_normal_stress, web_edge_shear))
  stiffener_spacing:
    {symbol: a, description: Length of a panel of the web, formula: "min(at(bays.stiffener_spacing, cuts.section), rib_spacing) if given(bays.stiffener_spacing) else rib_spacing"}
  web_buckling_stress:
    symbol: "τ_cr,w"
    unit: MPa
    description: Shear stress at which a panel of the web buckles. That of metal stays below half its yield strength
    by: walls
    cases:
      metal: >-
        sections.column_stress(sections.shear_buckling_stress(web_modulus, web_material.poisson, web_thickness,
        stiffener_spacing, web_height), web_yield / 2)
      laminate: web_limits.shear / web_thickness
  web_plate_stress:
    symbol: "σ_0,w"
    unit: MPa
    description: Buckling stress of the web along the span, for a coefficient of 1
    by: walls
    cases:
      metal: sections.plate_buckling_stress(1, web_modulus, web_material.poisson, web_thickness, web_height)
      laminate: web_limits.compression / (held_coefficient * web_thickness)
  web_compression_limit:
    symbol: "σ_cr,n"
    description: Even stress along the span at which a web buckles
    by: walls
    cases: {metal: "sections.column_stress(held_coefficient * web_plate_stress, web_yield)", laminate: held_coefficient * web_plate_stress}
  web_bending_limit:
    symbol: "σ_cr,b"
    description: Bending stress at which a web buckles
    by: walls
    cases: {metal: "sections.column_stress(bending_coefficient * web_plate_stress, web_yield)", laminate: web_limits.bending / web_thickness}
  solid_web_utilisation:
    symbol: "u_w,0"
    description: Loads as given over those that buckle a solid web, in shear, bending and compression together
    formula: >-
      sections.direct_and_shear_utilisation(web_direct_stress / web_compression_limit,
      sqrt((web_shear_stress / web_buckling_stress) ** 2 + (web_bending_stress / web_bending_limit) ** 2))
  crushing_flow:
    symbol: p_c
    unit: N/mm
    description: Force with which the bent caps press on a unit length of each web at ultimate load
    formula: >-
      laminates.crushing_flow(row_to_ultimate * moment / (webs * cell_height),
      row_to_ultimate * moment * cell_height / (2 * material.modulus * second_moment), cell_height)
  sandwich_web_utilisation:
    symbol: "u_w,s"
    description: Utilisation of a web of sandwich, which the caps crush too
    formula: >-
      sections.direct_and_shear_utilisation(web_direct_stress / web_compression_limit + web_bending_stress / web_bending_limit,
      web_shear_stress / web_buckling_stress) + web_crushing_share
  web_crushing_share: {symbol: "u_w,c", description: Share of a web that the crushing takes, formula: crushing_flow * web_limits.crushing / row_to_ultimate}
  web_face_utilisation:
    symbol: "u_w,f"
    description: Loads as given over those that wrinkle, dimple or crimp the faces of a web
    formula: web_thickness * (web_normal_stress * web_limits.local_along + web_shear_stress * web_limits.local_shear)
  web_buckling_utilisation:
    symbol: "u_w,cr"
    description: Loads as given over those that buckle a web
    cases:
      - {when: walls == 'metal', then: solid_web_utilisation}
      - {when: web_limits.crushing == 0, then: solid_web_utilisation}
      - {otherwise: "max(sandwich_web_utilisation, web_face_utilisation)"}

  skin_layup: {formula: "at(bays.skin_layup, cuts.section)", description: Lay-up of the skin}
  skin_thickness:
    symbol: t_s
    description: Thickness of the skin, without the core of a sandwich
    by: walls
    cases: {metal: "at(bays.skin_thickness, cuts.section)", laminate: "at(panels.face_thickness, skin_layup)"}
  skin_modulus:
    {symbol: E_s, description: Modulus of the skin along the span, by: walls, cases: {metal: skin_material.modulus, laminate: "at(in_faces * panels.modulus, skin_layup)"}}
  skin_shear_modulus:
    symbol: G_s
    description: Shear modulus of the skin
    by: walls
    cases: {metal: skin_material.shear_modulus, laminate: "at(in_faces * panels.shear_modulus, skin_layup)"}
  skin_yield:
    symbol: "R_e,s"
    description: The lower yield strength of a metal skin
    formula: >-
      min(skin_material.yield_strength, skin_material.compressive_yield) if given(skin_material.compressive_yield)
      else aluminium_compression_share * skin_material.yield_strength
  skin_shear_stress: {symbol: τ_s, unit: MPa, description: Shear stress in the skin, formula: skin_flow / skin_thickness}
  skin_edge_shear: {symbol: "τ_s,e", unit: MPa, description: Shear stress in the skin between the rivet holes, formula: skin_shear_stress / skin_net_share}
  skin_normal_stress:
    symbol: σ_s
    unit: MPa
    description: Stress in the skin where it stretches with a cap
    formula: skin_modulus / material.modulus * (max(pressed_stress, pulled_stress) + abs(cuts.axial) / area + chordwise_stress)
  skin_utilisation:
    symbol: u_s
    description: Loads as given over those that break the skin
    by: walls
    cases:
      metal: sqrt((skin_normal_stress / skin_material.ultimate_strength) ** 2 + (skin_edge_shear / skin_material.shear_strength) ** 2)
      laminate: skin_normal_stress / at(in_faces * panels.normal_strength, skin_layup) + skin_edge_shear / at(in_faces * panels.shear_strength, skin_layup)
  skin_panel_width:
    symbol: b_s
    description: Width of a panel of the skin, or height of the rear web where that is more
    formula: max(at(bays.skin_panel_width, cuts.section), rear_height if torsion_cell == 'aft' else 0)
  skin_buckling_stress:
    symbol: "τ_cr,s"
    unit: MPa
    description: Shear stress at which a panel of the skin buckles, taken as flat
    by: walls
    cases:
      metal: >-
        sections.column_stress(sections.shear_buckling_stress(skin_modulus, skin_material.poisson, skin_thickness,
        rib_spacing, skin_panel_width), skin_yield / 2)
      laminate: skin_limits.shear / skin_thickness
  skin_compression_share:
    symbol: "u_s,c"
    description: Stress along the span over that which buckles a laminated skin. A metal skin may buckle so, as it has no share of the bending
    by: walls
    cases:
      metal: 0
      laminate: skin_normal_stress * skin_thickness / skin_limits.compression
  skin_face_utilisation:
    symbol: "u_s,f"
    description: Loads as given over those that wrinkle, dimple or crimp the faces of the skin
    formula: 0 if walls == 'metal' else skin_thickness * (skin_normal_stress * skin_limits.local_along + skin_shear_stress * skin_limits.local_shear)
  skin_buckling_utilisation:
    symbol: "u_s,cr"
    description: Loads as given over those that buckle the skin
    formula: max(sections.direct_and_shear_utilisation(skin_compression_share, skin_shear_stress / skin_buckling_stress), skin_face_utilisation)
