kind: bonded_flange
description: >-
  The flange by which the support of one engine mount is bonded to a wall. The load stands off from the wall, level
  with the flange's top edge and midway along it.
name_in_ids: BOND

include: [../common/plain_factors.yaml]

inputs:
  engine_mount: {type: item, kind: engine_mount, description: The engine mount}
  mount: {type: text, description: "Which of its mounts, by name"}
  normal_axis: {type: choice, options: [x, y, z, -x, -y, -z], description: Direction from the wall towards the load}
  height_axis: {type: choice, options: [x, y, z, -x, -y, -z], description: Direction from the bottom edge to the top edge}
  length: {unit: mm, above: 0 mm, symbol: l, description: Between the two side edges}
  height: {unit: mm, above: 0 mm, symbol: h, description: Between the bottom and the top edge}
  standoff: {unit: mm, min: 0 mm, symbol: e, description: From the wall to the load}
  area:
    unit: mm2
    above: 0 mm2
    symbol: A
    description: Bonded area
    open_if:
      - when: area > length * height
        says: the bonded area is larger than length times height
  peel_width:
    unit: mm
    above: 0 mm
    symbol: b
    description: Width of bond that resists the force on one edge
    open_if:
      - when: peel_width > min(length, height)
        says: peel_width is wider than the shorter edge
  shear_strength: {unit: MPa, above: 0 MPa, symbol: τ_ult, description: Shear strength of the adhesive at its service temperature}
  peel_strength: {unit: N/mm, above: 0 N/mm, symbol: p_ult, description: Peel strength of the adhesive for each unit of width}
  composite:
    type: choice
    options: [none, unconditioned, conditioned]
    derive: engine_mount.composite
    description: Whether the composite factor applies to the bond, and if so whether it is tested moist and hot
    needs_evidence:
      - when: composite == 'none' and given(engine_mount.composite) and engine_mount.composite != 'none'
        says: the bond of a composite support goes without the composite factor

constants:
  fitting: {value: plain, description: Kind of fitting. It joins members}

derived:
  ultimate_loads:
    description: Ultimate loads on the support
    formula: mounts.joint_loads(engine_mount.ultimate_reactions, mount, normal_axis, height_axis)
    fields:
      normal: {symbol: "F_n,ult", description: Ultimate load away from the wall}
      along: {symbol: "F_h,ult", description: Ultimate load towards the top edge}
      across: {symbol: "F_l,ult", description: Ultimate load along the length}
  load_level:
    description: Level of each load case
    formula: engine_mount.conditions.load_level
  normal_load: {symbol: F_n, formula: ultimate_loads.normal / engine_mount.ultimate_factor, description: "Load away from the wall, with no factor"}
  height_load: {symbol: F_h, formula: ultimate_loads.along / engine_mount.ultimate_factor, description: "Load towards the top edge, with no factor"}
  length_load: {symbol: F_l, formula: ultimate_loads.across / engine_mount.ultimate_factor, description: "Along the length, with no factor"}

  required_factor: {symbol: j_req, formula: factor_of_safety * special_factor, description: Factor on limit loads}
  emergency_factor:
    symbol: k_E
    description: Special factor on emergency loads
    formula: special_factor if engine_mount.special_factors_in_emergency else 1
  ultimate_factor:
    symbol: f
    description: Factor from each case's own level to ultimate
    formula: required_factor if load_level == 'limit' else emergency_factor

  front_shear:
    symbol: "F_T,1"
    description: Shear force on the front half of the bond
    formula: "mounts.flange_shear(height_load, length_load, height, length, 1)"
  rear_shear:
    symbol: "F_T,2"
    description: Shear force on the rear half of the bond
    formula: "mounts.flange_shear(height_load, length_load, height, length, -1)"
  shear_stress: {symbol: τ, formula: "mounts.flange_shear_stress(max(front_shear, rear_shear), area)", description: With no factor}
  highest_shear_stress: {symbol: τ_max, description: "Highest shear stress in the bond, with no factor", formula: highest(shear_stress)}

  # Horký (2017), eq. 64 to 69. Tension is positive, and the front is where the axis of the length points.
  top_edge_force: {symbol: F_A, description: Tension on the top edge, formula: normal_load - height_load * standoff / height}
  bottom_edge_force: {symbol: F_B, description: Tension on the bottom edge, formula: height_load * standoff / height}
  front_edge_force: {symbol: F_C, description: Tension on the front edge, formula: normal_load / 2 - length_load * standoff / length}
  rear_edge_force: {symbol: F_D, description: Tension on the rear edge, formula: normal_load / 2 + length_load * standoff / length}
  peel_force:
    symbol: F_p
    description: Highest tension on an edge, with no factor
    formula: max(top_edge_force, bottom_edge_force, front_edge_force, rear_edge_force, 0)
  peel_capacity: {symbol: "F_p,ult", unit: N, description: Peel force that one edge can carry, formula: peel_strength * peel_width}

report: [required_factor, highest_shear_stress, peel_capacity]

plots:
  - title: Ultimate peel force
    x: {label: Load case}
    y: {label: Force on the worst edge}
    series:
      - {label: Peel force, style: bars, y: ultimate_factor * peel_force}
      - {label: Capacity, style: level, y: peel_capacity}
