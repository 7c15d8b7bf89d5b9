kind: landing_gear
description: >-
  Two main legs with a nose wheel or a tail wheel. Its loads are limit loads. Positions are in the aeroplane's axes,
  with x aft and z up, and an attitude is nose up.

include: [landings.yaml, rolling.yaml, handling.yaml, drops.yaml]

topic: Geometry of the gear
inputs:
  balance: {type: item, kind: mass_balance, description: The loadings}
  layout: {type: choice, options: [nose-wheel, tail-wheel], description: Where the third wheel is}
  track:
    unit: mm
    above: 0 mm
    symbol: t
    description: Distance between the centres of the main legs' wheels
    usual: {of: track / centre_height, min: 0.8, max: 5, called: the track over the height of the centre of gravity}
  main:
    type: record
    description: A main leg
    usual:
      - {of: (main.landing_z - main.z) / balance.aeroplane.gear.stroke, min: -0.5, max: 1.05, called: the axle's rise in a landing over the aeroplane's stroke}
      - {of: abs(main.landing_x - main.x) / centre_height, max: 0.5, called: the axle's shift in a landing over the height of the centre of gravity}
    open_if:
      when: landing_mass_is_lower and lowest(only(balance.loaded.x, is_heavy)) > forward_landing_limit + 0.005 * balance.aeroplane.mean_chord
      says: no loading lies at the forward limit of the landing mass; add one, or set `corner_loadings` in the mass list's item
    fields: &leg
      x: {unit: mm, symbol: x, description: Position of the axle at rest}
      z: {unit: mm, symbol: z, description: Height of the axle at rest}
      landing_x:
        unit: mm
        symbol: x_L
        description: "Position of the axle in a landing: a spring fully deflected, an oleo at its worst stroke from 25 to 100 %"
      landing_z: {unit: mm, symbol: z_L, description: Height of the axle in a landing}
      radius: {unit: mm, above: 0 mm, symbol: r, usual: {min: 40 mm, max: 600 mm}, description: From the axle to the ground at rest}
      wheel_spacing: {unit: mm, min: 0 mm, symbol: s, description: "Distance between twin wheels, or 0 for a single wheel"}
  auxiliary:
    type: record
    description: The nose or tail leg
    fields: *leg
    usual:
      - {of: (auxiliary.landing_z - auxiliary.z) / centre_height, min: -0.1, max: 0.5, called: the axle's rise in a landing over the height of the centre of gravity}
      - {of: abs(auxiliary.landing_x - auxiliary.x) / centre_height, max: 0.5, called: the axle's shift in a landing over the height of the centre of gravity}
      - {of: at_rest.attitude if layout == 'nose-wheel' else 0, min: -5 deg, max: 8 deg, called: the attitude on three wheels}
  level_attitude:
    unit: deg
    min: -10 deg
    max: 10 deg
    symbol: θ_L
    description: "Attitude of normal level flight, for an aeroplane with a tail wheel"
  tail_down_attitude:
    unit: deg
    above: 0 deg
    max: 30 deg
    symbol: θ_T
    description: "The lesser of the stalling attitude and that at which the tail touches, for an aeroplane with a nose wheel"
    open_if: [{when: tail_down_attitude <= landing_stance.gear.attitude, says: "the tail-down attitude is no steeper than that on three wheels"}]
  project_figures:
    type: record
    description: "Figures from the applicant's copy of UL-2"
    needs_evidence: {when: given(project_figures), says: "figures that the project read in the code"}
    fields:
      drag_factor: {above: 0, max: 1, symbol: K, description: Drag in a level landing over the weight and the inertia load factor}
      obstruction_angle: {unit: deg, above: 0 deg, max: 90 deg, symbol: γ, description: From the ground to the force of an obstruction on the tail wheel}
      tail_side_factor: {above: 0, symbol: k_t, description: Side load on the tail wheel over its static load}
      ski_factor: {above: 0, symbol: k_ski, description: Side force at the tail of a skiplane over the weight}

constants:
  usual_leg_share: {value: 6 %, symbol: η_g, description: Most of the empty mass that one leg takes}
  mass_tolerance: {value: 1 %, symbol: ε, description: A loading this close to the landing mass counts as having it}

from_standard:
  design_landing_mass: {unit: kg, symbol: "m_L,max", description: "Highest mass of the landings. Only FAR 23 allows less than the take-off mass"}
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}

derived:
  weight: {symbol: W, unit: N, description: Design maximum weight, formula: balance.aeroplane.takeoff_mass * gravity}
  third_wheel: {description: Name of the third wheel, formula: "'nose' if layout == 'nose-wheel' else 'tail'"}
  is_heavy:
    description: "Whether a loading stands for the design masses: it reaches the landing mass, or is the heaviest"
    formula: balance.loaded.mass >= (1 - mass_tolerance) * min(design_landing_mass, highest(balance.loaded.mass))
  landing_mass:
    {symbol: m_L, description: Mass of each loading in a landing, formula: design_landing_mass if is_heavy else balance.loaded.mass}
  rolling_mass:
    {symbol: m, description: Mass of each loading in the other cases, formula: balance.aeroplane.takeoff_mass if is_heavy else balance.loaded.mass}
  centre_height:
    {symbol: h_E, description: Height of the empty centre of gravity above the ground, formula: balance.empty_z - main.z + main.radius}
  landing_mass_is_lower:
    description: Whether the landings are at less than the take-off mass
    formula: design_landing_mass < (1 - mass_tolerance) * balance.aeroplane.takeoff_mass
  forward_landing_limit:
    symbol: "x_L,fwd"
    description: Foremost centre of gravity that the limits allow at the landing mass
    formula: loads.forward_limit(balance.limits.mass, balance.limit_x, design_landing_mass)
  half_track: {symbol: y_M, description: Distance of a main axle from the centreline, formula: track / 2}
  main_leg_mass:
    symbol: "m_leg,M"
    description: Mass that the list allows a main leg
    cases:
      - {when: any(balance.masses.part == 'main-gear'), then: "total(only(balance.masses.mass, balance.masses.part == 'main-gear')) / 2"}
      - {otherwise: usual_leg_share * balance.empty_mass}
  auxiliary_leg_mass:
    symbol: "m_leg,A"
    description: Mass that the list allows the nose or tail leg
    cases:
      - {when: any(balance.masses.part == 'auxiliary-gear'), then: "total(only(balance.masses.mass, balance.masses.part == 'auxiliary-gear'))"}
      - {otherwise: usual_leg_share * balance.empty_mass}
  at_rest:
    description: The gear in its static position
    call: ground.gear
    with:
      auxiliary: third_wheel
      track: track
      main_x: main.x
      main_z: main.z
      main_radius: main.radius
      auxiliary_x: auxiliary.x
      auxiliary_z: auxiliary.z
      auxiliary_radius: auxiliary.radius
    fields:
      attitude: {symbol: θ_0, description: Attitude on three wheels}
  third_wheel_share:
    symbol: r_a
    description: Share of the weight that rests on the third wheel in each loading
    call: ground.resting_share
    with:
      x: balance.loaded.x
      z: balance.loaded.z
      main_x: main.x
      main_z: main.z
      third_x: auxiliary.x
      third_z: auxiliary.z
      attitude: at_rest.attitude
  stance:
    description: Arms and static loads in each loading
    call: ground.stance
    with:
      gear: at_rest
      loadings: balance.loaded.loading
      mass: rolling_mass
      x: balance.loaded.x
      z: balance.loaded.z
      gravity: gravity
  landing_stance:
    description: "Arms and static loads in a landing, with the shock absorbers deflected"
    call: ground.stance
    with:
      gear:
        call: ground.gear
        with:
          auxiliary: third_wheel
          track: track
          main_x: main.landing_x
          main_z: main.landing_z
          main_radius: main.radius
          auxiliary_x: auxiliary.landing_x
          auxiliary_z: auxiliary.landing_z
          auxiliary_radius: auxiliary.radius
      loadings: balance.loaded.loading
      mass: landing_mass
      x: balance.loaded.x
      z: balance.loaded.z
      gravity: gravity

  airframe_cases:
    description: The cases that load the whole aeroplane
    stack:
      - landings
      - rolling
      - third_wheel_cases
  reactions:
    description: "Every case, in the axes of the ground"
    stack:
      - airframe_cases
      - steering_cases
      - handling
      - twin_wheel_cases
    fields:
      weight: {symbol: W_c, description: Weight in the case}
      lift: {symbol: L_c, description: Lift of the wing}
      attitude: {symbol: θ_c, description: Attitude of the aeroplane}
      vertical: {symbol: R_V, description: Reaction normal to the ground}
      drag: {symbol: R_D, description: "Reaction along the ground, aft"}
      side: {symbol: R_S, description: Reaction to the right}
      torque: {symbol: R_T, description: Torque about the vertical}
      below: {symbol: e_z, description: Distance of the force below the axle}
      offset: {symbol: e_y, description: Distance of the force to the right of the leg}
  applied:
    description: The ground's forces on the airframe
    formula: ground.airframe_forces(airframe_cases, gravity)
    fields:
      y: {symbol: y_F, description: Position of the force to the right}
  main_leg:
    description: "Loads at the right axle in each case, in the aeroplane's axes. The left leg has their mirror image"
    formula: ground.axle_loads('right', reactions)
    fields:
      force_x: {symbol: "F_x,M", description: "Force on the main axle, aft"}
      force_y: {symbol: "F_y,M", description: "Force on the main axle, to the right"}
      force_z: {symbol: "F_z,M", description: "Force on the main axle, upwards"}
      moment_x: {symbol: "M_x,M", description: Moment on the main axle about x}
      moment_y: {symbol: "M_y,M", description: Moment on the main axle about y}
      moment_z: {symbol: "M_z,M", description: Moment on the main axle about z}
  auxiliary_leg:
    description: Loads at the axle of the nose or tail wheel in each case
    formula: ground.axle_loads(third_wheel, reactions)
    fields:
      force_x: {symbol: "F_x,A", description: "Force on the nose or tail axle, aft"}
      force_y: {symbol: "F_y,A", description: "Force on the nose or tail axle, to the right"}
      force_z: {symbol: "F_z,A", description: "Force on the nose or tail axle, upwards"}
      moment_x: {symbol: "M_x,A", description: Moment on the nose or tail axle about x}
      moment_y: {symbol: "M_y,A", description: Moment on the nose or tail axle about y}
      moment_z: {symbol: "M_z,A", description: Moment on the nose or tail axle about z}

interfaces:
  fuselage: {title: the support, loads: [applied.fz], taken_by: fuselage}
  wing: {title: the inertia of the wing, loads: [applied.fz], taken_by: wing}

with_loads:
  main_leg: {load_x: main.landing_x, load_y: half_track, load_z: main.landing_z, mass_allowance: main_leg_mass}
  auxiliary_leg: {load_x: auxiliary.landing_x, load_y: 0 m, load_z: auxiliary.landing_z, mass_allowance: auxiliary_leg_mass}

report: [reactions, limit_drop_height, reserve_drop_height, main_unit_mass, auxiliary_unit_mass]
load_tables: [main_leg, auxiliary_leg, applied, {table: jack_loads, when: jacking_vertical_factor > 0 and jacked_by_structure}]
load_report:
  - table: main_leg
    title: Loads at the right main axle
    says: >-
      The left leg has their mirror image. A name gives the landing or the ground case, the loading, and the instant of the impact.
      At `spin-up` the wheel is dragged aft, and at `spring-back` it swings forward. `Peak and aft` or `forward` is the peak vertical load with a drag in that direction.
  - {table: auxiliary_leg, title: Loads at the axle of the nose or tail wheel}
  - {table: jack_loads, when: jacking_vertical_factor > 0 and jacked_by_structure, title: Loads at the jacking points}

plots:
  - title: Loads at a main axle
    x: {label: "Limit force, aft"}
    y: {label: "Limit force, upwards"}
    series: [{label: Limit cases, style: points, x: main_leg.force_x, y: main_leg.force_z}]
  - title: Loads at the nose or tail axle
    x: {label: "Limit force, aft"}
    y: {label: "Limit force, upwards"}
    series: [{label: Limit cases, style: points, x: auxiliary_leg.force_x, y: auxiliary_leg.force_z}]
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - {label: Wheels, style: outline, lines: "loads.wheel_outline(main.x, half_track, main.z, main.radius)"}
      - {label: Wheels, style: outline, lines: "loads.wheel_outline(auxiliary.x, 0 m, auxiliary.z, auxiliary.radius)"}
