kind: laminate
carries_loads: true
description: >-
  A laminate in plane stress, judged by its first ply to fail. Direction 1 of a ply is along its fibres or its warp.

include: [../common/plain_factors.yaml]

inputs:
  method:
    type: choice
    options: [lamination-theory, ply-stresses, failure-indices]
    description: >-
      Where the result comes from: a lay-up and its loads, a table of ply stresses, or `supplied_failure_index` from
      an analysis that is listed as evidence
  criterion: {type: choice, options: [hoffman, tsai-wu, maximum-stress], description: Failure criterion}
  tsai_wu_interaction:
    above: -1
    below: 1
    symbol: F_12,TW
    description: Normalised interaction term of Tsai and Wu, often -0.5
    needs_evidence:
      - when: tsai_wu_interaction < usual_interaction or tsai_wu_interaction > 0
        says: tsai_wu_interaction is outside the usual -0.5 to 0, which adds strength under two stresses
  engine_mount:
    type: item
    kind: engine_mount
    description: The engine mount that loads it, if any. Evidence that names nothing to rest on then rests on that too

  materials:
    type: table
    key: [material]
    description: The materials of the plies. Strengths are positive, in compression too
    columns:
      material: {type: text, description: Name of the material}
      modulus_1: {unit: MPa, above: 0 MPa, optional: true, symbol: E_1, description: Modulus along direction 1}
      modulus_2: {unit: MPa, above: 0 MPa, optional: true, symbol: E_2, description: Modulus along direction 2}
      shear_modulus: {unit: MPa, above: 0 MPa, optional: true, symbol: G_12, description: Shear modulus}
      poisson: {optional: true, symbol: ν_12, description: Contraction along 2 for a stretch along 1}
      tension_1: {unit: MPa, above: 0 MPa, symbol: X_t, description: Tensile strength along 1}
      compression_1: {unit: MPa, above: 0 MPa, symbol: X_c, description: Compressive strength along 1}
      tension_2: {unit: MPa, above: 0 MPa, symbol: Y_t, description: Tensile strength along 2}
      compression_2: {unit: MPa, above: 0 MPa, symbol: Y_c, description: Compressive strength along 2}
      shear: {unit: MPa, above: 0 MPa, symbol: S, description: Shear strength}
  layup:
    type: table
    key: [ply]
    ordered: true
    description: Every ply, from the bottom up
    columns:
      ply: {type: text, description: Name or number of the ply}
      material: {type: text, description: One of the materials}
      thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness}
      angle: {unit: deg, symbol: θ, description: "From the laminate's x axis to direction 1, towards y"}

  force_x: {unit: N/mm, symbol: N_x, description: Force along x for each unit of width}
  force_y: {unit: N/mm, symbol: N_y, description: Force along y for each unit of width}
  force_xy: {unit: N/mm, symbol: N_xy, description: Shear flow}
  moment_x: {unit: N, symbol: M_x, description: Moment for each unit of width that stretches the top along x}
  moment_y: {unit: N, symbol: M_y, description: Moment for each unit of width that stretches the top along y}
  moment_xy: {unit: N, symbol: M_xy, description: Twisting moment for each unit of width}
  ply_stresses:
    type: table
    key: [case, place]
    excludes: [force_x, force_y, force_xy, moment_x, moment_y, moment_xy]
    description: Stresses in each ply's own axes, as from a finite-element model
    columns:
      case: {type: text, description: Name of the load case}
      place: {type: text, optional: true, description: Name of the element and ply}
      material: {type: text, description: One of the materials}
      stress_1: {unit: MPa, symbol: σ_1, description: Stress along 1}
      stress_2: {unit: MPa, symbol: σ_2, description: Stress along 2}
      stress_12: {unit: MPa, symbol: τ_12, description: Shear stress}

  load_level:
    type: choice
    options: [limit, ultimate, emergency]
    owner: linked.load_level
    description: Level of the loads or stresses, for all cases or for each. Only limit loads get the factor of safety
  composite:
    type: choice
    options: [none, unconditioned, conditioned]
    default: unconditioned
    description: Whether it is tested moist and hot. `none` is for loads or strengths that hold the composite factor already
    needs_evidence:
      - when: composite == 'none'
        says: the laminate goes without the composite factor

constants:
  fitting: {value: none, description: Kind of fitting. Its fittings are items of their own}
  usual_interaction: {value: -0.5, symbol: "F_12,0", description: Lowest interaction term that needs no evidence}

