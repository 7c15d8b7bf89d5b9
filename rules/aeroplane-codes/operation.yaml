# What the aeroplane codes have in common outside the structure. Each pack brings the clauses and the numbers.
templates:
  control_forces:
    title: Control forces are within a pilot's strength
    applies_to: handling
    means: test
    require:
      brief_pitch: {check: brief_pitch_force <= max_brief_pitch_force, says: The brief pitch force is within the limit}
      brief_roll: {check: brief_roll_force <= max_brief_roll_force, says: The brief roll force is within the limit}
      brief_yaw: {check: brief_yaw_force <= max_brief_yaw_force, says: The brief pedal force is within the limit}
      sustained_pitch: {check: sustained_pitch_force <= max_sustained_pitch_force, says: The sustained pitch force is within the limit}
      sustained_roll: {check: sustained_roll_force <= max_sustained_roll_force, says: The sustained roll force is within the limit}
      sustained_yaw: {check: sustained_yaw_force <= max_sustained_yaw_force, says: The sustained pedal force is within the limit}

  pull_force:
    title: Limit load factor takes a firm pull
    applies_to: handling
    means: test
    require: limit_pull_force >= least_pull_force

  roll_rate:
    title: Rate of roll
    applies_to: handling
    means: test
    require:
      takeoff: {check: takeoff_roll_time <= max_takeoff_roll_time, says: The bank is reversed in time after take-off}
      approach: {check: approach_roll_time <= max_approach_roll_time, says: The bank is reversed in time on the approach}

  tested_stall_speed:
    title: Stall speed in flight is within the category
    applies_to: performance
    means: test
    require: landing_stall_speed <= max_stall_speed

  stall_recovery:
    title: Roll and yaw in the recovery from a stall
    applies_to: handling
    means: test
    require: stall_departure <= max_stall_departure
    examples: [{stall_departure: 10 deg, expect: pass, margin: 0.5}, {stall_departure: 16 deg, expect: fail}]

  spin_recovery:
    title: Recovery from a spin
    applies_to: handling
    means: test
    when: not spin_resistant
    otherwise: the aeroplane resists a spin
    require: spin_recovery_turns <= max_recovery_turns
    examples: [{spin_recovery_turns: 0.5, expect: pass, margin: 1}, {spin_recovery_turns: 1.25, expect: fail, margin: -0.2}]

  propeller_overspeed:
    title: A fixed-pitch propeller keeps the engine within its speeds
    applies_to: propeller_speed
    means: test
    require:
      climb: {check: climb_speed <= takeoff_speed, says: The engine stays within its take-off speed at full throttle}
      glide: {check: glide_speed <= glide_overspeed * continuous_speed, says: The engine does not overspeed in a dive}
    examples:
      - &fixed {continuous_speed: 2500 rpm, takeoff_speed: 2700 rpm, climb_speed: 2000 rpm, glide_speed: 2500 rpm, expect: pass, margin: 0.1}
      - {<<: *fixed, climb_speed: 3000 rpm, expect: fail, margin: -0.1}

  float_buoyancy:
    title: Main floats have buoyancy to spare
    applies_to: main_floats
    means: analysis
    require: spare_buoyancy >= least_spare_buoyancy
    examples: # Two floats of 500 L displace 998 kg, which is 499 kg and 100 % more, or 623.75 kg and 60 % more.
      - {aeroplane: {takeoff_mass: 499 kg}, count: 2, volume: 500 L, expect: pass, margin: 0.25}
      - {aeroplane: {takeoff_mass: 623.75 kg}, count: 2, volume: 500 L, expect: fail, margin: -0.25}

  carbon_monoxide:
    title: Carbon monoxide in the cabin
    applies_to: cabin_air
    means: test
    require: carbon_monoxide <= max_carbon_monoxide
    examples: [{carbon_monoxide: 40 ppm, expect: pass, margin: 0.25}, {carbon_monoxide: 51 ppm, expect: fail}]

  never_exceed_speed:
    title: Never-exceed speed
    applies_to: operating_speeds
    means: test
    require:
      floor: {check: never_exceed_speed >= never_exceed_ratio * aeroplane.required_dive_speed, says: It is high enough for the least dive speed}
      design: {check: never_exceed_speed <= never_exceed_ratio * aeroplane.dive_speed, says: It is far enough below the design dive speed}
      flown: {check: never_exceed_speed <= never_exceed_ratio * demonstrated_speed, says: It is far enough below the highest speed flown}
    examples:
      - &red
        aeroplane: {propulsion: piston, required_dive_speed: 250 km/h, dive_speed: 300 km/h}
        never_exceed_speed: 236.25 km/h
        demonstrated_speed: 300 km/h
        expect: pass
        margin: 0.05
      - {<<: *red, never_exceed_speed: 300 km/h, demonstrated_speed: 400 km/h, expect: fail, margin: -0.1}
      - {<<: *red, demonstrated_speed: 210 km/h, expect: fail, margin: -0.2}

  structural_cruise_speed:
    title: Maximum structural cruising speed
    applies_to: operating_speeds
    means: analysis
    require:
      floor: {check: structural_cruise_speed >= aeroplane.required_cruise_speed, says: It reaches the least design cruising speed}
      design: {check: structural_cruise_speed <= aeroplane.cruise_speed, says: It is within the design cruising speed}
      caution: {check: structural_cruise_speed <= structural_cruise_ratio * never_exceed_speed, says: It is far enough below the never-exceed speed}
    examples:
      - &green
        aeroplane: {propulsion: piston, required_cruise_speed: 180 km/h, cruise_speed: 225 km/h}
        structural_cruise_speed: 189 km/h
        never_exceed_speed: 300 km/h
        expect: pass
        margin: 0.05
      - {<<: *green, structural_cruise_speed: 250 km/h, expect: fail, margin: -0.1}
      - {<<: *green, structural_cruise_speed: 200 km/h, never_exceed_speed: 200 km/h, expect: fail, margin: -0.11}

  propeller_ground:
    title: Propeller clears the ground
    applies_to: propeller_clearance
    means: inspection
    when: gear != 'none' or not aeroplane.seaplane
    otherwise: the seaplane has no wheels
    require:
      at_rest:
        check: ground_clearance >= (nose_wheel_propeller_clearance if gear == 'nose-wheel' else tail_wheel_propeller_clearance)
        says: The clearance at rest is large enough
      collapsed: {check: collapsed_clearance > 0, says: Some clearance is left with the gear at the end of its travel}

  propeller_structure:
    title: Propeller clears the structure
    applies_to: propeller_clearance
    means: inspection
    note: Any further clearance against harmful vibration is left to the evidence.
    require:
      radial: {check: radial_clearance >= least_radial_clearance, says: The blade tips are clear}
      longitudinal: {check: longitudinal_clearance >= least_longitudinal_clearance, says: The blades are clear along the axis}
      spinner: {check: spinner_clearance > 0, says: The other rotating parts are clear}
