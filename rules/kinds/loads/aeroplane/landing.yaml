topic: Landing and emergency landing

inputs:
  landing_mass:
    unit: kg
    above: 0 kg
    symbol: m_L
    derive: takeoff_mass
    description: Design landing mass (FAR 23)
    open_if:
      - when: landing_mass > takeoff_mass
        says: landing_mass is above takeoff_mass
  fuel_capacity: {unit: kg, min: 0 kg, symbol: "m_fuel,max", owner: balance.listed_fuel, relief: higher, description: Mass of full fuel}
  continuous_fuel_flow: {unit: kg/h, above: 0 kg/h, symbol: q_fuel, description: Fuel flow at maximum continuous power}
  sink_speed: {unit: m/s, above: 0 m/s, symbol: w, description: Design limit sink speed}
  landing_lift_share: {min: 0, max: 1, default: 0, symbol: L, description: Wing lift during the landing impact over the weight}
  landing_load_factor: {above: 0, symbol: n_L, description: Design limit inertia load factor in a landing}
  gear:
    type: record
    description: Vertical travel of the main gear at the limit load. An efficiency is work over peak force times travel
    fields:
      tyre_deflection: {unit: mm, min: 0 mm, symbol: d_t, usual: {max: 200 mm}, description: Deflection of the tyre}
      tyre_efficiency: {above: 0, max: 1, symbol: η_t, description: Efficiency of the tyre}
      stroke: {unit: mm, min: 0 mm, symbol: d_s, usual: {max: 600 mm}, description: Travel of the axle}
      stroke_efficiency: {above: 0, max: 1, symbol: η_s, description: Efficiency of the spring or shock absorber}
    needs_evidence:
      - when: gear.tyre_efficiency > usual_tyre_efficiency or gear.stroke_efficiency > usual_stroke_efficiency
        says: an efficiency of the gear is so high that only a drop test can show it

  retractable_gear:
    type: flag
    description: Whether the gear retracts
    open_if:
      - when: not retractable_gear and given(belly_strength)
        says: retractable_gear is false, yet belly_strength is given
  belly_strength:
    type: record
    description: Ultimate ground loads that the structure carries together in a wheels-up landing
    fields: &ground_loads
      vertical: {unit: kN, min: 0 kN, symbol: F_v, description: Normal to the ground}
      drag: {unit: kN, min: 0 kN, symbol: F_d, description: Along the ground}
  can_turn_over: {type: flag, default: true, description: Whether a turnover in an emergency landing is reasonably likely}
  turnover_strength:
    type: record
    description: Ultimate ground loads that the structure carries together when inverted
    fields: *ground_loads
  nose_contact:
    type: record
    description: "Where the nose meets the ground once its gear has failed, from the centre of gravity"
    fields:
      ahead: {unit: m, min: 0 m, symbol: x_n, description: Distance forwards}
      below: {unit: m, min: 0 m, symbol: z_n, description: Distance downwards}

constants:
  usual_tyre_efficiency: {value: 0.5, symbol: "η_t,0", description: Efficiency of a linear spring. A tyre has a little less}
  usual_stroke_efficiency: {value: 0.75, symbol: "η_s,0", description: Efficiency of an ordinary oleo strut}

from_standard:
  required_sink_speed: {unit: m/s, symbol: w_min, description: Least limit sink speed}
  required_landing_load_factor: {symbol: "n_L,min", description: "Least inertia load factor in a landing, given this gear"}

derived:
  gear_reaction_factor:
    symbol: n_g
    description: Ground reaction over weight that the gear needs to stop the descent
    call: loads.ground_reaction_factor
    with:
      sink_speed: sink_speed
      lift_share: landing_lift_share
      tyre_deflection: gear.tyre_deflection
      tyre_efficiency: gear.tyre_efficiency
      stroke: gear.stroke
      stroke_efficiency: gear.stroke_efficiency
      gravity: gravity
