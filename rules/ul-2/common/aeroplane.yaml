# What the two editions share. UL-2 has a rough-air speed VB, and no cruising speed.
include: [../../aeroplane-codes/flight.yaml, ../../aeroplane-codes/landing.yaml, ../../aeroplane-codes/construction.yaml]

define:
  aeroplane:
    required_positive_load_factor: max(load_factor_at_va, load_factor_at_vd)
    minimum_fuel_mass: 0 if propulsion == 'electric' else continuous_fuel_flow * minimum_fuel_time
    required_manoeuvring_speed: stall_corner_speed
    required_rough_air_speed: manoeuvring_speed
    required_dive_speed: max(dive_over_level_speed * max_level_speed, dive_over_manoeuvring * manoeuvring_speed)
    negative_limit_speed: inverted_stall_speed * sqrt(-negative_load_factor)

    full_gust_altitude: max_altitude
    takes_mach_limits: "False"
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
        upward: min(1 + rough_air_gust_increment, gust_stall_allowance * (rough_air_speed / gust_stall_speed) ** 2)
        downward: 1 - rough_air_gust_increment
    gust_VD:
      description: Corners of the gust envelope at the dive speed
      call: loads.gust_corners
      with:
        mass: conditions.mass
        stall_speed: gust_stall_speed
        zero_lift_angle: zero_lift_angle
        stall_angle: stall_angle
        speed: dive_speed
        upward: min(1 + dive_gust_increment, gust_stall_allowance * (dive_speed / gust_stall_speed) ** 2)
        downward: 1 - dive_gust_increment
    corners: "[manoeuvre, gust_VB, gust_VD, flaps_down] if flaps else [manoeuvre, gust_VB, gust_VD]"

    landing_wing_loading: {symbol: W_L/S, description: Wing loading in a landing, formula: wing_loading}
    required_landing_load_factor: gear_load_factor

templates:
  rough_air_speed:
    title: Design rough-air speed
    applies_to: aeroplane
    means: analysis
    note: The code also ties VB to 0.9 VH. It is not known whether that is a floor or a cap, so a lower VB stays open.
    require:
      manoeuvring: {check: rough_air_speed >= required_rough_air_speed, says: It is at least the manoeuvring speed}
      level:
        check: rough_air_speed >= rough_air_over_level_speed * max_level_speed or needs('the code may want a higher VB; read it, and override rough_air_over_level_speed if it sets no floor')
        says: It is at least {rough_air_over_level_speed} times the highest level speed
    examples:
      - {rough_air_speed: 200 km/h, manoeuvring_speed: 160 km/h, max_level_speed: 220 km/h, expect: pass, margin: 0.25}
      - {rough_air_speed: 190 km/h, manoeuvring_speed: 160 km/h, max_level_speed: 220 km/h, expect: open}
      - {rough_air_speed: 150 km/h, manoeuvring_speed: 160 km/h, max_level_speed: 160 km/h, expect: fail}

  least_flying_mass:
    title: Design minimum mass is low enough
    applies_to: aeroplane
    means: analysis
    note: Gusts give the highest load factors at the lowest mass. No figure of UL-2's is known here, so those of CS-VLA are used.
    require: minimum_mass <= highest_minimum_mass
    examples: # 300 + 55 + 10 kg
      - &lightest {propulsion: piston, empty_mass: 300 kg, continuous_fuel_flow: 20 kg/h, minimum_mass: 365 kg, expect: pass, margin: 0}
      - {<<: *lightest, minimum_mass: 400 kg, expect: fail, margin: -0.0875}

  negative_flap:
    title: With negative flap the structure carries the whole envelope
    applies_to: aeroplane
    means: review
    note: LTF-UL asks for this, and UL-2 is taken to do the same. The calculated envelope has no negative flap.
    when: flaps and negative_flap
    otherwise: the wing has no negative flap

  rigging_inspection: {title: Rigging and de-rigging, applies_to: aeroplane, means: inspection}
