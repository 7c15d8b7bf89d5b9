# The handbook's combined load has no bending. These rules add it, after NASA-STD-5020B 4.4.4.
parameters:
  thread_shear_exponent: {value: 1.2, clause: 9.3.2.3, source: secondary, description: "NASA-STD-5020B, eq. 22"}
  thread_normal_exponent: {value: 2, clause: 9.3.2.3, source: secondary, description: "NASA-STD-5020B, eq. 22"}
  shank_shear_exponent: {value: 2.5, clause: 9.3.2.3, source: secondary, description: "NASA-STD-5020B, eq. 20"}
  shank_normal_exponent: {value: 1.5, clause: 9.3.2.3, source: secondary, description: "NASA-STD-5020B, eq. 20"}

define:
  bolted_joint:
    bending_shear_exponent: {by: in_shear_plane, cases: {thread: thread_shear_exponent, shank: shank_shear_exponent}}
    bending_normal_exponent: {by: in_shear_plane, cases: {thread: thread_normal_exponent, shank: shank_normal_exponent}}

# The examples are worked by hand, with the factors 1.4 and 2.3.
rules:
  - id: ECSS-BOLT-BENDING
    like: bolt
    clause: 9.3.2.3
    title: Tension with shear and bending, ultimate
    mode: Bending
    note: Not a margin of the handbook, but the interaction of NASA-STD-5020B 4.4.4. It leaves the preload out.
    when: crosses_spacer or has_bolt_moment
    otherwise: no shear crosses a spacer, and the bolt is given no moment
    require: bending_utilisation <= 1
    examples:
      - &spacer
        thread: M5
        property_class: {ultimate_strength: 1100 MPa, shear_strength: 660 MPa}
        shear_path: bearing
        spacer_length: 6 mm
        axial_load: 500 N
        shear_load: 600 N
        gives: {ultimate_bending_stress: 650 MPa, bending_shear_ratio: 0.1649, bending_interaction: 0.5565}
        expect: pass
        margin: 0.373
      - {<<: *spacer, spacer_length: 3 mm, spacer_ends: one-free}
      - {<<: *spacer, shear_path: friction, bolt_moment: 1.8 N*m}
      - {<<: *spacer, spacer_length: 15 mm, shear_load: 1500 N, gives: {}, expect: fail, margin: -0.744}
      - {<<: *spacer, in_shear_plane: shank, hole_diameter: 5.5 mm, gives: {bending_interaction: 0.5454}, margin: 0.494} # 0.1065 and 0.6645
      - {shear_path: friction, spacer_length: 6 mm, expect: not-applicable}

  - id: ECSS-GAPPING-MOMENT
    like: bolt
    clause: "7.8"
    title: Gapping under the bolt's moment
    mode: Gapping
    note: Not a margin of the handbook. The moment acts on the ring that the compression cone reaches, which must stay closed.
    when: has_bolt_moment
    otherwise: the bolt is given no moment
    require: separation_factor * (clamp_loss + lifting_clamp) <= preload_min - required_clamp
    examples:
      - &tilted
        bolt_moment: 2.5 N*m
        cone_diameter: 16 mm
        hole_diameter: 8 mm
        layers: [{name: foot, thickness: 5 mm, modulus: 70 GPa}]
        clamp_loss: 1000 N
        preload_min: 3700 N
        required_clamp: 200 N
        gives: {lifting_clamp: 1000 N} # the kern is 2.5 mm
        expect: pass
        margin: 0.25
      - {<<: *tilted, bolt_moment: 10 N*m, gives: {}, expect: fail, margin: -0.5}
