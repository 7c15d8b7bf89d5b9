topic: Loads along span and chord

inputs:
  loads:
    type: table
    key: [case, station]
    derive: calculated_loads
    description: Loads along the right half. Give them as evidence where the method does not hold
    needs_evidence: {when: given(loads), says: "these loads are typed, not calculated"}
    columns:
      case: {type: text, description: Name of the load case}
      group: {type: text, description: "balancing, manoeuvre, gust or unsymmetrical"}
      station: {unit: m, min: 0 m, symbol: s, description: Distance from the centreline}
      shear: {unit: N, symbol: Q, description: "Shear, upwards"}
      bending: {unit: N*m, symbol: M, description: "Bending moment, tip up"}
      torsion: {unit: N*m, symbol: T, description: "Torsion, nose up"}

derived:
  mean_share: {symbol: r_m, description: Mean of the two halves' shares, formula: (cases.left_share + cases.right_share) / 2}
  load: {symbol: P, unit: N, description: Air load on the whole tailplane in each case, formula: mean_share * (cases.angle_load + cases.camber_load)}
  highest_load: {symbol: P_max, description: Highest air load, formula: highest(load)}
  lowest_load: {symbol: P_min, description: Lowest air load, formula: lowest(load)}
  control_load:
    symbol: P_e
    description: "Elevator load from the air, in each case"
    formula: mean_share * surfaces.control_surface_load(cases.angle_load, cases.camber_load, balance_area / area, chord_ratio)
  hinge_moment:
    symbol: H
    unit: N*m
    description: Hinge moment that the control holds, which raises the trailing edge
    formula: pivot_moment + all_moving.gearing * surface_moment if given(all_moving) else surface_moment
  surface_moment:
    symbol: H_s
    unit: N*m
    description: "Moment that raises the trailing edge of the elevator or the tab, without the relief of its balance area"
    formula: mean_share * surfaces.load_behind_hinge(cases.angle_load, cases.camber_load, chord_ratio) * hinged_chord / 3
  largest_hinge_moment: {symbol: H_max, description: Largest hinge moment in either direction, formula: highest(abs(hinge_moment))}
  applied: {description: The tailplane's forces on the fuselage, formula: "surfaces.tailplane_forces(own_cases, places)"}

  inertia_load:
    symbol: P_n
    description: "The tailplane's own inertia force, which acts at half chord"
    formula: surfaces.adverse_inertia(load, cases.load_factor, mass * trim.balance.aeroplane.gravity)
  right_angle_load:
    symbol: "P_25,r"
    description: "Angle load on the right half, with its share of a rolling moment"
    formula: (cases.right_share * cases.angle_load + cases.rolling_moment / places.y) / 2
  calculated_loads:
    description: Loads along the right half
    call: surfaces.along_span
    with:
      case: cases.case
      group: cases.group
      angle_load: right_angle_load
      camber_load: (cases.right_share * cases.camber_load + inertia_load) / 2
      carried_moment: 0
      carried_at: 0
      area: area / 2
      length: span / 2
      taper: taper
      axis: torsion_axis
      sweep: sweep
  shear_envelope: {description: Extremes of the shear at each station, formula: "loads.force_envelope(loads.case, loads.station, loads.shear)"}
  bending_envelope: {description: Extremes of the bending at each station, formula: "loads.moment_envelope(loads.case, loads.station, loads.bending)"}
  torsion_envelope: {description: Extremes of the torsion at each station, formula: "loads.moment_envelope(loads.case, loads.station, loads.torsion)"}

  pressures:
    description: The spread of each case along the chord
    formula: surfaces.along_chord(cases.case, 2 * right_angle_load, cases.right_share * cases.camber_load, area, chord_ratio)
  governing: {description: The cases with the highest and the lowest load, formula: "surfaces.extreme_cases(cases.case, load)"}
  running_load: {symbol: p_e, unit: N/m, description: Air load on the elevator for each unit of span, formula: control_load / span}
  root:
    description: What one half puts on its attachment
    formula: surfaces.loads_at_root(loads)
    fields:
      shear: {symbol: Q_r, description: Shear at the root}
      bending: {symbol: M_r, description: Bending moment at the root}
      torsion: {symbol: T_r, description: Torsion at the root}
  root_chord: {symbol: c_0, description: Chord at the centreline, formula: 2 * area / (span * (1 + taper))}
  half_mass: {symbol: m_h, description: Mass of one half, formula: mass / 2}

interfaces:
  structure: {title: the spars and the torsion box, loads: [loads.shear, loads.bending, loads.torsion]}
  root: {title: the root's fittings, loads: [root.shear, root.torsion]}
  elevator: {title: the elevator itself, loads: [running_load], taken_by: control_surface}
  hinges: {title: the hinges, loads: [control_load]}
  control: {title: the control, loads: [hinge_moment], taken_by: control_system}
  fuselage: {title: the support, loads: [applied.fz], taken_by: fuselage}

with_loads:
  loads: {chord: root_chord, mass_allowance: half_mass, longest_arm: root_chord}
  root: {longest_arm: root_chord}
  hinge_moment: {longest_arm: hinged_chord}

report: [highest_load, lowest_load, governing, largest_hinge_moment, shear_envelope, bending_envelope, torsion_envelope]
load_tables: [loads, root, applied, pressures, control_load, hinge_moment]

plots:
  - title: Shear along the tailplane
    x: {label: Distance from the centreline}
    y: {label: Limit shear}
    series:
      - {label: Highest, style: line, x: shear_envelope.station, y: shear_envelope.highest}
      - {label: Lowest, style: line, x: shear_envelope.station, y: shear_envelope.lowest}
  - title: Bending and torsion along the tailplane
    x: {label: Distance from the centreline}
    y: {label: Limit moment}
    series:
      - {label: Highest bending, style: line, x: bending_envelope.station, y: bending_envelope.highest}
      - {label: Lowest bending, style: line, x: bending_envelope.station, y: bending_envelope.lowest}
      - {label: Highest torsion, style: line, x: torsion_envelope.station, y: torsion_envelope.highest}
      - {label: Lowest torsion, style: line, x: torsion_envelope.station, y: torsion_envelope.lowest}
  - title: Pressure along the chord of the tailplane
    x: {label: Share of the chord}
    y: {label: Limit pressure}
    series:
      - label: Case with the highest load
        style: line
        x: only(pressures.position, pressures.case == governing.highest)
        y: only(pressures.pressure, pressures.case == governing.highest)
      - label: Case with the lowest load
        style: line
        x: only(pressures.position, pressures.case == governing.lowest)
        y: only(pressures.pressure, pressures.case == governing.lowest)
