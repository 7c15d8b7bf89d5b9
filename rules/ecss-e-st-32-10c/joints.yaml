# Table 4-4. None of its factors acts on the preload.
parameters:
  tested_joint_yield_factor: {value: 1.1, clause: 4.3.2.2, source: text}
  tested_joint_ultimate_factor: {value: 1.25, clause: 4.3.2.2, source: text}
  untested_joint_yield_factor: {value: 1.25, clause: 4.3.2.2, source: text}
  untested_joint_ultimate_factor: {value: 2.0, clause: 4.3.2.2, source: text}
  crewed_joint_ultimate_factor: {value: 1.4, clause: 4.3.2.2, source: text}
  tested_gapping_factor: {value: 1.1, clause: 4.3.2.2, source: text}
  untested_gapping_factor: {value: 2.0, clause: 4.3.2.2, source: text}
  crewed_gapping_factor: {value: 1.25, clause: 4.3.2.2, source: text}
  crewed_critical_gapping_factor: {value: 1.4, clause: 4.3.2.2, source: text}

define:
  joints:
    yield_safety_factor:
      symbol: FOSY
      description: Factor of safety on yield
      cases:
        - {when: is_unfactored, then: 1}
        - {when: is_tested and (not is_crewed), then: tested_joint_yield_factor}
        - {when: is_satellite, then: untested_joint_yield_factor}
        - {otherwise: agreed_yield_factor}
    ultimate_safety_factor:
      symbol: FOSU
      description: Ultimate factor of safety
      cases:
        - {when: is_unfactored, then: 1}
        - {when: is_tested, then: crewed_joint_ultimate_factor if is_crewed else tested_joint_ultimate_factor}
        - {when: is_satellite, then: untested_joint_ultimate_factor}
        - {otherwise: agreed_ultimate_factor}
    additional_factor:
      symbol: K_add
      description: Local design factor, with the margin policy and fitting factors
      formula: local_design_factor * fitting_factor * (space_project.margin_policy_factor if is_launcher else 1)

  potted_insert:
    ultimate_factor: space_project.design_factor * ultimate_safety_factor * additional_factor

  bolted_joint:
    ultimate_factor: max(space_project.design_factor * ultimate_safety_factor * additional_factor, code_factor)
    has_advisory_factors: "False"
    # The table has no safety-critical joint in a satellite. An untested one that the case does not call so takes the highest factor.
    gapping_safety_factor:
      symbol: FOSG
      description: Factor of safety on gapping and sliding
      cases:
        - {when: is_unfactored, then: 1}
        - when: not is_tested
          then: agreed_gapping_factor if is_satellite and given(safety_critical) and safety_critical else untested_gapping_factor
        - {when: is_crewed, then: crewed_critical_gapping_factor if safety_critical else crewed_gapping_factor}
        - {when: safety_critical, then: agreed_gapping_factor}
        - {otherwise: tested_gapping_factor}

    yield_factor: space_project.design_factor * yield_safety_factor * additional_factor
    separation_factor: space_project.design_factor * gapping_safety_factor * additional_factor

    design_limit_load: {symbol: DLL, description: Design limit load, formula: space_project.design_factor * tension}
    design_limit_shear: {symbol: DLL_Q, description: Design limit load in shear, formula: space_project.design_factor * shear_load}
    design_yield_load: {symbol: DYL, description: Design yield load, formula: yield_safety_factor * additional_factor * design_limit_load}
    design_ultimate_load:
      {symbol: DUL, description: Design ultimate load, formula: ultimate_safety_factor * additional_factor * design_limit_load}

    thermal_gain: {symbol: "ΔF_T,+", description: Preload gained by temperature, formula: "max(thermal_change_hot, thermal_change_cold, 0)"}
    thermal_loss: {symbol: "ΔF_T,-", description: Preload lost by temperature, formula: "-min(thermal_change_hot, thermal_change_cold, 0)"}

