far-23:
  bonded_flange:
    - {length: 40 mm, height: 20 mm, area: 790 mm2, peel_width: 19 mm, factor_of_safety: 1.5, special_factor: 1.2, composite: none, engine_mount: {composite: none},
       gives: {required_factor: 1.8}, doubted: {area: [{area: 810 mm2}], peel_width: [{peel_width: 21 mm}], composite: [{engine_mount: {composite: conditioned}}]},
       sound: [{composite: conditioned, engine_mount: {composite: conditioned}}]}
  engine:
    - {mass: 99.5 kg, balance.aeroplane.engine_count: 2, balance.masses.mass: {Engine: 200 kg}, doubted: {mass despite evidence: [{mass: 98.5 kg}]}}
    - {mass: 99.5 kg, balance.aeroplane.engine_count: 2, balance.masses.mass: {engine: 200 kg}, doubted: {mass despite evidence: [{mass: 98.5 kg}]}}
    # 60 kW at 2400 rpm are 238.7 N·m.
    - {agreed_torque_factor: 2.1, least_torque_factor: 2, takeoff_power: 60 kW, continuous_power: 54 kW, takeoff_shaft_speed: 2400 rpm, stoppage_torque: 240 N*m,
       takeoff_thrust: 0 N, continuous_thrust: 0 N, ratios: {continuous_power: [0.9], continuous_thrust: [1]},
       doubted: {agreed_torque_factor: [{agreed_torque_factor: 1.9}], stoppage_torque: [{stoppage_torque: 237 N*m}]}}
    - {axes: engine, rotation: clockwise, gives: {forward: 1, sense: 1}}
    - {axes: aeroplane, rotation: anticlockwise, balance.masses.mass: [70 kg, 9 kg, 200 kg], balance.masses.part: [engine, engine, other],
       gives: {forward: -1, sense: -1, total(listed_masses): 79 kg}, doubted: {listed_masses: [{axes: engine}, {balance.masses.part: [fin, fin, other]}]}}
  engine_mount:
    - {location: clear-of-cabin, aeroplane: {propulsion: turbine}, engine.cycle: turboprop,
       doubted: {location despite evidence: [{engine.cycle: four-stroke}, {aeroplane: {propulsion: piston}}]}, sound: [{aeroplane: {propulsion: piston}, engine.cycle: four-stroke}]}
    - {mounts.x: 0.3 m, mounts.y: 0.5 m, mounts.z: 0.9 m, engine.centre_x: 0.1 m, engine.centre_y: 0.2 m, engine.centre_z: 0.3 m,
       mounts.strength: [4 kN, 6 kN], mounts.stiffness_x: [0 N/mm, 200 N/mm, 500 N/mm], ratios: {mounts: [0.7 m, 1.5, 2.5]}}
    - {gyroscopic_pitch_rate: 1 rad/s, gyroscopic_yaw_rate: 2.5 rad/s, aerobatic_pitch_rate: 1.1 rad/s, aerobatic_yaw_rate: 2.6 rad/s,
       doubted: {aerobatic_pitch_rate: [{aerobatic_pitch_rate: 0.9 rad/s}], aerobatic_yaw_rate: [{aerobatic_yaw_rate: 2.4 rad/s}]}}
    # With x aft the thrust is −2 kN. It acts 0.1 m above and 0.05 m to the right, so r × F is (0, −200, 100) N·m.
    - {engine.forward: -1, conditions.n_x: 0.5, weight: 1 kN, conditions.thrust: 2 kN, thrust_arm_z: 0.1 m, thrust_arm_y: 0.05 m,
       gyroscopic_moment_of_yaw: 30 N*m, gyroscopic_moment_of_pitch: 7 N*m, gives: {force_x: -2.5 kN, moment_y: -170 N*m, moment_z: 107 N*m}}
    - {conditions.load_level: emergency, special_factor: 1.2, special_factors_in_emergency: false, gives: {ultimate_factor: 1}}
  mount_bolts:
    - {tipping: edge, locked_in_torsion: 51 %, doubted: {tipping: [{tipping: centre}], locked_in_torsion: [{locked_in_torsion: 49 %}]}}
