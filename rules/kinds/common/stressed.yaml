# Load levels, special factors with their reviews, and design values, for every kind that is stressed under an aeroplane code.
# A kind that cannot be a casting, for instance, fixes `casting` as a constant and goes without that part.
part: stressed
include: [special_factors.yaml, fitting.yaml, joint.yaml, casting.yaml, composite.yaml]
needs: {material_bases: "the statistical basis of its strengths, which common/material.yaml brings"}
topic: Load level and special factors

inputs:
  load_level:
    type: choice
    options: [limit, ultimate, emergency]
    owner: linked.load_level
    description: >-
      Limit loads get the factor of safety. Ultimate loads have it already, and are divided by it for yield.
      Emergency loads are ultimate and have no limit load. Linked loads bring their own level
  critical: {type: flag, default: true, description: Whether its failure would prevent safe flight or seriously injure someone}
  load_path: {type: choice, options: [single, redundant], default: single, description: Whether other parts can take over its load}
  allowable_basis:
    type: choice
    options: [a-basis, b-basis, s-basis, sampled, other]
    derive:
      cases:
        - {when: "any(material_bases in ['typical', 'recalled'])", then: "'other'"}
        - {when: any(material_bases == 'b-basis'), then: "'b-basis'"}
        - {when: any(material_bases == 's-basis'), then: "'s-basis'"}
        - {otherwise: "'a-basis'"}
    description: The statistics behind the strengths. S is a specified minimum, and sampled means that a specimen of each item is tested
    open_if:
      - when: allowable_basis != 'other' and any(material_bases in ['typical', 'recalled'])
        says: typical or recalled strengths are said to have a statistical basis
      - when: allowable_basis in ['a-basis', 's-basis'] and any(material_bases == 'b-basis')
        says: B-values are said to be A- or S-values

constants:
  duty: {value: any, description: What such an item does. A fitting always joins members}
  a_basis_probability: {value: 99 %, symbol: P_A, description: Share of the material that exceeds an A-value}
  b_basis_probability: {value: 90 %, symbol: P_B, description: Share of the material that exceeds a B-value}
  basis_confidence: {value: 95 %, symbol: γ_c, description: Confidence of A- and B-values}

from_standard:
  bearing_special_factor: {symbol: "j_s,br", description: Highest special factor that applies in bearing}

derived:
  limit_share: {symbol: k_L, description: Limit loads over the loads as given, formula: 1 if load_level == 'limit' else 1 / factor_of_safety}
  to_limit: {symbol: k_lim, description: Factor from the loads as given to limit loads, formula: limit_share}
  to_yield:
    symbol: k_y
    description: Factor from the loads as given to the limit loads that must not yield it. An emergency load has none
    formula: 0 if load_level == 'emergency' else to_limit
  to_ultimate:
    symbol: k_ult
    description: Factor to ultimate load with the special factor
    formula: to_limit * factor_of_safety * special_factor
  to_bearing_ultimate:
    symbol: "k_ult,br"
    description: Factor to ultimate load in bearing
    formula: to_limit * factor_of_safety * bearing_special_factor
