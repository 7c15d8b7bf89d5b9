# Which load cases each paragraph asks the structure to carry. A row is named after its own group.
far-23:
  FAR-CONTROL-SYSTEM:
    - loads: &controls
        source:
          cases:
            flight: flight
            ruggedness: ruggedness
            one_grip: one_grip
            pilots_together: pilots_together
            pilots_opposed: pilots_opposed
            ground_gust: ground_gust
      carries: [flight]
  FAR-PILOT-FORCES: [{loads: *controls, carries: [ruggedness, one_grip]}]
  FAR-DUAL-CONTROLS: [{loads: *controls, carries: [pilots_together, pilots_opposed]}]
  FAR-GROUND-GUSTS: [{loads: *controls, carries: [ground_gust]}]

  FAR-LEVEL-LANDING:
    - main_leg: &main
        group:
          cases:
            level landing: level landing
            spin-up: spin-up
            tail-down landing: tail-down landing
            one-wheel landing: one-wheel landing
            side load: side load
            braked roll: braked roll
            skis: skis
            jacking: jacking
            towing: towing
            twin wheels: twin wheels
      carries: [level landing]
  FAR-SPIN-UP: [{main_leg: *main, carries: [spin-up]}]
  FAR-TAIL-DOWN-LANDING: [{main_leg: *main, carries: [tail-down landing]}]
  FAR-ONE-WHEEL-LANDING: [{main_leg: *main, carries: [one-wheel landing]}]
  FAR-GROUND-SIDE-LOAD: [{main_leg: *main, carries: [side load]}]
  FAR-BRAKED-ROLL: [{main_leg: *main, carries: [braked roll]}]
  FAR-SKIS: [{main_leg: *main, carries: [skis]}]
  FAR-MAIN-GEAR-JACKING: [{main_leg: *main, carries: [jacking]}]
  FAR-MAIN-GEAR-TOWING: [{main_leg: *main, carries: [towing]}]
  FAR-TWIN-WHEELS: [{main_leg: *main, carries: [twin wheels]}]

  FAR-NOSE-WHEEL:
    - auxiliary_leg: &third
        group:
          cases:
            nose wheel: nose wheel
            tail wheel: tail wheel
            steering: steering
            jacking: jacking
            towing: towing
      carries: [nose wheel]
  FAR-TAIL-WHEEL: [{auxiliary_leg: *third, carries: [tail wheel]}]
  FAR-STEERING: [{auxiliary_leg: *third, carries: [steering]}]
  FAR-AUXILIARY-GEAR-JACKING: [{auxiliary_leg: *third, carries: [jacking]}]
  FAR-AUXILIARY-GEAR-TOWING: [{auxiliary_leg: *third, carries: [towing]}]

  FAR-REAR-STRUT:
    - {strut_loads: [{case: gust, group: gust, front: 1 kN}, {case: from behind, group: reversed, front: 1 kN}], carries: [from behind]}

  FAR-TAIL-BALANCING:
    - loads: &tailplane
        - {case: balancing, group: balancing, <<: &beam {station: 0 m, shear: 1 N, bending: 1 N*m, torsion: 1 N*m}}
        - {case: manoeuvre, group: manoeuvre, <<: *beam}
        - &gust {case: gust, group: gust, <<: *beam}
        - {case: unsymmetrical, group: unsymmetrical, <<: *beam}
      carries: [balancing / 0]
  FAR-TAIL-MANOEUVRES: [{loads: *tailplane, carries: [manoeuvre / 0]}]
  FAR-TAIL-GUSTS: [{loads: *tailplane, carries: [gust / 0]}]
  FAR-TAIL-UNSYMMETRICAL: [{loads: *tailplane, carries: [unsymmetrical / 0]}]

  FAR-FIN-MANOEUVRES:
    - loads: &fin [{case: yaw, group: yaw, <<: *beam}, *gust, {case: tailplane on fin, group: tailplane on fin, <<: *beam}]
      carries: [yaw / 0]
  FAR-FIN-GUSTS: [{loads: *fin, carries: [gust / 0]}]
  FAR-TAILPLANE-ON-FIN: [{loads: *fin, carries: [tailplane on fin / 0]}]

  FAR-FUSELAGE-YAWING: &yawing
    - loads:
        - &yawed {case: fin, group: fin, <<: *beam, axial: 0 N, side_shear: 1 N, side_bending: 1 N*m}
        - {<<: *yawed, case: ground, group: ground}
      carries: [fin / 0]

cs-vla:
  VLA-SPIN-UP: [{main_leg: *main, carries: [spin-up]}]
  VLA-COMBINED-TAILS: *yawing

ul-2:
  UL2-COMBINED-TAILS: *yawing
  UL2-TAIL-MANOEUVRES: [{loads: *tailplane, carries: [manoeuvre / 0]}]
  UL2-FIN-MANOEUVRES: [{loads: *fin, carries: [yaw / 0]}]
