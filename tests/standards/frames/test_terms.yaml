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
