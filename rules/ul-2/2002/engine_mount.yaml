include: [../common/engine_mount.yaml]

# What is marked secondary is stated by J. Horký, Engine mounts for light sport aircraft, CTU Prague, 2017, 3.1 and 3.5.
parameters:
  takeoff_flight_load_share: {value: 75 %, clause: C/engine-mount, source: secondary, description: Share of point A with take-off torque}
  continuous_flight_load_share:
    {value: 100 %, clause: C/engine-mount, source: secondary, description: Share of the flight loads that acts with the continuous torque}
  four_stroke_1_cylinder_factor: {value: 8, clause: C/engine-mount, source: unconfirmed}
  four_stroke_2_cylinder_factor: {value: 4, clause: C/engine-mount, source: unconfirmed}
  four_stroke_3_cylinder_factor: {value: 3, clause: C/engine-mount, source: secondary}
  four_stroke_4_cylinder_factor:
    {value: 2, clause: C/engine-mount, source: unconfirmed, description: Factor on the mean torque of a four-stroke engine with four cylinders}
  four_stroke_5_cylinder_factor: {value: 1.33, clause: C/engine-mount, source: unconfirmed, description: For five cylinders or more}
  two_stroke_1_cylinder_factor: {value: 6, clause: C/engine-mount, source: unconfirmed}
  two_stroke_2_cylinder_factor: {value: 3, clause: C/engine-mount, source: unconfirmed}
  two_stroke_3_cylinder_factor: {value: 2, clause: C/engine-mount, source: unconfirmed, description: For three cylinders or more}
  side_load_divisor: {value: 3, clause: C/engine-side-load, source: secondary, description: Load factor at point A over the side load factor}
  rear_engine_forward_factor: {value: 9, clause: C/emergency, source: secondary, description: "Ultimate forward load factor, for an engine behind the cabin"}
  mount_bolt_factor:
    value: 2
    clause: D/special-factors
    source: secondary
    description: The whole factor on a bolted joint, as Horký reads it. If it is a special factor, set `project_factor` to 2

define:
  mount_bolts:
    required_factor: max(factor_of_safety * special_factor, mount_bolt_factor)

rules:
  - {id: UL2-MOUNT-ENVELOPE, like: mount-envelope, clause: C/manoeuvres, source: secondary}
  - {id: UL2-MOUNT-TORQUE, like: mount-torque, clause: C/engine-mount, source: secondary}
  - {id: UL2-MOUNT-SIDE-LOAD, like: mount-side-load, clause: C/engine-side-load, source: secondary}
  - {id: UL2-MOUNT-GROUND, like: mount-ground, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-MOUNT-EMERGENCY, like: mount-emergency, clause: C/emergency, source: secondary}
  - {id: UL2-MOUNT-BOLTS-ULTIMATE, like: mount-bolts-ultimate, clause: C/strength, source: secondary}
  - {id: UL2-MOUNT-BOLTS-YIELD, like: mount-bolts-yield, clause: C/strength, source: secondary}
  - {id: UL2-MOUNT-BOLTS-EMERGENCY, like: mount-bolts-emergency, clause: C/emergency, source: secondary}
  - {id: UL2-BOND-SHEAR, like: bond-shear, clause: C/strength, source: secondary}
  - {id: UL2-BOND-PEEL, like: bond-peel, clause: C/strength, source: secondary}
  - {id: UL2-LAMINATE-STRENGTH, like: laminate-strength, clause: C/strength, source: secondary}
  - {id: UL2-LAMINATE-OMITTED-CASES, like: laminate-omitted-cases, clause: C/proof, source: unconfirmed}
