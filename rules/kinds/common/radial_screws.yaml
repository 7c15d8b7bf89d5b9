# One ring of radial screws through a tube, into a sleeve or a plug. Each capacity is that of one screw along the axis.
part: radial_screws
needs:
  material: the material of the tube
  wall_thickness: the thickness of the tube
  wall_diameter: the diameter of the middle of its wall
  inner_material: the material that the screws go into
  inner_thickness: how much of that bears on a screw
  inner_edge_distance: how far its edge is
topic: Radial screws

inputs:
  screw_count: {type: integer, min: 3, usual: {max: 36}, symbol: n, description: "Number of screws, evenly spaced in one ring"}
  thread:
    type: record
    catalogue: threads
    description: Thread of the screws
    open_if: {when: 2 * screw_count * thread.diameter > pi * wall_diameter, says: the screws stand closer than two diameters}
  property_class:
    type: record
    catalogue: property_classes
    description: Material of the screws
    needs_evidence: {when: given(property_class.max_temperature) and property_class.max_temperature > 80 degC, says: strengths above room temperature need their source}
  edge_distance:
    unit: mm
    above: 0 mm
    symbol: e
    usual: &usual_edge {of: edge_distance / thread.diameter, max: 10, called: the edge distance in diameters}
    description: From the screws to the end of the tube
    open_if: {when: edge_distance < 1.5 * thread.diameter, says: the method needs 1.5 diameters from a screw to the end of the tube}
  countersink_depth:
    unit: mm
    min: 0 mm
    symbol: h_c
    description: Depth of the countersinks in the tube. It is 0 mm under a protruding head
    open_if: {when: countersink_depth > wall_thickness, says: the countersinks are deeper than the wall}

constants:
  notch_factor: {value: 3, symbol: K_t, description: Stress concentration at a hole in a material that does not yield}

derived:
  screw_shear_capacity:
    symbol: F_s
    description: Force that shears a screw in its thread
    formula: property_class.shear_strength * sections.circle_area(bolts.minor_diameter(thread.diameter, thread.pitch))
  bearing_thickness: {symbol: t_b, description: The wall less half of a countersink, formula: wall_thickness - countersink_depth / 2}
  wall_is_brittle: {description: Whether the tube is of wood or composite, formula: "given(material.family) and material.family in ['wood', 'composite']"}
  inner_is_brittle:
    {description: Whether the inner part is of wood or composite, formula: "given(inner_material.family) and inner_material.family in ['wood', 'composite']"}
  wall_is_far: {description: Whether the tube's bearing strengths hold at its edge distance, formula: edge_distance >= material.bearing_edge_ratio * thread.diameter}
  inner_is_far:
    {description: Whether those of the inner part hold, formula: inner_edge_distance >= inner_material.bearing_edge_ratio * thread.diameter}
  wall_bearing_strength:
    symbol: σ_br
    unit: MPa
    description: Bearing strength of the tube. Near an edge, or without one, a metal has its tensile strength
    cases:
      - {when: wall_is_far and (wall_is_brittle or given(material.bearing_ultimate)), then: material.bearing_ultimate}
      - {when: wall_is_brittle, then: needs('the bearing strength of the tube does not hold so near to its end')}
      - {otherwise: material.ultimate_strength}
  inner_bearing_strength:
    symbol: "σ_br,i"
    unit: MPa
    description: Bearing strength of the inner part
    cases:
      - {when: inner_is_far and (inner_is_brittle or given(inner_material.bearing_ultimate)), then: inner_material.bearing_ultimate}
      - {when: inner_is_brittle, then: needs('the bearing strength of the inner part does not hold so near to its edge')}
      - {otherwise: inner_material.ultimate_strength}
  wall_bearing_capacity: {symbol: F_br, description: Force that crushes a hole of the tube, formula: wall_bearing_strength * thread.diameter * bearing_thickness}
  inner_bearing_capacity:
    {symbol: "F_br,i", description: Force that crushes a hole of the inner part, formula: inner_bearing_strength * thread.diameter * inner_thickness}
  wall_tear_out_capacity:
    symbol: F_so
    description: Force that tears a screw out through the end of the tube
    formula: material.shear_strength * bolts.shear_out_area(edge_distance, thread.diameter, bearing_thickness)
  inner_tear_out_capacity:
    symbol: "F_so,i"
    description: Force that tears a screw out of the inner part
    formula: inner_material.shear_strength * bolts.shear_out_area(inner_edge_distance, thread.diameter, inner_thickness)
  wall_net_area:
    symbol: A_net
    description: Section of the tube between two holes
    formula: bolts.net_area(pi * wall_diameter / screw_count, 1, thread.diameter + countersink_depth, wall_thickness)
  wall_net_capacity:
    symbol: F_net
    description: Force that breaks the tube between two holes
    formula: material.ultimate_strength * wall_net_area / (notch_factor if wall_is_brittle else 1)
  screw_capacity:
    symbol: F_u
    description: Force on one screw at which the ring fails in any of these ways
    formula: >-
      min(screw_shear_capacity, wall_bearing_capacity, inner_bearing_capacity, wall_tear_out_capacity, inner_tear_out_capacity,
      wall_net_capacity)

  wall_yield_capacity:
    symbol: "F_y,w"
    description: Force at which a tube of metal yields at a hole, or between two
    formula: >-
      min((material.bearing_yield if wall_is_far and given(material.bearing_yield) else material.yield_strength)
      * thread.diameter * bearing_thickness, material.yield_strength * wall_net_area)
  inner_yield_capacity:
    symbol: "F_y,i"
    description: Force at which an inner part of metal yields at a hole
    formula: >-
      (inner_material.bearing_yield if inner_is_far and given(inner_material.bearing_yield) else inner_material.yield_strength)
      * thread.diameter * inner_thickness
  screw_yield_capacity:
    symbol: F_y
    description: Force on one screw at which a hole yields. A part that does not yield counts with its bearing strength
    formula: >-
      min(wall_bearing_capacity if wall_is_brittle else wall_yield_capacity, inner_bearing_capacity if inner_is_brittle
      else inner_yield_capacity)
