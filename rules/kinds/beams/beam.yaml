kind: beam
description: >-
  A thin-walled beam on any supports, such as a rib, a torque tube or a strutted spar. Its section may vary, it may carry
  an axial force, and its supports may be soft or move. x runs along it, and y and z are those of its section.
carries_loads: true

include: [../common/on_supports.yaml]

topic: Supports and loads
inputs:
  supports:
    type: table
    key: [support]
    description: What holds the beam
    columns:
      support: {type: text, description: Name of the support}
      station: {unit: m, symbol: x_s, description: Place along the beam}
      holds: {type: choice, options: [pinned, clamped, sideways, nothing], description: How it holds the beam along y and z. Sideways is along y alone}
      holds_twist: {type: flag, default: false, description: Whether it takes torque}
      holds_axial: {type: flag, default: false, description: Whether it takes a force along the beam}
      stiffness: {unit: N/mm, min: 0 N/mm, default: 0 N/mm, symbol: k, description: Stiffness of a support that is not rigid}
  loads:
    type: table
    key: [case, load]
    excludes: [force, torque, axial, load_station, load_length]
    description: The loads of every case. One load can be given by itself instead
    columns:
      case: {type: text, description: Name of the load case}
      station: {unit: m, symbol: x_F, description: "Where it acts, or where it starts"}
      length: {unit: m, min: 0 m, default: 0 m, symbol: l_F, description: Length over which it is spread}
      taper: {min: 0, default: 1, symbol: λ_F, description: Its intensity at the end of that length over that at the start}
      axial: {unit: N, default: 0 N, symbol: F_x, description: Whole force towards the far end}
      force_y: {unit: N, default: 0 N, symbol: F_y, description: Whole force along y}
      force_z: {unit: N, default: 0 N, symbol: F_z, description: Whole force along z}
      torque: {unit: N*m, default: 0 N*m, symbol: T_F, description: "Whole torque, which turns y towards z"}
      moment: {unit: N*m, default: 0 N*m, symbol: M_F, description: "Moment at the station, which lifts the far end along z"}
      load: {type: text, optional: true, description: "Name of the load, where a case has several"}
  force: {unit: N, symbol: F, description: "One force along z. It is one value, or one for each load case"}
  torque: {unit: N*m, symbol: T, description: Torque that acts with the force}
  axial: {unit: N, symbol: N, description: Force towards the far end}
  load_station: {unit: m, symbol: x_L, description: "Where the force and the torque act or start"}
  load_length: {unit: m, min: 0 m, default: 0 m, symbol: l_L, description: Length over which the force and the torque are spread evenly}
  movements:
    type: table
    key: [case, support]
    description: How far supports move, at the level of the loads
    columns:
      case: {type: text, description: Name of the load case}
      support: {type: text, description: Name of the support}
      y: {unit: mm, default: 0 mm, symbol: v_s, description: Movement along y}
      z: {unit: mm, default: 0 mm, symbol: w_s, description: Movement along z}

derived:
  forces:
    description: The loads of every case
    cases:
      - {when: given(loads), then: beams.listed_forces(loads)}
      - otherwise:
          call: beams.one_load
          with: {case: row_names(force * torque * axial), station: load_station, length: load_length, force: force, torque: torque, axial: axial}
  support_movements: {description: How far the supports move, formula: beams.listed_movements(movements) if given(movements) else beams.no_movements()}

interfaces:
  supports: {title: the supports, loads: [reactions.resultant]}
