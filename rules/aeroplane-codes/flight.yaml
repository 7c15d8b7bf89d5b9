# What UL-2, CS-VLA and FAR 23 have in common on speeds and load factors. Each pack brings the clauses and the numbers.
define:
  aeroplane:
    gust_alleviation: gust_alleviation_limit * gust_mass_ratio / (gust_mass_ratio_offset + gust_mass_ratio)
    dive_gust_increment:
      symbol: Δn_D
      description: Load factor that a gust adds at the dive speed
      formula: gust_sensitivity * dive_gust * dive_speeds * dive_growth
    stall_corner_speed:
      symbol: V_n
      description: Speed at which the wing stalls at the positive limit load factor
      formula: stall_speed * sqrt(positive_load_factor)
    required_flap_speed: max(flap_speed_over_stall * stall_speed, flap_speed_over_flap_stall * flap_stall_speed)

templates:
  takeoff_mass:
    title: Take-off mass is within the category
    applies_to: aeroplane
    means: declaration
    require: takeoff_mass <= category_mass

  seats:
    title: Number of seats is within the category
    applies_to: aeroplane
    means: declaration
    require:
      seats: {check: not seats > max_seats, says: "There are at most {max_seats} seats"}
    examples: [{seats: 2, expect: pass}, {seats: 3, expect: fail}]

  stall_speed:
    title: Stall speed is within the category
    applies_to: aeroplane
    means: analysis
    require: landing_stall_speed <= max_stall_speed
    examples:
      - {flaps: true, takeoff_mass: 450 kg, wing_area: 12 m2, flap_lift_coefficient: 2, expect: pass} # 62.4 km/h
      - {flaps: false, takeoff_mass: 450 kg, wing_area: 9 m2, max_lift_coefficient: 1.4, expect: fail} # 86.1 km/h

  load_factors:
    title: Limit manoeuvring load factors
    applies_to: aeroplane
    means: declaration
    require:
      positive: {check: positive_load_factor >= required_positive_load_factor, says: The positive load factor is high enough}
      negative: {check: negative_load_factor <= required_negative_load_factor, says: The negative load factor is low enough}

  manoeuvring_speed:
    title: Design manoeuvring speed
    applies_to: aeroplane
    means: analysis
    require: manoeuvring_speed >= required_manoeuvring_speed
    examples:
      - &corner {stall_speed: 80 km/h, positive_load_factor: 4, cruise_speed: 200 km/h, manoeuvring_speed: 168 km/h, expect: pass, margin: 0.05}
      - {<<: *corner, manoeuvring_speed: 152 km/h, expect: fail, margin: -0.05}

  dive_speed:
    title: Design dive speed
    applies_to: aeroplane
    means: analysis
    require: dive_speed >= required_dive_speed

  flap_speed:
    title: Design flap speed
    applies_to: aeroplane
    means: analysis
    when: flaps
    otherwise: the wing has no flaps
    require: flap_speed >= required_flap_speed
    examples:
      - {flaps: true, stall_speed: 80 km/h, flap_stall_speed: 60 km/h, flap_speed: 140 km/h, expect: pass, margin: 0.25}
      - {flaps: true, stall_speed: 80 km/h, flap_stall_speed: 70 km/h, flap_speed: 120 km/h, expect: fail, margin: -0.048}

  envelope:
    title: Stress analysis covers the flight envelope
    strength: false
    applies_to: aeroplane
    means: analysis
    require:
      positive:
        check: stressed_positive_load_factor >= corners.load_factor
        says: The stress analysis covers the highest load factors
      negative:
        check: stressed_negative_load_factor <= corners.load_factor
        says: The stress analysis covers the lowest load factors
      corners: {check: envelope_reaches_corners, says: The envelope that other items use reaches the code's corners}
      minimum_mass:
        check: has_credible_minimum_mass or needs('minimum_mass is too high, which hides the strongest gusts')
        says: The envelope reaches down to the minimum mass
    examples: # The light aeroplane meets 4.9 and -2.9 at the cruising or rough-air speed.
      - &gusts
        category: normal
        takeoff_mass: 600 kg
        minimum_mass: 400 kg
        max_altitude: 0 m
        wing_area: 10 m2
        mean_chord: 1.25 m
        lift_slope: 5 1/rad
        zero_lift_angle: -2 deg
        max_lift_coefficient: 1.5
        min_lift_coefficient: -1
        flaps: false
        positive_load_factor: 4
        negative_load_factor: -2
        rough_air_speed: 200 km/h
        cruise_speed: 200 km/h
        dive_speed: 280 km/h
        stressed_positive_load_factor: 5
        stressed_negative_load_factor: -3
        expect: pass
      - {<<: *gusts, stressed_positive_load_factor: 4.5, expect: fail}
      - {<<: *gusts, stressed_negative_load_factor: -2.5, expect: fail}
      - {<<: *gusts, envelope: [{point: A, load_factor: 4, angle_of_attack: 15 deg, point_a: true}], expect: fail}
      - {<<: *gusts, minimum_mass: 700 kg, expect: open}
      - {<<: *gusts, minimum_mass: 600 kg, expect: open}
      - {<<: *gusts, minimum_mass: 560 kg, seats: 2, crew_member_mass: 55 kg, expect: open}

  minimum_mass:
    title: Design minimum mass is low enough
    applies_to: aeroplane
    means: analysis
    note: Gusts give the highest load factors at the lowest mass.
    require: minimum_mass <= highest_minimum_mass
