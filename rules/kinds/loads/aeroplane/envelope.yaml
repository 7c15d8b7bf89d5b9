topic: Speeds and flight envelope

inputs:
  max_level_speed:
    unit: km/h
    above: 0 km/h
    symbol: V_H
    description: Highest speed in level flight, at sea level and maximum continuous power
    needs_evidence:
      - when: given(max_lift_coefficient) and given(positive_load_factor) and max_level_speed < stall_speed * sqrt(positive_load_factor)
        says: max_level_speed is below the speed of point A, which lowers the design speeds
  manoeuvring_speed: {unit: km/h, above: 0 km/h, symbol: V_A, description: Design manoeuvring speed}
  rough_air_speed: {unit: km/h, above: 0 km/h, symbol: V_B, description: "Design speed for the strongest gust (UL-2, commuters)"}
  cruise_speed:
    unit: km/h
    above: 0 km/h
    symbol: V_C
    description: Design cruising speed (CS-VLA, FAR 23)
    open_if:
      - when: cruise_speed >= dive_speed
        says: cruise_speed is not below dive_speed
  dive_speed: {unit: km/h, above: 0 km/h, symbol: V_D, description: Design dive speed}
  flap_speed:
    unit: km/h
    above: 0 km/h
    symbol: V_F
    description: Design flap speed
    open_if:
      - when: flap_speed > dive_speed
        says: flap_speed is above dive_speed
  flutter_free_speed:
    {unit: km/h, above: 0 km/h, symbol: V_fl, description: "Speed up to which an analysis shows no flutter, if there is one"}
  stressed_flap_speed: {unit: km/h, above: 0 km/h, symbol: "V_F,str", description: Highest airspeed that the stress analysis of the flaps covers}
  dive_speed_basis:
    type: choice
    options: [ratio, upset]
    default: ratio
    description: "Whether the dive speed is a multiple of the cruising speed, or leaves room for an upset (FAR 23)"
  upset_speed_gain:
    unit: km/h
    min: 0 km/h
    symbol: ΔV
    description: Speed gained in the upset. Without it an estimate is used that neglects the rise in drag
    needs_evidence:
      - when: given(upset_speed_gain) and upset_speed_gain < estimated_upset_gain
        says: upset_speed_gain is below the estimate

  positive_load_factor: {min: 1, symbol: n_1, description: Positive limit manoeuvring load factor}
  negative_load_factor: {below: 0, symbol: n_4, description: Negative limit manoeuvring load factor}
  stressed_positive_load_factor: {above: 0, symbol: "n_max,str", description: "Highest load factor that the stress analysis covers, gusts included"}
  stressed_negative_load_factor: {below: 0, symbol: "n_min,str", description: "Lowest load factor that the stress analysis covers, gusts included"}
  reserve_fuel_time: {unit: min, min: 0 min, symbol: t_res, description: "A commuter's structural fuel reserve at maximum continuous power, or 0"}
  dry_wing_load_factor: {above: 0, symbol: n_dry, description: Highest load factor that the stress analysis covers with no fuel in the wing}

  envelope:
    type: table
    key: [point]
    derive: corners
    description: The points that other items take their loads from. Typed ones must reach point A and the extremes of the code's corners
    columns:
      point: {type: text, description: Name of the corner}
      load_factor: {symbol: n, description: Limit load factor}
      angle_of_attack: {unit: deg, symbol: α, description: Angle of attack from the airflow to the fuselage axis}
      point_a: {type: flag, description: Whether the stall line meets the positive manoeuvring load factor here}
      speed: {unit: km/h, above: 0 km/h, symbol: V, optional: true, description: Equivalent airspeed}
      mass: {unit: kg, above: 0 kg, symbol: m, optional: true, description: Mass of the aeroplane}
      gust: {type: flag, optional: true, description: Whether a gust causes the load factor}

constants:
  sea_level: {value: 0 m, symbol: h_0, description: Lowest altitude of the envelope}
  isa_density: {value: 1.225 kg/m3, symbol: ρ_0, description: Standard density at sea level}
  isa_temperature: {value: 288.15 K, symbol: T_0, description: Standard temperature at sea level}
  isa_speed_of_sound: {value: 340.294 m/s, symbol: a_0, description: Standard speed of sound at sea level}
  isa_lapse_rate: {value: 0.0065 K/m, symbol: λ, description: Fall of temperature with altitude}
  isa_pressure_exponent: {value: 5.25588, symbol: κ, description: Gravity over the gas constant and the lapse rate}
  isa_tropopause: {value: 11000 m, symbol: h_11, description: Altitude where the temperature stops falling}
  isa_isothermal_top: {value: 20000 m, symbol: h_20, description: Altitude where the temperature starts to rise}

