include: [../aeroplane-codes/operation.yaml]

parameters:
  glide_overspeed: {value: 110 %, clause: 23.33(b)(2), source: text, symbol: k_glide, description: Engine speed in a glide over the continuous speed}
  nose_wheel_propeller_clearance: {value: 7 in, clause: 23.925(a), source: text, symbol: c_nose, description: Least ground clearance with a nose wheel}
  tail_wheel_propeller_clearance: {value: 9 in, clause: 23.925(a), source: text, symbol: c_tail, description: Least ground clearance with a tail wheel}
  least_water_clearance: {value: 18 in, clause: 23.925(c), source: text, symbol: "c_w,min", description: Least clearance to the water}
  least_radial_clearance: {value: 1 in, clause: 23.925(d), source: text, symbol: "c_r,min", description: Least clearance of the blade tips}
  least_longitudinal_clearance: {value: 0.5 in, clause: 23.925(d), source: text, symbol: "c_x,min", description: Least clearance of the blades along the axis}
  free_tank_pressure: {value: 3.5 psi, clause: 23.965(a)(1), source: text, symbol: p_1, description: Least test pressure of a tank whose walls stand alone}
  supported_tank_pressure: {value: 2 psi, clause: 23.965(a)(3), source: text, symbol: p_3, description: Test pressure of a supported tank}
  least_expansion_share: {value: 2 %, clause: "23.969", source: text, symbol: e_min, description: Least expansion space over the capacity}

define:
  fuel_tank:
    required_pressure:
      symbol: p_req
      unit: kPa
      description: Least test pressure
      by: construction
      cases:
        free-standing: max(free_tank_pressure, factor_of_safety * limit_pressure)
        integral: limit_pressure
        supported: supported_tank_pressure
    required_expansion_space:
      symbol: "V_e,min"
      unit: L
      description: Least expansion space
      formula: 0 if vent_discharges_clear else least_expansion_share * capacity

rules:
  - {id: FAR-PROPELLER-SPEED, like: propeller_overspeed, clause: 23.33(b), source: text}
  - id: FAR-PROPELLER-GROUND
    clause: 23.925(a)
    like: propeller_ground
    source: text
    examples:
      - {gear: nose-wheel, ground_clearance: 8.4 in, collapsed_clearance: 1 in, expect: pass, margin: 0.2}
      - {gear: tail-wheel, ground_clearance: 8.1 in, collapsed_clearance: 1 in, expect: fail, margin: -0.1}
      - {gear: nose-wheel, ground_clearance: 8.4 in, collapsed_clearance: 0 in, expect: fail}
      - {gear: none, aeroplane: {seaplane: false}, ground_clearance: 8.1 in, collapsed_clearance: 1 in, expect: fail}
      - {gear: none, aeroplane: {seaplane: true}, expect: not-applicable}
  - id: FAR-PROPELLER-AFT
    clause: 23.925(b)
    title: An aft propeller clears the runway in take-off and landing
    source: text
    applies_to: propeller_clearance
    means: inspection
    when: aft_mounted
    otherwise: no propeller is at the rear
    require: rotated_clearance > 0
    examples: [{aft_mounted: true, rotated_clearance: 20 mm, expect: pass}, {aft_mounted: true, rotated_clearance: 0 mm, expect: fail}]
  - id: FAR-PROPELLER-WATER
    clause: 23.925(c)
    title: Propeller clears the water
    source: text
    applies_to: propeller_clearance
    means: inspection
    when: aeroplane.seaplane
    otherwise: the aeroplane does not operate from water
    require: water_clearance >= least_water_clearance
    examples:
      - {aeroplane: {seaplane: true}, water_clearance: 27 in, expect: pass, margin: 0.5}
      - {aeroplane: {seaplane: true}, water_clearance: 17 in, expect: fail}
  - id: FAR-PROPELLER-STRUCTURE
    clause: 23.925(d)
    like: propeller_structure
    source: text
    examples:
      - {radial_clearance: 1.5 in, longitudinal_clearance: 2 in, spinner_clearance: 5 mm, expect: pass, margin: 0.5}
      - {radial_clearance: 1.5 in, longitudinal_clearance: 0.4 in, spinner_clearance: 5 mm, expect: fail, margin: -0.2}
      - {radial_clearance: 1.5 in, longitudinal_clearance: 2 in, spinner_clearance: 0 mm, expect: fail}

  - id: FAR-TANK-PRESSURE
    clause: 23.965(a)
    title: Tank holds the test pressure
    source: text
    applies_to: fuel_tank
    means: test
    note: >-
      The acceleration is the vertical one of flight or landing. The structural loads that act with the pressure
      on an integral tank, and on the support of a bladder, are left to the evidence.
    require: test_pressure >= required_pressure
    examples: # 750 kg/m3 × 9.80665 m/s2 × 1 m × 4 = 29.42 kPa at limit load, and 44.13 kPa at ultimate load
      - &deep
        construction: free-standing
        aeroplane: {highest_load_factor: 4, landing_load_factor: 3}
        fuel_density: 750 kg/m3
        fuel_depth: 1 m
        test_pressure: 35.304 kPa
        expect: fail
        margin: -0.2
      - {<<: *deep, construction: integral, aeroplane: {highest_load_factor: 3, landing_load_factor: 4}, expect: pass, margin: 0.2}
      - {<<: *deep, fuel_depth: 0.2 m, test_pressure: 4.2 psi, expect: pass, margin: 0.2}
      - {construction: supported, test_pressure: 3 psi, expect: pass, margin: 0.5}
  - id: FAR-TANK-EXPANSION
    clause: "23.969"
    title: Tank has an expansion space
    source: text
    applies_to: fuel_tank
    means: inspection
    require: expansion_space >= required_expansion_space
    examples:
      - {capacity: 100 L, expansion_space: 3 L, expect: pass, margin: 0.5}
      - {capacity: 100 L, expansion_space: 1.9 L, expect: fail}
      - {capacity: 100 L, expansion_space: 0 L, vent_discharges_clear: true, expect: pass}
