kind: shell
description: >-
  A wing, a tail or a fuselage as a thin-walled beam of any outline, open or with several cells, checked station by
  station. Its walls are of metal, wood, laminate or sandwich, and it may have caps.
carries_loads: true

include: [../common/thin_wall_checks.yaml]

topic: Loads and extent
inputs:
  wing: {type: item, kind: wing, excludes: [tailplane, fin, sections], description: The wing whose chords and axis it has}
  tailplane: {type: item, kind: tailplane, excludes: [fin, sections], description: The tailplane whose chords and axis it has}
  fin: {type: item, kind: fin, excludes: [sections], description: The fin whose chords and axis it has}
  thickness_ratio:
    above: 0
    max: 0.3
    symbol: δ_r
    derive: drawn_outline.slenderness
    description: "Thickness over chord at the centreline or the root, where it is not that of the coordinates"
    open_if: {when: given(thickness_ratio) and not has_owner, says: "a thickness_ratio needs its wing or tail; give the sections their height instead"}
  tip_thickness_ratio: {above: 0, max: 0.3, symbol: δ_t, derive: thickness_ratio, description: Thickness over chord at the tip}
  axis:
    min: 0
    max: 1
    symbol: ξ
    derive: wing.torsion_axis if given(wing) else tailplane.torsion_axis if given(tailplane) else fin.torsion_axis
    derive_from: [wing, tailplane, fin]
    description: Share of the aerofoil's chord at which the axis of the loads lies
    open_if: {when: given(axis) and has_owner, says: the wing or tail gives the axis; remove it here}
  loads:
    type: table
    key: [case, station]
    description: "Signed loads along the beam, such as `{equals: wing.loads}` or `{equals: fuselage.loads}`"
    usual:
      - {of: highest(model.loft.width) / chord, max: 1.02, called: its width over the chord}
      - {of: highest(model.loft.height) / chord, max: 0.25, called: its height over the chord}
      - of: spars.bending_over_shear(loads.case, loads.station, loads.shear, loads.bending)
        min: 0.3
        max: 3
        called: the fall of the bending moment over the area under the shear
      - {of: "spars.torsion_over_bending(loads.torsion, loads.bending)", min: 0.001, called: the highest torsion over the highest bending moment}
    open_if: {when: is_body and (given(loads.chordwise) or given(loads.chordwise_bending)), says: the loads have columns of both a wing and a fuselage}
    columns:
      case: {type: text, description: Name of the load case}
      station: {unit: m, symbol: x, description: "Place along the beam, growing towards the tip or the tail"}
      shear: {unit: N, symbol: V, description: "Shear, positive for an upward load beyond the station"}
      bending: {unit: N*m, symbol: M, description: "Bending moment, positive where it lifts the far end"}
      torsion: {unit: N*m, symbol: T, description: "Torsion about the axis of the loads: nose up on a wing, and right side up on a fuselage"}
      axial: {unit: N, default: 0 N, symbol: N, description: "Force along the beam, with tension positive"}
      chordwise: {unit: N, optional: true, symbol: V_c, description: "On a wing, shear along the chord, aft"}
      chordwise_bending: {unit: N*m, optional: true, symbol: M_c, description: "On a wing, bending moment, tip aft"}
      side_shear: {unit: N, optional: true, symbol: V_s, description: "On a fuselage, shear to the right"}
      side_bending: {unit: N*m, optional: true, symbol: M_s, description: "On a fuselage, bending moment, tail to the right"}
  chord:
    unit: m
    above: 0 m
    symbol: c_0
    owner: linked.chord
    relief: higher
    description: Chord at the root of the surface that it lies in
  start:
    unit: m
    symbol: x_0
    derive: max(lowest(loads.station), lowest(sections.station)) if given(sections) else lowest(loads.station)
    description: Station at which the beam starts. Loads before it are left to other structure
  end:
    unit: m
    symbol: x_1
    derive: min(highest(loads.station), highest(sections.station)) if given(sections) else highest(loads.station)
    description: Station at which it ends. Loads beyond it are left to other structure
  pressure:
    unit: kPa
    min: 0 kPa
    symbol: p
    derive: highest(abs(loads.shear)) / owner_area
    derive_from: [wing, tailplane, fin]
    relief: lower
    usual: {min: 0.1 kPa}
    description: Highest pressure across a skin, at the level of the loads. On a wing or a tail it is the highest shear over the area

