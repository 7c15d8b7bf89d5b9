# The rocket's systems under the System Requirements Document.
parameters:
  radio_window_calibres:
    {value: 2, clause: RQT-0780 to 0820, source: secondary, symbol: k_w, description: Length of a radio window in calibres}
  opaque_materials:
    {value: [carbon-fibre, metal], clause: RQT-0780 to 0820, source: secondary, description: Materials that block radio}
  banned_cells:
    {value: [lithium-polymer, lithium-primary, lithium-ion-other], clause: RQT-0300, source: secondary, description: Types of cell that may not fly}
  least_battery_life:
    {value: 6 h, clause: "RQT-0310, 0320", source: secondary, symbol: t_min, description: Time that batteries must last on the rail}
  longest_filling:
    {value: 90 min, clause: "RQT-0110, 0130, 0150", source: secondary, symbol: t_max, description: Longest time for filling}

templates:
  vehicle: {applies_to: rocket, source: secondary, means: review}
  filled: {applies_to: rocket, source: secondary, means: review, when: "propulsion in ['commercial-hybrid', 'hybrid', 'liquid']", otherwise: the motor is a solid one}
  controlled: {applies_to: rocket, source: secondary, means: review, when: active_control, otherwise: there is no active control}

rules:
  - {like: propellants, clause: "RQT-0010", source: secondary}
  - {id: EUROC-IGNITER-ARMING, like: vehicle, clause: RQT-0030, title: The igniter is armed and disarmed with nobody within 15 m}
  - id: EUROC-AIR-START
    like: vehicle
    clause: RQT-0020, 0035
    title: Air-start electronics are redundant, and armed by launch detection
    when: lights_motor_in_flight
    otherwise: no motor is lit in flight
  - {like: filling, clause: "RQT-0110, 0130, 0150", source: secondary}
  - {like: oxidiser_venting, clause: "RQT-0100 to 0160", source: unconfirmed, note: "One team's list names venting among these requirements. Its own id and its wording are not known."}
  - {like: offloading, clause: "RQT-0190", source: secondary}
  - {id: EUROC-VALVE-POWER, like: filled, clause: App. E1, title: The power of the valves can be disconnected by hand, advice: true}
  - {id: EUROC-HOLD-DOWN, like: filled, clause: RQT-1020, title: A hold-down lets go only at enough thrust for stable flight}

  - {like: switches, clause: "RQT-0260 to 0280, 0540, 0550", source: secondary}
  - {like: cell_types, clause: "RQT-0300", source: secondary, note: "Lithium iron phosphate cells are accepted because teams fly them. The rule's own words on them are not known."}
  - id: EUROC-BATTERY-LIFE
    like: vehicle
    clause: RQT-0310, 0320
    title: Batteries last on the rail
    means: analysis
    require: battery_life >= least_battery_life
    examples:
      - {batteries: [&cell {name: main, cells: lithium-ion-cylindrical, capacity: 3000 mAh, current: 250 mA}], expect: pass, margin: 1}
      - {batteries: [{<<: *cell, current: 0.6 A}], expect: fail, margin: -0.167}
  - {like: battery_access, clause: "RQT-0310, 0320", source: secondary}
  - {like: wiring, clause: "RQT-0480 to 0500", source: secondary}
  - {id: EUROC-THERMAL-TEST, like: vehicle, clause: RQT-0510, title: "Electronics are thermally tested, with a temperature monitored", means: test, note: They must also tolerate rain.}

  - {like: active_control, clause: "RQT-0650 to 0670", source: secondary}
  - {like: control_dormant, clause: "RQT-0680", source: secondary, note: "Up to 1500 m above the ground, 500 m with a limited flight history, or the rail's end with an adequate one."}
  - id: EUROC-CONTROL-ELECTRONICS
    like: controlled
    clause: RQT-0690
    title: The electronics of active control meet the rules for recovery electronics
    source: unconfirmed
    note: From one team's list, which names the rules on redundancy and on switches.
  - id: EUROC-CONTROL-ENERGETICS
    like: controlled
    clause: RQT-0700
    title: Stored energy for active control is safed like other energetics
    source: unconfirmed
    note: From one team's list. Cold gas counts as stored energy.

  - id: EUROC-PAYLOAD
    like: vehicle
    clause: RQT-0840
    title: The rocket carries a payload
    means: declaration
    source: unconfirmed
    note: From one team's list.
    require: carried_payload > 0
    examples: [{payload_mass: 1 g, expect: pass}, {payload_mass: 0 g, expect: fail}]
  - id: EUROC-PAYLOAD-SAFING
    like: vehicle
    clause: RQT-0890 to 0910
    title: The payload's energetics are safed, and it is tracked if it is deployed
    source: unconfirmed
    note: One team's list names these among RQT-0840 to 0910. Their own ids are not known.
  - id: EUROC-PAYLOAD-DESCENT
    like: vehicle
    clause: RQT-0940
    title: A deployed payload descends slowly
    means: analysis
    source: unconfirmed
    note: From one team's list. It must have slowed before it falls through 450 m.
    when: payload_deployed
    otherwise: the payload stays in the rocket
    require: payload_descent_rate < greatest_payload_rate
    examples:
      - {payload_deployed: true, payload_descent_rate: 6 m/s, expect: pass, margin: 0.5}
      - {payload_deployed: true, payload_descent_rate: 9 m/s, expect: fail}

  - id: EUROC-VENTING
    like: vehicle
    clause: RQT-0710
    title: Unpressurised bays are vented
    means: inspection
    note: Holes of 3 to 5 mm are typical.
  - {like: radio_window, clause: "RQT-0780 to 0820", source: secondary}
  - {like: antennas, clause: "RQT-0780 to 0820", source: secondary}
  - {like: radios_inside, clause: "RQT-0780 to 0820", source: secondary}

  - {like: launch_control, clause: "SE-0010 to 0030", source: secondary}
