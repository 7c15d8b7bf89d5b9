far-23:
  lug:
    - {pin_diameter: 8 mm, hole_diameter: 10 mm, compressive_yield: 300 MPa, lacks: [bushing_yield]}
    - {transverse_load: {cases: {a: 0 N, b: -100 N}}, satisfies: [is_oblique]}
    - material: {ultimate_strength: 400 MPa, yield_strength: 300 MPa} # Equal shares of 0.5 together take 0.5 × 2^0.625.
      axial_load: -6 kN
      transverse_load: 8 kN
      legs: 1
      bearing_area: 100 mm2
      ductility_factor: 0.8
      transverse_ultimate_coefficient: 0.5
      transverse_yield_coefficient: 0.53333
      bearing_ultimate_load: 12 kN
      net_ultimate_load: 20 kN
      bearing_yield_load: 15 kN
      net_yield_load: 12 kN
      gives: {ultimate_utilisation: 0.7711, yield_utilisation: 0.7711}
  pin:
    - lug: &lug {legs: 1, pin_diameter: 10 mm, load: {cases: {a: 3 kN, b: 1 kN}}, design_strength: 50 kN}
      fork: &fork {legs: 2, pin_diameter: 10 mm, load: {cases: {a: 4 kN, b: 1 kN}}, to_limit: 0.5, design_strength: 20 kN}
      to_limit: 0.6
      gives: {highest(load): 3 kN, lug_strength: 40 kN}
    - {lug: *lug, fork: *fork, to_limit: 0.8, lacks: [load]}
    - {lug: {<<: *lug, legs: 2}, fork: *fork, to_limit: 0.6, lacks: [load]}
  fastener_group: # The weaker basis of the two materials counts.
    - {material: {basis: a-basis}, plate_material: {basis: typical}, satisfies: [allowable_basis == 'other']}
    - {material: {basis: s-basis}, plate_material: {basis: b-basis}, satisfies: [allowable_basis == 'b-basis']}
    - {material: {basis: a-basis}, plate_material: {basis: s-basis}, satisfies: [allowable_basis == 's-basis']}
    - {material: {basis: a-basis}, plate_material: {basis: a-basis}, satisfies: [allowable_basis == 'a-basis']}
