far-23:
  laminate:
    - {special_factor: 1.2, engine_mount: {special_factors_in_emergency: true}, gives: {emergency_factor: 1.2}}
