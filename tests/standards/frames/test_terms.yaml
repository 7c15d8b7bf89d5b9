far-23:
  frame:
    - materials.material: [alloy, steel]
      materials.family: [aluminium, steel]
      materials.basis: [a-basis, s-basis]
      materials.modulus: [79 GPa, 219 GPa]
      materials.ultimate_strength: [860 MPa, 650 MPa]
      materials.yield_strength: [300 MPa, 500 MPa]
      materials.weld_ultimate_strength: [0 MPa, 550 MPa]
      materials.weld_yield_strength: [0 MPa, 400 MPa]
      materials.min_thickness: [1 mm, 0 mm]
      materials.max_thickness: [3 mm, 2 mm]
      members.material: ["1", "2"]
      members.wall: [1.1 mm, 1.9 mm]
      is_welded: [false, true]
      doubted:
        materials:
          - {materials.modulus: [81 GPa, 219 GPa]}
          - {materials.modulus: [79 GPa, 221 GPa]}
          - {materials.ultimate_strength: [880 MPa, 650 MPa]}
          - {materials.basis: [a-basis, typical]}
          - {materials.family: [aluminium, wood]}
          - {members.wall: [0.9 mm, 1.9 mm]}
          - {members.wall: [1.1 mm, 2.1 mm]}
          - {materials.weld_ultimate_strength: [0 MPa, 660 MPa]}
          - {materials.weld_yield_strength: [0 MPa, 510 MPa]}
          - {materials.weld_yield_strength: [0 MPa, 0 MPa]}
    - {tube_modulus: 72 GPa, members.wall: [1 mm], members.diameter: [21 mm], buckling_share: [0, 0.25], gives: {first(side_buckling_stress): 162.69 MPa, first(buckling_factor): 4}}
    - {places.z: [0.5 m, 1 m], load_z: 0.3 m, ratios: {nodes: [any, 200 mm]}}
    # A square tube of 20 × 2 mm has 7893.9 mm4 less 1030.1 mm4 for its corners. It is weakest about a diagonal.
    - {members.shape: [square], members.diameter: [20 mm], members.wall: [2 mm], side_buckling_stress: [100 MPa], tube_compressive_yield: 400 MPa, tube_modulus: 200 GPa,
       gives: {first(area): 133.70 mm2, first(section_modulus): 483.9 mm3, first(torsion_modulus): 1296 mm3, first(crippling_stress): 300 MPa, first(torsion_buckling_stress): 205.97 MPa}}
    # 100 MPa of direct stress and 40 MPa of shear are 121.66 MPa by von Mises.
    - &stressed {forces.member: ["1"], at_limit.axial: [-6 kN], at_limit.moment: [20 N*m], at_limit.torque: [30 N*m], at_limit.shear: [500 N], at_limit.buckling_share: [0.79], row_to_yield: 1.25,
       row_area: 100 mm2, row_modulus: 500 mm3, row_torsion_modulus: 1000 mm3, lower_yield: [400 MPa], tube_weld_yield: [300 MPa], has_welds: true,
       axial_stress: [-60 MPa], bending_stress: [40 MPa], shear_stress: [40 MPa], at_ultimate.end_moment: [10 N*m], frame_share: [0.66], row_to_ultimate: 1.5,
       tube_strength: [500 MPa], tube_weld_strength: [400 MPa], column_share: [0.3], row_crippling_stress: 400 MPa, torsion_buckling_stress: [200 MPa],
       gives: {first(yield_utilisation): 0.40552, first(ultimate_utilisation): 0.24331, first(weld_utilisation): 0.26458, first(buckling_utilisation): 0.6}}
    - {<<: *stressed, at_limit.buckling_share: [0.81], frame_share: [0.67],
       gives: {first(yield_utilisation): 0.81, first(ultimate_utilisation): 0.67, first(weld_utilisation): 0.67, first(buckling_utilisation): 0.87}}
    - {is_mixed: true, tube_modulus: [78 GPa], members.material: ["1", "2"], materials.weld_ultimate_strength: [0 MPa, 400 MPa], materials.ultimate_strength: [300 MPa, 600 MPa],
       materials.weld_yield_strength: [0 MPa, 350 MPa], materials.yield_strength: [200 MPa, 500 MPa],
       gives: {first(tube_density): 3000 kg/m3, total(tube_weld_strength): 700 MPa, total(tube_weld_yield): 550 MPa}}
