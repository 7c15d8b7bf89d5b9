standard: vdi-2230
edition: "2015"
title: VDI 2230 Part 1 (2015), eccentric joints and fatigue of bolts
amends: [ecss-e-hb-32-23a]

index:
  complete: false
  source: secondary
  note: These are the steps of the guideline that the pack adds to the handbook, as public recalculations of its examples name them.

clauses:
  R2: {title: Required clamp force, means: [MC2]}
  R8: {title: Working stress, means: [MC2]}
  R9: {title: Alternating stress, means: [MC2]}

coverage:
  R9: [VDI-FATIGUE]

parameters:
  endurance_scale: {value: 0.85, clause: R9, source: secondary}
  endurance_size_term: {value: 150 N/mm, clause: R9, source: secondary, description: Size term of the endurance limit. 150 MPa for a diameter of 1 mm}
  endurance_base: {value: 45 MPa, clause: R9, source: secondary}
  bolt_fatigue_factor: {value: 1.2, clause: R9, source: secondary}
  least_bolt_strength: {value: 800 MPa, clause: R9, source: unconfirmed, description: "Least strength of the bolt. That of class 8.8, from which the guideline holds"}
  least_bolt_modulus: {value: 200 GPa, clause: R9, source: unconfirmed, description: Least modulus of the bolt. It sets heat-treated steel apart from other bolt materials}

define:
  bolted_joint:
    has_eccentric_method: "True"
  bolt_fatigue:
    endurance_limit:
      symbol: σ_ASV
      unit: MPa
      description: Stress amplitude that a thread rolled before heat treatment endures
      open_if:
        when: given(joint.property_class.family) and joint.property_class.family != 'steel'
        says: the endurance limit holds only for bolts of steel
      cases:
        - when: >-
            thread_finish == 'rolled' and joint.property_class.ultimate_strength >= least_bolt_strength and
            (joint.property_class.modulus >= least_bolt_modulus)
          then: endurance_scale * (endurance_size_term / joint.thread.diameter + endurance_base)
        - {otherwise: "needs('the endurance limit holds for rolled threads of heat-treated steel, from class 8.8')"}

templates:
  eccentric: {applies_to: bolted_joint, means: analysis, source: secondary, when: not concentric, otherwise: the joint is concentric}

