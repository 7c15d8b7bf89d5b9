part: fitting
needs: {duty: "what such an item does, which is `fitting` if it always joins members"}
topic: Load level and special factors

inputs:
  fitting:
    type: choice
    options: [none, plain, proven, seat, cable]
    owner: linked.fitting
    description: >-
      Whether it joins structural members. A proven fitting is tested, or of a well-tested type.
      Seat is an attachment of a seat or harness, and cable is a control cable with its ends
    needs_evidence: {when: duty == 'fitting' and fitting == 'none', says: "this item joins members, yet it has no fitting factor"}
  two_hinges:
    type: flag
    owner: linked.two_hinges
    description: Whether it holds a surface that has only two hinges. It may be one of them, or the primary structure there
