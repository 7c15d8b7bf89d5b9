far-23:
  static_test:
    - &sheet
      sheet:
        - {step: 1, planned: 0 kN, calculated: 0 mm, load: 0 kN, held: 0 s, deflection: 2 mm}
        - {step: 2, planned: 10 kN, calculated: 20 mm, load: 14.9 kN, held: 9 s, deflection: 30 mm}
        - {step: 3, planned: 15 kN, calculated: 30 mm, load: 16 kN, held: 4 s, deflection: 42 mm}
      load_error: 0.2 kN
      ultimate_load: 14.8 kN
      # It gives 2.5 mm/kN, where 2 were calculated.
      gives: {deflection_ratio: 1.25, peak_load: 15.8 kN, hold_time: 4 s}
      doubted: {sheet despite evidence: [{sheet.planned: [0 kN, 5 kN, 7.9 kN]}], sheet_load: [{deflection_ratio: 0}]}
      sound: [{sheet.planned: [0 kN, 5 kN, 8.1 kN]}, {deflection_ratio: 0, sheet.calculated: [0 mm, 0 mm, 0 mm]}]
    - &reported {reported: given, reported.held_load: 15.3 kN, reported.hold_time: 4 s, reported.set_load: 10.3 kN, reported.permanent_set: 1 mm,
       load_error: 0.2 kN, ultimate_load: 15 kN, limit_load: 10 kN, set_allowance: 2 mm, repeat_tolerance: 0.1, gives: {hold_time: 4 s},
       doubted: {permanent_set: [{reported.set_load: 10.1 kN}, {reported.permanent_set: 3 mm, reported.set_load: 11.3 kN}]},
       sound: [{reported.set_load: 12 kN}, {reported.permanent_set: 3 mm, reported.set_load: 11.2 kN}]}
    - {<<: *reported, ultimate_load: 15.2 kN, gives: {hold_time: 0 s}}
ecss-e-hb-32-23a:
  friction_test:
    - {surface: head, face_diameter: 10 mm, hole_diameter: 6 mm, gives: {friction_radius: 4 mm}}
ecss-e-st-32-10c:
  strength_test:
    - {fewest_batches: 3, handbook_batches: 3, doubted: {fewest_batches: [{fewest_batches: 2}]}, sound: [{fewest_batches: 4}]}
  space_project:
    - {level: subsystem, vehicle: launcher, has_tabulated_test_factor: true, qualification_factor: 1.25,
       doubted: {level: [{vehicle: satellite}], qualification_factor: [{has_tabulated_test_factor: false}]}}
  potted_insert:
    - &insert {axial_load: [1 kN, -1 kN], shear_load: [0 N, 1 kN], moment: [0 N*m, 2 N*m], allowables.tension: 4 kN, allowables.compression: 2 kN, allowables.shear: 5 kN,
       allowables.moment: 20 N*m, gives: {highest(tested_axial_ratio): 0.5, highest(tested_shear_ratio): 0.2, highest(tested_moment_ratio): 0.1}}
    - {temperature_max: 60 degC, joint: {temperature_max: 70 degC}, panel.potting: full, panel.max_temperature: 80 degC, allowables.max_temperature: 80 degC,
       doubted: {panel despite evidence: [{joint: {temperature_max: 90 degC}}, {temperature_max: 90 degC}], allowables despite evidence: [{joint: {temperature_max: 90 degC}}]}}
