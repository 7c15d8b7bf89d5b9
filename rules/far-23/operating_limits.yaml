parameters:
  never_exceed_ratio: {value: 0.9, clause: 23.1505(a), source: text, symbol: k_NE, description: Never-exceed speed over the dive speed}
  structural_cruise_ratio: {value: 0.89, clause: 23.1505(b), source: text, symbol: k_NO, description: Structural cruising speed over the never-exceed speed}

define:
  aeroplane:
    has_operating_limit_speed:
      description: Whether a maximum operating limit speed takes the place of the never-exceed speed
      formula: propulsion == 'turbine' or dive_speed_basis == 'upset'

examples:
  FAR-NEVER-EXCEED-SPEED:
    - {aeroplane: {propulsion: turbine}, expect: not-applicable}
    - {aeroplane: {propulsion: piston, dive_speed_basis: upset}, expect: not-applicable}

rules:
  - &speed_limit
    id: FAR-NEVER-EXCEED-SPEED
    like: never_exceed_speed
    clause: 23.1505(a)
    source: text
    when: not aeroplane.has_operating_limit_speed
    otherwise: the aeroplane has a maximum operating limit speed instead
  - {<<: *speed_limit, id: FAR-STRUCTURAL-CRUISE-SPEED, like: structural_cruise_speed, clause: 23.1505(b)}
  - id: FAR-OPERATING-MANOEUVRING-SPEED
    clause: "23.1507"
    title: Operating manoeuvring speed
    source: text
    applies_to: operating_speeds
    means: analysis
    note: The text names only the stall line. The controls are stressed for full deflection up to the design manoeuvring speed, so that bounds it too.
    require:
      stall: {check: operating_manoeuvring_speed <= aeroplane.stall_corner_speed, says: The wing stalls before it passes the limit load factor}
      design: {check: operating_manoeuvring_speed <= aeroplane.manoeuvring_speed, says: It is within the design manoeuvring speed}
    examples:
      - aeroplane: &corner {stall_speed: 90 km/h, positive_load_factor: 4, manoeuvring_speed: 200 km/h}
        operating_manoeuvring_speed: 150 km/h
        expect: pass
        margin: 0.2
      - {aeroplane: {<<: *corner, manoeuvring_speed: 135 km/h}, operating_manoeuvring_speed: 150 km/h, expect: fail, margin: -0.1}
  - id: FAR-FLAP-EXTENDED-SPEED
    clause: 23.1511(a)
    title: Flap extended speed
    source: text
    applies_to: operating_speeds
    means: analysis
    when: aeroplane.flaps
    otherwise: the wing has no flaps
    require:
      floor: {check: flap_extended_speed >= aeroplane.required_flap_speed, says: It reaches the least design flap speed}
      design: {check: flap_extended_speed <= aeroplane.flap_speed, says: It is within the design flap speed}
    examples:
      - {aeroplane: &flaps {flaps: true, required_flap_speed: 120 km/h, flap_speed: 144 km/h}, flap_extended_speed: 126 km/h, expect: pass, margin: 0.05}
      - {aeroplane: *flaps, flap_extended_speed: 160 km/h, expect: fail, margin: -0.1}

  - id: FAR-AIRSPEED-MARKINGS
    clause: 23.1545(b)
    title: Red line, yellow arc and green arc
    source: text
    applies_to: airspeed_indicator
    means: inspection
    when: not speeds.aeroplane.has_operating_limit_speed
    otherwise: the aeroplane has a maximum operating limit speed instead
    require:
      red: {check: speeds.never_exceed_speed - reading_step <= red_line <= speeds.never_exceed_speed, says: The red line is at the never-exceed speed}
      yellow: {check: yellow_from == green_to and yellow_to == red_line, says: The yellow arc runs from the green arc to the red line}
      green_to:
        check: speeds.structural_cruise_speed - reading_step <= green_to <= speeds.structural_cruise_speed
        says: The green arc ends at the structural cruising speed
      green_from:
        check: performance.clean_stall_speed <= green_from <= performance.clean_stall_speed + reading_step
        says: The green arc starts at the stall speed with the flaps up
    examples:
      - &dial
        speeds: {aeroplane: {propulsion: piston, flaps: true}, never_exceed_speed: 247 km/h, structural_cruise_speed: 202 km/h, flap_extended_speed: 138 km/h}
        performance: {clean_stall_speed: 88 km/h, landing_stall_speed: 77 km/h}
        reading_step: 5 km/h
        red_line: 245 km/h
        yellow_to: 245 km/h
        yellow_from: 200 km/h
        green_to: 200 km/h
        green_from: 90 km/h
        white_to: 135 km/h
        white_from: 80 km/h
        expect: pass
      - {<<: *dial, red_line: 250 km/h, yellow_to: 250 km/h, expect: fail}
      - {<<: *dial, red_line: 240 km/h, yellow_to: 240 km/h, expect: fail}
      - {<<: *dial, yellow_to: 240 km/h, expect: fail}
      - {<<: *dial, yellow_from: 205 km/h, expect: fail}
      - {<<: *dial, green_to: 205 km/h, yellow_from: 205 km/h, expect: fail}
      - {<<: *dial, green_to: 195 km/h, yellow_from: 195 km/h, expect: fail}
      - {<<: *dial, green_from: 85 km/h, expect: fail}
      - {<<: *dial, green_from: 95 km/h, expect: fail}
  - id: FAR-FLAP-MARKING
    clause: 23.1545(b)(4)
    title: White arc
    source: text
    applies_to: airspeed_indicator
    means: inspection
    when: speeds.aeroplane.flaps and not speeds.aeroplane.has_operating_limit_speed
    otherwise: the wing has no flaps, or the aeroplane has a maximum operating limit speed
    require:
      white_to:
        check: speeds.flap_extended_speed - reading_step <= white_to <= speeds.flap_extended_speed
        says: The white arc ends at the flap extended speed
      white_from:
        check: performance.landing_stall_speed <= white_from <= performance.landing_stall_speed + reading_step
        says: The white arc starts at the stall speed with landing flap
    examples:
      - *dial
      - {<<: *dial, white_to: 140 km/h, expect: fail}
      - {<<: *dial, white_to: 130 km/h, expect: fail}
      - {<<: *dial, white_from: 75 km/h, expect: fail}
      - {<<: *dial, white_from: 85 km/h, expect: fail}
