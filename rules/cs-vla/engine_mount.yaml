include: [../aeroplane-codes/engine_mount_light.yaml]

# The torque factor multiplies the take-off torque too. The text may ask for it at continuous power alone.
parameters:
  takeoff_flight_load_share: {value: 75 %, clause: 361(a)(1), source: secondary, description: Share of point A with take-off torque}
  continuous_flight_load_share:
    {value: 100 %, clause: 361(a)(2), source: secondary, description: Share of the flight loads that acts with the continuous torque}
  four_stroke_1_cylinder_factor: {value: 8, clause: 361(b), source: secondary}
  four_stroke_2_cylinder_factor: {value: 4, clause: 361(b), source: secondary}
  four_stroke_3_cylinder_factor: {value: 3, clause: 361(b), source: secondary}
  four_stroke_4_cylinder_factor:
    {value: 2, clause: 361(b), source: secondary, description: Factor on the mean torque of a four-stroke engine with four cylinders}
  four_stroke_5_cylinder_factor: {value: 1.33, clause: 361(b), source: secondary, description: For five cylinders or more}
  two_stroke_1_cylinder_factor: {value: 6, clause: 361(b), source: secondary}
  two_stroke_2_cylinder_factor: {value: 3, clause: 361(b), source: secondary}
  two_stroke_3_cylinder_factor: {value: 2, clause: 361(b), source: secondary, description: For three cylinders or more}
  mount_side_factor: {value: 1.33, clause: "363", source: secondary, description: Sideward load factor on the engine mount}
  rear_engine_forward_factor:
    {value: 15, clause: 561(c), source: secondary, description: "Ultimate forward load factor, for an engine behind and above the seats"}

define:
  engine_mount:
    least_load_factor_at_a:
      symbol: "n_A,min"
      description: Least load factor at point A that the code allows
      formula: required_positive_load_factor
    side_load_factor: mount_side_factor
    emergency_cases:
      description: Load cases of an emergency landing
      formula: mounts.emergency_cases(forward_load_factor, emergency_upward_factor, 0, emergency_sideward_factor, 0)
  mount_bolts:
    required_factor: factor_of_safety * special_factor

rules:
  - {id: VLA-MOUNT-ENVELOPE, like: mount-envelope, clause: "337", source: secondary}
  - {id: VLA-MOUNT-TORQUE, like: mount-torque, clause: 361(a), source: secondary}
  - {id: VLA-MOUNT-SIDE-LOAD, like: mount-side-load, clause: "363", source: secondary}
  - {id: VLA-MOUNT-GROUND, like: mount-ground, clause: "471", source: unconfirmed}
  - {id: VLA-MOUNT-EMERGENCY, like: mount-emergency, clause: "561", source: secondary}
  - {id: VLA-MOUNT-BOLTS-ULTIMATE, like: mount-bolts-ultimate, clause: "305", source: secondary}
  - {id: VLA-MOUNT-BOLTS-YIELD, like: mount-bolts-yield, clause: "305", source: secondary}
  - {id: VLA-MOUNT-BOLTS-EMERGENCY, like: mount-bolts-emergency, clause: "561", source: secondary}
  - {id: VLA-BOND-SHEAR, like: bond-shear, clause: "305", source: secondary}
  - {id: VLA-BOND-PEEL, like: bond-peel, clause: "305", source: secondary}
  - {id: VLA-LAMINATE-STRENGTH, like: laminate-strength, clause: "305", source: secondary}
  - {id: VLA-LAMINATE-OMITTED-CASES, like: laminate-omitted-cases, clause: "307", source: unconfirmed}
