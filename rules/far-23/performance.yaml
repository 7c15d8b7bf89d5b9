parameters:
  single_engine_stall_speed: {value: 61 kt, clause: 23.49(c), source: text, symbol: "V_S0,max", description: Highest stall speed with one engine}
  screen_speed_ratio: {value: 1.2, clause: 23.51(b)(2), source: text, symbol: k_15, description: Speed at 50 ft over the stall speed}
  light_performance_mass: {value: 6000 lb, clause: "23.65", source: text, symbol: m_light, description: Mass up to which the rules for light aeroplanes hold}
  landplane_climb_gradient: {value: 8.3 %, clause: 23.65(a), source: text, symbol: γ_land, description: Least gradient of a landplane}
  seaplane_climb_gradient: {value: 6.7 %, clause: 23.65(a), source: text, symbol: γ_sea, description: Least gradient of a seaplane or amphibian}
  climb_speed_ratio: {value: 1.2, clause: 23.65(a)(4), source: text, symbol: k_c, description: Climb speed over the stall speed}
  approach_speed_ratio: {value: 1.3, clause: 23.73(a), source: text, symbol: k_REF, description: Approach speed over the stall speed}
  balked_climb_gradient: {value: 3.3 %, clause: 23.77(a), source: text, symbol: "γ_b,min", description: Least gradient after a balked landing}

define:
  performance:
    is_light_single:
      description: Whether the rules for a light aeroplane with one piston engine hold
      formula: "True"
      open_if:
        when: aeroplane.engine_count != 1 or aeroplane.propulsion != 'piston' or aeroplane.takeoff_mass > light_performance_mass
        says: performance is checked only for one piston engine and up to 6000 lb; remove this item, and show the paragraph by a document

rules:
  - id: FAR-STALL-SPEED
    clause: 23.49(c)
    title: Stall speed of a single-engine aeroplane
    source: text
    applies_to: performance
    means: test
    when: not raised_crash_loads
    otherwise: the higher stall speed is made up for under 23.562(d)
    require: >-
      landing_stall_speed <= (single_engine_stall_speed if aeroplane.engine_count == 1
      else needs('with several engines the limit depends on the climb of 23.67; show the paragraph by a document'))
    examples:
      - {aeroplane: {engine_count: 1}, landing_stall_speed: 50 kt, expect: pass, margin: 0.22}
      - {aeroplane: {engine_count: 1}, landing_stall_speed: 62 kt, expect: fail}
      - {aeroplane: {engine_count: 2}, landing_stall_speed: 50 kt, expect: open}
      - {raised_crash_loads: true, expect: not-applicable}
  - id: FAR-HIGH-STALL-SPEED
    clause: 23.49(d)
    title: Crash loads are raised for the higher stall speed
    source: text
    applies_to: performance
    means: review
    when: raised_crash_loads
    otherwise: the stall speed is held to the limit
    note: The emergency loads grow with the aeroplane's own stall speed, so the tested one must not be higher.
    require: landing_stall_speed <= aeroplane.landing_stall_speed
    examples:
      - {raised_crash_loads: true, landing_stall_speed: 65 kt, aeroplane: {landing_stall_speed: 78 kt}, expect: pass, margin: 0.2}
      - {raised_crash_loads: true, landing_stall_speed: 65 kt, aeroplane: {landing_stall_speed: 61 kt}, expect: fail}
  - id: FAR-TAKEOFF-SPEEDS
    clause: "23.51"
    title: Take-off speeds
    source: text
    applies_to: performance
    means: test
    when: is_light_single
    otherwise: it is no light aeroplane with one piston engine
    note: That the speed at 50 ft is safe in turbulence and after an engine failure is left to the evidence.
    require:
      rotation: {check: rotation_speed >= takeoff_stall_speed, says: The aeroplane is rotated at or above the stall speed}
      screen: {check: screen_speed >= screen_speed_ratio * takeoff_stall_speed, says: The speed at 50 ft is far enough above the stall}
    examples:
      - &takeoff
        aeroplane: &single {engine_count: 1, propulsion: piston, takeoff_mass: 6000 lb, seaplane: false}
        takeoff_stall_speed: 50 kt
        rotation_speed: 60 kt
        screen_speed: 66 kt
        expect: pass
        margin: 0.1
      - {<<: *takeoff, rotation_speed: 45 kt, expect: fail, margin: -0.1}
  - id: FAR-CLIMB
    clause: 23.65(a)
    title: Climb
    source: text
    applies_to: performance
    means: test
    when: is_light_single
    otherwise: it is no light aeroplane with one piston engine
    require:
      gradient:
        check: climb_gradient >= (seaplane_climb_gradient if aeroplane.seaplane else landplane_climb_gradient)
        says: The climb is steep enough
      speed: {check: climb_speed >= climb_speed_ratio * takeoff_stall_speed, says: The climb is flown far enough above the stall}
    examples:
      - &climb
        aeroplane: *single
        climb_rate: 3.652 m/s
        climb_speed: 40 m/s
        takeoff_stall_speed: 25 m/s
        expect: pass
        margin: 0.1
      - {<<: *climb, aeroplane: {<<: *single, seaplane: true}, climb_rate: 2.546 m/s, expect: fail, margin: -0.05}
      - {<<: *climb, takeoff_stall_speed: 40 m/s, expect: fail, margin: -0.1667}
      - &heavy {aeroplane: {<<: *single, takeoff_mass: 6001 lb}, climb_rate: 9 m/s, climb_speed: 40 m/s, takeoff_stall_speed: 25 m/s, expect: open}
      - {<<: *heavy, aeroplane: {<<: *single, engine_count: 2}}
      - {<<: *heavy, aeroplane: {<<: *single, propulsion: turbine}}
  - id: FAR-APPROACH-SPEED
    clause: 23.73(a)
    title: Approach speed is far enough above the stall
    source: text
    applies_to: performance
    means: test
    when: is_light_single
    otherwise: it is no light aeroplane with one piston engine
    note: The text names the stall speed VS1, which is read here as that of the landing configuration.
    require: approach_speed >= approach_speed_ratio * landing_stall_speed
    examples:
      - {aeroplane: *single, approach_speed: 71.5 kt, landing_stall_speed: 50 kt, expect: pass, margin: 0.1}
      - {aeroplane: *single, approach_speed: 64 kt, landing_stall_speed: 50 kt, expect: fail}
  - id: FAR-BALKED-LANDING
    clause: 23.77(a)
    title: Climb after a balked landing
    source: text
    applies_to: performance
    means: test
    when: is_light_single
    otherwise: it is no light aeroplane with one piston engine
    require: balked_gradient >= balked_climb_gradient
    examples:
      - {aeroplane: *single, balked_climb_rate: 1.188 m/s, approach_speed: 30 m/s, expect: pass, margin: 0.2}
      - {aeroplane: *single, balked_climb_rate: 0.9 m/s, approach_speed: 30 m/s, expect: fail}
