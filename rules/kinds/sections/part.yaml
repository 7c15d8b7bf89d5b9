kind: part
carries_loads: true
description: >-
  A part of an aeroplane or a spacecraft: any stress or load against its allowables, a round tube, a column or a lug.
  Loads are given without special factors, which each code adds.

include: [../common/families.yaml, ../common/stressed.yaml, ../common/space_factors.yaml, ../common/space_part.yaml]

inputs:
  shape:
    type: choice
    options: [stress, load, tube, column, lug]
    description: "A known stress or load with its allowables, or a shape whose strength is calculated"
  stress: {unit: MPa, symbol: σ, description: "Stress to compare with the strengths. It is for the shape `stress`, and tension is positive"}
  load: {unit: N, symbol: F, description: "Load, with tension positive. A lug's acts along its axis"}
  bending_moment: {unit: N*m, symbol: M, description: "Largest bending moment of a tube or column, before it deflects"}
  torque: {unit: N*m, symbol: T, description: Torque in a tube}

  yield_strength:
    unit: MPa
    above: 0 MPa
    symbol: R_e
    derive: material.yield_strength
    description: Allowable stress at limit load
    relief: higher
    open_if:
      - when: yield_strength > ultimate_strength
        says: the yield strength is above the ultimate strength
  ultimate_strength:
    unit: MPa
    above: 0 MPa
    symbol: R_m
    derive: material.ultimate_strength
    description: Allowable stress at ultimate load
    relief: higher
  compressive_strength:
    unit: MPa
    above: 0 MPa
    symbol: "R_m,c"
    derive: material.compressive_strength
    description: Allowable compressive stress of a wood or a composite at ultimate load
    relief: higher
  compressive_yield:
    unit: MPa
    above: 0 MPa
    symbol: R_c
    derive:
      cases:
        - {when: given(material.compressive_yield), then: "min(material.compressive_yield, yield_strength)"}
        - {when: "not given(material) or material.family in ['steel', 'titanium']", then: yield_strength}
        - {when: material.family == 'aluminium', then: aluminium_compression_share * yield_strength}
        - {otherwise: needs('this material may yield early in compression; give its compressive_yield')}
    description: Allowable compressive stress at limit load
    open_if: {when: compressive_yield > material.compressive_yield, says: compressive_yield is above that of the material}
  yield_load:
    unit: N
    above: 0 N
    symbol: F_e
    description: Allowable limit load. It is for the shape `load`
    open_if:
      - when: yield_load > ultimate_load
        says: yield_load is above ultimate_load
  ultimate_load:
    unit: N
    above: 0 N
    symbol: F_m
    description: Allowable ultimate load. It is for the shape `load`
    usual: {of: ultimate_load / yield_load, max: 4, called: the ultimate load over the yield load}
  bearing_stress:
    unit: MPa
    symbol: σ_br
    derive: load / (hole_diameter * thickness)
    description: Bearing stress at the joint. It has the same level as the other loads
    open_if:
      - when: abs(bearing_stress) < 0.995 * abs(load) / (hole_diameter * thickness) and shape == 'lug'
        says: bearing_stress is below the load over the bearing area of the lug
  bearing_yield:
    unit: MPa
    above: 0 MPa
    symbol: "σ_br,y"
    derive: material.bearing_yield * edge_reduction
    description: Bearing yield strength of the softest material in the joint
    relief: higher
    needs_evidence: &thin
      when: is_thin_in_bearing
      says: the part is thinner than a quarter of its hole, where tabulated bearing strengths do not hold
  bearing_ultimate:
    unit: MPa
    above: 0 MPa
    symbol: "σ_br,ult"
    derive: material.bearing_ultimate * edge_reduction
    description: Ultimate bearing strength of the softest material in the joint
    relief: higher
    needs_evidence: *thin

  outer_diameter:
    unit: mm
    above: 0 mm
    symbol: D
    description: Outer diameter of a tube
    usual: {of: outer_diameter / thickness if 2 * thickness < outer_diameter else 4, min: 4, max: 150, called: the tube's diameter over its wall}
  thickness: {unit: mm, above: 0 mm, symbol: t, description: "Wall of a tube, or thickness at a hole"}
  length: {unit: mm, above: 0 mm, symbol: l, owner: linked.length, relief: lower, description: Unsupported length of a tube or column}
  length_factor:
    min: 0.5
    symbol: K
    description: "Buckling length over length: 1 between pins, 0.5 between clamps, 2 with a free end"
    needs_evidence:
      - when: length_factor < clamped_length_factor
        says: length_factor assumes stiffer ends than real clamps give
  area:
    unit: mm2
    above: 0 mm2
    symbol: A
    derive: sections.ring_area(outer_diameter, inner_diameter) if shape == 'tube' else needs('a column needs its area')
    description: Cross-section of a column
    relief: higher
  second_moment:
    unit: mm4
    above: 0 mm4
    symbol: J
    derive: >-
      sections.ring_second_moment(outer_diameter, inner_diameter) if shape == 'tube'
      else needs('a column needs its second_moment')
    description: Least second moment of area of a column
    relief: higher
  section_modulus:
    unit: mm3
    above: 0 mm3
    symbol: W
    derive: 2 * second_moment / outer_diameter if shape == 'tube' else needs('a column in bending needs its section_modulus')
    description: Least section modulus of a column
    relief: higher
  crippling_stress:
    unit: MPa
    above: 0 MPa
    symbol: σ_cc
    derive:
      cases:
        - {when: shape != 'tube', then: needs('a column needs its crippling_stress')}
        - {when: not is_metal, then: "needs('the formula for a tube is for metal; check it as a beam with its lay-up, or give its crippling_stress')"}
        - {otherwise: "sections.tube_crippling_stress(outer_diameter, thickness, material.modulus, min(compressive_yield, ultimate_strength))"}
    description: Compressive stress at which a short length of a column yields or buckles locally
    relief: higher

  hole_diameter: {unit: mm, above: 0 mm, symbol: d, description: Diameter of a hole and of its pin}
  edge_distance: {unit: mm, above: 0 mm, symbol: e, description: Distance from the centre of the hole to the end of the part}
  width: {unit: mm, above: 0 mm, symbol: b, description: Width of a lug across its hole}
  net_section_factor:
    above: 0
    max: 1
    symbol: K_t
    description: Efficiency of a lug's net section, for its material and shape
    needs_evidence:
      - when: net_section_factor > ductile_lug_efficiency
        says: net_section_factor is above that of a ductile lug
      - when: not is_metal and net_section_factor * joints.hole_concentration(hole_diameter, width) > 1
        says: net_section_factor is above that of a brittle lug

constants:
  least_bearing_thickness_ratio:
    {value: 0.25, symbol: (t/D)_min, description: "Thickness over hole diameter from which bearing strengths hold (MIL-HDBK-5J, 1.4.7.1)"}
  clamped_length_factor: {value: 0.65, symbol: K_min, description: Design length factor between two real clamps}
  ductile_lug_efficiency: {value: 0.9, symbol: "K_t,max", description: Highest efficiency of a net section that needs no evidence}

derived:
  duty: {formula: "'fitting' if shape == 'lug' else 'any'", description: What the part does. A lug always joins members}
  is_metal:
    description: Whether it is of metal. Without a family of materials, all is metal that has no composite factor
    formula: material.family not in ['wood', 'composite'] if given(material.family) else not (given(composite) and composite != 'none')
  has_yield:
    description: Whether it is of metal, or has a limit to its elastic range stated
    formula: is_metal or given(yield_strength) or given(yield_load) or given(material.yield_strength)
  material_thickness: {symbol: t, formula: thickness, description: Thickness of the stock}
  material_bases:
    description: Statistical basis of the material, where the strengths are its own
    formula: >-
      needs('state the allowable_basis') if given(ultimate_strength) or given(ultimate_load) or not given(material.basis)
      else material.basis
  has_ignored_input:
    description: Whether a load or an allowable is given that the shape would not use
    by: shape
    cases:
      stress: given(load) or given(bending_moment) or given(torque) or given(yield_load) or given(ultimate_load)
      load: given(stress) or given(bending_moment) or given(torque) or given(yield_strength) or given(ultimate_strength)
      tube: given(stress) or given(yield_load) or given(ultimate_load)
      column: given(stress) or given(torque) or given(yield_load) or given(ultimate_load)
      lug: given(stress) or given(bending_moment) or given(torque) or given(yield_load) or given(ultimate_load)
  to_limit:
    symbol: k_lim
    description: Factor from the loads as given to limit loads
    formula: limit_share
    open_if:
      - when: has_ignored_input
        says: the shape does not use every load and allowable that is given; remove those, or change the shape
      - {when: given(bearing_stress) and joint == 'none', says: a bearing_stress is given; say what kind of joint it is}

  inner_diameter:
    symbol: D_i
    description: Inner diameter
    formula: outer_diameter - 2 * thickness if 2 * thickness <= outer_diameter else needs('the wall is thicker than the radius')
  bending_stress: {symbol: σ_b, unit: MPa, description: Bending stress, formula: abs(bending_moment) / section_modulus if any(bending_moment != 0) else 0}
  torsion_stress: {symbol: τ, unit: MPa, description: Shear stress from the torque, formula: abs(torque) / (2 * section_modulus)}
  net_area:
    symbol: A_n
    description: Net section across the hole
    formula: (width - hole_diameter) * thickness if width > hole_diameter else needs('the hole is as wide as the lug')
  edge_material:
    symbol: e_n
    description: Distance from the rim of the hole to the end of the part
    formula: edge_distance - hole_diameter / 2 if edge_distance > hole_diameter / 2 else needs('the hole breaks the edge')
  edge_reduction:
    symbol: k_e
    description: Bearing strength falls to nothing as the hole nears the edge
    formula: min(1, edge_material / ((material.bearing_edge_ratio - 0.5) * hole_diameter))
  net_section_stress: {symbol: σ_n, description: Stress in the net section, formula: abs(load) / (net_section_factor * net_area)}
  shear_out_stress: {symbol: τ_o, description: Shear stress between the hole and the end, formula: abs(load) / (2 * edge_material * thickness)}
  equivalent_stress:
    symbol: σ_eq
    description: Equivalent stress under the loads as given. Where a material has other strengths, their stresses are scaled to the tensile one
    by: shape
    cases:
      stress: abs(stress) if is_metal else max(stress if signed(stress) else abs(stress), scaled_compression)
      tube: sections.von_mises(abs(load) / area + bending_stress, torsion_stress) if is_metal else sqrt(scaled_normal_stress ** 2 + scaled_shear ** 2)
      column: abs(load) / area + bending_stress if is_metal else scaled_normal_stress
      lug: max(net_section_stress, shear_out_stress * ultimate_strength / material.shear_strength)
  peak_compression:
    symbol: σ_comp
    unit: MPa
    description: Highest compressive stress, at the level of the loads as given
    by: shape
    cases:
      stress: max(-stress, 0) if signed(stress) else abs(stress)
      tube: compressive_stress + bending_stress
      column: compressive_stress + bending_stress
      lug: 0
  scaled_compression:
    symbol: "σ_c'"
    unit: MPa
    description: That compression times the tensile over the compressive strength of a wood or a composite
    formula: peak_compression * ultimate_strength / compressive_strength if any(peak_compression > 0) else 0
  scaled_normal_stress:
    symbol: "σ'"
    unit: MPa
    description: The higher of that and the tension in a tube or a column
    formula: max((max(load, 0) if signed(load) else abs(load)) / area + bending_stress, scaled_compression)
  scaled_shear:
    symbol: "τ'"
    unit: MPa
    description: Shear from the torque times the tensile over the shear strength
    formula: torsion_stress * ultimate_strength / material.shear_strength if any(torque != 0) else 0
  yield_stress:
    symbol: σ_y
    description: Stress to compare with the yield strength. Compression is scaled by the tensile over the compressive strength
    formula: >-
      max(equivalent_stress, sections.von_mises(peak_compression * yield_strength / compressive_yield,
      torsion_stress if shape == 'tube' else 0)) if any(peak_compression > 0) else equivalent_stress
  is_thin_in_bearing:
    description: Whether the part is too thin at its hole for tabulated bearing strengths
    formula: given(thickness) and given(hole_diameter) and thickness < least_bearing_thickness_ratio * hole_diameter

  euler_stress: {symbol: σ_E, description: Elastic buckling stress, formula: "sections.euler_stress(material.modulus, second_moment, area, length_factor * length)"}
  column_stress: {symbol: σ_c, description: Failing stress as a column, formula: "sections.column_stress(euler_stress, crippling_stress)"}
  compressive_stress:
    symbol: σ_a
    description: Axial compression. A load that has lost its sign, such as a resultant, is taken as compression
    formula: (max(-load, 0) if signed(load) else abs(load)) / area
  torsion_buckling_stress:
    symbol: τ_cr
    description: Shear stress at which a tube buckles, in the elastic or the plastic range
    formula: >-
      sections.plastic_shear_buckling_stress(
      sections.tube_torsion_buckling_stress(outer_diameter, thickness, material.modulus), compressive_yield)
    open_if: {when: not is_metal, says: the formula for a tube in torsion is for metal; check it as a beam with its lay-up}
  torsion_utilisation:
    symbol: u_τ
    description: Torque as given over that which buckles the tube
    formula: torsion_stress / torsion_buckling_stress if shape == 'tube' and (is_metal or any(torque != 0)) else 0
  buckling_utilisation:
    symbol: u
    description: Loads as given over those that buckle the part
    formula: >-
      sections.amplified_utilisation(compressive_stress / column_stress, bending_stress / crippling_stress, 0,
      compressive_stress / euler_stress) + torsion_utilisation

interfaces:
  pin: {title: the pin, loads: [load], when: shape == 'lug'}

report: [special_factor]

plots:
  - title: The section of the tube
    x: {label: Section, unit: mm}
    y: {label: Across, unit: mm}
    series:
      - {label: Tube, style: holes, when: shape == 'tube', x: 0, y: 0, size: outer_diameter}
      - {label: Bore, style: holes, when: shape == 'tube', x: 0, y: 0, size: outer_diameter - 2 * thickness}
      - {label: D =, style: dimensions, when: shape == 'tube', x: -outer_diameter / 2, y: 0, x2: outer_diameter / 2, y2: 0, size: 0.7 * outer_diameter}
      - {label: t =, style: dimensions, when: shape == 'tube', x: outer_diameter / 2 - thickness, y: 0, x2: outer_diameter / 2, y2: 0, size: -0.7 * outer_diameter}
