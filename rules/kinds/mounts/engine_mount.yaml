kind: engine_mount
description: >-
  A rigid engine on elastic mounts. Each standard generates its load cases, and the reactions follow for the joints
  under each mount. The axes are the engine's.
name_in_ids: MOUNT

include: [../common/plain_factors.yaml, ../common/test_rig.yaml]

inputs:
  engine: {type: item, kind: engine, description: The engine}
  aeroplane: {type: item, kind: aeroplane, description: "The aeroplane, unless the envelope is given here"}
  gear: {type: item, kind: landing_gear, default: related, description: "The gear, whose ground cases load the engine too"}
  ground_loads:
    type: flag
    default: false
    description: Whether the gear's cases are among its own. With its pitch a landing can load the engine more than any gust
  envelope:
    type: table
    key: [point]
    excludes: [aeroplane]
    description: The points of the flight envelope at each mass and altitude, in place of an aeroplane
    columns:
      point: {type: text, description: Name of the point}
      load_factor: {symbol: n, description: Limit load factor}
      angle_of_attack: {unit: deg, min: -90 deg, max: 90 deg, symbol: α, description: From the airflow to the x axis}
      point_a: {type: flag, description: Whether the stall line meets the positive manoeuvring load factor here}
  location:
    type: choice
    options: [behind-cabin, near-cabin, clear-of-cabin]
    description: >-
      Behind or above the occupants; elsewhere, but able to injure them if it comes loose; or where it cannot,
      which leaves out the emergency cases
    open_if:
      - when: given(aeroplane) and (aeroplane.propulsion == 'turbine') != (engine.cycle == 'turboprop')
        says: the engine's cycle and the aeroplane's propulsion disagree

  mounting:
    type: choice
    options: [rubber, bolted]
    default: rubber
    description: Whether the mounts are elastic. Bolts need no stiffness, and count as equally stiff here
    open_if:
      - when: mounting == 'bolted' and (given(mounts.stiffness_x) or given(mounts.stiffness_y) or given(mounts.stiffness_z))
        says: the mounts are bolted, yet their stiffness is given
  mounts:
    type: table
    key: [mount]
    description: The mounts
    usual:
      - of: sqrt((mounts.x - engine.centre_x) ** 2 + (mounts.y - engine.centre_y) ** 2 + (mounts.z - engine.centre_z) ** 2)
        max: 1.2 m
        called: a mount's distance from the engine's centre of gravity
      - {of: highest(mounts.strength) / lowest(mounts.strength), max: 5, called: the strongest mount over the weakest}
      - {of: "highest(mounts.stiffness_x) / lowest(only(mounts.stiffness_x, mounts.stiffness_x > 0))", max: 8, called: the stiffest mount along x over the softest}
    columns:
      mount: {type: text, description: Name of the mount}
      x: {unit: mm, symbol: x, description: Position along x}
      y: {unit: mm, symbol: y, description: Position along y}
      z: {unit: mm, symbol: z, description: Position along z}
      stiffness_x: {unit: N/mm, min: 0 N/mm, optional: true, symbol: k_x, description: Stiffness along its own x axis}
      stiffness_y: {unit: N/mm, min: 0 N/mm, optional: true, symbol: k_y, description: Stiffness along its own y axis}
      stiffness_z: {unit: N/mm, min: 0 N/mm, optional: true, symbol: k_z, description: Stiffness along its own z axis}
      roll: {unit: deg, default: 0 deg, symbol: φ, description: "Roll of an inclined mount, as its first turn, about the engine's x axis"}
      pitch: {unit: deg, default: 0 deg, symbol: θ, description: "Pitch, as the second turn, about the engine's y axis"}
      yaw: {unit: deg, default: 0 deg, symbol: ψ, description: "Yaw, as the third turn, about the engine's z axis"}
      strength: {unit: N, above: 0 N, optional: true, symbol: R_allow, description: Ultimate load of the mount in its weakest direction}
    load_paths: {loads: [reactions, ultimate_reactions], reasons: mounts_without_joint}
  mounts_without_joint:
    type: table
    key: [mount]
    description: Mounts whose joint no item of this case checks
    columns:
      mount: {type: text, description: Name of the mount}
      reason: {type: text, description: "Why it needs no item, or where its joint is shown"}
  load_factor_axis:
    type: choice
    options: [body, airflow]
    default: body
    description: >-
      What the load factor is normal to. The codes measure it normal to the aeroplane's x axis.
      Normal to the airflow, it gives a smaller load
    needs_evidence: {when: "load_factor_axis == 'airflow'", says: a load factor normal to the airflow lowers the flight loads}
  rotations: {type: choice, options: [small, finite], default: small, description: "Linear equilibrium, or equilibrium of the displaced engine"}

  special_factors_in_emergency:
    type: flag
    default: true
    description: Whether special factors multiply the emergency loads, here and in the joints
    needs_evidence:
      - when: not special_factors_in_emergency
        says: the emergency loads go without the special factors

  category:
    type: choice
    options: [normal, utility, acrobatic, commuter]
    derive: aeroplane.category
    excludes: [aeroplane]
    description: Category as FAR 23 names it
  takeoff_mass:
    {unit: kg, above: 0 kg, symbol: m_max, description: "Of the aeroplane, beside a given envelope. FAR 23 allows a heavy one a lower load factor"}
  landing_stall_speed:
    unit: km/h
    above: 0 km/h
    symbol: V_S0
    derive: aeroplane.landing_stall_speed
    excludes: [aeroplane]
    description: Of the aeroplane, beside a given envelope. Under FAR 23 a high one raises the emergency loads
  aerobatic:
    type: flag
    derive: >-
      category == 'acrobatic' if category != 'utility' else aeroplane.manoeuvres != 'non-aerobatic' if given(aeroplane)
      else needs('state `aerobatic` for the mount of a utility aeroplane')
    excludes: [aeroplane]
    description: Whether aerobatic manoeuvres are approved, spins among them. In the acrobatic category they always are
  aerobatic_pitch_rate:
    unit: rad/s
    min: 0 rad/s
    symbol: q_aer
    description: Highest pitch rate in those manoeuvres
    needs_evidence:
      - when: aerobatic_pitch_rate < gyroscopic_pitch_rate
        says: aerobatic_pitch_rate is below the rate that the code sets for any aeroplane
  aerobatic_yaw_rate:
    unit: rad/s
    min: 0 rad/s
    symbol: r_aer
    description: Highest yaw rate in those manoeuvres
    needs_evidence:
      - when: aerobatic_yaw_rate < gyroscopic_yaw_rate
        says: aerobatic_yaw_rate is below the rate that the code sets for any aeroplane

