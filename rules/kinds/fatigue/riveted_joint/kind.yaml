kind: riveted_joint
description: >-
  Stacked metal plates joined by rows of rivets or bolts, under repeated tension. Stresses are gross stresses in the
  loaded plates where the load enters. A life is counted in repetitions of the loading: cycles, flights or histories.

include: [load_transfer.yaml, concentration.yaml, life.yaml, safe_life.yaml, cracks.yaml]

constants:
  unit_stress: {value: 1 MPa, symbol: σ_0, description: Cancels in Walker's equation}

from_standard:
  scatter_factor: {min: 1, symbol: j_N, description: Mean life over safe life}
  residual_load: {unit: MPa, symbol: σ_req, description: Stress that the cracked joint must carry}

report:
  - row_share
  - critical_plate
  - critical_row
  - life
  - mean_life
  - damage_share
  - test_life
  - test_scatter
  - safe_cycles
  - safe_life
  - critical_crack
  - longest_interval

derived:
  curve_cycles: {symbol: N_c, description: Lives between which the S-N curve is drawn, formula: "[1000, curve.knee_cycles, 100 * curve.knee_cycles]"}

plots:
  - title: S-N curve at the critical hole
    x: {label: Cycles, scale: log}
    y: {label: Peak stress at R = 0, scale: log, unit: MPa}
    series:
      - label: Mean life
        style: line
        x: curve_cycles
        y: fatigue.strength_at(curve_cycles, critical_knee_stress, curve.knee_cycles, curve.slope if curve_cycles < curve.knee_cycles else curve.second_slope)
      - label: Working point of the most damaging cycle
        style: points
        x: first(only(cycle_count, cycle_damage == highest(cycle_damage))) / highest(cycle_damage)
        y: first(only(critical_stress, cycle_damage == highest(cycle_damage)))
      - label: Test lives
        style: points
        x: tests.life if loading == 'constant-amplitude' else needs('tests under a spectrum have no one stress')
        y: critical_stress * test_max_stress / max_stress + 0 * tests.life
  - title: Load share by fastener row
    x: {label: Row}
    y: {label: Share of the load}
    series:
      - {label: Spring model, style: bars, y: row_share}
  - title: Damage by source
    x: {label: Source}
    y: {label: Share of the damage}
    series:
      - label: At the critical hole
        style: bars
        y: damage_share if row_count(damage_share) > 1 else needs('there is one source')
  - title: Crack growth
    x: {label: Flight time since the crack was detectable, unit: h}
    y: {label: Crack length, unit: mm}
    series:
      - {label: Crack, style: line, x: growth.repetitions * period, y: growth.length}
      - {label: Critical length, style: level, y: critical_crack}
      - {label: Inspection interval, style: mark, x: inspection_interval}
  - title: Residual strength
    x: {label: Crack length, unit: mm}
    y: {label: Gross stress, unit: MPa}
    series:
      - {label: Strength, style: line, x: crack_length, y: residual_strength}
      - {label: Required, style: level, y: residual_load}
