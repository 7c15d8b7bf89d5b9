standard: far-23
edition: before Amendment 23-64
title: 14 CFR Part 23, normal, utility, acrobatic and commuter aeroplanes (before Amendment 23-64)

parameters:
  gravity:
    {value: 9.80665 m/s2, clause: "23.301", source: text, symbol: g, description: Standard gravity. The text is in pounds of force; this value defines them}
  factor_of_safety: {value: 1.5, clause: "23.303", source: text, symbol: j}
  ultimate_hold_time: {value: 3 s, clause: 23.305(b), source: text, description: Time for which ultimate load must be held}

  # The highest of these that applies multiplies the factor of safety. The text has no number for free fits or composites.
  fitting_factor: {value: 1.15, clause: 23.625(a), source: text}
  seat_attachment_factor: {value: 1.33, clause: 23.625(d), source: text}
  casting_factor: {value: 2.0, clause: "23.621", source: text, description: With the least inspection}
  radiographed_casting_factor: {value: 1.25, clause: "23.621", source: text, description: With the fullest inspection}

  # Ultimate, for masses that could injure an occupant.
  emergency_upward_factor: {value: 3.0, clause: 23.561(b)(3), source: text, description: Upward load factor in an emergency landing}
  emergency_forward_factor: {value: 18.0, clause: 23.561(b)(3), source: text, description: Forward load factor in an emergency landing}
  emergency_sideward_factor: {value: 4.5, clause: 23.561(b)(3), source: text, description: Sideward load factor in an emergency landing}
