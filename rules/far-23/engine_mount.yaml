include: [../aeroplane-codes/engine_mount.yaml]

parameters:
  takeoff_flight_load_share: {value: 75 %, clause: 23.361(a)(1), source: text, description: Share of point A with take-off torque}
  continuous_flight_load_share:
    {value: 100 %, clause: 23.361(a)(2), source: text, description: Share of the flight loads that acts with the continuous torque}
  propeller_malfunction_factor: {value: 1.6, clause: 23.361(a)(3), source: text, description: On a turboprop's limit take-off torque}
  turboprop_torque_factor: {value: 1.25, clause: 23.361(c), source: text}
  piston_2_cylinder_factor: {value: 4, clause: 23.361(c), source: text}
  piston_3_cylinder_factor: {value: 3, clause: 23.361(c), source: text}
  piston_4_cylinder_factor: {value: 2, clause: 23.361(c), source: text, description: Factor on the mean torque of a piston engine with four cylinders}
  piston_5_cylinder_factor: {value: 1.33, clause: 23.361(c), source: text, description: For five cylinders or more}
  mount_side_factor: {value: 1.33, clause: "23.363", source: text, description: Sideward load factor on the engine mount}
  side_load_divisor: {value: 3, clause: "23.363", source: text, description: Load factor at point A over the side load factor}
  gyroscopic_yaw_rate: {value: 2.5 rad/s, clause: 23.371(a), source: text}
  gyroscopic_pitch_rate: {value: 1.0 rad/s, clause: 23.371(a), source: text}
  gyroscopic_load_factor: {value: 2.5, clause: 23.371(a), source: text}
  rear_engine_forward_factor:
    {value: 18, clause: 23.561(e)(1), source: text, description: "Ultimate forward load factor, with take-off thrust, for an engine behind the cabin"}

define:
  engine:
    torque_factor:
      cases:
        - {when: cycle == 'turboprop', then: turboprop_torque_factor}
        - {when: cycle == 'other' or cylinders == 1, then: agreed_torque_factor}
        - {when: cylinders == 2, then: piston_2_cylinder_factor}
        - {when: cylinders == 3, then: piston_3_cylinder_factor}
        - {when: cylinders == 4, then: piston_4_cylinder_factor}
        - {otherwise: piston_5_cylinder_factor}
    least_torque_factor: piston_5_cylinder_factor if cycle == 'other' else needs('23.361(c) has no figure for one cylinder')
  engine_mount:
    least_load_factor_at_a:
      symbol: "n_A,min"
      description: Least load factor at point A that the code allows
      cases:
        - {when: category == 'acrobatic', then: acrobatic_load_factor}
        - {when: category == 'utility', then: utility_load_factor}
        - when: given(takeoff_mass)
          then: min(load_factor_base + load_factor_mass / (takeoff_mass + load_factor_mass_offset), normal_load_factor_cap)
        - {otherwise: normal_load_factor_cap}
    # The text says "or" and does not say which governs.
    side_load_factor: max(mount_side_factor, load_factor_at_a / side_load_divisor)
    # 23.361(a)(3) and (b), in level flight. A shaft that stops drags the engine round with it.
    turbine_cases:
      description: "Load cases of a turboprop's malfunction, sudden stoppage and acceleration"
      cases:
        - when: engine.cycle == 'turboprop'
          then:
            stack:
              - call: mounts.torque_cases
                with:
                  name: "'propeller malfunction'"
                  points: "'1 g'"
                  load_factor: 1
                  angle_of_attack: 0
                  torque: propeller_malfunction_factor * engine.takeoff_torque
                  thrust: engine.takeoff_thrust
              - call: mounts.torque_cases
                with:
                  name: "'sudden stoppage'"
                  points: "'1 g'"
                  load_factor: 1
                  angle_of_attack: 0
                  torque: -engine.stoppage_torque
                  thrust: 0
              - call: mounts.torque_cases
                with:
                  name: "'engine acceleration'"
                  points: "'1 g'"
                  load_factor: 1
                  angle_of_attack: 0
                  torque: engine.acceleration_torque
                  thrust: engine.takeoff_thrust
        - {otherwise: "[]"}
    # 23.371(c) adds a commuter's gusts, which the extremes of its envelope cover.
    gyroscopic_cases:
      description: Gyroscopic load cases
      call: mounts.gyroscopic_cases
      with:
        name: "'gyroscopic'"
        load_factors: >-
          [gyroscopic_load_factor, highest(load_factor), lowest(load_factor)] if category == 'commuter' else
          gyroscopic_load_factor
        pitch_rate: gyroscopic_pitch_rate
        yaw_rate: gyroscopic_yaw_rate
        torque: engine.continuous_torque
        thrust: engine.continuous_thrust
    # 23.371(b)
    aerobatic_cases:
      description: Gyroscopic load cases in aerobatics
      cases:
        - when: aerobatic or category == 'acrobatic'
          then:
            call: mounts.gyroscopic_cases
            with:
              name: "'aerobatic'"
              load_factors: "[highest(load_factor), lowest(load_factor)]"
              pitch_rate: aerobatic_pitch_rate
              yaw_rate: aerobatic_yaw_rate
              torque: engine.continuous_torque
              thrust: engine.continuous_thrust
        - {otherwise: "[]"}
    # 23.562(d) raises the factors of 23.561(b). It does not name the 18 g of 23.561(e)(1), but those of (b) hold there too.
    crash_increase:
      symbol: k_S0
      description: Growth of the emergency loads with the stall speed. Without an aeroplane, one engine is assumed
      formula: >-
        aeroplane.crash_increase if given(aeroplane) else 1 if not given(landing_stall_speed)
        else (min(max(landing_stall_speed, crash_stall_speed), crash_stall_speed_cap) / crash_stall_speed) ** 2
    emergency_cases:
      description: Load cases of an emergency landing
      stack:
        - when: location != 'clear-of-cabin'
          call: mounts.emergency_cases
          with:
            forward: crash_increase * forward_load_factor
            upward: crash_increase * emergency_upward_factor
            downward: 0
            sideward: crash_increase * emergency_sideward_factor
            thrust: engine.takeoff_thrust if location == 'behind-cabin' else 0
    conditions:
      stack:
        - takeoff_cases
        - continuous_cases
        - turbine_cases
        - gyroscopic_cases
        - aerobatic_cases
        - mounts.side_cases(side_load_factor)
        - emergency_cases
        - ground_cases
  mount_bolts:
    required_factor: factor_of_safety * special_factor

rules:
  - {id: FAR-MOUNT-ENVELOPE, like: mount-envelope, clause: 23.337(a), source: text}
  - {id: FAR-MOUNT-TORQUE, like: mount-torque, clause: "23.361", source: text}
  - {id: FAR-MOUNT-SIDE-LOAD, like: mount-side-load, clause: "23.363", source: text}
  - {id: FAR-MOUNT-GYROSCOPIC, like: mount-gyroscopic, clause: "23.371", source: text}
  - {id: FAR-MOUNT-GROUND, like: mount-ground, clause: "23.471", source: text}
  - id: FAR-MOUNT-EMERGENCY
    like: mount-emergency
    clause: "23.561"
    source: text
    require:
      strength: {check: ultimate_reactions.resultant <= mount_strength, says: Each mount carries its ultimate load}
      stall_speed:
        check: given(aeroplane) or given(landing_stall_speed) or needs('a high stall speed raises the loads; give landing_stall_speed')
        says: The stall speed is known
  - {id: FAR-MOUNT-BOLTS-ULTIMATE, like: mount-bolts-ultimate, clause: 23.305(b), source: text}
  - {id: FAR-MOUNT-BOLTS-YIELD, like: mount-bolts-yield, clause: 23.305(a), source: text}
  - {id: FAR-MOUNT-BOLTS-EMERGENCY, like: mount-bolts-emergency, clause: "23.561", source: text}
  - {id: FAR-BOND-SHEAR, like: bond-shear, clause: 23.305(b), source: text}
  - {id: FAR-BOND-PEEL, like: bond-peel, clause: 23.305(b), source: text}
  - {id: FAR-LAMINATE-STRENGTH, like: laminate-strength, clause: 23.305(b), source: text}
  - {id: FAR-LAMINATE-OMITTED-CASES, like: laminate-omitted-cases, clause: "23.307", source: text}

  - id: FAR-LAMINATE-DAMAGE-TOLERANCE
    clause: 23.573(a)
    title: Composite structure tolerates damage
    source: text
    applies_to: laminate
    means: review
    note: >-
      Ultimate load with damage that can barely be found, limit load with damage that can, and known growth, all with the
      scatter of material and environment. The evidence may show instead that its failure would not be catastrophic.
  - id: FAR-BOND-LIMIT-LOAD
    clause: 23.573(a)(5)
    title: A weak bond cannot take away the strength for limit load
    source: text
    applies_to: bonded_flange
    means: review
    note: >-
      By a design that limits a disbond, a proof test of every article, or a reliable inspection. The evidence may show
      instead that its failure would not be catastrophic.
