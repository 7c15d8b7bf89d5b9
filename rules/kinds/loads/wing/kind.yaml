kind: wing
description: >-
  Limit loads along the right half of a wing, cantilever or strutted, in every flight and ground case. x is aft, y is
  outboard and z is up, from the datum of the mass list. Its masses are those that the list gives to the wing.

topic: Planform and attachments
inputs:
  trim: {type: item, kind: trim, description: The trimmed flight cases}
  planform:
    type: table
    key: [y]
    description: "Sections from the centreline to the tip, with straight panels between them"
    usual:
      - {of: lowest(planform.chord) / highest(planform.chord), min: 0.15, called: the shortest chord over the longest}
      - {of: (wing_mass_x - balance_chord.leading_edge) / balance_chord.length, min: -0.5, max: 1, called: the centre of the wing's masses along its mean chord}
      - {of: (wing_mass_z - mean(planform.z)) / balance_chord.length, min: -0.4, max: 0.4, called: the height of the wing's masses above it over the mean chord}
    columns:
      y: {unit: m, min: 0 m, symbol: y, description: Distance from the centreline}
      leading_edge: {unit: m, symbol: x_LE, description: Leading edge at this distance aft of the datum}
      chord: {unit: m, above: 0 m, symbol: c, description: Chord}
      z: {unit: m, symbol: z, description: Height of the quarter-chord point}
      twist: {unit: deg, min: -20 deg, max: 20 deg, symbol: θ, usual: {min: -10 deg, max: 10 deg}, description: "Twist of the section's line of no lift, nose up, from any one direction"}
  root_y:
    unit: m
    min: 0 m
    default: 0 m
    symbol: y_r
    description: Where the wing is attached. Its loads are given from here outwards
    needs_evidence: {when: root_y > usual_root_share * highest(planform.y), says: the loads of more than a fifth of the span are left out}
  torsion_axis: {min: 0, max: 1, symbol: ξ, description: Share of the chord at which the axis of torsion lies}
  bays: {type: integer, min: 10, max: 200, default: 20, symbol: N_b, description: Even steps between the stations}
  strip_count: {type: integer, min: 50, max: 2000, default: 100, symbol: N_s, description: Even strips in one half of the span}
  front_spar:
    unit: m
    symbol: x_f
    description: Position of the front attachment to the fuselage
    open_if: {when: abs(front_spar - root_middle) > root_section.chord / 2, says: front_spar lies outside the chord at the root}
  rear_spar:
    unit: m
    symbol: x_r
    description: Position of the rear attachment to the fuselage
    open_if: {when: abs(rear_spar - root_middle) > root_section.chord / 2, says: rear_spar lies outside the chord at the root}
  bracing: {type: choice, options: [cantilever, strut, two-struts], description: A wing with struts is hinged at its root}
  struts:
    type: table
    key: [strut]
    description: The struts of the right half
    open_if:
      - {when: struts.y > geometry.half_span, says: a strut meets the wing beyond its tip}
      - {when: abs(struts.x - at_struts.leading_edge - at_struts.chord / 2) > at_struts.chord / 2, says: a strut meets the wing outside its chord}
      - {when: abs(struts.z - at_struts.z) > at_struts.chord / 4, says: a strut ends above or below the wing}
    usual:
      - {of: abs(struts.z - struts.foot_z) / (struts.y - struts.foot_y), min: 0.15, max: 1.5, called: a strut's rise over its reach}
      - {of: abs(struts.foot_z - trim.balance.empty_z) / root_section.chord, max: 0.8, called: the height of a strut's foot from the centre of gravity over the chord}
      - {of: abs(struts.x - struts.foot_x) / (struts.y - struts.foot_y), max: 0.7, called: a strut's sweep over its reach}
    columns:
      strut: {type: text, description: Name of the strut}
      x: {unit: m, symbol: x_s, description: Where it meets the wing}
      y: {unit: m, above: 0 m, symbol: y_s, description: Distance of that point from the centreline}
      z: {unit: m, symbol: z_s, description: Height of the point about which the pitching moment is given}
      foot_x: {unit: m, symbol: x_foot, description: Where it meets the fuselage}
      foot_y: {unit: m, min: 0 m, symbol: y_foot, description: Distance of that point from the centreline}
      foot_z: {unit: m, symbol: z_foot, description: Height of the point about which the pitching moment is given}
  gear: {type: item, kind: landing_gear, description: The gear whose loads give the landing and ground cases}
  carries_gear: {type: flag, description: Whether the main legs are attached to the wing}

constants:
  usual_root_share: {value: 20 %, symbol: η_r, description: Most of the span that a fuselage usually takes}
  highest_sweep: {value: 15 deg, symbol: Λ_max, description: Most sweep for which Schrenk's approximation is used}
  highest_dihedral: {value: 10 deg, symbol: Γ_max, description: Most dihedral for which lift is taken as parallel to the plane of symmetry}
  tip_share: {value: 75 %, symbol: η_t, description: Share of the half span beyond which a tank counts as a tip tank}
  large_mass_share: {value: 10 %, symbol: η_m, description: Share of the take-off mass above which a pair of concentrated masses counts as large}
  area_tolerance: {value: 2 %, symbol: ε_S, description: Most by which the planform's area may differ from the reference area}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}

derived:
  geometry:
    description: "Span, area, sweep and dihedral"
    formula: loads.planform(planform.y, planform.leading_edge, planform.chord, planform.z, planform.twist)
    fields:
      half_span: {symbol: s_w, description: Half span}
      area: {symbol: S_p, description: Area of the planform}
      sweep: {symbol: Λ, description: Mean sweep at quarter chord}
      dihedral: {symbol: Γ, description: Mean dihedral}
  root_section:
    description: The section at the root
    formula: loads.section_at(geometry, root_y)
    fields: &section
      leading_edge: {symbol: "x_LE,i", description: Leading edge at this distance aft of the datum}
      chord: {symbol: c_i, description: Chord}
      z: {symbol: z_i, description: Height of the section}
  root_middle: {symbol: "x_50,r", description: Middle of the chord at the root, formula: root_section.leading_edge + root_section.chord / 2}
  at_struts: {description: The sections at the struts, formula: "loads.section_at(geometry, struts.y)", fields: *section}
  balance_chord:
    description: The mean aerodynamic chord
    formula: loads.mean_aerodynamic_chord(geometry)
    fields:
      length: {symbol: c_μ, description: Length of the mean aerodynamic chord}
      leading_edge: {symbol: x_μ, description: Position of the leading edge of that chord}
  listed_mass:
    symbol: "m_w,i"
    description: The masses that the list gives to the wing
    formula: trim.balance.masses.mass if trim.balance.masses.carrier == 'wing' else 0
  wing_mass_x: {symbol: x_m, description: Centre of those masses, formula: total(listed_mass * trim.balance.masses.x) / total(listed_mass)}
  wing_mass_z: {symbol: z_m, description: Height of that centre, formula: total(listed_mass * trim.balance.masses.z) / total(listed_mass)}
  method_holds:
    description: Whether the wing is one that these methods are made for
    formula: "True"
    open_if:
      - when: geometry.sweep > highest_sweep
        says: the methods do not cover more than {highest_sweep} of sweep; supply the loads as evidence
      - when: geometry.dihedral > highest_dihedral
        says: the methods do not cover more than {highest_dihedral} of dihedral; supply the loads as evidence
      - when: abs(geometry.area / trim.balance.aeroplane.wing_area - 1) > area_tolerance
        says: the planform does not have the wing_area of the aeroplane; mend one of them
      - when: strut_count != (0 if bracing == 'cantilever' else 1 if bracing == 'strut' else 2)
        says: struts must have as many rows as the bracing says
  strut_count: {symbol: n_s, description: Struts on one half, formula: row_count(struts.y) if given(struts) else 0}
  attachments:
    symbol: y_a
    description: Where struts and legs meet the wing
    formula: "[strut_stations, leg_stations]"
  strut_stations:
    symbol: y_s
    description: Where the struts meet the wing, or else its root
    formula: struts.y if given(struts) else root_y
  leg_stations:
    symbol: y_g
    description: Where the main legs meet the wing, or else its root
    formula: only(gear.applied.y, gear.applied.part == 'main') if given(gear) and carries_gear else root_y
  axis:
    description: "The stations, and the points about which their loads are given"
    call: loads.wing_axis
    with:
      shape: geometry
      root: root_y
      chord_share: torsion_axis
      bays: bays
      attachments: attachments
      aboard: trim.balance.aboard
    fields:
      x: {symbol: x_T, description: Position of the axis of torsion}
      z: {symbol: z_T, description: Height of the axis of torsion}
  masses: {description: The masses in one half, formula: "loads.wing_masses(trim.balance.aboard, geometry, strips)"}
  has_overhung_mass:
    description: Whether the wing carries tip tanks or large concentrated masses
    formula: any(trim.balance.masses.carrier == 'wing' and (is_tip_tank or is_large_mass))
  is_tip_tank:
    description: Whether a mass is fuel near the tip
    formula: trim.balance.masses.role == 'fuel' and trim.balance.masses.y > tip_share * geometry.half_span
  is_large_mass:
    description: Whether a mass is concentrated and large
    formula: trim.balance.masses.y_end == 0 and trim.balance.masses.mass > large_mass_share * trim.balance.aeroplane.takeoff_mass
  bracing_lines:
    description: The struts from front to rear
    call: loads.struts
    with:
      x: struts.x
      y: struts.y
      z: struts.z
      foot_x: struts.foot_x
      foot_y: struts.foot_y
      foot_z: struts.foot_z

load_tables: [loads, root, {table: carry_through, when: root_y > 0}, {table: strut_loads, when: "bracing != 'cantilever'"}]
