kind: push_rod
description: >-
  A round metal tube between two pinned ends in a control system. Its load is taken as a push and as a pull.
carries_loads: true

include: [../common/material.yaml, ../common/control_joint.yaml, ../common/stressed.yaml]

inputs:
  load: {unit: N, symbol: F, description: Load along the rod. Its sign is ignored}
  outer_diameter: {unit: mm, above: 0 mm, symbol: D, description: Outer diameter}
  wall:
    unit: mm
    above: 0 mm
    symbol: t
    description: Thickness of the wall
    usual: {of: outer_diameter / wall if 2 * wall < outer_diameter else 4, min: 4, max: 150, called: the tube's diameter over its wall}
  length:
    unit: mm
    above: 0 mm
    symbol: l
    description: Length between the centres of the two ends
    usual: {of: length / outer_diameter, min: 5, called: the rod's length over its diameter}
  eccentricity: {unit: mm, min: 0 mm, symbol: e, description: "Distance from the line of the load to the tube's axis, with any bow or crank"}
  side_load: {unit: N/mm, min: 0 N/mm, symbol: w, description: "Even load across the rod, such as its own inertia, at the level of the load"}

constants:
  duty: {value: fitting, description: The ends of a rod are fittings}
  joint: {value: push-pull, description: The kind of joint that a plain bearing at its ends is}

derived:
  material_thickness: {symbol: t, formula: wall, description: Wall of the tube}
  end_load: {symbol: F_a, formula: abs(load), description: Size of the load}
  bore:
    {symbol: D_i, description: Inner diameter, formula: outer_diameter - 2 * wall if 2 * wall <= outer_diameter else needs('the wall is thicker than the radius')}
  area: {symbol: A, unit: mm2, description: Cross-section, formula: "sections.ring_area(outer_diameter, bore)"}
  second_moment: {symbol: I, unit: mm4, description: Second moment of area, formula: "sections.ring_second_moment(outer_diameter, bore)"}
  section_modulus: {symbol: W, unit: mm3, description: Section modulus, formula: 2 * second_moment / outer_diameter}

  axial_stress: {symbol: σ_a, unit: MPa, description: Axial stress, formula: end_load / area}
  end_stress: {symbol: σ_e, unit: MPa, description: "Bending stress from the eccentricity, before the rod deflects", formula: end_load * eccentricity / section_modulus}
  side_stress: {symbol: σ_w, unit: MPa, description: "Bending stress from the side load, before the rod deflects", formula: side_load * length ** 2 / (8 * section_modulus)}
  euler_stress: {symbol: σ_E, description: Elastic buckling stress, formula: "sections.euler_stress(material.modulus, second_moment, area, length)"}
  crippling_stress:
    symbol: σ_cc
    description: Stress at which the wall of a short tube yields or buckles
    formula: sections.tube_crippling_stress(outer_diameter, wall, material.modulus, compressive_yield)
  column_stress: {symbol: σ_c, description: "Failing stress as a column, by Euler or Johnson", formula: "sections.column_stress(euler_stress, crippling_stress)"}
  lower_yield: {symbol: R_e, description: The lower of the yield strengths in tension and compression, formula: "min(tensile_yield, compressive_yield)"}
  yield_utilisation:
    symbol: u_y
    description: Loads as given over those that yield the rod
    formula: sections.amplified_utilisation(axial_stress / lower_yield, end_stress / lower_yield, side_stress / lower_yield, axial_stress / euler_stress)
  buckling_utilisation:
    symbol: u_c
    description: Loads as given over those that buckle the rod
    formula: >-
      sections.amplified_utilisation(axial_stress / column_stress, end_stress / crippling_stress, side_stress / crippling_stress,
      axial_stress / euler_stress)

report: [special_factor, column_stress]

plots:
  - title: The section of the rod
    x: {label: Section, unit: mm}
    y: {label: Across, unit: mm}
    series:
      - {label: Tube, style: holes, x: 0, y: 0, size: outer_diameter}
      - {label: Bore, style: holes, x: 0, y: 0, size: bore}
      - {label: D =, style: dimensions, x: -outer_diameter / 2, y: 0, x2: outer_diameter / 2, y2: 0, size: 0.7 * outer_diameter}
      - {label: t =, style: dimensions, x: bore / 2, y: 0, x2: outer_diameter / 2, y2: 0, size: -0.7 * outer_diameter}
