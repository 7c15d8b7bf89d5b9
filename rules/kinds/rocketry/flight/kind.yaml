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
    fields: # how reports name what the file holds
      altitude: {unit: m, symbol: h, description: Height above the pad}
      mach: {symbol: M, description: Mach number}
      thrust: {unit: N, symbol: F, description: Thrust}
      mass: {unit: kg, symbol: m_t, description: Mass at each time}
      motor_mass: {unit: kg, symbol: m_mot, description: Mass of the motors at each time}
      stability: {symbol: S_f, description: Static margin in the file's calibres}
      calibre: {unit: m, symbol: d_f, description: The file's calibre}
      rod_exit_time: {unit: s, symbol: t_rod, description: Time at the end of the simulated rod}
      deployment_times: {unit: s, symbol: t_dep, description: Times of the deployments that the file marks}
      fins: {type: record, description: The fins as drawn, fields: {shear_modulus: {unit: GPa, symbol: G_f, description: Shear modulus of the drawn fins}}}
      design:
        type: record
        description: The rocket as drawn
        fields:
          length: {unit: m, symbol: L_d, description: Length as drawn}
          diameter: {unit: m, symbol: D_d, description: Largest diameter as drawn}
          payload_mass: {unit: kg, symbol: "m_pay,d", description: Payload as drawn}
          rail_guides: {symbol: "n_g,d", description: Number of rail guides as drawn}
          guide_height: {unit: m, symbol: "h_g,d", description: Height of the drawn guide above the tail}
          drogue_drag_area: {unit: m2, symbol: "S_dr,d", description: Drag area of the drogue as drawn}
          main_drag_area: {unit: m2, symbol: "S_m,d", description: Drag area of the main parachute as drawn}
          main_diameter: {unit: m, symbol: "D_m,d", description: Diameter of the main parachute as drawn}
          couplers:
            type: record
            description: The couplers and shoulders as drawn
            fields:
              forward: {unit: m, symbol: l_f, description: Reach of a coupler forward of its joint}
              aft: {unit: m, symbol: l_a, description: Reach of a coupler aft of its joint}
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
