include: [../aeroplane-codes/flight_loads.yaml, ../aeroplane-codes/cruise_gusts.yaml]

parameters:
  normal_seat_mass: {value: 170 lb, clause: 23.25(a)(2), source: text, symbol: m_N, description: Mass of an occupant in the normal and commuter categories}
  aerobatic_seat_mass: {value: 190 lb, clause: 23.25(a)(2), source: text, symbol: m_U, description: Mass of an occupant in the utility and acrobatic categories}
  day_fuel_time: {value: 30 min, clause: 23.25(a)(2), source: text, symbol: t_day, description: Least fuel with full seats for visual flight by day}
  night_fuel_time: {value: 45 min, clause: 23.25(a)(2), source: text, symbol: t_night, description: Least fuel with full seats for night or instrument flight}
  normal_other_side: {value: 75 %, clause: 23.349(a)(2), source: text, symbol: s_N, description: Air load that stays on one half of the wing}
  acrobatic_other_side: {value: 60 %, clause: 23.349(a)(1), source: text, symbol: s_A, description: Air load that stays on one half of the wing in the acrobatic category}
  roll_load_factor_share: {value: 0.6666666666667, clause: 23.349(b), source: text, symbol: k_roll, description: Share of the load factor that goes with a roll. Two thirds}
  aileron_moment_slope: {value: -0.01 1/deg, clause: 23.349(b), source: text, symbol: c_mδ, description: Pitching moment from an aileron}
  wing_dive_roll_share: {value: 0.3333333333333, clause: 23.455(a)(2)(iii), source: text, symbol: k_D, description: Share of the rate of roll at the dive speed. One third}
  reversed_speed_coefficient: {value: 8.7 kt, clause: 23.369(a), source: text, symbol: k_R, description: Speed of the reversed airflow for each root of the wing loading}
  reversed_speed_offset: {value: 8.7 kt, clause: 23.369(a), source: text, symbol: V_R0, description: Constant part of the speed of the reversed airflow}
  reversed_lift_coefficient: {value: -0.8, clause: 23.369(b), source: text, symbol: "C_L,R", description: In wind from behind}

define:
  mass_balance:
    design_occupant_mass: aerobatic_seat_mass if aeroplane.category in ['utility', 'acrobatic'] else normal_seat_mass
    design_passenger_mass: placarded_passenger_mass if given(placarded_passenger_mass) else design_occupant_mass
    least_fuel_time: day_fuel_time if aeroplane.day_vfr_only else night_fuel_time
  trim:
    gust_taper:
      symbol: τ_h
      description: How far the gusts have weakened with altitude
      formula: loads.taper(conditions.altitude / weak_gust_altitude, full_gust_altitude / weak_gust_altitude, 1)
    cruise_gust_velocity: full_cruise_gust * (1 - gust_taper) + weak_cruise_gust * gust_taper
    dive_gust_velocity: full_dive_gust * (1 - gust_taper) + weak_dive_gust * gust_taper
    rough_air_increment:
      symbol: Δn_B
      description: Load factor from the gust at the rough-air speed
      formula: >-
        gust_sensitivity * (full_rough_air_gust * (1 - gust_taper) + weak_rough_air_gust * gust_taper) * balance.aeroplane.rough_air_speed
        * rough_air_growth
    gust_VB:
      description: A commuter's gusts at the rough-air speed
      formula: loads.gust_points(conditions, balance.aeroplane.rough_air_speed, 1 + rough_air_increment, 1 - rough_air_increment, False)
    points:
      cases:
        - when: balance.aeroplane.category == 'commuter'
          then: >-
            [level, manoeuvre, gust_VB, gust_VC, gust_VD, flaps_down, gust_VF] if balance.aeroplane.flaps else [level,
            manoeuvre, gust_VB, gust_VC, gust_VD]
        - {when: balance.aeroplane.flaps, then: "[level, manoeuvre, gust_VC, gust_VD, flaps_down, gust_VF]"}
        - {otherwise: "[level, manoeuvre, gust_VC, gust_VD]"}
  wing:
    unbalanced_when_inverted: trim.balance.aeroplane.category == 'acrobatic'
    other_side_share: acrobatic_other_side if unbalanced_when_inverted else normal_other_side
    dive_roll_share: wing_dive_roll_share
    reversed_speed: reversed_speed_coefficient * sqrt(trim.balance.aeroplane.wing_loading / unit_wing_loading) + reversed_speed_offset

