# Paragraph 1505 is typed out in the GitHub repository ClaudioMirabella/TesiMagistraleClaudioMirabella.
parameters:
  never_exceed_ratio: {value: 0.9, clause: 1505(a), source: secondary, symbol: k_NE, description: Never-exceed speed over the dive speed}
  structural_cruise_ratio: {value: 0.89, clause: 1505(b), source: secondary, symbol: k_NO, description: Structural cruising speed over the never-exceed speed}

rules:
  - {id: VLA-NEVER-EXCEED-SPEED, like: never_exceed_speed, clause: 1505(a), source: secondary}
  - {id: VLA-STRUCTURAL-CRUISE-SPEED, like: structural_cruise_speed, clause: 1505(b), source: secondary}
