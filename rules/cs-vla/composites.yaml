# The AMC ties the factor of a conditioned composite to the scatter of its tests. Only the rows near and above 1.2 matter here.
parameters:
  composite_variations:
    {value: [10 %, 12 %, 14 %, 15 %, 20 %], clause: 619 (AMC), source: secondary, symbol: V_i, description: Coefficients of variation in table 1}
  composite_variation_factors:
    {value: [1.15, 1.22, 1.30, 1.33, 1.55], clause: 619 (AMC), source: secondary, symbol: k_i, description: Special factor for each coefficient of variation}

templates:
  composite_scatter:
    clause: 619 (AMC)
    title: The special factor covers the scatter of a conditioned composite
    source: secondary
    means: analysis
    note: The table may be only an alternative to 1.2. It is held as a floor, at its next higher row. The project's own special factor can be raised to meet it.
    when: composite == 'conditioned'
    otherwise: it claims no lower factor for a conditioned composite
    require:
      factor:
        check: special_factor >= lowest(only(composite_variation_factors, composite_variations >= strength_variation))
        says: The special factor is at least that which the table gives for the scatter
    examples:
      - &scatter {composite: conditioned, special_factor: 1.2, strength_variation: 10 %, expect: pass, margin: 0.043}
      - {<<: *scatter, strength_variation: 10.5 %, expect: fail, margin: -0.016}
      - {<<: *scatter, strength_variation: 12 %, expect: fail, margin: -0.016}
      - {<<: *scatter, strength_variation: 12.5 %, expect: fail, margin: -0.077}
      - {<<: *scatter, strength_variation: 14 %, expect: fail, margin: -0.077}
      - {<<: *scatter, strength_variation: 15 %, expect: fail, margin: -0.098}
      - {<<: *scatter, strength_variation: 16 %, expect: fail, margin: -0.226}
      - {<<: *scatter, strength_variation: 20 %, expect: fail, margin: -0.226}
      - {composite: conditioned, special_factor: 1.2, strength_variation: 21 %, expect: open}

rules:
  - {id: "VLA-{KIND}-SCATTER", like: composite_scatter, applies_to: composites}
