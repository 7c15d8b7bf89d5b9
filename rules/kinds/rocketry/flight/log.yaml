topic: The log of a real flight

inputs:
  predicted: {type: item, kind: flight, description: "For a log, the simulation to set beside it"}

constants:
  spike_window: {value: 1 s, symbol: Δt_w, description: "Span of the running median, about that of a pressure spike. A convention"}
  opening_allowance:
    {value: 3 s, symbol: Δt_o, description: "From the release of a parachute until a log shows it, at most. A convention"}

derived:
  track:
    description: The log without its pressure spikes
    formula: rocketry.without_spikes(data.time, data.altitude, spike_window) if is_log else needs('the flight is no log')
    fields:
      time: {symbol: t_log, description: Time at even steps}
      altitude: {symbol: h_log, description: Altitude without its spikes}
  logged_peak:
    description: The apogee of the log
    formula: rocketry.logged_apogee(track.time, track.altitude, data.time, spike_window, gravity)
    fields:
      time: {symbol: "t_apo,log", description: Time of the logged apogee}
      altitude: {symbol: "h_apo,log", description: Height of the logged apogee}
  logged_descent:
    description: The descent of the log
    call: rocketry.confirmed_descent
    with:
      found: rocketry.logged_descent(track.time, track.altitude, apogee_time, spike_window)
      time: track.time
      altitude: track.altitude
      logged_time: data.time
      apogee_time: apogee_time
      main_mark: data.main_mark if given(data.main_mark) else apogee_time
      window: spike_window
    fields:
      events: {symbol: n_log, description: Number of recovery events that the log shows}
      slowing_time: {symbol: t_slow, description: Time at which the main parachute slows the fall}
      landing_time: {symbol: "t_land,log", description: Time of the logged landing}
      landing_rate: {symbol: "v_land,log", description: Logged rate of descent on landing}
  logged_main_time:
    symbol: "t_2,log"
    description: When the main charge is fired, or when the fall slows if that is sooner or the log marks no charge
    formula: >-
      max(min(data.main_mark, logged_descent.slowing_time), apogee_time) if given(data.main_mark)
      else logged_descent.slowing_time

  flown_time: {symbol: t, description: "Time of each row, for a log at even steps", formula: track.time if is_log else data.time}
  flown_altitude:
    symbol: h
    description: Altitude, for a log without its spikes
    formula: min(track.altitude, apogee) if is_log else data.altitude
  flown_vertical_speed:
    symbol: v_z
    description: Vertical speed, for a log the slope of its altitude
    formula: track.vertical_speed if is_log else data.vertical_speed
  apogee_error:
    unit: "%"
    symbol: δ_h
    description: By how much the measured apogee is above the simulated one
    formula: apogee / predicted.apogee - 1

plots:
  - title: Measured flight
    x: {label: Time, unit: s}
    y: {label: Altitude, unit: m}
    series:
      - {label: Measured, style: line, x: track.time, y: track.altitude}
      - {label: Simulated, style: line, x: predicted.data.time, y: predicted.data.altitude}
      - {label: Apogee, style: points, x: apogee_time, y: apogee}
      - {label: Highest main event, style: level, y: highest_main_altitude}
