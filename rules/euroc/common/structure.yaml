# The airframe under the project's own factors. Each edition takes these rules with its own clause.
templates:
  structure_listed:
    id: EUROC-STRUCTURE-LISTED
    title: Every tube, fin set, bulkhead and joint of the design is checked
    applies_to: rocket
    means: declaration
    when: (given(ultimate_factor) or given(body_tubes)) and given(flight.data.design.shapes)
    otherwise: the case calculates no structure from a design file, so the review of the airframe must cover it
    require:
      all: {check: is_all_checked, says: "Each has an item, or is shown elsewhere"}
    examples:
      - {ultimate_factor: 1.5, flight: &drawn {data: {design: {shapes: {name: Tube}}}}, is_all_checked: true, expect: pass}
      - {ultimate_factor: 1.5, flight: *drawn, is_all_checked: false, expect: fail}
      - {flight: *drawn, expect: not-applicable}

  tube_strength:
    id: EUROC-TUBE-STRENGTH
    title: Tube does not break
    mode: Rupture
    applies_to: body_tube
    means: analysis
    require:
      rupture: {check: exposures.rupture <= 1, says: No ply breaks at ultimate load}
    examples:
      - &tube # 1.5 × 62.83 kN on 2π × 50 × 2 mm² is 150 MPa
        rocket: &factors {yield_factor: 1.2, ultimate_factor: 1.5, overall_length: 1 m}
        material: &alloy
          {family: aluminium, basis: s-basis, modulus: 70 GPa, poisson: 0.3, ultimate_strength: 300 MPa, yield_strength: 240 MPa,
           compressive_yield: 240 MPa, shear_strength: 180 MPa}
        diameter: 102 mm
        thickness: 2 mm
        length: 0.5 m
        station_tension: 62.832 kN
        station_compression: 0 N
        station_shear: 0 N
        station_bending: 0 N*m
        expect: pass
        margin: 1
      - {<<: *tube, station_bending: 2094.4 N*m, expect: fail, margin: -0.143} # and 200 MPa of bending
  tube_yield:
    id: EUROC-TUBE-YIELD
    title: Tube does not yield
    mode: Yield
    applies_to: body_tube
    means: analysis
    when: has_metal
    otherwise: it has no layer of metal
    require: &no_yield
      yield: {check: exposures.yielding * rocket.yield_factor / rocket.ultimate_factor <= 1, says: The metal does not yield under the factored limit load}
    examples: [*tube, {<<: *tube, station_tension: 157.08 kN, expect: fail, margin: -0.2}]
  tube_buckling:
    id: EUROC-TUBE-BUCKLING
    title: Tube does not buckle
    mode: Buckling
    applies_to: body_tube
    means: analysis
    note: NASA SP-8007, with its knockdowns for flaws. The column is a whole rocket of this tube.
    require:
      wall: {check: exposures.buckling <= 1, says: The wall does not buckle at ultimate load}
      column: {check: exposures.column <= 1, says: The rocket does not buckle as a column}
    examples:
      - {rocket: *factors, exposures: {buckling: 0.5, column: 0.1}, expect: pass, margin: 1}
      - {rocket: *factors, exposures: {buckling: 1.25, column: 0.1}, expect: fail, margin: -0.2}
      - {rocket: *factors, exposures: {buckling: 0.5, column: 2}, expect: fail, margin: -0.5}

  fin_strength:
    id: EUROC-FIN-STRENGTH
    title: Fin does not break at its root
    applies_to: fin_root
    means: analysis
    when: not given(tested_moment)
    otherwise: a test takes the place of the analysis
    require:
      rupture: {check: exposures.rupture <= 1, says: No ply breaks at ultimate load}
    examples: # 6 × 1.5 × 80 N·m / (300 × 4² mm³) is 150 MPa
      - &fin {rocket: *factors, material: *alloy, chord: 300 mm, thickness: 4 mm, flown_bending: 80 N*m, expect: pass, margin: 1}
      - {<<: *fin, flown_bending: 200 N*m, expect: fail, margin: -0.2}
  fin_yield:
    id: EUROC-FIN-YIELD
    title: Fin does not yield at its root
    applies_to: fin_root
    means: analysis
    when: not given(tested_moment) and has_metal
    otherwise: "it has no layer of metal, or a test takes the place of the analysis"
    require: *no_yield
    examples: [*fin, {<<: *fin, flown_bending: 200 N*m, expect: fail, margin: -0.2}]
  fin_attachment:
    id: EUROC-FIN-ATTACHMENT
    title: Fin stays on the rocket
    applies_to: fin_root
    means: analysis
    require: ultimate_moment <= held_moment
    examples:
      - {<<: *fin, held_moment: 240 N*m}
      - {<<: *fin, held_moment: 96 N*m, expect: fail, margin: -0.2}
      - {rocket: *factors, flown_bending: 80 N*m, attachment_moment: 240 N*m, expect: open}

  joint_screws:
    id: EUROC-JOINT-SCREWS
    title: Radial screws hold the joint
    mode: Ultimate
    applies_to: radial_joint
    means: analysis
    require:
      <<: &screws
        shear: {check: rocket.ultimate_factor * screw_load <= screw_shear_capacity, says: No screw shears}
        bearing: {check: rocket.ultimate_factor * screw_load <= wall_bearing_capacity, says: No hole of the tube is crushed}
        tear_out: {check: rocket.ultimate_factor * screw_load <= wall_tear_out_capacity, says: No screw tears out of the tube}
        net_section: {check: rocket.ultimate_factor * screw_load <= wall_net_capacity, says: The tube does not break between the holes}
        inner_bearing: {check: rocket.ultimate_factor * screw_load <= inner_bearing_capacity, says: No hole of the inner part is crushed}
        inner_tear_out: {check: rocket.ultimate_factor * screw_load <= inner_tear_out_capacity, says: No screw tears out of the inner part}
      inner_net_section: {check: rocket.ultimate_factor * screw_load <= inner_net_capacity, says: The coupler does not break between the holes}
    examples:
      - &joint # 4 kN / 8 + 2 × 60 N·m / (8 × 50 mm) is 800 N, and a hole bears 300 × 4 × 2 = 2400 N
        <<: &ring
          rocket: *factors
          material: *alloy
          inner_material: *alloy
          wall_thickness: 2 mm
          inner_thickness: 3 mm
          screw_count: 8
          thread: M4
          property_class: "8.8"
          edge_distance: 10 mm
          countersink_depth: 0 mm
          expect: pass
          margin: 1
        diameter: 104 mm
        inner_edge_distance: 10 mm
        station_tension: 4 kN
        station_compression: 1 kN
        station_shear: 0 N
        station_bending: 60 N*m
      - {<<: *joint, countersink_depth: 2 mm, margin: 0}
      - &pressed {<<: *joint, station_compression: 13.6 kN, expect: fail, margin: -0.2}
      - {<<: *pressed, butted: true, expect: pass, margin: 1}
  joint_yield:
    id: EUROC-JOINT-YIELD
    title: Holes of the joint do not yield
    mode: Yield
    applies_to: radial_joint
    means: analysis
    when: not (wall_is_brittle and inner_is_brittle)
    otherwise: neither part is of metal
    require: rocket.yield_factor * screw_load <= screw_yield_capacity
    examples: [*joint, *pressed]

  bulkhead_plate:
    id: EUROC-BULKHEAD-PLATE
    title: Bulkhead carries its load
    applies_to: bulkhead
    means: analysis
    when: &untested not is_tested
    otherwise: &tested a test takes the place of the analysis
    note: The plate is simply supported, and the hole for an eyebolt is left to the metal's ductility.
    require:
      yield: {check: rocket.yield_factor * plate_stress <= inner_material.yield_strength, says: The plate does not yield}
      ultimate: {check: rocket.ultimate_factor * plate_stress <= inner_material.ultimate_strength, says: The plate does not break}
      punching: {check: rocket.ultimate_factor * punching_stress <= inner_material.shear_strength, says: The washer does not pull through}
    examples:
      - &plate # 205.2 MPa
        rocket: *factors
        inner_material: {<<: *alloy, poisson: 0.33}
        diameter: 150 mm
        thickness: 8 mm
        washer_diameter: 24 mm
        flown_load: 8 kN
        expect: fail
        margin: -0.025
        gives: {plate_stress: 205.2 MPa}
      - {<<: *plate, flown_load: 4 kN, expect: pass, margin: 0.95, gives: {plate_stress: 102.6 MPa}}
  bulkhead_screws:
    id: EUROC-BULKHEAD-SCREWS
    title: Radial screws hold the bulkhead
    applies_to: bulkhead
    means: analysis
    when: *untested
    otherwise: *tested
    require:
      <<: *screws
      yield: {check: rocket.yield_factor * screw_load <= screw_yield_capacity, says: No hole yields}
    examples:
      - &rim {<<: *ring, diameter: 100 mm, thickness: 12 mm, flown_load: 6.4 kN}
      - {<<: *rim, thickness: 5 mm, expect: fail, margin: -0.55} # the rim tears out at 2 × 0.5 × 3 × 180 = 540 N
  bulkhead_test:
    id: EUROC-BULKHEAD-TEST
    title: Bulkhead held its ultimate load in a test
    applies_to: bulkhead
    means: analysis
    when: is_tested
    otherwise: it is shown by analysis
    require: rocket.ultimate_factor * load <= held_load
    examples:
      - &pulled {rocket: *factors, flown_load: 2 kN, tested_load: 6 kN, expect: open}
      - {rocket: *factors, flown_load: 2 kN, is_tested: true, held_load: 6 kN, expect: pass, margin: 1}
      - {<<: *pulled, tested_load: 2.4 kN, expect: fail, margin: -0.2}
