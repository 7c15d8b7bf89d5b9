# One solver gives every utilisation, so these examples state them. tests/standards/shells works them by hand.
kind_groups:
  thin_walled: {with_part: thin_wall_checks, first: shell}

templates:
  thin-wall-strength:
    title: No ply or sheet of a wall or a cap fails at ultimate load
    applies_to: thin_walled
    means: analysis
    require:
      walls:
        check: strength.utilisation <= 1
        says: The faces of the walls carry {strength.stress} against {strength.limit}, and a shear of {strength.shear_stress} against {strength.shear_limit}
      caps: {check: (cap_strength.utilisation if given(caps) else 0) <= 1, says: The caps hold}
    examples:
      - {strength: {utilisation: 0.8}, expect: pass, margin: 0.25}
      - {strength: {utilisation: 1.25}, expect: fail, margin: -0.2}
      - &capped
        caps: [{cap: upper, point: A, layup: cap, width: 40 mm}]
        strength: {utilisation: 0.8}
        cap_strength: {utilisation: 1.25}
        expect: fail
        margin: -0.2

  thin-wall-yield:
    title: No metal wall or cap yields at limit load
    applies_to: thin_walled
    means: analysis
    when: has_metal and any(load_level != 'emergency')
    otherwise: "it has no metal, or its loads are emergency loads"
    require: yielding.utilisation <= 1
    examples:
      - {load_level: limit, has_metal: true, yielding: {utilisation: 0.8}, expect: pass, margin: 0.25}
      - {load_level: limit, has_metal: true, yielding: {utilisation: 1.25}, expect: fail, margin: -0.2}
      - {has_metal: false, expect: not-applicable}

  thin-wall-buckling:
    title: No wall, cap or frame fails by buckling at ultimate load, and neither does the whole beam
    applies_to: thin_walled
    means: analysis
    note: >-
      Each limit is the stress that gives this failure alone. A tube adds the shares of direct stress and shear, and a
      panel that of direct stress and the square of that of shear. Crushing, and bending by buckled sheet, come on top.
      Only aluminium sheet between two caps may buckle and carry on, and only where the frames are given.
    require:
      walls:
        check: buckling.utilisation <= 1
        says: No wall or frame fails, with {buckling.stress} in its faces against {buckling.limit}, and a shear of {buckling.shear_stress} against {buckling.shear_limit}
      caps: {check: (cap_buckling.utilisation if given(caps) else 0) <= 1, says: No cap buckles}
      whole: {check: column_share <= 1, says: The beam does not buckle as a whole}
    examples:
      - &stable {buckling: {utilisation: 0.8}, column_share: 0.5, expect: pass, margin: 0.25}
      - {<<: *stable, buckling: {utilisation: 1.25}, expect: fail, margin: -0.2}
      - {<<: *stable, column_share: 2, expect: fail, margin: -0.5}
      - {<<: *capped, buckling: {utilisation: 0.8}, column_share: 0, cap_buckling: {utilisation: 1.25}}

  thin-wall-sandwich:
    title: No face wrinkles or dimples at ultimate load, and no core crimps or fails
    applies_to: thin_walled
    means: analysis
    when: has_core
    otherwise: it has no sandwich
    require:
      sandwich:
        check: sandwich.utilisation <= 1
        says: Face or core carries {sandwich.stress} against {sandwich.limit}, and a shear of {sandwich.shear_stress} against {sandwich.shear_limit}
    examples:
      - {has_core: true, sandwich: {utilisation: 0.8}, expect: pass, margin: 0.25}
      - {has_core: true, sandwich: {utilisation: 1.25}, expect: fail, margin: -0.2}

  thin-wall-bonds:
    title: Bonds carry the shear between walls and caps at ultimate load
    applies_to: thin_walled
    means: analysis
    note: Peel is not calculated.
    when: joining == 'bonded'
    otherwise: it is not bonded
    require: bonds.shear_stress <= adhesive.shear_strength
    examples:
      - {joining: bonded, adhesive: {basis: a-basis, shear_strength: 5 MPa}, bonds: {shear_stress: 4 MPa}, expect: pass, margin: 0.25}
      - {joining: bonded, adhesive: {basis: a-basis, shear_strength: 4 MPa}, bonds: {shear_stress: 5 MPa}, expect: fail, margin: -0.2}

  thin-wall-rivets:
    title: Rivets carry the shear along each wall's seams
    applies_to: thin_walled
    means: analysis
    when: is_riveted
    otherwise: no rivets are described
    require:
      ultimate: {check: seams.ultimate_load <= rivet_strength, says: No rivet fails at ultimate load}
      limit: {check: seams.limit_load <= rivet_yield, says: No rivet takes a set at limit load}
    examples:
      - &seam
        rivet: MS20470AD4
        tested_joint: {from: tests, value: [{thickness: 0.5 mm, ultimate_load: 1 kN, yield_load: 900 N}]}
        seams: {thickness: 0.6 mm, ultimate_load: 800 N, limit_load: 500 N}
        expect: pass
        margin: 0.25
      - {<<: *seam, seams: {thickness: 0.6 mm, ultimate_load: 800 N, limit_load: 1000 N}, expect: fail, margin: -0.1}

  thin-wall-buckles:
    title: Sheet that buckles below limit load keeps no harmful buckles
    applies_to: thin_walled
    means: test
    note: The test also shows that the heads of the rivets do not pull through the buckled sheet.
    when: buckles_at_limit
    otherwise: no sheet is meant to buckle below limit load

  thin-wall-deformation:
    title: Deflection and twist at limit load stay within what is known to be safe
    applies_to: thin_walled
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require:
      deflection: {check: limit_deflection <= allowed_deflection, says: It deflects no more than is allowed}
      twist: {check: limit_twist <= allowed_twist, says: It twists no more than is allowed}
    examples:
      - &stiff {load_level: limit, limit_deflection: 80 mm, allowed_deflection: 100 mm, limit_twist: 1 deg, allowed_twist: 2 deg, expect: pass, margin: 0.25}
      - {<<: *stiff, limit_twist: 4 deg, expect: fail, margin: -0.5}

  thin-wall-details:
    title: Ribs, stiffeners, cut-outs and the ends hold as the analysis assumes
    applies_to: thin_walled
    means: review
    note: >-
      Ribs, frames, folds and stiffeners are taken as rigid. Not calculated are the corners of cut-outs, the places where loads enter,
      seams whose rivets are not described, the bending of a solid skin under the air's pressure, and the stresses of an open section that cannot warp.

  shell-extent:
    title: Other structure carries the loads beyond its ends
    applies_to: shell
    means: review
    when: leaves_loads
    otherwise: it reaches as far as its loads

  panel-strength:
    title: No ply or sheet of the panel fails at ultimate load, and no metal yields at limit load
    applies_to: panel
    means: analysis
    require:
      ultimate: {check: results.strength <= 1, says: No ply or sheet fails}
      limit: {check: results.yielding * to_yield / to_ultimate <= 1, says: No metal yields}
    examples: # 2 mm of metal with 200 N/mm has 100 MPa at limit load.
      - &sheet
        layups:
          metals:
            - {material: sheet, basis: a-basis, density: 2800 kg/m3, modulus: 72 GPa, poisson: 0.33,
               ultimate_strength: 420 MPa, yield_strength: 300 MPa, compressive_yield: 290 MPa, shear_strength: 240 MPa}
          schedule: [{layup: sheet, ply: "1", material: sheet, angle: 0 deg, thickness: 2 mm}]
        layup: sheet
        length: 300 mm
        width: 100 mm
        force_x: -200 N/mm
        force_y: 0 N/mm
        force_xy: 0 N/mm
        pressure: 0 kPa
        load_level: limit
        fitting: none
        expect: pass
        margin: 1.8
      - {<<: *sheet, force_x: 600 N/mm, load_level: ultimate, margin: 0.4}
      - {<<: *sheet, force_x: 600 N/mm, expect: fail, margin: -0.067}

  panel-buckling:
    title: Panel does not buckle at ultimate load
    applies_to: panel
    means: analysis
    require: buckling_utilisation <= 1
    examples: # With the coefficient 4, it buckles at 106.33 MPa.
      - {<<: *sheet, expect: fail, margin: -0.291}
      - {<<: *sheet, force_x: -100 N/mm, margin: 0.418}

  panel-sandwich:
    title: No face wrinkles or dimples at ultimate load, and the core neither crimps nor fails
    applies_to: panel
    means: analysis
    when: has_core
    otherwise: it is no sandwich
    require:
      wrinkling: {check: results.wrinkling <= 1, says: No face wrinkles}
      dimpling: {check: results.dimpling <= 1, says: No face dimples}
      crimping: {check: results.crimping <= 1, says: The core does not crimp}
      shear: {check: results.core_shear <= 1, says: The core does not shear}
      crushing: {check: results.core_crushing <= 1, says: The core is neither crushed nor pulled off}
    examples:
      - &sandwich {has_core: true, results: &modes {wrinkling: 0.8, dimpling: 0, crimping: 0.2, core_shear: 0.1, core_crushing: 0.1}, expect: pass, margin: 0.25}
      - {<<: *sandwich, results: {<<: *modes, core_shear: 1.25}, expect: fail, margin: -0.2}
