# What the two editions share. Their figures for rolling and wind from behind are not known, so the project gives them.
include: [../../aeroplane-codes/flight_loads.yaml]

define:
  trim:
    cruise_speed: balance.aeroplane.rough_air_speed
    cruise_gust_velocity: rough_air_gust
    dive_gust_velocity: dive_gust
    stall_speed:
      symbol: V_S1
      description: Stalling speed at each mass
      formula: loads.stall_speed(wing_loading, balance.aeroplane.isa_density, balance.aeroplane.max_lift_coefficient)
    gust_VB:
      description: Gusts at the rough-air speed
      formula: >-
        loads.gust_points(conditions, cruise_speed, min(1 + cruise_increment, gust_stall_allowance * (cruise_speed / stall_speed) ** 2),
        1 - cruise_increment, False)
    gust_VD:
      description: Gusts at the dive speed
      formula: >-
        loads.gust_points(conditions, balance.aeroplane.dive_speed,
        min(1 + dive_increment, gust_stall_allowance * (balance.aeroplane.dive_speed / stall_speed) ** 2), 1 - dive_increment, False)
    points: "[level, manoeuvre, gust_VB, gust_VD, flaps_down] if balance.aeroplane.flaps else [level, manoeuvre, gust_VB, gust_VD]"
  wing:
    other_side_share: project_figures.other_side_share
    unbalanced_when_inverted: "False"
    roll_load_factor_share: project_figures.roll_load_factor_share
    dive_roll_share: project_figures.dive_roll_share
    aileron_moment_slope: project_figures.aileron_moment_slope
    reversed_speed: project_figures.reversed_speed
    reversed_lift_coefficient: project_figures.reversed_lift_coefficient
