# Seats, harnesses and items of mass. The factors for items are in pack.yaml, since engine mounts share them.
parameters:
  occupant_upward: {value: 3.0, clause: 23.561(b)(2), source: text}
  acrobatic_occupant_upward: {value: 4.5, clause: 23.561(b)(2), source: text}
  occupant_forward: {value: 9.0, clause: 23.561(b)(2), source: text}
  occupant_sideward: {value: 1.5, clause: 23.561(b)(2), source: text}
  occupant_downward: {value: 6.0, clause: 23.561(b)(2), source: text, description: With exits under 23.807(d)(4)}
  least_occupant_mass: {value: 170 lb, clause: 23.785(c), source: text, symbol: "m_occ,E", description: Least mass of an occupant. Also the dummy of 23.562(b)}
  least_flight_occupant_mass: {value: 215 lb, clause: 23.785(a), source: text, symbol: "m_occ,F", description: In flight and on the ground}

  crash_stall_speed: {value: 61 kt, clause: 23.562(d), source: text, symbol: "V_S0,ref", description: Above it the emergency loads grow}
  crash_stall_speed_cap: {value: 79 kt, clause: 23.562(d)(1), source: text, symbol: "V_S0,max", description: Above it they grow no more}
  light_twin_mass:
    {value: 6000 lb, clause: 23.562(d), source: text, symbol: m_twin, description: Up to it they grow with several engines too}
  acrobatic_upward_cap:
    {value: 5.0, clause: 23.562(d)(1), source: text, symbol: "n_up,max", description: Highest upward factor in the acrobatic category}

define:
  aeroplane:
    is_spared_crash_increase:
      description: Whether it has several engines, and is heavy or climbs with one stopped
      formula: engine_count > 1 and (takeoff_mass > light_twin_mass or climbs_on_one_engine)
    crash_increase:
      symbol: k_S0
      description: Growth of the emergency loads with the stall speed
      formula: >-
        1 if is_spared_crash_increase or landing_stall_speed <= crash_stall_speed
        else (min(landing_stall_speed, crash_stall_speed_cap) / crash_stall_speed) ** 2
  restraint:
    upward_factor:
      cases:
        - {when: holds == 'item', then: aeroplane.crash_increase * emergency_upward_factor}
        - when: aeroplane.category == 'acrobatic'
          then: min(aeroplane.crash_increase * acrobatic_occupant_upward, acrobatic_upward_cap)
        - {otherwise: aeroplane.crash_increase * occupant_upward}
    forward_factor: aeroplane.crash_increase * (emergency_forward_factor if holds == 'item' else occupant_forward)
    sideward_factor: aeroplane.crash_increase * (emergency_sideward_factor if holds == 'item' else occupant_sideward)
    downward_factor: >-
      aeroplane.crash_increase * occupant_downward if holds == 'occupant' and aeroplane.category == 'commuter' and alternative_exits
      else 0

rules:
  - id: FAR-RESTRAINT-EMERGENCY
    like: restraint_emergency
    clause: 23.561(b)
    source: text
    examples: # 1.33 × 9 × 100 kg is 11.74 kN
      - &seat
        aeroplane: &single {category: normal, engine_count: 1, landing_stall_speed: 61 kt}
        holds: occupant
        mass: 100 kg
        upward_strength: 10 kN
        forward_strength: 12 kN
        sideward_strength: 10 kN
        downward_strength: 10 kN
        expect: pass
        margin: 0.022
      - {<<: *seat, mass: 50 kg, margin: 0.326} # 170 lb give 9.05 kN
      - &fast {<<: *seat, aeroplane: {<<: *single, landing_stall_speed: 75 kt}, expect: fail, margin: -0.324} # (75 / 61)² = 1.512
      - {<<: *fast, aeroplane: {<<: *single, landing_stall_speed: 90 kt}, margin: -0.390} # (79 / 61)² = 1.677
      - {<<: *fast, aeroplane: &twin {category: normal, engine_count: 2, takeoff_mass: 6000 lb, landing_stall_speed: 75 kt}}
      - {<<: *seat, aeroplane: {<<: *twin, takeoff_mass: 6001 lb}}
      - {<<: *seat, aeroplane: {<<: *twin, climbs_on_one_engine: {value: true, from: climbs}}}
      - {<<: *fast, aeroplane: {<<: *twin, category: acrobatic}, upward_strength: 3 kN, margin: -0.540} # 5 g, not 6.8 g
      - {<<: *fast, sideward_strength: 1 kN, margin: -0.662} # 2.268 g
      - {<<: *fast, upward_strength: 1 kN, margin: -0.831} # 4.535 g
      - {<<: *fast, aeroplane: {<<: *twin, category: commuter}, alternative_exits: true, downward_strength: 5 kN, margin: -0.577} # 9.07 g
      - {<<: *fast, holds: item, margin: -0.609} # 1.15 × 27.21 g

  - id: FAR-RESTRAINT-FLIGHT
    like: restraint_flight
    clause: "23.305"
    source: text
    examples: # 1.5 × 5 × 1.33 × 100 kg is 9.78 kN, and with 215 lb 9.54 kN
      - &flying {<<: *seat, aeroplane: {highest_load_factor: 5, lowest_load_factor: -3, landing_load_factor: 3}}
      - {<<: *flying, mass: 60 kg, margin: 0.048}
      - {<<: *flying, upward_strength: 5 kN, expect: fail, margin: -0.148}
      - {<<: *seat, aeroplane: {highest_load_factor: 5, lowest_load_factor: -3, landing_load_factor: 6}, expect: fail, margin: -0.148}

  - id: FAR-SEAT-DYNAMIC-TEST
    clause: 23.562(b)
    title: Seat and harness protect the occupant in the dynamic tests
    source: text
    applies_to: restraint
    means: test
    note: >-
      Two impacts with a dummy, within the limits of 23.562(c) on the head, the straps and the spine. A stall speed above
      61 kt raises the first of them. The evidence shows it if a commuter's turbines are no jets.
    when: holds == 'occupant' and (aeroplane.category != 'commuter' or aeroplane.propulsion == 'turbine')
    otherwise: it is no seat, or that of a commuter without jets
