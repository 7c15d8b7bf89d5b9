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
    description: Yield strength near a weld. It also cuts off the column stress of a welded tube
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
    formula: min(tube_tensile_yield, tube_compressive_yield)

  euler_stress:
    symbol: σ_E
    description: Elastic buckling stress of each tube
    formula: sections.euler_stress(tube_modulus, second_moment, area, members.length_factor * tubes.length)
  crippling_stress:
    symbol: σ_cc
    description: Stress at which the wall of a short tube yields or buckles
    formula: >-
      sections.column_stress(4 * side_buckling_stress, tube_compressive_yield) if is_square
      else sections.tube_crippling_stress(members.diameter, members.wall, tube_modulus, tube_compressive_yield)
  side_buckling_stress:
    symbol: σ_0
    description: Stress at which the side of a square tube buckles, for a coefficient of 1
    formula: sections.plate_buckling_stress(1, tube_modulus, 0.3, members.wall, members.diameter - members.wall)
  unwelded_column_stress:
    {symbol: "σ_c,0", description: "Failing stress of each tube as a column, by Euler or Johnson", formula: "sections.column_stress(euler_stress, crippling_stress)"}
  column_stress:
    symbol: σ_c
    description: Failing stress as a column, with the cut-off for welded ends
    formula: min(unwelded_column_stress, tube_weld_yield) if has_welds else unwelded_column_stress
  torsion_buckling_stress:
    symbol: τ_c
    description: Shear stress at which each tube buckles
    formula: >-
      sections.plastic_shear_buckling_stress(5.34 * side_buckling_stress if is_square
      else sections.tube_torsion_buckling_stress(members.diameter, members.wall, tube_modulus), tube_compressive_yield)

  # From here on there is a row for each case and tube, at the level of the loads as given.
  row_area: {symbol: A, description: Cross-section of the row's tube, formula: "at(area, forces.member)"}
  row_modulus: {symbol: W, description: Section modulus of the row's tube, formula: "at(section_modulus, forces.member)"}
  row_torsion_modulus: {symbol: W_t, description: Section modulus of the row's tube in torsion, formula: "at(torsion_modulus, forces.member)"}
  row_to_yield: {symbol: k_y, description: Factor from the loads as given to the limit loads that must not yield it, formula: "at(to_yield, forces.case)"}
  row_to_ultimate: {symbol: k_ult, description: Factor from the loads as given to ultimate loads, formula: "at(to_ultimate, forces.case)"}
  axial_stress: {symbol: σ_a, unit: MPa, description: "Axial stress by second-order theory, with tension positive", formula: at_ultimate.axial / row_area}
  bending_stress: {symbol: σ_b, unit: MPa, description: Highest bending stress along the tube by second-order theory, formula: at_ultimate.moment / row_modulus}
  shear_stress:
    {symbol: τ, unit: MPa, description: Shear stress from torque and shear together, formula: at_ultimate.torque / row_torsion_modulus + 2 * at_ultimate.shear / row_area}
  limit_stress:
    symbol: σ_eq
    unit: MPa
    description: Equivalent stress at limit load
    formula: >-
      sections.von_mises(abs(at_limit.axial) / row_area + at_limit.moment / row_modulus,
      at_limit.torque / row_torsion_modulus + 2 * at_limit.shear / row_area)
  frame_share: {symbol: e_F, description: Loads over those that buckle the whole frame, formula: at_ultimate.buckling_share}
  elastic_share:
    symbol: e
    description: Loads over those that buckle the tube or the frame elastically
    formula: max(-axial_stress / at(euler_stress, forces.member), frame_share)

  compression: {symbol: σ, unit: MPa, description: Compressive stress in the row's tube, formula: "max(-axial_stress, 0)"}
  row_crippling_stress: {symbol: "σ_cc,i", description: Crippling stress of the row's tube, formula: "at(crippling_stress, forces.member)"}
  crippling_share: {symbol: u_cc, description: Compression over the crippling stress of the row's tube, formula: compression / row_crippling_stress}
  frame_column_share:
    symbol: "u_a,F"
    description: Compression over what the tube carries as a short column, with the buckling length that the frame gives it
    formula: sections.short_column_utilisation(crippling_share, elastic_share)
  column_share:
    symbol: u_a
    description: Compression over what the tube carries as a column, with its own buckling length or with that which the frame gives it
    formula: max(compression / at(column_stress, forces.member), frame_column_share)

  yield_utilisation:
    symbol: u_y
    description: "Stress over that which yields the tube, or the loads over those that buckle the frame where it buckles first"
    formula: >-
      max(limit_stress / at(min(lower_yield, tube_weld_yield) if has_welds else lower_yield, forces.member),
      at_limit.buckling_share if row_to_yield * at_limit.buckling_share >= 1 else 0)
  buckled_share:
    symbol: e_B
    description: Loads over those that buckle the frame, where it buckles below ultimate load
    formula: frame_share if row_to_ultimate * frame_share >= 1 else 0
  ultimate_utilisation:
    symbol: u_ult
    description: Stress over that which breaks the tube
    formula: max(sections.von_mises(abs(axial_stress) + bending_stress, shear_stress) / at(tube_strength, forces.member), buckled_share)
  weld_utilisation:
    symbol: u_w
    description: Stress over that which breaks the tube at a weld
    formula: >-
      max(sections.von_mises(abs(axial_stress) + at_ultimate.end_moment / row_modulus, shear_stress) / at(tube_weld_strength, forces.member),
      buckled_share)
  buckling_utilisation:
    symbol: u_c
    description: Share of its strength as a beam-column that the tube needs
    formula: >-
      max(column_share + bending_stress / row_crippling_stress, buckled_share)
      + shear_stress / at(torsion_buckling_stress, forces.member)
