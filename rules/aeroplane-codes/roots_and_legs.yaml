# The examples are worked by hand.
templates:
  bushed-pin-ultimate:
    title: Pin carries the ultimate load
    applies_to: bushed_pin
    means: analysis
    require: to_ultimate * ultimate_utilisation <= 1
    examples: # 270 N·m on 1357.2 mm3 is 198.9 MPa, and the shear is 44.21 MPa.
      - <<: &pin
          load: 20 kN
          load_level: limit
          shear: single
          support: floating
          diameter: 24 mm
          bore: 0 mm
          bush_length: 50 mm
          gap: 2 mm
          material: {ultimate_strength: 860 MPa, yield_strength: 690 MPa, shear_strength: 515 MPa}
          fitting: plain
          joint: tight
        expect: pass
        margin: 1.349
      - {<<: *pin, support: built-in, expect: pass, margin: 0.232}
      - {<<: *pin, shear: double, expect: pass, margin: 0.699} # 291.0 and 22.10 MPa
      - {<<: *pin, diameter: 16 mm, expect: fail, margin: -0.279}

  bushed-pin-yield:
    title: Pin does not yield at limit load
    applies_to: bushed_pin
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require: to_yield * equivalent_stress <= tensile_yield
    examples:
      - {<<: *pin, expect: pass, margin: 2.237}
      - {<<: *pin, load: 80 kN, expect: fail, margin: -0.191}

  bush-ultimate:
    title: The part around the bush carries the ultimate load
    applies_to: bush
    means: analysis
    require:
      bearing: {check: to_bearing_ultimate * bearing_stress <= edge_reduction * material.bearing_ultimate, says: It holds in bearing}
      shear_out: {check: to_ultimate * shear_out_stress <= material.shear_strength, says: The bush does not shear out}
      net_section: {check: to_ultimate * net_section_stress <= material.ultimate_strength, says: It does not tear beside the bush}
    examples: # The mean is 11.11 MPa, and the peak 45.78 MPa. Shear-out is 11.44 MPa, and the net section has 5 × 11.44 MPa.
      - &bush
        pin: *pin
        outer_diameter: 36 mm
        seat: block
        edge_distance: 90 mm
        material: &block {family: composite, bearing_ultimate: 150 MPa, shear_strength: 60 MPa, ultimate_strength: 200 MPa}
        composite: unconditioned
        project_factor: 2
        fitting: plain
        expect: pass
        margin: 0.092
      - {<<: *bush, material: {<<: *block, shear_strength: 30 MPa}, expect: fail, margin: -0.126}
      - {<<: *bush, material: {<<: *block, ultimate_strength: 150 MPa}, expect: fail, margin: -0.126}
      - {<<: *bush, seat: two-walls, wall_thickness: 10 mm, expect: fail, margin: -0.217} # The near wall has 1.15 × 20 kN.

  bush-yield:
    title: Metal around the bush does not yield at limit load
    applies_to: bush
    means: analysis
    when: is_metal and any(load_level != 'emergency')
    otherwise: "it is of wood or composite, or its loads are emergency loads"
    require: to_yield * bearing_stress <= edge_reduction * material.bearing_yield
    examples:
      - {<<: *bush, material: {bearing_yield: 91.56 MPa}, margin: 1}
      - {<<: *bush, material: {bearing_yield: 91.56 MPa}, edge_distance: 36 mm, expect: fail, margin: -0.333}
      - {pin: *pin, material: *block, expect: not-applicable}

  bush-bearing-test:
    title: The bearing strength is tested on the lay-up that is built
    applies_to: bush
    means: test
    note: Rovings alone split beside a bush, and no handbook value holds for another lay-up.
    when: not is_metal
    otherwise: it is of metal

  leg-ultimate:
    title: Leg carries the ultimate load
    applies_to: spring_leg
    means: analysis
    note: The shear strength of a composite is the lower of those in its plane and between its plies.
    require: to_ultimate * stresses.utilisation <= 1
    examples:
      - {to_ultimate: 2, stresses: {utilisation: 0.4}, expect: pass, margin: 0.25}
      - {to_ultimate: 2.5, stresses: {utilisation: 0.5}, expect: fail, margin: -0.2}

  leg-yield:
    title: Leg does not yield at limit load
    applies_to: spring_leg
    means: analysis
    when: is_metal
    otherwise: it is of wood or composite
    require: yield_stresses.utilisation <= 1
    examples:
      - {yield_stresses: {utilisation: 0.8}, expect: pass, margin: 0.25}
      - {yield_stresses: {utilisation: 1.25}, expect: fail, margin: -0.2}

  leg-load-factor:
    title: The landing loads are those that the legs' stiffness gives
    applies_to: spring_leg
    means: analysis
    strength: false
    note: The code's least load factors and its drop tests still apply.
    require: gear.balance.aeroplane.landing_load_factor >= load_factor
    examples:
      - {load_factor: 4, gear: {balance: {aeroplane: {landing_load_factor: 5}}}, expect: pass, margin: 0.25}
      - {load_factor: 5, gear: {balance: {aeroplane: {landing_load_factor: 4}}}, expect: fail, margin: -0.2}
