# Table 4-4 gives the factors. The interaction and the estimate are those of ECSS-E-HB-32-22A, as others quote it.
parameters:
  potting_cell_share: {value: 0.35, clause: 4.3.2.2, source: secondary}
  insert_tension_share: {value: 0.89, clause: 4.3.2.2, source: secondary, description: Share of the estimated tension that counts}
  largest_potting_radius: {value: 11 mm, clause: 4.3.2.2, source: secondary, description: Up to which the estimate of shear holds}

define:
  potted_insert:
    estimated_ratio:
      symbol: R_e
      description: Limit loads over those at which the insert is estimated to fail
      formula: >-
        inserts.combined_ratio(axial_load / (insert_tension_share * estimated_tension), shear_load / estimated_shear, moment / estimated_moment)
      open_if:
        - when: potting_radius > largest_potting_radius
          says: the estimate holds up to a potting radius of {largest_potting_radius}; give tested allowables
        - when: edge_distance < free_radii * potting_radius or spacing < 2 * free_radii * potting_radius
          says: the estimate holds only far from edges and other inserts; give tested allowables

templates:
  insert: {applies_to: potted_insert, clause: 4.3.2.2, source: secondary, means: analysis}

# The examples are worked by hand, with an ultimate factor of 1.5 × 2 × 1.2 = 3.6.
rules:
  - id: ECSS-INSERT
    like: insert
    title: Potted insert, against tested allowables
    mode: Tested
    when: not given(panel)
    otherwise: its strength is estimated
    require: ultimate_factor * tested_ratio <= 1
    examples:
      - &tested_insert
        <<: &insert_factors
          space_project: {vehicle: satellite, load_type: flight, design_factor: 1.5}
          local_design_factor: {value: 1.2, from: memo}
        allowables: {value: &allowables {tension: 1800 N, compression: 900 N, shear: 3600 N, moment: 18 N*m}, from: memo}
        axial_load: 100 N
        shear_load: 400 N
        moment: 2 N*m
        expect: pass
        margin: 0.667 # ratios of 0.2, 0.4 and 0.4
      - {<<: *tested_insert, axial_load: -500 N, expect: fail, margin: -0.519} # 2, 0.4 and 0.4
      - {<<: *tested_insert, verification: qualification-test, margin: 1.667}
      - &under_a_joint
        <<: *insert_factors
        allowables: {value: *allowables, from: memo}
        joint: &foot {axial_load: 100 N, shear_load: 400 N, bolt_moment: 0.8 N*m, shear_path: bearing, spacer_length: 6 mm}
        expect: pass
        margin: 0.667
      - {<<: *under_a_joint, joint: {<<: *foot, concentric: false, prying_lever: 2, axial_load: 50 N}}
      - <<: *insert_factors
        allowables: {value: *allowables, from: memo}
        space_project: {vehicle: satellite, load_type: flight, design_factor: 1.5, qualification_factor: {value: 1.25, from: memo}}
        loads: # a thermal load counts with 1 / 1.25
          results:
            - {type: thermal, rows: [{case: hot, axial: 125 N, shear_y: 300 N, shear_z: 400 N, bending_y: 1.5 N*m, bending_z: 2 N*m}]}
          combinations: [{name: orbit, thermal: [hot]}]
        expect: pass
        margin: 0.667
      - {<<: *tested_insert, allowables: *allowables, expect: open}
      - {<<: *tested_insert, temperature_max: 60 degC, expect: open}

  - id: ECSS-INSERT-ESTIMATE
    like: insert
    title: Potted insert, by the handbook's estimate
    mode: Estimated
    note: It covers the core and the faces. The strength of the potting itself, and torsion, are not covered.
    when: given(panel)
    otherwise: its allowables come from tests
    require: ultimate_factor * estimated_ratio <= 1
    examples:
      - &estimated_insert
        <<: *insert_factors
        panel: &panel
          core_height: 20 mm
          face_thickness: 0.5 mm
          face_modulus: 70 GPa
          face_poisson: 0.33
          face_yield: 270 MPa
          core_modulus: 150 MPa
          core_strength: 0.62 MPa
          cell_size: 3.143 mm
          potting: full
        insert_radius: 7 mm
        edge_distance: 41 mm
        spacing: 82 mm
        axial_load: 500 N
        shear_load: 400 N
        moment: 1 N*m
        gives: {potting_radius: 8.1 mm, estimated_tension: 874.3 N, estimated_shear: 2512 N, estimated_moment: 6.12 N*m, estimated_ratio: 0.682}
        expect: fail
        margin: -0.593
      - <<: &light_insert
          {<<: *insert_factors, panel: *panel, insert_radius: 7 mm, edge_distance: 41 mm, spacing: 82 mm, axial_load: -125 N, shear_load: 100 N, moment: 0.25 N*m}
        expect: pass
        margin: 0.629
      - {<<: *light_insert, edge_distance: 40 mm, expect: open}
      - {<<: *light_insert, spacing: 80 mm, expect: open}
      - {<<: *light_insert, panel: {<<: *panel, potting: partial}, expect: open}
      - {<<: *light_insert, insert_radius: 10 mm, edge_distance: 1 m, spacing: 1 m, expect: open}
      - {<<: *light_insert, insert_radius: 9.8 mm, edge_distance: 1 m, spacing: 1 m, axial_load: 0 N, moment: 0 N*m, expect: pass, margin: 8.812} # 3532 / 360
