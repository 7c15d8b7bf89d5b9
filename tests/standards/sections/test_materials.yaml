# The parts that many kinds share, each through one kind that includes it.
far-23:
  bush:
    - &wood {has_no_yield: true, material_thickness: [3 mm, 5 mm],
       material: {basis: a-basis, modulus: 10 GPa, ultimate_strength: 390 MPa, compressive_strength: 390 MPa, bearing_ultimate: 49 MPa, min_thickness: 2 mm, max_thickness: 6 mm},
       doubted: {material: [{material.ultimate_strength: 401 MPa, material.bearing_ultimate: 60 MPa}, {material.compressive_strength: 401 MPa}, {material.bearing_ultimate: 48 MPa},
                            {material_thickness: [1 mm, 5 mm]}, {material_thickness: [3 mm, 7 mm]}]},
       sound: [{has_no_yield: false, material.ultimate_strength: 500 MPa, material.compressive_strength: 500 MPa}]}
    - {material: {basis: a-basis, family: steel, yield_strength: 500 MPa}, gives: {compressive_yield: 500 MPa}}
    - {material: {basis: a-basis, family: aluminium, yield_strength: 300 MPa}, aluminium_compression_share: 0.8, gives: {compressive_yield: 240 MPa}}
    - {to_limit: 0.5, factor_of_safety: 1.5, bearing_special_factor: 2, gives: {to_bearing_ultimate: 1.5}}
    - {composite: none, material_family: steel, service_temperature: 79 degC,
       doubted: {composite: [{white: true}, {test_temperature: 54 degC}, {material_family: composite}, {service_temperature: 81 degC}, {composite: unconditioned, service_temperature: 81 degC}]},
       sound: [{composite: unconditioned, white: true, material_family: composite}, {composite: conditioned, service_temperature: 81 degC}]}
    - {material_bases: [a-basis, s-basis], allowable_basis: s-basis,
       doubted: {allowable_basis: [{material_bases: [a-basis, typical]}, {material_bases: [a-basis, b-basis]}]},
       sound: [{material_bases: [a-basis, typical], allowable_basis: other}, {material_bases: [a-basis, b-basis], allowable_basis: b-basis}]}
    - {material_bases: [a-basis, typical], satisfies: [allowable_basis == 'other']}
    - {material_bases: [a-basis, b-basis], satisfies: [allowable_basis == 'b-basis']}
  panel:
    - {composite: none, has_composite: false, material_bases: [a-basis, b-basis], service_temperature: 79 degC,
       doubted: {composite: [{white: true}, {test_temperature: 54 degC}, {has_composite: true}, {service_temperature: 81 degC}, {material_bases: [a-basis, recalled]},
                             {composite: unconditioned, service_temperature: 81 degC}]},
       sound: [{composite: unconditioned, white: true, has_composite: true}, {composite: conditioned, service_temperature: 81 degC}]}
    - {used_layers.family: [composite, foam, metal], satisfies: [has_composite, has_core, has_metal]}
    - {used_layers.family: [composite, foam], satisfies: [not has_metal]}
  shell:
    - {sections.station: [1 m, 3 m], own_mass: 3 kg, mass_allowance: 4 kg, gives: {mass_share: 0.75}}
    - {walls.buckling_flow: [0 N/mm, 0 N/mm], walls.buckling_shear_flow: [0 N/mm, 0 N/mm], caps.buckling_stress: [0 MPa, 0 MPa],
       doubted: {walls: [{walls.buckling_flow: [0 N/mm, 5 N/mm], walls.buckling_shear_flow: [0 N/mm, 5 N/mm]}], caps: [{caps.buckling_stress: [0 MPa, 90 MPa]}]}}
    - {walls.buckling_flow: [0 N/mm, 5 N/mm], walls.buckling_shear_flow: [0 N/mm, 5 N/mm], joining: bonded, walls.bond_width: [0 mm, 20 mm],
       doubted: {walls despite evidence: [{walls.buckling_flow: [5 N/mm, 5 N/mm]}, {walls.buckling_shear_flow: [5 N/mm, 5 N/mm]}, {joining: fastened}]}}
    - {adhesive.basis: a-basis, tested_joint.yield_load: [1 kN, 2 kN], tested_joint.ultimate_load: [2 kN, 3 kN],
       doubted: {adhesive: [{adhesive.basis: typical}], tested_joint despite evidence: [{tested_joint.yield_load: [1 kN, 4 kN]}]}}
    - {frames: given, analysis.buckles_at_limit: false, satisfies: [not buckles_at_limit]}
  beam:
    - {reactions.resultant: [1 kN, 2 kN], gives: {highest_reaction: 2 kN}}
  cable:
    - {load: -1 kN, rigging_tension: 200 N, to_limit: 0.5, gives: {end_load: 1400 N}}
euroc:
  radial_joint:
    - {inner_stock: 5 mm, inner_material.min_thickness: 4 mm, inner_material.max_thickness: 6 mm, doubted: {inner_material: [{inner_stock: 3 mm}, {inner_stock: 7 mm}]}}
    # Six holes of 4 mm, countersunk by 1 mm, in a tube of 120 × 2 mm.
    - {edge_distance: 10 mm, thread.diameter: 4 mm, wall_diameter: 120 mm, screw_count: 6, countersink_depth: 1 mm, wall_thickness: 2 mm,
       gives: {wall_net_area: 115.664 mm2}, ratios: {edge_distance: [2.5]}}
    - {wall_is_far: true, wall_is_brittle: false, material: &metal {basis: a-basis, ultimate_strength: 300 MPa, bearing_ultimate: 500 MPa},
       inner_is_far: true, inner_is_brittle: false, inner_material: *metal, gives: {wall_bearing_strength: 500 MPa, inner_bearing_strength: 500 MPa}}
  body_tube:
    - {layup: wall, wall_layers.family: [composite, metal], satisfies: [has_metal]}
    - {layup: wall, wall_layers.family: [composite, foam], satisfies: [not has_metal]}
    - {satisfies: [has_metal, not is_drawn]}
    - {wall_layers: given, wall_layers.basis: [a-basis, b-basis], wall_layers.thickness: [1 mm, 1 mm], thickness: 2 mm, doubted: {checked_layers: [{wall_layers.basis: [a-basis, typical]}]}}
