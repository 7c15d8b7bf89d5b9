kind: mount_bolts
description: >-
  Two preloaded bolts that hold the rigid base of one engine mount to its support. Friction is ignored, and the whole
  external tension adds to the preload. Offsets run along the positive engine axis that is neither of the two named.

include: [../common/plain_factors.yaml]

inputs:
  engine_mount: {type: item, kind: engine_mount, description: The engine mount}
  mount:
    type: text
    description: Which of its mounts, by name
    joint_of: engine_mount
  bolt_axis: {type: choice, options: [x, y, z, -x, -y, -z], description: Direction in which a load pulls the base off its support}
  pair_axis: {type: choice, options: [x, y, z], description: Direction from the second bolt to the first}
  spacing: {unit: mm, above: 0 mm, symbol: s, description: Distance between the bolts}
  load_height: {unit: mm, min: 0 mm, symbol: h, description: "From the base to the point of load, which lies midway along the pair"}
  load_offset: {unit: mm, symbol: e_F, description: From the centre of the base to the point of load}
  bolt_offset: {unit: mm, symbol: e_b, description: From the centre of the base to the line of the bolts}
  tipping:
    type: choice
    options: [edge, centre, none]
    description: >-
      How the moment about the line of the bolts is carried: the base tips about an edge and pries the bolts; it turns
      about its centre, with no prying; or something else carries it
    needs_evidence:
      - when: tipping != 'edge'
        says: tipping leaves out the prying of the bolts
  edge_distance: {unit: mm, above: 0 mm, symbol: a, description: From the line of the bolts to the nearer edge on which the base can tip}

  thread: {type: record, catalogue: threads, description: The thread}
  property_class: {type: record, catalogue: property_classes, description: The bolts' class or material}
  core_area:
    unit: mm2
    above: 0 mm2
    symbol: A_3
    derive: sections.circle_area(minor_diameter)
    description: Section at the thread's root
    relief: higher
  preload: {unit: N, min: 0 N, symbol: F_V, description: Highest preload}
  thread_friction: {min: 0, max: 1, symbol: μ_th, description: Friction in the thread}
  head_friction: {min: 0, max: 1, symbol: μ_h, description: Friction under the head}
  friction_diameter: {unit: mm, above: 0 mm, symbol: d_h, description: Diameter at which friction acts under the head}
  locked_in_torsion:
    unit: "%"
    min: 0 %
    max: 100 %
    default: 100 %
    symbol: k_τ
    description: Share of the tightening torsion that stays in the bolt
    needs_evidence:
      - when: locked_in_torsion < relaxed_torsion_share
        says: locked_in_torsion leaves out more of the tightening torsion than relaxes

constants:
  fitting: {value: plain, description: Kind of fitting. It joins members}
  composite: {value: none, description: Kind of composite. The bolts are of metal}
  flank_angle: {value: 30 deg, symbol: θ, description: Half the angle of the thread}
  relaxed_torsion_share: {value: 50 %, symbol: "k_τ,0", description: "Share of the tightening torsion that stays, as VDI 2230 takes it"}

from_standard:
  required_factor: {min: 1, symbol: j_req, description: Least ultimate strength over the stress at limit load}

derived:
  ultimate_loads:
    description: Ultimate loads on the base
    formula: mounts.joint_loads(engine_mount.ultimate_reactions, mount, bolt_axis, pair_axis)
    fields:
      normal: {symbol: "F_n,ult", description: Ultimate load along the bolts}
      along: {symbol: "F_a,ult", description: Ultimate load along the pair}
      across: {symbol: "F_c,ult", description: Ultimate load across the pair}
  load_level:
    description: Level of each load case
    formula: engine_mount.conditions.load_level
  normal_load: {symbol: F_n, formula: ultimate_loads.normal / engine_mount.ultimate_factor, description: "Load along the bolts, with no factor"}
  load_along: {symbol: F_a, formula: ultimate_loads.along / engine_mount.ultimate_factor, description: "Load along the pair, with no factor"}
  load_across: {symbol: F_c, formula: ultimate_loads.across / engine_mount.ultimate_factor, description: "Load across the pair, with no factor"}

  arm: {symbol: e, description: Arm of the load across the pair, formula: load_offset if tipping == 'centre' else load_offset - bolt_offset}
  pull:
    symbol: F_t
    description: External tension on both bolts together
    by: tipping
    cases:
      edge: mounts.pull_about_edge(normal_load, load_across, arm, load_height, edge_distance)
      centre: mounts.pull_about_centre(normal_load, load_across, load_offset, load_height, bolt_offset)
      none: normal_load
  first_shear: {symbol: "F_Q,1", description: Shear force on the first bolt, formula: "mounts.pair_shear(load_along, load_across, arm, spacing, 1)"}
  second_shear:
    symbol: "F_Q,2"
    description: Shear force on the second bolt
    formula: "mounts.pair_shear(load_along, load_across, arm, spacing, -1)"
  first_normal_stress:
    symbol: "σ_N,1"
    unit: MPa
    description: Tensile stress in the first bolt from the external load
    formula: "mounts.pair_tension(pull, load_along, load_height, spacing, 1) / core_area"
  second_normal_stress:
    symbol: "σ_N,2"
    unit: MPa
    description: Tensile stress in the second bolt from the external load
    formula: "mounts.pair_tension(pull, load_along, load_height, spacing, -1) / core_area"

  minor_diameter: {symbol: d_3, description: Minor diameter of the thread, formula: "bolts.minor_diameter(thread.diameter, thread.pitch)"}
  pitch_diameter: {symbol: d_2, description: Pitch diameter of the thread, formula: "bolts.pitch_diameter(thread.diameter, thread.pitch)"}
  thread_torque:
    symbol: M_th
    description: Torque in the thread
    formula: "preload * bolts.thread_lever(thread_friction, thread.pitch, pitch_diameter, flank_angle)"
  tightening_torque: {symbol: M_A, description: Tightening torque, formula: thread_torque + preload * head_friction * friction_diameter / 2}
  tightening_torsion: {symbol: τ_A, description: Torsional stress from tightening, formula: "bolts.torsion_stress(thread_torque, 0, minor_diameter)"}
  torsion:
    symbol: τ_t
    description: Torsional stress that stays in the bolt
    formula: locked_in_torsion * tightening_torsion if locked_in_torsion > 0 else 0

  first_stress:
    symbol: σ_1
    description: Equivalent stress in the first bolt
    formula: sections.von_mises(preload / core_area + max(first_normal_stress, 0), first_shear / core_area + torsion)
  second_stress:
    symbol: σ_2
    description: Equivalent stress in the second bolt
    formula: sections.von_mises(preload / core_area + max(second_normal_stress, 0), second_shear / core_area + torsion)
  stress: {symbol: σ_v, formula: "max(first_stress, second_stress)", description: "Equivalent stress of the worse bolt, with no factor"}
  emergency_factor:
    symbol: k_E
    description: Special factor on emergency loads
    formula: special_factor if engine_mount.special_factors_in_emergency else 1
  limit_safety_factor:
    symbol: j_lim
    description: Ultimate strength over the highest stress at limit load
    formula: property_class.ultimate_strength / highest(only(stress, load_level == 'limit'))
  emergency_safety_factor:
    symbol: j_E
    description: Ultimate strength over the highest stress in an emergency landing
    formula: property_class.ultimate_strength / highest(only(stress, load_level == 'emergency'))

report: [limit_safety_factor, emergency_safety_factor, tightening_torque, tightening_torsion]

plots:
  - title: Bolt stress at limit load
    x: {label: Load case}
    y: {label: Equivalent stress}
    series:
      - {label: Worse bolt, style: bars, y: "only(stress, load_level == 'limit')"}
      - {label: Allowed, style: level, y: property_class.ultimate_strength / required_factor}
