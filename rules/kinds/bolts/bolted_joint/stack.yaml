# Each layer is checked on its own. What `flange` and the seats state can only fill a gap, or lower a strength.
topic: The layers one by one

constants:
  least_metal_modulus: {value: 40 GPa, symbol: E_met, description: "Least modulus of a metal. Magnesium has 45 GPa"}

derived:
  layer_is_metal:
    description: Whether the layer is a metal
    formula: layers.modulus >= least_metal_modulus and layers.family not in ['wood', 'composite']
  layer_rests_on_own:
    description: Whether the layer's own strength governs, and not that of the flange
    formula: not given(flange) or layer_bearing_yield < flange.bearing_yield

  # Strengths
  layer_bearing_yield:
    symbol: "σ_br,y,i"
    description: Bearing yield strength of each layer
    call: bolts.layer_strengths
    with: &of_every_layer
      layers: layers.rows
      own: layers.bearing_yield if given(layers.bearing_yield) else 0
      is_metal: layer_is_metal
      is_loaded: "True"
      flange: flange.bearing_yield if given(flange) or not (given(layers.bearing_yield) or given(head_seat)) else 0
      head_seat: head_seat.bearing_yield if given(head_seat) else 0
      nut_seat: nut_seat.bearing_yield if given(nut_seat) and female == 'nut' else 0
      strength: "'bearing_yield'"
  layer_bearing_ultimate:
    symbol: "σ_br,ult,i"
    description: Ultimate bearing strength of each layer
    call: bolts.layer_strengths
    with:
      <<: *of_every_layer
      own: layers.bearing_ultimate if given(layers.bearing_ultimate) else 0
      flange: flange.bearing_ultimate if given(flange) or not (given(layers.bearing_ultimate) or given(head_seat)) else 0
      head_seat: head_seat.bearing_ultimate if given(head_seat) else 0
      nut_seat: nut_seat.bearing_ultimate if given(nut_seat) and female == 'nut' else 0
      strength: "'bearing_ultimate'"
  layer_tensile_strength:
    symbol: "R_m,i"
    description: Ultimate tensile strength of each layer
    call: bolts.layer_strengths
    with: &of_every_plate
      <<: *of_every_layer
      own: layers.ultimate_strength if given(layers.ultimate_strength) else 0
      is_loaded: plates.is_plate
      flange: flange.ultimate_strength if given(flange) or not given(layers.ultimate_strength) else 0
      head_seat: 0
      nut_seat: 0
      strength: "'ultimate_strength'"
  layer_shear_strength:
    symbol: "R_s,i"
    description: Ultimate shear strength of each layer
    call: bolts.layer_strengths
    with:
      <<: *of_every_plate
      own: layers.shear_strength if given(layers.shear_strength) else 0
      flange: flange.shear_strength if given(flange) or not given(layers.shear_strength) else 0
      strength: "'shear_strength'"

  # Pressure on the faces
  faces:
    description: The loaded faces of the layers
    call: bolts.layer_faces
    with:
      layers: layers.rows
      thickness: layers.thickness
      outer_diameter: min(layers.outer_diameter, available_diameter if given(available_diameter) else head_diameter)
      bore: layers.bore
      is_metal: layer_is_metal
      head_seat: head_seat_area
      nut_seat: nut_seat_area if female == 'nut' else 0
      hole_diameter: hole_diameter
    fields:
      area: {symbol: A_i, description: Smaller loaded face of each layer}
      lowest_area: {symbol: A_low, description: Loaded face under the last layer}
  layer_yield_capacity:
    {symbol: "F_y,i", description: "Load that the face of each layer stands, yield", formula: faces.area * layer_bearing_yield}
  layer_ultimate_capacity:
    {symbol: "F_ult,i", description: "Load that the face of each layer stands, ultimate", formula: faces.area * layer_bearing_ultimate}
  presses_tapped_part:
    description: Whether the last layer is a washer or a spacer that presses into the tapped part
    formula: female != 'nut' and last(layers.outer_diameter) < available_diameter
  tapped_face_yield_capacity:
    symbol: "F_t,y"
    description: Load that the face of the tapped part stands, yield
    formula: faces.lowest_area * (female_material.bearing_yield if given(female_material.bearing_yield) else female_material.yield_strength)
  tapped_face_ultimate_capacity:
    symbol: "F_t,ult"
    description: Load that the face of the tapped part stands, ultimate
    formula: >-
      faces.lowest_area
      * (female_material.bearing_ultimate if given(female_material.bearing_ultimate) else female_material.ultimate_strength)

  # Compression between the joined parts
  has_standoff:
    description: Whether a washer or a spacer lies between the joined parts
    formula: given(layers) and any(layers.role != 'plate') and any(plates.is_standoff)
  is_pressed_standoff:
    description: Whether the layer is such a one, and no wider than the parts around the bolt
    formula: plates.is_standoff and layers.outer_diameter <= available_diameter
  compression: {symbol: F_A-, description: Compressive limit load, formula: "max(-axial_load, 0)"}
  standoff_yield_capacity:
    symbol: "F_sp,y"
    description: Load that the weakest face of those layers, or that of the tapped part under them, stands, yield
    cases:
      - {when: presses_tapped_part, then: "min(lowest(only(layer_yield_capacity, is_pressed_standoff)), tapped_face_yield_capacity)"}
      - {otherwise: "lowest(only(layer_yield_capacity, is_pressed_standoff))"}
  standoff_ultimate_capacity:
    symbol: "F_sp,ult"
    description: Load that the weakest of those faces stands, ultimate
    cases:
      - {when: presses_tapped_part, then: "min(lowest(only(layer_ultimate_capacity, is_pressed_standoff)), tapped_face_ultimate_capacity)"}
      - {otherwise: "lowest(only(layer_ultimate_capacity, is_pressed_standoff))"}

  # The plates in shear
  plates:
    description: The layers that carry shear
    formula: bolts.shear_plates(layers.rows, layers.thickness, layers.role, female == 'nut', shear_planes)
    fields:
      is_plate: {description: Whether the layer bears on the bolt}
      bearing_thickness: {symbol: "t_br,i", description: Thickness of the layer over its share of the shear}
      spacer_length: {symbol: "L_sp,0", description: Length of the layers that the shear crosses}
      is_standoff: {description: Whether the layer is a washer or a spacer between the joined parts}
  plate_share:
    symbol: "k_t,i"
    description: Bearing thickness of each layer over the plate's thickness
    formula: min(plates.bearing_thickness / plate_thickness, 1) if given(plate_thickness) else plates.bearing_thickness / plate_thickness
  plate_bearing_yield:
    symbol: "σ_br,y,p"
    description: Bearing yield strength of the weakest plate, referred to the plate's thickness
    formula: lowest(only(plate_share * layer_bearing_yield, plates.is_plate)) if given(layers) else flange_bearing_yield
  plate_bearing_ultimate:
    symbol: "σ_br,ult,p"
    description: Ultimate bearing strength of the weakest plate, referred to the plate's thickness
    formula: lowest(only(plate_share * layer_bearing_ultimate, plates.is_plate)) if given(layers) else flange_bearing_ultimate
  plate_tensile_strength:
    symbol: "R_m,p"
    description: Tensile strength of the weakest plate, referred to the plate's thickness
    formula: lowest(only(plate_share * layer_tensile_strength, plates.is_plate)) if given(layers) else flange_tensile_strength
  plate_shear_strength:
    symbol: "R_s,p"
    description: Shear strength of the weakest plate, referred to the plate's thickness
    formula: lowest(only(plate_share * layer_shear_strength, plates.is_plate)) if given(layers) else flange_shear_strength
