# What a case types must agree with what its files say. Where they differ, the other rules take the less favourable.
templates:
  flight_agrees:
    id: EUROC-FLIGHT-FILE
    title: What is typed of the flight agrees with its file
    applies_to: flight
    means: declaration
    require:
      mass: {check: mass_agrees, says: "The mass is typed as in the file ({mass} and {liftoff_mass})"}
      impulse: {check: impulse_agrees, says: "The impulse is typed as in the file ({motor_impulse} and {total_impulse})"}
      elevation: {check: elevation_agrees, says: "The elevation is typed as in the file ({rail_elevation} and {elevation})"}
      rail: {check: rail_agrees, says: "The typed travel is no more than the guides allow ({effective_rail_length} and {guided_travel})"}
      site: {check: site_agrees, says: "The site is typed as in the file ({site_altitude} and {site_height})"}
      main: {check: main_agrees, says: "The main event is typed as in the file ({main_altitude_setting} and {main_setting})"}
      fins: {check: fins_agree, says: The typed fins are no thicker than those of the file}
      stages: {check: stages_agree, says: "The rocket drops a stage if, and only if, the file does"}
    when: states_twice
    otherwise: nothing is typed that the file records too
    examples:
      - {mass: 30 kg, expect: not-applicable}
      - {mass: 30.6 kg, data: {mass: 30 kg}, expect: pass}
      - {mass: 30.63 kg, data: {mass: 30 kg}, expect: fail}
      - {mass: 29.3 kg, data: {design: {mass: 30 kg}}, expect: fail}
      - {motor_impulse: 10.2 kN*s, total_impulse: 10 kN*s, data: {thrust: 1 kN}, expect: pass}
      - {motor_impulse: 9.7 kN*s, total_impulse: 10 kN*s, data: {thrust: 1 kN}, expect: fail}
      - {rail_elevation: 84.1 deg, data: {elevation: 84 deg}, expect: pass}
      - {rail_elevation: 84 deg, data: {elevation: 84.11 deg}, expect: fail}
      - {effective_rail_length: 10.2 m, data: {design: {guide_height: 2 m}}, expect: pass}
      - {effective_rail_length: 10.3 m, data: {design: {guide_height: 2 m}}, expect: fail}
      - {site_altitude: 170 m, data: {site_altitude: 160 m}, expect: pass}
      - {site_altitude: 149.5 m, data: {site_altitude: 160 m}, expect: fail}
      - {main_altitude_setting: 408 m, data: {design: {main_altitude: 400 m}}, expect: pass}
      - {main_altitude_setting: 400 m, data: {design: {main_altitude: 457.2 m}}, expect: fail}
      - {fins: [&fin {name: a, root_chord: 0.3 m, tip_chord: 0.1 m, span: 0.15 m, sweep: 0 m, thickness: 5.1 mm}], data: {fins: {span: 0.15 m, thickness: 5 mm}}, expect: pass}
      - {fins: [{<<: *fin, thickness: 6 mm}], data: {fins: {span: 0.15 m, thickness: 5 mm}}, expect: fail}
      - {staged: true, data: {staged: true}, expect: pass}
      - {staged: true, data: {staged: false}, expect: fail}

  rocket_agrees:
    id: EUROC-DESIGN-FILE
    title: What is typed of the rocket agrees with its flight file
    applies_to: rocket
    means: declaration
    require:
      diameter: {check: diameter_agrees, says: "The diameter is typed as in the file ({diameter} and {stated_diameter})"}
      length: {check: length_agrees, says: "The length is typed as in the file ({length} and {drawn_length})"}
      mass: {check: mass_agrees, says: "The mass is typed as in the file ({mass} and {flown_mass})"}
      empty_mass: {check: empty_mass_agrees, says: "The empty mass is typed as in the file ({empty_mass} and {flown_empty_mass})"}
      thrust: {check: thrust_agrees, says: "The typed thrust reaches that of the file ({thrust} and {flown_thrust})"}
      payload: {check: payload_agrees, says: "The payload is typed as in the file ({payload_mass} and {drawn_payload})"}
      guides: {check: guides_agree, says: "The rail guides are typed as in the file ({rail_guides} and {drawn_guides})"}
      couplers: {check: couplers_agree, says: The case does not deny couplers that the file has}
      air_start: {check: air_start_agrees, says: The case does not deny a motor that the file lights in flight}
      motor: {check: motor_agrees, says: "The motor is not called a solid one, where the file has a hybrid"}
    when: given(flight)
    otherwise: the rocket names no flight
    examples:
      - {diameter: 160 mm, expect: not-applicable}
      - {diameter: 153 mm, flight: {data: {design: {diameter: 150 mm}}}, expect: pass}
      - {diameter: 153.2 mm, flight: {data: {design: {diameter: 150 mm}}}, expect: fail}
      - {diameter: 110 mm, flight: {data: {design: {diameter: 160 mm}}}, expect: fail}
      - {diameter: 160 mm, flight: {data: {calibre: 160 mm}}, expect: pass}
      - {diameter: 160 mm, flight: {data: {calibre: 110 mm}}, expect: fail}
      - {length: 3.06 m, flight: {data: {design: {length: 3 m}}}, expect: pass}
      - {length: 2.9 m, flight: {data: {design: {length: 3 m}}}, expect: fail}
      - {mass: 30.6 kg, empty_mass: 20.4 kg, flight: {data: &burn {mass: {cases: {pad: 30 kg, top: 20 kg}}}}, expect: pass}
      - {mass: 29 kg, flight: {data: *burn}, expect: fail}
      - {empty_mass: 19 kg, flight: {data: *burn}, expect: fail}
      - {thrust: 1960 N, flight: {data: {thrust: 2000 N}}, expect: pass}
      - {thrust: 1950 N, flight: {data: {thrust: 2000 N}}, expect: fail}
      - {payload_mass: 1020 g, flight: {data: {design: {payload_mass: 1 kg}}}, expect: pass}
      - {payload_mass: 1.2 kg, flight: {data: {design: {payload_mass: 1 kg}}}, expect: fail}
      - {rail_guides: 2, flight: {data: {design: {rail_guides: 2}}}, expect: pass}
      - {rail_guides: 2, flight: {data: {design: {rail_guides: 1}}}, expect: fail}
      - {has_couplers: true, flight: {data: {design: {couplers: {forward: 1 m}}}}, expect: pass}
      - {has_couplers: false, flight: {data: {design: {couplers: {forward: 1 m}}}}, expect: fail}
      - {air_start: true, flight: {data: {design: {air_start: true}}}, expect: pass}
      - {air_start: false, flight: {data: {design: {air_start: false}}}, expect: pass}
      - {air_start: false, flight: {data: {design: {air_start: true}}}, expect: fail}
      - {propulsion: hybrid, flight: {data: {design: {hybrid_motor: true}}}, expect: pass}
      - {propulsion: commercial-hybrid, flight: {data: {design: {hybrid_motor: true}}}, expect: pass}
      - {propulsion: solid, flight: {data: {design: {hybrid_motor: false}}}, expect: pass}
      - {propulsion: commercial-solid, flight: {data: {design: {hybrid_motor: true}}}, expect: fail}
