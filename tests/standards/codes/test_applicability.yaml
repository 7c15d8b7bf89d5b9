# Which designs each paragraph is for. Every condition is met once, and missed once on its own.
far-23:
  several_engines: [{engine_count: 2, applies: true}, {engine_count: 1, applies: false}]
  one_engine: [{engine_count: 1, applies: true}, {engine_count: 2, applies: false}]
  turbine: [{propulsion: turbine, applies: true}, {propulsion: electric, applies: false}]
  piston: [{propulsion: piston, applies: true}, {propulsion: electric, applies: false}]
  commuter: [{category: commuter, applies: true}, {category: normal, applies: false}]
  commuter_or_jet:
    - {category: commuter, engine_count: 2, propulsion: piston, applies: true}
    - {category: normal, engine_count: 2, propulsion: turbine, applies: true}
    - {category: normal, engine_count: 1, propulsion: turbine, applies: false}
    - {category: normal, engine_count: 2, propulsion: piston, applies: false}
  aerobatics: [{category: utility, applies: true}, {category: normal, applies: false}]
  heavy_performance:
    - &light {category: normal, propulsion: piston, takeoff_mass: 6000 lb, applies: false}
    - {<<: *light, category: commuter, applies: true}
    - {<<: *light, propulsion: turbine, applies: true}
    - {<<: *light, takeoff_mass: 6001 lb, applies: true}
  unconventional_tail: [{layout: t-tail, applies: true}, {layout: conventional, applies: false}]
  tail_wheel: &tail_wheel [{layout: tail-wheel, applies: true}, {layout: nose-wheel, applies: false}]
  nose_wheel: &nose_wheel [{layout: nose-wheel, applies: true}, {layout: tail-wheel, applies: false}]
  pedal_steering: &steered
    - {layout: nose-wheel, steering: pedal, applies: true}
    - {layout: tail-wheel, steering: pedal, applies: false}
    - {layout: nose-wheel, steering: none, applies: false}
  proof_by_drop: &proof_by_drop
    - {drop_tests: [{purpose: limit}, {purpose: strength}], applies: true}
    - {drop_tests: [{purpose: limit}], applies: false}

  FAR-STEERING: *steered
  FAR-MAIN-GEAR-TOWING: [{towed_by: main, applies: true}, {towed_by: auxiliary, applies: false}]
  FAR-AUXILIARY-GEAR-TOWING: [{towed_by: auxiliary, applies: true}, {towed_by: main, applies: false}]
  FAR-HEAVY-LANDING-TEST:
    - {balance: {aeroplane: {takeoff_mass: 1000 kg, landing_mass: 950 kg}}, applies: true}
    - {balance: {aeroplane: {takeoff_mass: 1000 kg}}, applies: false}
  FAR-FLICK-LOADS: [{balance: {aeroplane: {category: acrobatic}}, applies: true}]
  FAR-SPIN-RECOVERY: [{aeroplane: {engine_count: 1}, spin_resistant: true, applies: false}]
  FAR-RESERVE-FUEL:
    - {category: normal, reserve_fuel_time: 30 min, applies: false}
    - {category: commuter, reserve_fuel_time: 0 min, applies: false}
  FAR-FLAP-MARKING:
    - {speeds: {aeroplane: {flaps: false, has_operating_limit_speed: false}}, applies: false}
    - {speeds: {aeroplane: {flaps: true, has_operating_limit_speed: true}}, applies: false}
  FAR-SEAT-DYNAMIC-TEST:
    - {holds: occupant, aeroplane: {category: normal, propulsion: piston}, applies: true}
    - {holds: item, aeroplane: {category: normal, propulsion: piston}, applies: false}
    - {holds: occupant, aeroplane: {category: commuter, propulsion: piston}, applies: false}
    - {holds: occupant, aeroplane: {category: commuter, propulsion: turbine}, applies: true}

  FAR-FATIGUE-IMPRACTICAL: &commuter_safe_life
    - {category: commuter, route: safe-life, applies: true}
    - {category: normal, route: safe-life, applies: false}
    - {category: commuter, route: damage-tolerance, applies: false}
  FAR-SAFE-LIFE-COMMUTER: *commuter_safe_life
  FAR-FATIGUE-SERVICE-EXPERIENCE: [{route: service-experience, applies: true}]
  FAR-FATIGUE-SPECTRUM: &evaluated [{route: safe-life, applies: true}, {route: service-experience, applies: false}]
  FAR-FATIGUE-LIMITATIONS: *evaluated
  FAR-SAFE-LIFE:
    - {category: normal, route: fail-safe, structure: airframe, applies: false}
    - {category: normal, route: safe-life, structure: pressure-cabin, applies: false}
  FAR-SAFE-LIFE-CABIN: [{category: normal, route: fail-safe, structure: pressure-cabin, applies: false}]
  FAR-FAIL-SAFE: [{route: fail-safe, structure: pressure-cabin, applies: false}]
  FAR-FAIL-SAFE-CABIN: &not_these [{route: fail-safe, structure: airframe, applies: false}, {route: safe-life, structure: pressure-cabin, applies: false}]
  FAR-RESIDUAL-STRENGTH-PRESSURE: *not_these
  FAR-FATIGUE-TEST-SUPPORT: [{route: safe-life, applies: true}]

  FAR-MOUNT-OWN-FACTOR: [{composite: conditioned, applies: true}]
  FAR-PART-OWN-FACTOR:
    - {composite: none, joint: tight, applies: false}
    - {composite: conditioned, joint: tight, applies: true}
    - {composite: none, joint: free-fit, applies: true}
  FAR-PART-CASTING-TEST: [{casting: none, applies: false}]
  FAR-PART-PROVEN-FITTING: [{fitting: proven, applies: true}]
  FAR-PART-BEARING-YIELD:
    - {joint: tight, shape: load, load_level: limit, applies: true}
    - {joint: none, shape: lug, load_level: limit, applies: true}
    - {joint: none, shape: load, load_level: limit, applies: false}
    - {joint: tight, shape: lug, load_level: emergency, applies: false}
  FAR-FRAME-YIELD: &some_limit_load
    - {load_level: {cases: {gust: limit, crash: emergency}}, applies: true}
    - {load_level: emergency, applies: false}
  FAR-LUG-YIELD: *some_limit_load
  FAR-PIN-YIELD: *some_limit_load
  FAR-FASTENER-YIELD: *some_limit_load
  FAR-PUSH-ROD-YIELD: *some_limit_load
  FAR-SPAR-DEFORMATION: *some_limit_load
  FAR-SPAR-CAP-YIELD:
    - {material: {family: aluminium}, load_level: {cases: {gust: limit, crash: emergency}}, applies: true}
    - {material: {family: aluminium}, load_level: emergency, applies: false}
    - {material: {family: composite}, load_level: limit, applies: false}
  FAR-SPAR-TORSION-PATH:
    - {torsion_cell: none, cuts: {torsion: {cases: {root: 5 N*m, tip: 0 N*m}}}, applies: true}
    - {torsion_cell: none, cuts: {torsion: 0 N*m}, applies: false}
    - {torsion_cell: nose, cuts: {torsion: 5 N*m}, applies: false}

