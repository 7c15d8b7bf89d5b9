include:
  - ../aeroplane-codes/frames.yaml
  - ../aeroplane-codes/spars.yaml
  - ../aeroplane-codes/joints.yaml
  - ../aeroplane-codes/linkages.yaml

parameters:
  least_cable_diameter: {value: 3 mm, clause: "689", source: unconfirmed, symbol: d_min, description: Least diameter of a cable in a primary control}

rules:
  - {id: VLA-FRAME-YIELD, like: frame-yield, clause: "305", source: secondary}
  - {id: VLA-FRAME-ULTIMATE, like: frame-ultimate, clause: "305", source: secondary}
  - {id: VLA-FRAME-WELDS, like: frame-welds, clause: "305", source: secondary}
  - {id: VLA-FRAME-COLUMNS, like: frame-columns, clause: "305", source: secondary}
  - {id: VLA-FRAME-STABILITY, like: frame-stability, clause: "305", source: secondary}
  - {id: VLA-FRAME-WIRES, like: frame-wires, clause: "305", source: secondary}
  - {id: VLA-FRAME-WELDING, like: frame-welding, clause: "605", source: unconfirmed}

  - {id: VLA-SPAR-CAP-YIELD, like: spar-cap-yield, clause: "305", source: secondary}
  - {id: VLA-SPAR-CAP-TENSION, like: spar-cap-tension, clause: "305", source: secondary}
  - {id: VLA-SPAR-CAP-COMPRESSION, like: spar-cap-compression, clause: "305", source: secondary}
  - {id: VLA-SPAR-WEB, like: spar-web, clause: "305", source: secondary}
  - {id: VLA-SPAR-WEB-BUCKLING, like: spar-web-buckling, clause: "305", source: secondary}
  - {id: VLA-SPAR-SKIN, like: spar-skin, clause: "305", source: secondary}
  - {id: VLA-SPAR-SKIN-BUCKLING, like: spar-skin-buckling, clause: "305", source: secondary}
  - {id: VLA-SPAR-RIVETS, like: spar-rivets, clause: "305", source: secondary}
  - {id: VLA-SPAR-BOND, like: spar-bond, clause: "305", source: secondary}
  - {id: VLA-SPAR-DEFORMATION, like: spar-deformation, clause: "305", source: secondary}
  - {id: VLA-SPAR-BUCKLES, like: spar-buckles, clause: "305", source: secondary}
  - {id: VLA-SPAR-TORSION-PATH, like: spar-torsion-path, clause: "305", source: secondary}
  - {id: VLA-SPAR-SUPPORTS, like: spar-supports, clause: "305", source: secondary}

  - {id: VLA-LUG-YIELD, like: lug-yield, clause: "305", source: secondary}
  - {id: VLA-LUG-ULTIMATE, like: lug-ultimate, clause: "305", source: secondary}
  - {id: VLA-LUG-BEARING, like: lug-bearing, clause: "623", source: unconfirmed}
  - {id: VLA-PIN-YIELD, like: pin-yield, clause: "305", source: secondary}
  - {id: VLA-PIN-ULTIMATE, like: pin-ultimate, clause: "305", source: secondary}
  - {id: VLA-FASTENER-YIELD, like: fastener-yield, clause: "305", source: secondary}
  - {id: VLA-FASTENER-SHEAR, like: fastener-shear, clause: "305", source: secondary}
  - {id: VLA-FASTENER-SECTION, like: fastener-section, clause: "305", source: secondary}
  - {id: VLA-FASTENER-BLOCK, like: fastener-block, clause: "305", source: secondary}
  - {id: VLA-FASTENER-BEARING, like: fastener-bearing, clause: "623", source: unconfirmed}

  - {id: VLA-PUSH-ROD-YIELD, like: rod-yield, clause: "305", source: secondary}
  - {id: VLA-PUSH-ROD-BUCKLING, like: rod-buckling, clause: "305", source: secondary}
  - {id: VLA-CABLE-STRENGTH, like: cable-strength, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-ENDS", like: linkage-ends, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-BEARINGS", like: linkage-bearings, clause: "693", source: secondary}
  - id: VLA-CABLE-DIAMETER
    like: cable-diameter
    clause: "689"
    source: unconfirmed
    examples:
      - {rope: 7x19-1/8, expect: pass, margin: 0.058}
      - {rope: 7x19-3/32, expect: fail, margin: -0.206}
