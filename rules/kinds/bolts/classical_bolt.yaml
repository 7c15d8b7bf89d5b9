kind: classical_bolt
description: >-
  One preloaded bolt in tension by the textbook method, at one friction and with no scatter of the torque.
  To cover a range of friction, give it as a column.
topic: The bolt and its load

inputs:
  thread: {type: record, catalogue: threads, description: The thread}
  property_class: {type: record, catalogue: property_classes, description: The bolt's class}
  head_diameter: {unit: mm, above: 0 mm, symbol: d_w, description: Outer diameter of the face that turns}
  hole_diameter: {unit: mm, above: 0 mm, symbol: D_h, description: Diameter of the clearance hole}
  thread_friction: {above: 0, max: 2, symbol: μ_th, description: Friction in the thread}
  head_friction: {above: 0, max: 2, symbol: μ_uh, description: Friction under the head or nut}
  torque: {unit: N*m, above: 0 N*m, symbol: M, excludes: [preload], description: Tightening torque}
  preload: {unit: N, above: 0 N, symbol: Q_0, derive: torque / torque_lever, description: Preload after tightening}
  bolt_stiffness: {unit: N/mm, above: 0 N/mm, symbol: C_1, description: Stiffness of the parts that the load stretches further}
  joint_stiffness: {unit: N/mm, above: 0 N/mm, symbol: C_2, description: Stiffness of the parts that the load relieves}
  settling: {unit: um, min: 0 um, symbol: f_Z, description: Total settling of the surfaces}
  loading: {type: choice, options: [static, varying], description: Whether the load is repeated}
  load: {unit: N, above: 0 N, symbol: F, description: Highest working load on the bolt}
  lowest_load: {unit: N, min: 0 N, default: 0 N, symbol: F_min, description: Lowest load of the cycle}
  engagement: {unit: mm, above: 0 mm, symbol: L_eng, description: Engaged length of full thread}
  allowable_flank_pressure: {unit: MPa, above: 0 MPa, symbol: p_D, description: Allowable pressure on the weaker thread's flanks}
  fatigue_limit:
    {unit: MPa, above: 0 MPa, symbol: σ_C, description: "Fatigue limit in reversed load, after notch, size and surface"}
  smith_apex:
    unit: MPa
    above: 0 MPa
    symbol: σ_F
    description: Mean stress at which the Smith diagram's fatigue line leaves no amplitude

constants:
  flank_angle: {value: 30 deg, symbol: β, description: Half the angle between the thread's flanks}

derived:
  pitch_diameter: {symbol: d_2, description: Pitch diameter, formula: "bolts.pitch_diameter(thread.diameter, thread.pitch)"}
  minor_diameter:
    {symbol: d_3, description: Minor diameter of the bolt's thread, formula: "bolts.minor_diameter(thread.diameter, thread.pitch)"}
  female_minor_diameter:
    {symbol: D_1, description: Minor diameter of the female thread, formula: "bolts.female_minor_diameter(thread.diameter, thread.pitch)"}
  core_area: {symbol: S_3, description: Area at the minor diameter, formula: sections.circle_area(minor_diameter)}

  lead_angle: {symbol: γ, description: Lead angle, formula: "bolts.lead_angle(thread.pitch, pitch_diameter)"}
  friction_angle: {symbol: φ, description: Friction angle of the thread, formula: "bolts.friction_angle(thread_friction, flank_angle)"}
  efficiency: {symbol: η, description: Efficiency of the thread, formula: tan(lead_angle) / tan(lead_angle + friction_angle)}
  thread_lever:
    {symbol: K_th, description: Torque in the thread for each unit of preload, formula: "bolts.wedge_lever(pitch_diameter, lead_angle, friction_angle)"}
  torque_lever:
    symbol: K
    description: Torque for each unit of preload
    formula: >-
      thread_lever + head_friction * bolts.friction_diameter(head_diameter, hole_diameter) / 2
      if hole_diameter >= thread.diameter else needs('the bolt does not fit hole_diameter')

  bolt_share: {symbol: Φ, description: Share of the load that the bolt takes, formula: bolt_stiffness / (bolt_stiffness + joint_stiffness)}
  settling_loss: {symbol: ΔQ, description: Preload lost by settling, formula: settling * bolt_share * joint_stiffness}
  residual_clamp: {symbol: Q_2, description: Clamp force that remains under load, formula: preload - settling_loss - (1 - bolt_share) * load}
  bolt_force:
    {symbol: Q_1, description: "Bolt load before settling, or the whole load once the joint is open", formula: "max(preload + bolt_share * load, load)"}
  torsion:
    {symbol: τ, description: Shear stress from tightening, formula: "machines.round_torsion_stress(preload * thread_lever, minor_diameter)"}
  stress: {symbol: σ_red, description: Equivalent stress under load, formula: "sections.von_mises(bolt_force / core_area, torsion)"}
  flank_pressure:
    symbol: p_z
    description: Pressure on the flanks
    formula: bolts.flank_pressure(bolt_force, thread.diameter, female_minor_diameter, engagement / thread.pitch)

  preload_stress: {symbol: σ_0, description: Stress from the preload, formula: preload / core_area}
  stress_amplitude:
    symbol: σ_a
    description: Stress amplitude
    formula: bolt_share * (load - lowest_load) / (2 * core_area)
    open_if:
      - {when: any(lowest_load > load), says: lowest_load is above load}
      - {when: any(residual_clamp < 0), says: "the joint opens, so the joint diagram does not give the cycle"}
  mean_stress: {symbol: σ_m, description: Mean stress, formula: bolt_force / core_area - stress_amplitude}
  smith_factor:
    symbol: k_σ
    description: Factor of safety in the Smith diagram
    call: bolts.smith_factor
    with:
      preload_stress: preload_stress
      mean: mean_stress
      amplitude: stress_amplitude
      fatigue_limit: fatigue_limit
      apex: smith_apex
      yield_strength: property_class.yield_strength
  fatigue_factor:
    {symbol: k, description: Factor of safety in fatigue with torsion, formula: "bolts.fatigue_factor(smith_factor, torsion, property_class.yield_strength)"}

report: [preload, efficiency, residual_clamp]

plots:
  - title: Smith diagram
    x: {label: Mean stress}
    y: {label: Highest stress}
    series:
      - {label: Fatigue line, style: line, x: "[0, smith_apex]", y: "[fatigue_limit, smith_apex]"}
      - {label: Mean stress, style: line, x: "[0, smith_apex]", y: "[0, smith_apex]"}
      - {label: Yield, style: level, y: property_class.yield_strength}
      - label: From the preload to the limit
        style: segments
        x: preload_stress
        y: preload_stress
        x2: preload_stress + smith_factor * (mean_stress - preload_stress)
        y2: preload_stress + smith_factor * (mean_stress + stress_amplitude - preload_stress)
      - {label: Working cycle, style: points, x: mean_stress, y: mean_stress + stress_amplitude}
