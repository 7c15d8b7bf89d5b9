include: [../aeroplane-codes/controls.yaml, ../aeroplane-codes/certified_controls.yaml]

parameters:
  greatest_aileron_stick: {value: 30 daN, clause: 397(b), source: unconfirmed, symbol: "F_as,max", description: Greatest force on an aileron stick}
  least_aileron_stick: {value: 17.8 daN, clause: 397(b), source: unconfirmed, symbol: "F_as,min", description: Least force on an aileron stick}
  greatest_aileron_wheel:
    {value: 22.2 daN, clause: 397(b), source: unconfirmed, symbol: "F_aw,max", description: "Greatest force on each side of an aileron wheel: the torque over the diameter"}
  least_aileron_wheel:
    {value: 17.8 daN, clause: 397(b), source: unconfirmed, symbol: "F_aw,min", description: "Least force on each side of an aileron wheel: the torque over the diameter"}
  greatest_elevator_stick: {value: 74 daN, clause: 397(b), source: unconfirmed, symbol: "F_es,max", description: Greatest force on an elevator stick}
  least_elevator_stick: {value: 44.5 daN, clause: 397(b), source: unconfirmed, symbol: "F_es,min", description: Least force on an elevator stick}
  greatest_elevator_wheel: {value: 89 daN, clause: 397(b), source: unconfirmed, symbol: "F_ew,max", description: Greatest force on an elevator wheel}
  least_elevator_wheel: {value: 44.5 daN, clause: 397(b), source: unconfirmed, symbol: "F_ew,min", description: Least force on an elevator wheel}
  greatest_rudder_pedal: {value: 89 daN, clause: 397(b), source: unconfirmed, symbol: "F_r,max", description: Greatest force on a rudder pedal}
  least_rudder_pedal: {value: 58 daN, clause: 397(b), source: unconfirmed, symbol: "F_r,min", description: Least force on a rudder pedal}
  unsymmetrical_wheel_force: {value: 44.5 daN, clause: 397(b), source: unconfirmed, symbol: F_1, description: Force on one grip of an elevator wheel}
  tangential_wheel_factor:
    {value: 1.25, clause: 397(b), source: unconfirmed, symbol: k_1, description: Force on one grip of an aileron wheel over that of the couple}
  dual_pilot_share:
    {value: 75 %, clause: "399", source: unconfirmed, symbol: r_2, description: Share of one pilot's design force that each of two applies}
  hinge_moment_factor: {value: 1.25, clause: "395", source: secondary, symbol: k_H, description: Factor on calculated hinge moments}
  ground_gust_slope:
    {value: 2.01 m/s, clause: "415", source: secondary, symbol: k_g, description: Speed of the ground gust for each root of the wing loading}
  ground_gust_offset: {value: 4.45 m/s, clause: "415", source: secondary, symbol: V_0, description: Constant part of the speed of the ground gust}
  ground_gust_cap: {value: 26.8 m/s, clause: "415", source: secondary, symbol: "V_g,max", description: Highest speed of the ground gust}
  locked_gust_coefficient:
    {value: 0.75, clause: "415", source: secondary, symbol: K, description: "Gust coefficient of an elevator, a rudder, and an aileron that is locked in the middle"}
  aileron_gust_coefficient: {value: 0.5, clause: "415", source: secondary, symbol: K_a, description: Gust coefficient of each aileron at full travel}
  vertical_hinge_line_factor:
    {value: 24, clause: "393", source: unconfirmed, symbol: K_v, description: Load factor along the hinge of a vertical surface}
  horizontal_hinge_line_factor:
    {value: 12, clause: "393", source: unconfirmed, symbol: K_h, description: Load factor along the hinge of a horizontal surface}
  balance_normal_factor:
    {value: 24, clause: "659", source: secondary, symbol: n_n, description: "Load factor on a balance mass, normal to the surface"}
  balance_fore_and_aft_factor: {value: 12, clause: "659", source: secondary, symbol: n_x, description: "Load factor on a balance mass, fore and aft"}
  balance_along_hinge_factor:
    {value: 12, clause: "659", source: secondary, symbol: n_h, description: "Load factor on a balance mass, along the hinge"}
  unit_mass_loading:
    {value: 1 kg/m2, clause: "415", source: secondary, symbol: w_1, description: Unit of wing loading. The wing loading of the ground gust is a mass for each area}

define:
  control_system:
    greatest_pilot_force: tabulated_pilot_force
    opposed_pilot_force: dual_pilot_force
    ground_gust_speed: >-
      min(ground_gust_slope * sqrt(aeroplane.takeoff_mass / aeroplane.wing_area / unit_mass_loading) + ground_gust_offset, ground_gust_cap)
    tie_down_wind: "0"

rules:
  - {id: VLA-HINGE-LINE, like: hinge_line_inertia, clause: "393", source: unconfirmed}
  - {id: VLA-CONTROL-SYSTEM, like: control_loads, clause: "395", source: secondary}
  - id: VLA-PILOT-FORCES
    like: pilot_forces
    clause: "397"
    source: unconfirmed
    examples:
      - <<: &light {aeroplane: {category: normal, takeoff_mass: 600 kg}, flight: 0 N, expect: open}
        surface: rudder
        gives: {greatest_pilot_force: 890 N, ruggedness: 580 N}
      - {<<: *light, surface: elevator, grip: stick, gives: {greatest_pilot_force: 740 N, ruggedness: 445 N}}
      - {<<: *light, surface: elevator, grip: wheel, gives: {greatest_pilot_force: 890 N, ruggedness: 445 N, one_grip: 445 N}}
      - {<<: *light, surface: aileron, grip: stick, gives: {greatest_pilot_force: 300 N, ruggedness: 178 N}}
      - {<<: *light, surface: aileron, grip: wheel, gives: {greatest_pilot_force: 444 N, ruggedness: 356 N, one_grip: 222.5 N}}
  - id: VLA-DUAL-CONTROLS
    like: dual_controls
    clause: "399"
    source: unconfirmed
    examples: [{dual: true, surface: rudder, flight: 800 N, expect: open, gives: {pilots_together: 1200 N, pilots_opposed: 600 N}}]
  - {id: VLA-SECONDARY-CONTROLS, like: secondary_controls, clause: "405", source: unconfirmed}
  - {id: VLA-TRIM-TAB-EFFECTS, like: trim_tab_effects, clause: "407", source: unconfirmed}
  - id: VLA-GROUND-GUSTS
    like: ground_gusts
    clause: "415"
    source: secondary
    examples: # 2.01 × 8 + 4.45 = 20.53 m/s, at which the dynamic pressure is 258.2 Pa.
      - <<: &windy {hinged_area: 1 m2, hinged_chord: 0.3 m, lever: 0.3 m, aeroplane: {takeoff_mass: 640 kg, wing_area: 10 m2}, expect: open}
        surface: elevator
        gives: {ground_gust: 193.6 N}
      - {<<: *windy, surface: aileron, gives: {ground_gust: 258.2 N}}
      - {<<: *windy, aeroplane: {takeoff_mass: 750 kg, wing_area: 5 m2}, gives: {ground_gust_speed: 26.8 m/s}}
  - {id: VLA-SPEED-CONTROL, like: speed_control_devices, clause: "373", source: unconfirmed}
  - {id: VLA-SPECIAL-DEVICES, like: special_devices, clause: "459", source: unconfirmed}
  - {id: VLA-MASS-BALANCE, like: mass_balance_support, clause: "659", source: secondary}
