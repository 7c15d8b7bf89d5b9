ul-2@2019:
  spar:
    # Caps of 60 by 6 mm on a sandwich web with 170 mm between them. CalculiX twists them at 534 MPa.
    - <<: &spar
        loads: &loads
          - {case: up, station: 0 m, shear: 8 kN, bending: 12 kN*m, torsion: 0 N*m}
          - {case: up, station: 1.5 m, shear: 8 kN, bending: 0 kN*m, torsion: 0 N*m}
        bays:
          - &bay {bay: root, station: 0 m, height: 182 mm, cap_width: 60 mm, upper_cap: 6 mm, lower_cap: 6 mm, web_layup: web, rib_spacing: 900 mm,
                  web_offset: 0 mm, cell_width: 500 mm, rear_height: 90 mm, skin_layup: skin, skin_panel_width: 350 mm}
        cap_shape: flat
        webs: 1
        torsion_cell: aft
        material: {family: composite, modulus: 110.63 GPa, shear_modulus: 4 GPa, ultimate_strength: 1100 MPa, compressive_strength: 700 MPa}
        cross_modulus: 7040 MPa
        composite: unconditioned
        fitting: none
        walls: laminate
        joining: bonded
        ply_materials:
          - {material: glass, modulus_1: 16600 MPa, modulus_2: 16600 MPa, shear_modulus: 3800 MPa, poisson: 0.12,
             tension_1: 250 MPa, compression_1: 200 MPa, tension_2: 250 MPa, compression_2: 200 MPa, shear: 60 MPa}
          - &foam {material: foam, modulus_1: 52 MPa, modulus_2: 52 MPa, shear_modulus: 20 MPa, poisson: 0.3,
                   tension_1: 1.5 MPa, compression_1: 0.8 MPa, tension_2: 1.5 MPa, compression_2: 0.8 MPa, shear: 0.7 MPa}
          - {<<: *foam, material: balsa, modulus_1: 3000 MPa, modulus_2: 3000 MPa, shear_modulus: 150 MPa}
        layups:
          - {layup: web, ply: "1", material: glass, thickness: 1 mm, angle: 45 deg}
          - {layup: web, ply: "2", material: foam, thickness: 8 mm, angle: 0 deg}
          - {layup: web, ply: "3", material: glass, thickness: 1 mm, angle: 45 deg}
          - {layup: skin, ply: "1", material: glass, thickness: 0.3 mm, angle: 45 deg}
          - {layup: skin, ply: "2", material: foam, thickness: 6 mm, angle: 0 deg}
          - {layup: skin, ply: "3", material: glass, thickness: 0.3 mm, angle: 45 deg}
          - {layup: stiff core, ply: "1", material: glass, thickness: 1 mm, angle: 45 deg}
          - {layup: stiff core, ply: "2", material: balsa, thickness: 8 mm, angle: 0 deg}
          - {layup: stiff core, ply: "3", material: glass, thickness: 1 mm, angle: 45 deg}
      web_at: middle
      gives: # The skin buckles at 29.07 and 37.37 N/mm, on faces of 0.6 mm. The web is a column of 96.6 N/mm.
        first(crippling_stress): 384.2 MPa
        first(skin_buckling_stress): 62.29 MPa
        first(skin_limits.compression): 29.07 N/mm
        first(web_thickness): 2 mm
        1 / first(web_limits.crushing): 96.6 N/mm
    - {<<: *spar, misses: {crippling_stress: web_at}}
    - {<<: *spar, bays: [{<<: *bay, web_layup: stiff core}], gives: {first(web_thickness): 2 mm}}

  part:
    - <<: &tube
        shape: tube
        load: 0 N
        bending_moment: 0 N*m
        torque: 180 N*m
        outer_diameter: 35 mm
        thickness: 2 mm
        material: {family: composite, ultimate_strength: 1200 MPa, compressive_strength: 600 MPa, shear_strength: 60 MPa}
      gives: {equivalent_stress: 1112 MPa} # 55.6 MPa of shear, times 1200 over 60
      lacks: [crippling_stress, torsion_buckling_stress]
      satisfies: [not has_yield]
    - {<<: *tube, torque: 0 N*m, load: -20735 N, gives: {equivalent_stress: 200 MPa}}
    - {shape: stress, stress: -300 MPa, ultimate_strength: 900 MPa, composite: unconditioned, misses: {equivalent_stress: material}}

  push_rod:
    - {material: {family: composite, ultimate_strength: 900 MPa}, lacks: [lower_yield]}
