standard: cs-vla
edition: Amendment 1
title: CS-VLA Very Light Aeroplanes (EASA, Amendment 1 of 5 March 2009)

# What is marked secondary in this file is stated by J. Horký, Engine mounts for light sport aircraft, CTU Prague, 2017,
# or by the digest of the 2018 Easy Access edition in the GitHub repository ahmet6141/Drone-controller.
parameters:
  gravity: {value: 9.81 m/s2, clause: "301", source: secondary, symbol: g}
  factor_of_safety: {value: 1.5, clause: "303", source: secondary, symbol: j}
  ultimate_hold_time: {value: 3 s, clause: "305", source: secondary, description: Time for which ultimate load must be held}

  # The highest of these that applies multiplies the factor of safety.
  fitting_factor: {value: 1.15, clause: "625", source: secondary}
  seat_attachment_factor: {value: 1.33, clause: "625", source: unconfirmed}
  casting_factor: {value: 2.0, clause: "621", source: secondary, description: With one static test and visual inspection}
  radiographed_casting_factor:
    {value: 1.25, clause: "621", source: secondary, description: With three samples tested and every part radiographed}
  free_fit_bearing_factor:
    {value: 2.0, clause: "623", source: unconfirmed, description: "Factor of STANAG 4703, since CS-VLA gives none"}
  composite_factor: {value: 1.5, clause: 619 (AMC), source: secondary, description: With no allowance for moisture and heat}
  conditioned_composite_factor:
    {value: 1.2, clause: 619 (AMC), source: secondary, description: "Special factor for a conditioned composite. Tested moist and hot, under established quality control"}

  # Ultimate, for occupants and for masses that could injure them. There is no downward value.
  emergency_upward_factor: {value: 3.0, clause: 561(b), source: secondary, description: Upward load factor in an emergency landing}
  emergency_forward_factor: {value: 9.0, clause: 561(b), source: secondary, description: Forward load factor in an emergency landing}
  emergency_sideward_factor: {value: 1.5, clause: 561(b), source: secondary, description: Sideward load factor in an emergency landing}