rules:
  - id: ECSS-FOS-JOINT
    clause: 4.3.2.2
    title: The bolt carries the design loads
    mode: Design loads
    source: text
    applies_to: bolted_joint
    means: analysis
    note: The rules of ECSS-E-HB-32-23A check the preloaded joint with the same factors. The model factor covers an uncertain load path.
    require:
      no_yield: {check: design_yield_load <= yield_capacity, says: The bolt does not yield at the design yield load}
      no_failure: {check: design_ultimate_load <= ultimate_capacity, says: The bolt does not break at the design ultimate load}
      method: {check: has_bolt_method, says: ECSS-E-HB-32-23A is in the basis to check the preloaded joint}
    examples:
      - &untested
        <<: &joint
          has_bolt_method: true
          axial_load: 1000 N
          local_design_factor: {value: 1.2, from: memo}
          yield_capacity: 9000 N
          ultimate_capacity: 9000 N
        space_project: &satellite {vehicle: satellite, load_type: flight, design_factor: 1.5}
        gives: {design_limit_load: 1500 N, design_yield_load: 2250 N, design_ultimate_load: 3600 N, gapping_safety_factor: 2}
        expect: pass
        margin: 1.5
      - {<<: *untested, gives: {yield_factor: 2.25, ultimate_factor: 3.6, separation_factor: 3.6, slip_factor: 3.6}}
      - {<<: *untested, fitting_factor: 1.15, gives: {ultimate_factor: 4.14}, margin: 1.174}
      - {<<: *untested, yield_capacity: 1800 N, expect: fail, margin: -0.2}
      - {<<: *untested, safety_critical: true, agreed_gapping_factor: &agreed {value: 3, from: memo}, gives: {gapping_safety_factor: 3}}
      - &tested
        <<: *joint
        space_project: *satellite
        verification: qualification-test
        safety_critical: false
        gives: {yield_safety_factor: 1.1, ultimate_safety_factor: 1.25, gapping_safety_factor: 1.1}
        expect: pass
      - {<<: *tested, safety_critical: true, agreed_gapping_factor: *agreed, gives: {gapping_safety_factor: 3}}
      - <<: *tested
        space_project: &launcher {vehicle: launcher, load_type: flight, design_factor: 1.5, margin_policy_factor: {value: 1.1, from: memo}}
        gives: {yield_factor: 2.178, ultimate_factor: 2.475, separation_factor: 2.178}
      - <<: *tested
        space_project: {<<: *launcher, load_type: thermal}
        gives: {yield_safety_factor: 1, ultimate_safety_factor: 1, gapping_safety_factor: 1}
      - {<<: *tested, space_project: {<<: *satellite, load_type: thermal}}
      - &crewed
        <<: *tested
        space_project: {<<: *satellite, vehicle: crewed}
        agreed_yield_factor: *agreed
        gives: {yield_safety_factor: 3, ultimate_safety_factor: 1.4, gapping_safety_factor: 1.25}
      - {<<: *crewed, safety_critical: true, gives: {gapping_safety_factor: 1.4}}
      - {<<: *crewed, verification: analysis, safety_critical: true, gives: {gapping_safety_factor: 2}, expect: open}
      - {<<: *crewed, agreed_yield_factor: 3, expect: open}
      - {<<: *joint, space_project: *launcher, agreed_ultimate_factor: *agreed, gives: {ultimate_safety_factor: 3}, expect: open}
      - {<<: *joint, space_project: *satellite, local_design_factor: 1.2, expect: open}

  - id: ECSS-FOS-JOINT-THERMAL
    clause: 4.3.2.1
    title: The joint holds with its thermal change of preload factored
    source: secondary
    applies_to: bolted_joint
    means: analysis
    advice: true
    note: >-
      The standard factors the thermal loads of parts, and leaves a bolt's preload unfactored.
      Some projects count the thermal change of preload as such a load, and this shows their reading.
    when: thermal_form != 'none' and not is_launcher
    otherwise: no thermal load needs a factor
    require:
      no_yield:
        check: yield_load + (yield_safety_factor - 1) * thermal_gain <= yield_capacity
        says: The bolt does not yield
      no_failure:
        check: ultimate_load + (ultimate_safety_factor - 1) * thermal_gain <= ultimate_capacity
        says: The bolt does not break
      no_gap:
        check: separation_factor * clamp_loss + (gapping_safety_factor - 1) * thermal_loss <= preload_min - required_clamp
        says: The joint does not gap
    examples:
      - &thermal
        <<: *joint
        space_project: *satellite
        thermal_form: springs
        thermal_change_hot: 800 N
        thermal_change_cold: -400 N
        yield_load: 5800 N
        ultimate_load: 6700 N
        clamp_loss: 500 N
        preload_min: 4500 N
        required_clamp: 100 N
        expect: pass
        margin: 0.2 # 9000 / 7500
      - {<<: *thermal, yield_capacity: 5400 N, expect: fail, margin: -0.1}
      - {<<: *thermal, preload_min: 2080 N, expect: fail, margin: -0.1} # 1980 / (1800 + 400)
