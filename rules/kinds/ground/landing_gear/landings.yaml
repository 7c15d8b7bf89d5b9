topic: Landings

inputs:
  spin_up:
    type: record
    description: "For the spin-up of the wheels by FAR 23 Appendix D. Without it the tyres are taken to slide"
    needs_evidence: {when: given(spin_up), says: "wheel data that lower the spin-up loads"}
    fields:
      main_inertia: {unit: kg*m2, above: 0 kg*m2, symbol: I_m, description: Of what turns on a main leg}
      auxiliary_inertia: {unit: kg*m2, above: 0 kg*m2, symbol: I_a, description: Of what turns on the nose leg}
      rise_time: {unit: s, above: 0 s, max: 1 s, symbol: t_s, description: From touchdown to the peak of the vertical load}

from_standard:
  landing_drag_factor: {symbol: K, description: Drag in a level landing over the weight and the inertia load factor}
  spin_up_vertical: {symbol: v_u, description: Vertical load at the spin-up over its peak}
  spin_up_drag: {symbol: d_u, description: "Drag at the spin-up over the peak vertical load, or 0 where the code has no such case"}
  spring_back_vertical: {symbol: v_b, description: Vertical load at the spring-back over its peak}
  spring_back_drag: {symbol: d_b, description: Forward load at the spring-back over the peak vertical load}
  peak_load_drag: {symbol: d_p, description: "Load aft and forward that goes with the peak vertical load, over that load, or 0"}

derived:
  lift_share: {symbol: L, description: Wing lift in a landing over the weight, formula: balance.aeroplane.landing_lift_share}
  reaction_factor:
    symbol: n_r
    description: Ground reaction over the weight
    formula: >-
      balance.aeroplane.landing_load_factor - lift_share if balance.aeroplane.landing_load_factor > lift_share + 1
      else needs('landing_load_factor leaves the gear no more than its static load')
  drag_ratio:
    {symbol: d, description: Drag over vertical load in a level landing, formula: landing_drag_factor * (reaction_factor + lift_share) / reaction_factor}
  level:
    description: The basic level landings
    cases:
      - when: layout == 'nose-wheel'
        then:
          stack:
            - call: ground.three_wheel_landing
              with:
                group: "'level landing'"
                name: "'level landing on three wheels'"
                stance: landing_stance
                reaction_factor: reaction_factor
                drag_ratio: drag_ratio
                lift_share: lift_share
            - call: ground.main_wheel_landing
              with:
                group: "'level landing'"
                name: "'level landing on the main wheels'"
                stance: landing_stance
                attitude: landing_stance.gear.attitude
                reaction_factor: reaction_factor
                drag_ratio: drag_ratio
                lift_share: lift_share
      - otherwise:
          call: ground.main_wheel_landing
          with:
            group: "'level landing'"
            name: "'level landing'"
            stance: landing_stance
            attitude: level_attitude
            reaction_factor: reaction_factor
            drag_ratio: drag_ratio
            lift_share: lift_share
    fields:
      vertical: {symbol: "R_V,L", description: Peak vertical load on a wheel in a level landing}
  spinning:
    description: The level landings at the spin-up and the spring-back of the wheels
    cases:
      - when: any(spin_up_drag > 0)
        then:
          stack:
            - ground.landing_instant('spin-up', level, spin_up_vertical, spin_up_drag)
            - ground.landing_instant('spring-back', level, spring_back_vertical, -spring_back_drag)
      - {otherwise: "[]"}
  at_peak:
    description: "The level landings at the peak of the vertical load, with a load aft or forward"
    cases:
      - when: peak_load_drag > 0
        then:
          stack:
            - ground.landing_instant('peak and aft', level, 1, peak_load_drag)
            - ground.landing_instant('peak and forward', level, 1, -peak_load_drag)
      - {otherwise: "[]"}
  level_landings:
    description: All level landings
    stack:
      - level
      - spinning
      - at_peak
  tail_down:
    description: The tail-down landings
    cases:
      - when: layout == 'nose-wheel'
        then:
          call: ground.main_wheel_landing
          with:
            group: "'tail-down landing'"
            name: "'tail-down landing'"
            stance: landing_stance
            attitude: tail_down_attitude
            reaction_factor: reaction_factor
            drag_ratio: 0
            lift_share: lift_share
      - otherwise:
          call: ground.three_wheel_landing
          with:
            group: "'tail-down landing'"
            name: "'tail-down landing'"
            stance: landing_stance
            reaction_factor: reaction_factor
            drag_ratio: 0
            lift_share: lift_share
  landings:
    description: "Level, tail-down and one-wheel landings"
    stack:
      - level_landings
      - tail_down
      - ground.one_wheel_landing(level_landings)
