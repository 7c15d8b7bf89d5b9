topic: Rivets or bond

inputs:
  joining:
    type: choice
    options: [riveted, bonded, integral]
    description: "How webs and skin join the caps. Integral means one piece, as in an extruded tube"
    open_if:
      - when: joining != 'riveted' and (given(rivet) or given(bays.rivet_pitch))
        says: rivets are given for a spar that is not riveted
      - {when: joining == 'integral' and has_skin, says: a skin is not one piece with the caps}
  rivet:
    type: record
    catalogue: fasteners
    description: The rivets of the webs and the skin, in single shear
    open_if:
      - {when: rivet.basis == 'recalled', says: the rivet's strength is a recalled value and no allowable}
      - {when: rivet.head == 'flush', says: flush rivets need tested joint strengths}
    needs_evidence:
      when: any(thinnest_sheet < least_bearing_ratio * rivet.diameter)
      says: handbook bearing strengths need a sheet of a quarter of the rivet's diameter
  rivet_rows: {type: integer, min: 1, symbol: n_r, description: Rows of rivets between each web and each cap}
  rivet_edge_distance:
    unit: mm
    above: 0 mm
    symbol: e_r
    description: Least distance from a rivet's centre to an edge
  rivet_shear_factor:
    above: 0
    max: 1
    symbol: k_r
    derive: joints.thin_sheet_factor(rivet.diameter, lowest(thinnest_sheet))
    description: Share of its shear strength that a solid rivet keeps in thin sheet
    needs_evidence: {when: given(rivet_shear_factor), says: the factor for a rivet in thin sheet is typed}
  bond_width: {unit: mm, above: 0 mm, symbol: b_g, description: Width of the bond between each web and each cap}
  skin_bond_width: {unit: mm, above: 0 mm, symbol: "b_g,s", description: Width of the bond between the skin and each cap}
  bond_strength: {unit: MPa, above: 0 MPa, symbol: τ_g, description: "Allowable mean shear stress of the bond, or of the wood or resin beside it"}

constants:
  least_bearing_ratio: {value: 0.25, symbol: (t/D)_min, description: Least thickness over diameter for a handbook's bearing strengths}

derived:
  is_riveted: {formula: joining == 'riveted', description: Whether the spar has rivet holes}
  thinnest_sheet:
    symbol: t_min
    description: The thinnest sheet that a rivet passes through
    formula: min(thinner_cap, web_thickness, skin_thickness if has_skin else web_thickness)
  rivet_pitch: {symbol: p, description: Pitch of the web's rivets, formula: "at(bays.rivet_pitch, cuts.section)"}
  skin_rivet_pitch: {symbol: p_s, description: Pitch of the skin's rivets, formula: "at(bays.skin_rivet_pitch, cuts.section)"}
  cap_net_share:
    symbol: "k_n,c"
    description: Share of a cap that the rivet holes leave
    formula: >-
      joints.net_share((webs * rivet_rows + (1 if has_skin else 0)) * rivet.diameter, cap_width + legs * cap_leg) if is_riveted else 1
  web_net_share:
    {symbol: "k_n,w", description: Share of the web's edge that the holes leave, formula: "joints.net_share(rivet.diameter, rivet_pitch) if is_riveted else 1"}
  skin_net_share:
    {symbol: "k_n,s", description: Share of the skin's edge that the holes leave, formula: "joints.net_share(rivet.diameter, skin_rivet_pitch) if is_riveted else 1"}

  web_rivet_load: {symbol: F_w, unit: N, description: Load on a rivet of the web, formula: edge_flow * rivet_pitch / rivet_rows}
  skin_rivet_load: {symbol: F_s, unit: N, description: Load on a rivet of the skin, formula: skin_flow * skin_rivet_pitch if has_skin else 0}
  rivet_shear_strength: {symbol: F_su, unit: N, description: Shear strength of a rivet, formula: rivet_shear_factor * rivet.shear_load}
  bearing_diameter:
    symbol: D
    description: Diameter of the rivets, where their edge distance gives the full bearing strength
    cases:
      - when: >-
          rivet_edge_distance >= rivet.diameter * max(material.bearing_edge_ratio, web_material.bearing_edge_ratio,
          skin_material.bearing_edge_ratio if has_skin else 1)
        then: rivet.diameter
      - {otherwise: needs('the rivets are nearer to the edge than the bearing strengths need; check them as a fastener_group')}
  cap_bearing_stress:
    symbol: "σ_br,c"
    unit: MPa
    description: Bearing stress of a rivet in a cap
    formula: max(web_rivet_load, skin_rivet_load) / joints.bearing_area(bearing_diameter, thinner_cap)
  web_bearing_stress:
    {symbol: "σ_br,w", unit: MPa, description: Bearing stress of a rivet in the web, formula: "web_rivet_load / joints.bearing_area(bearing_diameter, web_thickness)"}
  skin_bearing_stress:
    {symbol: "σ_br,s", unit: MPa, description: Bearing stress of a rivet in the skin, formula: "skin_rivet_load / joints.bearing_area(bearing_diameter, skin_thickness)"}
  rivet_bearing_utilisation:
    symbol: u_br
    description: Loads as given over those at which a rivet tears through cap, web or skin
    formula: >-
      max(cap_bearing_stress / material.bearing_ultimate, web_bearing_stress / web_material.bearing_ultimate,
      skin_bearing_stress / skin_material.bearing_ultimate if has_skin else 0)
  rivet_yield_utilisation:
    symbol: "u_br,y"
    description: Loads as given over those at which a hole yields
    formula: >-
      max(cap_bearing_stress / yield_in_bearing, web_bearing_stress / web_material.bearing_yield,
      skin_bearing_stress / skin_material.bearing_yield if has_skin else 0)
  bond_stress:
    symbol: τ_b
    unit: MPa
    description: Mean shear stress in the bond of the web or of the skin
    formula: max(edge_flow / bond_width, skin_flow / skin_bond_width if has_skin else 0)
