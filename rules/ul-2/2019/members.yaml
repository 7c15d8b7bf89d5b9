include:
  - ../../aeroplane-codes/frames.yaml
  - ../../aeroplane-codes/spars.yaml
  - ../../aeroplane-codes/joints.yaml
  - ../../aeroplane-codes/linkages.yaml

rules:
  - {id: UL2-FRAME-YIELD, like: frame-yield, clause: "305", source: unconfirmed}
  - {id: UL2-FRAME-ULTIMATE, like: frame-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-FRAME-WELDS, like: frame-welds, clause: "305", source: unconfirmed}
  - {id: UL2-FRAME-COLUMNS, like: frame-columns, clause: "305", source: unconfirmed}
  - {id: UL2-FRAME-STABILITY, like: frame-stability, clause: "305", source: unconfirmed}
  - {id: UL2-FRAME-WIRES, like: frame-wires, clause: "305", source: unconfirmed}
  - {id: UL2-FRAME-WELDING, like: frame-welding, clause: "605", source: unconfirmed}

  - {id: UL2-SPAR-CAP-YIELD, like: spar-cap-yield, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-CAP-TENSION, like: spar-cap-tension, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-CAP-COMPRESSION, like: spar-cap-compression, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-WEB, like: spar-web, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-WEB-BUCKLING, like: spar-web-buckling, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-SKIN, like: spar-skin, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-SKIN-BUCKLING, like: spar-skin-buckling, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-RIVETS, like: spar-rivets, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-BOND, like: spar-bond, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-DEFORMATION, like: spar-deformation, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-BUCKLES, like: spar-buckles, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-TORSION-PATH, like: spar-torsion-path, clause: "305", source: unconfirmed}
  - {id: UL2-SPAR-SUPPORTS, like: spar-supports, clause: "305", source: unconfirmed}

  - {id: UL2-LUG-YIELD, like: lug-yield, clause: "305", source: unconfirmed}
  - {id: UL2-LUG-ULTIMATE, like: lug-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-LUG-BEARING, like: lug-bearing, clause: "619", source: unconfirmed}
  - {id: UL2-PIN-YIELD, like: pin-yield, clause: "305", source: unconfirmed}
  - {id: UL2-PIN-ULTIMATE, like: pin-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-FASTENER-YIELD, like: fastener-yield, clause: "305", source: unconfirmed}
  - {id: UL2-FASTENER-SHEAR, like: fastener-shear, clause: "305", source: unconfirmed}
  - {id: UL2-FASTENER-SECTION, like: fastener-section, clause: "305", source: unconfirmed}
  - {id: UL2-FASTENER-BLOCK, like: fastener-block, clause: "305", source: unconfirmed}
  - {id: UL2-FASTENER-BEARING, like: fastener-bearing, clause: "619", source: unconfirmed}

  - {id: UL2-PUSH-ROD-YIELD, like: rod-yield, clause: "305", source: unconfirmed}
  - {id: UL2-PUSH-ROD-BUCKLING, like: rod-buckling, clause: "305", source: unconfirmed}
  - {id: UL2-CABLE-STRENGTH, like: cable-strength, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-ENDS", like: linkage-ends, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-BEARINGS", like: linkage-bearings, clause: "619", source: unconfirmed}
