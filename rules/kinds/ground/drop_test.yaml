kind: drop_test
description: >-
  One free drop of a landing gear. The gear lists it under `drop_tests`, and there it is checked against the heights
  and masses of the code.

topic: Drop and log
inputs:
  unit: {type: choice, options: [main, auxiliary, aeroplane], description: "One main leg, the nose or tail leg, or the whole aeroplane"}
  purpose: {type: choice, options: [limit, reserve, strength], description: "The limit load factor, the reserve of energy, or proof of strength"}
  height: {unit: mm, above: 0 mm, symbol: h, description: Free fall until the tyre touches}
  mass: {unit: kg, above: 0 kg, symbol: m, description: "All that falls, with the gear"}
  intact: {type: flag, description: Whether the gear came through without failure. In a reserve-energy drop it may yield}
  log:
    type: table
    description: "The record of the impact, in order of time. It has the force, or else the acceleration. Without one, give `reported`"
    columns:
      time: {unit: s, symbol: t, description: Time}
      travel: {unit: mm, symbol: d, description: Descent of the mass since the tyre touched}
      force: {unit: kN, optional: true, symbol: F, description: Vertical force of the ground}
      acceleration: {unit: m/s2, optional: true, symbol: a, description: "Upward acceleration of the mass: 0 at rest, and −1 gn in the fall"}
  reported:
    type: record
    description: "The figures of the test's report, where its log is not at hand"
    excludes: [log]
    needs_evidence: {when: given(reported), type: test, says: the figures must come from the report of a test}
    fields:
      peak_force: {unit: kN, above: 0 N, symbol: F_rep, description: Highest vertical force on the gear}
      travel: {unit: mm, above: 0 mm, symbol: d_rep, description: Greatest descent of the mass since the tyre touched}

constants:
  standard_gravity: {value: 9.80665 m/s2, symbol: g, description: Acceleration of gravity in the test}
  energy_tolerance: {value: 10 %, symbol: ε, description: The most by which the logged work may differ from the energy of the drop}

derived:
  force: {symbol: F, unit: kN, description: Vertical force on the gear, formula: log.force if given(log.force) else mass * (log.acceleration + standard_gravity)}
  logged:
    description: What the log shows
    formula: ground.impact(log.time, force, log.travel)
    fields:
      travel: {symbol: d_log, description: Greatest travel in the log}
      work: {symbol: E_log, description: Work of the force up to that travel}
  energy:
    symbol: E
    unit: J
    description: Energy of the fall and the travel
    formula: mass * standard_gravity * (height + (reported.travel if given(reported) else logged.travel))
  impact:
    description: "The impact, once the work of the gear agrees with the energy of the fall"
    formula: logged
    open_if:
      - when: abs(logged.work / energy - 1) > energy_tolerance
        says: the work in the log is not the energy of the drop; check the height, the mass, the gauges and the friction of the rig
  peak_force:
    symbol: F_max
    unit: kN
    description: Highest force on the gear
    formula: reported.peak_force if given(reported) else impact.peak_force
    open_if: &too_little_work
      - when: reported.peak_force * reported.travel < (1 - energy_tolerance) * energy if given(reported) else False
        says: the reported force cannot stop this drop within the reported travel; check the height, the mass and both figures
  travel:
    symbol: d_max
    description: Greatest travel of tyre and axle together
    formula: reported.travel if given(reported) else impact.travel
    open_if: *too_little_work

report: [peak_force, travel, energy]

plots:
  - title: Force against travel in the drop
    x: {label: Travel}
    y: {label: Force, unit: kN}
    series: [{label: Log, style: line, x: log.travel, y: force}]
