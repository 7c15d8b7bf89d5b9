topic: Load cases
inputs:
  project_figures:
    type: record
    description: Figures from the applicant's copy of UL-2
    needs_evidence: {when: given(project_figures), says: figures that the project read in the code}
    fields:
      other_side_share: {min: 0, max: 1, symbol: s, description: Share of the air load that stays on one half at point A}
      roll_load_factor_share: {above: 0, max: 1, symbol: k_roll, description: Load factor in an aileron roll over the positive limit}
      dive_roll_share: {above: 0, max: 1, symbol: k_D, description: Rate of roll at VD over that at VA}
      aileron_moment_slope: {unit: 1/deg, below: 0 1/deg, symbol: c_mδ, description: What an aileron adds to the section's pitching moment}
      reversed_speed: {unit: km/h, above: 0 km/h, symbol: V_R, description: "Wind from behind, for a wing with a rear strut"}
      reversed_lift_coefficient: {below: 0, symbol: "C_L,R", description: Lift coefficient in that wind}
  loads:
    type: table
    key: [case, station]
    derive: braced if method_holds else needs('the methods do not hold')
    needs_evidence: {when: given(loads), says: "these loads are typed, not calculated"}
    description: Limit loads that the wing outboard of each station puts on it. Give them only where the methods do not hold
    columns:
      case: {type: text, description: Name of the load case}
      group:
        type: choice
        options: &groups [manoeuvre, gust, flaps, unbalanced, ailerons, ground, reversed]
        description: The kind of case. Each paragraph takes the cases of its own kind
      station: {unit: m, min: 0 m, symbol: y, description: Distance from the centreline}
      shear: {unit: kN, symbol: S_z, description: "Shear, upwards"}
      bending: {unit: kN*m, symbol: M_x, description: "Bending moment, tip up"}
      torsion: {unit: kN*m, symbol: M_y, description: "Torsion, nose up"}
      axial: {unit: kN, symbol: N, description: "Axial force along the span, in tension"}
      chordwise: {unit: kN, symbol: S_x, description: "Chordwise shear, aft"}
      chordwise_bending: {unit: kN*m, symbol: M_z, description: "Chordwise bending moment, tip aft"}
  strut_loads:
    type: table
    key: [case]
    derive: strut_forces
    needs_evidence: {when: given(strut_loads), says: "these loads are typed, not calculated"}
    description: Limit loads in the struts. Give them only where the methods do not hold
    columns:
      case: {type: text, description: Name of the load case}
      group: {type: choice, options: *groups, description: The kind of case}
      front: {unit: kN, symbol: "F_s,f", description: Tension in the front strut or the only one}
      rear: {unit: kN, default: 0 kN, symbol: "F_s,r", description: Tension in the rear strut}

from_standard:
  other_side_share: {symbol: s, description: Share of the air load that stays on one half in an unbalanced case}
  unbalanced_when_inverted: {type: flag, description: Whether point F has an unbalanced case too}
  roll_load_factor_share: {symbol: k_roll, description: Load factor in an aileron roll over the positive limit}
  dive_roll_share: {symbol: k_D, description: Rate of roll at VD over that at VA}
  reversed_speed: {unit: km/h, symbol: V_R, description: Speed of the wind from behind}
  reversed_lift_coefficient: {symbol: "C_L,R", description: Lift coefficient in that wind}

derived:
  roll_load_factor:
    {symbol: n_roll, description: Load factor in an aileron roll, formula: roll_load_factor_share * trim.balance.aeroplane.positive_load_factor}
  roll_points:
    description: Where an aileron roll starts
    call: loads.steady_points
    with:
      loaded: trim.balance.loaded
      load_factor: roll_load_factor
      manoeuvring_speed: trim.balance.aeroplane.manoeuvring_speed
      cruise_speed: trim.cruise_speed
      dive_speed: trim.balance.aeroplane.dive_speed
      flap_speed: 0
    fields:
      speed: {symbol: V_roll, description: Speed at which a roll starts}
      load_factor: {symbol: n_0, description: Load factor at which a roll starts}
  roll_points_aloft:
    description: Those points at every altitude
    call: loads.points_aloft
    with:
      points: roll_points
      altitudes: row_names(trim.balance.aeroplane.altitudes)
      sonic_speed: trim.balance.aeroplane.sonic_speeds
      cruise_mach: trim.balance.aeroplane.cruise_mach_limit
      dive_mach: trim.balance.aeroplane.dive_mach_limit
      coefficient_mach: trim.coefficient_mach
  before_roll_aloft:
    description: "The trimmed flight from which an aileron roll starts, with compressibility"
    call: loads.trimmed_aloft
    with:
      points: roll_points_aloft
      loaded: trim.balance.loaded
      flaps_up: trim.clean_polar
      flaps_down: trim.clean_polar
      area: trim.balance.aeroplane.wing_area
      chord: trim.reference_chord
      reference_x: trim.reference_x
      reference_z: trim.reference_z
      tail_x: trim.tail_x
      density: trim.balance.aeroplane.isa_density
      gravity: gravity
  before_roll:
    description: The trimmed flight from which an aileron roll starts
    call: loads.trimmed_cases
    with:
      case: roll_points.rows
      loading: roll_points.loading
      group: roll_points.group
      point: roll_points.point
      speed: roll_points.speed
      load_factor: roll_points.load_factor
      flaps: roll_points.flaps
      at_stall: roll_points.at_stall
      loaded: trim.balance.loaded
      flaps_up: trim.clean_polar
      flaps_down: trim.clean_polar
      area: trim.balance.aeroplane.wing_area
      chord: trim.reference_chord
      reference_x: trim.reference_x
      reference_z: trim.reference_z
      tail_x: trim.tail_x
      density: trim.balance.aeroplane.isa_density
      gravity: gravity
  flight_cases:
    description: The flight cases of the wing
    call: loads.wing_cases
    with:
      corners: trim.cases
      before_roll: before_roll_aloft if trim.is_compressible else before_roll
      other_share: other_side_share
      also_inverted: unbalanced_when_inverted
      down: aileron.down
      up: aileron.up
      dive_roll_share: dive_roll_share
  reversed_pressure:
    {symbol: q_R, unit: Pa, description: Of the wind from behind, formula: trim.balance.aeroplane.isa_density * reversed_speed ** 2 / 2}

  in_flight:
    description: "Loads in flight, without the struts' forces"
    call: loads.wing_flight_loads
    with:
      cases: flight_cases
      strips: strips
      sections: sections
      axis: axis
      masses: masses
      loaded: trim.balance.loaded
  with_ground:
    description: "Loads in flight and on the ground, without the struts' forces"
    cases:
      - when: given(gear)
        then:
          call: loads.with_ground_loads
          with:
            earlier: in_flight
            applied: gear.applied
            carries_gear: carries_gear
            strips: strips
            axis: axis
            masses: masses
            loaded: trim.balance.loaded
            gravity: gravity
      - {otherwise: in_flight}
  unbraced:
    description: "Loads of every case, without the struts' forces"
    cases:
      - when: bracing == 'two-struts'
        then:
          call: loads.with_reversed_flow
          with:
            earlier: with_ground
            dynamic_pressure: reversed_pressure
            lift_coefficient: reversed_lift_coefficient
            strips: strips
            axis: axis
            masses: masses
            loaded: trim.balance.loaded
            gravity: gravity
      - {otherwise: with_ground}
  braced:
    description: Loads of every case as calculated
    formula: unbraced if bracing == 'cantilever' else loads.braced_loads(unbraced, axis, bracing_lines, strut_forces)
  strut_forces:
    description: Tension in the struts as calculated
    formula: >-
      needs('the wing has no struts') if bracing == 'cantilever'
      else loads.strut_loads(unbraced, axis, bracing_lines) if method_holds else needs('the methods do not hold')

  shear_envelope: {description: Extremes of the shear, formula: "loads.force_envelope(loads.case, loads.station, loads.shear)"}
  bending_envelope: {description: Extremes of the bending moment, formula: "loads.moment_envelope(loads.case, loads.station, loads.bending)"}
  torsion_envelope: {description: Extremes of the torsion, formula: "loads.moment_envelope(loads.case, loads.station, loads.torsion)"}

report: [shear_envelope, bending_envelope, torsion_envelope]

plots:
  - title: Shear along the span
    x: &span {label: Distance from the centreline, unit: m}
    y: {label: "Limit shear, upwards", unit: kN}
    series:
      - {label: Highest of all cases, style: line, x: shear_envelope.station, y: shear_envelope.highest}
      - {label: Lowest of all cases, style: line, x: shear_envelope.station, y: shear_envelope.lowest}
  - title: Bending along the span
    x: *span
    y: {label: "Limit bending moment, tip up", unit: kN*m}
    series:
      - {label: Highest of all cases, style: line, x: bending_envelope.station, y: bending_envelope.highest}
      - {label: Lowest of all cases, style: line, x: bending_envelope.station, y: bending_envelope.lowest}
  - title: Torsion along the span
    x: *span
    y: {label: "Limit torsion, nose up", unit: kN*m}
    series:
      - {label: Highest of all cases, style: line, x: torsion_envelope.station, y: torsion_envelope.highest}
      - {label: Lowest of all cases, style: line, x: torsion_envelope.station, y: torsion_envelope.lowest}
