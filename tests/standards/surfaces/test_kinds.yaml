far-23:
  tailplane:
    # Each trimmed case has a power of two as its load factor, so a sum tells which cases a family starts from.
    - &families
      trim: &trim
        balance: &balance
          aeroplane: {flaps: true, max_altitude: 0 m}
          masses: [{item: shell, role: empty, mass: 500 kg, x: 2 m, z: 1 m}, {item: pilot, role: occupant, mass: 100 kg, x: 2 m, z: 1 m}]
          loadings: [{loading: A, item: pilot}]
        cases:
          case: {cases: {a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h, i: i, j: j}}
          group: {cases: {a: level, b: level, c: level, d: level, e: manoeuvre, f: manoeuvre, g: manoeuvre, h: gust, i: gust, j: gust}}
          point: {cases: {a: VA, b: VC, c: VD, d: VF, e: A, f: C, g: E, h: VC, i: VD, j: VF}}
          flaps: {cases: {a: no, b: no, c: no, d: yes, e: no, f: no, g: no, h: no, i: no, j: yes}}
          load_factor: {cases: {a: 1, b: 2, c: 4, d: 8, e: 16, f: 32, g: 64, h: 128, i: 256, j: 512}}
          loading: A
          mass: 600 kg
      trim_angle_load: 0 N
      trim_camber_load: 0 N
      pitch_acceleration: {cases: {slow: 0 rad/s2, fast: 3 rad/s2}}
      checked_load: 100 N
      cruise_gust_load: 300 N
      dive_gust_load: 200 N
      flap_gust_load: 150 N
      yaw_rolling_moment: 50 N*m
      gives:
        total(checked.load_factor): 39 # nose up from level flight without flaps, and nose down from C
        first(checked.camber_load): -100 N
        last(checked.camber_load): 100 N
        total(gusts.load_factor): 56 # up and down at two altitudes, from level flight at VC, VD and VF
        total(yawed.load_factor): 14
    - {<<: *families, tail_flap_gust: 0 m/s, gives: {total(gusts.load_factor): 24}}
    - <<: *families
      trim: {<<: *trim, balance: {<<: *balance, aeroplane: {flaps: false, max_altitude: 0 m}}}
      gives: {total(gusts.load_factor): 24}
    - trim:
        cases: {point: {cases: {cruise: VC, dive: VD}}, speed: 100 m/s}
        dive_gust_velocity: {cases: {low: 10 m/s, high: 5 m/s}}
      tail_cruise_gust: {cases: {low: 20 m/s, high: 15 m/s}}
      fin_gust_roll_factor: 1.2
      gives: {tan(first(sideslip)): 0.24, tan(last(sideslip)): 0.12}
    - {span: 3 m, taper: 0.5, quarter_chord_x: 6 m, chord: 1 m, z: 1 m, gives: {places.y: 0.66667 m}} # 1.5 m × 2 / 4.5

    # With a quarter of the chord behind the hinge, that part takes 1/24 of the angle load and 1/6 of the camber load.
    - cases:
        case: {cases: {up: up, down: down}}
        group: {cases: {up: gust, down: gust}}
        angle_load: {cases: {up: 2400 N, down: -4800 N}}
        camber_load: {cases: {up: 600 N, down: -1200 N}}
        left_share: 1
        right_share: 0.5
        rolling_moment: 100 N*m
      places: {y: 0.5 m}
      inertia_load: 0 N
      chord_ratio: 0.25
      hinged_chord: 0.3 m
      area: 2 m2
      balance_area: 0 m2
      span: 3 m
      taper: 1
      torsion_axis: 0.25
      sweep: 0 deg
      gives:
        highest_load: 2250 N
        lowest_load: -4500 N
        first(control_load): 150 N
        largest_hinge_moment: 30 N*m
        first(right_angle_load): 700 N
        first(calculated_loads.shear): 850 N
        first(pressures.pressure): 2800 Pa # four times the mean of the angle load, at the leading edge
        at(pressures.pressure, 'up / 2'): 900 Pa # that mean, and the camber load over three quarters of the area

  fin:
    - tailplane: {trim: *trim, trim_angle_load: 0 N, trim_camber_load: 0 N}
      yaw_load: -100 N
      rudder_load: 80 N
      fin_overswing: 1.5
      roll_arm: 0.5 m
      cruise_gust_load: 300 N
      dive_gust_load: 200 N
      fin_dive_gust: {cases: {low: 7 m/s, high: 0 m/s}}
      gust_roll_arm: 0.4 m
      combined_balancing_share: 1
      gives: # The tailplane's rolling moment opposes the fin's load.
        first(yawed.rolling_moment): 75 N*m
        last(yawed.rolling_moment): 50 N*m
        first(gusts.rolling_moment): -120 N*m
        last(gusts.rolling_moment): 80 N*m
        total(gusts.load_factor): 24
        lowest(with_balancing.tailplane.load_factor): 16
        highest(with_balancing.tailplane.load_factor): 16
    - {load_per_angle: 100 N/deg, effectiveness: 0.6, travel_share: 0.5, deflection: 20 deg, gives: {rudder_load: 600 N}}
    - tailplane: {z: 2.5 m} # The moment of the tailplane adds to 3000 N at 0.75 m.
      carries_tailplane: true
      root_z: 1 m
      height: 1.5 m
      taper: 1
      area: 1.5 m2
      chord: 1 m
      quarter_chord_x: 6 m
      torsion_axis: 0.25
      sweep: 0 deg
      chord_ratio: 0.25
      hinged_chord: 0.3 m
      cases:
        case: {cases: {right: right, left: left}}
        group: {cases: {right: gust, left: gust}}
        angle_load: {cases: {right: 2400 N, left: -4800 N}}
        camber_load: {cases: {right: 600 N, left: -1200 N}}
        rolling_moment: -250 N*m
      gives:
        places.z: 1.75 m
        tailplane_station: 1.5 m
        highest_load: 3000 N
        lowest_load: -6000 N
        largest_hinge_moment: 40 N*m
        first(calculated_loads.bending): 2500 N*m

  aileron: [{neutral_load: {cases: {up: 90 N, down: -40 N}}, gives: {neutral_highest: 90 N, neutral_lowest: -40 N}}]
  flap:
    - type: plain
      force_coefficient: 1.5
      area: 2 m2
      trim: {cases: {dynamic_pressure: {cases: {slow: 400 Pa, VF: 900 Pa, VD: 5000 Pa}}, flaps: {cases: {slow: yes, VF: yes, VD: no}}}}
      gives: {flight: 2700 N}
    - {type: slotted, chord_ratio: 0.25, deflection: 30 deg, trim: {cases: {lift_coefficient: 1.5}}, misses: {coefficient: force_coefficient}}
    - {load: 900 N, area: 1.8 m2, span: 4 m, hinge_position: 0.05 m, gives: {hinge_moment: 135 N*m}} # at 4/9 of 0.45 m
    - {flap_speed: 40 m/s, slipstream_share: 0, head_on_power_share: 0.85, gives: {gust_slipstream_speed: 40 m/s}}
    - {flap_speed: 40 m/s, slipstream_share: 0.3, head_on_power_share: 0, gives: {gust_slipstream_speed: 40 m/s}}
