topic: "Jacking, towing, skis and twin wheels"

inputs:
  jacked_by_structure: {type: flag, description: "Whether the structure has jacking points. The gear is always taken as jacked at its axles"}
  jacks:
    type: table
    key: [jack]
    description: The three jacking points on the structure
    columns:
      jack: {type: text, description: Name of the point}
      x: {unit: mm, symbol: x, description: Position aft}
      y: {unit: mm, symbol: y, description: Position to the right}
      z: {unit: mm, symbol: z, description: Height}
  towed_by: {type: choice, options: [auxiliary, main, both], default: both, description: Which legs have towing fittings}
  skis: {type: flag, description: Whether the aeroplane operates on skis}
  ski_force_x: {unit: mm, symbol: x_s, description: "Where the tail of a skiplane is pushed, near the fin"}

from_standard:
  jacking_vertical_factor: {symbol: k_j, description: "Vertical load on a jack over the static one, or 0 where the code has no such case"}
  jacking_horizontal_factor: {symbol: h_j, description: Horizontal load on a jack over the static one}
  main_tow_factor: {symbol: k_m, description: "Towing force at a main leg over the weight, or 0 where the code has no towing cases"}
  main_tow_angle: {unit: deg, symbol: ψ_m, description: Angle of that force to the drag axis}
  straight_tow_factor: {symbol: k_0, description: Towing force at the straight third wheel over the weight}
  swivelled_tow_factor: {symbol: k_ψ, description: Towing force at the swivelled third wheel over the weight}
  swivelled_tow_angle: {unit: deg, symbol: ψ_a, description: Angle by which it is swivelled}
  ski_side_factor: {symbol: k_ski, description: Side force at the tail of a skiplane over the weight}
  pivot_friction: {symbol: μ_p, description: "Friction of twin wheels that pivot, or 0 where the code has no cases for twin wheels"}
  pivot_load_factor: {symbol: n_p, description: Vertical load factor while they pivot}
  unequal_tyre_share: {symbol: r_u, description: Share of a leg's load on the harder of its tyres}
  flat_tyre_share: {symbol: r_f, description: Share of a leg's load that remains with one tyre flat}

derived:
  gear_jacking: {description: Jacks under the axles, formula: "ground.gear_jacking(stance, jacking_vertical_factor, jacking_horizontal_factor)"}
  airframe_jacking:
    description: Jacks under the structure
    call: ground.airframe_jacking
    with:
      stance: stance
      centre_x: balance.loaded.x
      jacks: jacks.rows
      x: jacks.x
      y: jacks.y
      z: jacks.z
      vertical: jacking_vertical_factor
      horizontal: jacking_horizontal_factor
  jack_loads:
    description: Loads at the jacking points of the structure, in the aeroplane's axes
    formula: ground.axle_loads('all', airframe_jacking)
    fields:
      force_x: {symbol: "F_x,J", description: "Force on the jacking point, aft"}
      force_y: {symbol: "F_y,J", description: "Force on the jacking point, to the right"}
      force_z: {symbol: "F_z,J", description: "Force on the jacking point, upwards"}
  jacking:
    description: "The jacking loads, if the code asks for them"
    formula: gear_jacking if jacking_vertical_factor > 0 else []
  towing:
    description: Towing by each leg that has a fitting
    cases:
      - when: main_tow_factor > 0
        then:
          stack:
            - when: towed_by != 'auxiliary'
              formula: ground.main_gear_towing(stance, main_tow_factor * weight, main_tow_angle)
            - when: towed_by != 'main'
              formula: >-
                ground.auxiliary_gear_towing(stance, straight_tow_factor * weight, swivelled_tow_factor * weight,
                swivelled_tow_angle)
      - {otherwise: "[]"}
  frozen_ski:
    description: A push at the tail with one ski frozen
    formula: ground.frozen_ski(stance, ski_side_factor * weight, ski_force_x) if skis else []
  handling:
    description: "Jacking, towing and skis"
    stack:
      - jacking
      - towing
      - frozen_ski

  has_twin_wheels: {description: Whether a leg has two wheels, formula: main.wheel_spacing > 0 or auxiliary.wheel_spacing > 0}
  flat_tyres:
    description: "Landings, side loads and braking with one tyre flat"
    stack:
      - call: ground.uneven_wheels
        with:
          name: "'flat tyre'"
          even: landings
          wheel_share: 1
          vertical_share: flat_tyre_share
          horizontal_share: flat_tyre_share
          main_spacing: main.wheel_spacing
          auxiliary_spacing: auxiliary.wheel_spacing
      - call: ground.uneven_wheels
        with:
          name: "'flat tyre'"
          even: rolling
          wheel_share: 1
          vertical_share: 1
          horizontal_share: flat_tyre_share
          main_spacing: main.wheel_spacing
          auxiliary_spacing: auxiliary.wheel_spacing
  twin_wheel_cases:
    description: "Pivoting, unequal tyres and flat tyres"
    cases:
      - when: pivot_friction > 0 and has_twin_wheels
        then:
          stack:
            - ground.pivoting(stance, pivot_load_factor, pivot_friction, main.wheel_spacing)
            - flat_tyres
            - call: ground.uneven_wheels
              with:
                name: "'unequal tyres'"
                even: landings
                wheel_share: unequal_tyre_share
                vertical_share: 1
                horizontal_share: 1
                main_spacing: main.wheel_spacing
                auxiliary_spacing: auxiliary.wheel_spacing
      - {otherwise: "[]"}
