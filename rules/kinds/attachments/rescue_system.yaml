kind: rescue_system
description: >-
  A parachute for the whole aeroplane, and the limit loads that its opening shock puts on the points of its bridle.
  x is aft, y is to the right and z is up.

topic: Opening shock and bridle
inputs:
  aeroplane: {type: item, kind: aeroplane, description: The aeroplane}
  opening_shock:
    unit: kN
    above: 0 kN
    symbol: F_0
    open_if: {when: not aeroplane.rescue_system, says: the aeroplane says that it has no rescue system}
    description: Highest force of the opening, from the maker, at the aeroplane's mass and speed
    usual: {of: opening_shock / (aeroplane.takeoff_mass * gravity), min: 3, called: the opening shock over the weight}
  shock_level:
    type: choice
    options: [limit, ultimate]
    description: Ultimate means that the maker's figure holds the factor of safety already
    needs_evidence: {when: shock_level == 'ultimate', says: the opening shock goes without a factor of safety}
  rated_mass: {unit: kg, above: 0 kg, symbol: m_R, usual: {of: rated_mass / aeroplane.takeoff_mass, max: 2, called: the rated over the take-off mass}, description: Highest mass for which the maker gives that shock}
  rated_speed: {unit: km/h, above: 0 km/h, symbol: V_R, usual: {max: 500 km/h}, description: Highest speed for which the maker gives it}
  never_exceed_speed:
    unit: km/h
    above: 0 km/h
    symbol: V_NE
    derive: aeroplane.dive_speed
    description: Highest speed at which it may be opened
    usual: {of: never_exceed_speed / aeroplane.dive_speed, min: 0.8, called: the never-exceed speed over the dive speed}
  project_figures:
    type: record
    description: Figures from the applicant's copy of the code
    needs_evidence: {when: given(project_figures), says: figures that the project read in the code}
    fields:
      shock_factor: {min: 1, symbol: j_R, description: Factor from the opening shock to the ultimate load}
      uneven_factor: {min: 1, symbol: k_u, description: Factor on the even share of each point}
      highest_angle: {unit: deg, min: 0 deg, max: 90 deg, symbol: α_max, description: "Steepest pull, up from straight aft"}
      side_angle: {unit: deg, min: 0 deg, max: 90 deg, symbol: β_max, description: Widest pull to each side}
  points:
    type: table
    key: [point]
    description: Where the straps of the bridle meet the structure
    open_if: {when: not any(points.role == 'main'), says: a bridle has at least one main point}
    columns:
      point: {type: text, description: Name of the point}
      role: {type: choice, options: [main, stabilising], description: "A main point takes the shock, and a stabilising one sets the attitude"}
      x: {unit: m, symbol: x, description: Position aft}
      y: {unit: m, symbol: y, description: Position to the right}
      z: {unit: m, symbol: z, description: Height}
  ring:
    type: record
    description: Where the straps meet when all are taut. It gives their lengths
    fields:
      x: {unit: m, symbol: x_R, description: Position aft}
      y: {unit: m, symbol: y_R, description: Position to the right}
      z: {unit: m, symbol: z_R, description: Height}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}
  factor_of_safety: {symbol: j, description: Factor of safety}

derived:
  limit_shock:
    symbol: F
    unit: kN
    description: Force that the code's factor of safety raises to the ultimate load
    formula: opening_shock * (max(project_figures.shock_factor, factor_of_safety) if shock_level == 'limit' else 1) / factor_of_safety
  directions: {description: The directions of the pull, formula: "attachments.pull_directions(0, project_figures.highest_angle, project_figures.side_angle)"}
  straps:
    description: What each strap puts on its point, by statics
    formula: attachments.bridle_loads(points, ring, directions, limit_shock)
    fields:
      tension: {symbol: T, description: Tension in the strap}
  sharing_count: {symbol: n_p, description: Points among which the code shares the shock, formula: "total(1 if points.role == 'main' else 0) if points.role == 'main' else row_count(points.role)"}
  least_load: {symbol: F_min, unit: kN, description: Load that the code asks of each point, formula: project_figures.uneven_factor * limit_shock / sharing_count}
  loads:
    description: Limit load on each point for each direction of the pull
    formula: attachments.at_least(straps, directions, at(least_load, straps.point))
    fields:
      tension: {symbol: F_p, description: Load on the point}
      force_x: {symbol: F_x, description: "Force, aft"}
      force_y: {symbol: F_y, description: "Force, to the right"}
      force_z: {symbol: F_z, description: "Force, upwards"}
  highest_load: {symbol: F_max, unit: kN, description: Highest limit load on any point, formula: highest(loads.tension)}

interfaces:
  points: {title: the points of the bridle, loads: [loads.tension]}

report: [limit_shock, least_load, highest_load]
load_tables: [loads]
load_report:
  - {table: points, title: Points of the bridle}
  - {table: loads, title: Loads on the points of the bridle, says: A name gives the direction of the pull., extremes_only: true}
