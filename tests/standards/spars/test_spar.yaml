far-23:
  spar:
    # The section
    - &caps {cap_shape: channel, upper_cap: 3 mm, lower_cap: 2 mm, cap_width: 40 mm, cap_leg: 10 mm, gives: {upper_area: 180 mm2, lower_area: 120 mm2, thinner_cap: 2 mm}}
    - {<<: *caps, cap_shape: angle, gives: {upper_area: 150 mm2}}
    - {<<: *caps, cap_shape: tee, gives: {upper_area: 150 mm2}}
    - bays:
        - {bay: root, station: 0 m, web_offset: 10 mm, <<: &sizes {height: 100 mm, cap_width: 40 mm, upper_cap: 3 mm, lower_cap: 3 mm, rib_spacing: 300 mm}}
        - {bay: tip, station: 4 m, web_offset: 50 mm, <<: *sizes}
      cuts: {section: root, next_section: tip, share: 0.25}
      gives: {web_offset: 20 mm}
    - {lower_area: 100 mm2, bottom_distance: 60 mm, lower_centroid: 5 mm, gives: {lower_first_moment: 5500 mm3}}
    - {cuts: {shear: -1000 N, bending: -400 N*m}, taper: 0.05, height: 100 mm, gives: {web_shear: 1000 N}}
    - {cuts: {shear: -1000 N, bending: 400 N*m}, taper: 0.05, height: 100 mm, gives: {web_shear: 1200 N}}
    - {torsion_cell: nose, cell_torsion: -100 N*m, cell_area: 10000 mm2, gives: {torsion_flow: 5 N/mm}}
    - web_shear: 2000 N
      upper_first_moment: 9000 mm3
      lower_first_moment: 6000 mm3
      webs: 2
      second_moment: 1e6 mm4
      torsion_flow: 1 N/mm
      gives: {edge_flow: 10 N/mm}

    # The caps. With a strut the spar is a pinned column of 2 m, and without one a cantilever of 4 m.
    - &column
      material: {modulus: 70 GPa}
      root_station: 0.5 m
      cuts: {station: {cases: {root: 0.5 m, strut: 2.5 m, tip: 4.5 m}}}
      second_moment: {cases: {root: 9e6 mm4, strut: 4e6 mm4, tip: 1e6 mm4}}
      gives: {buckling_load: 10795 N}
    - {<<: *column, strut_station: 2.5 m, gives: {buckling_load: 690870 N}}
    - {cuts: {axial: {cases: {a: -10 kN, b: 5 kN}}}, row_to_ultimate: 1.5, buckling_load: 100 kN, gives: {highest(strut_share): 0.15}}
    - {cuts: {chordwise_bending: -100 N*m}, has_skin: true, cell_width: 200 mm, area: 500 mm2, gives: {chordwise_stress: 1 MPa}}
    - {edge_force: {cases: {a: 3 kN, b: 1 kN}}, gives: {highest_edge_force: 3 kN}}
    - &pressed {cuts: {bending: 1 N*m}, upper_cap: 3 mm, lower_cap: 2 mm, pulled_stress: 50 MPa, direct_compression: 60 MPa, gives: {pressed_cap: 2 mm}}
    - {<<: *pressed, direct_compression: 40 MPa, gives: {pressed_cap: 3 mm}}
    - {is_metal: false, gives: {held_share: 0.55133}} # √3 / π
    - {cap_shape: channel, webs: 2, has_corners: false, held_share: 0.4, cap_width: 50 mm, leg_flange: 10 mm, gives: {outstand: 20 mm}}
    - {material: {form: extrusion}, cap_shape: angle, compressive_yield: 300 MPa, gerard_limit: 1.2, gives: {gerard_ceiling: 300 MPa}}
    - {material: {family: composite}, walls: metal, lacks: [composite]}
    - {material: {family: wood}, walls: laminate, lacks: [composite, material_bases]}
    - {material: {family: aluminium}, wood_bending: form-factor, satisfies: [not uses_form_factor]}
    - {uses_form_factor: true, direct_compression: {cases: {a: 0 MPa, b: 1 MPa}}, lacks: [crushing_strength]}
    - {uses_form_factor: false, material: {family: aluminium}, compressive_yield: 280 MPa, gives: {cap_compressive_yield: 280 MPa}}
    - {cap_shear_stress: {cases: {a: 0 MPa, b: 50 MPa}}, material: {shear_strength: 200 MPa}, gives: {highest(cap_shear_share): 0.25}}
    - deformation: {deflection: {cases: {up: 50 mm, down: -100 mm}}, twist: {cases: {up: 1 deg, down: -2 deg}}}
      to_yield: 0.8
      torsion_cell: nose
      gives: {largest_deflection: 80 mm, largest_twist: 1.6 deg}

    # The rivets
    - {is_riveted: true, webs: 2, rivet_rows: 2, has_skin: true, rivet: {diameter: 4 mm}, cap_width: 60 mm, legs: 2, cap_leg: 20 mm, gives: {cap_net_share: 0.8}}
    - {edge_flow: 30 N/mm, rivet_pitch: 20 mm, rivet_rows: 2, gives: {web_rivet_load: 300 N}}
    - {web_rivet_load: 300 N, skin_rivet_load: 400 N, bearing_diameter: 4 mm, thinner_cap: 2 mm, gives: {cap_bearing_stress: 50 MPa}}
    - {rivet: {diameter: 4 mm}, thinnest_sheet: {cases: {root: 2 mm, tip: 1 mm}}, lacks: [rivet_shear_factor]}

    # The walls. The middle of the web lies 10 mm off the neutral axis, where the bending stress is 10 MPa.
    - material: {modulus: 70 GPa}
      web_modulus: 35 GPa
      skin_modulus: 35 GPa
      moment: 1 kN*m
      web_above: 40 mm
      web_below: 60 mm
      second_moment: 1e6 mm4
      cuts: {axial: -2 kN}
      area: 500 mm2
      chordwise_stress: 2 MPa
      web_bending_stress: 25 MPa
      pressed_stress: 60 MPa
      pulled_stress: 40 MPa
      gives: {web_normal_stress: 33 MPa, skin_normal_stress: 33 MPa}
    - {edge_flow: 40 N/mm, web_thickness: 1 mm, web_net_share: 0.8, gives: {web_edge_shear: 50 MPa}}
    - walls: metal
      web_material: {ultimate_strength: 400 MPa, shear_strength: 200 MPa}
      web_direct_stress: 120 MPa
      web_shear_stress: 80 MPa
      web_normal_stress: 130 MPa
      web_edge_shear: 10 MPa
      gives: {web_utilisation: 0.5}
    - walls: laminate
      web_limits: {compression: 80 N/mm, bending: 480 N/mm}
      web_thickness: 2 mm
      gives: {web_compression_limit: 40 MPa, web_bending_limit: 240 MPa}
    - walls: metal # The square panel buckles elastically at 9.34 × π² × 70 GPa / 10.92 / 60², and yields in shear at 150 MPa.
      skin_modulus: 70 GPa
      skin_material: {poisson: 0.3}
      skin_thickness: 1 mm
      rib_spacing: 60 mm
      skin_panel_width: 60 mm
      skin_yield: 300 MPa
      gives: {skin_buckling_stress: 115.73 MPa} # 150 − 150² / (4 × 164.14)
    - web_material: {yield_strength: 300 MPa}
      skin_material: {yield_strength: 200 MPa}
      aluminium_compression_share: 0.8
      gives: {web_yield: 240 MPa, skin_yield: 160 MPa}
