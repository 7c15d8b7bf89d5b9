topic: Material and repeated loads

inputs:
  curve:
    type: record
    catalogue: sn_curves
    description: The S-N curve of all the plates
    needs_evidence:
      of: strength
      when: curve.origin == 'literature'
      says: the S-N curve is neither a handbook's nor the project's own
    open_if:
      - when: given(curve.walker_exponent) and (mean_stress != 'walker' or walker_exponent != curve.walker_exponent)
        says: the handbook's S-N curve holds only with its own correction for mean stress
        of: strength
      - when: >-
          given(curve.walker_exponent)
          and at(stress_concentration * gross_stress_ratio / net_stress_ratio, critical_hole) < curve.stress_concentration
        says: the handbook's S-N curve is for a sharper notch, and would overstate the life of this one
        of: strength
  mean_stress: {type: choice, options: [oding, goodman, walker], description: The correction for mean stress}
  walker_exponent:
    above: 0
    max: 1
    symbol: γ
    derive: curve.walker_exponent if given(curve.walker_exponent) else needs('give the walker_exponent')
    description: Walker's power of the stress range
    needs_evidence:
      - when: given(walker_exponent) and not least_walker_exponent <= walker_exponent <= greatest_walker_exponent
        says: walker_exponent is outside the usual range of metals
  ultimate_strength: {unit: MPa, above: 0 MPa, symbol: R_m, description: Ultimate tensile strength of the weakest plate}
  yield_strength:
    unit: MPa
    above: 0 MPa
    symbol: R_e
    description: Yield strength of the cracked plate
    open_if:
      - when: yield_strength > ultimate_strength
        says: the yield strength is above the ultimate strength

  # Repeated loads
  loading:
    type: choice
    options: [constant-amplitude, flight-profile, history, spectrum]
    description: Where the cycles come from
  max_stress: {unit: MPa, symbol: σ_peak, above: 0 MPa, excludes: [profile, history, spectrum], description: Peak of the constant-amplitude cycle}
  stress_ratio: {below: 1, symbol: R, description: Trough over peak of the constant-amplitude cycle}
  profile: {type: item, kind: flight_profile, excludes: [history, spectrum, period], description: The typical flight}
  flight_stress: {unit: MPa, symbol: σ_1g, description: Stress in level flight. It rises in proportion to the load factor}
  ground_stress: {unit: MPa, symbol: σ_gnd, description: "Stress when standing on the ground, negative in compression"}
  pressure_stress:
    unit: MPa
    min: 0 MPa
    symbol: σ_p
    derive: 0 if structure == 'airframe' else needs('a pressure cabin needs its pressure_stress')
    description: Stress from the normal operating pressure of the cabin
  history:
    type: table
    excludes: [spectrum]
    description: A measured stress history, which is taken to repeat
    columns:
      stress: {unit: MPa, symbol: σ, description: Stress at each sample or turning point}
  spectrum:
    type: table
    description: Cycles that are already counted
    columns:
      source: {type: text, description: What causes the cycles}
      max_stress: {unit: MPa, symbol: σ_max, description: Peak stress}
      min_stress: {unit: MPa, symbol: σ_min, description: Trough stress}
      count: {above: 0, symbol: n, description: Cycles in one repetition}
  period:
    unit: h
    above: 0 h
    symbol: T
    derive: profile.flight_time if loading == 'flight-profile' else needs('a life in hours needs the period of one repetition')
    description: Flight time for which one repetition stands

constants:
  least_walker_exponent: {value: 0.3, symbol: γ_min, description: Lowest exponent of Walker that needs no evidence}
  greatest_walker_exponent: {value: 0.8, symbol: γ_max, description: Highest exponent of Walker that needs no evidence}

