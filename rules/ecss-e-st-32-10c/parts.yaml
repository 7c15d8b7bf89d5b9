# Tables 4-3, 4-5 and 4-6. The examples are worked by hand.
parameters:
  tested_metal_yield_factor: {value: 1.1, clause: 4.3.2.1, source: text}
  untested_metal_yield_factor: {value: 1.25, clause: 4.3.2.1, source: text}
  tested_part_ultimate_factor: {value: 1.25, clause: 4.3.2.1, source: text}
  untested_part_ultimate_factor: {value: 2.0, clause: 4.3.2.1, source: text}
  crewed_launch_metal_yield_factor: {value: 1.25, clause: 4.3.2.1, source: text}
  crewed_launch_metal_ultimate_factor: {value: 1.4, clause: 4.3.2.1, source: text}
  crewed_orbit_metal_ultimate_factor: {value: 1.5, clause: 4.3.2.1, source: text}
  crewed_launch_frp_factor: {value: 1.5, clause: 4.3.2.1, source: text}
  crewed_orbit_frp_factor: {value: 2.0, clause: 4.3.2.1, source: text}
  crewed_discontinuity_factor: {value: 2.0, clause: 4.3.2.1, source: text}
  crewed_sandwich_factor: {value: 1.4, clause: 4.3.2.1, source: text}
  satellite_glass_factor: {value: 2.5, clause: 4.3.2.1, source: text}
  crewed_glass_factor: {value: 3.0, clause: 4.3.2.1, source: text}
  untested_glass_factor: {value: 5.0, clause: 4.3.2.1, source: text}
  tested_buckling_factor: {value: 1.25, clause: 4.3.2.3, source: text}
  untested_buckling_factor: {value: 2.0, clause: 4.3.2.3, source: text}
  crewed_buckling_factor: {value: 1.4, clause: 4.3.2.3, source: text}
  pressurised_yield_factor: {value: 1.1, clause: 4.3.2.4, source: text}
  pressurised_ultimate_factor: {value: 1.25, clause: 4.3.2.4, source: text}
  crewed_pressurised_yield_factor: {value: 1.25, clause: 4.3.2.4, source: text}
  crewed_pressurised_ultimate_factor: {value: 1.4, clause: 4.3.2.4, source: text}

define:
  part:
    is_on_orbit: {description: Whether the loads are those on orbit, formula: space_project.load_type == 'on-orbit'}
    yield_safety_factor:
      symbol: FOSY
      description: Factor of safety on yield
      cases:
        - {when: is_unfactored, then: 1}
        - when: structure_type == 'pressurised'
          then: (crewed_pressurised_yield_factor if is_crewed else pressurised_yield_factor) if is_tested else agreed_yield_factor
        - {when: is_tested, then: crewed_launch_metal_yield_factor if is_crewed and (not is_on_orbit) else tested_metal_yield_factor}
        - {when: is_satellite or (is_crewed and (not is_on_orbit)), then: untested_metal_yield_factor}
        - {otherwise: agreed_yield_factor}
    crewed_tested_factor:
      symbol: FOSU_c
      description: Ultimate factor of safety of a tested part in a crewed vehicle
      by: structure_type
      cases:
        metallic: crewed_orbit_metal_ultimate_factor if is_on_orbit else crewed_launch_metal_ultimate_factor
        frp: crewed_orbit_frp_factor if is_on_orbit else crewed_launch_frp_factor
        frp-discontinuity: crewed_discontinuity_factor
        sandwich: crewed_sandwich_factor
        glass-ceramic: crewed_glass_factor
        pressurised: crewed_pressurised_ultimate_factor
    tested_factor:
      symbol: FOSU_t
      description: Ultimate factor of safety of a tested part
      cases:
        - {when: is_crewed, then: crewed_tested_factor}
        - {when: structure_type == 'glass-ceramic', then: satellite_glass_factor if is_satellite else agreed_ultimate_factor}
        - {when: structure_type == 'pressurised', then: pressurised_ultimate_factor}
        - {otherwise: tested_part_ultimate_factor}
    untested_factor:
      symbol: FOSU_u
      description: Ultimate factor of safety of a part that is verified by analysis only
      cases:
        - when: structure_type == 'glass-ceramic'
          then: agreed_ultimate_factor if is_launcher else max(untested_glass_factor, agreed_ultimate_factor)
        - {when: structure_type == 'pressurised' or (is_crewed and structure_type != 'metallic'), then: agreed_ultimate_factor}
        - {otherwise: untested_part_ultimate_factor}
    ultimate_safety_factor:
      symbol: FOSU
      description: Ultimate factor of safety
      formula: 1 if is_unfactored else tested_factor if is_tested else untested_factor
    buckling_safety_factor:
      symbol: FOSB
      description: Factor of safety on buckling
      formula: >-
        (crewed_buckling_factor if is_crewed else tested_buckling_factor) if is_tested
        else agreed_ultimate_factor if is_crewed else untested_buckling_factor
    design_factor:
      symbol: A_d
      description: Design limit load over the limit load
      formula: >-
        space_project.project_factor * space_project.model_factor if structure_type == 'pressurised' else
        space_project.design_factor
      open_if:
        - {when: load_level != 'limit', says: "the factors of a space project act on limit loads; give those, with load_level limit"}
    weighted_load:
      symbol: F_w
      description: Limit load with its thermal part scaled, so that the design factor gives that part its own
      cases:
        - {when: all(thermal_part(load) == 0) or structure_type == 'pressurised', then: load}
        - {otherwise: load - (1 - thermal_load_share) * thermal_part(load)}
    load_factor:
      symbol: K_tot
      description: Product of all factors but the factor of safety
      formula: >-
        to_limit * design_factor * local_design_factor * project_factor
        * (space_project.margin_policy_factor if is_launcher or structure_type == 'pressurised' else 1)

