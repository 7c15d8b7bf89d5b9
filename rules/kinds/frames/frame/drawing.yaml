constants:
  view_azimuth: {value: 55 deg, symbol: ψ_v, description: The drawing's view turns by this about z}
  view_elevation: {value: 20 deg, symbol: θ_v, description: The drawing's view looks down by this}
  least_utilisation: {value: 0.001, symbol: u_min, description: Keeps the margin of an unloaded tube finite}

derived:
  factored_utilisation:
    symbol: u
    description: The highest utilisation of each row, with every factor
    formula: >-
      max(row_to_yield * yield_utilisation,
      row_to_ultimate * max(ultimate_utilisation, buckling_utilisation, weld_utilisation if has_welds else 0))
  member_utilisation:
    description: The highest utilisation of each tube in any case
    formula: frames.highest_by_member(members.rows, forces.member, factored_utilisation)
    fields:
      highest: {symbol: u_max, description: Highest utilisation of the tube}
  member_margin:
    {symbol: MS, description: The lowest margin of each tube in any case, formula: "1 / max(member_utilisation.highest, least_utilisation) - 1"}
  drawn_across: {symbol: x_v, unit: mm, description: Place of each node across the drawing, formula: places.x * sin(view_azimuth) - places.y * cos(view_azimuth)}
  drawn_up:
    symbol: y_v
    unit: mm
    description: Place of each node up the drawing
    formula: places.z * cos(view_elevation) + (places.x * cos(view_azimuth) + places.y * sin(view_azimuth)) * sin(view_elevation)

plots:
  - title: The frame, coloured by the lowest margin of each tube
    x: {label: "Oblique view, with z up"}
    y: {label: Height in the view}
    series:
      - label: Tubes
        style: members
        x: at(drawn_across, members.start)
        y: at(drawn_up, members.start)
        x2: at(drawn_across, members.end)
        y2: at(drawn_up, members.end)
        margin: member_margin
      - label: Wires
        style: segments
        when: given(wires)
        x: at(drawn_across, wires.start)
        y: at(drawn_up, wires.start)
        x2: at(drawn_across, wires.end)
        y2: at(drawn_up, wires.end)
      - {label: Supports, style: points, x: "at(drawn_across, supports.rows)", y: "at(drawn_up, supports.rows)"}
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - label: Frames
        style: edges
        when: engine_mount.engine.axes == 'aeroplane' if given(engine_mount) else given(load_x) or is_airframe
        x: at(places.x, members.start)
        y: at(places.y, members.start)
        z: at(places.z, members.start)
        x2: at(places.x, members.end)
        y2: at(places.y, members.end)
        z2: at(places.z, members.end)
