topic: Tightening

inputs:
  torque: {unit: N*m, above: 0 N*m, symbol: M_nom, description: "Nominal torque, prevailing torque included"}
  lubricant: {type: text, description: "The lubricant for which the friction holds, as the workshop knows it"}
  torque_scatter:
    unit: "%"
    min: 0 %
    below: 100 %
    symbol: ω
    derive: torque_tolerance / torque
    derive_from: [torque_tolerance]
    description: Tolerance of the tool
    usual: {min: 1 %, called: the tolerance of the tool}
  torque_tolerance:
    {unit: N*m, min: 0 N*m, symbol: ΔM, excludes: [torque_scatter], description: "Tolerance of the tool as a torque, either way"}
  prevailing_torque_min: {unit: N*m, min: 0 N*m, default: 0 N*m, symbol: "M_p,min", description: Least torque that the locking takes}
  prevailing_torque_max: {unit: N*m, min: 0 N*m, symbol: "M_p,max", description: Most torque that the locking takes}
  preload_method:
    type: choice
    options: [typical, experimental]
    derive: >-
      'typical' if not given(thread_friction_min) else 'experimental' if not given(thread_friction)
      else needs('both typical friction and its bounds are given, so state preload_method')
    derive_from: [thread_friction, thread_friction_min]
    description: Typical friction with an uncertainty on the preload, or measured bounds on friction
  thread_friction: {above: 0, max: 2, usual: &friction {min: 0.03, max: 0.6}, symbol: μ_th, description: Typical friction in the thread}
  head_friction: {above: 0, max: 2, usual: *friction, symbol: μ_uh, description: Typical friction under the head or nut}
  preload_uncertainty:
    min: 0
    below: 1
    symbol: ε
    description: Scatter of the preload in the typical method
    usual: {min: 0.1, called: the scatter of the preload}
  thread_friction_min:
    min: 0
    max: 2
    symbol: "μ_th,min"
    description: Lowest friction in the thread
    usual: {max: 0.85, of: thread_friction_min / thread_friction_max, called: the lowest thread friction over the highest}
  thread_friction_max: {above: 0, max: 2, symbol: "μ_th,max", description: Highest friction in the thread}
  head_friction_min:
    min: 0
    max: 2
    symbol: "μ_uh,min"
    derive: >-
      head_friction / (1 + preload_uncertainty) if preload_method == 'typical'
      else needs('the experimental method needs head_friction_min')
    description: Lowest friction under the head. By default, the one that goes with the highest typical preload
    usual: {max: 0.85, of: head_friction_min / head_friction_max, called: the lowest head friction over the highest}
  head_friction_max: {above: 0, max: 2, symbol: "μ_uh,max", description: Highest friction under the head}
  tightening_section:
    {type: choice, options: [minor, stress], default: minor, description: The thread diameter that carries the tightening stresses}
  ultimate_torsion:
    {type: choice, options: [elastic, plastic], default: elastic, description: The torsion modulus for the ultimate tightening margin}

derived:
  torque_max: {symbol: M_max, description: Highest torque, formula: (1 + torque_scatter) * torque}
  torque_min:
    symbol: M_min
    description: Lowest torque
    formula: >-
      (1 - torque_scatter) * torque if prevailing_torque_min <= prevailing_torque_max
      else needs('prevailing_torque_min is above prevailing_torque_max')
  torque_lever:
    symbol: K
    description: Torque for each unit of preload, at typical friction
    formula: >-
      bolts.thread_lever(thread_friction, thread.pitch, pitch_diameter, flank_angle)
      + bolts.head_lever(head_friction, friction_diameter, head_angle)
  torque_lever_min:
    symbol: K_min
    description: Torque for each unit of preload at the lowest friction
    cases:
      - when: thread_friction_min <= thread_friction_max and head_friction_min <= head_friction_max
        then: >-
          bolts.thread_lever(thread_friction_min, thread.pitch, pitch_diameter, flank_angle) +
          bolts.head_lever(head_friction_min, friction_diameter, head_angle)
      - {otherwise: needs('a lowest friction is above the highest')}
  torque_lever_max:
    symbol: K_max
    description: Torque for each unit of preload at the highest friction
    cases:
      - when: torque_lever_min > 0
        then: >-
          bolts.thread_lever(thread_friction_max, thread.pitch, pitch_diameter, flank_angle) +
          bolts.head_lever(head_friction_max, friction_diameter, head_angle)
      - {otherwise: needs('the friction bounds give no torque')}
  assembly_preload_max:
    symbol: "F_M,max"
    description: Highest preload after tightening
    by: preload_method
    cases:
      typical: (1 + preload_uncertainty) * torque_max / torque_lever
      experimental:
        formula: bolts.preload_from_torque(torque_max, prevailing_torque_min, torque_lever_min)
        open_if:
          - when: given(prevailing_torque_min) and prevailing_torque_min > prevailing_torque_max
            says: prevailing_torque_min is above prevailing_torque_max
  assembly_preload_min:
    symbol: "F_M,min"
    description: Lowest preload after tightening
    by: preload_method
    cases:
      typical: (1 - preload_uncertainty) * bolts.preload_from_torque(torque_min, prevailing_torque_max, torque_lever)
      experimental: bolts.preload_from_torque(torque_min, prevailing_torque_max, torque_lever_max)
  nominal_preload: {symbol: F_nom, description: Nominal preload, formula: utilisation * property_class.yield_strength * stress_area}

  # Stresses while tightening
  tightening_diameter:
    symbol: d_0
    description: Diameter that carries the tightening stresses
    by: tightening_section
    cases:
      minor: min(minor_diameter, shank_diameter)
      stress: sqrt(4 * tension_area / pi)
  head_torque_min:
    symbol: "M_uh,min"
    description: Least torque that friction under the head takes
    formula: assembly_preload_max * bolts.head_lever(head_friction_min, friction_diameter, head_angle)
    open_if:
      - when: preload_method == 'typical' and head_friction_min > head_friction
        says: head_friction_min is above the typical head_friction
  tightening_tension:
    {symbol: σ_M, description: Tensile stress on tightening, formula: assembly_preload_max / sections.circle_area(tightening_diameter)}
  tightening_torsion:
    {symbol: τ_M, description: Shear stress on tightening, formula: "bolts.torsion_stress(torque_max, head_torque_min, tightening_diameter)"}
  tightening_stress:
    {symbol: σ_vm, description: Equivalent stress on tightening, formula: "sections.von_mises(tightening_tension, tightening_torsion)"}
  tightening_stress_ultimate:
    symbol: "σ_vm,ult"
    description: Equivalent stress on tightening for the ultimate margin
    by: ultimate_torsion
    cases:
      elastic: tightening_stress
      plastic: >-
        sections.von_mises(tightening_tension, bolts.plastic_torsion_stress(torque_max, head_torque_min, tightening_diameter))
