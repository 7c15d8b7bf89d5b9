include: [../common/tails_and_ground.yaml]

parameters:
  tail_dive_share:
    {value: 0.3333333333333, clause: C/horizontal-tail, source: unconfirmed, symbol: r_D, description: Share of full travel that is applied at the dive speed}
  fin_dive_share:
    {value: 0.3333333333333, clause: C/vertical-tail, source: unconfirmed, symbol: r_D, description: Share of full travel that is applied at the dive speed}
  combined_manoeuvre_share:
    {value: 75 %, clause: C/combined-tail, source: unconfirmed, symbol: r_M, description: Share of both tails' manoeuvring loads that act together}
  aileron_dive_share:
    {value: 0.3333333333333, clause: C/ailerons, source: unconfirmed, symbol: r_D, description: Share of full travel at the dive speed}
  hinge_moment_factor: {value: 1.25, clause: C/controls, source: unconfirmed, symbol: k_H, description: Factor on calculated hinge moments}
  least_pilot_share:
    {value: 60 %, clause: C/controls, source: unconfirmed, symbol: r_min, description: Share of the pilot forces for which a control is designed at least}
  elevator_pilot_force: {value: 35 daN, clause: C/controls, source: unconfirmed, symbol: F_e, description: "On the stick, fore and aft"}
  aileron_pilot_force: {value: 20 daN, clause: C/controls, source: unconfirmed, symbol: F_a, description: "On the stick, sideways"}
  rudder_pilot_force: {value: 90 daN, clause: C/controls, source: unconfirmed, symbol: F_r, description: Force of the pilot on a rudder pedal}
  dual_pilot_share:
    {value: 75 %, clause: C/controls, source: unconfirmed, symbol: r_2, description: Share of the pilot forces that each of two pilots applies}
  rolling_load_factor:
    {value: 1.33, clause: C/ground-cases, source: unconfirmed, symbol: n_z, description: Vertical load factor in the side load and braking cases}
  inward_side_factor:
    {value: 0.5, clause: C/ground-cases, source: unconfirmed, symbol: n_in, description: Inward side load on one main wheel over the weight}
  outward_side_factor:
    {value: 0.33, clause: C/ground-cases, source: unconfirmed, symbol: n_out, description: Outward side load on the other main wheel over the weight}
  braking_friction: {value: 0.8, clause: C/ground-cases, source: unconfirmed, symbol: μ, description: Friction of a braked tyre}
  nose_vertical_factor:
    {value: 2.25, clause: C/ground-cases, source: unconfirmed, symbol: k_z, description: Vertical load on the nose wheel over its static load}
  nose_aft_factor:
    {value: 0.8, clause: C/ground-cases, source: unconfirmed, symbol: k_a, description: Aft load on the nose wheel over that vertical load}
  nose_forward_factor:
    {value: 0.4, clause: C/ground-cases, source: unconfirmed, symbol: k_f, description: Forward load on the nose wheel over that vertical load}
  nose_side_factor:
    {value: 0.7, clause: C/ground-cases, source: unconfirmed, symbol: k_y, description: Side load on the nose wheel over that vertical load}

rules:
  - {id: UL2-TAIL-BALANCING, like: tail_balancing, clause: C/horizontal-tail, source: unconfirmed}
  - {id: UL2-TAIL-MANOEUVRES, like: tail_manoeuvres_at_two_speeds, clause: C/horizontal-tail, source: unconfirmed}
  - {id: UL2-TAIL-GUSTS, like: tail_gusts, clause: C/horizontal-tail, source: unconfirmed}
  - id: UL2-TAIL-UNSYMMETRICAL
    like: tail_unsymmetrical
    clause: C/horizontal-tail
    source: unconfirmed
    examples: [{stated_other_side_share: {value: 0.7, from: code}, expect: open, gives: {tail_other_side_share: 0.7}}]
  - {id: UL2-TAILPLANE-ON-FIN, like: tailplane_on_fin, clause: C/horizontal-tail, source: unconfirmed}
  - {id: UL2-TAILPLANE-LIFT-ON-FIN, like: tailplane_lift_on_fin, clause: C/horizontal-tail, source: unconfirmed}
  - {id: UL2-ELEVATOR, like: elevator_loads, clause: C/horizontal-tail, source: unconfirmed}
  - {id: UL2-FIN-MANOEUVRES, like: fin_manoeuvres_at_two_speeds, clause: C/vertical-tail, source: unconfirmed}
  - id: UL2-FIN-GUSTS
    like: fin_gusts
    clause: C/vertical-tail
    source: unconfirmed
    examples: [{stated_gust_factor: {value: 1.2, from: code}, expect: open, gives: {fin_gust_factor: 1.2}}]
  - {id: UL2-RUDDER, like: rudder_loads, clause: C/vertical-tail, source: unconfirmed}
  - {id: UL2-COMBINED-TAILS, like: combined_tails, clause: C/combined-tail, source: unconfirmed}
  - {id: UL2-V-TAIL, like: v_tail, clause: C/combined-tail, source: unconfirmed}
  - id: UL2-AILERON
    like: aileron_loads
    clause: C/ailerons
    source: unconfirmed
    examples: # 0.04 × 15 × 980 Pa × 0.5 m2, and in proportion to the speed
      - trim: {cruise_speed: 50 m/s, balance: {aeroplane: {manoeuvring_speed: 40 m/s, dive_speed: 72 m/s}}}
        neutral_load: 50 N
        span: 2 m
        hinged_area: 0.5 m2
        balance_area: 0 m2
        up_deflection: 20 deg
        down_deflection: 15 deg
        expect: pass
        gives: {"at(down, 'VA')": 294 N, "at(down, 'VC')": 0 N, "at(down, 'VD')": 317.5 N, "at(up, 'VA')": -392 N}
  - id: UL2-FLAP-LOADS
    like: flap_loads
    clause: C/flaps
    source: unconfirmed
    examples: # 8 × 60 kW / (π × 4 m2 × 1.225 kg/m3 × 30 m/s) = 1039.4 m2/s2
      - trim: {balance: {aeroplane: {flap_speed: 30 m/s}}}
        flight: 900 N
        slipstream_share: 0.5
        propeller_diameter: 2 m
        takeoff_power: 60 kW
        expect: pass
        gives: {slipstream: 1419.7 N, head_on: 900 N}
  - {id: UL2-TAB, like: tab_loads, clause: C/controls, source: unconfirmed}
  - {id: UL2-CONTROL-SYSTEM, like: control_loads, clause: C/controls, source: unconfirmed}
  - id: UL2-PILOT-FORCES
    like: pilot_forces
    clause: C/controls
    source: unconfirmed
    examples:
      - <<: &light {aeroplane: {category: normal, takeoff_mass: 600 kg}, flight: 0 N, expect: open}
        surface: rudder
        gives: {greatest_pilot_force: 900 N, ruggedness: 540 N}
      - {<<: *light, surface: elevator, grip: stick, gives: {greatest_pilot_force: 350 N, ruggedness: 210 N}}
      - {<<: *light, surface: aileron, grip: wheel, stated_wheel_force: {value: 300 N, from: code}, gives: {ruggedness: 180 N}}
      - {<<: *light, surface: aileron, grip: stick, gives: {greatest_pilot_force: 200 N, ruggedness: 120 N}}
  - id: UL2-DUAL-CONTROLS
    like: dual_controls
    clause: C/controls
    source: unconfirmed
    examples: [{dual: true, surface: rudder, expect: open, gives: {pilots_together: 1350 N, pilots_opposed: 675 N}}]
  - {id: UL2-SECONDARY-CONTROLS, like: secondary_controls, clause: C/controls, source: unconfirmed}
  - {id: UL2-MASS-BALANCE, like: mass_balance_support, clause: D/control-surfaces, source: unconfirmed}
  - {id: UL2-GEAR-ARRANGEMENT, like: gear_arrangement, clause: C/landing, source: unconfirmed}
  - {id: UL2-LEVEL-LANDING, like: level_landing, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-TAIL-DOWN-LANDING, like: tail_down_landing, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-ONE-WHEEL-LANDING, like: one_wheel_landing, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-GROUND-SIDE-LOAD, like: ground_side_load, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-BRAKED-ROLL, like: braked_roll, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-TAIL-WHEEL, like: tail_wheel, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-NOSE-WHEEL, like: nose_wheel, clause: C/ground-cases, source: unconfirmed}
  - {id: UL2-SKIS, like: frozen_ski, clause: C/ground-cases, source: unconfirmed}