cs-vla:
  tail_wheel: *tail_wheel
  nose_wheel: *nose_wheel
  proof_by_drop: *proof_by_drop
  VLA-V-TAIL: [{layout: v-tail, applies: true}]
  VLA-MOUNT-CONDITIONING: [{composite: conditioned, applies: true}]
  VLA-FATIGUE-TEST-SUPPORT:
    - {low_stress_design: false, substantiation: analysis, applies: false}

ecss-e-hb-32-23a:
  ECSS-SLIP: [{shear_path: bearing, shear_load: 100 N, applies: false}]
  ECSS-GAPPING:
    - {concentric: true, has_eccentric_method: true, applies: true}
    - {concentric: false, has_eccentric_method: false, applies: true}
    - {concentric: false, has_eccentric_method: true, applies: false}

ecss-e-st-32-10c:
  ECSS-FOS-JOINT-THERMAL:
    - {thermal_form: none, is_launcher: false, applies: false}
    - {thermal_form: springs, is_launcher: true, applies: false}
  ECSS-FOS-BEARING-YIELD:
    - {joint: none, shape: load, structure_type: metallic, applies: false}
    - {joint: tight, shape: load, structure_type: glass-ceramic, applies: false}

euroc:
  EUROC-APOGEE-TARGET:
    - &off_nominal {is_simulation: true, data: {elevation: 80 deg}, at_nominal_elevation: false, flights: [{is_nominal: true}, {is_nominal: false}], applies: false}
    - {<<: *off_nominal, is_simulation: false, applies: true}
  EUROC-ELEVATION:
    - &beside_nominal {stands_for_design: true, at_nominal_elevation: false, rail_travel: 13 m, rail_length: 12 m, flights: [{is_nominal: true}, {is_nominal: false}], applies: false}
    - &no_design {stands_for_design: false, at_nominal_elevation: true, rail_travel: 10 m, rail_length: 12 m, applies: false}
  EUROC-RAIL-LENGTH: [*beside_nominal, *no_design]
  EUROC-MAIN-ALTITUDE: &recovery
    - {judges_recovery: false, apogee: 3 km, applies: false}
    - {judges_recovery: true, apogee: 400 m, applies: false}
  EUROC-DROGUE-DESCENT: *recovery
  EUROC-STAGE-EVENTS: [{has_stage_descents: false, applies: false}]
  EUROC-EYEBOLTS: [{has_eyebolts: true, applies: true}]
  EUROC-COUPLER-LENGTH: [{has_couplers: true, draws_couplers: false, applies: true}]
ul-2:
  UL2-NEGATIVE-FLAP: [{flaps: false, negative_flap: true, applies: false}, {flaps: true, negative_flap: false, applies: false}]
