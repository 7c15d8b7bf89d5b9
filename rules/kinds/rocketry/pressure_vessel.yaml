kind: pressure_vessel
description: >-
  A tank or a combustion chamber that the team built or modified. The burst pressure of a metal tube with two closures
  follows from its measures.

include: [../common/material.yaml, ../common/inner_material.yaml, ../common/radial_screws.yaml]

inputs:
  construction:
    {type: choice, options: [metal, composite], description: "Isotropic metal, or composite, which includes an overwrapped liner"}
  combustion_chamber: {type: flag, description: Whether it is a combustion chamber}
  operating_pressure: {unit: bar, above: 0 bar, symbol: p_MEOP, description: Maximum expected operating pressure}
  burst_pressure:
    unit: bar
    above: 0 bar
    symbol: p_burst
    derive: calculated_burst
    derive_from: [wall_thickness, inner_diameter, material]
    description: Design burst pressure
    needs_evidence: {when: given(burst_pressure), says: "the burst pressure is typed, and not worked out from the vessel's measures"}
    open_if: [{when: burst_pressure <= proof_pressure, says: the proof pressure would burst the vessel}]
  pressurised_time: {unit: min, above: 0 min, symbol: t_op, description: Longest unbroken time under pressure in operation}
  proof_pressure: {unit: bar, above: 0 bar, symbol: p_proof, description: Pressure of the proof test}
  proof_time: {unit: min, above: 0 min, symbol: t_proof, description: Time for which the proof pressure is held}
  relief_device: {type: flag, description: Whether it has a relief valve or a burst disc}
  relief_pressure:
    unit: bar
    above: 0 bar
    symbol: p_relief
    description: Pressure at which the relief device opens
    open_if:
      - {when: relief_pressure < operating_pressure, says: the relief device opens below the operating pressure}
      - {when: not relief_device, says: a relief pressure is given for a vessel without a relief device}

  inner_diameter: {unit: mm, above: 0 mm, usual: {min: 20 mm}, symbol: D_i, description: Inner diameter of the tube}
  wall_thickness:
    unit: mm
    above: 0 mm
    symbol: t
    usual: {of: inner_diameter / wall_thickness, min: 10, called: the diameter over the wall}
    description: "Least thickness of the tube, in any groove too"
  wall_temperature:
    unit: degC
    above: 0 K
    symbol: T_w
    description: Highest temperature of the tube and the closures under pressure
    open_if:
      - {when: closure == 'screws' and wall_temperature > property_class.max_temperature, says: the strengths of the screws do not hold at its temperature}
  welded: {type: flag, description: "Whether the tube or a closure has a weld, so that the strengths near a weld count"}
  closure:
    type: choice
    options: [screws, other]
    description: "What holds the weaker closure: one ring of radial screws, or anything else, such as a thread, a snap ring or a weld"
  closure_pressure:
    unit: bar
    above: 0 bar
    symbol: p_c
    description: Pressure at which any other closure lets go
    needs_evidence: {when: given(closure_pressure), says: the strength of the closure is typed}
  end_shape: {type: choice, options: [flat, hemisphere], description: Shape of the weaker closure}
  end_thickness:
    unit: mm
    above: 0 mm
    symbol: t_e
    usual: {of: end_thickness / inner_diameter, max: 0.25, called: the closure's thickness over the diameter}
    description: Least thickness of that closure
  inner_thickness:
    unit: mm
    above: 0 mm
    symbol: t_i
    usual: {of: inner_thickness / thread.diameter, max: 2, called: the screws' bearing length in diameters}
    description: Length over which a screw bears in the closure
  inner_edge_distance:
    unit: mm
    above: 0 mm
    symbol: e_i
    usual: {of: inner_edge_distance / thread.diameter, max: 10, called: the closure's edge distance in diameters}
    description: From the screws to the nearer edge of the closure's rim

constants:
  highest_poisson: {value: 0.35, symbol: ν_0, description: Poisson's ratio of a metal that states none. A high one raises the stress}

derived:
  material_thickness: {symbol: t, formula: wall_thickness, description: Thickness of the tube}
  inner_stock: {symbol: t_e, formula: end_thickness, description: Thickness of the closure}
  wall_diameter: {symbol: D_m, description: Diameter of the middle of the wall, formula: inner_diameter + wall_thickness}
  bore_area: {symbol: A, description: Area on which the pressure pushes a closure, formula: sections.circle_area(inner_diameter)}
  is_cool_enough:
    description: Whether the strengths of the tube and the closure hold at their temperature
    formula: wall_temperature <= min(material.max_temperature, inner_material.max_temperature)
  wall_strength: {symbol: R_m, description: Ultimate strength of the tube, formula: material.weld_ultimate_strength if welded else material.ultimate_strength}
  wall_yield: {symbol: R_e, description: Yield strength of the tube, formula: material.weld_yield_strength if welded else material.yield_strength}
  end_strength:
    symbol: "R_m,e"
    description: Ultimate strength of the closure
    formula: inner_material.weld_ultimate_strength if welded else inner_material.ultimate_strength
    open_if: {when: inner_is_brittle, says: the formula is for a closure of metal}
  end_yield:
    {symbol: "R_e,e", description: Yield strength of the closure, formula: inner_material.weld_yield_strength if welded else inner_material.yield_strength}
  wall_burst:
    unit: bar
    symbol: p_w
    description: Pressure at which the hoop stress reaches the ultimate strength
    formula: 2 * wall_thickness * wall_strength / wall_diameter
  end_burst:
    unit: bar
    symbol: p_e
    description: Pressure at which the closure itself reaches its ultimate strength
    by: end_shape
    cases:
      flat: >-
        rocketry.flat_end_pressure(end_strength, inner_diameter / 2, end_thickness,
        inner_material.poisson if given(inner_material.poisson) else highest_poisson)
      hemisphere: 4 * end_thickness * end_strength / (inner_diameter + end_thickness)
  closure_burst:
    unit: bar
    symbol: p_s
    description: Pressure at which the closure lets go
    by: closure
    cases: {screws: screw_count * screw_capacity / bore_area, other: closure_pressure}
  calculated_burst:
    unit: bar
    symbol: "p_burst,c"
    description: Least pressure at which the wall, a closure or its screws fail
    cases:
      - {when: construction == 'composite', then: needs('the method is for metal; give the burst_pressure of a composite vessel with its evidence')}
      - {when: is_cool_enough, then: "min(wall_burst, end_burst, closure_burst)"}
      - {otherwise: "needs('the strengths do not hold at the wall_temperature; give those that do, with their max_temperature')"}
  proof_stress:
    symbol: σ_proof
    description: Equivalent stress in the tube at the proof pressure
    formula: rocketry.closed_tube_stress(proof_pressure, wall_diameter, wall_thickness)

report: [wall_burst, end_burst, closure_burst]
