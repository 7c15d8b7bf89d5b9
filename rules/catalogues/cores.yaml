source: Each entry names its own source
fields:
  family: {type: choice, options: [foam, honeycomb], description: Family of cores}
  basis: {type: choice, options: [a-basis, b-basis, s-basis, typical, recalled], description: The statistics behind the values. The last two are no allowables}
  density: {unit: kg/m3, above: 0 kg/m3, symbol: ρ, description: Nominal density}
  modulus: {unit: MPa, above: 0 MPa, symbol: E_c, description: "Modulus through the thickness, the lower of tension and compression"}
  shear_modulus: {unit: MPa, above: 0 MPa, symbol: G_c, description: Shear modulus in the weaker direction}
  compression: {unit: MPa, above: 0 MPa, symbol: R_c, description: Compressive strength through the thickness}
  shear: {unit: MPa, above: 0 MPa, symbol: S_c, description: Shear strength in the weaker direction}
  cell_size: {unit: mm, above: 0 mm, symbol: z, description: Size of a honeycomb's cells}
entries:
  Airex-C70.75:
    source: The maker's minimum values at room temperature, second-hand
    <<: &foam {family: foam, basis: s-basis}
    density: 80 kg/m3
    modulus: 50 MPa
    shear_modulus: 24 MPa
    compression: 1.1 MPa
    shear: 1 MPa
  Rohacell-51-WF:
    source: The maker's minimum values at room temperature, second-hand
    <<: *foam
    density: 52 kg/m3
    modulus: 45 MPa
    shear_modulus: 14 MPa
    compression: 0.4 MPa
    shear: 0.5 MPa
  Rohacell-71-WF:
    source: The maker's minimum values at room temperature, second-hand
    <<: *foam
    density: 75 kg/m3
    modulus: 75 MPa
    shear_modulus: 24.1 MPa
    compression: 1.05 MPa
    shear: 1 MPa
  HRH-10-3.2-48:
    source: The maker's minimum strengths at room temperature, second-hand. Its moduli, on which buckling rests, are only typical
    family: honeycomb
    basis: typical
    density: 48 kg/m3
    modulus: 138 MPa
    shear_modulus: 24 MPa
    compression: 1.86 MPa
    shear: 0.58 MPa
    cell_size: 3.2 mm
  Divinycell-H60:
    source: &recalled The maker's minimum values, recalled and not checked
    family: foam
    basis: recalled
    density: 60 kg/m3
    modulus: 60 MPa
    shear_modulus: 16 MPa
    compression: 0.7 MPa
    shear: 0.63 MPa
  Divinycell-H80:
    source: *recalled
    family: foam
    basis: recalled
    density: 80 kg/m3
    modulus: 80 MPa
    shear_modulus: 23 MPa
    compression: 1.15 MPa
    shear: 0.95 MPa
