include: [../../aeroplane-codes/topics.yaml]

# A paragraph that is named by itself leaves the range that it lies in.
concerns:
  general: [A/applicability, A/definitions]
  mass: [B/mass]
  handling: [B]
  loads: [C/loads to C/ground-cases]
  strength: [C/safety-factor, C/strength, C/proof, D/special-factors]
  emergency: [C/emergency, C/single-masses, D/seats]
  fatigue: [D/fatigue]
  construction: [D/general to D/design-values]
  flutter: [D/flutter]
  control_strength: [D/control-surfaces, D/control-systems]
  gear: [D/landing-gear]
  cockpit: [D/cockpit]
  powerplant: [E, J]
  equipment: [F]
  limitations: [G]
