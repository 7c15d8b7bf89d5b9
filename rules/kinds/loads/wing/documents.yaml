topic: Fittings and static tests
include: [../../common/sandbag_rig.yaml]

load_report:
  - planform
  - loads
  - root
  - {table: carry_through, when: root_y > 0}
  - front_fitting_load
  - rear_fitting_load
  - {table: strut_loads, when: "bracing != 'cantilever'"}
  - {table: clamp_loads, when: given(clamps)}

load_line:
  axes: "'x is aft, y is to the right and z is up, from the datum of the mass list. The points lie on the axis of torsion of the right half'"
  case: loads.case
  station: loads.station
  line: axis.y
  x: axis.x
  y: axis.y
  z: axis.z
  force_x: loads.chordwise
  force_y: loads.axial
  force_z: loads.shear
  moment_x: loads.bending
  moment_y: loads.torsion
  moment_z: -loads.chordwise_bending

test_plan:
  loads: applied
  line: planform.y
  leading_edge: planform.leading_edge
  chord: planform.chord
  axis: torsion_axis
  mass: half_mass
  mass_centre: (wing_mass_x - balance_chord.leading_edge) / balance_chord.length
  case: test_case
  clamps: clamp_loads
  is_braced: bracing != 'cantilever'
