topic: Agreement with the file

# Each of these holds unless the case and the file both state a value, and differ.
constants:
  tolerance: {value: 2 %, symbol: δ, description: "By how much a typed value may differ from the file's, as by rounding"}
  site_tolerance: {value: 10 m, symbol: Δh_0, description: By how much the typed height of the site may differ}

derived:
  states_twice:
    description: Whether the case types anything that the file records too
    formula: states_launch_twice or states_rocket_twice
  states_launch_twice:
    description: Whether the case types a figure of the rail or the site that the file records too
    formula: >-
      (given(rail_elevation) and given(data.elevation)) or (given(effective_rail_length) and has_guides)
      or (given(site_altitude) and given(data.site_altitude))
  states_rocket_twice:
    description: Whether the case types a figure of the rocket that the file records too
    cases:
      - {when: (given(mass) and has_mass) or (given(motor_impulse) and given(data.thrust)), then: "True"}
      - {when: given(main_altitude_setting) and given(data.design.main_altitude), then: "True"}
      - {otherwise: (given(fins) and has_fins) or (given(staged) and given(data.staged))}
  mass_agrees:
    description: Whether the typed mass is that of the file
    formula: not (given(mass) and has_mass) or abs(mass / liftoff_mass - 1) <= tolerance
  impulse_agrees:
    description: Whether the typed impulse is that of the file
    formula: not (given(motor_impulse) and given(data.thrust)) or abs(motor_impulse / total_impulse - 1) <= tolerance
  elevation_agrees:
    description: Whether the typed elevation is that of the file
    formula: not (given(rail_elevation) and given(data.elevation)) or abs(rail_elevation - data.elevation) <= elevation_step
  rail_agrees:
    description: Whether the guides of the file allow the typed effective rail length
    formula: not (given(effective_rail_length) and has_guides) or effective_rail_length / guided_travel - 1 <= tolerance
  site_agrees:
    description: Whether the typed height of the site is that of the file
    formula: not (given(site_altitude) and given(data.site_altitude)) or abs(site_altitude - data.site_altitude) <= site_tolerance
  main_agrees:
    description: Whether the typed setting of the main parachute is that of the file
    formula: >-
      not (given(main_altitude_setting) and given(data.design.main_altitude))
      or abs(main_altitude_setting / data.design.main_altitude - 1) <= tolerance
  fins_agree:
    description: Whether the thinnest typed fin is no thicker than the thinnest of the file
    formula: not (given(fins) and has_fins) or lowest(fins.thickness) / lowest(data.fins.thickness) - 1 <= tolerance
  stages_agree:
    description: Whether the case and the file both drop a stage, or neither does
    formula: not (given(staged) and given(data.staged)) or staged == data.staged
