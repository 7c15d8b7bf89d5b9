kind: flight
description: >-
  The simulated flights of a rocket, a Monte Carlo study of them, or the log of a real one. What the file records
  always counts; the inputs that say "if the file" only fill its gaps.

inputs:
  data:
    type: file
    reader: flight
    reader_options: [simulation, columns, units, simulated]
    description: >-
      A file of OpenRocket, RocketPy or RASAero II, the log of a known altimeter, or a folder of such
      files. Several flights are checked as load cases
  simulation: {type: text, description: "Name or number of one simulation of an .ork. Without it, all are checked"}
  columns:
    type: record
    description: For the table of any other program, the title of each column. A log needs the time and one height
    fields: &columns
      time: {type: text, description: Time}
      altitude: {type: text, description: Height above the pad}
      sea_altitude: {type: text, description: Height above the sea. The first rows must be on the pad}
      pressure: {type: text, description: Air pressure. The first rows must be on the pad}
      vertical_speed: {type: text, description: "Vertical speed of a simulation, positive upwards"}
      speed: {type: text, description: Total speed of a simulation}
      acceleration: {type: text, description: Total acceleration of a simulation}
      lateral_distance: {type: text, description: Distance of a simulation from the pad}
      stability: {type: text, description: "Static margin of a simulation, in calibres"}
      mass: {type: text, description: Mass of a simulation}
      thrust: {type: text, description: Thrust of a simulation}
      mach: {type: text, description: Mach number of a simulation}
  units: {type: record, fields: *columns, description: The unit of each of those columns whose title states none}
  simulated: {type: flag, description: "Whether the table under `columns` is a simulation. Otherwise it is a log"}
  flights: {type: items, kind: flight, default: all, description: "The flights of the case, among which is the nominal one"}

constants:
  gravity: {value: 9.80665 m/s2, symbol: g, description: Standard gravity}

derived:
  is_log: {description: Whether it is the log of a real flight, formula: given(data.logger)}
  is_dispersion: {description: Whether it is a Monte Carlo study, formula: given(data.runs)}
  is_simulation: {description: Whether it is one simulated flight, formula: not is_log and not is_dispersion}
  stands_for_design:
    description: >-
      Whether every rule on the flight falls to this item. A log or a Monte Carlo study leaves what it cannot show to a
      simulation in the same case
    formula: is_simulation or not any(flights.is_simulation)

report:
  - apogee
  - rail_exit_speed
  - elevation
  - total_impulse
  - stability_min
  - stability_max
  - stability_min_to_apogee
  - stability_max_to_apogee
  - drogue_rate_mean
  - drogue_rate_at_main
  - drogue_rate_peak
  - main_altitude
  - landing_rate
  - landing_distance
  - ascent_acceleration
  - parachute_deceleration
  - apogee_error
