# The subjects on which an aeroplane's documents are written, and what a document on each rests on.
# No code prescribes these. They are a cautious choice, which `rests_on` in the case replaces.
# `own_kinds` is in each, because a pack cannot know what a project's own kind stands for.
whole_design: [aeroplane]

topics:
  general: {title: Category and general statements, rests_on: [aeroplane, own_kinds]}
  mass: {title: Mass and balance, rests_on: [aeroplane, mass_balance, wing_load, own_kinds]}
  performance:
    title: Performance
    rests_on: &flight [aeroplane, mass_balance, trim, wing, tailplane, fin, aileron, flap, tab, control_system, secondary_control,
      fuselage, engine, propeller_speed, performance, handling, operating_speeds, main_floats, wing_load, own_kinds,
      landing_gear.layout, landing_gear.track, landing_gear.main, landing_gear.auxiliary, landing_gear.steering, landing_gear.skis]
  handling: {title: Handling qualities, rests_on: *flight}
  limitations: {title: Operating limitations and placards, rests_on: *flight}
  manuals: {title: Flight manual, rests_on: *flight}

  loads:
    title: Loads
    rests_on: [aeroplane, wing_load, mass_balance, trim, wing, tailplane, fin, aileron, flap, tab, control_system, secondary_control,
      fuselage, engine, engine_mount, landing_gear, main_floats, wing_root, rescue_system, tow_hook, harness, layups, structure, own_kinds]
  strength: {title: Proof of structure, rests_on: [everything]}
  construction: {title: Materials and construction, rests_on: [everything]}
  fatigue: {title: Fatigue and continued airworthiness, rests_on: [everything]}
  emergency: {title: "Emergency landing, seats and baggage", rests_on: [aeroplane, mass_balance, fuselage, restraint, harness, rescue_system, engine_mount, layups, structure, own_kinds]}
  flutter:
    # Masses, stiffness and speeds. A joint's strength is none of them, and a plain part counts by its size and material.
    title: Flutter and vibration
    rests_on: [aeroplane, mass_balance, trim, wing, tailplane, fin, aileron, flap, tab, control_system, secondary_control,
      fuselage, engine, engine_mount, laminate, layups, wing_root, flutter_screening, structure, own_kinds,
      wing_load, part.shape, part.material, part.outer_diameter, part.thickness, part.width, part.length, part.area, part.second_moment]
    except: [part, lug, pin, bushed_pin, bush, fastener_group, bolted_joint, bolt_group, bolt_ring, static_test]
  control_strength:
    title: Strength of the control surfaces and systems
    rests_on: [aeroplane, tailplane, fin, aileron, flap, tab, control_system, secondary_control, layups, structure, own_kinds]
  controls:
    title: Control systems
    rests_on: [aeroplane, tailplane, fin, aileron, flap, tab, control_system, secondary_control, push_rod, cable, own_kinds]
  gear: {title: Landing gear and floats, rests_on: [aeroplane, mass_balance, landing_gear, drop_test, main_floats, frame, spring_leg, axle, own_kinds]}
  cockpit:
    title: Cockpit and cabin
    rests_on: [aeroplane, fuselage, restraint, harness, rescue_system, tow_hook, cabin_air, control_system, secondary_control, own_kinds]
  fire: {title: Fire protection and bonding, rests_on: [aeroplane, fuselage, engine, engine_mount, frame, laminate, fuel_tank, firewall, bonding_lead, own_kinds]}

  powerplant:
    title: Powerplant installation
    rests_on: &powerplant [aeroplane, engine, engine_mount, propeller_speed, propeller_clearance, fuel_tank, fuel_system, firewall, own_kinds]
  fuel: {title: Fuel system, rests_on: *powerplant}
  cooling: {title: Oil system and cooling, rests_on: *powerplant}
  induction: {title: Induction and exhaust, rests_on: *powerplant}
  powerplant_fire: {title: Powerplant controls and fire protection, rests_on: *powerplant}

  equipment:
    title: Equipment and instruments
    rests_on: &equipment [aeroplane.category, aeroplane.seats, aeroplane.engine_count, aeroplane.propulsion, aeroplane.day_vfr_only,
      aeroplane.seaplane, aeroplane.pressurised, aeroplane.retractable_gear, aeroplane.flaps, aeroplane.max_altitude,
      aeroplane.cruise_speed, aeroplane.dive_speed, aeroplane.flap_speed, aeroplane.positive_load_factor, aeroplane.negative_load_factor,
      engine, airspeed_indicator, operating_speeds, fuel_tank, bonding_lead, own_kinds]
  electrics: {title: Electrical system and lights, rests_on: *equipment}
