topic: Drop tests

inputs:
  drop_tests: {type: items, kind: drop_test, description: The free drop tests of this gear}

from_standard:
  limit_drop_height: {unit: mm, symbol: h, description: Least height of the limit drop}
  reserve_drop_ratio: {symbol: k_r, description: Height of the reserve-energy drop over that}
  strength_drop_ratio: {symbol: k_u, description: Height of the drop that proves strength over that}
  drop_forward_factor: {symbol: n_x, description: Forward load factor that sets the mass on a nose leg}

derived:
  reserve_drop_height: {symbol: h_r, unit: mm, description: Least height of the reserve-energy drop, formula: reserve_drop_ratio * limit_drop_height}
  main_unit_mass: {symbol: m_M, description: Mass that one main leg stops, formula: design_landing_mass / 2}
  landing_rest:
    description: "The aeroplane at rest, at its landing masses"
    call: ground.stance
    with:
      gear: at_rest
      loadings: balance.loaded.loading
      mass: landing_mass
      x: balance.loaded.x
      z: balance.loaded.z
      gravity: gravity
    fields:
      weight: {symbol: W_L, description: Weight in a landing}
      main_arm: {symbol: a_M, description: Distance of the main wheels behind the centre of gravity}
      auxiliary_arm: {symbol: a_A, description: Distance of the third wheel behind the centre of gravity}
      height: {symbol: h_cg, description: Height of the centre of gravity above the ground}
      auxiliary_load: {symbol: R_A, description: Static load on the third wheel}
  auxiliary_unit_mass:
    symbol: m_A
    unit: kg
    description: "Mass that the nose or tail leg stops, in the worst loading"
    cases:
      - when: layout == 'nose-wheel'
        then: >-
          highest(ground.braked_nose_load(landing_rest.weight, landing_rest.main_arm, landing_rest.auxiliary_arm, landing_rest.height,
          drop_forward_factor)) / gravity
      - {otherwise: highest(landing_rest.auxiliary_load) / gravity}

  tested_mass:
    symbol: m_U
    description: Mass that the tested unit stops in the aeroplane
    formula: >-
      main_unit_mass if drop_tests.unit == 'main' else auxiliary_unit_mass if drop_tests.unit == 'auxiliary' else design_landing_mass
  needed_drop_height:
    symbol: h_req
    unit: mm
    description: Least height of each drop
    formula: >-
      limit_drop_height * (reserve_drop_ratio if drop_tests.purpose == 'reserve' else strength_drop_ratio if drop_tests.purpose == 'strength' else 1)
  needed_drop_mass:
    symbol: m_e
    description: Least mass of each drop. In the reserve-energy drop the lift equals the weight
    formula: ground.effective_mass(tested_mass, needed_drop_height, drop_tests.travel, 1 if drop_tests.purpose == 'reserve' else lift_share)
  dropped_load_factor:
    symbol: n
    description: Inertia load factor of the aeroplane that each drop shows
    formula: drop_tests.peak_force / (tested_mass * gravity) + lift_share
  stands_for_main: {description: Whether a drop tests the main gear, formula: drop_tests.unit != 'auxiliary'}
  stands_for_auxiliary: {description: Whether a drop tests the nose or tail gear, formula: drop_tests.unit != 'main'}
  has_limit_drops:
    description: Whether each unit has had its limit drop
    formula: "True"
    open_if:
      when: >-
        not (given(drop_tests) and any(stands_for_main and drop_tests.purpose == 'limit')
        and any(stands_for_auxiliary and drop_tests.purpose == 'limit'))
      says: the main gear and the nose or tail gear each need a limit drop in drop_tests
  has_reserve_drops:
    description: Whether each unit has had its reserve-energy drop
    formula: "True"
    open_if:
      when: >-
        not (given(drop_tests) and any(stands_for_main and drop_tests.purpose == 'reserve')
        and any(stands_for_auxiliary and drop_tests.purpose == 'reserve'))
      says: the main gear and the nose or tail gear each need a reserve-energy drop in drop_tests
