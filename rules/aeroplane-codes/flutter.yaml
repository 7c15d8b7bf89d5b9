# Report 45 is known at second hand. The examples are worked by hand.
templates:
  flutter-wing:
    title: Wing is stiff enough in torsion by Report 45
    applies_to: flutter_screening
    means: analysis
    strength: false
    require: flexibility <= allowed_flexibility
    examples: # At 287 mph, 2.428e-3 ft2/lbf are allowed.
      - {flexibility: 7.379e-4 rad*ft2/lbf, wing_speed: 287 mph, expect: pass, margin: 2.291}
      - {flexibility: 3e-3 rad*ft2/lbf, wing_speed: 287 mph, expect: fail, margin: -0.191}
      - wing: # 2e-5 × 1 m2 × 1 m, where 0.8348 / 100² are allowed
          planform: [{y: 0 m, leading_edge: 0 m, chord: 1 m, z: 0 m, twist: 0 deg}, {y: 4 m, leading_edge: 0 m, chord: 1 m, z: 0 m, twist: 0 deg}]
          aileron: {inner: 3 m, outer: 4 m}
        measured_twist: {from: tests, value: [{station: 3 m, twist: 1e-5 rad/(N*m)}, {station: 4 m, twist: 3e-5 rad/(N*m)}]}
        wing_speed: 100 m/s
        expect: pass
        margin: 3.174
      - &screened # The method holds below 260 kt and Mach 0.5.
        flexibility: 1e-5 rad*ft2/lbf
        fixed_stabiliser: true
        has_outer_fuel: false
        fuselage: {fin: {outboard_fins: false}}
        wing: {has_overhung_mass: false, trim: &slow {layout: conventional, dive_mach: 0.49, balance: {aeroplane: {dive_speed: 255 kt, canard_or_tandem: false}}}}
        expect: pass
      - {<<: *screened, wing: {has_overhung_mass: false, trim: {<<: *slow, dive_mach: 0.51}}, expect: open}
      - {<<: *screened, wing: {has_overhung_mass: false, trim: {<<: *slow, balance: {aeroplane: {dive_speed: 265 kt, canard_or_tandem: false}}}}, expect: open}

  flutter-aileron:
    title: Aileron is balanced by Report 45, and has little play
    applies_to: flutter_screening
    means: analysis
    strength: false
    require:
      balance: {check: aileron_ratio <= allowed_aileron_ratio, says: Its product of inertia is small enough}
      play: {check: aileron_free_play <= most_free_play * aileron_chord, says: Its play is small enough}
    examples:
      - &aileron {aileron_ratio: 2, wing_speed: 150 mph, aileron_free_play: 2 mm, aileron_chord: 250 mm, expect: pass, margin: 0.18}
      - {<<: *aileron, aileron_ratio: 18.3, wing_speed: 287 mph, expect: fail, margin: -0.991}
      - {<<: *aileron, aileron_free_play: 12.5 mm, expect: fail, margin: -0.5}

  flutter-elevator:
    title: Elevator is balanced by Report 45
    applies_to: flutter_screening
    means: analysis
    strength: false
    require:
      bending: {check: elevator_balance.unbalance <= allowed_elevator_unbalance, says: It is balanced against the fuselage's bending}
      torsion: {check: "True if elevator_is_stiff else elevator_product <= allowed_elevator_product", says: It is balanced or stiff against the fuselage's torsion}
    examples: # 143.5 mph over 1 ft and 1000 cycles a minute allow 0.439 − 0.03, and with 500 cycles 0.319 − 0.05.
      - &elevator
        screened_speed: 143.5 mph
        tail_half_chord: 1 ft
        frequencies: {vertical_bending: 16.6667 Hz, torsion: 8.3333 Hz}
        elevator_balance: {unbalance: 0.3}
        elevator_product: 0.1
        expect: pass
        margin: 0.363
      - {<<: *elevator, elevator_product: 0.5, expect: fail, margin: -0.466}
      - {<<: *elevator, elevator_product: 0.5, frequencies: {vertical_bending: 16.6667 Hz, torsion: 8.3333 Hz, elevator: 13 Hz}}

  flutter-rudder:
    title: Rudder is balanced by Report 45
    applies_to: flutter_screening
    means: analysis
    strength: false
    require:
      bending: {check: rudder_balance.unbalance <= allowed_rudder_unbalance, says: It is balanced against the fuselage's bending}
      torsion: {check: rudder_product <= allowed_rudder_product, says: It is balanced against the fuselage's torsion}
    examples: # 0.563 − 0.03
      - &rudder
        screened_speed: 143.5 mph
        fin_half_chord: 1 ft
        frequencies: {side_bending: 16.6667 Hz, torsion: 8.3333 Hz}
        rudder_balance: {unbalance: 0.5}
        rudder_product: 0.1
        expect: pass
        margin: 0.066
      - {<<: *rudder, rudder_balance: {unbalance: 1}, expect: fail, margin: -0.467}

  flutter-tabs:
    title: Each tab is stiff or balanced by Report 45, and has little play
    applies_to: flutter_screening
    means: analysis
    strength: false
    when: has_tabs
    otherwise: it has no tabs
    require:
      stiff: {check: (required_tab_frequency if tabs.irreversible else 0) <= tabs.frequency, says: An irreversible tab has a high enough frequency}
      balanced: {check: tabs.irreversible or tabs.static_moment <= 0, says: A reversible tab is fully balanced}
      play: {check: tabs.free_play <= most_free_play * tabs.chord, says: Its play is small enough}
    examples: # 63 × 100 / 1 × 0.2 are 1260 cycles a minute.
      - screened_speed: 100 mph
        tabs: [&tab {tab: trim, irreversible: true, static_moment: 0.01 kg*m, frequency: 25.2 Hz, surface_chord: 1 ft, span_share: 0.2, chord: 80 mm, free_play: 1 mm}]
        expect: pass
        margin: 0.2
      - {screened_speed: 100 mph, tabs: [{<<: *tab, irreversible: false}], expect: fail}

  flutter-measured:
    title: The frequencies, masses and play of the screening are measured
    applies_to: flutter_screening
    means: test
    note: The test also shows that the aeroplane has no unusual mass distribution or feature to which Report 45 does not apply.
