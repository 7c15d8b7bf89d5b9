topic: Loads along span and chord
include: [../../common/sandbag_rig.yaml]

load_report:
  - loads
  - table: root
    title: Loads at the root and on the elevator
    says: >-
      The root loads are those of the right half, and the elevator's are those of both halves. A name gives what loads the tail,
      and the trimmed case that it starts from. `Elevator up` and `elevator down` are sudden movements of the elevator.
      A `checked` manoeuvre adds the load for the code's pitch acceleration. `Less on the left` or `right` is the code's unsymmetrical load.
  - control_load
  - hinge_moment

load_line:
  axes: "'y runs along the axis of torsion of the right half, from the centreline. z is up, and x is aft at right angles to both'"
  case: loads.case
  station: loads.station
  line: "[0 m, span / 2]"
  y: "[0 m, span / 2 / cos(sweep)]"
  force_z: loads.shear
  moment_x: loads.bending
  moment_y: loads.torsion

test_plan:
  loads: loads
  line: "[0 m, span / 2]"
  chord: "[root_chord * cos(sweep), root_chord * taper * cos(sweep)]"
  axis: torsion_axis
  sweep: sweep
  mass: half_mass
  mass_centre: 0.5
  article: "'The panel is one half with its elevator locked. On a whole tailplane, lay the same bags on each half. Bags behind the hinge must rest on beams that are clamped to the stabiliser'"
  leaves_out: "'These tests give the loads of whole sections. They do not prove the elevator or its hinges, the ribs and skin under local pressure, or the attachments under an unsymmetrical load'"
  positive_on: "'lower side'"
  negative_on: "'upper side'"
