include: [../aeroplane-codes/flight.yaml, ../aeroplane-codes/cruise.yaml]

parameters:
  load_factor_base: {value: 2.1, clause: 23.337(a), source: text, description: Constant term of the least manoeuvring load factor}
  load_factor_mass: {value: 24000 lb, clause: 23.337(a), source: text, description: Numerator in the least manoeuvring load factor}
  load_factor_mass_offset: {value: 10000 lb, clause: 23.337(a), source: text, description: Mass that is added in the least manoeuvring load factor}
  normal_load_factor_cap: {value: 3.8, clause: 23.337(a), source: text, description: Load factor that the normal category need not exceed}
  utility_load_factor: {value: 4.4, clause: 23.337(a), source: text}
  acrobatic_load_factor: {value: 6.0, clause: 23.337(a), source: text}
  negative_share: {value: 0.4, clause: 23.337(b), source: text, description: Least ratio of the negative load factor to the positive one}
  acrobatic_negative_share: {value: 0.5, clause: 23.337(b), source: text}
  normal_dive_negative: {value: 0, clause: 23.333(b), source: text, description: Negative load factor at the dive speed in the normal category}
  aerobatic_dive_negative: {value: -1.0, clause: 23.333(b), source: text, description: Negative load factor at the dive speed in the utility and acrobatic categories}
  flap_load_factor: {value: 2.0, clause: 23.345(a), source: text, description: Manoeuvring load factor with the flaps down}

  unit_wing_loading: {value: 1 psf, clause: 23.335(a), source: text, description: Unit of the wing loading in the code's formula}
  speed_taper_start: {value: 20 psf, clause: 23.335(a), source: text}
  speed_taper_end: {value: 100 psf, clause: 23.335(a), source: text}
  normal_cruise_coefficient: {value: 33 kt, clause: 23.335(a), source: text}
  acrobatic_cruise_coefficient: {value: 36 kt, clause: 23.335(a), source: text}
  tapered_cruise_coefficient: {value: 28.6 kt, clause: 23.335(a), source: text}
  cruise_speed_cap:
    {value: 0.9, clause: 23.335(a), source: text, description: Share of the highest level speed that the cruising speed need not exceed}
  dive_over_cruise: {value: 1.25, clause: 23.335(b)(1), source: text, description: Least ratio of the dive speed to the cruising speed}
  normal_dive_ratio: {value: 1.40, clause: 23.335(b)(2), source: text}
  utility_dive_ratio: {value: 1.50, clause: 23.335(b)(2), source: text}
  acrobatic_dive_ratio: {value: 1.55, clause: 23.335(b)(2), source: text}
  tapered_dive_ratio: {value: 1.35, clause: 23.335(b)(3), source: text}
  upset_angle: {value: 7.5 deg, clause: 23.335(b)(4), source: text}
  upset_duration: {value: 20 s, clause: 23.335(b)(4), source: text}
  upset_pull_up: {value: 1.5, clause: 23.335(b)(4), source: text}
  upset_mach_margin: {value: 0.05, clause: 23.335(b)(4), source: text}
  commuter_mach_margin: {value: 0.07, clause: 23.335(b)(4), source: text}
  flap_speed_over_stall: {value: 1.4, clause: 23.345(b), source: text, description: Least ratio of the flap speed to the stalling speed with flaps up}
  flap_speed_over_flap_stall:
    {value: 1.8, clause: 23.345(b), source: text, description: Least ratio of the flap speed to the stalling speed with flaps down}
  flap_slipstream_power:
    {value: 75 %, clause: 23.345(d), source: text, description: Share of maximum continuous power with the head-on gust}

  full_gust_altitude: {value: 20000 ft, clause: 23.333(c)(1), source: text, description: Altitude up to which gusts have their full velocity}
  weak_gust_altitude: {value: 50000 ft, clause: 23.333(c)(1), source: text, description: Altitude at which gusts have their reduced velocity}
  full_rough_air_gust: {value: 66 ft/s, clause: 23.333(c)(1), source: text}
  weak_rough_air_gust: {value: 38 ft/s, clause: 23.333(c)(1), source: text}
  full_cruise_gust: {value: 50 ft/s, clause: 23.333(c)(1), source: text, description: Full gust velocity at the cruising speed}
  weak_cruise_gust: {value: 25 ft/s, clause: 23.333(c)(1), source: text, description: Reduced gust velocity at the cruising speed}
  full_dive_gust: {value: 25 ft/s, clause: 23.333(c)(1), source: text, description: Full gust velocity at the dive speed}
  weak_dive_gust: {value: 12.5 ft/s, clause: 23.333(c)(1), source: text, description: Reduced gust velocity at the dive speed}
  flap_gust: {value: 25 ft/s, clause: "23.345", source: text, symbol: U_F, description: Gust velocity with the flaps down}
  gust_length: {value: 25, clause: 23.333(c)(2), source: unconfirmed, description: In mean chords. The alleviation factor stands for it}
  gust_formula_divisor: {value: 498 kt*ft/(s*psf), clause: 23.341(c), source: text, description: Constant in the denominator of the gust formula}
  gust_alleviation_limit: {value: 0.88, clause: 23.341(c), source: text, description: Highest value of the gust alleviation factor}
  gust_mass_ratio_offset: {value: 5.3, clause: 23.341(c), source: text, description: Constant beside the mass ratio in the gust alleviation factor}

  crew_member_mass: {value: 170 lb, clause: 23.25(b)(2), source: text, symbol: m_crew, description: Mass of each member of the minimum crew}
  minimum_fuel_time:
    {value: 30 min, clause: 23.25(b)(3), source: text, symbol: t_fuel, description: Fuel in the minimum mass at maximum continuous power}
  jet_minimum_fuel_share:
    {value: 5 %, clause: 23.25(b)(3), source: text, symbol: k_fuel, description: Share of full fuel in the minimum mass of a turbojet}
  incompressible_mach:
    value: 0.3
    clause: 23.321(c)
    source: unconfirmed
    symbol: M_0
    description: Mach number below which the air is usually taken as incompressible. The text has no figure

  max_reserve_fuel_time: {value: 45 min, clause: 23.343(c), source: text}
  dry_wing_manoeuvre_share: {value: 90 %, clause: 23.343(c), source: text}
  dry_wing_gust_share: {value: 85 %, clause: 23.343(c), source: text}

define:
  aeroplane:
    required_positive_load_factor:
      by: category
      cases:
        normal: &by_mass min(load_factor_base + load_factor_mass / (takeoff_mass + load_factor_mass_offset), normal_load_factor_cap)
        commuter: *by_mass
        utility: utility_load_factor
        acrobatic: acrobatic_load_factor
    required_negative_load_factor: >-
      -(acrobatic_negative_share if category == 'acrobatic' else negative_share)
      * max(positive_load_factor, required_positive_load_factor)
    dive_negative_load_factor: aerobatic_dive_negative if category in ['utility', 'acrobatic'] else normal_dive_negative

    speed_taper:
      symbol: t_V
      description: Share of the reduction in the speed factors for a high wing loading
      formula: loads.taper(wing_loading / unit_wing_loading, speed_taper_start / unit_wing_loading, speed_taper_end / unit_wing_loading)
    cruise_speed_coefficient:
      symbol: k_C
      description: Coefficient of the least cruising speed
      formula: >-
        (acrobatic_cruise_coefficient if category == 'acrobatic' else normal_cruise_coefficient) * (1 - speed_taper)
        + tapered_cruise_coefficient * speed_taper
    loading_cruise_speed:
      symbol: "V_C,W"
      description: Cruising speed that the wing loading calls for
      formula: cruise_speed_coefficient * sqrt(wing_loading / unit_wing_loading)
    category_dive_ratio:
      symbol: "k_D,cat"
      description: Ratio of dive speed to least cruising speed for the category
      by: category
      cases: {normal: normal_dive_ratio, commuter: normal_dive_ratio, utility: utility_dive_ratio, acrobatic: acrobatic_dive_ratio}
    dive_over_least_cruise:
      symbol: k_D
      description: Ratio of dive speed to least cruising speed at this wing loading
      formula: category_dive_ratio * (1 - speed_taper) + tapered_dive_ratio * speed_taper
    minimum_fuel_mass: >-
      min(continuous_fuel_flow * minimum_fuel_time, jet_minimum_fuel_share * fuel_capacity) if propulsion == 'turbine'
      else 0 if propulsion == 'electric' else continuous_fuel_flow * minimum_fuel_time
    dive_mach:
      symbol: M_D
      description: Mach number of the dive speed at the highest altitude
      formula: min(dive_speed / isa_speed_of_sound / sqrt(ceiling_pressure_ratio), dive_mach_limit)
    takes_mach_limits: "True"
    required_dive_speeds:
      symbol: "V_D,h,min"
      description: Least dive speed in each condition, where Mach numbers limit the speeds
      by: dive_speed_basis
      cases:
        ratio: dive_over_cruise * cruise_speeds
        upset: >-
          cruise_speeds + max(upset_speed_gain if given(upset_speed_gain) else estimated_upset_gain,
          (commuter_mach_margin if category == 'commuter' else upset_mach_margin) * sonic_speed)
    ceiling_pressure_ratio:
      symbol: δ
      description: Pressure at the highest altitude over that at sea level
      formula: ceiling_density / isa_density * (1 - isa_lapse_rate * min(max_altitude, isa_tropopause) / isa_temperature)
    ceiling_density:
      symbol: ρ_H
      description: Density of the air at the highest altitude
      call: loads.standard_density
      with:
        altitude: max_altitude
        sea_level_density: isa_density
        sea_level_temperature: isa_temperature
        lapse_rate: isa_lapse_rate
        pressure_exponent: isa_pressure_exponent
        tropopause: isa_tropopause
        isothermal_top: isa_isothermal_top
    estimated_upset_gain: loads.upset_speed_gain(cruise_speed, upset_angle, upset_duration, upset_pull_up, gravity)
    upset_margin:
      symbol: ΔV_req
      description: Least margin of the dive speed over the cruising speed. The Mach margin is taken at sea level, where it is the largest equivalent airspeed
      formula: >-
        max(upset_speed_gain if given(upset_speed_gain) else estimated_upset_gain,
        (commuter_mach_margin if category == 'commuter' else upset_mach_margin) * isa_speed_of_sound)
    required_dive_speed: {by: dive_speed_basis, cases: {ratio: ratio_dive_speed, upset: cruise_speed + upset_margin}}
    required_rough_air_speed: >-
      highest(min(gust_stall_speed * sqrt(1 + cruise_gust_increment),
      loads.gust_stall_speed(gust_stall_speed, gust_sensitivity * rough_air_gust * cruise_speed, cruise_speed), cruise_speed))

    gust_density: 2 / gust_formula_divisor
    gust_taper:
      symbol: t_U
      description: Share of the reduction in the gusts with altitude
      formula: loads.taper(conditions.altitude / weak_gust_altitude, full_gust_altitude / weak_gust_altitude, 1)
    rough_air_gust:
      symbol: U_B
      description: Gust velocity at the rough-air speed
      formula: full_rough_air_gust * (1 - gust_taper) + weak_rough_air_gust * gust_taper
    cruise_gust:
      symbol: U_C
      description: Gust velocity at the cruising speed
      formula: full_cruise_gust * (1 - gust_taper) + weak_cruise_gust * gust_taper
    dive_gust:
      symbol: U_D
      description: Gust velocity at the dive speed
      formula: full_dive_gust * (1 - gust_taper) + weak_dive_gust * gust_taper
    rough_air_gust_increment:
      symbol: Δn_B
      description: Load factor that a gust adds at the rough-air speed
      formula: gust_sensitivity * rough_air_gust * rough_air_speed * rough_air_growth
    gust_VB:
      description: Corners of the gust envelope at the rough-air speed
      call: loads.gust_corners
      with:
        mass: conditions.mass
        stall_speed: gust_stall_speed
        zero_lift_angle: zero_lift_angle
        stall_angle: stall_angle
        speed: rough_air_speed
        upward: 1 + rough_air_gust_increment
        downward: 1 - rough_air_gust_increment
    corners:
      cases:
        - when: category == 'commuter'
          then: "[manoeuvre, gust_VB, gust_VC, gust_VD, flaps_down, gust_VF] if flaps else [manoeuvre, gust_VB, gust_VC, gust_VD]"
        - {when: flaps, then: "[manoeuvre, gust_VC, gust_VD, flaps_down, gust_VF]"}
        - {otherwise: "[manoeuvre, gust_VC, gust_VD]"}
    highest_gust_load_factor:
      symbol: "n_g,max"
      description: Highest load factor in a gust
      formula: highest(only(corners.load_factor, corners.gust))

rules:
  - id: FAR-LOAD-FACTORS
    like: load_factors
    clause: "23.337"
    source: text
    note: The negative factor is a share of the design's own positive one. Lower factors under 23.337(c) need a waiver.
    examples:
      - {category: normal, takeoff_mass: 3400 lb, positive_load_factor: 3.8, negative_load_factor: -1.52, expect: pass, margin: 0}
      - {category: commuter, takeoff_mass: 14000 lb, positive_load_factor: 3.1, negative_load_factor: -1.3, expect: pass, margin: 0}
      - {category: utility, positive_load_factor: 4.3, negative_load_factor: -2, expect: fail}
      - {category: acrobatic, positive_load_factor: 6, negative_load_factor: -2.7, expect: fail, margin: -0.1}
  - {id: FAR-MANOEUVRING-SPEED, like: manoeuvring_speed, clause: 23.335(c), source: text}
  - id: FAR-CRUISE-SPEED
    like: cruise_speed
    clause: 23.335(a)
    source: text
    examples:
      - {category: normal, wing_loading: 16 psf, cruise_speed: 132 kt, expect: pass, margin: 0}
      - {category: acrobatic, wing_loading: 16 psf, cruise_speed: 132 kt, expect: fail, margin: -0.083}
      - {category: normal, wing_loading: 36 psf, cruise_speed: 200 kt, expect: pass, margin: 0.038} # 32.12 × 6
  - id: FAR-DIVE-SPEED
    like: dive_speed
    clause: 23.335(b)
    source: text
    examples:
      - {category: utility, wing_loading: 16 psf, cruise_speed: 140 kt, dive_speed: 198 kt, expect: pass, margin: 0}
      - {category: normal, wing_loading: 16 psf, cruise_speed: 160 kt, dive_speed: 190 kt, expect: fail, margin: -0.05}
      - &upset {category: normal, dive_speed_basis: upset, cruise_speed: 150 m/s, dive_speed: 180 m/s, expect: pass, margin: 0.008} # 178.6
      - {<<: *upset, category: commuter, upset_speed_gain: {value: 10 m/s, from: dives}, margin: 0.036} # Mach 0.07 is 23.8 m/s
      - {<<: *upset, category: commuter, upset_speed_gain: 10 m/s, expect: open, margin: 0.036}
  - id: FAR-DIVE-MACH
    clause: 23.335(b)
    title: Design dive Mach number
    source: text
    applies_to: aeroplane
    means: analysis
    when: has_mach_limits
    otherwise: no Mach number limits the speeds
    require: dive_speeds >= required_dive_speeds
    examples: # Both limits hold at 8000 m.
      - &aloft
        {takeoff_mass: 1500 kg, minimum_mass: 1000 kg, max_altitude: 8000 m, cruise_speed: 100 m/s, dive_speed: 140 m/s,
         critical_mach: 0.6, design_cruise_mach: 0.4, design_dive_mach: 0.55, expect: pass, margin: 0.1}
      - {<<: *aloft, design_dive_mach: 0.45, expect: fail, margin: -0.1}
  - id: FAR-ROUGH-AIR-SPEED
    clause: 23.335(d)
    title: Design rough-air speed
    source: text
    applies_to: aeroplane
    means: analysis
    when: category == 'commuter'
    otherwise: only a commuter has a rough-air speed
    require: rough_air_speed >= required_rough_air_speed
    examples: # The gust line n = 1 + 0.015 V meets the stall line at 72.1 m/s, before 50 × √2.36 = 76.9 m/s.
      - &rough
        category: commuter
        gust_stall_speed: 50 m/s
        gust_sensitivity: 0.000745645 s2/m2
        gust_taper: 0
        cruise_speed: 120 m/s
        rough_air_speed: 75 m/s
        expect: pass
        margin: 0.040
      - {<<: *rough, rough_air_speed: 70 m/s, expect: fail, margin: -0.030}
  - {id: FAR-FLAP-SPEED, like: flap_speed, clause: 23.345(b), source: text}
  - {id: FAR-FLAP-STRUCTURE, like: flap_structure, clause: 23.345(d), source: text,
     note: "The speed is calculated. The evidence covers the slipstream with that gust, and the slipstream at take-off power alone."}
  - {id: FAR-ENVELOPE, like: envelope, clause: "23.333", source: text}
  - id: FAR-MINIMUM-MASS
    like: minimum_mass
    clause: 23.25(b)
    source: text
    note: A turbine aeroplane is held to the lesser of the fuel of a turbojet and that of any other aeroplane.
    examples: # 1000 + 170 + 30 lb; with turbines 1000 + 340 + 20 lb
      - &lightest {propulsion: piston, empty_mass: 1000 lb, continuous_fuel_flow: 60 lb/h, minimum_mass: 1200 lb, expect: pass, margin: 0}
      - {<<: *lightest, minimum_mass: 1250 lb, expect: fail, margin: -0.04}
      - {<<: *lightest, propulsion: turbine, fuel_capacity: 400 lb, pilot_seats: 2, minimum_crew: 2, margin: 0.1333}
  - id: FAR-CANARD-GUSTS
    clause: 23.341(b)
    title: Gust loads of a canard or tandem wings come from a rational analysis, or the formula is shown to be conservative
    source: text
    applies_to: aeroplane
    means: review
    when: canard_or_tandem
    otherwise: the layout is conventional
  - id: FAR-COMPRESSIBILITY
    clause: 23.321(c)
    title: Flight loads allow for compressibility
    source: text
    applies_to: aeroplane
    means: review
    note: With a critical Mach number the loads are calculated with it, and the review covers that figure and the stall at altitude.
    when: dive_mach > incompressible_mach
    otherwise: the dive speed is so low that compressibility is not significant
    examples: # At 3000 m the pressure is 0.6919 of that at sea level, so Mach 0.3 is 84.9 m/s.
      - {dive_speed: 86 m/s, max_altitude: 3000 m, expect: pass}
      - {dive_speed: 84 m/s, max_altitude: 3000 m, expect: not-applicable}

  - id: FAR-FUEL-LOADS
    clause: "23.343"
    title: Every fuel load from empty to full is covered
    source: text
    applies_to: aeroplane
    means: review
    note: A maximum mass with no fuel in the wing must be set, if it is below the take-off mass.
  - id: FAR-RESERVE-FUEL
    clause: 23.343(c)
    title: Dry wing with a structural fuel reserve
    source: text
    applies_to: aeroplane
    means: analysis
    note: The gust is the worst at any mass. The evaluations of fatigue and flutter must cover the dry wing too.
    when: category == 'commuter' and reserve_fuel_time > 0
    otherwise: only a commuter may rely on a structural fuel reserve, and this aeroplane does not
    require:
      reserve: {check: reserve_fuel_time <= max_reserve_fuel_time, says: "The reserve is for at most {max_reserve_fuel_time}"}
      dry_wing:
        check: dry_wing_load_factor >= max(dry_wing_manoeuvre_share * positive_load_factor, 1 + dry_wing_gust_share * (highest_gust_load_factor - 1))
        says: The stress analysis covers the manoeuvres and gusts of the dry wing
    examples:
      - &dry
        category: commuter
        reserve_fuel_time: 30 min
        positive_load_factor: 3
        highest_gust_load_factor: 3.4
        dry_wing_load_factor: 3.04
        expect: pass
      - {<<: *dry, dry_wing_load_factor: 3, expect: fail}
      - {<<: *dry, reserve_fuel_time: 50 min, expect: fail}
