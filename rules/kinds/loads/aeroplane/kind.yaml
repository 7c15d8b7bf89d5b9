kind: aeroplane
description: >-
  An aeroplane as a whole, with its flight envelope and landing loads. Speeds are equivalent airspeeds,
  and load factors are limit values.

include: [masses.yaml, wing.yaml, envelope.yaml, compressibility.yaml, landing.yaml, diagram.yaml]

inputs:
  balance: {type: item, kind: mass_balance, default: related, description: "The mass list, which gives the masses"}
  wing: {type: item, kind: wing, default: related, description: "The wing, whose planform gives the area and the mean chord"}
  category: {type: choice, options: [normal, utility, acrobatic, commuter], description: Category as FAR 23 names it}
  seats: {type: integer, min: 1, symbol: n_seats, description: "Seats, those of the pilots included"}
  pilot_seats:
    type: integer
    min: 1
    max: 2
    default: 1
    symbol: n_pilot
    description: Seats that FAR 23 does not count
    open_if:
      - when: pilot_seats > seats
        says: there are more pilot seats than seats
  minimum_crew:
    type: integer
    min: 1
    max: 2
    default: 1
    symbol: n_crew
    description: Crew without which it may not fly
    open_if:
      - when: minimum_crew > pilot_seats
        says: minimum_crew is above pilot_seats
  engine_count: {type: integer, min: 1, symbol: n_eng, description: Number of engines}
  climbs_on_one_engine:
    type: flag
    default: false
    description: Whether an aeroplane with several engines meets the climb of 23.67(a)(1) with the critical one stopped
    needs_evidence: {when: climbs_on_one_engine, says: the climb on one engine lowers the crash loads}
  propulsion: {type: choice, options: [piston, turbine, electric], description: Piston covers spark and compression ignition}
  day_vfr_only: {type: flag, description: Whether it is limited to visual flight by day}
  manoeuvres:
    type: choice
    options: [non-aerobatic, limited-aerobatic, aerobatic]
    description: "What it is approved for. Limited aerobatics are spins and steep lazy eights, chandelles and turns"
  max_bank_angle: {unit: deg, above: 0 deg, max: 180 deg, symbol: φ_max, description: Steepest bank that is approved}
  seaplane: {type: flag, description: Whether it operates from water}
  rescue_system: {type: flag, default: false, description: Whether it carries a parachute for the whole aeroplane}
  pressurised: {type: flag, description: Whether the cabin is pressurised}
  canard_or_tandem: {type: flag, description: Whether it has a canard or tandem wings}
  stressed_skin_wing: {type: flag, description: Whether the wing's skin carries primary load}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}

report:
  - stall_speed
  - required_manoeuvring_speed
  - required_dive_speed
  - envelope
  - highest_load_factor
  - lowest_load_factor
  - required_sink_speed
  - required_landing_load_factor

load_report:
  - stall_speed
  - inverted_stall_speed
  - {table: flap_stall_speed, when: flaps}
  - highest_load_factor
  - lowest_load_factor
  - table: corners
    title: Corners of the flight envelope
    says: >-
      The letters are the points of the V-n diagram. `Heavy` is the take-off mass and `light` the minimum mass.
      The ceiling is the highest altitude of operation, and `up` or `down` is the direction of the gust.
  - {table: gust_mass_ratio, title: Mass ratio in a gust}
looked_up: [air_density]
