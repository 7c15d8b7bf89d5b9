kind: fuselage
description: >-
  Limit loads along a fuselage in every flight, tail and ground case. It hangs on the wing's two attachments, and its
  masses are those that the list gives to the fuselage. x is aft, y is to the right and z is up.

topic: Geometry and loads
inputs:
  wing: {type: item, kind: wing, description: "The wing, which brings the trimmed cases, the masses and the gear"}
  tailplane: {type: item, kind: tailplane, description: The horizontal tail}
  fin: {type: item, kind: fin, description: The vertical tail}
  nose: {unit: m, symbol: x_nose, description: Position of the foremost point}
  tail:
    unit: m
    symbol: x_tail
    description: Position of the rearmost point
    usual: {of: (tail - nose) / (tailplane.quarter_chord_x - lowest(wing.trim.balance.masses.x)), max: 1.8, called: the length over that from the foremost mass to the tailplane}
  axis_z:
    unit: m
    symbol: z_a
    description: Height of the line about which the loads are given
    usual: {of: abs(axis_z - wing.trim.balance.empty_z) / (tail - nose), max: 0.12, called: its distance from the centre of gravity over the length}
  bays: {type: integer, min: 10, max: 200, default: 20, symbol: N_b, description: Even steps between the stations}
  loads:
    type: table
    key: [case, station]
    derive: calculated if wing.method_holds else needs('the methods do not hold')
    needs_evidence: {when: given(loads), says: "these loads are typed, not calculated"}
    description: Limit loads that the fuselage aft of each station puts on it. Give them only where the methods do not hold
    columns:
      case: {type: text, description: Name of the load case}
      group: {type: choice, options: [flight, tailplane, fin, ground], description: The kind of case}
      station: {unit: m, symbol: x, description: Position aft of the datum}
      shear: {unit: kN, symbol: S_z, description: "Shear, upwards"}
      bending: {unit: kN*m, symbol: M_y, description: "Bending moment, tail up"}
      torsion: {unit: kN*m, symbol: M_x, description: "Torsion, right side up"}
      axial: {unit: kN, symbol: N, description: "Axial force along the fuselage, in tension"}
      side_shear: {unit: kN, symbol: S_y, description: "Side shear, to the right"}
      side_bending: {unit: kN*m, symbol: M_z, description: "Side bending moment, tail to the right"}

constants:
  large_mass_share: {value: 10 %, symbol: η_m, description: Share of the take-off mass above which a concentrated mass gets stations of its own}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}