rules:
  - {id: FAR-BALANCE-LIMITS, like: balance_limits, clause: "23.23", source: text}
  - {id: FAR-FUEL-LOADINGS, like: fuel_loadings, clause: "23.343(a)", source: text}
  - {id: FAR-TRIMMED-RANGE, like: trimmed_range, clause: "23.321(b)", source: text}
  - {id: FAR-WING-MANOEUVRES, like: wing_manoeuvres, clause: "23.333(b)", source: text}
  - {id: FAR-WING-CHORDWISE, like: wing_chordwise, clause: "23.321(a)", source: text}
  - {id: FAR-WING-STRUTS, like: wing_struts, clause: "23.333(a)", source: text}
  - {id: FAR-WING-STRUT-THRUST, like: wing_axial, clause: "23.333(a)", source: text}
  - {id: FAR-WING-GUSTS, like: wing_gusts, clause: "23.341(a)", source: text}
  - {id: FAR-WING-FLAPS, like: wing_flaps, clause: "23.345(a)", source: text}
  - {id: FAR-WING-GROUND, like: wing_ground, clause: "23.471", source: text}
  - {id: FAR-FUSELAGE-SYMMETRIC, like: fuselage_symmetric, clause: "23.331", source: text}
  - {id: FAR-FUSELAGE-UNSYMMETRIC, like: fuselage_unsymmetric, clause: "23.347(a)", source: text}
  - {id: FAR-FUSELAGE-YAWING, like: fuselage_yawing, clause: "23.351", source: text}
  - {id: FAR-FUSELAGE-GROUND, like: fuselage_ground, clause: "23.471", source: text}
  - id: FAR-MAXIMUM-MASS
    like: maximum_mass
    clause: 23.25(a)
    source: text
    note: The text joins full seats and full tanks with "or". Both are checked.
    examples: # 1000 + 4 × 170 + 60 × 0.5 = 1710 lb
      - &seats
        aeroplane: &tourer {category: normal, propulsion: piston, seats: 4, day_vfr_only: true, continuous_fuel_flow: 60 lb/h, takeoff_mass: 1881 lb}
        masses:
          - {item: airframe, role: empty, mass: 1000 lb, x: 2 m, z: 0 m}
          - {item: fuel, role: fuel, mass: 300 lb, x: 2 m, z: 0 m}
        loadings: [{loading: fuelled, item: fuel}]
        expect: pass
        margin: 0.1
      - {<<: *seats, aeroplane: {<<: *tourer, category: utility, day_vfr_only: false}, margin: 0.0421} # 1000 + 4 × 190 + 45
      - {<<: *seats, placarded_passenger_mass: {value: 50 lb, from: placard}, margin: 0.2796} # 1000 + 170 + 300 with full tanks
      - {<<: *seats, aeroplane: {<<: *tourer, takeoff_mass: 1539 lb}, expect: fail, margin: -0.1}
  - id: FAR-WING-UNBALANCED
    like: wing_unbalanced
    clause: 23.349(a)
    source: text
    examples:
      - {trim: {balance: {aeroplane: {category: utility}}}, expect: open, gives: {other_side_share: 0.75}}
      - {trim: {balance: {aeroplane: {category: acrobatic}}}, expect: open, gives: {other_side_share: 0.6}}
  - id: FAR-WING-AILERONS
    like: wing_ailerons
    clause: 23.349(b)
    source: text
    examples:
      - trim: {balance: {aeroplane: {positive_load_factor: 6}}}
        expect: open
        gives: {roll_load_factor: 4, 3 * dive_roll_share: 1, aileron_moment_slope: -0.573 1/rad}
  - id: FAR-REAR-STRUT
    like: rear_strut
    clause: "23.369"
    source: text
    examples: # 8.7 × 4 + 8.7 = 43.5 kt, at which the dynamic pressure is 306.7 Pa.
      - {bracing: strut, expect: not-applicable}
      - bracing: two-struts
        trim: {balance: {aeroplane: {wing_loading: 16 psf}}}
        expect: open
        gives: {reversed_speed: 43.5 kt, reversed_pressure * reversed_lift_coefficient: -245.4 Pa}
  - id: FAR-DYNAMIC-LANDING
    clause: 23.479(d)
    title: Tip tanks and overhung masses carry their dynamic response to a landing
    source: text
    applies_to: wing
    means: review
    note: The calculated loads are those of a rigid wing.
    when: has_overhung_mass
    otherwise: the mass list has no tip tank and no large concentrated mass on the wing
    examples:
      - &tank
        geometry: {half_span: 5 m}
        trim: {balance: {aeroplane: &tonne {takeoff_mass: 1000 kg}, masses: [&main {item: tank, role: fuel, carrier: wing, mass: 90 kg, x: 2 m, z: 1 m, y: 3.7 m, y_end: 5 m}]}}
        expect: not-applicable
      - {<<: *tank, trim: {balance: {aeroplane: *tonne, masses: [{<<: *main, y: 3.8 m}]}}, expect: pass}
      - {<<: *tank, trim: {balance: {aeroplane: *tonne, masses: [{<<: *main, y: 3.8 m, role: ballast}]}}}
      - {<<: *tank, trim: {balance: {aeroplane: *tonne, masses: [{<<: *main, y_end: 0 m, mass: 99 kg}]}}}
      - {<<: *tank, trim: {balance: {aeroplane: *tonne, masses: [{<<: *main, y_end: 0 m, mass: 101 kg}]}}, expect: pass}
      - {<<: *tank, trim: {balance: {aeroplane: *tonne, masses: [{<<: *main, y_end: 0 m, mass: 101 kg, carrier: fuselage}]}}}
      - {<<: *tank, trim: {balance: {aeroplane: *tonne, masses: [{<<: *main, mass: 101 kg}]}}}
  - id: FAR-FLICK-LOADS
    clause: 23.347(b)
    title: Wing and tailplane carry flick manoeuvres, or those are not approved
    source: text
    applies_to: trim
    means: review
    when: balance.aeroplane.category == 'acrobatic'
    otherwise: only an acrobatic aeroplane may be approved for flick manoeuvres
