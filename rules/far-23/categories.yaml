parameters:
  small_aeroplane_mass: {value: 12500 lb, clause: "23.3", source: text, description: Highest take-off mass of a small aeroplane}
  commuter_mass: {value: 19000 lb, clause: 23.3(d), source: text}
  small_aeroplane_seats: {value: 9, clause: "23.3", source: text, description: Most seats of a small aeroplane besides those of the pilots}
  commuter_seats: {value: 19, clause: 23.3(d), source: text, description: Most seats of a commuter besides those of the pilots}
  non_aerobatic_bank: {value: 60 deg, clause: "23.3", source: text, description: Steepest bank that is not aerobatic}
  utility_bank: {value: 90 deg, clause: 23.3(b), source: text}

define:
  aeroplane:
    category_mass:
      symbol: m_cat
      description: Highest take-off mass of the category
      formula: commuter_mass if category == 'commuter' else small_aeroplane_mass
    max_seats:
      symbol: N_max
      description: "Most seats in the category, with those of the pilots"
      formula: pilot_seats + (commuter_seats if category == 'commuter' else small_aeroplane_seats)

rules:
  - id: FAR-MASS
    like: takeoff_mass
    clause: "23.3"
    source: text
    examples:
      - {category: normal, takeoff_mass: 12501 lb, expect: fail}
      - {category: commuter, takeoff_mass: 19000 lb, expect: pass, margin: 0}
  - id: FAR-SEATS
    like: seats
    clause: "23.3"
    source: text
    examples:
      - {category: normal, seats: 11, expect: fail}
      - {category: commuter, seats: 21, pilot_seats: 2, expect: pass}
  - id: FAR-APPLICABILITY
    clause: 23.3(d)
    title: A commuter has more than one engine
    source: text
    applies_to: aeroplane
    means: declaration
    when: category == 'commuter'
    otherwise: it is no commuter
    require:
      engines: {check: engine_count != 1, says: There is more than one engine}
    examples: [{category: commuter, engine_count: 2, expect: pass}, {category: commuter, engine_count: 1, expect: fail}]
  - id: FAR-MANOEUVRES
    clause: "23.3"
    title: Manoeuvres are within the category
    source: text
    applies_to: aeroplane
    means: declaration
    note: A commuter may not be approved for lazy eights or chandelles either.
    when: category != 'acrobatic'
    otherwise: the acrobatic category has no such limit
    require:
      manoeuvres:
        check: >-
          (manoeuvres != 'aerobatic' and max_bank_angle <= utility_bank) if category == 'utility'
          else (manoeuvres == 'non-aerobatic' and max_bank_angle <= non_aerobatic_bank)
        says: The category allows the approved manoeuvres and the steepest bank
    examples:
      - {category: utility, manoeuvres: limited-aerobatic, max_bank_angle: 90 deg, expect: pass}
      - {category: normal, manoeuvres: limited-aerobatic, max_bank_angle: 60 deg, expect: fail}
      - {category: commuter, manoeuvres: non-aerobatic, max_bank_angle: 70 deg, expect: fail}
