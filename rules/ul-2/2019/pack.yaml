standard: ul-2
edition: "2019"
title: UL 2 Part I, aerodynamically controlled ultralights (LAA ČR, 2019)
default_edition: true

parameters:
  gravity: {value: 9.81 m/s2, clause: definitions, source: text, symbol: g}
  factor_of_safety: {value: 1.5, clause: "303", source: unconfirmed, symbol: j}
  ultimate_hold_time: {value: 3 s, clause: "305", source: unconfirmed, description: Time for which ultimate load must be held}

  # Each of these multiplies the factor of safety.
  fitting_factor: {value: 1.15, clause: "619", source: unconfirmed}
  casting_factor: {value: 2.0, clause: "619", source: unconfirmed}
  free_fit_bearing_factor: {value: 2.0, clause: "619", source: unconfirmed}
  hinge_bearing_factor: {value: 4.44, clause: "619", source: unconfirmed}
  push_pull_joint_factor: {value: 2.2, clause: "619", source: unconfirmed}
  cable_factor: {value: 1.33, clause: "619", source: unconfirmed, description: For cables and their joints}
  seat_attachment_factor: {value: 1.33, clause: "619", source: unconfirmed}
  composite_factor: {value: 1.5, clause: "619", source: unconfirmed, description: With no allowance for moisture and heat}
  conditioned_composite_factor: {value: 1.2, clause: "619", source: unconfirmed, description: With the best material evidence}

  # Ultimate, for occupants and for masses that could injure them.
  emergency_upward_factor: {value: 4.5, clause: "561", source: unconfirmed, description: Upward load factor in an emergency landing}
  emergency_forward_factor: {value: 9.0, clause: "561", source: unconfirmed, description: Forward load factor in an emergency landing}
  emergency_sideward_factor: {value: 3.0, clause: "561", source: unconfirmed, description: Sideward load factor in an emergency landing}
  emergency_downward_factor: {value: 4.5, clause: "561", source: unconfirmed}
