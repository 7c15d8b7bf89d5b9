include: [../common/aeroplane.yaml]

parameters:
  # The category's limits are from the Czech aviation press.
  max_seats: {value: 2, clause: "1", source: unconfirmed, description: Most seats that the code allows}
  max_stall_speed: {value: 83 km/h, clause: "1", source: secondary, description: Highest stalling speed that the code allows}
  landplane_mass: {value: 600 kg, clause: "1", source: secondary, description: Highest take-off mass of a landplane}
  seaplane_mass: {value: 650 kg, clause: "1", source: secondary}

  load_factor_at_va: {value: 4.0, clause: "337", source: unconfirmed, description: Positive load factor at the manoeuvring speed}
  load_factor_at_vd: {value: 4.0, clause: "337", source: unconfirmed, description: Positive load factor at the dive speed}
  dive_negative_load_factor: {value: -1.5, clause: "337", source: unconfirmed, description: Negative load factor at the dive speed}
  required_negative_load_factor:
    {value: -2.0, clause: "337", source: unconfirmed, description: Negative manoeuvring load factor that the code asks for}
  flap_load_factor: {value: 2.0, clause: "345", source: unconfirmed, description: Manoeuvring load factor with the flaps down}

  dive_over_level_speed: {value: 1.2, clause: "335", source: unconfirmed}
  dive_over_manoeuvring: {value: 1.5, clause: "335", source: unconfirmed}
  rough_air_over_level_speed:
    {value: 0.9, clause: "335", source: unconfirmed, description: Least ratio of the rough-air speed to the highest level speed}
  flap_speed_over_stall:
    {value: 1.4, clause: "335", source: unconfirmed, description: Least ratio of the flap speed to the stalling speed with flaps up}
  flap_speed_over_flap_stall:
    {value: 1.8, clause: "335", source: unconfirmed, description: Least ratio of the flap speed to the stalling speed with flaps down}

  rough_air_gust: {value: 15 m/s, clause: "333", source: unconfirmed, symbol: U_B, description: Gust velocity at the rough-air speed}
  dive_gust: {value: 7.5 m/s, clause: "333", source: unconfirmed, symbol: U_D, description: Gust velocity at the dive speed}
  gust_density: {value: 1.225 kg/m3, clause: definitions, source: text, description: Density of the air in the gust formula}
  gust_alleviation_limit: {value: 0.88, clause: "341", source: unconfirmed, description: Highest value of the gust alleviation factor}
  gust_mass_ratio_offset: {value: 5.3, clause: "341", source: unconfirmed, description: Constant beside the mass ratio in the gust alleviation factor}
  gust_stall_allowance: {value: 1.25, clause: "341", source: unconfirmed, description: Lift in a gust over that at the stall}

  sink_speed_coefficient: {value: 0.51 m/s, clause: "473", source: unconfirmed, description: Coefficient of the least sink speed}
  unit_wing_loading: {value: 1 N/m2, clause: "473", source: unconfirmed, description: Unit of the wing loading in the code's formula}
  sink_speed_floor: {value: 1.5 m/s, clause: "473", source: unconfirmed, description: Lowest sink speed that the code allows}
  sink_speed_cap: {value: 3.0 m/s, clause: "473", source: unconfirmed, description: Sink speed that need not be exceeded}
  max_landing_lift_share: {value: 0.6666666666667, clause: "473", source: unconfirmed, description: Greatest share of the weight that the wing lifts in a landing. Two thirds}

  crew_member_mass: {value: 55 kg, clause: "333", source: unconfirmed, symbol: m_crew, description: "Mass of the pilot in the minimum mass, as in CS-VLA"}
  minimum_fuel_time: {value: 30 min, clause: "333", source: unconfirmed, symbol: t_fuel, description: "Fuel in the minimum mass, as in CS-VLA"}

define:
  aeroplane:
    category_mass:
      symbol: m_cat
      description: Highest take-off mass of the category
      formula: seaplane_mass if seaplane else landplane_mass

rules:
  - id: UL2-MASS
    like: takeoff_mass
    clause: "1"
    source: secondary
    examples:
      - {seaplane: false, takeoff_mass: 600 kg, expect: pass, margin: 0}
      - {seaplane: false, takeoff_mass: 601 kg, expect: fail}
      - {seaplane: true, takeoff_mass: 650 kg, expect: pass, margin: 0}
  - {id: UL2-SEATS, like: seats, clause: "1", source: unconfirmed}
  - {id: UL2-STALL-SPEED, like: stall_speed, clause: "1", source: secondary}

  - id: UL2-LOAD-FACTORS
    like: load_factors
    clause: "337"
    source: unconfirmed
    examples:
      - {positive_load_factor: 4, negative_load_factor: -2, expect: pass, margin: 0}
      - {positive_load_factor: 3.8, negative_load_factor: -2, expect: fail, margin: -0.05}
      - {positive_load_factor: 4, negative_load_factor: -1.5, expect: fail, margin: -0.25}
  - {id: UL2-MANOEUVRING-SPEED, like: manoeuvring_speed, clause: "335", source: unconfirmed}
  - {id: UL2-ROUGH-AIR-SPEED, like: rough_air_speed, clause: "335", source: unconfirmed}
  - id: UL2-DIVE-SPEED
    like: dive_speed
    clause: "335"
    source: unconfirmed
    examples:
      - {max_level_speed: 200 km/h, manoeuvring_speed: 150 km/h, dive_speed: 252 km/h, expect: pass, margin: 0.05}
      - {max_level_speed: 200 km/h, manoeuvring_speed: 180 km/h, dive_speed: 243 km/h, expect: fail, margin: -0.1}
  - {id: UL2-FLAP-SPEED, like: flap_speed, clause: "335", source: unconfirmed}
  - {id: UL2-ENVELOPE, like: envelope, clause: "333", source: unconfirmed}
  - {id: UL2-MINIMUM-MASS, like: least_flying_mass, clause: "333", source: unconfirmed}
  - {id: UL2-NEGATIVE-FLAP, like: negative_flap, clause: "345", source: unconfirmed}

  - {id: UL2-SINK-SPEED, like: sink_speed, clause: "473", source: unconfirmed}
  - {id: UL2-LANDING-LIFT, like: landing_lift, clause: "473", source: unconfirmed}
  - {id: UL2-LANDING-LOAD-FACTOR, like: landing_load_factor, clause: "473", source: unconfirmed}

  - {id: UL2-LOADS, like: loads_review, clause: "301", source: unconfirmed}
  - {id: UL2-STRENGTH, like: strength_review, clause: "305", source: unconfirmed}
  - {id: UL2-PROOF, like: proof_review, clause: "307", source: unconfirmed}
  - {id: UL2-DETAILS, like: details_review, clause: "601", source: unconfirmed}
  - {id: UL2-MATERIALS, like: materials_review, clause: "603", source: unconfirmed}
  - {id: UL2-FABRICATION, like: fabrication_review, clause: "605", source: unconfirmed}
  - {id: UL2-LOCKING, like: locking_inspection, clause: "607", source: unconfirmed}
  - {id: UL2-PROTECTION, like: protection_inspection, clause: "609", source: unconfirmed}
  - {id: UL2-ACCESS, like: access_inspection, clause: "611", source: unconfirmed}
  - {id: UL2-RIGGING, like: rigging_inspection, clause: "612", source: unconfirmed}
  - {id: UL2-DESIGN-VALUES, like: design_values_review, clause: "613", source: unconfirmed}
  - {id: UL2-FATIGUE-DETAILS, like: fatigue_details_review, clause: "627", source: unconfirmed}
  - {id: UL2-FLUTTER, like: flutter_review, clause: "629", source: unconfirmed}
