include: [../aeroplane-codes/landing.yaml]

parameters:
  landing_mass_share: {value: 95 %, clause: 23.473(b)(1), source: text}
  landing_fuel_time: {value: 30 min, clause: 23.473(b)(1), source: text}
  landing_fuel_share: {value: 25 %, clause: 23.473(b)(2), source: text}
  sink_speed_coefficient: {value: 4.4 ft/s, clause: 23.473(d), source: text, description: Coefficient of the least sink speed}
  sink_speed_floor: {value: 7 ft/s, clause: 23.473(d), source: text, description: Lowest sink speed that the code allows}
  sink_speed_cap: {value: 10 ft/s, clause: 23.473(d), source: text, description: Sink speed that need not be exceeded}
  max_landing_lift_share: {value: 0.6666666666667, clause: 23.473(e), source: text, description: Greatest share of the weight that the wing lifts in a landing. Two thirds}
  least_inertia_factor: {value: 2.67, clause: 23.473(g), source: text}
  least_reaction_factor: {value: 2.0, clause: 23.473(g), source: text}
  wheels_up_factor: {value: 3.0, clause: 23.561(c), source: text}
  turnover_factor: {value: 3.0, clause: 23.561(d), source: text, description: Ultimate load factor in a turnover}
  turnover_forward_factor: {value: 9.0, clause: 23.561(d), source: text}
  turnover_vertical_factor: {value: 1.0, clause: 23.561(d), source: text}
  crash_friction: {value: 0.5, clause: "23.561", source: text, description: Coefficient of friction with the ground in an emergency landing}

define:
  aeroplane:
    landing_wing_loading: {symbol: W_L/S, description: Wing loading in a landing, formula: landing_mass * gravity / wing_area}
    required_landing_load_factor: max(gear_load_factor, least_inertia_factor, least_reaction_factor + landing_lift_share)
    least_landing_mass:
      symbol: "m_L,min"
      description: Least design landing mass
      formula: >-
        min(takeoff_mass - landing_fuel_share * fuel_capacity,
        max(landing_mass_share * takeoff_mass, takeoff_mass - fuel_capacity + continuous_fuel_flow * landing_fuel_time))

rules:
  - id: FAR-LANDING-MASS
    clause: 23.473(b)
    title: Design landing mass
    source: text
    applies_to: aeroplane
    means: analysis
    note: The lower mass that 23.473(c) allows with several engines and fuel jettisoning needs a waiver.
    when: landing_mass < takeoff_mass
    otherwise: it is designed to land at its take-off mass
    require: landing_mass >= least_landing_mass
    examples:
      - &fuel {takeoff_mass: 1000 kg, landing_mass: 950 kg, fuel_capacity: 100 kg, continuous_fuel_flow: 40 kg/h, expect: pass}
      - {<<: *fuel, fuel_capacity: 60 kg, expect: fail}
      - {<<: *fuel, fuel_capacity: 400 kg, landing_mass: 900 kg}
  - {id: FAR-SINK-SPEED, like: sink_speed, clause: 23.473(d), source: text}
  - {id: FAR-LANDING-LIFT, like: landing_lift, clause: 23.473(e), source: text}
  - {id: FAR-LANDING-LOAD-FACTOR, like: landing_load_factor, clause: 23.473(g), source: text}
  - {id: FAR-WHEELS-UP, like: wheels_up, clause: 23.561(c), source: text}
  - {id: FAR-TURNOVER, like: turnover, clause: 23.561(d), source: text}
  - id: FAR-NO-TURNOVER
    like: no_turnover
    clause: 23.561(d)
    source: text
    note: Moments about the point where the nose meets the ground. The most adverse loading is left to the evidence.
    require: turnover_forward_factor * nose_contact.below <= turnover_vertical_factor * nose_contact.ahead
    examples:
      - {can_turn_over: false, nose_contact: {ahead: 5.4 m, below: 0.5 m}, expect: pass, margin: 0.2}
      - {can_turn_over: false, nose_contact: {ahead: 2 m, below: 0.5 m}, expect: fail}