constants:
  fitting: {value: plain, description: Kind of fitting. It joins members}
  bolt_stiffness: {value: 1000 kN/mm, symbol: k_b, description: Stands for a rigid bolt. Equal bolts share the load alike at any stiffness}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}
  side_load_factor: {symbol: n_side, description: Lateral limit load factor}
  gyroscopic_pitch_rate: {unit: rad/s, symbol: q_gyr, description: Pitch rate of the gyroscopic cases}
  gyroscopic_yaw_rate: {unit: rad/s, symbol: r_gyr, description: Yaw rate of the gyroscopic cases}
  forward_load_factor: {symbol: n_fwd, description: Forward ultimate load factor in an emergency landing}
  conditions:
    type: table
    description: The load cases, each at the level at which the standard states it
    columns:
      family: {type: text, description: "torque, side, gyroscopic, ground or emergency"}
      load_level: {type: choice, options: [limit, emergency], description: Emergency loads are ultimate}
      n_x: {symbol: n_x, description: "Load factor, as the inertia force forwards over the weight"}
      n_y: {symbol: n_y, description: "Load factor, as the inertia force to the left over the weight"}
      n_z: {symbol: n_z, description: "Load factor, as the inertia force upwards over the weight"}
      torque: {unit: N*m, symbol: M_T, description: Torque that drives the shaft}
      thrust: {unit: N, symbol: T, description: Thrust}
      pitch_rate: {unit: rad/s, symbol: q, description: "Pitch rate, nose down"}
      yaw_rate: {unit: rad/s, symbol: r, description: "Yaw rate, nose to the left"}

