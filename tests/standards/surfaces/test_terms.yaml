far-23:
  aileron:
    - {wing.aileron.outer: 4.5 m, wing.aileron.inner: 3 m, hinged_area: 0.4 m2, balance_area: 0.1 m2, force_slope: 2 1/rad, travel_share: 0.5, speed: 40 m/s,
       trim.balance.aeroplane.highest_compressibility: 1.1, trim.balance.aeroplane.isa_density: 1.25 kg/m3, gives: {span: 1.5 m, area: 0.5 m2, load_per_angle: 550 N/rad}}
  control_system:
    - &system {surface: elevator, horn: 100 mm, surface_mass: 6 kg,
       tailplane.largest_hinge_moment: 90 N*m, tailplane.moved_area: 1.2 m2, tailplane.moved_chord: 400 mm,
       fin.largest_hinge_moment: 60 N*m, fin.hinged_area: 0.6 m2, fin.hinged_chord: 500 mm,
       aileron.largest_hinge_moment: 30 N*m, aileron.hinged_area: 0.5 m2, aileron.hinged_chord: 250 mm,
       gives: {air_hinge_moment: 90 N*m}, ratios: {horn: [0.25], surface_mass: [5 kg/m2]}}
    - {<<: *system, surface: rudder, gives: {air_hinge_moment: 60 N*m}, ratios: {horn: [0.2], surface_mass: [10 kg/m2]}}
    - {<<: *system, surface: aileron, gives: {air_hinge_moment: 30 N*m}, ratios: {horn: [0.4], surface_mass: [12 kg/m2]}}
  fin:
    - {lift_slope: 3 1/rad, area: 2 m2, tailplane.trim.is_compressible: true, tailplane.trim.cases.compressibility: 1.1, tailplane.trim.cases.dynamic_pressure: 1 kPa,
       chord_ratio: 0.4, chord: 1 m, hinged_area: 0.99 m2, sweep: 40 deg, tailplane.greatest_sweep: 45 deg, gives: {load_per_angle: 6600 N/rad, hinged_chord: 0.4 m},
       doubted: {area: [{hinged_area: 1.01 m2}], sweep despite evidence: [{sweep: -46 deg}]}}
    - {gust_response: 2 kg/m, tailplane.tail_cruise_gust: 15 m/s, fin_dive_gust: 7.5 m/s, tailplane.trim.cruise_speeds: 60 m/s, tailplane.trim.dive_speeds: 80 m/s,
       tailplane.trim.cruise_compressibility: 1.1, tailplane.trim.dive_compressibility: 1.2, gives: {cruise_gust_load: 1980 N, dive_gust_load: 1440 N}}
  flap:
    - {area: 0.6 m2, span: 2 m, gives: {chord: 0.3 m}}
  secondary_control:
    - {strongest_pilot_force: 200 N, pilot_force: 201 N, doubted: {pilot_force: [{pilot_force: 199 N}]}}
  tab:
    - {aeroplane.dive_speed: 300 km/h, speed: 301 km/h, doubted: {speed: [{speed: 299 km/h}]}}
  tailplane:
    - {area: 2 m2, hinged_area: 0.99 m2, sweep: 40 deg, mass: 9 kg, chord_ratio: 0.4, chord: 1 m, gives: {hinged_chord: 0.4 m, half_mass: 4.5 kg}, ratios: {mass: [4.5 kg/m2]},
       doubted: {area: [{hinged_area: 1.01 m2}], sweep despite evidence: [{sweep: -46 deg}]}}
    - {gust_response: 2 kg/m, tail_cruise_gust: 15 m/s, trim.dive_gust_velocity: 7.5 m/s, tail_flap_gust: 7.5 m/s, trim.cruise_speeds: 60 m/s, trim.dive_speeds: 80 m/s,
       trim.balance.aeroplane.flap_speed: 40 m/s, trim.cruise_compressibility: 1.1, trim.dive_compressibility: 1.2, trim.flap_compressibility: 1.05,
       gives: {cruise_gust_load: 1980 N, dive_gust_load: 1440 N, flap_gust_load: 630 N}}
    # An elliptic wing turns the air down by 2 CL / (π A), which is 4.5595°.
    - {trim.cases.angle_of_attack: 10 deg, incidence: -2 deg, trim.cases.lift_coefficient: 1, wing_aspect_ratio: 8, gives: {tail_angle: 3.4405 deg}}
    # 300 N on an arm of 4 m leave −840 N·m to the elevator, on an arm of 4.2 m.
    - &trimmed {trim.cases.moment: 360 N*m, trim_angle_load: 300 N, quarter_chord_x: 6 m, places.camber_x: 6.2 m, trim.cases.x: 2 m, travel_share: 1,
       gives: {trim_camber_load: -200 N, replaced_load: -200 N}}
    - {<<: *trimmed, all_moving: given, travel_share: 0.33, gives: {trim_camber_load: -210 N, replaced_load: 0 N}}
