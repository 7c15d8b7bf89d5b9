topic: The joint

inputs:
  width: {unit: mm, above: 0 mm, symbol: w, description: Width of the plates across the load}
  plates:
    type: table
    key: [plate]
    ordered: true
    description: The plates, in the order in which they are stacked
    columns:
      plate: {type: text, description: Name of the plate}
      role:
        type: choice
        options: [loaded, reacting, through, doubler]
        description: A loaded plate is pulled beyond the last row and a reacting one is held before the first. One that runs through is both, and a doubler neither
      modulus: {unit: GPa, above: 0 GPa, symbol: E, description: Young's modulus}
  fastener_rows:
    type: table
    key: [row]
    ordered: true
    description: The rows across the load, from where it is reacted to where it enters
    columns:
      row: {type: text, description: Name of the row}
      bay: {unit: mm, above: 0 mm, symbol: l, description: "Distance from the row before, or from where the plates are held"}
      fasteners: {type: integer, min: 1, symbol: n, description: Fasteners in the row}
  holes:
    type: table
    key: [plate, row]
    description: One entry for each plate at each row that passes through it
    columns:
      plate: {type: text, description: Name of the plate}
      row: {type: text, description: Name of the row}
      thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness at the hole and in the bay before it}
  fastener: {type: choice, options: [rivet, bolt], description: "Aluminium rivets or steel bolts, for Swift's and Huth's constants"}
  fastener_diameter: {unit: mm, above: 0 mm, symbol: d, description: Diameter of the fasteners and of their holes}
  fastener_modulus: {unit: GPa, above: 0 GPa, symbol: E_f, description: Young's modulus of the fasteners}
  pitch: {unit: mm, above: 0 mm, symbol: s, derive: width / fastener_rows.fasteners, description: Distance between the fasteners in a row}
  countersink_depth: {unit: mm, min: 0 mm, symbol: h, description: "Depth of the countersinks, or 0 mm for straight holes"}
  countersunk_plate: {type: text, description: Name of the plate that is countersunk}
  flexibility_model: {type: choice, options: [swift, huth, boeing, grumman], description: The formula for a fastener's flexibility}

derived:
  hole_modulus: {symbol: E, description: Young's modulus of the plate at each hole, formula: "at(plates.modulus, holes.plate)"}
  layout:
    description: Shear planes of the joint
    call: fatigue.shear_planes
    with:
      plates: plates.rows
      roles: plates.role
      rows: fastener_rows.rows
      holes: holes.rows
      hole_plate: holes.plate
      hole_row: holes.row
    fields:
      planes: {symbol: n_s, description: Shear planes of the fastener}
  first_thickness: {symbol: t_1, description: Thickness of the first plate at each shear plane, formula: "at(holes.thickness, layout.first)"}
  first_modulus: {symbol: E_1, description: Young's modulus of the first plate at each shear plane, formula: "at(hole_modulus, layout.first)"}
  second_thickness: {symbol: t_2, description: Thickness of the second plate at each shear plane, formula: "at(holes.thickness, layout.second)"}
  second_modulus: {symbol: E_2, description: Young's modulus of the second plate at each shear plane, formula: "at(hole_modulus, layout.second)"}
  flexibility:
    symbol: C_f
    description: Flexibility of one fastener in each shear plane
    by: flexibility_model
    cases:
      swift:
        call: fatigue.swift_flexibility
        with:
          diameter: fastener_diameter
          modulus: fastener_modulus
          thickness_1: first_thickness
          modulus_1: first_modulus
          thickness_2: second_thickness
          modulus_2: second_modulus
          shank_term: 5 if fastener == 'rivet' else 1.666
          plate_term: 0.8 if fastener == 'rivet' else 0.86
      huth:
        call: fatigue.huth_flexibility
        with:
          diameter: fastener_diameter
          modulus: fastener_modulus
          thickness_1: first_thickness
          modulus_1: first_modulus
          thickness_2: second_thickness
          modulus_2: second_modulus
          planes: layout.planes
          factor: 2.2 if fastener == 'rivet' else 3
          exponent: 0.4 if fastener == 'rivet' else 2 / 3
      boeing:
        call: fatigue.boeing_flexibility
        with:
          diameter: fastener_diameter
          modulus: fastener_modulus
          thickness_1: first_thickness
          modulus_1: first_modulus
          thickness_2: second_thickness
          modulus_2: second_modulus
      grumman:
        call: fatigue.grumman_flexibility
        with:
          diameter: fastener_diameter
          modulus: fastener_modulus
          thickness_1: first_thickness
          modulus_1: first_modulus
          thickness_2: second_thickness
          modulus_2: second_modulus
  plane_stiffness:
    symbol: k_f
    description: Stiffness of a whole row in each shear plane
    formula: "at(fastener_rows.fasteners, layout.row) / flexibility"
  bay_stiffness:
    symbol: k_p
    description: Stiffness of the plate in the bay before each hole
    formula: "hole_modulus * holes.thickness * width / at(fastener_rows.bay, holes.row)"
  transfer:
    description: Load transfer at each hole
    call: fatigue.load_transfer
    with:
      holes: holes.rows
      plate: holes.plate
      row: holes.row
      role: at(plates.role, holes.plate)
      bay_stiffness: at(bay_stiffness, holes.rows)
      rows: fastener_rows.rows
      layout: layout
      plane_stiffness: at(plane_stiffness, layout.rows)
    fields:
      applied: {symbol: P_in, description: Share of the load that enters at the hole}
      plate_load: {symbol: P_p, description: Share of the load in the plate at the hole}
      fastener_load: {symbol: P_f, description: Share of the load that the fasteners take out of the plate}
      planes: {symbol: n_s, description: Shear planes of the row}
  handed_over:
    description: Load that each row takes out of the loaded plates
    formula: >-
      fatigue.subtotals(holes.row, transfer.fastener_load if at(plates.role, holes.plate) in ['loaded', 'through'] else 0)
    fields:
      total: {symbol: ΣP_f, description: Share of the load that the row takes out}
  row_share: {symbol: P_i, description: Share of the load that each row takes out of the loaded plates, formula: "at(handed_over.total, fastener_rows.rows)"}
  entry_thickness:
    symbol: t_0
    description: Thickness of the plates where the load enters
    formula: "total(only(holes.thickness, transfer.applied > 0))"
  gross_stress_ratio:
    {symbol: k_σ, description: Gross stress at each hole over that where the load enters, formula: transfer.plate_load * entry_thickness / holes.thickness}
  net_stress_ratio:
    symbol: k_net
    description: Net stress at each hole over the gross stress where the load enters
    formula: gross_stress_ratio / (1 - fastener_diameter / strip_width)
