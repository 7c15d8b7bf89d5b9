kind: flutter_screening
description: >-
  The criteria of Report 45 for the stiffness of the wing and the balance of the control surfaces. They stand in for a
  flutter analysis of a slow aeroplane of ordinary layout, and for none of its tests.

topic: Stiffness and balance
inputs:
  wing: {type: item, kind: wing, description: "The wing, which brings the speeds and the masses"}
  fuselage: {type: item, kind: fuselage, description: "The fuselage, which brings the tails"}
  spar: {type: item, kind: spar, excludes: [shell, measured_twist], description: The wing's spar with its torsion box}
  shell: {type: item, kind: shell, excludes: [measured_twist], description: The wing as a thin-walled beam}
  root_stiffness:
    unit: kN*m/rad
    above: 0 kN*m/rad
    symbol: k_0
    description: Torque over twist of the fittings and of the structure between the centreline and the root
    usual: {of: root_stiffness * wing.geometry.half_span / highest(rigidity), max: 100 1/rad, called: the root's stiffness over that of the wing}
  measured_twist:
    type: table
    key: [station]
    description: "The wing's twist from the centreline under a torque outboard of the aileron, as a braced wing needs"
    needs_evidence: {when: given(measured_twist), type: test, says: the twist of the wing is measured}
    columns:
      station: {unit: m, min: 0 m, symbol: y, description: Distance from the centreline}
      twist: {unit: rad/(N*m), above: 0 rad/(N*m), symbol: θ, description: Twist for each unit of torque}
  surface_masses:
    type: table
    key: [surface, part]
    description: "The parts of one aileron, of one half of the elevator and of the rudder, with their paint and balance masses"
    usual:
      - {of: aileron_balance.mass / aileron_mass, min: 0.95, max: 1.05, called: the aileron's parts over the mass that its control gives it}
      - {of: 2 * elevator_balance.mass / elevator_mass, min: 0.95, max: 1.05, called: the elevator's parts over the mass that its control gives it}
      - {of: rudder_balance.mass / rudder_mass, min: 0.95, max: 1.05, called: the rudder's parts over the mass that its control gives it}
      - {of: (abs(surface_masses.aft) + surface_masses.length / 2) / part_chord, min: 0.3, max: 1.5, called: a part's reach from the hinge over the surface's chord}
      - {of: (surface_masses.station - part_start) / (part_end - part_start), min: 0, max: 1.1, called: a part's place along its surface}
    columns:
      surface: {type: choice, options: [aileron, elevator, rudder], description: The surface}
      part: {type: text, description: Name of the part}
      mass: {unit: kg, above: 0 kg, symbol: m, description: Its mass}
      aft: {unit: mm, symbol: x, description: Its centre behind the hinge}
      length: {unit: mm, min: 0 mm, default: 0 mm, symbol: l, description: Its extent along the chord}
      station: {unit: m, symbol: s, description: "Its distance from the centreline, or on a rudder above the fin's root"}
  controls: {type: items, kind: control_system, default: all, description: "The controls, which give the mass of each surface"}
  aileron_free_play: {unit: mm, min: 0 mm, symbol: p_a, description: "Play at the aileron's trailing edge, with the other aileron held", usual: {min: 0.5 mm}}
  frequencies:
    type: record
    description: Natural frequencies from a vibration test
    fields:
      vertical_bending: {<<: &frequency {unit: Hz, above: 0 Hz, usual: {max: 30 Hz}}, symbol: f_h, description: The fuselage in vertical bending}
      side_bending: {<<: *frequency, symbol: "f_h,s", description: The fuselage in side bending}
      torsion: {<<: *frequency, symbol: f_α, description: The fuselage in torsion}
      elevator: {unit: Hz, min: 0 Hz, default: 0 Hz, usual: {max: 60 Hz}, symbol: f_e, description: "The elevator's halves against each other, or 0"}
  tabs:
    type: table
    key: [tab]
    description: The tabs
    usual: {of: tabs.frequency, max: 100 Hz, called: a tab's frequency}
    open_if: {when: given(loaded_tabs) and row_count(tabs.chord) < row_count(loaded_tabs.chord), says: the aeroplane has more tabs than are listed here}
    columns:
      tab: {type: text, description: Name of the tab}
      irreversible: {type: flag, description: Whether its drive cannot be moved from the tab}
      static_moment: {unit: kg*m, symbol: S_t, description: "Its static moment about its hinge, positive if it is heavy behind it"}
      frequency: {unit: Hz, min: 0 Hz, symbol: f_t, description: Its natural frequency on its drive}
      surface_chord: {unit: mm, above: 0 mm, symbol: "c'", description: "Chord of its control surface behind the hinge, at the tab"}
      span_share: {above: 0, max: 1, symbol: η_t, description: Its span over that of its control surface}
      chord: {unit: mm, above: 0 mm, symbol: c_t, description: Its own chord behind its hinge}
      free_play: {unit: mm, min: 0 mm, symbol: p_t, description: Play at its trailing edge}
  has_tabs:
    type: flag
    derive: "True if given(tabs) else needs('say whether it has_tabs')"
    description: Whether any surface has a movable tab
    open_if: {when: not has_tabs and (given(tabs) or given(loaded_tabs)), says: "has_tabs is false, yet tabs are given"}
  loaded_tabs: {type: items, kind: tab, default: related, description: The tabs whose loads the case works out}
  fixed_stabiliser: {type: flag, description: "Whether fin and stabiliser are fixed, and cannot be trimmed in flight"}

constants:
  flexibility_constant: {value: 200 rad*ft2/lbf, symbol: C_F, description: The highest flexibility factor at a dive speed of 1 mph}
  mile_an_hour: {value: 1 mph, symbol: V_1, description: The unit of the report's speeds}
  aileron_slope: {value: 4.8, symbol: C_a, description: The highest K / I of an aileron at no speed}
  aileron_speed: {value: 300 mph, symbol: V_a, description: The speed at which an aileron may have no product of inertia}
  aileron_error: {value: 0.04, symbol: ε_a, description: Error of the aileron's straight line against its chart}
  stiff_elevator: {value: 1.5, symbol: k_e, description: An elevator whose frequency is this multiple of the fuselage's needs no balance in torsion}
  most_free_play: {value: 2.5 %, symbol: η_p, description: Highest play over the chord behind the hinge}
  tab_constant: {value: 0.7159, symbol: C_t, description: "The least frequency of a tab times its surface's chord over the speed. It is 63 in cycles a minute, ft and mph"}
  least_tab_frequency: {value: 33.334 Hz, symbol: "f_t,0", description: A tab never needs more than this at up to 200 mph. It is 2000 cycles a minute}
  tab_speed: {value: 200 mph, symbol: V_t, description: The speed from which that frequency grows in proportion}
  outer_share: {value: 50 %, symbol: η_o, description: Share of the half span from which a tank lies in the outer panel}

from_standard:
  screening_speed: {unit: kt, symbol: V_max, description: The dive speed must lie below this}
  screening_mach: {symbol: M_max, description: Its Mach number must lie below this}

derived:
  dive_speed:
    symbol: V_D
    unit: km/h
    description: Design dive speed
    formula: wing.trim.balance.aeroplane.dive_speed
    open_if:
      - {when: wing.trim.balance.aeroplane.dive_speed >= screening_speed, says: "Report 45 holds below {screening_speed}; use a flutter analysis"}
      - {when: wing.trim.dive_mach >= screening_mach, says: "Report 45 holds below Mach {screening_mach}; use a flutter analysis"}
      - {when: wing.trim.layout != 'conventional' or fuselage.fin.outboard_fins, says: Report 45 holds for a conventional tail; use a flutter analysis}
      - {when: wing.trim.balance.aeroplane.canard_or_tandem, says: Report 45 does not cover a canard or tandem wings; use a flutter analysis}
  screened_speed:
    symbol: V
    unit: km/h
    description: "The dive speed, where the tail is fixed"
    formula: dive_speed if fixed_stabiliser and not given(fuselage.tailplane.all_moving) else needs('Report 45 needs a fixed fin and stabiliser; use a flutter analysis')
  has_outer_fuel:
    description: Whether a tank reaches into the outer half of the wing
    formula: >-
      any(wing.trim.balance.masses.carrier == 'wing' and wing.trim.balance.masses.role == 'fuel' and mass_reach > outer_share * wing.geometry.half_span)
  mass_reach: {symbol: y_m, unit: m, description: How far out each mass reaches, formula: "max(wing.trim.balance.masses.y, wing.trim.balance.masses.y_end)"}
  wing_speed:
    symbol: V_w
    unit: km/h
    description: "The dive speed, where the wing has no large masses"
    cases:
      - {when: wing.has_overhung_mass or has_outer_fuel, then: needs('Report 45 does not cover large masses or fuel far out in the wing; use a flutter analysis')}
      - {otherwise: screened_speed}

  rigidity: {symbol: GJ, unit: N*m2, description: Torsional rigidity in its buckled state, formula: spar.torsional_rigidity if given(spar) else shell.analysis.twisting.rigidity}
  rigidity_station:
    symbol: y
    unit: m
    description: Station of each torsional rigidity
    formula: spar.cuts.station if given(spar) else shell.analysis.twisting.station
    open_if:
      - {when: wing.bracing == 'two-struts', says: the twist of a wing with two struts is not calculated; give its measured_twist}
      - {when: (spar.root_station if given(spar) else shell.start) > 1.01 * wing.root_y, says: the wing's structure must start at its root}
  flexibility:
    symbol: F
    unit: rad*m2/N
    description: The wing's flexibility factor
    cases:
      - when: given(measured_twist)
        then: flutter.flexibility_factor(measured_twist.station, measured_twist.twist, wing.geometry, wing.aileron.inner, wing.aileron.outer)
      - otherwise:
          call: flutter.flexibility_of_sections
          with:
            station: rigidity_station
            rigidity: rigidity
            root_twist: 1 / root_stiffness
            shape: wing.geometry
            inner: wing.aileron.inner
            outer: wing.aileron.outer
  allowed_flexibility: {symbol: F_max, unit: rad*m2/N, description: Highest flexibility factor that is allowed, formula: flexibility_constant * (mile_an_hour / wing_speed) ** 2}

  aileron_chord:
    symbol: c_a
    unit: mm
    description: Mean chord of the aileron behind its hinge
    formula: wing.aileron.chord_ratio * loads.area_between(wing.geometry, wing.aileron.inner, wing.aileron.outer) / (wing.aileron.outer - wing.aileron.inner)
  aileron_mass: {symbol: m_a, description: Mass of one aileron by its control, formula: "highest(only(controls.surface_mass, controls.surface == 'aileron'))"}
  elevator_mass: {symbol: m_e, description: Mass of the elevator by its control, formula: "highest(only(controls.surface_mass, controls.surface == 'elevator'))"}
  rudder_mass: {symbol: m_r, description: Mass of the rudder by its control, formula: "highest(only(controls.surface_mass, controls.surface == 'rudder'))"}
  part_chord:
    symbol: c_p
    unit: mm
    description: Chord of each part's surface
    cases:
      - {when: surface_masses.surface == 'aileron', then: aileron_chord}
      - {when: surface_masses.surface == 'elevator', then: fuselage.tailplane.hinged_chord}
      - {otherwise: fuselage.fin.hinged_chord}
  part_start: {symbol: s_0, unit: m, description: Where each part's surface starts, formula: wing.aileron.inner if surface_masses.surface == 'aileron' else 0}
  part_end:
    symbol: s_1
    unit: m
    description: Where it ends
    cases:
      - {when: surface_masses.surface == 'aileron', then: wing.aileron.outer}
      - {when: surface_masses.surface == 'elevator', then: fuselage.tailplane.span / 2}
      - {otherwise: fuselage.fin.height}
  aileron_balance:
    description: The aileron's moments about its hinge and the side of the fuselage
    formula: flutter.surface_balance(surface_masses, 'aileron', wing.root_y, aileron_chord)
    fields: &balance
      mass: {symbol: m_s, description: Mass}
      inertia: {symbol: I, description: Inertia about the hinge}
      unbalance: {symbol: γ, description: Half chord times static moment over that inertia}
      product: {symbol: K, description: Product of inertia}
  aileron_ratio: {symbol: K/I, description: The aileron's product of inertia over its inertia, formula: aileron_balance.product / aileron_balance.inertia}
  allowed_aileron_ratio: {symbol: (K/I)_max, description: Highest product of inertia over inertia that is allowed, formula: aileron_slope * (1 - wing_speed / aileron_speed) - aileron_error}

  tail_half_chord: {symbol: b_t, unit: m, description: Half the tailplane's chord at the middle of each half, formula: fuselage.tailplane.root_chord * (1 + fuselage.tailplane.taper) / 4}
  fin_half_chord: {symbol: b_v, unit: m, description: Half the fin's chord at 70 % of its height, formula: fuselage.fin.root_chord * (0.3 + 0.7 * fuselage.fin.taper) / 2}
  fin_reach: {symbol: S_v, unit: m, description: From the fuselage's axis to the tip of the fin, formula: fuselage.fin.root_z + fuselage.fin.height - fuselage.axis_z}
  elevator_balance:
    description: The moments of one half of the elevator about its hinge and the centreline
    formula: flutter.surface_balance(surface_masses, 'elevator', 0, tail_half_chord)
    fields: *balance
  rudder_balance:
    description: The rudder's moments about its hinge and the fuselage's axis
    formula: flutter.surface_balance(surface_masses, 'rudder', fuselage.axis_z - fuselage.fin.root_z, fin_half_chord)
    fields: *balance
  allowed_elevator_unbalance:
    symbol: "γ_e,max"
    description: The highest unbalance of the elevator
    formula: flutter.allowed_unbalance('elevator', screened_speed / (tail_half_chord * frequencies.vertical_bending))
  allowed_rudder_unbalance:
    symbol: "γ_r,max"
    description: The highest unbalance of the rudder
    formula: flutter.allowed_unbalance('rudder', screened_speed / (fin_half_chord * frequencies.side_bending))
  elevator_is_stiff: {formula: frequencies.elevator > stiff_elevator * frequencies.torsion, description: Whether the elevator is stiff enough to do without balance in torsion}
  elevator_product:
    symbol: λ_e
    description: Half chord times product of inertia over half span and inertia
    formula: 2 * tail_half_chord * elevator_balance.product / (fuselage.tailplane.span * elevator_balance.inertia)
  rudder_product: {symbol: λ_r, description: The rudder's half chord times product of inertia over its reach and inertia, formula: fin_half_chord * rudder_balance.product / (fin_reach * rudder_balance.inertia)}
  allowed_elevator_product:
    {symbol: "λ_e,max", description: Highest product of inertia allowed for the elevator, formula: flutter.allowed_product(screened_speed / (tail_half_chord * frequencies.torsion))}
  allowed_rudder_product:
    {symbol: "λ_r,max", description: Highest product of inertia allowed for the rudder, formula: flutter.allowed_product(screened_speed / (fin_half_chord * frequencies.torsion))}
  required_tab_frequency:
    symbol: "f_t,min"
    unit: Hz
    description: The least frequency of each irreversible tab
    formula: min(tab_constant * screened_speed / tabs.surface_chord * tabs.span_share, least_tab_frequency * max(screened_speed / tab_speed, 1))

report: [flexibility, allowed_flexibility, aileron_ratio, aileron_balance, elevator_balance, rudder_balance]
