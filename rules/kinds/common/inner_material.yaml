# The material of a sleeve, a plate or a plug inside a tube.
part: inner_material
needs: {inner_stock: the thickness for which its strengths must hold, inner_is_brittle: whether it is of wood or composite}
topic: Material

inputs:
  inner_material:
    type: record
    catalogue: materials
    description: "Material of the part inside the tube: the coupler, the bulkhead or the closure"
    needs_evidence:
      - {when: inner_is_brittle and inner_material.shear_strength > 400 MPa, says: the inner material is stronger in shear than a laminate usually is}
      - {when: inner_is_brittle and inner_material.bearing_ultimate > 1000 MPa, says: the inner material is stronger in bearing than a laminate usually is}
      - {of: max_temperature, when: given(inner_material.max_temperature) and inner_material.max_temperature > 80 degC, says: strengths above room temperature need their source}
    open_if:
      - {when: "inner_material.basis in ['typical', 'recalled']", says: the inner material's strengths are typical or recalled values and no allowables}
      - {when: inner_stock < inner_material.min_thickness, says: the inner material's strengths hold for thicker stock}
      - {when: inner_stock > inner_material.max_thickness, says: the inner material's strengths hold for thinner stock}
