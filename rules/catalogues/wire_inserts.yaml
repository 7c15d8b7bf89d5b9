source: >-
  The thread that is tapped for a wire insert, scaled with the pitch from the M3 insert of Ježek (2023), with its shear strength.
  The diameters are 1.3, 0.65 and 0.33 pitches above the bolt's
fields:
  outer_diameter: {unit: mm, above: 0 mm, symbol: D_HC, description: Major diameter}
  pitch_diameter: {unit: mm, above: 0 mm, symbol: D_2HC, description: Pitch diameter}
  minor_diameter: {unit: mm, above: 0 mm, symbol: D_1HC, description: Minor diameter}
  shear_strength: {unit: MPa, above: 0 MPa, symbol: τ_HC, description: Ultimate shear strength}
entries:
  M2: {outer_diameter: 2.520 mm, pitch_diameter: 2.260 mm, minor_diameter: 2.132 mm, shear_strength: 840 MPa}
  M2.5: {outer_diameter: 3.085 mm, pitch_diameter: 2.792 mm, minor_diameter: 2.648 mm, shear_strength: 840 MPa}
  M3: {outer_diameter: 3.650 mm, pitch_diameter: 3.325 mm, minor_diameter: 3.165 mm, shear_strength: 840 MPa}
  M4: {outer_diameter: 4.910 mm, pitch_diameter: 4.455 mm, minor_diameter: 4.231 mm, shear_strength: 840 MPa}
  M5: {outer_diameter: 6.040 mm, pitch_diameter: 5.520 mm, minor_diameter: 5.264 mm, shear_strength: 840 MPa}
  M6: {outer_diameter: 7.300 mm, pitch_diameter: 6.650 mm, minor_diameter: 6.330 mm, shear_strength: 840 MPa}
  M8: {outer_diameter: 9.625 mm, pitch_diameter: 8.812 mm, minor_diameter: 8.412 mm, shear_strength: 840 MPa}
  M10: {outer_diameter: 11.950 mm, pitch_diameter: 10.975 mm, minor_diameter: 10.495 mm, shear_strength: 840 MPa}
  M12: {outer_diameter: 14.275 mm, pitch_diameter: 13.137 mm, minor_diameter: 12.578 mm, shear_strength: 840 MPa}
