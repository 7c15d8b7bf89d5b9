topic: Deflection and twist

inputs:
  allowed_deflection: {unit: mm, above: 0 mm, symbol: w_allow, description: Deflection up to which controls and clearances are known to work}
  allowed_twist: {unit: deg, above: 0 deg, symbol: φ_allow, description: Twist up to which the controls work and the loads stay as calculated}

derived:
  skin_length:
    symbol: s
    description: Length of the skin around the cell, with any rear web
    by: torsion_cell
    cases:
      nose: spars.nose_perimeter(height, cell_width)
      aft: sqrt(4 * cell_width ** 2 + (height - rear_height) ** 2) + rear_height
  web_compliance:
    symbol: (h/Gt)_w
    unit: 1/MPa
    description: Height of a web over its thickness and the shear modulus that it keeps
    formula: cell_height / (web_stiffness_share * web_shear_modulus * web_thickness)
  cell_compliance:
    symbol: Σ(s/Gt)
    unit: 1/MPa
    description: Sum around the cell of each wall's length over its thickness and shear modulus
    cases:
      - when: skin_may_buckle
        then: >-
          web_compliance + ((skin_length - rear_height) / (skin_field.stiffness_share * skin_thickness) + rear_height / rear_thickness) / skin_shear_modulus
      - when: has_skin
        then: web_compliance + skin_length / (skin_shear_modulus * skin_thickness)
      - otherwise: >-
          2 * web_compliance + (cap_width - web_thickness) * (1 / upper_cap + 1 / lower_cap)
          / material.shear_modulus
  torsional_rigidity: {symbol: GJ, unit: N*m2, description: Torsional rigidity by Bredt's formula, formula: 4 * cell_area ** 2 / cell_compliance}
  deformation:
    description: Largest deflection and twist in each case, under the loads as given
    call: spars.deformation
    with:
      case: cuts.case
      station: cuts.station
      curvature: cuts.bending * sections.moment_growth(strut_share) / (material.modulus * second_moment)
      shear_strain: cuts.shear / (webs * web_stiffness_share * web_shear_modulus * web_thickness * cell_height)
      twist_rate: 0 if torsion_cell == 'none' else cell_torsion / torsional_rigidity
      strut_station: strut_station if given(strut_station) else root_station
      is_braced: given(strut_station)
    fields:
      deflection: {symbol: w_0, description: Largest deflection under the loads as given}
      twist: {symbol: φ_0, description: Largest twist under the loads as given}
  limit_deflection: {symbol: w, unit: mm, description: Size of the deflection at limit load, formula: to_yield * abs(deformation.deflection)}
  limit_twist:
    symbol: φ
    unit: deg
    description: Size of the twist at limit load
    formula: to_yield * abs(deformation.twist) if torsion_cell != 'none' else needs('a spar without a torsion cell has no twist of its own')
  largest_deflection: {symbol: w_max, description: Largest deflection at limit load in any case, formula: highest(limit_deflection)}
  largest_twist: {symbol: φ_max, description: Largest twist at limit load in any case, formula: highest(limit_twist)}

test_plan: {deflection: to_yield * deformation.deflection, measured: "'normal to the chord'"}
