far-23:
  riveted_joint:
    # Flexibility of d = 5 mm in plates of 4 and 2 mm, as a multiple of 1 / (70 GPa × 1 mm)
    - &fastener
      flexibility_model: swift
      fastener: bolt
      fastener_diameter: 5 mm
      fastener_modulus: 70 GPa
      first_thickness: 4 mm
      first_modulus: 70 GPa
      second_thickness: 2 mm
      second_modulus: 70 GPa
      layout: {planes: 1}
      gives: {flexibility: 1.3974e-5 mm/N} # 1.666 / 5 + 0.86 × 0.75
    - {<<: *fastener, flexibility_model: huth, gives: {flexibility: 3.4299e-5 mm/N}} # 3 × 0.6^⅔ × 1.125
    - {<<: *fastener, flexibility_model: huth, fastener: rivet, gives: {flexibility: 2.8823e-5 mm/N}} # 2.2 × 0.6^0.4 × 1.125
    - {<<: *fastener, fastener: rivet, gives: {flexibility: 2.2857e-5 mm/N}} # 5 / 5 + 0.8 × 0.75

    - {gross_stress_ratio: 1.2, fastener_diameter: 5 mm, strip_width: 25 mm, gives: {net_stress_ratio: 1.5}}
    - {transfer: {planes: 2}, gives: {bending_ratio: 0}}
    - &row # Five fasteners at 20 mm span 85 mm
      width: 86 mm
      fastener_diameter: 5 mm
      pitch: {cases: {one: 20 mm, two: 20 mm}}
      fastener_rows: [{row: one, bay: 20 mm, fasteners: 5}, {row: two, bay: 20 mm, fasteners: 2}]
      holes: [{plate: a, row: one, thickness: 2 mm}, {plate: a, row: two, thickness: 2 mm}]
      gives: {first(hole_pitch): 20 mm, first(strip_width): 17.2 mm}
    - {<<: *row, width: 84 mm, gives: {}, lacks: [hole_pitch]}
    - {<<: *row, width: 24 mm, gives: {}, lacks: [strip_width]}
    - {<<: *row, strip_width: 20 mm, gives: {last(bypass_factor): 3.0105}} # of a row at d / p = 0.25; a strip has 3.23
    - transfer: # Two equal plates in single shear bend by three times their tension.
        planes: {cases: {a / one: 2, b / one: 1}}
        mate: {cases: {a / one: b / one, b / one: a / one}}
        fastener_load: -0.2
        plate_load: 0.8
      holes: [{plate: a, row: one, thickness: 2 mm}, {plate: b, row: one, thickness: 2 mm}]
      hole_modulus: 70 GPa
      bending_factor: 2
      gives: {first(bending_ratio): 0, last(bending_ratio): 3, last(bending_concentration): 6, transfer_ratio: 0.25}
    - {width: 100 mm, fastener_rows: [{row: one, bay: 20 mm, fasteners: 4}], gives: {first(pitch): 25 mm}}

    # Cycles
    - flight_stress: 40 MPa
      ground_stress: -10 MPa
      cabin_stress: 7 MPa
      profile: {cycles: {air_high: 2.5, air_low: -0.5, ground_high: 1.4, ground_low: 0.6}}
      gives: {air_stress_high: 107 MPa, air_stress_low: -13 MPa, ground_stress_high: -14 MPa, ground_stress_low: -6 MPa}
    - &goodman # At the most stressed hole the trough is 100 MPa, a quarter of the strength
      mean_stress: goodman
      cycle_max: 110 MPa
      cycle_min: 50 MPa
      ultimate_strength: 400 MPa
      gross_stress_ratio: {cases: {a: 1, b: 2}}
      gives: {equivalent_stress: 80 MPa}
    - {<<: *goodman, cycle_min: -100 MPa, gives: {equivalent_stress: 168 MPa}}
    - {loading: constant-amplitude, gives: {cycle_count: 1}}
    - loading: flight-profile
      profile: {cycles: {in_air: false, on_ground: true}}
      air_stress_high: 50 MPa
      air_stress_low: 10 MPa
      ground_stress_high: -6 MPa
      ground_stress_low: -14 MPa
      gives: {cycle_min: -14 MPa}
    - {gross_stress_ratio: {cases: {a: 1, b: 2}}, critical_hole: b, equivalent_stress: 80 MPa, gives: {critical_stress: 160 MPa}}
    - {damage: {cases: {a: 0, b: 1e-5}}, period: 2 h, gives: {life: 1e5, mean_life: 2e5 h}}
    - crack_length: {cases: {a: 1 mm, b: 4 mm, c: 16 mm}}
      residual_strength: {cases: {a: 400 MPa, b: 200 MPa, c: 100 MPa}}
      residual_load: 120 MPa
      cycle_max: {cases: {gust: 200 MPa, taxi: 10 MPa}}
      gives: {critical_crack: 4 mm}
    - {loading: flight-profile, profile: {flight_time: 2 h}, gives: {period: 2 h}}
    - {tests: [{specimen: a, life: 1e4}, {specimen: b, life: 1e5}, {specimen: c, life: 1e6}], gives: {test_scatter: 1}}

    # Limit load
    - &routine
      loading: spectrum
      spectrum:
        - {source: turns, max_stress: 60 MPa, min_stress: 0 MPa, count: 10}
        - {source: gusts, max_stress: 80 MPa, min_stress: 0 MPa, count: 0.5}
        - {source: storms, max_stress: 120 MPa, min_stress: 0 MPa, count: 0.49}
      limit_stress: 70 MPa
      cabin_stress: 11 MPa
      gives: {routine_stress: 80 MPa, limit_tension: 70 MPa}
    - {<<: *routine, cabin_stress: 9 MPa, gives: {}, lacks: [limit_tension]}
    - &cabin {structure: pressure-cabin, residual_flight_load: 100 MPa, residual_pressure_load: 120 MPa, gives: {residual_load: 120 MPa}}
    - {<<: *cabin, structure: airframe, gives: {residual_load: 100 MPa}}

    # Cracks. At 2.5 mm the secant factor is 1.0062, Bowie's are 1.3356 and 1.4814, and √(π a) is 0.08862 √m.
    - &crack
      crack_model: one-crack
      width: 100 mm
      fastener_diameter: 5 mm
      detectable_crack: 2.5 mm
      holes: [{plate: a, row: one, thickness: 2 mm}, {plate: b, row: one, thickness: 2 mm}, {plate: c, row: one, thickness: 2 mm}]
      stress_concentration: {cases: {a / one: 2, b / one: 4.5, c / one: 5}}
      gross_stress_ratio: {cases: {a / one: 1.5, b / one: 1.2, c / one: 1}}
      strip_width: {cases: {a / one: 25 mm, b / one: 25 mm, c / one: 25 mm}}
      toughness: 60 MPa*m^0.5
      yield_strength: 300 MPa
      gives:
        crack_stress_ratio: 1.2
        last(crack_length): 45.125 mm
        first(crack_span): 7.5 mm
        first(crack_geometry): 2.0158
        first(ligament_share): 0.74
        detectable_strength: 185 MPa
    - {<<: *crack, yield_strength: 600 MPa, gives: {detectable_strength: 279.88 MPa}}
    - {<<: *crack, crack_model: two-cracks, cracked_hole: a / one, gives: {first(crack_span): 10 mm, first(crack_geometry): 1.4906}}
    - {<<: *crack, crack_model: multiple-site, gives: {first(ligament_share): 0.6, last(crack_length): 9.5 mm}}
    - <<: *crack # ΔK = 120 × 0.08862
      crack_geometry: 1
      growth_stress: 100 MPa
      growth_law: {rate: 1e-4 mm, intensity: 10 MPa*m^0.5, exponent: 2, walker_exponent: 1}
      gives: {first(growth_rate): 1.131e-4 mm}
    - {growth: {repetitions: {cases: {a: 0, b: 500}}}, period: 2 h, gives: {growth_time: 1000 h}}

  FAR-SAFE-LIFE: [{route: safe-life, structure: airframe, category: commuter, expect: not-applicable}]
  FAR-SAFE-LIFE-CABIN:
    - {route: safe-life, structure: airframe, category: normal, expect: not-applicable}
    - {route: safe-life, structure: pressure-cabin, category: commuter, expect: not-applicable}
  FAR-SAFE-LIFE-COMMUTER: [{route: damage-tolerance, category: commuter, expect: not-applicable}]
  FAR-FAIL-SAFE: [{route: safe-life, structure: airframe, expect: not-applicable}]
  FAR-FAIL-SAFE-MODES: [{route: safe-life, expect: not-applicable}]
  FAR-RESIDUAL-STRENGTH-PRESSURE: [{route: damage-tolerance, structure: airframe, expect: not-applicable}]
  FAR-FATIGUE-LIMITATIONS: [{route: service-experience, expect: not-applicable}]

  flight_profile:
    - # 20 min at 300 km/h in air of a quarter of the density are 200 km. Two gusts make a cycle.
      phases: [{phase: cruise, duration: 20 min, speed: 300 km/h, altitude: 0 m, mass: 5000 kg, gust_distance: 25 km}]
      air_density: 0.30625 kg/m3
      wing_area: 25 m2
      gives: {first(distance): 200 km, first(gust_pairs): 4, first(wing_loading): 1961.3 N/m2}

cs-vla:
  VLA-FATIGUE-TEST-SUPPORT: [{low_stress_design: true, substantiation: component-test, expect: not-applicable}]
