kind: fastener_group
description: >-
  Rivets or bolts that join a sheet to a plate, at any places in the y-z plane. Each is checked in shear and in bearing,
  and both parts across their net section and in block shear.
carries_loads: true

include: [../common/material.yaml, ../common/stressed.yaml, ../common/tested_joint.yaml]

inputs:
  positions:
    type: table
    key: [fastener]
    description: Where the fasteners are, from the point at which the loads act. Fasteners of several sizes each name their entry
    open_if:
      - {when: is_mixed and given(fastener), says: both the positions and the group name the fastener}
      - {when: is_mixed and any(positions.basis == 'recalled'), says: a fastener's strength is a recalled value and no allowable}
      - {when: is_mixed and any(positions.head == 'flush' or positions.type == 'blind-rivet'), says: flush and blind rivets need a tested_joint and a group of their own}
      - {when: is_mixed and is_tested, says: a tested_joint holds for one size of fastener}
      - {when: is_mixed and distinct_count(positions.type) > 1, says: bolts with play do not share a load with rivets}
    columns:
      fastener: {type: text, description: Name of the fastener}
      y: {unit: mm, symbol: y, description: Position along y}
      z: {unit: mm, symbol: z, description: Position along z}
      entry: {type: text, catalogue: fasteners, optional: true, description: "Entry of the catalogue, which fills the next columns"}
      diameter: {unit: mm, above: 0 mm, optional: true, taken_from: [diameter], symbol: D_i, description: "Diameter of a bolt's shank, or of a rivet's hole"}
      shear_load: {unit: N, above: 0 N, optional: true, taken_from: [shear_load], symbol: "F_s,i", description: Ultimate strength in single shear}
      type: {type: choice, options: [rivet, blind-rivet, bolt], optional: true, taken_from: [type], description: Type of fastener}
      head: {type: choice, options: [protruding, flush], optional: true, taken_from: [head], description: Shape of the head}
      basis: {type: choice, options: [specified, recalled], optional: true, taken_from: [basis], description: A recalled strength leaves its findings open}
  force_y: {unit: N, symbol: F_y, description: "Force along y. It is one value, or one for each load case"}
  force_z: {unit: N, symbol: F_z, description: Force along z}
  moment_x: {unit: N*m, symbol: M_x, description: "Moment about x, which lies along the fasteners"}
  fastener:
    type: record
    catalogue: fasteners
    description: The rivet or bolt
    open_if:
      - {when: fastener.basis == 'recalled' and not is_tested, says: the fastener's strength is a recalled value and no allowable}
      - {when: fastener.head == 'flush' and not is_tested, says: flush fasteners need tested joint strengths; give the tested_joint}
      - {when: fastener.type == 'blind-rivet' and not is_tested, says: blind rivets need tested joint strengths; give the tested_joint}
  shear_planes: {type: integer, min: 1, max: 2, default: 1, symbol: n_s, description: Number of shear planes. There are 2 where the sheet lies between two equal plates}
  thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness of the sheet}
  edge_distance:
    unit: mm
    above: 0 mm
    symbol: e
    description: Least distance from a fastener's centre to an edge of either part
    usual: {of: edge_distance / highest(holes), max: 12, called: the edge distance over the diameter}
  runs_along:
    type: choice
    options: [y, z]
    description: The direction in which both parts carry the load away. Without it, both directions are checked
    open_if: {when: (given(width) or given(plate_width)) and not given(runs_along), says: a width needs runs_along}
  width:
    unit: mm
    above: 0 mm
    symbol: w
    description: Width of the sheet across that direction. Without it, the least that the edge distance allows is tried
    usual: {of: width / (pattern_size + 2 * edge_distance), max: 4, called: the sheet's width over the size of the joint}
  plate_width:
    unit: mm
    above: 0 mm
    symbol: w_p
    description: Width of the plate across that direction
    usual: {of: plate_width / (pattern_size + 2 * edge_distance), max: 4, called: the plate's width over the size of the joint}
  plate_thickness: {unit: mm, above: 0 mm, symbol: t_p, description: "Thickness of the plate, or of each of the two"}
  plate_material:
    type: record
    catalogue: materials
    description: Material of the plate
    open_if:
      - {when: "plate_material.basis in ['typical', 'recalled']", says: the plate's strengths are typical or recalled values and no allowables}
      - {when: "plate_material.family in ['wood', 'composite']", says: the method is for a plate of metal}
      - {when: plate_thickness < plate_material.min_thickness, says: the plate's strengths hold for thicker stock}
      - {when: plate_thickness > plate_material.max_thickness, says: the plate's strengths hold for thinner stock}
  shear_factor:
    above: 0
    max: 1
    symbol: k_r
    derive: 1 if is_bolted else joints.thin_sheet_factor(diameter, thinnest_sheet)
    description: Share of its shear strength that a solid rivet keeps in thin sheet
    needs_evidence: {when: given(shear_factor), says: the factor for a rivet in thin sheet is typed}

constants:
  duty: {value: fitting, description: Fasteners join members}
  casting: {value: none, description: "Kind of casting. The parts are wrought; check a casting as a part or a lug"}
  composite: {value: none, description: "Kind of composite. The parts are of metal"}

derived:
  material_thickness: {symbol: t, formula: thickness, description: Thickness of the sheet}
  material_bases: {formula: "[material.basis, plate_material.basis]", description: Statistical basis of each material}
  is_mixed: {formula: given(positions.diameter), description: Whether the sizes are given fastener by fastener}
  is_bolted: {formula: all(positions.type == 'bolt') if is_mixed else fastener.type == 'bolt', description: Whether the fasteners are bolts}
  holes: {symbol: D_h, unit: mm, description: Diameter of each hole, formula: positions.diameter if is_mixed else fastener.diameter}
  diameter: {symbol: D, unit: mm, description: Diameter of the fastener, formula: "at(positions.diameter, mixed_loads.fastener) if is_mixed else fastener.diameter"}
  thinnest_sheet: {symbol: t_min, unit: mm, description: The thinner part for each shear plane, formula: "min(thickness / shear_planes, plate_thickness)"}
  pattern_size:
    symbol: l_P
    unit: mm
    description: The greater extent of the pattern
    formula: max(highest(positions.y) - lowest(positions.y), highest(positions.z) - lowest(positions.z))

  mixed_loads:
    description: Shear on each fastener of several sizes
    call: joints.mixed_fastener_loads
    with:
      fasteners: positions.rows
      y: positions.y
      z: positions.z
      diameter: positions.diameter
      force_y: force_y
      force_z: force_z
      moment_x: moment_x
      to_yield: to_yield
      to_ultimate: to_ultimate
      to_bearing: to_bearing_ultimate
    fields:
      shear: {symbol: F_m, description: Shear under the loads as given}
      at_yield: {symbol: "F_m,lim", description: Shear at limit load}
      at_ultimate: {symbol: "F_m,ult", description: Shear at ultimate load}
      in_bearing: {symbol: "F_m,br", description: Shear at ultimate load with the factor for bearing}
  distribution:
    description: How the fasteners share the loads as given
    call: joints.fastener_loads
    with:
      fasteners: positions.rows
      y: positions.y
      z: positions.z
      force_y: force_y
      force_z: force_z
      moment_x: moment_x
    fields:
      highest: {symbol: F, description: Shear on the fastener that takes most}
  loads:
    description: Shear on each fastener under the loads as given
    formula: mixed_loads.loads if is_mixed else distribution.loads
    fields:
      shear: {symbol: F_i, description: Shear on the fastener}
  peak_load: {symbol: F, unit: N, description: Shear on the fastener that takes most, formula: mixed_loads.shear if is_mixed else distribution.highest}
  yield_load: {symbol: F_lim, description: Limit load on that fastener, formula: mixed_loads.at_yield if is_mixed else to_yield * peak_load}
  ultimate_load: {symbol: F_ult, description: "Ultimate load on the most loaded fastener, with the special factor", formula: mixed_loads.at_ultimate if is_mixed else to_ultimate * peak_load}
  bearing_load: {symbol: F_br, description: "Ultimate load on the most loaded fastener, with the special factor for bearing", formula: mixed_loads.in_bearing if is_mixed else to_bearing_ultimate * peak_load}

  tested_ultimate:
    symbol: "F_u,T"
    unit: N
    description: Ultimate load of a fastener by the tests
    formula: joints.tested_strength(tested_joint.thickness, tested_joint.ultimate_load, min(thickness, plate_thickness))
    open_if: &tested_edge {when: free_length < 1.999 * diameter, says: a tested joint holds from two diameters off an edge or the next hole}
  tested_yield:
    symbol: "F_y,T"
    unit: N
    description: Its yield load by the tests
    formula: joints.tested_strength(tested_joint.thickness, tested_joint.yield_load, min(thickness, plate_thickness))
    open_if: *tested_edge
  shear_strength:
    symbol: F_su
    unit: N
    description: Shear strength of a fastener on all its planes
    cases:
      - {when: is_tested, then: "min(tested_ultimate, shear_planes * fastener.shear_load)"}
      - {when: is_mixed, then: "shear_planes * shear_factor * at(positions.shear_load, mixed_loads.fastener)"}
      - {otherwise: shear_planes * shear_factor * fastener.shear_load}
  free_length:
    symbol: "e'"
    description: Edge distance, or the distance to the rim of the next hole where that is less
    formula: >-
      min(edge_distance, joints.closest_spacing(positions.y, positions.z) - highest(holes) / 2)
      if row_count(positions.y) > 1 else edge_distance
  sheet_bearing_ultimate:
    symbol: F_bru
    description: Load at which a fastener tears through the sheet
    call: joints.bearing_load
    with:
      near: material.bearing_ultimate_near
      far: material.bearing_ultimate
      far_ratio: material.bearing_edge_ratio
      edge_distance: free_length
      diameter: diameter
      thickness: thickness
  sheet_bearing_yield:
    symbol: F_bry
    description: Load at which its hole in the sheet yields
    call: joints.bearing_load
    with:
      near: material.bearing_yield_near
      far: yield_in_bearing
      far_ratio: material.bearing_edge_ratio
      edge_distance: free_length
      diameter: diameter
      thickness: thickness
  plate_bearing_ultimate:
    symbol: "F_bru,p"
    description: Load at which a fastener tears through the plates
    formula: shear_planes * one_plate_bearing_ultimate
  one_plate_bearing_ultimate:
    symbol: "F_bru,1"
    description: Load at which a fastener tears through one plate
    call: joints.bearing_load
    with:
      near: plate_material.bearing_ultimate_near
      far: plate_material.bearing_ultimate
      far_ratio: plate_material.bearing_edge_ratio
      edge_distance: free_length
      diameter: diameter
      thickness: plate_thickness
  plate_bearing_yield:
    symbol: "F_bry,p"
    description: Load at which its holes in the plates yield
    formula: shear_planes * one_plate_bearing_yield
  one_plate_bearing_yield:
    symbol: "F_bry,1"
    description: Load at which its hole in one plate yields
    call: joints.bearing_load
    with:
      near: plate_material.bearing_yield_near
      far: plate_material.bearing_yield
      far_ratio: plate_material.bearing_edge_ratio
      edge_distance: free_length
      diameter: diameter
      thickness: plate_thickness

  load_case: {formula: row_names(force_y * force_z * moment_x), description: Name of each load case}
  sheet_tearing:
    description: Stresses in the net section of the sheet, under the loads as given
    call: joints.tearing
    with: &tearing
      y: positions.y
      z: positions.z
      diameter: holes
      edge_distance: edge_distance
      width: width if given(width) else 0
      runs_along: runs_along if given(runs_along) else 'either'
      thickness: thickness
      tensile_strength: material.ultimate_strength
      shear_strength: material.shear_strength
      case: load_case
      force_y: force_y
      force_z: force_z
      moment_x: moment_x
    fields: &torn
      normal: {symbol: σ_n, description: Stress along the part in its net section}
      shear: {symbol: τ_n, description: Shear stress in its net section}
      block_utilisation: {symbol: u_B, description: Loads as given over those that tear out a block}
  plate_tearing:
    description: Stresses in the net section of the plates
    call: joints.tearing
    with:
      <<: *tearing
      width: plate_width if given(plate_width) else 0
      thickness: shear_planes * plate_thickness
      tensile_strength: plate_material.ultimate_strength
      shear_strength: plate_material.shear_strength
    fields: *torn
  sheet_section_share:
    symbol: "u_n,0"
    description: Factored loads over those that break or yield the sheet's net section
    formula: >-
      sections.von_mises(sheet_tearing.normal, sheet_tearing.shear) * max(to_ultimate / material.ultimate_strength, to_yield / tensile_yield)
  plate_section_share:
    symbol: "u_n,p,0"
    description: Factored loads over those that break or yield the net section of the plates
    formula: >-
      sections.von_mises(plate_tearing.normal, plate_tearing.shear)
      * max(to_ultimate / plate_material.ultimate_strength, to_yield / plate_material.yield_strength)
  sheet_section_utilisation:
    symbol: u_n
    description: Utilisation of the sheet's net section, if its width is known or the least width will do
    cases:
      - {when: given(width) or all(sheet_section_share <= 1), then: sheet_section_share}
      - {otherwise: "needs('at the least width that its edge distance allows, the net section of the sheet fails; give its width and runs_along')"}
  plate_section_utilisation:
    symbol: "u_n,p"
    description: Utilisation of the plates' net section, if their width is known or the least width will do
    cases:
      - {when: given(plate_width) or all(plate_section_share <= 1), then: plate_section_share}
      - {otherwise: "needs('at the least width that its edge distance allows, the net section of the plate fails; give its plate_width and runs_along')"}

report: [special_factor, loads, shear_strength, sheet_bearing_ultimate, plate_bearing_ultimate]

plots:
  - title: Fastener pattern, with the fastener that takes most
    x: {label: y}
    y: {label: z}
    to_scale: true
    series:
      - {label: Fasteners, style: points, x: positions.y, y: positions.z}
      - {label: Where the loads act, style: points, x: 0, y: 0}
      - label: Highest shear under the loads as given
        style: circled
        x: at(positions.y, only(loads.fastener, loads.shear == highest(loads.shear)))
        y: at(positions.z, only(loads.fastener, loads.shear == highest(loads.shear)))
        value: highest(loads.shear)
