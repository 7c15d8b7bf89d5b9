euroc:
  flight:
    # What only the case or only the file states cannot disagree.
    - {mass: 20 kg, has_mass: false, liftoff_mass: 30 kg, motor_impulse: 9000 N*s, total_impulse: 5000 N*s, data: {program: other}, satisfies: [mass_agrees, impulse_agrees]}
    - {is_simulation: true, has_events: false, satisfies: [not is_timed_by_case]}
    - {is_simulation: false, flights: [{is_simulation: true}, {is_simulation: false}], satisfies: [not stands_for_design]}
    - {is_dispersion: true, has_guides: false, data: {rod_length: 12 m}, gives: {summary_travel: 12 m}}
    # The climb
    - {data: {design: {mass: 30 kg, empty_mass: 22 kg}}, gives: {liftoff_mass: 30 kg, burnt_out_mass: 22 kg}}
    - data: {mass: {cases: {a: 30 kg, b: 22 kg}}, thrust: {cases: {a: 100 N, b: 2 kN}}}
      gives: {burnt_out_mass: 22 kg, peak_thrust: 2 kN}
    - {data: {stability: 2, calibre: 120 mm}, gives: {margin_history: 2}}
    - {data: {stability: 2, design: {diameter: 160 mm}}, gives: {margin_history: 2}}
    - {data: {program: OpenRocket, rod_exit_time: 0.7 s}, rail_exit_time: 0.6 s, gives: {stability_start: 0.7 s}}
    - {data: {program: RocketPy, rod_exit_time: 0.7 s}, rail_exit_time: 0.6 s, gives: {stability_start: 0.6 s}}
    - {data: {program: OpenRocket}, rail_exit_time: 0.6 s, gives: {stability_start: 0.6 s}}
    - {stability_to_apogee: {margin: {cases: {a: 2, b: 5}}}, gives: {stability_max_to_apogee: 5}}
    - data: {program: OpenRocket, time: {cases: {a: 0.6 s, b: 0.7 s, c: 0.8 s}}, rod_exit_time: 0.75 s}
      travel: {cases: {a: 9 m, b: 12 m, c: 16 m}}
      gives: {rail_travel: 12 m}
    - {data: {runs: {rail_exit_speed: 30 m/s}, rod_length: 12 m, design: {guide_height: 2 m}}, gives: {summary_travel: 10 m}}
    - {data: {summary_rod_exit_speed: 33 m/s}, effective_rail_length: 10 m, gives: {rail_exit_speed: 33 m/s}}
    - {data: {summary_rod_exit_speed: 33 m/s, rod_length: 9 m}, effective_rail_length: 10 m, gives: {rail_exit_speed: 33 m/s}}
    - {rail_exit_speed: 30 m/s, data: {summary_rod_exit_speed: 30 m/s, rod_length: 8 m}, gives: {sure_exit_speed: 30 m/s}}
    - {data: {summary_rod_exit_speed: 30 m/s, rod_length: 22.5 m}, gives: {sure_exit_speed: 20 m/s}}

    # The descent
    - {apogee_time: 20 s, drogue_delay: 2 s, main_altitude_setting: 400 m, gives: {drogue_time: 22 s}}
    - {data: {deployment_times: {cases: {a: 21 s, b: 90 s}}}, main_altitude_setting: 400 m, gives: {drogue_time: 21 s}}
    - {data: {deployment_count: 1}, main_altitude_setting: 400 m, gives: {deployments: 1}}
    - {data: {runs: {apogee: 3 km}}, main_altitude_setting: 400 m, gives: {1 if is_timed_by_case else 0: 0}}
    - {data: {design: {main_altitude: 400 m}}, apogee: 300 m, gives: {main_altitude: 300 m}}
    - {main_altitude_setting: 400 m, opening_altitude: 290 m, apogee: 300 m, gives: {main_altitude: 300 m}}
    - {data: {logger: RRC3}, logged_descent: {events: 1, landing_time: 99 s}, gives: {drogue_end: 99 s}}
    - {data: {deployment_count: 1}, main_time: 50 s, gives: {drogue_end: 50 s}}
    - data:
        time: {cases: {a: 10 s, b: 20 s, c: 50 s, d: 90 s, e: 95 s}}
        vertical_speed: {cases: {a: -70 m/s, b: 0 m/s, c: -35 m/s, d: -30 m/s, e: -50 m/s}}
        speed: {cases: {a: 70 m/s, b: 12 m/s, c: 36 m/s, d: 31 m/s, e: 50 m/s}}
      drogue_time: 20 s
      main_time: 90 s
      gives: {drogue_rate_peak: 35 m/s, drogue_opening_speed: 12 m/s, main_opening_speed: 31 m/s}
    - data: {time: {cases: {a: 20 s, b: 90 s}}, vertical_speed: {cases: {a: -12 m/s, b: -30 m/s}}}
      drogue_time: 20 s
      main_time: 90 s
      gives: {drogue_opening_speed: 12 m/s, main_opening_speed: 30 m/s}
    - {landing_east: 300 m, landing_north: -400 m, gives: {landing_distance: 500 m}}

    # Loads
    - data:
        time: {cases: {a: 1 s, b: 10 s, c: 19 s}}
        vertical_acceleration: {cases: {a: 50 m/s2, b: -60 m/s2, c: 200 m/s2}}
        deployment_times: {cases: {a: 18 s, b: 90 s}}
      apogee_time: 20 s
      gives: {descent_start: 18 s, ascent_acceleration: 69.807 m/s2}

    # A log
    - &log {data: {logger: CATS, main_mark: 90 s}, apogee_time: 20 s, logged_descent: {slowing_time: 92 s}, gives: {main_time: 90 s}}
    - {<<: *log, data: {logger: CATS, main_mark: 15 s}, gives: {main_time: 20 s}}
    - {apogee: 2850 m, predicted: {apogee: 3000 m}, gives: {apogee_error: -5 %}}

    # Fins
    - # The centroid of a triangle with an upright trailing edge is at two thirds of the root
      fins: [{name: fin, root_chord: 300 mm, tip_chord: 0 mm, span: 150 mm, sweep: 300 mm, thickness: 4 mm}]
      gives: {first(fin_offset): 0.41667, first(fin_aspect_ratio): 1}
    - {fin_centroid: 100 mm, fin_root_chord: 300 mm, gives: {fin_offset: 0.25}}
    - {data: {fins: {material: wood, shear_modulus: 3 GPa}}, gives: {fin_modulus: 1.5 GPa}}
    - {data: {fins: {material: glass-fibre, shear_modulus: 4 GPa}}, gives: {fin_modulus: 4 GPa, usual_fin_modulus: 8 GPa}}
    - {data: {fins: {material: aluminium, shear_modulus: 26 GPa}}, fin_shear_modulus: 20 GPa, gives: {fin_modulus: 20 GPa}}
    - # The standard atmosphere at 3000 m
      data: {altitude: 2000 m, mach: 0.5}
      site_altitude: 1000 m
      gives: {air_pressure: 70108 Pa, speed_of_sound: 328.58 m/s, airspeed: 164.29 m/s}
    - speed_of_sound: 300 m/s
      air_pressure: 100 kPa
      flutter_pressure: {cases: {fins: 400 kPa, canards: 900 kPa}}
      gives: {flutter_speed: 600 m/s}

  rocket:
    - file_has_mass: true
      draws_couplers: true
      flight: {data: {thrust: 3 kN, design: {diameter: 160 mm, length: 3 m, payload_mass: 1 kg, rail_guides: 2, hybrid_motor: true}}}
      satisfies: [diameter_agrees, length_agrees, mass_agrees, empty_mass_agrees, thrust_agrees, payload_agrees, guides_agree, couplers_agree, motor_agrees]
    - {flight: {has_mass: {cases: {a: true, b: false}}}, satisfies: [not file_has_mass]}
    - propulsion: commercial-solid
      flight: {data: {design: {parts: {material: {cases: {tube: cardboard, fin: unknown}}}}}}
      satisfies: [not file_names_all_materials]
    - {propulsion: commercial-solid, satisfies: [not file_names_all_materials]}
    - {flight: {data: {design: {parts: {material: cardboard}}}}, satisfies: [not file_names_all_materials]}
    - &typed # Of a typed value and the file's, the less favourable counts
      length: 3.2 m
      mass: 32 kg
      empty_mass: 24 kg
      thrust: 5 kN
      parachute_deceleration: 300 m/s2
      landing_deceleration: 100 m/s2
      lateral_acceleration: 10 m/s2
      flight: &flown
        data: {thrust: 3 kN, design: {length: 3 m, mass: 30 kg, empty_mass: 22 kg}}
        ascent_acceleration: 150 m/s2
        parachute_deceleration: 200 m/s2
      gives: {ascent_load: 5 kN, parachute_load: 7.2 kN, landing_load: 2.4 kN, bending_moment: 128 N*m}
    - <<: *typed
      length: 2 m
      mass: 25 kg
      empty_mass: 20 kg
      thrust: 1 kN
      parachute_deceleration: 100 m/s2
      gives: {peak_thrust: 3 kN, ascent_load: 4.5 kN, parachute_load: 4.4 kN, bending_moment: 112.5 N*m}
    - {<<: *typed, empty_mass: 33 kg, gives: {}, lacks: [bending_moment]}
    - flight: # Of several simulations, the worst
        data:
          thrust: {cases: {a: 3 kN, b: 3 kN}}
          calibre: {cases: {a: 150 mm, b: 160 mm}}
          design:
            length: {cases: {a: 3 m, b: 4 m}}
            mass: {cases: {a: 30 kg, b: 35 kg}}
            empty_mass: {cases: {a: 22 kg, b: 25 kg}}
            payload_mass: {cases: {a: 1 kg, b: 2 kg}}
            rail_guides: {cases: {a: 1, b: 2}}
            air_start: {cases: {a: true, b: false}}
        peak_thrust: {cases: {a: 3 kN, b: 4 kN}}
        ascent_acceleration: {cases: {a: 100 m/s2, b: 200 m/s2}}
        parachute_deceleration: {cases: {a: 100 m/s2, b: 200 m/s2}}
      gives:
        stated_diameter: 150 mm
        overall_length: 4 m
        carried_payload: 1 kg
        guide_count: 1
        peak_thrust: 4 kN
        ascent_load: 7 kN
        parachute_load: 5 kN
        1 if lights_motor_in_flight else 0: 1
    - flight: {data: {design: {diameter: {cases: {a: 150 mm, b: 160 mm}}}}, parachute_deceleration: {cases: {a: 100 m/s2, b: 200 m/s2}}}
      parachute_deceleration: 150 m/s2
      gives: {calibre: 160 mm, peak_deceleration: 200 m/s2}
    - {air_start: true, flight: {data: {design: {air_start: false}}}, gives: {1 if lights_motor_in_flight else 0: 1}}

  EUROC-FLIGHT-FILE:
    - {motor_impulse: 10 kN*s, rail_elevation: 84 deg, site_altitude: 160 m, main_altitude_setting: 400 m, staged: false, expect: not-applicable}
    - {effective_rail_length: 10 m, expect: not-applicable}
    - fins: [&fin {name: a, root_chord: 0.3 m, tip_chord: 0.1 m, span: 0.15 m, sweep: 0 m, thickness: 5 mm}]
      expect: not-applicable
    - data: &records
        mass: 30 kg
        thrust: 1 kN
        elevation: 84 deg
        site_altitude: 160 m
        staged: false
        fins: {span: 0.15 m, thickness: {cases: {a: 5 mm, b: 8 mm}}}
        design: {guide_height: 2 m, main_altitude: 400 m}
      expect: not-applicable
    - {data: *records, staged: false, expect: pass}
    - {data: *records, fins: [*fin, {<<: *fin, name: b, thickness: 8 mm}], expect: pass}
    - {data: *records, fins: [{<<: *fin, thickness: 8 mm}], expect: fail}
    - mass: 30 kg
      motor_impulse: 10 kN*s
      rail_elevation: 84 deg
      effective_rail_length: 10 m
      site_altitude: 160 m
      main_altitude_setting: 400 m
      fins: [*fin]
      staged: false
      data: {staged: false}
      expect: pass
    - {mass: 30 kg, staged: false, data: {mass: 30 kg}, expect: pass}
  EUROC-DESIGN-FILE:
    - {diameter: 160 mm, length: 3 m, mass: 30 kg, empty_mass: 20 kg, thrust: 2 kN, payload_mass: 1 kg, rail_guides: 2,
       has_couplers: false, propulsion: solid, flight: {apogee: 3 km}, expect: pass}
    - {payload_mass: 0.9 kg, flight: {data: {design: {payload_mass: 1 kg}}}, expect: fail}
    - {propulsion: solid, flight: {data: {design: {hybrid_motor: {cases: {a: true, b: false}}}}}, expect: fail}
  EUROC-STATIC-FIRING: [{propulsion: commercial-solid, expect: not-applicable}]
  EUROC-FILL-AND-DRAIN: [{propulsion: solid, expect: not-applicable}]

