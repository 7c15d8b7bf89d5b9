kind: secondary_control
description: "A control such as that of the flaps, the trim, the wheel brakes or a spoiler. Its loads are limit loads."

topic: Secondary control
inputs:
  pilot_force:
    unit: N
    above: 0 N
    symbol: F_p
    derive: strongest_pilot_force
    description: The most that a pilot is likely to apply. The codes give no figure
    needs_evidence: {when: pilot_force < strongest_pilot_force, says: "a pilot force that the code leaves to the project"}
  advantage: {above: 0, symbol: i, description: Force in the rod or cable over that at the grip}
  special_device: {type: flag, description: "Whether it moves an aerodynamic device such as a slot or a spoiler"}

constants:
  strongest_pilot_force: {value: 900 N, symbol: "F_p,max", description: The most that the codes ask of a pilot of a light aeroplane on any control}

derived:
  loads:
    description: The pilot's force each way
    formula: surfaces.both_ways(row_names([pilot_force]), [pilot_force])
    fields:
      force: {symbol: F_c, description: Force at the grip in each case}
  rod_force: {symbol: F, description: Force in the rod or cable in each case, formula: advantage * loads.force}

report: [rod_force]
load_tables: [rod_force]
case_words: {pilot force: pilot's force on a secondary control}
