kind: pin
description: >-
  A solid pin or bolt in double shear through a lug and a fork, by the Air Force method. It takes its loads, and their
  level, from the lug.
carries_loads: true

include: [../common/material.yaml, ../common/stressed.yaml]

inputs:
  lug: {type: item, kind: lug, description: The inner lug}
  fork: {type: item, kind: lug, description: The two outer legs}
  gap: {unit: mm, min: 0 mm, symbol: g, description: "Gap between the lug and each leg, with chamfers and flanges of bushings"}
  bending_factor:
    min: 1
    max: 1.56
    default: 1
    symbol: k_b
    description: "Bending strength over tensile strength: 1 if elastic, and 1.56 for a ductile pin"
    needs_evidence:
      when: bending_factor > 1 and material.ultimate_strain < ductile_strain
      says: the pin bends plastically, and its material has no ultimate_strain of 5 % or more

constants:
  duty: {value: fitting, description: A pin joins members}
  casting: {value: none, description: "Kind of casting. A pin is no casting"}
  composite: {value: none, description: "Kind of composite. The pin is of metal"}
  ductile_strain: {value: 5 %, symbol: ε_min, description: Elongation from which a pin counts as ductile}

derived:
  load_level: {formula: lug.load_level, description: Level of the lug's loads}
  joint: {formula: lug.joint, description: The lug's kind of joint}
  diameter: {symbol: D_p, formula: lug.pin_diameter, description: Diameter of the pin}
  material_thickness: {symbol: D_p, formula: diameter, description: Diameter of the bar}
  load:
    symbol: F
    description: Load on the pin
    formula: lug.load
    open_if:
      - when: lug.legs != 1 or fork.legs != 2
        says: a pin joins a lug with one leg and a fork with two; check single shear as a fastener_group
      - {when: fork.pin_diameter != diameter, says: the lug and the fork have different pins}
      - when: highest(fork.to_limit * fork.load) < highest(to_limit * lug.load)
        says: the fork is checked for a lower load than the lug

  shear_strength: {symbol: P_us, unit: N, description: Load that shears the pin on both planes, formula: 2 * sections.circle_area(diameter) * material.shear_strength}
  arm: {symbol: l, description: Arm of the bending moment under evenly spread loads, formula: fork.thickness / 2 + lug.thickness / 4 + gap}
  half_grip: {symbol: l_g, description: Half the length of the pin within the fork, formula: lug.thickness / 2 + gap + fork.thickness}
  even_bending_strength:
    symbol: P_ub
    description: Load that breaks the pin by bending when it is evenly spread
    formula: joints.pin_bending_load(diameter, bending_factor * material.ultimate_strength, arm)
  lug_strength: {symbol: P_uLB, description: Strength of the weaker of lug and fork, formula: "min(lug.design_strength, 2 * fork.design_strength)"}
  bending_strength:
    symbol: "P_ub,max"
    description: Load that breaks the pin by bending. Under a weak pin the load moves towards the gaps
    cases:
      - {when: even_bending_strength >= lug_strength, then: even_bending_strength}
      - otherwise:
          call: joints.weak_pin_load
          with:
            bending_load: even_bending_strength
            arm: arm
            gap: gap
            inner: lug.design_strength
            outer: fork.design_strength
            inner_thickness: lug.thickness
            outer_thickness: fork.thickness
  yield_load:
    symbol: P_y
    description: Load at which the pin takes a set, as its strength times the material's yield over ultimate strength
    formula: min(shear_strength, bending_strength) * tensile_yield / material.ultimate_strength
  joint_strength: {symbol: P_all, description: Axial strength of the whole joint by the Air Force method, formula: "min(lug_strength, shear_strength, bending_strength)"}

report: [special_factor, shear_strength, bending_strength, joint_strength]

plots:
  - title: The pin in its lug and fork, with its largest load as given
    x: {label: Along the pin, unit: mm}
    y: {label: Along the lug, unit: mm}
    series:
      - {label: Lug, style: blocks, x: -lug.thickness / 2, y: -lug.edge_distance, x2: lug.thickness / 2, y2: 1.5 * lug.edge_distance}
      - {label: Left leg, style: blocks, x: -half_grip, y: -1.5 * fork.edge_distance, x2: fork.thickness - half_grip, y2: fork.edge_distance}
      - {label: Right leg, style: blocks, x: half_grip - fork.thickness, y: -1.5 * fork.edge_distance, x2: half_grip, y2: fork.edge_distance}
      - {label: Pin, style: blocks, x: -1.2 * half_grip, y: -diameter / 2, x2: 1.2 * half_grip, y2: diameter / 2}
      - {label: D =, style: dimensions, x: -1.2 * half_grip, y: -diameter / 2, x2: -1.2 * half_grip, y2: diameter / 2, size: diameter / 2}
      - {label: Grip, style: dimensions, x: -half_grip, y: -1.5 * fork.edge_distance, x2: half_grip, y2: -1.5 * fork.edge_distance, size: -diameter / 3}
      - {label: Load, style: arrows, x: 0, y: diameter / 2, x2: 0, y2: 2 * lug.edge_distance, value: highest(abs(load))}
