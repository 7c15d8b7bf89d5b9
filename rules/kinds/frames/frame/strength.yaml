topic: Welds

inputs:
  weld_ultimate_strength:
    unit: MPa
    above: 0 MPa
    symbol: "R_m,w"
    derive: material.weld_ultimate_strength
    description: Tensile strength of a tube near a weld, or of the weld where that is lower
    relief: higher
    open_if: [{when: weld_ultimate_strength > material.ultimate_strength, says: a weld is said to be stronger than the tube}]
  weld_yield_strength:
    unit: MPa
    above: 0 MPa
    symbol: "R_e,w"
    derive: material.weld_yield_strength
    description: Yield strength there. It also cuts off the column stress of a welded tube
    relief: higher
    open_if:
      - when: weld_yield_strength > min(material.yield_strength, weld_ultimate_strength)
        says: the yield strength near a weld is above that of the tube, or above the weld's ultimate strength

derived:
  has_welds:
    description: Whether the ends are checked as welds. A pinned frame has them if it states their strength
    formula: any(is_welded) or given(weld_ultimate_strength) or given(weld_yield_strength)
  lower_yield:
    symbol: R_e
    description: The lower of the yield strengths in tension and compression
    formula: min(tensile_yield, compressive_yield)

  euler_stress:
    symbol: σ_E
    description: Elastic buckling stress of each tube
    formula: sections.euler_stress(material.modulus, second_moment, area, members.length_factor * tubes.length)
  crippling_stress:
    symbol: σ_cc
    description: Stress at which the wall of a short tube yields or buckles
    formula: sections.tube_crippling_stress(members.diameter, members.wall, material.modulus, compressive_yield)
  unwelded_column_stress:
    {symbol: "σ_c,0", description: "Failing stress of each tube as a column, by Euler or Johnson", formula: "sections.column_stress(euler_stress, crippling_stress)"}
  column_stress:
    symbol: σ_c
    description: Failing stress as a column, with the cut-off for welded ends
    formula: min(unwelded_column_stress, weld_yield_strength) if has_welds else unwelded_column_stress
  torsion_buckling_stress:
    symbol: τ_c
    description: Shear stress at which each tube buckles
    formula: >-
      sections.plastic_shear_buckling_stress(
      sections.tube_torsion_buckling_stress(members.diameter, members.wall, material.modulus), compressive_yield)

  # From here on there is a row for each case and tube, at the level of the loads as given.
  row_area: {symbol: A, description: Cross-section of the row's tube, formula: "at(area, forces.member)"}
  row_modulus: {symbol: W, description: Section modulus of the row's tube, formula: "at(section_modulus, forces.member)"}
  row_to_yield: {symbol: k_y, description: Factor from the loads as given to the limit loads that must not yield it, formula: "at(to_yield, forces.case)"}
  row_to_ultimate: {symbol: k_ult, description: Factor from the loads as given to ultimate loads, formula: "at(to_ultimate, forces.case)"}
  axial_stress: {symbol: σ_a, unit: MPa, description: "Axial stress, with tension positive", formula: forces.axial / row_area}
  bending_stress:
    {symbol: σ_b, unit: MPa, description: Bending stress from the larger end moment, formula: "max(forces.start_moment, forces.end_moment) / row_modulus"}
  shear_stress:
    {symbol: τ, unit: MPa, description: Shear stress from torque and shear together, formula: abs(forces.torque) / (2 * row_modulus) + 2 * forces.shear / row_area}
  frame_share: {symbol: e_F, description: Loads over those that buckle the whole frame, formula: "at(buckling_share, forces.case)"}
  elastic_share:
    symbol: e
    description: Loads over those that buckle the tube or the frame elastically. It amplifies the bending
    formula: max(-axial_stress / at(euler_stress, forces.member), frame_share)

  compression: {symbol: σ, unit: MPa, description: Compressive stress in the row's tube, formula: "max(-axial_stress, 0)"}
  row_crippling_stress: {symbol: "σ_cc,i", description: Crippling stress of the row's tube, formula: "at(crippling_stress, forces.member)"}
  column_share:
    symbol: u_a
    description: Compression over what the tube carries as a column, with its own buckling length or with that which the frame gives it
    formula: >-
      max(compression / at(column_stress, forces.member), sections.short_column_utilisation(compression / row_crippling_stress, elastic_share))

  yield_utilisation:
    symbol: u_y
    description: Loads over those that yield the tube
    formula: >-
      sections.tube_utilisation(axial_stress, bending_stress, shear_stress, elastic_share,
      min(lower_yield, weld_yield_strength) if has_welds else lower_yield)
  ultimate_utilisation:
    symbol: u_ult
    description: Loads over those that break the tube
    formula: sections.tube_utilisation(axial_stress, bending_stress, shear_stress, elastic_share, material.ultimate_strength)
  weld_utilisation:
    symbol: u_w
    description: Loads over those that break the tube at a weld
    formula: sections.tube_utilisation(axial_stress, bending_stress, shear_stress, frame_share, weld_ultimate_strength)
  buckling_utilisation:
    symbol: u_c
    description: Loads over those that buckle the tube as a beam-column
    formula: >-
      sections.amplified_utilisation(column_share, bending_stress / row_crippling_stress, 0, elastic_share)
      + shear_stress / at(torsion_buckling_stress, forces.member)
