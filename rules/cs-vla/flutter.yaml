# That CS-VLA allows Report 45 is recalled. Its limits are taken from FAR 23.
include: [../aeroplane-codes/flutter.yaml]

parameters:
  screening_speed: {value: 260 kt, clause: "629", source: unconfirmed, symbol: V_max, description: Dive speed below which Report 45 may be used}
  screening_mach: {value: 0.5, clause: "629", source: unconfirmed, symbol: M_max, description: Mach number below which it may be used}

rules:
  - {id: VLA-FLUTTER-WING, like: flutter-wing, clause: "629", source: unconfirmed}
  - {id: VLA-FLUTTER-AILERON, like: flutter-aileron, clause: "629", source: unconfirmed}
  - {id: VLA-FLUTTER-ELEVATOR, like: flutter-elevator, clause: "629", source: unconfirmed}
  - {id: VLA-FLUTTER-RUDDER, like: flutter-rudder, clause: "629", source: unconfirmed}
  - {id: VLA-FLUTTER-TABS, like: flutter-tabs, clause: "629", source: unconfirmed}
  - {id: VLA-FLUTTER-MEASURED, like: flutter-measured, clause: "629", source: unconfirmed}
