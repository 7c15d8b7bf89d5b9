ul-2@2019:
  harness:
    - {lap_share: 1, shoulder_share: 1, doubted: {lap_share: [{lap_share: 0.99}], shoulder_share: [{shoulder_share: 0.99}]}}
    - {lap_share: 0.6, shoulder_share: 0.41, doubted: {lap_share despite evidence: [{shoulder_share: 0.39}]}}
    - {anchors.x: 0.3 m, anchors.y: 0.5 m, anchors.z: 0.9 m, anchors.body_x: 0.1 m, anchors.body_y: 0.2 m, anchors.body_z: 0.3 m,
       loads.tension: [1 kN, 2 kN], gives: {strap_length: 0.7 m, highest_load: 2 kN}}
  rescue_system:
    - {never_exceed_speed: 270 km/h, aeroplane.dive_speed: 300 km/h, loads.tension: [1 kN, 2 kN], gives: {highest_load: 2 kN}, ratios: {never_exceed_speed: [0.9]}}
    - &shock {opening_shock: 30 kN, project_figures.shock_factor: 1.8, factor_of_safety: 1.5, shock_level: limit, gives: {limit_shock: 36 kN}}
    - {<<: *shock, shock_level: ultimate, gives: {limit_shock: 20 kN}}
