# What UL-2, CS-VLA and FAR 23 have in common on ground loads. Each pack brings the clauses and the numbers.
templates:
  gear_arrangement:
    title: Aeroplane stands on a conventional gear
    strength: false
    applies_to: landing_gear
    means: analysis
    note: The ground cases hold for two main legs with a nose or a tail wheel. This is checked at rest, in every loading.
    require:
      between_wheels: {check: 0 < third_wheel_share < 1, says: "The third wheel has a share of the weight at rest, and not all of it"}
    examples: # The nose wheel carries a fifth of the weight, and the centre of gravity is 1 m above the ground.
      - <<: &nose_gear
          balance: &balance
            aeroplane: {category: normal, takeoff_mass: 1000 kg, landing_load_factor: 3, landing_lift_share: 0.5, wing_area: 20 m2}
            loaded: {loading: A, mass: 1000 kg, x: 2 m, z: 1 m}
          gravity: 10 m/s2
          layout: nose-wheel
          track: 2 m
          main: &main {x: 2.5 m, z: 0.3 m, landing_x: 2.5 m, landing_z: 0.3 m, radius: 0.3 m, wheel_spacing: 0 m}
          auxiliary: {x: 0 m, z: 0.3 m, landing_x: 0 m, landing_z: 0.3 m, radius: 0.3 m, wheel_spacing: 0 m}
          tail_down_attitude: 10 deg
          steering: none
          skis: false
          project_figures: {value: {drag_factor: 0.25, obstruction_angle: 45 deg, tail_side_factor: 1, ski_factor: 0.036}, from: code}
        expect: pass
      - {<<: *nose_gear, main: {<<: *main, x: 1.9 m}, expect: fail}

  level_landing:
    title: Gear carries the level landings
    applies_to: landing_gear
    means: analysis
    carried:
      loads: &both_legs
        [main_leg.force_x, main_leg.force_y, main_leg.force_z, main_leg.moment_x, main_leg.moment_y, main_leg.moment_z,
         auxiliary_leg.force_x, auxiliary_leg.force_y, auxiliary_leg.force_z, auxiliary_leg.moment_x, auxiliary_leg.moment_y, auxiliary_leg.moment_z]
      where: main_leg.group == 'level landing'
    examples: # Drag is 0.25 × 3 / 2.5 of the vertical load, and the nose wheel takes (0.5 + 0.3 × 0.7) / 2.5 of both.
      - <<: *nose_gear
        expect: pass
        gives:
          "at(main_leg.force_z, 'level landing on the main wheels / A')": 12500 N
          "at(main_leg.force_x, 'level landing on the main wheels / A')": 3750 N
          "at(auxiliary_leg.force_z, 'level landing on three wheels / A')": 7100 N
  spin_up: &spin_up
    title: Gear carries the spin-up and spring-back of its wheels
    applies_to: landing_gear
    means: analysis
    carried: {loads: *both_legs, where: main_leg.group == 'spin-up'}
  spin_up_by_shares:
    <<: *spin_up
    examples: # Shares of 12 500 N
      - <<: *nose_gear
        expect: pass
        gives:
          "at(main_leg.force_z, 'level landing on the main wheels / A, spin-up')": 7500 N
          "at(main_leg.force_x, 'level landing on the main wheels / A, spin-up')": 6250 N
          "at(main_leg.force_z, 'level landing on the main wheels / A, spring-back')": 10000 N
          "at(main_leg.force_x, 'level landing on the main wheels / A, spring-back')": -6250 N
          "at(main_leg.force_x, 'level landing on the main wheels / A, peak and forward')": -3750 N
  tail_down_landing:
    title: Gear carries the tail-down landing
    applies_to: landing_gear
    means: analysis
    carried: {loads: *both_legs, where: main_leg.group == 'tail-down landing'}
    examples: # 12 500 N × sin 10°
      - {<<: *nose_gear, expect: pass, gives: {"at(main_leg.force_x, 'tail-down landing / A')": -2170.6 N}}
  one_wheel_landing:
    title: Gear carries the one-wheel landing
    applies_to: landing_gear
    means: analysis
    carried:
      loads: &main_leg [main_leg.force_x, main_leg.force_y, main_leg.force_z, main_leg.moment_x, main_leg.moment_y, main_leg.moment_z]
      where: main_leg.group == 'one-wheel landing'
    examples:
      - {<<: *nose_gear, expect: pass, gives: {"highest(only(main_leg.force_z, main_leg.group == 'one-wheel landing'))": 12500 N}}
  ground_side_load:
    title: Gear carries the side load
    applies_to: landing_gear
    means: analysis
    carried: {loads: *main_leg, where: main_leg.group == 'side load'}
    examples:
      - <<: *nose_gear
        expect: pass
        gives:
          "at(main_leg.force_z, 'side load to the left / A')": 6650 N
          "at(main_leg.force_y, 'side load to the left / A')": -5000 N
          "at(main_leg.force_y, 'side load to the right / A')": 3300 N
  braked_roll:
    title: Gear carries the braked roll
    applies_to: landing_gear
    means: analysis
    carried: {loads: *both_legs, where: main_leg.group == 'braked roll'}
    examples: # On three wheels the mains carry 13 300 N × 2 / (2.5 + 0.8 × 1).
      - <<: *nose_gear
        expect: pass
        gives:
          "at(main_leg.force_x, 'braking on the main wheels / A')": 5320 N
          "at(main_leg.force_z, 'braking on three wheels / A')": 4030.3 N
  nose_wheel:
    title: Nose gear carries its supplementary loads
    applies_to: landing_gear
    means: analysis
    when: layout == 'nose-wheel'
    otherwise: the aeroplane has no nose wheel
    carried:
      loads: &auxiliary_leg
        [auxiliary_leg.force_x, auxiliary_leg.force_y, auxiliary_leg.force_z, auxiliary_leg.moment_x, auxiliary_leg.moment_y, auxiliary_leg.moment_z]
      where: auxiliary_leg.group == 'nose wheel'
    examples:
      - <<: *nose_gear
        expect: pass
        gives:
          "at(auxiliary_leg.force_z, 'nose wheel, aft load / A')": 4500 N
          "at(auxiliary_leg.force_x, 'nose wheel, aft load / A')": 3600 N
          "at(auxiliary_leg.force_x, 'nose wheel, forward load / A')": -1800 N
          "at(auxiliary_leg.force_y, 'nose wheel, load to the right / A')": 3150 N
  tail_wheel:
    title: Tail gear carries its supplementary loads
    applies_to: landing_gear
    means: analysis
    when: layout == 'tail-wheel'
    otherwise: the aeroplane has no tail wheel
    carried: {loads: *auxiliary_leg, where: auxiliary_leg.group == 'tail wheel'}
    examples: # The tail wheel carries a tenth of the weight, so 2500 N in the landing.
      - <<: *nose_gear
        layout: tail-wheel
        main: {<<: *main, x: 1.5 m, landing_x: 1.5 m}
        auxiliary: {x: 6.5 m, z: 0.1 m, landing_x: 6.5 m, landing_z: 0.1 m, radius: 0.1 m, wheel_spacing: 0 m}
        level_attitude: -8 deg
        expect: pass
        gives:
          "at(auxiliary_leg.force_x, 'tail wheel, obstruction / A')": 1767.8 N
          "at(auxiliary_leg.force_y, 'tail wheel trailing, load to the right / A')": 1000 N
          auxiliary_unit_mass: 100 kg
      - {<<: *nose_gear, expect: not-applicable}
  frozen_ski:
    title: Gear carries a push at the tail with one ski frozen
    applies_to: landing_gear
    means: analysis
    note: The code allows a factor of safety of 1 for this case. It is treated as any other limit case, which is conservative.
    when: skis
    otherwise: the aeroplane has no skis
    carried: {loads: *main_leg, where: main_leg.group == 'skis'}
    examples: # 360 N at 4 m
      - {<<: *nose_gear, skis: true, ski_force_x: 6.5 m, expect: pass, gives: {highest(frozen_ski.torque): 1440 N*m}}

  # Only FAR 23 asks for these.
  steering:
    title: Nose gear carries the steering torque
    applies_to: landing_gear
    means: analysis
    note: A steering that is linked to the pedals takes the pilot's greatest force, with the same vertical load.
    when: layout == 'nose-wheel' and steering != 'none'
    otherwise: no nose wheel is steered
    carried: {loads: *auxiliary_leg, where: auxiliary_leg.group == 'steering'}
    examples:
      - <<: *nose_gear
        steering: powered
        steering_torque: 100 N*m
        expect: pass
        gives: {highest(steering_cases.torque): 133 N*m, highest(steering_cases.vertical): 2660 N}
      - {<<: *nose_gear, steering: pedal, steering_arm: 100 mm, expect: pass, gives: {highest(steering_cases.torque): 88.96 N*m}}
  main_gear_jacking:
    title: Main gear carries the jacking loads
    applies_to: landing_gear
    means: analysis
    carried: {loads: *main_leg, where: main_leg.group == 'jacking'}
    examples:
      - {<<: *nose_gear, expect: pass, gives: {highest(gear_jacking.vertical): 5400 N, highest(gear_jacking.side): 1600 N}}
  auxiliary_gear_jacking:
    title: Nose or tail gear carries the jacking loads
    applies_to: landing_gear
    means: analysis
    carried: {loads: *auxiliary_leg, where: auxiliary_leg.group == 'jacking'}
    examples: [{<<: *nose_gear, expect: pass, gives: {"at(auxiliary_leg.force_z, 'gear jacked / A')": 2700 N}}]
  airframe_jacking:
    title: Structure carries the jacking loads
    applies_to: landing_gear
    means: analysis
    when: jacked_by_structure
    otherwise: the aeroplane is jacked only by its gear
    carried: {loads: [jack_loads.force_x, jack_loads.force_y, jack_loads.force_z]}
    examples: # The tail's jack carries a quarter of the weight.
      - <<: *nose_gear
        jacked_by_structure: true
        jacks: [{jack: left wing, x: 1 m, y: -1 m, z: 1 m}, {jack: right wing, x: 1 m, y: 1 m, z: 1 m}, {jack: rear, x: 5 m, y: 0 m, z: 1 m}]
        expect: pass
        gives: {lowest(jack_loads.force_z): 3375 N}
  main_gear_towing:
    title: Main gear carries the towing loads
    applies_to: landing_gear
    means: analysis
    when: towed_by != 'auxiliary'
    otherwise: the main legs have no towing fittings
    carried: {loads: *main_leg, where: main_leg.group == 'towing'}
    examples:
      - <<: *nose_gear
        expect: pass
        gives:
          "at(main_leg.force_x, 'right leg towed aft / A')": 2250 N
          "at(main_leg.force_y, 'right leg towed aft and to the right / A')": 1125 N
  auxiliary_gear_towing:
    title: Nose or tail gear carries the towing loads
    applies_to: landing_gear
    means: analysis
    when: towed_by != 'main'
    otherwise: the nose or tail leg has no towing fitting
    carried: {loads: *auxiliary_leg, where: auxiliary_leg.group == 'towing'}
    examples:
      - <<: *nose_gear
        expect: pass
        gives:
          "at(auxiliary_leg.force_x, 'nose wheel towed aft / A')": 3000 N
          "at(auxiliary_leg.force_y, 'nose wheel towed aft and to the right / A')": 1060.7 N
  twin_wheels:
    title: Legs with twin wheels carry their unsymmetrical loads
    applies_to: landing_gear
    means: analysis
    when: has_twin_wheels
    otherwise: every leg has one wheel
    carried: {loads: *both_legs, where: main_leg.group == 'twin wheels'}
    examples: # 0.8 × 4000 N × 0.2 m; 12 500 N × 0.1 × 0.4 m; 0.6 × 12 500 N
      - <<: *nose_gear
        main: {<<: *main, wheel_spacing: 0.4 m}
        expect: pass
        gives:
          highest(twin_wheel_cases.torque): 640 N*m
          "at(main_leg.moment_x, 'level landing on the main wheels / A, unequal tyres, load to the right')": 500 N*m
          highest(flat_tyres.vertical): 7500 N

  shock_absorption:
    title: Every gear unit has had its limit and reserve-energy drops
    applies_to: landing_gear
    means: measurement
    note: The drops are judged at the landing mass. The rules on each drop give their heights and masses.
    require:
      limit: {check: has_limit_drops, says: The main gear and the nose or tail gear have each had a limit drop}
      reserve: {check: has_reserve_drops, says: They have each had a reserve-energy drop}
      intact: {check: drop_tests.intact, says: No drop broke the gear}
  limit_drop:
    title: Limit drop stays within the design load factor
    applies_to: landing_gear
    means: measurement
    note: That the gear's attitude and drag stand for the landing is for the test report to show.
    when: drop_tests.purpose == 'limit'
    otherwise: no drop is a limit drop
    require:
      height: &high_enough {check: drop_tests.height >= needed_drop_height, says: The drop is high enough}
      mass: &heavy_enough {check: drop_tests.mass >= needed_drop_mass, says: The dropped mass is at least the effective mass}
      load_factor: {check: dropped_load_factor <= balance.aeroplane.landing_load_factor, says: The load factor is within the design's}
    examples: # The main leg's effective mass is 500 kg × (0.3 + 0.1) / 0.5 = 400 kg, and 12 kN is a load factor of 2.9.
      - &dropped
        <<: *nose_gear
        limit_drop_height: 0.3 m
        drop_tests: [&drop {unit: main, purpose: limit, height: 0.33 m, mass: 440 kg, travel: 0.2 m, peak_force: 12 kN, intact: true}]
        expect: pass
        margin: 0.034
      - {<<: *dropped, drop_tests: [{<<: *drop, peak_force: 13 kN}], expect: fail, margin: -0.032}
      - {<<: *dropped, drop_tests: [{<<: *drop, height: 0.27 m}], expect: fail, margin: -0.1}
      - {<<: *dropped, drop_tests: [{<<: *drop, mass: 380 kg}], expect: fail, margin: -0.05}
      # The nose leg stops 1000 kg × (0.5 + 0.33 × 1) / 2.5 = 332 kg.
      - {<<: *dropped, drop_tests: [{<<: *drop, unit: auxiliary, peak_force: 8.3 kN}], margin: 0}
      # A linear spring of 100 kN/m, which takes 2000 J at 0.2 m.
      - <<: *dropped
        drop_tests:
          - unit: main
            purpose: limit
            height: 0.3 m
            mass: 408 kg
            log:
              - {time: 0 ms, travel: 0 mm, force: 0 kN}
              - {time: 20 ms, travel: 50 mm, force: 5 kN}
              - {time: 35 ms, travel: 90 mm, force: 9 kN}
              - {time: 50 ms, travel: 120 mm, force: 12 kN}
              - {time: 70 ms, travel: 160 mm, force: 16 kN}
              - {time: 90 ms, travel: 185 mm, force: 18.5 kN}
              - {time: 105 ms, travel: 197 mm, force: 19.7 kN}
              - {time: 120 ms, travel: 200 mm, force: 20 kN}
              - {time: 140 ms, travel: 193 mm, force: 19.3 kN}
              - {time: 160 ms, travel: 175 mm, force: 17.5 kN}
              - {time: 180 ms, travel: 143 mm, force: 14.3 kN}
              - {time: 200 ms, travel: 101 mm, force: 10.1 kN}
              - {time: 220 ms, travel: 54 mm, force: 5.4 kN}
        expect: fail
        margin: -0.333
  reserve_drop:
    title: Gear survives the reserve-energy drop
    applies_to: landing_gear
    means: measurement
    when: drop_tests.purpose == 'reserve'
    otherwise: no drop is a reserve-energy drop
    require: &survives
      height: *high_enough
      mass: *heavy_enough
      intact: {check: drop_tests.intact, says: The gear does not fail}
    examples: # 1.44 × 0.3 m = 0.432 m, and 500 kg × 0.432 / 0.632 = 341.8 kg
      - {<<: *dropped, drop_tests: [&reserve {<<: *drop, purpose: reserve, height: 0.54 m}], margin: 0.25}
      - {<<: *dropped, drop_tests: [{<<: *reserve, mass: 324.7 kg}], expect: fail, margin: -0.05}
      - {<<: *nose_gear, limit_drop_height: 0.3 m, drop_tests: [{<<: *reserve, intact: false}], expect: fail}
  strength_drop:
    title: Gear survives the drop that proves its strength
    applies_to: landing_gear
    means: measurement
    note: The lower drop that only reaches 1.5 times the limit load factor is not offered.
    when: drop_tests.purpose == 'strength'
    otherwise: the gear's strength is not shown by a drop
    require: *survives
    examples: # 2.25 × 0.3 m = 0.675 m
      - {<<: *dropped, drop_tests: [&strength {<<: *drop, purpose: strength, height: 0.81 m, mass: 600 kg}], margin: 0.2}
      - {<<: *dropped, drop_tests: [{<<: *strength, height: 0.54 m}], expect: fail, margin: -0.2}
