# This is the figure of CS 22.625(e). That CS-VLA has the same is recalled, and no source in hand confirms it.
parameters:
  two_hinge_factor: {value: 1.5, clause: 625(e), source: unconfirmed, symbol: j_2h, description: Special factor where a surface has only two hinges}

rules:
  - id: "VLA-{KIND}-TWO-HINGES"
    clause: 625(e)
    title: A surface with only two hinges has a higher factor at them
    source: unconfirmed
    applies_to: fittings
    means: analysis
    strength: false
    note: It holds for the hinges and for the primary structure at them. The project's own special factor can be raised to meet it.
    when: (given(two_hinges) or (given(joint) and joint == 'hinge')) and two_hinges
    otherwise: it holds no surface that has only two hinges
    require:
      factor: {check: special_factor >= two_hinge_factor, says: "The special factor is at least {two_hinge_factor}"}
    examples:
      - {two_hinges: true, special_factor: 1.8, expect: pass, margin: 0.2}
      - {two_hinges: true, special_factor: 1.2, expect: fail, margin: -0.2}
      - {two_hinges: false, expect: not-applicable}