derived:
  points:
    description: Points of the flight envelope
    formula: aeroplane.envelope.rows if given(aeroplane) else envelope.rows
  load_factor:
    symbol: n
    description: Limit load factor at each point
    formula: aeroplane.envelope.load_factor if given(aeroplane) else envelope.load_factor
  angle_of_attack:
    symbol: α
    description: Angle of attack at each point
    formula: aeroplane.envelope.angle_of_attack if given(aeroplane) else envelope.angle_of_attack
  lift_factor:
    symbol: n_lift
    description: Lift over weight, at right angles to the airflow. Its part normal to the x axis is the load factor
    formula: load_factor if load_factor_axis == 'airflow' else mounts.lift_factor(load_factor, angle_of_attack)
  marked_point_a:
    description: Whether the envelope marks the point as A
    formula: aeroplane.envelope.point_a if given(aeroplane) else envelope.point_a
  point_a:
    description: Whether the point is point A
    formula: marked_point_a if any(marked_point_a) else needs('the envelope has no point A; mark it with point_a')
  load_factor_at_a: {symbol: n_A, description: Load factor at point A, formula: "highest(only(load_factor, point_a))"}

  listed_engine:
    symbol: m_e
    description: The engine's masses in the mass list
    formula: gear.balance.masses.mass if gear.balance.masses.part == 'engine' else 0 kg
    open_if: {when: not any(gear.balance.masses.part == 'engine'), says: "the engine's place in the aeroplane is not known; mark it in the mass list with `part: engine`"}
  engine_x:
    symbol: x_E
    description: Position of the engine in the aeroplane
    formula: engine.centre_x if engine.axes == 'aeroplane' else total(listed_engine * gear.balance.masses.x) / total(listed_engine)
  engine_y:
    symbol: y_E
    description: Distance of the engine from the centreline
    formula: engine.centre_y if engine.axes == 'aeroplane' else total(listed_engine * gear.balance.masses.y) / total(listed_engine)
  engine_z:
    symbol: z_E
    description: Height of the engine in the aeroplane
    formula: engine.centre_z if engine.axes == 'aeroplane' else total(listed_engine * gear.balance.masses.z) / total(listed_engine)
  ground_cases:
    description: Load cases on the ground
    cases:
      - when: ground_loads
        then:
          call: mounts.ground_cases
          with: {gear: gear.applied, loaded: gear.balance.loaded, x: engine_x, y: engine_y, z: engine_z, gravity: gravity}
      - {otherwise: "[]"}

  weight: {symbol: G, unit: N, description: Weight of the engine, formula: engine.mass * gravity}
  side_load: {symbol: F_side, formula: side_load_factor * weight, description: Limit side load}
  forward_emergency_load: {symbol: F_fwd, formula: forward_load_factor * weight, description: Ultimate forward inertia force}

  force_x:
    {symbol: F_x, formula: engine.forward * (conditions.n_x * weight + conditions.thrust), description: "Force on the engine along x, at its centre of gravity"}
  force_y: {symbol: F_y, description: Force on the engine along y, formula: engine.forward * conditions.n_y * weight}
  force_z: {symbol: F_z, description: Force on the engine along z, formula: conditions.n_z * weight}
  moment_x: {symbol: M_x, description: Moment on the engine about x, formula: 0 - engine.forward * engine.sense * conditions.torque}
  moment_y:
    symbol: M_y
    unit: N*m
    description: Moment on the engine about y
    formula: engine.forward * (conditions.thrust * thrust_arm_z - gyroscopic_moment_of_yaw)
  moment_z:
    symbol: M_z
    unit: N*m
    description: Moment on the engine about z
    formula: gyroscopic_moment_of_pitch - engine.forward * conditions.thrust * thrust_arm_y
  thrust_arm_y: {symbol: e_y, description: Arm of the thrust along y, formula: engine.shaft_y - engine.centre_y if any(conditions.thrust > 0) else 0}
  thrust_arm_z: {symbol: e_z, description: Arm of the thrust along z, formula: engine.shaft_z - engine.centre_z if any(conditions.thrust > 0) else 0}
  gyroscopic_moment_of_yaw:
    symbol: "M_g,yaw"
    description: Gyroscopic moment from the yaw rate
    formula: >-
      engine.sense
      * mounts.gyroscopic_moment(engine.rotor_inertia, engine.continuous_shaft_speed, conditions.yaw_rate, engine.propeller_blades)
      if any(conditions.yaw_rate > 0) else 0
  gyroscopic_moment_of_pitch:
    symbol: "M_g,pitch"
    description: Gyroscopic moment from the pitch rate
    formula: >-
      engine.sense
      * mounts.gyroscopic_moment(engine.rotor_inertia, engine.continuous_shaft_speed, conditions.pitch_rate, engine.propeller_blades)
      if any(conditions.pitch_rate > 0) else 0

  ultimate_factor:
    symbol: f
    description: Factor from each case's own level to ultimate
    formula: >-
      factor_of_safety * special_factor if conditions.load_level == 'limit'
      else special_factor if special_factors_in_emergency else 1
  ultimate_force_x: {symbol: "F_x,ult", description: Ultimate force along x, formula: ultimate_factor * force_x}
  ultimate_force_y: {symbol: "F_y,ult", description: Ultimate force along y, formula: ultimate_factor * force_y}
  ultimate_force_z: {symbol: "F_z,ult", description: Ultimate force along z, formula: ultimate_factor * force_z}
  ultimate_moment_x: {symbol: "M_x,ult", description: Ultimate moment about x, formula: ultimate_factor * moment_x}
  ultimate_moment_y: {symbol: "M_y,ult", description: Ultimate moment about y, formula: ultimate_factor * moment_y}
  ultimate_moment_z: {symbol: "M_z,ult", description: Ultimate moment about z, formula: ultimate_factor * moment_z}

  suspension:
    description: The mounts, from the centre of gravity
    cases:
      - when: mounting == 'rubber'
        then:
          call: mounts.suspension
          with:
            mounts: mounts.rows
            x: mounts.x - engine.centre_x
            y: mounts.y - engine.centre_y
            z: mounts.z - engine.centre_z
            stiffness_x: mounts.stiffness_x
            stiffness_y: mounts.stiffness_y
            stiffness_z: mounts.stiffness_z
            roll: mounts.roll
            pitch: mounts.pitch
            yaw: mounts.yaw
      - otherwise:
          call: mounts.suspension
          with:
            mounts: mounts.rows
            x: mounts.x - engine.centre_x
            y: mounts.y - engine.centre_y
            z: mounts.z - engine.centre_z
            stiffness_x: bolt_stiffness
            stiffness_y: bolt_stiffness
            stiffness_z: bolt_stiffness
            roll: mounts.roll
            pitch: mounts.pitch
            yaw: mounts.yaw
  reactions:
    description: Forces of the mounts on the engine, with no factor
    call: mounts.reactions
    with:
      rotations: rotations
      mounts: suspension
      cases: conditions.rows
      force_x: force_x
      force_y: force_y
      force_z: force_z
      moment_x: moment_x
      moment_y: moment_y
      moment_z: moment_z
    fields:
      x: {symbol: R_x, description: Reaction along x}
      y: {symbol: R_y, description: Reaction along y}
      z: {symbol: R_z, description: Reaction along z}
      resultant: {symbol: R, description: Resultant reaction}
      deflection: {symbol: δ, description: Deflection of the mount}
  reaction_level: {formula: "at(conditions.load_level, reactions.case)", description: "Level of each reaction, limit or emergency"}
  ultimate_reactions:
    description: Forces of the mounts on the engine, with every factor
    call: mounts.reactions
    with:
      rotations: rotations
      mounts: suspension
      cases: conditions.rows
      force_x: ultimate_force_x
      force_y: ultimate_force_y
      force_z: ultimate_force_z
      moment_x: ultimate_moment_x
      moment_y: ultimate_moment_y
      moment_z: ultimate_moment_z
    fields:
      x: {symbol: "R_x,ult", description: Ultimate reaction along x}
      y: {symbol: "R_y,ult", description: Ultimate reaction along y}
      z: {symbol: "R_z,ult", description: Ultimate reaction along z}
      resultant: {symbol: R_ult, description: Resultant ultimate reaction}
  reaction_family:
    description: Family of load cases of each reaction
    formula: at(conditions.family, ultimate_reactions.case)
  mount_strength: {symbol: R_allow, description: Ultimate load that the mount can carry, formula: "at(mounts.strength, ultimate_reactions.mount)"}

