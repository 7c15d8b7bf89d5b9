far-23:
  aeroplane:
    - {minimum_crew: 1, pilot_seats: 2, takeoff_mass: 600 kg, other_masses: 500 kg, max_altitude: 4000 m, other_altitudes: 3000 m,
       doubted: {minimum_crew: [{minimum_crew: 2, pilot_seats: 1}], other_masses: [{other_masses: 601 kg}], other_altitudes: [{other_altitudes: 4001 m}]}}
    - {balance.limits.mass: [400 kg, 600 kg], gives: {takeoff_mass: 600 kg, minimum_mass: 400 kg}}
    - {wing_area: 9 m2, mean_chord: 2.9 m, doubted: {mean_chord despite evidence: [{mean_chord: 3.1 m}]}}
    - &mach {has_mach_limits: true, design_dive_mach: 0.6, dive_speed: 150 m/s, sonic_speeds: [340 m/s, 200 m/s], gives: {highest_mach: 0.6, cruise_mach_limit: 0.6}}
    - {<<: *mach, has_mach_limits: false, gives: {highest_mach: 0.75, dive_mach_limit: 1}}
    - {design_cruise_mach: 0.5, is_compressible: false, lacks: [has_mach_limits]}
  mass_balance:
    - {loaded.mass: 500 kg, loaded.iyy: 720 kg*m2, loaded.ixx: 980 kg*m2, loaded.x: 2 m, tailplane.quarter_chord_x: 6 m, wing.geometry.half_span: 5 m,
       mean_chord.leading_edge: 1.7 m, mean_chord.length: 1.2 m, aeroplane.mean_chord: 1.25 m, empty_z: 1 m, masses.z: [0.5 m, 1.25 m], masses.part: [main-gear, other],
       masses.length: [0 m, 5 m], ratios: {masses: [0.3, 0.28, 0.25, 0.4, any, 4]}}
    - {masses.mass: [19 kg, 81 kg, 50 kg], masses.role: [empty, empty, fuel], masses.carrier: [wing, fuselage, wing], masses.z: [2 m, 1 m, 3 m], usual_wing_share: 0.2,
       gives: {empty_mass: 100 kg, empty_z: 1.19 m}, doubted: {masses: [{masses.mass: [21 kg, 79 kg, 50 kg]}]}}
    # The ground falls by 0.1 m from the main wheels to the tail wheel, which is 4 m behind them.
    - {gear.main.x: 2 m, gear.main.z: 0.5 m, gear.main.radius: 0.2 m, gear.auxiliary.x: 6 m, gear.auxiliary.z: 0.3 m, gear.auxiliary.radius: 0.1 m,
       masses.x: [4 m], masses.z: [0.26 m], gives: {ground_slope: -0.025}, doubted: {masses despite evidence: [{masses.z: [0.24 m]}]}}
    - {masses.carrier: [fuselage, wing], masses.y: [0 m, 1 m], masses.y_end: [0.9 m, 5.05 m], fuselage_reach: 1 m, wing.geometry.half_span: 5 m,
       doubted: {masses despite evidence: [{masses.y_end: [1.1 m, 5.05 m]}, {masses.y_end: [0.9 m, 5.15 m]}]}}
    - {mean_chord.leading_edge: 1.7 m, mean_chord.length: 1.2 m, limits.chord_share: 25 %, masses.role: empty, appendage_share: 0.8, aeroplane.wing_area: 12 m2, aeroplane.mean_chord: 1.2 m,
       gives: {limit_x: 2 m, fuselage_reach: 4 m}}
  trim:
    - {gust_sensitivity: 0.003 s2/m2, cruise_gust_velocity: 15 m/s, dive_gust_velocity: 7.5 m/s, cruise_speeds: 60 m/s, dive_speeds: 80 m/s, cruise_growth: 1.1, dive_growth: 1.2,
       reference_chord: 1.32 m, balance.aeroplane.mean_chord: 1.2 m, gives: {cruise_increment: 2.97, dive_increment: 2.16}, ratios: {reference_chord: [1.1]}}
    - {layout: t-tail, fin.tailplane_height: 1.09, balance.aeroplane.canard_or_tandem: false, is_compressible: true, dive_mach: 0.59, balance.aeroplane.critical_mach: 0.6,
       doubted: {layout: [{fin.tailplane_height: 1.11}], method_holds: [{dive_mach: 0.61}, {is_compressible: false}]}}
  wing:
    - {root_section.leading_edge: 1.5 m, root_section.chord: 1.2 m, trim.balance.masses.mass: [30 kg, 200 kg], trim.balance.masses.carrier: [wing, fuselage],
       strut_lengths: [2.6 m, 2.5 m], struts.x: [2.5 m, 1.8 m], aileron.inner: 3 m, geometry.half_span: 5 m,
       gives: {root_middle: 2.1 m, total(listed_mass): 30 kg, front_strut_length: 2.5 m}, ratios: {aileron: [0.6]}}
    - {bracing: cantilever, lacks: [strut_forces]}
  shell:
    - {wing: given, wing.aileron: given, wing.aileron.inner: 3 m, wing.aileron.chord_ratio: 0.25, end: 4 m, gives: {hinged_share: 0.25}, satisfies: [has_owner]}
    - {wing: given, wing.aileron: given, wing.aileron.inner: 3 m, wing.aileron.chord_ratio: 0.25, end: 2 m, gives: {hinged_share: 0}}
    - {tailplane: {chord_ratio: 0.4}, gives: {hinged_share: 0.4}}
    - {tailplane: given, tailplane.all_moving: given, tailplane.chord_ratio: 0.4, gives: {hinged_share: 0}}
    - {has_owner: true, outline: aerofoil, points: given, points.chord_share: [0, 0.76], hinged_share: 0.25, hinge_tolerance: 0.02, doubted: {whole_loft: [{points.chord_share: [0, 0.78]}]}}
ul-2@2019:
  restraint:
    - {holds: occupant, balance.design_occupant_mass: 86 kg, mass: 85.5 kg, doubted: {mass despite evidence: [{mass: 85 kg}]}}