from_standard:
  estimated_upset_gain: {unit: km/h, symbol: ΔV_0, description: "Speed gained in the upset, without the rise in drag"}
  required_positive_load_factor: {symbol: "n_1,min", description: Least positive manoeuvring load factor}
  required_negative_load_factor: {symbol: "n_4,min", description: Least negative manoeuvring load factor}
  required_manoeuvring_speed: {unit: km/h, symbol: "V_A,min", description: Least design manoeuvring speed}
  required_rough_air_speed: {unit: km/h, symbol: "V_B,min", description: Least design speed for the strongest gust}
  required_cruise_speed: {unit: km/h, symbol: "V_C,min", description: Least design cruising speed}
  required_dive_speed: {unit: km/h, symbol: "V_D,min", description: Least design dive speed}
  required_flap_speed: {unit: km/h, symbol: "V_F,min", description: Least design flap speed}
  negative_limit_speed: {unit: km/h, symbol: V_neg, description: Speed up to which the negative load factor holds}
  dive_negative_load_factor: {symbol: n_3, description: Negative manoeuvring load factor at the dive speed}
  flap_load_factor: {symbol: n_F, description: Manoeuvring load factor with full flap}
  full_gust_altitude: {unit: m, symbol: h_g, description: Altitude above which gusts weaken}
  gust_density: {unit: kg/m3, symbol: ρ_g, description: Density at sea level as the gust formula has it}
  gust_alleviation: {symbol: K_g, description: Gust alleviation factor}
  cruise_load_factor: {symbol: n_C, description: "Highest load factor at the cruising speed, from a manoeuvre or a gust"}
  corners:
    type: table
    description: "The corners of the code's manoeuvring, gust and flap envelopes, at each mass and altitude"
    columns:
      point: {type: text, description: Name of the corner}
      speed: {unit: km/h, symbol: V, description: Equivalent airspeed}
      load_factor: {symbol: n, description: Limit load factor}
      angle_of_attack: {unit: deg, symbol: α, description: Angle of attack from the airflow to the fuselage axis}
      mass: {unit: kg, symbol: m, description: Mass of the aeroplane}
      point_a: {type: flag, description: Whether the stall line meets the positive manoeuvring load factor here}
      gust: {type: flag, description: Whether a gust causes the load factor}

derived:
  mass_stall_ratio: {symbol: r_S, description: Stall speed at each mass over that at take-off, formula: sqrt(masses / takeoff_mass)}
  manoeuvre:
    description: Corners of the manoeuvring envelope
    call: loads.manoeuvre_corners
    with:
      mass: masses
      stall_speed: stall_speed * mass_stall_ratio
      zero_lift_angle: zero_lift_angle
      stall_angle: stall_angle
      inverted_stall_speed: inverted_stall_speed * mass_stall_ratio
      positive: positive_load_factor
      negative: negative_load_factor
      negative_until: negative_limit_speed
      dive_negative: dive_negative_load_factor
      dive_speed: dive_speed
  flaps_down:
    description: Corners of the flap envelope
    call: loads.flap_corners
    with:
      mass: masses
      stall_speed: flap_stall_speed * mass_stall_ratio
      zero_lift_angle: flap_zero_lift_angle
      stall_angle: flap_stall_angle
      positive: flap_load_factor
      flap_speed: flap_speed

  air_density:
    symbol: ρ
    description: Air density at each altitude
    call: loads.standard_density
    with:
      altitude: conditions.altitude
      sea_level_density: isa_density
      sea_level_temperature: isa_temperature
      lapse_rate: isa_lapse_rate
      pressure_exponent: isa_pressure_exponent
      tropopause: isa_tropopause
      isothermal_top: isa_isothermal_top
  gust_wing_loading: {symbol: w_g, unit: N/m2, description: Wing loading at each mass, formula: conditions.mass * gravity / wing_area}
  gust_stall_speed:
    {symbol: V_S1, description: Stalling speed at each mass, formula: "loads.stall_speed(gust_wing_loading, isa_density, max_lift_coefficient)"}
  gust_mass_ratio:
    symbol: μ
    description: Mass ratio of the aeroplane in a gust
    formula: loads.gust_mass_ratio(gust_wing_loading, air_density, mean_chord, lift_slope, gravity)
  gust_sensitivity:
    symbol: k_n
    description: Load factor added for each unit of gust velocity and of airspeed
    formula: loads.gust_sensitivity(gust_alleviation, gust_density, lift_slope, gust_wing_loading)

  highest_load_factor: {symbol: n_max, description: Over the whole envelope, formula: highest(corners.load_factor)}
  lowest_load_factor: {symbol: n_min, description: Over the whole envelope, formula: lowest(corners.load_factor)}
  envelope_reaches_corners:
    description: Whether the envelope handed on reaches point A and the extreme load factors
    formula: >-
      highest(envelope.load_factor) >= highest_load_factor and lowest(envelope.load_factor) <= lowest_load_factor
      and any(envelope.point_a and envelope.load_factor >= positive_load_factor)
