topic: Embedding and temperature

inputs:
  embedding_base:
    type: choice
    options: [maximum-preload, nominal-preload, surfaces]
    derive: "'surfaces'"
    derive_from: [roughness]
    description: Embedding as a share of a preload, or from the roughness of the surfaces
  utilisation: {above: 0, max: 1, symbol: γ, description: "Nominal pretension over yield, for the base nominal-preload"}
  roughness: {unit: um, above: 0 um, symbol: R_z, description: "Roughness Rz, for the base surfaces"}
  thermal_form:
    type: choice
    options: [springs, stiffness-area, none]
    description: The formula for thermal preload, or none where the temperature does not change
    open_if: {when: thermal_form == 'none' and has_thermal_loads, says: "the loads have thermal states, so thermal_form cannot be none"}
  assembly_temperature: {unit: degC, above: 0 K, symbol: T_0, description: Temperature at tightening}
  temperature_min: {unit: degC, above: 0 K, symbol: T_min, description: Lowest temperature in service}
  temperature_max:
    unit: degC
    above: 0 K
    symbol: T_max
    description: Highest temperature in service
    open_if: {when: temperature_max < temperature_min, says: temperature_max is below temperature_min}
  relaxation:
    unit: "%"
    min: 0 %
    below: 100 %
    symbol: k_rel
    derive: needs('a part of the joint is no metal, so give its tested relaxation, as a share of the preload')
    description: Share of the preload that parts which are no metal lose soon after tightening, beyond embedding
    needs_evidence: {when: given(relaxation), says: relaxation comes from a test of the joint}
  creep:
    unit: "%"
    min: 0 %
    below: 100 %
    symbol: k_cr
    derive: needs('a part of the joint is no metal, so give its creep over the life, as a share of the preload')
    description: Share of the preload that those parts lose by creep, over the life and at the service temperature
    needs_evidence: {when: given(creep), says: creep comes from a test or from data of the material}

# The tool's own bounds on strengths that state no temperature. They are no figures of a standard.
constants:
  room_temperature_max: {value: 80 degC, symbol: "T_R,0", description: Up to which a metal is taken to keep its strength at room temperature}
  non_metal_temperature_max: {value: 40 degC, symbol: "T_R,n", description: Up to which a part that is no metal is taken to keep its strength}

derived:
  has_soft_layer:
    description: Whether a layer, or the flange that stands for them, is no metal
    cases:
      - {when: given(layers), then: not all(layer_is_metal)}
      - {otherwise: "given(flange.family) and flange.family in ['wood', 'composite']"}
  has_soft_washer:
    description: Whether the washers are no metal
    formula: >-
      washers != 'none' and (washer_material.modulus < least_metal_modulus
      or (given(washer_material.family) and washer_material.family in ['wood', 'composite']))
  loses_preload_in_time:
    description: Whether relaxation and creep count
    formula: given(relaxation) or given(creep) or has_soft_layer or has_soft_washer
  embedding_loss:
    symbol: F_Z
    description: Preload lost by embedding
    by: embedding_base
    cases:
      maximum-preload: embedding_share * assembly_preload_max
      nominal-preload: embedding_share * nominal_preload
      surfaces: bolts.embedding_loss(settling, bolt_compliance, clamped_compliance)
  stack_growth:
    symbol: Δ_T
    unit: mm/K
    description: Growth of the clamped parts for each degree
    formula: >-
      total(layers.expansion * layers.thickness) if washers == 'none'
      else total(layers.expansion * layers.thickness) + washer_material.expansion * washers_length
  warming: {symbol: ΔT_hot, description: Temperature change to the hottest condition, formula: temperature_max - assembly_temperature}
  cooling: {symbol: ΔT_cold, description: Temperature change to the coldest condition, formula: temperature_min - assembly_temperature}
  thermal_change_hot:
    symbol: "ΔF_T,hot"
    description: Change of preload when hot
    by: thermal_form
    cases:
      springs:
        call: bolts.thermal_preload
        with:
          stack_growth: stack_growth
          bolt_expansion: property_class.expansion
          length: clamped_length
          warming: warming
          bolt: bolt_compliance
          clamped: clamped_compliance
      stiffness-area:
        call: bolts.thermal_preload_by_area
        with:
          stack_growth: stack_growth
          bolt_expansion: property_class.expansion
          length: clamped_length
          warming: warming
          bolt_modulus: property_class.modulus
          stiffness_area: minor_area
          force_ratio: force_ratio
      none: needs('temperature_max is given, but thermal_form is none') if given(temperature_max) else 0
  thermal_change_cold:
    symbol: "ΔF_T,cold"
    description: Change of preload when cold
    by: thermal_form
    cases:
      springs:
        call: bolts.thermal_preload
        with:
          stack_growth: stack_growth
          bolt_expansion: property_class.expansion
          length: clamped_length
          warming: cooling
          bolt: bolt_compliance
          clamped: clamped_compliance
      stiffness-area:
        call: bolts.thermal_preload_by_area
        with:
          stack_growth: stack_growth
          bolt_expansion: property_class.expansion
          length: clamped_length
          warming: cooling
          bolt_modulus: property_class.modulus
          stiffness_area: minor_area
          force_ratio: force_ratio
      none: needs('temperature_min is given, but thermal_form is none') if given(temperature_min) else 0
  preload_max:
    symbol: "F_V,max"
    description: Highest preload in service. The assembly temperature counts as one that the joint sees
    formula: assembly_preload_max + max(thermal_change_hot, thermal_change_cold, 0)
  preload_min:
    symbol: "F_V,min"
    description: Lowest preload in service
    cases:
      - when: loses_preload_in_time
        then: (1 - relaxation - creep) * assembly_preload_min + min(thermal_change_hot, thermal_change_cold, 0) - embedding_loss
      - {otherwise: "assembly_preload_min + min(thermal_change_hot, thermal_change_cold, 0) - embedding_loss"}
