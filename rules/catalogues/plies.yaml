# A strength for which no B-value is published is left out, and its user must give it. Moduli are means in tension, and
# shear strengths are at 0.2 % offset. Densities are estimates. None of this holds for wet lay-up.
source: Each entry names its own source
fields:
  family: {type: choice, options: [composite, wood], description: Family of materials}
  fibre: {type: choice, options: [glass-roving, carbon-roving, other], description: "Rovings of glass or carbon, or anything else"}
  basis: {type: choice, options: [a-basis, b-basis, s-basis, typical, recalled], description: The statistics behind the strengths. The last two are no allowables}
  thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness of one cured ply}
  density: {unit: kg/m3, above: 0 kg/m3, symbol: ρ, description: Density}
  modulus_1: {unit: MPa, above: 0 MPa, symbol: E_1, description: Modulus along the fibres or the warp}
  modulus_2: {unit: MPa, above: 0 MPa, symbol: E_2, description: Modulus across them}
  shear_modulus: {unit: MPa, above: 0 MPa, symbol: G_12, description: Shear modulus}
  poisson: {min: 0, symbol: ν_12, description: Contraction along 2 for a stretch along 1}
  tension_1: {unit: MPa, above: 0 MPa, symbol: X_t, description: Tensile strength along 1}
  compression_1: {unit: MPa, above: 0 MPa, symbol: X_c, description: Compressive strength along 1}
  tension_2: {unit: MPa, above: 0 MPa, symbol: Y_t, description: Tensile strength along 2}
  compression_2: {unit: MPa, above: 0 MPa, symbol: Y_c, description: Compressive strength along 2}
  shear: {unit: MPa, above: 0 MPa, symbol: S, description: Shear strength}
entries:
  MTM45-1-AS4-tape: &tape
    source: NCAMP NCP-RP-2008-004, second-hand. Oven-cured prepreg, dry at room temperature. It has no B-value in tension across the fibres
    family: composite
    fibre: other
    basis: b-basis
    thickness: 0.14 mm
    density: 1540 kg/m3
    modulus_1: 127600 MPa
    modulus_2: 7930 MPa
    shear_modulus: 3930 MPa
    poisson: 0.31
    tension_1: 1654 MPa
    compression_1: 1234 MPa
    compression_2: 167 MPa
    shear: 38.3 MPa
  MTM45-1-AS4-tape-hot-wet:
    <<: *tape
    source: NCAMP NCP-RP-2008-004, second-hand. Oven-cured prepreg, wet at 93 °C. It has no B-value in tension across the fibres
    shear_modulus: 2960 MPa
    tension_1: 1556 MPa
    compression_1: 771 MPa
    compression_2: 90.6 MPa
    shear: 25.5 MPa
  MTM45-1-AS4-weave: &weave
    source: NCAMP NCP-RP-2009-037, second-hand. Oven-cured prepreg, dry at room temperature. It has no B-value in compression along the fill
    family: composite
    fibre: other
    basis: b-basis
    thickness: 0.2 mm
    density: 1520 kg/m3
    modulus_1: 64200 MPa
    modulus_2: 61000 MPa
    shear_modulus: 3730 MPa
    poisson: 0.045
    tension_1: 798 MPa
    compression_1: 579 MPa
    tension_2: 753 MPa
    shear: 36.3 MPa
  MTM45-1-7781-glass: &glass
    source: NCAMP NCP-RP-2009-009, second-hand. Oven-cured prepreg, dry at room temperature. It has no B-value in compression along the fill
    family: composite
    fibre: other
    basis: b-basis
    thickness: 0.254 mm
    density: 1810 kg/m3
    modulus_1: 24900 MPa
    modulus_2: 23000 MPa
    shear_modulus: 3720 MPa
    poisson: 0.123
    tension_1: 429 MPa
    compression_1: 492 MPa
    tension_2: 365 MPa
    shear: 31.4 MPa
  MTM45-1-7781-glass-hot-wet:
    <<: *glass
    source: NCAMP NCP-RP-2009-009, second-hand. Oven-cured prepreg, wet at 93 °C. It has no B-value in compression along the fill
    shear_modulus: 2340 MPa
    tension_1: 265 MPa
    compression_1: 243 MPa
    tension_2: 235 MPa
    shear: 14.6 MPa
  MTM45-1-AS4-tape-typical:
    <<: *tape
    source: NCAMP NCP-RP-2008-004, second-hand. Mean strengths, dry at room temperature
    basis: typical
    tension_1: 1866 MPa
    compression_1: 1398 MPa
    tension_2: 47.7 MPa
    compression_2: 184 MPa
    shear: 43.5 MPa
  MTM45-1-AS4-weave-typical:
    <<: *weave
    source: NCAMP NCP-RP-2009-037, second-hand. Mean strengths, dry at room temperature
    basis: typical
    tension_1: 913 MPa
    compression_1: 657 MPa
    tension_2: 860 MPa
    compression_2: 603 MPa
    shear: 41.3 MPa
  MTM45-1-7781-glass-typical:
    <<: *glass
    source: NCAMP NCP-RP-2009-009, second-hand. Mean strengths, dry at room temperature
    basis: typical
    tension_1: 469 MPa
    compression_1: 559 MPa
    tension_2: 417 MPa
    compression_2: 483 MPa
    shear: 37.1 MPa
