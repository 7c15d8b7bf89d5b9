# Metal structure. The scatter factors are guidance, from AC 23-13A as others quote it, and hold for aluminium.
parameters:
  analysis_scatter_factor: {value: 8, clause: 23.572 (AC 23-13A), source: secondary, description: For a life from an S-N curve}
  component_scatter_factor: {value: 5, clause: 23.572 (AC 23-13A), source: unconfirmed, description: For component tests}
  one_specimen_scatter_factor: {value: 4.96, clause: 23.572 (AC 23-13A), source: secondary, description: For one full-scale test}
  two_specimen_scatter_factor: {value: 4.0, clause: 23.572 (AC 23-13A), source: secondary, description: For two full-scale tests}
  three_specimen_scatter_factor: {value: 3.70, clause: 23.572 (AC 23-13A), source: secondary, description: For three full-scale tests}
  four_specimen_scatter_factor: {value: 3.54, clause: 23.572 (AC 23-13A), source: secondary, description: For four or more}
  fail_safe_load_share: {value: 75 %, clause: 23.572(a)(2), source: text, symbol: k_fs, description: "Of the limit load at VC, also in 23.571(b)"}
  fail_safe_dynamic_factor: {value: 1.15, clause: 23.572(a)(2), source: text, symbol: k_dyn, description: Factor for the dynamic effects of a failure. Also in 23.571(b)}
  residual_pressure_factor: {value: 1.1, clause: 23.573(b)(2), source: text, symbol: k_p}
  damage_tolerance_altitude: {value: 41000 ft, clause: 23.571(d), source: text}

define:
  riveted_joint:
    scatter_factor:
      cases:
        - {when: substantiation == 'analysis', then: analysis_scatter_factor}
        - {when: substantiation == 'component-test', then: component_scatter_factor}
        - {when: row_count(tests.life) == 1, then: one_specimen_scatter_factor}
        - {when: row_count(tests.life) == 2, then: two_specimen_scatter_factor}
        - {when: row_count(tests.life) == 3, then: three_specimen_scatter_factor}
        - {otherwise: four_specimen_scatter_factor}
      open_if:
        - {when: curve.family != 'aluminium', says: the scatter factors hold for aluminium; supply scatter_factor}
    fail_safe_load:
      symbol: "σ_req,fs"
      description: Stress that the structure must bear after one element has failed
      formula: (fail_safe_load_share * cruise_limit_stress + cabin_stress) * (1 if dynamic_effects_covered else fail_safe_dynamic_factor)
    residual_flight_load:
      symbol: "σ_req,1"
      description: Residual strength needed for limit flight loads with cabin pressure
      formula: limit_tension + cabin_stress
    residual_pressure_load:
      symbol: "σ_req,2"
      description: Residual strength needed for raised cabin pressure in level flight
      formula: residual_pressure_factor * pressure_stress + external_pressure_stress + max(flight_stress, 0)
    residual_load: max(residual_flight_load, residual_pressure_load) if structure == 'pressure-cabin' else residual_flight_load

templates:
  joint_safe_life:
    source: text
    applies_to: riveted_joint
    means: analysis
    note: >-
      The damage in the required life, times the scatter factor, must not exceed 1. So the margin is the safe life over the
      required life, less one.
    require: service_damage <= 1
  joint_fail_safe:
    source: text
    applies_to: riveted_joint
    means: analysis
    require: fail_safe_load <= fail_safe_strength
  joint_damage_tolerance:
    source: text
    applies_to: riveted_joint
    means: analysis
    when: route == 'damage-tolerance'
    otherwise: the route is not damage tolerance

