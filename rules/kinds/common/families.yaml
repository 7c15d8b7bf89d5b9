# The strengths of the main material, by its family. A composite or a wood has no yield strength.
part: families
topic: Material

include: [material.yaml]

constants:
  covered_materials: {value: any, description: The materials for which the method holds}

derived:
  is_metal: {formula: not has_no_yield, description: Whether the material is a metal}
