part: composite
topic: Composites

inputs:
  composite:
    type: choice
    options: [none, unconditioned, conditioned]
    description: "Conditioned means tested moist and at the highest service temperature, under established quality control"
    open_if:
      - when: composite == 'none' and (given(white) or given(test_temperature))
        says: composite is none, yet inputs of a composite are given
      - when: composite == 'none' and material_family == 'composite'
        says: the material is a composite, yet it has no composite factor
      - when: composite == 'unconditioned' and service_temperature > 80 degC
        says: strengths from room temperature do not hold at this service_temperature; test the composite hot
      - when: composite == 'none' and service_temperature > 80 degC
        says: only a composite reads service_temperature; give the material's strengths at that temperature in its place
  strength_variation:
    {unit: "%", min: 0 %, symbol: V_R, description: Standard deviation over the mean of a conditioned composite's test strengths}
  white: {type: flag, description: Whether a composite's surface in the sun is white}
  service_temperature: {unit: degC, symbol: θ_s, description: Highest temperature that a composite of another colour reaches}
  test_temperature: {unit: degC, symbol: θ_t, description: Temperature at which a conditioned composite was tested}

derived:
  material_family: {formula: material.family, description: Family of the material}
