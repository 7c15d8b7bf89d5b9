# What UL-2 and CS-VLA share about engine mounts, beyond what all the codes do.
include: [engine_mount.yaml]

define:
  engine:
    torque_factor:
      by: cycle
      cases:
        four-stroke:
          cases:
            - {when: cylinders == 1, then: four_stroke_1_cylinder_factor}
            - {when: cylinders == 2, then: four_stroke_2_cylinder_factor}
            - {when: cylinders == 3, then: four_stroke_3_cylinder_factor}
            - {when: cylinders == 4, then: four_stroke_4_cylinder_factor}
            - {otherwise: four_stroke_5_cylinder_factor}
        two-stroke: >-
          two_stroke_1_cylinder_factor if cylinders == 1 else two_stroke_2_cylinder_factor if cylinders == 2
          else two_stroke_3_cylinder_factor
        turboprop: agreed_torque_factor
        other: agreed_torque_factor
    least_torque_factor: four_stroke_5_cylinder_factor
  engine_mount:
    conditions:
      stack:
        - takeoff_cases
        - continuous_cases
        - mounts.side_cases(side_load_factor)
        - "[] if location == 'clear-of-cabin' else emergency_cases"
        - ground_cases

templates:
  # For users' packs that name it. The bundled ones take part_conditioning.
  composite-conditioning:
    title: Composite is tested moist and hot
    means: test
    when: composite == 'conditioned'
    otherwise: it claims no lower factor for a conditioned composite
