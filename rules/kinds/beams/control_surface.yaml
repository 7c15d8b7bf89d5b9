kind: control_surface
description: >-
  The structure of an aileron, a flap, one half of an elevator or a rudder, as a thin-walled beam on its hinges. It has the
  stations of the wing or tail that carries it. y is aft from the hinge line, and z lies along a positive air load.
carries_loads: true

include: [../common/on_supports.yaml]
case_words: {down: surface at one stop, up: surface at the other stop, bent one way: hinge line bent one way, bent the other way: hinge line bent the other way}

topic: Hinges and horn
inputs:
  aileron: {type: item, kind: aileron, excludes: [flap, tailplane, fin], description: "The aileron, whose loads it carries"}
  flap: {type: item, kind: flap, excludes: [tailplane, fin], description: "The flap, whose loads it carries"}
  tailplane: {type: item, kind: tailplane, excludes: [fin], description: "The tailplane, for one half of its elevator"}
  fin: {type: item, kind: fin, description: "The fin, for its rudder"}
  carrier: {type: item, kind: shell, description: The wing or tail whose bending moves the hinges. Two hinges need none}
  control: {type: item, kind: control_system, description: "The control that moves it, which gives the horn's arm"}
  start:
    unit: m
    symbol: x_0
    owner:
      cases:
        - {when: given(aileron), then: aileron.wing.aileron.inner}
        - {when: given(flap), then: flap.wing.flap.inner}
        - {otherwise: needs('give the station at which it starts')}
    tolerance: 5 %
    description: Station at which it starts
  end:
    unit: m
    symbol: x_1
    derive: "start + whole_span if surface in ['aileron', 'flap'] else whole_span"
    description: Station at which it ends
    open_if: {when: "given(end) and surface in ['aileron', 'flap']", says: the span of the aileron or flap gives the end; remove it here}
  hinges:
    type: table
    key: [hinge]
    description: The hinges
    usual:
      - {of: mean_width / mean_chord * (4 if outline == 'ellipse' else 1), min: 0.3, called: "its section's width, or four times a tube's, over the surface's chord"}
      - {of: highest(model.loft.height) / mean_chord, max: 0.7, called: its section's height over the surface's chord}
      - {of: (end - start) / whole_span, min: 0.75, called: its length over the span that its loads act on}
    columns:
      hinge: {type: text, description: Name of the hinge}
      station: {unit: m, symbol: x_h, description: Its station}
      stiffness: {unit: N/mm, min: 0 N/mm, default: 0 N/mm, symbol: k, description: Stiffness of a bracket that is not rigid}
  horn_station: {unit: m, symbol: x_H, description: Station of the horn}
  horn:
    unit: mm
    above: 0 mm
    symbol: r_h
    derive: control.horn
    derive_from: [control]
    excludes: [control]
    description: Shortest arm of the rod or cable about the hinge
    usual: {of: horn / mean_chord, min: 0.1, max: 1.5, called: the horn over the chord}
  mass_allowance:
    unit: kg
    above: 0 kg
    symbol: m_a
    owner: control.surface_mass / (2 if surface == 'elevator' else 1) if given(control) else carrier.mass_allowance / 5
    relief: higher
    description: Mass that its control allows it, or else a fifth of its carrier's
  horn_side: {type: choice, options: [upper, lower], description: "The side on which the horn lies. On a rudder, upper is the right"}
  pressure:
    unit: kPa
    min: 0 kPa
    symbol: p
    derive: 2 * highest(abs(air_load)) / ((end - start) * mean_chord)
    relief: lower
    description: Highest pressure across a skin. It is twice the mean, as the load falls to nothing at the trailing edge

constants:
  even_share:
    value: 0.67
    symbol: k_p
    description: Even pressure that bends a skin alike over the highest one. A load that falls to nothing over the whole span gives 0.53
  chord_tolerance: {value: 25 %, symbol: ε_c, description: "Most by which its section may be wider than the mean chord, as its nose lies ahead of the hinge"}

