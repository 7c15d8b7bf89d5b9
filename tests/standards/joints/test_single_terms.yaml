ul-2@2019:
  bush:
    - {outer_diameter: 30 mm, pin.diameter: 20 mm, edge_distance: 60 mm, seat: block, pin.bush_length: 80 mm, pin.shear: double, is_metal: true, bearing_stress: [10 MPa, 20 MPa],
       gives: {material_thickness: 80 mm, peak_factor: 1, concentration: 1, highest_bearing_stress: 20 MPa}, ratios: {outer_diameter: [1.5], edge_distance: [2]}}
  bushed_pin:
    - {load: [-4 kN, 1 kN], arm: 10 mm, area: 100 mm2, shear: double, gives: {highest_moment: 40 N*m, highest(shear_stress): 20 MPa}}
  fastener_group:
    - {is_mixed: true, positions.type: [bolt, rivet], thickness: 3 mm, plate_thickness: 2 mm, shear_planes: 2, one_plate_bearing_ultimate: 3 kN, one_plate_bearing_yield: 2 kN,
       gives: {thinnest_sheet: 1.5 mm, plate_bearing_ultimate: 6 kN, plate_bearing_yield: 4 kN}, satisfies: [not is_bolted]}
    - {positions.y: [20 mm, 26 mm], positions.z: [0 mm, 0 mm], holes: [4 mm, 4 mm], edge_distance: 10 mm, gives: {pattern_size: 6 mm, free_length: 4 mm}}
    - &shear {is_tested: false, is_mixed: false, shear_planes: 2, shear_factor: 0.9, fastener.shear_load: 1 kN, gives: {shear_strength: 1.8 kN}}
    - {<<: *shear, is_mixed: true, positions.shear_load: {a: 2 kN}, mixed_loads.fastener: [a], gives: {highest(shear_strength): 3.6 kN}}
    - {<<: *shear, is_tested: true, tested_ultimate: 1.5 kN, gives: {shear_strength: 1.5 kN}}
    - {tested_joint.thickness: [1 mm, 2 mm], tested_joint.ultimate_load: [1 kN, 2 kN], tested_joint.yield_load: [0.7 kN, 1.4 kN], thickness: 1 mm, plate_thickness: 2 mm,
       free_length: 10 mm, diameter: 4 mm, gives: {tested_ultimate: 1 kN, tested_yield: 0.7 kN}}
    - {sheet_section_share: [0.5, 0.9], plate_section_share: [0.5, 0.9], sound: [{plate_section_share: [0.5, 1.1], plate_width: 50 mm}],
       doubted: {sheet_section_utilisation: [{sheet_section_share: [0.5, 1.1]}], plate_section_utilisation: [{plate_section_share: [0.5, 1.1]}]}}
  lug:
    - {thickness: 5 mm, hole_diameter: 10 mm, axial_load: 4 kN, transverse_load: -3 kN, is_oblique: true, ductility_factor: 0.75, bearing_area: 50 mm2, net_area: 100 mm2,
       material.ultimate_strength: 400 MPa, tensile_yield: 300 MPa, net_section_coefficient: 0.9, transverse_ultimate_coefficient: 0.5, transverse_yield_coefficient: 0.4,
       gives: {load: 5 kN, net_ultimate_load: 27 kN, transverse_ultimate_ratio: 0.4, transverse_yield_ratio: 0.5}, ratios: {thickness: [0.5]}}
    - {ductility_factor: 0.75, bearing_area: 50 mm2, material.bearing_ultimate: 500 MPa, material.ultimate_strength: 400 MPa, bearing_coefficient: 2, edge_distance: 20 mm, hole_diameter: 10 mm,
       axial_load: 4 kN, bearing_yield_load: 10 kN, net_yield_load: 20 kN, transverse_yield_ratio: 0, legs: 2, gives: {bearing_ultimate_load: 18.75 kN, yield_utilisation: 0.2}}
  pin:
    - {fork.thickness: 3 mm, lug.thickness: 8 mm, gap: 0.5 mm, lug_strength: 9 kN, shear_strength: 7 kN, bending_strength: 8 kN, gives: {arm: 4 mm, joint_strength: 7 kN}}
practice:
  fillet_weld:
    - {usual_factor_across: 0.75, usual_factor_along: 0.65, factor_across: 0.74, factor_along: 0.64, doubted: {factor_across: [{factor_across: 0.76}], factor_along: [{factor_along: 0.66}]}}
  whiffletree:
    - {layout.mass: 20 kg, gravity: 10 m/s2, gives: {hanger_load: 200 N}}
  wing_load:
    - {usual_wing_share: 0.2, mass: [500 kg, 600 kg], wing_mass: 99 kg, doubted: {wing_mass: [{wing_mass: 101 kg}]}}
