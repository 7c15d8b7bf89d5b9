# The examples are worked by hand.
templates:
  spar-cap-yield:
    title: Caps do not yield at limit load
    applies_to: spar
    means: analysis
    when: any(load_level != 'emergency') and material.family != 'composite'
    otherwise: "its caps are of composite, which does not yield, or its loads are emergency loads"
    require: row_to_yield * cap_yield_utilisation <= 1
    examples:
      # I = 4 437 749 mm4. The covers have 162.24 MPa and 30.13 MPa of shear, and the webs 63.28 MPa of shear.
      - &box
        loads:
          - {case: up, station: 0 m, shear: 8 kN, bending: 12 kN*m, torsion: 2 kN*m}
          - {case: up, station: 1.5 m, shear: 8 kN, bending: 0 kN*m, torsion: 2 kN*m}
        bays:
          - {bay: box, station: 0 m, height: 120 mm, cap_width: 300 mm, upper_cap: 2 mm, lower_cap: 2 mm, web_thickness: 1 mm, rib_spacing: 300 mm, web_offset: 0 mm}
        <<: &metal {cap_shape: flat, walls: metal, web_material: 2024-T3, fitting: none}
        webs: 2
        torsion_cell: spar
        material: 2024-T3
        joining: integral
        expect: pass
        margin: 0.578
      - {<<: *box, row_to_yield: 2, expect: fail, margin: -0.211}

  spar-cap-tension:
    title: Caps carry the ultimate tension
    applies_to: spar
    means: analysis
    require: row_to_ultimate * tension_utilisation <= 1
    examples:
      - {<<: *box, margin: 0.648}
      - {<<: *box, project_factor: 2, expect: fail, margin: -0.176}
      # I = 3 465 766 mm4, so the caps have 173.1 MPa, and 206.9 MPa between two holes. The flow of torsion is 12.60 N/mm.
      - &nose
        loads: [{case: up, station: 0 m, shear: 5 kN, bending: 8 kN*m, torsion: 500 N*m}]
        bays:
          - &nose-bay
            bay: root
            station: 0 m
            height: 150 mm
            cap_width: 40 mm
            upper_cap: 8 mm
            lower_cap: 8 mm
            web_thickness: 1.2 mm
            rib_spacing: 300 mm
            web_offset: 50 mm
            cell_width: 300 mm
            skin_thickness: 1.2 mm
            skin_panel_width: 200 mm
            rivet_pitch: 25 mm
            skin_rivet_pitch: 30 mm
        <<: *metal
        webs: 1
        torsion_cell: nose
        material: 2024-T351-plate
        skin_material: 2024-T3
        joining: riveted
        rivet: MS20470AD4
        rivet_rows: 1
        rivet_edge_distance: 7 mm
        expect: pass
        margin: 0.422

  spar-cap-compression:
    title: Caps do not cripple or buckle at ultimate load
    applies_to: spar
    means: analysis
    require:
      caps: {check: row_to_ultimate * compression_utilisation <= 1, says: The compressed cap holds}
      whole: {check: strut_share <= 1, says: The spar does not buckle as a whole}
    examples:
      - {<<: *box, expect: fail, margin: -0.953} # The covers buckle at 11.88 MPa.
      - {<<: *nose, expect: fail, margin: -0.024} # The outstand buckles at 1171 MPa, or 253.5 MPa with plasticity.
      - {<<: *nose, load_level: ultimate, margin: 0.464}

  spar-web:
    title: Webs neither yield at limit load nor break at ultimate load
    applies_to: spar
    means: analysis
    require:
      ultimate: {check: row_to_ultimate * web_utilisation <= 1, says: The webs carry the ultimate load}
      limit: {check: "(row_to_yield * web_yield_stress / web_yield if walls == 'metal' else 0) <= 1", says: Metal webs do not yield}
    examples:
      - {<<: *box, margin: 0.427}
      - {<<: *box, project_factor: 2, expect: fail, margin: -0.216}

  spar-web-buckling:
    title: Webs do not buckle at ultimate load, or carry on in diagonal tension
    applies_to: spar
    means: analysis
    note: A web may buckle only if its uprights are given.
    require:
      plain:
        check: (0 if web_may_buckle else row_to_ultimate * plain_web_utilisation) <= 1
        says: A web whose uprights are not given does not buckle
      field: {check: (web_field_utilisation if web_may_buckle else 0) <= 1, says: A buckled web does not tear}
      uprights: {check: (web_field.upright_utilisation if web_may_buckle else 0) <= 1, says: Its uprights neither cripple nor buckle}
      holes: {check: (row_to_ultimate * hole_utilisation if has_holes else 0) <= 1, says: A web with holes does not collapse}
    examples: # Alone, shear buckles a web at 29.49 MPa and bending at 110.2 MPa.
      - {<<: *box, expect: fail, margin: -0.741}
      - {<<: *box, row_to_ultimate: 0.3, margin: 0.295}

  spar-skin:
    title: Skin neither yields at limit load nor breaks at ultimate load
    applies_to: spar
    means: analysis
    when: has_skin
    otherwise: no skin closes its torsion cell
    require:
      ultimate: {check: row_to_ultimate * skin_utilisation <= 1, says: The skin carries the ultimate load}
      limit:
        check: (row_to_yield * sections.von_mises(skin_normal_stress, skin_edge_shear) / skin_yield if walls == 'metal' else 0) <= 1
        says: A metal skin does not yield
    examples:
      - {<<: *nose, margin: 0.571}
      - {<<: *nose, project_factor: 2, expect: fail, margin: -0.153}

  spar-skin-buckling:
    title: Skin does not buckle in shear at ultimate load, or carries on in diagonal tension
    applies_to: spar
    means: analysis
    note: >-
      The skin is given no share of the bending. A metal one may therefore buckle in compression, and a laminated one may not.
      A metal one may buckle in shear too if the flanges of its ribs and its rear caps are given.
    when: has_skin
    otherwise: no skin closes its torsion cell
    require:
      plain:
        check: (0 if skin_may_buckle else row_to_ultimate * skin_buckling_utilisation) <= 1
        says: A skin whose ribs are not described does not buckle in shear
      field: {check: (skin_field_utilisation if skin_may_buckle else 0) <= 1, says: A buckled skin does not tear}
      ribs: {check: (skin_field.upright_utilisation if skin_may_buckle else 0) <= 1, says: It does not cripple the flanges of the ribs}
      rear_caps: {check: (rear_cap_utilisation if skin_may_buckle else 0) <= 1, says: The rear caps anchor it}
      rear_web: {check: (row_to_ultimate * rear_web_utilisation if skin_may_buckle else 0) <= 1, says: The rear web does not buckle}
    examples:
      - {<<: *nose, margin: 0.087} # 17.12 MPa over 1.5 × 10.50 MPa
      - {<<: *nose, bays: [{<<: *nose-bay, skin_panel_width: 300 mm}], expect: fail, margin: -0.366}

  spar-rivets:
    title: Rivets join webs and skin to the caps
    applies_to: spar
    means: analysis
    when: is_riveted
    otherwise: it is not riveted
    require:
      shear: {check: "row_to_ultimate * max(web_rivet_load, skin_rivet_load) <= rivet_shear_strength", says: No rivet shears at ultimate load}
      bearing: {check: row_to_ultimate * rivet_bearing_utilisation <= 1, says: No rivet tears through a sheet at ultimate load}
      holes: {check: row_to_yield * rivet_yield_utilisation <= 1, says: No hole yields at limit load}
      uprights: {check: (upright_rivet_load / upright_rivet_strength if web_may_buckle else 0) <= 1, says: The rivets at the ends of the uprights hold}
    examples: # 45.38 N/mm gives 1134 N on a rivet, which shears at 1726 N, tears the web at 3295 N and yields it at 1809 N.
      - {<<: *nose, margin: 0.014}
      - {<<: *nose, bays: [{<<: *nose-bay, rivet_pitch: 30 mm}], expect: fail, margin: -0.155}
      - {<<: *nose, rivet_shear_strength: 5 kN, margin: 0.595}
      - {<<: *nose, rivet_shear_strength: 5 kN, load_level: emergency, margin: 1.904}

  spar-bond:
    title: Bonds join webs and skin to the caps
    applies_to: spar
    means: analysis
    when: joining == 'bonded'
    otherwise: it is not bonded
    require: row_to_ultimate * bond_stress <= bond_strength
    examples:
      - &bonded
        {joining: bonded, torsion_cell: nose, edge_flow: 45 N/mm, skin_flow: 12 N/mm, row_to_ultimate: 1.5, bond_width: 15 mm, skin_bond_width: 10 mm, bond_strength: 6 MPa, expect: pass, margin: 0.333}
      - {<<: *bonded, skin_bond_width: 2 mm, expect: fail, margin: -0.333}

  spar-deformation:
    title: Deflection and twist at limit load stay within what is known to be safe
    applies_to: spar
    means: analysis
    when: any(load_level != 'emergency')
    otherwise: an emergency load has no limit load
    require:
      deflection: {check: limit_deflection <= allowed_deflection, says: The spar deflects no more than is allowed}
      twist: {check: "(limit_twist / allowed_twist if torsion_cell != 'none' else 0) <= 1", says: It twists no more than is allowed}
    examples: # 28.01 mm from bending and 1.84 mm from shear. J is 9.307e6 mm4, which gives 0.670 deg.
      - {<<: *box, allowed_deflection: 40 mm, allowed_twist: 2 deg, margin: 0.340}
      - {<<: *box, allowed_deflection: 40 mm, allowed_twist: 0.5 deg, expect: fail, margin: -0.253}

  spar-buckles:
    title: Sheet that buckles below limit load keeps no harmful buckles
    applies_to: spar
    means: test
    note: The test also shows that the heads of the rivets do not pull through the buckled sheet.
    when: buckles_at_limit
    otherwise: no sheet is meant to buckle in shear below limit load

  spar-torsion-path:
    title: Other structure carries the torsion
    applies_to: spar
    means: review
    when: torsion_cell == 'none' and any((cell_torsion if given(bays.web_offset) else cuts.torsion) != 0)
    otherwise: "its own cell carries the torsion, or there is none"

  spar-supports:
    title: Ribs, stiffeners and the far edge of the cell hold as the analysis assumes
    applies_to: spar
    means: review
    note: >-
      They are taken as rigid, and their strength is not calculated. The far edge, which is the rear web or the nose,
      takes the other half of the couple from chordwise bending.
