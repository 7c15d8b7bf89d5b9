# A thin-walled beam on supports.
part: on_supports
needs: {supports: what holds it, forces: its loads, support_movements: how far its supports move}

include: [thin_wall_checks.yaml]

derived:
  supported:
    description: The beam on its supports
    call: beams.on_supports
    with:
      rigidities: rigidities
      supports: supports
      forces: forces
      movements: support_movements
      to_ultimate: at(to_ultimate, forces.case)
      to_yield: at(to_yield, forces.case)
  section_loads:
    description: The loads along the beam
    formula: supported.loads
    fields:
      axial: {symbol: N_x, description: Axial force}
      stretching_y: {symbol: M_sy, description: "Bending moment, which stretches the side towards y"}
      stretching_z: {symbol: M_sz, description: "Bending moment, which stretches the side towards z"}
      shear_y: {symbol: V_y, description: Shear along y}
      shear_z: {symbol: V_z, description: Shear along z}
      torque: {symbol: M_x, description: Torsion}
  reactions:
    description: What the beam puts on each support, at the level of the loads
    formula: supported.reactions
    fields:
      axial: {symbol: R_x, description: Force along the beam}
      force_y: {symbol: R_y, description: Force along y}
      force_z: {symbol: R_z, description: Force along z}
      resultant: {symbol: R, description: Resultant across the beam}
      torque: {symbol: R_T, description: Torque}
      moment: {symbol: R_M, description: Size of the moment on a clamp}
  highest_reaction: {symbol: R_max, description: Highest force on any support, formula: highest(reactions.resultant)}
  limit_deflection: {symbol: w, unit: mm, formula: supported.deformation.deflection, description: Largest deflection at limit load}
  limit_twist: {symbol: φ, unit: deg, formula: supported.deformation.twist, description: Largest twist at limit load}

with_loads:
  reactions: {load_level: load_level}

report: [highest_reaction]
load_tables: [reactions]
