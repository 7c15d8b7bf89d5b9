# The shape, the walls and the caps of a thin-walled beam.
part: thin_walls
topic: Outline, walls and caps

include: [laid_up.yaml, weighed.yaml]

inputs:
  outline:
    type: choice
    options: [aerofoil, ellipse, points]
    description: "What gives the section its shape. An aerofoil and an ellipse are the mould, and points lie in the middle of the walls"
    open_if: {when: outline != 'aerofoil' and given(aerofoil), says: "an aerofoil is given, yet the outline is another"}
  aerofoil:
    type: table
    ordered: true
    description: The aerofoil's coordinates, from the trailing edge over the nose and back
    columns:
      x: {symbol: x, description: Distance from the nose}
      z: {symbol: z, description: Height above the chord line}
  axis: {min: 0, max: 1, symbol: ξ, description: Share of the aerofoil's chord at which the axis of the loads lies}
  points:
    type: table
    key: [point]
    ordered: true
    description: Where walls end and caps lie. A plain tube needs none
    columns:
      point: {type: text, description: Name of the point}
      chord_share: {min: 0, max: 1, optional: true, symbol: ξ_P, description: "Share of an aerofoil's chord at which it lies"}
      side: {type: choice, options: [upper, lower], optional: true, description: "On an aerofoil, its side"}
      angle: {unit: deg, min: -360 deg, max: 360 deg, optional: true, symbol: t_P, description: "On an ellipse, its angle from y towards z"}
      y: {unit: mm, optional: true, symbol: y_P, description: "Distance of a listed point aft of the axis of the loads, or to the right on a fuselage"}
      z: {unit: mm, optional: true, symbol: z_P, description: "Height of a listed point above the axis of the loads"}
  sections:
    type: table
    key: [station]
    description: The size of the outline along the beam. It changes evenly from row to row
    columns:
      station: {unit: m, symbol: x, description: Place along the beam}
      width: {unit: mm, min: 0 mm, default: 0 mm, symbol: b, description: "The chord, or the whole width. A list of points keeps its own without it"}
      height: {unit: mm, min: 0 mm, default: 0 mm, symbol: h, description: "The whole height. Without it the outline keeps its proportions, and an ellipse is a circle"}
      y: {unit: mm, default: 0 mm, symbol: y_0, description: Distance along y from the axis of the loads to the outline's origin}
      z: {unit: mm, default: 0 mm, symbol: z_0, description: Distance along z from the axis of the loads to the outline's origin}
  start: {unit: m, symbol: x_0, derive: lowest(sections.station), derive_from: [sections], description: Station at which the beam starts}
  end: {unit: m, symbol: x_1, derive: highest(sections.station), derive_from: [sections], description: Station at which it ends}
  walls:
    type: table
    key: [wall]
    description: The skins and the webs
    usual:
      - {of: mass_share, max: 1, called: its mass over that which the mass list allows}
      - {of: walls.bond_width / highest(model.loft.height), max: 1, called: a bond's width over the section's height}
      - {of: thickest_face / highest(model.loft.height), max: 0.1, called: the thickest layer over the section's height}
      - of: (walls.stiffener_spacing if walls.stiffener_spacing > 0 else end - start) / lowest(model.loft.height)
        min: 0.2
        called: the spacing of the stiffeners over the section's height
    needs_evidence: {when: any(walls.buckling_flow > 0 or walls.buckling_shear_flow > 0), says: the buckling of a wall is typed}
    open_if:
      - {when: any((walls.buckling_flow > 0) != (walls.buckling_shear_flow > 0)), says: a wall has only one of its two buckling flows}
      - {when: joining != 'bonded' and any(walls.bond_width > 0), says: "a wall has a bond_width, yet the beam is not bonded"}
    columns:
      wall: {type: text, description: Name of the wall}
      layup: {type: text, description: One of the lay-ups}
      start: {type: text, default: none, may_be_blank: true, description: The point at which it starts. A wall all around has none}
      end: {type: text, default: none, may_be_blank: true, description: The point at which it ends}
      path: {type: choice, options: [outline, straight], default: outline, may_be_blank: true, description: "A skin follows the outline, and a web is straight"}
      bond_width: {unit: mm, min: 0 mm, default: 0 mm, may_be_blank: true, symbol: b_g, description: Width of its narrowest bond or seam}
      stiffener_spacing: {unit: mm, min: 0 mm, default: 0 mm, may_be_blank: true, symbol: a, description: "Spacing of its stiffeners, where it has more than the ribs"}
      rivet_pitch: {unit: mm, min: 0 mm, default: 0 mm, may_be_blank: true, symbol: p_r, description: "Length of its weakest seam for each rivet, where it is riveted"}
      rivet_rows: {type: integer, min: 1, default: 1, may_be_blank: true, symbol: n_r, usual: {max: 4}, description: Rows of rivets in that seam}
      buckling_flow: {unit: N/mm, min: 0 N/mm, default: 0 N/mm, may_be_blank: true, symbol: N_cr, description: "Compressive flow that buckles it, where that is not calculated"}
      buckling_shear_flow: {unit: N/mm, min: 0 N/mm, default: 0 N/mm, may_be_blank: true, symbol: q_cr, description: "Shear flow that buckles it, where that is not calculated"}
  caps:
    type: table
    key: [cap]
    description: "Caps, stringers and longerons, flat or as angles. Their width lies along y, and their lay-up gives their thickness"
    needs_evidence: {when: any(caps.buckling_stress > 0), says: the buckling of a cap is typed}
    columns:
      cap: {type: text, description: Name of the cap}
      point: {type: text, description: The point at which it lies}
      layup: {type: text, description: One of the lay-ups}
      width: {unit: mm, above: 0 mm, symbol: b_c, description: Width at the start of the beam}
      end_width: {unit: mm, min: 0 mm, default: 0 mm, may_be_blank: true, symbol: "b_c,1", description: "Width at the end of the beam, where it tapers"}
      leg: {unit: mm, min: 0 mm, default: 0 mm, may_be_blank: true, symbol: l_c, description: "Outer size of the second leg, where it is an angle of metal"}
      web_at: {type: choice, options: [middle, edge], default: edge, may_be_blank: true, description: Where on its width the web stands}
      lies: {type: choice, options: [under-skin, in-core], default: under-skin, may_be_blank: true, description: "Whether it lies under the whole skin, or in the place of its core"}
      run_out: {unit: mm, above: 0 mm, default: 10 mm, may_be_blank: true, symbol: l_d, usual: {max: 600 mm}, description: Length over which the plies that end at one station are staggered}
      buckling_stress: {unit: MPa, min: 0 MPa, default: 0 MPa, may_be_blank: true, symbol: "σ_cr,c", description: "Stress that buckles it, where that is not calculated"}
  cutouts:
    type: table
    key: [cutout]
    description: "Stretches in which a wall is missing between two stiff frames, such as a cockpit"
    columns:
      cutout: {type: text, description: Name of the cut-out}
      wall: {type: text, description: The wall that is missing}
      start: {unit: m, symbol: "x_c,0", description: Station at which it starts}
      end: {unit: m, symbol: "x_c,1", description: Station at which it ends}
      held: {type: choice, options: [one, both], default: one, description: Whether the structure at one end or at both resists warping}
  ribs:
    type: table
    key: [station]
    description: The ribs or frames between the two that close the ends of the beam
    columns:
      station: {unit: m, symbol: x_r, description: Place along the beam}
  rib_spacing:
    unit: mm
    above: 0 mm
    excludes: [ribs]
    symbol: l_r
    description: "Spacing of the ribs or frames, in place of their list"
    usual: {of: rib_spacing / highest(whole_loft.height), min: 0.25, called: the spacing of the ribs over the section's height}
  joining:
    type: choice
    options: [bonded, fastened, integral]
    description: "How walls and caps are joined. Integral means one piece without a seam, as in a drawn or wound tube"
    open_if: {when: joining == 'integral' and given(caps), says: caps are not one piece with the walls}
  adhesive:
    type: record
    catalogue: adhesives
    description: The bond
    open_if:
      - {when: "adhesive.basis in ['typical', 'recalled']", says: the adhesive's strength is a typical or recalled value and no allowable}
      - {when: given(adhesive) and not given(adhesive.basis), says: "the adhesive has no basis, so its strength may be no allowable; state its basis"}
    usual: {of: adhesive.shear_strength, max: 15 MPa, called: the strength of the bond}

derived:
  drawn_outline:
    description: The outline with its walls
    by: outline
    cases:
      aerofoil: shells.aerofoil_outline(aerofoil, points, walls, axis)
      ellipse: shells.ellipse_outline(points, walls) if given(points) else shells.ring_outline(walls)
      points: shells.listed_outline(points, walls)
    fields:
      slenderness: {symbol: δ_0, description: Height over width as it is drawn}
  whole_loft:
    description: The size of the outline along the whole part
    formula: shells.typed_loft(sections, drawn_outline) if given(sections) else shells.even_loft(drawn_outline, start, end)
  model:
    description: The beam between its start and its end
    call: shells.model
    with:
      outline: drawn_outline
      loft: shells.part_of(whole_loft, start, end)
      walls: walls
      caps: shells.listed_caps(caps) if given(caps) else shells.no_caps()
      layers: layups.layers
      ribs: ribs.station if given(ribs) else start
      rib_spacing: rib_spacing if given(rib_spacing) else 0
      cutouts: shells.listed_cutouts(cutouts) if given(cutouts) else shells.no_cutouts()
  used_layers: {formula: model.layers, description: The layers that it is made of}
  rigidities:
    description: The stiffness along the beam
    formula: shells.rigidities(model)
    fields:
      mass: {symbol: m, description: Mass of walls and caps}
      cell_count: {symbol: n_c, description: Number of closed cells}
  thickest_face: {symbol: t_max, unit: mm, description: Thickest layer that is no core, formula: "highest(0 if used_layers.family in ['foam', 'honeycomb'] else used_layers.thickness)"}
  own_mass: {symbol: m, unit: kg, formula: rigidities.mass, description: "Mass of walls and caps, without ribs, bonds and paint"}

report: [special_factor, own_mass, rigidities]
