include:
  - ../aeroplane-codes/thin_walls.yaml
  - ../aeroplane-codes/bracing.yaml
  - ../aeroplane-codes/roots_and_legs.yaml
  - ../aeroplane-codes/attachments.yaml

rules:
  - {id: "FAR-{KIND}-STRENGTH", like: thin-wall-strength, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-YIELD", like: thin-wall-yield, clause: 23.305(a), source: text}
  - {id: "FAR-{KIND}-BUCKLING", like: thin-wall-buckling, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-SANDWICH", like: thin-wall-sandwich, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-BONDS", like: thin-wall-bonds, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-RIVETS", like: thin-wall-rivets, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-DEFORMATION", like: thin-wall-deformation, clause: 23.305(a), source: text}
  - {id: "FAR-{KIND}-BUCKLES", like: thin-wall-buckles, clause: 23.305(a), source: text}
  - {id: FAR-DRAG-WIRES, like: drag-wires, clause: 23.305(b), source: text}
  - {id: FAR-LIFT-STRUT-TENSION, like: strut-tension, clause: "23.305", source: text}
  - {id: FAR-LIFT-STRUT-BUCKLING, like: strut-buckling, clause: 23.305(b), source: text}
  - {id: "FAR-{KIND}-DETAILS", like: thin-wall-details, clause: "23.305", source: text}
  - {id: FAR-SHELL-EXTENT, like: shell-extent, clause: "23.305", source: text}

  - {id: FAR-PANEL-STRENGTH, like: panel-strength, clause: "23.305", source: text}
  - {id: FAR-PANEL-BUCKLING, like: panel-buckling, clause: 23.305(b), source: text}
  - {id: FAR-PANEL-SANDWICH, like: panel-sandwich, clause: 23.305(b), source: text}

  - {id: FAR-BUSHED-PIN-YIELD, like: bushed-pin-yield, clause: 23.305(a), source: text}
  - {id: FAR-BUSHED-PIN-ULTIMATE, like: bushed-pin-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-BUSH-YIELD, like: bush-yield, clause: 23.305(a), source: text}
  - {id: FAR-BUSH-ULTIMATE, like: bush-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-BUSH-BEARING-TEST, like: bush-bearing-test, clause: "23.613", source: text}

  - {id: FAR-SPRING-LEG-YIELD, like: leg-yield, clause: 23.305(a), source: text}
  - {id: FAR-SPRING-LEG-ULTIMATE, like: leg-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-SPRING-LEG-LOAD-FACTOR, like: leg-load-factor, clause: 23.473(d), source: text}

  - {id: FAR-HARNESS-ANCHORS, like: harness-anchors, clause: "23.785", source: text}

  # No paragraph on these is known in this code. They are loads to be expected in service, with the project's own figures.
  - {id: FAR-RESCUE-RATING, like: rescue-rating, clause: "23.301", source: unconfirmed}
  - {id: FAR-RESCUE-POINTS, like: rescue-points, clause: "23.301", source: unconfirmed}
  - {id: FAR-RESCUE-STRUCTURE, like: rescue-structure, clause: "23.301", source: unconfirmed}
  - {id: FAR-TOW-HOOK, like: tow-hook, clause: "23.301", source: unconfirmed}
  - {id: FAR-TOWED-FUSELAGE, like: towed-fuselage, clause: "23.301", source: unconfirmed}