derived:
  surface:
    description: Which surface it is
    cases:
      - {when: given(aileron), then: "'aileron'"}
      - {when: given(flap), then: "'flap'"}
      - {when: given(tailplane), then: "'elevator'"}
      - {when: given(fin), then: "'rudder'"}
      - {otherwise: "needs('name the aileron, the flap, the tailplane or the fin whose loads it carries')"}
  whole_span:
    symbol: b
    unit: m
    description: Span of the aileron, the flap, half the tailplane or the fin
    by: surface
    cases: {aileron: aileron.span, flap: flap.span, elevator: tailplane.span / 2, rudder: fin.height}
  air_load:
    symbol: P
    unit: N
    description: Air load on it in each case
    by: surface
    cases: {aileron: aileron.load, flap: flap.load, elevator: tailplane.control_load / 2, rudder: fin.control_load}
  hinge_moment:
    symbol: H
    unit: N*m
    description: Moment of the air load about the hinge
    by: surface
    cases: {aileron: aileron.hinge_moment, flap: flap.hinge_moment, elevator: tailplane.surface_moment / 2, rudder: fin.hinge_moment}
  travel:
    symbol: δ
    unit: deg
    description: Travel to the farther stop
    by: surface
    cases:
      aileron: max(aileron.up_deflection, aileron.down_deflection)
      flap: flap.deflection
      elevator: max(tailplane.up_deflection, tailplane.down_deflection)
      rudder: fin.deflection
  mean_chord:
    symbol: c
    unit: mm
    description: Mean chord behind the hinge, or the whole chord of a flap
    by: surface
    cases: {aileron: aileron.hinged_chord, flap: flap.area / flap.span, elevator: tailplane.hinged_chord, rudder: fin.hinged_chord}
  taper:
    symbol: λ
    description: Chord at the end over that at the start, as the air load follows it
    formula: tailplane.taper if surface == 'elevator' else fin.taper if surface == 'rudder' else 1
  mean_width: {symbol: b_m, unit: mm, description: Mean width of its section, formula: mean(model.loft.width)}
  supports:
    description: The hinges and the horn
    formula: beams.hinge_supports(hinges, horn_station)
    open_if:
      - {when: mean_width > (1 + chord_tolerance) * mean_chord, says: "its section is {mean_width} wide, and the surface's chord is {mean_chord}"}
      - {when: given(control) and control.surface != surface, says: its control moves another surface}
      - when: >-
          given(carrier) and carrier.has_owner
          and (given(carrier.tailplane) != given(tailplane) or given(carrier.fin) != given(fin))
        says: its carrier is the structure of another surface
  off_line:
    description: How far the carrier's bending moves each hinge off the line
    formula: beams.misalignment(hinges, carrier.analysis.shape) if row_count(hinges.station) > 2 else beams.aligned(hinges)
  hinged:
    description: The forces on it and the movements of its hinges
    call: beams.hinged_loads
    with:
      case: row_names(air_load)
      load: air_load
      hinge_moment: hinge_moment
      start: start
      end: end
      taper: taper
      horn_station: horn_station
      horn_height: horn if horn_side == 'upper' else -horn
      travel: travel
      off_line: off_line
  load_level: {formula: "'limit'", description: Level of the loads}
  forces: {formula: hinged.forces, description: The forces on it}
  support_movements: {formula: hinged.movements, description: How far its hinges move}
  hinge_force: {symbol: R_h, unit: N, description: Force on each hinge in each case, formula: "only(reactions.resultant, reactions.support != 'horn')"}
  horn_force: {symbol: F_h, unit: N, description: Force on the horn from the air's hinge moment in each case, formula: hinge_moment / horn}

interfaces:
  hinges: {title: the hinges, loads: [hinge_force]}
  drive: {title: the drive, loads: [horn_force], when: not given(control)}

with_loads:
  hinge_force: {load_level: load_level, two_hinges: row_count(hinges.station) <= 2}
  horn_force: {load_level: load_level}
