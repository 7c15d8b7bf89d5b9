# Special factors for a kind that has no material of its own and no bearing: an engine's supports, a laminate or a test.
part: plain_factors
include: [special_factors.yaml, composite.yaml]

constants:
  casting: {value: none, description: Kind of casting. It is no casting}
  joint: {value: none, description: Kind of joint. Nothing bears on it}
  critical: {value: true, description: Whether its failure would prevent safe flight or seriously injure someone}
  material_family: {value: unknown, description: Family of the material}
