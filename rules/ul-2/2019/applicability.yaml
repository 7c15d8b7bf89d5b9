applicability:
  flaps:
    applies_to: aeroplane
    when: flaps
    otherwise: the wing has no flaps
    clauses: ["697", "699", "701"]
  v_tail:
    applies_to: trim
    when: layout == 'v-tail'
    otherwise: the tail is no V-tail
    clauses: ["449"]
  tail_wheel:
    applies_to: landing_gear
    when: layout == 'tail-wheel'
    otherwise: the aeroplane has a nose wheel
    clauses: ["497"]
  nose_wheel:
    applies_to: landing_gear
    when: layout == 'nose-wheel'
    otherwise: the aeroplane has a tail wheel
    clauses: ["499"]
  skis:
    applies_to: landing_gear
    when: skis
    otherwise: the aeroplane does not operate on skis
    clauses: ["505"]
  rescue_system:
    applies_to: aeroplane
    when: rescue_system
    otherwise: the aeroplane has no rescue system
    clauses: [annex-I]
