include:
  - ../aeroplane-codes/thin_walls.yaml
  - ../aeroplane-codes/roots_and_legs.yaml
  - ../aeroplane-codes/attachments.yaml

rules:
  - {id: "VLA-{KIND}-STRENGTH", like: thin-wall-strength, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-YIELD", like: thin-wall-yield, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-BUCKLING", like: thin-wall-buckling, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-SANDWICH", like: thin-wall-sandwich, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-BONDS", like: thin-wall-bonds, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-DEFORMATION", like: thin-wall-deformation, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-DETAILS", like: thin-wall-details, clause: "305", source: secondary}
  - {id: VLA-SHELL-EXTENT, like: shell-extent, clause: "305", source: secondary}

  - {id: VLA-PANEL-STRENGTH, like: panel-strength, clause: "305", source: secondary}
  - {id: VLA-PANEL-BUCKLING, like: panel-buckling, clause: "305", source: secondary}
  - {id: VLA-PANEL-SANDWICH, like: panel-sandwich, clause: "305", source: secondary}

  - {id: VLA-BUSHED-PIN-YIELD, like: bushed-pin-yield, clause: "305", source: secondary}
  - {id: VLA-BUSHED-PIN-ULTIMATE, like: bushed-pin-ultimate, clause: "305", source: secondary}
  - {id: VLA-BUSH-YIELD, like: bush-yield, clause: "305", source: secondary}
  - {id: VLA-BUSH-ULTIMATE, like: bush-ultimate, clause: "305", source: secondary}
  - {id: VLA-BUSH-BEARING-TEST, like: bush-bearing-test, clause: "613", source: unconfirmed}

  - {id: VLA-SPRING-LEG-YIELD, like: leg-yield, clause: "305", source: secondary}
  - {id: VLA-SPRING-LEG-ULTIMATE, like: leg-ultimate, clause: "305", source: secondary}
  - {id: VLA-SPRING-LEG-LOAD-FACTOR, like: leg-load-factor, clause: "473", source: secondary}

  - {id: VLA-HARNESS-ANCHORS, like: harness-anchors, clause: "785", source: unconfirmed}

  # No paragraph on these is known in this code. They are loads to be expected in service, with the project's own figures.
  - {id: VLA-RESCUE-RATING, like: rescue-rating, clause: "301", source: unconfirmed}
  - {id: VLA-RESCUE-POINTS, like: rescue-points, clause: "301", source: unconfirmed}
  - {id: VLA-RESCUE-STRUCTURE, like: rescue-structure, clause: "301", source: unconfirmed}
  - {id: VLA-TOW-HOOK, like: tow-hook, clause: "301", source: unconfirmed}
  - {id: VLA-TOWED-FUSELAGE, like: towed-fuselage, clause: "301", source: unconfirmed}
