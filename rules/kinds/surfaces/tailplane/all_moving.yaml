topic: An all-moving tailplane

inputs:
  all_moving:
    type: record
    description: >-
      Given for a tailplane that turns as a whole about its torsion axis, with a tab over its whole span. The hinged area
      is then the tab's, and the deflections are those of the whole tail
    open_if: {when: given(all_moving) and abs(sweep) > straight_pivot, says: the pivot of an all-moving tail has no sweep}
    fields:
      gearing: {min: 0, max: 3, symbol: g_t, description: "Turn of the tab for a unit turn of the tail, in the same sense"}
      trim_up: {unit: deg, min: 0 deg, max: 30 deg, symbol: β_up, description: "Travel of the trim, with the tab's trailing edge up"}
      trim_down: {unit: deg, min: 0 deg, max: 30 deg, symbol: β_down, description: Travel of the trim with the tab's trailing edge down}
  centre_shift:
    min: 0
    max: 0.1
    default: 3 %
    symbol: Δξ
    description: Share of the chord by which the aerodynamic centre of such a tail may lie off the quarter chord
    needs_evidence: {when: centre_shift < usual_centre_shift, says: the aerodynamic centre is taken as better known than theory gives it}

constants:
  straight_pivot: {value: 1 deg, symbol: Λ_0, description: Sweep up to which a pivot counts as straight}
  usual_centre_shift: {value: 3 %, symbol: Δξ_0, description: Doubt about the aerodynamic centre below which evidence is needed}

derived:
  control_worth:
    symbol: τ_c
    description: Change of the angle of attack that a unit deflection of the elevator, or of the whole tail, is worth
    formula: surfaces.geared_effectiveness(effectiveness, all_moving.gearing) if given(all_moving) else effectiveness
  trim_up_angle: {symbol: α_up, unit: deg, description: What the trim adds to full travel up, formula: effectiveness * all_moving.trim_up if given(all_moving) else 0}
  trim_down_angle: {symbol: α_down, unit: deg, description: What the trim adds to full travel down, formula: effectiveness * all_moving.trim_down if given(all_moving) else 0}
  turned:
    description: The symmetrical cases of an all-moving tail, at both limits of its trim
    call: surfaces.turned_as_a_whole
    with:
      cases: with_elevator
      trimmed: trim.cases.case
      load_per_coefficient: trim.cases.dynamic_pressure * area
      lift_slope: lift_slope
      tab_effectiveness: effectiveness
      moment_slope: surfaces.tab_moment_slope(chord_ratio)
      gearing: all_moving.gearing
      trim_up: all_moving.trim_up
      trim_down: all_moving.trim_down
      centre_shift: centre_shift
  pivot_moment:
    symbol: M_p
    unit: N*m
    description: Moment about the pivot that raises the trailing edge of an all-moving tail
    formula: mean_share * chord * (cases.angle_load * (0.25 - torsion_axis) + cases.camber_load * (0.5 - torsion_axis))
  moved_area: {symbol: S_c, unit: m2, description: Area that the control moves, formula: area if given(all_moving) else hinged_area}
  moved_chord: {symbol: c_c, unit: m, description: Its mean chord, formula: chord if given(all_moving) else hinged_chord}
