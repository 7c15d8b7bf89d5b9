include:
  - ../../aeroplane-codes/thin_walls.yaml
  - ../../aeroplane-codes/bracing.yaml
  - ../../aeroplane-codes/roots_and_legs.yaml
  - ../../aeroplane-codes/attachments.yaml

rules:
  - {id: "UL2-{KIND}-STRENGTH", like: thin-wall-strength, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-YIELD", like: thin-wall-yield, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-BUCKLING", like: thin-wall-buckling, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-SANDWICH", like: thin-wall-sandwich, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-BONDS", like: thin-wall-bonds, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-RIVETS", like: thin-wall-rivets, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-DEFORMATION", like: thin-wall-deformation, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-BUCKLES", like: thin-wall-buckles, clause: C/strength, source: secondary}
  - {id: UL2-DRAG-WIRES, like: drag-wires, clause: C/strength, source: secondary}
  - {id: UL2-LIFT-STRUT-TENSION, like: strut-tension, clause: C/strength, source: secondary}
  - {id: UL2-LIFT-STRUT-BUCKLING, like: strut-buckling, clause: C/strength, source: secondary}
  - {id: "UL2-{KIND}-DETAILS", like: thin-wall-details, clause: C/strength, source: secondary}
  - {id: UL2-SHELL-EXTENT, like: shell-extent, clause: C/strength, source: secondary}

  - {id: UL2-PANEL-STRENGTH, like: panel-strength, clause: C/strength, source: secondary}
  - {id: UL2-PANEL-BUCKLING, like: panel-buckling, clause: C/strength, source: secondary}
  - {id: UL2-PANEL-SANDWICH, like: panel-sandwich, clause: C/strength, source: secondary}

  - {id: UL2-BUSHED-PIN-YIELD, like: bushed-pin-yield, clause: C/strength, source: secondary}
  - {id: UL2-BUSHED-PIN-ULTIMATE, like: bushed-pin-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-BUSH-YIELD, like: bush-yield, clause: C/strength, source: secondary}
  - {id: UL2-BUSH-ULTIMATE, like: bush-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-BUSH-BEARING-TEST, like: bush-bearing-test, clause: D/design-values, source: unconfirmed}

  - {id: UL2-SPRING-LEG-YIELD, like: leg-yield, clause: C/strength, source: secondary}
  - {id: UL2-SPRING-LEG-ULTIMATE, like: leg-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-SPRING-LEG-LOAD-FACTOR, like: leg-load-factor, clause: C/landing, source: unconfirmed}

  - {id: UL2-HARNESS-ANCHORS, like: harness-anchors, clause: D/seats, source: unconfirmed}

  # No paragraph on these is known in this code. They are loads to be expected in service, with the project's own figures.
  - {id: UL2-RESCUE-RATING, like: rescue-rating, clause: C/loads, source: unconfirmed}
  - {id: UL2-RESCUE-POINTS, like: rescue-points, clause: C/loads, source: unconfirmed}
  - {id: UL2-RESCUE-STRUCTURE, like: rescue-structure, clause: C/loads, source: unconfirmed}
  - {id: UL2-TOW-HOOK, like: tow-hook, clause: C/loads, source: unconfirmed}
  - {id: UL2-TOWED-FUSELAGE, like: towed-fuselage, clause: C/loads, source: unconfirmed}
