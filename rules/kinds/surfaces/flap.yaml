kind: flap
description: >-
  The flap of one wing, fully extended. Its loads are limit loads, positive upwards. They are even along its span,
  and along its chord twice as high at the leading edge as at the trailing edge.

topic: Flap and slipstream
inputs:
  trim: {type: item, kind: trim, description: The trimmed flight cases}
  wing: {type: item, kind: wing, default: related, description: "The wing, which gives the flap's span and chord"}
  engine: {type: item, kind: engine, default: related, description: "The engine, which gives its power"}
  type:
    type: choice
    options: [plain, split, slotted, fowler]
    description: How the flap is built
    open_if: [{when: "type in ['slotted', 'fowler'] and not given(force_coefficient)", says: "the method is for plain and split flaps; give force_coefficient"}]
  area:
    unit: m2
    above: 0 m2
    symbol: S_f
    owner: chord_ratio * loads.area_between(wing.geometry, wing.flap.inner, wing.flap.outer)
    tolerance: 10 %
    relief: lower
    description: Area of the flap
  span: {unit: m, above: 0 m, symbol: b_f, owner: wing.flap.outer - wing.flap.inner, tolerance: 5 %, description: Length along the hinge}
  chord_ratio: {above: 0, max: 0.5, symbol: E, usual: {min: 0.1}, description: Its chord over that of the wing}
  deflection: {unit: deg, above: 0 deg, max: 60 deg, symbol: δ, usual: {min: 10 deg}, description: Full travel}
  hinge_position: {unit: mm, symbol: x_h, description: "Distance of the hinge behind the flap's leading edge, negative if it is ahead"}
  force_coefficient:
    above: 0
    symbol: "C_N,p"
    description: "Highest normal force over the flap's area and the dynamic pressure, from a test or an analysis"
    needs_evidence: {when: given(force_coefficient), says: "a normal force that is typed, not calculated"}
  slipstream_share: {min: 0, max: 1, default: 1, symbol: r_s, description: Share of the flap's area that lies behind a propeller}
  propeller_diameter: {unit: m, above: 0 m, symbol: D, usual: {min: 0.6 m, max: 3.5 m}, description: Diameter of the propeller}
  takeoff_power: {unit: kW, above: 0 kW, symbol: P_TO, owner: engine.takeoff_power, description: Take-off power of one engine}
  continuous_power:
    unit: kW
    above: 0 kW
    symbol: P_MC
    owner: engine.continuous_power
    tolerance: engine.takeoff_power - 0.99 * engine.continuous_power
    derive: takeoff_power
    description: Maximum continuous power of one engine

from_standard:
  head_on_gust: {unit: m/s, symbol: U, description: "Gust from ahead at the flap speed, or 0 where the code has none"}
  head_on_power_share: {symbol: r_P, description: "Share of the continuous power whose slipstream goes with the head-on gust, or 0"}

derived:
  flap_speed: {symbol: V_F, description: Design flap speed, formula: trim.balance.aeroplane.flap_speed}
  coefficient:
    symbol: C_N
    description: Normal force coefficient in each trimmed case
    formula: >-
      force_coefficient if given(force_coefficient) or type in ['slotted', 'fowler']
      else surfaces.flap_force_coefficient(chord_ratio, deflection, trim.cases.lift_coefficient)
  flight:
    symbol: P_F
    unit: N
    description: Highest load in the manoeuvres and gusts with the flaps down
    formula: highest(only(coefficient * trim.cases.dynamic_pressure * area, trim.cases.flaps))
  gust_slipstream_speed:
    symbol: "V_s,g"
    description: Speed of the slipstream that goes with the head-on gust
    cases:
      - when: slipstream_share > 0 and head_on_power_share > 0
        then: >-
          surfaces.slipstream_speed(flap_speed, head_on_power_share * continuous_power, propeller_diameter,
          trim.balance.aeroplane.isa_density)
      - {otherwise: flap_speed}
  takeoff_slipstream_speed:
    symbol: "V_s,TO"
    description: Speed of the slipstream at take-off power
    formula: >-
      surfaces.slipstream_speed(flap_speed, takeoff_power, propeller_diameter, trim.balance.aeroplane.isa_density)
      if slipstream_share > 0 else flap_speed
  head_on:
    symbol: P_U
    unit: N
    description: The highest flight load in the head-on gust
    formula: surfaces.in_faster_air(flight, flap_speed, flap_speed + head_on_gust, gust_slipstream_speed + head_on_gust, slipstream_share)
  slipstream:
    symbol: P_s
    unit: N
    description: The highest flight load in the slipstream of take-off power
    formula: surfaces.in_faster_air(flight, flap_speed, flap_speed, takeoff_slipstream_speed, slipstream_share)

  load: {symbol: P, description: Air load in each case, formula: "[flight, head_on, slipstream]"}
  running_load: {symbol: p, unit: N/m, description: Air load for each unit of span, formula: load / span}
  hinge_moment:
    {symbol: H, unit: N*m, description: Hinge moment that raises the trailing edge, formula: "surfaces.flap_hinge_moment(load, area / span, hinge_position)"}
  chord: {symbol: c_f, description: Mean chord of the flap, formula: area / span}

interfaces:
  surface: {title: the surface itself, loads: [running_load], taken_by: control_surface}
  hinges: {title: the hinges, loads: [load]}
  drive: {title: the drive, loads: [hinge_moment]}

with_loads:
  hinge_moment: {longest_arm: chord}

report: [load, hinge_moment]
load_tables: [load, hinge_moment]
case_words: {flight: flap with its highest flight load, head on: flap in a head-on gust, slipstream: flap in the slipstream of take-off power}

plots:
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - {label: Control surfaces, style: outline, lines: "loads.hinged_outline(wing.geometry, wing.flap.inner, wing.flap.outer, chord_ratio)"}
