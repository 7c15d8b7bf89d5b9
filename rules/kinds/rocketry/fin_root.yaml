kind: fin_root
description: The root of one fin of a set, and its attachment to the rocket. Give the `material` of a metal fin, and the `layup` of any other.

include: [../common/rocket_wall.yaml]

inputs:
  rocket: {type: item, kind: rocket, description: The rocket}
  part: {type: text, description: Name of the fin set in the design}
  chord: {unit: mm, above: 0 mm, symbol: c_r, owner: &drawn_chord drawn.end - drawn.start, derive: *drawn_chord, relief: higher, description: Chord at the root}
  section_share:
    above: 0
    max: 1
    symbol: k_W
    derive: drawn.section_share if is_drawn else 1
    relief: higher
    description: Section modulus of the root over that of a rectangle. A fin that is drawn as an aerofoil has that of two arcs
  bending_moment:
    unit: N*m
    min: 0 N*m
    symbol: M
    derive: flown_bending
    description: Limit moment at the root of one fin
    needs_evidence: {when: given(bending_moment) and bending_moment < flown_bending, says: the moment is below that of the flight}
  attachment_moment:
    unit: N*m
    above: 0 N*m
    symbol: M_a
    excludes: [tested_moment]
    description: Moment that the bond, the tab or the brackets of one fin hold
    needs_evidence: {when: given(attachment_moment), says: the strength of the attachment is typed}
  tested_moment:
    unit: N*m
    above: 0 N*m
    symbol: M_test
    description: Moment that one fin held on the rocket in a test, without damage. It takes the place of the analysis
    needs_evidence: {when: given(tested_moment), says: the strength of the fin is typed, type: test}

derived:
  drawn:
    description: Its place and its measures in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, part, 'fins')
    fields:
      start: {symbol: x_0, description: Station of the root's leading edge}
      end: {symbol: x_1, description: Station of its trailing edge}
      thickness: {symbol: t_d, description: Thickness in the design}
      section_share: {symbol: "k_W,d", description: Section modulus in the design over that of a rectangle}
      material: {description: Material in the design}
      family: {description: Its family}
  wall_length: {symbol: l, unit: m, description: Span over which its plies must run. Only the root is checked, formula: 0 m}
  flown_bending:
    symbol: M_f
    description: Highest moment at its root in the climb
    formula: highest(only(rocket.flight.fin_loads.bending, rocket.flight.fin_loads.part == part))
  ultimate_moment: {symbol: M_u, description: Ultimate moment at the root, formula: rocket.ultimate_factor * bending_moment}
  held_moment:
    {symbol: M_h, description: Moment that the attachment holds, formula: tested_moment if given(tested_moment) else attachment_moment}
  exposures:
    description: The ultimate moment over those at which the root fails
    formula: rocketry.root_exposures(checked_layers, section_share * chord, ultimate_moment)
    fields:
      rupture: {symbol: f_u, description: Ultimate moment over that at which its first ply breaks}
      yielding: {symbol: f_y, description: Ultimate moment over that at which it yields}

report: [bending_moment]
