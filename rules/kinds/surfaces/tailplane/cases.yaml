topic: Load cases

inputs:
  stated_other_side_share:
    min: 0
    max: 1
    symbol: r_p
    description: "Load on the less loaded side over that on the other, from the applicant's copy of UL-2"
    needs_evidence: {when: given(stated_other_side_share), says: "a figure that the project read in the code"}
  stated_roll_factor:
    above: 0
    symbol: "k_M,p"
    description: >-
      Rolling moment of a tailplane on the fin, over its area, its span, the dynamic pressure and the sideslip in radians.
      FAR 23 and UL-2 leave it to the project. It includes any gust factor above 1
    needs_evidence: {when: given(stated_roll_factor), says: "a rolling moment that the code leaves to the project"}

from_standard:
  pitch_acceleration: {unit: rad/s2, symbol: ε, description: "In a checked manoeuvre at each speed, or 0 where the code has none"}
  tail_dive_share: {symbol: r_D, description: "Share of full travel that is applied at the dive speed, or 0"}
  tail_cruise_gust: {unit: m/s, symbol: U_C, description: Gust at the cruising speed}
  tail_flap_gust: {unit: m/s, symbol: U_F, description: "Gust with the flaps down, or 0"}
  tail_other_side_share: {symbol: r, description: Load on the less loaded side over that on the other}
  greatest_sideslip: {unit: deg, symbol: β_max, description: "Greatest sideslip in the fin's manoeuvres, or 0"}
  fin_roll_factor: {symbol: k_M, description: Factor on the rolling moment of a tailplane on the fin}
  fin_gust_roll_factor: {symbol: K_M, description: Gust factor on that rolling moment}