with_loads:
  reactions: {load_level: reaction_level}
  ultimate_reactions: {load_level: "'ultimate'"}

report: [side_load, forward_emergency_load, reactions, ultimate_reactions]
load_report:
  - {table: mounts, title: Positions and stiffness of the mounts, without: [strength]}
  - {table: conditions, title: Load factors and engine loads, says: "A name gives the engine's torque and thrust, and the corner of the flight envelope that goes with them."}
  - {table: force_x, title: Forces and moments on the engine}
  - force_y
  - force_z
  - moment_x
  - moment_y
  - moment_z
  - {table: reactions, title: Reactions of the mounts, says: "These are the forces of the mounts on the engine, with no factor.", extremes_only: true}

load_line:
  axes:
    cases:
      - {when: engine.axes == 'aeroplane', then: "'x is aft, y is to the right and z is up. The point is the centre of gravity of the engine'"}
      - {otherwise: "'x is forward, y is to the left and z is up. The point is the centre of gravity of the engine'"}
  case: row_names(force_z)
  level: conditions.load_level
  x: engine.centre_x
  y: engine.centre_y
  z: engine.centre_z
  force_x: force_x
  force_y: force_y
  force_z: force_z
  moment_x: moment_x
  moment_y: moment_y
  moment_z: moment_z

test_plan:
  loads: reactions
  deflection: "reactions.deflection if mounting == 'rubber' else needs('bolts do not give way')"
  measured: "'as the whole shift of the dummy against what holds the rubber'"
  leaves_out: >-
    'The engine is taken as a point mass in the ground cases' if ground_loads
    else 'The ground cases of the gear are not among these loads. With its pitch a landing can load the engine more than any gust'

plots:
  - title: Ultimate reactions of every mount in every case
    x: {label: Reaction along x}
    y: {label: Reaction along z}
    series:
      - label: Limit cases, factored
        style: points
        x: only(ultimate_reactions.x, reaction_family != 'emergency')
        y: only(ultimate_reactions.z, reaction_family != 'emergency')
      - label: Emergency landing
        style: points
        x: only(ultimate_reactions.x, reaction_family == 'emergency')
        y: only(ultimate_reactions.z, reaction_family == 'emergency')
