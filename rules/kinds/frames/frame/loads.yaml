topic: Loads

inputs:
  loads:
    type: table
    key: [case, node]
    excludes: [engine_mount]
    description: Loads on the nodes. The rows of one case act together
    columns:
      case: {type: text, description: Name of the load case}
      node: {type: text, optional: true, description: "The node that is loaded, unless one is named for all rows"}
      force_x: {unit: N, symbol: F_x, description: Force along x}
      force_y: {unit: N, symbol: F_y, description: Force along y}
      force_z: {unit: N, symbol: F_z, description: Force along z}
      moment_x: {unit: N*m, default: 0 N*m, symbol: M_x, description: Moment about x}
      moment_y: {unit: N*m, default: 0 N*m, symbol: M_y, description: Moment about y}
      moment_z: {unit: N*m, default: 0 N*m, symbol: M_z, description: Moment about z}
  loaded_node:
    type: text
    derive: loads.node
    excludes: [engine_mount]
    description: "The node on which every row of the loads acts, such as the axle of a gear leg"
    open_if: [{when: given(loaded_node) and given(loads.node), says: both loaded_node and the loads name the node}]
  load_x: {unit: mm, symbol: x_F, owner: linked.load_x, tolerance: 5 mm, description: Where linked loads act along x}
  load_y: {unit: mm, symbol: y_F, owner: linked.load_y, tolerance: 5 mm, description: Where they act along y}
  load_z: {unit: mm, symbol: z_F, owner: linked.load_z, tolerance: 5 mm, description: Where they act along z}
  load_level:
    type: choice
    options: [limit, ultimate, emergency]
    owner: linked.load_level
    derive:
      cases:
        - {when: given(engine_mount), then: engine_mount.conditions.load_level}
        - {when: is_airframe, then: "'limit'"}
        - {otherwise: needs('state the load_level of the loads')}
    excludes: [engine_mount, fuselage, tailplane, fin]
    description: Level of the loads, for all cases or for each. Only limit loads get the factor of safety
  engine_mount:
    type: item
    kind: engine_mount
    joint_of: engine_mount
    description: The engine's mounts, on rubber or bolted, with the load cases of each standard
    open_if: [{when: engine_mount.rotations == 'finite', says: "the frame is solved for small rotations of the engine, and its mounts for finite ones"}]
  attachments:
    type: table
    key: [mount]
    excludes: [loads]
    description: The node that holds each mount. Without it, each mount is at the node of its own name
    columns:
      mount: {type: text, description: Name of the mount}
      node: {type: text, description: Name of the node}

