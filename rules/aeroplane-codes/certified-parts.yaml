# What CS-VLA and FAR 23 share for parts. Both give a joint's factor as a total, with the factor of safety in it.
include: [parts.yaml]

define:
  stressed:
    part_fitting_factor:
      symbol: j_fit
      description: Fitting factor
      by: fitting
      cases: {none: 1, plain: fitting_factor, proven: 1, seat: seat_attachment_factor, cable: fitting_factor}
    part_joint_factor:
      symbol: j_br
      description: Bearing factor for the type of joint
      by: joint
      cases:
        none: needs('a lug bears on its pin; say what kind of joint it is')
        tight: 1
        free-fit: part_free_fit_factor
        hinge: hinge_total_factor / factor_of_safety
        push-pull: push_pull_total_factor / factor_of_safety
        cable: cable_joint_total_factor / factor_of_safety
  with_design_values:
    required_probability:
      symbol: P_req
      description: Probability with which the material must reach its design values
      formula: single_path_probability if load_path == 'single' else redundant_path_probability
    has_statistical_basis:
      description: Whether the design values are on an accepted statistical basis
      by: allowable_basis
      cases:
        a-basis: a_basis_probability >= required_probability and basis_confidence >= required_confidence
        b-basis: b_basis_probability >= required_probability and basis_confidence >= required_confidence
        s-basis: "True"
        sampled: "True"
        other: "False"
