topic: Residual strength and crack growth

inputs:
  limit_stress: {unit: MPa, min: 0 MPa, symbol: σ_lim, description: "Tension at the critical limit flight load, without cabin pressure"}
  cruise_limit_stress:
    unit: MPa
    min: 0 MPa
    symbol: σ_VC
    derive: limit_tension
    description: Tension at the limit load factor at the cruising speed
    relief: lower
  external_pressure_stress:
    unit: MPa
    min: 0 MPa
    symbol: σ_ext
    derive: 0 if structure == 'airframe' else needs('a pressure cabin needs its external_pressure_stress')
    description: Tension from the aerodynamic pressure on the outside of the cabin
  dynamic_effects_covered:
    type: flag
    default: false
    description: Whether the dynamic effects of a failure are allowed for in another way
    needs_evidence:
      - when: dynamic_effects_covered
        says: the fail-safe load goes without its dynamic factor
  remaining_share: {above: 0, below: 1, symbol: k_rem, description: Share of the section that still carries load once a principal element has failed}
  fail_safe_strength:
    unit: MPa
    above: 0 MPa
    symbol: σ_fs
    derive: remaining_share * ultimate_strength / highest(net_stress_ratio)
    description: Strength once a principal element has failed, as a stress in the intact joint. By default that of the net section
    relief: higher
    open_if:
      - when: fail_safe_strength > ultimate_strength
        says: fail_safe_strength is above the ultimate strength

  # Crack growth
  crack_model:
    type: choice
    options: [one-crack, two-cracks, multiple-site, constant]
    description: One or two through cracks at a hole in mid-width, two at every hole of the row, or a constant geometry factor
  geometry_factor:
    above: 0
    symbol: β_0
    description: Constant geometry factor, with the hole and the fastener's load in it. It serves the model `constant`
    needs_evidence:
      - when: geometry_factor < 1
        says: geometry_factor is below that of a crack in an endless plate
  cracked_hole:
    type: text
    derive: fatigue.largest_row(holes.rows, at(stress_concentration * gross_stress_ratio, holes.rows))
    description: Where the crack is, as PLATE / ROW. By default the hole with the highest peak stress
  detectable_crack:
    unit: mm
    above: 0 mm
    symbol: a_d
    description: Length, from the hole's rim, that the inspection is sure to find
    needs_evidence:
      - when: detectable_crack < usual_detectable_crack
        says: detectable_crack is shorter than an ordinary inspection is sure to find
  toughness: {unit: MPa*m^0.5, above: 0 MPa*m^0.5, symbol: K_c, description: Fracture toughness at the cracked plate's thickness}
  growth_law:
    type: record
    description: Paris's law at R = 0, by one point on it and its slope
    fields:
      rate: {unit: mm, above: 0 mm, symbol: C, description: Growth in one cycle}
      intensity: {unit: MPa*m^0.5, above: 0 MPa*m^0.5, symbol: ΔK_0, description: Range of stress intensity at that rate}
      exponent: {min: 1, max: 10, symbol: m, description: Paris's exponent}
      walker_exponent: {above: 0, max: 1, symbol: γ_a, description: Walker's power of the stress range}
  inspection_factor:
    above: 1
    symbol: j_i
    description: Divides the time from detectable to critical, as agreed with the authority
    needs_evidence:
      - when: inspection_factor < usual_inspection_factor
        says: inspection_factor leaves fewer than two chances to find the crack
  inspection_interval: {unit: h, above: 0 h, symbol: T_i, description: Flight time between inspections}
  first_inspection: {unit: h, above: 0 h, symbol: T_1, description: Flight time to the first inspection}

constants:
  usual_detectable_crack: {value: 1.27 mm, symbol: "a_d,0", description: Shortest detectable crack that needs no evidence}
  usual_inspection_factor: {value: 2, symbol: "j_i,0", description: Lowest inspection factor that needs no evidence}

derived:
  # Limit load
  routine_stress:
    symbol: σ_r
    description: Highest peak that comes in every repetition. Rainflow counts the largest cycle as two halves
    formula: highest(cycle_max if cycle_count >= 1 / 2 else 0) if given(loading) else 0
  limit_tension:
    symbol: σ_lim
    description: Tension at limit load, without cabin pressure
    cases:
      - {when: limit_stress >= routine_stress or limit_stress + cabin_stress >= routine_stress, then: limit_stress}
      - {otherwise: needs('limit_stress is below a stress that the repeated loading reaches every time; mend one of them')}

  # The crack
  crack_width:
    symbol: w_a
    description: Width of plate for each cracked hole
    formula: "at(strip_width, cracked_hole) if crack_model == 'multiple-site' else width"
  crack_tips: {symbol: n_a, description: Cracks at each cracked hole, formula: 1 if crack_model == 'one-crack' else 2}
  crack_length:
    symbol: a
    description: Crack length from the hole's rim
    formula: "fatigue.crack_lengths(detectable_crack, (crack_width - fastener_diameter) / 2)"
  crack_span: {symbol: 2c, description: Span of the hole and its cracks, formula: fastener_diameter + crack_tips * crack_length}
  crack_stress_ratio:
    symbol: k_a
    description: Gross stress at the cracked hole over that where the load enters
    formula: "at(gross_stress_ratio, cracked_hole)"
  fastener_effect:
    symbol: β_f
    description: Effect of the fastener on the stress intensity. Bearing and bending raise it at every length as they do the peak stress at the hole
    formula: max(1, at(stress_concentration, cracked_hole) / 3)
  crack_geometry:
    symbol: β
    description: Geometry factor of the stress intensity
    cases:
      - {when: crack_model == 'constant', then: geometry_factor}
      - when: crack_model == 'one-crack'
        then: fastener_effect * width_effect * fatigue.one_crack_factor(crack_length, fastener_diameter)
      - otherwise: fastener_effect * width_effect * fatigue.two_crack_factor(crack_length, fastener_diameter)
  width_effect:
    symbol: β_W
    # A single crack nears one edge, so its tip sees the width as that of a pair.
    description: Factor for the finite width
    formula: fatigue.finite_width_factor(fastener_diameter + 2 * crack_length, crack_width)
  ligament_share:
    symbol: k_lig
    description: Share of the width that the crack and the other holes leave
    formula: >-
      (1 - crack_span / crack_width) *
      (1 if crack_model == 'multiple-site' else 1 - fastener_diameter / at(strip_width, cracked_hole))
  residual_strength:
    symbol: σ_res
    description: By fracture or by yield of the net section, at each length
    formula: min(fatigue.fracture_stress(toughness, crack_geometry, crack_length), ligament_share * yield_strength) / crack_stress_ratio
  detectable_strength: {symbol: "σ_res,d", description: Residual strength with the detectable crack, formula: first(residual_strength)}
  critical_crack:
    symbol: a_c
    description: Critical crack length
    formula: "fatigue.critical_length(crack_length, residual_strength, max(residual_load, highest(cycle_max)))"
  opening_stress:
    symbol: σ_op
    description: Walker's equivalent of each cycle's tensile part
    formula: fatigue.walker_stress(max(cycle_max, 0), max(cycle_min, 0), growth_law.walker_exponent, unit_stress)
  growth_stress:
    symbol: σ_a
    description: The one cycle from zero that grows a crack as much as a repetition does
    formula: unit_stress * total(cycle_count * (opening_stress / unit_stress) ** growth_law.exponent) ** (1 / growth_law.exponent)
  growth_rate:
    symbol: da/dN
    description: Crack growth in one repetition
    call: fatigue.growth_rate
    with:
      stress: crack_stress_ratio * growth_stress
      geometry: crack_geometry
      length: crack_length
      rate: growth_law.rate
      intensity: growth_law.intensity
      exponent: growth_law.exponent
  growth:
    description: Crack growth up to the critical length
    formula: fatigue.crack_growth(crack_length, growth_rate, critical_crack)
    fields:
      repetitions: {symbol: N_a, description: Repetitions to reach each length}
  growth_time: {unit: h, symbol: T_a, description: From the detectable crack to the critical one, formula: last(growth.repetitions) * period}
  longest_interval: {unit: h, symbol: "T_i,max", description: Longest time between inspections, formula: growth_time / inspection_factor}
