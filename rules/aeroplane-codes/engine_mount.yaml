# What the codes share about engine mounts and laminates. Each brings its numbers, its clauses and its `conditions`.

define:
  engine_mount:
    takeoff_cases:
      description: Load cases with take-off torque
      call: mounts.torque_cases
      with:
        name: "'take-off torque'"
        points: only(points, point_a)
        load_factor: takeoff_flight_load_share * only(lift_factor, point_a)
        angle_of_attack: only(angle_of_attack, point_a)
        torque: engine.takeoff_torque
        thrust: engine.takeoff_thrust
    continuous_cases:
      description: Load cases with maximum continuous torque
      call: mounts.torque_cases
      with:
        name: "'continuous torque'"
        points: points
        load_factor: continuous_flight_load_share * lift_factor
        angle_of_attack: angle_of_attack
        torque: engine.continuous_torque
        thrust: engine.continuous_thrust
    forward_load_factor:
      by: location
      cases: {behind-cabin: rear_engine_forward_factor, near-cabin: emergency_forward_factor, clear-of-cabin: 0}

templates:
  mount-envelope:
    title: The mount's envelope reaches the manoeuvring load factor
    strength: false
    applies_to: engine_mount
    means: analysis
    when: not given(aeroplane)
    otherwise: the envelope is the aeroplane's own
    require: load_factor_at_a >= least_load_factor_at_a
    examples:
      - {category: normal, envelope: [{point: A, load_factor: 4, angle_of_attack: 12 deg, point_a: true}], expect: pass}
      - {category: normal, envelope: [{point: A, load_factor: 3.7, angle_of_attack: 12 deg, point_a: true}], expect: fail}
      - {category: normal, envelope: [{point: D, load_factor: 4, angle_of_attack: 2 deg, point_a: false}], expect: open}

  # In the examples a 100 kg engine sits at the centre of four equal mounts, 400 mm apart, and the factor is 1.5 × 2.
  mount-torque:
    title: Mounts carry engine torque with flight loads
    applies_to: engine_mount
    means: analysis
    note: The continuous torque is taken with every point of the envelope, not with point A alone.
    when: reaction_family == 'torque'
    otherwise: the code sets no torque case
    require: &mounts-hold ultimate_reactions.resultant <= mount_strength
    examples:
      - &square
        engine: &engine
          mass: 100 kg
          centre_x: 0 mm
          centre_y: 0 mm
          centre_z: 0 mm
          cycle: four-stroke
          cylinders: 4
          rotation: clockwise
          takeoff_power: 60 kW
          takeoff_shaft_speed: 300 rad/s
          continuous_power: 40 kW
          continuous_shaft_speed: 250 rad/s
          takeoff_thrust: 0 N
          continuous_thrust: 0 N
          rotor_inertia: 0.4 kg*m2
          propeller_blades: 3
        envelope: [{point: A, load_factor: 4.5, angle_of_attack: 0 deg, point_a: true}]
        mounts:
          - {mount: A, x: 200 mm, y: 200 mm, <<: &spring {z: 0 mm, stiffness_x: 1 kN/mm, stiffness_y: 1 kN/mm, stiffness_z: 1 kN/mm}}
          - {mount: B, x: 200 mm, y: -200 mm, <<: *spring}
          - {mount: C, x: -200 mm, y: 200 mm, <<: *spring}
          - {mount: D, x: -200 mm, y: -200 mm, <<: *spring}
        location: clear-of-cabin
        category: normal
        landing_stall_speed: 45 kt
        composite: none
        project_factor: 2
        weight: 1000 N
        mount_strength: 5490 N
        expect: pass
        margin: 0.2 # 3 × (4500 / 4 + 320 / 0.8) = 4575 N
      - {<<: *square, mount_strength: 3660 N, expect: fail, margin: -0.2}
      # At 15° the normal force stays 4500 N, and 4500 N × tan 15° acts aft: 3 × √(1525² + 301.4²) = 4663.5 N.
      - {<<: *square, envelope: [{point: A, load_factor: 4.5, angle_of_attack: 15 deg, point_a: true}], margin: 0.177}

  mount-side-load:
    title: Mounts carry the side load
    applies_to: engine_mount
    means: analysis
    when: reaction_family == 'side'
    otherwise: the code sets no side load
    require: *mounts-hold
    examples:
      - {<<: *square, side_load_factor: 1.6, mount_strength: 1500 N, margin: 0.25} # 3 × 1600 / 4 = 1200 N
      - {<<: *square, side_load_factor: 1.6, mount_strength: 900 N, expect: fail, margin: -0.25}

  mount-ground:
    title: Mounts carry the engine in a landing
    applies_to: engine_mount
    means: analysis
    when: reaction_family == 'ground' if ground_loads else given(gear)
    otherwise: the case has no gear
    require:
      strength:
        check: >-
          ultimate_reactions.resultant <= mount_strength if ground_loads
          else needs('with its pitch a landing can load the engine more than any gust; state `ground_loads: true`')
        says: Each mount carries its ultimate load
    examples:
      - &landed {ground_loads: true, reaction_family: ground, ultimate_reactions: {resultant: 4 kN}, mount_strength: 5 kN, expect: pass, margin: 0.25}
      - {<<: *landed, mount_strength: 3 kN, expect: fail, margin: -0.25}
      - {ground_loads: false, expect: not-applicable}

  mount-emergency:
    title: Mounts hold the engine in an emergency landing
    applies_to: engine_mount
    means: analysis
    when: reaction_family == 'emergency'
    otherwise: a loose engine could not injure an occupant
    require: *mounts-hold
    examples:
      - {<<: *square, location: behind-cabin, forward_load_factor: 12, mount_strength: 6600 N, margin: 0.1} # 2 × 12000 / 4
      - {<<: *square, location: behind-cabin, forward_load_factor: 12, mount_strength: 5400 N, expect: fail, margin: -0.1}

  mount-gyroscopic:
    title: Mounts carry gyroscopic loads
    applies_to: engine_mount
    means: analysis
    when: reaction_family == 'gyroscopic'
    otherwise: the code sets no gyroscopic case
    require: *mounts-hold
    examples:
      # Up: 2500 / 4 + 320 / 0.8 + 250 / 0.8 = 1337.5 N. Level: 100 / (4 × 0.2828) = 88.4 N. Together, times 3: 4021 N.
      - {<<: *square, mount_strength: 4423 N, margin: 0.1}
      - {<<: *square, mount_strength: 3619 N, expect: fail, margin: -0.1}

  mount-bolts-ultimate:
    title: Mount's bolts, ultimate strength
    applies_to: mount_bolts
    means: analysis
    note: The factor multiplies the whole stress, preload included.
    when: load_level == 'limit'
    otherwise: there is no limit load
    require: required_factor * stress <= property_class.ultimate_strength
    examples:
      - &pair # Horký (2017), section 3.5
        load_level: limit
        normal_load: -2398 N
        load_along: -408 N
        load_across: 2 N
        spacing: 90 mm
        load_height: 43.5 mm
        load_offset: -24 mm
        bolt_offset: 16 mm
        tipping: {value: centre, from: thesis}
        property_class: "8.8"
        core_area: 32.8 mm2
        preload: 12.3 kN
        locked_in_torsion: {value: 0 %, from: thesis}
        required_factor: 2
        expect: pass
        margin: 0.0015
      - {<<: *pair, thread: M8, thread_friction: 0.13, locked_in_torsion: 100 %, expect: fail, margin: -0.207} # 1.586 / 2

  mount-bolts-yield:
    title: Mount's bolts do not yield at limit load
    applies_to: mount_bolts
    means: analysis
    when: load_level == 'limit'
    otherwise: there is no limit load
    require: special_factor * stress <= property_class.yield_strength
    examples:
      - {<<: *pair, margin: 0.393} # 640 / (1.15 × 399.4)
      - {<<: *pair, property_class: "6.8", project_factor: 1.25, expect: fail, margin: -0.039}

  mount-bolts-emergency:
    title: Mount's bolts hold in an emergency landing
    applies_to: mount_bolts
    means: analysis
    when: load_level == 'emergency'
    otherwise: a loose engine could not injure an occupant
    require: emergency_factor * stress <= property_class.ultimate_strength
    examples:
      - &crash {load_level: emergency, stress: 750 MPa, property_class: "8.8", engine_mount: {}, expect: fail, margin: -0.072}
      - {<<: *crash, engine_mount: {special_factors_in_emergency: {value: false, from: thesis}}, expect: pass, margin: 0.067}

  bond-shear:
    title: Bonded flange, shear
    applies_to: bonded_flange
    means: analysis
    note: The stress is the mean over half the bond, after Horký (2017), eq. 61 to 63.
    require: ultimate_factor * shear_stress <= shear_strength
    examples:
      - &flange # Horký (2017), section 3.6
        engine_mount: {special_factors_in_emergency: {value: false, from: thesis}}
        load_level: emergency
        normal_load: -65 N
        height_load: 647 N
        length_load: 5717 N
        length: 190 mm
        height: 220 mm
        standoff: 109 mm
        area: 21830 mm2
        shear_strength: 1 MPa
        peel_width: 25 mm
        expect: pass
        margin: 0.454 # 1 / 0.688
      - {<<: *flange, load_level: limit, composite: none, project_factor: 1.25, expect: fail, margin: -0.225}

  bond-peel:
    title: Bonded flange, peel
    applies_to: bonded_flange
    means: analysis
    note: The edge forces are those of Horký (2017), eq. 64 to 69.
    require: ultimate_factor * peel_force <= peel_capacity
    examples:
      - {<<: *flange, peel_strength: 9.6 N/mm, expect: fail, margin: -0.926} # 240 / 3247
      - {<<: *flange, peel_strength: 150 N/mm, margin: 0.155}

  laminate-strength:
    title: No ply fails at ultimate load
    applies_to: laminate
    means: analysis
    note: The margin is the strength ratio less one. A supplied failure index gives none.
    require:
      plies: {check: all(failure_index < 1) if method == 'failure-indices' else exposure <= 1, says: No ply fails}
    examples:
      - &ply
        method: ply-stresses
        criterion: hoffman
        materials:
          - material: carbon
            modulus_1: 61562 MPa
            modulus_2: 61562 MPa
            shear_modulus: 4207 MPa
            poisson: 0.062
            tension_1: 656 MPa
            compression_1: 500 MPa
            tension_2: 656 MPa
            compression_2: 500 MPa
            shear: 57 MPa
        ply_stresses: [{case: pull, material: carbon, stress_1: 400 MPa, stress_2: -100 MPa, stress_12: 30 MPa}]
        load_level: ultimate
        composite: {value: none, from: factored-strengths}
        expect: pass
        margin: 0.125
      - {<<: *ply, composite: none, expect: open}
      - {<<: *ply, load_level: limit, expect: fail, margin: -0.25}
      - <<: *ply
        method: lamination-theory
        criterion: maximum-stress
        layup: [{ply: "1", material: carbon, thickness: 1 mm, angle: 45 deg}]
        force_x: 100 N/mm
        force_y: 0 N/mm
        force_xy: 0 N/mm
        moment_x: 0 N
        moment_y: 0 N
        moment_xy: 0 N
        margin: 0.14 # 57 / 50
      - {method: failure-indices, supplied_failure_index: 0.9, expect: pass}
      - {method: failure-indices, supplied_failure_index: 1.1, expect: fail}

  laminate-omitted-cases:
    title: No load case that the supplied results leave out is critical
    applies_to: laminate
    means: review
    note: Cases are matched by name with those of the engine mount. Without a mount there is no list, so the review is always due.
    when: method != 'lamination-theory' and (not given(engine_mount) or any(is_omitted))
    otherwise: its stresses are calculated here, or are supplied for every load case
