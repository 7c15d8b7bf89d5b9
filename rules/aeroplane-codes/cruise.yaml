# CS-VLA and FAR 23 build the envelope on a cruising speed, which UL-2 does not have.
define:
  aeroplane:
    required_manoeuvring_speed: min(stall_corner_speed, cruise_speed)
    required_cruise_speed: >-
      min(loading_cruise_speed, cruise_speed_cap * max_level_speed) if given(max_level_speed) else loading_cruise_speed
    ratio_dive_speed:
      symbol: "V_D,C"
      description: Dive speed that the cruising speeds call for
      formula: max(dive_over_cruise * cruise_speed, dive_over_least_cruise * required_cruise_speed)
    negative_limit_speed: cruise_speed

    cruise_gust_increment:
      symbol: Δn_C
      description: Load factor that a gust adds at the cruising speed
      formula: gust_sensitivity * cruise_gust * cruise_speeds * cruise_growth
    flap_gust_increment:
      symbol: Δn_F
      description: Load factor that a gust adds at the flap speed
      formula: gust_sensitivity * flap_gust * flap_speed * flap_growth
    cruise_load_factor: max(positive_load_factor, 1 + highest(cruise_gust_increment))
    gust_VC:
      description: Corners of the gust envelope at the cruising speed
      call: loads.gust_corners
      with:
        mass: conditions.mass
        stall_speed: gust_stall_speed
        zero_lift_angle: zero_lift_angle
        stall_angle: stall_angle
        speed: cruise_speeds
        upward: 1 + cruise_gust_increment
        downward: 1 - cruise_gust_increment
    gust_VD:
      description: Corners of the gust envelope at the dive speed
      call: loads.gust_corners
      with:
        mass: conditions.mass
        stall_speed: gust_stall_speed
        zero_lift_angle: zero_lift_angle
        stall_angle: stall_angle
        speed: dive_speeds
        upward: 1 + dive_gust_increment
        downward: 1 - dive_gust_increment
    gust_VF:
      description: Corners of the gust envelope with flaps down
      call: loads.gust_corners
      with:
        mass: conditions.mass
        stall_speed: loads.stall_speed(gust_wing_loading, isa_density, flap_lift_coefficient)
        zero_lift_angle: flap_zero_lift_angle
        stall_angle: flap_stall_angle
        speed: flap_speed
        upward: 1 + flap_gust_increment
        downward: 1 - flap_gust_increment

templates:
  cruise_speed:
    title: Design cruising speed
    applies_to: aeroplane
    means: analysis
    require: cruise_speed >= required_cruise_speed

  flap_structure:
    title: Flaps carry a head-on gust and the slipstream
    applies_to: aeroplane
    means: review
    note: The speed is calculated. The slipstream is left to the evidence.
    when: flaps
    otherwise: the wing has no flaps
    require: stressed_flap_speed >= flap_speed + flap_gust
    examples:
      - {flaps: true, flap_speed: 40 m/s, stressed_flap_speed: 50 m/s, expect: pass, margin: 0.05}
      - {flaps: true, flap_speed: 40 m/s, stressed_flap_speed: 47 m/s, expect: fail}
