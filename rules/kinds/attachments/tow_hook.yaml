kind: tow_hook
description: >-
  The hook of an aeroplane that tows gliders, and the limit loads that the rope puts on it and on the fuselage.
  x is aft, y is to the right and z is up.

topic: Rope and hook
inputs:
  fuselage: {type: item, kind: fuselage, description: The fuselage}
  weak_link:
    unit: kN
    above: 0 kN
    symbol: F_w
    description: Highest strength of the weak link that the flight manual allows
    usual: {min: 1.5 kN}
  hook:
    type: record
    description: Where the rope pulls
    fields:
      x: {unit: m, symbol: x_H, description: Position aft}
      y: {unit: m, symbol: y_H, description: Position to the right}
      z: {unit: m, symbol: z_H, description: Height}
  project_figures:
    type: record
    description: Figures from the applicant's copy of the code
    needs_evidence: {when: given(project_figures), says: figures that the project read in the code}
    fields:
      rope_factor: {min: 1, symbol: k_w, description: Limit load over the strength of the weak link}
      attachment_factor: {min: 1, symbol: k_a, description: Limit load of the hook's attachment over the strength of the weak link}
      up_angle: {unit: deg, min: 0 deg, max: 90 deg, symbol: α_up, description: Steepest pull above straight aft}
      down_angle: {unit: deg, min: 0 deg, max: 90 deg, symbol: α_down, description: Steepest pull below it}
      side_angle: {unit: deg, min: 0 deg, max: 90 deg, symbol: β_max, description: Widest pull to each side}

derived:
  directions:
    description: The directions of the pull
    formula: attachments.pull_directions(-project_figures.down_angle, project_figures.up_angle, project_figures.side_angle)
  rope_load: {symbol: F, unit: kN, description: Limit load of the rope on the aeroplane, formula: project_figures.rope_factor * weak_link}
  attachment_load: {symbol: F_a, unit: kN, description: Limit load on the hook and its attachment, formula: "max(project_figures.attachment_factor * weak_link, rope_load)"}
  loads:
    description: Limit load on the hook and its attachment for each direction of the pull
    formula: attachments.hook_loads(directions, attachment_load)
    fields:
      tension: {symbol: F_H, description: Load on the hook}
      force_x: {symbol: F_x, description: "Force, aft"}
      force_y: {symbol: F_y, description: "Force, to the right"}
      force_z: {symbol: F_z, description: "Force, upwards"}
  fuselage_loads:
    description: Limit loads that the rope puts along the fuselage
    formula: attachments.towed_fuselage(attachments.hook_loads(directions, rope_load), hook, fuselage.wing.rear_spar, fuselage.tail, fuselage.axis_z)
    fields:
      shear: {symbol: S_z, description: "Shear, upwards"}
      bending: {symbol: M_y, description: "Bending moment, tail up"}
      side_bending: {symbol: M_z, description: "Side bending moment, tail to the right"}

interfaces:
  hook: {title: the hook and its attachment, loads: [loads.tension]}
  fuselage: {title: the fuselage, loads: [fuselage_loads.shear, fuselage_loads.bending, fuselage_loads.side_bending]}

report: [rope_load, attachment_load]
load_tables: [loads, fuselage_loads]
