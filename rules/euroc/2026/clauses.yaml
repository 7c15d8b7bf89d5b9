# RQT-nnnn is short for EuRoC-LV-RQT-nnnn. RQT-0100 to 0160, 0690, 0700, 0840, 0850, 0920 and 0940 each rest on one
# team's list, so their rules are `unconfirmed`.
index:
  complete: false
  source: unconfirmed
  note: >-
    The rows are those that teams' published work cites; the organiser's documents were not read, and have more.
    The DTEG and R&R rows are carried over from 2023, since their ids and wording in this edition are not known.

subparts:
  CR 4.1: Competition rules
  RQT-0010: Propulsion
  RQT-0240: Recovery and avionics
  RQT-0650 to 0670: Active control
  RQT-0710: Airframe
  RQT-0840: Payload
  RQT-1000: Launch and ascent
  SE-0010 to 0030: Ground equipment

clauses:
  CR 4.1: Target apogee
  CR 4.3: Total impulse
  CR 8.5: Flight simulation
  RQT-0010: Propellants
  RQT-0020, 0035: Air start
  RQT-0030: Ground ignition
  RQT-0100 to 0160: Venting of the oxidiser tank
  RQT-0110, 0130, 0150: Filling
  RQT-0190: Offloading
  DTEG propulsion: Pressure vessels and propulsion, as of 2023
  RQT-0240: Redundant recovery electronics
  RQT-0250: Commercial flight computer
  RQT-0260 to 0280, 0540, 0550: Switches and arming devices
  RQT-0290, 0530: Safing of energetics
  RQT-0300: Types of cell
  RQT-0310, 0320: Access to batteries, and their life
  RQT-0340: Recovery in two events
  RQT-0350: First event
  RQT-0360: Descent after the first event
  RQT-0370: Main event
  RQT-0380: Descent after the main event
  RQT-0430 to 0470: Official altitude logging and tracking
  RQT-0480 to 0500: Wiring
  RQT-0510: Thermal test
  RQT-0520: Recovery test
  DTEG recovery: Recovery, as of 2023
  RQT-0650 to 0670: Active control
  RQT-0680: Active control in boost
  RQT-0690: Electronics of active control
  RQT-0700: Energetics of active control
  RQT-0710: Venting
  RQT-0780 to 0820: Radio windows
  DTEG structures: Structures, as of 2023
  RQT-0840: Payload
  RQT-0850: Form factor of the payload
  RQT-0860: Payload mass
  RQT-0870: CubeSat mass
  RQT-0880: Independence of the payload
  RQT-0890 to 0910: Energetics and tracking of the payload
  RQT-0920: Recovery of a deployed payload
  RQT-0940: Descent of a deployed payload
  R&R: Payload, as of 2023
  RQT-1000: Launch elevation
  RQT-1020: Hold-down
  RQT-1030: Stability
  RQT-1100: Rail exit speed
  SE-0010 to 0030: Launch control
  App. E1: Power of the valves
  App. I: The organiser's rail
  Team rails: Rails that teams bring

# What the rules cover in full, as far as the sources tell. A row that is only a topic is never closed by its rules.
coverage:
  CR 4.3: [EUROC-IMPULSE]
  CR 8.5: [EUROC-SIMULATION]
  RQT-0010: [EUROC-PROPELLANTS]
  RQT-0020, 0035: [EUROC-AIR-START]
  RQT-0030: [EUROC-IGNITER-ARMING]
  RQT-0100 to 0160: [EUROC-OXIDISER-VENTING, EUROC-FILLING]
  RQT-0110, 0130, 0150: [EUROC-FILLING]
  RQT-0190: [EUROC-OFFLOADING]
  RQT-0240: [EUROC-REDUNDANCY]
  RQT-0250: [EUROC-COMMERCIAL-COMPUTER]
  RQT-0260 to 0280, 0540, 0550: [EUROC-SWITCHES]
  RQT-0290, 0530: [EUROC-SAFING]
  RQT-0300: [EUROC-CELL-TYPES]
  RQT-0310, 0320: [EUROC-BATTERY-LIFE, EUROC-BATTERY-ACCESS]
  RQT-0340: [EUROC-TWO-EVENTS, EUROC-STAGE-EVENTS, EUROC-STAGE-RECOVERY]
  RQT-0350: [EUROC-FIRST-EVENT, EUROC-STAGE-RECOVERY]
  RQT-0360: [EUROC-DROGUE-DESCENT, EUROC-STAGE-EVENTS, EUROC-STAGE-RECOVERY]
  RQT-0370: [EUROC-MAIN-ALTITUDE, EUROC-STAGE-EVENTS, EUROC-STAGE-RECOVERY]
  RQT-0380: [EUROC-MAIN-DESCENT, EUROC-STAGE-DESCENT, EUROC-STAGE-RECOVERY]
  RQT-0430 to 0470: [EUROC-OFFICIAL-LOGGER]
  RQT-0480 to 0500: [EUROC-WIRING]
  RQT-0510: [EUROC-THERMAL-TEST]
  RQT-0520: [EUROC-RECOVERY-TEST]
  RQT-0650 to 0670: [EUROC-ACTIVE-CONTROL]
  RQT-0680: [EUROC-CONTROL-DORMANT]
  RQT-0690: [EUROC-CONTROL-ELECTRONICS]
  RQT-0700: [EUROC-CONTROL-ENERGETICS]
  RQT-0710: [EUROC-VENTING]
  RQT-0780 to 0820: [EUROC-RADIO-WINDOW, EUROC-ANTENNAS, EUROC-RADIOS-INSIDE]
  RQT-0840: [EUROC-PAYLOAD]
  RQT-0850: [EUROC-PAYLOAD-FORM]
  RQT-0860: [EUROC-PAYLOAD-MASS]
  RQT-0870: [EUROC-PAYLOAD-UNIT-MASS]
  RQT-0880: [EUROC-PAYLOAD-INDEPENDENCE]
  RQT-0920: [EUROC-PAYLOAD-RECOVERY]
  RQT-0940: [EUROC-PAYLOAD-DESCENT]
  RQT-1000: [EUROC-ELEVATION]
  RQT-1020: [EUROC-HOLD-DOWN]
  RQT-1030: [EUROC-STABILITY]
  RQT-1100: [EUROC-RAIL-EXIT]
  SE-0010 to 0030: [EUROC-LAUNCH-CONTROL]
  App. I: [EUROC-RAIL-LENGTH]
  Team rails: [EUROC-OWN-RAIL]
