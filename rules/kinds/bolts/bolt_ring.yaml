kind: bolt_ring
carries_loads: true
description: >-
  Evenly spaced bolts on a circle. It gives the worst bolt's loads, for a bolted_joint to link to.
topic: The ring and its loads

constants:
  half_turn: {value: 180 deg, symbol: π, description: Half a turn}

inputs:
  count:
    type: integer
    min: 3
    symbol: n
    description: Number of bolts
    open_if: {when: spacing < lowest(joints.head_diameter), says: the bolts stand so close that their heads overlap}
  radius: {unit: mm, above: 0 mm, symbol: r, description: Radius of the bolt circle}
  axial_force: {unit: N, symbol: F, description: "Force along the axis, tension positive"}
  bending_moment: {unit: N*m, symbol: M, description: Moment about a diameter}
  shear_force: {unit: N, symbol: Q, description: Force across the axis}
  torsion: {unit: N*m, symbol: T, description: Moment about the axis}
  joints: {type: items, kind: bolted_joint, default: all, description: "The joints whose bolts these may be. Their heads must find room"}

derived:
  spacing: {symbol: s_min, description: Distance between two neighbours, formula: 2 * radius * sin(half_turn / count)}
  bolt_axial_load:
    {symbol: F_A, description: Axial load on the worst bolt, formula: "bolts.ring_tension(axial_force, bending_moment, count, radius)"}
  bolt_shear_load: {symbol: F_Q, description: Shear load on the worst bolt, formula: "bolts.ring_shear(shear_force, torsion, count, radius)"}
  places: {description: Where the bolts stand, formula: "bolts.ring_places(count, radius)"}

plots:
  - title: Bolt pattern, with the bolt that takes most
    x: {label: Axis of bending}
    y: {label: Distance from that axis}
    to_scale: true
    series:
      - {label: Bolts, style: points, x: places.y, y: places.z}
      - {label: Highest tension, style: circled, x: 0, y: radius, value: bolt_axial_load}
