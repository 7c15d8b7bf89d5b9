# Each rule with its factors pinned apart: 0.8 to limit load, 2 to ultimate load and 2.5 in bearing.
far-23:
  part:
    - {fitting: none, joint: tight, casting: none, gives: {part_fitting_factor: 1, part_joint_factor: 1, part_casting_factor: 1}}
    - {fitting: proven, gives: {part_fitting_factor: 1}}
    - {allowable_basis: a-basis, required_probability: 0.999, satisfies: [not has_statistical_basis]}
    - {allowable_basis: b-basis, load_path: redundant, required_confidence: 0.99, satisfies: [not has_statistical_basis]}
    - {allowable_basis: a-basis, load_path: redundant, satisfies: [has_statistical_basis]}
  FAR-PART-YIELD: [{load_level: limit, shape: load, load: -1000 N, to_limit: 0.8, yield_load: 1200 N, expect: pass, margin: 0.5}]
  FAR-PART-ULTIMATE: [{shape: load, load: -1000 N, to_ultimate: 2, ultimate_load: 3000 N, expect: pass, margin: 0.5}]
  FAR-PART-BEARING-YIELD: [{load_level: limit, joint: tight, bearing_stress: -100 MPa, to_limit: 0.8, bearing_yield: 120 MPa, expect: pass, margin: 0.5}]
  FAR-PART-BEARING-ULTIMATE:
    - {joint: tight, bearing_stress: -100 MPa, to_bearing_ultimate: 2.5, bearing_ultimate: 375 MPa, expect: pass, margin: 0.5}
  FAR-PART-CASTING-INSPECTION: [{casting: radiographic, critical: true, expect: pass}]

  FAR-FRAME-YIELD: [{load_level: limit, row_to_yield: 0.8, yield_utilisation: 0.5, expect: pass, margin: 1.5}]
  FAR-FRAME-ULTIMATE: [{row_to_ultimate: 2, ultimate_utilisation: 0.4, expect: pass, margin: 0.25}]
  FAR-FRAME-WELDS: [{has_welds: true, row_to_ultimate: 2, weld_utilisation: 0.4, expect: pass, margin: 0.25}]
  FAR-FRAME-COLUMNS: [{row_to_ultimate: 2, buckling_utilisation: 0.4, expect: pass, margin: 0.25}]

  FAR-LUG-YIELD:
    - &lug {load_level: limit, to_yield: 0.8, yield_utilisation: 1, load: 1000 N, legs: 2, bushing_yield_load: 600 N, expect: pass, margin: 0.25}
    - {<<: *lug, yield_utilisation: 0.1, margin: 0.5}
  FAR-LUG-BEARING:
    - {to_bearing_ultimate: 2.5, load: 1000 N, legs: 2, bearing_ultimate_load: 1500 N, bushing_ultimate_load: 2000 N, expect: pass, margin: 0.2}
  FAR-PIN-YIELD: [{load_level: limit, to_yield: 0.8, load: 1000 N, yield_load: 1200 N, expect: pass, margin: 0.5}]
  FAR-PUSH-ROD-YIELD: [{load_level: limit, to_yield: 0.8, yield_utilisation: 1, expect: pass, margin: 0.25}]
  FAR-BOND-PEEL: [{ultimate_factor: 2, peel_force: 100 N, peel_capacity: 300 N, expect: pass, margin: 0.5}]

  FAR-SPAR-CAP-COMPRESSION: [{row_to_ultimate: 2, compression_utilisation: 0.1, strut_share: 0.8, expect: pass, margin: 0.25}]
  FAR-SPAR-WEB:
    - {walls: metal, row_to_ultimate: 2, web_utilisation: 0.1, row_to_yield: 0.8, web_yield_stress: 100 MPa, web_yield: 120 MPa,
       expect: pass, margin: 0.5}
  FAR-SPAR-SKIN:
    - {walls: metal, has_skin: true, row_to_ultimate: 2, skin_utilisation: 0.1, row_to_yield: 0.8, skin_normal_stress: 50 MPa,
       skin_edge_shear: 50 MPa, skin_yield: 120 MPa, expect: pass, margin: 0.5}
  FAR-SPAR-RIVETS:
    - &rivets
      {joining: riveted, row_to_ultimate: 2, row_to_yield: 0.8, web_rivet_load: 100 N, skin_rivet_load: 50 N, rivet_shear_strength: 900 N,
       rivet_bearing_utilisation: 0.4, rivet_yield_utilisation: 0.5, expect: pass, margin: 0.25}
    - {<<: *rivets, rivet_bearing_utilisation: 0.2, rivet_yield_utilisation: 1}

cs-vla:
  part: [{composite: none, gives: {part_composite_factor: 1}}]
  VLA-PART-DESIGN-VALUES:
    - {has_statistical_basis: false, composite: conditioned, expect: pass}
    - {has_statistical_basis: false, composite: none, project_factor: 1.2, expect: pass}
  VLA-PART-CASTING-TEST:
    - {casting: visual, part_casting_factor: 2, casting_tests: {samples: 3, strength: 1.9}, expect: fail}

ecss-e-hb-32-23a:
  bolted_joint:
    - {local_design_factor: 1.2, lacks: [load_path_allowance]}
    - {space_project: {}, lacks: [load_path_allowance]}

ecss-e-st-32-10c:
  ECSS-FOS-JOINT-THERMAL:
    - &warm
      {thermal_form: springs, is_launcher: false, yield_safety_factor: 1.1, ultimate_safety_factor: 1.25, gapping_safety_factor: 1.4,
       yield_load: 100 N, yield_capacity: 9000 N, ultimate_load: 900 N, ultimate_capacity: 1200 N, thermal_gain: 400 N,
       separation_factor: 1, clamp_loss: 800 N, thermal_loss: 500 N, preload_min: 9000 N, required_clamp: 100 N, expect: pass, margin: 0.2}
    - {<<: *warm, preload_min: 1200 N, margin: 0.1}
  bolted_joint:
    - {is_unfactored: false, is_tested: false, is_satellite: true, safety_critical: false, gives: {gapping_safety_factor: 2}}
  part:
    - {to_limit: 0.8, design_factor: 1.25, local_design_factor: 1.2, is_launcher: false, structure_type: metallic, gives: {load_factor: 1.2}}

euroc:
  flight:
    - {has_guides: false, data: {program: RocketPy}, rail_travel: 10 m, rail_length: 12 m, satisfies: [allows_for_guides]}
    - &exit
      rail_exit_speed: {cases: {a: 29 m/s, b: 31 m/s}}
      sure_exit_speed: {cases: {a: 28 m/s, b: 29 m/s}}
      allows_for_guides: false
      satisfies: [guides_cannot_decide]
    - {rail_exit_speed: 32 m/s, sure_exit_speed: {cases: {a: 29 m/s, b: 31 m/s}}, allows_for_guides: false, lacks: [guides_cannot_decide]}
    - {rail_exit_speed: {cases: {a: 29 m/s, b: 31 m/s}}, static_margin: 2, landing_rate: 6 m/s, gives: {failing_share: 0.5}}
    - &close {is_log: false, has_main_setting: false, data: {program: other}, main_altitude: 440 m, drogue_rate_at_main: 30 m/s, satisfies: [release_is_shown]}
    - {<<: *close, is_log: true, main_altitude: 500 m}
    - {is_log: true, has_main_setting: false, data: {program: other}, main_altitude: 440 m, drogue_rate_at_main: 30 m/s, lacks: [release_is_shown]}
