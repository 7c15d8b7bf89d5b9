far-23:
  aeroplane:
    - {category: normal, takeoff_mass: 6000 lb, gives: {required_positive_load_factor: 3.6}}
    - {category: commuter, takeoff_mass: 14000 lb, gives: {required_positive_load_factor: 3.1}} # 23.337(a)(1)
    - {engine_count: 1, landing_stall_speed: 50 kt, gives: {crash_increase: 1}}
    - lift_slope: 0.1 1/deg
      zero_lift_angle: -2 deg
      max_lift_coefficient: 1.5
      flap_zero_lift_angle: -8 deg
      flap_lift_coefficient: 2
      gives: {stall_angle: 13 deg, flap_stall_angle: 12 deg}

    # At 64 % of the mass the wing stalls at 80 % of the speed, and at 4 g at twice that.
    - takeoff_mass: 1000 kg
      category: normal
      masses: 640 kg
      stall_speed: 25 m/s
      inverted_stall_speed: 30 m/s
      flap_stall_speed: 20 m/s
      zero_lift_angle: 0 deg
      stall_angle: 15 deg
      flap_zero_lift_angle: -5 deg
      flap_stall_angle: 12 deg
      positive_load_factor: 4
      negative_load_factor: -1
      negative_limit_speed: 60 m/s
      dive_speed: 90 m/s
      flap_speed: 40 m/s
      gives: {first(manoeuvre.speed): 40 m/s, last(manoeuvre.speed): 24 m/s, first(flaps_down.speed): 22.627 m/s}

    # The diagram has an outline for each mass, and leaves out the gusts with flaps.
    - heavy: 1000 kg
      light: 640 kg
      flap_speed: 40 m/s
      manoeuvre:
        speed: {cases: {heavy: 50 m/s, light: 40 m/s}}
        load_factor: {cases: {heavy: 4, light: 5}}
        mass: &masses {cases: {heavy: 1000 kg, light: 640 kg}}
      flaps_down: {speed: {cases: {heavy: 28 m/s, light: 22 m/s}}, load_factor: {cases: {heavy: 2, light: 2.2}}, mass: *masses}
      gives:
        highest(heavy_outline.speed): 50 m/s
        highest(heavy_outline.load_factor): 4
        highest(light_outline.speed): 40 m/s
        highest(light_outline.load_factor): 5
        highest(flap_outline.load_factor): 2
        highest(flap_outline.speed if flap_outline.load_factor > 0 else 0): 28 m/s
    - &corners
      flaps: true
      flap_speed: 40 m/s
      corners:
        speed: {cases: {A: 50 m/s, VF: 40 m/s, VC: 60 m/s}}
        load_factor: {cases: {A: 1, VF: 2, VC: 4}}
        gust: {cases: {A: false, VF: true, VC: true}}
      gives: {total(corners.load_factor if is_clean_gust else 0): 4}
    - {<<: *corners, flaps: false, gives: {total(corners.load_factor if is_clean_gust else 0): 6}}

    # An envelope that is typed must reach as far as the calculated one.
    - &typed
      positive_load_factor: 4
      corners: {load_factor: {cases: {A: 4, up: 4.5, down: -2.5}}}
      envelope:
        - &A {point: A, load_factor: 4.1, angle_of_attack: 15 deg, point_a: true}
        - &up {point: up, load_factor: 4.6, angle_of_attack: 9 deg, point_a: false}
        - &down {point: down, load_factor: -2.6, angle_of_attack: -7 deg, point_a: false}
      satisfies: [envelope_reaches_corners]
    - {<<: *typed, envelope: [*A, *down], satisfies: &short [not envelope_reaches_corners]}
    - {<<: *typed, envelope: [*A, *up], satisfies: *short}
    - {<<: *typed, envelope: [{<<: *A, load_factor: 3.9}, *up, *down], satisfies: *short}

    # Three of four occupants of 170 lb may be left behind, so the minimum mass is 1490 lb at most.
    - &minimum {takeoff_mass: 2000 lb, seats: 4, minimum_crew: 1, crew_member_mass: 170 lb, minimum_mass: 1480 lb, satisfies: [has_credible_minimum_mass]}
    - {<<: *minimum, minimum_mass: 1500 lb, satisfies: [not has_credible_minimum_mass]}
    - {<<: *minimum, empty_mass: 1200 lb, highest_minimum_mass: 1400 lb, satisfies: [not has_credible_minimum_mass]}

  mass_balance:
    - masses: &list
        - {item: wing, role: empty, carrier: wing, mass: 150 kg, x: 2 m, z: 1 m, length: 0 m}
        - {item: fuel, role: fuel, carrier: wing, mass: 60 kg, x: 2 m, z: 1 m, length: 0 m}
        - {item: engine, role: empty, carrier: fuselage, mass: 120 kg, x: 1 m, z: 1 m, length: 0 m}
        - {item: shell, role: empty, carrier: fuselage, mass: 200 kg, x: 3 m, z: 1 m, length: 5 m}
        - {item: pilot, role: occupant, carrier: fuselage, mass: 80 kg, x: 2 m, z: 1 m, length: 0 m}
      gives: {wing_load_capacity: 60 kg}
    - aeroplane: {seats: 5, pilot_seats: 2, minimum_crew: 2, propulsion: electric}
      empty_mass: 500 kg
      full_fuel: 100 kg
      design_occupant_mass: 80 kg
      design_passenger_mass: 70 kg
      gives: {full_seats_mass: 870 kg, full_tanks_mass: 760 kg}
    - loaded: {mass: {cases: {a: 1000 kg, b: 999.5 kg, c: 950 kg}}, wing_load: {cases: {a: 100 kg, b: 80 kg, c: 0 kg}}}
      gives: {unrelieved_mass: 919.5 kg}
  fuselage: # Only the engine is concentrated, in the fuselage and above a tenth of the mass.
    - wing: {trim: {balance: {aeroplane: {takeoff_mass: 1000 kg}, masses: *list}}}
      gives: {total(wing.trim.balance.masses.mass if is_large_mass else 0): 120 kg}
  restraint: [{holds: item, mass: 10 kg, emergency_mass: 10 kg, least_flight_occupant_mass: 215 lb, gives: {flight_mass: 10 kg}}]

  trim:
    - conditions: {altitude: {cases: {sea_level: 0 m, ceiling: 4000 m}}} # At 4000 m the pressure is 0.6083 of that at sea level.
      balance: {aeroplane: {dive_speed: 102.09 m/s}}
      gives: {lowest(air_temperature): 262.15 K, dive_mach: 0.38465}
    - {balance: {aeroplane: {canard_or_tandem: false}}, layout: conventional, dive_mach: 0.5, lacks: [method_holds]}
    - {cases: {tail_load: {cases: {a: 200 N, b: -900 N}}}, gives: {highest_tail_load: 200 N, lowest_tail_load: -900 N}}

  wing:
    - &braced
      geometry: {sweep: 0 deg, dihedral: 0 deg, area: 12 m2}
      trim: {balance: {aeroplane: {wing_area: 12 m2}}}
      bracing: strut
      strut_count: 1
      satisfies: [method_holds]
    - {<<: *braced, bracing: two-struts, strut_count: 2}
    - {<<: *braced, strut_count: 2, satisfies: [], lacks: [method_holds]}
    - {<<: *braced, geometry: {sweep: 0 deg, dihedral: 0 deg, area: 9 m2}, satisfies: [], lacks: [method_holds]}
    - &legs
      gear: {applied: {part: {cases: {main: main, nose: nose}}, y: {cases: {main: 1.2 m, nose: 0 m}}}}
      carries_gear: true
      root_y: 0.5 m
      gives: {highest(leg_stations): 1.2 m}
    - {<<: *legs, carries_gear: false, gives: {leg_stations: 0.5 m}}
    - {carries_gear: true, root_y: 0.5 m, gives: {leg_stations: 0.5 m}}
    - trim: {balance: {aeroplane: {takeoff_mass: 1000 kg}, masses: *list}}
      geometry: {half_span: 5 m}
      satisfies: [has_overhung_mass]
    - {trim: {balance: {aeroplane: {zero_lift_angle: -2 deg, flap_zero_lift_angle: -8 deg}}}, has_flaps: true, gives: {flap_lift_angle: 6 deg}}
    - root: {shear: 10 kN, torsion: -0.5 kN*m} # The shear acts 0.1 m behind the front spar, and the torsion is nose down.
      axis: {x: 2.1 m}
      front_spar: 2 m
      rear_spar: 2.5 m
      gives: {rear_fitting_load: 3 kN, front_fitting_load: 7 kN}
    - {net_lift: {cases: {up: 9 kN, down: -4 kN}}, test_case: down, gives: {test_load: 4 kN}}
    - {bracing: strut, method_holds: true, unbraced: {shear: 3 kN}, gives: {applied.shear: 3 kN}}
    - bracing: strut
      method_holds: true
      unbraced: {shear: 3 kN}
      loads: [{case: up, group: gust, station: 0 m, shear: 1 kN, bending: 1 kN*m, torsion: 0 kN*m, axial: 0 kN, chordwise: 0 kN, chordwise_bending: 0 kN*m}]
      lacks: [applied]
    - {bracing: strut, method_holds: false, unbraced: {shear: 3 kN}, lacks: [applied]}
    - {bracing: strut, with_ground: {shear: 3 kN}, gives: {unbraced.shear: 3 kN}}

# The upward gust is cut off at 1.25 times the stall line: at 7.2 for 60 m/s, and at 11.25 for 75 m/s.
ul-2:
  aeroplane:
    - &dive_gust
      conditions: {mass: 450 kg}
      gust_stall_speed: 25 m/s
      zero_lift_angle: 0 deg
      stall_angle: 15 deg
      dive_speed: 75 m/s
      dive_gust_increment: 1.7
      gives: {first(gust_VD.load_factor): 2.7, last(gust_VD.load_factor): -0.7}
    - {<<: *dive_gust, dive_gust_increment: 11, gives: {first(gust_VD.load_factor): 11.25}}
  trim:
    - balance:
        aeroplane: {dive_speed: 75 m/s, altitudes: {cases: {sea_level: 0 m}}}
        masses: [{item: shell, role: empty, mass: 300 kg, x: 2 m, z: 1 m}, {item: pilot, role: occupant, mass: 100 kg, x: 2 m, z: 1 m}]
        loadings: [{loading: A, item: pilot}]
      stall_speed: 25 m/s
      cruise_speed: 60 m/s
      cruise_increment: 8
      dive_increment: 11
      gives: {first(gust_VB.load_factor): 7.2, first(gust_VD.load_factor): 11.25}
