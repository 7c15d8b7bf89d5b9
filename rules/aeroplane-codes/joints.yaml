# The examples are worked by hand. The lugs are those of AFFDL-TR-69-42, section 9.6, with the charts as they are read here.
templates:
  lug-yield:
    title: Lug and bushing do not yield at limit load
    applies_to: lug
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require:
      lug: {check: to_yield * yield_utilisation <= 1, says: The lug does not yield}
      bushing: {check: to_yield * load <= legs * bushing_yield_load, says: The bushing does not yield}
    examples: # K is 1.45, so one leg yields at 21.75 kip and breaks at 34.8 kip. Its bushing yields at 22.5 kip.
      - &leg
        <<: &leg-size
          <<: &pinned
            load_level: limit
            transverse_load: 0 N
            hole_diameter: 1 in
            pin_diameter: 0.75 in
            bushing_yield: 60 ksi
            fitting: plain
            casting: none
            joint: tight
          material: {ultimate_strength: 64 ksi, yield_strength: 40 ksi, bearing_ultimate: 119 ksi, bearing_yield: 86 ksi, modulus: 10.5 Msi}
          ultimate_strain: 12 %
          thickness: 0.5 in
          width: 2.5 in
          edge_distance: 1.25 in
        axial_load: 10 kip
        expect: pass
        margin: 1.175
      - {<<: *leg, bushing_yield: 24 ksi, expect: fail, margin: -0.1}
      - {<<: *leg, width: 2 in, margin: 0.51} # Kn is 0.755

  lug-ultimate:
    title: Lug carries the ultimate load
    applies_to: lug
    means: analysis
    require: to_ultimate * ultimate_utilisation <= 1
    examples:
      - {<<: *leg, margin: 1.017}
      - {<<: *leg, legs: 2, axial_load: -50 kip, expect: fail, margin: -0.193}
      - {<<: *leg, width: 2 in, margin: 0.401}

  lug-bearing:
    title: Lug and bushing carry the ultimate load in bearing
    applies_to: lug
    means: analysis
    require: to_bearing_ultimate * load <= legs * min(bearing_ultimate_load, bushing_ultimate_load)
    examples:
      - {<<: *leg, margin: 0.701}
      - {<<: *leg, bushing_yield: 100 ksi, joint: hinge, expect: fail, margin: -0.478}

  pin-ultimate:
    title: Pin carries the ultimate load
    applies_to: pin
    means: analysis
    require:
      shear: {check: to_ultimate * load <= shear_strength, says: The pin does not shear}
      bending: {check: to_ultimate * load <= bending_strength, says: The pin does not break in bending}
    examples: # 72.45 kip in shear. In bending 30.05 kip, and 37.78 kip once the load has moved towards the gaps.
      - &pin
        lug:
          <<: *pinned
          axial_load: 20 kip
          material: {ultimate_strength: 77 ksi, yield_strength: 66 ksi, bearing_ultimate: 145 ksi, bearing_yield: 112 ksi, modulus: 10.3 Msi}
          ultimate_strain: 8 %
          thickness: 0.75 in
          width: 3 in
          edge_distance: 1.5 in
        fork: {<<: *leg-size, legs: 2, axial_load: 20 kip}
        material: {ultimate_strength: 125 ksi, yield_strength: 100 ksi, shear_strength: 82 ksi, ultimate_strain: 10 %}
        gap: 0.1 in
        bending_factor: 1.56
        fitting: plain
        expect: pass
        margin: 0.095
      - {<<: *pin, material: {ultimate_strength: 125 ksi, shear_strength: 30 ksi, ultimate_strain: 10 %}, expect: fail, margin: -0.232}

  pin-yield:
    title: Pin does not yield at limit load
    applies_to: pin
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require: to_yield * load <= yield_load
    examples:
      - {<<: *pin, margin: 0.511}
      - {<<: *pin, load: 35 kip, expect: fail, margin: -0.136}

  fastener-shear:
    title: No fastener shears at ultimate load
    applies_to: fastener_group
    means: analysis
    require: ultimate_load <= shear_strength
    examples: # The first fastener takes 2624.5 N.
      - &group
        positions:
          - {fastener: A, y: 0 mm, z: 0 mm}
          - {fastener: B, y: 0 mm, z: 30 mm}
          - {fastener: C, y: 25 mm, z: 0 mm}
          - {fastener: D, y: 25 mm, z: 30 mm}
          - {fastener: E, y: 60 mm, z: 10 mm}
        force_y: 1500 N
        force_z: -4000 N
        moment_x: 120 N*m
        load_level: limit
        fastener: AN4
        material: 2024-T3
        thickness: 2 mm
        edge_distance: 13 mm
        plate_material: "4130"
        plate_thickness: 2 mm
        fitting: plain
        joint: tight
        expect: pass
        margin: 2.618
      - {<<: *group, fastener: MS20470AD5, expect: fail, margin: -0.414}
      - {<<: *group, fastener: MS20470AD5, shear_planes: 2, thickness: 3 mm, margin: 0.171}
      # By their diameters the AN3 takes 0.19 / 0.565 of the load, which is 5801 N against its 9457 N.
      - positions: [{fastener: A, y: 0 mm, z: 0 mm, entry: AN3}, {fastener: B, y: 30 mm, z: 0 mm, entry: AN6}]
        force_y: 10 kN
        force_z: 0 N
        moment_x: 0 N*m
        load_level: limit
        fitting: plain
        joint: tight
        expect: pass
        margin: 0.630

  fastener-bearing:
    title: No fastener tears through sheet or plate at ultimate load
    applies_to: fastener_group
    means: analysis
    require:
      sheet: {check: bearing_load <= (tested_ultimate if is_tested else sheet_bearing_ultimate), says: The sheet holds}
      plate: {check: bearing_load <= (tested_ultimate if is_tested else plate_bearing_ultimate), says: The plate holds}
    examples:
      - {<<: *group, margin: 1.360}
      - {<<: *group, plate_material: 2024-T3, edge_distance: 0.4375 in, thickness: 3 mm, margin: 1.108} # 109 ksi at e/D = 1.75
      - {<<: *group, joint: hinge, expect: fail, margin: -0.3893}
      - <<: *group # 5000 N lies halfway between the two tests.
        fastener: MS20426AD5
        tested_joint:
          from: tests
          value: [{thickness: 1 mm, ultimate_load: 4 kN, yield_load: 3 kN}, {thickness: 3 mm, ultimate_load: 6 kN, yield_load: 4 kN}]
        margin: 0.104

  fastener-section:
    title: Neither sheet nor plate breaks or yields across its holes
    applies_to: fastener_group
    means: analysis
    note: The whole load is taken through the worst row of holes.
    require:
      sheet: {check: sheet_section_utilisation <= 1, says: The net section of the sheet holds}
      plate: {check: plate_section_utilisation <= 1, says: The net section of the plate holds}
    examples: # (32 − 7.9375) × 3 mm of 434.4 MPa tear at 31.36 kN.
      - &strap
        <<: &strap-joint
          positions: [{fastener: A, y: 0 mm, z: 0 mm}, {fastener: B, y: 26 mm, z: 0 mm}]
          force_z: 0 N
          moment_x: 0 N*m
          load_level: limit
          fastener: AN5
          material: 2024-T3-sheet
          thickness: 3 mm
          plate_material: "4130"
          plate_thickness: 3 mm
          edge_distance: 16 mm
          fitting: plain
          joint: tight
        force_y: 10 kN
        runs_along: y
        expect: pass
        margin: 0.818
      - {<<: *strap-joint, force_y: 20 kN, expect: open}
      - {<<: *strap, force_y: 20 kN, width: 32 mm, expect: fail, margin: -0.091}

  fastener-block:
    title: No block tears out of sheet or plate at ultimate load
    applies_to: fastener_group
    means: analysis
    require:
      sheet: {check: to_ultimate * sheet_tearing.block_utilisation <= 1, says: No block tears out of the sheet}
      plate: {check: to_ultimate * plate_tearing.block_utilisation <= 1, says: No block tears out of the plate}
    examples: # 3 mm × (30.09 mm × 268.9 MPa + 12.03 mm × 434.4 MPa / 2) are 32.12 kN.
      - {<<: *strap, margin: 0.862}
      - {<<: *strap, force_y: 20 kN, expect: fail, margin: -0.069}

  fastener-yield:
    title: No hole yields at limit load
    applies_to: fastener_group
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require:
      sheet: {check: yield_load <= (tested_yield if is_tested else sheet_bearing_yield), says: The holes in the sheet keep their shape}
      plate: {check: yield_load <= (tested_yield if is_tested else plate_bearing_yield), says: The holes in the plate keep their shape}
    examples:
      - {<<: *group, margin: 1.235}
      - {<<: *group, material: "4130", plate_material: 2024-T3, to_yield: 3, expect: fail, margin: -0.255}
