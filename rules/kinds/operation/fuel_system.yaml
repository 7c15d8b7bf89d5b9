kind: fuel_system
description: The supply of fuel to the engine, with its tests of flow and of hot fuel.

topic: Flow and hot fuel
inputs:
  feed: {type: choice, options: [gravity, pump], description: What brings the fuel to the engine}
  takeoff_consumption:
    unit: L/h
    above: 0 L/h
    symbol: Q_TO
    description: Fuel that the engine uses at take-off power
    usual: {min: 5 L/h, max: 100 L/h}
  fuel_flow:
    {unit: L/h, min: 0 L/h, symbol: Q, description: "Flow at the engine in the worst attitude and with the least fuel, from the weakest pump alone"}
  tested_fuel_temperature: {unit: degC, symbol: T_f, description: Temperature of the fuel with which no vapour lock occurred}
