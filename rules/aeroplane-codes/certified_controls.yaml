# What CS-VLA and FAR 23 share on control systems. Each pack brings the numbers.
define:
  control_system:
    tabulated_pilot_force:
      symbol: F_tab
      description: The code's greatest force for this control. The torque on an aileron wheel is that of twice the force, at its rim
      cases:
        - {when: surface == 'rudder', then: greatest_rudder_pedal}
        - {when: surface == 'elevator', then: greatest_elevator_stick if grip == 'stick' else greatest_elevator_wheel}
        - {when: grip == 'stick', then: greatest_aileron_stick}
        - {otherwise: 2 * greatest_aileron_wheel}
    least_pilot_force:
      cases:
        - {when: surface == 'rudder', then: least_rudder_pedal}
        - {when: surface == 'elevator', then: least_elevator_stick if grip == 'stick' else least_elevator_wheel}
        - {when: grip == 'stick', then: least_aileron_stick}
        - {otherwise: 2 * least_aileron_wheel}
    one_grip: >-
      0 if surface == 'rudder' or grip == 'stick'
      else unsymmetrical_wheel_force if surface == 'elevator' else tangential_wheel_factor * design_force / 2
    dual_pilot_force: dual_pilot_share * design_force
    ground_gust_coefficient: max(locked_gust_coefficient, 2 * aileron_gust_coefficient) if surface == 'aileron' else locked_gust_coefficient
    hinge_line_factor: vertical_hinge_line_factor if surface == 'rudder' else horizontal_hinge_line_factor
