# The rig for a surface that is loaded along its span.
part: sandbag_rig
topic: Test rig
include: [test_rig.yaml]

inputs:
  test_bays: {type: integer, min: 2, max: 40, default: 8, symbol: N_t, description: Equal bays in which a static test loads it}
  bag_mass: {unit: kg, above: 0 kg, default: 1 kg, symbol: m_bag, description: Mass of the smallest bag}
  rig_mass: {unit: kg, min: 0 kg, default: 0 kg, symbol: m_rig, description: "Mass of the boards and clamps that rest on it, spread evenly along the span"}
  specimen_mass: {unit: kg, min: 0 kg, symbol: m_sp, description: "Weighed mass of the tested panel, in place of the one from the design"}