derived:
  load_offset:
    symbol: e_F
    unit: mm
    description: Distance from the loaded node to where the loads act
    formula: sqrt((at(places.x, loaded_node) - load_x) ** 2 + (at(places.y, loaded_node) - load_y) ** 2 + (at(places.z, loaded_node) - load_z) ** 2)
  mount_offset:
    symbol: e_M
    unit: mm
    description: Distance from each mount to its node
    formula: >-
      sqrt((at(places.x, mount_nodes) - engine_mount.mounts.x) ** 2 + (at(places.y, mount_nodes) - engine_mount.mounts.y) ** 2
      + (at(places.z, mount_nodes) - engine_mount.mounts.z) ** 2)
  mount_nodes:
    description: The node that holds each mount
    cases:
      - {when: not given(attachments), then: engine_mount.mounts.rows}
      - when: row_count(attachments.rows) <= row_count(engine_mount.mounts.rows)
        then: at(attachments.node, engine_mount.mounts.rows)
      - {otherwise: needs('there are more attachments than the engine has mounts')}
  whole: {description: "The nodes, the tubes and the wires", formula: "frames.frame(supported_nodes, tubes, bracing)"}
  solution:
    description: "The solution for the loads as given, at limit load and at ultimate load"
    cases:
      - when: given(engine_mount)
        then:
          call: frames.loaded_by_engine
          with:
            whole: whole
            mount_nodes: mount_nodes
            mounts: engine_mount.suspension
            is_bolted: engine_mount.mounting == 'bolted'
            centre_x: engine_mount.engine.centre_x
            centre_y: engine_mount.engine.centre_y
            centre_z: engine_mount.engine.centre_z
            cases: engine_mount.conditions.rows
            force_x: engine_mount.force_x
            force_y: engine_mount.force_y
            force_z: engine_mount.force_z
            moment_x: engine_mount.moment_x
            moment_y: engine_mount.moment_y
            moment_z: engine_mount.moment_z
            to_yield: at(to_yield, engine_mount.conditions.rows)
            to_ultimate: at(to_ultimate, engine_mount.conditions.rows)
      - {when: is_airframe, then: "frames.loaded_at_nodes(whole, airframe_loads.loads, airframe_loads.node, to_yield, to_ultimate)"}
      - {otherwise: "frames.loaded_at_nodes(whole, loads, loaded_node, at(to_yield, loads.case), at(to_ultimate, loads.case))"}
  response: {description: "The linear solution for the loads as given, with no factor", formula: solution.response}
  at_limit:
    description: "Forces in the tubes at limit load by second-order theory, scaled back to the loads as given"
    formula: solution.at_limit
    fields: &factored
      axial: {symbol: N_II, description: Axial force}
      shear: {symbol: V_II, description: Shear}
      torque: {symbol: T_II, description: Torque}
      end_moment: {symbol: "M_e,II", description: The larger end moment}
      moment: {symbol: M_II, description: The highest moment along the tube}
      buckling_share: {symbol: e_II, description: Loads as given over those that buckle the frame}
  at_ultimate:
    description: "Forces in the tubes at ultimate load by second-order theory, scaled back to the loads as given"
    formula: solution.at_ultimate
    fields: *factored
  forces:
    description: Forces in every tube and case
    formula: response.forces
    fields:
      axial: {symbol: N, description: "Axial force, with tension positive"}
      shear: {symbol: V, description: Resultant shear}
      torque: {symbol: T, description: Torque}
      start_moment: {symbol: M_1, description: Resultant bending moment at the first node}
      end_moment: {symbol: M_2, description: Resultant bending moment at the second node}
  reactions:
    description: Loads of the supports, and of the engine at its nodes, on the frame
    formula: response.reactions
    fields:
      force_x: {symbol: A_x, description: Reaction along x}
      force_y: {symbol: A_y, description: Reaction along y}
      force_z: {symbol: A_z, description: Reaction along z}
      moment_x: {symbol: B_x, description: Reaction moment about x}
      moment_y: {symbol: B_y, description: Reaction moment about y}
      moment_z: {symbol: B_z, description: Reaction moment about z}
  is_at_support: {formula: reactions.node in supports.rows, description: Whether the reaction is that of a support}
  support_force:
    symbol: R
    unit: N
    description: Resultant force on each support
    formula: only(sqrt(reactions.force_x ** 2 + reactions.force_y ** 2 + reactions.force_z ** 2), is_at_support)
  support_moment:
    symbol: B
    unit: N*m
    description: Resultant moment on each support
    formula: only(sqrt(reactions.moment_x ** 2 + reactions.moment_y ** 2 + reactions.moment_z ** 2), is_at_support)
  support_level: {formula: "only(reaction_level, is_at_support)", description: Load level of each of these rows}
  reaction_level: {formula: "at(load_level, reactions.case)", description: Load level of each row of the reactions}
  displacements:
    description: Shift of every node in every case
    formula: response.displacements
    fields:
      x: {symbol: δ_x, description: Shift along x}
      y: {symbol: δ_y, description: Shift along y}
      z: {symbol: δ_z, description: Shift along z}
  buckling_share: {symbol: e_F, formula: response.stability.buckling_share, description: Loads as given over those that buckle the whole frame}
  buckling_factor:
    symbol: λ
    description: "Multiple of the loads as given at which the whole frame buckles, in each case that can buckle it"
    formula: 1 / only(buckling_share, buckling_share > 0)
