kind: firewall
description: The wall between the engine and the rest of the aeroplane.

topic: Sheet or flame test
inputs:
  sheet:
    type: choice
    options: [stainless-steel, coated-steel, tested]
    description: "Stainless steel, mild steel that is coated against corrosion, or any material with a flame test"
  thickness: {unit: mm, above: 0 mm, symbol: t, description: Least thickness of the steel, usual: {min: 0.1 mm, max: 2 mm}}
  flame_temperature: {unit: degC, symbol: T, description: Lowest temperature of the flame in the test}
  flame_time: {unit: min, min: 0 min, symbol: t_test, description: Time for which the flame did not get through}
