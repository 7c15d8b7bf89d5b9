kind: fastener_group
description: >-
  Equal rivets or bolts that join a sheet to a plate, at any places in the y-z plane. Each is checked in shear, and in
  bearing on both parts.
carries_loads: true

include: [../common/material.yaml, ../common/stressed.yaml]

inputs:
  positions:
    type: table
    key: [fastener]
    description: Where the fasteners are, from the point at which the loads act
    columns:
      fastener: {type: text, description: Name of the fastener}
      y: {unit: mm, symbol: y, description: Position along y}
      z: {unit: mm, symbol: z, description: Position along z}
  force_y: {unit: N, symbol: F_y, description: "Force along y, as one value or one for each load case"}
  force_z: {unit: N, symbol: F_z, description: Force along z}
  moment_x: {unit: N*m, symbol: M_x, description: "Moment about x, which lies along the fasteners"}
  fastener:
    type: record
    catalogue: fasteners
    description: The rivet or bolt
    open_if:
      - {when: fastener.basis == 'recalled', says: the fastener's strength is a recalled value and no allowable}
      - {when: fastener.head == 'flush', says: flush fasteners need tested joint strengths}
  shear_planes: {type: integer, min: 1, max: 2, default: 1, symbol: n_s, description: Number of shear planes. There are 2 where the sheet lies between two equal plates}
  thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness of the sheet}
  edge_distance: {unit: mm, above: 0 mm, symbol: e, description: Least distance from a fastener's centre to an edge of either part}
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
    derive: >-
      1 if fastener.type == 'bolt' else joints.thin_sheet_factor(fastener.diameter, min(thickness / shear_planes, plate_thickness))
    description: Share of its shear strength that a solid rivet keeps in thin sheet
    needs_evidence: {when: given(shear_factor), says: the factor for a rivet in thin sheet is typed}

constants:
  duty: {value: fitting, description: Fasteners join members}
  casting: {value: none, description: "Kind of casting. The parts are wrought; check a casting as a part or a lug"}
  composite: {value: none, description: "Kind of composite. The parts are of metal"}

derived:
  material_thickness: {symbol: t, formula: thickness, description: Thickness of the sheet}
  material_bases: {formula: "[material.basis, plate_material.basis]", description: Statistical basis of each material}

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
    formula: distribution.loads
    fields:
      shear: {symbol: F_i, description: Shear on the fastener}
  peak_load: {symbol: F, unit: N, description: Shear on the fastener that takes most, formula: distribution.highest}
  yield_load: {symbol: F_lim, description: Limit load on that fastener, formula: to_yield * peak_load}
  ultimate_load: {symbol: F_ult, description: "Ultimate load on that fastener, with the special factor", formula: to_ultimate * peak_load}
  bearing_load: {symbol: F_br, description: "Ultimate load on that fastener, with the special factor for bearing", formula: to_bearing_ultimate * peak_load}

  shear_strength: {symbol: F_su, unit: N, description: Shear strength of a fastener on all its planes, formula: shear_planes * shear_factor * fastener.shear_load}
  free_length:
    symbol: "e'"
    description: Edge distance, or the distance to the rim of the next hole where that is less
    formula: >-
      min(edge_distance, joints.closest_spacing(positions.y, positions.z) - fastener.diameter / 2)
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
      diameter: fastener.diameter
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
      diameter: fastener.diameter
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
      diameter: fastener.diameter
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
      diameter: fastener.diameter
      thickness: plate_thickness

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
