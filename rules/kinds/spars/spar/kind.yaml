kind: spar
description: >-
  A spar of metal, wood or composite with its torsion box, checked station by station. The caps and webs carry all the
  bending, and one closed cell carries the torsion.
carries_loads: true

include: [section.yaml, caps.yaml, walls.yaml, buckled.yaml, joining.yaml, deformation.yaml, ../../common/stressed.yaml, ../../common/weighed.yaml]

inputs:
  loads:
    type: table
    key: [case, station]
    description: "Signed loads along the span, such as `{equals: wing.loads}`"
    usual:
      - of: spars.bending_over_shear(loads.case, loads.station, loads.shear, loads.bending)
        min: 0.3
        max: 3
        called: the fall of the bending moment over the area under the shear
      - {of: "spars.torsion_over_bending(loads.torsion, loads.bending)", min: 0.001, called: the highest torsion over the highest bending moment}
    columns:
      case: {type: text, description: Name of the load case}
      station: {unit: m, symbol: y, description: "Place along the span, growing towards the tip"}
      shear: {unit: N, symbol: V, description: "Shear, positive for an upward load outboard"}
      bending: {unit: N*m, symbol: M, description: "Bending moment, positive where it lifts the tip"}
      torsion: {unit: N*m, symbol: T, description: "Torsion about the axis of the loads, positive nose up"}
      axial: {unit: N, default: 0 N, symbol: N, description: "Force along the spar, with tension positive"}
      chordwise: {unit: N, default: 0 N, symbol: V_c, description: Shear in the plane of the surface}
      chordwise_bending: {unit: N*m, default: 0 N*m, symbol: M_c, description: Bending moment in the plane of the surface}
  load_level:
    type: choice
    options: [limit, ultimate, emergency]
    owner: linked.load_level
    default: limit
    description: Level of the loads, for all cases or for each. Only limit loads get the factor of safety
  chord: {unit: m, above: 0 m, symbol: c_0, owner: linked.chord, relief: higher, description: Chord at the root of the surface that it lies in}
  root_station:
    unit: m
    symbol: y_0
    derive: lowest(loads.station)
    description: Where the spar starts. Loads further inboard are left to other items
    needs_evidence: {when: root_station > lowest(loads.station), says: the loads inboard of root_station are not checked here}
  strut_station:
    unit: m
    symbol: y_s
    description: Where a strut holds the spar. A cantilever has none
    open_if: {when: given(strut_station) and all(loads.axial == 0), says: "a strut pushes along the spar, yet the loads have no axial force"}

constants:
  casting: {value: none, description: "Kind of casting. A spar is no casting"}
  joint: {value: none, description: "Kind of joint. The bearing at a pin is checked as a lug"}

derived:
  cuts:
    description: The loads at every station and change of section
    call: spars.cuts
    with:
      sections: bays.rows
      starts: bays.station
      root: root_station
      case: loads.case
      station: loads.station
      shear: loads.shear
      bending: loads.bending
      torsion: loads.torsion
      axial: loads.axial
      chordwise: loads.chordwise
      chordwise_bending: loads.chordwise_bending
    fields:
      station: {symbol: y, description: Place along the span}
      share: {symbol: ξ, description: Share of the way to the next section}
      share_gradient: {symbol: ξ', description: Growth along the span of the share of the way to the next section}
      shear: {symbol: V, description: Shear}
      bending: {symbol: M, description: Bending moment}
      torsion: {symbol: T, description: Torsion about the axis of the loads}
      axial: {symbol: N, description: Force along the spar}
      chordwise: {symbol: V_c, description: Shear along the chord}
      chordwise_bending: {symbol: M_c, description: Bending moment in the plane of the surface}
  row_to_yield: {symbol: k_y, description: Factor from the loads as given to the limit loads that must not yield it, formula: "at(to_yield, cuts.case)"}
  row_to_ultimate: {symbol: k_ult, description: Factor from the loads as given to ultimate loads, formula: "at(to_ultimate, cuts.case)"}

report: [special_factor, largest_deflection, largest_twist, highest_edge_force]

plots:
  - title: The spar's caps and web in its first bay, with all webs as one and without the caps' legs
    x: {label: Section, unit: mm}
    y: {label: Height, unit: mm}
    series:
      - {label: Caps, style: blocks, x: &left -first(bays.cap_width) / 2, y: 0, x2: &right first(bays.cap_width) / 2, y2: first(bays.lower_cap)}
      - {label: Caps, style: blocks, x: *left, y: &under first(bays.height) - first(bays.upper_cap), x2: *right, y2: &top first(bays.height)}
      - label: Web
        style: blocks
        x: -first(bays.web_thickness) * webs / 2
        y: first(bays.lower_cap)
        x2: first(bays.web_thickness) * webs / 2
        y2: *under
      - {label: h =, style: dimensions, x: *left, y: 0, x2: *left, y2: *top, size: first(bays.height) / 6}
      - {label: b =, style: dimensions, x: *left, y: *top, x2: *right, y2: *top, size: first(bays.height) / 8}
      - {label: Upper cap, style: dimensions, x: *right, y: *under, x2: *right, y2: *top, size: -first(bays.height) / 6}
      - {label: Lower cap, style: dimensions, x: *right, y: 0, x2: *right, y2: first(bays.lower_cap), size: -first(bays.height) / 6}
  - title: Share of the spar's strength that the ultimate loads take, in every case
    x: {label: Station}
    y: {label: Utilisation}
    series:
      - {label: Cap in compression, style: points, x: cuts.station, y: row_to_ultimate * compression_utilisation}
      - {label: Cap in tension, style: points, x: cuts.station, y: row_to_ultimate * tension_utilisation}
      - {label: Buckled web, style: points, when: web_may_buckle, x: cuts.station, y: web_field_utilisation}
      - {label: Buckling of the web, style: points, when: not web_may_buckle, x: cuts.station, y: row_to_ultimate * web_buckling_utilisation}
      - {label: Failure, style: level, y: 1}
