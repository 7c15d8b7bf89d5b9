include:
  - ../../aeroplane-codes/thin_walls.yaml
  - ../../aeroplane-codes/bracing.yaml
  - ../../aeroplane-codes/roots_and_legs.yaml
  - ../../aeroplane-codes/attachments.yaml

rules:
  - {id: "UL2-{KIND}-STRENGTH", like: thin-wall-strength, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-YIELD", like: thin-wall-yield, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-BUCKLING", like: thin-wall-buckling, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-SANDWICH", like: thin-wall-sandwich, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-BONDS", like: thin-wall-bonds, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-RIVETS", like: thin-wall-rivets, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-DEFORMATION", like: thin-wall-deformation, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-BUCKLES", like: thin-wall-buckles, clause: "305", source: unconfirmed}
  - {id: UL2-DRAG-WIRES, like: drag-wires, clause: "305", source: unconfirmed}
  - {id: UL2-LIFT-STRUT-TENSION, like: strut-tension, clause: "305", source: unconfirmed}
  - {id: UL2-LIFT-STRUT-BUCKLING, like: strut-buckling, clause: "305", source: unconfirmed}
  - {id: "UL2-{KIND}-DETAILS", like: thin-wall-details, clause: "305", source: unconfirmed}
  - {id: UL2-SHELL-EXTENT, like: shell-extent, clause: "305", source: unconfirmed}

  - {id: UL2-PANEL-STRENGTH, like: panel-strength, clause: "305", source: unconfirmed}
  - {id: UL2-PANEL-BUCKLING, like: panel-buckling, clause: "305", source: unconfirmed}
  - {id: UL2-PANEL-SANDWICH, like: panel-sandwich, clause: "305", source: unconfirmed}

  - {id: UL2-BUSHED-PIN-YIELD, like: bushed-pin-yield, clause: "305", source: unconfirmed}
  - {id: UL2-BUSHED-PIN-ULTIMATE, like: bushed-pin-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-BUSH-YIELD, like: bush-yield, clause: "305", source: unconfirmed}
  - {id: UL2-BUSH-ULTIMATE, like: bush-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-BUSH-BEARING-TEST, like: bush-bearing-test, clause: "613", source: unconfirmed}

  - {id: UL2-SPRING-LEG-YIELD, like: leg-yield, clause: "305", source: unconfirmed}
  - {id: UL2-SPRING-LEG-ULTIMATE, like: leg-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-SPRING-LEG-LOAD-FACTOR, like: leg-load-factor, clause: "473", source: unconfirmed}

  - {id: UL2-HARNESS-ANCHORS, like: harness-anchors, clause: "785", source: unconfirmed}
  - {id: UL2-RESCUE-RATING, like: rescue-rating, clause: annex-I, source: unconfirmed}
  - {id: UL2-RESCUE-POINTS, like: rescue-points, clause: annex-I, source: unconfirmed}
  - {id: UL2-RESCUE-STRUCTURE, like: rescue-structure, clause: annex-I, source: unconfirmed}
  - {id: UL2-TOW-HOOK, like: tow-hook, clause: annex-II, source: unconfirmed}
  - {id: UL2-TOWED-FUSELAGE, like: towed-fuselage, clause: annex-II, source: unconfirmed}
