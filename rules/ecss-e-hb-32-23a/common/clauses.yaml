index:
  complete: false
  source: secondary
  note: These are the parts of the handbook that secondary sources name, and not its whole table of contents.

subparts:
  "5": Chapter 5
  "6.3": Chapter 6 – Preload
  "7.4": Chapter 7 – Concentric axial load
  "8": Chapter 8
  "9.2": Chapter 9 – Shear

clauses:
  "5": {title: Safety factors and thread geometry, means: [MC2]}
  "6.3": {title: Torque and preload, means: [MC2]}
  "6.4": {title: Embedding, means: [MC2]}
  "6.5": {title: Stresses on tightening, means: [MC2]}
  "7.4": {title: Force ratio and loading plane, means: [MC2]}
  "7.5": {title: Bolt compliance, means: [MC2]}
  "7.6": {title: Compliance of the clamped parts, means: [MC2]}
  "7.8": {title: Gapping, means: [MC2]}
  "7.9": {title: Fastener strength, means: [MC2]}
  "7.10": {title: Thread pull-out, means: [MC2]}
  "7.11": {title: Crushing, means: [MC2]}
  "8": {title: Eccentric joints and prying, means: [MC2]}
  "9.2": {title: Friction grip, means: [MC2]}
  "9.3.2": {title: Fastener shear, means: [MC2]}
  "9.3.3": {title: Net section, means: [MC2]}
  "9.3.4": {title: Hole bearing, means: [MC2]}
  "9.3.5": {title: Shear-out, means: [MC2]}

# What the rules cover in full. Any other rule bears on its paragraph, and does not close it.
coverage:
  "6.5": [ECSS-TIGHTENING-YIELD, ECSS-TIGHTENING-ULTIMATE]
  "7.8": [ECSS-GAPPING, ECSS-GAPPING-MOMENT]
  "7.9": [ECSS-EXTERNAL-YIELD, ECSS-EXTERNAL-ULTIMATE, ECSS-FASTENER-YIELD, ECSS-FASTENER-ULTIMATE]
  "7.10": [ECSS-PULL-OUT]
  "7.11": [ECSS-CRUSHING-YIELD, ECSS-CRUSHING-ULTIMATE]
  "9.2": [ECSS-SLIP, ECSS-GROUP-SLIP]
  "9.3.2": [ECSS-SHEAR-YIELD, ECSS-SHEAR-ULTIMATE, ECSS-COMBINED-YIELD, ECSS-COMBINED-ULTIMATE, ECSS-BOLT-BENDING]
  "9.3.3": [ECSS-NET-SECTION]
  "9.3.4": [ECSS-BEARING-YIELD, ECSS-BEARING-ULTIMATE]
  "9.3.5": [ECSS-SHEAR-OUT]
