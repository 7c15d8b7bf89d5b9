# The rocket's systems and the technical report in 2023. The guide's rules rest on one team's list of that year.
parameters:
  radio_window_calibres:
    {value: 2, clause: DTEG avionics, source: secondary, symbol: k_w, description: Length of a radio window in calibres}
  opaque_materials:
    {value: [carbon-fibre, metal], clause: DTEG avionics, source: secondary, description: Materials that block radio}
  banned_cells:
    {value: [lithium-polymer, lithium-primary, lithium-ion-other], clause: DTEG avionics, source: secondary, description: Types of cell that may not fly}
  longest_filling:
    {value: 90 min, clause: DTEG propulsion, source: unconfirmed, symbol: t_max, description: Longest time for filling}
  greatest_criticality:
    {value: 4, clause: R&R D.10, source: secondary, symbol: R_max, description: Highest product of likelihood and severity}

templates:
  vehicle: {applies_to: rocket, source: secondary, means: review}

rules:
  - {like: propellants, clause: R&R 6.4, source: secondary}
  - {like: filling, clause: DTEG propulsion, source: unconfirmed}
  - {like: oxidiser_venting, clause: DTEG propulsion, source: unconfirmed}
  - {like: offloading, clause: DTEG propulsion, source: unconfirmed}
  - {like: switches, clause: DTEG avionics, source: secondary}
  - {like: cell_types, clause: DTEG avionics, source: secondary}
  - {like: battery_access, clause: DTEG avionics, source: secondary}
  - {like: wiring, clause: DTEG avionics, source: secondary}
  - {like: active_control, clause: DTEG active control, source: secondary}
  - {like: control_dormant, clause: DTEG active control, source: secondary, note: Up to 1500 m above the ground without a flight history.}
  - {like: radio_window, clause: DTEG avionics, source: secondary}
  - {like: antennas, clause: DTEG avionics, source: secondary}
  - {like: radios_inside, clause: DTEG avionics, source: secondary}
  - {like: launch_control, clause: DTEG launch, source: secondary}

  - id: EUROC-LISTED-MOTOR
    like: vehicle
    clause: R&R 6.2
    title: A commercial motor comes from the organiser's list and suppliers
    when: propulsion in ['commercial-solid', 'commercial-hybrid']
    otherwise: the team builds its motor
  - {like: simulation, clause: R&R 9.5, source: secondary, note: "RocketPy must be version 0.13.0 or later, and the file must cover the whole flight."}
  - id: EUROC-GROUND-TEST
    like: vehicle
    clause: R&R D.8
    title: Recovery is tested on the ground
    means: test
    note: The guide accepts a flight test in its place, and the Rules & Requirements do not.
  - id: EUROC-OWN-COMPUTER-TEST
    like: vehicle
    clause: R&R D.8
    title: A computer that the team built is tested with its whole recovery chain
    means: test
    when: not all(recovery_chains.commercial)
    otherwise: every recovery chain is commercial
  - {id: EUROC-HAZARD-ANALYSIS, like: vehicle, clause: R&R D.9, title: The technical report has a hazard analysis}
  - id: EUROC-FAILURE-MODES
    like: vehicle
    clause: R&R D.10
    title: No failure mode is too critical
    strength: false
    note: The reviewer judges whether the list is complete. At least 25 modes are advised.
    require:
      risk:
        check: failure_modes.likelihood * failure_modes.severity <= greatest_criticality
        says: "Likelihood times severity is at most {greatest_criticality} for each mode"
    examples:
      - {failure_modes: [&mode {mode: no ignition, likelihood: 2, severity: 2}], expect: pass, margin: 0}
      - {failure_modes: [*mode, {mode: no main parachute, likelihood: 2, severity: 3}], expect: fail}
  - {id: EUROC-CHECKLISTS, like: vehicle, clause: R&R D.11, title: The technical report has the team's checklists}
  - {id: EUROC-DRAWINGS, like: vehicle, clause: R&R D.12, title: The technical report has the drawings}
