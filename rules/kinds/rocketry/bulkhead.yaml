kind: bulkhead
description: A flat round plate of metal with a load in its middle, which radial screws hold in a tube. Any other is shown by a test.

include: [../common/families.yaml, ../common/inner_material.yaml, ../common/radial_screws.yaml]

inputs:
  rocket: {type: item, kind: rocket, description: The rocket}
  part: {type: text, description: "Its name in the design, if that draws it"}
  tube: {type: text, description: Name of the tube or the coupler in the design that it is screwed into}
  carries: {type: choice, options: [parachute, thrust], description: What loads it}
  load:
    unit: N
    min: 0 N
    symbol: F
    derive: flown_load
    description: Limit load in its middle
    needs_evidence: {when: given(load) and load < flown_load, says: the load is below that of the flight}
  diameter: {unit: mm, above: 0 mm, symbol: D, owner: drawn_diameter, derive: drawn_diameter, description: Diameter of the plate}
  thickness:
    unit: mm
    above: 0 mm
    symbol: t_p
    owner: drawn.thickness
    derive: drawn.thickness
    relief: higher
    usual: {of: thickness / diameter, max: 0.4, called: the plate's thickness over its diameter}
    description: Thickness of the plate
  wall_thickness:
    {unit: mm, above: 0 mm, symbol: t, owner: drawn_tube.thickness, derive: drawn_tube.thickness, relief: higher, description: Thickness of the tube}
  washer_diameter:
    unit: mm
    above: 0 mm
    symbol: d_w
    usual: {of: washer_diameter / diameter, max: 0.6, called: the washer over the plate's diameter}
    description: Diameter over which the eyebolt's washer or the motor bears on the plate
  inner_thickness:
    unit: mm
    above: 0 mm
    symbol: t_i
    usual: {of: inner_thickness / thread.diameter, max: 2, called: the screws' bearing length in diameters}
    description: Length over which a screw bears in the plate's rim
  inner_edge_distance:
    unit: mm
    above: 0 mm
    symbol: e_i
    owner: thickness / 2
    derive: thickness / 2
    relief: higher
    description: From the screws to the nearer face of the rim
  tested_load:
    unit: N
    above: 0 N
    symbol: F_test
    description: Load that it held in its tube in a test, without damage. It takes the place of the analysis
    needs_evidence: {when: given(tested_load), says: the strength of the bulkhead is typed, type: test}

constants:
  highest_poisson: {value: 0.35, symbol: ν_0, description: Poisson's ratio of a metal that states none. A high one raises the stress}

derived:
  drawn:
    description: Its measures in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, part, 'bulkhead')
    fields:
      start: {symbol: x_0, description: Station of its front}
      diameter: {symbol: D_d, description: Diameter in the design}
      thickness: {symbol: "t_p,d", description: Thickness in the design}
      family: {description: Family of its material in the design}
  drawn_tube:
    description: The measures of its tube in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, tube, 'tube or coupler')
    fields:
      start: {symbol: "x_0,t", description: Station of the tube's front}
      end: {symbol: "x_1,t", description: Station of its rear}
      diameter: {symbol: "D_t,d", description: Outer diameter of the tube in the design}
      thickness: {symbol: t_d, description: Thickness of the tube in the design}
      family: {description: Family of the tube's material in the design}
  drawn_diameter:
    symbol: D_0
    description: Its diameter in the design, or the bore of its tube if the design does not draw it
    formula: drawn.diameter if given(part) else drawn_tube.diameter - 2 * drawn_tube.thickness
  named_part: {description: "Its name in the design, if it has one", formula: part if given(part) else ''}
  material_thickness: {symbol: t, formula: wall_thickness, description: Thickness of the tube}
  inner_stock: {symbol: t_p, formula: thickness, description: Thickness of the plate}
  wall_diameter:
    symbol: D_m
    description: Diameter of the middle of the tube's wall
    formula: diameter + wall_thickness
    open_if:
      - when: given(part) and given(tube) and not (drawn_tube.start - thickness <= drawn.start <= drawn_tube.end + thickness)
        says: the design has the bulkhead outside this tube
      - when: >-
          given(tube) and rocket.is_drawn and drawn_tube.family != 'unknown'
          and (material.family != drawn_tube.family if given(material.family) else drawn_tube.family in ['wood', 'composite'])
        says: the design draws the tube in another family of materials; mend the design file or the case
  is_tested: {description: Whether a test takes the place of the analysis, formula: given(tested_load)}
  flown_load:
    symbol: F_f
    description: The opening load, or the highest thrust
    by: carries
    cases: {parachute: rocket.opening_load, thrust: rocket.peak_thrust}
  screw_load: {symbol: F_1, description: Limit force on each screw, formula: load / screw_count}
  plate_stress:
    symbol: σ
    description: Bending stress in the middle at limit load
    call: rocketry.bulkhead_stress
    with:
      load: load
      radius: diameter / 2
      load_radius: washer_diameter / 2
      thickness: thickness
      poisson: inner_material.poisson if given(inner_material.poisson) else highest_poisson
    open_if:
      - {when: inner_is_brittle, says: the formula is for a plate of metal; give a tested_load}
      - when: >-
          given(part) and rocket.is_drawn and drawn.family != 'unknown'
          and (inner_material.family != drawn.family if given(inner_material.family) else drawn.family in ['wood', 'composite'])
        says: the design draws the bulkhead in another family of materials; mend the design file or the case
  punching_stress: {symbol: τ, unit: MPa, description: Shear stress round the washer at limit load, formula: load / (pi * washer_diameter * thickness)}
  held_load: {symbol: F_h, description: Load that it held in the test, formula: tested_load}

report: [load, plate_stress, screw_capacity]
