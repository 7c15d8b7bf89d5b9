templates:
  rescue-rating:
    title: The maker's opening shock holds for this aeroplane
    applies_to: rescue_system
    means: analysis
    require:
      mass: {check: aeroplane.takeoff_mass <= rated_mass, says: The aeroplane is no heavier than the system is rated for}
      speed: {check: never_exceed_speed <= rated_speed, says: It is no faster}
    examples:
      - &rated {aeroplane: {rescue_system: true, takeoff_mass: 600 kg, dive_speed: 300 km/h}, rated_mass: 660 kg, rated_speed: 360 km/h, expect: pass, margin: 0.1}
      - {<<: *rated, rated_speed: 270 km/h, expect: fail, margin: -0.1}

  rescue-points:
    title: The points of the bridle carry the opening shock
    applies_to: rescue_system
    means: analysis
    carried: {loads: [loads.tension]}
    examples: # Straight up, statics gives 11 643 N twice and 8900 N.
      - aeroplane: {rescue_system: true, takeoff_mass: 600 kg}
        opening_shock: 30 kN
        shock_level: limit
        project_figures: {value: {shock_factor: 1.5, uneven_factor: 1.33, highest_angle: 90 deg, side_angle: 0 deg}, from: code}
        points:
          - {point: left, role: main, x: 0 m, y: -0.45 m, z: 0 m}
          - {point: right, role: main, x: 0 m, y: 0.45 m, z: 0 m}
          - {point: rear, role: stabilising, x: 1.5 m, y: 0 m, z: 0.1 m}
        ring: {x: 0.4 m, y: 0 m, z: 2 m}
        expect: pass
        gives:
          "at(straps.tension, '90° up, 0° right / left')": 11643 N
          "at(straps.tension, '90° up, 0° right / rear')": 8900 N
          "at(straps.tension, '60° up, 0° right / right')": 15361 N
          "at(loads.tension, '60° up, 0° right / right')": 19950 N
          "at(loads.tension, '60° up, 0° right / rear')": 13300 N

  rescue-structure:
    title: The structure between the bridle's points, the seats and the large masses carries the opening shock
    applies_to: rescue_system
    means: review

  tow-hook:
    title: The hook and its attachment carry the rope
    applies_to: tow_hook
    means: analysis
    carried: {loads: [loads.tension]}
    examples:
      - &tug
        fuselage: {tail: 6.4 m, axis_z: 1.2 m, wing: {rear_spar: 2.5 m}}
        weak_link: 3 kN
        hook: {x: 6 m, y: 0 m, z: 1 m}
        project_figures: {value: {rope_factor: 1.2, attachment_factor: 1.5, up_angle: 40 deg, down_angle: 20 deg, side_angle: 30 deg}, from: code}
        expect: pass
        gives: {highest(loads.tension): 4500 N, highest(loads.force_y): 2250 N, lowest(loads.force_z): -1539.1 N}

  towed-fuselage:
    title: The fuselage carries the rope
    applies_to: tow_hook
    means: analysis
    carried: {loads: [fuselage_loads.shear, fuselage_loads.bending, fuselage_loads.side_bending]}
    examples: # 3600 N × (3.5 m × sin 40° + 0.2 m × cos 40°), and 1800 N on 3.5 m and on 0.2 m
      - <<: *tug
        gives:
          highest(fuselage_loads.bending): 8650.7 N*m
          highest(fuselage_loads.side_bending): 6300 N*m
          highest(fuselage_loads.torsion): 360 N*m

  harness-anchors:
    title: The anchors of the harness carry the occupant
    applies_to: harness
    means: analysis
    carried: {loads: [loads.tension]}
    examples: # 9 × 1000 N / 1.5 is 6000 N. The lap straps rise at 3 in 4, and the shoulder strap is level.
      - restraint: {holds: occupant, forward_factor: 9, sideward_factor: 3}
        weight: 1000 N
        upward_factor: 4.5
        anchors:
          - {anchor: left, belt: lap, x: 2.4 m, y: -0.2 m, z: 0 m, body_x: 2.2 m, body_y: -0.2 m, body_z: 0.15 m}
          - {anchor: right, belt: lap, x: 2.4 m, y: 0.2 m, z: 0 m, body_x: 2.2 m, body_y: 0.2 m, body_z: 0.15 m}
          - {anchor: shoulder, belt: shoulder, x: 2.9 m, y: 0 m, z: 0.6 m, body_x: 2.5 m, body_y: 0 m, body_z: 0.6 m}
        expect: pass
        gives:
          "at(loads.tension, 'forward / left')": 3750 N
          "at(loads.tension, 'forward / shoulder')": 6000 N
          "at(loads.tension, 'upward / right')": 2500 N
          "at(loads.tension, 'sideward / right')": 2000 N
