source: >-
  Nominal strengths that the class's designation stands for, with shear at 0.6 of ultimate as in
  Ježek (2023), table 7. Modulus and expansion are typical values for the steel.
  The lowest temperature is recalled from the scope of ISO 898-1.
fields:
  family: {type: choice, options: [aluminium, steel, titanium, other], description: Family of materials}
  ultimate_strength: {unit: MPa, above: 0 MPa, usual: &strength {max: 2000 MPa}, symbol: σ_ult, description: Ultimate tensile strength}
  yield_strength: {unit: MPa, above: 0 MPa, usual: *strength, symbol: σ_y, description: Yield strength}
  shear_strength: {unit: MPa, above: 0 MPa, usual: *strength, symbol: τ_ult, description: Ultimate shear strength}
  modulus: {unit: GPa, above: 0 GPa, symbol: E_b, description: Young's modulus}
  expansion: {unit: 1/K, min: -1e-4 1/K, max: 1e-3 1/K, symbol: α_b, description: Thermal expansion}
  min_temperature: {unit: degC, above: 0 K, symbol: "T_b,min", description: "Lowest temperature of use, for a steel that turns brittle"}
  max_temperature: {unit: degC, above: 0 K, default: 80 degC, symbol: "T_b,max", description: Highest temperature at which the strengths hold}
entries:
  "4.6": {ultimate_strength: 400 MPa, yield_strength: 240 MPa, shear_strength: 240 MPa, <<: &steel {family: steel, modulus: 210 GPa, expansion: 11.5e-6 1/K, min_temperature: -50 degC}}
  "5.8": {ultimate_strength: 500 MPa, yield_strength: 400 MPa, shear_strength: 300 MPa, <<: *steel}
  "6.8": {ultimate_strength: 600 MPa, yield_strength: 480 MPa, shear_strength: 360 MPa, <<: *steel}
  "8.8": {ultimate_strength: 800 MPa, yield_strength: 640 MPa, shear_strength: 480 MPa, <<: *steel}
  "10.9": {ultimate_strength: 1000 MPa, yield_strength: 900 MPa, shear_strength: 600 MPa, <<: *steel}
  "12.9": {ultimate_strength: 1200 MPa, yield_strength: 1080 MPa, shear_strength: 720 MPa, <<: *steel}
  A2-70: &class-70
    {ultimate_strength: 700 MPa, yield_strength: 450 MPa, shear_strength: 420 MPa, <<: &stainless {family: steel, modulus: 193 GPa, expansion: 16e-6 1/K}}
  A4-70: *class-70
  A4-80: {ultimate_strength: 800 MPa, yield_strength: 600 MPa, shear_strength: 480 MPa, <<: *stainless}

  # For spacecraft. A286 and Inconel are superalloys, to which the methods for steel bolts do not apply.
  A286:
    source: &bat The database of the Bolt Analysis Tool (BAT), at room temperature. Shear is the tensile strength over √3
    <<: {family: other, modulus: 200.6 GPa, expansion: 16.1e-6 1/K}
    ultimate_strength: 896 MPa
    yield_strength: 586 MPa
    shear_strength: 517 MPa
  Inconel-718:
    source: *bat
    <<: {family: other, modulus: 202.7 GPa, expansion: 12.3e-6 1/K}
    ultimate_strength: 1240 MPa
    yield_strength: 1035 MPa
    shear_strength: 715 MPa
  Ti-6Al-4V: # annealed, 3.7164.1
    source: *bat
    <<: &titanium {family: titanium, modulus: 110 GPa, expansion: 9e-6 1/K}
    ultimate_strength: 900 MPa
    yield_strength: 830 MPa
    shear_strength: 519 MPa
  Ti-6Al-4V-STA: # solution treated and aged, 3.7164.7
    source: *bat
    <<: *titanium
    ultimate_strength: 1100 MPa
    yield_strength: 1030 MPa
    shear_strength: 635 MPa
