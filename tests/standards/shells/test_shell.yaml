ul-2@2019:
  shell:
    # A box of 200 by 100 mm and 2 mm of metal has I = 2.3333e6 mm4 and J = 5.3333e6 mm4.
    - <<: &box
        layups: &metal
          metals:
            - {material: sheet, basis: a-basis, density: 2800 kg/m3, modulus: 72 GPa, poisson: 0.33,
               ultimate_strength: 400 MPa, yield_strength: 320 MPa, compressive_yield: 300 MPa, shear_strength: 240 MPa}
          schedule:
            - {layup: sheet, ply: "1", material: sheet, angle: 0 deg, thickness: 2 mm}
            - {layup: bar, ply: "1", material: sheet, angle: 0 deg, thickness: 10 mm}
        outline: points
        points: &corners
          - {point: A, y: 100 mm, z: 50 mm}
          - {point: B, y: -100 mm, z: 50 mm}
          - {point: C, y: -100 mm, z: -50 mm}
          - {point: D, y: 100 mm, z: -50 mm}
        walls: [{wall: box, layup: sheet}]
        joining: integral
        fitting: none
        load_level: limit
      loads: &bent
        - {case: up, station: 0 m, shear: 0 N, bending: 4 kN*m, torsion: 0 N*m}
        - {case: up, station: 1 m, shear: 0 N, bending: 4 kN*m, torsion: 0 N*m}
      gives: # The faces have 87.43 MPa. The top has 85.71 MPa in its middle, and buckles at 26.58 MPa.
        own_mass: 3.36 kg
        first(rigidities.flapwise): 168 kN*m2
        first(rigidities.torsional): 144.36 kN*m2
        highest(strength.utilisation): 0.32786
        highest(yielding.utilisation): 0.29143
        highest(buckling.utilisation): 4.8368
        largest_deflection: 11.905 mm
    - <<: *box
      loads: &twisted
        - {case: nose up, station: 0 m, shear: 0 N, bending: 0 N*m, torsion: 2 kN*m}
        - {case: nose up, station: 1 m, shear: 0 N, bending: 0 N*m, torsion: 2 kN*m}
      gives: {highest(strength.shear_stress): 37.5 MPa, highest(strength.utilisation): 0.15625, largest_twist: 0.79379 deg}
    # With the section 100 mm aft of the axis, 10 kN of lift twists a wing nose up, and a fuselage right side down.
    - <<: &offset
        <<: *box
        sections: [{station: 0 m, y: 100 mm}, {station: 1 m, y: 100 mm}]
      loads:
        - {case: up, station: 0 m, shear: 10 kN, bending: 0 N*m, torsion: 1 kN*m}
        - {case: up, station: 1 m, shear: 10 kN, bending: 0 N*m, torsion: 1 kN*m}
      gives: {largest_twist: 0.79379 deg}
    - <<: *offset
      loads:
        - {case: up, station: 0 m, shear: 10 kN, bending: 0 N*m, torsion: 3 kN*m, side_shear: 0 N, side_bending: 0 N*m}
        - {case: up, station: 1 m, shear: 10 kN, bending: 0 N*m, torsion: 3 kN*m, side_shear: 0 N, side_bending: 0 N*m}
      gives: {largest_twist: 0.79379 deg}
    # A cantilever's modes sum to N L² / 2 EI, where the first alone has 4 / π² for the half.
    - <<: *box
      loads:
        - {case: push, station: 0 m, shear: 0 N, bending: 0 N*m, torsion: 0 N*m, axial: -11.2 kN}
        - {case: push, station: 1 m, shear: 0 N, bending: 0 N*m, torsion: 0 N*m, axial: -11.2 kN}
      gives: {highest(column_share): 0.05, lowest(strength.stress): -14 MPa}
    # A box that grows towards its tip adds M h' / h = 4 kN to the shear, which gives 1.5 × 8.571 MPa at the edges of its top.
    - <<: *box
      sections: [{station: 0 m, width: 200 mm, height: 100 mm}, {station: 0.1 m, width: 200 mm, height: 110 mm}]
      loads: *bent
      gives: {highest(buckling.shear_stress): 12.857 MPa}
    # Without its top it is open. Its walls take 20 N·m as 3 T / (s t²) = 37.5 MPa, and its lips are free edges.
    - <<: &trough
        <<: *box
        walls: [{wall: trough, layup: sheet, start: B, end: A}]
      loads:
        - {case: nose up, station: 0 m, shear: 0 N, bending: 0 N*m, torsion: 20 N*m}
        - {case: nose up, station: 1 m, shear: 0 N, bending: 0 N*m, torsion: 20 N*m}
      gives: {rigidities.cell_count: 0, highest(strength.utilisation): 0.23438}
    - {<<: *trough, loads: *bent, gives: {lowest(buckling.limit): -10.827 MPa}} # G t² / b²
    # A stringer of 20 by 10 mm in the middle of the top is a column with a radius of gyration of 2.887 mm.
    # It has half of the stiffness that it must steady, so Euler's 23.69 MPa over 0.5 m becomes 11.8 MPa.
    - <<: *box
      points: [{point: A, y: 100 mm, z: 50 mm}, {point: S, y: 0 mm, z: 50 mm}, {point: B, y: -100 mm, z: 50 mm},
               {point: C, y: -100 mm, z: -50 mm}, {point: D, y: 100 mm, z: -50 mm}]
      caps: [{cap: stringer, point: S, layup: bar, width: 20 mm, web_at: middle}]
      ribs: [{station: 0.5 m}]
      loads: *bent
      gives: {lowest(cap_buckling.limit): -11.837 MPa}

    - <<: &wing
        layups: &laminates
          plies:
            - {material: glass, basis: a-basis, density: 1700 kg/m3, modulus_1: 16600 MPa, modulus_2: 16600 MPa, shear_modulus: 3800 MPa,
               poisson: 0.12, tension_1: 250 MPa, compression_1: 200 MPa, tension_2: 250 MPa, compression_2: 200 MPa, shear: 60 MPa}
            - {material: carbon, basis: a-basis, density: 1450 kg/m3, modulus_1: 45 GPa, modulus_2: 45 GPa, shear_modulus: 3800 MPa,
               poisson: 0.05, tension_1: 400 MPa, compression_1: 320 MPa, tension_2: 400 MPa, compression_2: 320 MPa, shear: 55 MPa}
            - {material: roving, fibre: carbon-roving, basis: a-basis, density: 1520 kg/m3, modulus_1: 110 GPa, modulus_2: 7 GPa, shear_modulus: 4 GPa,
               poisson: 0.3, tension_1: 1100 MPa, compression_1: 700 MPa, tension_2: 30 MPa, compression_2: 100 MPa, shear: 50 MPa}
          cores: [{material: foam, family: foam, basis: s-basis, density: 60 kg/m3, modulus: 52 MPa, shear_modulus: 20 MPa, compression: 0.8 MPa, shear: 0.6 MPa}]
          schedule:
            - {layup: skin, ply: "1", material: glass, angle: 45 deg, thickness: 0.3 mm}
            - {layup: skin, ply: "2", material: foam, angle: 0 deg, thickness: 6 mm}
            - {layup: skin, ply: "3", material: glass, angle: 45 deg, thickness: 0.3 mm}
            - {layup: web, ply: "1", material: glass, angle: 45 deg, thickness: 1 mm}
            - {layup: web, ply: "2", material: foam, angle: 0 deg, thickness: 8 mm}
            - {layup: web, ply: "3", material: glass, angle: 45 deg, thickness: 1 mm}
            - {layup: rear, ply: "1", material: glass, angle: 45 deg, thickness: 0.8 mm}
            - {layup: cap, ply: "1", material: roving, count: 6, angle: 0 deg, thickness: 1 mm}
            - {layup: dropping, ply: "1", material: roving, count: 4, angle: 0 deg, thickness: 1 mm}
            - {layup: dropping, ply: "2", material: roving, count: 2, angle: 0 deg, thickness: 1 mm, end: 0.4 m}
            - {layup: boom, ply: "1", material: carbon, angle: 45 deg, thickness: 0.25 mm}
            - {layup: boom, ply: "2", material: carbon, angle: 0 deg, thickness: 0.5 mm}
            - {layup: boom, ply: "3", material: carbon, angle: 45 deg, thickness: 0.25 mm}
            - {layup: crossed, ply: "1", material: roving, angle: 45 deg, thickness: 0.5 mm}
            - {layup: crossed, ply: "2", material: roving, angle: -45 deg, thickness: 1 mm}
            - {layup: crossed, ply: "3", material: roving, angle: 45 deg, thickness: 0.5 mm}
            - {layup: slanting, ply: "1", material: roving, angle: 30 deg, thickness: 1 mm}
        outline: points
        points:
          - {point: "1", y: -300 mm, z: 0 mm}
          - {point: "2", y: -200 mm, z: -55 mm}
          - {point: "3", y: 50 mm, z: -70 mm}
          - {point: "4", y: 550 mm, z: -30 mm}
          - {point: "5", y: 550 mm, z: 55 mm}
          - {point: "6", y: 50 mm, z: 110 mm}
          - {point: "7", y: -200 mm, z: 75 mm}
        walls:
          - {wall: skin, layup: skin, start: "5", end: "4", bond_width: 30 mm}
          - {wall: rear, layup: rear, start: "4", end: "5", bond_width: 30 mm}
          - {wall: web, layup: web, start: "3", end: "6", path: straight, bond_width: 30 mm}
        caps:
          - {cap: lower, point: "3", layup: cap, width: 66.667 mm, web_at: middle}
          - {cap: upper, point: "6", layup: cap, width: 83.333 mm, web_at: middle}
        joining: bonded
        adhesive: {basis: a-basis, shear_strength: 7 MPa}
        fitting: none
        pressure: 2 kPa
        load_level: limit
        special_factor: 1
        factor_of_safety: 1
        loads:
          - &section-loads {case: up, station: 0 m, shear: 12 kN, bending: 25 kN*m, torsion: 1.2 kN*m, chordwise: -1.5 kN, chordwise_bending: -3 kN*m}
          - {<<: *section-loads, station: 0.9 m}
      # The wing with two cells, as abdbeam has it. The web's flow of 58.34 N/mm is its mean, and the peak is 0.7 N/mm more.
      gives:
        first(rigidities.torsional): 125.32 kN*m2
        first(rigidities.flapwise): 860.9 kN*m2
        first(rigidities.shear_centre_y): 53.16 mm
      satisfies:
        - 58.34 N/mm < 30 mm * at(bonds.shear_stress, 'up / web / bond / 0 m') < 59.5 N/mm
        - 2814e-6 * 110 GPa < at(fibre_stress, 'lower / roving') < 1.07 * 2814e-6 * 110 GPa
    # Caps of 60 by 6 mm on a web of 170 mm twist at 384 MPa. The air bends a skin of 0.5 × 1 m by 1.1 × 2 kPa × 0.5² / 8 / 1.0156.
    # That gives faces of 0.3 mm, which are 6.3 mm apart, 35.82 MPa. They wrinkle across the beam at 0.5 (13 231 × 52 × 20)^⅓ = 119.8 MPa.
    - <<: &spar
        <<: *wing
        points: [{point: top, y: 0 mm, z: 85 mm}, {point: bottom, y: 0 mm, z: -85 mm}, {point: C, y: 500 mm, z: -85 mm}, {point: D, y: 500 mm, z: 85 mm}]
        walls: [{wall: web, layup: web, start: top, end: bottom, bond_width: 30 mm}, {wall: skin, layup: skin, start: bottom, end: top, bond_width: 30 mm}]
        caps: [&cap {cap: upper, point: top, layup: cap, width: 60 mm, web_at: middle}, {<<: *cap, cap: lower, point: bottom}]
        loads: &slightly-bent
          - {case: up, station: 0 m, shear: 0 N, bending: 10 N*m, torsion: 0 N*m}
          - {case: up, station: 1 m, shear: 0 N, bending: 10 N*m, torsion: 0 N*m}
      gives: {lowest(cap_buckling.limit): -384.2 MPa}
      satisfies: [0.299 < highest(sandwich.utilisation) < 0.302]
    # Where 2 mm of rovings end, their force leaves over the run-out, and the thinner cap has the most stress.
    - <<: *spar
      caps: [&dropping {<<: *cap, layup: dropping, run_out: 200 mm}, {<<: *dropping, cap: lower, point: bottom}]
      satisfies:
        - lowest(only(cap_strength.station, cap_strength.part == 'upper')) == 0.4 m
        - 0.6 < at(bonds.shear_stress, 'up / upper / bond / 0.4 m') / (2 mm / 200 mm * at(fibre_stress, 'upper / roving')) < 0.75

    # The boom buckles at 4.01 kN·m in bending, and at 1.32 kN·m in torsion. Its mould is 1 mm more than its middle.
    - <<: &boom
        layups: *laminates
        outline: ellipse
        sections: [{station: 0 m, width: 261 mm}, {station: 1 m, width: 261 mm}]
        walls: [{wall: tube, layup: boom}]
        joining: integral
        fitting: none
        load_level: ultimate
        special_factor: 1
      loads: *bent
      satisfies: [4.00 kN*m < 4 kN*m / highest(buckling.utilisation) < 4.02 kN*m]
    - {<<: *boom, loads: *twisted, satisfies: [1.315 kN*m < 2 kN*m / highest(buckling.utilisation) < 1.325 kN*m]}
    # An ellipse takes its largest radius. CalculiX buckles the perfect one at 1.68 kN·m.
    - <<: *boom
      sections: [{station: 0 m, width: 221 mm, height: 321 mm}, {station: 1 m, width: 221 mm, height: 321 mm}]
      loads: *twisted
      satisfies: [0.885 kN*m < 2 kN*m / highest(buckling.utilisation) < 0.9 kN*m]
    - {<<: *boom, walls: [{wall: tube, layup: crossed}], loads: *twisted, lacks: [buckling], satisfies: [highest(strength.utilisation) > 0]}
    - <<: *boom
      walls: [{wall: tube, layup: crossed, buckling_flow: 100 N/mm, buckling_shear_flow: 40 N/mm}]
      loads: *twisted
      satisfies: [0.47 < highest(buckling.utilisation) < 0.48] # 18.98 N/mm
    - {<<: *boom, walls: [{wall: tube, layup: slanting}], loads: *twisted, lacks: [strength]}
    - {<<: *boom, sections: [{station: 0 m, width: 261 mm}, {station: 0.1 m, width: 161 mm}], loads: *bent, lacks: [strength]}
    - {<<: *boom, loads: *bent, start: 0.5 m, satisfies: [leaves_loads]}
    # Webs across an ellipse make its cells.
    - <<: *boom
      points: [{point: top, angle: 90 deg}, {point: bottom, angle: -90 deg}]
      walls: [{wall: tube, layup: boom}, {wall: web, layup: boom, start: top, end: bottom, path: straight}]
      loads: *bent
      gives: {rigidities.cell_count: 2}

  panel:
    # The skin buckles at 1.042 times these flows, and its curve loses its gain to flaws.
    - <<: &panel
        layups: *laminates
        layup: skin
        length: 900 mm
        width: 350 mm
        force_x: -15 N/mm
        force_y: 0 N/mm
        force_xy: 25 N/mm
        pressure: 0 kPa
        load_level: ultimate
        special_factor: 1
      radius: 1500 mm
      gives: {buckling_utilisation: 0.9599, results.stress_x: -25 MPa, results.shear_stress: 41.667 MPa, results.crimping: 0.25397}
    - <<: *panel
      force_x: 0 N/mm
      force_xy: 0 N/mm
      pressure: 4 kPa
      gives: {results.core_shear: 0.18519, results.core_crushing: 0.014320} # 0.111 MPa, and 4 kPa + 61.25² / (6.3 × 79 864)
    # Limit loads count 1.5 times. The faces are 0.6 mm together, and the core takes p b / (2 × 6.3 mm) against 0.6 MPa.
    - {<<: *panel, load_level: limit, force_x: 10 N/mm, edge_bending: 2 N/mm, force_y: 4 N/mm, force_xy: 0 N/mm, pressure: 2 kPa,
       gives: {results.stress_x: 30 MPa, results.stress_y: 10 MPa, results.core_shear: 0.13889}}
    - {<<: *panel, load_level: limit, force_x: -10 N/mm, force_xy: 16.667 N/mm, gives: {buckling_utilisation: 0.9599}}
    # At half its buckling load of 29.07 N/mm, the bending from the pressure grows by (1 + 0.273 / 2) / (1 − 1 / 2).
    - {<<: *panel, force_x: -14.535 N/mm, force_xy: 0 N/mm, pressure: 4 kPa, gives: {results.core_shear: 0.42094}}
    - {<<: *panel, layup: crossed, lacks: [buckling_utilisation]}
    - {<<: *panel, layup: dropping, misses: {buckling_utilisation: station}}

  beam:
    # The box on pins 2 m apart has P L / 4 and P L³ / 48 EI. Its torque goes to the one pin that holds it.
    - <<: &beam
        <<: *box
        start: 0 m
        end: 2 m
        supports:
          - {support: left, station: 0 m, holds: pinned, holds_twist: true, holds_axial: true}
          - {support: right, station: 2 m, holds: pinned}
      force: 8 kN
      torque: 2 kN*m
      axial: 0 N
      load_station: 1 m
      gives:
        "at(reactions.force_z, 'load / right')": 4 kN
        "at(reactions.torque, 'load / left')": 2 kN*m
        highest(abs(section_loads.stretching_z)): 4 kN*m
        largest_deflection: 7.9365 mm
        largest_twist: 0.79379 deg
    # At ultimate load 138.17 kN is half of Euler's load, so the moment grows by tan u / u with u = π / √8.
    - <<: *beam
      loads: [{case: push, load: side, station: 1 m, force_z: 8 kN}, {case: push, load: end, station: 2 m, axial: -138.17 kN}]
      gives: {highest(column_share): 0.5, highest(abs(section_loads.stretching_z)): 7.2673 kN*m}
    # A third support that is lifted by 1 mm takes 48 EI / L³ for it, less 5/8 of the even load.
    - <<: *beam
      supports:
        - {support: left, station: 0 m, holds: pinned}
        - {support: middle, station: 1 m, holds: pinned}
        - {support: right, station: 2 m, holds: pinned}
      loads: [{case: up, station: 0 m, length: 2 m, force_z: 8 kN}]
      movements: [{case: up, support: middle, z: 1 mm}]
      gives: {"at(reactions.force_z, 'up / middle')": 3992 N}
    - <<: *beam
      supports: [{support: root, station: 0 m, holds: clamped, stiffness: 1 kN/mm}]
      loads: [{case: up, station: 0 m, length: 2 m, taper: 0, force_y: 3 kN}]
      gives: {"at(reactions.moment, 'up / soft supports / root')": 2 kN*m, "at(reactions.force_y, 'up / rigid supports / root')": 3 kN}
    - {<<: *beam, supports: [{support: root, station: 0 m, holds: clamped}], loads: [{case: up, station: 1 m, torque: 1 N*m}], lacks: [reactions]}

  control_surface:
    # 100 N·m on a horn of 100 mm pulls 1000 N aft at the inner hinge, and 364 N across it at 20°.
    - <<: &surface
        layups: *metal
        outline: points
        points: *corners
        walls: [{wall: box, layup: sheet}]
        joining: integral
        fitting: none
        flap: {span: 2 m, area: 0.4 m2, deflection: 20 deg}
        air_load: {cases: {full: 800 N}}
        hinge_moment: {cases: {full: 100 N*m}}
        start: 1 m
        horn_station: 1 m
        horn: 100 mm
        horn_side: upper
      hinges: [{hinge: inner, station: 1 m}, {hinge: outer, station: 3 m}]
      gives:
        "at(reactions.force_y, 'full / down / inner')": 1000 N
        "at(reactions.force_z, 'full / down / inner')": 763.97 N
        "at(hinge_force, 'full / up / outer')": 400 N
        "at(reactions.torque, 'full / up / horn')": 100 N*m
    # A carrier under 4 kN·m sags 11.905 mm between hinges 2 m apart. That takes 1008 N/mm across the surface, and 2880 N/mm along its chord.
    - <<: *surface
      hinges: [{hinge: inner, station: 1 m}, {hinge: middle, station: 2 m}, {hinge: outer, station: 3 m}]
      carrier:
        <<: *box
        loads:
          - &even {case: up, station: 1 m, shear: 0 N, bending: 4 kN*m, torsion: 0 N*m}
          - {<<: *even, station: 2 m}
          - {<<: *even, station: 3 m}
      gives:
        "at(reactions.force_z, 'full / bent one way / down / middle')": 12500 N
        highest(abs(only(reactions.force_y, reactions.support == 'middle'))): 11726 N
    - {<<: *surface, flap: {span: 2 m, area: 0.2 m2, deflection: 20 deg}, hinges: [{hinge: inner, station: 1 m}], lacks: [supports]}
