topic: The climb

inputs:
  stability_cutoff:
    unit: m/s
    min: 0 m/s
    max: 30 m/s
    default: 30 m/s
    symbol: v_cut
    description: Vertical speed at which the stability window ends. A convention, not a rule
  apogee_tolerance:
    {min: 0, default: 5 %, symbol: δ_apo, description: "How far from the target the apogee may be, for advice only"}
  motor_impulse: {unit: N*s, above: 0 N*s, symbol: I_m, description: "Total impulse of all motors, if the file has no thrust"}
  mass: {unit: kg, above: 0 kg, symbol: m, description: "Mass at lift-off, if the file has none"}

from_standard:
  least_stability: {symbol: SM_min, description: Lowest static margin allowed}
  advised_stability: {symbol: SM_max, description: Highest static margin advised}

derived:
  apogee_time:
    symbol: t_apo
    description: Time of the apogee
    formula: >-
      logged_peak.time if is_log
      else data.apogee_time if given(data.apogee_time) else rocketry.peak_time(data.time, data.altitude)
  apogee:
    symbol: h_apo
    description: Highest altitude above the launch site
    cases:
      - {when: is_log, then: logged_peak.altitude}
      - {when: is_dispersion, then: data.runs.apogee}
      - {when: given(data.summary_apogee), then: data.summary_apogee}
      - {otherwise: "rocketry.peak_altitude(data.time, data.altitude, apogee_time)"}
  total_impulse:
    symbol: I
    description: Impulse of all motors
    formula: rocketry.impulse_until(data.time, data.thrust, apogee_time) if given(data.thrust) else motor_impulse

  has_mass: {description: Whether the file has the masses, formula: given(data.mass) or given(data.design.mass)}
  liftoff_mass:
    symbol: m_0
    description: Mass at lift-off
    formula: first(data.mass) if given(data.mass) else data.design.mass if has_mass else mass
  burnt_out_mass:
    symbol: m_e
    description: Mass without propellant and dropped stages
    formula: lowest(data.mass) if given(data.mass) else data.design.empty_mass
  peak_thrust: {symbol: T, description: Highest thrust, formula: highest(data.thrust)}
  thrust_to_weight:
    symbol: T/W
    description: Mean thrust from ignition to rail exit, over the weight at lift-off
    formula: rocketry.impulse_until(data.time, data.thrust, rail_exit_time) / (rail_exit_time * liftoff_mass * gravity)

  margin_history:
    symbol: SM
    description: Static margin at each row, in calibres of the largest diameter. A file may count it in another length
    formula: >-
      data.stability * data.calibre / data.design.diameter if given(data.calibre) and given(data.design.diameter)
      else data.stability
  stability_start:
    symbol: t_s
    description: Rail exit. OpenRocket gives no margin before the end of its rod
    formula: data.rod_exit_time if data.program == 'OpenRocket' and given(data.rod_exit_time) else rail_exit_time
  stability_end:
    symbol: t_e
    description: When the vertical speed drops below the cut-off, or the apogee in a file without vertical speed
    formula: >-
      rocketry.time_slowed_to(data.time, data.vertical_speed, stability_cutoff) if given(data.vertical_speed)
      else apogee_time
  stability:
    description: Static margin in calibres. The window ends early because the margin swings wildly near the apogee
    formula: rocketry.stability_between(data.time, margin_history, stability_start, stability_end)
    fields: {margin: {symbol: SM_w, description: Static margin at each row of the window}}
  static_margin:
    symbol: SM
    description: Static margin in the window. A Monte Carlo study has it only at rail exit
    formula: data.runs.rail_exit_stability if is_dispersion else stability.margin
  stability_min: {symbol: SM_low, description: Lowest static margin in the window, formula: lowest(static_margin)}
  stability_max: {symbol: SM_high, description: Highest static margin in the window, formula: highest(static_margin)}
  stability_to_apogee:
    description: Static margin from rail exit to the apogee
    formula: rocketry.stability_between(data.time, margin_history, stability_start, apogee_time)
    fields: {margin: {symbol: SM_apo, description: Static margin at each row up to the apogee}}
  stability_min_to_apogee:
    {symbol: "SM_low,apo", description: Lowest static margin up to the apogee, formula: lowest(stability_to_apogee.margin)}
  stability_max_to_apogee:
    {symbol: "SM_high,apo", description: Highest static margin up to the apogee, formula: highest(stability_to_apogee.margin)}

plots:
  - title: Stability from rail exit to apogee
    x: {label: Time, unit: s}
    y: {label: Static margin in calibres}
    series:
      - {label: Static margin, style: line, x: stability_to_apogee.time, y: stability_to_apogee.margin}
      - {label: Least allowed, style: level, y: least_stability}
      - {label: Most advised, style: level, y: advised_stability}
      - {label: End of the window, style: mark, x: stability_end}
