kind: restraint
description: >-
  What holds an occupant, or a mass that could injure one, in flight and in an emergency landing.
  Directions are those in which the mass pulls on it, and each is a case of its own.

inputs:
  aeroplane: {type: item, kind: aeroplane, description: The aeroplane}
  balance: {type: item, kind: mass_balance, default: related, description: "The mass list, which gives an occupant's mass"}
  holds: {type: choice, options: [occupant, item], description: "An occupant with seat and harness, or an item of mass"}
  mass:
    unit: kg
    above: 0 kg
    symbol: m
    owner: balance.mean_occupant_mass if holds == 'occupant' else needs('the mass list does not say which item this is')
    relief: lower
    description: Mass that is held
    open_if:
      when: holds == 'occupant' and not given(least_occupant_mass) and mass < 0.99 * balance.design_occupant_mass
      says: mass is below that of the code's occupant
  upward_strength: {unit: N, min: 0 N, symbol: F_up, description: Ultimate strength upwards}
  forward_strength: {unit: N, min: 0 N, symbol: F_fwd, description: Ultimate strength forwards}
  sideward_strength: {unit: N, min: 0 N, symbol: F_side, description: Ultimate strength to the weaker side}
  downward_strength: {unit: N, min: 0 N, symbol: F_down, description: Ultimate strength downwards}
  project_factor:
    {min: 1, default: 1, symbol: j_p, description: "A special factor besides that of a fitting or seat, as for a casting or composite"}
  alternative_exits: {type: flag, description: Whether a commuter has its exits approved under 23.807(d)(4)}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}
  attachment_factor: {symbol: j_s, description: Special factor of the attachment}
  least_occupant_mass: {unit: kg, symbol: "m_occ,E", description: Least mass of an occupant in an emergency landing}
  least_flight_occupant_mass: {unit: kg, symbol: "m_occ,F", description: Least mass of an occupant in flight and on landing}
  upward_factor: {symbol: n_up, description: Ultimate load factor upwards in an emergency landing}
  forward_factor: {symbol: n_fwd, description: Ultimate load factor forwards in an emergency landing}
  sideward_factor: {symbol: n_side, description: Ultimate load factor sideways in an emergency landing}
  downward_factor: {symbol: n_down, description: "Ultimate load factor downwards in an emergency landing, or 0"}

derived:
  emergency_mass:
    symbol: m_E
    description: The mass, but no less than the code's occupant
    formula: max(mass, least_occupant_mass) if holds == 'occupant' and given(least_occupant_mass) else mass
  flight_mass:
    symbol: m_F
    description: The mass in flight and on landing
    formula: max(mass, least_flight_occupant_mass) if holds == 'occupant' and given(least_flight_occupant_mass) else emergency_mass
  factored_weight:
    {symbol: W_s, description: Weight with the special factor in an emergency landing, formula: attachment_factor * emergency_mass * gravity}
  factored_flight_weight:
    {symbol: "W_s,F", description: Weight with the special factor in flight and on landing, formula: attachment_factor * flight_mass * gravity}

report: [forward_factor]
