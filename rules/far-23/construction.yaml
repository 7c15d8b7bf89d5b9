include: [../aeroplane-codes/construction.yaml, ../aeroplane-codes/flutter.yaml]

parameters:
  screening_speed: {value: 260 kt, clause: 23.629(d)(1), source: text, symbol: V_max, description: Dive speed below which Report 45 may be used}
  screening_mach: {value: 0.5, clause: 23.629(d)(1), source: text, symbol: M_max, description: Mach number below which it may be used}
  flutter_speed_factor: {value: 1.2, clause: 23.629(c), source: text, symbol: k_fl, description: "On the dive speed, for an analysis of flutter"}

rules:
  - {id: FAR-LOADS, like: loads_review, clause: "23.301", source: text,
     note: "For a canard or tandem wings, flight tests must validate the method unless it is shown to be reliable or conservative."}
  - id: FAR-CANARD
    clause: "23.302"
    title: Canard or tandem surfaces meet the rules for wings too
    source: text
    applies_to: aeroplane
    means: review
    when: canard_or_tandem
    otherwise: the layout is conventional
  - {id: FAR-STRENGTH, like: strength_review, clause: "23.305", source: text}
  - {id: FAR-PROOF, like: proof_review, clause: "23.307", source: text}
  - id: FAR-CABIN-PRESSURE
    clause: "23.365"
    title: Cabin carries its pressure loads
    source: text
    applies_to: aeroplane
    means: review
    when: pressurised
    otherwise: the cabin is not pressurised
  - {id: FAR-DETAILS, like: details_review, clause: "23.601", source: text}
  - {id: FAR-MATERIALS, like: materials_review, clause: "23.603", source: text}
  - {id: FAR-FABRICATION, like: fabrication_review, clause: "23.605", source: text}
  - id: FAR-LOCKING
    like: locking_inspection
    clause: "23.607"
    source: text
    note: >-
      A removable fastener that is critical to flight has two retaining devices.
      A bolt that rotates needs a lock that does not rely on friction.
  - {id: FAR-PROTECTION, like: protection_inspection, clause: "23.609", source: text}
  - {id: FAR-ACCESS, like: access_inspection, clause: "23.611", source: text}
  - {id: FAR-DESIGN-VALUES, like: design_values_review, clause: "23.613", source: text}
  - {id: FAR-FATIGUE-DETAILS, like: fatigue_details_review, clause: "23.627", source: text}
  - {id: FAR-FLUTTER, like: flutter_analysis, clause: "23.629", source: text}
  - {id: FAR-FLUTTER-WING, like: flutter-wing, clause: 23.629(d), source: secondary}
  - {id: FAR-FLUTTER-AILERON, like: flutter-aileron, clause: 23.629(d), source: secondary}
  - {id: FAR-FLUTTER-ELEVATOR, like: flutter-elevator, clause: 23.629(d), source: secondary}
  - {id: FAR-FLUTTER-RUDDER, like: flutter-rudder, clause: 23.629(d), source: secondary}
  - {id: FAR-FLUTTER-TABS, like: flutter-tabs, clause: 23.629(d), source: secondary}
  - {id: FAR-FLUTTER-MEASURED, like: flutter-measured, clause: 23.629(a)(2), source: text}
  - {id: FAR-WING-TEST, like: wing_load_test, clause: "23.641", source: text}
