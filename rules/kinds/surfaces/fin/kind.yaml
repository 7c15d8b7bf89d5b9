kind: fin
description: >-
  A single fin with a rudder, in the plane of symmetry. Its loads are limit loads, positive to the right,
  and x is measured aft.

include: [cases.yaml, spread.yaml, drawing.yaml, documents.yaml]

topic: Geometry of fin and rudder
inputs:
  tailplane: {type: item, kind: tailplane, description: "The tailplane, which brings the trimmed cases"}
  outboard_fins: {type: flag, description: "Whether the aeroplane has fins or winglets on its tailplane or wing, whose loads are not calculated"}
  area:
    unit: m2
    above: 0 m2
    symbol: S_v
    description: "Area, with the rudder"
    usual: {of: area / tailplane.trim.balance.aeroplane.wing_area, min: 0.035, max: 0.25, called: the fin's area over the wing's}
    open_if:
      - when: hinged_area > area / 2
        says: "the method needs a hinge behind half chord, so it does not cover an all-moving fin; supply `loads` as evidence"
  height:
    {unit: m, above: 0 m, symbol: b_v, description: From the root to the tip, usual: {of: height ** 2 / area, min: 0.6, max: 4, called: the fin's aspect ratio}}
  taper:
    above: 0
    max: 1
    default: 1
    symbol: λ
    description: Chord at the tip over that at the root
    open_if: [{when: taper < tailplane.least_taper, says: "the fin is too pointed for a load that follows the chord; supply `loads` as evidence"}]
  sweep:
    unit: deg
    min: -89 deg
    max: 89 deg
    symbol: Λ
    usual: {min: -10 deg}
    description: Sweep of the torsion axis
    open_if: [{when: abs(sweep) > tailplane.greatest_sweep, says: "the fin is swept too far for the method; supply `loads` as evidence"}]
  torsion_axis: {min: 0, max: 1, symbol: ξ, description: "The line about which torsion is given, as a share of the chord"}
  quarter_chord_x:
    unit: m
    symbol: x_25
    description: Position of the quarter point of the mean aerodynamic chord
    usual: {of: (quarter_chord_x - tailplane.quarter_chord_x) / chord, min: -2, max: 2, called: its distance from the tailplane over its chord}
  root_z:
    unit: m
    symbol: z_0
    description: Height of the root
    usual: {of: (root_z - tailplane.trim.balance.empty_z) / height, min: -0.7, max: 1, called: its height above the centre of gravity over the fin's height}
  end_plate_factor:
    min: 1
    max: 3
    symbol: k_A
    derive: >-
      needs('a tailplane on the fin raises its lift; give end_plate_factor') if carries_tailplane else 1
    description: Effective aspect ratio over the geometric one
    needs_evidence:
      when: tailplane.trim.layout == 't-tail' and end_plate_factor < usual_end_plate_factor
      says: a weaker end plate than a T-tail usually is

  hinged_area:
    unit: m2
    above: 0 m2
    symbol: S_r
    description: Area of the rudder behind its hinge
    usual: {of: chord_ratio, min: 0.15, called: the rudder's share of the area}
  balance_area: {unit: m2, min: 0 m2, symbol: S_b, description: Area of the rudder ahead of its hinge}
  deflection: {unit: deg, above: 0 deg, max: 45 deg, symbol: δ, usual: {min: 10 deg}, description: Travel to the farther stop}
  effectiveness:
    above: 0
    max: 1
    symbol: τ
    derive: ideal_effectiveness
    description: Sideslip that a deflection is worth. No loss at large angles is taken
    needs_evidence:
      {when: effectiveness < tailplane.least_share_of_ideal * ideal_effectiveness, says: "an effectiveness far below that of theory"}

constants:
  usual_end_plate_factor: {value: 1.5, symbol: "k_A,min", description: Factor for a T-tail below which evidence is needed}

derived:
  carries_tailplane: {description: Whether the tailplane is mounted on the fin, formula: tailplane.on_fin}
  tailplane_height: {symbol: η_t, description: Height of the tailplane as a share of the fin's, formula: (tailplane.z - root_z) / height}
  aspect_ratio: {symbol: A_v, description: Effective aspect ratio, formula: end_plate_factor * height ** 2 / area}
  chord: {symbol: c_v, description: Mean aerodynamic chord, formula: "surfaces.mean_aerodynamic_chord(area, height, taper)"}
  chord_ratio: {symbol: E, description: Share of the chord that lies behind the hinge, formula: hinged_area / area}
  hinged_chord: {symbol: c_r, description: Mean chord behind the hinge, formula: chord_ratio * chord}
  lift_slope: {symbol: a_v, description: Slope of the fin's lift curve, formula: surfaces.lift_slope(aspect_ratio)}
  ideal_effectiveness: {symbol: τ_0, description: Effectiveness by thin aerofoil theory, formula: surfaces.ideal_effectiveness(chord_ratio)}
  places:
    description: Where the loads act
    formula: surfaces.places(quarter_chord_x, chord, 0, root_z + surfaces.centre_of_area(height, taper))
