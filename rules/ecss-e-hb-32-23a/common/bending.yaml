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
    title: Gapping under the moment on the bolt or on its spacer
    mode: Gapping
    note: Not a margin of the handbook. The moment acts on the ring that the compression cone reaches, which must stay closed.
    when: has_bolt_moment or standoff_length > 0
    otherwise: the bolt is given no moment, and friction carries no shear across a spacer
    require: separation_factor * (clamp_loss + lifting_clamp) <= preload_min - required_clamp
    examples:
      - &tilted
        bolt_moment: 2.5 N*m
        shear_path: friction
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
      - &standing # 500 N over half of 10 mm
        <<: *tilted
        bolt_moment: 0 N*m
        shear_load: 500 N
        female: tapped
        layers: [{name: foot, thickness: 5 mm, modulus: 70 GPa}, {name: spacer, thickness: 10 mm, modulus: 70 GPa, role: spacer}]
      - {<<: *standing, spacer_ends: one-free, gives: {}, expect: fail, margin: -0.167}

  - id: ECSS-SPACER-COMPRESSION
    like: bolt
    clause: "7.11"
    title: Crushing of a spacer under compression
    mode: Crushing
    note: Not a margin of the handbook. A washer or a spacer between the joined parts takes the preload and all of the compression.
    when: has_standoff and any(is_pressed_standoff) and any(compression > 0)
    otherwise: no narrow washer or spacer between the joined parts is in compression
    require:
      yielding: {check: preload_max + yield_factor * compression <= standoff_yield_capacity, says: No face yields}
      ultimate: {check: preload_max + ultimate_factor * compression <= standoff_ultimate_capacity, says: No face is crushed}
    examples:
      - <<: &pressed # a ring of 10 and 6 mm has 50.27 mm2, and takes 5 kN + 2.3 × 2 kN
          layers:
            - {name: foot, thickness: 8 mm, material: 7075-T6}
            - {name: spacer, thickness: 4 mm, modulus: 70 GPa, role: spacer, outer_diameter: 10 mm, bearing_yield: 200 MPa, bearing_ultimate: 240 MPa}
            - {name: base, thickness: 8 mm, material: 7075-T6}
          female: nut
          head_diameter: 10 mm
          hole_diameter: 6 mm
          available_diameter: 20 mm
          preload_max: 5 kN
          axial_load: -2 kN
        expect: pass
        margin: 0.257
      - {<<: *pressed, axial_load: -4 kN, expect: fail, margin: -0.150}
      - {<<: *pressed, axial_load: 2 kN, expect: not-applicable}
