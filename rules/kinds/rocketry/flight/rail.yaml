topic: Leaving the rail

inputs:
  effective_rail_length:
    unit: m
    above: 0 m
    symbol: l_eff
    description: Travel until the last guide ahead of the centre of gravity leaves the rail, if the file has no guides
  own_rail_length: {unit: m, above: 0 m, symbol: l_rail, description: "Length of the rail, if it is not the organiser's"}
  rail_elevation:
    {unit: deg, above: 0 deg, max: 90 deg, symbol: θ, description: "Angle above the horizon, if the file does not show it"}

constants:
  guide_allowance:
    {value: 2 m, symbol: Δl, description: "Rail that the guides are taken to cost, until their place is known. A convention"}
  least_guide_height:
    {value: 0.5 m, symbol: Δl_min, description: "Rail that a guide ahead of the centre of gravity costs at least. A convention"}
  elevation_step: {value: 0.1 deg, symbol: Δθ, description: To which an elevation that is read from the path is rounded}

from_standard:
  organiser_rail_length: {unit: m, symbol: l_org, description: Length of the organiser's rail}

derived:
  speed:
    symbol: v
    description: Total speed, or else vertical speed, which is a little lower
    formula: data.speed if given(data.speed) else data.vertical_speed
  travel: {symbol: x, description: Distance flown, formula: "rocketry.path_length(data.time, speed)"}

  has_guides: {description: Whether the file has the rail guides, formula: given(data.design.guide_height)}
  guided_travel:
    unit: m
    symbol: x_g
    description: The real rail, or else the simulated one, less the height of the guide above the tail
    formula: >-
      (own_rail_length if given(own_rail_length) else organiser_rail_length if given(organiser_rail_length)
      else data.rod_length) - data.design.guide_height
  knows_travel: {description: Whether the travel on the rail is known, formula: has_guides or given(effective_rail_length)}
  effective_travel:
    unit: m
    symbol: x_eff
    description: Travel until the guide leaves the rail. Of the file's and the typed one, the shorter
    formula: >-
      effective_rail_length if not has_guides
      else min(guided_travel, effective_rail_length) if given(effective_rail_length) else guided_travel
  effective_rail_time:
    {symbol: t_eff, description: When that travel is flown, formula: "rocketry.time_at_travel(data.time, travel, effective_travel)"}
  rail_exit_time:
    symbol: t_rail
    description: >-
      At the end of the simulated rod, or after the effective travel if that is sooner.
      OpenRocket counts the whole rod, whatever the place of the guides
    formula: >-
      data.rod_exit_time if not knows_travel
      else min(data.rod_exit_time, effective_rail_time) if given(data.rod_exit_time) else effective_rail_time
  rail_travel:
    unit: m
    symbol: x_rail
    description: >-
      Rail length that the flight takes credit for. OpenRocket marks the rod's end up to one step late,
      so for its export this is the row before
    cases:
      - {when: given(effective_rail_length), then: effective_rail_length}
      - {when: given(data.rod_length), then: data.rod_length}
      - {when: data.program == 'OpenRocket', then: "last(only(travel, data.time < rail_exit_time))"}
      - {otherwise: "rocketry.distance_at(data.time, travel, rail_exit_time)"}
  least_rail_travel:
    unit: m
    symbol: "x_rail,min"
    description: That length less its tolerance. One that is worked out from rows may be too long by a step, up to the usual tolerance
    cases:
      - {when: given(effective_rail_length) or given(data.rod_length) or not given(data.time), then: rail_travel}
      - {otherwise: "min(rail_travel, max(last(only(travel, data.time < rail_exit_time)), (1 - tolerance) * rail_travel))"}

  is_summary:
    {description: Whether the file has figures in place of time series, formula: is_dispersion or given(data.summary_rod_exit_speed)}
  summary_exit_speed:
    symbol: v_sum
    description: The speed at the end of the simulated rail, as the file sums it up
    formula: data.runs.rail_exit_speed if is_dispersion else data.summary_rod_exit_speed
  summary_travel:
    unit: m
    symbol: x_sum
    description: The travel after which that speed is reached. RocketPy allows for the guides
    formula: data.rod_length - data.design.guide_height if is_dispersion and has_guides else data.rod_length
  rail_exit_speed:
    symbol: v_rail
    description: Speed on leaving the rail. Without time series, the acceleration is taken as steady
    cases:
      - {when: not is_summary, then: "rocketry.speed_off_rail(data.time, speed, rail_exit_time)"}
      - {when: knows_travel and given(data.rod_length), then: "summary_exit_speed * sqrt(min(effective_travel / summary_travel, 1))"}
      - {otherwise: summary_exit_speed}

  path_elevation:
    symbol: θ_path
    description: Slope of the path on the rail
    formula: rocketry.rail_slope(data.time, data.altitude, data.lateral_distance, rail_exit_time, elevation_step)
  elevation:
    symbol: θ
    description: Angle of the rail above the horizon
    formula: >-
      data.elevation if given(data.elevation) else path_elevation if given(data.lateral_distance) else rail_elevation
