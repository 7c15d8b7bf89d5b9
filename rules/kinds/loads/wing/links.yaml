topic: Fittings and static tests
inputs:
  lug_spacing:
    unit: mm
    above: 0 mm
    symbol: h_L
    description: Height between the pins of two lugs on the front spar's caps
    usual: {of: lug_spacing / root_section.chord, max: 0.25, called: the spacing of the lugs over the chord}
  test_case: {type: text, description: The load case that a static test applies}
  clamps:
    type: table
    key: [clamp]
    description: The clamps through which that test loads one half
    columns:
      clamp: {type: text, description: Name or number of the clamp}
      position: {unit: m, min: 0 m, symbol: y_c, description: Distance from the centreline}

derived:
  root:
    description: What one half puts on its attachment
    call: loads.root_loads
    with:
      case: loads.case
      group: loads.group
      station: loads.station
      shear: loads.shear
      bending: loads.bending
      torsion: loads.torsion
      axial: loads.axial
      chordwise: loads.chordwise
      chordwise_bending: loads.chordwise_bending
    fields:
      shear: {symbol: "S_z,r", description: "Shear at the root, upwards"}
      bending: {symbol: "M_x,r", description: "Bending moment at the root, tip up"}
      torsion: {symbol: "M_y,r", description: "Torsion at the root, nose up"}
      axial: {symbol: N_r, description: "Axial force at the root, in tension"}
      chordwise: {symbol: "S_x,r", description: "Chordwise shear at the root, aft"}
      chordwise_bending: {symbol: "M_z,r", description: "Chordwise bending moment at the root, tip aft"}
  rear_fitting_load:
    symbol: F_r
    unit: kN
    description: Rear attachment force, upwards
    formula: >-
      (root.shear * (first(axis.x) - front_spar) - root.torsion) / (rear_spar - front_spar) if rear_spar > front_spar
      else needs('rear_spar must lie aft of front_spar')
  front_fitting_load: {symbol: F_f, unit: kN, description: "Front attachment force, upwards", formula: root.shear - rear_fitting_load}

  rear_drag_load: {symbol: F_d, unit: kN, description: Compression along the span in the rear attachment, formula: root.chordwise_bending / (rear_spar - front_spar)}
  lug_load:
    symbol: F_L
    unit: kN
    description: Size of the force along the span in the more loaded of the two root lugs
    formula: abs(root.bending) / lug_spacing + abs(root.chordwise_bending) / (2 * (rear_spar - front_spar))

  applied:
    description: The loads that a test must apply. The struts then find their own forces
    formula: loads if bracing == 'cantilever' else unbraced if method_holds and not given(loads) else needs('the loads without the struts are not known')
  net:
    description: Net load on one half in each case
    formula: loads.net_lift(applied.case, applied.station, applied.shear)
    fields:
      load: {symbol: F_0, description: Shear at the innermost station}
  net_lift: {symbol: F_net, unit: kN, description: "Air load less inertia on one half, in each case", formula: net.load}
  test_load: {symbol: F_test, unit: kN, description: Limit load on one half in the test case, formula: "abs(at(net_lift, test_case))"}
  clamp_loads:
    description: Limit load at each clamp in the test case
    call: loads.clamp_loads
    with:
      case: applied.case
      station: applied.station
      shear: applied.shear
      bending: applied.bending
      tested: test_case
      clamp: clamps.rows
      position: clamps.position
      gravity: gravity
    fields:
      position: {symbol: y_cl, description: Distance from the centreline}
      load: {symbol: F_cl, description: Limit load at the clamp}
      mass: {symbol: m_cl, description: Mass whose weight is that load}

report: [front_fitting_load, rear_fitting_load, test_load, clamp_loads]
