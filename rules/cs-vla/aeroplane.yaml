include:
  - ../aeroplane-codes/flight.yaml
  - ../aeroplane-codes/cruise.yaml
  - ../aeroplane-codes/landing.yaml
  - ../aeroplane-codes/construction.yaml

# Secondary figures on flight loads are quoted in the GitHub repositories CMirabella180890/DIGITALIZED-CSVLA-SUBPARTC and
# ClaudioMirabella/TesiMagistraleClaudioMirabella. The sink speed is quoted by a design study whose address is not known.
# The other secondary figures are from the digest that pack.yaml names.
parameters:
  category_mass: {value: 750 kg, clause: "1", source: text, description: Highest take-off mass of the category}
  max_seats: {value: 2, clause: "1", source: text, description: Most seats that the code allows}
  max_engine_count: {value: 1, clause: "1", source: text, description: Most engines that the code allows}
  max_stall_speed: {value: 83 km/h, clause: "1", source: text, description: Highest stalling speed that the code allows}
  non_aerobatic_bank: {value: 60 deg, clause: "3", source: text, description: Steepest bank that is not aerobatic}

  required_positive_load_factor: {value: 3.8, clause: "337", source: secondary}
  required_negative_load_factor: {value: -1.5, clause: "337", source: secondary, description: Negative manoeuvring load factor that the code asks for}
  dive_negative_load_factor: {value: 0, clause: 333(b), source: secondary, description: Negative load factor at the dive speed}
  flap_load_factor: {value: 2.0, clause: 345(a), source: secondary, description: Manoeuvring load factor with the flaps down}

  cruise_speed_coefficient: {value: 2.4 m/s, clause: 335(a), source: secondary, description: Coefficient of the least cruising speed}
  unit_wing_loading: {value: 1 N/m2, clause: 335(a), source: secondary, description: Unit of the wing loading in the code's formula}
  cruise_speed_cap:
    {value: 0.9, clause: 335(a), source: secondary, description: Share of the highest level speed that the cruising speed need not exceed}
  dive_over_cruise: {value: 1.25, clause: 335(b), source: secondary, description: Least ratio of the dive speed to the cruising speed}
  dive_over_least_cruise: {value: 1.40, clause: 335(b), source: secondary, description: Least ratio of the dive speed to the least cruising speed}
  flap_speed_over_stall:
    {value: 1.4, clause: 345(b), source: secondary, description: Least ratio of the flap speed to the stalling speed with flaps up}
  flap_speed_over_flap_stall:
    {value: 1.8, clause: 345(b), source: secondary, description: Least ratio of the flap speed to the stalling speed with flaps down}

  cruise_gust: {value: 15.24 m/s, clause: 333(c), source: secondary, symbol: U_C, description: Gust velocity at the cruising speed}
  dive_gust: {value: 7.62 m/s, clause: 333(c), source: secondary, symbol: U_D, description: Gust velocity at the dive speed}
  flap_gust: {value: 7.62 m/s, clause: "345", source: secondary, symbol: U_F, description: Gust velocity with the flaps down}
  gust_length: {value: 25, clause: 333(c), source: secondary, description: In mean chords. The alleviation factor stands for it}
  gust_density: {value: 1.225 kg/m3, clause: "341", source: secondary, description: Density of the air in the gust formula}
  gust_alleviation_limit: {value: 0.88, clause: "341", source: secondary, description: Highest value of the gust alleviation factor}
  gust_mass_ratio_offset: {value: 5.3, clause: "341", source: secondary, description: Constant beside the mass ratio in the gust alleviation factor}

  sink_speed_coefficient: {value: 0.51 m/s, clause: "473", source: secondary, description: Coefficient of the least sink speed}
  sink_speed_floor: {value: 2.13 m/s, clause: "473", source: secondary, description: Lowest sink speed that the code allows}
  sink_speed_cap: {value: 3.05 m/s, clause: "473", source: secondary, description: Sink speed that need not be exceeded}
  max_landing_lift_share: {value: 0.6666666666667, clause: "473", source: secondary, description: Greatest share of the weight that the wing lifts in a landing. Two thirds}
  least_inertia_factor: {value: 2.67, clause: "473", source: secondary}
  least_reaction_factor: {value: 2.0, clause: "473", source: secondary}
  turnover_factor: {value: 3.0, clause: 561(d), source: secondary, description: Ultimate load factor in a turnover}
  wheels_up_factor: {value: 3.0, clause: 561(e), source: secondary}
  crash_friction: {value: 0.5, clause: "561", source: secondary, description: Coefficient of friction with the ground in an emergency landing}

  flutter_speed_factor: {value: 1.2, clause: 629(b), source: secondary, symbol: k_fl, description: "On the dive speed, for an analysis of flutter"}
  crew_member_mass: {value: 55 kg, clause: "25", source: unconfirmed, symbol: m_crew, description: Mass of the pilot in the minimum mass}
  minimum_fuel_time:
    {value: 30 min, clause: "25", source: unconfirmed, symbol: t_fuel, description: Fuel in the minimum mass at maximum continuous power}

define:
  aeroplane:
    takes_mach_limits: "False"
    loading_cruise_speed:
      symbol: "V_C,W"
      description: Cruising speed that the wing loading calls for
      formula: cruise_speed_coefficient * sqrt(wing_loading / unit_wing_loading)
    minimum_fuel_mass: continuous_fuel_flow * minimum_fuel_time
    required_dive_speed: ratio_dive_speed
    full_gust_altitude: max_altitude
    corners: "[manoeuvre, gust_VC, gust_VD, flaps_down, gust_VF] if flaps else [manoeuvre, gust_VC, gust_VD]"
    landing_wing_loading: {symbol: W_L/S, description: Wing loading in a landing, formula: wing_loading}
    required_landing_load_factor: max(gear_load_factor, least_inertia_factor, least_reaction_factor + landing_lift_share)

rules:
  - id: VLA-MASS
    like: takeoff_mass
    clause: "1"
    source: text
    examples: [{takeoff_mass: 750 kg, expect: pass, margin: 0}, {takeoff_mass: 751 kg, expect: fail}]
  - {id: VLA-SEATS, like: seats, clause: "1", source: text}
  - {id: VLA-STALL-SPEED, like: stall_speed, clause: "1", source: text}
  - id: VLA-APPLICABILITY
    clause: "1"
    title: One piston engine, and visual flight by day
    source: text
    applies_to: aeroplane
    means: declaration
    require:
      engines: {check: engine_count == max_engine_count, says: There is one engine}
      propulsion: {check: propulsion == 'piston', says: It is a piston engine}
      operation: {check: day_vfr_only, says: It is limited to visual flight by day}
    examples:
      - {engine_count: 1, propulsion: piston, day_vfr_only: true, expect: pass}
      - {engine_count: 2, propulsion: piston, day_vfr_only: true, expect: fail}
      - {engine_count: 1, propulsion: electric, day_vfr_only: true, expect: fail}
  - id: VLA-MANOEUVRES
    clause: "3"
    title: No aerobatics
    source: text
    applies_to: aeroplane
    means: declaration
    require:
      manoeuvres: {check: manoeuvres == 'non-aerobatic', says: No aerobatics are approved}
      bank: {check: max_bank_angle <= non_aerobatic_bank, says: "The bank is at most {non_aerobatic_bank}"}
    examples:
      - {manoeuvres: non-aerobatic, max_bank_angle: 60 deg, expect: pass}
      - {manoeuvres: non-aerobatic, max_bank_angle: 70 deg, expect: fail}
      - {manoeuvres: limited-aerobatic, max_bank_angle: 60 deg, expect: fail}

  - id: VLA-LOAD-FACTORS
    like: load_factors
    clause: "337"
    source: secondary
    examples:
      - {positive_load_factor: 3.8, negative_load_factor: -1.5, expect: pass, margin: 0}
      - {positive_load_factor: 3.7, negative_load_factor: -1.5, expect: fail}
      - {positive_load_factor: 3.8, negative_load_factor: -1.4, expect: fail}
  - {id: VLA-MANOEUVRING-SPEED, like: manoeuvring_speed, clause: 335(c), source: secondary}
  - id: VLA-CRUISE-SPEED
    like: cruise_speed
    clause: 335(a)
    source: secondary
    examples: # 2.4 × 25 = 60 m/s
      - {wing_loading: 625 N/m2, cruise_speed: 57 m/s, expect: fail, margin: -0.05}
      - {wing_loading: 625 N/m2, cruise_speed: 54 m/s, max_level_speed: 60 m/s, expect: pass, margin: 0}
  - id: VLA-DIVE-SPEED
    like: dive_speed
    clause: 335(b)
    source: secondary
    examples:
      - {wing_loading: 625 N/m2, cruise_speed: 60 m/s, dive_speed: 84 m/s, expect: pass, margin: 0}
      - {wing_loading: 625 N/m2, cruise_speed: 80 m/s, dive_speed: 90 m/s, expect: fail, margin: -0.1}
  - {id: VLA-FLAP-SPEED, like: flap_speed, clause: 345(b), source: secondary, note: The relief for a device that limits flap load needs a waiver.}
  - {id: VLA-FLAP-STRUCTURE, like: flap_structure, clause: 345(c), source: secondary}
  - {id: VLA-ENVELOPE, like: envelope, clause: "333", source: secondary}
  - id: VLA-MINIMUM-MASS
    like: minimum_mass
    clause: "25"
    source: unconfirmed
    examples: # 300 + 55 + 10 kg
      - &lightest {propulsion: piston, empty_mass: 300 kg, continuous_fuel_flow: 20 kg/h, minimum_mass: 365 kg, expect: pass, margin: 0}
      - {<<: *lightest, minimum_mass: 400 kg, expect: fail, margin: -0.0875}

  - {id: VLA-SINK-SPEED, like: sink_speed, clause: "473", source: secondary}
  - {id: VLA-LANDING-LIFT, like: landing_lift, clause: "473", source: secondary}
  - {id: VLA-LANDING-LOAD-FACTOR, like: landing_load_factor, clause: "473", source: secondary}
  - {id: VLA-TURNOVER, like: turnover, clause: 561(d), source: secondary}
  - {id: VLA-NO-TURNOVER, like: no_turnover, clause: 561(d), source: unconfirmed}
  - {id: VLA-WHEELS-UP, like: wheels_up, clause: 561(e), source: secondary}

  - {id: VLA-LOADS, like: loads_review, clause: "301", source: secondary}
  - {id: VLA-STRENGTH, like: strength_review, clause: "305", source: unconfirmed}
  - {id: VLA-PROOF, like: proof_review, clause: "307", source: unconfirmed}
  - {id: VLA-DETAILS, like: details_review, clause: "601", source: unconfirmed}
  - {id: VLA-MATERIALS, like: materials_review, clause: "603", source: unconfirmed}
  - {id: VLA-FABRICATION, like: fabrication_review, clause: "605", source: unconfirmed}
  - id: VLA-LOCKING
    like: locking_inspection
    clause: "607"
    source: secondary
    note: A bolt that rotates needs a lock that does not rely on friction.
  - {id: VLA-PROTECTION, like: protection_inspection, clause: "609", source: unconfirmed}
  - {id: VLA-ACCESS, like: access_inspection, clause: "611", source: unconfirmed}
  - {id: VLA-DESIGN-VALUES, like: design_values_review, clause: "613", source: unconfirmed}
  - {id: VLA-FATIGUE-DETAILS, like: fatigue_details_review, clause: "627", source: unconfirmed}
  - {id: VLA-FLUTTER, like: flutter_analysis, clause: "629", source: secondary}
  - {id: VLA-WING-TEST, like: wing_load_test, clause: "641", source: unconfirmed}
