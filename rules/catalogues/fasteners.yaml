source: Each entry names its own source
fields:
  type: {type: choice, options: [rivet, blind-rivet, bolt], description: "A solid rivet, a blind one, or a bolt whose shank is in the shear plane"}
  head: {type: choice, options: [protruding, flush], description: Shape of the head}
  basis: {type: choice, options: [specified, recalled], description: A recalled strength leaves its findings open}
  diameter: {unit: mm, above: 0 mm, symbol: D, description: "Diameter of a bolt's shank, or of a rivet's hole"}
  shear_load: {unit: N, above: 0 N, symbol: F_s, description: Ultimate strength in single shear}
entries:
  AN3:
    <<: &bolt
      source: 75 ksi on the shank of a 125 ksi bolt, as others quote MIL-HDBK-5J, chapter 8
      type: bolt
      head: protruding
      basis: specified
    diameter: 0.19 in
    shear_load: 2126 lbf
  AN4: {<<: *bolt, diameter: 0.25 in, shear_load: 3682 lbf}
  AN5: {<<: *bolt, diameter: 0.3125 in, shear_load: 5750 lbf}
  AN6: {<<: *bolt, diameter: 0.375 in, shear_load: 8280 lbf}
  AN7: {<<: *bolt, source: &recalled "Recalled from MIL-HDBK-5J, chapter 8, and not checked", basis: recalled, diameter: 0.4375 in, shear_load: 11250 lbf}
  AN8: {<<: *bolt, source: *recalled, basis: recalled, diameter: 0.5 in, shear_load: 14700 lbf}
  MS20470AD4:
    <<: &rivet
      source: 30 ksi on the hole, as others quote MIL-HDBK-5J, chapter 8
      type: rivet
      head: protruding
      basis: specified
    diameter: 0.1285 in
    shear_load: 388 lbf
  MS20470AD5: {<<: *rivet, diameter: 0.159 in, shear_load: 596 lbf}
  MS20470AD6: {<<: *rivet, diameter: 0.191 in, shear_load: 859 lbf}
  MS20470AD3: {<<: *rivet, source: *recalled, basis: recalled, diameter: 0.096 in, shear_load: 217 lbf}
  MS20426AD4: {<<: *rivet, head: flush, diameter: 0.1285 in, shear_load: 388 lbf}
  MS20426AD5: {<<: *rivet, head: flush, diameter: 0.159 in, shear_load: 596 lbf}

  # Metric solid rivets, by material number and diameter in mm. The hole is 0.05 mm wider.
  3.1124-3:
    <<: &metric200
      <<: *rivet
      source: 200 MPa on the hole, as study notes of the course Bauelemente der Luftfahrzeuge quote it
    diameter: 3.05 mm
    shear_load: 1461 N
  3.1124-4: {<<: *metric200, diameter: 4.05 mm, shear_load: 2576 N}
  3.1124-5: {<<: *metric200, diameter: 5.05 mm, shear_load: 4005 N}
  3.1324-3:
    <<: &metric260
      <<: *rivet
      source: 260 MPa on the hole, as study notes of the course Bauelemente der Luftfahrzeuge quote it
    diameter: 3.05 mm
    shear_load: 1899 N
  3.1324-4: {<<: *metric260, diameter: 4.05 mm, shear_load: 3349 N}
  3.1324-5: {<<: *metric260, diameter: 5.05 mm, shear_load: 5207 N}
