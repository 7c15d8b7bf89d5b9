source: Lap-shear strengths from the makers' data sheets, second-hand. They are typical values of short test joints, and no allowables
fields:
  basis: {type: choice, options: [a-basis, b-basis, s-basis, typical, recalled], description: The statistics behind the strength. The last two are no allowables}
  shear_strength: {unit: MPa, above: 0 MPa, symbol: τ_g, description: "Mean shear stress at which the bond fails, or the resin or wood beside it"}
entries:
  EA-9394: {basis: typical, shear_strength: 28.9 MPa}
  EA-9394-hot: {basis: typical, shear_strength: 20.6 MPa, source: "The maker's lap-shear strength on aluminium at 82 °C, second-hand"}
  DP490: {basis: typical, shear_strength: 19 MPa, source: "The maker's lap-shear strength on carbon laminate at 23 °C, second-hand"}
  DP490-hot: {basis: typical, shear_strength: 9.5 MPa, source: "The maker's lap-shear strength on aluminium at 82 °C, second-hand"}
  Araldite-2015-1: {basis: typical, shear_strength: 18.2 MPa}
