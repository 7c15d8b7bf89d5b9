# Special factors do not multiply each other: the highest one that applies multiplies the factor of safety.
# Each pack defines the factors for a fitting, a casting, a composite and a joint. The examples are worked by hand.
# A kind joins a group by including the shared part, so it never gets a relief without the review of that relief.
kind_groups:
  stressed: {with_part: special_factors, first: part}
  with_design_values: {with_part: stressed, first: part}
  fittings: {with_part: fitting, first: part}
  castings: {with_part: casting, first: part}
  composites: {with_part: composite, first: part}
  composites_and_free_fits: {with_part: [composite, joint], first: part}

define:
  stressed:
    special_factor: max(part_fitting_factor, part_casting_factor, part_composite_factor, project_factor)
    bearing_special_factor:
      symbol: "j_s,br"
      description: Highest special factor that applies in bearing
      formula: max(part_fitting_factor, bearing_casting_factor, part_composite_factor, part_joint_factor, project_factor)
  restraint:
    attachment_factor: max(seat_attachment_factor if holds == 'occupant' else fitting_factor, project_factor)

templates:
  part_yield:
    title: No yield at limit load
    applies_to: part
    means: analysis
    when: has_yield and load_level != 'emergency'
    otherwise: "it is of wood or composite, or its load is an emergency load"
    require:
      strength:
        check: (to_limit * abs(load) <= yield_load) if shape == 'load' else (to_limit * yield_stress <= yield_strength)
        says: The part does not yield at limit load
    examples:
      - {shape: stress, load_level: limit, stress: -200 MPa, yield_strength: 300 MPa, expect: pass, margin: 0.5}
      - {shape: stress, load_level: ultimate, stress: 500 MPa, yield_strength: 300 MPa, expect: fail, margin: -0.1}
      - &pressed # 39 / 42, where the tensile strength would give 47 / 42
        {shape: stress, load_level: limit, stress: -42 ksi, material: {yield_strength: 47 ksi, compressive_yield: 39 ksi}, expect: fail, margin: -0.071}
      - {<<: *pressed, stress: 42 ksi, expect: pass, margin: 0.119}
      - {<<: *pressed, material: {family: aluminium, yield_strength: 47 ksi}, margin: -0.105} # 0.8 × 47 / 42
      - {shape: load, load_level: limit, load: 4 kN, yield_load: 5 kN, expect: pass, margin: 0.25}
      - {shape: load, load_level: limit, load: 4 kN, yield_load: 5 kN, torque: 1 N*m, expect: open}

  part_ultimate:
    title: No failure at ultimate load
    applies_to: part
    means: analysis
    require:
      strength:
        check: (to_ultimate * abs(load) <= ultimate_load) if shape == 'load' else (to_ultimate * equivalent_stress <= ultimate_strength)
        says: The part carries the ultimate load
    examples:
      - &stressed
        <<: &plain {load_level: limit, fitting: none, casting: none, composite: none}
        shape: stress
        stress: 200 MPa
        ultimate_strength: 450 MPa
        expect: pass
        margin: 0.5
      - {<<: *stressed, load_level: emergency, margin: 1.25}
      - &timber
        {<<: *plain, shape: stress, stress: -30 MPa, material: {family: wood, ultimate_strength: 90 MPa, compressive_strength: 36 MPa}, expect: fail, margin: -0.2}
      - {<<: *timber, stress: 30 MPa, expect: pass, margin: 1}
      - {<<: *stressed, fitting: plain, margin: 0.304}
      - {<<: *stressed, fitting: plain, casting: visual, expect: fail, margin: -0.25}
      # A lug: 10 kN over 0.9 × 100 mm2 is 111 MPa, and 66.7 MPa of shear-out counts as 99.9 MPa.
      - &lug
        <<: *plain
        shape: lug
        fitting: {value: none, from: test}
        load: 10 kN
        material: 7075-T6
        width: 30 mm
        hole_diameter: 10 mm
        edge_distance: 20 mm
        thickness: 5 mm
        net_section_factor: 0.9
        expect: pass
      - {<<: *lug, margin: 1.850}
      - {<<: *lug, fitting: none, expect: open}
      - {<<: *lug, edge_distance: 8 mm, expect: fail, margin: -0.366} # 317 / (1.5 × 333.3)

  part_bearing_yield:
    title: No yield in bearing at limit load
    applies_to: part
    means: analysis
    when: (joint != 'none' or shape == 'lug') and (is_metal or given(bearing_yield) or given(material.bearing_yield)) and load_level != 'emergency'
    otherwise: "nothing bears on the part, it is of wood or composite, or its load is an emergency load"
    require: to_limit * abs(bearing_stress) <= bearing_yield
    examples:
      - {<<: *lug, joint: tight, margin: 1.965} # 593 / 200
      - {<<: *lug, joint: tight, edge_distance: 8 mm, expect: fail, margin: -0.407} # a fifth of the strength is left

  part_bearing_ultimate:
    title: No failure in bearing at ultimate load
    applies_to: part
    means: analysis
    when: joint != 'none' or shape == 'lug'
    otherwise: nothing bears on the part
    require: to_bearing_ultimate * abs(bearing_stress) <= bearing_ultimate
    examples:
      - {<<: *lug, joint: tight, margin: 1.297} # 689 / 300
      - {<<: *lug, joint: push-pull, load: 20 kN, expect: fail}
      - {<<: *lug, joint: hinge, fitting: plain, expect: fail, margin: -0.483} # 689 / (6.67 × 200)
      - {<<: *lug, joint: none, expect: open}
      - {<<: *lug, joint: tight, load: 2 kN, thickness: 2.5 mm, margin: 4.742} # 689 / 120
      - {<<: *lug, joint: tight, load: 2 kN, thickness: 2.4 mm, expect: open}

  part_buckling:
    title: No buckling at ultimate load
    applies_to: part
    means: analysis
    when: shape in ['tube', 'column']
    otherwise: it is no tube or column
    require: to_ultimate * buckling_utilisation <= 1
    examples: # 2700.98 mm4 and 59.69 mm2 give 1892.7 N over 1 m; over 200 mm, Euler gives 792.7 MPa and Johnson 296.0 MPa from 0.8 × 413 MPa.
      - &strut
        <<: *plain
        shape: tube
        material: 7075-T6
        outer_diameter: 20 mm
        thickness: 1 mm
        length: 1 m
        length_factor: 1
        load: -1 kN
        bending_moment: 0 N*m
        torque: 0 N*m
        expect: pass
      - {<<: *strut, margin: 0.262}
      - {<<: *strut, length: 200 mm, load: -15 kN, expect: fail, margin: -0.215}
      # 20 N·m is 37.02 MPa. The wall would buckle elastically at 571.5 MPa and yields at 190.8 MPa, which give 174.8 MPa.
      - {<<: *strut, load: 0 N, torque: 20 N*m, margin: 2.148}
      - {<<: *strut, thickness: 0.15 mm, expect: error}

  part_design_values:
    title: Strengths have the statistical basis that the load path needs
    applies_to: with_design_values
    means: review
    note: A specified minimum has no stated statistics, so the review judges whether it serves as an A-value.
    require:
      basis:
        check: has_statistical_basis
        says: The strengths are A-values or specified minimums, or B-values for a redundant load path, or are tested on each item
    examples:
      - {allowable_basis: a-basis, expect: pass}
      - {allowable_basis: b-basis, composite: none, expect: fail}
      - {allowable_basis: b-basis, load_path: redundant, expect: pass}
      - {material_bases: s-basis, expect: pass}
      - {material_bases: typical, composite: none, expect: fail}
      - {material_bases: b-basis, allowable_basis: a-basis, expect: open}

  part_proven_fitting:
    title: Fitting without its factor is tested or of a well-tested type
    applies_to: fittings
    means: review
    when: fitting == 'proven'
    otherwise: it claims no relief from the fitting factor

  part_casting_inspection:
    title: Every casting is inspected as its factor assumes
    applies_to: castings
    means: inspection
    when: casting != 'none'
    otherwise: it is no casting

  part_conditioning:
    title: Composite is tested moist and hot
    applies_to: composites
    means: test
    when: composite == 'conditioned'
    otherwise: it claims no lower factor for a conditioned composite

  restraint_emergency:
    title: Holds in an emergency landing
    applies_to: restraint
    means: analysis
    require:
      upward: {check: upward_factor * factored_weight <= upward_strength, says: It holds the mass upwards}
      forward: {check: forward_factor * factored_weight <= forward_strength, says: It holds the mass forwards}
      sideward: {check: sideward_factor * factored_weight <= sideward_strength, says: It holds the mass sideways}
      downward: {check: downward_factor * factored_weight <= downward_strength, says: It holds the mass downwards}
    examples: # 1.33 × 9 × 100 kg is 11.74 kN
      - &seat
        aeroplane: {category: normal, landing_stall_speed: 45 kt}
        holds: occupant
        mass: 100 kg
        upward_strength: 10 kN
        forward_strength: 12 kN
        sideward_strength: 10 kN
        downward_strength: 10 kN
        expect: pass
        margin: 0.022
      - {<<: *seat, forward_strength: 11 kN, expect: fail, margin: -0.063}

  restraint_flight:
    title: Holds in flight and on landing
    applies_to: restraint
    means: analysis
    require:
      downward:
        check: factor_of_safety * max(aeroplane.highest_load_factor, aeroplane.landing_load_factor) * factored_flight_weight <= downward_strength
        says: It holds the mass downwards
      upward:
        check: -factor_of_safety * aeroplane.lowest_load_factor * factored_flight_weight <= upward_strength
        says: It holds the mass upwards
    examples: # 1.5 × 5 × 1.33 × 100 kg is 9.78 kN
      - {<<: *seat, aeroplane: {highest_load_factor: 5, lowest_load_factor: -3, landing_load_factor: 3}}
      - {<<: *seat, aeroplane: {highest_load_factor: 5, lowest_load_factor: -3, landing_load_factor: 6}, expect: fail, margin: -0.148}
