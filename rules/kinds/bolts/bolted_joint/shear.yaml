topic: Shear

inputs:
  slip_friction:
    above: 0
    max: 2
    symbol: μ_s
    description: Lowest friction between the clamped parts
    needs_evidence: {when: slip_friction > usual_slip_friction, says: slip_friction is higher than untreated metal gives}
  slip_factor:
    min: 1
    symbol: sf_slip
    derive: separation_factor if given(space_project) else ultimate_factor
    relief: lower
    description: Whole factor on the shear load against slip
  shear_planes:
    type: integer
    min: 1
    default: 1
    symbol: x
    description: Faying surfaces or shear planes
    open_if:
      when: shear_planes > 1 and shear_planes > row_count(layers.thickness) - (1 if female == 'nut' else 0)
      says: shear_planes is more than the faces between the layers; list each plate as a layer
  in_shear_plane: {type: choice, options: [thread, shank], default: thread, description: The part of the bolt that is sheared}
  plate_thickness:
    unit: mm
    above: 0 mm
    symbol: t_p
    derive: lowest(only(plates.bearing_thickness, plates.is_plate))
    derive_from: [layers]
    description: Thickness of the plate that bears on the bolt. No layer counts with more than its own
    open_if: {when: plate_thickness > total(layers.thickness), says: plate_thickness is more than that of all the layers}
  edge_distance:
    unit: mm
    above: 0 mm
    symbol: e
    derive: available_diameter / 2
    derive_from: [available_diameter]
    description: From the hole's centre to the plate's edge, along the load. If absent, the smallest edge distance
  plate_width: {unit: mm, above: 0 mm, symbol: w_p, description: Width of the plate across the load}
  holes_across: {type: integer, min: 1, symbol: n_h, derive: count, description: Holes in the net section}
  net_section_factor: {above: 0, max: 1, symbol: K_R, description: The material's reduction of net section strength}

constants:
  usual_slip_friction: {value: 0.3, symbol: "μ_s,0", description: Highest friction against slip that needs no evidence}

derived:
  yield_shear: {symbol: "F_Q,y", description: Shear load at yield level, formula: yield_factor * shear_load}
  ultimate_shear: {symbol: "F_Q,ult", description: Shear load at ultimate level, formula: ultimate_factor * shear_load}
  slip_capacity:
    symbol: F_slip
    description: Shear that friction carries. A space project's factor acts on the axial load too
    formula: (preload_min - (slip_factor if given(space_project) else fitting_factor) * clamp_loss) * (slip_friction * shear_planes)
  shear_area:
    symbol: A_Q
    description: Sheared area of the bolt
    by: in_shear_plane
    cases:
      thread: shear_planes * stress_area
      shank:
        formula: shear_planes * shank_area
        open_if:
          - when: (given(shank_length) or given(fastener) or given(hardware)) and shank_length <= 0
            says: the shank is said to be sheared, but shank_length is zero
          - {when: shank_diameter > hole_diameter, says: the shank does not fit hole_diameter}
  ultimate_shear_capacity: {symbol: Q_ult, description: Shear load that breaks the bolt, formula: property_class.shear_strength * shear_area}
  yield_shear_capacity:
    symbol: Q_y
    description: Shear load at which the bolt yields. It is taken in the same ratio to ultimate as in tension
    formula: ultimate_shear_capacity * property_class.yield_strength / property_class.ultimate_strength
  yield_interaction:
    symbol: R_y
    description: Combined load ratio at yield level
    by: in_shear_plane
    cases:
      thread: bolts.thread_interaction(max(yield_load, yield_tension) / yield_capacity, yield_shear / yield_shear_capacity)
      shank: bolts.shank_interaction(max(yield_load, yield_tension) / yield_capacity, yield_shear / yield_shear_capacity)
  ultimate_interaction:
    symbol: R_ult
    description: Combined load ratio at ultimate level
    by: in_shear_plane
    cases:
      thread: >-
        bolts.thread_interaction(max(ultimate_load, ultimate_tension) / ultimate_capacity, ultimate_shear / ultimate_shear_capacity)
      shank: >-
        bolts.shank_interaction(max(ultimate_load, ultimate_tension) / ultimate_capacity, ultimate_shear / ultimate_shear_capacity)
  hole_bearing_area:
    symbol: A_br
    description: Bearing area of the hole
    cases:
      - {when: edge_distance >= bearing_edge_ratio * thread.diameter, then: "min(thread.diameter, shank_diameter) * plate_thickness"}
      - {otherwise: needs('the edge is nearer than flange.bearing_edge_ratio; give bearing strengths for this edge distance')}
  net_area:
    {symbol: A_net, description: Net section of the plate, formula: "bolts.net_area(plate_width, holes_across, hole_diameter, plate_thickness)"}
  shear_out_area:
    {symbol: A_so, description: Area of the planes that shear out, formula: "bolts.shear_out_area(edge_distance, hole_diameter, plate_thickness)"}
