kind: braced_wing
description: >-
  A strutted wing with two straight spars and no torsion box. It checks the wires of the drag truss, and gives the loads
  of each spar, of the drag struts and of the root's fittings.
carries_loads: true

include: [../common/stressed.yaml]

topic: The drag truss
inputs:
  wing: {type: item, kind: wing, description: "The wing, which gives its loads, its struts and the places of its spars"}
  drag_struts:
    type: table
    key: [station]
    description: The compression ribs between the two spars. Two crossed wires lie in each bay
    columns:
      station: {unit: m, above: 0 m, symbol: y_d, description: Distance from the centreline}
  wire: {type: record, catalogue: cables, description: The wires or tie rods, usual: {of: wire.breaking_load / wire.diameter ** 2, min: 200 MPa, max: 1600 MPa, called: a wire's breaking load over the square of its diameter}}
  terminal_efficiency: {above: 0, max: 1, symbol: η_T, usual: {min: 0.5}, description: Share of that strength which their ends keep}
  rigging:
    unit: N
    min: 0 N
    symbol: T_0
    description: Greatest tension in a wire without load
    usual: {of: rigging / wire.breaking_load, min: 0.02, max: 0.4, called: the rigging over the breaking load}

constants:
  casting: {value: none, description: Kind of casting. Wires are no castings}
  composite: {value: none, description: Kind of composite. The wires are of metal}
  joint: {value: none, description: Kind of joint. The bearing at a pin is checked as a lug}
  material_family: {value: steel, description: Family of the material}
  material_bases: {value: s-basis, description: Statistical basis of the strength. A breaking load is a specified minimum}

derived:
  load_level: {formula: "'limit'", description: Level of the loads}
  wing_loads: {formula: wing.loads, description: The loads along the wing}
  spacing: {symbol: d_s, unit: mm, formula: wing.rear_spar - wing.front_spar, description: Distance between the spars}
  shared:
    description: How the spars and the truss share the loads
    call: bracing.two_spars
    with:
      loads: wing_loads
      tensions: wing.strut_loads
      axis: wing.axis
      struts: wing.bracing_lines
      front_x: wing.front_spar
      rear_x: wing.rear_spar
      drag_struts: drag_struts.station
      rigging: rigging
  front_loads: {formula: shared.front, description: "The loads of the front spar, for a beam"}
  rear_loads: {formula: shared.rear, description: "The loads of the rear spar, for a beam"}
  front_supports: {formula: shared.front_supports, description: "What holds the front spar, for a beam"}
  rear_supports: {formula: shared.rear_supports, description: "What holds the rear spar, for a beam"}
  drag_loads:
    description: The forces in each bay of the drag truss
    formula: shared.drag
    fields:
      wire: {symbol: T_w, description: "Tension in the loaded wire, with its rigging"}
      strut: {symbol: N_d, description: Force in the drag strut at the bay's outer end}
  highest_wire_load: {symbol: "T_w,max", description: Highest tension in a wire, formula: highest(drag_loads.wire)}
  wire_strength: {symbol: F_w, unit: N, description: Strength of a wire with its ends, formula: terminal_efficiency * wire.breaking_load}
  front_root_thrust:
    symbol: N_f
    unit: N
    description: Tension in the front fitting along the span
    formula: (wing.root.chordwise_bending + wing.root.axial * (wing.rear_spar - first(wing.axis.x))) / spacing
  front_root_load:
    symbol: R_f
    unit: N
    description: Resultant on the front fitting. Either fitting is taken to hold all the load along the chord
    formula: sqrt(front_root_thrust ** 2 + wing.front_fitting_load ** 2 + wing.root.chordwise ** 2)
  rear_root_load:
    symbol: R_r
    unit: N
    description: Resultant on the rear fitting
    formula: sqrt((wing.root.axial - front_root_thrust) ** 2 + wing.rear_fitting_load ** 2 + wing.root.chordwise ** 2)

interfaces:
  front_spar: {title: the front spar, loads: [front_loads.force_z, front_loads.axial]}
  rear_spar: {title: the rear spar, loads: [rear_loads.force_z, rear_loads.axial]}
  drag_struts: {title: the drag struts, loads: [drag_loads.strut]}
  struts: {title: the struts, loads: [wing.strut_loads.front, wing.strut_loads.rear]} # It takes their pull, but does not check them.
  front_root: {title: the front fitting, loads: [front_root_load]}
  rear_root: {title: the rear fitting, loads: [rear_root_load]}

with_loads:
  front_loads: &spar {load_level: load_level, mass_allowance: wing.half_mass / 2}
  rear_loads: *spar
  drag_loads: {load_level: load_level, length: spacing}
  front_root_load: {load_level: load_level}
  rear_root_load: {load_level: load_level}

report: [special_factor, highest_wire_load]
load_tables: [front_loads, rear_loads, drag_loads]