derived:
  wing_aspect_ratio: {symbol: A, description: Aspect ratio of the wing, formula: wing_span ** 2 / trim.balance.aeroplane.wing_area}
  level: {description: Whether the trimmed case is level flight, formula: trim.cases.group == 'level'}
  load_per_angle:
    symbol: P_α
    unit: N/rad
    description: Load for each unit of the angle of attack
    formula: lift_slope * (trim.cases.compressibility if trim.is_compressible else 1) * trim.cases.dynamic_pressure * area
  tail_angle:
    symbol: α_t
    unit: deg
    description: Angle of attack of the tailplane in each trimmed case
    formula: trim.cases.angle_of_attack + incidence - surfaces.downwash(trim.cases.lift_coefficient, wing_aspect_ratio)
  trim_angle_load: {symbol: P_25, unit: N, description: Load from the tailplane's angle of attack, formula: load_per_angle * tail_angle}
  camber_arm:
    symbol: l_50
    description: Arm of the camber load, from the centre of gravity to the tailplane's half chord, or to the quarter chord of an all-moving one
    formula: (quarter_chord_x if given(all_moving) else places.camber_x) - trim.cases.x
  trim_camber_load:
    symbol: P_50
    unit: N
    description: Load that the elevator adds to balance the aeroplane
    formula: (trim.cases.moment - trim_angle_load * (quarter_chord_x - trim.cases.x)) / camber_arm
  trimmed:
    description: The tailplane in every trimmed case
    call: surfaces.trimmed
    with:
      trim: trim.cases.case
      loading: trim.cases.loading
      mass: trim.cases.mass
      load_factor: trim.cases.load_factor
      angle_load: trim_angle_load
      camber_load: trim_camber_load
  balancing:
    description: The balancing loads of the manoeuvring envelope and with the flaps down
    call: surfaces.from_trim
    with:
      group: "'balancing'"
      name: "'tail in balance'"
      balanced: trimmed
      marked: trim.cases.group != 'gust'
      angle_increment: 0
      camber_increment: 0
      rolling_moment: 0

  travel_share:
    symbol: r_δ
    description: Share of full travel that is applied suddenly in each trimmed case
    formula: (1 if trim.cases.point == 'VA' else tail_dive_share if trim.cases.point == 'VD' else 0) if level else 0
  up_load:
    symbol: ΔP_up
    unit: N
    description: Load from the elevator's travel up
    formula: -load_per_angle * (up_efficiency if travel_share == 1 else travel_share) * (control_worth * up_deflection + (trim_up_angle if travel_share == 1 else 0))
  down_load:
    symbol: ΔP_down
    unit: N
    description: Load from the elevator's travel down
    formula: load_per_angle * (down_efficiency if travel_share == 1 else travel_share) * (control_worth * down_deflection + (trim_down_angle if travel_share == 1 else 0))
  replaced_load:
    symbol: "P_50,0"
    description: "Camber load of the trim that is lost. Full travel ends at the stop, and a part of it starts from the trimmed position"
    formula: trim_camber_load if travel_share == 1 else 0
  unchecked:
    description: Sudden movements of the elevator from level flight
    stack:
      - call: surfaces.from_trim
        with:
          group: "'manoeuvre'"
          name: "'elevator up'"
          balanced: trimmed
          marked: travel_share > 0
          angle_increment: 0
          camber_increment: up_load - replaced_load
          rolling_moment: 0
      - call: surfaces.from_trim
        with:
          group: "'manoeuvre'"
          name: "'elevator down'"
          balanced: trimmed
          marked: travel_share > 0
          angle_increment: 0
          camber_increment: down_load - replaced_load
          rolling_moment: 0

  checked_load:
    symbol: ΔP_ε
    unit: N
    description: Load that gives the pitch acceleration
    formula: surfaces.pitching_load(at(trim.balance.loaded.iyy, trim.cases.loading), pitch_acceleration, camber_arm)
  checked:
    description: "Checked manoeuvres: nose up from level flight, and nose down from the limit load factor"
    cases:
      - when: any(pitch_acceleration > 0)
        then:
          stack:
            - call: surfaces.from_trim
              with:
                group: "'manoeuvre'"
                name: "'checked nose up'"
                balanced: trimmed
                marked: level and (not trim.cases.flaps)
                angle_increment: 0
                camber_increment: -checked_load
                rolling_moment: 0
            - call: surfaces.from_trim
              with:
                group: "'manoeuvre'"
                name: "'checked nose down'"
                balanced: trimmed
                marked: trim.cases.group == 'manoeuvre' and trim.cases.point in ['VA', 'C', 'D']
                angle_increment: 0
                camber_increment: checked_load
                rolling_moment: 0
      - {otherwise: "[]"}
  manoeuvres:
    description: All manoeuvring cases
    stack:
      - unchecked
      - checked

  downwash_gradient:
    symbol: ε_α
    description: Change of the downwash with the wing's angle of attack
    formula: surfaces.downwash_gradient(trim.balance.aeroplane.lift_slope, wing_aspect_ratio)
  gust_response:
    symbol: k_P
    unit: N*s2/m2
    description: "Load that a gust adds for each unit of its velocity and of the airspeed, in each loading and at each altitude"
    formula: (1 - downwash_gradient) * surfaces.gust_response(trim.gust_alleviation, trim.balance.aeroplane.gust_density, lift_slope, area)
  cruise_gust_load:
    {symbol: ΔP_C, unit: N, description: Increment at the cruising speed, formula: gust_response * tail_cruise_gust * trim.cruise_speeds * trim.cruise_compressibility}
  dive_gust_load:
    symbol: ΔP_D
    unit: N
    description: Increment at the dive speed
    formula: gust_response * trim.dive_gust_velocity * trim.dive_speeds * trim.dive_compressibility
  flap_gust_load:
    {symbol: ΔP_F, unit: N, description: Increment at the flap speed, formula: gust_response * tail_flap_gust * trim.balance.aeroplane.flap_speed * trim.flap_compressibility}
  gusts:
    description: Gusts in level flight
    stack:
      - call: surfaces.gusts
        with:
          name: "'tail gust at VC'"
          balanced: trimmed
          marked: level and trim.cases.point == 'VC'
          conditions: trim.conditions.rows
          loading: trim.conditions.loading
          increment: cruise_gust_load
          rolling_moment: 0
      - call: surfaces.gusts
        with:
          name: "'tail gust at VD'"
          balanced: trimmed
          marked: level and trim.cases.point == 'VD'
          conditions: trim.conditions.rows
          loading: trim.conditions.loading
          increment: dive_gust_load
          rolling_moment: 0
      - when: trim.balance.aeroplane.flaps and tail_flap_gust > 0
        call: surfaces.gusts
        with:
          name: "'tail gust at VF'"
          balanced: trimmed
          marked: level and trim.cases.point == 'VF'
          conditions: trim.conditions.rows
          loading: trim.conditions.loading
          increment: flap_gust_load
          rolling_moment: 0

  symmetrical: {description: All symmetrical cases, formula: turned if given(all_moving) else with_elevator}
  with_elevator:
    description: "The symmetrical cases, with what the control adds as their camber load"
    stack:
      - balancing
      - manoeuvres
      - gusts
  unsymmetrical: {description: The highest loads with less on one side, formula: "surfaces.unsymmetrical(symmetrical, tail_other_side_share)"}
  own_cases:
    description: The cases without yaw
    stack:
      - symmetrical
      - unsymmetrical

  on_fin: {description: Whether the tailplane is mounted on the fin, formula: "trim.layout in ['t-tail', 'cruciform']"}
  sideslip:
    symbol: β
    unit: deg
    description: "Sideslip from level flight: the greatest of the manoeuvres at VA, and that of a side gust at the higher speeds"
    formula: >-
      greatest_sideslip if trim.cases.point == 'VA'
      else atan2(fin_gust_roll_factor * (highest(tail_cruise_gust) if trim.cases.point == 'VC' else highest(trim.dive_gust_velocity)), trim.cases.speed)
  yaw_rolling_moment:
    symbol: M_x
    unit: N*m
    description: Rolling moment that this sideslip puts on a tailplane on the fin
    formula: surfaces.yaw_rolling_moment(fin_roll_factor, area, span, trim.cases.dynamic_pressure, sideslip)
  yawed:
    description: "Level flight with that moment, each way"
    stack:
      - call: surfaces.from_trim
        with:
          group: "'unsymmetrical'"
          name: "'yaw lifts the right'"
          balanced: trimmed
          marked: level and (not trim.cases.flaps)
          angle_increment: 0
          camber_increment: 0
          rolling_moment: yaw_rolling_moment
      - call: surfaces.from_trim
        with:
          group: "'unsymmetrical'"
          name: "'yaw lifts the left'"
          balanced: trimmed
          marked: level and (not trim.cases.flaps)
          angle_increment: 0
          camber_increment: 0
          rolling_moment: -yaw_rolling_moment
  cases:
    description: All load cases
    cases:
      - when: on_fin
        then:
          stack:
            - own_cases
            - yawed
      - {otherwise: own_cases}
    fields:
      load_factor: {symbol: n, description: Load factor at which the case starts}
      angle_load: {symbol: "P_25,c", description: Load from the angle of attack}
      camber_load: {symbol: "P_50,c", description: Load from the elevator}
      left_share: {symbol: r_l, description: Share of its load that the left half keeps}
      right_share: {symbol: r_r, description: Share of its load that the right half keeps}
      rolling_moment: {symbol: "M_x,c", description: Rolling moment from sideslip}
