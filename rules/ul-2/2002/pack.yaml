standard: ul-2
edition: "2002"
title: UL 2 Part I, aerodynamically controlled ultralights (LAA ČR, 2002)

# What is marked secondary is stated for this edition by J. Horký, Engine mounts for light sport aircraft, CTU Prague, 2017.
# It uses 1.5 × 1.5 under both its codes, but cites only CS-VLA for them.
parameters:
  gravity: {value: 9.81 m/s2, clause: A/definitions, source: secondary, symbol: g}
  factor_of_safety: {value: 1.5, clause: C/safety-factor, source: unconfirmed, symbol: j}
  ultimate_hold_time: {value: 3 s, clause: C/strength, source: secondary, description: Time for which ultimate load must be held}

  # Each of these multiplies the factor of safety.
  fitting_factor: {value: 1.15, clause: D/special-factors, source: unconfirmed}
  casting_factor: {value: 2.0, clause: D/special-factors, source: unconfirmed}
  free_fit_bearing_factor: {value: 2.0, clause: D/special-factors, source: unconfirmed}
  hinge_bearing_factor: {value: 4.44, clause: D/special-factors, source: unconfirmed}
  push_pull_joint_factor: {value: 2.2, clause: D/special-factors, source: unconfirmed}
  cable_factor: {value: 1.33, clause: D/special-factors, source: unconfirmed, description: For cables and their joints}
  seat_attachment_factor: {value: 1.33, clause: D/special-factors, source: unconfirmed}
  composite_factor: {value: 1.5, clause: D/special-factors, source: unconfirmed, description: With no allowance for moisture and heat}
  conditioned_composite_factor: {value: 1.2, clause: D/special-factors, source: unconfirmed, description: With the best material evidence}

  # Ultimate, for occupants and for masses that could injure them.
  emergency_upward_factor: {value: 4.5, clause: C/emergency, source: secondary, description: Upward load factor in an emergency landing}
  emergency_forward_factor: {value: 9.0, clause: C/emergency, source: unconfirmed, description: Forward load factor in an emergency landing}
  emergency_sideward_factor: {value: 3.0, clause: C/emergency, source: secondary, description: Sideward load factor in an emergency landing}
  emergency_downward_factor: {value: 4.5, clause: C/emergency, source: secondary}
