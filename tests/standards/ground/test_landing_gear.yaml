far-23:
  landing_gear:
    - {balance: {aeroplane: {landing_load_factor: 1.7, landing_lift_share: 0.6}}, gives: {reaction_factor: 1.1}}
    - {balance: {aeroplane: {landing_load_factor: 1.5, landing_lift_share: 0.6}}, lacks: [reaction_factor]}
    - {weight: 10 kN, gives: {brake_limit: 5320 N}} # 23.493: a friction of 0.8 at a load factor of 1.33, on two legs
    - {main: {wheel_spacing: 0 mm}, auxiliary: {wheel_spacing: 200 mm}, satisfies: [has_twin_wheels]}
    - {layout: tail-wheel, design_steering_torque: 100 N*m, lacks: [steering_cases.vertical]}
    - {has_twin_wheels: false, lacks: [twin_wheel_cases.vertical]}
    - balance: {loaded: {mass: {cases: {full: 1000 kg, nearly: 991 kg, light: 989 kg}}}}
      design_landing_mass: 1000 kg
      gives: {total(1 if is_heavy else 0): 2}
    - balance: {loaded: {mass: {cases: {full: 1000 kg, landing: 950 kg, light: 800 kg}}}}
      design_landing_mass: 950 kg
      gives: {total(1 if is_heavy else 0): 2}
    - layout: tail-wheel
      landing_rest: {auxiliary_load: {cases: {forward: 490.3 N, aft: 980.7 N}}}
      gives: {auxiliary_unit_mass: 100 kg}

cs-vla:
  landing_gear: [{has_twin_wheels: true, lacks: [twin_wheel_cases.vertical]}]
