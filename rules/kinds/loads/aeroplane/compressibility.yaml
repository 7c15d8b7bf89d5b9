topic: Mach number

inputs:
  critical_mach:
    above: 0
    max: 0.85
    symbol: M_cr
    description: Mach number at which the flow first becomes sonic. With it the loads allow for compressibility
    usual: {max: 0.65}
  coefficient_mach:
    min: 0
    max: 0.7
    default: 0
    symbol: M_ref
    description: Mach number at which the slope of lift and the pitching moments are given
    usual: {max: 0.2}
  design_cruise_mach:
    above: 0
    below: 1
    symbol: M_C
    description: Mach number that limits the cruising speed at altitude (FAR 23)
    open_if: {when: given(design_cruise_mach) and not given(design_dive_mach), says: a design_cruise_mach needs a design_dive_mach}
    usual: {of: design_cruise_mach * isa_speed_of_sound / cruise_speed, min: 1, called: its speed at sea level over the cruising speed}
  design_dive_mach:
    above: 0
    below: 1
    symbol: "M_D,0"
    description: Mach number that limits the dive speed at altitude (FAR 23)
    usual: {of: design_dive_mach * isa_speed_of_sound / dive_speed, min: 1, called: its speed at sea level over the dive speed}

from_standard:
  takes_mach_limits: {type: flag, description: Whether the code lets Mach numbers limit the design speeds}
  gust_mass_ratio_offset: {symbol: μ_0, description: The constant in the gust alleviation factor}

derived:
  is_compressible: {formula: given(critical_mach), description: Whether compressibility is allowed for in the loads}
  has_mach_limits:
    description: Whether the speeds at altitude are limited by Mach numbers
    cases:
      - {when: not given(design_dive_mach) and not given(design_cruise_mach), then: "False"}
      - {when: not is_compressible, then: needs('speeds that are limited by Mach number need the critical_mach')}
      - {otherwise: takes_mach_limits}
  dive_mach_limit: {symbol: "M_D,lim", description: "Highest Mach number of the dive speed, or 1", formula: design_dive_mach if has_mach_limits else 1}
  cruise_mach_limit:
    symbol: "M_C,lim"
    description: "Highest Mach number of the cruising speed, or 1"
    formula: design_cruise_mach if has_mach_limits and given(design_cruise_mach) else dive_mach_limit
  lapse_height: {symbol: h_λ, unit: m, description: Temperature at sea level over the lapse rate, formula: isa_temperature / isa_lapse_rate}
  cruise_corner:
    symbol: h_C
    unit: m
    description: Altitude at which the cruising speed meets its Mach number
    formula: >-
      min(ceiling, max(sea_level, loads.altitude_of((cruise_speed / (cruise_mach_limit * isa_speed_of_sound)) ** 2,
      isa_tropopause, lapse_height, isa_pressure_exponent)))
  dive_corner:
    symbol: h_D
    unit: m
    description: Altitude at which the dive speed meets its Mach number
    formula: >-
      min(ceiling, max(sea_level, loads.altitude_of((dive_speed / (dive_mach_limit * isa_speed_of_sound)) ** 2,
      isa_tropopause, lapse_height, isa_pressure_exponent)))
  sonic_speeds:
    symbol: a_h
    unit: km/h
    description: Equivalent airspeed of Mach 1 at each altitude
    formula: isa_speed_of_sound * sqrt(loads.pressure_ratio(altitudes, isa_tropopause, lapse_height))
  sonic_speed:
    symbol: a_c
    unit: km/h
    description: Equivalent airspeed of Mach 1 in each condition
    formula: isa_speed_of_sound * sqrt(loads.pressure_ratio(conditions.altitude, isa_tropopause, lapse_height))
  cruise_speeds:
    {symbol: "V_C,h", description: Cruising speed in each condition, formula: "min(cruise_speed, cruise_mach_limit * sonic_speed) if has_mach_limits else cruise_speed"}
  dive_speeds:
    {symbol: "V_D,h", description: Dive speed in each condition, formula: "min(dive_speed, dive_mach_limit * sonic_speed) if has_mach_limits else dive_speed"}
  highest_mach: {symbol: M_max, description: Highest Mach number at the dive speed, formula: "min(dive_speed / lowest(sonic_speeds), dive_mach_limit)"}
  highest_compressibility:
    symbol: G_max
    description: Factor for compressibility on a slope of lift at the highest Mach number
    formula: loads.glauert_factor(highest_mach, coefficient_mach) if is_compressible else 1
  cruise_growth:
    symbol: G_C
    description: Factor for compressibility on a gust's load factor at the cruising speed
    formula: loads.gust_growth(cruise_speeds / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset) if is_compressible else 1
  dive_growth:
    symbol: G_D
    description: Factor for compressibility on a gust's load factor at the dive speed
    formula: loads.gust_growth(dive_speeds / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset) if is_compressible else 1
    open_if: {when: is_compressible and highest_mach > critical_mach, says: the Mach number at VD is above the critical_mach; supply the loads as evidence}
  rough_air_growth:
    symbol: G_B
    description: Factor for compressibility on a gust's load factor at the rough-air speed
    formula: loads.gust_growth(rough_air_speed / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset) if is_compressible else 1
  flap_growth:
    symbol: G_F
    description: Factor for compressibility on a gust's load factor at the flap speed
    formula: loads.gust_growth(flap_speed / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset) if is_compressible else 1
