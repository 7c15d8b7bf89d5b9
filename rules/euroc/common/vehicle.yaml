# Each edition takes these rules with its own clause and source, and brings the numbers.
templates:
  # Recovery
  recovery_protection:
    {id: EUROC-RECOVERY-PROTECTION, title: "Canopies and cords are shielded from hot gas, and swivel where needed", applies_to: rocket, means: inspection}
  parachute_colours:
    {id: EUROC-PARACHUTE-COLOURS, title: "Drogue and main stand out from each other, the sky and the ground", applies_to: rocket, means: inspection}
  recovery_test:
    id: EUROC-RECOVERY-TEST
    title: Recovery is tested in flight or on the ground
    applies_to: rocket
    means: test
    note: A ground test includes the sensing electronics under simulated conditions. The report is a signed annex.
  redundancy:
    id: EUROC-REDUNDANCY
    title: Independent recovery chains
    applies_to: rocket
    means: declaration
    require: independent_chains >= least_recovery_chains
    examples:
      - recovery_chains:
          - &primary {name: primary, computer: A, battery: A, initiators: A, commercial: true}
          - &backup {name: backup, computer: B, battery: B, initiators: B, commercial: false}
        expect: pass
      - {recovery_chains: [*primary, {<<: *backup, battery: A}], expect: fail}
  commercial_computer:
    id: EUROC-COMMERCIAL-COMPUTER
    title: One recovery chain is wholly commercial
    applies_to: rocket
    means: declaration
    require:
      commercial: {check: any(recovery_chains.commercial), says: At least one chain has a commercial computer that is wired straight to its initiators}
    examples: [{recovery_chains: [*primary, *backup], expect: pass}, {recovery_chains: [*backup], expect: fail}]

  # Structures
  airframe_loads:
    id: EUROC-AIRFRAME-LOADS
    title: The airframe withstands handling and flight
    applies_to: rocket
    means: review
    note: No load cases and no factor of safety are prescribed.
  materials:
    id: EUROC-MATERIALS
    title: No banned material carries load
    applies_to: rocket
    means: declaration
    require:
      listed:
        check: >-
          materials.material not in banned_materials if given(materials) or not file_names_all_materials else True
        says: No listed part is of a banned material
      drawn:
        check: flight.data.design.parts.material not in banned_materials if given(flight.data.design.parts) else True
        says: No part of the design file is of a banned material
    examples:
      - {materials: [&shell {part: shell, material: carbon-fibre}], expect: pass}
      - {materials: [*shell, {part: chamber, material: pvc}], expect: fail}
      - {materials: [*shell], flight: {data: {design: {parts: {material: pvc}}}}, expect: fail}
      - {propulsion: commercial-solid, flight: &drawn {data: {design: {parts: {material: wood}}}}, expect: pass}
      - {propulsion: commercial-solid, flight: *drawn, materials: [{part: fin, material: pvc}], expect: fail}
      - {propulsion: hybrid, flight: *drawn, expect: open}
      - {propulsion: commercial-solid, flight: {data: {design: {parts: {material: unknown}}}}, expect: open}
  eyebolts:
    id: EUROC-EYEBOLTS
    title: Eyebolts are closed and of steel
    applies_to: rocket
    means: declaration
    when: has_eyebolts or given(eyebolts)
    otherwise: no eyebolt carries load
    require:
      form: {check: eyebolts.form in eyebolt_forms, says: "Each is forged and closed, a U-bolt or an eye nut"}
      material: {check: eyebolts.material in eyebolt_materials, says: Each is of steel or stainless steel}
    examples:
      - {eyebolts: [&eye {name: main, form: forged-closed, material: stainless-steel}], expect: pass}
      - {eyebolts: [{<<: *eye, form: bent-wire}], expect: fail}
      - {eyebolts: [{<<: *eye, material: aluminium}], expect: fail}
      - {has_eyebolts: false, expect: not-applicable}
      - {expect: open}
  couplers:
    id: EUROC-COUPLER-LENGTH
    title: Couplers reach far enough on each side
    applies_to: rocket
    means: analysis
    note: The guide says "should". It is held as a requirement; record a waiver where the organiser accepts less.
    when: has_couplers or given(couplers) or draws_couplers
    otherwise: no coupling tube joins two sections
    require:
      listed:
        check: min(couplers.forward, couplers.aft) >= coupler_calibres * calibre if given(couplers) or not draws_couplers else True
        says: Each listed coupler reaches far enough on both sides
      drawn:
        check: drawn_coupler_reach >= coupler_calibres * calibre if draws_couplers else True
        says: Each coupler and shoulder of the design file reaches far enough on both sides
    examples:
      - {diameter: 160 mm, couplers: [{name: nose, forward: 240 mm, aft: 200 mm}], expect: pass, margin: 0.25}
      - {diameter: 160 mm, couplers: [{name: nose, forward: 150 mm, aft: 400 mm}], expect: fail}
      - {diameter: 110 mm, couplers: [{name: mid, forward: 120 mm, aft: 120 mm}], flight: {data: {design: {diameter: 160 mm}}}, expect: fail, margin: -0.25}
      - {flight: &coupled {data: {design: {diameter: 160 mm, couplers: {forward: 160 mm, aft: 200 mm}}}}, expect: pass, margin: 0}
      - {flight: *coupled, couplers: [{name: mid, forward: 160 mm, aft: 160 mm}], expect: pass}
      - {flight: *coupled, couplers: [{name: mid, forward: 160 mm, aft: 80 mm}], expect: fail, margin: -0.5}
      - {has_couplers: false, flight: {data: {design: {diameter: 160 mm, couplers: {forward: 200 mm, aft: 80 mm}}}}, expect: fail, margin: -0.5}
      - {has_couplers: false, expect: not-applicable}
  joint_stiffness: {id: EUROC-JOINT-STIFFNESS, title: No airframe joint bends, applies_to: rocket, means: inspection}
  aft_guide:
    id: EUROC-AFT-GUIDE
    title: The aft guide alone carries the loaded rocket
    applies_to: rocket
    means: test
    note: Officials lift or support the rocket by it before the Launch Readiness Review.
  rail_guides:
    id: EUROC-RAIL-GUIDES
    title: Rail guides are bolted into hard points
    strength: false
    applies_to: rocket
    means: inspection
    require: guide_count >= least_rail_guides
    examples:
      - {rail_guides: 2, expect: pass}
      - {rail_guides: 1, expect: fail}
      - {flight: {data: {design: {rail_guides: 2}}}, expect: pass}
      - {rail_guides: 2, flight: {data: {design: {rail_guides: 1}}}, expect: fail}
  markings: {id: EUROC-MARKINGS, title: The team number is on the airframe, applies_to: rocket, means: inspection}

  # Payload
  payload_mass:
    id: EUROC-PAYLOAD-MASS
    title: Payload mass
    applies_to: rocket
    means: analysis
    require: carried_payload >= least_payload_mass
    examples:
      - {payload_mass: 1.2 kg, expect: pass, margin: 0.2}
      - {payload_mass: 999 g, expect: fail}
      - {flight: {data: {design: {payload_mass: 1 kg}}}, expect: pass, margin: 0}
      - {payload_mass: 1.2 kg, flight: {data: {design: {payload_mass: 900 g}}}, expect: fail, margin: -0.1}
  payload_form:
    id: EUROC-PAYLOAD-FORM
    title: Payload has a standard form factor
    applies_to: rocket
    means: inspection
    note: A CanSat is 66 mm by 115 mm, a CubeSat unit a cube of 100 mm, and a PocketSat one of 50 mm. They may be stacked.
    require:
      form: {check: payload_form != 'other', says: "The payload is a CanSat, a CubeSat or a PocketSat"}
    examples: [{payload_form: cubesat, expect: pass}, {payload_form: other, expect: fail}]
  payload_unit_mass:
    id: EUROC-PAYLOAD-UNIT-MASS
    title: Mass of each payload unit
    applies_to: rocket
    means: analysis
    when: payload_form != 'other'
    otherwise: the payload has no standard form factor
    require:
      unit_mass:
        check:
          by: payload_form
          cases:
            cubesat: cubesat_mass_min <= payload_unit_mass <= cubesat_mass_max
            cansat: cansat_mass_min <= payload_unit_mass <= cansat_mass_max
            pocketsat: pocketsat_mass_min <= payload_unit_mass <= pocketsat_mass_max
        says: Each unit has a mass in the range of its form factor
    examples:
      - {payload_form: cubesat, payload_mass: 3.3 kg, payload_units: 3, expect: pass, margin: 0.1}
      - {payload_form: cubesat, payload_mass: 1.4 kg, payload_units: 1, expect: fail}
      - {payload_form: cansat, payload_mass: 1 kg, payload_units: 3, expect: pass}
      - {payload_form: pocketsat, payload_mass: 1 kg, payload_units: 3, expect: fail, margin: -0.25}
      - {payload_form: cubesat, payload_mass: 1 kg, payload_units: 1, expect: pass, margin: 0}
      - {payload_form: cubesat, payload_mass: 1330 g, payload_units: 1, expect: pass, margin: 0}
      - {payload_form: cansat, payload_mass: 1.2 kg, payload_units: 4, expect: pass, margin: 0}
      - {payload_form: cansat, payload_mass: 1.4 kg, payload_units: 4, expect: pass, margin: 0}
      - {payload_form: pocketsat, payload_mass: 1 kg, payload_units: 5, expect: pass, margin: 0}
      - {payload_form: pocketsat, payload_mass: 1 kg, payload_units: 4, expect: pass, margin: 0}
  payload_independence:
    {id: EUROC-PAYLOAD-INDEPENDENCE, title: "The rocket needs nothing of its payload, which comes out for weighing", applies_to: rocket, means: review}
  payload_hazards:
    {id: EUROC-PAYLOAD-HAZARDS, title: "Payload holds nothing radioactive or hazardous, such as lead", applies_to: rocket, means: review}
  payload_recovery:
    id: EUROC-PAYLOAD-RECOVERY
    title: A deployed payload has its own recovery and tracker
    applies_to: rocket
    means: review
    note: It must have slowed before it falls through 450 m.
    when: payload_deployed
    otherwise: the payload stays in the rocket
    require: payload_descent_rate < greatest_payload_rate
    examples:
      - {payload_deployed: true, payload_descent_rate: 6 m/s, expect: pass, margin: 0.5}
      - {payload_deployed: true, payload_descent_rate: 9 m/s, expect: fail}

  # Avionics
  safing:
    id: EUROC-SAFING
    title: Energetics stay safe until the rocket is in launch position
    applies_to: rocket
    means: review
    note: Safe means that two separate events are needed to release the energy.
  official_logger:
    {id: EUROC-OFFICIAL-LOGGER, title: Each stage carries an unmodified CATS Vega with EuRoC firmware, applies_to: rocket, means: inspection}
