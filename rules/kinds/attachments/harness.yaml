kind: harness
description: >-
  The belts of one seat, and the loads that they put on their anchors. x is aft, y is to the right and z is up.
  The loads have no special factor. A part that is linked to them adds that of a seat's attachment.

topic: Belts and anchors
inputs:
  restraint:
    type: item
    kind: restraint
    description: "The restraint, which gives the occupant's mass and the code's load factors"
  anchors:
    type: table
    key: [anchor]
    open_if: {when: restraint.holds != 'occupant', says: a harness holds an occupant}
    description: The anchors, each with the place where its strap meets the body
    usual: {of: strap_length, max: 2 m, called: the length of a strap}
    columns:
      anchor: {type: text, description: Name of the anchor}
      belt: {type: choice, options: [lap, shoulder], description: The belt that it holds}
      x: {unit: m, symbol: x, description: Position aft}
      y: {unit: m, symbol: y, description: Position to the right}
      z: {unit: m, symbol: z, description: Height}
      body_x: {unit: m, symbol: x_B, description: Position at which its strap meets the body}
      body_y: {unit: m, symbol: y_B, description: Position to the right at which its strap meets the body}
      body_z: {unit: m, symbol: z_B, description: Height of that place}
  lap_share:
    above: 0
    max: 1
    default: 1
    symbol: k_l
    description: Share of the forward load that the lap belt is designed for
    needs_evidence: {when: lap_share < 1, says: the lap belt takes only a share of the forward load}
    open_if: {when: lap_share + shoulder_share < 1, says: the two belts together take less than the whole load}
  shoulder_share:
    above: 0
    max: 1
    default: 1
    symbol: k_s
    description: Share of the forward load that the shoulder straps are designed for
    needs_evidence: {when: shoulder_share < 1, says: the shoulder straps take only a share of the forward load}

from_standard:
  factor_of_safety: {symbol: j, description: Factor of safety}

derived:
  strap_length:
    symbol: l
    unit: m
    description: Length of each strap
    formula: sqrt((anchors.x - anchors.body_x) ** 2 + (anchors.y - anchors.body_y) ** 2 + (anchors.z - anchors.body_z) ** 2)
  weight: {symbol: W, unit: N, description: Weight of the occupant, formula: "max(restraint.emergency_mass, restraint.flight_mass) * restraint.gravity"}
  upward_factor:
    symbol: n_up
    description: Ultimate load factor upwards, in an emergency landing or in flight
    formula: max(restraint.upward_factor, -factor_of_safety * restraint.aeroplane.lowest_load_factor)
  loads:
    description: Load on each anchor in each direction. It is the ultimate load over the factor of safety, so that it serves as a limit load
    call: attachments.anchor_loads
    with:
      anchors: anchors
      forward: restraint.forward_factor * weight / factor_of_safety
      upward: upward_factor * weight / factor_of_safety
      sideward: restraint.sideward_factor * weight / factor_of_safety
      lap_share: lap_share
      shoulder_share: shoulder_share
    fields:
      tension: {symbol: T, description: Tension in the strap}
      force_x: {symbol: F_x, description: "Force, aft"}
      force_y: {symbol: F_y, description: "Force, to the right"}
      force_z: {symbol: F_z, description: "Force, upwards"}
  highest_load: {symbol: T_max, unit: kN, description: Highest load on any anchor, formula: highest(loads.tension)}

interfaces:
  anchors: {title: the anchors, loads: [loads.tension]}

with_loads:
  loads: {fitting: "'seat'"}
  highest_load: {fitting: "'seat'"}

report: [highest_load]
load_tables: [loads]
load_report:
  - {table: anchors, title: Anchors and straps}
  - weight
  - restraint.forward_factor
  - upward_factor
  - restraint.sideward_factor
  - {table: loads, title: Loads on the anchors, says: "Each is the ultimate load over the factor of safety, so that it serves as a limit load."}
case_words: {forward: occupant thrown forwards, upward: occupant thrown upwards, sideward: occupant thrown sideways}
