# A test says only whether it has a casting, so it takes the factor for the least inspection.

define:
  static_test:
    part_casting_factor: {symbol: j_cast, description: Casting factor, formula: 1 if casting == 'none' else casting_factor}
    is_radiographed: {description: Whether the casting is inspected by radiography, formula: "False"}
