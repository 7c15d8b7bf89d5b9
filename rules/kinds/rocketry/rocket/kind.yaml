kind: rocket
description: A rocket as a whole, the limit loads on its airframe, and what its team declares about it.

inputs:
  length: {unit: m, above: 0 m, symbol: l_t, description: Overall length}
  diameter: {unit: mm, above: 0 mm, symbol: D_t, description: "Largest diameter of the airframe, which is one calibre"}
  mass: {unit: kg, above: 0 kg, symbol: m_t, description: Mass at lift-off}
  empty_mass: {unit: kg, above: 0 kg, symbol: "m_e,t", description: Mass without propellant}
  flight:
    type: item
    kind: flight
    description: The simulated flight. Its file stands in for what is not typed, and counts where it is less favourable

  propulsion:
    type: choice
    options: [commercial-solid, commercial-hybrid, solid, hybrid, liquid]
    description: "The motor. `solid` and `hybrid` are ones that the team built or modified"
  filling_time: {unit: min, above: 0 min, symbol: t_fill, description: Time taken to fill the tanks}
  air_start: {type: flag, description: Whether a motor is lit in flight}
  active_control: {type: flag, description: "Whether there are air brakes, canards or other active controls"}
  own_rail: {type: flag, description: Whether the team brings its own launch rail}
  own_launch_control: {type: flag, description: Whether the team brings its own launch control}
  own_rail_elevation_min: {unit: deg, min: 0 deg, max: 90 deg, symbol: θ_min, description: Lowest setting of the team's rail}
  own_rail_elevation_max: {unit: deg, min: 0 deg, max: 90 deg, symbol: θ_max, description: Steepest setting of the team's rail}
  pressure_vessels: {type: items, kind: pressure_vessel, description: "Every vessel and chamber that the team built or modified"}

  materials:
    type: table
    key: [part]
    description: The airframe, other load-bearing parts and combustion chambers
    columns:
      part: {type: text, description: The part}
      material:
        type: choice
        options:
          [carbon-fibre, glass-fibre, aramid-fibre, phenolic, aluminium, steel, stainless-steel, titanium, wood,
           other-heat-resistant, pvc, quantum-tube, low-temperature-polymer]
        description: What it is made of
  rail_guides: {type: integer, min: 0, symbol: "n_g,t", description: Number of rail buttons or guides}
  has_couplers: {type: flag, description: "Whether a coupling tube or a shoulder joins any two sections"}
  couplers:
    type: table
    key: [name]
    description: Coupling tubes and shoulders
    columns:
      name: {type: text, description: The joint}
      forward: {unit: mm, min: 0 mm, symbol: l_f, description: Reach ahead of the separation plane}
      aft: {unit: mm, min: 0 mm, symbol: l_a, description: Reach behind the separation plane}
  has_eyebolts: {type: flag, description: "Whether an eyebolt, a U-bolt or an eye nut carries load"}
  eyebolts:
    type: table
    key: [name]
    description: Load-bearing eyebolts and their substitutes
    columns:
      name: {type: text, description: The anchor}
      form: {type: choice, options: [forged-closed, u-bolt, eye-nut, bent-wire, other], description: How it is made}
      material: {type: choice, options: [steel, stainless-steel, aluminium, titanium, other], description: What it is made of}

  recovery_chains:
    type: table
    key: [name]
    description: Each chain that can open the parachutes. Name a shared part alike in each row that uses it
    columns:
      name: {type: text, description: The chain}
      computer: {type: text, description: Its flight computer}
      battery: {type: text, description: Its battery}
      initiators: {type: text, description: Its initiators}
      commercial: {type: flag, description: Whether the computer is commercial and wired straight to the initiators}
  batteries:
    type: table
    key: [name]
    description: Every battery on board
    columns:
      name: {type: text, description: The battery}
      cells:
        type: choice
        options:
          [alkaline, nickel-metal-hydride, lithium-ion-cylindrical, lithium-ion-other, lithium-iron-phosphate,
           lithium-polymer, lithium-primary]
        description: "The type of cell. `lithium-ion-cylindrical` is in a metal can, and `lithium-primary` cannot be recharged"
      capacity: {unit: mAh, above: 0 mAh, symbol: Q, optional: true, description: Usable charge}
      current: {unit: mA, above: 0 mA, symbol: I, optional: true, description: Mean current while waiting on the rail}
  internal_antennas: {type: flag, description: Whether any antenna is inside the airframe}
  radio_window_length: {unit: mm, min: 0 mm, symbol: l_w, description: Length of the shortest all-round radio window}
  radio_window_material:
    {type: choice, options: [glass-fibre, aramid-fibre, other-non-conductive, carbon-fibre, metal], description: What the window is made of}

  failure_modes:
    type: table
    key: [mode]
    description: The risk assessment, after mitigation
    columns:
      mode: {type: text, description: The failure mode}
      likelihood: {type: integer, min: 1, max: 3, symbol: P, description: "Its likelihood, from 1 to 3"}
      severity: {type: integer, min: 1, max: 3, symbol: S, description: "Its severity, from 1 to 3"}

  payload_mass: {unit: g, min: 0 g, symbol: "m_p,t", description: Mass of the whole payload}
  payload_form: {type: choice, options: [cansat, cubesat, pocketsat, other], description: Form factor of the payload}
  payload_units: {above: 0, symbol: n, description: Number of units of that form factor}
  payload_deployed: {type: flag, description: Whether the payload leaves the rocket in flight}
  payload_descent_rate: {unit: m/s, min: 0 m/s, symbol: v_p, description: Fastest descent of a deployed payload below the main event's ceiling}

derived:
  battery_life: {unit: h, symbol: t_bat, description: Time that each battery lasts on the rail, formula: batteries.capacity / batteries.current}
  payload_unit_mass: {unit: g, symbol: m_u, description: Mass of one payload unit, formula: carried_payload / payload_units}
  independent_chains:
    symbol: n_c
    description: Most chains of which no two share a computer, a battery or initiators
    formula: rocketry.independent_chains(recovery_chains.computer, recovery_chains.battery, recovery_chains.initiators)
