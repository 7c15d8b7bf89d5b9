topic: Loads and safety factors

inputs:
  loads:
    type: table
    key: [case, bolt]
    excludes: [axial_load, shear_load]
    description: Limit loads by load case and bolt
    open_if:
      - when: distinct_count(loads.bolt) > count
        says: the table of loads names more bolts than count gives
      - when: has_thermal_loads and space_project.load_type == 'thermal' and any(loads.axial != thermal_part(loads.axial))
        says: these combinations hold other loads than thermal ones, so the type of load of the space project cannot be thermal
    columns:
      case: {type: text, description: Name of the load case}
      bolt: {type: text, optional: true, description: Name of the bolt}
      axial: {unit: N, symbol: F_x, description: Axial load}
      shear_y: {unit: N, component_of: shear, symbol: F_y, description: "Shear along y, or the resultant shear"}
      shear_z: {unit: N, default: 0 N, component_of: shear, symbol: F_z, description: Shear along z}
      bending_y: {unit: N*m, optional: true, component_of: bending, symbol: M_y, description: "Bending moment about y, or the resultant moment"}
      bending_z: {unit: N*m, optional: true, component_of: bending, symbol: M_z, description: Bending moment about z}
  axial_load:
    unit: N
    symbol: F_A
    derive: loads.axial - thermal_relief * thermal_part(loads.axial) if has_thermal_loads else loads.axial
    owner: section_joint.bolt_axial_load if not given(loads) else needs('the table gives the loads')
    relief: lower
    description: Axial limit load. A thermal part is scaled, so that the joint's factors give it its own
  shear_load:
    unit: N
    min: 0 N
    symbol: F_Q
    derive: sqrt(shear_y**2 + shear_z**2) if has_thermal_loads else sqrt(loads.shear_y**2 + loads.shear_z**2)
    owner: section_joint.bolt_shear_load if not given(loads) else needs('the table gives the loads')
    relief: lower
    description: Shear limit load
  section_joint: {type: item, kind: section_joint, default: related, description: "The rocket's joint that names these bolts, and so gives their loads"}
  shear_path: {type: choice, options: [friction, bearing, both, none], description: What is relied on to carry shear}
  required_clamp: {unit: N, min: 0 N, symbol: "F_K,req", description: "Clamp force that must remain, as for a seal"}

  # Safety factors
  safety_critical: {type: flag, default: true, description: Whether gapping would be a hazard}
  uncertain_load_path: {type: flag, default: true, description: Whether the sharing of load among the bolts is uncertain}
  fitting_factor: {min: 1, default: 1, symbol: FF, description: "The project's fitting factor, on every external load beside the safety factors"}
  code_factor_of_safety:
    {min: 1, symbol: j, owner: linked.code_factor_of_safety, description: Factor of safety of the aeroplane code whose loads are linked}
  code_fitting_factor: {min: 1, symbol: j_fit, owner: linked.code_fitting_factor, description: Fitting factor of that code}
  agreed_gapping_factor:
    min: 1
    symbol: FOSG_a
    derive: >-
      needs('ECSS-E-ST-32-10C has no factor on gapping and sliding for a safety-critical joint here; state safety_critical as false, or give agreed_gapping_factor')
    description: Factor of safety on gapping and sliding that the customer has agreed, where the standard has none
    needs_evidence: {when: given(agreed_gapping_factor), says: the factor on gapping needs the customer's agreement}
  factor_applies_to:
    type: choice
    options: [external-load, total-load]
    default: total-load
    description: What the safety factor multiplies in pull-out and crushing. The handbook leaves the preload unfactored

derived:
  code_factor:
    symbol: j_code
    description: Least ultimate factor that the code of linked loads allows
    formula: code_factor_of_safety * code_fitting_factor if given(code_factor_of_safety) else 1
  has_thermal_loads:
    description: Whether the loads are combined with thermal ones
    formula: given(loads) and any(thermal_part(loads.axial) != 0 or thermal_part(loads.shear_y) != 0 or thermal_part(loads.shear_z) != 0)
  thermal_relief: {symbol: r_T, description: Share of a thermal load that the factors on the whole load overstate, formula: 1 - thermal_load_share}
  shear_y: {symbol: "Q_1", description: Limit shear along y, formula: loads.shear_y - thermal_relief * thermal_part(loads.shear_y)}
  shear_z: {symbol: "Q_2", description: Limit shear along z, formula: loads.shear_z - thermal_relief * thermal_part(loads.shear_z)}
  tension: {symbol: F_A+, formula: "max(axial_load, 0)", description: Tensile limit load. Compression is not counted as a help}
  load_increment:
    symbol: ΔF_b
    description: Load that the bolt gains
    formula: loading_plane * force_ratio * tension if concentric else eccentric_force_ratio * tension
  clamp_loss:
    symbol: ΔF_c
    description: Clamp force that the interface loses. It loses the whole load unless the bolt's share is known
    formula: max(tension - max(load_increment, 0), 0) if given(loading_plane) or given(load_increment) else tension
  yield_load:
    {symbol: "F_b,y", description: Bolt load at yield level with the joint closed, formula: "preload_max + yield_factor * max(load_increment, 0)"}
  ultimate_load:
    {symbol: "F_b,ult", description: Bolt load at ultimate level with the joint closed, formula: "preload_max + ultimate_factor * max(load_increment, 0)"}
  yield_tension:
    symbol: "F_A,y"
    description: Bolt load at yield level once the joint is open
    formula: >-
      yield_factor * tension if concentric
      else bolts.pried_load(yield_factor * tension, opening_load, preload_max, eccentric_force_ratio, prying_lever)
  ultimate_tension:
    symbol: "F_A,ult"
    description: Bolt load at ultimate level once the joint is open
    formula: >-
      ultimate_factor * tension if concentric
      else bolts.pried_load(ultimate_factor * tension, opening_load, preload_max, eccentric_force_ratio, prying_lever)
  factors_preload:
    description: Whether the safety factor multiplies the preload too. A space project's factors do so only if the case asks for it
    formula: (not given(space_project) or given(factor_applies_to)) and factor_applies_to == 'total-load'
  seat_yield_load:
    symbol: "F_s,y"
    description: Load on the bearing faces at yield level
    formula: >-
      max(yield_factor * (preload_max + max(load_increment, 0)), yield_tension) if factors_preload else max(yield_load, yield_tension)
  seat_ultimate_load:
    symbol: "F_s,ult"
    description: Load on the bearing faces and the thread at ultimate level
    formula: >-
      max(ultimate_factor * (preload_max + max(load_increment, 0)), ultimate_tension) if factors_preload else max(ultimate_load, ultimate_tension)
  yield_capacity: {symbol: F_yield, description: Load at which the bolt yields, formula: tension_area * property_class.yield_strength}
  ultimate_capacity: {symbol: F_ult, description: Load at which the bolt breaks, formula: tension_area * property_class.ultimate_strength}
