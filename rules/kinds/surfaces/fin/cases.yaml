topic: Load cases

inputs:
  stated_gust_factor:
    above: 0
    symbol: "K_gt,p"
    description: "Gust factor of the fin, from the applicant's copy of UL-2"
    needs_evidence: {when: given(stated_gust_factor), says: "a figure that the project read in the code"}

from_standard:
  fin_yaw_angle: {unit: deg, symbol: β, description: "Sideslip with the rudder neutral, or 0 where the code has no such case"}
  fin_overswing: {symbol: k_β, description: Sideslip at the overswing over that angle}
  fin_dive_share: {symbol: r_D, description: "Share of full travel that is applied at the dive speed, or 0"}
  fin_gust_factor: {symbol: K_gt, description: Gust alleviation factor of the fin}
  fin_dive_gust: {unit: m/s, symbol: U_D, description: "Side gust at the dive speed, or 0"}
  combined_balancing_share: {symbol: r_B, description: "Share of the balancing and the fin's manoeuvring loads that act together, or 0"}
  combined_manoeuvre_share: {symbol: r_M, description: "Share of both tails' manoeuvring loads that act together, or 0"}

derived:
  unloaded:
    description: "Every trimmed case, with no load on the fin"
    call: surfaces.trimmed
    with:
      trim: tailplane.trim.cases.case
      loading: tailplane.trim.cases.loading
      mass: tailplane.trim.cases.mass
      load_factor: tailplane.trim.cases.load_factor
      angle_load: 0
      camber_load: 0
  point: {description: The design speed of each trimmed case of level flight, formula: tailplane.trim.cases.point if tailplane.level else 'none'}
  load_per_angle:
    symbol: P_β
    unit: N/rad
    description: Load for each unit of sideslip
    formula: lift_slope * (tailplane.trim.cases.compressibility if tailplane.trim.is_compressible else 1) * tailplane.trim.cases.dynamic_pressure * area
  roll_arm:
    symbol: l_M
    unit: m
    description: Rolling moment of the tailplane over the fin's load from the same sideslip. Both roll the fin the same way
    formula: surfaces.roll_arm(tailplane.fin_roll_factor, tailplane.area, tailplane.span, lift_slope, area) if carries_tailplane else 0

  travel_share:
    symbol: r_δ
    description: Share of full travel that is applied suddenly in each trimmed case
    formula: 1 if point == 'VA' else fin_dive_share if point == 'VD' else 0
  rudder_load: {symbol: P_δ, unit: N, description: Load from the rudder, formula: load_per_angle * effectiveness * travel_share * deflection}
  yaw_load: {symbol: P_y, unit: N, description: "Load from the sideslip, which opposes the rudder", formula: -load_per_angle * fin_yaw_angle}
  yawed:
    description: "Full rudder at the overswing, and steady sideslip with the rudder neutral"
    cases:
      - when: fin_yaw_angle > 0
        then:
          stack:
            - call: surfaces.from_trim
              with:
                group: "'yaw'"
                name: "'overswing'"
                balanced: unloaded
                marked: point == 'VA'
                angle_increment: fin_overswing * yaw_load
                camber_increment: rudder_load
                rolling_moment: -fin_overswing * yaw_load * roll_arm
            - call: surfaces.from_trim
              with:
                group: "'yaw'"
                name: "'sideslip'"
                balanced: unloaded
                marked: point == 'VA'
                angle_increment: yaw_load
                camber_increment: 0
                rolling_moment: -yaw_load * roll_arm
      - {otherwise: "[]"}
  manoeuvres:
    description: "All manoeuvring cases, to both sides"
    formula: >-
      surfaces.mirrored(stack(surfaces.from_trim(group='yaw', name='sudden rudder', balanced=unloaded, marked=travel_share > 0,
      angle_increment=0, camber_increment=rudder_load, rolling_moment=0), yawed))

  conditions: {description: Each loading at each altitude, formula: tailplane.trim.conditions}
  lateral_mass_ratio:
    symbol: μ_gt
    description: Mass ratio of the fin in each condition
    call: surfaces.lateral_mass_ratio
    with:
      yaw_inertia: at(tailplane.trim.balance.loaded.izz, conditions.loading)
      arm: quarter_chord_x - at(tailplane.trim.balance.loaded.x, conditions.loading)
      density: tailplane.trim.air_density
      chord: area / height
      slope: lift_slope
      area: area
  gust_response:
    symbol: k_P
    unit: N*s2/m2
    description: Load of a gust for each unit of its velocity and of the airspeed
    formula: surfaces.gust_response(fin_gust_factor, tailplane.trim.balance.aeroplane.gust_density, lift_slope, area)
  cruise_gust_load:
    symbol: P_C
    unit: N
    description: Load of a side gust at the cruising speed
    formula: gust_response * tailplane.tail_cruise_gust * tailplane.trim.cruise_speeds * tailplane.trim.cruise_compressibility
  dive_gust_load:
    symbol: P_D
    unit: N
    description: Load of a side gust at the dive speed
    formula: gust_response * fin_dive_gust * tailplane.trim.dive_speeds * tailplane.trim.dive_compressibility
  gust_roll_arm:
    symbol: "l_M,g"
    unit: m
    description: Arm of the rolling moment in a gust
    formula: roll_arm * tailplane.fin_gust_roll_factor / fin_gust_factor if carries_tailplane else 0
  gusts:
    description: Side gusts in level flight
    stack:
      - call: surfaces.gusts
        with:
          name: "'side gust at VC'"
          balanced: unloaded
          marked: point == 'VC'
          conditions: conditions.rows
          loading: conditions.loading
          increment: cruise_gust_load
          rolling_moment: -cruise_gust_load * gust_roll_arm
      - when: any(fin_dive_gust > 0)
        call: surfaces.gusts
        with:
          name: "'side gust at VD'"
          balanced: unloaded
          marked: point == 'VD'
          conditions: conditions.rows
          loading: conditions.loading
          increment: dive_gust_load
          rolling_moment: -dive_gust_load * gust_roll_arm

  own_cases:
    description: Manoeuvres and gusts
    formula: >-
      needs('the loads of outboard fins and winglets are not calculated; supply `loads` as evidence') if outboard_fins else
      stack(manoeuvres, gusts)
  cases:
    description: All load cases of the fin
    cases:
      - when: carries_tailplane
        then:
          stack:
            - own_cases
            - surfaces.carried_by_fin(tailplane.unsymmetrical, tailplane.places.y)
      - {otherwise: own_cases}
    fields:
      angle_load: {symbol: P_25, description: Load from the sideslip}
      camber_load: {symbol: P_50, description: Load from the rudder}
      rolling_moment: {symbol: M_x, description: Rolling moment of a tailplane on the fin}

  with_tail_manoeuvres:
    description: Manoeuvring loads on both tails
    formula: >-
      surfaces.combined('both tails', tailplane.manoeuvres, tailplane.manoeuvres.group == 'manoeuvre', manoeuvres, combined_manoeuvre_share)
  with_balancing:
    description: The fin's manoeuvring loads with the balancing loads of points A and D
    formula: >-
      surfaces.combined('fin and balance', tailplane.trimmed,
      tailplane.trim.cases.group == 'manoeuvre' and tailplane.trim.cases.point in ['A', 'VA', 'D'], manoeuvres, combined_balancing_share)
  combined:
    description: Loads on tailplane and fin together
    formula: surfaces.both_combined(with_tail_manoeuvres, with_balancing) if combined_balancing_share > 0 else with_tail_manoeuvres
  own_forces: {description: The fin's forces in its own cases, formula: "surfaces.fin_forces(own_cases, places, tailplane.places)"}
  applied:
    description: "The fin's forces on the fuselage, and those of both tails in the combined cases"
    formula: surfaces.with_combined(own_forces, combined, places, tailplane.places) if combined_manoeuvre_share > 0 else own_forces
