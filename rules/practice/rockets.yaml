# None of these is a EuRoC rule.

parameters:
  flutter_speed_factor:
    {value: 1.5, clause: rocketry, source: secondary, symbol: k_f, description: Factor on the speed for flutter. The margin of the Spaceport America Cup}
  flutter_mach_limit: {value: 1.5, clause: rocketry, source: secondary, symbol: M_max, description: Mach number to which the method is supported}
  least_thrust_to_weight: {value: 5, clause: rocketry, source: secondary, symbol: k_T, description: Least thrust over weight. Customary at competitions in the USA}
  parachute_load_factor: {value: 1.5, clause: rocketry, source: unconfirmed, symbol: k_p, description: Factor on the parachute's load. The usual ultimate factor of aircraft}
  shear_pin_factor: {value: 1.5, clause: rocketry, source: secondary, symbol: k_s, description: Factor on holding shear pins and on breaking them. One team's practice}

define:
  parachute:
    link_factor:
      symbol: k_link
      description: The usual factor on the opening load, or the project's own if that is higher
      formula: max(parachute_load_factor, rocket.ultimate_factor) if given(rocket.ultimate_factor) else parachute_load_factor
  separation:
    breaking_force:
      {symbol: F_b, description: Force that the charge must give, formula: shear_pin_factor * pin_count * pin_strength_max + friction}
    estimated_charge:
      {unit: g, symbol: "m_c,est", description: First estimate of the charge, formula: "rocketry.ejection_charge(breaking_force, bay_length, powder_force)"}
  flight:
    least_flutter_speed: flutter_speed_factor * airspeed
    flutter_estimate_holds:
      description: Whether the file shows the top speed, and the estimate is supported there
      formula: >-
        rocketry.shows_top_speed(airspeed) if highest(airspeed / speed_of_sound) <= flutter_mach_limit
        else needs('the flight is faster than the Mach number to which the flutter estimate is supported')

rules:
  - id: ROCKET-FIN-FLUTTER
    clause: rocketry
    title: Fins do not flutter
    source: secondary
    applies_to: flight
    means: analysis
    note: >-
      NACA TN 4197 eq. 18, at every row of the flight. It is a first estimate for clamped fins of even thickness.
      The form in Peak of Flight 291 and in RocketPy 1.13 gives a speed that is √2 too high.
    when: stands_for_design
    otherwise: a log or a Monte Carlo study leaves this to the simulation beside it
    require:
      speed: {check: flutter_speed_factor * airspeed <= flutter_speed, says: "The flutter speed is at least {flutter_speed_factor} times the airspeed"}
      range: {check: flutter_estimate_holds, says: The flight is within the range of the estimate}
    examples:
      - &bennett # published: 1180 ft/s
        fins: [{name: fin, root_chord: 7.5 in, tip_chord: 2.5 in, span: 3 in, sweep: 4.285 in, thickness: 0.125 in}]
        fin_shear_modulus: 600000 psi
        air_pressure: 11.47 psi
        speed_of_sound: 1090.68 ft/s
        airspeed: 590 ft/s
        expect: pass
      - {<<: *bennett, margin: 0.333}
      - {<<: *bennett, airspeed: 1180 ft/s, expect: fail, margin: -0.333}
      - &stiff {<<: *bennett, fin_shear_modulus: 4000000 psi, airspeed: 1636 ft/s} # Mach 1.5
      - {<<: *stiff, airspeed: 1650 ft/s, expect: open}
      - {<<: *bennett, fin_shear_modulus: 29 GPa, expect: open}
      - # by hand: 201.5 m/s at sea level
        fins: [{name: fin, root_chord: 0.3 m, tip_chord: 0.1 m, span: 0.15 m, sweep: 0.1 m, thickness: 4 mm}]
        fin_shear_modulus: 4.1 GPa
        data: {altitude: 0 m, speed: 100 m/s}
        expect: pass
        margin: 0.343

  - id: ROCKET-THRUST-TO-WEIGHT
    clause: rocketry
    title: Thrust-to-weight on the rail
    strength: false
    source: secondary
    applies_to: flight
    means: analysis
    when: stands_for_design
    otherwise: a log or a Monte Carlo study leaves this to the simulation beside it
    require: thrust_to_weight >= least_thrust_to_weight
    examples:
      - &burn
        data:
          time: {cases: {a: 0 s, b: 0.25 s, c: 0.5 s, d: 0.75 s, e: 1 s}}
          thrust: {cases: {a: 500 kgf, b: 550 kgf, c: 600 kgf, d: 650 kgf, e: 700 kgf}}
          rod_exit_time: 1 s
        mass: 100 kg
        expect: pass
        margin: 0.2
      - {<<: *burn, mass: 150 kg, expect: fail, margin: -0.2}

  - id: ROCKET-EFFECTIVE-RAIL
    clause: rocketry
    title: Rail exit allows for the guides
    source: secondary
    applies_to: flight
    means: declaration
    advice: true
    note: OpenRocket takes credit for the whole rod, which overstates the rail exit speed. RocketPy allows for the rail buttons that it is given.
    when: is_simulation
    otherwise: the flight is a log or a Monte Carlo study
    require:
      guides:
        check: knows_travel or data.program == 'RocketPy'
        says: The design has rail guides or the case gives the effective rail length
    examples:
      - {data: {program: OpenRocket}, effective_rail_length: 10.5 m, expect: pass}
      - {data: {program: RocketPy}, expect: pass}
      - {data: {program: OpenRocket}, expect: fail}

  - id: ROCKET-OPENING-LOAD
    clause: rocketry
    title: Parachute lines carry the opening load
    source: unconfirmed
    applies_to: parachute
    means: analysis
    note: Without a fill constant, no credit is taken for the rocket slowing while the canopy fills. That is conservative for a main parachute.
    require: link_factor * opening_load <= link_strength
    examples:
      - &canopy # 1.6 × 1.225 × 30² / 2 × 1.5 × π = 4156 N
        {diameter: 2 m, drag_coefficient: 1.5, opening_factor: 1.6, opening_speed: 30 m/s, strength: 10 kN, expect: pass, margin: 0.604}
      - {<<: *canopy, strength: 6 kN, expect: fail, margin: -0.038}
      - {diameter: 2 m, drag_coefficient: 1.5, opening_factor: 1.6, opening_speed: 30 m/s, strength: 10 kN, air_density: 0.9 kg/m3, expect: open}
      - # The flight's speed counts, which doubles the typed one
        {<<: *canopy, event: main, flight: {main_opening_speed: 60 m/s}, expect: fail, margin: -0.599}
      - # 1.6 × 1.225 × 20² / 2 × 0.5 = 196 N
        event: drogue
        flight: {drogue_opening_speed: 20 m/s, data: {design: {drogue_drag_area: 0.5 m2}}}
        opening_factor: 1.6
        strength: 588 N
        expect: pass
        margin: 1

  - id: ROCKET-SHEAR-PINS
    clause: rocketry
    title: Shear pins hold until the charge fires
    source: secondary
    applies_to: separation
    means: analysis
    require: shear_pin_factor * holding_force <= pin_count * pin_strength_min
    examples:
      - &pins {event: drogue, trapped_force: 150 N, drag_force: 50 N, drogue_force: 350 N, pin_count: 3, pin_strength_min: 200 N, expect: pass, margin: 1}
      - {<<: *pins, event: main, expect: fail, margin: -0.2}

  - id: ROCKET-EJECTION-CHARGE
    clause: rocketry
    title: The charge is at least the first estimate
    strength: false
    source: secondary
    applies_to: separation
    means: analysis
    advice: true
    note: It is an ideal gas that loses no heat. The estimate does not replace the ground test.
    require: charge >= estimated_charge
    examples: # Altus Metrum's manual has 0.685 g for 500 N in a bay of 300 mm
      - &charge {pin_count: 2, pin_strength_max: 150 N, friction: 50 N, drawn: {diameter: 54 mm}, bay_length: 300 mm, charge: 1 g, expect: pass, gives: {estimated_charge: 0.685 g}}
      - {<<: *charge, charge: 0.6 g, expect: fail}

  - id: ROCKET-VESSEL-YIELD
    clause: rocketry
    title: The proof test does not yield the vessel
    source: unconfirmed
    applies_to: pressure_vessel
    means: analysis
    when: construction == 'metal' and (given(wall_thickness) or not given(burst_pressure))
    otherwise: the burst pressure comes from a test or another analysis
    require:
      wall: {check: proof_stress <= wall_yield, says: The tube does not yield}
      end: {check: proof_pressure <= end_burst * end_yield / end_strength, says: The closure does not yield}
      holes:
        check: proof_pressure * bore_area <= screw_count * screw_yield_capacity if closure == 'screws' else True
        says: The holes of its screws do not yield
    examples:
      - &proof # 0.866 × 9 × 100 / 6 = 129.9 MPa
        construction: metal
        proof_pressure: 90 bar
        inner_diameter: 97 mm
        wall_thickness: 3 mm
        material: &alloy {family: aluminium, basis: s-basis, ultimate_strength: 300 MPa, yield_strength: 259.8 MPa}
        inner_material: *alloy
        welded: false
        end_shape: hemisphere
        end_thickness: 3 mm
        closure: other
        expect: pass
        margin: 1
      - {<<: *proof, end_thickness: 0.5 mm, expect: fail, margin: -0.408}
      - {<<: *proof, closure: screws, screw_count: 10, screw_yield_capacity: 5 kN, expect: fail, margin: -0.248}

  - id: TRADE-BEST-OPTION
    clause: rocketry
    title: The chosen option scores best
    strength: false
    source: secondary
    applies_to: trade_study
    means: analysis
    note: The weighted sum of Ježek (2023), section 5.3.
    require: chosen_score >= best_other_score
    examples:
      - &trade
        criteria: [{criterion: stiffness, weight: 3}, {criterion: assembly, weight: 1}]
        scores:
          - {option: a, criterion: stiffness, score: 4}
          - {option: a, criterion: assembly, score: 0}
          - {option: b, criterion: stiffness, score: 1}
          - {option: b, criterion: assembly, score: 5}
        chosen: a
        expect: pass
        margin: 0.5
      - {<<: *trade, chosen: b, expect: fail, margin: -0.333}
