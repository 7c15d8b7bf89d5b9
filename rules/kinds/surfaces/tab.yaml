kind: tab
description: >-
  A tab that is hinged at its leading edge. Its loads are limit loads. Along its chord they are twice as high at the
  hinge as at the trailing edge.

topic: Tab
inputs:
  aeroplane: {type: item, kind: aeroplane, description: The aeroplane}
  area: {unit: m2, above: 0 m2, symbol: S_tab, description: Area of the tab}
  chord: {unit: mm, above: 0 mm, symbol: c_tab, description: Mean chord of the tab}
  chord_ratio: {above: 0, max: 0.5, symbol: E, description: That chord over the chord of the whole tail or wing}
  deflection: {unit: deg, above: 0 deg, max: 45 deg, symbol: δ, description: Travel to the farther stop}
  speed:
    unit: km/h
    above: 0 km/h
    symbol: V
    derive: aeroplane.dive_speed
    description: Highest speed at which full travel is likely
    needs_evidence: {when: speed < aeroplane.dive_speed, says: "full travel only below the dive speed"}

derived:
  full_travel:
    symbol: P
    unit: N
    description: Air load at full travel
    formula: surfaces.flap_force_coefficient(chord_ratio, deflection, 0) * aeroplane.highest_compressibility * area * aeroplane.isa_density * speed ** 2 / 2
  loads:
    description: That load each way
    formula: surfaces.both_ways(row_names([full_travel]), [full_travel])
    fields:
      force: {symbol: P_c, description: Air load on the tab in each case}
  hinge_moment: {symbol: H, unit: N*m, description: Hinge moment in each case, formula: "surfaces.flap_hinge_moment(loads.force, chord, 0)"}

interfaces:
  hinges: {title: the surface and its hinges, loads: [loads.force]}
  drive: {title: the drive, loads: [hinge_moment]}

report: [loads, hinge_moment]
load_tables: [loads]
load_report: [{table: loads, title: Loads in each case}, hinge_moment]
case_words: {full travel: tab at full travel}
