include: [../aeroplane-codes/static_tests.yaml, ../aeroplane-codes/static_test_factors.yaml]

rules:
  - {id: FAR-TEST-LIMIT-LOAD, like: static_test_limit, clause: "23.307", source: text}
  - {id: FAR-TEST-PERMANENT-SET, like: static_test_set, clause: 23.305(a), source: text}
  - {id: FAR-TEST-ULTIMATE-HOLD, like: static_test_ultimate, clause: 23.305(b), source: text}
