topic: From the flight file

# What the flight's file says of the rocket. Where the case types it too, the less favourable value counts.
derived:
  drawn_diameter: {unit: mm, symbol: D_f, description: Largest diameter in the design, formula: highest(flight.data.design.diameter)}
  drawn_length: {unit: m, symbol: l_f, description: Length in the design, formula: highest(flight.data.design.length)}
  flown_mass: {unit: kg, symbol: m_f, description: Mass at lift-off in the flight file, formula: highest(flight.liftoff_mass)}
  flown_empty_mass: {unit: kg, symbol: "m_e,f", description: Mass without propellant in the flight file, formula: highest(flight.burnt_out_mass)}
  flown_thrust: {unit: N, symbol: T_f, description: Highest thrust in the flight file, formula: highest(flight.peak_thrust)}
  drawn_payload: {unit: g, symbol: "m_p,f", description: Payload in the design, formula: lowest(flight.data.design.payload_mass)}
  drawn_guides: {symbol: "n_g,f", description: Rail guides in the design, formula: lowest(flight.data.design.rail_guides)}

  calibre:
    unit: mm
    symbol: D
    description: Largest diameter of the airframe
    formula: >-
      diameter if not given(flight.data.design.diameter)
      else max(diameter, drawn_diameter) if given(diameter) else drawn_diameter
  overall_length:
    unit: m
    symbol: l
    description: Overall length
    formula: length if not given(flight.data.design.length) else max(length, drawn_length) if given(length) else drawn_length
  file_has_mass: {description: Whether the flight file has the masses, formula: given(flight) and all(flight.has_mass)}
  full_mass:
    unit: kg
    symbol: m
    description: Mass at lift-off
    formula: mass if not file_has_mass else max(mass, flown_mass) if given(mass) else flown_mass
  burnt_out_mass:
    unit: kg
    symbol: m_e
    description: Mass without propellant
    formula: empty_mass if not file_has_mass else max(empty_mass, flown_empty_mass) if given(empty_mass) else flown_empty_mass
  peak_thrust:
    unit: N
    symbol: T
    description: Highest thrust
    formula: thrust if not given(flight.data.thrust) else max(thrust, flown_thrust) if given(thrust) else flown_thrust
  carried_payload:
    unit: g
    symbol: m_p
    description: Mass of the payload. In a design it is that of the mass components of the type payload
    formula: >-
      payload_mass if not given(flight.data.design.payload_mass)
      else min(payload_mass, drawn_payload) if given(payload_mass)
      else drawn_payload
  guide_count:
    symbol: n_g
    description: Number of rail guides
    formula: >-
      rail_guides if not given(flight.data.design.rail_guides)
      else min(rail_guides, drawn_guides) if given(rail_guides) else drawn_guides
  lights_motor_in_flight:
    description: Whether a motor is lit in flight
    formula: >-
      air_start if not given(flight.data.design.air_start) else any(flight.data.design.air_start) or (given(air_start) and air_start)
  draws_couplers:
    description: Whether the design has a coupler or a shoulder across a joint that is no bolted flange
    formula: given(flight.data.design.couplers) and not (has_flanges and all(is_flange))
  sleeve_reach:
    unit: mm
    symbol: l_s
    description: Shorter reach of each coupler and shoulder of the design
    formula: min(flight.data.design.couplers.forward, flight.data.design.couplers.aft)
  drawn_coupler_reach:
    unit: mm
    symbol: l_c
    description: That reach at the joints that are no bolted flanges
    formula: only(sleeve_reach, not is_flange) if has_flanges else sleeve_reach
  file_names_all_materials:
    description: Whether the design has a known material for every part. It has none for a chamber that the team built
    formula: >-
      given(flight.data.design.parts) and all(flight.data.design.parts.material != 'unknown')
      and given(propulsion) and propulsion in ['commercial-solid', 'commercial-hybrid']

  # Each of these holds unless the case and the file both state a value, and differ.
  stated_diameter:
    unit: mm
    symbol: D_s
    description: The diameter in the design, or else the calibre in which an export counts the static margin
    formula: drawn_diameter if given(flight.data.design.diameter) else lowest(flight.data.calibre)
  diameter_agrees:
    description: Whether the typed diameter is that of the file
    formula: >-
      not (given(diameter) and (given(flight.data.design.diameter) or given(flight.data.calibre)))
      or abs(diameter / stated_diameter - 1) <= flight.tolerance
  length_agrees:
    description: Whether the typed length is that of the file
    formula: not (given(length) and given(flight.data.design.length)) or abs(length / drawn_length - 1) <= flight.tolerance
  mass_agrees:
    description: Whether the typed mass is that of the file
    formula: not (given(mass) and file_has_mass) or abs(mass / flown_mass - 1) <= flight.tolerance
  empty_mass_agrees:
    description: Whether the typed empty mass is that of the file
    formula: not (given(empty_mass) and file_has_mass) or abs(empty_mass / flown_empty_mass - 1) <= flight.tolerance
  thrust_agrees:
    description: Whether the typed thrust reaches that of the file
    formula: not (given(thrust) and given(flight.data.thrust)) or 1 - thrust / flown_thrust <= flight.tolerance
  payload_agrees:
    description: Whether the typed payload mass is that of the file
    formula: >-
      not (given(payload_mass) and given(flight.data.design.payload_mass))
      or abs(payload_mass / drawn_payload - 1) <= flight.tolerance
  guides_agree:
    description: Whether the typed number of rail guides is that of the file
    formula: not (given(rail_guides) and given(flight.data.design.rail_guides)) or rail_guides == drawn_guides
  couplers_agree:
    {description: Whether the case admits the couplers of the file, formula: not (given(has_couplers) and draws_couplers) or has_couplers}
  air_start_agrees:
    {description: Whether the case admits an air start of the file, formula: not given(air_start) or air_start == lights_motor_in_flight}
  motor_agrees:
    description: Whether a hybrid motor of the file is called one
    formula: >-
      not (given(propulsion) and given(flight.data.design.hybrid_motor)) or not any(flight.data.design.hybrid_motor)
      or propulsion in ['commercial-hybrid', 'hybrid', 'liquid']
