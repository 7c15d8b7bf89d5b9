far-23:
  drop_test:
    - {mass: 300 kg, log.acceleration: 20 m/s2, gives: {force: 8.942 kN}}
    - {logged: given, energy: 1000 J, logged.work: 910 J, doubted: {impact: [{logged.work: 890 J}, {logged.work: 1110 J}]}}
    - {energy: 1000 J, reported: {peak_force: 9.1 kN, travel: 100 mm}, doubted: {peak_force: [{reported: {peak_force: 8.9 kN, travel: 100 mm}}]}}
  landing_gear:
    - {balance.empty_z: 1 m, main.z: 0.3 m, main.radius: 0.1 m, track: 2 m, main.landing_z: 0.36 m, balance.aeroplane.gear.stroke: 0.1 m, main.x: 2 m, main.landing_x: 1.96 m,
       auxiliary.z: 0.2 m, auxiliary.landing_z: 0.28 m, auxiliary.x: 0.5 m, auxiliary.landing_x: 0.34 m, layout: nose-wheel, at_rest.attitude: 2 deg,
       gives: {centre_height: 0.8 m}, ratios: {track: [2.5], main: [0.6, 0.05], auxiliary: [0.1, 0.2, 2 deg]}}
    - {balance.aeroplane.takeoff_mass: 1000 kg, design_landing_mass: 989 kg, satisfies: [landing_mass_is_lower]}
    - {balance.aeroplane.takeoff_mass: 1000 kg, design_landing_mass: 991 kg, satisfies: [not landing_mass_is_lower]}
    # The foremost heavy loading may lie 10 mm behind the limit.
    - {landing_mass_is_lower: true, balance.loaded.x: [1.9 m, 2.0095 m, 2.2 m], is_heavy: [false, true, true], forward_landing_limit: 2 m, balance.aeroplane.mean_chord: 2 m,
       doubted: {main: [{forward_landing_limit: 1.999 m}]}, sound: [{forward_landing_limit: 1.9 m, landing_mass_is_lower: false}]}
    - {limit_drop_height: 300 mm, reserve_drop_ratio: 1.44, gives: {reserve_drop_height: 432 mm}}
    # W (0.2 + 0.33 × 1) / 2 in the heavier loading.
    - {layout: nose-wheel, landing_rest.weight: [8 kN, 10 kN], landing_rest.main_arm: 0.2 m, landing_rest.auxiliary_arm: -1.8 m, landing_rest.height: 1 m,
       drop_forward_factor: 0.33, gravity: 10 m/s2, gives: {auxiliary_unit_mass: 265 kg}}
