kind: whiffletree
description: A tree of levers in one plane that carries the weight of a wing's loading clamps.

inputs:
  rig: {type: item, kind: lever_rig, description: The rig whose beams it is built from}
  clamps:
    type: table
    key: [clamp]
    description: The clamps on the wing
    columns:
      clamp: {type: text, description: Name or number of the clamp}
      position: {unit: m, symbol: y, description: Position along the span}
      mass: {unit: kg, above: 0 kg, may_be_unknown: true, symbol: m, description: "Mass, or ? where it is not known"}
  levers:
    type: table
    key: [lever]
    description: The tree, with a row for each lever in any order
    columns:
      lever: {type: text, description: Name of the lever}
      first: {type: text, description: The clamp or lever that hangs from one end}
      second: {type: text, description: The clamp or lever that hangs from the other end}
      beam: {type: text, optional: true, description: "Its beam, from the rig's `beams`"}
      spare: {type: choice, options: [first, second, both], optional: true, description: The end at which spare length sticks out}

constants:
  gravity: {value: 9.81 m/s2, symbol: g, description: Acceleration of gravity}

derived:
  bare:
    description: The tree with weightless levers
    call: rigs.bare_layout
    with:
      clamps: clamps.rows
      position: clamps.position
      mass: clamps.mass
      levers: levers.rows
      first: levers.first
      second: levers.second
    fields:
      first_mass: {symbol: "m_1,0", description: Mass of the clamps at the first end}
      arm: {symbol: a_0, description: Arm of the first end with weightless levers}
  bare_moment:
    symbol: M_0
    unit: N*m
    description: Moment at each hanger from the clamps alone
    formula: bare.first_mass * gravity * bare.arm

  beam_length: {symbol: L, description: Length of each lever's beam, formula: "at(rig.beams.length, levers.beam)"}
  line_mass: {symbol: m_l, description: Mass of each lever's beam for each unit of length, formula: "at(rig.beam_line_mass, levers.beam)"}
  section_modulus: {symbol: W, description: Section modulus of each lever's beam, formula: "at(rig.beam_modulus, levers.beam)"}
  fittings_mass: {symbol: m_f, description: Mass of each lever's fittings, formula: "at(rig.beams.fittings_mass, levers.beam)"}
  layout:
    description: The tree as built
    call: rigs.layout
    with:
      clamps: clamps.rows
      position: clamps.position
      mass: clamps.mass
      levers: levers.rows
      first: levers.first
      second: levers.second
      spare: levers.spare
      length: beam_length
      line_mass: line_mass
      fittings_mass: fittings_mass
    fields:
      first_mass: {symbol: m_1, description: Mass that hangs from the first end}
      second_mass: {symbol: m_2, description: Mass that hangs from the second end}
      span: {symbol: l, description: Distance between the lever's loads}
      arm: {symbol: a, description: Distance from the first load to the hanger}
      overhang: {symbol: u, description: Spare length beyond the first load}
      hanger: {symbol: y_h, description: Position of the hanger}
      beam_start: {symbol: y_1, description: Position of the beam's start}
      beam_end: {symbol: y_2, description: Position of the beam's end}
      mass: {symbol: m_h, description: Mass that hangs from the hanger}
  hanger_position: {symbol: y_h, description: Where each lever hangs, formula: layout.hanger}
  lever_span: {symbol: l, description: Distance between each lever's loads, formula: layout.span}
  hanger_load: {symbol: F_h, description: Load on each hanger, formula: layout.mass * gravity}
  moment:
    symbol: M
    description: Moment at each hanger with the levers below and the beam's own weight
    formula: rigs.hanger_moment(layout.first_mass, layout.arm, line_mass, layout.overhang, gravity)
  stress: {symbol: σ, description: Bending stress in each beam, formula: moment / section_modulus}
  neighbours:
    description: Gaps between the beams and rods of each layer
    call: rigs.neighbour_gaps
    with:
      clamps: clamps.rows
      position: clamps.position
      levers: levers.rows
      first: levers.first
      second: levers.second
      hanger: layout.hanger
      beam_start: layout.beam_start
      beam_end: layout.beam_end
    fields:
      gap: {symbol: c, description: Gap between two neighbours}
  beams_taken: {symbol: n, description: Beams of each sort that the tree takes, formula: rigs.beams_taken(levers.beam)}

report: [hanger_position, lever_span, bare_moment, moment]

plots:
  - title: Whiffletree layout
    x: {label: Position along the span, unit: m}
    y: {label: Layer}
    series:
      - {label: Beams, style: segments, x: layout.beam_start, y: layout.layer, x2: layout.beam_end, y2: layout.layer}
      - label: Rods
        style: segments
        x: "[layout.first_position, layout.second_position]"
        y: "[layout.first_layer, layout.second_layer]"
        x2: "[layout.first_position, layout.second_position]"
        y2: "[layout.layer, layout.layer]"
      - {label: Hangers, style: points, x: layout.hanger, y: layout.layer}
