topic: Fittings and static tests

derived:
  carry_through:
    description: Loads in the structure between the two halves
    formula: loads.carry_through(root, root_y)
    fields:
      shear: {symbol: "S_z,c", description: Shear between the two roots}
      bending: {symbol: "M_x,c", description: Bending moment between the two roots}
      axial: {symbol: N_c, description: Tension between the two roots}
  carry_through_chord_load: {symbol: F_cc, unit: kN, description: Force in each chord of a truss between the lugs, formula: carry_through.bending / lug_spacing}
  carry_through_brace_length: {symbol: l_cb, unit: m, description: Length of the truss's diagonal from a lug to the centreline, formula: sqrt(root_y ** 2 + lug_spacing ** 2)}
  carry_through_brace_load:
    {symbol: F_cb, unit: kN, description: Force in the diagonal of the truss between the lugs, formula: abs(carry_through.shear) * carry_through_brace_length / lug_spacing}
  strut_lengths:
    symbol: l_s
    unit: m
    description: Length of each strut between its ends
    formula: sqrt((struts.x - struts.foot_x) ** 2 + (struts.y - struts.foot_y) ** 2 + (struts.z - struts.foot_z) ** 2)
  front_strut_length: {symbol: "l_s,f", description: Length of the front strut, formula: "first(only(strut_lengths, struts.x <= lowest(struts.x)))"}
  rear_strut_length: {symbol: "l_s,r", description: Length of the rear strut, formula: "first(only(strut_lengths, struts.x >= highest(struts.x)))"}
  half_mass: {symbol: m_h, description: Mass that the list allows one half, formula: trim.balance.wing_mass / 2}
  root_arm: {symbol: l_r, description: Longest arm on which the root can react a moment, formula: "1.1 * max(root_section.chord, 2 * root_y)"}

interfaces:
  structure: {title: the spars and the torsion box, loads: [loads.shear, loads.bending, loads.torsion]}
  in_plane: {title: the structure in the plane, loads: [loads.chordwise_bending]}
  struts: {title: the struts, loads: [strut_loads.front, strut_loads.rear], when: bracing != 'cantilever'}
  strut_thrust: {title: the spars inboard of the struts, loads: [loads.axial], when: bracing != 'cantilever'}
  root_bending: {title: the root's fittings in bending, loads: [root.bending], or_loads: [lug_load], taken_by: wing_root, when: bracing == 'cantilever' and root_y > 0}
  root_thrust: {title: the root's fittings along the span, loads: [root.axial], when: bracing != 'cantilever'}
  root_drag: {title: the root's fittings in the plane, loads: [root.chordwise_bending], or_loads: [rear_drag_load], taken_by: wing_root, when: root_y > 0}
  front_fitting: {title: the front fitting, loads: [front_fitting_load], or_loads: [root.shear, root.torsion], taken_by: wing_root}
  rear_fitting: {title: the rear fitting, loads: [rear_fitting_load], or_loads: [root.shear, root.torsion], taken_by: wing_root}
  carry_through:
    title: the carry-through
    loads: [carry_through.bending, carry_through.shear]
    or_loads: [carry_through_chord_load, carry_through_brace_load]
    taken_by: wing_root
    when: bracing == 'cantilever' and root_y > 0
  cross_member: {title: the structure between the roots, loads: [carry_through.axial], when: bracing != 'cantilever' and root_y > 0}
  fuselage: {title: the support, loads: [net_lift], taken_by: fuselage}

with_loads:
  loads: {chord: root_section.chord, mass_allowance: half_mass, longest_arm: root_arm}
  root: {longest_arm: root_arm}
  carry_through: {longest_arm: root_arm}
  carry_through_chord_load: {length: root_y}
  carry_through_brace_load: {length: carry_through_brace_length}
  strut_loads.front: {length: front_strut_length}
  strut_loads.rear: {length: rear_strut_length}
