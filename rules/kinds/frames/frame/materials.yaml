topic: Several materials

inputs:
  materials:
    type: table
    key: [material]
    excludes: [material, weld_ultimate_strength, weld_yield_strength]
    description: "The metals of a frame that has several. Each member then names its own"
    needs_evidence:
      when: any(materials.modulus > (80 GPa if materials.family == 'aluminium' else 220 GPa) or materials.ultimate_strength > 0.011 * materials.modulus)
      says: a metal is stiffer or stronger than usual
    open_if:
      - {when: "any(materials.basis in ['typical', 'recalled'])", says: a material has typical or recalled values and no allowables}
      - {when: "any(materials.family not in ['aluminium', 'steel', 'titanium'])", says: the method is for metal}
      - {when: "any(members.wall < at(materials.min_thickness, members.material))", says: a tube's strengths hold for thicker stock}
      - {when: "any(members.wall > at(materials.max_thickness, members.material))", says: a tube's strengths hold for thinner stock}
      - when: any(materials.weld_ultimate_strength > materials.ultimate_strength or materials.weld_yield_strength > materials.yield_strength)
        says: a weld is said to be stronger than its tube
      - when: any(is_welded and min(at(materials.weld_ultimate_strength, members.material), at(materials.weld_yield_strength, members.material)) == 0)
        says: the material of a welded tube lacks its strengths near a weld
    columns:
      material: {type: text, description: Name of the material}
      entry: {type: text, catalogue: materials, optional: true, description: "Entry of the catalogue, which fills the columns that the row leaves out"}
      family: {type: choice, options: [aluminium, steel, titanium, wood, composite, other], taken_from: [family], description: Family of materials}
      basis: {type: choice, options: [a-basis, b-basis, s-basis, typical, recalled], taken_from: [basis], description: The statistics behind the strengths}
      modulus: {<<: &stress {unit: MPa, above: 0 MPa}, taken_from: [modulus], symbol: E, description: Young's modulus}
      shear_modulus: {<<: *stress, taken_from: [shear_modulus], symbol: G, description: Shear modulus}
      ultimate_strength: {<<: *stress, taken_from: [ultimate_strength], symbol: R_m, description: Ultimate tensile strength}
      yield_strength: {<<: *stress, taken_from: [yield_strength], symbol: R_e, description: Yield strength}
      compressive_yield: {<<: *stress, taken_from: [compressive_yield], symbol: R_c, description: Yield strength in compression}
      weld_ultimate_strength:
        {unit: MPa, min: 0 MPa, default: 0 MPa, taken_from: [weld_ultimate_strength], symbol: "R_m,w", description: "Tensile strength near a weld, or 0"}
      weld_yield_strength: {unit: MPa, min: 0 MPa, default: 0 MPa, taken_from: [weld_yield_strength], symbol: "R_e,w", description: "Yield strength near a weld, or 0"}
      min_thickness: {unit: mm, min: 0 mm, default: 0 mm, taken_from: [min_thickness], symbol: t_min, description: Least thickness for which the strengths hold}
      max_thickness: {unit: mm, above: 0 mm, default: 1 m, taken_from: [max_thickness], symbol: t_max, description: Greatest thickness for which they hold}

derived:
  is_mixed: {formula: given(materials) or given(members.material), description: Whether the tubes are of several materials}
  material_bases: {formula: materials.basis if is_mixed else material.basis, description: Statistical basis of each material}
  material_family: {formula: materials.family if is_mixed else material.family, description: Family of each material}
  tube_density:
    symbol: ρ_t
    unit: kg/m3
    description: Density of each tube. The usual metals all have about the same modulus for their density
    formula: tube_modulus / (2.6e7 m2/s2) if is_mixed else material_density
  tube_modulus: {symbol: E_t, description: Modulus of each tube, formula: "at(materials.modulus, members.material) if is_mixed else material.modulus"}
  tube_shear_modulus:
    {symbol: G_t, description: Shear modulus of each tube, formula: "at(materials.shear_modulus, members.material) if is_mixed else material.shear_modulus"}
  tube_strength:
    {symbol: "R_m,t", description: Ultimate strength of each tube, formula: "at(materials.ultimate_strength, members.material) if is_mixed else material.ultimate_strength"}
  tube_tensile_yield:
    {symbol: "R_e,tt", description: Yield strength of each tube in tension, formula: "at(materials.yield_strength, members.material) if is_mixed else tensile_yield"}
  tube_compressive_yield:
    {symbol: "R_c,t", description: Yield strength of each tube in compression, formula: "at(materials.compressive_yield, members.material) if is_mixed else compressive_yield"}
  tube_weld_strength:
    symbol: "R_m,w,t"
    description: Ultimate strength of each tube at its ends
    cases:
      - {when: not is_mixed, then: weld_ultimate_strength}
      - {otherwise: "at(materials.weld_ultimate_strength if materials.weld_ultimate_strength > 0 else materials.ultimate_strength, members.material)"}
  tube_weld_yield:
    symbol: "R_e,w,t"
    description: Yield strength of each tube at its ends
    cases:
      - {when: not is_mixed, then: weld_yield_strength}
      - {otherwise: "at(materials.weld_yield_strength if materials.weld_yield_strength > 0 else materials.yield_strength, members.material)"}
