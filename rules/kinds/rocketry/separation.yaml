kind: separation
description: A joint that shear pins hold until an ejection charge parts it, to let a parachute out.

inputs:
  rocket: {type: item, kind: rocket, description: The rocket}
  place: {type: text, description: "Its name in the design, which is `behind` and the name of the part ahead of it"}
  event:
    type: choice
    options: [drogue, main]
    description: Which parachute it lets out
    needs_evidence:
      when: given(rocket.separations) and row_count(rocket.separations.event) > 1 and all(rocket.separations.event == 'drogue')
      says: every joint is said to part with the drogue, so that none must hold its opening load
  hanging:
    type: choice
    options: [ahead, behind, either]
    default: either
    description: Which part of the rocket hangs from the pins of the main parachute's bay as the drogue opens
  drogue: {type: item, kind: parachute, description: "The drogue, for the bay of the main parachute"}
  pin_count: {type: integer, min: 1, usual: {max: 12}, symbol: n, description: Number of shear pins}
  pin_strength_min: {unit: N, above: 0 N, usual: {max: 600 N}, symbol: "F_p,min", description: Lowest force that shears one pin}
  pin_strength_max:
    unit: N
    above: 0 N
    symbol: "F_p,max"
    description: Highest force that shears one pin
    open_if: {when: pin_strength_max < pin_strength_min, says: the pin's highest strength is below its lowest}
  trapped_share:
    min: 0
    max: 1
    default: 1
    usual: {min: 1}
    symbol: s_p
    description: Share of the fall in air pressure that the bay does not vent
  friction: {unit: N, min: 0 N, symbol: F_f, description: Force that pulls the joint apart without pins}
  bay_length: {unit: mm, above: 0 mm, usual: {of: bay_length / drawn.diameter, min: 0.5, max: 15, called: the bay's length in calibres}, symbol: l, description: Length of the bay that the charge fills}
  charge: {unit: g, above: 0 g, symbol: m_c, description: Mass of black powder in the first charge}

constants:
  powder_force: {value: 219100 m2/s2, symbol: RT, description: Gas constant of burnt black powder times its temperature}

derived:
  drawn:
    description: Its place and its diameter in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, place, 'joint')
    fields:
      start: {symbol: x_0, description: Station of the joint}
      end: {symbol: x_1, description: Station of the joint}
      diameter: {symbol: D_d, description: Diameter in the design}
  trapped_force:
    symbol: F_Δp
    unit: N
    description: Push of the air that the bay takes up from the pad
    formula: trapped_share * highest(rocket.flight.pressure_fall) * sections.circle_area(drawn.diameter)
  drag_force:
    symbol: F_D
    description: Highest tension of the climb at the joint
    formula: rocketry.highest_force_between(rocket.flight.body_loads.station, rocket.flight.body_loads.tension, drawn.start, drawn.end)
  hanging_share:
    symbol: s_h
    description: Share of the burnt-out mass that hangs from each station
    by: hanging
    cases: {ahead: rocket.flight.body_loads.share_ahead, behind: 1 - rocket.flight.body_loads.share_ahead, either: rocket.larger_share}
  drogue_force:
    symbol: F_1
    description: Pull on the pins as the drogue opens
    formula: rocketry.highest_force_between(rocket.flight.body_loads.station, hanging_share * drogue.opening_load, drawn.start, drawn.end)
  holding_force:
    symbol: F_h
    description: Highest force that the pins must hold. The trapped air acts with either of the others
    by: event
    cases: {drogue: trapped_force + drag_force, main: "trapped_force + max(drag_force, drogue_force)"}

report: [holding_force]
