items:
  fuselage: {kind: fuselage, wing: wing, tailplane: tailplane, fin: fin, nose: 0 m, tail: 6.3 m, axis_z: 1.1 m, bays: 10}

  fuselage_shell:
    kind: shell
    description: Four flat sheets on four longerons, from the firewall to the stern post. The sheets buckle and carry on
    layups: sheets
    loads: {equals: fuselage.loads}
    outline: points
    points:
      - {point: lower left, y: -500 mm, z: -300 mm}
      - {point: lower right, y: 500 mm, z: -300 mm}
      - {point: upper right, y: 500 mm, z: 300 mm}
      - {point: upper left, y: -500 mm, z: 300 mm}
    sections:
      - {station: 1.05 m, width: 1000 mm, height: 600 mm, z: -50 mm}
      - {station: 2.75 m, width: 1000 mm, height: 600 mm, z: -50 mm}
      - {station: 5.85 m, width: 300 mm, height: 340 mm, z: 0 mm}
    walls:
      - {wall: floor, layup: floor, start: lower left, end: lower right, rivet_pitch: 25 mm}
      - {wall: right side, layup: side, start: lower right, end: upper right, rivet_pitch: 25 mm}
      - {wall: deck, layup: deck, start: upper right, end: upper left, rivet_pitch: 25 mm}
      - {wall: left side, layup: side, start: upper left, end: lower left, rivet_pitch: 25 mm}
    caps:
      - &longeron {cap: lower left longeron, point: lower left, layup: longeron, width: 40 mm, leg: 40 mm}
      - {<<: *longeron, cap: lower right longeron, point: lower right}
      - {<<: *longeron, cap: upper right longeron, point: upper right}
      - {<<: *longeron, cap: upper left longeron, point: upper left}
    cutouts: [{cutout: cockpit, wall: deck, start: 1.7 m, end: 2.65 m, held: both}]
    rib_spacing: 300 mm
    frames: {form: single, thickness: 1.27 mm, flange: 20 mm, depth: 45 mm}
    joining: fastened
    rivet: MS20470AD4
    tested_joint: {value: rivet-tests.csv, from: rivet-tests}
    fitting: none
    allowed_deflection: 120 mm
    allowed_twist: 5 deg
