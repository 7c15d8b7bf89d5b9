# The descent. Each edition takes these rules with its own clause and source, and brings the numbers.
define:
  flight:
    judges_recovery:
      description: Whether the recovery events are judged on this item. A Monte Carlo study does not have them
      formula: is_log or stands_for_design
    release_is_shown:
      description: >-
        Whether the height of the main event can be trusted. A log without a mark shows the parachute only once it
        has opened, which is lower than its release
      cases:
        - when: >-
            not is_log or given(data.main_mark) or has_main_setting or (main_altitude > highest_main_altitude) or
            (main_altitude + opening_allowance * drogue_rate_at_main <= highest_main_altitude)
          then: "True"
        - otherwise: >-
            needs('the log shows the main parachute opening just below the limit, and not its release; give
            main_altitude_setting')

templates:
  two_events:
    id: EUROC-TWO-EVENTS
    title: Recovery in two events
    strength: false
    applies_to: flight
    means: analysis
    when: &flies_high judges_recovery and apogee > two_event_altitude
    otherwise: &flies_low the flight stays low enough for a single event, or it is a Monte Carlo study beside a simulation
    require: deployments >= recovery_events
    examples:
      - {apogee: 3 km, data: {deployment_count: 2}, expect: pass}
      - {apogee: 3 km, data: {deployment_count: 1}, expect: fail}
      - {apogee: 450 m, expect: not-applicable}
      - {apogee: 451 m, data: {deployment_count: 1}, expect: fail}
      - {data: {runs: {apogee: 3 km}}, flights: [{}], expect: not-applicable}
      - {data: {logger: RRC3}, flights: [{}], apogee: 3 km, logged_descent: {events: 1}, expect: fail}

  other_stages:
    id: EUROC-STAGE-RECOVERY
    title: Each further stage is recovered by the same rules
    applies_to: flight
    means: review
    note: >-
      The descents of the stages in an .ork are calculated. The review covers their first events,
      and the whole recovery of a stage whose flight the file does not have.
    when: drops_stages
    otherwise: no stage separates in the flight file

  stage_events:
    id: EUROC-STAGE-EVENTS
    title: Each dropped stage is recovered in two events
    applies_to: flight
    means: analysis
    when: has_stage_descents and stages.apogee > two_event_altitude
    otherwise: the file has no dropped stage that flies high enough to need two events
    require:
      events: {check: stages.events >= recovery_events, says: The stage has two recovery events}
      mean_rate:
        check: least_drogue_rate <= stages.drogue_rate_mean <= greatest_drogue_rate
        says: "Its mean descent after the first event is between {least_drogue_rate} and {greatest_drogue_rate}"
      rate_at_main:
        check: least_drogue_rate <= stages.drogue_rate_at_main <= greatest_drogue_rate
        says: "Its descent at the main event is between {least_drogue_rate} and {greatest_drogue_rate}"
      main_altitude:
        check: stages.main_altitude <= highest_main_altitude
        says: "Its main event is at or below {highest_main_altitude}"
    examples:
      - data: # 600 m in 20 s, then 400 m at 5 m/s
          stages: &booster
            stage: {cases: {a: booster, b: booster, c: booster, d: booster}}
            time: {cases: {a: 3 s, b: 10 s, c: 30 s, d: 110 s}}
            altitude: {cases: {a: 500 m, b: 1000 m, c: 400 m, d: 0 m}}
            vertical_speed: {cases: {a: 150 m/s, b: 0 m/s, c: -29 m/s, d: -5 m/s}}
            deploys: {cases: {a: false, b: true, c: true, d: false}}
            main_setting: {cases: {a: 0 m, b: 0 m, c: 0 m, d: 0 m}}
        expect: pass
        margin: 0 # the two events
      - {has_stage_descents: true, stages: &stage {apogee: 451 m, events: 2, drogue_rate_mean: 23 m/s, drogue_rate_at_main: 46 m/s, main_altitude: 450 m}, expect: pass}
      - {has_stage_descents: true, stages: {<<: *stage, drogue_rate_mean: 46 m/s, drogue_rate_at_main: 23 m/s}, expect: pass}
      - {has_stage_descents: true, stages: {<<: *stage, events: 1}, expect: fail, margin: -0.5}
      - {has_stage_descents: true, stages: {<<: *stage, drogue_rate_mean: 22 m/s}, expect: fail}
      - {has_stage_descents: true, stages: {<<: *stage, drogue_rate_mean: 47 m/s}, expect: fail}
      - {has_stage_descents: true, stages: {<<: *stage, drogue_rate_at_main: 22 m/s}, expect: fail}
      - {has_stage_descents: true, stages: {<<: *stage, drogue_rate_at_main: 47 m/s}, expect: fail}
      - {has_stage_descents: true, stages: {<<: *stage, main_altitude: 500 m}, expect: fail, margin: -0.1}
      - {has_stage_descents: true, stages: {<<: *stage, apogee: 450 m}, expect: not-applicable}

  stage_landing:
    id: EUROC-STAGE-DESCENT
    title: Each dropped stage lands slowly
    applies_to: flight
    means: analysis
    when: has_stage_descents
    otherwise: the file has no flight of a dropped stage
    require: stages.landing_rate < greatest_landing_rate
    examples:
      - {data: {stages: *booster}, expect: pass, margin: 0.8}
      - {has_stage_descents: true, stages: {landing_rate: 9 m/s}, expect: fail}

  first_event:
    id: EUROC-FIRST-EVENT
    title: First event is at or near the apogee
    applies_to: flight
    means: review
    note: No tolerance is known, so a reviewer judges the time of the first event against that of the apogee.
    when: judges_recovery
    otherwise: a Monte Carlo study leaves this to the simulation beside it

  drogue_rate:
    id: EUROC-DROGUE-DESCENT
    title: Descent after the first event
    applies_to: flight
    means: analysis
    note: >-
      Where to measure is not known. Both the mean vertical speed between the events and that at the main event
      must be in range. The peak, in thin air, is reported and not judged.
    when: *flies_high
    otherwise: *flies_low
    require:
      rate:
        check: least_drogue_rate <= drogue_rate <= greatest_drogue_rate
        says: "The descent under the drogue is between {least_drogue_rate} and {greatest_drogue_rate}"
    examples:
      - &fall # 2700 m in 90 s
        data:
          time: {cases: {up: 10 s, top: 20 s, high: 110 s, low: 115 s, down: 150 s}}
          altitude: {cases: {up: 2000 m, top: 3100 m, high: 400 m, low: 260 m, down: 0 m}}
          vertical_speed: {cases: {up: 200 m/s, top: 0 m/s, high: -28 m/s, low: -28 m/s, down: -6 m/s}}
        drogue_delay: 0 s
        main_altitude_setting: 400 m
        expect: pass
        margin: 0.217 # 28 / 23
      - {apogee: 3 km, drogue_rate_mean: 46 m/s, drogue_rate_at_main: 23 m/s, expect: pass}
      - # 1000 m in 40 s, then 250 m in 50 s
        data: &logged
          logger: RRC3
          time: {cases: {pad: 0 s, a: 14 s, b: 16 s, top: 18 s, c: 20 s, d: 56 s, main: 58 s, e: 60 s, f: 97 s, g: 100 s, h: 104 s, down: 108 s}}
          altitude: {cases: {pad: 0 m, a: 1170 m, b: 1230 m, top: 1250 m, c: 1200 m, d: 300 m, main: 250 m, e: 240 m, f: 55 m, g: 40 m, h: 20 m, down: 0 m}}
        logged_peak: {time: 18 s, altitude: 1250 m}
        drogue_altitude: 1250 m
        expect: pass
        margin: 0.087 # 25 / 23
      - {apogee: 3 km, drogue_rate_mean: 47 m/s, drogue_rate_at_main: 40 m/s, expect: fail}
      - {apogee: 3 km, drogue_rate_mean: 25 m/s, drogue_rate_at_main: 22 m/s, expect: fail}

  main_altitude:
    id: EUROC-MAIN-ALTITUDE
    title: Height of the main event
    applies_to: flight
    means: analysis
    when: *flies_high
    otherwise: *flies_low
    require:
      height: {check: main_altitude <= highest_main_altitude, says: "The main event is at or below {highest_main_altitude}"}
      release: {check: release_is_shown, says: The file shows the height of the release}
    examples:
      - {<<: *fall, margin: 0.125}
      - {data: *logged, expect: pass, margin: 0.8}
      - &late {data: {logger: RRC3}, apogee: 3 km, opening_altitude: 360 m, drogue_rate_at_main: 30 m/s, expect: pass}
      - {<<: *late, opening_altitude: 361 m, expect: open}
      - {<<: *late, opening_altitude: 451 m, expect: fail}
      - {<<: *late, opening_altitude: 361 m, main_altitude_setting: 450 m, margin: 0}
      - {<<: *late, opening_altitude: 450 m, data: {logger: RRC3, main_mark: 90 s}, margin: 0}
      - &set {apogee: 3 km, opening_altitude: 447.8 m, data: {deployment_count: 2, design: {main_altitude: 500 m}}, expect: fail, margin: -0.1}
      - {<<: *set, opening_altitude: 600 m, margin: -0.25}
      - {<<: *set, opening_altitude: 510 m}
      - {<<: *set, opening_altitude: 511 m, margin: -0.119}
      - {<<: *set, opening_altitude: 600 m, data: {deployment_count: 3, design: {main_altitude: 500 m}}}
      - apogee: 3 km
        data:
          time: {cases: {top: 20 s, down: 120 s}}
          altitude: {cases: {top: 3000 m, down: 0 m}}
          deployment_times: {cases: {drogue: 20 s, main: 100 s, payload: 110 s}}
        main_deployment: 2
        expect: fail
        margin: -0.25

  main_rate:
    id: EUROC-MAIN-DESCENT
    title: Descent after the main event
    applies_to: flight
    means: analysis
    note: The vertical speed on landing, since a mean would include the slowing down.
    require: landing_rate < greatest_landing_rate
    examples: [{<<: *fall, margin: 0.5}, {landing_rate: 9 m/s, expect: fail}]
