# A part of a rocket's airframe, which takes the highest loads between two stations. They are taken to act together.
part: rocket_station
needs: {drawn: its place and its measures in the design}
topic: Limit loads

inputs:
  rocket: {type: item, kind: rocket, description: The rocket}
  hanging:
    type: choice
    options: [ahead, behind, either]
    default: either
    description: Which part of the rocket hangs from this place under a parachute
  tension_load:
    unit: N
    min: 0 N
    symbol: F_t
    derive: station_tension
    description: Limit tension
    needs_evidence: {when: given(tension_load) and tension_load < station_tension, says: the tension is below that of its station}
  compression_load:
    unit: N
    min: 0 N
    symbol: F_c
    derive: station_compression
    description: Limit compression
    needs_evidence: {when: given(compression_load) and compression_load < station_compression, says: the compression is below that of its station}
  bending_moment:
    unit: N*m
    min: 0 N*m
    symbol: M
    derive: station_bending
    description: Limit bending moment
    needs_evidence: {when: given(bending_moment) and bending_moment < station_bending, says: the moment is below that of its station}
  shear_load:
    unit: N
    min: 0 N
    symbol: Q
    derive: station_shear
    description: Limit shear across the axis
    needs_evidence: {when: given(shear_load) and shear_load < station_shear, says: the shear is below that of its station}

derived:
  hanging_share:
    symbol: s_h
    description: Share of the burnt-out mass that hangs from each station
    by: hanging
    cases: {ahead: rocket.flight.body_loads.share_ahead, behind: 1 - rocket.flight.body_loads.share_ahead, either: rocket.larger_share}
  body_tension:
    symbol: "F_t,x"
    description: Tension at each station, in the climb or as a parachute opens
    formula: max(rocket.flight.body_loads.tension, hanging_share * rocket.opening_load)
  station_tension:
    symbol: "F_t,s"
    description: Highest tension at its stations
    formula: rocketry.highest_force_between(rocket.flight.body_loads.station, body_tension, drawn.start, drawn.end)
  station_compression:
    symbol: "F_c,s"
    description: Highest compression at its stations
    formula: rocketry.highest_force_between(rocket.flight.body_loads.station, rocket.body_compression, drawn.start, drawn.end)
  station_shear:
    symbol: Q_s
    description: Highest shear at its stations
    formula: rocketry.highest_force_between(rocket.flight.body_loads.station, rocket.body_shear, drawn.start, drawn.end)
  station_bending:
    symbol: M_s
    description: Highest bending moment at its stations
    formula: rocketry.highest_moment_between(rocket.flight.body_loads.station, rocket.body_bending, drawn.start, drawn.end)
