topic: Loads along span and chord
include: [../../common/sandbag_rig.yaml]

load_report:
  - loads
  - table: root
    title: Loads at the root and on the rudder
    says: A name gives the manoeuvre or the gust, and the trimmed case that it starts from. A mirrored case is the same to the other side.
  - control_load
  - hinge_moment
  - {table: combined_manoeuvre_share, when: combined_manoeuvre_share > 0}
  - {table: combined_balancing_share, when: combined_balancing_share > 0}

load_line:
  axes: "'z runs up along the axis of torsion, from the root. y is to the right, and x is aft at right angles to both'"
  case: loads.case
  station: loads.station
  line: "[0 m, height]"
  z: "[0 m, height / cos(sweep)]"
  force_y: loads.shear
  moment_x: -loads.bending
  moment_z: -loads.torsion

test_plan:
  loads: loads
  line: "[0 m, height]"
  chord: "[root_chord * cos(sweep), root_chord * taper * cos(sweep)]"
  axis: torsion_axis
  sweep: sweep
  mass: listed_mass
  mass_centre: 0.5
  article: "'The panel is the fin with its rudder locked. Bags behind the hinge must rest on beams that are clamped to the fin'"
  leaves_out: "'These tests give the loads of whole sections. They do not prove the rudder or its hinges, nor the ribs and skin under the pressure along the chord'"
  positive_on: "'left side'"
  negative_on: "'right side'"
