kind: tailplane
description: >-
  A tailplane with an elevator, or an all-moving one with a tab, behind the wing. Its loads follow from the trimmed cases. They are limit loads,
  positive upwards, and x is measured aft.

include: [cases.yaml, spread.yaml, all_moving.yaml, drawing.yaml, documents.yaml]

topic: Geometry of tailplane and elevator
inputs:
  trim: {type: item, kind: trim, description: The trimmed flight cases}
  wing: {type: item, kind: wing, default: related, description: "The wing, which gives its span"}
  area:
    unit: m2
    above: 0 m2
    symbol: S_t
    description: "Area of both halves, with the elevator"
    usual: {of: area / trim.balance.aeroplane.wing_area, min: 0.07, max: 0.4, called: the tailplane's area over the wing's}
    open_if:
      - when: hinged_area > area / 2
        says: "the method needs a hinge behind half chord; describe an all-moving tail with all_moving, or supply `loads` as evidence"
  span:
    {unit: m, above: 0 m, symbol: b_t, description: From tip to tip, usual: {of: aspect_ratio, min: 2, max: 9, called: the tailplane's aspect ratio}}
  taper:
    above: 0
    max: 1
    default: 1
    symbol: λ
    description: Chord at the tip over that at the centreline
    open_if: [{when: taper < least_taper, says: "the tailplane is too pointed for a load that follows the chord; supply `loads` as evidence"}]
  sweep:
    unit: deg
    min: -89 deg
    max: 89 deg
    symbol: Λ
    usual: {min: -10 deg}
    description: Sweep of the torsion axis
    open_if: [{when: abs(sweep) > greatest_sweep, says: "the tailplane is swept too far for the method; supply `loads` as evidence"}]
  torsion_axis: {min: 0, max: 1, symbol: ξ, description: "The line about which torsion is given, as a share of the chord"}
  quarter_chord_x:
    unit: m
    symbol: x_25
    description: Position of the quarter point of the mean aerodynamic chord
    open_if: [{when: abs(quarter_chord_x - trim.tail_x) > chord, says: "the tailplane is more than a chord from where the trim puts its load"}]
  z:
    unit: m
    symbol: z_t
    description: Height of the tailplane
    usual: {of: (z - trim.balance.empty_z) / (quarter_chord_x - trim.reference_x), min: -0.2, max: 0.7, called: its height above the centre of gravity over its arm}
  incidence: {unit: deg, min: -15 deg, max: 15 deg, symbol: i_t, description: "Angle of its zero-lift line to the x axis, nose up"}
  mass:
    unit: kg
    above: 0 kg
    symbol: m_t
    owner: trim.balance.tailplane_mass
    tolerance: 5 %
    description: "Mass, with the elevator"
    usual: {of: mass / area, min: 1 kg/m2, max: 20 kg/m2, called: the tailplane's mass for its area}
  wing_span:
    unit: m
    above: 0 m
    symbol: b
    owner: 2 * wing.geometry.half_span
    tolerance: 2 %
    description: "Span of the wing, for its downwash"
    open_if:
      - when: wing_span * trim.balance.aeroplane.mean_chord < (1 - rounding) * trim.balance.aeroplane.wing_area
        says: the wing's span is too short for its area and its mean chord

  hinged_area:
    unit: m2
    above: 0 m2
    symbol: S_e
    description: Area of the elevator behind its hinge
    usual: {of: chord_ratio, min: 0.2, called: the elevator's share of the area}
  balance_area: {unit: m2, min: 0 m2, symbol: S_b, description: Area of the elevator ahead of its hinge}
  up_deflection: {unit: deg, above: 0 deg, max: 45 deg, symbol: δ_up, usual: {min: 8 deg}, description: "Travel to the stop, trailing edge up"}
  down_deflection: {unit: deg, above: 0 deg, max: 45 deg, symbol: δ_down, usual: {min: 5 deg}, description: "Travel to the stop, trailing edge down"}
  effectiveness:
    above: 0
    max: 1
    symbol: τ
    derive: ideal_effectiveness
    description: Change of the angle of attack that a small deflection is worth
    needs_evidence: {when: effectiveness < least_share_of_ideal * ideal_effectiveness, says: "an effectiveness far below that of theory"}
  up_efficiency:
    above: 0
    max: 1
    default: 1
    symbol: k_up
    description: Share of the elevator's effect that is left at full travel up
    needs_evidence:
      when: up_efficiency < surfaces.least_efficiency(up_deflection, attached_deflection, separated_gain)
      says: a larger loss at full travel than a plain elevator has
  down_efficiency:
    above: 0
    max: 1
    default: 1
    symbol: k_down
    description: Share of the elevator's effect that is left at full travel down
    needs_evidence:
      when: down_efficiency < surfaces.least_efficiency(down_deflection, attached_deflection, separated_gain)
      says: a larger loss at full travel than a plain elevator has

constants:
  rounding: {value: 1 %, symbol: ε_r, description: Allowance for rounded dimensions}
  least_taper: {value: 0.33, symbol: λ_min, description: "Below this taper, more of the load lies outboard than the chord shows"}
  greatest_sweep: {value: 45 deg, symbol: Λ_max, description: The most sweep that the method covers}
  least_share_of_ideal: {value: 0.8, symbol: r_τ, description: Share of the ideal effectiveness below which evidence is needed}
  attached_deflection: {value: 10 deg, symbol: δ_0, description: Deflection up to which the flow stays attached}
  separated_gain: {value: 0.3, symbol: k_s, description: What further deflection is worth at least}

derived:
  aspect_ratio: {symbol: A_t, description: Aspect ratio, formula: span ** 2 / area}
  chord: {symbol: c_t, description: Mean aerodynamic chord, formula: "surfaces.mean_aerodynamic_chord(area, span, taper)"}
  chord_ratio: {symbol: E, description: Share of the chord that lies behind the hinge, formula: hinged_area / area}
  hinged_chord: {symbol: c_e, description: Mean chord behind the hinge, formula: chord_ratio * chord}
  lift_slope: {symbol: a_t, description: Slope of the tailplane's lift curve, formula: surfaces.lift_slope(aspect_ratio)}
  ideal_effectiveness: {symbol: τ_0, description: Effectiveness by thin aerofoil theory, formula: surfaces.ideal_effectiveness(chord_ratio)}
  places:
    description: Where the loads act
    formula: surfaces.places(quarter_chord_x, chord, surfaces.centre_of_area(span / 2, taper), z)
    fields:
      camber_x: {symbol: x_50, description: Position of the half chord}
      y: {symbol: y_t, description: Distance of the centre of area of one half from the centreline}
