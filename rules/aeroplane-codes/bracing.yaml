# The examples are worked by hand.
templates:
  drag-wires:
    title: No drag wire breaks at ultimate load
    applies_to: braced_wing
    means: analysis
    note: The rigging gets the factors too, which is on the safe side.
    require: to_ultimate * drag_loads.wire <= wire_strength
    examples: # 0.9 × 2000 lbf are 8007 N.
      - &wired {drag_loads: {wire: 4 kN}, wire: 7x19-1/8, terminal_efficiency: 0.9, fitting: none, expect: pass, margin: 0.334}
      - {<<: *wired, drag_loads: {wire: 6 kN}, expect: fail, margin: -0.110}

  strut-tension:
    title: Strut neither yields at limit load nor breaks at ultimate load
    applies_to: lift_strut
    means: analysis
    require:
      limit: {check: tensile_stress <= tensile_yield, says: It does not yield}
      ultimate: {check: to_ultimate * tensile_stress <= material.ultimate_strength, says: It does not break}
    examples: # A tube of 20 × 1 mm has 59.69 mm2 and 2701 mm4.
      - &strut {material: "4130", depth: 20 mm, wall: 1 mm, length: 1 m, fitting: none, load: 20 kN, expect: pass, margin: 0.303}
      - {<<: *strut, load: 30 kN, expect: fail, margin: -0.131}

  strut-buckling:
    title: Strut does not buckle at ultimate load
    applies_to: lift_strut
    means: analysis
    require: to_ultimate * buckling_utilisation <= 1
    examples: # Euler gives 5330 N, and a stiff jury strut four times that in its own plane only.
      - {<<: *strut, load: -2 kN, margin: 0.344}
      - &long {material: "4130", depth: 20 mm, wall: 1 mm, length: 1 m, fitting: none, load: -4 kN, expect: fail}
      - {<<: *long, jury: {position: 0.5, stiffness: 100 N/mm}}
      - {<<: *long, jury: {position: 0.5, stiffness: 100 N/mm, holds_chordwise: true}, expect: pass}
