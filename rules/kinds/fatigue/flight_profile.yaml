kind: flight_profile
description: >-
  A typical flight, as phases and exceedance tables. It gives the cycles of load factor in one flight, for any number of
  riveted joints. No exceedances are bundled: take them from measurements or from the authority's guidance.

inputs:
  aeroplane: {type: item, kind: aeroplane, description: "The aeroplane, if the wing is to be taken from it"}
  wing_area:
    unit: m2
    above: 0 m2
    symbol: S
    derive: aeroplane.wing_area
    description: Reference area of the wing
    relief: lower
  mean_chord:
    unit: m
    above: 0 m
    symbol: c
    derive: aeroplane.mean_chord
    description: Mean geometric chord
    relief: higher
  lift_slope:
    unit: 1/rad
    min: 1 1/rad
    max: 10 1/rad
    symbol: a
    derive: aeroplane.lift_slope
    description: Slope of the lift curve
    relief: lower
  phases:
    type: table
    key: [phase]
    description: The phases of the flight, each at its middle
    columns:
      phase: {type: text, description: Name of the phase}
      duration: {unit: min, above: 0 min, symbol: t, description: Time spent in it}
      speed: {unit: km/h, above: 0 km/h, symbol: V, description: Equivalent airspeed}
      altitude: {unit: m, min: -500 m, symbol: h, description: Pressure altitude}
      mass: {unit: kg, above: 0 kg, symbol: m, description: Mass of the aeroplane}
      gust_distance: {unit: km, above: 0 km, symbol: l_g, description: Distance flown for each reference gust}
  gusts:
    type: table
    description: The relative gust spectrum, by rising speed. Up and down gusts are equally likely, and two make a cycle
    columns:
      speed: {unit: m/s, min: 0 m/s, symbol: U_e, description: Equivalent gust speed}
      exceedances: {above: 0, symbol: H_g, description: "Gusts, up or down, of this speed or more for each reference gust"}
  manoeuvres:
    type: table
    description: Manoeuvre cycles about level flight, by rising load factor
    columns:
      up: {min: 0, symbol: Δn_up, description: Rise of the load factor above 1}
      down: {min: 0, symbol: Δn_down, description: Fall of the load factor below 1 that is as frequent}
      exceedances: {unit: 1/h, above: 0 1/h, symbol: H_m, description: Cycles of this size or more for each hour of flight}
  taxi:
    type: table
    description: Cycles about standing on the ground, landings included, by rising load factor
    columns:
      increment: {min: 0, symbol: Δn, description: Rise and fall of the load factor about 1}
      exceedances: {above: 0, symbol: H_t, description: Cycles of this size or more in each flight}

constants:
  standard_gravity: {value: 9.80665 m/s2, symbol: g, description: Standard gravity}
  isa_density: {value: 1.225 kg/m3, symbol: ρ_0, description: Standard density at sea level}
  isa_temperature: {value: 288.15 K, symbol: T_0, description: Standard temperature at sea level}
  isa_lapse_rate: {value: 0.0065 K/m, symbol: λ, description: Fall of temperature with altitude}
  isa_pressure_exponent: {value: 5.25588, symbol: κ, description: Gravity over the gas constant and the lapse rate}
  isa_tropopause: {value: 11000 m, symbol: h_11, description: Altitude where the temperature stops falling}
  isa_isothermal_top: {value: 20000 m, symbol: h_20, description: Altitude where the temperature starts to rise}

derived:
  flight_time: {unit: h, symbol: T, description: Duration of one flight, formula: total(phases.duration)}
  air_density:
    symbol: ρ
    description: Air density in each phase
    call: loads.standard_density
    with:
      altitude: phases.altitude
      sea_level_density: isa_density
      sea_level_temperature: isa_temperature
      lapse_rate: isa_lapse_rate
      pressure_exponent: isa_pressure_exponent
      tropopause: isa_tropopause
      isothermal_top: isa_isothermal_top
  distance:
    unit: km
    symbol: l
    description: "Distance flown in each phase, at the true airspeed"
    formula: phases.duration * phases.speed * sqrt(isa_density / air_density)
  wing_loading: {unit: N/m2, symbol: W/S, description: Wing loading in each phase, formula: phases.mass * standard_gravity / wing_area}
  mass_ratio:
    symbol: μ
    description: Mass ratio for gusts
    formula: "loads.gust_mass_ratio(wing_loading, air_density, mean_chord, lift_slope, standard_gravity)"
  gust_response:
    unit: s/m
    symbol: k_U
    description: Load factor for each unit of gust speed
    formula: phases.speed * loads.gust_sensitivity(fatigue.gust_alleviation(mass_ratio), isa_density, lift_slope, wing_loading)
  gust_pairs: {symbol: n_g, description: Cycles of the reference gust in each phase, formula: distance / phases.gust_distance / 2}
  cycles:
    description: Cycles of load factor in one flight
    call: fatigue.flight_cycles
    with:
      phases: phases.rows
      gust_response: at(gust_response, phases.rows)
      gust_pairs: at(gust_pairs, phases.rows)
      gust_speed: gusts.speed
      gust_exceedances: gusts.exceedances
      manoeuvre_up: manoeuvres.up
      manoeuvre_down: manoeuvres.down
      manoeuvre_exceedances: manoeuvres.exceedances * flight_time
      taxi_increment: taxi.increment
      taxi_exceedances: taxi.exceedances
    fields:
      count: {symbol: n_i, description: Cycles in one flight}
      air_high: {symbol: n_max, description: Highest load factor in the air}
      air_low: {symbol: n_min, description: Lowest load factor in the air}
      ground_high: {symbol: "n_gnd,max", description: Highest load factor on the ground}
      ground_low: {symbol: "n_gnd,min", description: Lowest load factor on the ground}

report: [flight_time]
