topic: The cross-section

inputs:
  cap_shape:
    type: choice
    options: [flat, angle, tee, channel]
    description: "A cap is a flat plate, with one leg at its edge, one in its middle, or one at each edge"
  webs: {type: integer, min: 1, max: 2, symbol: n_w, description: Number of webs. Two stand at the edges of the caps}
  torsion_cell:
    type: choice
    options: [nose, aft, spar, none]
    description: >-
      What carries the torsion: the skin ahead of the web, the skin back to a rear web, or a spar with two webs itself.
      With none, other structure must be shown to carry it
  bays:
    type: table
    key: [bay]
    description: >-
      The sections from the root outwards. Each holds from its station to the next, and the last to the tip.
      The heights, the cell's width and the web's offset change evenly towards the next row, and all else changes in steps
    usual:
      - {of: bays.height / chord, max: 0.25, called: the spar's height over the chord}
      - {of: bays.cap_width / chord, max: 0.35, called: a cap's width over the chord}
      - {of: bays.cell_width / chord, max: 1, called: the cell's width over the chord}
      - {of: abs(bays.web_offset) / chord, max: 0.6, called: the web's offset over the chord}
      - {of: bays.rear_height / bays.height, max: 1.25, called: the rear web's height over the spar's}
      - {of: bays.rib_spacing / bays.height, min: 0.5, called: the spacing of the ribs over the spar's height}
      - {of: bays.stiffener_spacing / bays.height, min: 0.2, called: the spacing of the stiffeners over the spar's height}
      - {of: bays.skin_panel_width / bays.cell_width, min: 0.1, called: a skin panel's width over the cell's}
      - {of: bays.web_thickness / bays.height, max: 0.1, called: the web's thickness over its height}
      - {of: bays.skin_thickness / bays.height, max: 0.05, called: the skin's thickness over the spar's height}
      - {of: bays.rear_thickness / bays.skin_thickness, min: 1, max: 5, called: the rear web's thickness over the skin's}
      - {of: mass_share, max: 1.2, called: the spar's mass over that which the mass list allows}
    columns:
      bay: {type: text, description: Name of the bay}
      station: {unit: m, symbol: y, description: Where it starts}
      height: {unit: mm, above: 0 mm, symbol: h, description: Height over the outer faces of the caps}
      cap_width: {unit: mm, above: 0 mm, symbol: b, description: Width of both caps}
      upper_cap: {unit: mm, above: 0 mm, symbol: t_u, description: Thickness of the upper cap}
      lower_cap: {unit: mm, above: 0 mm, symbol: t_l, description: Thickness of the lower cap}
      cap_leg: {unit: mm, above: 0 mm, optional: true, symbol: l, description: Height of a cap's leg beyond its plate}
      web_thickness: {unit: mm, above: 0 mm, optional: true, symbol: t_w, description: Thickness of each metal web}
      web_layup: {type: text, optional: true, description: Lay-up of each laminated web}
      stiffener_spacing: {unit: mm, above: 0 mm, optional: true, symbol: a, description: "Spacing of the web's stiffeners, where it has more than the ribs"}
      rib_spacing: {unit: mm, above: 0 mm, symbol: l_r, description: Spacing of the ribs that hold the caps sideways}
      web_offset: {unit: mm, optional: true, symbol: e, description: Distance from the axis of the loads aft to the middle of the webs}
      cell_width: {unit: mm, above: 0 mm, optional: true, symbol: c, description: Distance from the web to the nose or to the rear web}
      rear_height: {unit: mm, min: 0 mm, optional: true, symbol: h_r, description: Height of the rear web}
      rear_thickness: {unit: mm, above: 0 mm, optional: true, symbol: t_rw, description: "Thickness of the rear web behind a skin that may buckle, where it is more than the skin's"}
      hole_diameter: {unit: mm, min: 0 mm, optional: true, symbol: D_H, description: "Clear diameter of flanged holes in the webs, or 0"}
      hole_pitch: {unit: mm, min: 0 mm, optional: true, symbol: p_H, description: Pitch of those holes}
      hole_lip: {unit: mm, min: 0 mm, optional: true, symbol: l_H, description: Width of their lips}
      skin_thickness: {unit: mm, above: 0 mm, optional: true, symbol: t_s, description: Thickness of a metal skin}
      skin_layup: {type: text, optional: true, description: Lay-up of a laminated skin}
      skin_panel_width: {unit: mm, above: 0 mm, optional: true, symbol: b_s, description: Widest stretch of skin between spars and stringers}
      rivet_pitch: {unit: mm, above: 0 mm, optional: true, symbol: p, description: Pitch along each row of rivets between web and cap}
      skin_rivet_pitch: {unit: mm, above: 0 mm, optional: true, symbol: p_s, description: Pitch along the single row of rivets between skin and cap}

derived:
  bay_area:
    symbol: A_b
    unit: mm2
    description: Cross-section of the caps and of metal webs and skins in each bay
    formula: bays.cap_width * (bays.upper_cap + bays.lower_cap) + bay_web_area + bay_skin_area
  bay_web_area: {symbol: "A_b,w", unit: mm2, description: Of metal webs, formula: webs * bays.web_thickness * bays.height if walls == 'metal' else 0}
  bay_skin_area:
    {symbol: "A_b,s", unit: mm2, description: Of a metal skin, formula: 2 * bays.skin_thickness * bays.cell_width if walls == 'metal' and has_skin else 0}
  own_mass: {symbol: m, unit: kg, description: Mass of the spar, formula: "spars.mass_of_bays(bays.station, bay_area, highest(loads.station), material_density)"}
  has_skin: {formula: "torsion_cell in ['nose', 'aft']", description: Whether a skin closes the torsion cell}
  height:
    symbol: h
    description: Height of the spar
    formula: (1 - cuts.share) * at(bays.height, cuts.section) + cuts.share * at(bays.height, cuts.next_section)
  cell_width:
    symbol: c
    description: Width of the torsion cell
    formula: (1 - cuts.share) * at(bays.cell_width, cuts.section) + cuts.share * at(bays.cell_width, cuts.next_section)
  rear_height:
    symbol: h_r
    description: Height of the rear web
    formula: (1 - cuts.share) * at(bays.rear_height, cuts.section) + cuts.share * at(bays.rear_height, cuts.next_section)
  web_offset:
    symbol: e
    description: Distance from the axis of the loads aft to the web
    formula: (1 - cuts.share) * at(bays.web_offset, cuts.section) + cuts.share * at(bays.web_offset, cuts.next_section)
  taper:
    symbol: δ
    description: Loss of height for each unit of span
    formula: (at(bays.height, cuts.section) - at(bays.height, cuts.next_section)) * cuts.share_gradient
  cap_width: {symbol: b, description: Width of the caps, formula: "at(bays.cap_width, cuts.section)"}
  upper_cap: {symbol: t_u, description: Thickness of the upper cap, formula: "at(bays.upper_cap, cuts.section)"}
  lower_cap: {symbol: t_l, description: Thickness of the lower cap, formula: "at(bays.lower_cap, cuts.section)"}
  thinner_cap: {symbol: t_c, description: Thickness of the thinner cap, formula: "min(upper_cap, lower_cap)"}
  rib_spacing: {symbol: l_r, description: Spacing of the ribs, formula: "at(bays.rib_spacing, cuts.section)"}
  legs: {symbol: n_l, description: Legs of each cap, by: cap_shape, cases: {flat: 0, angle: 1, tee: 1, channel: 2}}
  cap_leg:
    symbol: l
    unit: mm
    description: Height of a leg
    formula: >-
      at(bays.cap_leg, cuts.section) if cap_shape != 'flat'
      else needs('a flat cap has no cap_leg; remove it, or change the cap_shape') if given(bays.cap_leg) else 0

  web_height: {symbol: h_w, description: Height of the web between the caps, formula: "spars.clear_height(height, upper_cap, lower_cap, cap_leg)"}
  upper_area: {symbol: A_u, unit: mm2, description: Area of the upper cap, formula: upper_cap * (cap_width + legs * cap_leg)}
  lower_area: {symbol: A_l, unit: mm2, description: Area of the lower cap, formula: lower_cap * (cap_width + legs * cap_leg)}
  upper_centroid: {symbol: z_u, description: Distance from the top to the upper cap's centroid, formula: "spars.cap_centroid(cap_width, upper_cap, cap_leg, legs)"}
  lower_centroid: {symbol: z_l, description: Distance from the bottom to the lower cap's centroid, formula: "spars.cap_centroid(cap_width, lower_cap, cap_leg, legs)"}
  weighted_web:
    {symbol: "t_w,E", unit: mm, description: "Thickness of the webs together, weighted by modulus", formula: webs * web_thickness * web_modulus / material.modulus}
  area: {symbol: A, unit: mm2, description: "Area of the section, weighted by modulus", formula: upper_area + lower_area + weighted_web * web_height}
  top_distance:
    symbol: z_t
    unit: mm
    description: Distance from the top to the neutral axis
    formula: >-
      (upper_area * upper_centroid + lower_area * (height - lower_centroid)
      + weighted_web * web_height * (upper_cap + web_height / 2)) / area
  bottom_distance: {symbol: z_b, description: Distance from the bottom to the neutral axis, formula: height - top_distance}
  web_above: {symbol: h_a, description: Web above the neutral axis, formula: top_distance - upper_cap}
  web_below: {symbol: h_b, description: Web below the neutral axis, formula: bottom_distance - lower_cap}
  second_moment:
    symbol: I
    unit: mm4
    description: Second moment of area, weighted by modulus
    formula: caps_second_moment + spars.web_second_moment(weighted_web, web_above, web_below)
  caps_second_moment:
    symbol: I_c
    unit: mm4
    description: Second moment of area of the two caps
    formula: >-
      spars.cap_second_moment(cap_width, upper_cap, cap_leg, legs, top_distance)
      + spars.cap_second_moment(cap_width, lower_cap, cap_leg, legs, bottom_distance)
  upper_first_moment: {symbol: Q_u, unit: mm3, description: First moment of the upper cap, formula: upper_area * (top_distance - upper_centroid)}
  lower_first_moment: {symbol: Q_l, unit: mm3, description: First moment of the lower cap, formula: lower_area * (bottom_distance - lower_centroid)}

  cell_height: {symbol: h_m, description: Distance between the middles of the two caps' plates, formula: height - (upper_cap + lower_cap) / 2}
  skin_depth: {symbol: d_s, description: Thickness of the skin with its core, formula: "skin_thickness if walls == 'metal' else at(panels.thickness, skin_layup)"}
  web_depth: {symbol: d_w, description: Thickness of a web with its core, formula: "web_thickness if walls == 'metal' else at(panels.thickness, web_layup)"}
  cell_area:
    symbol: A_m
    unit: mm2
    description: Area that the torsion cell encloses
    by: torsion_cell
    cases:
      nose: spars.nose_area(height - skin_depth, cell_width)
      aft: ((height + rear_height) / 2 - skin_depth) * cell_width
      spar: (cap_width - web_depth) * cell_height if webs == 2 else needs('a spar needs two webs to be a torsion cell')

  web_shear:
    symbol: V_w
    unit: N
    description: Shear in the webs. The slope of tapered caps counts where it adds to the shear, and not where it relieves it
    formula: max(abs(cuts.shear), abs(cuts.shear - cuts.bending * taper / height))
  cell_torsion: {symbol: T_w, unit: N*m, description: Torsion about the web, formula: cuts.torsion + cuts.shear * web_offset}
  torsion_flow:
    {symbol: q_T, unit: N/mm, description: Shear flow around the cell, formula: 0 if torsion_cell == 'none' else abs(cell_torsion) / (2 * cell_area)}
  skin_flow:
    symbol: q_s
    unit: N/mm
    description: Shear flow in the skin, from torsion and from half the shear along the chord
    formula: torsion_flow + abs(cuts.chordwise) / (2 * cell_width)
  edge_flow:
    symbol: q_e
    unit: N/mm
    description: Shear flow between a web and a cap
    formula: web_shear * max(upper_first_moment, lower_first_moment) / (webs * second_moment) + torsion_flow
  peak_flow:
    symbol: q_max
    unit: N/mm
    description: Shear flow in a web at the neutral axis
    formula: web_shear * (upper_first_moment + weighted_web * web_above ** 2 / 2) / (webs * second_moment) + torsion_flow
