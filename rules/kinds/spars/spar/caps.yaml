topic: The caps

include: [../../common/families.yaml, ../../common/low_stress.yaml]

inputs:
  composite:
    type: choice
    options: [none, unconditioned, conditioned]
    derive: >-
      needs('say whether the composite is conditioned, or `none` for plywood') if material.family == 'composite' or walls == 'laminate'
      else 'none'
    description: "Conditioned means tested moist and at the highest service temperature, under established quality control"
    open_if:
      - {when: composite == 'none' and material.family == 'composite', says: the caps are of composite and have no composite factor}
      - {when: composite == 'none' and (given(white) or given(test_temperature)), says: "composite is none, yet inputs of a composite are given"}
  wood_bending:
    type: choice
    options: [crushing, form-factor]
    default: crushing
    description: "What limits a wooden cap: its compressive strength, or the modulus of rupture times the section's form factor"
    needs_evidence: {when: wood_bending == 'form-factor', says: the form factor is not checked against its report}
  web_at:
    type: choice
    options: [middle, edge]
    description: Where the one web stands on a flat cap of wood or composite that is bonded to it and to the skin
  cross_modulus:
    unit: MPa
    above: 0 MPa
    symbol: E_2
    derive: material.shear_modulus / 2
    usual: {max: 0.15, of: cross_modulus / material.modulus, called: the cap's modulus across its fibres over that along them}
    description: Modulus of such a cap across its fibres
  fibre: {type: choice, options: [glass-roving, carbon-roving, other], default: other, description: The fibres of composite caps}

constants:
  outstand_coefficient: {value: 0.43, symbol: k_o, description: Buckling coefficient of a long plate with one free edge}
  held_coefficient: {value: 4, symbol: k_h, description: Buckling coefficient of a long plate that is held at both edges}
  least_flange_ratio: {value: 0.33, symbol: k_f, description: Narrower over wider flange from which the two hold each other}
  gerard_limit: {value: 0.75, symbol: k_G, description: Share of the yield up to which the crippling formulas of angles and tees hold}

derived:
  material_thickness: {symbol: t, description: Thicknesses of the caps, formula: "[bays.upper_cap, bays.lower_cap]"}
  is_metal: {formula: "material.family not in ['wood', 'composite']", description: Whether the caps are of metal}
  fibre_stress:
    symbol: σ_f
    unit: MPa
    description: Highest stress at limit load along the fibres of a cap
    formula: highest(row_to_yield * max(compressive_stress, tensile_stress))

  buckling_load:
    symbol: N_E
    unit: kN
    description: Compression that buckles the spar between its root and the strut, or as a cantilever, with its weakest section throughout
    cases:
      - when: given(strut_station)
        then: pi ** 2 * material.modulus * lowest(only(second_moment, cuts.station <= strut_station)) / (strut_station - root_station) ** 2
      - otherwise: pi ** 2 * material.modulus * lowest(second_moment) / (2 * (highest(cuts.station) - root_station)) ** 2
  strut_share:
    symbol: e_N
    description: Ultimate compression over the load that buckles the spar
    formula: 0 if not any(cuts.axial < 0) else row_to_ultimate * max(-cuts.axial, 0) / buckling_load
  moment:
    symbol: "M'"
    unit: N*m
    description: Size of the bending moment, with what compression adds to it at ultimate load
    formula: abs(cuts.bending) * sections.moment_growth(strut_share)
  pressed_stress:
    symbol: "σ_b,c"
    unit: MPa
    description: Bending stress on the face that is compressed
    formula: moment * (top_distance if cuts.bending >= 0 else bottom_distance) / second_moment
  pulled_stress:
    symbol: "σ_b,t"
    unit: MPa
    description: Bending stress on the other face
    formula: moment * (bottom_distance if cuts.bending >= 0 else top_distance) / second_moment
  chordwise_stress:
    symbol: σ_ch
    unit: MPa
    description: Stress from chordwise bending, as a couple across a cell of skin, or else in the caps alone
    formula: >-
      abs(cuts.chordwise_bending) / (cell_width * area if has_skin else (upper_cap + lower_cap) * cap_width ** 2 / 6)
  edge_force:
    symbol: F_c
    unit: kN
    description: Force that chordwise bending puts in the far edge of the cell, at the level of the loads as given
    formula: abs(cuts.chordwise_bending) / cell_width
  highest_edge_force: {symbol: "F_c,max", description: Highest force in the far edge of the cell in any case, formula: highest(edge_force)}
  direct_compression: {symbol: "σ_n,c", unit: MPa, description: Compression besides bending, formula: "max(-cuts.axial, 0) / area + chordwise_stress"}
  compressive_stress: {symbol: σ_c, unit: MPa, description: Highest compression in a cap, formula: pressed_stress + direct_compression}
  tensile_stress:
    symbol: σ_t
    unit: MPa
    description: Highest tension in a cap, on its section between the rivet holes
    formula: (pulled_stress + max(cuts.axial, 0) / area + chordwise_stress) / cap_net_share
  cap_shear_stress:
    symbol: τ_c
    unit: MPa
    description: Shear in a cap, as a wall of the torsion cell and from the shear along the chord where no skin takes it
    formula: >-
      0 if has_skin else 1.5 * abs(cuts.chordwise) / ((upper_cap + lower_cap) * cap_width)
      + (edge_flow / thinner_cap if torsion_cell == 'spar' else 0)

  pressed_cap:
    symbol: t
    description: Thickness of the compressed cap, or of the thinner where both are compressed
    formula: thinner_cap if direct_compression > pulled_stress else upper_cap if cuts.bending >= 0 else lower_cap
  pressed_area: {symbol: A_c, unit: mm2, description: Area of the cap in compression, formula: pressed_cap * (cap_width + legs * cap_leg)}
  held_share:
    symbol: k_b
    description: Width of an outstand that buckles together with a plate that is held at both edges, over that plate's
    formula: sqrt(outstand_coefficient / held_coefficient) if is_metal else sqrt(3) / pi
  leg_flange: {symbol: b_l, description: Width of a leg with the corner, formula: cap_leg + pressed_cap}
  plate_flange: {symbol: b_p, description: Width of the cap's plate beside a leg, formula: cap_width / 2 if cap_shape == 'tee' else cap_width}
  has_corners:
    description: Whether the cap's plate and legs are alike enough to hold each other
    formula: min(leg_flange, plate_flange) >= least_flange_ratio * max(leg_flange, plate_flange)
  outstand:
    symbol: b_o
    description: The cap's weakest element, as the width of a plate with one free edge
    by: cap_shape
    cases:
      flat: held_share * cap_width if webs == 2 else cap_width
      angle: max(plate_flange, leg_flange)
      tee: max(plate_flange, leg_flange)
      channel: max(held_share * cap_width if webs == 2 or has_corners else cap_width, leg_flange)
  hinged_flange_stress:
    symbol: σ_h
    unit: MPa
    description: Stress at which such a plate of wood or composite buckles if it is hinged, with only its shear modulus counted
    formula: material.shear_modulus * (pressed_cap / outstand) ** 2
  is_held_by_web:
    description: Whether the cap is flat, and bonded to one laminated web and to the skin
    formula: cap_shape == 'flat' and webs == 1 and has_skin and joining == 'bonded' and walls == 'laminate'
  flange_width: {symbol: b_f, unit: mm, description: Width of the cap beside the web, formula: cap_width / 2 if web_at == 'middle' else cap_width}
  twisting_stress:
    symbol: σ_tw
    unit: MPa
    description: Stress at which that cap twists about the web that restrains it
    call: laminates.flange_buckling_stress
    with:
      restraint: laminates.flange_restraint(web_limits.restraint, flange_width, cross_modulus * pressed_cap ** 3 / 12)
      outstand: flange_width
      thickness: pressed_cap
      rigidity_along: material.modulus * pressed_cap ** 3 / 12
      rigidity_in_twist: material.shear_modulus * pressed_cap ** 3 / 12
      shear_modulus: material.shear_modulus
  local_buckling_stress:
    symbol: σ_loc
    unit: MPa
    description: Stress at which the cap's weakest element buckles
    cases:
      - when: is_metal
        then: >-
          sections.column_stress(sections.plate_buckling_stress(outstand_coefficient, material.modulus, material.poisson,
          pressed_cap, outstand), compressive_yield)
      - {when: not is_held_by_web, then: hinged_flange_stress}
      - {when: given(web_at) or any(row_to_ultimate * compressive_stress > hinged_flange_stress), then: "max(twisting_stress, hinged_flange_stress)"}
      - {otherwise: hinged_flange_stress}
  gerard_stress:
    symbol: σ_G
    description: Crippling stress by Gerard's method
    by: cap_shape
    cases:
      angle: sections.angle_crippling_stress(pressed_area, pressed_cap, material.modulus, compressive_yield)
      tee: sections.tee_crippling_stress(pressed_area, pressed_cap, 3, material.modulus, compressive_yield)
      channel: sections.channel_crippling_stress(pressed_area, pressed_cap, material.modulus, compressive_yield)
  gerard_ceiling:
    symbol: "σ_G,max"
    unit: MPa
    description: Highest stress for which Gerard's method holds. It is not used for clad sheet, whose further reduction is not in hand
    formula: >-
      0 if given(material.form) and material.form == 'clad-sheet' else compressive_yield
      * min(sections.channel_crippling_limit(pressed_cap, cap_width) if cap_shape == 'channel' else gerard_limit, 1)
  uses_form_factor: {formula: material.family == 'wood' and wood_bending == 'form-factor', description: Whether a form factor gives the strength of the wood}
  wood_support:
    symbol: X
    description: How much the section supports the wood's outer fibres
    formula: spars.wood_support(pressed_cap / height, weighted_web / cap_width)
  crushing_strength:
    symbol: R_cr
    description: Ultimate compressive stress of a cap of wood or composite
    cases:
      - {when: not uses_form_factor, then: material.compressive_strength}
      - {when: any(direct_compression > 0), then: needs('the form factor holds for pure bending; set wood_bending to crushing')}
      - {otherwise: spars.rupture_form_factor(wood_support) * material.modulus_of_rupture}
  crippling_stress:
    symbol: σ_cc
    description: Stress at which a short length of the compressed cap fails
    cases:
      - {when: not is_metal, then: "min(local_buckling_stress, crushing_strength)"}
      - {when: cap_shape == 'flat', then: local_buckling_stress}
      - {otherwise: "min(gerard_stress, max(gerard_ceiling if has_corners else 0, local_buckling_stress))"}
  cap_column_stress:
    symbol: σ_col
    description: Stress at which the compressed cap fails. Without a skin it is a column between the ribs
    formula: >-
      crippling_stress if has_skin else sections.column_stress(
      sections.euler_stress(material.modulus, pressed_cap * cap_width ** 3 / 12, pressed_area, rib_spacing), crippling_stress)
  cap_compressive_yield:
    symbol: "R_e,c"
    description: Yield strength of a cap in compression, or the proportional limit of wood
    formula: >-
      spars.proportional_form_factor(wood_support) * material.bending_proportional_limit if uses_form_factor
      else material.compressive_yield if material.family == 'wood' else compressive_yield

  cap_shear_share:
    symbol: u_τ
    description: Shear in a cap over its strength
    formula: cap_shear_stress / material.shear_strength if any(cap_shear_stress > 0) else 0
  tension_utilisation:
    symbol: u_t
    description: Loads as given over those that tear a cap
    formula: sections.direct_and_shear_utilisation((tensile_stress + field_bending) / material.ultimate_strength, cap_shear_share)
  compression_utilisation:
    symbol: u_c
    description: Loads as given over those that cripple or buckle a cap
    formula: >-
      sections.direct_and_shear_utilisation((compressive_stress + field_compression) / cap_column_stress + field_bending_share,
      max(cap_shear_share, cap_shear_stress / crippling_stress))
  peak_compression:
    {symbol: "σ_c,max", unit: MPa, description: Compression in a cap with all that diagonal tension adds, formula: compressive_stress + field_compression + field_bending}
  field_bending_share:
    {symbol: "u_F,b", description: Bending from diagonal tension over the cap's strength, formula: field_bending / material.ultimate_strength if may_buckle else 0}
  cap_yield_utilisation:
    symbol: u_y
    description: Loads as given over those that yield a metal cap, or take a wooden one to its proportional limit in compression
    cases:
      - when: is_metal
        then: >-
          max(sections.von_mises(tensile_stress + field_bending, cap_shear_stress) / material.yield_strength,
          sections.von_mises(peak_compression, cap_shear_stress) / cap_compressive_yield)
      - {otherwise: compressive_stress / cap_compressive_yield}
