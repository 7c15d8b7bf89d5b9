derived:
  panel:
    description: The fin as a trapezium that lies on its side
    call: loads.tail_panel
    with: {area: area, reach: height, taper: taper, sweep: sweep, axis: torsion_axis, quarter_chord_x: quarter_chord_x, z: root_z}

plots:
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - {label: Surfaces, style: outline, lines: loads.upright(loads.surface_outline(panel))}
      - {label: Control surfaces, style: outline, lines: "loads.upright(loads.hinged_outline(panel, 0 m, height, chord_ratio))"}
      - {label: Spars and struts, style: outline, lines: "loads.upright(loads.chord_line(panel, 0 m, torsion_axis))"}
