kind: parachute
description: A parachute and the lines that tie it to the rocket.

inputs:
  flight: {type: item, kind: flight, description: "The simulated flight. Where it has a higher speed or a larger canopy, that counts"}
  event: {type: choice, options: [drogue, main], description: Which of the flight's parachutes this is}
  rocket: {type: item, kind: rocket, default: related, description: "The rocket, whose ultimate factor counts where it is higher"}
  diameter: {unit: m, above: 0 m, symbol: D, description: Diameter to which the drag coefficient refers}
  drag_coefficient:
    above: 0
    symbol: C_D
    description: Drag coefficient of the open canopy
    needs_evidence: {when: drag_coefficient < usual_drag_coefficient, says: a drag coefficient below that of a slotted canopy}
  opening_factor:
    min: 1
    symbol: C_x
    description: Peak force over steady drag at the same speed, from the canopy's maker
    needs_evidence:
      when: given(canopy) and canopy == 'solid' and opening_factor < usual_opening_factor
      says: an opening factor below that of most solid canopies
  opening_speed:
    unit: m/s
    above: 0 m/s
    symbol: v_o
    description: Airspeed as it opens
    needs_evidence:
      {when: not given(flight) and opening_speed < usual_opening_speed, says: an opening this slow that no flight shows}
  air_density:
    unit: kg/m3
    above: 0 kg/m3
    default: 1.225 kg/m3
    symbol: ρ
    description: Density of the air where it opens
    needs_evidence: {when: air_density < least_density, says: air thinner than the standard atmosphere has where it opens}
  fill_constant:
    above: 0
    symbol: n
    description: Diameters that it travels while it fills. With it, the rocket is taken to slow during the opening
    needs_evidence: {when: given(fill_constant), says: "the fill constant lowers the load"}
  canopy: {type: choice, options: [solid, slotted], description: "With a fill constant, the type of canopy. A slotted one gains its drag sooner"}
  mass:
    unit: kg
    above: 0 kg
    symbol: m
    owner: highest(flight.burnt_out_mass)
    relief: lower
    description: "With a fill constant, the mass that it slows"
  snatch_load: {unit: N, min: 0 N, default: 0 N, symbol: F_sn, description: "Limit force as the lines stretch, before the canopy fills"}
  strength: {unit: N, above: 0 N, symbol: F_u, description: "Breaking load of the weakest of lines, cord, links and anchor"}
  links:
    type: table
    key: [link]
    excludes: [strength]
    description: "Each link from the canopy to the eyebolt, such as lines, swivel, cord and quick link"
    columns:
      link: {type: text, description: The link}
      strength: {unit: N, above: 0 N, usual: {max: 60 kN}, symbol: F_b, description: Breaking load}
      efficiency: {above: 0, max: 1, symbol: η, description: Share of it that knots and seams leave. It is 1 for hardware}

constants:
  usual_drag_coefficient: {value: 0.5, symbol: "C_D,min", description: Least that is taken without evidence. A convention}
  usual_opening_factor: {value: 1.4, symbol: "C_x,min", description: Least that is taken for a solid canopy without evidence. A convention}
  usual_opening_speed: {value: 20 m/s, symbol: v_min, description: Least that is taken without a flight or evidence. A convention}
  usual_density:
    {value: 1.1 kg/m3, symbol: ρ_min, description: "Least that is taken without a flight or evidence, as at about 1100 m. A convention"}
  gravity: {value: 9.80665 m/s2, symbol: g, description: Standard gravity}
  sea_level_density: {value: 1.225 kg/m3, symbol: ρ_0, description: Standard density at sea level}

derived:
  has_flight: {description: Whether it names a flight, formula: given(flight)}
  has_drawn_area:
    description: Whether the flight's file has the canopy
    formula: >-
      given(flight) and (given(flight.data.design.main_drag_area) if event == 'main' else given(flight.data.design.drogue_drag_area))
  drawn_area:
    unit: m2
    symbol: A_f
    description: Drag area in the flight's file
    by: event
    cases: {drogue: highest(flight.data.design.drogue_drag_area), main: highest(flight.data.design.main_drag_area)}
  typed_area: {unit: m2, symbol: A_t, description: Drag area as typed, formula: drag_coefficient * pi * diameter**2 / 4}
  drag_area:
    unit: m2
    symbol: A_D
    description: The typed drag area, or that of the flight's file if it is more
    formula: typed_area if not has_drawn_area else max(typed_area, drawn_area) if given(diameter) else drawn_area
  flown_speed:
    symbol: v_f
    description: Speed of the flight at this event
    by: event
    cases: {drogue: highest(flight.drogue_opening_speed), main: highest(flight.main_opening_speed)}
  airspeed:
    symbol: v
    description: The typed speed, or that of the flight if it is more
    formula: opening_speed if not given(flight) else max(opening_speed, flown_speed) if given(opening_speed) else flown_speed
  opening_height:
    symbol: h
    description: Where it opens, above sea level
    by: event
    cases: {drogue: lowest(flight.drogue_altitude + flight.site_height), main: lowest(flight.opening_altitude + flight.site_height)}
  least_density:
    unit: kg/m3
    symbol: ρ_least
    description: Least density that is taken without evidence
    formula: >-
      usual_density if not (given(flight) and given(air_density))
      else min(usual_density, sea_level_density * loads.density_ratio(opening_height, flight.tropopause, flight.lapse_height))
  has_drawn_diameter:
    description: Whether the flight's file has the canopy's diameter
    formula: >-
      given(flight) and (given(flight.data.design.main_diameter) if event == 'main' else given(flight.data.design.drogue_diameter))
  drawn_diameter:
    unit: m
    symbol: D_f
    description: Diameter in the flight's file
    by: event
    cases: {drogue: lowest(flight.data.design.drogue_diameter), main: lowest(flight.data.design.main_diameter)}
  filling_diameter:
    unit: m
    symbol: D_0
    description: The typed diameter, or that of the flight's file if it is less
    cases:
      - {when: not has_drawn_diameter, then: diameter}
      - {when: given(diameter), then: "min(diameter, drawn_diameter)"}
      - {otherwise: drawn_diameter}
  filling_time: {unit: s, symbol: t_f, description: Time that the canopy takes to fill, formula: fill_constant * filling_diameter / airspeed}
  growth: {symbol: j, description: Power of the time with which the drag area grows, by: canopy, cases: {solid: 2, slotted: 1}}
  filling_load:
    symbol: F_fill
    description: Peak force as the canopy fills
    cases:
      - {when: not given(fill_constant), then: "rocketry.opening_load(air_density, airspeed, drag_area, opening_factor)"}
      - otherwise:
          call: rocketry.filling_load
          with:
            density: air_density
            speed: airspeed
            drag_area: drag_area
            opening_factor: opening_factor
            mass: mass
            filling_time: filling_time
            growth: growth
            gravity: gravity
  opening_load:
    {symbol: F_o, description: Peak force as it opens, formula: "max(filling_load, snatch_load) if given(snatch_load) else filling_load"}
  link_strength: {symbol: F_link, description: Strength of each link, formula: links.strength * links.efficiency if given(links) else strength}

assumptions:
  - when: given(fill_constant) and not given(snatch_load)
    says: The snatch as the lines stretch is taken to be lower than the force of the filling canopy.

report: [opening_load]
