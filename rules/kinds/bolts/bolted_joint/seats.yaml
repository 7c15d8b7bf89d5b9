topic: Washers and bearing faces

inputs:
  washers:
    type: choice
    options: [none, head, nut, both]
    default: none
    description: Where plain washers lie. They are added to the layers, so do not list them there
    open_if:
      - {when: "washers == 'none' and given(washer_material)", says: "washer_material is given, but washers does not say where they lie"}
  washer_material:
    type: record
    catalogue: materials
    also_from: [property_classes]
    description: Material of the washers
    open_if:
      - {when: "washer_material.basis in ['typical', 'recalled']", says: the strengths of washer_material are no design allowables}
      - {when: temperature_max > washer_material.max_temperature, says: "the strengths of washer_material hold for a lower temperature; give those at temperature_max, with their max_temperature"}
    needs_evidence: {when: given(washer_material.max_temperature) and washer_material.max_temperature > room_temperature_max, says: strengths above room temperature need their source}
  washer_bore:
    {unit: mm, above: 0 mm, symbol: "d_W,i", derive: hardware.washer_bore, derive_from: [fastener, hardware], description: Bore of a washer}
  washer_diameter:
    {unit: mm, above: 0 mm, symbol: "d_W,o", derive: hardware.washer_diameter, derive_from: [fastener, hardware], description: Outer diameter of a washer}
  washer_thickness:
    unit: mm
    above: 0 mm
    symbol: h_W
    derive: hardware.washer_thickness
    derive_from: [fastener, hardware]
    description: Thickness of a washer
    open_if: # Only a joint with washers reads this input, so no other pays for these checks.
      - {when: "washers in ['nut', 'both'] and female != 'nut'", says: a washer is said to lie under a nut that the joint does not have}
      - {when: "washers in ['head', 'both'] and head == 'countersunk'", says: a countersunk head takes no plain washer}
      - {when: "any(layers.name in ['washer', 'washers', 'Washer'])", says: a washer is given both in washers and as a layer}
  head_seat:
    type: record
    catalogue: materials
    description: "Material of the first layer, in place of the flange"
    open_if:
      - {when: "head_seat.basis in ['typical', 'recalled']", says: the strengths of head_seat are no design allowables}
      - {when: temperature_max > head_seat.max_temperature, says: "the strengths of head_seat hold for a lower temperature; give those at temperature_max, with their max_temperature"}
    needs_evidence: {when: given(head_seat.max_temperature) and head_seat.max_temperature > room_temperature_max, says: strengths above room temperature need their source}
  nut_seat:
    type: record
    catalogue: materials
    description: "Material of the layer under the nut, in place of the flange"
    open_if:
      - {when: "nut_seat.basis in ['typical', 'recalled']", says: the strengths of nut_seat are no design allowables}
      - {when: temperature_max > nut_seat.max_temperature, says: "the strengths of nut_seat hold for a lower temperature; give those at temperature_max, with their max_temperature"}
    needs_evidence: {when: given(nut_seat.max_temperature) and nut_seat.max_temperature > room_temperature_max, says: strengths above room temperature need their source}

derived:
  has_plain_seats:
    description: Whether head and nut bear directly on the flange, and no layers are listed
    formula: washers == 'none' and not given(head_seat) and not given(nut_seat) and not given(layers)
  washer_count: {symbol: n_W, description: Washers on each bolt, formula: "0 if washers == 'none' else 2 if washers == 'both' else 1"}
  washers_length: {symbol: L_W, description: Thickness of all washers on a bolt, formula: washer_count * washer_thickness}
  washer_face_area:
    symbol: A_W
    description: Area in which the head or nut bears on a washer
    formula: >-
      sections.ring_area(min(head_diameter, washer_diameter), washer_bore) if washer_bore >= thread.diameter
      else needs('the bolt does not fit washer_bore')
  washer_seat_area:
    symbol: "A_W,s"
    description: Area in which a washer bears on the part
    formula: >-
      sections.ring_area(min(bolts.spread_diameter(head_diameter, washer_thickness), washer_diameter, available_diameter),
      max(hole_diameter, washer_bore))
  head_seat_area:
    symbol: A_h
    description: Loaded area of the part under the head
    formula: washer_seat_area if washers in ['head', 'both'] else bearing_face_area
  nut_seat_area:
    symbol: A_n
    description: Loaded area of the part under the nut
    formula: washer_seat_area if washers in ['nut', 'both'] else bearing_face_area

  washer_yield_strength:
    symbol: "σ_W,y"
    description: Pressure that a washer stands, yield
    formula: washer_material.bearing_yield if given(washer_material.bearing_yield) else washer_material.yield_strength
  head_seat_yield_capacity:
    symbol: "F_h,y"
    description: Load that the part under the head stands, yield
    formula: head_seat_area * (head_seat.bearing_yield if given(head_seat) else flange_bearing_yield)
  nut_seat_yield_capacity:
    symbol: "F_n,y"
    description: Load that the part under the nut stands, yield
    formula: nut_seat_area * (nut_seat.bearing_yield if given(nut_seat) else flange_bearing_yield)
  parts_yield_capacity:
    symbol: "F_p,y"
    description: Load that the weakest face of the parts stands, yield
    cases:
      - {when: given(layers) and presses_tapped_part, then: "min(lowest(layer_yield_capacity), tapped_face_yield_capacity)"}
      - {when: given(layers), then: lowest(layer_yield_capacity)}
      - {when: female == 'nut', then: "min(head_seat_yield_capacity, nut_seat_yield_capacity)"}
      - {otherwise: head_seat_yield_capacity}
  seat_yield_pressure:
    symbol: "p_y"
    description: Pressure under the head at which the weakest face reaches its yield strength
    formula: >-
      flange_bearing_yield if has_plain_seats
      else parts_yield_capacity / bearing_face_area if washers == 'none'
      else min(parts_yield_capacity, washer_yield_strength * washer_face_area) / bearing_face_area

  washer_ultimate_strength:
    symbol: "σ_W,ult"
    description: Pressure that a washer stands, ultimate
    formula: washer_material.bearing_ultimate if given(washer_material.bearing_ultimate) else washer_material.ultimate_strength
  head_seat_ultimate_capacity:
    symbol: "F_h,ult"
    description: Load that the part under the head stands, ultimate
    formula: head_seat_area * (head_seat.bearing_ultimate if given(head_seat) else flange_bearing_ultimate)
  nut_seat_ultimate_capacity:
    symbol: "F_n,ult"
    description: Load that the part under the nut stands, ultimate
    formula: nut_seat_area * (nut_seat.bearing_ultimate if given(nut_seat) else flange_bearing_ultimate)
  parts_ultimate_capacity:
    symbol: "F_p,ult"
    description: Load that the weakest face of the parts stands, ultimate
    cases:
      - {when: given(layers) and presses_tapped_part, then: "min(lowest(layer_ultimate_capacity), tapped_face_ultimate_capacity)"}
      - {when: given(layers), then: lowest(layer_ultimate_capacity)}
      - {when: female == 'nut', then: "min(head_seat_ultimate_capacity, nut_seat_ultimate_capacity)"}
      - {otherwise: head_seat_ultimate_capacity}
  seat_ultimate_pressure:
    symbol: "p_ult"
    description: Pressure under the head at which the weakest face reaches its ultimate strength
    cases:
      - {when: has_plain_seats, then: flange_bearing_ultimate}
      - {when: washers == 'none', then: parts_ultimate_capacity / bearing_face_area}
      - {otherwise: "min(parts_ultimate_capacity, washer_ultimate_strength * washer_face_area) / bearing_face_area"}
