include: [../aeroplane-codes/certified-parts.yaml]

parameters:
  hinge_total_factor: {value: 6.67, clause: "23.657", source: text}
  push_pull_total_factor: {value: 3.33, clause: "23.693", source: text}
  cable_joint_total_factor: {value: 2.0, clause: "23.693", source: text}
  penetrant_casting_factor:
    {value: 1.5, clause: 23.621(d), source: text, description: "For a casting that is not critical, whose factor must be above it"}
  guaranteed_casting_factor: {value: 1.0, clause: 23.621(d), source: text, description: For a casting that is not critical}
  bearing_casting_cap: {value: 1.25, clause: 23.621(b), source: text, description: Casting factor that need not be exceeded in bearing}
  tested_casting_below: {value: 1.5, clause: 23.621(c), source: text, description: Casting factor below which a critical casting is tested}
  casting_samples: {value: 3, clause: 23.621(c), source: text}
  casting_test_strength: {value: 1.25, clause: 23.621(c), source: text}
  casting_test_deformation: {value: 1.15, clause: 23.621(c), source: text}
  single_path_probability: {value: 99 %, clause: "23.613", source: text}
  redundant_path_probability: {value: 90 %, clause: "23.613", source: text}
  required_confidence: {value: 95 %, clause: "23.613", source: text}

define:
  stressed:
    part_casting_factor:
      symbol: j_cast
      description: Casting factor
      by: casting
      cases:
        none: 1
        visual: casting_factor
        penetrant: casting_factor if critical else penetrant_casting_factor
        radiographic: radiographed_casting_factor
        guaranteed: radiographed_casting_factor if critical else guaranteed_casting_factor
    bearing_casting_factor:
      symbol: "j_cast,br"
      description: Casting factor in bearing
      formula: min(part_casting_factor, bearing_casting_cap)
    part_free_fit_factor:
      symbol: j_free
      description: Bearing factor of a free fit
      formula: >-
        project_factor if given(project_factor) else needs('23.623 gives no number for a free fit; give a project_factor')
    part_composite_factor:
      symbol: j_comp
      description: Special factor for a composite
      formula: >-
        1 if composite == 'none' else project_factor if given(project_factor)
        else needs('23.619 gives no number for a composite; give a project_factor')

rules:
  - {id: FAR-PART-YIELD, like: part_yield, clause: 23.305(a), source: text}
  - {id: FAR-PART-ULTIMATE, like: part_ultimate, clause: 23.305(b), source: text}
  - {id: FAR-PART-BUCKLING, like: part_buckling, clause: 23.305(b), source: text}
  - {id: FAR-PART-BEARING-YIELD, like: part_bearing_yield, clause: 23.305(a), source: text}
  - {id: FAR-PART-BEARING-ULTIMATE, like: part_bearing_ultimate, clause: "23.623", source: text}
  - {id: "FAR-{KIND}-DESIGN-VALUES", like: part_design_values, clause: "23.613", source: text}
  - {id: "FAR-{KIND}-PROVEN-FITTING", like: part_proven_fitting, clause: "23.625", source: text}
  - id: "FAR-{KIND}-OWN-FACTOR"
    clause: "23.619"
    title: The designer's own special factor is adequate
    source: text
    applies_to: composites_and_free_fits
    means: review
    when: composite != 'none' or joint == 'free-fit'
    otherwise: the code has a number for every factor that applies
  - id: "FAR-{KIND}-CASTING-INSPECTION"
    like: part_casting_inspection
    clause: "23.621"
    source: text
    require:
      inspection: {check: casting != 'visual' or not critical, says: A critical casting gets more than a visual inspection}
    examples: [{casting: visual, critical: false, expect: pass}, {casting: visual, expect: fail}]
  - id: "FAR-{KIND}-CASTING-TEST"
    clause: "23.621"
    title: Sample castings are tested
    source: text
    applies_to: castings
    means: test
    when: casting != 'none' and part_casting_factor < (tested_casting_below if critical else radiographed_casting_factor)
    otherwise: "it is no casting, or its factor is high enough without tests"
    require:
      samples: {check: casting_tests.samples >= casting_samples, says: "{casting_samples} samples are tested"}
      strength:
        check: casting_tests.strength >= casting_test_strength
        says: They carry {casting_test_strength} times the ultimate load
      deformation:
        check: casting_tests.deformation >= casting_test_deformation
        says: They do not deform harmfully at {casting_test_deformation} times the limit load
    examples:
      - {casting: radiographic, casting_tests: {samples: 3, strength: 1.25, deformation: 1.15}, expect: pass}
      - {casting: guaranteed, critical: false, casting_tests: {samples: 3, strength: 1.3, deformation: 1.1}, expect: fail}
      - {casting: radiographic, critical: false, expect: not-applicable}
