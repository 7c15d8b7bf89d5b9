topic: Rivets or bond

include: [../../common/tested_joint.yaml]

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
      - {when: rivet.basis == 'recalled' and not is_tested, says: the rivet's strength is a recalled value and no allowable}
      - {when: rivet.head == 'flush' and not is_tested, says: flush rivets need tested joint strengths; give the tested_joint}
      - {when: rivet.type == 'blind-rivet' and not is_tested, says: blind rivets need tested joint strengths; give the tested_joint}
    needs_evidence:
      when: not is_tested and any(thinnest_sheet < least_bearing_ratio * rivet.diameter)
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
    derive: 1 if is_tested else joints.thin_sheet_factor(rivet.diameter, lowest(thinnest_sheet))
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

  web_rivet_load: {symbol: F_w, unit: N, description: Load on a rivet of the web, formula: (web_field.rivet_factor if web_may_buckle else 1) * edge_flow * rivet_pitch / rivet_rows}
  skin_rivet_load:
    symbol: F_s
    unit: N
    description: Load on a rivet of the skin
    formula: (skin_field.rivet_factor if skin_may_buckle else 1) * skin_flow * skin_rivet_pitch if has_skin else 0
  thinner_of_web: {symbol: "t_j,w", unit: mm, description: The thinner of web and cap in each bay, formula: "min(bays.web_thickness, bays.upper_cap, bays.lower_cap)"}
  thinner_of_skin: {symbol: "t_j,s", unit: mm, description: The thinner of skin and cap in each bay, formula: "min(bays.skin_thickness, bays.upper_cap, bays.lower_cap)"}
  tested_web_ultimate:
    symbol: "F_u,w"
    unit: N
    description: Ultimate load of a rivet in the web by the tests
    formula: at(joints.tested_strength(tested_joint.thickness, tested_joint.ultimate_load, thinner_of_web), cuts.section)
    open_if: &tested_edge {when: rivet_edge_distance < 1.999 * rivet.diameter, says: a tested joint holds from two diameters off an edge}
  tested_web_yield:
    symbol: "F_y,w"
    unit: N
    description: Its yield load
    formula: at(joints.tested_strength(tested_joint.thickness, tested_joint.yield_load, thinner_of_web), cuts.section)
  tested_skin_ultimate:
    symbol: "F_u,s"
    unit: N
    description: Ultimate load of a rivet in the skin by the tests
    formula: at(joints.tested_strength(tested_joint.thickness, tested_joint.ultimate_load, thinner_of_skin), cuts.section)
  tested_skin_yield:
    symbol: "F_y,s"
    unit: N
    description: Its yield load
    formula: at(joints.tested_strength(tested_joint.thickness, tested_joint.yield_load, thinner_of_skin), cuts.section)
  upright_rivet_strength:
    symbol: "F_U,u"
    unit: N
    description: Strength of a rivet at the end of an upright
    cases:
      - {when: is_tested, then: "min(rivet.shear_load, joints.tested_strength(tested_joint.thickness, tested_joint.ultimate_load, uprights.thickness))"}
      - otherwise: >-
          min(rivet.shear_load * (rivet_shear_factor if given(rivet_shear_factor) else joints.thin_sheet_factor(rivet.diameter, uprights.thickness)),
          web_material.bearing_ultimate * upright_bearing_area)
  upright_bearing_area: {symbol: A_br, unit: mm2, description: Area on which it bears, formula: "joints.bearing_area(bearing_diameter, uprights.thickness)"}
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
    cases:
      - {when: is_tested, then: "max(web_rivet_load / tested_web_ultimate, skin_rivet_load / tested_skin_ultimate if has_skin else 0)"}
      - otherwise: >-
          max(cap_bearing_stress / material.bearing_ultimate, web_bearing_stress / web_material.bearing_ultimate,
          skin_bearing_stress / skin_material.bearing_ultimate if has_skin else 0)
  rivet_yield_utilisation:
    symbol: "u_br,y"
    description: Loads as given over those at which a hole yields
    cases:
      - {when: is_tested, then: "max(web_rivet_load / tested_web_yield, skin_rivet_load / tested_skin_yield if has_skin else 0)"}
      - otherwise: >-
          max(cap_bearing_stress / yield_in_bearing, web_bearing_stress / web_material.bearing_yield,
          skin_bearing_stress / skin_material.bearing_yield if has_skin else 0)
  bond_stress:
    symbol: τ_b
    unit: MPa
    description: Mean shear stress in the bond of the web or of the skin
    formula: max(edge_flow / bond_width, skin_flow / skin_bond_width if has_skin else 0)
