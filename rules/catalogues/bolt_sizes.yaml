source: Each entry names its own source
fields:
  diameter: {unit: mm, above: 0 mm, symbol: d, description: Nominal diameter}
  head: {type: choice, options: [cylindrical, hexagon, countersunk], description: Shape of the head}
  is_fully_threaded: {type: flag, description: Whether every length is threaded up to the head}
  head_face: {unit: mm, above: 0 mm, symbol: "d_w,h", description: Least diameter of the head's bearing face}
  hole: {unit: mm, above: 0 mm, symbol: "D_h,std", description: Standard clearance hole}
  nut_face: {unit: mm, above: 0 mm, symbol: "d_w,n", description: Least diameter of the nut's bearing face}
  nut_width: {unit: mm, above: 0 mm, symbol: s_n, description: Width of the standard nut across its flats}
  nut_height: {unit: mm, above: 0 mm, symbol: m_n, description: Least height of the standard nut}
  washer_bore: {unit: mm, above: 0 mm, symbol: "d_1,std", description: Bore of the standard washer}
  washer_diameter: {unit: mm, above: 0 mm, symbol: "d_2,std", description: Outer diameter of the standard washer}
  washer_thickness: {unit: mm, above: 0 mm, symbol: h_std, description: Thickness of the standard washer}
entries:
  ISO 4762 M3: &m3
    <<: &socket {head: cylindrical, is_fully_threaded: false, source: "ISO 4762, with the medium hole of ISO 273, the nut of ISO 4032 and the washer of ISO 7089, all as others tabulate them"}
    diameter: 3 mm
    head_face: 5.07 mm
    hole: 3.4 mm
    nut_face: 4.6 mm
    nut_width: 5.5 mm
    nut_height: 2.15 mm
    washer_bore: 3.2 mm
    washer_diameter: 7 mm
    washer_thickness: 0.5 mm
  ISO 4762 M2.5:
    <<: *socket
    source: >-
      ISO 4762 and the washer of ISO 7089, as others tabulate them. The medium hole of ISO 273 and the least face and
      height of the nut of ISO 4032 are recalled, and the nut's lie below the nominal sizes that others tabulate
    diameter: 2.5 mm
    head_face: 4.18 mm
    hole: 2.9 mm
    nut_face: 4.1 mm
    nut_width: 5 mm
    nut_height: 1.75 mm
    washer_bore: 2.7 mm
    washer_diameter: 6 mm
    washer_thickness: 0.5 mm
  ISO 4762 M4: &m4
    <<: *socket
    diameter: 4 mm
    head_face: 6.53 mm
    hole: 4.5 mm
    nut_face: 5.9 mm
    nut_width: 7 mm
    nut_height: 2.9 mm
    washer_bore: 4.3 mm
    washer_diameter: 9 mm
    washer_thickness: 0.8 mm
  ISO 4762 M5: &m5
    <<: *socket
    diameter: 5 mm
    head_face: 8.03 mm
    hole: 5.5 mm
    nut_face: 6.9 mm
    nut_width: 8 mm
    nut_height: 4.4 mm
    washer_bore: 5.3 mm
    washer_diameter: 10 mm
    washer_thickness: 1 mm
  ISO 4762 M6: &m6
    <<: *socket
    diameter: 6 mm
    head_face: 9.38 mm
    hole: 6.6 mm
    nut_face: 8.9 mm
    nut_width: 10 mm
    nut_height: 4.9 mm
    washer_bore: 6.4 mm
    washer_diameter: 12 mm
    washer_thickness: 1.6 mm
  ISO 4762 M8: &m8
    <<: *socket
    diameter: 8 mm
    head_face: 12.33 mm
    hole: 9 mm
    nut_face: 11.6 mm
    nut_width: 13 mm
    nut_height: 6.44 mm
    washer_bore: 8.4 mm
    washer_diameter: 16 mm
    washer_thickness: 1.6 mm
  ISO 4762 M10: &m10
    <<: *socket
    diameter: 10 mm
    head_face: 15.33 mm
    hole: 11 mm
    nut_face: 14.6 mm
    nut_width: 16 mm
    nut_height: 8.04 mm
    washer_bore: 10.5 mm
    washer_diameter: 20 mm
    washer_thickness: 2 mm
  ISO 4762 M12: &m12
    <<: *socket
    diameter: 12 mm
    head_face: 17.23 mm
    hole: 13.5 mm
    nut_face: 16.6 mm
    nut_width: 18 mm
    nut_height: 10.37 mm
    washer_bore: 13 mm
    washer_diameter: 24 mm
    washer_thickness: 2.5 mm
  ISO 4762 M16: &m16
    <<: *socket
    diameter: 16 mm
    head_face: 23.17 mm
    hole: 17.5 mm
    nut_face: 22.5 mm
    nut_width: 24 mm
    nut_height: 14.1 mm
    washer_bore: 17 mm
    washer_diameter: 30 mm
    washer_thickness: 3 mm
  ISO 4762 M20: &m20
    <<: *socket
    diameter: 20 mm
    head_face: 28.87 mm
    hole: 22 mm
    nut_face: 27.7 mm
    nut_width: 30 mm
    nut_height: 16.9 mm
    washer_bore: 21 mm
    washer_diameter: 37 mm
    washer_thickness: 3 mm
  ISO 4762 M24: &m24
    <<: *socket
    diameter: 24 mm
    head_face: 34.81 mm
    hole: 26 mm
    nut_face: 33.3 mm
    nut_width: 36 mm
    nut_height: 20.2 mm
    washer_bore: 25 mm
    washer_diameter: 44 mm
    washer_thickness: 4 mm

  ISO 4014 M3:
    <<:
      - &bolt
        head: hexagon
        is_fully_threaded: false
        source: ISO 4014 grade A, with the medium hole of ISO 273, the nut of ISO 4032 and the washer of ISO 7089, all as others tabulate them
      - *m3
    head_face: 4.57 mm
  ISO 4014 M4: {<<: [*bolt, *m4], head_face: 5.88 mm}
  ISO 4014 M5: {<<: [*bolt, *m5], head_face: 6.88 mm}
  ISO 4014 M6: {<<: [*bolt, *m6], head_face: 8.88 mm}
  ISO 4014 M8: {<<: [*bolt, *m8], head_face: 11.63 mm}
  ISO 4014 M10: {<<: [*bolt, *m10], head_face: 14.63 mm}
  ISO 4014 M12: {<<: [*bolt, *m12], head_face: 16.63 mm}
  ISO 4014 M16: {<<: [*bolt, *m16], head_face: 22.49 mm}
  ISO 4014 M20: {<<: [*bolt, *m20], head_face: 28.19 mm}
  ISO 4014 M24: {<<: [*bolt, *m24], head_face: 33.61 mm}

  ISO 4017 M3:
    <<:
      - &screw
        head: hexagon
        is_fully_threaded: true
        source: ISO 4017 grade A, with the medium hole of ISO 273, the nut of ISO 4032 and the washer of ISO 7089, all as others tabulate them
      - *m3
    head_face: 4.57 mm
  ISO 4017 M4: {<<: [*screw, *m4], head_face: 5.88 mm}
  ISO 4017 M5: {<<: [*screw, *m5], head_face: 6.88 mm}
  ISO 4017 M6: {<<: [*screw, *m6], head_face: 8.88 mm}
  ISO 4017 M8: {<<: [*screw, *m8], head_face: 11.63 mm}
  ISO 4017 M10: {<<: [*screw, *m10], head_face: 14.63 mm}
  ISO 4017 M12: {<<: [*screw, *m12], head_face: 16.63 mm}
  ISO 4017 M16: {<<: [*screw, *m16], head_face: 22.49 mm}
  ISO 4017 M20: {<<: [*screw, *m20], head_face: 28.19 mm}
  ISO 4017 M24: {<<: [*screw, *m24], head_face: 33.61 mm}

  # The nuts for these bolts differ in height, and the tables of AN960 washers in diameter, so a case gives those itself.
  AN 10-32 UNF:
    <<: &an
      head: hexagon
      is_fully_threaded: false
      source: >-
        AN3 to AN8, with the widths across flats recalled and the close hole of ASME B18.2.8 as others tabulate it.
        A bearing face is taken as 0.9 of the width across flats
    diameter: 0.19 in
    head_face: 0.338 in
    hole: 0.206 in
    nut_face: 0.338 in
    nut_width: 0.375 in
  AN 1/4-28 UNF: {<<: *an, diameter: 0.25 in, head_face: 0.394 in, hole: 0.266 in, nut_face: 0.394 in, nut_width: 0.4375 in}
  AN 5/16-24 UNF: {<<: *an, diameter: 0.3125 in, head_face: 0.45 in, hole: 0.328 in, nut_face: 0.45 in, nut_width: 0.5 in}
  AN 3/8-24 UNF: {<<: *an, diameter: 0.375 in, head_face: 0.506 in, hole: 0.391 in, nut_face: 0.506 in, nut_width: 0.5625 in}
  AN 7/16-20 UNF: {<<: *an, diameter: 0.4375 in, head_face: 0.562 in, hole: 0.453 in, nut_face: 0.562 in, nut_width: 0.625 in}
  AN 1/2-20 UNF: {<<: *an, diameter: 0.5 in, head_face: 0.675 in, hole: 0.531 in, nut_face: 0.675 in, nut_width: 0.75 in}
