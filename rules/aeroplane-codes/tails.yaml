# What UL-2, CS-VLA and FAR 23 have in common on tails, ailerons, flaps and tabs. Each pack brings the clauses and the numbers.
templates:
  tail_balancing:
    title: Tailplane carries its balancing loads
    applies_to: tailplane
    means: analysis
    carried: {loads: &beam [loads.shear, loads.bending, loads.torsion], where: loads.group == 'balancing'}
    examples: # The dynamic pressure at VA is 980 Pa, and the tailplane's lift slope is 4.189.
      - &tailplane_example
        <<: &tailplane
          trim: &trim
            balance:
              aeroplane:
                category: normal
                canard_or_tandem: false
                takeoff_mass: 600 kg
                minimum_mass: 600 kg
                max_altitude: 0 m
                wing_area: 10 m2
                mean_chord: 1.25 m
                lift_slope: 5 1/rad
                zero_lift_angle: -2 deg
                max_lift_coefficient: {value: 2.5, from: tunnel}
                min_lift_coefficient: -1.5
                flaps: true
                flap_zero_lift_angle: -8 deg
                flap_lift_coefficient: {value: 3, from: tunnel}
                positive_load_factor: 4
                negative_load_factor: -2
                flap_speed: 30 m/s
                manoeuvring_speed: 40 m/s
                rough_air_speed: 50 m/s
                cruise_speed: 50 m/s
                dive_speed: 70 m/s
              masses:
                - {item: airframe, role: empty, mass: 500 kg, x: 2 m, z: 1 m, iyy: 800 kg*m2, izz: 1600 kg*m2}
                - {item: pilot, role: occupant, mass: 100 kg, x: 2 m, z: 1 m}
              loadings: [{loading: A, item: pilot}]
            layout: conventional
            reference_x: 2 m
            reference_z: 1 m
            tail_x: 6 m
            clean: &polar {drag: 0, induced_drag: 0, moment: -0.05, moment_slope: 0 1/rad}
            flapped: *polar
          area: 2.25 m2
          span: 3 m
          sweep: 0 deg
          torsion_axis: 0.25
          quarter_chord_x: 6 m
          z: 3 m
          incidence: 0 deg
          mass: 10 kg
          wing_span: 8 m
          hinged_area: 0.9 m2
          balance_area: 0 m2
          up_deflection: 20 deg
          down_deflection: 15 deg
          effectiveness: 0.7
          stated_other_side_share: {value: 0.7, from: code}
        expect: pass
        gives: # 4.189 × 980 × 2.25 × 0.7 × 20°, and 2 × 5 / (6.4 π)
          "at(up_load, 'level / A / VA')": -2256.9 N
          "at(down_load, 'level / A / VA')": 1692.7 N
          downwash_gradient: 0.49736
  tail_manoeuvres:
    title: Tailplane carries its manoeuvring loads
    applies_to: tailplane
    means: analysis
    carried: {loads: *beam, where: loads.group == 'manoeuvre'}
  tail_gusts:
    title: Tailplane carries its gust loads
    applies_to: tailplane
    means: analysis
    carried: {loads: *beam, where: loads.group == 'gust'}
    examples: # μ = 15.67 and K_g = 0.6576, so 0.50264 × 0.6576 × 1.225 × 4.189 × 2.25 / 2. FAR 23's rounded divisor adds 0.1 %.
      - {<<: *tailplane, trim: {<<: *trim, gust_alleviation: 0.6576}, expect: pass, gives: {"highest(gust_response)": 1.909 N*s2/m2}}
  tail_unsymmetrical:
    title: Tailplane carries its unsymmetrical loads
    applies_to: tailplane
    means: analysis
    note: The halves' difference twists the fuselage, whose own loads include it.
    carried: {loads: *beam, where: loads.group == 'unsymmetrical'}
  tailplane_lift_on_fin:
    title: Fin carries the lift of the tailplane
    applies_to: tailplane
    means: analysis
    note: This load acts along the fin, so it is not among the fin's own loads.
    when: on_fin
    otherwise: the fin does not carry the tailplane
    carried: {loads: [load]}
    examples:
      - {<<: *tailplane, expect: not-applicable}
      - {<<: *tailplane, trim: {<<: *trim, layout: cruciform}, stated_roll_factor: {value: 0.3, from: tunnel}, expect: pass}
  elevator_loads:
    title: Elevator carries its share of the tail loads
    applies_to: tailplane
    means: analysis
    carried: {loads: [control_load]}
    examples: [*tailplane_example]

  fin_manoeuvres:
    title: Fin carries its manoeuvring loads
    applies_to: fin
    means: analysis
    carried: {loads: *beam, where: loads.group == 'yaw'}
  fin_gusts:
    title: Fin carries its gust loads
    applies_to: fin
    means: analysis
    carried: {loads: *beam, where: loads.group == 'gust'}
  rudder_loads:
    title: Rudder carries its share of the fin loads
    applies_to: fin
    means: analysis
    carried: {loads: [control_load]}
    examples: # π × 980 × 2 × 0.7 × 30°, and 2 × 1600 / (1.225 × 1 × π × 2 × 4²)
      - <<: &fin
          tailplane: *tailplane
          outboard_fins: false
          area: 2 m2
          height: 2 m
          sweep: 0 deg
          torsion_axis: 0.25
          quarter_chord_x: 6 m
          root_z: 3 m
          hinged_area: 0.8 m2
          balance_area: 0 m2
          deflection: 30 deg
          effectiveness: 0.7
          stated_gust_factor: {value: 1.2, from: code}
        expect: pass
        gives: {"at(rudder_load, 'level / A / VA')": 2256.9 N, "highest(lateral_mass_ratio)": 25.984}
  tailplane_on_fin:
    title: Fin carries the tailplane's unsymmetrical loads
    applies_to: fin
    means: analysis
    note: The tailplane's rolling moment in yaw is part of the fin's own cases.
    when: carries_tailplane
    otherwise: the fin does not carry the tailplane
    carried: {loads: [loads.bending], where: loads.group == 'tailplane on fin'}
    examples: # 0.3 × 2.25 × 3 / (3.770 × 2)
      - <<: *fin
        tailplane: {<<: *tailplane, trim: {<<: *trim, layout: t-tail}, stated_roll_factor: {value: 0.3, from: tunnel}}
        end_plate_factor: 1.5
        root_z: 1 m
        expect: pass
        gives: {roll_arm: 0.26857 m}
      - {<<: *fin, expect: not-applicable}
  combined_tails: &combined
    title: Fuselage carries the loads of both tails together
    applies_to: fuselage
    means: analysis
    note: The combined cases are among the fuselage's cases with a load on the fin.
    carried: {loads: [loads.shear, loads.bending, loads.torsion, loads.side_shear, loads.side_bending], where: loads.group == 'fin'}
    examples:
      - &three_quarters
        fin: *fin
        expect: open
        gives: {highest(fin.with_tail_manoeuvres.fin.camber_load) / highest(fin.manoeuvres.camber_load): 0.75}
  combined_tails_and_balance:
    <<: *combined
    examples:
      - *three_quarters
      - {fin: *fin, expect: open, gives: {"highest(only(fin.applied.fy, fin.applied.group == 'combined tails'))": 2256.9 N}}
  outboard_fins:
    title: Outboard fins and winglets, and the surfaces that carry them
    applies_to: fin
    means: review
    when: outboard_fins
    otherwise: there are no outboard fins or winglets
  v_tail:
    title: Further loads on a V-tail
    applies_to: trim
    means: review
    when: layout == 'v-tail'
    otherwise: the tail is no V-tail

  aileron_loads:
    title: Aileron carries its loads
    applies_to: aileron
    means: analysis
    carried: {loads: [load]}
  flap_loads:
    title: Flap carries its loads
    applies_to: flap
    means: analysis
    note: The head-on gust and the slipstream are put on the highest load with the flaps down, at the flap speed.
    carried: {loads: [load]}
  tab_loads:
    title: Tab carries its loads
    applies_to: tab
    means: analysis
    carried: {loads: [loads.force]}
    examples: # 2.6 × 0.8 × 10° × 0.1 × 3001
      - aeroplane: {dive_speed: 70 m/s}
        area: 0.1 m2
        chord: 90 mm
        chord_ratio: 0.2
        deflection: 10 deg
        expect: pass
        gives: {full_travel: 108.95 N, highest(hinge_moment): 4.358 N*m}