rules:
  # Which route is open
  - id: FAR-FATIGUE-COMMUTER
    clause: "23.574"
    title: A commuter's structure is damage tolerant
    source: text
    applies_to: riveted_joint
    means: declaration
    note: A safe life will do only where damage tolerance is impractical.
    when: category == 'commuter'
    otherwise: the aeroplane is no commuter
    require:
      route:
        check: route == 'damage-tolerance' or (route == 'safe-life' and damage_tolerance_impractical)
        says: The part is damage tolerant, or has a safe life where that is impractical
    examples:
      - {category: commuter, route: damage-tolerance, expect: pass}
      - {category: commuter, route: safe-life, damage_tolerance_impractical: true, expect: pass}
      - {category: commuter, route: safe-life, expect: fail}
      - {category: commuter, route: fail-safe, damage_tolerance_impractical: true, expect: fail}

  - id: FAR-FATIGUE-IMPRACTICAL
    clause: 23.574(b)
    title: Damage tolerance is shown to be impractical
    source: text
    applies_to: riveted_joint
    means: review
    when: category == 'commuter' and route == 'safe-life'
    otherwise: it is no commuter's safe-life part

  - id: FAR-FATIGUE-CABIN-ROUTE
    clause: "23.571"
    title: The route is open to a pressure cabin
    source: text
    applies_to: riveted_joint
    means: declaration
    note: Service experience is no route for a cabin, and at high altitude only damage tolerance is.
    when: structure == 'pressure-cabin'
    otherwise: it is no part of a pressure cabin
    require:
      route:
        check: route == 'damage-tolerance' or (route != 'service-experience' and max_altitude <= damage_tolerance_altitude)
        says: The cabin is damage tolerant, or is safe-life or fail-safe and stays at or below {damage_tolerance_altitude}
    examples:
      - {structure: pressure-cabin, route: safe-life, max_altitude: 41000 ft, expect: pass}
      - {structure: pressure-cabin, route: damage-tolerance, max_altitude: 45000 ft, expect: pass}
      - {structure: pressure-cabin, route: fail-safe, max_altitude: 41100 ft, expect: fail}
      - {structure: pressure-cabin, route: service-experience, max_altitude: 25000 ft, expect: fail}

  - id: FAR-FATIGUE-SERVICE-EXPERIENCE
    clause: 23.572(a)
    title: Structure, stress, materials and use are like those of a design with long, good service
    source: text
    applies_to: riveted_joint
    means: review
    when: route == 'service-experience'
    otherwise: the route is not service experience

  # Safe life
  - id: FAR-SAFE-LIFE
    like: joint_safe_life
    clause: 23.572(a)(1)
    title: Safe life covers the required life
    when: route == 'safe-life' and structure == 'airframe' and category != 'commuter'
    otherwise: it is no safe-life airframe part outside the commuter category
    examples:
      - &life
        {route: safe-life, structure: airframe, category: normal, curve: kahanek-2, damage: 1e-5, required_cycles: 10000, expect: pass, margin: 0.25}
      - {<<: *life, required_cycles: 20000, expect: fail, margin: -0.375}
      - <<: *life
        substantiation: full-scale-test
        loading: flight-profile
        tests: [{specimen: left, life: 40000}, {specimen: right, life: 90000}]
        margin: 0.5 # 60 000 / 4.0
      - route: safe-life
        structure: airframe
        category: normal
        curve: {value: kahanek-2, from: joint-tests}
        loading: history
        history: [{stress: 0 MPa}, {stress: 130 MPa}]
        mean_stress: oding
        gross_stress_ratio: 1
        stress_concentration: 2.6
        period: 2 h
        required_life: 20000 h
        expect: pass
        margin: 0.25 # 100 000 × 2 h / 8

  - id: FAR-SAFE-LIFE-CABIN
    like: joint_safe_life
    clause: 23.571(a)
    title: Safe life of the cabin covers the required life
    when: route == 'safe-life' and structure == 'pressure-cabin' and category != 'commuter'
    otherwise: it is no safe-life cabin part outside the commuter category
    examples:
      - {<<: *life, structure: pressure-cabin}
      - {<<: *life, structure: pressure-cabin, required_cycles: 20000, expect: fail, margin: -0.375}

  - id: FAR-SAFE-LIFE-COMMUTER
    like: joint_safe_life
    clause: 23.574(b)
    title: Safe life of a commuter's part covers the required life
    when: route == 'safe-life' and category == 'commuter'
    otherwise: it is no commuter's safe-life part
    examples:
      - {<<: *life, category: commuter}
      - {<<: *life, category: commuter, required_cycles: 20000, expect: fail, margin: -0.375}

  # Fail-safe
  - id: FAR-FAIL-SAFE
    like: joint_fail_safe
    clause: 23.572(a)(2)
    title: What remains after a failure carries the fail-safe load
    when: route == 'fail-safe' and structure == 'airframe'
    otherwise: it is no fail-safe airframe part
    examples: # 0.75 × 200 × 1.15 = 172.5 MPa
      - &failed {route: fail-safe, structure: airframe, limit_stress: 200 MPa, fail_safe_strength: 207 MPa, expect: pass, margin: 0.2}
      - {<<: *failed, fail_safe_strength: 165 MPa, expect: fail, margin: -0.043}
      - {<<: *failed, fail_safe_strength: 165 MPa, dynamic_effects_covered: {value: true, from: failure-test}, margin: 0.1}

  - id: FAR-FAIL-SAFE-CABIN
    like: joint_fail_safe
    clause: 23.571(b)
    title: What remains of the cabin carries the fail-safe load with pressure
    note: The share of the limit load applies to the flight load alone. The dynamic factor applies to the pressures too.
    when: route == 'fail-safe' and structure == 'pressure-cabin'
    otherwise: it is no fail-safe cabin part
    examples: # (0.75 × 80 + 90 + 10) × 1.15 = 184 MPa
      - &cabin
        <<: *failed
        structure: pressure-cabin
        limit_stress: 80 MPa
        pressure_stress: 90 MPa
        external_pressure_stress: 10 MPa
        margin: 0.125
      - {<<: *cabin, fail_safe_strength: 180 MPa, expect: fail, margin: -0.022}

  - id: FAR-FAIL-SAFE-MODES
    clause: 23.572(a)(2)
    title: No failure of one principal element is likely to be catastrophic
    source: text
    applies_to: riveted_joint
    means: review
    note: Also 23.571(b). The evidence covers the other load path, its fasteners, and that a partial failure is obvious.
    when: route == 'fail-safe'
    otherwise: the route is not fail-safe

  # Damage tolerance
  - id: FAR-RESIDUAL-STRENGTH
    like: joint_damage_tolerance
    clause: 23.573(b)
    title: With a detectable crack the joint carries limit load
    note: In a cabin, the operating and external pressures act with the flight load, as in 23.573(b)(1).
    require: residual_flight_load <= detectable_strength
    examples:
      - &cracked {route: damage-tolerance, structure: airframe, limit_stress: 150 MPa, detectable_strength: 180 MPa, expect: pass, margin: 0.2}
      - &pressed
        {<<: *cracked, structure: pressure-cabin, pressure_stress: 45 MPa, external_pressure_stress: 5 MPa, expect: fail, margin: -0.1}

  - id: FAR-RESIDUAL-STRENGTH-PRESSURE
    like: joint_damage_tolerance
    clause: 23.573(b)(2)
    title: With a detectable crack the cabin carries the factored pressure
    note: Tension from level flight is added, although the text asks for no other load.
    when: route == 'damage-tolerance' and structure == 'pressure-cabin'
    otherwise: it is no damage-tolerant cabin part
    require: residual_pressure_load <= detectable_strength
    examples: # 1.1 × 150 + 5 + 10 = 180 MPa
      - {<<: *pressed, flight_stress: 10 MPa, pressure_stress: 150 MPa, detectable_strength: 198 MPa, expect: pass, margin: 0.1}
      - {<<: *pressed, flight_stress: 10 MPa, pressure_stress: 150 MPa, detectable_strength: 171 MPa, margin: -0.05}

  - id: FAR-INSPECTION-INTERVAL
    like: joint_damage_tolerance
    clause: 23.573(b)
    title: Inspections find a crack before it is critical
    note: The text sets no factor on the time of growth, so the case gives one.
    require: inspection_interval <= longest_interval
    examples:
      - &interval {route: damage-tolerance, growth_time: 3600 h, inspection_factor: 3, inspection_interval: 1000 h, expect: pass, margin: 0.2}
      - {<<: *interval, inspection_interval: 1500 h, expect: fail, margin: -0.2}

  - id: FAR-DAMAGE-SITES
    like: joint_damage_tolerance
    clause: 23.573(b)
    title: Likely places and kinds of damage are determined
    means: review
    note: From fatigue, corrosion and accident, and at many sites at once where the design invites it.

  # For every evaluation
  - id: FAR-FATIGUE-TEST-SUPPORT
    clause: 23.572(a)(1)
    title: Tests support the analysis of life or crack growth
    source: text
    applies_to: riveted_joint
    means: test
    note: Also 23.571(a), 23.573(b) and 23.574(b).
    when: route in ['safe-life', 'damage-tolerance']
    otherwise: this route asks for no test

  - id: FAR-FATIGUE-SPECTRUM
    clause: 23.572(b)
    title: The repeated loads are typical of service
    source: text
    applies_to: riveted_joint
    means: review
    note: Taxi, ground-air-ground, manoeuvre and gust cycles, with any interference between surfaces, slipstream and buffet.
    when: route != 'service-experience'
    otherwise: service experience stands in for an evaluation

  - id: FAR-FATIGUE-LIMITATIONS
    clause: "23.575"
    title: Inspections and life limits are among the airworthiness limitations
    source: text
    applies_to: riveted_joint
    means: review
    when: route != 'service-experience'
    otherwise: service experience stands in for an evaluation
