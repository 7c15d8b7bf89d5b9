kind: bush
description: >-
  The laminate, wood or metal around the bush of a pin, at its peak bearing stress. It takes its loads, and their level,
  from the pin.
carries_loads: true

include: [../common/families.yaml, ../common/stressed.yaml]

topic: The bush and the part around it
inputs:
  pin: {type: item, kind: bushed_pin, description: "The pin, which gives the load, the bush's length and the gap"}
  outer_diameter:
    unit: mm
    above: 0 mm
    symbol: D
    description: Outer diameter of the bush
    usual: {of: outer_diameter / pin.diameter, max: 4, called: the bush's diameter over the pin's}
    open_if: {when: outer_diameter < pin.diameter, says: the bush is thinner than its pin}
  seat: {type: choice, options: [block, two-walls], description: "The bush lies in a solid block, or in a wall at each of its ends"}
  wall_thickness:
    unit: mm
    above: 0 mm
    symbol: t_w
    description: Thickness of each of the two walls
    open_if: {when: given(wall_thickness) and seat == 'block', says: a block has no wall_thickness}
  edge_distance: {unit: mm, above: 0 mm, symbol: e, usual: {of: edge_distance / outer_diameter, max: 8, called: the edge distance over the bush's diameter}, description: Least distance from the bush's centre to an edge}
  width:
    unit: mm
    above: 0 mm
    symbol: w
    derive: 2 * edge_distance
    description: Width of the part across the load
    open_if: {when: width < 2 * edge_distance, says: the part is narrower than twice its least edge distance}

constants:
  duty: {value: fitting, description: A bush joins members}
  casting: {value: none, description: "Kind of casting. It is no casting"}

derived:
  load_level: {formula: pin.load_level, description: Level of the pin's loads}
  joint: {formula: pin.joint, description: The pin's kind of joint}
  material_thickness: {symbol: t, formula: pin.bush_length if seat == 'block' else wall_thickness, description: Thickness that bears}
  mean_bearing_stress:
    symbol: "σ_br,m"
    unit: MPa
    description: Force over the whole area that bears
    formula: abs(pin.load) / (outer_diameter * (pin.bush_length if seat == 'block' else 2 * wall_thickness))
  peak_factor:
    symbol: k_p
    description: Peak over mean bearing stress
    cases:
      - {when: pin.shear == 'double', then: "1"}
      - {when: seat == 'block', then: "joints.block_peak_factor(pin.gap, pin.bush_length)"}
      - {otherwise: "2 * joints.near_wall_share(pin.gap, wall_thickness, pin.bush_length)"}
  bearing_stress: {symbol: σ_br, unit: MPa, description: Peak bearing stress, formula: peak_factor * mean_bearing_stress}
  edge_material:
    symbol: e_n
    unit: mm
    description: Distance from the rim of the bush to the edge
    formula: edge_distance - outer_diameter / 2
    open_if: {when: 2 * edge_distance <= outer_diameter, says: the bush breaks the edge}
  edge_reduction:
    symbol: k_e
    description: Share of its bearing strength that the material keeps near an edge
    formula: min(1, edge_material / ((material.bearing_edge_ratio - 0.5) * outer_diameter))
  shear_out_stress: {symbol: τ_o, unit: MPa, description: Shear stress between the bush and the edge, formula: bearing_stress * outer_diameter / (2 * edge_material)}
  concentration: {symbol: K_t, description: Peak over mean stress in the net section, formula: "1 if is_metal else joints.hole_concentration(outer_diameter, width)"}
  net_section_stress: {symbol: σ_n, unit: MPa, description: Stress beside the bush, formula: concentration * bearing_stress * outer_diameter / (width - outer_diameter)}
  highest_bearing_stress: {symbol: "σ_br,max", description: Highest peak bearing stress under the loads as given, formula: highest(bearing_stress)}

report: [special_factor, bearing_special_factor, highest_bearing_stress]

plots:
  - title: The bush in its part, with the largest load as given
    x: {label: View along the pin, unit: mm}
    y: {label: Across the load, unit: mm}
    series:
      - {label: Part, style: blocks, x: -width, y: -width / 2, x2: edge_distance, y2: width / 2}
      - {label: Bush, style: holes, x: 0, y: 0, size: outer_diameter}
      - {label: Pin, style: holes, x: 0, y: 0, size: pin.diameter}
      - {label: w =, style: dimensions, x: -width, y: -width / 2, x2: -width, y2: width / 2, size: width / 6}
      - {label: e =, style: dimensions, x: 0, y: 0, x2: edge_distance, y2: 0, size: 0.6 * width}
      - {label: D =, style: dimensions, x: -outer_diameter / 2, y: 0, x2: outer_diameter / 2, y2: 0, size: -0.6 * width}
      - {label: Load, style: arrows, x: 0, y: 0, x2: edge_distance + width / 3, y2: 0, value: highest(abs(pin.load))}
