plots:
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - {label: Surfaces, style: outline, lines: loads.surface_outline(geometry)}
      - {label: Control surfaces, style: outline, lines: "loads.hinged_outline(geometry, aileron.inner, aileron.outer, aileron.chord_ratio)"}
      - {label: Spars and struts, style: outline, lines: "loads.chord_line(geometry, root_y, torsion_axis)"}
      - {label: Spars and struts, style: edges, x: struts.x, y: struts.y, z: struts.z, x2: struts.foot_x, y2: struts.foot_y, z2: struts.foot_z}
      - {label: Wing attachments, style: spots, x: "[front_spar, rear_spar]", y: root_y, z: root_section.z}
