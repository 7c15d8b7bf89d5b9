kind: panel
description: >-
  A rectangular panel of metal, wood, laminate or sandwich, flat or curved across its width, with simply supported edges.
  x runs along its length. Its loads are one value each, or one for each load case.
carries_loads: true

include: [../common/laid_up.yaml]

topic: The panel and its loads
inputs:
  layup: {type: text, description: One of the lay-ups}
  station: {unit: m, symbol: x, description: "Its station, where plies of the lay-up drop off"}
  length: {unit: mm, above: 0 mm, symbol: l, description: Distance between its supports along x}
  width: {unit: mm, above: 0 mm, symbol: b, description: "Distance between its supports across that, along the arc"}
  radius: {unit: mm, above: 0 mm, symbol: R, description: Flattest radius of a panel that is curved across its width}
  force_x: {unit: N/mm, symbol: N_x, description: "Force along x for each unit of width, with tension positive"}
  force_y: {unit: N/mm, symbol: N_y, description: Force along y for each unit of width}
  force_xy: {unit: N/mm, symbol: N_xy, description: Shear flow}
  edge_bending: {unit: N/mm, default: 0 N/mm, symbol: N_b, description: "What bending in its plane adds along one long edge, and takes from the other"}
  pressure: {unit: kPa, symbol: p, description: Even pressure across it}

derived:
  has_drops:
    description: Whether plies of its lay-up drop off
    formula: any(layups.schedule.layup == layup and (layups.schedule.start > lowest(layups.schedule.start) or layups.schedule.end < highest(layups.schedule.end)))
  used_layers: {description: The layers that it is made of, formula: "laminates.layers_at(layups.layers, layup, station if has_drops or given(station) else 0)"}
  curvature: {symbol: κ, unit: 1/m, description: Curvature across its width, formula: 1 / radius if given(radius) else 0}
  buckling_utilisation:
    symbol: u_cr
    description: Ultimate loads over those that buckle it
    call: laminates.panel_buckling
    with: &loaded
      layers: used_layers
      length: length
      width: width
      curvature: curvature
      force_x: to_ultimate * force_x
      force_y: to_ultimate * force_y
      force_xy: to_ultimate * force_xy
      edge_bending: to_ultimate * edge_bending
  results:
    description: Stresses at ultimate load, and the loads over those that give each failure
    call: laminates.panel_results
    with:
      <<: *loaded
      pressure: to_ultimate * pressure
      growth: sections.moment_growth(buckling_utilisation) if any(pressure != 0) else 1
    fields:
      stress_x: {symbol: σ_x, description: Stress along x in the faces}
      stress_y: {symbol: σ_y, description: Stress across it in the faces}
      shear_stress: {symbol: τ, description: Shear stress in the faces}
      strength: {symbol: u, description: Loads over those that break the first ply}
      yielding: {symbol: u_y, description: Loads over those that yield a metal}
      wrinkling: {symbol: u_w, description: Loads over those that wrinkle a face}
      dimpling: {symbol: u_d, description: Loads over those that dimple a face}
      crimping: {symbol: u_c, description: Loads over those that crimp the core}
      core_shear: {symbol: u_s, description: Loads over those that shear the core}
      core_crushing: {symbol: u_n, description: Loads over those that crush the core}

report: [special_factor, results]
