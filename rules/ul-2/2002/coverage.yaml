# What the rules cover in full. Any other rule bears on its paragraph, and does not close it.
# The paragraphs on tail and ground loads are too little known for any rule to close them.
# Every rule on loads that cites a clause counts for it without being listed, and passes only if all its carriers do.
coverage:
  "A/applicability": [UL2-MASS, UL2-SEATS, UL2-STALL-SPEED]
  "C/loads": [UL2-LOADS]
  "C/strength": [UL2-STRENGTH]
  "C/proof": [UL2-PROOF]
  "C/envelope": [UL2-ENVELOPE, UL2-WING-GUSTS]
  "C/speeds": [UL2-MANOEUVRING-SPEED, UL2-ROUGH-AIR-SPEED, UL2-DIVE-SPEED, UL2-FLAP-SPEED]
  "C/manoeuvres": [UL2-LOAD-FACTORS]
  "D/general": [UL2-DETAILS]
  "D/materials": [UL2-MATERIALS]
  "D/fabrication": [UL2-FABRICATION]
  "D/locking": [UL2-LOCKING]
  "D/protection": [UL2-PROTECTION]
  "D/access": [UL2-ACCESS]
  "D/rigging": [UL2-RIGGING]
  "D/design-values": [UL2-DESIGN-VALUES]
  "D/fatigue": [UL2-FATIGUE-DETAILS]
  "D/flutter": [UL2-FLUTTER]
