standard: euroc
edition: "2023"
title: European Rocketry Challenge, Design, Test & Evaluation Guide v4.1 and Rules & Requirements v4.1 (2023)
include:
  - ../common/flight.yaml
  - ../common/recovery.yaml
  - ../common/vehicle.yaml
  - ../common/structure.yaml
  - ../common/propulsion.yaml
  - ../common/systems.yaml
  - ../common/agreement.yaml

parameters:
  target_apogees:
    {value: [3000 m, 9000 m], clause: R&R 2, source: text, symbol: h_target, description: Apogees that are scored}
  greatest_impulse: {value: 40960 N*s, clause: R&R 6.1, source: text, symbol: I_max, description: Greatest total impulse}
  nominal_elevation:
    {value: 84 deg, clause: DTEG launch, source: secondary, symbol: θ_nom, description: Nominal elevation of the rail}
  elevation_tolerance:
    {value: 1 deg, clause: DTEG launch, source: secondary, symbol: Δθ, description: Tolerance on the elevation}
  organiser_rail_length:
    {value: 12 m, clause: DTEG launch, source: unconfirmed, symbol: l_org, description: Length of the organiser's rail}
  lowest_rail_setting:
    {value: 70 deg, clause: DTEG launch, source: secondary, symbol: θ_low, description: Elevation to which a team's rail must go down}
  steepest_rail_setting:
    {value: 84 deg, clause: DTEG launch, source: secondary, symbol: θ_high, description: Steepest elevation of a team's rail}
  least_rail_exit_speed:
    {value: 30 m/s, clause: "8.2", source: secondary, symbol: v_min, description: Speed to exceed on leaving the rail}
  least_stability: {value: 1.5, clause: "8.3", source: secondary, symbol: SM_min, description: Lowest static margin}
  advised_stability: {value: 6, clause: "8.4", source: unconfirmed, symbol: SM_max, description: Highest static margin advised}
  two_event_altitude:
    {value: 450 m, clause: DTEG recovery, source: secondary, symbol: h_two, description: Apogee above which two events are needed}
  recovery_events: {value: 2, clause: DTEG recovery, source: secondary, symbol: n_min, description: Recovery events needed}
  least_drogue_rate:
    {value: 23 m/s, clause: DTEG recovery, source: secondary, symbol: v_min, description: Slowest descent under the drogue}
  greatest_drogue_rate:
    {value: 46 m/s, clause: DTEG recovery, source: secondary, symbol: v_max, description: Fastest descent under the drogue}
  highest_main_altitude:
    {value: 450 m, clause: DTEG recovery, source: secondary, symbol: h_max, description: Greatest height of the main event}
  greatest_landing_rate:
    {value: 9 m/s, clause: DTEG recovery, source: secondary, symbol: v_land, description: Rate of descent to stay below on landing}
  least_recovery_chains:
    {value: 2, clause: DTEG recovery, source: secondary, symbol: n_min, description: Independent recovery chains needed}
  banned_materials:
    {value: [pvc, quantum-tube, low-temperature-polymer], clause: DTEG structures, source: secondary, description: Materials that may not carry load}
  eyebolt_forms:
    {value: [forged-closed, u-bolt, eye-nut], clause: DTEG structures, source: secondary, description: Forms of eyebolt allowed}
  eyebolt_materials:
    {value: [steel, stainless-steel], clause: DTEG structures, source: secondary, description: Materials of eyebolts allowed}
  coupler_calibres:
    {value: 1, clause: DTEG structures, source: secondary, symbol: k_c, description: Reach of a coupler on each side in calibres}
  least_rail_guides: {value: 2, clause: DTEG structures, source: unconfirmed, symbol: n_min, description: Rail guides needed}
  metal_burst_factor:
    {value: 2, clause: DTEG propulsion, source: secondary, symbol: k_metal, description: Burst factor of a metal vessel}
  composite_burst_factor:
    {value: 3, clause: DTEG propulsion, source: secondary, symbol: k_comp, description: Burst factor of a composite vessel}
  proof_factor:
    {value: 1.5, clause: DTEG propulsion, source: secondary, symbol: k_proof, description: Proof pressure over operating pressure}
  proof_time_factor:
    {value: 2, clause: DTEG propulsion, source: secondary, symbol: k_t, description: Proof time over the time under pressure}
  least_payload_mass: {value: 1000 g, clause: R&R 7.5, source: text, symbol: m_min, description: Least mass of the payload}
  cubesat_mass_min: {value: 1000 g, clause: R&R 7.5, source: text, symbol: m_min, description: Least mass of a CubeSat unit}
  cubesat_mass_max:
    {value: 1330 g, clause: R&R 7.5, source: text, symbol: m_max, description: Greatest mass of a CubeSat unit}
  cansat_mass_min: {value: 300 g, clause: R&R 7.5, source: text, symbol: m_min, description: Least mass of a CanSat}
  cansat_mass_max: {value: 350 g, clause: R&R 7.5, source: text, symbol: m_max, description: Greatest mass of a CanSat}
  pocketsat_mass_min: {value: 200 g, clause: R&R 7.5, source: text, symbol: m_min, description: Least mass of a PocketSat}
  pocketsat_mass_max: {value: 250 g, clause: R&R 7.5, source: text, symbol: m_max, description: Greatest mass of a PocketSat}
  greatest_payload_rate:
    {value: 9 m/s, clause: DTEG recovery, source: secondary, symbol: v_max, description: Rate of descent that a deployed payload must stay below}

rules:
  - {like: apogee, clause: R&R 2, source: text}
  - {like: impulse, clause: R&R 6.1, source: text, note: "The limit is on the impulse installed. Simulate a flight that lights every motor."}
  - {like: flight_agrees, clause: R&R, source: unconfirmed}
  - {like: rocket_agrees, clause: R&R, source: unconfirmed}
  - {like: dispersion, clause: R&R, source: unconfirmed}
  - {like: elevation, clause: DTEG launch, source: secondary}
  - {like: rail_length, clause: DTEG launch, source: unconfirmed}
  - {like: own_rail, clause: DTEG launch, source: secondary}
  # This edition may accept about 20 m/s after a detailed analysis. That is unconfirmed: record a waiver if it is granted.
  - {like: rail_exit, clause: "8.2", source: secondary}
  - {like: stability, clause: "8.3", source: secondary}
  - {like: over_stability, clause: "8.4", source: secondary}
  - {like: two_events, clause: DTEG recovery, source: secondary}
  - {like: other_stages, clause: DTEG recovery, source: secondary}
  - {like: stage_events, clause: DTEG recovery, source: secondary}
  - {like: first_event, clause: DTEG recovery, source: secondary}
  - {like: drogue_rate, clause: DTEG recovery, source: secondary}
  - {like: main_altitude, clause: DTEG recovery, source: secondary}
  - {like: main_rate, clause: DTEG recovery, source: secondary}
  - {like: stage_landing, clause: DTEG recovery, source: secondary}
  - {like: recovery_protection, clause: DTEG recovery, source: secondary}
  - {like: parachute_colours, clause: DTEG recovery, source: secondary}
  - {like: redundancy, clause: DTEG recovery, source: secondary}
  - {like: commercial_computer, clause: DTEG recovery, source: secondary}
  - {like: recovery_test, clause: DTEG recovery, source: secondary}
  - {like: airframe_loads, clause: DTEG structures, source: secondary}
  - {like: structure_listed, clause: DTEG structures, source: unconfirmed}
  - {like: tube_strength, clause: DTEG structures, source: unconfirmed}
  - {like: tube_yield, clause: DTEG structures, source: unconfirmed}
  - {like: tube_buckling, clause: DTEG structures, source: unconfirmed}
  - {like: fin_strength, clause: DTEG structures, source: unconfirmed}
  - {like: fin_yield, clause: DTEG structures, source: unconfirmed}
  - {like: fin_attachment, clause: DTEG structures, source: unconfirmed}
  - {like: joint_screws, clause: DTEG structures, source: unconfirmed}
  - {like: joint_yield, clause: DTEG structures, source: unconfirmed}
  - {like: bulkhead_plate, clause: DTEG structures, source: unconfirmed}
  - {like: bulkhead_screws, clause: DTEG structures, source: unconfirmed}
  - {like: bulkhead_test, clause: DTEG structures, source: unconfirmed}
  - {like: materials, clause: DTEG structures, source: secondary}
  - {like: eyebolts, clause: DTEG structures, source: secondary}
  - {like: couplers, clause: DTEG structures, source: secondary}
  - {like: joint_stiffness, clause: DTEG structures, source: secondary}
  - {like: aft_guide, clause: DTEG structures, source: secondary}
  - {like: rail_guides, clause: DTEG structures, source: unconfirmed}
  - {like: markings, clause: DTEG structures, source: unconfirmed}
  - {like: vessels_listed, clause: DTEG propulsion, source: unconfirmed}
  - {like: burst, clause: DTEG propulsion, source: secondary}
  - {like: proof, clause: DTEG propulsion, source: secondary}
  - {like: relief, clause: DTEG propulsion, source: secondary}
  - {like: relief_setting, clause: DTEG propulsion, source: unconfirmed}
  - {like: static_firing, clause: DTEG propulsion, source: secondary}
  - {like: fill_and_drain, clause: DTEG propulsion, source: secondary}
  - {like: payload_mass, clause: R&R 7.5, source: text}
  - {like: payload_form, clause: R&R 7.4, source: text}
  - {like: payload_unit_mass, clause: R&R 7.5, source: text}
  - {like: payload_independence, clause: R&R 7.7, source: text}
  - {like: payload_hazards, clause: R&R 7.9, source: text}
  - {like: payload_recovery, clause: DTEG recovery, source: secondary}
  - {like: safing, clause: DTEG avionics, source: secondary}
  - {like: official_logger, clause: "3.5", source: secondary}
