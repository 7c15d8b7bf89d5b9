standard: euroc
edition: "2026"
title: European Rocketry Challenge, System Requirements Document 1.1 and Competition Rules 1.1 (2026)
default_edition: true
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
    {value: [3000 m, 9000 m], clause: CR 4.1, source: secondary, symbol: h_target, description: Apogees that are scored}
  greatest_impulse: {value: 40960 N*s, clause: CR 4.3, source: secondary, symbol: I_max, description: Greatest total impulse}
  nominal_elevation:
    {value: 84 deg, clause: RQT-1000, source: secondary, symbol: θ_nom, description: Nominal elevation of the rail}
  elevation_tolerance: {value: 1 deg, clause: RQT-1000, source: secondary, symbol: Δθ, description: Tolerance on the elevation}
  organiser_rail_length:
    {value: 12 m, clause: App. I, source: secondary, symbol: l_org, description: Length of the organiser's rail}
  lowest_rail_setting:
    {value: 70 deg, clause: Team rails, source: secondary, symbol: θ_low, description: Elevation to which a team's rail must go down}
  steepest_rail_setting:
    {value: 85 deg, clause: Team rails, source: secondary, symbol: θ_high, description: Steepest elevation of a team's rail}
  least_rail_exit_speed:
    {value: 30 m/s, clause: RQT-1100, source: secondary, symbol: v_min, description: Speed to exceed on leaving the rail}
  least_stability: {value: 1.5, clause: RQT-1030, source: secondary, symbol: SM_min, description: Lowest static margin}
  advised_stability: {value: 6, clause: RQT-1030, source: secondary, symbol: SM_max, description: Highest static margin advised}
  two_event_altitude:
    {value: 450 m, clause: RQT-0340, source: unconfirmed, symbol: h_two, description: Apogee above which two events are needed}
  recovery_events: {value: 2, clause: RQT-0340, source: secondary, symbol: n_min, description: Recovery events needed}
  least_drogue_rate:
    {value: 23 m/s, clause: RQT-0360, source: secondary, symbol: v_min, description: Slowest descent under the drogue}
  greatest_drogue_rate:
    {value: 46 m/s, clause: RQT-0360, source: secondary, symbol: v_max, description: Fastest descent under the drogue}
  highest_main_altitude:
    {value: 450 m, clause: RQT-0370, source: secondary, symbol: h_max, description: Greatest height of the main event}
  greatest_landing_rate:
    {value: 9 m/s, clause: RQT-0380, source: secondary, symbol: v_land, description: Rate of descent to stay below on landing}
  least_recovery_chains:
    {value: 2, clause: RQT-0240, source: secondary, symbol: n_min, description: Independent recovery chains needed}
  banned_materials:
    {value: [pvc, quantum-tube, low-temperature-polymer], clause: DTEG structures, source: unconfirmed, description: Materials that may not carry load}
  eyebolt_forms:
    {value: [forged-closed, u-bolt, eye-nut], clause: DTEG structures, source: unconfirmed, description: Forms of eyebolt allowed}
  eyebolt_materials:
    {value: [steel, stainless-steel], clause: DTEG structures, source: unconfirmed, description: Materials of eyebolts allowed}
  coupler_calibres:
    {value: 1, clause: DTEG structures, source: unconfirmed, symbol: k_c, description: Reach of a coupler on each side in calibres}
  least_rail_guides: {value: 2, clause: DTEG structures, source: unconfirmed, symbol: n_min, description: Rail guides needed}
  metal_burst_factor:
    {value: 2, clause: DTEG propulsion, source: unconfirmed, symbol: k_metal, description: Burst factor of a metal vessel}
  composite_burst_factor:
    {value: 3, clause: DTEG propulsion, source: unconfirmed, symbol: k_comp, description: Burst factor of a composite vessel}
  proof_factor:
    {value: 1.5, clause: DTEG propulsion, source: unconfirmed, symbol: k_proof, description: Proof pressure over operating pressure}
  proof_time_factor:
    {value: 2, clause: DTEG propulsion, source: unconfirmed, symbol: k_t, description: Proof time over the time under pressure}
  least_payload_mass: {value: 1000 g, clause: RQT-0860, source: secondary, symbol: m_min, description: Least mass of the payload}
  cubesat_mass_min:
    {value: 1000 g, clause: RQT-0870, source: secondary, symbol: m_min, description: Least mass of a CubeSat unit}
  cubesat_mass_max:
    {value: 1330 g, clause: RQT-0870, source: secondary, symbol: m_max, description: Greatest mass of a CubeSat unit}
  cansat_mass_min: {value: 300 g, clause: R&R, source: unconfirmed, symbol: m_min, description: Least mass of a CanSat}
  cansat_mass_max: {value: 350 g, clause: R&R, source: unconfirmed, symbol: m_max, description: Greatest mass of a CanSat}
  pocketsat_mass_min: {value: 200 g, clause: R&R, source: unconfirmed, symbol: m_min, description: Least mass of a PocketSat}
  pocketsat_mass_max: {value: 250 g, clause: R&R, source: unconfirmed, symbol: m_max, description: Greatest mass of a PocketSat}
  greatest_payload_rate:
    {value: 9 m/s, clause: RQT-0940, source: unconfirmed, symbol: v_max, description: Rate of descent that a deployed payload must stay below}

rules:
  - {like: apogee, clause: CR 4.1, source: secondary}
  - {like: impulse, clause: CR 4.3, source: secondary}
  - {like: simulation, clause: CR 8.5, source: secondary}
  - {like: flight_agrees, clause: CR 8.5, source: unconfirmed}
  - {like: rocket_agrees, clause: CR 8.5, source: unconfirmed}
  - {like: dispersion, clause: CR 8.5, source: unconfirmed}
  - {like: elevation, clause: RQT-1000, source: secondary}
  - {like: rail_length, clause: App. I, source: secondary}
  - {like: own_rail, clause: Team rails, source: secondary}
  - {like: rail_exit, clause: RQT-1100, source: secondary}
  - {like: stability, clause: RQT-1030, source: secondary}
  - {like: over_stability, clause: RQT-1030, source: secondary}
  - {like: two_events, clause: RQT-0340, source: secondary}
  - {like: other_stages, clause: RQT-0340, source: secondary}
  - {like: stage_events, clause: RQT-0340, source: secondary}
  - {like: first_event, clause: RQT-0350, source: secondary}
  - {like: drogue_rate, clause: RQT-0360, source: secondary}
  - {like: main_altitude, clause: RQT-0370, source: secondary}
  - {like: main_rate, clause: RQT-0380, source: secondary}
  - {like: stage_landing, clause: RQT-0380, source: secondary}
  - {like: recovery_protection, clause: DTEG recovery, source: unconfirmed}
  - {like: parachute_colours, clause: DTEG recovery, source: unconfirmed}
  - {like: redundancy, clause: RQT-0240, source: secondary}
  - {like: commercial_computer, clause: RQT-0250, source: secondary}
  - {like: recovery_test, clause: RQT-0520, source: secondary}
  - {like: airframe_loads, clause: DTEG structures, source: unconfirmed}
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
  - {like: materials, clause: DTEG structures, source: unconfirmed}
  - {like: eyebolts, clause: DTEG structures, source: unconfirmed}
  - {like: couplers, clause: DTEG structures, source: unconfirmed}
  - {like: joint_stiffness, clause: DTEG structures, source: unconfirmed}
  - {like: aft_guide, clause: DTEG structures, source: unconfirmed}
  - {like: rail_guides, clause: DTEG structures, source: unconfirmed}
  - {like: markings, clause: DTEG structures, source: unconfirmed}
  - {like: vessels_listed, clause: DTEG propulsion, source: unconfirmed}
  - {like: burst, clause: DTEG propulsion, source: unconfirmed}
  - {like: proof, clause: DTEG propulsion, source: unconfirmed}
  - {like: relief, clause: DTEG propulsion, source: unconfirmed}
  - {like: relief_setting, clause: DTEG propulsion, source: unconfirmed}
  - {like: static_firing, clause: DTEG propulsion, source: unconfirmed}
  - {like: fill_and_drain, clause: DTEG propulsion, source: unconfirmed}
  - {like: payload_mass, clause: RQT-0860, source: secondary}
  - {like: payload_form, clause: RQT-0850, source: unconfirmed}
  - {like: payload_unit_mass, clause: RQT-0870, source: secondary}
  - {like: payload_independence, clause: RQT-0880, source: secondary}
  - {like: payload_hazards, clause: R&R, source: unconfirmed}
  - {like: payload_recovery, clause: RQT-0920, source: unconfirmed}
  - {like: safing, clause: "RQT-0290, 0530", source: secondary}
  - {like: official_logger, clause: RQT-0430 to 0470, source: secondary}
