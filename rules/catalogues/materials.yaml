source: Each entry names its own source
fields:
  family: {type: choice, options: [aluminium, steel, titanium, wood, composite, other], description: Family of materials}
  basis:
    type: choice
    options: [a-basis, b-basis, s-basis, typical, recalled]
    description: "The statistics behind the strengths. S is a specified minimum or a handbook's design value. The last two are no allowables"
  form: {type: choice, options: [sheet, clad-sheet, plate, tube, extrusion, bar, several], description: Form of the product}
  direction: {type: choice, options: [L, LT], description: "Direction of stress, where the strengths hold only along the grain or only across it"}
  min_thickness: {unit: mm, min: 0 mm, symbol: t_min, description: Least thickness for which the strengths hold}
  max_thickness: {unit: mm, above: 0 mm, symbol: t_max, description: Greatest thickness for which they hold}
  max_temperature: {unit: degC, above: 0 K, default: 80 degC, symbol: T_R, description: Highest temperature at which they hold}
  ultimate_strength: {unit: MPa, above: 0 MPa, symbol: R_m, description: Ultimate tensile strength}
  yield_strength: {unit: MPa, above: 0 MPa, symbol: R_e, description: Yield strength}
  compressive_yield: {unit: MPa, above: 0 MPa, symbol: R_c, description: Yield strength in compression}
  shear_strength: {unit: MPa, above: 0 MPa, symbol: R_s, description: Ultimate shear strength}
  bearing_ultimate: {unit: MPa, above: 0 MPa, symbol: "σ_br,ult", description: Ultimate bearing strength}
  bearing_yield: {unit: MPa, above: 0 MPa, symbol: "σ_br,y", description: Bearing yield strength}
  bearing_edge_ratio:
    {min: 1, default: 2, symbol: e/D, description: "Edge distance, in bolt diameters, from which the bearing strengths hold"}
  modulus: {unit: GPa, above: 0 GPa, symbol: E, description: Young's modulus}
  shear_modulus: {unit: GPa, above: 0 GPa, symbol: G, description: Shear modulus}
  expansion:
    {unit: 1/K, min: -1e-4 1/K, max: 1e-3 1/K, symbol: α, description: "Thermal expansion near room temperature, a typical value for the alloy"}
  poisson: {min: 0, below: 0.5, symbol: ν, description: Poisson's ratio}
  ultimate_strain: {above: 0, max: 1, symbol: ε_u, description: Strain at failure}
  bearing_ultimate_near:
    {unit: MPa, min: 0 MPa, default: 0 MPa, symbol: "σ_br,ult,1.5", description: "Ultimate bearing strength at 1.5 diameters from the edge, or 0 if unknown"}
  bearing_yield_near:
    {unit: MPa, min: 0 MPa, default: 0 MPa, symbol: "σ_br,y,1.5", description: "Bearing yield strength at 1.5 diameters from the edge, or 0 if unknown"}
  weld_ultimate_strength: {unit: MPa, above: 0 MPa, symbol: "R_m,w", description: Tensile strength near a weld}
  weld_yield_strength: {unit: MPa, above: 0 MPa, symbol: "R_e,w", description: Yield strength near a weld}
  compressive_strength: {unit: MPa, above: 0 MPa, symbol: "R_m,c", description: Ultimate compressive strength of wood or composite along the fibres}
  modulus_of_rupture: {unit: MPa, above: 0 MPa, symbol: "R_m,b", description: Bending strength of a solid wooden beam}
  bending_proportional_limit: {unit: MPa, above: 0 MPa, symbol: "R_p,b", description: Its proportional limit in bending}
entries:
  7075-T6:
    source: Ježek, Design of Section Joints for a Modular Student Rocket, CTU Prague, 2023, table 8
    family: aluminium
    ultimate_strength: 475 MPa
    yield_strength: 413 MPa
    shear_strength: 317 MPa
    bearing_ultimate: 689 MPa
    bearing_yield: 593 MPa
    modulus: 71 GPa
    expansion: 23.4e-6 1/K
  6061-T6-typical:
    source: >-
      MatWeb, as listed in Sandia's Payette material database. Typical values, not design allowables.
      Modulus and expansion are those of 6061-T6-sheet
    modulus: 9.9 Msi
    expansion: 23.6e-6 1/K
    basis: typical
    family: aluminium
    ultimate_strength: 310 MPa
    yield_strength: 276 MPa
    shear_strength: 207 MPa
    bearing_ultimate: 607 MPa
    bearing_yield: 386 MPa
  Ti-6Al-4V-typical:
    source: >-
      MatWeb, as listed in Sandia's Payette material database. Typical values, not design allowables.
      The expansion is that of Ti-6Al-4V
    expansion: 9e-6 1/K
    basis: typical
    family: titanium
    ultimate_strength: 950 MPa
    yield_strength: 880 MPa
    shear_strength: 550 MPa
    bearing_ultimate: 1860 MPa
    bearing_yield: 1480 MPa
    modulus: 113.8 GPa
  S235:
    source: Tatarevičová, Design of variable balance lever system for wing static load tests, CTU Prague, 2016, ch. 5
    family: steel
    ultimate_strength: 360 MPa
    yield_strength: 235 MPa

  # MIL-HDBK-5J, from a transcription. A name without L or LT has the lower of the two directions, and one without B is A or S.
  2024-T3:
    source: MIL-HDBK-5J, table 3.2.3.0(b1) and (g). The lowest values of bare sheet and drawn tube
    <<: &e2024 {family: aluminium, expansion: 23.2e-6 1/K, modulus: 10.5 Msi, shear_modulus: 4.0 Msi, poisson: 0.33}
    basis: a-basis
    form: several
    min_thickness: 0.018 in
    max_thickness: 0.128 in
    ultimate_strength: 63 ksi
    yield_strength: 42 ksi
    compressive_yield: 39 ksi
    shear_strength: 39 ksi
    bearing_ultimate_near: 96 ksi
    bearing_ultimate: 122 ksi
    bearing_yield_near: 59 ksi
    bearing_yield: 67 ksi
  2024-T3-sheet: &m2024_T3_sheet
    source: MIL-HDBK-5J, table 3.2.3.0(b1)
    <<: *e2024
    basis: a-basis
    form: sheet
    min_thickness: 0.010 in
    max_thickness: 0.128 in
    ultimate_strength: 63 ksi
    yield_strength: 42 ksi
    compressive_yield: 39 ksi
    shear_strength: 39 ksi
    bearing_ultimate_near: 104 ksi
    bearing_ultimate: 129 ksi
    bearing_yield_near: 73 ksi
    bearing_yield: 88 ksi
  2024-T3-sheet-L: {<<: *m2024_T3_sheet, direction: L, ultimate_strength: 64 ksi, yield_strength: 47 ksi}
  2024-T3-sheet-LT: {<<: *m2024_T3_sheet, direction: LT, compressive_yield: 45 ksi}
  2024-T3-sheet-B: &m2024_T3_sheet_B
    source: MIL-HDBK-5J, table 3.2.3.0(b1)
    <<: *e2024
    basis: b-basis
    form: sheet
    min_thickness: 0.010 in
    max_thickness: 0.128 in
    ultimate_strength: 64 ksi
    yield_strength: 43 ksi
    compressive_yield: 40 ksi
    shear_strength: 40 ksi
    bearing_ultimate_near: 106 ksi
    bearing_ultimate: 131 ksi
    bearing_yield_near: 75 ksi
    bearing_yield: 90 ksi
  2024-T3-sheet-B-L: {<<: *m2024_T3_sheet_B, direction: L, ultimate_strength: 65 ksi, yield_strength: 48 ksi}
  2024-T3-sheet-B-LT: {<<: *m2024_T3_sheet_B, direction: LT, compressive_yield: 46 ksi}
  2024-T3-clad: &m2024_T3_clad
    source: MIL-HDBK-5J, table 3.2.3.0(e1). The modulus is the secondary one, and G follows from it
    <<: &clad95 {family: aluminium, modulus: 9.5 Msi, shear_modulus: 3.57 Msi, poisson: 0.33}
    basis: a-basis
    form: clad-sheet
    min_thickness: 0.010 in
    max_thickness: 0.062 in
    ultimate_strength: 59 ksi
    yield_strength: 39 ksi
    compressive_yield: 36 ksi
    shear_strength: 37 ksi
    bearing_ultimate_near: 97 ksi
    bearing_ultimate: 121 ksi
    bearing_yield_near: 68 ksi
    bearing_yield: 82 ksi
  2024-T3-clad-L: {<<: *m2024_T3_clad, direction: L, ultimate_strength: 60 ksi, yield_strength: 44 ksi}
  2024-T3-clad-LT: {<<: *m2024_T3_clad, direction: LT, compressive_yield: 42 ksi}
  2024-T3-clad-B: &m2024_T3_clad_B
    source: MIL-HDBK-5J, table 3.2.3.0(e1). The modulus is the secondary one, and G follows from it
    <<: *clad95
    basis: b-basis
    form: clad-sheet
    min_thickness: 0.010 in
    max_thickness: 0.062 in
    ultimate_strength: 60 ksi
    yield_strength: 40 ksi
    compressive_yield: 37 ksi
    shear_strength: 38 ksi
    bearing_ultimate_near: 99 ksi
    bearing_ultimate: 123 ksi
    bearing_yield_near: 70 ksi
    bearing_yield: 84 ksi
  2024-T3-clad-B-L: {<<: *m2024_T3_clad_B, direction: L, ultimate_strength: 61 ksi, yield_strength: 45 ksi}
  2024-T3-clad-B-LT: {<<: *m2024_T3_clad_B, direction: LT, compressive_yield: 43 ksi}
  2024-T3-clad-thick: &m2024_T3_clad_thick
    source: MIL-HDBK-5J, table 3.2.3.0(e1). The modulus is the secondary one, and G follows from it
    <<: {family: aluminium, modulus: 10.0 Msi, shear_modulus: 3.76 Msi, poisson: 0.33}
    basis: a-basis
    form: clad-sheet
    min_thickness: 0.063 in
    max_thickness: 0.128 in
    ultimate_strength: 61 ksi
    yield_strength: 40 ksi
    compressive_yield: 37 ksi
    shear_strength: 38 ksi
    bearing_ultimate_near: 101 ksi
    bearing_ultimate: 125 ksi
    bearing_yield_near: 70 ksi
    bearing_yield: 84 ksi
  2024-T3-clad-thick-L: {<<: *m2024_T3_clad_thick, direction: L, ultimate_strength: 62 ksi, yield_strength: 45 ksi}
  2024-T3-clad-thick-LT: {<<: *m2024_T3_clad_thick, direction: LT, compressive_yield: 43 ksi}
  2024-T351-plate: &m2024_T351_plate
    source: MIL-HDBK-5J, table 3.2.3.0(b1)
    <<: {family: aluminium, expansion: 23.2e-6 1/K, modulus: 10.7 Msi, shear_modulus: 4.0 Msi, poisson: 0.33}
    basis: a-basis
    form: plate
    min_thickness: 0.250 in
    max_thickness: 0.499 in
    ultimate_strength: 64 ksi
    yield_strength: 42 ksi
    compressive_yield: 39 ksi
    shear_strength: 38 ksi
    bearing_ultimate_near: 97 ksi
    bearing_ultimate: 119 ksi
    bearing_yield_near: 72 ksi
    bearing_yield: 86 ksi
  2024-T351-plate-L: {<<: *m2024_T351_plate, direction: L, yield_strength: 48 ksi}
  2024-T351-plate-LT: {<<: *m2024_T351_plate, direction: LT, compressive_yield: 45 ksi}
  2024-T3-tube:
    source: MIL-HDBK-5J, table 3.2.3.0(g)
    <<: *e2024
    basis: a-basis
    form: tube
    min_thickness: 0.018 in
    max_thickness: 0.500 in
    ultimate_strength: 64 ksi
    yield_strength: 42 ksi
    compressive_yield: 42 ksi
    shear_strength: 39 ksi
    bearing_ultimate_near: 96 ksi
    bearing_ultimate: 122 ksi
    bearing_yield_near: 59 ksi
    bearing_yield: 67 ksi
  6061-T6-sheet: &m6061_T6_sheet
    source: MIL-HDBK-5J, table 3.6.2.0(b1)
    <<: &e6061 {family: aluminium, expansion: 23.6e-6 1/K, modulus: 9.9 Msi, shear_modulus: 3.8 Msi, poisson: 0.33}
    basis: a-basis
    form: sheet
    min_thickness: 0.010 in
    max_thickness: 0.249 in
    ultimate_strength: 42 ksi
    yield_strength: 35 ksi
    compressive_yield: 35 ksi
    shear_strength: 27 ksi
    bearing_ultimate_near: 67 ksi
    bearing_ultimate: 88 ksi
    bearing_yield_near: 50 ksi
    bearing_yield: 58 ksi
  6061-T6-sheet-L: {<<: *m6061_T6_sheet, direction: L, yield_strength: 36 ksi}
  6061-T6-sheet-LT: {<<: *m6061_T6_sheet, direction: LT, compressive_yield: 36 ksi}
  6061-T6-tube:
    source: MIL-HDBK-5J, table 3.6.2.0(c1)
    <<: *e6061
    basis: s-basis
    form: tube
    min_thickness: 0.025 in
    max_thickness: 0.500 in
    ultimate_strength: 42 ksi
    yield_strength: 35 ksi
    compressive_yield: 34 ksi
    shear_strength: 27 ksi
    bearing_ultimate_near: 67 ksi
    bearing_ultimate: 88 ksi
    bearing_yield_near: 49 ksi
    bearing_yield: 56 ksi
  6061-T6-extrusion: &m6061_T6_extrusion
    source: MIL-HDBK-5J, table 3.6.2.0(g)
    <<: *e6061
    basis: a-basis
    form: extrusion
    min_thickness: 0 in
    max_thickness: 1 in
    ultimate_strength: 37 ksi
    yield_strength: 33 ksi
    compressive_yield: 34 ksi
    shear_strength: 26 ksi
    bearing_ultimate_near: 64 ksi
    bearing_ultimate: 82 ksi
    bearing_yield_near: 54 ksi
    bearing_yield: 60 ksi
  6061-T6-extrusion-L: {<<: *m6061_T6_extrusion, direction: L, ultimate_strength: 38 ksi, yield_strength: 35 ksi}
  6061-T6-extrusion-LT: {<<: *m6061_T6_extrusion, direction: LT, compressive_yield: 35 ksi}
  "4130":
    source: MIL-HDBK-5J, table 2.3.1.0(c1). Normalised sheet and tube
    <<: &steel {family: steel, expansion: 11.5e-6 1/K, modulus: 29.0 Msi, shear_modulus: 11.0 Msi, poisson: 0.32}
    basis: s-basis
    form: several
    min_thickness: 0 in
    max_thickness: 0.188 in
    ultimate_strength: 95 ksi
    yield_strength: 75 ksi
    compressive_yield: 75 ksi
    shear_strength: 57 ksi
    bearing_ultimate: 200 ksi
    bearing_yield: 129 ksi
  4130-thick:
    source: MIL-HDBK-5J, table 2.3.1.0(c1). Normalised
    <<: *steel
    basis: s-basis
    form: several
    min_thickness: 0.188 in
    ultimate_strength: 90 ksi
    yield_strength: 70 ksi
    compressive_yield: 70 ksi
    shear_strength: 54 ksi
    bearing_ultimate: 190 ksi
    bearing_yield: 120 ksi
  4130-125:
    source: MIL-HDBK-5J, table 2.3.1.0(c2). Heat-treated to 125 ksi
    <<: *steel
    basis: s-basis
    form: tube
    min_thickness: 0 in
    max_thickness: 0.188 in
    ultimate_strength: 125 ksi
    yield_strength: 100 ksi
    compressive_yield: 109 ksi
    shear_strength: 75 ksi
    bearing_ultimate_near: 194 ksi
    bearing_ultimate: 251 ksi
    bearing_yield_near: 146 ksi
    bearing_yield: 175 ksi
  8630-125-bar:
    source: MIL-HDBK-5J, table 2.3.1.0(c3). Bar and forgings, heat-treated to 125 ksi
    <<: *steel
    basis: s-basis
    form: bar
    min_thickness: 0 in
    max_thickness: 1.5 in
    ultimate_strength: 125 ksi
    yield_strength: 100 ksi
    compressive_yield: 109 ksi
    shear_strength: 75 ksi
    bearing_ultimate_near: 194 ksi
    bearing_ultimate: 251 ksi
    bearing_yield_near: 146 ksi
    bearing_yield: 175 ksi
  7075-T6-sheet: &m7075_T6_sheet
    source: MIL-HDBK-5J, table 3.7.6.0(b1), mostly recalled and not checked
    <<: {family: aluminium, modulus: 10.3 Msi}
    basis: recalled
    form: sheet
    min_thickness: 0.040 in
    max_thickness: 0.125 in
    ultimate_strength: 78 ksi
    yield_strength: 68 ksi
    compressive_yield: 69 ksi
    shear_strength: 47 ksi
    bearing_ultimate_near: 121 ksi
    bearing_ultimate: 156 ksi
    bearing_yield_near: 102 ksi
    bearing_yield: 119 ksi
  7075-T6-sheet-L: {<<: *m7075_T6_sheet, direction: L, yield_strength: 70 ksi}
  7075-T6-sheet-LT: {<<: *m7075_T6_sheet, direction: LT, compressive_yield: 72 ksi}
  AN-bolt-steel:
    source: The 125 ksi steel of AN bolts, as others quote MIL-HDBK-5J, chapter 8. The yield strength is that of 8630-125-bar
    <<: *steel
    basis: s-basis
    ultimate_strength: 125 ksi
    yield_strength: 100 ksi
    shear_strength: 75 ksi

  # For spacecraft
  7075-T7351:
    source: >-
      MIL-HDBK-5J, table 3.7.6.0(b3), as others quote it: parts that are machined from plate of 2.001 to 2.5 in, in the weakest
      direction. The expansion is from the database of the Bolt Analysis Tool (BAT)
    family: aluminium
    basis: a-basis
    form: plate
    max_thickness: 2.5 in
    ultimate_strength: 62 ksi
    yield_strength: 49 ksi
    compressive_yield: 50 ksi
    shear_strength: 39 ksi
    bearing_ultimate_near: 102 ksi
    bearing_ultimate: 131 ksi
    bearing_yield_near: 79 ksi
    bearing_yield: 93 ksi
    modulus: 10.3 Msi
    shear_modulus: 3.9 Msi
    poisson: 0.33
    expansion: 23.3e-6 1/K
  Ti-6Al-4V:
    source: >-
      Annealed. The strengths are those of the weaker titanium bolt in the database of the Bolt Analysis Tool (BAT), as is the expansion.
      They lie below the A values of sheet in MIL-HDBK-5J, table 5.4.1.0(b), which gives the moduli, as others quote it.
      Shear is the tensile strength over √3
    family: titanium
    ultimate_strength: 900 MPa
    yield_strength: 830 MPa
    shear_strength: 519 MPa
    modulus: 16.0 Msi
    shear_modulus: 6.2 Msi
    poisson: 0.31
    expansion: 9e-6 1/K
  G10:
    source: >-
      Accurate Plastics' chart of NEMA laminates: crosswise tension, and edgewise compression for bearing. A maker's values are no
      design allowables, and it gives no yield strength. The modulus is the crosswise flexural one. The expansion is that through
      the thickness at 293 K, from NIST's fit for G-10 CR
    family: composite
    basis: typical
    ultimate_strength: 35 ksi
    bearing_ultimate: 35 ksi
    modulus: 2.2 Msi
    expansion: 42.7e-6 1/K

  # European extrusions and extruded tube. Their standards give no shear or bearing strengths.
  6082-T6:
    source: EN 755-2, and near welds EN 1999-1-1, table 3.2b, both as others quote them. Shear is the tensile strength over √3
    shear_strength: 167 MPa
    <<: &extruded {family: aluminium, expansion: 23e-6 1/K, basis: s-basis, form: extrusion, min_thickness: 0 mm, modulus: 70 GPa, shear_modulus: 26.3 GPa, poisson: 0.33}
    max_thickness: 5 mm
    ultimate_strength: 290 MPa
    yield_strength: 250 MPa
    weld_ultimate_strength: 185 MPa
    weld_yield_strength: 125 MPa
  6005A-T6:
    source: &eurocode EN 1999-1-1, table 3.2b, from a transcription
    <<: *extruded
    max_thickness: 5 mm
    ultimate_strength: 255 MPa
    yield_strength: 215 MPa
    ultimate_strain: 8 %
    weld_ultimate_strength: 165 MPa
    weld_yield_strength: 115 MPa
  6060-T6:
    source: *eurocode
    <<: *extruded
    max_thickness: 15 mm
    ultimate_strength: 170 MPa
    yield_strength: 140 MPa
    ultimate_strain: 8 %
    weld_ultimate_strength: 100 MPa
    weld_yield_strength: 60 MPa
  6063-T6:
    source: *eurocode
    <<: *extruded
    max_thickness: 25 mm
    ultimate_strength: 195 MPa
    yield_strength: 160 MPa
    ultimate_strain: 8 %
    weld_ultimate_strength: 110 MPa
    weld_yield_strength: 65 MPa

  # Along the grain, at 15 % moisture. The moduli and the crushing strengths are not in hand.
  sitka-spruce:
    source: &wood ANC-18, table 2-6, as others quote it. The compressive yield is the proportional limit
    family: wood
    basis: s-basis
    ultimate_strength: 9400 psi
    compressive_yield: 3530 psi
    shear_strength: 990 psi
    modulus_of_rupture: 9400 psi
    bending_proportional_limit: 5300 psi
  douglas-fir:
    source: *wood
    family: wood
    basis: s-basis
    ultimate_strength: 10900 psi
    compressive_yield: 4220 psi
    shear_strength: 950 psi
    bending_proportional_limit: 5900 psi
