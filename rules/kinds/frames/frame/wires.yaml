topic: Wires

inputs:
  wires:
    type: table
    key: [wire]
    description: "Wires, cables and tie rods, which go slack where they would be compressed"
    usual:
      - {of: wires.breaking_load / wires.stiffness, min: 0.002, max: 0.04, called: a wire's breaking load over its stiffness}
      - {of: wires.rigging / wires.breaking_load, max: 0.4, called: a wire's rigging over its breaking load}
    columns:
      wire: {type: text, description: Name of the wire}
      start: {type: text, description: Its first node}
      end: {type: text, description: Its second node}
      rope: {type: text, catalogue: cables, optional: true, description: "Entry of the catalogue, which gives the breaking load"}
      breaking_load: {unit: N, above: 0 N, taken_from: [breaking_load], symbol: F_b, description: Minimum breaking strength}
      terminal_efficiency: {above: 0, max: 1, symbol: η_T, usual: {min: 0.5}, description: Share of that strength which its ends keep}
      stiffness: {unit: kN, above: 0 kN, symbol: EA, description: Tension over strain}
      rigging: {unit: N, min: 0 N, default: 0 N, may_be_blank: true, symbol: T_0, description: "Greatest tension without load, unless it follows from the other wires"}
  least_rigging_share:
    min: 0
    max: 1
    default: 0
    symbol: k_0
    description: The least tension without load over the greatest
    usual: {max: 0.8}

derived:
  bracing: {description: The wires as members, formula: "frames.bracing(supported_nodes, wires, least_rigging_share) if given(wires) else frames.no_bracing()"}
  wire_forces:
    description: Tension in every wire and case
    formula: solution.wires
    fields:
      tension: {symbol: T_w, description: Tension under the loads as given}
      ultimate: {symbol: "T_w,ult", description: Tension at ultimate load}
  wire_strength: {symbol: F_w, unit: N, description: Strength of the row's wire with its ends, formula: "at(wires.terminal_efficiency * wires.breaking_load, wire_forces.wire)"}
