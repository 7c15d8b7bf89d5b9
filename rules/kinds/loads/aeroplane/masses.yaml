topic: Masses and altitudes

inputs:
  takeoff_mass:
    {unit: kg, above: 0 kg, symbol: m_max, owner: highest(balance.limits.mass), relief: lower, description: Design maximum take-off mass}
  minimum_mass:
    {unit: kg, above: 0 kg, symbol: m_min, owner: lowest(balance.limits.mass), relief: higher, description: Design minimum flying mass}
  empty_mass:
    unit: kg
    above: 0 kg
    symbol: m_e
    owner: balance.empty_mass
    description: Empty mass with unusable fuel and full oil, which bounds the minimum mass
    open_if: {when: empty_mass >= minimum_mass, says: empty_mass is not below minimum_mass}
  other_masses:
    unit: kg
    above: 0 kg
    symbol: m_other
    description: Further masses at which the envelope is wanted, as named cases
    open_if:
      - when: other_masses > takeoff_mass
        says: one of other_masses is above takeoff_mass
  max_altitude: {unit: m, min: 0 m, symbol: h_max, description: Highest pressure altitude of operation}
  other_altitudes:
    unit: m
    min: 0 m
    symbol: h_other
    description: Further altitudes at which gusts are wanted, as named cases
    open_if:
      - when: other_altitudes > max_altitude
        says: one of other_altitudes is above max_altitude

from_standard:
  crew_member_mass: {unit: kg, symbol: m_crew, description: Mass of each member of the crew in the minimum mass}
  minimum_fuel_mass: {unit: kg, symbol: m_fuel, description: Fuel in the minimum mass}

derived:
  # These short names become the names of the envelope's rows.
  heavy:
    symbol: m_max
    description: Highest mass of the envelope
    formula: takeoff_mass
  light:
    symbol: m_min
    description: Lowest mass of the envelope
    formula: minimum_mass if minimum_mass <= takeoff_mass else needs('minimum_mass is above takeoff_mass; mend one of them')
  ceiling:
    symbol: h_max
    description: Highest altitude of the envelope
    formula: max_altitude
  masses: {symbol: m, description: Masses of the envelope, formula: "[heavy, light, other_masses] if given(other_masses) else [heavy, light]"}
  altitudes:
    symbol: h
    description: Altitudes of the envelope
    cases:
      - when: has_mach_limits and ceiling > full_gust_altitude
        then: >-
          [sea_level, cruise_corner, dive_corner, full_gust_altitude, ceiling, other_altitudes] if given(other_altitudes)
          else [sea_level, cruise_corner, dive_corner, full_gust_altitude, ceiling]
      - when: has_mach_limits
        then: >-
          [sea_level, cruise_corner, dive_corner, ceiling, other_altitudes] if given(other_altitudes)
          else [sea_level, cruise_corner, dive_corner, ceiling]
      - when: ceiling > full_gust_altitude
        then: >-
          [sea_level, full_gust_altitude, ceiling, other_altitudes] if given(other_altitudes) else [sea_level,
          full_gust_altitude, ceiling]
      - {when: given(other_altitudes), then: "[sea_level, ceiling, other_altitudes]"}
      - {otherwise: "[sea_level, ceiling]"}
  conditions:
    description: Masses and altitudes at which gusts are met
    formula: loads.flight_conditions(masses, altitudes)
    fields:
      mass: {symbol: m, description: Mass of the aeroplane}
      altitude: {symbol: h, description: Pressure altitude}

  highest_minimum_mass:
    symbol: "m_min,max"
    description: Empty mass with the least crew and fuel
    formula: empty_mass + minimum_crew * crew_member_mass + minimum_fuel_mass
  has_credible_minimum_mass:
    description: Whether the minimum mass is within its bound. Without the empty mass, it must at least leave the other seats empty
    cases:
      - {when: minimum_mass >= takeoff_mass, then: "False"}
      - {when: not given(crew_member_mass), then: "True"}
      - {when: given(empty_mass), then: minimum_mass <= highest_minimum_mass}
      - {when: given(seats), then: minimum_mass <= takeoff_mass - (seats - minimum_crew) * crew_member_mass}
      - {otherwise: "True"}

  weight: {symbol: W, description: Weight at take-off, formula: takeoff_mass * gravity}
