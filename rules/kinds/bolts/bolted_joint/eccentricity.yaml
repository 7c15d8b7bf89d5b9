# After VDI 2230-1:2015, as others quote it. The pack vdi-2230 holds the rules.
topic: Eccentric load and prying

inputs:
  concentric:
    type: flag
    derive: not given(eccentricity)
    excludes: [eccentricity]
    description: Whether load and bolt lie on the axis of the clamped parts
  eccentricity:
    type: record
    description: The interface around one bolt. Distances run from its centroid, positive towards the load
    fields:
      load_offset: {unit: mm, min: 0 mm, symbol: a, description: Distance to the line of the axial load}
      bolt_offset: {unit: mm, symbol: s_sym, description: Distance to the bolt}
      edge: {unit: mm, above: 0 mm, symbol: u, description: Distance to the edge on the side of the load}
      depth: {unit: mm, above: 0 mm, symbol: c_T, description: From that edge to the opposite one}
      width: {unit: mm, above: 0 mm, symbol: b, description: Width of the clamped parts along that edge}
      area: {unit: mm2, above: 0 mm2, symbol: A_D, description: Area of the interface without the hole}
      second_moment: {unit: mm4, above: 0 mm4, symbol: I_BT, description: Second moment of area of the interface}
    open_if:
      - {when: not has_eccentric_method, says: an eccentric joint needs vdi-2230 in the basis}
      - when: not (eccentricity.edge - eccentricity.depth < min(eccentricity.bolt_offset, 0) and eccentricity.bolt_offset < eccentricity.edge)
        says: the bolt and the centroid do not both lie between the edges of the interface
      - when: eccentricity.second_moment > eccentricity.area * eccentricity.edge * (eccentricity.depth - eccentricity.edge)
        says: no interface of this area and depth has so large a second moment
      - when: eccentricity.depth > (head_diameter + lowest(layers.thickness) if female == 'nut' else tapped_depth_ratio * head_diameter)
        says: the interface is too deep to stay plane, so VDI 2230 does not hold; count only the part near the bolt

constants:
  tapped_depth_ratio:
    {value: 1.5, symbol: k_G, description: "Greatest depth of a tapped joint's interface, in head diameters. VDI 2230 gives 1.5 to 2"}

from_standard:
  has_eccentric_method: {type: flag, description: Whether the basis has a method for eccentric joints}

assumptions:
  - when: concentric and not given(concentric)
    says: The load is not stated to be concentric and was taken so, with no prying

derived:
  far_edge: {symbol: v, description: Position of the edge away from the load, formula: eccentricity.edge - eccentricity.depth}
  near_edge_ratio:
    symbol: k_u
    description: Clamp force that keeps the edge near the load closed, over the load
    formula: >-
      bolts.opening_ratio(eccentricity.load_offset, eccentricity.bolt_offset, eccentricity.edge, eccentricity.area, eccentricity.second_moment)
  far_edge_ratio:
    symbol: k_v
    description: Clamp force that keeps the far edge closed, over the load
    formula: bolts.opening_ratio(eccentricity.load_offset, eccentricity.bolt_offset, far_edge, eccentricity.area, eccentricity.second_moment)
  opening_clamp:
    symbol: F_KA
    description: Clamp force that keeps both edges closed at limit load. Compression can lift an edge too
    formula: max(near_edge_ratio * axial_load, far_edge_ratio * axial_load)

  cones_length:
    symbol: L_V
    description: Length of the compression cones
    formula: (cone_diameter - head_diameter) / (cone_factor * cone_slope)
  clamped_second_moment:
    symbol: I_Bers
    unit: mm4
    description: Second moment of area of the clamped parts
    formula: >-
      bolts.substitute_second_moment(clamped_length, cones_length,
      bolts.cone_second_moment(head_diameter, cone_diameter, eccentricity.bolt_offset), eccentricity.width * eccentricity.depth**3 / 12)
  compliance_under_bolt:
    symbol: "δ_c,s"
    description: Compliance of the clamped parts under the eccentric bolt
    call: bolts.eccentric_compliance
    with:
      centred: clamped_compliance
      force_offset: eccentricity.bolt_offset
      bolt_offset: eccentricity.bolt_offset
      length: clamped_length
      modulus: stack_modulus
      second_moment: clamped_second_moment
  compliance_under_load:
    symbol: "δ_c,a"
    description: Compliance of the clamped parts under the eccentric load
    call: bolts.eccentric_compliance
    with:
      centred: clamped_compliance
      force_offset: eccentricity.load_offset
      bolt_offset: eccentricity.bolt_offset
      length: clamped_length
      modulus: stack_modulus
      second_moment: clamped_second_moment
  eccentric_force_ratio:
    symbol: Φ_en
    description: Share of the eccentric load that the bolt takes
    formula: >-
      loading_plane * bolts.load_share(compliance_under_load, 0 if female == 'nut' else female_compliance,
      bolt_compliance, compliance_under_bolt)

  bending_length:
    symbol: L_ers
    description: Length of a bar of the minor diameter that bends as much as the bolt
    formula: >-
      ends_bending_length + shank_length * (minor_area / shank_area)**2 + clamped_length - shank_length + engaged_length_ratio * thread.diameter
  ends_bending_length:
    symbol: "L_ers,e"
    description: The share of head and nut in that length
    formula: (head_length_ratio + female_length_ratio) * thread.diameter * (minor_area / nominal_area)**2
  bending_per_load:
    symbol: k_b
    description: Bending stress in the thread, over the external load's own stress there
    call: bolts.bending_ratio
    with:
      arm: eccentricity.load_offset - eccentric_force_ratio * eccentricity.bolt_offset
      length_ratio: clamped_length / bending_length
      modulus_ratio: property_class.modulus / stack_modulus
      stress_diameter: sqrt(4 * stress_area / pi)
      second_moment: clamped_second_moment
      hole_diameter: hole_diameter
  bending_stress:
    symbol: σ_b
    unit: MPa
    description: Bending stress at limit load, in the smallest section
    formula: bending_per_load * abs(axial_load) / stress_area * (stress_area / tension_area)**1.5

  prying_lever:
    symbol: k_p
    description: Bolt load over the external load, once the flange pivots on an edge
    formula: >-
      max(bolts.lever_ratio(eccentricity.load_offset, eccentricity.bolt_offset, far_edge),
      bolts.lever_ratio(eccentricity.load_offset, eccentricity.bolt_offset, eccentricity.edge))
  opening_load:
    symbol: F_Aab
    description: Tension at which an edge lifts at the highest preload
    formula: preload_max / (max(near_edge_ratio, far_edge_ratio) + 1 - eccentric_force_ratio)
