topic: "Side loads, braking, and the third wheel"

inputs:
  steering:
    type: choice
    options: [none, pedal, powered]
    description: "How a nose wheel is steered: not at all, by a direct link to the pedals, or by power"
  steering_arm: {unit: mm, above: 0 mm, symbol: l_s, description: Steering torque over the force on a pedal}
  steering_torque: {unit: N*m, above: 0 N*m, symbol: T_s, description: "Full torque of a powered steering, or what its limiter allows"}

from_standard:
  rolling_load_factor: {symbol: n_z, description: Vertical load factor in the side load and braking cases}
  inward_side_factor: {symbol: n_in, description: Inward side load on one main wheel over the weight}
  outward_side_factor: {symbol: n_out, description: Outward side load on the other over the weight}
  braking_friction: {symbol: μ, description: Friction of a braked tyre}
  nose_vertical_factor: {symbol: k_z, description: Vertical load on the nose wheel over its static load}
  nose_aft_factor: {symbol: k_a, description: Aft load on the nose wheel over that vertical load}
  nose_forward_factor: {symbol: k_f, description: Forward load on the nose wheel over that vertical load}
  nose_side_factor: {symbol: k_y, description: Side load on the nose wheel over that vertical load}
  design_steering_torque: {unit: N*m, symbol: T, description: "Limit steering torque, or 0 where there is no such case"}
  steering_vertical_factor: {symbol: k_s, description: Vertical load that goes with it over the highest static load}
  obstruction_angle: {unit: deg, symbol: γ, description: From the ground to the force of an obstruction on the tail wheel}
  tail_side_factor: {symbol: k_t, description: Side load on the tail wheel over its static load}

derived:
  rolling_attitude: {symbol: θ, description: The level attitude at rest, formula: at_rest.attitude if layout == 'nose-wheel' else level_attitude}
  brake_limit:
    symbol: D_max
    unit: N
    description: "The most drag that one brake holds. It is taken to lock the wheel, unless evidence supplies less"
    formula: braking_friction * rolling_load_factor * weight / 2
  rolling:
    description: Side loads and braking
    stack:
      - ground.side_load(stance, rolling_attitude, rolling_load_factor, inward_side_factor, outward_side_factor)
      - ground.braked_roll(stance, rolling_attitude, rolling_load_factor, braking_friction, brake_limit)
  third_wheel_cases:
    description: The supplementary cases of the nose or tail wheel
    cases:
      - when: layout == 'nose-wheel'
        then: ground.nose_wheel_loads(stance, nose_vertical_factor, nose_aft_factor, nose_forward_factor, nose_side_factor)
      - {otherwise: "ground.tail_wheel_loads(stance, tail_down, obstruction_angle, tail_side_factor)"}
  steering_cases:
    description: Steering torque on the nose wheel
    formula: >-
      ground.steering_loads(stance, steering_vertical_factor, design_steering_torque) if layout == 'nose-wheel' and
      design_steering_torque > 0 else []
