include: [../aeroplane-codes/ground.yaml]

parameters:
  light_drag_factor: {value: 0.25, clause: 23.479(c), source: text, symbol: K_1, description: Drag factor of Appendix C for a light aeroplane}
  heavy_drag_factor: {value: 0.33, clause: 23.479(c), source: text, symbol: K_2, description: Drag factor of Appendix C for a heavy aeroplane}
  light_drag_mass: {value: 3000 lb, clause: 23.479(c), source: text, symbol: m_1, description: Mass up to which an aeroplane is light}
  heavy_drag_mass: {value: 6000 lb, clause: 23.479(c), source: text, symbol: m_2, description: Mass from which an aeroplane is heavy}
  spin_up_friction: {value: 0.8, clause: 23.479(b), source: text, symbol: μ_s, description: Friction of a sliding tyre}
  touchdown_over_stall:
    {value: 1.2, clause: 23.479(c), source: text, symbol: k_V, description: "Speed at touchdown over the stall speed, by Appendix D"}
  rolling_load_factor:
    {value: 1.33, clause: "23.485", source: text, symbol: n_z, description: Vertical load factor in the side load and braking cases}
  inward_side_factor: {value: 0.5, clause: "23.485", source: text, symbol: n_in, description: Inward side load on one main wheel over the weight}
  outward_side_factor:
    {value: 0.33, clause: "23.485", source: text, symbol: n_out, description: Outward side load on the other main wheel over the weight}
  braking_friction: {value: 0.8, clause: "23.493", source: text, symbol: μ, description: Friction of a braked tyre}
  nose_vertical_factor: {value: 2.25, clause: "23.499", source: text, symbol: k_z, description: Vertical load on the nose wheel over its static load}
  nose_aft_factor: {value: 0.8, clause: "23.499", source: text, symbol: k_a, description: Aft load on the nose wheel over that vertical load}
  nose_forward_factor: {value: 0.4, clause: "23.499", source: text, symbol: k_f, description: Forward load on the nose wheel over that vertical load}
  nose_side_factor: {value: 0.7, clause: "23.499", source: text, symbol: k_y, description: Side load on the nose wheel over that vertical load}
  steering_torque_factor: {value: 1.33, clause: 23.499(d), source: text, symbol: k_T, description: Factor on the full torque of a powered steering}
  steering_vertical_factor:
    {value: 1.33, clause: 23.499(d), source: text, symbol: k_s, description: Vertical load with that torque over the highest static load}
  jacking_vertical_factor: {value: 1.35, clause: 23.507(a), source: text, symbol: k_j, description: Vertical load on a jack over the static one}
  jacking_horizontal_factor: {value: 0.4, clause: 23.507(a), source: text, symbol: h_j, description: Horizontal load on a jack over the static one}
  main_tow_factor: {value: 0.225, clause: 23.509(d), source: text, symbol: k_m, description: Towing force at a main leg over the weight}
  main_tow_angle: {value: 30 deg, clause: 23.509(d), source: text, symbol: ψ_m, description: Angle of that force to the drag axis}
  straight_tow_factor:
    {value: 0.3, clause: 23.509(d), source: text, symbol: k_0, description: Towing force at the straight third wheel over the weight}
  swivelled_tow_factor:
    {value: 0.15, clause: 23.509(d), source: text, symbol: k_ψ, description: Towing force at the swivelled third wheel over the weight}
  swivelled_tow_angle: {value: 45 deg, clause: 23.509(d), source: text, symbol: ψ_a, description: Angle by which it is swivelled}
  pivot_friction: {value: 0.8, clause: 23.511(a), source: text, symbol: μ_p, description: Friction of twin wheels that pivot}
  pivot_load_factor: {value: 1, clause: 23.511(a), source: text, symbol: n_p, description: Vertical load factor while they pivot}
  unequal_tyre_share: {value: 60 %, clause: 23.511(b), source: text, symbol: r_u, description: Share of a leg's load on the harder of its tyres}
  flat_tyre_share: {value: 60 %, clause: 23.511(c), source: text, symbol: r_f, description: Share of a leg's load that remains with one tyre flat}
  obstruction_angle:
    {value: 45 deg, clause: "23.497", source: text, symbol: γ, description: From the ground to the force of an obstruction on the tail wheel}
  tail_side_factor: {value: 1, clause: "23.497", source: text, symbol: k_t, description: Side load on the tail wheel over its static load}
  ski_side_factor: {value: 0.036, clause: "23.505", source: text, symbol: k_ski, description: Side force at the tail of a skiplane over the weight}
  drop_height_coefficient:
    {value: 3.6 in, clause: "23.725", source: text, symbol: k_h, description: Height of the limit drop for each root of the wing loading}
  least_drop_height: {value: 9.2 in, clause: "23.725", source: text, symbol: h_min, description: Lowest limit drop}
  greatest_drop_height: {value: 18.7 in, clause: "23.725", source: text, symbol: h_max, description: Highest limit drop that is asked for}
  drop_forward_factor: {value: 0.33, clause: "23.725", source: text, symbol: n_x, description: Forward load factor that sets the mass on a nose leg}
  strength_drop_ratio:
    {value: 2.25, clause: "23.726", source: text, symbol: k_u, description: Height of the drop that proves strength over that of the limit drop}
  reserve_drop_ratio:
    {value: 1.44, clause: "23.727", source: text, symbol: k_r, description: Height of the reserve-energy drop over that of the limit drop}

define:
  landing_gear:
    design_landing_mass: balance.aeroplane.landing_mass
    landing_drag_factor: >-
      light_drag_factor + (heavy_drag_factor - light_drag_factor)
      * loads.taper(design_landing_mass / heavy_drag_mass, light_drag_mass / heavy_drag_mass, 1)
    on_main_wheel: {description: Whether a row of the level landings is that of a main wheel, formula: "level.wheel in ['left', 'right']"}
    wheel_drag:
      symbol: d_D
      description: Drag that spins up each wheel over its peak vertical load, by Appendix D
      cases:
        - when: given(spin_up)
          then:
            call: ground.spin_up_ratio
            with:
              vertical: level.vertical
              wheel_inertia: spin_up.main_inertia if on_main_wheel else spin_up.auxiliary_inertia
              radius: main.radius if on_main_wheel else auxiliary.radius
              speed: touchdown_over_stall * balance.aeroplane.landing_stall_speed
              friction: spin_up_friction
              rise_time: spin_up.rise_time
        - {otherwise: spin_up_friction}
    spin_up_drag: max(wheel_drag, drag_ratio)
    spring_back_drag: spin_up_drag
    spin_up_vertical: "1"
    spring_back_vertical: "1"
    peak_load_drag: "0"
    pedal_force:
      symbol: F_p
      description: The greatest force on a pedal
      formula: greatest_rudder_pedal * balance.aeroplane.pilot_force_factor
    design_steering_torque:
      by: steering
      cases: {none: "0", pedal: pedal_force * steering_arm, powered: steering_torque_factor * steering_torque}
    limit_drop_height: >-
      min(max(drop_height_coefficient * sqrt(balance.aeroplane.landing_wing_loading / unit_wing_loading), least_drop_height), greatest_drop_height)

rules:
  - {id: FAR-GEAR-ARRANGEMENT, like: gear_arrangement, clause: "23.477", source: text}
  - {id: FAR-LEVEL-LANDING, like: level_landing, clause: "23.479", source: text}
  - id: FAR-SPIN-UP
    like: spin_up
    clause: 23.479(b)
    source: text
    note: The drag of the spin-up and of the spring-back acts with the peak vertical load.
    examples:
      - {balance: {aeroplane: {landing_mass: 4500 lb}}, expect: open, gives: {landing_drag_factor: 0.29}}
      - {drag_ratio: 0.3, expect: open, gives: {spring_back_drag: 0.8}}
      # √(2 × 0.5 × 30 × 0.8 / (12 000 × 0.2)) / 0.25 = 0.4
      - layout: tail-wheel
        track: 2 m
        main: {landing_x: 1.5 m, landing_z: 0.25 m, radius: 0.25 m}
        auxiliary: {landing_x: 6.5 m, landing_z: 0.1 m, radius: 0.1 m}
        level_attitude: -8 deg
        gravity: 10 m/s2
        spin_up: {value: {main_inertia: 0.5 kg*m2, auxiliary_inertia: 0.1 kg*m2, rise_time: 0.2 s}, from: drop}
        balance:
          aeroplane: {takeoff_mass: 960 kg, landing_load_factor: 3, landing_lift_share: 0.5, landing_stall_speed: 25 m/s}
          loaded: {loading: A, mass: 960 kg, x: 2 m, z: 1 m}
        expect: open
        gives: {highest(spinning.drag): 4800 N}
  - {id: FAR-TAIL-DOWN-LANDING, like: tail_down_landing, clause: "23.481", source: text}
  - {id: FAR-ONE-WHEEL-LANDING, like: one_wheel_landing, clause: "23.483", source: text}
  - {id: FAR-GROUND-SIDE-LOAD, like: ground_side_load, clause: "23.485", source: text}
  - {id: FAR-BRAKED-ROLL, like: braked_roll, clause: "23.493", source: text}
  - {id: FAR-TAIL-WHEEL, like: tail_wheel, clause: "23.497", source: text}
  - {id: FAR-NOSE-WHEEL, like: nose_wheel, clause: "23.499", source: text}
  - {id: FAR-SKIS, like: frozen_ski, clause: "23.505", source: text}
  - {id: FAR-STEERING, like: steering, clause: 23.499(d), source: text}
  - {id: FAR-MAIN-GEAR-JACKING, like: main_gear_jacking, clause: "23.507", source: text}
  - {id: FAR-AUXILIARY-GEAR-JACKING, like: auxiliary_gear_jacking, clause: "23.507", source: text}
  - {id: FAR-AIRFRAME-JACKING, like: airframe_jacking, clause: "23.507", source: text}
  - {id: FAR-MAIN-GEAR-TOWING, like: main_gear_towing, clause: "23.509", source: text}
  - {id: FAR-AUXILIARY-GEAR-TOWING, like: auxiliary_gear_towing, clause: "23.509", source: text}
  - {id: FAR-TWIN-WHEELS, like: twin_wheels, clause: "23.511", source: text}
  - id: FAR-SHOCK-ABSORPTION
    like: shock_absorption
    clause: "23.723"
    source: text
    examples:
      - {drop_tests: [&whole {unit: aeroplane, purpose: limit, intact: true}, {<<: *whole, purpose: reserve}], expect: pass}
      - {drop_tests: [*whole, {<<: *whole, purpose: reserve, intact: false}], expect: fail}
      - {drop_tests: [*whole, {<<: *whole, purpose: reserve, unit: main}], expect: open}
      - {drop_tests: [*whole, {<<: *whole, purpose: reserve, unit: auxiliary}], expect: open}
      - {drop_tests: [{<<: *whole, unit: main}, {<<: *whole, purpose: reserve}], expect: open}
      - {drop_tests: [{<<: *whole, unit: auxiliary}, {<<: *whole, purpose: reserve}], expect: open}
      - {balance: {aeroplane: {landing_wing_loading: 16 psf}}, expect: open, gives: {limit_drop_height: 14.4 in}}
      - {balance: {aeroplane: {landing_wing_loading: 4 psf}}, expect: open, gives: {limit_drop_height: 9.2 in}}
      - {balance: {aeroplane: {landing_wing_loading: 36 psf}}, expect: open, gives: {limit_drop_height: 18.7 in}}
  - id: FAR-HEAVY-LANDING-TEST
    clause: 23.723(a)
    title: The landing load factor is not exceeded at the take-off mass
    source: text
    applies_to: landing_gear
    means: test
    note: The drops are judged at the landing mass, and the paragraph asks for both masses.
    when: design_landing_mass < balance.aeroplane.takeoff_mass
    otherwise: the drops at the landing mass are at the take-off mass too
    examples: [{balance: {aeroplane: {takeoff_mass: 1000 kg}}, expect: not-applicable}]
  - {id: FAR-LIMIT-DROP, like: limit_drop, clause: "23.725", source: text}
  - {id: FAR-STRENGTH-DROP, like: strength_drop, clause: "23.726", source: text}
  - {id: FAR-RESERVE-DROP, like: reserve_drop, clause: "23.727", source: text}
