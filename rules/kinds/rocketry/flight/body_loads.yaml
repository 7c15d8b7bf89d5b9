topic: Loads along the body

inputs:
  gust_speed:
    unit: m/s
    min: 0 m/s
    default: 9 m/s
    usual: {min: 9 m/s}
    symbol: U
    description: Speed of a sharp gust across the path. The default is that of Newlands, Heywood and Lee
  dynamic_factor: {min: 1, default: 1, symbol: k_d, description: Factor on the loads of the gust for the elastic response}
  slopes:
    type: table
    key: [part]
    description: The team's own normal forces, in place of Barrowman's, for the whole climb
    needs_evidence: {when: given(slopes), says: the normal forces are typed}
    columns:
      part: {type: text, description: "A nose, a transition, a fin set or a pod of the design"}
      slope: {symbol: C_Nα, description: "Highest normal force coefficient for each radian, on the section of the largest diameter"}
      station: {unit: m, min: 0 m, symbol: x_cp, description: Centre of pressure behind the tip of the nose}

constants:
  heat_ratio: {value: 1.4, symbol: γ, description: Ratio of the specific heats of air}
  barrowman_mach_limit: {value: 0.9, symbol: M_B, description: Mach number up to which Barrowman's slopes hold}
  barrowman_angle_limit: {value: 10 deg, symbol: α_B, description: Angle of attack up to which they hold}
  centre_tolerance: {value: 1 %, symbol: δ_cg, description: "By how much of the length the parts may miss the file's centre of gravity"}

derived:
  mach_number: {symbol: M, description: Mach number at each row, formula: airspeed / speed_of_sound}
  dynamic_pressure:
    {unit: kPa, symbol: q, description: Dynamic pressure at each row, formula: heat_ratio / 2 * air_pressure * mach_number**2}
  pressure_fall: {unit: kPa, symbol: Δp, description: Fall of the air pressure from the pad to the apogee, formula: first(air_pressure) - lowest(air_pressure)}
  climb:
    description: The rows of the climb in the gust
    call: rocketry.climb_in_gust
    with:
      time: data.time
      dynamic_pressure: dynamic_pressure
      airspeed: airspeed
      mach: mach_number
      attack: data.attack if given(data.attack) else 0
      mass: data.mass
      centre: data.cg
      thrust: data.thrust
      drag: data.drag
      rail_exit: rail_exit_time
      end: descent_start
      gust: gust_speed
    fields:
      dynamic_pressure: {symbol: q_c, description: Dynamic pressure in the climb}
      mach: {symbol: M_c, description: Mach number in the climb}
      angle: {symbol: α_c, description: Angle of attack in the gust}
      mass: {symbol: m_c, description: Mass in the climb}
    open_if:
      - {when: drops_stages, says: "the loads are those of a rocket that stays whole, and this one drops a stage"}
  peak_dynamic_pressure: {unit: kPa, symbol: q_max, description: Highest dynamic pressure of the climb, formula: highest(climb.dynamic_pressure)}
  gust_pressure: {unit: kPa, symbol: qα, description: Dynamic pressure times the angle of attack, formula: climb.dynamic_pressure * climb.angle / 1 rad}
  governing_angle:
    unit: deg
    symbol: α
    description: Angle of attack where the gust loads the rocket most
    formula: highest(only(climb.angle, gust_pressure == highest(gust_pressure)))

  part_totals:
    description: The totals of the design's parts
    formula: rocketry.mass_check(data.design.masses, data.design.motors, climb)
    fields:
      mass: {symbol: m_parts, description: Mass of the parts without the motors}
      centre: {symbol: x_parts, description: Their centre of gravity}
      inertia: {symbol: I_parts, description: Their moment of inertia in pitch}
      centre_miss: {symbol: Δx_cg, description: "Largest distance between the file's centre of gravity and that of the parts with the motors"}
  parts_mass: {symbol: m_p, description: Mass of the design's parts without the motors, formula: part_totals.mass}
  parts_centre: {symbol: x_p, description: Centre of gravity of those parts, formula: part_totals.centre}
  parts_miss:
    unit: "%"
    symbol: δ_m
    description: By how much the parts miss the file's mass without motors. Where it has no such mass, they can only be too heavy
    cases:
      - {when: given(data.motor_mass), then: "abs(part_totals.mass / (first(data.mass) - first(data.motor_mass)) - 1)"}
      - {otherwise: "max(part_totals.mass / lowest(climb.mass) - 1, 0)"}

  barrowman_lift: {description: "What each part takes, after Barrowman", formula: rocketry.barrowman_lift(data.design.shapes)}
  lift:
    description: What each part takes
    formula: rocketry.supplied_lift(barrowman_lift, slopes, data.design.diameter) if given(slopes) else barrowman_lift
    open_if:
      - when: not given(slopes) and highest(climb.mach) > barrowman_mach_limit
        says: the flight is too fast for Barrowman's slopes; give slopes
      - when: not given(slopes) and governing_angle > barrowman_angle_limit
        says: the gust's angle of attack is too large for Barrowman's slopes; give slopes
      - when: not given(slopes) and not all(barrowman_lift.is_known)
        says: the design has tube fins or side bodies, which Barrowman's method does not cover; give slopes
  body_loads:
    description: Highest limit loads of the climb at each station
    call: rocketry.body_loads
    with: {climb: climb, masses: data.design.masses, motors: data.design.motors, shapes: data.design.shapes, lift: lift, factor: dynamic_factor, gravity: gravity}
    open_if: &other_masses
      - {when: parts_miss > tolerance, says: the design's parts do not add up to the mass of its simulation}
      - when: part_totals.centre_miss > centre_tolerance * data.design.length
        says: the design's parts do not give the centre of gravity of its simulation
    fields:
      station: {symbol: x, description: Station behind the tip of the nose}
      compression: {symbol: "F_c,f", description: Highest compression of the climb}
      tension: {symbol: "F_t,f", description: Highest tension of the climb}
      shear: {symbol: Q_f, description: Highest shear of the climb}
      bending: {symbol: M_f, description: Highest bending moment of the climb}
      bending_time: {symbol: t_M, description: Time of that moment}
      carried_shear: {symbol: Q_g, description: Shear from the weight of the rocket when it is held at both ends}
      carried_bending: {symbol: M_g, description: Bending moment from that weight}
      share_ahead: {symbol: s_m, description: Share of the burnt-out mass that lies ahead}
  gust_case:
    description: Balanced limit loads across the axis, in the gust at the highest dynamic pressure
    call: rocketry.gust_case
    with: {climb: climb, masses: data.design.masses, motors: data.design.motors, shapes: data.design.shapes, lift: lift, factor: dynamic_factor}
    open_if: *other_masses
    fields:
      station: {symbol: x, description: Station behind the tip of the nose}
      applied: {symbol: ΔQ, description: Force of air and inertia since the last station}
      shear: {symbol: Q_q, description: Shear at the highest dynamic pressure}
      bending: {symbol: M_q, description: Bending moment at the highest dynamic pressure}
  fin_loads:
    description: Highest limit loads at the root of one fin of each set
    formula: rocketry.fin_loads(climb, lift, dynamic_factor)
    fields:
      shear: {symbol: Q_fin, description: Shear at the fin's root}
      bending: {symbol: M_fin, description: Bending moment at the fin's root}
  guide_loads:
    description: Limit loads on the outermost rail guides
    call: rocketry.guide_loads
    with: {climb: climb, lift: lift, guides: data.design.guides, elevation: elevation, factor: dynamic_factor, gravity: gravity}
    fields:
      station: {symbol: x_guide, description: Station of the guide}
      across: {symbol: Q_guide, description: Force across the rail}
      along: {symbol: F_guide, description: Force along the rail}
  gust_moment: {symbol: "M_q,max", description: Highest bending moment at the highest dynamic pressure, formula: highest(abs(gust_case.bending))}
  peak_moment: {symbol: "M_f,max", description: Highest bending moment of the climb, formula: highest(body_loads.bending)}

  draws_body: {description: Whether the file draws the rocket, formula: given(data.design.shapes)}
  joint_stations:
    {symbol: x_j, description: Station of each joint, formula: "only(data.design.shapes.start, data.design.shapes.kind == 'joint')"}
  joint_radii:
    {symbol: r_j, description: Radius at each joint, formula: "only(data.design.shapes.fore_diameter, data.design.shapes.kind == 'joint') / 2"}

load_tables:
  - {table: body_loads, when: draws_body}
  - {table: gust_case, when: draws_body}
  - {table: fin_loads, when: draws_body}
  - {table: guide_loads, when: draws_body and given(data.design.guides)}

assumptions:
  - when: draws_body and not given(dynamic_factor)
    says: The rocket is taken as rigid in a gust, without a dynamic factor.
  - when: draws_body and given(data.time) and not given(data.attack)
    says: The flight file has no angle of attack, so the gust alone gives one.

report: [peak_dynamic_pressure, parts_mass, parts_centre, gust_moment, peak_moment, fin_loads, guide_loads]

plots:
  - title: The rocket and its joints
    to_scale: true
    x: {label: Station, unit: m}
    y: {label: From the axis, unit: m}
    series:
      - {label: Outline, style: segments, x: data.design.outline.x, y: data.design.outline.y, x2: data.design.outline.x2, y2: data.design.outline.y2}
      - {label: Joints, style: segments, x: joint_stations, y: -joint_radii, x2: joint_stations, y2: joint_radii}
  - title: Altitude
    x: {label: Time, unit: s}
    y: {label: Altitude, unit: m}
    series: [{label: Altitude, style: line, x: data.time, y: data.altitude, when: is_simulation}]
  - title: Dynamic pressure in the climb
    x: {label: Time, unit: s}
    y: {label: Dynamic pressure, unit: kPa}
    series:
      - {label: Dynamic pressure, style: line, x: "only(data.time, data.time <= apogee_time)", y: "only(dynamic_pressure, data.time <= apogee_time)"}
  - title: Highest axial force along the body in the climb
    x: {label: Station, unit: m}
    y: {label: Limit force, unit: N}
    series:
      - {label: Compression, style: line, x: body_loads.station, y: -body_loads.compression}
      - {label: Tension, style: line, x: body_loads.station, y: body_loads.tension}
  - title: Highest shear along the body in the climb
    x: {label: Station, unit: m}
    y: {label: Limit shear, unit: N}
    series: [{label: Shear, style: line, x: body_loads.station, y: body_loads.shear}]
  - title: Highest bending moment along the body
    x: {label: Station, unit: m}
    y: {label: Limit moment, unit: N*m}
    series:
      - {label: In a gust, style: line, x: body_loads.station, y: body_loads.bending}
      - {label: Held at both ends at 1 g, style: line, x: body_loads.station, y: body_loads.carried_bending}
