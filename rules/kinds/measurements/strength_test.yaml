kind: strength_test
description: Strengths of specimens from several batches of one material, and the A- and B-basis values that they give.

inputs:
  specimens:
    type: table
    key: [specimen]
    description: One result for each specimen
    columns:
      specimen: {type: text, description: Name of the specimen}
      batch: {type: text, optional: true, description: The batch or lot of material that it was made from}
      strength: {unit: MPa, above: 0 MPa, symbol: x, description: Its measured strength}
  fewest_specimens: {type: integer, min: 3, symbol: n_min, description: Specimens that the test plan asks for}
  fewest_batches:
    type: integer
    min: 1
    default: 3
    symbol: k_min
    description: Batches that the test plan asks for. One will do only for parts that are made from the tested batch
    needs_evidence: {when: fewest_batches < handbook_batches, says: the test plan asks for fewer than three batches}
  basis: {type: choice, options: [A, B], default: A, description: "A for a single load path, B for a redundant one"}
  design_strength: {unit: MPa, above: 0 MPa, symbol: R_d, description: The strength that the design relies on}

constants:
  a_coverage: {value: 0.99, symbol: P_A, description: Share of the population above the A-basis value}
  b_coverage: {value: 0.90, symbol: P_B, description: Share of the population above the B-basis value}
  confidence: {value: 0.95, symbol: γ, description: Confidence in either value}
  normality_significance: {value: 0.05, symbol: α, description: Level at which a normal distribution is rejected}
  pooling_significance: {value: 0.025, symbol: α_k, description: Level at which the batches are taken to differ}
  handbook_batches: {value: 3, symbol: k_0, description: Fewest batches for a basis value in CMH-17}
  fewest_pooled_specimens: {value: 18, symbol: n_0, description: "Fewer specimens could hide that batches differ, so they are not pooled"}

derived:
  specimen_count: {symbol: n, description: Number of specimens, formula: row_count(specimens.strength)}
  mean_strength: {symbol: x_m, description: Mean strength, formula: mean(specimens.strength)}
  relative_strength: {symbol: r, description: Each strength over the mean, formula: specimens.strength / mean_strength}
  variation:
    symbol: V
    description: Standard deviation over the mean
    formula: >-
      sqrt(total((relative_strength - 1)**2) / (specimen_count - 1)) if specimen_count > 1
      else needs('one specimen shows no scatter')
  a_factor:
    symbol: k_A
    description: Tolerance factor for the A-basis value
    formula: statistics.tolerance_factor(relative_strength, a_coverage, confidence, fewest_specimens, normality_significance)
  b_factor:
    symbol: k_B
    description: Tolerance factor for the B-basis value
    formula: statistics.tolerance_factor(relative_strength, b_coverage, confidence, fewest_specimens, normality_significance)
  batch_count:
    symbol: k
    description: Batches among the specimens
    formula: >-
      statistics.batch_count(specimens.batch) if given(specimens.batch)
      else needs('scatter between batches can lower a basis value a lot; give the specimens a column batch')
  is_pooled:
    description: Whether the specimens are taken as one population
    formula: >-
      not given(specimens.batch) or batch_count == 1 or (specimen_count >= fewest_pooled_specimens
      and not statistics.batches_differ(specimens.strength, specimens.batch, pooling_significance))
  a_basis:
    symbol: R_A
    description: A-basis value
    cases:
      - {when: is_pooled, then: "mean_strength * max(1 - a_factor * variation, 0)"}
      - otherwise:
          call: statistics.batch_basis_value
          with:
            values: specimens.strength
            batch: specimens.batch
            coverage: a_coverage
            confidence: confidence
            fewest: fewest_specimens
            significance: normality_significance
  b_basis:
    symbol: R_B
    description: B-basis value
    cases:
      - {when: is_pooled, then: "mean_strength * max(1 - b_factor * variation, 0)"}
      - otherwise:
          call: statistics.batch_basis_value
          with:
            values: specimens.strength
            batch: specimens.batch
            coverage: b_coverage
            confidence: confidence
            fewest: fewest_specimens
            significance: normality_significance
  basis_value: {symbol: R, description: Basis value that the design needs, by: basis, cases: {A: a_basis, B: b_basis}}

report: [mean_strength, variation, a_basis, b_basis]