practice:
  flight: [{airspeed: {cases: {rail: 30 m/s, rising: 519 m/s, top: 520 m/s, falling: 519 m/s}}, speed_of_sound: 340 m/s, lacks: [flutter_estimate_holds]}]
  parachute:
    - &drogue # The standard atmosphere has 0.9091 kg/m³ at 3000 m
      event: drogue
      diameter: 1 m
      drag_coefficient: 1.5
      air_density: 1 kg/m3
      flight:
        site_altitude: 1000 m
        drogue_altitude: {cases: {a: 2000 m, b: 2500 m}}
        opening_altitude: {cases: {a: 1000 m, b: 1200 m}}
        drogue_opening_speed: {cases: {a: 20 m/s, b: 25 m/s}}
        main_opening_speed: {cases: {a: 30 m/s, b: 35 m/s}}
        data: {design: {drogue_drag_area: {cases: {a: 0.5 m2, b: 1 m2}}, main_drag_area: {cases: {a: 5 m2, b: 6 m2}}}}
      gives: {drawn_area: 1 m2, drag_area: 1.1781 m2, airspeed: 25 m/s, least_density: 0.9091 kg/m3}
    - {<<: *drogue, event: main, gives: {drag_area: 6 m2, airspeed: 35 m/s, opening_height: 2000 m}}
    - {air_density: 1.2 kg/m3, gives: {least_density: 1.1 kg/m3}}

  section_joint:
    - &radax # The face has 1237.0 mm² and 3.8366e6 mm⁴, so the moment gives 5.630 MPa
      variant: conical
      bolt_angle: 30 deg
      bolt_radius: 72.5 mm
      face_outer_diameter: 160 mm
      face_inner_diameter: 155 mm
      bending_moment: 270 N*m
      tension_load: 12370 N
      rocket: {diameter: 146 mm, ascent_load: 5 kN, landing_load: 24740 N}
      bolts: {count: 10, preload_max: 2474 N, hole_diameter: 3.4 mm, thread: M3}
      gives:
        bolt_force: 1237 N
        bolt_shear_load: 618.5 N
        face_bending_stress: 5.630 MPa
        face_relief: 10 MPa
        face_pressure_max: 37.32 MPa
        hole_position_tolerance: 0.2 mm
    - {<<: *radax, rocket: {diameter: 144 mm}, gives: {}, lacks: [bolt_force]}

  TRADE-BEST-OPTION:
    - criteria: [{criterion: stiffness, weight: 1}]
      scores: [{option: a, criterion: stiffness, score: 1}, {option: b, criterion: stiffness, score: 3}, {option: c, criterion: stiffness, score: 4}]
      chosen: b
      expect: fail
      margin: -0.25
