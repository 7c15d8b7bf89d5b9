kind: fuel_tank
description: One fuel tank, with its expansion space, its outlet and its pressure test.

topic: Tank and test
inputs:
  aeroplane: {type: item, kind: aeroplane, description: The aeroplane}
  construction:
    type: choice
    options: [free-standing, integral, supported]
    description: "A metal or other tank whose walls stand alone, a part of the structure, or a bladder that the structure supports"
  capacity: {unit: L, above: 0 L, symbol: V_t, description: Volume of fuel when full}
  expansion_space: {unit: L, min: 0 L, symbol: V_e, description: Volume that cannot be filled in the normal ground attitude}
  vent_discharges_clear: {type: flag, default: false, description: Whether the vent discharges clear of the aeroplane}
  fuel_depth: {unit: mm, above: 0 mm, symbol: h_f, description: "From the highest to the lowest point of the fuel, dihedral included"}
  fuel_density: {unit: kg/m3, min: 680 kg/m3, symbol: ρ_f, description: Density of the heaviest approved fuel when cold}
  test_pressure: {unit: kPa, min: 0 kPa, symbol: p_test, description: Pressure that the tank held without failure or leakage}
  firewall_gap: {unit: mm, min: 0 mm, symbol: c_fw, description: Least air space between the tank and the firewall}
  drain: {type: choice, options: [sump, sediment-bowl], description: Where water and dirt settle and can be drained}
  drain_volume: {unit: cm3, min: 0 cm3, symbol: V_d, description: Volume of that sump or bowl}
  strainer_meshes: {unit: 1/cm, min: 0 1/cm, symbol: m_s, description: Meshes of the strainer at the tank's outlet}

derived:
  limit_pressure:
    symbol: p_lim
    unit: kPa
    description: At the bottom of the full tank under the highest limit load factor of flight or landing
    formula: fuel_density * aeroplane.gravity * fuel_depth * max(aeroplane.highest_load_factor, aeroplane.landing_load_factor)
