topic: Loads along span and chord

inputs:
  loads:
    type: table
    key: [case, station]
    derive: calculated_loads
    description: Loads along the fin. Give them as evidence where the method does not hold
    needs_evidence: {when: given(loads), says: "these loads are typed, not calculated"}
    columns:
      case: {type: text, description: Name of the load case}
      group: {type: text, description: "yaw, gust or tailplane on fin"}
      station: {unit: m, min: 0 m, symbol: s, description: Height above the root}
      shear: {unit: N, symbol: Q, description: "Shear, to the right"}
      bending: {unit: N*m, symbol: M, description: "Bending moment, tip to the right"}
      torsion: {unit: N*m, symbol: T, description: "Torsion, nose to the right"}

derived:
  load: {symbol: P, unit: N, description: Air load on the fin and rudder in each case, formula: cases.angle_load + cases.camber_load}
  highest_load: {symbol: P_max, description: Highest air load, formula: highest(load)}
  lowest_load: {symbol: P_min, description: Lowest air load, formula: lowest(load)}
  control_load:
    symbol: P_r
    description: "Rudder load from the air, in each case"
    formula: surfaces.control_surface_load(cases.angle_load, cases.camber_load, balance_area / area, chord_ratio)
  hinge_moment:
    symbol: H
    unit: N*m
    description: "Hinge moment that moves the rudder's trailing edge to the right, without the relief of its balance area"
    formula: surfaces.load_behind_hinge(cases.angle_load, cases.camber_load, chord_ratio) * hinged_chord / 3
  largest_hinge_moment: {symbol: H_max, description: Largest hinge moment in either direction, formula: highest(abs(hinge_moment))}

  tailplane_station:
    symbol: s_t
    unit: m
    description: Where the fin carries the tailplane
    formula: >-
      (tailplane.z - root_z if tailplane.z >= root_z else needs('the tailplane lies below the root of the fin that carries it'))
      if carries_tailplane else 0
  calculated_loads:
    description: Loads along the fin
    call: surfaces.along_span
    with:
      case: cases.case
      group: cases.group
      angle_load: cases.angle_load
      camber_load: cases.camber_load
      carried_moment: -cases.rolling_moment
      carried_at: tailplane_station
      area: area
      length: height
      taper: taper
      axis: torsion_axis
      sweep: sweep
  shear_envelope: {description: Extremes of the shear at each station, formula: "loads.force_envelope(loads.case, loads.station, loads.shear)"}
  bending_envelope: {description: Extremes of the bending at each station, formula: "loads.moment_envelope(loads.case, loads.station, loads.bending)"}
  torsion_envelope: {description: Extremes of the torsion at each station, formula: "loads.moment_envelope(loads.case, loads.station, loads.torsion)"}

  pressures:
    description: The spread of each case along the chord
    formula: surfaces.along_chord(cases.case, cases.angle_load, cases.camber_load, area, chord_ratio)
  governing: {description: The cases with the highest and the lowest load, formula: "surfaces.extreme_cases(cases.case, load)"}
  running_load: {symbol: p_r, unit: N/m, description: Air load on the rudder for each unit of height, formula: control_load / height}
  root:
    description: What the fin puts on its attachment
    formula: surfaces.loads_at_root(loads)
    fields:
      shear: {symbol: Q_r, description: Shear at the root}
      bending: {symbol: M_r, description: Bending moment at the root}
      torsion: {symbol: T_r, description: Torsion at the root}
  root_chord: {symbol: c_0, description: Chord at the root, formula: 2 * area / (height * (1 + taper))}
  root_arm: {symbol: l_r, description: Longest arm on which the root can react a moment, formula: 1.1 * root_chord}
  listed_mass:
    symbol: m_v
    description: Mass that the list allows the fin
    cases:
      - when: any(tailplane.trim.balance.masses.part == 'fin')
        then: total(only(tailplane.trim.balance.masses.mass, tailplane.trim.balance.masses.part == 'fin'))
      - {otherwise: 2 * tailplane.mass * area / tailplane.area}

interfaces:
  structure: {title: the spars and the torsion box, loads: [loads.shear, loads.bending, loads.torsion]}
  root: {title: the root's fittings, loads: [root.shear, root.bending, root.torsion]}
  rudder: {title: the rudder itself, loads: [running_load], taken_by: control_surface}
  hinges: {title: the hinges, loads: [control_load]}
  control: {title: the control, loads: [hinge_moment], taken_by: control_system}
  fuselage: {title: the support, loads: [applied.fy], taken_by: fuselage}

with_loads:
  loads: {chord: root_chord, mass_allowance: listed_mass, longest_arm: root_arm}
  root: {longest_arm: root_arm}
  hinge_moment: {longest_arm: hinged_chord}

report: [highest_load, lowest_load, governing, largest_hinge_moment, shear_envelope, bending_envelope, torsion_envelope]
load_tables: [loads, root, applied, pressures, control_load, hinge_moment]

plots:
  - title: Shear along the fin
    x: {label: Height above the root}
    y: {label: Limit shear}
    series:
      - {label: Highest, style: line, x: shear_envelope.station, y: shear_envelope.highest}
      - {label: Lowest, style: line, x: shear_envelope.station, y: shear_envelope.lowest}
  - title: Bending and torsion along the fin
    x: {label: Height above the root}
    y: {label: Limit moment}
    series:
      - {label: Highest bending, style: line, x: bending_envelope.station, y: bending_envelope.highest}
      - {label: Lowest bending, style: line, x: bending_envelope.station, y: bending_envelope.lowest}
      - {label: Highest torsion, style: line, x: torsion_envelope.station, y: torsion_envelope.highest}
      - {label: Lowest torsion, style: line, x: torsion_envelope.station, y: torsion_envelope.lowest}
  - title: Pressure along the chord of the fin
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
