# Structure weighs no more than the mass list allows it. The kind tests that with `usual`, on the input that sizes it.
part: weighed
needs: {own_mass: the mass of the structure that it describes}
topic: Mass

inputs:
  mass_allowance:
    unit: kg
    above: 0 kg
    symbol: m_a
    owner: linked.mass_allowance
    relief: higher
    description: Mass that the mass list allows it

derived:
  mass_share: {symbol: r_m, description: Its mass over that which the list allows, formula: own_mass / mass_allowance}
