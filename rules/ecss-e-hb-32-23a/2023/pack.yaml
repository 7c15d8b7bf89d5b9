standard: ecss-e-hb-32-23a
edition: "2023"
title: ECSS-E-HB-32-23A Rev.1 Threaded fasteners handbook (6 February 2023)
default_edition: true
include: [../common/clauses.yaml, ../common/factors.yaml, ../common/axial.yaml, ../common/shear.yaml,
  ../common/bending.yaml, ../common/examples.yaml]

# Whether Rev.1 kept the 2010 issue's safety factors and substitution lengths is not known.
parameters:
  edition_engagement_model: {value: revision-1, clause: "7.10", source: secondary}
  idle_turns_issue_a: {value: 0.8, clause: "7.10", source: unconfirmed}
  analysis_yield_factor: {value: 1.25, clause: "5", source: unconfirmed}
  analysis_ultimate_factor: {value: 2.0, clause: "5", source: unconfirmed}
  ordinary_separation_factor: {value: 1.2, clause: "5", source: unconfirmed}
  critical_separation_factor: {value: 1.4, clause: "5", source: unconfirmed}
  load_path_factor: {value: 1.15, clause: "5", source: unconfirmed, description: For a load path that is uncertain}
  cylindrical_head_length: {value: 0.4, clause: "7.5", source: unconfirmed, description: In diameters}
  through_engaged_length: {value: 0.4, clause: "7.5", source: unconfirmed, description: In diameters}
  tapped_engaged_length: {value: 0.33, clause: "7.5", source: unconfirmed, description: In diameters}
  nut_length: {value: 0.4, clause: "7.5", source: unconfirmed, description: In diameters}
  engagement_in_steel: {value: 0.8, clause: 6.4.2.9, source: unconfirmed, description: In diameters}
  engagement_in_aluminium: {value: 1.5, clause: 6.4.2.9, source: unconfirmed, description: In diameters}

rules:
  - id: ECSS-ENGAGEMENT
    clause: 6.4.2.9
    title: Length of engagement
    source: unconfirmed
    applies_to: bolted_joint
    means: analysis
    advice: true
    when: female_material.family != 'other'
    otherwise: the advice covers steel, titanium and aluminium
    require:
      length:
        check: engagement >= thread.diameter * (engagement_in_aluminium if female_material.family == 'aluminium' else engagement_in_steel)
        says: "The thread is engaged over at least {engagement_in_aluminium if female_material.family == 'aluminium' else engagement_in_steel} diameters"
    examples:
      - {thread: M6, female_material: 7075-T6, engagement: 9 mm, expect: pass, margin: 0}
      - {thread: M6, female_material: 7075-T6, engagement: 8 mm, expect: fail}
      - {thread: M6, female_material: S235, engagement: 6 mm, expect: pass, margin: 0.25}
      - {thread: M6, female_material: {family: other}, engagement: 1 mm, expect: not-applicable}
