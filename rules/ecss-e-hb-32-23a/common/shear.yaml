# The examples are worked by hand, with the factors 1.4375 and 2.3, and 20.12 mm2 of stress area for M6.
templates:
  bearing:
    applies_to: bolted_joint
    means: analysis
    source: secondary
    when: shear_path in ['bearing', 'both']
    otherwise: the joint does not rely on bearing

rules:
  - id: ECSS-NO-SHEAR
    like: bolt
    clause: "5"
    title: No shear where nothing carries it
    source: unconfirmed
    note: Not a margin of the handbook. It keeps a shear load from going unchecked.
    when: shear_path == 'none'
    otherwise: the joint has a path for shear
    require: shear_load <= 0
    examples:
      - {shear_path: none, shear_load: 0 N, expect: pass}
      - {shear_path: none, shear_load: 1 N, expect: fail}

  - id: ECSS-SLIP
    like: bolt
    clause: 9.2.3
    title: Slip
    mode: Slip
    when: shear_path in ['friction', 'both'] and slip_criterion == 'worst-bolt' and shear_load > 0
    otherwise: the joint has no shear that the friction at each bolt must carry
    require: slip_factor * shear_load <= slip_capacity
    examples:
      - &grip {shear_path: friction, preload_min: 5600 N, clamp_loss: 1000 N, slip_friction: 0.2, shear_load: 200 N, expect: pass, margin: 1}
      - {<<: *grip, shear_load: 500 N, expect: fail, margin: -0.2}

  - id: ECSS-GROUP-SLIP
    like: bolt
    clause: 9.2.3
    title: Slip of the whole joint
    mode: Group slip
    when: shear_path in ['friction', 'both'] and (slip_criterion == 'group' or lists_every_bolt) and group.shear > 0
    otherwise: the loads do not name every bolt, or the joint has no shear that friction must carry
    require: slip_factor * group.shear <= group_slip_capacity
    examples:
      - &pair
        <<: &two_bolts
          shear_path: friction
          loads: [{case: A, bolt: B1, axial: 1000 N, shear_y: 500 N}, {case: A, bolt: B2, axial: -400 N, shear_y: -100 N}]
          preload_min: 5600 N
          slip_friction: 0.2
        expect: pass
        margin: 0.478 # 0.2 × (11 200 − 1000) / (2.3 × 600)
      - {<<: *pair, preload_min: 3000 N, expect: fail, margin: -0.275}
      - {<<: *two_bolts, count: 3, expect: not-applicable}
      - {<<: *two_bolts, count: 3, slip_criterion: &whole {value: group, from: memo}, expect: open}
      - <<: *pair
        loads:
          - {case: A, bolt: B1, axial: 1000 N, shear_y: 500 N}
          - {case: A, bolt: B2, axial: 0 N, shear_y: 500 N}
          - {case: A, bolt: B3, axial: 0 N, shear_y: 500 N}
          - {case: A, bolt: B4, axial: 0 N, shear_y: 500 N}
          - {case: A, bolt: B5, axial: 0 N, shear_y: 0 N}
        assembly_preload_min: 6000 N
        mean_assembly_preload: 7500 N
        margin: 0.5 # 0.2 × (5 × 7100 − 1000) / 4600

  - id: ECSS-LOCAL-SLIP
    like: bolt
    clause: 9.2.3
    title: Slip at the worst bolt
    mode: Slip
    advice: true
    when: shear_path in ['friction', 'both'] and slip_criterion == 'group' and shear_load > 0
    otherwise: slip at each bolt is a requirement, or there is none
    require: slip_factor * shear_load <= slip_capacity
    examples:
      - {<<: *grip, slip_criterion: *whole}
      - {<<: *grip, slip_criterion: *whole, shear_load: 500 N, expect: fail, margin: -0.2}
      - {<<: *grip, slip_criterion: group, expect: open}

  - id: ECSS-SHEAR-YIELD
    like: bearing
    clause: 9.3.2.2
    title: Fastener shear, yield
    mode: Bolt shear
    require: yield_shear <= yield_shear_capacity
    examples:
      - &m6
        shear_path: bearing
        thread: M6
        property_class: "8.8"
        count: 2
        preload_max: 6000 N
        load_increment: 0 N
        axial_load: 0 N
        shear_load: 2000 N
        flange: 7075-T6
        hole_diameter: 6.4 mm
        plate_thickness: 3 mm
        edge_distance: 12 mm
        plate_width: 30 mm
        net_section_factor: 0.9
        expect: pass
        margin: 1.688 # 384 × 20.12 / 2875
      - &overloaded {<<: *m6, shear_load: 8000 N, expect: fail, margin: -0.328}

  - id: ECSS-SHEAR-ULTIMATE
    like: bearing
    clause: 9.3.2.2
    title: Fastener shear, ultimate
    mode: Bolt shear
    require: ultimate_shear <= ultimate_shear_capacity
    examples:
      - {<<: *m6, margin: 1.100} # 480 × 20.12 / 4600
      - {<<: *overloaded, margin: -0.475}

  - id: ECSS-COMBINED-YIELD
    like: bearing
    clause: 9.3.2.3
    title: Tension with shear, yield
    mode: Bolt shear
    require: yield_interaction <= 1
    examples:
      - {<<: *m6, margin: 0.677} # ratios 0.4659 and 0.3721
      - {<<: *m6, in_shear_plane: shank, margin: 1.060} # 0.4659 squared and 0.2648 cubed
      - {<<: *overloaded, margin: -0.359}

  - id: ECSS-COMBINED-ULTIMATE
    like: bearing
    clause: 9.3.2.3
    title: Tension with shear, ultimate
    mode: Bolt shear
    require: ultimate_interaction <= 1
    examples:
      - {<<: *m6, margin: 0.654} # ratios 0.3727 and 0.4762
      - {<<: *overloaded, margin: -0.485}

  - id: ECSS-BEARING-YIELD
    like: bearing
    clause: 9.3.4
    title: Hole bearing, yield
    mode: Plate
    require: yield_shear <= plate_bearing_yield * hole_bearing_area
    examples:
      - {<<: *m6, margin: 2.713} # 593 × 18 / 2875
      - {<<: *overloaded, margin: -0.072}
      - {shear_path: bearing, thread: M6, flange: 7075-T6, plate_thickness: 3 mm, edge_distance: 9 mm, shear_load: 1 N, expect: open}

  - id: ECSS-BEARING-ULTIMATE
    like: bearing
    clause: 9.3.4
    title: Hole bearing, ultimate
    mode: Plate
    require: ultimate_shear <= plate_bearing_ultimate * hole_bearing_area
    examples:
      - {<<: *m6, margin: 1.696} # 689 × 18 / 4600
      - {<<: *overloaded, margin: -0.326}

  - id: ECSS-NET-SECTION
    like: bearing
    clause: 9.3.3
    title: Net section
    mode: Plate
    source: unconfirmed
    note: Every bolt is taken to carry this bolt's shear, all of it through one row of holes.
    require: count * ultimate_shear <= net_section_factor * plate_tensile_strength * net_area
    examples:
      - {<<: *m6, margin: 1.398} # 0.9 × 475 × 51.6 / 9200
      - {<<: *overloaded, margin: -0.401}

  - id: ECSS-SHEAR-OUT
    like: bearing
    clause: 9.3.5
    title: Shear-out
    mode: Plate
    source: unconfirmed
    require: ultimate_shear <= plate_shear_strength * shear_out_area
    examples:
      - {<<: *m6, margin: 2.639} # 317 × 52.8 / 4600
      - {<<: *overloaded, margin: -0.090}
