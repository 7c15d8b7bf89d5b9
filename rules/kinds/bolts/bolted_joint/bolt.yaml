topic: The bolt

inputs:
  fastener:
    type: choice
    options: [ISO 4762, ISO 4014, ISO 4017, AN]
    description: The standard of the bolt. With the thread it gives the sizes of head, hole, nut and washer
  thread: {type: record, catalogue: threads, description: The thread}
  hardware:
    type: record
    catalogue: bolt_sizes
    chosen_by: [fastener, thread]
    description: The standard sizes
    open_if: {when: hardware.diameter != thread.diameter, says: the sizes in hardware are those of another thread}
  property_class:
    type: record
    catalogue: property_classes
    description: The bolt's class or material
    open_if:
      - {when: temperature_max > property_class.max_temperature, says: "the strengths of property_class hold for a lower temperature; give those at temperature_max, with their max_temperature"}
      - {when: temperature_min < property_class.min_temperature, says: "this class of bolt may be brittle at temperature_min; choose another, or give its min_temperature"}
    needs_evidence: {when: given(property_class.max_temperature) and property_class.max_temperature > room_temperature_max, says: strengths above room temperature need their source}
  count:
    type: integer
    min: 1
    symbol: n
    derive: distinct_count(loads.bolt) if given(loads.bolt) else needs('the loads do not name the bolts, so give count')
    derive_from: [loads]
    description: Number of bolts
  head:
    type: choice
    options: [cylindrical, hexagon, countersunk]
    derive: hardware.head
    derive_from: [fastener, hardware]
    description: Shape of the head
  head_angle:
    unit: deg
    above: 0 deg
    max: 180 deg
    symbol: λ
    derive: flat_angle if head != 'countersunk' else needs('a countersunk head needs its head_angle')
    description: Included angle of the face under the head
  head_diameter:
    unit: mm
    above: 0 mm
    symbol: d_w
    derive: min(hardware.head_face, hardware.nut_face) if female == 'nut' else hardware.head_face
    derive_from: [fastener, hardware]
    description: Outer diameter of the smaller bearing face, head or nut
    usual: {max: 3, of: head_diameter / thread.diameter, called: the bearing face over the thread}
  hole_diameter:
    unit: mm
    above: 0 mm
    symbol: D_h
    derive: hardware.hole
    derive_from: [fastener, hardware]
    description: Diameter of the clearance hole
    usual: {max: 1.5, of: hole_diameter / thread.diameter, called: the hole over the thread}
  shank_diameter: {unit: mm, above: 0 mm, symbol: d_sha, derive: thread.diameter, description: Diameter of the plain shank}
  # The longest shank gives the stiffest bolt, which takes the most load and loses the most preload.
  shank_length:
    unit: mm
    min: 0 mm
    symbol: L_sha
    derive:
      cases:
        - {when: hardware.is_fully_threaded, then: 0}
        - when: given(loading_plane) or given(shank_diameter) or thermal_form == 'stiffness-area' or (in_shear_plane == 'shank')
          then: needs('the longest shank is not the worst case here, so give shank_length')
        - {otherwise: clamped_length}
    derive_from: [fastener, hardware]
    description: Plain shank within the clamped length

assumptions:
  - when: not given(count) and given(loads.bolt)
    says: The joint is taken to have just the bolts that its table of loads names

derived:
  pitch_diameter: {symbol: d_2, description: Pitch diameter, formula: "bolts.pitch_diameter(thread.diameter, thread.pitch)"}
  minor_diameter:
    symbol: d_3
    description: Minor diameter of the bolt's thread
    formula: >-
      bolts.minor_diameter_mj(thread.diameter, thread.pitch) if thread.profile == 'MJ'
      else bolts.minor_diameter(thread.diameter, thread.pitch)
  female_minor_diameter:
    symbol: D_1
    description: Minor diameter of the female thread
    formula: >-
      bolts.female_minor_diameter_mj(thread.diameter, thread.pitch) if thread.profile == 'MJ'
      else bolts.female_minor_diameter(thread.diameter, thread.pitch)
  stress_area:
    symbol: A_s
    description: Tensile stress area
    by: thread.profile
    cases:
      M: bolts.stress_area(pitch_diameter, minor_diameter)
      MJ: bolts.stress_area_mj(pitch_diameter, minor_diameter)
      UN: bolts.stress_area_unified(thread.diameter, thread.pitch)
  minor_area: {symbol: A_3, description: Area at the minor diameter, formula: sections.circle_area(minor_diameter)}
  nominal_area: {symbol: A_nom, description: Area at the nominal diameter, formula: sections.circle_area(thread.diameter)}
  shank_area: {symbol: A_sha, description: Area of the shank, formula: sections.circle_area(shank_diameter)}
  tension_area: {symbol: A_0, formula: "min(stress_area, shank_area)", description: Smallest section in tension}
  bearing_face_area:
    symbol: A_uh
    description: Area of the bearing face. A head that overhangs the parts bears only where they are
    formula: >-
      sections.ring_area(min(head_diameter, available_diameter) if given(available_diameter) else head_diameter, hole_diameter)
  friction_diameter:
    symbol: d_uh
    description: Diameter at which friction acts under the head
    formula: >-
      bolts.friction_diameter(head_diameter, hole_diameter) if hole_diameter >= thread.diameter
      else needs('the bolt does not fit hole_diameter')
