kind: aileron
description: One of a pair of plain ailerons. Its loads are limit loads, positive upwards, and even along its span.

topic: Aileron
inputs:
  trim: {type: item, kind: trim, description: The trimmed flight cases}
  wing: {type: item, kind: wing, default: related, description: "The wing, which gives the aileron's size and travel"}
  span: {unit: m, above: 0 m, symbol: b_a, owner: wing.aileron.outer - wing.aileron.inner, tolerance: 5 %, description: Length along the hinge}
  hinged_area:
    unit: m2
    above: 0 m2
    symbol: S_a
    owner: wing.aileron.chord_ratio * loads.area_between(wing.geometry, wing.aileron.inner, wing.aileron.outer)
    tolerance: 5 %
    relief: lower
    description: Area behind the hinge
  balance_area: {unit: m2, min: 0 m2, symbol: S_b, description: Area ahead of the hinge}
  chord_ratio: {above: 0, max: 0.5, symbol: E, owner: wing.aileron.chord_ratio, tolerance: 5 %, description: Its chord over that of the wing}
  up_deflection:
    {unit: deg, above: 0 deg, max: 45 deg, symbol: δ_up, owner: wing.aileron.up, description: "Travel to the stop, trailing edge up"}
  down_deflection:
    {unit: deg, above: 0 deg, max: 45 deg, symbol: δ_down, owner: wing.aileron.down, description: "Travel to the stop, trailing edge down"}

constants:
  force_slope: {value: 0.04 1/deg, symbol: C_Nδ, description: "Normal force for each unit of deflection, after H. McMaster, FAR 23 Loads"}

from_standard:
  aileron_cruise_share: {symbol: r_C, description: "Share of full travel at the cruising speed, or 0 where the code has no such case"}
  aileron_dive_share: {symbol: r_D, description: Share of full travel at the dive speed}

derived:
  # These short names become the names of the rows.
  VA: {symbol: V_A, description: Design manoeuvring speed, formula: trim.balance.aeroplane.manoeuvring_speed}
  VC: {symbol: V_C, description: Design cruising speed, formula: trim.cruise_speed}
  VD: {symbol: V_D, description: Design dive speed, formula: trim.balance.aeroplane.dive_speed}
  speed: {symbol: V, description: The speeds at which it is deflected, formula: "[VA, VC, VD]"}
  travel_share:
    symbol: r_δ
    description: Share of full travel at each speed
    formula: 1 if row_names(speed) == 'VA' else aileron_cruise_share if row_names(speed) == 'VC' else aileron_dive_share
  area: {symbol: S, description: Whole area, formula: hinged_area + balance_area}
  hinged_chord: {symbol: c_a, unit: m, description: Mean chord behind the hinge, formula: hinged_area / span}
  load_per_angle:
    symbol: P_δ
    unit: N/deg
    description: Load at each speed for each unit of full travel
    formula: force_slope * trim.balance.aeroplane.highest_compressibility * travel_share * area * trim.balance.aeroplane.isa_density * speed ** 2 / 2
  down: {symbol: P_down, unit: N, description: Load with the aileron down, formula: load_per_angle * down_deflection}
  up: {symbol: P_up, unit: N, description: Load with the aileron up, formula: -load_per_angle * up_deflection}
  neutral_load:
    symbol: P_0
    unit: N
    description: Its share of the wing's lift in each trimmed case
    formula: surfaces.flap_force_coefficient(chord_ratio, 0, trim.cases.lift_coefficient) * trim.cases.dynamic_pressure * area
  neutral_highest: {symbol: "P_0,max", description: Highest load in the neutral position, formula: highest(neutral_load)}
  neutral_lowest: {symbol: "P_0,min", description: Lowest load in the neutral position, formula: lowest(neutral_load)}

  load: {symbol: P, description: Air load in each case, formula: "[down, up, neutral_highest, neutral_lowest]"}
  running_load: {symbol: p, unit: N/m, description: Air load for each unit of span, formula: load / span}
  pressure:
    symbol: w
    unit: Pa
    description: "Pressure up to the hinge, from where it falls to nothing at the trailing edge"
    formula: load / (balance_area + hinged_area / 2)
  hinge_moment:
    symbol: H
    unit: N*m
    description: "Hinge moment that raises the trailing edge, without the relief of the balance area"
    formula: pressure * hinged_area * hinged_chord / 6
  largest_hinge_moment:
    symbol: H_max
    description: "The largest moments of both ailerons together, as the control feels them"
    formula: highest(hinge_moment) - lowest(hinge_moment)

interfaces:
  surface: {title: the surface itself, loads: [running_load], or_loads: [pressure], taken_by: control_surface}
  hinges: {title: the hinges, loads: [load]}
  control: {title: the control, loads: [hinge_moment], taken_by: control_system}

with_loads:
  hinge_moment: {longest_arm: hinged_chord}

report: [load, pressure, hinge_moment]
load_tables: [load, hinge_moment]
load_report: [{table: load, title: Loads in each case, says: A case that a code does not ask for has no load under it.}, hinge_moment]
case_words:
  down: aileron down
  up: aileron up
  neutral highest: aileron neutral with its highest load
  neutral lowest: aileron neutral with its lowest load
