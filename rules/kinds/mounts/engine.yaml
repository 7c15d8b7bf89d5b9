kind: engine
description: >-
  An engine with all that its mount carries. Its shaft lies along x.

inputs:
  balance: {type: item, kind: mass_balance, default: related, description: "The mass list, which gives the mass and its centre"}
  axes:
    type: choice
    options: [engine, aeroplane]
    default: engine
    description: >-
      The axes of the engine, its mounts and their frame. The engine's own have x forward, y left and z up, from any
      origin. The aeroplane's have x aft, y right and z up, from the datum of the mass list
  parts:
    type: table
    key: [part]
    description: The parts list of the installation
    columns:
      part: {type: text, description: Name of the part}
      mass: {unit: kg, above: 0 kg, symbol: m_i, description: Mass of the part}
      on_mount: {type: flag, default: true, description: Whether the mount carries it}
      x: {unit: mm, optional: true, symbol: x_i, description: Its centre of gravity along x}
      y: {unit: mm, optional: true, symbol: y_i, description: Its centre of gravity along y}
      z: {unit: mm, optional: true, symbol: z_i, description: Its centre of gravity along z}
  mass:
    unit: kg
    above: 0 kg
    symbol: m
    owner: balance.engine_mass if not given(parts) else max(balance.engine_mass, total(carried_masses))
    derive: total(carried_masses)
    description: Mass on the mount
    relief: lower
    open_if:
      - {when: "mass * balance.aeroplane.engine_count < 0.99 * at(balance.masses.mass, 'Engine')", says: &lighter mass is below the engine's in the mass list}
      - {when: "mass * balance.aeroplane.engine_count < 0.99 * at(balance.masses.mass, 'engine')", says: *lighter}
  centre_x:
    unit: mm
    symbol: x_G
    owner: total(listed_masses * balance.masses.x) / total(listed_masses)
    tolerance: 20 mm
    derive: total(carried_masses * parts.x) / total(carried_masses)
    description: Centre of gravity along x
  centre_y:
    {unit: mm, symbol: y_G, derive: total(carried_masses * parts.y) / total(carried_masses), description: Centre of gravity along y}
  centre_z:
    unit: mm
    symbol: z_G
    owner: total(listed_masses * balance.masses.z) / total(listed_masses)
    tolerance: 20 mm
    derive: total(carried_masses * parts.z) / total(carried_masses)
    description: Centre of gravity along z

  cycle:
    type: choice
    options: [four-stroke, two-stroke, turboprop, other]
    description: Working cycle. `other` is for an engine that is no turbine, such as an electric one
  cylinders: {type: integer, min: 1, symbol: n_cyl, usual: {max: 18}, description: Number of cylinders}
  agreed_torque_factor:
    min: 1
    symbol: k_M,agreed
    description: Limit torque over mean torque, used only where the code has no figure for this engine
    needs_evidence:
      - when: agreed_torque_factor < least_torque_factor
        says: agreed_torque_factor is below the code's own factors
  rotation: {type: choice, options: [clockwise, anticlockwise], description: "Sense of the output shaft, seen from behind"}
  takeoff_power:
    unit: kW
    above: 0 kW
    symbol: P_TO
    description: Take-off power
    usual: {of: takeoff_power / mass, min: 0.2 kW/kg, max: 8 kW/kg, called: the power for the mass}
  takeoff_shaft_speed:
    {unit: rpm, above: 0 rpm, symbol: ω_TO, usual: {min: 800 rpm, max: 10000 rpm}, description: "Speed of the output shaft at take-off power, after any gearbox on the mount"}
  continuous_power:
    unit: kW
    above: 0 kW
    symbol: P_MC
    description: Maximum continuous power
    usual: {of: continuous_power / takeoff_power, min: 0.4, called: the continuous over the take-off power}
    open_if:
      - when: continuous_power > takeoff_power
        says: continuous_power is above takeoff_power
  continuous_shaft_speed:
    {unit: rpm, above: 0 rpm, symbol: ω_MC, usual: {min: 800 rpm, max: 10000 rpm}, description: "Speed of the output shaft at continuous power, after any gearbox on the mount"}

  takeoff_thrust: {unit: N, min: 0 N, symbol: T_TO, description: Highest take-off thrust that passes through the mount}
  continuous_thrust:
    unit: N
    min: 0 N
    symbol: T_MC
    usual: {of: continuous_thrust / takeoff_thrust if takeoff_thrust > 0 else 1, min: 0.2, called: the continuous thrust over that at take-off}
    description: Highest continuous thrust that passes through the mount
    open_if:
      - when: continuous_thrust > 0 and takeoff_thrust == 0
        says: there is continuous thrust, but none at take-off
  shaft_y: {unit: mm, symbol: y_T, description: "Line of thrust along y, where there is thrust"}
  shaft_z: {unit: mm, symbol: z_T, description: "Line of thrust along z, where there is thrust"}

  rotor_inertia:
    unit: kg*m2
    min: 0 kg*m2
    symbol: I_p
    description: Angular momentum of the propeller and all else that turns on the mount, over the output shaft's speed
    needs_evidence:
      - when: rotor_inertia == 0
        says: rotor_inertia is zero, which takes away the gyroscopic loads
  propeller_blades: {type: integer, min: 1, default: 2, symbol: n_b, description: Number of blades. Fewer than three double the gyroscopic moment}
  stoppage_torque:
    unit: N*m
    min: 0 N*m
    symbol: M_stop
    description: Limit torque of a turbine that stops suddenly
    needs_evidence:
      - when: stoppage_torque < mounts.mean_torque(takeoff_power, takeoff_shaft_speed)
        says: stoppage_torque is below the mean torque at take-off
  acceleration_torque: {unit: N*m, min: 0 N*m, symbol: M_acc, description: Limit torque of a turbine at its greatest acceleration}

from_standard:
  torque_factor: {min: 1, symbol: k_M, description: Limit torque over mean torque}
  least_torque_factor: {min: 1, symbol: "k_M,min", description: Lowest agreed torque factor that needs no evidence}

derived:
  forward: {symbol: s_x, description: Sign of the forward direction along x, by: axes, cases: {engine: 1, aeroplane: -1}}
  listed_masses:
    symbol: "m_l,i"
    description: The engine's masses in the mass list
    formula: balance.masses.mass if balance.masses.part == 'engine' else 0
    open_if:
      - {when: axes != 'aeroplane', says: the engine has axes of its own}
      - {when: not any(balance.masses.part == 'engine'), says: the mass list marks no engine}
  carried_masses: {symbol: "m_c,i", unit: kg, description: Mass that each part puts on the mount, formula: parts.mass if parts.on_mount else 0}
  installed_mass: {symbol: m_inst, formula: total(parts.mass), description: "Mass of the whole parts list, on the mount or not"}
  takeoff_torque:
    symbol: M_TO
    description: Limit torque at take-off power
    formula: torque_factor * mounts.mean_torque(takeoff_power, takeoff_shaft_speed)
  continuous_torque:
    symbol: M_MC
    description: Limit torque at maximum continuous power
    formula: torque_factor * mounts.mean_torque(continuous_power, continuous_shaft_speed)
  sense: {symbol: s, description: Sign of the shaft's rotation about x, by: rotation, cases: {clockwise: 1, anticlockwise: -1}}

report: [mass, installed_mass, takeoff_torque, continuous_torque]
load_report: [takeoff_torque, continuous_torque]