derived:
  # The cycles of one repetition
  counted:
    description: Cycles counted in the history
    formula: fatigue.rainflow_cycles(history.stress)
    fields:
      high: {symbol: σ_high, description: Peak of a counted cycle}
      low: {symbol: "σ_low,i", description: Trough of a counted cycle}
      count: {symbol: n_i, description: Number of such cycles}
  air_stress_high:
    symbol: "σ_air,high"
    description: Stress in the air at each cycle's highest load factor
    formula: flight_stress * profile.cycles.air_high + cabin_stress
  air_stress_low:
    symbol: "σ_air,low"
    description: Stress in the air at each cycle's lowest load factor
    formula: flight_stress * profile.cycles.air_low + cabin_stress
  ground_stress_high:
    symbol: σ_gnd,high
    description: Stress on the ground at each cycle's highest load factor
    formula: ground_stress * profile.cycles.ground_high
  ground_stress_low:
    symbol: σ_gnd,low
    description: Stress on the ground at each cycle's lowest load factor
    formula: ground_stress * profile.cycles.ground_low
  cabin_stress:
    symbol: σ_c
    description: Stress from the pressures inside and outside the cabin
    formula: pressure_stress + external_pressure_stress
  cycle_max:
    symbol: σ_max
    description: Peak stress of each cycle
    by: loading
    cases:
      constant-amplitude: max_stress
      flight-profile:
        call: fatigue.highest_stress
        with:
          in_air: profile.cycles.in_air
          on_ground: profile.cycles.on_ground
          air_1: air_stress_high
          air_2: air_stress_low
          ground_1: ground_stress_high
          ground_2: ground_stress_low
      history: counted.high
      spectrum: spectrum.max_stress
  cycle_min:
    symbol: σ_min
    description: Trough stress of each cycle
    by: loading
    cases:
      constant-amplitude: stress_ratio * max_stress
      flight-profile: >-
        -fatigue.highest_stress(in_air=profile.cycles.in_air, on_ground=profile.cycles.on_ground, air_1=-air_stress_high,
        air_2=-air_stress_low, ground_1=-ground_stress_high, ground_2=-ground_stress_low)
      history: counted.low
      spectrum: spectrum.min_stress
  cycle_count:
    symbol: n
    description: Cycles in one repetition
    by: loading
    cases: {constant-amplitude: "1", flight-profile: profile.cycles.count, history: counted.count, spectrum: spectrum.count}
  cycle_source:
    description: Cause of each cycle
    by: loading
    cases:
      constant-amplitude: loading
      flight-profile: profile.cycles.source
      history: loading
      spectrum: spectrum.source
  equivalent_stress:
    symbol: σ_eq
    description: Peak of the cycle from zero that does the same damage
    by: mean_stress
    cases:
      oding: fatigue.oding_stress(cycle_max, cycle_min)
      # Goodman's correction grows with a tensile trough, so there it is that of the most stressed hole.
      goodman: >-
        fatigue.goodman_stress(cycle_max, cycle_min, ultimate_strength / (highest(gross_stress_ratio) if cycle_min > 0 else 1))
      walker: fatigue.walker_stress(cycle_max, cycle_min, walker_exponent, unit_stress)

  # Life
  curve_knee_stress:
    symbol: "σ_k,ref"
    description: Stress at the knee of the reference S-N curve
    formula: >-
      fatigue.strength_at(curve.knee_cycles, curve.strength, curve.cycles, curve.slope) if curve.cycles <= curve.knee_cycles
      else needs('the point that fixes the curve must not lie beyond its knee')
  knee_stress:
    symbol: σ_k
    description: Stress at the knee of each hole's S-N curve
    formula: fatigue.notched_strength(curve_knee_stress, curve.stress_concentration, stress_concentration, curve.notch_exponent)
  damage:
    symbol: D
    description: Miner's sum of one repetition at each hole
    cases:
      - when: loading == 'constant-amplitude'
        then: >-
          fatigue.cycle_damage(gross_stress_ratio * equivalent_stress, knee_stress, curve.knee_cycles, curve.slope,
          curve.second_slope)
      - otherwise:
          call: fatigue.miner_sum
          with:
            stress: equivalent_stress
            count: cycle_count
            scale: gross_stress_ratio
            knee_stress: knee_stress
            knee_cycles: curve.knee_cycles
            slope: curve.slope
            second_slope: curve.second_slope
  critical_hole:
    description: Hole with the most damage
    formula: fatigue.largest_row(holes.rows, at(damage, holes.rows))
  critical_plate:
    description: Plate of the critical hole
    formula: at(holes.plate, critical_hole)
  critical_row:
    description: Row of the critical hole
    formula: at(holes.row, critical_hole)
  critical_stress: {symbol: σ_cr, description: Equivalent stress at the critical hole, formula: "at(gross_stress_ratio, critical_hole) * equivalent_stress"}
  critical_knee_stress: {symbol: "σ_k,cr", description: Stress at the knee for the critical hole, formula: "at(knee_stress, critical_hole)"}
  cycle_damage:
    symbol: D_i
    description: Damage of each kind of cycle in one repetition, at the critical hole
    formula: cycle_count * fatigue.cycle_damage(critical_stress, critical_knee_stress, curve.knee_cycles, curve.slope, curve.second_slope)
  source_damage:
    description: Damage by its source
    formula: fatigue.subtotals(cycle_source, cycle_damage)
    fields:
      total: {symbol: D_src, description: Damage from one source}
  damage_share: {symbol: k_D, description: Each source's share of the damage at the critical hole, formula: source_damage.total * life}
  life:
    symbol: N
    description: Predicted mean life, in repetitions
    formula: 1 / highest(damage) if highest(damage) > 0 else needs('the loading does no damage')
  mean_life: {unit: h, symbol: L, description: Predicted mean life in flight time, formula: life * period}
