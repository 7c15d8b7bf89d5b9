# Each aeroplane code sets these factors for every kind that includes this part.
part: special_factors
needs:
  fitting: whether it joins members
  joint: what bears on it
  casting: how a casting is inspected
  critical: whether its failure would prevent safe flight
  composite: whether it is a composite
topic: Load level and special factors

inputs:
  project_factor: {min: 1, default: 1, symbol: j_p, description: The designer's own special factor}

from_standard:
  factor_of_safety: {symbol: j, description: Factor of safety}
  special_factor: {symbol: j_s, description: Highest special factor that applies}
