standard: ecss-e-st-32-10c
edition: "2019"
title: ECSS-E-ST-32-10C Rev.2 Corr.1 Structural factors of safety for spaceflight hardware (1 August 2019)
amends: [ecss-e-hb-32-23a]

index: {complete: true, source: text}

subparts:
  4.1.2: 4.1 Applicability of the factors
  4.2.1: 4.2 Loads and factors
  4.3.1: 4.3 Values of the factors

clauses:
  4.1.2: {title: Applicability, means: [MC0]}
  4.1.3: {title: Agreement with the customer, means: [MC1]}
  4.1.4: {title: Design factor for loads, means: [MC2]}
  4.1.5: {title: Additional factors for design, means: [MC2]}
  4.2.1: {title: From limit loads to design loads, means: [MC2]}
  4.2.2: {title: Qualification load of launch vehicles, means: [MC2]}
  4.3.1: {title: Test factors, means: [MC2]}
  4.3.2.1: {title: Factors of safety for parts, means: [MC2]}
  4.3.2.2: {title: Factors of safety for joints and inserts, means: [MC2]}
  4.3.2.3: {title: Factors of safety for buckling, means: [MC2]}
  4.3.2.4: {title: Factors of safety for pressurised hardware, means: [MC2]}

coverage:
  4.1.3: [ECSS-FOS-AGREEMENT]
  4.1.4: [ECSS-FOS-DESIGN-FACTOR]
  4.3.1: [ECSS-FOS-TEST-FACTOR]
  4.3.2.1: [ECSS-FOS-PART-YIELD, ECSS-FOS-PART-ULTIMATE, ECSS-FOS-BEARING-YIELD, ECSS-FOS-BEARING-ULTIMATE]
  4.3.2.2: [ECSS-FOS-JOINT, ECSS-INSERT, ECSS-INSERT-ESTIMATE]

kind_groups:
  factored: [bolted_joint, part, potted_insert]
  joints: [bolted_joint, potted_insert]

define:
  factored:
    is_tested: {description: Whether a test verifies it, formula: verification != 'analysis'}
    is_crewed: {description: Whether the vehicle is crewed, formula: space_project.vehicle == 'crewed'}
    is_satellite: {description: Whether the vehicle is a satellite, formula: space_project.vehicle == 'satellite'}
    is_launcher: {description: Whether the vehicle is a launch vehicle, formula: space_project.vehicle == 'launcher'}
    is_unfactored:
      description: Whether the load is a thermal one of a launch vehicle
      formula: is_launcher and space_project.load_type == 'thermal'
    thermal_load_share:
      symbol: k_T
      description: Qualification factor on a thermal load over that on the other loads. Only a satellite's design factor holds one
      formula: thermal_qualification_factor / space_project.qualification_factor if is_satellite and space_project.level == 'system' else 1

rules:
  - id: ECSS-FOS-{KIND}-TEST
    clause: 4.2.1
    title: A test backs the lower factors of safety
    source: text
    applies_to: factored
    means: test
    when: is_tested
    otherwise: it is verified by analysis only
    note: >-
      The qualification load is the qualification factor times the limit load for a satellite,
      and times the design limit load for other vehicles.