templates:
  part: {applies_to: part, clause: 4.3.2.1, source: text, means: analysis}

rules:
  - id: ECSS-FOS-PART-YIELD
    like: part
    title: No yield at the design yield load
    when: structure_type in ['metallic', 'pressurised']
    otherwise: the standard has no factor on yield for this kind of structure
    require:
      strength:
        check: >-
          (yield_safety_factor * load_factor * abs(weighted_load) <= yield_load) if shape == 'load'
          else (yield_safety_factor * load_factor * yield_stress <= yield_strength)
        says: The part does not yield at the design yield load
    examples:
      - &stressed
        <<: &metal
          structure_type: metallic
          load_level: limit
          local_design_factor: {value: 1.2, from: memo}
          space_project: &satellite
            vehicle: satellite
            load_type: flight
            project_factor: {value: 1.1, from: memo}
            model_factor: {value: 1.2, from: memo}
            margin_policy_factor: {value: 1.05, from: memo}
        shape: stress
        stress: 100 MPa
        yield_strength: 297 MPa
        ultimate_strength: 495 MPa
        expect: pass
      - {<<: *stressed, margin: 0.2} # 1.65 × 1.2 × 1.25 = 2.475
      - {<<: *stressed, project_factor: 1.5, expect: fail, margin: -0.2}
      - {<<: *stressed, load_level: ultimate, expect: open}
      - {<<: *stressed, space_project: &launcher {<<: *satellite, vehicle: launcher}, expect: open}
      - {<<: *stressed, space_project: &orbit {<<: *satellite, vehicle: crewed, load_type: on-orbit}, expect: open}
      - {<<: *stressed, structure_type: pressurised, expect: open}
      - &loaded {<<: *metal, shape: load, load: -1 kN, yield_load: 4950 N, ultimate_load: 4950 N, expect: pass, margin: 1}

  - id: ECSS-FOS-PART-ULTIMATE
    like: part
    title: No failure at the design ultimate load
    note: A part of glass or ceramic that is not tested takes the factor that the customer agrees, and no less than the table's.
    require:
      strength:
        check: >-
          (ultimate_safety_factor * load_factor * abs(weighted_load) <= ultimate_load) if shape == 'load'
          else (ultimate_safety_factor * load_factor * equivalent_stress <= ultimate_strength)
        says: The part carries the design ultimate load
    examples:
      - {<<: *stressed, margin: 0.25} # 1.65 × 1.2 × 2 = 3.96
      - {<<: *stressed, stress: -250 MPa, expect: fail, margin: -0.5}
      - {<<: *loaded, margin: 0.25}
      - {<<: *stressed, space_project: *launcher, gives: {load_factor: 1.6632, ultimate_safety_factor: 2}}
      - {<<: *stressed, structure_type: pressurised, gives: {load_factor: 1.6632}, expect: open}
      - {<<: *stressed, structure_type: glass-ceramic, expect: open}
      - {<<: *stressed, structure_type: sandwich, space_project: &crewed {<<: *satellite, vehicle: crewed}, expect: open}
      # The tables, cell by cell
      - &untested {<<: *stressed, stress: 1 MPa, gives: {yield_safety_factor: 1.25, ultimate_safety_factor: 2, buckling_safety_factor: 2}}
      - &tested
        {<<: *untested, verification: protoflight-test, gives: {yield_safety_factor: 1.1, ultimate_safety_factor: 1.25, buckling_safety_factor: 1.25}}
      - {<<: *tested, space_project: {<<: *launcher, load_type: thermal}, gives: {yield_safety_factor: 1, ultimate_safety_factor: 1}}
      - {<<: *tested, space_project: *launcher, structure_type: metallic, gives: {yield_safety_factor: 1.1, ultimate_safety_factor: 1.25}}
      - {<<: *tested, space_project: *crewed, structure_type: metallic, gives: {yield_safety_factor: 1.25, ultimate_safety_factor: 1.4, buckling_safety_factor: 1.4}}
      - {<<: *tested, space_project: *orbit, structure_type: metallic, gives: {yield_safety_factor: 1.1, ultimate_safety_factor: 1.5}}
      - {<<: *untested, space_project: *crewed, structure_type: metallic, gives: {yield_safety_factor: 1.25, ultimate_safety_factor: 2}}
      - {<<: *untested, space_project: *satellite, structure_type: frp, gives: {ultimate_safety_factor: 2}}
      - {<<: *tested, space_project: *launcher, structure_type: sandwich, gives: {ultimate_safety_factor: 1.25}}
      - {<<: *tested, space_project: *crewed, structure_type: frp, gives: {ultimate_safety_factor: 1.5}}
      - {<<: *tested, space_project: *orbit, structure_type: frp, gives: {ultimate_safety_factor: 2}}
      - {<<: *tested, space_project: *crewed, structure_type: frp-discontinuity, gives: {ultimate_safety_factor: 2}}
      - {<<: *tested, space_project: *crewed, structure_type: sandwich, gives: {ultimate_safety_factor: 1.4}}
      - {<<: *tested, space_project: *satellite, structure_type: glass-ceramic, gives: {ultimate_safety_factor: 2.5}}
      - {<<: *tested, space_project: *crewed, structure_type: glass-ceramic, gives: {ultimate_safety_factor: 3}}
      - {<<: *untested, space_project: *satellite, structure_type: glass-ceramic, agreed_ultimate_factor: &four {value: 4, from: memo}, gives: {ultimate_safety_factor: 5}}
      - {<<: *untested, space_project: *launcher, structure_type: glass-ceramic, agreed_ultimate_factor: *four, gives: {ultimate_safety_factor: 4}}
      - {<<: *tested, space_project: *launcher, structure_type: glass-ceramic, agreed_ultimate_factor: *four, gives: {ultimate_safety_factor: 4}}
      - {<<: *untested, space_project: *crewed, structure_type: frp, agreed_ultimate_factor: *four, gives: {ultimate_safety_factor: 4, buckling_safety_factor: 4}}
      - {<<: *tested, space_project: *satellite, structure_type: pressurised, gives: {yield_safety_factor: 1.1, ultimate_safety_factor: 1.25}}
      - {<<: *tested, space_project: *orbit, structure_type: pressurised, gives: {yield_safety_factor: 1.25, ultimate_safety_factor: 1.4}}

  - id: ECSS-FOS-BEARING-YIELD
    like: part
    title: No yield in bearing at the design yield load
    when: (joint != 'none' or shape == 'lug') and structure_type in ['metallic', 'pressurised']
    otherwise: "nothing bears on the part, or the standard has no factor on yield for it"
    require: yield_safety_factor * load_factor * abs(bearing_stress) <= bearing_yield
    examples:
      - &bearing {<<: *stressed, joint: tight, bearing_stress: -100 MPa, bearing_yield: 495 MPa, bearing_ultimate: 594 MPa, margin: 1}
      - {<<: *bearing, bearing_stress: 400 MPa, expect: fail, margin: -0.5}
      - &lug {<<: *metal, shape: lug, joint: none, load: 1 kN, hole_diameter: 5 mm, thickness: 2 mm, edge_distance: 10 mm, material: 7075-T6, expect: pass, margin: 1.396}

  - id: ECSS-FOS-BEARING-ULTIMATE
    like: part
    title: No failure in bearing at the design ultimate load
    when: joint != 'none' or shape == 'lug'
    otherwise: nothing bears on the part
    require: ultimate_safety_factor * load_factor * abs(bearing_stress) <= bearing_ultimate
    examples:
      - {<<: *bearing, margin: 0.5}
      - {<<: *bearing, bearing_stress: 300 MPa, expect: fail, margin: -0.5}
      - {<<: *lug, margin: 0.740} # 689 / 396

  - id: ECSS-FOS-BUCKLING
    like: part
    clause: 4.3.2.3
    title: No buckling at the design ultimate load
    when: shape in ['tube', 'column']
    otherwise: it is no tube or column
    note: The factor does not cover knock-down factors.
    require: buckling_safety_factor * load_factor * buckling_utilisation <= 1
    examples:
      - &column {<<: *metal, shape: column, buckling_utilisation: 0.2, expect: pass, margin: 0.263}
      - {<<: *column, buckling_utilisation: 0.3, expect: fail, margin: -0.158}
