# The rail and the climb. Each edition takes these rules with its own clause and source, and brings the numbers.
define:
  flight:
    apogee_miss:
      symbol: δ_miss
      description: Share by which the nearest target is missed
      formula: lowest(abs(mean(apogee) / target_apogees - 1))
    rail_length:
      {symbol: l_rail, description: Length of the real rail, formula: own_rail_length if given(own_rail_length) else organiser_rail_length}
    at_nominal_elevation:
      description: Whether the rail is at the nominal elevation
      formula: nominal_elevation - elevation_tolerance <= elevation <= nominal_elevation + elevation_tolerance
    is_nominal:
      description: Whether it is a simulation from the real rail at the nominal elevation
      formula: is_simulation and at_nominal_elevation and least_rail_travel <= rail_length
    allows_for_guides:
      description: Whether the rail exit speed is that at which the guide leaves the rail
      formula: >-
        has_guides or ((given(effective_rail_length) or data.program == 'RocketPy') and rail_travel <= rail_length - least_guide_height)
    sure_travel: {unit: m, symbol: x_sure, description: The rail less the allowance, formula: "max(rail_length - guide_allowance, 0)"}
    sure_exit_speed:
      symbol: v_sure
      description: Speed after the rail less the allowance. Without time series, the acceleration is taken as steady
      cases:
        - {when: is_summary, then: "min(rail_exit_speed, summary_exit_speed * sqrt(sure_travel / data.rod_length))"}
        - otherwise: >-
            rocketry.speed_off_rail(data.time, speed, min(rocketry.time_at_travel(data.time, travel, sure_travel),
            rail_exit_time))
    guides_cannot_decide:
      description: Whether the verdict on the rail exit holds wherever the guides are
      cases:
        - when: any(rail_exit_speed <= least_rail_exit_speed) or allows_for_guides or all(sure_exit_speed > least_rail_exit_speed)
          then: "True"
        - otherwise: >-
            needs('the speed is enough only near the end of the rail, which the guides leave sooner; draw the rail buttons, or
            give an effective_rail_length that allows for them')
    failing_share:
      unit: "%"
      symbol: p_fail
      description: Share of a study's flights that miss the rail exit speed, the static margin at rail exit or the landing rate
      formula: >-
        mean(0 if rail_exit_speed > least_rail_exit_speed and static_margin >= least_stability and landing_rate < greatest_landing_rate else 1)

templates:
  apogee:
    id: EUROC-APOGEE-TARGET
    title: Apogee is near a target
    applies_to: flight
    means: analysis
    advice: true
    note: The target is for scoring and sets no limit. The tolerance is the team's own.
    when: not is_simulation or not given(data.elevation) or at_nominal_elevation or not any(flights.is_nominal)
    otherwise: the flight only varies the elevation of a nominal simulation in the case
    require: apogee_miss <= apogee_tolerance
    examples:
      - {apogee: 3100 m, expect: pass, margin: 0.5}
      - {apogee: 8800 m, expect: pass, margin: 1.25}
      - {apogee: 6000 m, expect: fail}
      - {apogee: 2500 m, data: {elevation: 70 deg}, expect: fail}
      - {apogee: 2500 m, data: {elevation: 70 deg}, flights: [&nominal {data: {elevation: 84 deg, rod_length: 12 m}}], expect: not-applicable}
      - {apogee: 2500 m, data: {elevation: 84 deg}, flights: [*nominal], expect: fail}

  impulse:
    id: EUROC-IMPULSE
    title: Total impulse
    applies_to: flight
    means: analysis
    when: stands_for_design
    otherwise: &left_to_simulation a log or a Monte Carlo study leaves this to the simulation beside it
    require: total_impulse <= greatest_impulse
    examples:
      - {motor_impulse: 20480 N*s, expect: pass, margin: 1}
      - {motor_impulse: 41 kN*s, expect: fail}
      - {data: {logger: RRC3}, expect: open}
      - {data: {logger: RRC3}, flights: [*nominal], expect: not-applicable}

  elevation:
    id: EUROC-ELEVATION
    title: Launch elevation
    applies_to: flight
    means: analysis
    note: >-
      Officials set the azimuth, and may lower the rail to 70°. Check that flight too. Beside a nominal simulation it is
      a sensitivity case, to which every other rule still applies.
    when: stands_for_design and (at_nominal_elevation or not any(flights.is_nominal))
    otherwise: &beside_nominal another simulation in the case is the nominal one
    require:
      elevation:
        check: nominal_elevation - elevation_tolerance <= elevation <= nominal_elevation + elevation_tolerance
        says: "The rail stands at {nominal_elevation}, give or take {elevation_tolerance}"
    examples:
      - {rail_elevation: 85 deg, expect: pass}
      - {rail_elevation: 83 deg, flights: [*nominal], expect: pass}
      - {rail_elevation: 85 deg, flights: [*nominal], expect: pass}
      - {rail_elevation: 82.9 deg, expect: fail}
      - {rail_elevation: 85.1 deg, expect: fail}
      - {rail_elevation: 70 deg, flights: [*nominal], expect: not-applicable}
      - {rail_elevation: 70 deg, flights: [{data: {elevation: 84 deg, rod_length: 15 m}}], expect: fail}
      - {rail_elevation: 70 deg, flights: [{data: {elevation: 84 deg, rod_length: 12 m, logger: RRC3}}], expect: fail}
      - {rail_elevation: 84 deg, data: {elevation: 90 deg}, expect: fail}

  rail_length:
    id: EUROC-RAIL-LENGTH
    title: Simulated rail is no longer than the real one
    applies_to: flight
    means: analysis
    when: stands_for_design and (least_rail_travel <= rail_length or not any(flights.is_nominal))
    otherwise: *beside_nominal
    require: least_rail_travel <= rail_length
    examples:
      - {data: {rod_length: 12 m}, expect: pass}
      - {data: {rod_length: 12 m}, flights: [*nominal], expect: pass}
      - {data: {rod_length: 15 m, elevation: 84 deg}, expect: fail, margin: -0.2}
      - {data: {rod_length: 15 m}, flights: [*nominal], expect: not-applicable}
      - {data: {rod_length: 12 m}, own_rail_length: 8 m, expect: fail}
      - &sampled {data: {program: RocketPy, time: {cases: {a: 0 s, b: 1 s}}, rod_exit_time: 1 s}, travel: {cases: {a: 0 m, b: 12.1 m}}, expect: pass}
      - {<<: *sampled, travel: {cases: {a: 0 m, b: 12.3 m}}, expect: fail}

  rail_exit:
    id: EUROC-RAIL-EXIT
    title: Rail exit speed
    applies_to: flight
    means: analysis
    note: >-
      The rocket is off the rail when the last guide ahead of its centre of gravity is. Without the guides or
      an effective rail length, the speed at the end of the simulated rod may be too high. It then passes only if it is also
      reached an allowance for the guides before the end of the real rail, and is otherwise open.
    when: &shows_rail_exit is_dispersion or stands_for_design
    otherwise: &left_by_log a log leaves this to the simulation beside it
    require:
      speed: {check: rail_exit_speed > least_rail_exit_speed, says: "The rocket leaves the rail faster than {least_rail_exit_speed}"}
      guides: {check: guides_cannot_decide, says: The speed allows for the place of the guides}
    examples:
      - # 50 m/s², so v = √(100 x)
        data: &steady
          program: OpenRocket
          time: {cases: {a: 0 s, b: 0.5 s, c: 0.6 s, d: 0.7 s}}
          speed: {cases: {a: 0 m/s, b: 25 m/s, c: 30 m/s, d: 35 m/s}}
          rod_exit_time: 0.66 s
        expect: pass
        margin: 0.1
      - {data: *steady, effective_rail_length: 6.25 m, expect: fail, margin: -0.167}
      - {data: *steady, own_rail_length: 10.9 m, expect: open} # 29.8 m/s after 8.9 m
      - {data: *steady, own_rail_length: 10.9 m, effective_rail_length: 10.4 m, expect: pass}
      - {data: *steady, own_rail_length: 10.9 m, effective_rail_length: 10.45 m, expect: open}
      - {data: {<<: *steady, design: {guide_height: 5.75 m}}, effective_rail_length: 10 m, expect: fail, margin: -0.167}
      - {data: {<<: *steady, design: {guide_height: 1 m}}, own_rail_length: 10.65 m, expect: pass, margin: 0.033} # 31 m/s, a fifth of the way from c to d
      - {data: &summary {summary_rod_exit_speed: 33 m/s, rod_length: 12 m, program: OpenRocket}, expect: pass, margin: 0.1}
      - {data: {<<: *summary, summary_rod_exit_speed: 32.8 m/s}, expect: open} # 29.9 m/s after 10 m
      - {data: {<<: *summary, design: {guide_height: 3 m}}, expect: fail, margin: -0.047} # 33 √(9/12)
      - data: {runs: {rail_exit_speed: {cases: {a: 33 m/s, b: 36 m/s}}}, rod_length: 12 m, design: {guide_height: 3 m}}
        flights: [*nominal]
        expect: pass
        margin: 0.1
      - {rail_exit_speed: 30 m/s, expect: fail}

  stability:
    id: EUROC-STABILITY
    title: Static margin
    strength: false
    applies_to: flight
    means: analysis
    note: >-
      The window runs from rail exit until the vertical speed drops below a cut-off. That end is a convention:
      near the apogee the simulated margin swings wildly.
    when: *shows_rail_exit
    otherwise: *left_by_log
    require:
      margin: {check: static_margin >= least_stability, says: "The static margin is at least {least_stability} calibres"}
      whole_climb:
        check: >-
          not is_dispersion or not stands_for_design
          or needs('a Monte Carlo study has the margin only at rail exit; add the nominal simulation as a further flight')
        says: The margin is known over the whole climb
    examples:
      - &climb
        data: &climb_data
          program: RocketPy
          time: {cases: {pad: 0 s, rail: 1 s, burn: 5 s, coast: 9 s, late: 13 s, slow: 18 s, top: 20 s}}
          altitude: {cases: {pad: 0 m, rail: 12 m, burn: 600 m, coast: 1400 m, late: 1800 m, slow: 1990 m, top: 1985 m}}
          vertical_speed: {cases: {pad: 0 m/s, rail: 32 m/s, burn: 220 m/s, coast: 130 m/s, late: 70 m/s, slow: 20 m/s, top: -9 m/s}}
          stability: {cases: {pad: 1, rail: 1.8, burn: 2.5, coast: 3, late: 3, slow: 0.2, top: -4}}
          rod_exit_time: 1 s
        expect: pass
        margin: 0.2
      - {<<: *climb, stability_cutoff: 10 m/s, expect: fail, margin: -0.867}
      - {data: {<<: *climb_data, calibre: 120 mm, design: {diameter: 160 mm}}, expect: fail, margin: -0.1}
      - {data: {runs: {rail_exit_stability: 1.8}}, expect: open}
      - {data: {runs: {rail_exit_stability: 1.8}}, flights: [*nominal], expect: pass, margin: 0.2}

  over_stability:
    id: EUROC-OVER-STABILITY
    title: Static margin is not excessive
    applies_to: flight
    means: analysis
    advice: true
    note: Over the same window as the least margin.
    when: stands_for_design
    otherwise: *left_to_simulation
    require: stability.margin <= advised_stability
    examples: [{stability: {margin: 4}, expect: pass, margin: 0.5}, {stability: {margin: 6.1}, expect: fail}]

  dispersion:
    id: EUROC-DISPERSION
    title: Share of a study's flights that fail
    applies_to: flight
    means: analysis
    advice: true
    note: EuRoC asks for no Monte Carlo study. Its worst flight governs the rules on rail exit, stability and landing.
    when: is_dispersion
    otherwise: the flight is no Monte Carlo study
    require: failing_share <= 0
    examples:
      - {data: {runs: &run {rail_exit_speed: 31 m/s, rail_exit_stability: 1.5, landing_rate: 8 m/s}}, expect: pass}
      - {data: {runs: {<<: *run, rail_exit_speed: 30 m/s}}, expect: fail}
      - {data: {runs: {<<: *run, rail_exit_stability: 1.4}}, expect: fail}
      - {data: {runs: {<<: *run, landing_rate: 9 m/s}}, expect: fail}

  simulation:
    id: EUROC-SIMULATION
    title: The flight is simulated, and can be rebuilt in RocketPy
    applies_to: rocket
    means: review
    require:
      flies: {check: flight.apogee > 0, says: The rocket leaves the pad}
      simulated: {check: not flight.is_log, says: "The rocket's flight is a simulation, not a log"}
    examples:
      - {flight: {apogee: 3 km}, expect: pass}
      - {flight: {apogee: 0 m}, expect: fail}
      - {flight: {apogee: 3 km, data: {logger: RRC3}}, expect: fail}

  own_rail:
    id: EUROC-OWN-RAIL
    title: Range and length of the team's rail
    applies_to: rocket
    means: declaration
    note: A flight that takes credit for a rail of its own fails if the team is to use the organiser's.
    when: own_rail or given(flight.own_rail_length)
    otherwise: the team uses the organiser's rail
    require:
      own: {check: own_rail, says: The team brings the rail that its flight assumes}
      lowest: {check: own_rail_elevation_min <= lowest_rail_setting, says: "The rail can be lowered to {lowest_rail_setting}"}
      steepest:
        check: nominal_elevation - elevation_tolerance <= own_rail_elevation_max <= steepest_rail_setting
        says: "The rail can be raised to the nominal elevation, and no further than {steepest_rail_setting}"
      length: {check: flight.least_rail_travel <= flight.own_rail_length, says: The flight takes credit for no more than the rail's length}
    examples:
      - &rail
        own_rail: true
        own_rail_elevation_min: 70 deg
        own_rail_elevation_max: 84 deg
        flight: {rail_travel: 7 m, own_rail_length: 8 m}
        expect: pass
      - {<<: *rail, flight: {rail_travel: 7 m}, expect: open}
      - {<<: *rail, own_rail: false, expect: fail}
      - {own_rail: false, expect: not-applicable}
      - {<<: *rail, own_rail_elevation_min: 75 deg, expect: fail}
      - {<<: *rail, own_rail_elevation_max: 90 deg, expect: fail}
      - {<<: *rail, own_rail_elevation_max: 83 deg}
      - {<<: *rail, own_rail_elevation_max: 82.9 deg, expect: fail}
      - {<<: *rail, flight: {rail_travel: 9 m, own_rail_length: 8 m}, expect: fail}
