standard: ecss-e-hb-32-23a
edition: "2010"
title: ECSS-E-HB-32-23A Threaded fasteners handbook (16 April 2010)
include: [../common/clauses.yaml, ../common/factors.yaml, ../common/axial.yaml, ../common/shear.yaml,
  ../common/bending.yaml, ../common/examples.yaml]

# Ježek (2023) and public implementations cite this issue for the figures marked secondary here.
parameters:
  edition_engagement_model: {value: issue-a, clause: "7.10", source: secondary}
  idle_turns_issue_a: {value: 0.8, clause: "7.10", source: secondary}
  analysis_yield_factor: {value: 1.25, clause: "5", source: secondary}
  analysis_ultimate_factor: {value: 2.0, clause: "5", source: secondary}
  ordinary_separation_factor: {value: 1.2, clause: "5", source: secondary}
  critical_separation_factor: {value: 1.4, clause: "5", source: secondary}
  load_path_factor: {value: 1.15, clause: 5.5.2, source: secondary, description: For a load path that is uncertain}
  cylindrical_head_length: {value: 0.4, clause: "7.5", source: secondary, description: In diameters}
  through_engaged_length: {value: 0.4, clause: "7.5", source: secondary, description: In diameters}
  tapped_engaged_length: {value: 0.33, clause: "7.5", source: secondary, description: In diameters}
  nut_length: {value: 0.4, clause: "7.5", source: secondary, description: In diameters}
