kind: lift_strut
description: A round or streamlined tube of metal that braces a wing, with or without a jury strut. Both its ends are pinned.
carries_loads: true

include: [../common/material.yaml, ../common/stressed.yaml]

topic: The strut and its jury strut
inputs:
  wing: {type: item, kind: wing, description: "The wing, which gives its length and its loads"}
  strut: {type: choice, options: [front, rear], description: Which strut it is. A single one is the front one}
  depth:
    unit: mm
    above: 0 mm
    symbol: D
    description: "Outer diameter, or the thickness of a streamlined tube"
    usual:
      - {of: length / depth, min: 20, called: its length over its depth}
      - {of: depth / wall, min: 8, called: its depth over its wall}
  width:
    unit: mm
    above: 0 mm
    symbol: B
    derive: depth
    description: Chord of a streamlined tube
    usual: {of: width / depth, min: 1, max: 3.5, called: its width over its depth}
  wall: {unit: mm, above: 0 mm, symbol: t, description: Thickness of the wall}
  area: {unit: mm2, above: 0 mm2, symbol: A, derive: "bracing.oval_area(width, depth, wall)", relief: higher, description: Cross-section. An ellipse stands in}
  second_moment:
    unit: mm4
    above: 0 mm4
    symbol: I
    derive: (0.85 if width > depth else 1) * bracing.oval_second_moment(width, depth, wall)
    relief: higher
    description: Second moment of area in the plane of the jury strut. For a streamlined tube 0.85 of an ellipse's stands in
  chordwise_second_moment:
    unit: mm4
    above: 0 mm4
    symbol: I_c
    derive: (0.85 if width > depth else 1) * bracing.oval_second_moment(depth, width, wall)
    relief: higher
    description: Second moment of area for bending along the chord
  jury:
    type: record
    description: The jury strut
    usual: {of: jury.stiffness, max: 200 N/mm, called: the jury strut's stiffness with that of the spar}
    fields:
      position: {min: 0.2, max: 0.8, symbol: ξ_j, description: Share of the strut's length at which it holds it}
      stiffness: {unit: N/mm, above: 0 N/mm, symbol: k_j, description: "Its stiffness across the strut, with that of the spar which it hangs from"}
      holds_chordwise: {type: flag, default: false, description: Whether it is braced so that it is as stiff along the chord}

constants:
  casting: {value: none, description: Kind of casting. A tube is no casting}
  composite: {value: none, description: Kind of composite. The tube is of metal}
  joint: {value: none, description: Kind of joint. The bearing at a pin is checked as a lug}
  bow: {value: 0.002, symbol: e_0/l, description: Assumed bow of the strut over its length}
  jury_share: {value: 2 %, symbol: η_j, description: Share of the strut's compression that its jury strut is taken to hold}

derived:
  load_level: {formula: "'limit'", description: Level of the loads}
  material_thickness: {symbol: t, formula: wall, description: Wall of the tube}
  load: {symbol: F, unit: N, description: Tension in each case, formula: wing.strut_loads.front if strut == 'front' else wing.strut_loads.rear}
  length: {symbol: l, unit: m, description: Length between its pins, formula: wing.front_strut_length if strut == 'front' else wing.rear_strut_length}
  compression: {symbol: F_c, unit: N, description: Compression in each case, formula: "max(-load, 0)"}
  upright_buckling_load:
    symbol: "P_cr,z"
    unit: N
    description: Load that buckles it in the plane of the jury strut
    formula: >-
      bracing.jury_buckling_load(material.modulus * second_moment, length, jury.position, jury.stiffness) if given(jury)
      else pi ** 2 * material.modulus * second_moment / length ** 2
  chordwise_buckling_load:
    symbol: "P_cr,x"
    unit: N
    description: Load that buckles it along the chord
    cases:
      - when: given(jury) and jury.holds_chordwise
        then: bracing.jury_buckling_load(material.modulus * chordwise_second_moment, length, jury.position, jury.stiffness)
      - {otherwise: pi ** 2 * material.modulus * chordwise_second_moment / length ** 2}
  buckling_load: {symbol: P_cr, unit: N, description: The lower of the two, formula: "min(upright_buckling_load, chordwise_buckling_load)"}
  crippling_stress:
    symbol: σ_cc
    description: Stress at which the flattest part of its wall yields or buckles
    cases:
      - {when: width > depth, then: "sections.column_stress(0.33 * material.modulus * wall * depth / width ** 2, compressive_yield)"}
      - {otherwise: "sections.tube_crippling_stress(depth, wall, material.modulus, compressive_yield)"}
  column_load: {symbol: P_c, unit: N, description: Failing load as a straight column, formula: "area * sections.column_stress(buckling_load / area, crippling_stress)"}
  bow_stress:
    symbol: σ_b
    unit: MPa
    description: Bending stress from its bow by linear theory
    formula: compression * bow * length * max(depth / second_moment, width / chordwise_second_moment) / 2
  buckling_utilisation:
    symbol: u_c
    description: Limit loads over those that buckle it as a beam-column
    formula: sections.amplified_utilisation(compression / column_load, 0, bow_stress / crippling_stress, compression / buckling_load)
  tensile_stress: {symbol: σ_t, unit: MPa, description: Tension at limit load, formula: "max(load, 0) / area"}
  end_load: {symbol: F_e, unit: N, description: Load on each end fitting, formula: abs(load)}
  jury_load: {symbol: F_j, unit: N, description: Force in the jury strut, formula: -jury_share * compression}

interfaces:
  ends: {title: the end fittings, loads: [end_load]}
  jury: {title: the jury strut, loads: [jury_load], when: given(jury)}

with_loads:
  end_load: {load_level: load_level}
  jury_load: {load_level: load_level}

report: [special_factor, length, buckling_load, column_load]
