index:
  complete: false
  source: unconfirmed
  note: >-
    The guide's rows are those that teams' published work cites; the guide was not read, and has more.
    The Rules & Requirements have a row for each section on the design and its report, and one for all the others.
    A number is a section of the guide. Where the section is not known, the row is its topic.

subparts:
  "3.5": Design, Test & Evaluation Guide
  R&R 2: Rules & Requirements

clauses:
  "3.5": Official altitude logging and tracking
  "8.2": Rail exit speed
  "8.3": Stability
  "8.4": Over-stability
  DTEG launch: Launch rails and elevation
  DTEG recovery: Recovery
  DTEG structures: Structures
  DTEG propulsion: Pressure vessels and propulsion
  DTEG avionics: Arming, batteries, wiring and radio
  DTEG active control: Active control
  R&R 2: Flight categories
  R&R 6.1: Limit on the impulse
  R&R 6.2: Commercial motors
  R&R 6.3: Motors that teams build
  R&R 6.4: Propellants
  R&R 7.2: Definition of the payload
  R&R 7.3: Deployed payloads
  R&R 7.4: Form factor of the payload
  R&R 7.5: Payload mass
  R&R 7.7: Independence of the payload
  R&R 7.8: Interface of the payload
  R&R 7.9: Materials of the payload
  R&R 9.5: Flight simulation
  R&R D.8: Test reports
  R&R D.9: Hazard analysis
  R&R D.10: Risk assessment
  R&R D.11: Checklists
  R&R D.12: Drawings
  R&R: The other sections of the Rules & Requirements

# A row that is only a topic is never closed by its rules.
coverage:
  "3.5": [EUROC-OFFICIAL-LOGGER]
  "8.2": [EUROC-RAIL-EXIT]
  "8.3": [EUROC-STABILITY]
  R&R 6.1: [EUROC-IMPULSE]
  R&R 6.2: [EUROC-LISTED-MOTOR]
  R&R 6.4: [EUROC-PROPELLANTS]
  R&R 7.4: [EUROC-PAYLOAD-FORM]
  R&R 7.5: [EUROC-PAYLOAD-MASS, EUROC-PAYLOAD-UNIT-MASS]
  R&R 7.7: [EUROC-PAYLOAD-INDEPENDENCE]
  R&R 7.9: [EUROC-PAYLOAD-HAZARDS]
  R&R 9.5: [EUROC-SIMULATION]
  R&R D.9: [EUROC-HAZARD-ANALYSIS]
  R&R D.10: [EUROC-FAILURE-MODES]
  R&R D.11: [EUROC-CHECKLISTS]
  R&R D.12: [EUROC-DRAWINGS]
