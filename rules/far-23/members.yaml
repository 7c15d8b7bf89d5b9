include:
  - ../aeroplane-codes/frames.yaml
  - ../aeroplane-codes/spars.yaml
  - ../aeroplane-codes/joints.yaml
  - ../aeroplane-codes/linkages.yaml

parameters:
  least_cable_diameter: {value: 0.125 in, clause: 23.689(a)(1), source: text, symbol: d_min, description: Least diameter of a cable in a primary control}

rules:
  - {id: FAR-FRAME-YIELD, like: frame-yield, clause: 23.305(a), source: text}
  - {id: FAR-FRAME-ULTIMATE, like: frame-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-FRAME-WELDS, like: frame-welds, clause: 23.305(b), source: text}
  - {id: FAR-FRAME-COLUMNS, like: frame-columns, clause: 23.305(b), source: text}
  - {id: FAR-FRAME-STABILITY, like: frame-stability, clause: 23.305(b), source: text}
  - {id: FAR-FRAME-WIRES, like: frame-wires, clause: 23.305(b), source: text}
  - {id: FAR-FRAME-WELDING, like: frame-welding, clause: "23.605", source: text}

  - {id: FAR-SPAR-CAP-YIELD, like: spar-cap-yield, clause: 23.305(a), source: text}
  - {id: FAR-SPAR-CAP-TENSION, like: spar-cap-tension, clause: 23.305(b), source: text}
  - {id: FAR-SPAR-CAP-COMPRESSION, like: spar-cap-compression, clause: 23.305(b), source: text}
  - {id: FAR-SPAR-WEB, like: spar-web, clause: "23.305", source: text}
  - {id: FAR-SPAR-WEB-BUCKLING, like: spar-web-buckling, clause: 23.305(b), source: text}
  - {id: FAR-SPAR-SKIN, like: spar-skin, clause: "23.305", source: text}
  - {id: FAR-SPAR-SKIN-BUCKLING, like: spar-skin-buckling, clause: 23.305(b), source: text}
  - {id: FAR-SPAR-RIVETS, like: spar-rivets, clause: "23.305", source: text}
  - {id: FAR-SPAR-BOND, like: spar-bond, clause: 23.305(b), source: text}
  - {id: FAR-SPAR-DEFORMATION, like: spar-deformation, clause: 23.305(a), source: text}
  - {id: FAR-SPAR-BUCKLES, like: spar-buckles, clause: 23.305(a), source: text}
  - {id: FAR-SPAR-TORSION-PATH, like: spar-torsion-path, clause: "23.305", source: text}
  - {id: FAR-SPAR-SUPPORTS, like: spar-supports, clause: "23.305", source: text}

  - {id: FAR-LUG-YIELD, like: lug-yield, clause: 23.305(a), source: text}
  - {id: FAR-LUG-ULTIMATE, like: lug-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-LUG-BEARING, like: lug-bearing, clause: "23.623", source: text}
  - {id: FAR-PIN-YIELD, like: pin-yield, clause: 23.305(a), source: text}
  - {id: FAR-PIN-ULTIMATE, like: pin-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-FASTENER-YIELD, like: fastener-yield, clause: 23.305(a), source: text}
  - {id: FAR-FASTENER-SHEAR, like: fastener-shear, clause: 23.305(b), source: text}
  - {id: FAR-FASTENER-SECTION, like: fastener-section, clause: 23.305(b), source: text}
  - {id: FAR-FASTENER-BLOCK, like: fastener-block, clause: 23.305(b), source: text}
  - {id: FAR-FASTENER-BEARING, like: fastener-bearing, clause: "23.623", source: text}

  - {id: FAR-PUSH-ROD-YIELD, like: rod-yield, clause: 23.305(a), source: text}
  - {id: FAR-PUSH-ROD-BUCKLING, like: rod-buckling, clause: 23.305(b), source: text}
  - {id: FAR-CABLE-STRENGTH, like: cable-strength, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-ENDS", like: linkage-ends, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-BEARINGS", like: linkage-bearings, clause: "23.693", source: text}
  - id: FAR-CABLE-DIAMETER
    like: cable-diameter
    clause: 23.689(a)(1)
    source: text
    examples:
      - {rope: 7x19-1/8, expect: pass, margin: 0}
      - {rope: 7x19-3/32, expect: fail, margin: -0.25}