constants:
  hinge_tolerance: {value: 3 %, symbol: ε_h, description: Share of the chord by which the hinge line may lie behind its mean place}

derived:
  has_owner: {formula: given(wing) or given(tailplane) or given(fin), description: Whether its chords are taken from a lifting surface}
  owner_area:
    symbol: S
    description: Area of the half wing, the half tailplane or the fin
    formula: wing.geometry.area / 2 if given(wing) else tailplane.area / 2 if given(tailplane) else fin.area
  hinged_share:
    symbol: E
    description: Share of the chord that a control surface takes beside the beam
    cases:
      - {when: given(wing) and given(wing.aileron) and end > wing.aileron.inner, then: wing.aileron.chord_ratio}
      - {when: given(tailplane) and not given(tailplane.all_moving), then: tailplane.chord_ratio}
      - {when: given(fin), then: fin.chord_ratio}
      - {otherwise: "0"}
  whole_loft:
    description: The size of the outline along the whole part
    open_if:
      - {when: has_owner and outline != 'aerofoil', says: a wing or a tail gives the size of an aerofoil only; give the sections instead}
      - when: has_owner and given(points) and highest(points.chord_share) + hinged_share > 1 + hinge_tolerance
        says: its points reach behind the hinge line, and a control surface closes no cell; end the walls at the rear web
    cases:
      - {when: given(wing), then: "shells.wing_loft(wing.planform, thickness_ratio, tip_thickness_ratio)"}
      - when: given(tailplane)
        then:
          call: shells.tail_loft
          with:
            area: tailplane.area / 2
            length: tailplane.span / 2
            taper: tailplane.taper
            sweep: tailplane.sweep
            root_thickness: thickness_ratio
            tip_thickness: tip_thickness_ratio
      - when: given(fin)
        then:
          call: shells.tail_loft
          with: {area: fin.area, length: fin.height, taper: fin.taper, sweep: fin.sweep, root_thickness: thickness_ratio, tip_thickness: tip_thickness_ratio}
      - {when: given(sections), then: "shells.typed_loft(sections, drawn_outline)"}
      - {otherwise: "shells.even_loft(drawn_outline, start, end)"}
  is_body: {formula: given(loads.side_shear) or given(loads.side_bending), description: Whether the loads are those of a fuselage}
  section_loads:
    description: The loads in the axes of the section
    call: shells.section_loads
    with:
      loads: loads
      second_shear: loads.side_shear if is_body else loads.chordwise if given(loads.chordwise) or given(loads.chordwise_bending) else 0
      second_bending: loads.side_bending if is_body else loads.chordwise_bending if given(loads.chordwise) or given(loads.chordwise_bending) else 0
      is_body: is_body
      to_ultimate: at(to_ultimate, loads.case)
      to_yield: at(to_yield, loads.case)
  leaves_loads:
    description: Whether there are loads before its start or beyond its end
    formula: any((loads.station < start or loads.station > end) and (loads.shear != 0 or loads.bending != 0 or loads.torsion != 0 or loads.axial != 0))
  limit_deflection: {symbol: w, unit: mm, formula: analysis.whole.deflection, description: "Largest deflection at limit load, with its start clamped"}
  limit_twist: {symbol: φ, unit: deg, formula: analysis.whole.twist, description: Largest twist at limit load}

test_plan: {deflection: limit_deflection, measured: "'as the resultant of the shifts normal to the chord and along it'"}
