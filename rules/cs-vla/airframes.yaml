include:
  - ../aeroplane-codes/thin_walls.yaml
  - ../aeroplane-codes/bracing.yaml
  - ../aeroplane-codes/roots_and_legs.yaml
  - ../aeroplane-codes/attachments.yaml

rules:
  - {id: "VLA-{KIND}-STRENGTH", like: thin-wall-strength, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-YIELD", like: thin-wall-yield, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-BUCKLING", like: thin-wall-buckling, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-SANDWICH", like: thin-wall-sandwich, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-BONDS", like: thin-wall-bonds, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-RIVETS", like: thin-wall-rivets, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-DEFORMATION", like: thin-wall-deformation, clause: "305", source: secondary}
  - {id: "VLA-{KIND}-BUCKLES", like: thin-wall-buckles, clause: "305", source: secondary}
  - {id: VLA-DRAG-WIRES, like: drag-wires, clause: "305", source: secondary}
  - {id: VLA-LIFT-STRUT-TENSION, like: strut-tension, clause: "305", source: secondary}
  - {id: VLA-LIFT-STRUT-BUCKLING, like: strut-buckling, clause: "305", source: secondary}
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

examples:
  VLA-BEAM-STRENGTH: # Two pins follow a lifted support freely. At the corners of this box, 4 kN·m gives 87.43 MPa and 2 kN gives 4.286 MPa.
    - layups:
        metals:
          - {material: sheet, basis: a-basis, density: 2800 kg/m3, modulus: 72 GPa, poisson: 0.33,
             ultimate_strength: 400 MPa, yield_strength: 320 MPa, compressive_yield: 300 MPa, shear_strength: 240 MPa}
        schedule: [{layup: sheet, ply: "1", material: sheet, angle: 0 deg, thickness: 2 mm}]
      outline: points
      points: [{point: A, y: 100 mm, z: 50 mm}, {point: B, y: -100 mm, z: 50 mm}, {point: C, y: -100 mm, z: -50 mm}, {point: D, y: 100 mm, z: -50 mm}]
      walls: [{wall: box, layup: sheet}]
      joining: integral
      fitting: none
      start: 0 m
      end: 2 m
      supports: [{support: left, station: 0 m, holds: pinned}, {support: right, station: 2 m, holds: pinned}]
      loads: [{case: up, station: 0 m, moment: 4 kN*m}, {case: down, station: 1 m, force_z: -1 kN}]
      movements: [{case: up, support: right, z: 10 mm}]
      load_level: limit
      expect: pass
      margin: 2.040
