far-23:
  aeroplane:
    - {design_cruise_mach: 0.5, design_dive_mach: 0.6, isa_speed_of_sound: 340 m/s, cruise_speed: 170 m/s, dive_speed: 170 m/s, ratios: {design_cruise_mach: [1], design_dive_mach: [1.2]},
       doubted: {design_cruise_mach: [{design_dive_mach: absent}]}, sound: [{design_cruise_mach: absent, design_dive_mach: absent}]}
    - {max_lift_coefficient: 1.5, positive_load_factor: 4, stall_speed: 25 m/s, max_level_speed: 51 m/s, estimated_upset_gain: 10 m/s,
       doubted: {max_level_speed: [{max_level_speed: 49 m/s}], upset_speed_gain: [{upset_speed_gain: 9 m/s}]},
       sound: [{max_lift_coefficient: absent, max_level_speed: 49 m/s}, {positive_load_factor: absent, max_level_speed: 30 m/s}, {upset_speed_gain: 11 m/s}, {estimated_upset_gain: absent}]}
    - {gear.tyre_efficiency: 0.49, gear.stroke_efficiency: 0.74, retractable_gear: false, flaps: false,
       doubted: {gear: [{gear.tyre_efficiency: 0.51}, {gear.stroke_efficiency: 0.76}], retractable_gear: [{belly_strength: given}], flaps: [{flap_speed: 30 m/s}, {flap_lift_coefficient: 2}]},
       sound: [{retractable_gear: true, belly_strength: given, flaps: true, flap_speed: 30 m/s}]}
    - {wing.geometry.area: 12 m2, wing.geometry.half_span: 4 m, wing_area: 12 m2, gives: {mean_chord: 1.5 m}, ratios: {mean_chord: [5.3333]}}
    # From Mach 0.28 to 0.6 the slope grows by 1.2, and a gust by 1.2 × 23.3 / 24.36.
    - &aloft {has_mach_limits: true, is_compressible: true, design_cruise_mach: 0.6, dive_mach_limit: 0.6, highest_mach: 0.6, critical_mach: 0.7, coefficient_mach: 0.28,
       sonic_speed: 200 m/s, cruise_speed: 130 m/s, dive_speed: 150 m/s, rough_air_speed: 120 m/s, flap_speed: 120 m/s, gust_mass_ratio: 18, gust_mass_ratio_offset: 5.3,
       gives: {cruise_growth: 1.1478, dive_growth: 1.1478, rough_air_growth: 1.1478, flap_growth: 1.1478, highest_compressibility: 1.2}}
    - {<<: *aloft, has_mach_limits: false, is_compressible: false, dive_mach_limit: 0.9,
       gives: {cruise_mach_limit: 0.9, cruise_speeds: 130 m/s, cruise_growth: 1, dive_growth: 1, rough_air_growth: 1, flap_growth: 1, highest_compressibility: 1}}
    # At 5000 m the pressure is 0.53313 of that at sea level, and its root is 0.73016.
    - {cruise_speed: 124.127 m/s, dive_speed: 148.953 m/s, cruise_mach_limit: 0.5, dive_mach_limit: 0.6, isa_speed_of_sound: 340 m/s, ceiling: 6000 m, gives: {cruise_corner: 5000 m, dive_corner: 5000 m}}
  fuselage:
    - {nose: -1 m, tail: 6 m, tailplane.quarter_chord_x: 5.5 m, wing.trim.balance.masses.x: [0.5 m, 3 m], axis_z: 0.3 m, wing.trim.balance.empty_z: 1 m,
       gives: {half_length: 3.5 m}, ratios: {tail: [1.4], axis_z: [0.1]}}
  mass_balance:
    - masses.mass: [39 kg, 61 kg, 50 kg, 160 kg]
      masses.role: [empty, empty, fuel, occupant]
      masses.carrier: [wing, fuselage, wing, fuselage]
      masses.part: [main-gear, engine, other, other]
      masses.y: [1 m, 0 m, 1 m, 0.3 m]
      masses.y_end: [4.07 m, 0 m, 2 m, 0.59 m]
      fuselage_reach: 0.6 m
      wing.geometry.half_span: 4 m
      aeroplane.engine_count: 2
      aeroplane.seats: 2
      gives: {wing_mass: 39 kg, engine_mass: 30.5 kg, mean_occupant_mass: 80 kg}
      doubted: {masses: [{masses.mass: [41 kg, 59 kg, 50 kg, 160 kg]}, {fuselage_reach: 0.58 m}, {wing.geometry.half_span: 3.98 m}]}
    - {masses.mass: [1 kg], masses.role: [empty], masses.carrier: [fuselage], masses.x: [3 m], masses.z: [0.41 m], gear.main.x: 1 m, gear.main.z: 0.4 m, gear.main.radius: 0.2 m, ground_slope: 0.1,
       doubted: {masses: [{masses.z: [0.39 m]}]}}
  trim:
    - {layout: conventional, fin.tailplane_height: 24 %,
       doubted: {layout: [{fin.tailplane_height: 26 %}, {layout: cruciform, fin.tailplane_height: 81 %}, {layout: t-tail, fin.tailplane_height: 79 %}]},
       sound: [{layout: cruciform, fin.tailplane_height: 79 %}, {layout: t-tail, fin.tailplane_height: 81 %}]}
    - {reference_x: 2 m, reference_z: 1 m, tail_x: 6 m, balance.loaded.x: [1.8 m], balance.loaded.z: [0.6 m], balance.aeroplane.mean_chord: 1.6 m,
       ratios: {reference_x: [0.125], reference_z: [0.25], tail_x: [2.5]}}
    - &trimmed {balance.aeroplane.has_mach_limits: true, is_compressible: true, balance.aeroplane.cruise_mach_limit: 0.6, balance.aeroplane.dive_mach_limit: 0.6, coefficient_mach: 0.28,
       sonic_speed: 200 m/s, cruise_speed: 130 m/s, balance.aeroplane.dive_speed: 150 m/s, balance.aeroplane.rough_air_speed: 120 m/s, balance.aeroplane.flap_speed: 120 m/s,
       gust_mass_ratio: 18, gust_mass_ratio_offset: 5.3,
       gives: {cruise_growth: 1.1478, dive_growth: 1.1478, rough_air_growth: 1.1478, flap_growth: 1.1478, cruise_compressibility: 1.2, dive_compressibility: 1.2, flap_compressibility: 1.2}}
    - {<<: *trimmed, is_compressible: false,
       gives: {cruise_growth: 1, dive_growth: 1, rough_air_growth: 1, flap_growth: 1, cruise_compressibility: 1, dive_compressibility: 1, flap_compressibility: 1}}
  landing_gear:
    - {track: 2 m, balance.masses.part: [main-gear, auxiliary-gear, engine], balance.masses.mass: [20 kg, 6 kg, 60 kg], gives: {half_track: 1 m, main_leg_mass: 10 kg, auxiliary_leg_mass: 6 kg}}
    - {balance.masses.part: [engine], balance.empty_mass: 300 kg, gives: {main_leg_mass: 18 kg, auxiliary_leg_mass: 18 kg}}
    - {drop_tests: given, drop_tests.purpose: [limit, limit, reserve, reserve], stands_for_main: &first [true, false, true, false], stands_for_auxiliary: [false, true, false, true],
       doubted: {has_limit_drops: [{drop_tests: absent}, {stands_for_main: &reserve [false, false, true, true]}, {stands_for_auxiliary: *reserve}],
                 has_reserve_drops: [{drop_tests: absent}, {stands_for_main: &limit [true, true, false, false]}, {stands_for_auxiliary: *limit}]}}
  aileron:
    - {wing.aileron.inner: 2 m, wing.aileron.outer: 4 m, hinged_area: 0.6 m2, balance_area: 0.1 m2, load: [400 N, -200 N],
       gives: {hinged_chord: 0.3 m, first(running_load): 200 N/m, first(pressure): 1 kPa, first(hinge_moment): 30 N*m, largest_hinge_moment: 45 N*m}}
  flap:
    - {wing.flap.inner: 0.5 m, wing.flap.outer: 2.5 m, load: 500 N, type: plain, gives: {running_load: 250 N/m}, doubted: {type: [{type: fowler}]}, sound: [{type: slotted, force_coefficient: 1}]}
  fin:
    - &fin {area: 1.2 m2, height: 1.5 m, taper: 0.6, control_load: 300 N, tailplane.mass: 10 kg, tailplane.area: 2 m2, tailplane.trim.balance.masses.part: [engine], hinged_area: 0.59 m2,
       quarter_chord_x: 5.2 m, tailplane.quarter_chord_x: 5 m, chord: 0.8 m, root_z: 1.3 m, tailplane.trim.balance.empty_z: 1 m,
       gives: {root_chord: 1 m, root_arm: 1.1 m, running_load: 200 N/m, listed_mass: 12 kg}, ratios: {height: [1.875], quarter_chord_x: [0.25], root_z: [0.2]}}
    - {tailplane.trim.balance.masses.part: [engine, fin], tailplane.trim.balance.masses.mass: [60 kg, 5 kg], gives: {listed_mass: 5 kg}}
    - {tailplane.trim.layout: t-tail, end_plate_factor: 1.51, effectiveness: 0.41, tailplane.least_share_of_ideal: 0.8, ideal_effectiveness: 0.5,
       doubted: {end_plate_factor: [{end_plate_factor: 1.49}], effectiveness: [{effectiveness: 0.39}]}, sound: [{tailplane.trim.layout: conventional, end_plate_factor: 1}]}
  tailplane:
    - {area: 2.4 m2, span: 3 m, taper: 0.6, control_load: 600 N, z: 1.4 m, trim.balance.empty_z: 1 m, quarter_chord_x: 6 m, trim.reference_x: 2 m,
       gives: {root_chord: 1 m, running_load: 200 N/m}, ratios: {z: [0.1]}}
    - {mean_share: 1.05, chord: 0.8 m, torsion_axis: 0.2, cases.angle_load: [1 kN], cases.camber_load: [-500 N], gives: {first(pivot_moment): -84 N*m}}
    - {all_moving: given, sweep: 0.9 deg, centre_shift: 3.1 %, quarter_chord_x: 5.3 m, trim.tail_x: 6 m, chord: 0.8 m, effectiveness: 0.41, ideal_effectiveness: 0.5,
       doubted: {all_moving: [{sweep: -1.1 deg}], centre_shift: [{centre_shift: 2.9 %}], quarter_chord_x: [{quarter_chord_x: 5.1 m}], effectiveness: [{effectiveness: 0.39}]},
       sound: [{all_moving: absent, sweep: 10 deg}]}
    - {wing.geometry.half_span: 4 m, trim.balance.aeroplane.mean_chord: 1.5 m, trim.balance.aeroplane.wing_area: 12.1 m2, gives: {wing_span: 8 m},
       doubted: {wing_span: [{trim.balance.aeroplane.wing_area: 12.2 m2}]}}
    # Only full travel has the efficiency of a large deflection, and the tab at its stop.
    - &travel {load_per_angle: 100 N/deg, up_efficiency: 0.8, down_efficiency: 0.9, travel_share: 1, control_worth: 0.5, up_deflection: 20 deg, down_deflection: 10 deg,
       effectiveness: 0.4, all_moving: given, all_moving.trim_up: 5 deg, all_moving.trim_down: 10 deg, all_moving.gearing: 1.5, pivot_moment: 20 N*m, surface_moment: 4 N*m,
       gives: {up_load: -960 N, down_load: 810 N, hinge_moment: 26 N*m}}
    - {<<: *travel, travel_share: 0.3, gives: {up_load: -300 N, down_load: 150 N}}
    - {lift_slope: 4 1/rad, trim.cases.compressibility: 1.2, trim.is_compressible: true, trim.cases.dynamic_pressure: 1 kPa, area: 2 m2, gives: {load_per_angle: 9600 N/rad}}
  engine_mount:
    - {mounting: bolted, doubted: {mounting: [{mounts.stiffness_x: &stiff [1 kN/mm]}, {mounts.stiffness_y: *stiff}, {mounts.stiffness_z: *stiff}]}}
  engine:
    - {listed_masses: [60 kg, 20 kg], balance.masses.x: [1 m, 0.6 m], balance.masses.z: [1 m, 1.4 m], continuous_thrust: 800 N, takeoff_thrust: 1 kN,
       gives: {centre_x: 0.9 m, centre_z: 1.1 m}, ratios: {continuous_thrust: [0.8]}, doubted: {continuous_thrust: [{takeoff_thrust: 0 N}]}, sound: [{continuous_thrust: 0 N, takeoff_thrust: 0 N}]}
  part:
    - {has_no_yield: true, material.modulus: 20 GPa, material.ultimate_strength: 790 MPa, material.compressive_strength: 790 MPa, material.shear_strength: 399 MPa, material.bearing_ultimate: 99 MPa,
       doubted: {material: [{material.ultimate_strength: 810 MPa, material.bearing_ultimate: 999 MPa}, {material.compressive_strength: 810 MPa}, {material.shear_strength: 401 MPa},
                            {material.bearing_ultimate: 1001 MPa}, {material.bearing_ultimate: 98 MPa}]},
       sound: [{material.bearing_ultimate: 999 MPa}, {material.modulus: absent, material.shear_strength: absent, material.bearing_ultimate: absent}, {material.ultimate_strength: absent, material.compressive_strength: absent},
               {has_no_yield: false, material.ultimate_strength: 9 GPa, material.compressive_strength: 9 GPa, material.shear_strength: 9 GPa, material.bearing_ultimate: 1.1 GPa}]}
    - {allowable_basis: a-basis, material_bases: [a-basis, s-basis], doubted: {allowable_basis: [{material_bases: [a-basis, typical]}, {material_bases: [a-basis, b-basis]}]},
       sound: [{allowable_basis: other, material_bases: [typical]}, {allowable_basis: b-basis, material_bases: [b-basis]}]}
    - {composite: none, material_family: steel, service_temperature: 79 degC,
       doubted: {composite: [{material_family: composite}, {white: true}, {test_temperature: 54 degC}, {service_temperature: 81 degC}, {composite: unconditioned, service_temperature: 81 degC}]},
       sound: [{composite: conditioned, material_family: composite, white: true, service_temperature: 81 degC}, {composite: unconditioned}]}
    - {outer_diameter: 20 mm, thickness: 9.5 mm, ratios: {outer_diameter: [2.1053]}}
    - {outer_diameter: 20 mm, thickness: 10 mm, ratios: {outer_diameter: [4]}}
    - {shape: lug, load: -10 kN, hole_diameter: 10 mm, thickness: 5 mm, bearing_stress: 199.5 MPa, doubted: {bearing_stress: [{bearing_stress: 198.5 MPa}]}}
  riveted_joint:
    - {curve.origin: own, curve.walker_exponent: 0.5, curve.stress_concentration: 3, mean_stress: walker, walker_exponent: 0.5, critical_hole: "2",
       stress_concentration: [1, 4], gross_stress_ratio: [1, 0.91], net_stress_ratio: [1, 1.2],
       doubted: {curve: [{walker_exponent: 0.6}, {mean_stress: goodman}, {gross_stress_ratio: [1, 0.89]}],
                 walker_exponent: [{walker_exponent: 0.29}, {walker_exponent: 0.81}]},
       sound: [{curve.walker_exponent: absent, walker_exponent: absent, mean_stress: goodman, gross_stress_ratio: [1, 0.5]}]}
    - {substantiation: analysis, life: 8000, scatter_factor: 8, period: 1.5 h, gives: {safe_life: 1500 h}}
