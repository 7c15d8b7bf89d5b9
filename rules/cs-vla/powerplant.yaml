# What is marked secondary is from the digest of CS-VLA that pack.yaml names.
parameters:
  nose_wheel_propeller_clearance: {value: 180 mm, clause: "925", source: secondary, symbol: c_nose, description: Least ground clearance with a nose wheel}
  tail_wheel_propeller_clearance: {value: 230 mm, clause: "925", source: secondary, symbol: c_tail, description: Least ground clearance with a tail wheel}
  least_radial_clearance: {value: 26 mm, clause: "925", source: secondary, symbol: "c_r,min", description: Least clearance of the blade tips}
  least_longitudinal_clearance: {value: 13 mm, clause: "925", source: secondary, symbol: "c_x,min", description: Least clearance of the blades along the axis}
  gravity_flow_ratio: {value: 150 %, clause: "955", source: secondary, symbol: k_grav, description: Flow by gravity over the use at take-off}
  pump_flow_ratio: {value: 125 %, clause: "955", source: secondary, symbol: k_pump, description: Flow of each pump over the use at take-off}
  hot_fuel_temperature: {value: 43 degC, clause: "961", source: secondary, symbol: T_hot, description: Temperature of the fuel in the test for vapour lock}
  free_tank_pressure: {value: 24 kPa, clause: 965(a), source: secondary, symbol: p_1, description: Least test pressure of a tank}
  supported_tank_pressure:
    {value: 14 kPa, clause: 965(a), source: unconfirmed, symbol: p_3, description: Test pressure of a supported tank. It is that of FAR 23 in round figures}
  least_firewall_gap: {value: 13 mm, clause: "967", source: secondary, symbol: "c_fw,min", description: Least air space between a tank and the firewall}
  least_expansion_share: {value: 2 %, clause: "969", source: secondary, symbol: e_min, description: Least expansion space over the capacity}
  least_sump_share: {value: 0.10 %, clause: "971", source: secondary, symbol: s_min, description: Least sump over the capacity}
  least_sump_volume: {value: 120 cm3, clause: "971", source: secondary, symbol: "V_s,min", description: Least volume of a sump}
  least_bowl_volume: {value: 25 cm3, clause: "971", source: secondary, symbol: "V_b,min", description: Least volume of a sediment bowl}
  coarsest_strainer: {value: 3 1/cm, clause: "977", source: secondary, symbol: m_min, description: Fewest meshes of the strainer at a tank's outlet}
  finest_strainer: {value: 6 1/cm, clause: "977", source: secondary, symbol: m_max, description: Most meshes of that strainer}
  stainless_firewall_thickness: {value: 0.38 mm, clause: "1191", source: secondary, symbol: t_ss, description: Least thickness of stainless steel without a test}
  steel_firewall_thickness: {value: 0.5 mm, clause: "1191", source: secondary, symbol: t_st, description: Least thickness of coated mild steel without a test}
  firewall_flame_temperature: {value: 1100 degC, clause: "1191", source: secondary, symbol: T_fl, description: Temperature of the flame in the test}
  firewall_flame_time: {value: 15 min, clause: "1191", source: secondary, symbol: t_fl, description: Time for which the flame must not get through}

define:
  fuel_tank:
    required_pressure:
      symbol: p_req
      unit: kPa
      description: Least test pressure
      by: construction
      cases:
        free-standing: free_tank_pressure
        integral: max(free_tank_pressure, limit_pressure)
        supported: supported_tank_pressure
  fuel_system:
    required_flow:
      symbol: Q_req
      unit: L/h
      description: Least flow of fuel
      by: feed
      cases: {gravity: gravity_flow_ratio * takeoff_consumption, pump: pump_flow_ratio * takeoff_consumption}
  firewall:
    required_thickness:
      symbol: t_req
      unit: mm
      description: Least thickness without a flame test
      by: sheet
      cases:
        stainless-steel: stainless_firewall_thickness
        coated-steel: steel_firewall_thickness
        tested: needs('a firewall of another material is shown by its flame test')

rules:
  - id: VLA-PROPELLER-GROUND
    like: propeller_ground
    clause: "925"
    source: secondary
    examples:
      - {gear: nose-wheel, ground_clearance: 216 mm, collapsed_clearance: 20 mm, expect: pass, margin: 0.2}
      - {gear: tail-wheel, ground_clearance: 207 mm, collapsed_clearance: 20 mm, expect: fail, margin: -0.1}
      - {gear: nose-wheel, ground_clearance: 7 in, collapsed_clearance: 20 mm, expect: fail}
  - id: VLA-PROPELLER-STRUCTURE
    like: propeller_structure
    clause: "925"
    source: secondary
    examples:
      - {radial_clearance: 39 mm, longitudinal_clearance: 50 mm, spinner_clearance: 5 mm, expect: pass, margin: 0.5}
      - {radial_clearance: 39 mm, longitudinal_clearance: 10.4 mm, spinner_clearance: 5 mm, expect: fail, margin: -0.2}

  - id: VLA-FUEL-FLOW
    clause: "955"
    title: Fuel flows fast enough for take-off
    source: secondary
    applies_to: fuel_system
    means: test
    require: fuel_flow >= required_flow
    examples:
      - {feed: pump, takeoff_consumption: 24 L/h, fuel_flow: 33 L/h, expect: pass, margin: 0.1}
      - {feed: gravity, takeoff_consumption: 24 L/h, fuel_flow: 32.4 L/h, expect: fail, margin: -0.1}
  - id: VLA-HOT-FUEL
    clause: "961"
    title: Hot fuel gives no vapour lock
    source: secondary
    applies_to: fuel_system
    means: test
    require: tested_fuel_temperature >= hot_fuel_temperature
    examples: [{tested_fuel_temperature: 45 degC, expect: pass}, {tested_fuel_temperature: 40 degC, expect: fail}]

  - id: VLA-TANK-PRESSURE
    clause: 965(a)
    title: Tank holds the test pressure
    source: secondary
    applies_to: fuel_tank
    means: test
    note: An integral tank is also held to the pressure at the highest limit load factor, as under FAR 23.
    require: test_pressure >= required_pressure
    examples: # 750 kg/m3 × 9.81 m/s2 × 1 m × 4 = 29.43 kPa
      - {construction: free-standing, test_pressure: 30 kPa, expect: pass, margin: 0.25}
      - {construction: supported, test_pressure: 12.6 kPa, expect: fail, margin: -0.1}
      - construction: integral
        aeroplane: {highest_load_factor: 4, landing_load_factor: 3}
        fuel_density: 750 kg/m3
        fuel_depth: 1 m
        test_pressure: 26.487 kPa
        expect: fail
        margin: -0.1
  - id: VLA-TANK-FIREWALL-GAP
    clause: "967"
    title: Tank is clear of the firewall
    source: secondary
    applies_to: fuel_tank
    means: inspection
    require: firewall_gap >= least_firewall_gap
    examples: [{firewall_gap: 26 mm, expect: pass, margin: 1}, {firewall_gap: 12 mm, expect: fail}]
  - id: VLA-TANK-EXPANSION
    clause: "969"
    title: Tank has an expansion space
    source: secondary
    applies_to: fuel_tank
    means: inspection
    note: FAR 23 excuses a tank whose vent discharges clear of the aeroplane. The source does not say whether CS-VLA does.
    require: expansion_space >= least_expansion_share * capacity
    examples:
      - {capacity: 100 L, expansion_space: 3 L, expect: pass, margin: 0.5}
      - {capacity: 100 L, expansion_space: 1.9 L, expect: fail, margin: -0.05}
  - id: VLA-TANK-SUMP
    clause: "971"
    title: Water and dirt can settle and be drained
    source: secondary
    applies_to: fuel_tank
    means: inspection
    require:
      volume:
        check: drain_volume >= (least_bowl_volume if drain == 'sediment-bowl' else max(least_sump_volume, least_sump_share * capacity))
        says: The sump or the sediment bowl is large enough
    examples:
      - {drain: sump, capacity: 80 L, drain_volume: 150 cm3, expect: pass, margin: 0.25}
      - {drain: sump, capacity: 200 L, drain_volume: 150 cm3, expect: fail, margin: -0.25}
      - {drain: sediment-bowl, drain_volume: 30 cm3, expect: pass, margin: 0.2}
  - id: VLA-TANK-STRAINER
    clause: "977"
    title: Tank's outlet has a strainer of the right mesh
    source: secondary
    applies_to: fuel_tank
    means: inspection
    require: coarsest_strainer <= strainer_meshes <= finest_strainer
    examples:
      - {strainer_meshes: 5 1/cm, expect: pass, margin: 0.2}
      - {strainer_meshes: 8 1/cm, expect: fail, margin: -0.25}
      - {strainer_meshes: 2.7 1/cm, expect: fail, margin: -0.1}

  - id: VLA-FIREWALL-SHEET
    clause: "1191"
    title: Steel firewall is thick enough
    source: secondary
    applies_to: firewall
    means: inspection
    when: sheet != 'tested'
    otherwise: it is shown by a flame test
    require: thickness >= required_thickness
    examples:
      - {sheet: stainless-steel, thickness: 0.475 mm, expect: pass, margin: 0.25}
      - {sheet: coated-steel, thickness: 0.4 mm, expect: fail, margin: -0.2}
  - id: VLA-FIREWALL-FLAME
    clause: "1191"
    title: Firewall holds back a flame
    source: secondary
    applies_to: firewall
    means: test
    when: sheet == 'tested'
    otherwise: a steel sheet needs no flame test
    require:
      heat: {check: flame_temperature >= firewall_flame_temperature, says: The flame is hot enough}
      time: {check: flame_time >= firewall_flame_time, says: "It holds the flame back for {firewall_flame_time}"}
    examples:
      - {sheet: tested, flame_temperature: 1120 degC, flame_time: 16 min, expect: pass}
      - {sheet: tested, flame_temperature: 1120 degC, flame_time: 12 min, expect: fail, margin: -0.2}
      - {sheet: tested, flame_temperature: 1000 degC, flame_time: 16 min, expect: fail}
