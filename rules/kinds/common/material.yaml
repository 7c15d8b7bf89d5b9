# The main material of a kind.
part: main_material
needs: {material_thickness: the thickness of stock for which the strengths must hold}
topic: Material

inputs:
  material:
    type: record
    catalogue: materials
    description: "The main material: of the tubes, the caps, the sheet or the part itself"
    needs_evidence:
      - when: has_no_yield and given(material.modulus) and given(material.ultimate_strength) and material.ultimate_strength > 0.04 * material.modulus
        says: the material is stronger than its modulus makes likely
      - when: has_no_yield and given(material.modulus) and given(material.compressive_strength) and material.compressive_strength > 0.04 * material.modulus
        says: the material is stronger in compression than its modulus makes likely
      - {when: has_no_yield and given(material.shear_strength) and material.shear_strength > 400 MPa, says: the material is stronger in shear than a laminate usually is}
      - {when: has_no_yield and given(material.bearing_ultimate) and material.bearing_ultimate > 1000 MPa, says: the material is stronger in bearing than a laminate usually is}
      - when: has_no_yield and given(material.bearing_ultimate) and given(material.ultimate_strength) and material.ultimate_strength > 8 * material.bearing_ultimate
        says: the material is stronger in tension than its bearing strength makes likely
      - {of: max_temperature, when: given(material.max_temperature) and material.max_temperature > 80 degC, says: strengths above room temperature need their source}
    open_if:
      - {when: "material.basis in ['typical', 'recalled']", says: the material's strengths are typical or recalled values and no allowables}
      - {when: any(material_thickness < material.min_thickness), says: the material's strengths hold for thicker stock}
      - {when: any(material_thickness > material.max_thickness), says: the material's strengths hold for thinner stock}
      - {when: "covered_materials == 'metals' and material.family in ['wood', 'composite']", says: "the method is for metal; check a wood or a composite as a beam, a bush or a part"}

constants:
  covered_materials: {value: metals, description: The materials for which the method holds}
  aluminium_compression_share:
    value: 0.8
    symbol: k_c
    description: Compressive over tensile yield strength of aluminium, where it is not given. 2024-T3 sheet has 0.82 to 0.83 in MIL-HDBK-5J

derived:
  material_density:
    symbol: ρ
    unit: kg/m3
    description: Density of the lightest usual material of its family
    by: material.family
    cases: {aluminium: 2650 kg/m3, steel: 7700 kg/m3, titanium: 4400 kg/m3, wood: 350 kg/m3, composite: 1300 kg/m3, other: 0}
  material_bases: {formula: material.basis, description: Statistical basis of the material}
  has_no_yield: {formula: "given(material.family) and material.family in ['wood', 'composite']", description: Whether the material is a wood or a composite}
  tensile_yield:
    symbol: "R_e,t"
    formula: material.yield_strength
    description: Yield strength in tension
    open_if: &for_metal {when: has_no_yield, says: the method is for metal}
  yield_in_bearing: {symbol: "σ_br,e", formula: material.bearing_yield, description: Yield strength in bearing, open_if: *for_metal}
  compressive_yield:
    symbol: R_c
    unit: MPa
    description: Yield strength in compression
    cases:
      - {when: given(material.compressive_yield), then: material.compressive_yield}
      - {when: has_no_yield, then: needs('the method is for metal')}
      - {when: "material.family in ['steel', 'titanium']", then: material.yield_strength}
      - {when: material.family == 'aluminium', then: aluminium_compression_share * material.yield_strength}
      - {otherwise: needs('this material may yield early in compression; give its compressive_yield')}
