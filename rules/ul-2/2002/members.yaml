include:
  - ../../aeroplane-codes/frames.yaml
  - ../../aeroplane-codes/spars.yaml
  - ../../aeroplane-codes/joints.yaml
  - ../../aeroplane-codes/linkages.yaml

rules:
  - {id: UL2-FRAME-YIELD, like: frame-yield, clause: C/strength, source: secondary}
  - {id: UL2-FRAME-ULTIMATE, like: frame-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-FRAME-WELDS, like: frame-welds, clause: C/strength, source: secondary}
  - {id: UL2-FRAME-COLUMNS, like: frame-columns, clause: C/strength, source: secondary}
  - {id: UL2-FRAME-STABILITY, like: frame-stability, clause: C/strength, source: secondary}
  - {id: UL2-FRAME-WIRES, like: frame-wires, clause: C/strength, source: secondary}
  - {id: UL2-FRAME-WELDING, like: frame-welding, clause: D/fabrication, source: unconfirmed}

  - {id: UL2-SPAR-CAP-YIELD, like: spar-cap-yield, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-CAP-TENSION, like: spar-cap-tension, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-CAP-COMPRESSION, like: spar-cap-compression, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-WEB, like: spar-web, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-WEB-BUCKLING, like: spar-web-buckling, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-SKIN, like: spar-skin, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-SKIN-BUCKLING, like: spar-skin-buckling, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-RIVETS, like: spar-rivets, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-BOND, like: spar-bond, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-DEFORMATION, like: spar-deformation, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-BUCKLES, like: spar-buckles, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-TORSION-PATH, like: spar-torsion-path, clause: C/strength, source: secondary}
  - {id: UL2-SPAR-SUPPORTS, like: spar-supports, clause: C/strength, source: secondary}

  - {id: UL2-LUG-YIELD, like: lug-yield, clause: C/strength, source: secondary}
  - {id: UL2-LUG-ULTIMATE, like: lug-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-LUG-BEARING, like: lug-bearing, clause: D/special-factors, source: unconfirmed}
  - {id: UL2-PIN-YIELD, like: pin-yield, clause: C/strength, source: secondary}
  - {id: UL2-PIN-ULTIMATE, like: pin-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-FASTENER-YIELD, like: fastener-yield, clause: C/strength, source: secondary}
  - {id: UL2-FASTENER-SHEAR, like: fastener-shear, clause: C/strength, source: secondary}
  - {id: UL2-FASTENER-SECTION, like: fastener-section, clause: C/strength, source: secondary}
  - {id: UL2-FASTENER-BLOCK, like: fastener-block, clause: C/strength, source: secondary}
  - {id: UL2-FASTENER-BEARING, like: fastener-bearing, clause: D/special-factors, source: unconfirmed}

  - {id: UL2-PUSH-ROD-YIELD, like: rod-yield, clause: C/strength, source: secondary}
  - {id: UL2-PUSH-ROD-BUCKLING, like: rod-buckling, clause: C/strength, source: secondary}
  - {id: UL2-CABLE-STRENGTH, like: cable-strength, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-ENDS", like: linkage-ends, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-BEARINGS", like: linkage-bearings, clause: D/special-factors, source: unconfirmed}
