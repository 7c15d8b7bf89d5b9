topic: Sheet that may buckle

include: [../../common/buckled_sheet.yaml]

inputs:
  uprights:
    type: record
    description: "The angles that stiffen the webs, of the webs' metal. With them a web may buckle, and carries on in diagonal tension"
    open_if: {when: given(uprights) and not (walls == 'metal' and web_material.family == 'aluminium' and is_metal), says: diagonal tension is for webs of aluminium on caps of metal}
    usual:
      - {of: uprights.thickness / highest(bays.web_thickness), max: 4, called: the uprights' thickness over the web's}
      - {of: "max(uprights.flange, uprights.depth) / uprights.thickness", min: 5, max: 40, called: an upright's leg over its thickness}
    fields:
      form: {type: choice, options: [single, double], description: Whether one side of the web has them or both}
      thickness: {unit: mm, above: 0 mm, symbol: t_U, description: Thickness}
      flange: {unit: mm, above: 0 mm, symbol: b_U, description: Width of the leg on the web}
      depth: {unit: mm, above: 0 mm, symbol: d_U, description: Width of the leg that stands off it}
      end_rivets: {type: integer, min: 1, max: 8, symbol: n_U, description: Rivets that join each end to its cap}
  rib_flanges:
    type: record
    description: "The flanges of the ribs, of the skin's metal. With them the skin of an aft cell may buckle in shear"
    open_if:
      - {when: given(rib_flanges) and torsion_cell != 'aft', says: only the skin of an aft cell may buckle; check a nose as a shell}
      - {when: given(rib_flanges) and not (walls == 'metal' and skin_material.family == 'aluminium' and is_metal), says: diagonal tension is for a skin of aluminium on caps of metal}
    usual:
      - {of: rib_flanges.thickness / highest(bays.skin_thickness), max: 4, called: the ribs' thickness over the skin's}
      - {of: rib_flanges.flange / rib_flanges.thickness, min: 5, max: 40, called: a rib's flange over its thickness}
    fields:
      form: {type: choice, options: [rib], default: rib, description: A rib's web keeps its flange straight}
      thickness: {unit: mm, above: 0 mm, symbol: t_R, description: Thickness}
      flange: {unit: mm, above: 0 mm, symbol: b_R, description: Width of the flange}
      depth: {unit: mm, above: 0 mm, symbol: d_R, usual: {max: 60 mm}, description: Depth of plain web beside the flange}
  rear_caps:
    type: record
    description: "The two flanges of the rear web, of the skin's metal, which anchor a buckled skin"
    usual:
      - {of: rear_caps.width / lowest(bays.cell_width), max: 0.25, called: a rear cap's width over the cell's}
      - {of: rear_caps.width / rear_caps.thickness, min: 4, called: a rear cap's width over its thickness}
    open_if: {when: rear_caps.thickness > skin_material.max_thickness, says: the skin's strengths hold for thinner stock than the rear caps}
    fields:
      width: {unit: mm, above: 0 mm, symbol: b_r, description: Width}
      thickness: {unit: mm, above: 0 mm, symbol: t_r, description: Thickness}
  hole_strength:
    unit: N/mm
    above: 0 N/mm
    symbol: q_H
    derive: web_thickness * holed_web_stress * min(web_yield / (39 * ksi), 1)
    description: Shear flow at which a web with holes collapses. The fit for it is recalled, so take it from a test
    needs_evidence: {when: has_holes, type: test, says: the strength of a web with holes comes from a test}

constants:
  ksi: {value: 1 ksi, symbol: ksi, description: The unit of the fit for flanged holes}

derived:
  has_holes: {formula: given(bays.hole_diameter) and any(bays.hole_diameter > 0), description: Whether the webs are lightened by holes}
  hole_diameter: {symbol: D_H, unit: mm, description: "Clear diameter of the holes, or 0", formula: "at(bays.hole_diameter, cuts.section)"}
  is_holed: {formula: has_holes and hole_diameter > 0, description: Whether the web has holes at each station}
  hole_pitch: {symbol: p_H, unit: mm, description: Pitch of the holes, formula: "at(bays.hole_pitch, cuts.section) if is_holed else web_height"}
  holed_web_stress:
    symbol: τ_H
    unit: MPa
    description: Shear stress at which a web of 2024-T3 collapses by the fit. Bays without holes get stand-in sizes
    call: sheets.holed_web_stress
    with:
      height: web_height
      thickness: web_thickness if is_holed else web_height / 100
      hole: hole_diameter if is_holed else web_height / 2
      pitch: hole_pitch
      lip: hole_lip
      ksi: ksi
  hole_lip: {symbol: l_H, unit: mm, description: Width of the lips, formula: "at(bays.hole_lip, cuts.section) if is_holed else web_height / 20"}
  hole_utilisation: {symbol: u_H, description: Loads as given over those that collapse a web with holes, formula: (peak_flow / hole_strength if is_holed else 0) if has_holes else 0}
  plain_web_utilisation:
    symbol: "u_w,p"
    description: Loads as given over those that buckle a web without holes
    formula: 0 if is_holed else web_buckling_utilisation

  web_may_buckle: {formula: given(uprights), description: Whether the webs are allowed to buckle}
  skin_may_buckle: {formula: given(rib_flanges), description: Whether the skin may buckle in shear}
  limit_over_ultimate: {symbol: r_L, description: Limit load over ultimate load, formula: row_to_yield / row_to_ultimate}
  thinner_area: {symbol: A_F, unit: mm2, description: Area of the thinner cap, formula: "min(upper_area, lower_area)"}
  thinner_centroid: {symbol: z_F, unit: mm, description: Distance from the thinner cap's outer face to its centroid, formula: "spars.cap_centroid(cap_width, thinner_cap, cap_leg, legs)"}
  thinner_inertia:
    {symbol: I_F, unit: mm4, description: The thinner cap's own second moment of area, formula: "spars.cap_second_moment(cap_width, thinner_cap, cap_leg, legs, thinner_centroid)"}
  web_field:
    description: The diagonal tension in each web
    call: sheets.diagonal_tension
    with:
      shear_stress: row_to_ultimate * web_shear_stress
      buckling: row_to_ultimate * plain_web_utilisation
      limit_share: limit_over_ultimate
      thickness: web_thickness
      spacing: stiffener_spacing
      depth: height - upper_centroid - lower_centroid
      flange_area: thinner_area / webs
      flange_inertia: 2 * thinner_inertia / webs
      flange_strain: 0
      upright: uprights
      modulus: web_material.modulus
      poisson: web_material.poisson
      tensile_strength: web_material.ultimate_strength
      compressive_yield: web_yield
      safe_side: safe_side
    fields: &field
      share: {symbol: k, description: Share of the shear that is diagonal tension}
      peak_shear: {symbol: τ_max, description: Highest shear stress in the sheet}
      allowable_shear: {symbol: τ_all, description: Shear stress at which it tears}
      upright_utilisation: {symbol: u_U, description: Ultimate loads over those that fail an upright or a rib}
      upright_force: {symbol: F_U, description: Force at each end of an upright}
      flange_force: {symbol: F_F, description: Compression that it adds to each cap}
      flange_moment: {symbol: M_F, description: Moment with which it bends each cap}
      rivet_factor: {symbol: k_q, description: Load along an edge over the shear flow}
      stiffness_share: {symbol: r_G, description: Share of its stiffness in shear that is left at limit load}
  web_field_utilisation:
    symbol: "u_w,T"
    description: Ultimate stresses over those that tear a buckled web
    formula: >-
      sqrt((web_field.peak_shear / web_field.allowable_shear) ** 2 + (row_to_ultimate * web_normal_stress / web_material.ultimate_strength) ** 2)
      if web_field.share > 0 else 0
  upright_rivet_load:
    {symbol: "F_U,r", unit: N, description: Ultimate load on a rivet at the end of an upright, formula: web_field.upright_force / uprights.end_rivets}

  rear_area: {symbol: A_r, unit: mm2, description: Area of one rear cap, formula: rear_caps.width * rear_caps.thickness}
  skin_plate_utilisation:
    symbol: "u_s,0"
    description: Loads as given over those that buckle the whole skin between its ribs, in shear and compression together
    formula: sections.direct_and_shear_utilisation(skin_normal_stress / skin_plate_stress, skin_shear_stress / skin_plate_shear)
  skin_plate_shear:
    symbol: "τ_cr,0"
    unit: MPa
    description: Shear stress at which the skin buckles
    formula: sections.shear_buckling_stress(skin_modulus, skin_material.poisson, skin_thickness, rib_spacing, cell_width)
  skin_plate_stress:
    symbol: "σ_cr,s"
    unit: MPa
    description: Stress along the span at which the skin buckles
    formula: >-
      sections.plate_buckling_stress((cell_width / min(rib_spacing, cell_width) + min(rib_spacing, cell_width) / cell_width) ** 2,
      skin_modulus, skin_material.poisson, skin_thickness, cell_width)
  skin_field:
    description: The diagonal tension in the skin. Stringers get no credit
    call: sheets.diagonal_tension
    with:
      shear_stress: row_to_ultimate * skin_shear_stress
      buckling: row_to_ultimate * skin_plate_utilisation
      limit_share: limit_over_ultimate
      thickness: skin_thickness
      spacing: rib_spacing
      depth: cell_width
      flange_area: min(rear_area, thinner_area)
      flange_inertia: 2 * min(rear_area * rear_caps.width ** 2, thinner_cap * cap_width ** 3) / 12
      flange_strain: row_to_ultimate * skin_normal_stress / skin_modulus * (1 + rear_height / height) / 2
      upright: rib_flanges
      modulus: skin_modulus
      poisson: skin_material.poisson
      tensile_strength: skin_material.ultimate_strength
      compressive_yield: skin_yield
      safe_side: safe_side
    fields: *field
  skin_field_utilisation:
    symbol: "u_s,T"
    description: Ultimate stresses over those that tear a buckled skin
    formula: sqrt((skin_field.peak_shear / skin_field.allowable_shear) ** 2 + (row_to_ultimate * skin_normal_stress / skin_material.ultimate_strength) ** 2)
  rear_thickness:
    {symbol: t_rw, unit: mm, description: Thickness of the rear web, formula: "at(bays.rear_thickness, cuts.section) if given(bays.rear_thickness) else skin_thickness"}
  rear_stress: {symbol: σ_r, unit: MPa, description: Stress that the spar's bending gives the edges of the rear web, formula: skin_normal_stress * rear_height / height}
  rear_web_utilisation:
    symbol: u_rw
    description: Loads as given over those that buckle the rear web
    formula: sqrt((torsion_flow / rear_thickness / rear_shear_limit) ** 2 + (rear_stress / rear_bending_limit) ** 2)
  rear_shear_limit:
    symbol: "τ_cr,r"
    unit: MPa
    description: Shear stress at which the rear web buckles
    formula: sections.column_stress(sections.shear_buckling_stress(skin_modulus, skin_material.poisson, rear_thickness, rib_spacing, rear_height), skin_yield / 2)
  rear_bending_limit:
    symbol: "σ_cr,r"
    unit: MPa
    description: Bending stress at which the rear web buckles
    formula: sections.column_stress(sections.plate_buckling_stress(bending_coefficient, skin_modulus, skin_material.poisson, rear_thickness, rear_height), skin_yield)
  rear_cap_limit:
    symbol: "σ_cc,r"
    unit: MPa
    description: Stress at which a rear cap buckles
    formula: >-
      sections.column_stress(sections.plate_buckling_stress(outstand_coefficient, skin_modulus, skin_material.poisson,
      rear_caps.thickness, rear_caps.width), skin_yield)
  rear_cap_utilisation:
    symbol: u_rc
    description: Ultimate stresses over those that fail a rear cap
    formula: rear_cap_stress / rear_cap_limit + 6 * skin_field.flange_moment / (rear_area * rear_caps.width * skin_material.ultimate_strength)
  rear_cap_stress:
    symbol: σ_rc
    unit: MPa
    description: Compression in a rear cap at ultimate load
    formula: row_to_ultimate * (rear_stress + edge_force / (2 * rear_area)) + skin_field.flange_force / rear_area

  # What the fields add to the other checks, scaled back to the loads as given.
  field_compression:
    symbol: σ_F
    unit: MPa
    description: Compression that diagonal tension adds to a cap
    formula: >-
      ((webs * web_field.flange_force if web_may_buckle else 0) + (skin_field.flange_force if skin_may_buckle else 0))
      / (row_to_ultimate * pressed_area) if may_buckle else 0
  field_bending:
    symbol: "σ_F,b"
    unit: MPa
    description: Stress from the pull of buckled sheet on a cap between the uprights and the ribs
    formula: (web_field_bending + skin_field_bending) / row_to_ultimate if may_buckle else 0
  web_field_bending:
    symbol: "σ_F,w"
    unit: MPa
    description: Bending stress in the cap from the pull of buckled webs at ultimate load
    formula: webs * web_field.flange_moment * (thinner_cap + cap_leg - thinner_centroid) / thinner_inertia if web_may_buckle else 0
  skin_field_bending:
    symbol: "σ_F,s"
    unit: MPa
    description: Bending stress in the cap from the pull of a buckled skin at ultimate load
    formula: 6 * skin_field.flange_moment / (thinner_cap * cap_width ** 2) if skin_may_buckle else 0
  may_buckle: {formula: web_may_buckle or skin_may_buckle, description: Whether any sheet may buckle in shear}
  web_stiffness_share:
    symbol: "r_G,w"
    description: Share of its stiffness in shear that a web keeps at limit load
    formula: (web_field.stiffness_share if web_may_buckle else 1) * (1 - hole_diameter / hole_pitch if has_holes else 1)
  buckles_at_limit:
    description: Whether sheet that may buckle does so below limit load
    formula: (web_may_buckle and any(row_to_yield * plain_web_utilisation > 1)) or (skin_may_buckle and any(row_to_yield * skin_plate_utilisation > 1))
