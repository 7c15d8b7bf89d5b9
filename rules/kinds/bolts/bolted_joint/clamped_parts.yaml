topic: The clamped parts

inputs:
  flange:
    type: record
    catalogue: materials
    description: A material for every metal layer that states none, and an upper bound on the strengths of the others
    open_if:
      - {when: "flange.basis in ['typical', 'recalled']", says: the strengths of flange are no design allowables}
      - {when: temperature_max > flange.max_temperature, says: "the strengths of flange hold for a lower temperature; give those at temperature_max, with their max_temperature"}
    needs_evidence: {when: given(flange.max_temperature) and flange.max_temperature > room_temperature_max, says: strengths above room temperature need their source}
  layers:
    type: table
    key: [name]
    ordered: true
    description: The clamped layers, from the head down
    open_if:
      - &other_thickness
        of: bearing_yield
        when: any(layer_rests_on_own and (layers.thickness < layers.min_thickness or layers.thickness > layers.max_thickness))
        says: the strengths of a layer's material hold for another thickness, so choose another entry or give flange
      - {<<: *other_thickness, of: bearing_ultimate}
      - {<<: *other_thickness, of: ultimate_strength}
      - {<<: *other_thickness, of: shear_strength}
      - &no_allowable
        of: bearing_yield
        when: any(layer_rests_on_own and layers.basis in ['typical', 'recalled'])
        says: the strengths of a layer's material are no design allowables, so choose another entry, or give the layer's strengths and basis
      - {<<: *no_allowable, of: bearing_ultimate}
      - {<<: *no_allowable, of: ultimate_strength}
      - {<<: *no_allowable, of: shear_strength}
      - {of: bearing_yield, when: any(layers.bearing_yield > layers.bearing_ultimate), says: a layer yields above its ultimate strength}
      - &too_warm
        of: bearing_yield
        when: any(layer_rests_on_own and temperature_max > layers.max_temperature)
        says: the strengths of a layer hold for a lower temperature; give those at temperature_max, with the layer's max_temperature
      - {<<: *too_warm, of: bearing_ultimate}
      - {<<: *too_warm, of: ultimate_strength}
      - {<<: *too_warm, of: shear_strength}
    needs_evidence:
      - {when: any(layers.max_temperature > room_temperature_max), says: strengths above room temperature need their source}
      - when: given(temperature_max) and temperature_max > non_metal_temperature_max and not all(layer_is_metal)
        says: a layer that is no metal weakens early, so its strengths at temperature_max need their source
    columns:
      name: {type: text, description: Name of the layer}
      thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness}
      role:
        type: choice
        options: [plate, spacer, washer]
        default: plate
        description: Whether the layer bears on the bolt in shear, or is only clamped
      outer_diameter: {unit: mm, above: 0 mm, default: 1 m, symbol: D_o, description: "Outer diameter, where the layer is narrower than the others"}
      bore: {unit: mm, min: 0 mm, default: 0 mm, symbol: D_i, description: "Bore, where it is wider than the hole"}
      material: {type: text, catalogue: materials, optional: true, description: "Material, which fills the columns that the row leaves out"}
      family:
        type: choice
        options: [aluminium, steel, titanium, wood, composite, other]
        default: other
        taken_from: [family]
        description: Family of materials
      modulus: {unit: GPa, above: 0 GPa, usual: {max: 450 GPa}, taken_from: [modulus], symbol: E, description: Young's modulus}
      expansion: {unit: 1/K, min: -1e-4 1/K, max: 1e-3 1/K, optional: true, taken_from: [expansion], symbol: α, description: Thermal expansion}
      # A metal is stronger in bearing than in tension, so its tensile strengths stand in where it has no others.
      bearing_yield:
        {<<: &strength {unit: MPa, above: 0 MPa, optional: true}, taken_from: [bearing_yield, yield_strength], symbol: "σ_br,y", description: Bearing yield strength}
      bearing_ultimate: {<<: *strength, taken_from: [bearing_ultimate, ultimate_strength], symbol: "σ_br,ult", description: Ultimate bearing strength}
      ultimate_strength: {<<: *strength, taken_from: [ultimate_strength], symbol: R_m, description: Ultimate tensile strength}
      shear_strength: {<<: *strength, taken_from: [shear_strength], symbol: R_s, description: Ultimate shear strength}
      bearing_edge_ratio:
        {min: 1, optional: true, default: 2, taken_from: [bearing_edge_ratio], symbol: e/D, description: "Edge distance, in diameters, from which the bearing strengths hold"}
      basis: {type: text, optional: true, taken_from: [basis], description: The statistics behind the strengths}
      min_thickness:
        {unit: mm, min: 0 mm, optional: true, default: 0 mm, taken_from: [min_thickness], symbol: t_min, description: Least thickness for which the strengths hold}
      max_thickness:
        {unit: mm, above: 0 mm, optional: true, default: 1 m, taken_from: [max_thickness], symbol: t_max, description: Greatest thickness for which they hold}
      max_temperature:
        {unit: degC, above: 0 K, default: 80 degC, taken_from: [max_temperature], symbol: T_R, description: Highest temperature at which they hold}
  available_diameter:
    unit: mm
    above: 0 mm
    symbol: D_avail
    description: Twice the smallest edge distance
    open_if: {when: given(edge_distance) and available_diameter > 2.02 * edge_distance, says: available_diameter is more than twice edge_distance}
  cone_model:
    type: choice
    options: [ecss, vdi]
    derive: "'ecss' if female == 'nut' else needs('a tapped joint needs its cone_model, since the two differ widely')"
    description: The compression cone and the tapped joint's substitution lengths
  loading_plane:
    above: 0
    max: 1
    default: 1
    symbol: n_L
    description: Distance between the planes where the load enters, over the clamped length. If absent, bolt and interface each take their worst

constants:
  usual_edge_ratio: {value: 2, symbol: "k_e,0", description: "Edge distance, in diameters, for which bearing strengths are usually stated"}

derived:
  clamped_length:
    symbol: L_j
    description: Clamped length
    formula: total(layers.thickness) if washers == 'none' else total(layers.thickness) + washers_length
  bolt_compliance:
    symbol: δ_b
    description: Compliance of the bolt, with its head and the female part
    formula: head_compliance + shank_compliance + thread_compliance + female_compliance
  head_compliance:
    {symbol: δ_h, description: Compliance of the head, formula: "bolts.segment_compliance(head_length_ratio * thread.diameter, property_class.modulus, nominal_area)"}
  shank_compliance:
    {symbol: δ_sha, description: Compliance of the plain shank, formula: "bolts.segment_compliance(shank_length, property_class.modulus, shank_area)"}
  thread_compliance:
    symbol: δ_th
    description: Compliance of the free and the engaged thread
    formula: >-
      bolts.segment_compliance(clamped_length - shank_length, property_class.modulus, minor_area)
      + bolts.segment_compliance(engaged_length_ratio * thread.diameter, property_class.modulus, minor_area)
  female_compliance:
    symbol: δ_M
    description: Compliance of the nut or the tapped part
    formula: bolts.segment_compliance(female_length_ratio * thread.diameter, female_material.modulus, nominal_area)
  cone_factor: {symbol: w, description: Joint coefficient of the cone, formula: 1 if female == 'nut' else 2}
  cone_bore: {symbol: d_c, description: Bore of the compression cone, by: cone_model, cases: {ecss: thread.diameter, vdi: hole_diameter}}
  cone_slope:
    symbol: tanφ
    description: Slope of the compression cone
    cases:
      - {when: female == 'nut', then: "bolts.through_cone_slope(clamped_length, head_diameter, available_diameter)"}
      - {when: cone_model == 'ecss', then: "bolts.tapped_cone_slope(clamped_length, head_diameter, available_diameter)"}
      - {otherwise: "bolts.tapped_cone_slope_vdi(clamped_length, head_diameter, available_diameter)"}
  cone_diameter:
    symbol: D_c
    description: Greatest diameter of the compression cone
    formula: bolts.cone_diameter(head_diameter, clamped_length, cone_slope, cone_factor, available_diameter)
  stack_modulus:
    symbol: E_c
    unit: GPa
    description: Modulus of the layers in series
    formula: >-
      clamped_length / total(layers.thickness / layers.modulus) if washers == 'none'
      else clamped_length / (total(layers.thickness / layers.modulus) + washers_length / washer_material.modulus)
  clamped_compliance:
    symbol: δ_c
    description: Compliance of the clamped parts
    cases:
      - {when: any(layers.outer_diameter < cone_diameter), then: (cone_share + sleeve_share) / stack_modulus + total(narrow_layer_compliance)}
      - {otherwise: (cone_share + sleeve_share) / stack_modulus}
  cone_share:
    symbol: k_cone
    unit: 1/mm
    description: Length over area of the compression cones
    formula: bolts.cone_part(head_diameter, cone_diameter, cone_bore, cone_slope, cone_factor)
  sleeve_share:
    symbol: k_sleeve
    unit: 1/mm
    description: Length over area of the sleeve between them
    call: bolts.sleeve_part
    with:
      length: clamped_length
      head_diameter: head_diameter
      available_diameter: available_diameter
      bore: cone_bore
      slope: cone_slope
      cone_factor: cone_factor
  layer_section:
    symbol: "A_s,i"
    description: Whole section of each layer
    formula: sections.ring_area(layers.outer_diameter, max(layers.bore, hole_diameter))
  narrow_layer_compliance:
    symbol: "Δδ_i"
    description: What each layer gives beyond its share of the cones, because it is narrower
    formula: layers.thickness / layers.modulus * max(1 / layer_section - (cone_share + sleeve_share) / clamped_length, 0)
  force_ratio:
    symbol: Φ
    description: Share of a load at the head that the bolt takes
    formula: >-
      bolts.force_ratio(bolt_compliance, clamped_compliance) if female == 'nut' or cone_model == 'ecss'
      else bolts.load_share(clamped_compliance, female_compliance, bolt_compliance, clamped_compliance)

  # For a joint without layers, and for links
  flange_bearing_yield:
    symbol: "σ_br,y"
    description: Bearing yield strength of the clamped parts
    formula: flange.bearing_yield if given(flange) or not given(layers.bearing_yield) else lowest(layers.bearing_yield)
  flange_bearing_ultimate:
    symbol: "σ_br,ult"
    description: Ultimate bearing strength of the clamped parts
    formula: flange.bearing_ultimate if given(flange) or not given(layers.bearing_ultimate) else lowest(layers.bearing_ultimate)
  flange_tensile_strength:
    symbol: "R_m,f"
    description: Ultimate tensile strength of the clamped parts
    formula: flange.ultimate_strength if given(flange) or not given(layers.ultimate_strength) else lowest(layers.ultimate_strength)
  flange_shear_strength:
    symbol: "R_s,f"
    description: Ultimate shear strength of the clamped parts
    formula: flange.shear_strength if given(flange) or not given(layers.shear_strength) else lowest(layers.shear_strength)
  bearing_edge_ratio:
    symbol: "k_e"
    description: Edge distance, in diameters, from which the bearing strengths hold
    cases:
      - {when: not given(layers.bearing_edge_ratio), then: flange.bearing_edge_ratio if given(flange) or not given(layers.bearing_yield) else usual_edge_ratio}
      - {when: given(flange), then: "max(flange.bearing_edge_ratio, highest(only(layers.bearing_edge_ratio, plates.is_plate)))"}
      - {otherwise: "highest(only(layers.bearing_edge_ratio, plates.is_plate))"}
