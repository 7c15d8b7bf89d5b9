far-23:
  flutter_screening:
    # Half chords of 0.4 and 0.43 m. The fin's tip is 1.5 m above the fuselage's axis.
    - &tails
      fuselage.tailplane.root_chord: 1 m
      fuselage.tailplane.taper: 0.6
      fuselage.tailplane.span: 3 m
      fuselage.fin.root_chord: 1 m
      fuselage.fin.taper: 0.8
      fuselage.fin.root_z: 0.9 m
      fuselage.fin.height: 1.2 m
      fuselage.axis_z: 0.6 m
      surface_masses:
        - {surface: elevator, part: skin, mass: 2 kg, aft: 100 mm, station: 0.75 m}
        - {surface: rudder, part: skin, mass: 3 kg, aft: 150 mm, station: 0.6 m}
      gives: {tail_half_chord: 0.4 m, fin_half_chord: 0.43 m, fin_reach: 1.5 m, elevator_product: 2, rudder_product: 1.72} # 0.4 × 7.5 / 1.5 and 0.43 × 6 / 1.5
    # In mph, ft and cycles a minute the speeds are 0.1435 and 0.2035 for bending, and 0.205 and 0.1640 for torsion.
    - &charts
      screened_speed: 123 mph
      tail_half_chord: 1 ft
      fin_half_chord: 1.25 ft
      frequencies: {vertical_bending: 14.286 Hz, side_bending: 8.059 Hz, torsion: 10 Hz, elevator: 15.1 Hz}
      gives: {allowed_elevator_unbalance: 0.409, allowed_rudder_unbalance: 0.144, allowed_elevator_product: 0.553, allowed_rudder_product: 0.8807}
      satisfies: [elevator_is_stiff]
    - {frequencies.torsion: 10 Hz, frequencies.elevator: 14.9 Hz, satisfies: [not elevator_is_stiff]}
    - {wing_speed: 200 mph, aileron_balance.product: 3 kg*m2, aileron_balance.inertia: 2 kg*m2, gives: {allowed_flexibility: 0.005 rad*ft2/lbf, allowed_aileron_ratio: 1.56, aileron_ratio: 1.5}}
    # 63 × 150 / 2 × 0.4 are 1890 cycles a minute. A narrower surface stops at 2000, or at 10 for each mph.
    - &tab {screened_speed: 150 mph, tabs.surface_chord: [2 ft, 1 ft], tabs.span_share: [0.4, 0.4], gives: {first(required_tab_frequency): 31.5 Hz, last(required_tab_frequency): 33.334 Hz}}
    - {<<: *tab, screened_speed: 240 mph, gives: {last(required_tab_frequency): 40 Hz}}
    - controls.surface: [aileron, aileron, elevator, elevator, rudder, rudder]
      controls.surface_mass: [4 kg, 1 kg, 6 kg, 2 kg, 5 kg, 3 kg]
      aileron_balance.mass: 4.1 kg
      elevator_balance.mass: 2.7 kg
      rudder_balance.mass: 6 kg
      gives: {aileron_mass: 4 kg, elevator_mass: 6 kg, rudder_mass: 5 kg}
      ratios: {surface_masses: [1.025, 0.9, 1.2]}
    - &parts
      surface_masses.surface: [aileron, elevator, rudder]
      surface_masses.aft: [-100 mm, 10 mm, 10 mm]
      surface_masses.length: [100 mm, 0 mm, 0 mm]
      surface_masses.station: [3.5 m, 0.1 m, 0.1 m]
      aileron_chord: 200 mm
      fuselage.tailplane.hinged_chord: 300 mm
      fuselage.fin.hinged_chord: 500 mm
      wing.aileron.inner: 2 m
      wing.aileron.outer: 4 m
      fuselage.tailplane.span: 3 m
      fuselage.fin.height: 1.2 m
      gives: {first(part_chord): 200 mm, last(part_chord): 500 mm, total(part_start): 2 m, total(part_end): 6.7 m, last(part_end): 1.2 m}
      ratios: {surface_masses: [any, any, any, 0.75, 0.75]}
    - {root_stiffness: 200 kN*m/rad, wing.geometry.half_span: 4 m, rigidity: [20 kN*m2, 80 kN*m2], ratios: {root_stiffness: [10 1/rad]}}
    - {has_tabs: false, doubted: {has_tabs: [{tabs: given}, {loaded_tabs: given}]}, sound: [{has_tabs: true, tabs: given}]}
    - wing.trim.balance.aeroplane.dive_speed: 259 kt
      wing.trim.dive_mach: 0.49
      wing.trim.layout: conventional
      fuselage.fin.outboard_fins: false
      wing.trim.balance.aeroplane.canard_or_tandem: false
      fuselage.tailplane.all_moving: absent
      fixed_stabiliser: true
      wing.has_overhung_mass: false
      wing.geometry.half_span: 4 m
      wing.trim.balance.masses.carrier: [wing, wing, fuselage]
      wing.trim.balance.masses.role: [fuel, empty, fuel]
      wing.trim.balance.masses.y: [1 m, 3 m, 3 m]
      wing.trim.balance.masses.y_end: [1.9 m, 3 m, 3 m]
      doubted:
        wing_speed:
          - {wing.trim.balance.aeroplane.dive_speed: 261 kt}
          - {wing.trim.dive_mach: 0.51}
          - {wing.trim.layout: t-tail}
          - {fuselage.fin.outboard_fins: true}
          - {fixed_stabiliser: false}
          - {fuselage.tailplane.all_moving: given}
          - {wing.has_overhung_mass: true}
          - {wing.trim.balance.masses.y_end: [2.1 m, 3 m, 3 m]}
    - {wing.bracing: strut, wing.root_y: 0.5 m, shell.start: 0.504 m, doubted: {rigidity_station: [{wing.bracing: two-struts}, {shell.start: 0.506 m}]}}
