topic: Structure

inputs:
  yield_factor: {min: 1, usual: {min: 1.1}, symbol: j_y, description: The project's factor of safety against yield}
  ultimate_factor: {min: 1, usual: {min: 1.5}, symbol: j_u, description: The project's factor of safety against breaking and buckling}
  shown_elsewhere:
    type: table
    key: [part]
    description: "Tubes, fin sets, bulkheads and joints of the design that no item checks, such as a bonded joint"
    needs_evidence: {when: given(shown_elsewhere), says: parts of the airframe are said to be shown elsewhere}
    columns:
      part: {type: text, description: Its name in the design}
  bolted_flanges:
    type: table
    key: [place]
    description: Joints that the design draws with a shoulder and that are bolted flanges. Without it, those of the section joints
    columns:
      place: {type: text, description: "The joint, as `behind` and the name of the part ahead of it"}
  body_tubes: {type: items, kind: body_tube, default: related, description: The tubes that are checked}
  fin_roots: {type: items, kind: fin_root, default: related, description: The fins that are checked}
  bulkheads: {type: items, kind: bulkhead, default: related, description: The bulkheads that are checked}
  radial_joints: {type: items, kind: radial_joint, default: related, description: The joints with radial screws}
  section_joints: {type: items, kind: section_joint, default: related, description: The joints with bolted flanges}
  separations: {type: items, kind: separation, default: related, description: The joints that part in flight}
  related_parachutes: {type: items, kind: parachute, default: related, description: The parachutes whose opening loads the airframe takes in any case}

derived:
  is_drawn: {description: Whether a design file draws its parts, formula: given(flight) and given(flight.data.design.shapes)}
  opening_load:
    symbol: F_o
    description: The tension as a parachute opens, or the opening load of any of its parachutes if that is more
    formula: max(parachute_load, highest(related_parachutes.opening_load)) if given(related_parachutes) else parachute_load
  larger_share:
    symbol: s_max
    description: The larger of the shares of the burnt-out mass ahead of each station and behind it
    formula: max(flight.body_loads.share_ahead, 1 - flight.body_loads.share_ahead)
  body_compression:
    symbol: "F_c,x"
    description: Compression at each station, in the climb or on landing with either end first
    formula: max(flight.body_loads.compression, larger_share * landing_load)
  body_shear:
    symbol: Q_x
    description: Shear at each station, in a gust or in handling
    formula: max(flight.body_loads.shear, flight.body_loads.carried_shear * lateral_acceleration / gravity)
  body_bending:
    symbol: M_x
    description: Bending moment at each station, in a gust or in handling
    formula: max(flight.body_loads.bending, flight.body_loads.carried_bending * lateral_acceleration / gravity)

  flange_places: {description: The joints of the section joints, formula: section_joints.named_place if given(section_joints) else ''}
  screwed_places: {description: The joints with radial screws, formula: radial_joints.place if given(radial_joints) else ''}
  parting_places: {description: The joints that separate, formula: separations.place if given(separations) else ''}
  checked_tubes: {description: The tubes that items check, formula: body_tubes.part if given(body_tubes) else ''}
  checked_fins: {description: The fin sets that items check, formula: fin_roots.part if given(fin_roots) else ''}
  checked_bulkheads: {description: The bulkheads that items check, formula: bulkheads.named_part if given(bulkheads) else ''}
  excused_parts: {description: The parts that are shown elsewhere, formula: shown_elsewhere.part if given(shown_elsewhere) else ''}
  checked_joints:
    description: The joints that items check
    formula: "[screwed_places, parting_places, flange_places]"
  checked_parts:
    description: The tubes, fin sets and bulkheads that items check, and all that is shown elsewhere
    formula: "[checked_tubes, checked_fins, checked_bulkheads, excused_parts]"
  is_all_checked:
    description: Whether each tube, fin set, bulkhead and joint of the design is checked
    formula: rocketry.is_all_checked(flight.data.design.shapes, [checked_parts, checked_joints])

  has_flanges: {description: Whether any joint is a bolted flange, formula: given(bolted_flanges) or given(section_joints)}
  is_flange:
    description: Whether each shoulder of the design is a bolted flange
    formula: rocketry.is_listed(flight.data.design.couplers.place, bolted_flanges.place if given(bolted_flanges) else flange_places) > 0
