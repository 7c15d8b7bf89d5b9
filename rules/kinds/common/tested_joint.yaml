# Handbook strengths do not hold for flush or blind rivets, or for thin sheet. A test of the joint itself does.
part: tested_joint
needs: {thinnest_sheet: the thinnest sheet that a fastener passes through}
topic: Tested joints

inputs:
  tested_joint:
    type: table
    key: [thickness]
    description: "What one fastener carries in tests of this joint, by the thinner sheet. It replaces the strengths in shear and bearing"
    needs_evidence: {when: given(tested_joint), type: test, says: the strengths of a joint come from tests}
    open_if: {when: any(tested_joint.yield_load > tested_joint.ultimate_load), says: a tested joint yields above its ultimate load}
    columns:
      thickness: {unit: mm, above: 0 mm, symbol: t_T, description: Thickness of the thinner sheet}
      ultimate_load: {unit: N, above: 0 N, symbol: "F_T,u", description: Allowable ultimate load}
      yield_load: {unit: N, above: 0 N, symbol: "F_T,y", description: Allowable load without a harmful set}

derived:
  is_tested: {formula: given(tested_joint), description: Whether the strength of the joint is taken from tests}
