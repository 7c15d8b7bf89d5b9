# The checks of a thin-walled beam.
part: thin_wall_checks
needs:
  section_loads: the loads along the beam in the axes of its section
  limit_deflection: its deflection in each case
  limit_twist: its twist in each case
topic: Strength and stability

include: [thin_walls.yaml, low_stress.yaml, buckled_sheet.yaml, tested_joint.yaml]

inputs:
  pressure:
    unit: kPa
    min: 0 kPa
    symbol: p
    description: Highest pressure across a skin, at the level of the loads. It bends a sandwich skin and loads its core
    usual: {min: 0.1 kPa}
  allowed_deflection: {unit: mm, above: 0 mm, symbol: w_allow, usual: {of: allowed_deflection / (end - start), max: 0.2, called: the allowed deflection over the length}, description: Deflection up to which controls and clearances are known to work}
  allowed_twist: {unit: deg, above: 0 deg, symbol: φ_allow, usual: {max: 15 deg}, description: Twist up to which the controls work and the loads stay as calculated}
  frames:
    type: record
    description: "The frames or ribs, of the sheet's metal. With them, aluminium sheet between two caps may buckle and carry on"
    open_if:
      - {when: given(frames) and joining != 'fastened', says: only riveted sheet may buckle}
      - {when: given(frames) and any(used_layers.family == 'metal' and used_layers.modulus_1 > 80 GPa), says: diagonal tension is for aluminium}
    usual:
      - {of: frames.thickness / lowest(used_layers.thickness), max: 5, called: the frames' thickness over the thinnest sheet's}
      - {of: frames.flange / frames.thickness, min: 5, max: 40, called: a frame's flange over its thickness}
      - {of: frames.depth / frames.thickness, min: 5, max: 80, called: a frame's depth over its thickness}
    fields:
      form: {type: choice, options: [single, rib], description: "A ring or an angle on the sheet, or a rib whose web keeps its flange straight"}
      thickness: {unit: mm, above: 0 mm, symbol: t_U, description: Thickness}
      flange: {unit: mm, above: 0 mm, symbol: b_U, description: Width of the flange on the sheet}
      depth: {unit: mm, above: 0 mm, symbol: d_U, description: Depth of the plain web that stands off it}
  rivet:
    type: record
    catalogue: fasteners
    description: The rivets of the seams
    usual: {of: walls.rivet_pitch / rivet.diameter, min: 1.5, max: 30, called: the length of seam for each rivet over its diameter}

constants:
  even_share: {value: 1, symbol: k_p, description: Even pressure that bends a skin alike over the highest one}

derived:
  is_riveted:
    description: Whether its seams are described as riveted
    formula: given(frames) or given(rivet) or is_tested or (given(walls) and any(walls.rivet_pitch > 0))
  riveting:
    description: What holds sheet that buckles. A flush or a blind rivet does not clamp it
    cases:
      - when: given(frames)
        then: "shells.riveting(frames, safe_side, 3 if rivet.head == 'protruding' and rivet.type != 'blind-rivet' else 1, rivet.diameter)"
      - {otherwise: shells.no_riveting(rivet.diameter if given(rivet) else 0)}
  seams:
    description: The highest load on one rivet of each wall
    formula: analysis.seams
    fields:
      thickness: {symbol: t_j, description: Thickness of the wall}
      ultimate_load: {symbol: "F_r,ult", description: Ultimate load on one rivet}
      limit_load: {symbol: "F_r,lim", description: Limit load on one rivet}
  thinnest_sheet: {symbol: t_min, unit: mm, description: The thinner sheet of each seam is taken to be the wall, formula: seams.thickness}
  rivet_strength:
    symbol: F_u
    unit: N
    description: Ultimate load of one rivet by the tests
    formula: min(rivet.shear_load, joints.tested_strength(tested_joint.thickness, tested_joint.ultimate_load, thinnest_sheet))
  rivet_yield: {symbol: F_y, unit: N, description: Its yield load, formula: "joints.tested_strength(tested_joint.thickness, tested_joint.yield_load, thinnest_sheet)"}
  buckles_at_limit: {formula: given(frames) and analysis.buckles_at_limit, description: Whether sheet that may buckle does so below limit load}
  feels_pressure:
    description: Whether pressure across the skin is included. It is where a sandwich may span between supports. A plain tube carries pressure around itself
    formula: has_core and given(points) and any(walls.path == 'outline')
  analysis:
    description: Every check in every case
    call: shells.analysis
    with:
      model: model
      loads: section_loads
      pressure: pressure if feels_pressure else 0
      bond_strength: adhesive.shear_strength if joining == 'bonded' else 0
      rivets: riveting
      even_share: even_share
  strength:
    description: The first ply of each wall to fail, at ultimate load
    formula: analysis.strength
    fields: &results
      stress: {symbol: σ, description: Stress along the beam in the faces}
      limit: {symbol: σ_lim, description: Stress that fails it alone}
      shear_stress: {symbol: τ, description: Shear stress}
      shear_limit: {symbol: τ_lim, description: Shear stress that fails it alone}
      added: {symbol: u_add, description: "What crushing between bent skins, or bending by buckled sheet, adds to the utilisation"}
      utilisation: {symbol: u, description: Load over the load that fails it}
  yielding:
    description: Yield of each metal wall and cap, at limit load
    formula: analysis.yielding
    fields: *results
  buckling:
    description: Buckling of each wall, at ultimate load
    formula: analysis.buckling
    fields: *results
  sandwich:
    description: Wrinkling, crimping, dimpling and the core of each sandwich, at ultimate load
    formula: analysis.sandwich
    fields: *results
  cap_strength:
    description: The first ply of each cap to fail, at ultimate load
    formula: analysis.cap_strength
    fields: *results
  cap_buckling:
    description: Buckling of each cap, at ultimate load
    formula: analysis.cap_buckling
    fields: *results
  bonds:
    description: The bond of each wall and cap, at ultimate load
    formula: analysis.bonds
    fields: *results
  governing:
    description: The worst case of each wall and cap in each check
    formula: shells.governing(analysis)
    fields: *results
  column_share: {symbol: e_N, formula: analysis.whole.column_share, description: Ultimate compression over that which buckles the whole beam}
  fibre: {formula: analysis.fibres.fibre, description: The fibres that run along each cap}
  fibre_stress: {symbol: σ_f, unit: MPa, formula: analysis.fibres.stress, description: Highest stress at limit load along the fibres of each cap}
  along: {formula: analysis.along, description: The lowest margins along the beam}
  drawing: {formula: analysis.drawing, description: The section with the lowest margin}
  largest_deflection: {symbol: w_max, description: Largest deflection at limit load in any case, formula: highest(limit_deflection)}
  largest_twist: {symbol: φ_max, description: Largest twist at limit load in any case, formula: highest(limit_twist)}

report: [governing, largest_deflection, largest_twist]

plots:
  - title: The section with the lowest margin, with the margin of each wall and cap
    x: {label: Section, unit: mm}
    y: {label: Height, unit: mm}
    series:
      - {label: Walls and caps, style: members, x: drawing.y, y: drawing.z, x2: drawing.next_y, y2: drawing.next_z, margin: drawing.margin, name: drawing.part}
      - {label: Station, style: points, x: 0, y: 0, value: drawing.station}
  - title: Lowest margins of all cases along the beam, drawn up to 3
    x: {label: Station, unit: m}
    y: {label: Margin of safety}
    series:
      - {label: Strength of the walls, style: line, x: along.station, y: "min(along.strength, 3)"}
      - {label: Buckling of the walls, style: line, x: along.station, y: "min(along.buckling, 3)"}
      - {label: Faces and cores, style: line, when: has_core, x: along.station, y: "min(along.sandwich, 3)"}
      - {label: Caps, style: line, when: given(caps), x: along.station, y: "min(along.caps, 3)"}
      - {label: Bonds, style: line, when: joining == 'bonded', x: along.station, y: "min(along.bonds, 3)"}
      - {label: Failure, style: level, y: 0}
