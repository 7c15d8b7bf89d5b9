part: casting
topic: Castings

inputs:
  casting:
    type: choice
    options: [none, visual, penetrant, radiographic, guaranteed]
    description: >-
      How each casting is inspected. Every option includes those before it.
      Guaranteed adds properties that are verified on coupons
    open_if:
      - when: casting == 'none' and given(casting_tests)
        says: casting is none, yet casting_tests are given
  casting_tests:
    type: record
    description: Static tests of sample castings, with the lowest load that any of them bore
    fields:
      samples: {type: integer, min: 0, symbol: n_test, description: Castings tested}
      strength: {min: 0, symbol: r_ult, description: Load carried over the ultimate load without special factors}
      deformation: {min: 0, symbol: r_lim, description: Load without harmful deformation over the limit load}
