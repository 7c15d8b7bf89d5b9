# What the two editions share. Where a figure is not known, the project states it. A 0 means that no such case is known.
include: [../../aeroplane-codes/tails.yaml, ../../aeroplane-codes/controls.yaml, ../../aeroplane-codes/ground.yaml]

define:
  tailplane:
    pitch_acceleration: "0"
    tail_cruise_gust: trim.cruise_gust_velocity
    tail_flap_gust: "0"
    tail_other_side_share: stated_other_side_share
    greatest_sideslip: "0"
    fin_roll_factor: stated_roll_factor
    fin_gust_roll_factor: "1"
  fin:
    fin_yaw_angle: "0"
    fin_gust_factor: stated_gust_factor
    fin_dive_gust: tailplane.trim.dive_gust_velocity
    combined_balancing_share: "0"
  aileron:
    aileron_cruise_share: "0"
  flap:
    head_on_gust: "0"
    head_on_power_share: "0"
  control_system:
    greatest_pilot_force:
      cases:
        - {when: surface == 'rudder', then: rudder_pilot_force}
        - {when: grip == 'wheel', then: stated_wheel_force}
        - {when: surface == 'elevator', then: elevator_pilot_force}
        - {otherwise: aileron_pilot_force}
    least_pilot_force: least_pilot_share * greatest_pilot_force
    one_grip: "0"
    dual_pilot_force: dual_pilot_share * greatest_pilot_force
    opposed_pilot_force: dual_pilot_force
    ground_gust_speed: "0"
    tie_down_wind: "0"
    hinge_line_factor: "0"
    balance_normal_factor: stated_balance_factors.normal
    balance_fore_and_aft_factor: stated_balance_factors.fore_and_aft
    balance_along_hinge_factor: stated_balance_factors.along_hinge
  landing_gear:
    design_landing_mass: balance.aeroplane.takeoff_mass
    landing_drag_factor: project_figures.drag_factor
    obstruction_angle: project_figures.obstruction_angle
    tail_side_factor: project_figures.tail_side_factor
    ski_side_factor: project_figures.ski_factor
    spin_up_drag: "0"
    peak_load_drag: "0"
    design_steering_torque: "0"
    jacking_vertical_factor: "0"
    main_tow_factor: "0"
    pivot_friction: "0"

templates:
  tail_manoeuvres_at_two_speeds:
    title: Tailplane carries its manoeuvring loads
    applies_to: tailplane
    means: analysis
    carried: {loads: &beam [loads.shear, loads.bending, loads.torsion], where: loads.group == 'manoeuvre'}
    examples:
      - {level: true, trim: {cases: {point: VD}}, expect: open, gives: {3 * travel_share: 1}}
  fin_manoeuvres_at_two_speeds:
    title: Fin carries its manoeuvring loads
    applies_to: fin
    means: analysis
    note: No case of sideslip is known for this code.
    carried: {loads: *beam, where: loads.group == 'yaw'}
    examples: [{point: VD, expect: open, gives: {3 * travel_share: 1}}]
