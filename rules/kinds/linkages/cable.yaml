kind: cable
description: A wire rope in a control system, with its terminals.
carries_loads: true

include: [../common/control_joint.yaml, ../common/stressed.yaml]

inputs:
  load: {unit: N, symbol: F, description: "Pull that works the control. Its sign is ignored, as the opposite cable is taken to be the same"}
  rigging_tension: {unit: N, min: 0 N, symbol: F_0, description: Highest tension at rest at any temperature. It is added in full}
  rope: {type: record, catalogue: cables, description: The wire rope}
  terminal_efficiency: {above: 0, max: 1, symbol: η, description: Share of the rope's strength that its terminals or splices are rated for}
  primary: {type: flag, default: true, description: "Whether it controls pitch, roll or yaw. A tab's cable does not"}

constants:
  fitting: {value: cable, description: A control cable with its ends}
  joint: {value: cable, description: The kind of joint that a plain bearing at its ends is}
  material_bases: {value: s-basis, description: A breaking load is a specified minimum}

derived:
  end_load: {symbol: F_t, unit: N, description: "Tension, at the level of the load as given", formula: abs(load) + rigging_tension / to_limit}
  breaking_load: {symbol: F_m, unit: N, description: Strength of the rope with its terminals, formula: terminal_efficiency * rope.breaking_load}

report: [special_factor, breaking_load]
