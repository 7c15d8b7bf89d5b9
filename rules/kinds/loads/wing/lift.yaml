topic: Lift along the span
inputs:
  aerofoil:
    type: record
    description: Coefficients of the section
    fields:
      lift_slope: {unit: 1/rad, min: 4 1/rad, max: 8 1/rad, symbol: a_0, description: Slope of its lift}
      drag: {min: 0, max: 0.1, symbol: c_d0, description: Its profile drag}
      moment: {min: -0.5, max: 0.5, symbol: c_m, usual: {min: -0.25, max: 0.03}, description: "Its pitching moment about the quarter chord, nose up"}
  flap:
    type: record
    description: The flap of the right half
    open_if: {when: given(flap) and not trim.balance.aeroplane.flaps, says: a flap is given but the aeroplane has none}
    fields:
      inner: {unit: m, min: 0 m, symbol: "y_F,1", description: Where it starts}
      outer: {unit: m, above: 0 m, symbol: "y_F,2", description: Where it ends}
      moment: {min: -1, below: 0, symbol: "Δc_m,F", usual: {max: -0.05}, description: What full flap adds to the section's pitching moment}
  aileron:
    type: record
    description: The aileron of the right half
    usual: {of: aileron.inner / geometry.half_span, min: 0.08, called: the aileron's start over the half span}
    open_if: {when: aileron.inner < 0.98 * flap.outer and aileron.inner > 1.02 * flap.inner, says: the aileron starts within the flap}
    fields:
      inner: {unit: m, min: 0 m, symbol: "y_A,1", description: Where it starts}
      outer: {unit: m, above: 0 m, symbol: "y_A,2", description: Where it ends}
      chord_ratio: {above: 0, max: 0.5, symbol: E, usual: {min: 0.1}, description: Its chord behind the hinge over that of the wing}
      down: {unit: deg, above: 0 deg, max: 45 deg, symbol: δ_down, usual: {min: 5 deg}, description: Full deflection downwards}
      up: {unit: deg, above: 0 deg, max: 45 deg, symbol: δ_up, usual: {min: 8 deg}, description: Full deflection upwards}
  lift_table:
    type: table
    key: [y]
    description: >-
      Local lift coefficients with the flaps up, from two runs of a program such as XFLR5 or AVL at different angles of
      attack. They replace Schrenk's approximation
    needs_evidence: {when: given(lift_table), says: this lift distribution comes from another program}
    columns:
      y: {unit: m, symbol: y, description: Distance from the centreline}
      first: {symbol: "c_l,1", description: Local lift coefficient in the first run}
      second: {symbol: "c_l,2", description: Local lift coefficient in the second run}

from_standard:
  aileron_moment_slope: {unit: 1/deg, symbol: c_mδ, description: What an aileron adds to the section's pitching moment as it goes down}

derived:
  strips:
    description: The lift of each strip
    cases:
      - when: given(lift_table)
        then:
          call: loads.tabled_lift
          with:
            shape: geometry
            axis: axis
            count: strip_count
            area: trim.balance.aeroplane.wing_area
            station: lift_table.y
            first: lift_table.first
            second: lift_table.second
      - {otherwise: "loads.schrenk_lift(geometry, axis, strip_count, trim.balance.aeroplane.wing_area, aerofoil.lift_slope)"}
  has_flaps: {description: Whether the wing has flaps, formula: trim.balance.aeroplane.flaps}
  flap_lift_angle:
    symbol: Δα_F
    unit: deg
    description: How far full flap lowers the angle of no lift
    formula: trim.balance.aeroplane.zero_lift_angle - trim.balance.aeroplane.flap_zero_lift_angle if has_flaps else 0
  aileron_effectiveness:
    {symbol: τ, description: Angle of attack that a unit deflection equals, formula: surfaces.ideal_effectiveness(aileron.chord_ratio)}
  sections:
    description: "What the aerofoil, the flap and the aileron do in each strip"
    call: loads.wing_sections
    with:
      strips: strips
      section_slope: aerofoil.lift_slope
      wing_slope: trim.balance.aeroplane.lift_slope
      drag: aerofoil.drag
      moment: aerofoil.moment
      flap_inner: flap.inner if has_flaps else 0
      flap_outer: flap.outer if has_flaps else 0
      flap_lift_angle: flap_lift_angle
      flap_moment: flap.moment if has_flaps else 0
      aileron_inner: aileron.inner
      aileron_outer: aileron.outer
      aileron_effectiveness: aileron_effectiveness
      aileron_moment: aileron_moment_slope

plots:
  - title: Lift along the span
    x: {label: Distance from the centreline, unit: m}
    y: {label: Chord × local lift coefficient, unit: m}
    series:
      - {label: For a lift coefficient of 1, style: line, x: strips.y, y: strips.additional}
      - {label: From twist, style: line, x: strips.y, y: strips.basic}
      - {label: Chord, style: line, x: strips.y, y: strips.chord}
