kind: trim
description: >-
  How the wing and the tailplane share the load at every corner of the flight envelope, in each loading and at each
  altitude. Coefficients are those of the aeroplane without its tailplane. The lift curves are those of the whole aeroplane.

topic: Layout and coefficients
inputs:
  balance: {type: item, kind: mass_balance, description: The loadings that are trimmed}
  tailplane: {type: item, kind: tailplane, default: related, description: "The tailplane, which gives the place of its load"}
  fin: {type: item, kind: fin, default: related, description: "The fin, on which the layout puts the tailplane or not"}
  layout:
    type: choice
    options: [conventional, t-tail, cruciform, v-tail]
    description: "Arrangement of the tail. One with more than 10° of dihedral counts as a V-tail"
    open_if:
      - when: layout == 'conventional' and fin.tailplane_height > lowest_on_fin
        says: the layout is conventional, yet the tailplane lies well up the fin
      - when: layout == 'cruciform' and fin.tailplane_height > highest_cruciform
        says: the layout is cruciform, yet the tailplane lies at the tip of the fin
      - when: layout == 't-tail' and fin.tailplane_height < highest_cruciform
        says: the layout is a T-tail, yet the tailplane lies well below the tip of the fin
      - {when: fin.tailplane_height > 1.1, says: the tailplane lies above the tip of the fin}
  reference_x:
    unit: m
    symbol: x_w
    description: The point about which the pitching moment is given
    usual: {of: (reference_x - balance.loaded.x) / balance.aeroplane.mean_chord, min: -0.7, max: 0.7, called: its distance from the centre of gravity over the mean chord}
  reference_z:
    unit: m
    symbol: z_w
    description: Height of the point about which the pitching moment is given
    usual: {of: (reference_z - balance.loaded.z) / balance.aeroplane.mean_chord, min: -1, max: 1.5, called: its height above the centre of gravity over the mean chord}
  reference_chord:
    unit: m
    above: 0 m
    symbol: c_ref
    derive: balance.aeroplane.mean_chord
    description: The chord on which the pitching moment is based
    usual: {of: reference_chord / balance.aeroplane.mean_chord, min: 0.8, max: 1.5, called: reference_chord over the mean chord}
  tail_x:
    unit: m
    symbol: x_t
    owner: tailplane.quarter_chord_x
    tolerance: tailplane.chord / 2
    description: Where the balancing load acts on the tailplane
    usual: {of: (tail_x - reference_x) / balance.aeroplane.mean_chord, min: 1.5, max: 8, called: the tail's arm over the mean chord}
  clean:
    type: record
    description: Coefficients with the flaps up
    fields: &coefficients
      drag: {min: 0, max: 1, symbol: C_D0, description: Drag at no lift}
      induced_drag: {min: 0, max: 1, symbol: k, description: Rise of drag with the square of the lift coefficient}
      moment: {min: -1, max: 1, symbol: C_m0, usual: {min: -0.5, max: 0.03}, description: "Pitching moment, nose up, with the fuselage axis along the airflow"}
      moment_slope: {unit: 1/rad, min: -5 1/rad, max: 5 1/rad, symbol: C_mα, description: Rise of that moment with the angle of attack}
  flapped: {type: record, description: Coefficients with full flap, fields: *coefficients}

constants:
  lowest_on_fin: {value: 25 %, symbol: η_c, description: Share of the fin's height above which a tailplane is mounted on it}
  highest_cruciform: {value: 80 %, symbol: η_T, description: Share of the fin's height above which a tailplane makes a T-tail}
  highest_mach:
    {value: 0.41, symbol: M_max, description: Mach number up to which compressibility changes the slope of lift by less than a tenth}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}
  cruise_speed: {unit: km/h, symbol: V_C, description: "Design cruising speed, or under UL-2 the rough-air speed"}
  gust_alleviation: {symbol: K_g, description: Gust alleviation factor}
  cruise_gust_velocity: {unit: m/s, symbol: U_C, description: Gust at the cruising speed}
  gust_mass_ratio_offset: {symbol: μ_0, description: The constant in the gust alleviation factor}
  dive_gust_velocity: {unit: m/s, symbol: U_D, description: Gust at the dive speed}
  points:
    type: table
    description: "Level flight, and the corners of the code's envelopes in each loading"
    columns:
      loading: {type: text, description: Name of the loading}
      group: {type: text, description: "Level, manoeuvre, gust or flaps"}
      point: {type: text, description: Name of the corner}
      speed: {unit: km/h, symbol: V_top, description: "Highest equivalent airspeed of the point. One on the stall line is flown slower"}
      load_factor: {symbol: n, description: Limit load factor}
      flaps: {type: flag, description: Whether the flaps are down}
      at_stall: {type: flag, description: Whether the speed is lowered until the wing is at its stall}

derived:
  conditions:
    description: Each loading at each altitude
    formula: loads.loading_conditions(balance.loaded, row_names(balance.aeroplane.altitudes), balance.aeroplane.altitudes)
    fields:
      mass: {symbol: m_c, description: Mass of the loading}
      altitude: {symbol: h, description: Altitude}
  air_density:
    symbol: ρ
    description: Air density at each altitude
    call: loads.standard_density
    with:
      altitude: conditions.altitude
      sea_level_density: balance.aeroplane.isa_density
      sea_level_temperature: balance.aeroplane.isa_temperature
      lapse_rate: balance.aeroplane.isa_lapse_rate
      pressure_exponent: balance.aeroplane.isa_pressure_exponent
      tropopause: balance.aeroplane.isa_tropopause
      isothermal_top: balance.aeroplane.isa_isothermal_top
  air_temperature:
    symbol: T
    description: Air temperature at each altitude
    formula: >-
      balance.aeroplane.isa_temperature - balance.aeroplane.isa_lapse_rate * min(conditions.altitude, balance.aeroplane.isa_tropopause)
  dive_mach:
    symbol: M_D
    description: Highest Mach number at the dive speed
    formula: highest(dive_speeds / sonic_speed)
  sonic_speed:
    symbol: a_c
    unit: km/h
    description: Equivalent airspeed of Mach 1 in each condition
    formula: balance.aeroplane.isa_speed_of_sound * sqrt(air_density / balance.aeroplane.isa_density * air_temperature / balance.aeroplane.isa_temperature)
  is_compressible: {formula: balance.aeroplane.is_compressible, description: Whether compressibility is allowed for in the loads}
  coefficient_mach: {symbol: M_ref, formula: balance.aeroplane.coefficient_mach, description: Mach number at which the coefficients are given}
  cruise_speeds:
    symbol: "V_C,h"
    description: Cruising speed in each condition
    formula: min(cruise_speed, balance.aeroplane.cruise_mach_limit * sonic_speed) if balance.aeroplane.has_mach_limits else cruise_speed
  dive_speeds:
    symbol: "V_D,h"
    description: Dive speed in each condition
    formula: >-
      min(balance.aeroplane.dive_speed, balance.aeroplane.dive_mach_limit * sonic_speed) if balance.aeroplane.has_mach_limits
      else balance.aeroplane.dive_speed
  cruise_compressibility:
    symbol: "G_C,a"
    description: Factor for compressibility on a slope of lift at the cruising speed
    formula: loads.glauert_factor(cruise_speeds / sonic_speed, coefficient_mach) if is_compressible else 1
  dive_compressibility:
    symbol: "G_D,a"
    description: Factor for compressibility on a slope of lift at the dive speed
    formula: loads.glauert_factor(dive_speeds / sonic_speed, coefficient_mach) if is_compressible else 1
  flap_compressibility:
    symbol: "G_F,a"
    description: Factor for compressibility on a slope of lift at the flap speed
    formula: loads.glauert_factor(balance.aeroplane.flap_speed / sonic_speed, coefficient_mach) if is_compressible else 1
  cruise_growth:
    symbol: G_C
    description: Factor for compressibility on a gust's load factor at the cruising speed
    formula: loads.gust_growth(cruise_speeds / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset) if is_compressible else 1
  dive_growth:
    symbol: G_D
    description: Factor for compressibility on a gust's load factor at the dive speed
    formula: loads.gust_growth(dive_speeds / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset) if is_compressible else 1
  rough_air_growth:
    symbol: G_B
    description: Factor for compressibility on a gust's load factor at the rough-air speed
    formula: >-
      loads.gust_growth(balance.aeroplane.rough_air_speed / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset)
      if is_compressible else 1
  flap_growth:
    symbol: G_F
    description: Factor for compressibility on a gust's load factor at the flap speed
    formula: >-
      loads.gust_growth(balance.aeroplane.flap_speed / sonic_speed, coefficient_mach, gust_mass_ratio, gust_mass_ratio_offset)
      if is_compressible else 1
  method_holds:
    description: Whether the aeroplane is one that these methods are made for
    formula: "True"
    open_if:
      - when: balance.aeroplane.canard_or_tandem
        says: the methods do not cover a canard or tandem wings; supply the loads as evidence
      - {when: layout == 'v-tail', says: the methods do not cover a V-tail; supply the loads as evidence}
      - when: not is_compressible and dive_mach > highest_mach
        says: the Mach number at VD is above {highest_mach}; give the aeroplane's critical_mach, so that the loads allow for compressibility
      - when: is_compressible and dive_mach > balance.aeroplane.critical_mach
        says: the Mach number at VD is above the critical_mach; supply the loads as evidence

  wing_loading: {symbol: W/S, unit: N/m2, description: Wing loading of each loading, formula: conditions.mass * gravity / balance.aeroplane.wing_area}
  gust_mass_ratio:
    symbol: μ
    description: Mass ratio of the aeroplane in a gust
    formula: loads.gust_mass_ratio(wing_loading, air_density, balance.aeroplane.mean_chord, balance.aeroplane.lift_slope, gravity)
  gust_sensitivity:
    symbol: k_n
    description: Load factor for each unit of gust velocity and of airspeed
    formula: loads.gust_sensitivity(gust_alleviation, balance.aeroplane.gust_density, balance.aeroplane.lift_slope, wing_loading)
  cruise_increment: {symbol: Δn_C, description: Load factor from the gust at the cruising speed, formula: gust_sensitivity * cruise_gust_velocity * cruise_speeds * cruise_growth}
  dive_increment:
    {symbol: Δn_D, description: Load factor from the gust at the dive speed, formula: gust_sensitivity * dive_gust_velocity * dive_speeds * dive_growth}

  # These short names become the names of the load cases.
  level:
    description: Level flight at the design speeds
    call: loads.steady_points
    with:
      loaded: balance.loaded
      load_factor: 1
      manoeuvring_speed: balance.aeroplane.manoeuvring_speed
      cruise_speed: cruise_speed
      dive_speed: balance.aeroplane.dive_speed
      flap_speed: balance.aeroplane.flap_speed if balance.aeroplane.flaps else 0
  manoeuvre:
    description: Corners of the manoeuvring envelope
    call: loads.manoeuvre_points
    with:
      loaded: balance.loaded
      positive: balance.aeroplane.positive_load_factor
      negative: balance.aeroplane.negative_load_factor
      dive_negative: balance.aeroplane.dive_negative_load_factor
      manoeuvring_speed: balance.aeroplane.manoeuvring_speed
      cruise_speed: cruise_speed
      negative_until: balance.aeroplane.negative_limit_speed
      dive_speed: balance.aeroplane.dive_speed
  flaps_down:
    description: Corners of the flap envelope
    formula: loads.flap_points(balance.loaded, balance.aeroplane.flap_load_factor, balance.aeroplane.flap_speed)

  clean_polar:
    description: Polar of the aeroplane with the flaps up
    call: loads.polar
    with:
      zero_lift_angle: balance.aeroplane.zero_lift_angle
      lift_slope: balance.aeroplane.lift_slope
      highest_lift: balance.aeroplane.max_lift_coefficient
      lowest_lift: balance.aeroplane.min_lift_coefficient
      drag: clean.drag
      induced_drag: clean.induced_drag
      moment: clean.moment
      moment_slope: clean.moment_slope
  flap_polar:
    description: Polar of the aeroplane with full flap
    cases:
      - when: balance.aeroplane.flaps
        then:
          call: loads.polar
          with:
            zero_lift_angle: balance.aeroplane.flap_zero_lift_angle
            lift_slope: balance.aeroplane.lift_slope
            highest_lift: balance.aeroplane.flap_lift_coefficient
            lowest_lift: balance.aeroplane.min_lift_coefficient
            drag: flapped.drag
            induced_drag: flapped.induced_drag
            moment: flapped.moment
            moment_slope: flapped.moment_slope
      - {otherwise: clean_polar}
  aloft:
    description: The points at every altitude
    call: loads.points_aloft
    with:
      points: points
      altitudes: row_names(balance.aeroplane.altitudes)
      sonic_speed: balance.aeroplane.sonic_speeds
      cruise_mach: balance.aeroplane.cruise_mach_limit
      dive_mach: balance.aeroplane.dive_mach_limit
      coefficient_mach: coefficient_mach
  cases:
    description: The trimmed flight cases
    cases:
      - when: method_holds and is_compressible
        then:
          call: loads.trimmed_aloft
          with:
            points: aloft
            loaded: balance.loaded
            flaps_up: clean_polar
            flaps_down: flap_polar
            area: balance.aeroplane.wing_area
            chord: reference_chord
            reference_x: reference_x
            reference_z: reference_z
            tail_x: tail_x
            density: balance.aeroplane.isa_density
            gravity: gravity
      - when: method_holds
        then:
          call: loads.trimmed_cases
          with:
            case: row_names(points.speed)
            loading: points.loading
            group: points.group
            point: points.point
            speed: points.speed
            load_factor: points.load_factor
            flaps: points.flaps
            at_stall: points.at_stall
            loaded: balance.loaded
            flaps_up: clean_polar
            flaps_down: flap_polar
            area: balance.aeroplane.wing_area
            chord: reference_chord
            reference_x: reference_x
            reference_z: reference_z
            tail_x: tail_x
            density: balance.aeroplane.isa_density
            gravity: gravity
      - {otherwise: needs('the methods do not hold')}
    fields:
      speed: {symbol: V_c, description: Equivalent airspeed}
      dynamic_pressure: {symbol: q, description: Dynamic pressure}
      load_factor: {symbol: n_c, description: Limit load factor}
      mass: {symbol: m, description: Mass of the loading}
      x: {symbol: x_cg, description: Centre of gravity aft of the datum}
      z: {symbol: z_cg, description: Height of the centre of gravity}
      angle_of_attack: {symbol: α, description: Angle of attack of the fuselage axis}
      lift_coefficient: {symbol: C_L, description: Lift coefficient without the tailplane}
      normal_force: {symbol: Z, description: Normal force without the tailplane}
      axial_force: {symbol: X, description: "Axial force without the tailplane, aft"}
      moment: {symbol: M_cg, description: Pitching moment about the centre of gravity without the tailplane}
      tail_load: {symbol: P, description: "Balancing tail load, upwards"}
      compressibility: {symbol: G, description: "Compressibility factor, which multiplies every slope of lift and pitching moment"}
      flaps: {description: Whether the flaps are down}
  highest_tail_load: {symbol: P_max, description: Highest balancing load upwards, formula: highest(cases.tail_load)}
  lowest_tail_load: {symbol: P_min, description: Highest balancing load downwards, formula: lowest(cases.tail_load)}

report: [dive_mach, points, cases, highest_tail_load, lowest_tail_load]
load_tables: [cases]
load_report:
  - table: cases
    title: Trimmed flight cases
    without: [dynamic_pressure, mass, x, z]
    says: >-
      A name gives the condition, the loading, and the point of the V-n diagram or the speed.
      `Level` is flight at a load factor of 1, and `unloaded` at 0. A gust has its altitude and its direction. Under UL-2, VC stands for the rough-air speed.
      On a stall line the speed differs a little from that of the V-n diagram, since the tail's load and the drag count here.
looked_up: [air_density, air_temperature, sonic_speed, points]

plots:
  - title: Balancing tail load
    x: {label: Equivalent airspeed, unit: km/h}
    y: {label: "Limit load, upwards", unit: kN}
    series:
      - {label: Flaps up, style: points, x: "only(cases.speed, not cases.flaps)", y: "only(cases.tail_load, not cases.flaps)"}
      - {label: Flaps down, style: points, x: "only(cases.speed, cases.flaps)", y: "only(cases.tail_load, cases.flaps)"}
