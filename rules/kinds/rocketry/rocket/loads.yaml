topic: Limit loads

inputs:
  thrust: {unit: N, above: 0 N, symbol: T_t, description: Highest thrust}
  parachutes:
    type: items
    kind: parachute
    description: "Its parachutes, whose highest opening load then takes the place of the simulation's"
    open_if:
      - when: distinct_count(parachutes.event) < min(highest(flight.deployments), 2)
        says: the flight opens a parachute that is not among them
      - {when: given(flight) and not all(parachutes.has_flight), says: one of its parachutes names no flight}
  parachute_deceleration:
    unit: m/s2
    min: 0 m/s2
    symbol: a_p
    description: Peak deceleration as a parachute opens
    needs_evidence: {when: parachute_deceleration < gravity, says: a parachute load below the rocket's own weight}
  landing_deceleration:
    unit: m/s2
    min: 0 m/s2
    symbol: a_l
    description: Peak deceleration on landing
    usual:
      of: highest(flight.landing_rate)**2 / (2 * landing_deceleration) if given(flight) else 0 m
      max: 0.5 m
      called: the distance in which it stops on landing
    needs_evidence: {when: landing_deceleration < gravity, says: a landing load below the rocket's own weight}
  lateral_acceleration:
    unit: m/s2
    min: 0 m/s2
    symbol: a_y
    description: Peak acceleration across the axis in handling or gusts
    needs_evidence: {when: lateral_acceleration < gravity, says: a side load below that of carrying the rocket by its ends}

constants:
  gravity: {value: 9.80665 m/s2, symbol: g, description: Standard gravity}

derived:
  peak_deceleration:
    symbol: a_p,max
    unit: m/s2
    description: The typed deceleration as a parachute opens, or the flight's if that is more
    formula: >-
      parachute_deceleration if not given(flight)
      else max(parachute_deceleration, highest(flight.parachute_deceleration)) if given(parachute_deceleration)
      else highest(flight.parachute_deceleration)
  ascent_load:
    symbol: F_a
    unit: N
    description: The thrust, or the whole mass at the climb's peak acceleration if that is more
    formula: >-
      max(peak_thrust, loads.accelerating_force(full_mass, highest(flight.ascent_acceleration))) if given(flight) else thrust
  parachute_load:
    symbol: F_p
    description: Tension as a parachute opens
    cases:
      - {when: not given(parachutes), then: "loads.accelerating_force(burnt_out_mass, peak_deceleration)"}
      - {when: not given(parachute_deceleration), then: highest(parachutes.opening_load)}
      - {otherwise: "max(highest(parachutes.opening_load), loads.accelerating_force(burnt_out_mass, parachute_deceleration))"}
  landing_load:
    {symbol: F_l, description: Compression on landing, formula: "loads.accelerating_force(burnt_out_mass, landing_deceleration)"}
  bending_moment:
    symbol: M
    description: The rocket is held at both ends, with its mass even along its length
    formula: >-
      needs('empty_mass is above mass') if given(empty_mass) and empty_mass > full_mass
      else loads.midspan_moment(loads.accelerating_force(full_mass, lateral_acceleration), overall_length)

report: [parachute_load, landing_load, bending_moment]
