include: [../common/engine_mount.yaml]

parameters:
  takeoff_flight_load_share: {value: 75 %, clause: "361", source: unconfirmed, description: Share of point A with take-off torque}
  continuous_flight_load_share:
    {value: 100 %, clause: "361", source: unconfirmed, description: Share of the flight loads that acts with the continuous torque}
  four_stroke_1_cylinder_factor: {value: 8, clause: "361", source: unconfirmed}
  four_stroke_2_cylinder_factor: {value: 4, clause: "361", source: unconfirmed}
  four_stroke_3_cylinder_factor: {value: 3, clause: "361", source: unconfirmed}
  four_stroke_4_cylinder_factor:
    {value: 2, clause: "361", source: unconfirmed, description: Factor on the mean torque of a four-stroke engine with four cylinders}
  four_stroke_5_cylinder_factor: {value: 1.33, clause: "361", source: unconfirmed, description: For five cylinders or more}
  two_stroke_1_cylinder_factor: {value: 6, clause: "361", source: unconfirmed}
  two_stroke_2_cylinder_factor: {value: 3, clause: "361", source: unconfirmed}
  two_stroke_3_cylinder_factor: {value: 2, clause: "361", source: unconfirmed, description: For three cylinders or more}
  side_load_divisor: {value: 3, clause: "363", source: unconfirmed, description: Load factor at point A over the side load factor}
  rear_engine_forward_factor:
    {value: 15, clause: "561", source: unconfirmed, description: "Ultimate forward load factor, for an engine behind or above the occupants"}

define:
  mount_bolts:
    required_factor: factor_of_safety * special_factor

rules:
  - {id: UL2-MOUNT-ENVELOPE, like: mount-envelope, clause: "337", source: unconfirmed}
  - {id: UL2-MOUNT-TORQUE, like: mount-torque, clause: "361", source: unconfirmed}
  - {id: UL2-MOUNT-SIDE-LOAD, like: mount-side-load, clause: "363", source: unconfirmed}
  - {id: UL2-MOUNT-GROUND, like: mount-ground, clause: "471", source: unconfirmed}
  - {id: UL2-MOUNT-EMERGENCY, like: mount-emergency, clause: "561", source: unconfirmed}
  - {id: UL2-MOUNT-BOLTS-ULTIMATE, like: mount-bolts-ultimate, clause: "305", source: unconfirmed}
  - {id: UL2-MOUNT-BOLTS-YIELD, like: mount-bolts-yield, clause: "305", source: unconfirmed}
  - {id: UL2-MOUNT-BOLTS-EMERGENCY, like: mount-bolts-emergency, clause: "561", source: unconfirmed}
  - {id: UL2-BOND-SHEAR, like: bond-shear, clause: "305", source: unconfirmed}
  - {id: UL2-BOND-PEEL, like: bond-peel, clause: "305", source: unconfirmed}
  - {id: UL2-LAMINATE-STRENGTH, like: laminate-strength, clause: "305", source: unconfirmed}
  - {id: UL2-LAMINATE-OMITTED-CASES, like: laminate-omitted-cases, clause: "307", source: unconfirmed}
