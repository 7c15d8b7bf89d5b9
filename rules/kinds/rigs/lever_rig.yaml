kind: lever_rig
description: The stock of beams from which a laboratory builds a whiffletree for each wing.

inputs:
  material: {type: record, catalogue: materials, description: Material of the beams}
  sections:
    type: table
    key: [section]
    description: The catalogue of sections to choose from
    columns:
      section: {type: text, description: Name of the section}
      modulus: {unit: mm3, above: 0 mm3, symbol: W, description: Section modulus about the axis of bending}
      line_mass: {unit: kg/m, above: 0 kg/m, symbol: m_l, description: Mass for each unit of length}
  beams:
    type: table
    key: [beam]
    description: The beams in stock
    columns:
      beam: {type: text, description: Name of the beam}
      section: {type: text, description: "Its section, from `sections`"}
      length: {unit: m, above: 0 m, symbol: L, description: Usable length}
      count: {type: integer, min: 1, symbol: n, description: How many there are}
      fittings_mass: {unit: kg, min: 0 kg, symbol: m_f, description: "Sliders and rods of one lever, taken to act at its hanger"}
      rated_load: {unit: N, above: 0 N, symbol: F_r, description: The load for which its hanger's fittings are checked}
  clearance: {unit: mm, min: 0 mm, symbol: c_min, description: Least gap between neighbours in a layer}
  sized_for: {type: items, kind: whiffletree, description: The set-ups over which the lightest sections are picked}

constants:
  gravity: {value: 9.81 m/s2, symbol: g, description: Acceleration of gravity}

from_standard:
  rig_ultimate_factor: {symbol: k_ult, description: Factor of safety on the beams' ultimate strength}
  rig_yield_factor: {symbol: k_y, description: Factor of safety on the beams' yield strength}

derived:
  beam_modulus: {symbol: W, description: Section modulus of each beam, formula: "at(sections.modulus, beams.section)"}
  beam_line_mass: {symbol: m_l, unit: kg/m, description: Mass of each beam for each unit of length, formula: "at(sections.line_mass, beams.section)"}
  allowable_stress:
    symbol: σ_D
    description: Allowable stress in the beams
    formula: min(material.ultimate_strength / rig_ultimate_factor, material.yield_strength / rig_yield_factor)
  lightest:
    description: The lightest section that passes, for each beam
    call: rigs.lightest_sections
    with:
      beams: beams.rows
      sections: sections.rows
      modulus: sections.modulus
      line_mass: sections.line_mass
      beam: sized_for.levers.beam
      length: sized_for.beam_length
      first_mass: sized_for.layout.first_mass
      second_mass: sized_for.layout.second_mass
      span: sized_for.layout.span
      overhang: sized_for.layout.overhang
      allowable: allowable_stress
      gravity: gravity
  lightest_section: {formula: lightest.section, description: The lightest section that passes}

report: [lightest_section]
