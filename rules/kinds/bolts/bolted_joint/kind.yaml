kind: bolted_joint
carries_loads: true
description: >-
  Equal, preloaded bolts through a stack of layers. Loads are limit loads on one bolt, with tension positive.

include: [bolt.yaml, loads.yaml, tightening.yaml, service.yaml, clamped_parts.yaml, stack.yaml, seats.yaml, female_thread.yaml,
  shear.yaml, group_slip.yaml, bending.yaml, eccentricity.yaml, ../../common/space_factors.yaml]

constants:
  flank_angle: {value: 30 deg, symbol: θ, description: Half the angle between the thread's flanks}
  flat_angle: {value: 180 deg, symbol: λ_flat, description: Included angle of a flat face}

from_standard:
  yield_factor: {symbol: sf_y, description: Safety factor on yield}
  ultimate_factor: {symbol: sf_ult, description: Safety factor on ultimate}
  separation_factor: {symbol: sf_sep, description: Safety factor on gapping}
  thermal_load_share: {symbol: k_T, description: Factor on a thermal load over that on the other loads}
  has_bolt_method: {type: flag, description: Whether the basis has a method for preloaded bolts}
  has_advisory_factors: {type: flag, description: Whether the safety factors are only advice}
  embedding_share: {symbol: k_Z, description: Share of the preload lost by embedding}
  settling: {unit: um, symbol: f_Z, description: Total settling of the surfaces}
  head_length_ratio: {symbol: k_h, description: "Substitution length of the head, in diameters"}
  engaged_length_ratio: {symbol: k_eng, description: "Substitution length of the engaged thread, in diameters"}
  female_length_ratio: {symbol: k_n, description: "Substitution length of the female part, in diameters"}
  idle_turns: {symbol: k_idle, description: Engaged turns that carry no load}
  edition_engagement_model: {type: choice, options: [issue-a, revision-1], description: The edition's pull-out model}

assumptions:
  - when: has_advisory_factors
    says: The safety factors are the handbook's advice. A space project is bound by those of ECSS-E-ST-32-10C

report: [head_diameter, axial_load, preload_max, preload_min]

plots:
  - title: Joint diagram at the highest and the lowest preload
    x: {label: Extension of the bolt, unit: um}
    y: {label: Force}
    series:
      - label: Bolt
        style: line
        x: "[0, bolt_compliance * (preload_max + highest(load_increment))]"
        y: "[0, preload_max + highest(load_increment)]"
      - label: Clamped parts, highest preload
        style: line
        x: "[bolt_compliance * preload_max, (bolt_compliance + clamped_compliance) * preload_max]"
        y: "[preload_max, 0]"
      - label: Clamped parts, lowest preload
        style: line
        x: "[bolt_compliance * preload_min, (bolt_compliance + clamped_compliance) * preload_min]"
        y: "[preload_min, 0]"
      - label: Largest limit load
        style: segments
        x: bolt_compliance * ([preload_min, preload_max] + highest(load_increment))
        y: "[preload_min, preload_max] - highest(clamp_loss)"
        x2: bolt_compliance * ([preload_min, preload_max] + highest(load_increment))
        y2: "[preload_min, preload_max] + highest(load_increment)"
      - {label: Bolt yield, style: level, y: yield_capacity}
  - title: Bolt load and clamp force against the external load
    x: {label: External axial load}
    y: {label: Force}
    series:
      - label: Bolt, highest preload
        style: line
        x: "[0, highest(tension)]"
        y: "[preload_max, preload_max + highest(load_increment)]"
      - label: Clamp, lowest preload
        style: line
        x: "[0, highest(tension)]"
        y: "[preload_min, preload_min - highest(clamp_loss)]"
      - {label: Bolt yield, style: level, y: yield_capacity}
      - {label: The joint opens, style: level, y: 0 * yield_capacity}