derived:
  is_large_mass:
    description: Whether an item of the mass list is a large concentrated mass in the fuselage
    formula: >-
      wing.trim.balance.masses.carrier == 'fuselage' and wing.trim.balance.masses.length == 0
      and wing.trim.balance.masses.mass > large_mass_share * wing.trim.balance.aeroplane.takeoff_mass
  main_leg_x: {symbol: x_M, description: Where the main legs load the fuselage, formula: wing.front_spar if wing.carries_gear else wing.gear.main.landing_x}
  mass_points:
    symbol: x_m
    description: Where each large mass loads the fuselage. The front spar stands in for the other masses
    formula: wing.trim.balance.masses.x if is_large_mass else wing.front_spar
  load_points:
    symbol: x_P
    description: Where the legs and the large masses load the fuselage
    formula: "[main_leg_x, wing.gear.auxiliary.landing_x, mass_points]"
  beam:
    description: The stations and the wing's attachments
    call: loads.fuselage_beam
    with:
      nose: nose
      tail: tail
      z: axis_z
      front_spar: wing.front_spar
      rear_spar: wing.rear_spar
      wing_z: first(wing.axis.z)
      bays: bays
      load_points: load_points
    fields:
      wing_z: {symbol: z_W, description: Height of the wing's attachments}
  calculated:
    description: Loads of every case as calculated
    call: loads.fuselage_loads
    with: &aeroplane
      beam: beam
      trimmed: wing.trim.cases
      tail_x: wing.trim.tail_x
      tailplane: tailplane.applied
      fin: fin.applied
      gear: wing.gear.applied
      wing_carries_gear: wing.carries_gear
      aboard: wing.trim.balance.aboard
      loaded: wing.trim.balance.loaded
      gravity: gravity
  point_loads:
    description: "The loads where they act, for a truss"
    call: loads.fuselage_point_loads
    with: *aeroplane
  shear_envelope: {description: Extremes of the shear, formula: "loads.force_envelope(loads.case, loads.station, loads.shear)"}
  bending_envelope: {description: Extremes of the bending moment, formula: "loads.moment_envelope(loads.case, loads.station, loads.bending)"}
  torsion_envelope: {description: Extremes of the torsion, formula: "loads.moment_envelope(loads.case, loads.station, loads.torsion)"}
  side_shear_envelope: {description: Extremes of the side shear, formula: "loads.force_envelope(loads.case, loads.station, loads.side_shear)"}
  side_bending_envelope:
    {description: Extremes of the side bending moment, formula: "loads.moment_envelope(loads.case, loads.station, loads.side_bending)"}
  half_length: {symbol: l_h, description: Longest arm on which a section can react a moment, formula: (tail - nose) / 2}

interfaces:
  structure: {title: the structure, loads: [loads.shear, loads.bending]}
  sideways: {title: the structure in torsion and sideways, loads: [loads.torsion, loads.side_shear, loads.side_bending]}

with_loads:
  loads: {longest_arm: half_length, mass_allowance: wing.trim.balance.empty_mass / 2}

report: [shear_envelope, bending_envelope, torsion_envelope, side_shear_envelope, side_bending_envelope]
load_tables: [loads]
load_report:
  - table: loads
    says: >-
      These are the loads that the fuselage aft of each station puts on it.
      There is a station on either side of each attachment, leg and large mass, where the loads change in a step.
      `Both tails` and `fin and balance` join a case of the tailplane to one of the fin, at the shares that the fin's chapter gives.
      Thrust, engine torque, slipstream and the rolling cases are left out.

load_line:
  axes: "'x is aft, y is to the right and z is up, from the datum of the mass list. The reactions of the wing are among the loads'"
  case: loads.case
  station: loads.station
  line: "[nose, tail]"
  x: "[nose, tail]"
  z: axis_z
  force_x: loads.axial
  force_y: loads.side_shear
  force_z: loads.shear
  moment_x: loads.torsion
  moment_y: -loads.bending
  moment_z: loads.side_bending

plots:
  - title: Shear along the fuselage
    x: &length {label: Position aft of the datum, unit: m}
    y: {label: Limit shear, unit: kN}
    series:
      - {label: "Vertical, highest", style: line, x: shear_envelope.station, y: shear_envelope.highest}
      - {label: "Vertical, lowest", style: line, x: shear_envelope.station, y: shear_envelope.lowest}
      - {label: "Sideways, highest", style: line, x: side_shear_envelope.station, y: side_shear_envelope.highest}
      - {label: "Sideways, lowest", style: line, x: side_shear_envelope.station, y: side_shear_envelope.lowest}
  - title: Bending along the fuselage
    x: *length
    y: {label: Limit bending moment, unit: kN*m}
    series:
      - {label: "Vertical, highest", style: line, x: bending_envelope.station, y: bending_envelope.highest}
      - {label: "Vertical, lowest", style: line, x: bending_envelope.station, y: bending_envelope.lowest}
      - {label: "Sideways, highest", style: line, x: side_bending_envelope.station, y: side_bending_envelope.highest}
      - {label: "Sideways, lowest", style: line, x: side_bending_envelope.station, y: side_bending_envelope.lowest}
  - title: Torsion along the fuselage
    x: *length
    y: {label: "Limit torsion, right side up", unit: kN*m}
    series:
      - {label: Highest of all cases, style: line, x: torsion_envelope.station, y: torsion_envelope.highest}
      - {label: Lowest of all cases, style: line, x: torsion_envelope.station, y: torsion_envelope.lowest}
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - {label: Axis of the fuselage, style: edges, x: nose, y: 0 m, z: axis_z, x2: tail, y2: 0 m, z2: axis_z}
