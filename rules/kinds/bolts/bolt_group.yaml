kind: bolt_group
carries_loads: true
description: >-
  Equal bolts at any places in the y-z plane. It gives each bolt's loads, for a bolted_joint to link to.
topic: The pattern and its loads

inputs:
  positions:
    type: table
    key: [bolt]
    description: Where the bolts are, from the point at which the loads act
    open_if: {when: spacing < lowest(joints.head_diameter), says: two bolts stand so close that their heads overlap}
    columns:
      bolt: {type: text, description: Name of the bolt}
      y: {unit: mm, symbol: y, description: Position along y}
      z: {unit: mm, symbol: z, description: Position along z}
  loads:
    type: table
    key: [case]
    description: Limit loads on the group, with x along the bolts and tension positive
    columns:
      case: {type: text, description: Name of the load case}
      force_x: {unit: N, symbol: F_x, description: Force along x}
      force_y: {unit: N, symbol: F_y, description: Force along y}
      force_z: {unit: N, symbol: F_z, description: Force along z}
      moment_x: {unit: N*m, symbol: M_x, description: Moment about x}
      moment_y: {unit: N*m, symbol: M_y, description: Moment about y}
      moment_z: {unit: N*m, symbol: M_z, description: Moment about z}
  joints: {type: items, kind: bolted_joint, default: all, description: "The joints whose bolts these may be. Their heads must find room"}

derived:
  spacing: {symbol: s_min, description: Least distance between two bolts, formula: "bolts.least_spacing(positions.y, positions.z)"}
  count: {symbol: n, description: Number of bolts, formula: row_count(positions.y)}
  bolt_loads:
    description: Load on every bolt in every case
    call: bolts.group_loads
    with:
      bolts: positions.rows
      y: positions.y
      z: positions.z
      cases: loads.rows
      force_x: loads.force_x
      force_y: loads.force_y
      force_z: loads.force_z
      moment_x: loads.moment_x
      moment_y: loads.moment_y
      moment_z: loads.moment_z
    fields:
      axial: {symbol: F_A, description: Axial load on the bolt}
      shear_y: {symbol: "F_Q,y", description: Shear on the bolt along y}
      shear_z: {symbol: "F_Q,z", description: Shear on the bolt along z}
  bolt_shear:
    {symbol: F_Q, unit: N, description: Resultant shear on each bolt, formula: sqrt(bolt_loads.shear_y ** 2 + bolt_loads.shear_z ** 2)}

plots:
  - title: Bolt pattern, with the bolts that take most
    x: {label: y}
    y: {label: z}
    to_scale: true
    series:
      - {label: Bolts, style: points, x: positions.y, y: positions.z}
      - {label: Where the loads act, style: points, x: 0, y: 0}
      - label: Highest tension
        style: circled
        when: highest(bolt_loads.axial) > 0
        x: at(positions.y, only(bolt_loads.bolt, bolt_loads.axial == highest(bolt_loads.axial)))
        y: at(positions.z, only(bolt_loads.bolt, bolt_loads.axial == highest(bolt_loads.axial)))
        value: highest(bolt_loads.axial)
      - label: Highest shear
        style: circled
        when: highest(bolt_shear) > 0
        x: at(positions.y, only(bolt_loads.bolt, bolt_shear == highest(bolt_shear)))
        y: at(positions.z, only(bolt_loads.bolt, bolt_shear == highest(bolt_shear)))
        value: highest(bolt_shear)
