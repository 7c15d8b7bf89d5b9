topic: Fittings and static tests
include: [../../common/sandbag_rig.yaml]

load_report:
  - {table: planform, title: Planform, says: "The sections run from the centreline to the tip, with straight panels between them."}
  - {table: struts, when: "bracing != 'cantilever'", title: Struts}
  - balance_chord.length
  - balance_chord.leading_edge
  - loads
  - table: root
    title: Root loads
    says: >-
      These are the loads that one half puts on its attachment. In an unbalanced case, the reduced side has less air load than the full side.
      In a roll, `up` or `down` is the aileron of this half. In a steady roll the damping is taken to cancel the aileron's lift, so only its torsion is added.
      The gear's chapter explains the names of the ground cases. A ground case that is not symmetrical is given for the right and for the left wing.
  - {table: front_fitting_load, title: Loads on the attachments, extremes_only: true}
  - rear_fitting_load
  - {table: carry_through, when: root_y > 0, title: Loads between the two halves, extremes_only: true}
  - {table: strut_loads, when: "bracing != 'cantilever'", title: Forces in the struts}
  - {table: clamp_loads, when: given(clamps), title: Loads at the clamps of the static test}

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
  article: "'The panel is one half of the wing. All masses and loads are those of that half. No bag may rest on an aileron or a flap'"
  leaves_out: "'These tests give the loads of whole sections. They do not prove the ailerons, the flaps, the ribs and skin under local pressure, or the root under unsymmetrical and spanwise loads'"
  positive_on: "'lower side'"
  negative_on: "'upper side'"
  case: test_case
  clamps: clamp_loads
  is_braced: bracing != 'cantilever'
