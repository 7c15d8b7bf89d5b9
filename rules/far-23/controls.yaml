include: [../aeroplane-codes/controls.yaml, ../aeroplane-codes/certified_controls.yaml]

parameters:
  greatest_aileron_stick: {value: 67 lbf, clause: 23.397(b), source: text, symbol: "F_as,max", description: Greatest force on an aileron stick}
  least_aileron_stick: {value: 40 lbf, clause: 23.397(b), source: text, symbol: "F_as,min", description: Least force on an aileron stick}
  greatest_aileron_wheel:
    {value: 50 lbf, clause: 23.397(b), source: text, symbol: "F_aw,max", description: "Greatest force on each side of an aileron wheel: the torque over the diameter"}
  least_aileron_wheel:
    {value: 40 lbf, clause: 23.397(b), source: text, symbol: "F_aw,min", description: "Least force on each side of an aileron wheel: the torque over the diameter"}
  greatest_elevator_stick: {value: 167 lbf, clause: 23.397(b), source: text, symbol: "F_es,max", description: Greatest force on an elevator stick}
  least_elevator_stick: {value: 100 lbf, clause: 23.397(b), source: text, symbol: "F_es,min", description: Least force on an elevator stick}
  greatest_elevator_wheel: {value: 200 lbf, clause: 23.397(b), source: text, symbol: "F_ew,max", description: Greatest force on an elevator wheel}
  least_elevator_wheel: {value: 100 lbf, clause: 23.397(b), source: text, symbol: "F_ew,min", description: Least force on an elevator wheel}
  greatest_rudder_pedal: {value: 200 lbf, clause: 23.397(b), source: text, symbol: "F_r,max", description: Greatest force on a rudder pedal}
  least_rudder_pedal: {value: 150 lbf, clause: 23.397(b), source: text, symbol: "F_r,min", description: Least force on a rudder pedal}
  pilot_force_mass: {value: 5000 lb, clause: 23.397(b), source: text, symbol: m_0, description: Mass above which the greatest forces grow}
  small_pilot_force_growth:
    {value: 0.18, clause: 23.397(b), source: text, symbol: g_N, description: Growth of the pilot forces at the highest mass of a small aeroplane}
  commuter_pilot_force_growth:
    {value: 0.35, clause: 23.397(b), source: text, symbol: g_C, description: Growth of the pilot forces at the highest mass of a commuter}
  unsymmetrical_wheel_force: {value: 100 lbf, clause: 23.397(b), source: text, symbol: F_1, description: Force on one grip of an elevator wheel}
  tangential_wheel_factor:
    {value: 1.25, clause: 23.397(b), source: text, symbol: k_1, description: Force on one grip of an aileron wheel over that of the couple}
  dual_pilot_share:
    {value: 75 %, clause: "23.399", source: text, symbol: r_2, description: Share of one pilot's design force that each of two applies}
  hinge_moment_factor: {value: 1.25, clause: "23.395", source: text, symbol: k_H, description: Factor on calculated hinge moments}
  ground_gust_slope:
    {value: 14.6 ft/s, clause: 23.415(a), source: text, symbol: k_g, description: Speed of the ground gust for each root of the wing loading}
  ground_gust_offset: {value: 14.6 ft/s, clause: 23.415(a), source: text, symbol: V_0, description: Constant part of the speed of the ground gust}
  ground_gust_cap: {value: 88 ft/s, clause: 23.415(a), source: text, symbol: "V_g,max", description: Highest speed of the ground gust}
  locked_gust_coefficient:
    {value: 0.75, clause: 23.415(b), source: text, symbol: K, description: "Gust coefficient of an elevator, a rudder, and an aileron that is locked in the middle"}
  aileron_gust_coefficient: {value: 0.5, clause: 23.415(b), source: text, symbol: K_a, description: Gust coefficient of each aileron at full travel}
  vertical_hinge_line_factor: {value: 24, clause: "23.393", source: text, symbol: K_v, description: Load factor along the hinge of a vertical surface}
  horizontal_hinge_line_factor:
    {value: 12, clause: "23.393", source: text, symbol: K_h, description: Load factor along the hinge of a horizontal surface}
  balance_normal_factor: {value: 24, clause: "23.659", source: text, symbol: n_n, description: "Load factor on a balance mass, normal to the surface"}
  balance_fore_and_aft_factor: {value: 12, clause: "23.659", source: text, symbol: n_x, description: "Load factor on a balance mass, fore and aft"}
  balance_along_hinge_factor: {value: 12, clause: "23.659", source: text, symbol: n_h, description: "Load factor on a balance mass, along the hinge"}
  tie_down_wind: {value: 65 kt, clause: 23.415(c), source: text, symbol: V_t, description: Wind on the aeroplane when it is tied down}

define:
  aeroplane:
    pilot_force_factor:
      symbol: k_F
      description: Factor by which the greatest pilot forces grow with the mass
      formula: >-
        1 + (commuter_pilot_force_growth if category == 'commuter' else small_pilot_force_growth)
        * max(takeoff_mass - pilot_force_mass, 0) / (category_mass - pilot_force_mass)
  control_system:
    greatest_pilot_force: tabulated_pilot_force * aeroplane.pilot_force_factor
    opposed_pilot_force: max(dual_pilot_force, least_pilot_force)
    ground_gust_speed: min(ground_gust_slope * sqrt(aeroplane.wing_loading / unit_wing_loading) + ground_gust_offset, ground_gust_cap)

rules:
  - {id: FAR-HINGE-LINE, like: hinge_line_inertia, clause: "23.393", source: text}
  - {id: FAR-CONTROL-SYSTEM, like: control_loads, clause: "23.395", source: text}
  - id: FAR-PILOT-FORCES
    like: pilot_forces
    clause: "23.397"
    source: text
    examples:
      - <<: &light {aeroplane: {category: normal, takeoff_mass: 600 kg}, flight: 0 N, expect: open}
        surface: rudder
        gives: {greatest_pilot_force: 200 lbf, ruggedness: 150 lbf}
      - {<<: *light, surface: elevator, grip: stick, gives: {greatest_pilot_force: 167 lbf, ruggedness: 100 lbf}}
      - {<<: *light, surface: elevator, grip: wheel, gives: {greatest_pilot_force: 200 lbf, ruggedness: 100 lbf, one_grip: 100 lbf}}
      - {<<: *light, surface: aileron, grip: stick, gives: {greatest_pilot_force: 67 lbf, ruggedness: 40 lbf}}
      - {<<: *light, surface: aileron, grip: wheel, gives: {greatest_pilot_force: 100 lbf, ruggedness: 80 lbf, one_grip: 50 lbf}}
      - {<<: *light, surface: rudder, aeroplane: {category: normal, takeoff_mass: 8750 lb}, gives: {greatest_pilot_force: 218 lbf}}
      - {<<: *light, surface: rudder, aeroplane: {category: commuter, takeoff_mass: 12000 lb}, gives: {greatest_pilot_force: 235 lbf}}
  - id: FAR-DUAL-CONTROLS
    like: dual_controls
    clause: "23.399"
    source: text
    examples:
      - {dual: true, surface: rudder, flight: 180 lbf, expect: open, gives: {pilots_together: 270 lbf, pilots_opposed: 150 lbf}}
      - {dual: true, surface: elevator, grip: wheel, flight: 180 lbf, expect: open, gives: {pilots_opposed: 135 lbf}}
  - {id: FAR-SECONDARY-CONTROLS, like: secondary_controls, clause: "23.405", source: text}
  - {id: FAR-TRIM-TAB-EFFECTS, like: trim_tab_effects, clause: "23.407", source: text}
  - id: FAR-GROUND-GUSTS
    like: ground_gusts
    clause: "23.415"
    source: text
    examples: # 14.6 × 4 + 14.6 = 73 ft/s, at which the dynamic pressure is 303.2 Pa. At 65 kt it is 684.9 Pa.
      - <<: &windy {hinged_area: 1 m2, hinged_chord: 0.3 m, lever: 0.3 m, aeroplane: {wing_loading: 16 psf}, expect: open}
        surface: elevator
        gives: {ground_gust: 227.4 N, tied_down: 513.7 N}
      - {<<: *windy, surface: aileron, gives: {ground_gust: 303.2 N}}
      - {<<: *windy, aeroplane: {wing_loading: 36 psf}, gives: {ground_gust_speed: 88 ft/s}}
  - id: FAR-TIE-DOWN
    clause: 23.415(c)
    title: Tie-down points, surfaces and gust locks withstand the wind from any side
    source: text
    applies_to: landing_gear
    means: review
    note: Only the hinge moments of that wind are calculated, with the control systems.
  - {id: FAR-SPEED-CONTROL, like: speed_control_devices, clause: "23.373", source: text}
  - {id: FAR-SPECIAL-DEVICES, like: special_devices, clause: "23.459", source: text}
  - {id: FAR-MASS-BALANCE, like: mass_balance_support, clause: "23.659", source: text}