derived:
  emergency_factor:
    symbol: k_E
    description: Special factor on emergency loads
    formula: 1 if given(engine_mount) and not engine_mount.special_factors_in_emergency else special_factor
  ultimate_factor:
    symbol: f
    description: Factor from the level of the loads to ultimate
    formula: factor_of_safety * special_factor if load_level == 'limit' else emergency_factor if load_level == 'emergency' else special_factor
  ultimate_stresses:
    description: Ply stresses at ultimate load
    call: laminates.ply_stresses
    with:
      plies: layup.rows
      material: layup.material
      thickness: layup.thickness
      angle: layup.angle
      modulus_1: at(materials.modulus_1, layup.material)
      modulus_2: at(materials.modulus_2, layup.material)
      shear_modulus: at(materials.shear_modulus, layup.material)
      poisson: at(materials.poisson, layup.material)
      force_x: ultimate_factor * force_x
      force_y: ultimate_factor * force_y
      force_xy: ultimate_factor * force_xy
      moment_x: ultimate_factor * moment_x
      moment_y: ultimate_factor * moment_y
      moment_xy: ultimate_factor * moment_xy
    fields:
      stress_1: {symbol: "σ_1,ply", description: Ply stress along 1}
      stress_2: {symbol: "σ_2,ply", description: Ply stress along 2}
      stress_12: {symbol: "τ_12,ply", description: Ply shear stress}

  material:
    description: Material of each ply
    by: method
    cases: {lamination-theory: ultimate_stresses.material, ply-stresses: ply_stresses.material}
  stress_1:
    symbol: "σ_1,ult"
    description: Stress along 1 at ultimate load
    by: method
    cases: {lamination-theory: ultimate_stresses.stress_1, ply-stresses: "at(ultimate_factor, ply_stresses.case) * ply_stresses.stress_1"}
  stress_2:
    symbol: "σ_2,ult"
    description: Stress along 2 at ultimate load
    by: method
    cases: {lamination-theory: ultimate_stresses.stress_2, ply-stresses: "at(ultimate_factor, ply_stresses.case) * ply_stresses.stress_2"}
  stress_12:
    symbol: "τ_12,ult"
    description: Shear stress at ultimate load
    by: method
    cases: {lamination-theory: ultimate_stresses.stress_12, ply-stresses: "at(ultimate_factor, ply_stresses.case) * ply_stresses.stress_12"}
  tension_1: {symbol: X_t, description: Tensile strength of each ply along 1, formula: "at(materials.tension_1, material)"}
  compression_1: {symbol: X_c, description: Compressive strength of each ply along 1, formula: "at(materials.compression_1, material)"}
  tension_2: {symbol: Y_t, description: Tensile strength of each ply along 2, formula: "at(materials.tension_2, material)"}
  compression_2: {symbol: Y_c, description: Compressive strength of each ply along 2, formula: "at(materials.compression_2, material)"}
  shear: {symbol: S, description: Shear strength of each ply, formula: "at(materials.shear, material)"}

  interaction:
    symbol: F_12
    description: Normalised interaction term of the criterion
    by: criterion
    cases:
      hoffman: laminates.hoffman_interaction(tension_1, compression_1, tension_2, compression_2)
      tsai-wu: tsai_wu_interaction
  quadratic_part:
    symbol: a
    description: Quadratic part of the failure criterion
    call: laminates.quadratic_part
    with:
      stress_1: stress_1
      stress_2: stress_2
      stress_12: stress_12
      tension_1: tension_1
      compression_1: compression_1
      tension_2: tension_2
      compression_2: compression_2
      shear: shear
      interaction: interaction
  linear_part:
    symbol: b
    description: Linear part of the failure criterion
    call: laminates.linear_part
    with:
      stress_1: stress_1
      stress_2: stress_2
      tension_1: tension_1
      compression_1: compression_1
      tension_2: tension_2
      compression_2: compression_2
  exposure:
    symbol: f_E
    description: Ultimate load over the load at which the ply fails
    cases:
      - when: criterion == 'maximum-stress'
        then:
          call: laminates.maximum_stress_exposure
          with:
            stress_1: stress_1
            stress_2: stress_2
            stress_12: stress_12
            tension_1: tension_1
            compression_1: compression_1
            tension_2: tension_2
            compression_2: compression_2
            shear: shear
      - {otherwise: "laminates.quadratic_exposure(quadratic_part, linear_part)"}
  strength_ratio: {symbol: R, formula: 1 / highest(exposure), description: Multiple of the ultimate load at which the first ply fails}

  # Being derived, it can only be given with its evidence.
  supplied_failure_index:
    symbol: FI_sup
    description: Failure indices from another analysis, at ultimate load with every factor
    formula: "0 * needs('supply the failure indices, as supplied_failure_index: {cases: {…}, from: EVIDENCE}')"
  failure_index:
    symbol: FI
    description: At ultimate load. It is not proportional to load, so it gives no margin
    formula: >-
      supplied_failure_index if method == 'failure-indices'
      else exposure if criterion == 'maximum-stress' else quadratic_part + linear_part
  highest_failure_index: {symbol: FI_max, description: Highest failure index, formula: highest(failure_index)}

  analysed_cases:
    description: Load cases of the supplied results
    by: method
    cases: {ply-stresses: ply_stresses.case, failure-indices: row_names(supplied_failure_index)}
  is_omitted:
    description: Whether a load case of the engine mount is left out of the supplied results
    formula: laminates.is_omitted(engine_mount.conditions.rows, analysed_cases)
  omitted_case_count: {symbol: n_omit, description: Load cases that the supplied results leave out, formula: total(1 if is_omitted else 0)}

report: [highest_failure_index, strength_ratio, omitted_case_count]

plots:
  - title: Failure index at ultimate load
    x: {label: Load case}
    y: {label: Failure index}
    series:
      - {label: Failure index, style: bars, y: failure_index}
      - {label: Failure, style: level, y: 1}
