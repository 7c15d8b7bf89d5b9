# Hand calculations. A pinned gust sensitivity of 0.001 s²/m² keeps them short.
far-23:
  aeroplane:
    - {positive_load_factor: 3.8, cruise_gust_increment: {cases: {heavy: 2, light: 3.2}}, gives: {cruise_load_factor: 4.2}}
    - &gusts
      conditions: {mass: 600 kg}
      gust_stall_speed: 25 m/s
      gust_wing_loading: 600 N/m2
      zero_lift_angle: 0 deg
      stall_angle: 15 deg
      flap_zero_lift_angle: -5 deg
      flap_stall_angle: 12 deg
      flap_lift_coefficient: 2
      gust_sensitivity: 0.001 s2/m2
      rough_air_gust: 20 m/s
      rough_air_speed: 60 m/s
      dive_speed: 90 m/s
      flap_speed: 40 m/s
      dive_gust_increment: 1.7
      flap_gust_increment: 0.6
      gives:
        first(gust_VB.load_factor): 2.2
        last(gust_VB.load_factor): -0.2
        first(gust_VD.load_factor): 2.7
        last(gust_VD.load_factor): -0.7
        first(gust_VF.load_factor): 1.6
        last(gust_VF.load_factor): 0.4
    - corners: {load_factor: {cases: {A: 6, up: 4.2, down: -2.2}}, gust: {cases: {A: false, up: true, down: true}}}
      gives: {highest_gust_load_factor: 4.2}
    # 23.335(d): VS √ng is 40 and 50 m/s, and the stall lines meet the rough-air gust line only at 58 and 84 m/s.
    - gust_stall_speed: {cases: {light: 20 m/s, heavy: 25 m/s}}
      cruise_gust_increment: 3
      gust_sensitivity: 0.0062 s2/m2
      rough_air_gust: 20 m/s
      cruise_speed: 70 m/s
      gives: {required_rough_air_speed: 50 m/s}
    - {propulsion: turbine, continuous_fuel_flow: 80 kg/h, fuel_capacity: 1000 kg, gives: {minimum_fuel_mass: 40 kg}}
    - {propulsion: piston, continuous_fuel_flow: 80 kg/h, gives: {minimum_fuel_mass: 40 kg}}

  trim:
    - &trim # 27 500 ft is a quarter of the way from 20 000 to 50 000 ft, so the gusts are 59, 43.75 and 21.875 ft/s.
      balance:
        aeroplane: &plane {category: commuter, flaps: false, rough_air_speed: 200 ft/s, dive_speed: 90 m/s, flap_speed: 40 m/s}
      conditions: {altitude: 27500 ft}
      gust_sensitivity: 0.0001 s2/ft2
      gust_mass_ratio: 10.6
      gives: {gust_alleviation: 0.58667, cruise_gust_velocity: 43.75 ft/s, dive_gust_velocity: 21.875 ft/s, rough_air_increment: 1.18}
    - &points
      balance:
        aeroplane: &commuter
          {category: commuter, flaps: true, max_altitude: 0 m, manoeuvring_speed: 55 m/s, rough_air_speed: 60 m/s,
           cruise_speed: 70 m/s, dive_speed: 90 m/s, flap_speed: 40 m/s, positive_load_factor: 3.8, negative_load_factor: -1.5}
        masses: [{item: shell, role: empty, mass: 500 kg, x: 2 m, z: 1 m}, {item: pilot, role: occupant, mass: 100 kg, x: 2 m, z: 1 m}]
        loadings: [{loading: A, item: pilot}]
      gust_sensitivity: {cases: {A / sea_level: 0.001 s2/m2, A / ceiling: 0.001 s2/m2}}
      gives: # The gusts are 20.117, 15.24 and 7.62 m/s.
        first(gust_VB.load_factor): 2.207
        last(gust_VB.load_factor): -0.207
        first(gust_VC.load_factor): 2.0668
        last(gust_VC.load_factor): -0.0668
        first(gust_VD.load_factor): 1.6858
        last(gust_VD.load_factor): 0.3142
        first(gust_VF.load_factor): 1.3048
        last(gust_VF.load_factor): 0.6952
        total(1 if points.group == 'gust' else 0): 12

  FAR-BALANCE-LIMITS: # A limit may miss the loadings by 0.1 %.
    - &limits
      aeroplane: {takeoff_mass: 1000 kg, mean_chord: 1 m}
      loaded: {mass: {cases: {light: 800 kg, heavy: 1000 kg}}}
      overshoot: 0 m
      limits: [{corner: a, mass: 799.5 kg, x: 2 m}, {corner: b, mass: 1000.5 kg, x: 2 m}]
      expect: pass
    - {<<: *limits, limits: [{corner: a, mass: 800 kg, x: 2 m}, {corner: b, mass: 1002 kg, x: 2 m}], expect: fail}
    - {<<: *limits, limits: [{corner: a, mass: 798 kg, x: 2 m}, {corner: b, mass: 1000 kg, x: 2 m}], expect: fail}
  FAR-MAXIMUM-MASS:
    - &masses
      {aeroplane: {takeoff_mass: 1000 kg, empty_mass: 600.3 kg}, empty_mass: 600 kg, full_seats_mass: 900 kg, full_tanks_mass: 900 kg,
       loaded: {mass: 1000.5 kg}, expect: pass}
    - {<<: *masses, empty_mass: 602 kg, expect: fail}
  FAR-FUEL-LOADINGS:
    - &fuel
      {zero_wing_fuel_mass: 1000 kg, dry_wing_mass: 999.5 kg, unrelieved_mass: 999.5 kg, full_fuel: 100 kg, loaded: {fuel: 99.95 kg},
       expect: pass}
    - {<<: *fuel, dry_wing_mass: 998 kg, expect: fail}
  FAR-TRIMMED-RANGE:
    - balance: {aeroplane: {takeoff_mass: 1000 kg, minimum_mass: 800 kg}, loaded: {mass: {cases: {light: 800.5 kg, heavy: 999.5 kg}}}}
      expect: pass
  FAR-ENVELOPE:
    - {stressed_positive_load_factor: 4, stressed_negative_load_factor: -2, corners: {load_factor: 3}, envelope_reaches_corners: true,
       has_credible_minimum_mass: false, expect: open}
  FAR-MANOEUVRES: [{category: utility, manoeuvres: aerobatic, max_bank_angle: 80 deg, expect: fail}]

  control_system: # 23.397(b) and 23.395
    - {surface: elevator, grip: stick, gives: {least_pilot_force: 100 lbf, one_grip: 0 N}}
    - {surface: aileron, grip: stick, gives: {least_pilot_force: 40 lbf, one_grip: 0 N}}
    - {surface: aileron, grip: wheel, gives: {least_pilot_force: 80 lbf}}
    - {surface: rudder, grip: wheel, design_force: 500 N, gives: {one_grip: 0 N}}
  tailplane: [{gives: {greatest_sideslip: 22.5 deg, fin_gust_roll_factor: 1}}]
  aileron: [{VA: 60 m/s, VC: 50 m/s, gives: {aileron_cruise_share: 1}}]
  landing_gear:
    - balance: {aeroplane: {pilot_force_factor: 1.1}}
      steering: pedal
      steering_arm: 0.5 ft
      gives: {design_steering_torque: 110 lbf*ft, spin_up_vertical: 1, spring_back_vertical: 1}
  FAR-GEAR-ARRANGEMENT: [{third_wheel_share: 1.2, expect: fail}]

  FAR-WHEELS-UP: [{retractable_gear: true, weight: 10 kN, belly_strength: {vertical: 33 kN, drag: 30 kN}, expect: pass, margin: 0.1}]
  FAR-TURNOVER: [{weight: 10 kN, turnover_strength: {vertical: 60 kN, drag: 18 kN}, expect: pass, margin: 0.2}]
  restraint:
    - {aeroplane: {crash_increase: 1.2}, holds: item, gives: {upward_factor: 3.6}}
    - {aeroplane: {crash_increase: 1.2, category: commuter}, holds: occupant, alternative_exits: false, gives: {downward_factor: 0}}
  engine:
    - {cycle: other, cylinders: 4, agreed_torque_factor: {value: 2.5, from: agreement}, gives: {torque_factor: 2.5, least_torque_factor: 1.33}}
    - {cycle: four-stroke, cylinders: 1, lacks: [least_torque_factor]}
  engine_mount:
    - {gives: {crash_increase: 1}}
    - {composite: conditioned, project_factor: 1.4, gives: {special_factor: 1.4}}
    - aerobatic: true
      category: utility
      load_factor: {cases: {A: 4.4, G: -2}}
      engine: {continuous_torque: 200 N*m, continuous_thrust: 0 N}
      aerobatic_pitch_rate: 1 rad/s
      aerobatic_yaw_rate: 2 rad/s
      gives: {lowest(aerobatic_cases.n_z): -4.4}
  bonded_flange: [{composite: conditioned, project_factor: 1.4, gives: {special_factor: 1.4}}]
  laminate: [{composite: conditioned, project_factor: 1.4, gives: {special_factor: 1.4}}]
  mount_bolts: [&bolts {special_factor: 1.2, gives: {required_factor: 1.8}}]
  static_test: [{composite: conditioned, project_factor: 1.4, casting: none, gives: {special_factor: 1.4}}]

cs-vla:
  mount_bolts: [*bolts]
  engine_mount: &no_composite [{composite: none, gives: {part_composite_factor: 1}}]
  bonded_flange: *no_composite
  laminate: *no_composite
  static_test: [{composite: conditioned, casting: none, gives: {special_factor: 1.2}}]

ul-2@2019:
  mount_bolts: [*bolts]

ul-2@2002:
  mount_bolts: [{special_factor: 2, mount_bolt_factor: 2.5, gives: {required_factor: 3}}]
