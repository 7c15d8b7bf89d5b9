topic: Bending of the bolt

inputs:
  spacer_length:
    unit: mm
    min: 0 mm
    symbol: L_sp
    derive: plates.spacer_length if given(layers) else 0
    relief: lower
    description: Length of the spacers or the gap that the shear crosses
  spacer_ends:
    type: choice
    options: [held, one-free]
    default: held
    description: Whether head and thread both keep the bolt square, or one end can turn
  bolt_moment:
    unit: N*m
    min: 0 N*m
    symbol: M_B
    derive:
      cases:
        - {when: given(loads.bending_y) and given(loads.bending_z), then: sqrt(bending_y**2 + bending_z**2)}
        - {when: given(loads.bending_y), then: abs(bending_y)}
        - {when: given(loads.bending_z), then: abs(bending_z)}
        - {otherwise: 0}
    relief: lower
    description: Limit bending moment on the bolt, as a model gives it

from_standard:
  bending_shear_exponent: {symbol: m_s, description: Exponent of the shear ratio when the bolt bends}
  bending_normal_exponent: {symbol: m_t, description: Exponent of the ratio of tension and bending}

derived:
  bending_y: {symbol: M_y, description: Limit moment about y, formula: loads.bending_y - thermal_relief * thermal_part(loads.bending_y)}
  bending_z: {symbol: M_z, description: Limit moment about z, formula: loads.bending_z - thermal_relief * thermal_part(loads.bending_z)}
  has_bolt_moment:
    description: Whether a model gives the bolt a moment
    formula: (given(bolt_moment) or given(loads.bending_y) or given(loads.bending_z)) and any(bolt_moment > 0)
  crosses_spacer:
    description: Whether the bolt carries shear across a spacer
    formula: shear_path in ['bearing', 'both'] and spacer_length > 0
  spacer_moment:
    symbol: M_sp
    description: Limit moment from the shear across the spacer
    cases:
      - {when: not crosses_spacer, then: 0}
      - {when: spacer_ends == 'held', then: shear_load * spacer_length / 2}
      - {otherwise: shear_load * spacer_length}
  standoff_length:
    symbol: L_so
    unit: mm
    description: Length of the washers and spacers across which friction carries the shear
    cases:
      - {when: "shear_path not in ['friction', 'both']", then: 0}
      - {when: given(spacer_length), then: spacer_length}
      - {when: has_standoff, then: "total(only(layers.thickness, plates.is_standoff))"}
      - {otherwise: 0}
  standoff_moment:
    symbol: M_so
    description: Limit moment with which the shear tilts those layers
    formula: shear_load * standoff_length / (2 if spacer_ends == 'held' else 1) if standoff_length > 0 else 0
  ultimate_bending_stress:
    symbol: f_b
    description: Bending stress in the thread or the waist at ultimate level
    formula: bolts.round_bending_stress(ultimate_factor * (spacer_moment + bolt_moment), min(minor_diameter, shank_diameter))
  bending_shear_ratio:
    symbol: R_s
    description: Ultimate shear over the bolt's strength, on the minor area of a thread
    formula: ultimate_shear / (shear_planes * minor_area * property_class.shear_strength if in_shear_plane == 'thread' else ultimate_shear_capacity)
  bending_normal_ratio:
    symbol: R_tb
    description: Ultimate tension and bending, each over the bolt's strength
    formula: ultimate_tension / ultimate_capacity + ultimate_bending_stress / property_class.ultimate_strength
  bending_interaction:
    symbol: Σ_b
    description: Interaction sum of shear, tension and bending
    formula: bolts.bending_interaction(bending_shear_ratio, bending_normal_ratio, bending_shear_exponent, bending_normal_exponent)
  bending_utilisations:
    symbol: "u_b,i"
    description: Loads over those at which the interaction sum reaches 1
    formula: bolts.interaction_utilisation(bending_shear_ratio, bending_normal_ratio, bending_shear_exponent, bending_normal_exponent)
  bending_utilisation:
    symbol: u_b
    description: Utilisation of the bent bolt
    formula: bending_utilisations if row_count(bending_interaction) > 1 or given(loads) else highest(bending_utilisations)
  lifting_clamp:
    symbol: F_KM
    description: Clamp force that keeps the ring around the bolt closed under its moment
    formula: (bolt_moment + standoff_moment) / bolts.kern_radius(min(cone_diameter, lowest(layers.outer_diameter)), hole_diameter)

assumptions:
  - when: (crosses_spacer or standoff_length > 0) and not given(spacer_ends)
    says: Head and thread are taken to keep the bolt square where it bends across a spacer
