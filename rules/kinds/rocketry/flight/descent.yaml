topic: The descent

inputs:
  main_deployment:
    {type: integer, min: 2, symbol: n_main, description: "Which deployment opens the main parachute, if there are more than two"}
  drogue_delay:
    {unit: s, min: 0 s, symbol: Δt_1, description: "From the apogee to the first deployment, if the file has no events"}
  main_altitude_setting:
    unit: m
    above: 0 m
    symbol: h_set
    description: Height at which the main parachute is set to be released, if the file does not have the setting
  staged: {type: flag, description: "Whether the rocket drops a stage, if the file has no events"}

from_standard:
  least_drogue_rate: {unit: m/s, symbol: v_min, description: Slowest descent allowed under the drogue}
  greatest_drogue_rate: {unit: m/s, symbol: v_max, description: Fastest descent allowed under the drogue}
  greatest_landing_rate: {unit: m/s, symbol: "v_land,max", description: Fastest descent allowed under the main parachute}
  highest_main_altitude: {unit: m, symbol: h_max, description: Greatest height allowed for the main parachute}

derived:
  has_events: {description: Whether the file marks deployments, formula: given(data.deployment_count) or given(data.deployment_times)}
  is_timed_by_case:
    {description: Whether the case gives the deployments, formula: is_simulation and not has_events and given(main_altitude_setting)}
  drogue_time:
    symbol: t_1
    description: First deployment. In a log, the apogee
    formula: apogee_time if is_log else apogee_time + drogue_delay if is_timed_by_case else first(data.deployment_times)
  main_time:
    symbol: t_2
    description: Release of the main parachute. A file does not say which parachute opens, so the order tells
    cases:
      - {when: is_log, then: logged_main_time}
      - when: is_timed_by_case
        then: rocketry.time_down_to(data.time, data.altitude, data.vertical_speed, main_altitude_setting, landing_rate)
      - {when: given(main_deployment), then: "rocketry.deployment_time(data.deployment_times, main_deployment)"}
      - {when: data.deployment_count <= 2, then: last(data.deployment_times)}
      - {otherwise: needs('the flight has more than two deployments; say which is the main one with main_deployment')}
  deployments:
    symbol: n
    description: Number of recovery events
    formula: >-
      logged_descent.events if is_log else row_count([drogue_time, main_time]) if is_timed_by_case else data.deployment_count

  opening_altitude:
    symbol: h_open
    description: Height at the row where the file shows the main event
    formula: rocketry.distance_at(flown_time, flown_altitude, main_time)
  has_main_setting:
    description: Whether the height is known at which the main parachute is set to be released
    formula: given(data.design.main_altitude) or given(main_altitude_setting)
  main_setting:
    symbol: h_set
    description: The design's setting, or else the typed one
    formula: data.design.main_altitude if given(data.design.main_altitude) else main_altitude_setting
  design_sets_main:
    description: Whether the design sets the height of the main event, and the events do not show it clearly higher
    formula: >-
      given(data.design.main_altitude)
      and (not given(data.deployment_count) or data.deployment_count > 2 or opening_altitude / main_setting - 1 <= tolerance)
  main_altitude:
    symbol: h_2
    description: Height of the main event. A simulation logs it a step late, so the setting counts
    formula: >-
      opening_altitude if not has_main_setting else min(main_setting, apogee) if design_sets_main
      else max(opening_altitude, min(main_setting, apogee))

  drogue_altitude:
    {symbol: h_1, description: Height of the first event, formula: "rocketry.distance_at(flown_time, flown_altitude, drogue_time)"}
  drogue_end:
    symbol: t_end
    description: End of the fall under the drogue. In a log that shows no main parachute, the landing
    formula: logged_descent.landing_time if is_log and deployments < 2 else main_time
  drogue_rate_mean:
    symbol: v_mean
    description: Vertical speed under the drogue, as height lost over time taken
    formula: >-
      rocketry.mean_descent_rate(drogue_altitude, rocketry.distance_at(flown_time, flown_altitude, drogue_end), drogue_time, drogue_end)
  drogue_rate_at_main:
    symbol: v_2
    description: Vertical speed as the main parachute is released
    cases:
      - when: is_log
        then:
          call: rocketry.logged_rate_before
          with:
            time: track.time
            altitude: track.altitude
            logged_time: data.time
            apogee_time: apogee_time
            moment: drogue_end
            window: spike_window
      - {when: main_time > drogue_time, then: "rocketry.descent_rate_at(data.time, data.vertical_speed, main_time)"}
      - {otherwise: needs('the flight has no descent under a drogue before its main parachute')}
  drogue_rate: {symbol: v_d, description: Both rates under the drogue, formula: "[drogue_rate_mean, drogue_rate_at_main]"}
  drogue_rate_peak:
    symbol: v_peak
    description: Fastest descent under the drogue
    formula: highest(only(-data.vertical_speed, drogue_time <= data.time <= main_time))

  touchdown:
    description: Time and rate of reaching the ground
    formula: rocketry.touchdown(data.time, data.altitude, data.vertical_speed)
    fields:
      time: {symbol: t_td, description: Time of the touchdown}
      rate: {symbol: v_td, description: Vertical speed at the touchdown}
  landing_rate:
    symbol: v_land
    description: Vertical speed on landing. A design saved without time series has only the total speed, which is higher
    cases:
      - {when: is_log, then: logged_descent.landing_rate}
      - {when: is_dispersion, then: data.runs.landing_rate}
      - {when: given(data.summary_landing_speed), then: data.summary_landing_speed}
      - {otherwise: touchdown.rate}
  landing_east:
    unit: m
    symbol: x_land
    description: Landing point, east of the pad
    formula: data.runs.landing_east if is_dispersion else rocketry.distance_at(data.time, data.east, touchdown.time)
  landing_north:
    unit: m
    symbol: y_land
    description: Landing point, north of the pad
    formula: data.runs.landing_north if is_dispersion else rocketry.distance_at(data.time, data.north, touchdown.time)
  landing_distance:
    {unit: m, symbol: r_land, description: From the pad to the landing point, formula: sqrt(landing_east**2 + landing_north**2)}

  drops_stages: {description: Whether a stage separates, formula: data.staged if given(data.staged) else staged}
  has_stage_descents: {description: Whether the file has the flights of the dropped stages, formula: given(data.stages)}
  stages:
    description: The descent of each dropped stage
    call: rocketry.stage_descents
    with:
      stage: data.stages.stage
      time: data.stages.time
      altitude: data.stages.altitude
      vertical_speed: data.stages.vertical_speed
      deploys: data.stages.deploys
      main_setting: data.stages.main_setting
    fields:
      apogee: {symbol: "h_apo,s", description: Apogee of the stage}
      events: {symbol: n_s, description: Number of recovery events of the stage}
      main_altitude: {symbol: "h_2,s", description: Height of the stage's main event}
      drogue_rate_mean: {symbol: "v_mean,s", description: Mean descent of the stage under its drogue}
      drogue_rate_at_main: {symbol: "v_2,s", description: Descent of the stage at its main event}
      landing_rate: {symbol: "v_land,s", description: Vertical speed of the stage on landing}

plots:
  - title: Descent
    x: {label: Altitude, unit: m}
    y: {label: Rate of descent, unit: m/s}
    series:
      - label: Rate of descent
        style: line
        x: only(flown_altitude, flown_time >= apogee_time)
        y: only(-flown_vertical_speed, flown_time >= apogee_time)
      - {label: "Drogue, fastest", style: level, y: greatest_drogue_rate}
      - {label: "Drogue, slowest", style: level, y: least_drogue_rate}
      - {label: "Main, fastest", style: level, y: greatest_landing_rate}
      - {label: Highest main event, style: mark, x: highest_main_altitude}
  - title: Landing points
    to_scale: true
    x: {label: East of the pad, unit: m}
    y: {label: North of the pad, unit: m}
    series:
      - {label: Landing, style: points, x: landing_east, y: landing_north}
      - {label: Pad, style: points, x: 0 * highest(landing_east), y: 0 * highest(landing_north)}
      - {label: Path over the ground, style: line, x: data.east, y: data.north}
