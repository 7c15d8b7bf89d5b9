derived:
  panel:
    description: The right half as a trapezium
    call: loads.tail_panel
    with: {area: area / 2, reach: span / 2, taper: taper, sweep: sweep, axis: torsion_axis, quarter_chord_x: quarter_chord_x, z: z}

plots:
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - {label: Surfaces, style: outline, lines: loads.surface_outline(panel)}
      - {label: Control surfaces, style: outline, lines: "loads.hinged_outline(panel, 0 m, span / 2, chord_ratio)"}
      - {label: Spars and struts, style: outline, lines: "loads.chord_line(panel, 0 m, torsion_axis)"}
