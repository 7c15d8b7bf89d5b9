# The general and construction clauses. No calculation settles them, so each asks for evidence.
templates:
  loads_review: {<<: &review {applies_to: aeroplane, means: review}, title: "Loads are balanced, and allow for deflection"}
  strength_review:
    <<: *review
    title: No harmful deformation at limit load, and no failure at ultimate load
  proof_review:
    <<: *review
    title: Every critical case is proved
    note: Analysis alone will do only for a type of structure on which it has proved reliable.
  details_review: {<<: *review, title: Doubtful details that matter to safety are tested}
  materials_review: {<<: *review, title: "Materials are proven, specified and fit for the environment"}
  fabrication_review:
    <<: *review
    title: Processes give consistently sound parts
    note: "Sensitive ones, such as gluing and heat treatment, need an approved specification."
  design_values_review: {<<: *review, title: "Design values rest on enough tests, and allow for temperature"}
  fatigue_details_review: {<<: *review, title: No avoidable stress raiser where the fatigue limit is exceeded}
  flutter_review:
    <<: *review
    title: Free from flutter, divergence and control reversal
    require:
      speed:
        check: flutter_free_speed >= dive_speed if given(flutter_free_speed) else True
        says: Any analysis of flutter reaches the dive speed
    examples:
      - {dive_speed: 250 km/h, flutter_free_speed: 300 km/h, expect: pass, margin: 0.2}
      - {dive_speed: 250 km/h, flutter_free_speed: 225 km/h, expect: fail, margin: -0.1}
  flutter_analysis:
    <<: *review
    title: Free from flutter, divergence and control reversal
    require:
      speed:
        check: flutter_free_speed >= flutter_speed_factor * dive_speed if given(flutter_free_speed) else True
        says: Any analysis of flutter reaches {flutter_speed_factor} times the dive speed
    examples:
      - {dive_speed: 250 km/h, flutter_free_speed: 330 km/h, expect: pass, margin: 0.1}
      - {dive_speed: 250 km/h, flutter_free_speed: 270 km/h, expect: fail, margin: -0.1}
  locking_inspection:
    <<: &inspection {applies_to: aeroplane, means: inspection}
    title: Fasteners are locked
  protection_inspection: {<<: *inspection, title: "Structure is protected, ventilated and drained"}
  access_inspection: {<<: *inspection, title: Structure can be reached for inspection}
  wing_load_test:
    title: Stressed-skin wing is load tested
    applies_to: aeroplane
    means: test
    when: stressed_skin_wing
    otherwise: the wing has no stressed skin
