far-23:
  part:
    - &tube # 59.69 mm² and 270.10 mm³. The axial stress is 50.26 MPa, bending 74.05 MPa and torsion 18.51 MPa.
      shape: tube
      outer_diameter: 20 mm
      thickness: 1 mm
      load: -3 kN
      bending_moment: -20 N*m
      torque: -10 N*m
      yield_strength: 400 MPa
      compressive_yield: 320 MPa
      gives: {equivalent_stress: 128.37 MPa, peak_compression: 124.31 MPa, yield_stress: 158.66 MPa}
    - {<<: *tube, load: 3 kN, gives: {peak_compression: 74.05 MPa, yield_stress: 128.37 MPa}}
    - {<<: *tube, bending_moment: {cases: {a: 0 N*m, b: 20 N*m}}, gives: {last(bending_stress): 74.05 MPa}}
    - <<: *tube # The root of 0.2513 / u + 0.2468 (1 + 0.2732 × 0.1005 / u) / (u − 0.1005) = 1 is 0.5660, and torsion adds 0.1851
      column_stress: 200 MPa
      crippling_stress: 300 MPa
      euler_stress: 500 MPa
      torsion_buckling_stress: 100 MPa
      gives: {buckling_utilisation: 0.7511}
    - {shape: tube, outer_diameter: 20 mm, thickness: 10 mm, gives: {area: 314.16 mm2}}
    - {shape: tube, outer_diameter: 20 mm, thickness: 10.5 mm, lacks: [area]}
    - shape: column
      area: 100 mm2
      section_modulus: 500 mm3
      second_moment: 2500 mm4
      length: 500 mm
      length_factor: 2
      material: {modulus: 70 GPa}
      load: -3 kN
      bending_moment: 10 N*m
      gives: {equivalent_stress: 50 MPa, peak_compression: 50 MPa, euler_stress: 17.272 MPa}
    - shape: stress
      stress: {cases: {pull: 100 MPa, push: -90 MPa}}
      yield_strength: 400 MPa
      compressive_yield: 300 MPa
      gives: {first(yield_stress): 100 MPa, last(yield_stress): 120 MPa}
    - &lug
      shape: lug
      load: -9 kN
      width: 30 mm
      hole_diameter: 10 mm
      edge_distance: 11 mm
      thickness: 5 mm
      net_section_factor: 0.9
      material: {bearing_edge_ratio: 2, bearing_yield: 500 MPa, bearing_ultimate: 700 MPa}
      gives: {net_section_stress: 100 MPa, shear_out_stress: 150 MPa, bearing_yield: 200 MPa, bearing_ultimate: 280 MPa}
    - {<<: *lug, edge_distance: 5.5 mm, gives: {edge_material: 0.5 mm}}
    - {<<: *lug, edge_distance: 4.5 mm, gives: {}, lacks: [edge_material]}
    - {material: {compressive_yield: 350 MPa}, yield_strength: 300 MPa, gives: {compressive_yield: 300 MPa}}
    - {material: {family: steel}, yield_strength: 300 MPa, gives: {compressive_yield: 300 MPa}}
    - {material: {basis: a-basis}, ultimate_strength: 300 MPa, lacks: [material_bases]}
    - {material: {basis: a-basis}, ultimate_load: 3 kN, lacks: [material_bases]}
    - {material: {family: steel}, lacks: [material_bases]}
    - {thickness: 1 mm, gives: {1 if is_thin_in_bearing else 0: 0}}
    - {hole_diameter: 10 mm, gives: {1 if is_thin_in_bearing else 0: 0}}
    - {material: {bearing_edge_ratio: 2}, edge_material: 20 mm, hole_diameter: 10 mm, gives: {edge_reduction: 1}}
    - {shape: stress, stress: {equals: -abs(example.bearing_stress)}, bearing_stress: -50 MPa, gives: {peak_compression: 50 MPa}}
    - {load: {equals: -abs(example.yield_load - example.ultimate_load)}, yield_load: 1 kN, ultimate_load: 3 kN, area: 100 mm2, gives: {compressive_stress: 20 MPa}}