# The examples pin the figures of the guideline's example B4. Margins are worked by hand from them.
rules:
  - id: VDI-OPENING
    like: eccentric
    clause: R2
    title: No edge of the joint opens
    mode: Gapping
    note: The safety factor on gapping acts on the whole external load.
    require: separation_factor * (opening_clamp + clamp_loss) <= preload_min - required_clamp
    examples:
      - &opening
        eccentricity: &b4 {load_offset: 9.6 mm, bolt_offset: 0.5 mm, edge: 6 mm, depth: 12 mm, width: 25 mm, area: 208.4 mm2, second_moment: 3600 mm4}
        axial_load: 5000 N
        eccentric_force_ratio: 0.098
        loading_plane: 0.58
        separation_factor: 1.2
        preload_min: 25 kN
        required_clamp: 1 kN
        gives: {opening_clamp: 13465 N}
        expect: pass
        margin: 0.113 # 24 000 / (1.2 × (13 465 + 4510))
      - {<<: *opening, preload_min: 20 kN, expect: fail, margin: -0.119}
      - {<<: *opening, axial_load: -5000 N, gives: {opening_clamp: 19125 N}, margin: 0.046} # the far edge: 56 893 200 / 2974.8

  - id: VDI-BENDING-YIELD
    like: eccentric
    clause: R8
    title: Fastener with bending, yield
    mode: Bending
    note: &bending The bending stress of step R9 is added to the tension in the smallest section. The factor does not multiply the preload.
    require: yield_load / tension_area + yield_factor * bending_stress <= property_class.yield_strength
    examples:
      - &bent
        eccentricity: *b4
        thread: M8
        property_class: "12.9"
        shank_diameter: 5.82 mm
        axial_load: 5000 N
        preload_max: 20 kN
        eccentric_force_ratio: 0.098
        bending_per_load: 0.294
        yield_factor: 1.25
        ultimate_factor: 2
        gives: {bending_stress: 64.82 MPa} # 40.15 MPa in the thread, and (6.827 / 5.82)³ as much in the waist
        expect: pass
        margin: 0.262 # 1080 / (774.8 + 81.0)
      - {<<: *bent, preload_max: 27 kN, expect: fail, margin: -0.035}

  - id: VDI-BENDING-ULTIMATE
    like: eccentric
    clause: R8
    title: Fastener with bending, ultimate
    mode: Bending
    note: *bending
    require: ultimate_load / tension_area + ultimate_factor * bending_stress <= property_class.ultimate_strength
    examples:
      - {<<: *bent, margin: 0.307} # 1200 / (788.6 + 129.6)
      - {<<: *bent, preload_max: 28 kN, expect: fail, margin: -0.016}

  - id: VDI-PRYING
    like: eccentric
    clause: R8
    title: Fastener once the flange pries
    mode: Prying
    note: >-
      Not a formula of the guideline, but a bound on its open joint: from the load at which an edge lifts,
      the bolt gains by the whole lever of a rigid flange that pivots on the other edge.
    require:
      no_yield: {check: yield_tension <= yield_capacity, says: The pried bolt does not yield}
      no_failure: {check: ultimate_tension <= ultimate_capacity, says: The pried bolt does not break}
    examples: # The lever is 15.6 / 6.5. The edge lifts at 20 000 / 3.595 = 5563 N, with 20 545 N in the bolt.
      - {<<: *bent, gives: {prying_lever: 2.4, yield_tension: 22193 N, ultimate_tension: 31193 N}, margin: 0.023}
      - {<<: *bent, ultimate_factor: 1.25, margin: 0.295} # 28 732 / 22 193
      - {<<: *bent, axial_load: 1000 N, gives: {ultimate_tension: 4800 N}, margin: 5.651} # closed, so the lever alone
      - {<<: *bent, axial_load: 5500 N, gives: {}, expect: fail, margin: -0.050}

  - id: VDI-FATIGUE
    clause: R9
    title: Bolt in fatigue
    source: secondary
    applies_to: bolt_fatigue
    means: analysis
    note: For more than two million cycles. No credit is taken for a thread that is rolled after heat treatment.
    require:
      amplitude:
        check: bolt_fatigue_factor * stress_amplitude <= endurance_limit
        says: The stress amplitude stays below the endurance limit
      closed:
        check: closing_preload <= joint.preload_min
        says: The joint stays closed throughout the cycle
    examples:
      - &cycle
        joint: &m8 {thread: M8, property_class: "8.8", force_ratio: 0.4, loading_plane: 0.5, preload_min: 20 kN}
        upper_load: 8 kN
        lower_load: -2 kN
        thread_finish: rolled
        gives: {endurance_limit: 54.19 MPa, stress_amplitude: 27.32 MPa}
        expect: pass
        margin: 0.653
      - {<<: *cycle, lower_load: -10 kN, gives: {}, expect: fail, margin: -0.082}
      - {<<: *cycle, upper_load: 26 kN, lower_load: 25 kN, gives: {}, expect: fail, margin: -0.038} # 20 / 20.8
      - {<<: *cycle, joint: {thread: M8, property_class: "8.8", force_ratio: 0.2, preload_min: 10 kN}, margin: 0.25}
      - {<<: &unmet {joint: *m8, upper_load: 8 kN, lower_load: 0 kN, thread_finish: rolled, expect: open}, lower_load: 9 kN}
      - {<<: *unmet, thread_finish: cut}
      - {<<: *unmet, joint: {<<: *m8, property_class: A4-80}}
      - {<<: *unmet, joint: {<<: *m8, property_class: Inconel-718}}
      - {<<: *unmet, joint: {<<: *m8, property_class: {like: "8.8", ultimate_strength: 790 MPa}}}
