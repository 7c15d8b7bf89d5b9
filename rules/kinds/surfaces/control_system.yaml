kind: control_system
description: >-
  The run from the pilot's grip to the horn of an elevator, a rudder or the ailerons, and the masses of that surface.
  Its loads are limit loads.

topic: Control run and balance masses
inputs:
  aeroplane: {type: item, kind: aeroplane, description: The aeroplane}
  tailplane: {type: item, kind: tailplane, excludes: [fin, aileron], description: "The tailplane, for the elevator's control"}
  fin: {type: item, kind: fin, excludes: [aileron], description: "The fin, for the rudder's control"}
  aileron: {type: item, kind: aileron, description: "The aileron, for the control of both"}
  grip: {type: choice, options: [stick, wheel], description: What the pilot holds. The rudder has pedals and needs no entry}
  dual: {type: flag, description: Whether two pilots each have this control}
  lever:
    unit: mm
    above: 0 mm
    symbol: l
    description: >-
      Hinge moment over the force at the grip: the grip's travel over the surface's turn in radians.
      An aileron wheel is taken at its rim
    usual: {min: 80 mm, max: 1500 mm}
  horn:
    unit: mm
    above: 0 mm
    symbol: r_h
    description: Shortest arm of the last rod or cable about the hinge
    usual: {of: horn / hinged_chord, max: 0.8, called: the horn over the chord behind the hinge}
  powered_force:
    {unit: N, min: 0 N, symbol: F_ap, description: "The most that an autopilot, or the pilot with a booster, applies, as a force at the grip, or 0"}
  limits_deflection:
    type: flag
    default: false
    description: "Whether the surface's travel was entered as less than to its stops, because the pilot cannot hold more"
  surface_mass:
    unit: kg
    above: 0 kg
    symbol: m_s
    description: "Mass of one control surface, with its balance mass"
    usual: {of: surface_mass / hinged_area, min: 1 kg/m2, max: 30 kg/m2, called: the surface's mass for its area}
  balance_mass: {unit: kg, min: 0 kg, symbol: m_b, description: "The heaviest concentrated balance mass, or 0"}
  stated_wheel_force:
    unit: N
    above: 0 N
    symbol: "F_w,p"
    description: "Pilot force on a wheel, from the applicant's copy of UL-2. On an aileron wheel it is the torque over the radius"
    needs_evidence: {when: given(stated_wheel_force), says: "a figure that the project read in the code"}
  stated_balance_factors:
    type: record
    description: "Load factors on a balance mass, from the applicant's copy of UL-2"
    needs_evidence: {when: given(stated_balance_factors), says: "figures that the project read in the code"}
    fields:
      normal: {above: 0, symbol: n_n, description: Normal to the surface}
      fore_and_aft: {above: 0, symbol: n_x, description: Fore and aft}
      along_hinge: {above: 0, symbol: n_h, description: Along the hinge}

from_standard:
  hinge_moment_factor: {symbol: k_H, description: Factor on calculated hinge moments}
  greatest_pilot_force: {unit: N, symbol: F_max, description: The most that one pilot applies}
  least_pilot_force: {unit: N, symbol: F_min, description: Least force at the grip for which the control is designed}
  one_grip: {unit: N, symbol: F_1, description: "Force on one grip of a wheel, or 0"}
  dual_pilot_force: {unit: N, symbol: F_2, description: Force of each of two pilots who act together}
  opposed_pilot_force: {unit: N, symbol: F_opp, description: Force of each of two pilots who act against each other}
  ground_gust_speed: {unit: m/s, symbol: V_g, description: "Wind from behind while taxiing, or 0 where the code has no such case"}
  tie_down_wind: {unit: m/s, symbol: V_t, description: "Wind on the aeroplane when it is tied down, or 0"}
  ground_gust_coefficient: {symbol: K, description: "Hinge moment coefficient in those winds, of both ailerons together"}
  hinge_line_factor: {symbol: n_s, description: "Load factor on the surface along its hinge, or 0"}
  balance_normal_factor: {symbol: n_n, description: "Load factor on a balance mass, normal to the surface"}
  balance_fore_and_aft_factor: {symbol: n_x, description: Load factor on a balance mass fore and aft}
  balance_along_hinge_factor: {symbol: n_h, description: Load factor on a balance mass along the hinge}

derived:
  surface:
    description: Which surface it moves
    cases:
      - {when: given(tailplane), then: "'elevator'"}
      - {when: given(fin), then: "'rudder'"}
      - {when: given(aileron), then: "'aileron'"}
      - {otherwise: "needs('name the tailplane, the fin or the aileron that this control moves')"}
  air_hinge_moment:
    symbol: H
    unit: N*m
    description: Largest hinge moment in flight
    formula: >-
      tailplane.largest_hinge_moment if surface == 'elevator' else fin.largest_hinge_moment if surface == 'rudder' else aileron.largest_hinge_moment
  hinged_area:
    symbol: S
    description: Area of one surface behind its hinge
    formula: tailplane.moved_area if surface == 'elevator' else fin.hinged_area if surface == 'rudder' else aileron.hinged_area
  hinged_chord:
    symbol: c
    description: Its mean chord
    formula: tailplane.moved_chord if surface == 'elevator' else fin.hinged_chord if surface == 'rudder' else aileron.hinged_chord

  # These short names become the names of the cases.
  flight:
    symbol: F_H
    unit: N
    description: "Force at the grip from the factored hinge moment, up to the most that pilot or power can apply"
    formula: max(min(hinge_moment_factor * air_hinge_moment / lever, greatest_pilot_force), powered_force)
  ruggedness: {symbol: F_r, description: The least pilot force, formula: least_pilot_force}
  design_force: {symbol: F, description: Force at the grip for which one pilot's control is designed, formula: "max(flight, ruggedness)"}
  pilots_together: {symbol: F_both, unit: N, description: Force of both pilots on the common run, formula: 2 * dual_pilot_force if dual else 0}
  pilots_opposed: {symbol: F_link, unit: N, description: Force in the link between their controls, formula: opposed_pilot_force if dual else 0}
  ground_gust:
    symbol: F_g
    unit: N
    description: Force at the grip that holds the surface in a ground gust
    formula: >-
      surfaces.wind_hinge_moment(ground_gust_coefficient, hinged_chord, hinged_area, aeroplane.isa_density, ground_gust_speed) / lever
      if ground_gust_speed > 0 else 0
  tied_down:
    symbol: F_t
    unit: N
    description: Force at the grip in a ground gust when the aeroplane is tied down
    formula: >-
      surfaces.wind_hinge_moment(ground_gust_coefficient, hinged_chord, hinged_area, aeroplane.isa_density, tie_down_wind) / lever
      if tie_down_wind > 0 else 0

  grip_forces:
    symbol: F_i
    description: Every force at the grip
    formula: "[flight, ruggedness, one_grip, pilots_together, pilots_opposed, ground_gust, tied_down]"
  loads:
    description: Forces at the grip by load case, each way
    formula: surfaces.both_ways(row_names(grip_forces), grip_forces)
    fields:
      force: {symbol: F_c, description: Grip force in each case}
  hinge_moment: {symbol: H_i, unit: N*m, description: Moment that each case puts on the hinge, formula: loads.force * lever}
  horn_force:
    symbol: F_h
    unit: N
    description: Horn force in the last rod or cable in each case. Of a pair of ailerons, one is taken to react all of it
    formula: hinge_moment / horn

  along_hinge: {symbol: F_s, unit: N, description: Inertia force of the surface along its hinge, formula: hinge_line_factor * surface_mass * aeroplane.gravity}
  hinge_line_loads:
    description: Inertia force along the hinge, each way
    formula: surfaces.both_ways(row_names([along_hinge]), [along_hinge])
    fields:
      force: {symbol: "F_s,c", description: Force along the hinge in each case}
  balance_weight: {symbol: W_b, unit: N, description: Weight of the balance mass, formula: balance_mass * aeroplane.gravity}
  balance_normal: {symbol: F_n, description: Inertia force of the balance mass normal to the surface, formula: balance_normal_factor * balance_weight}
  balance_fore_and_aft: {symbol: F_x, description: Its inertia force fore and aft, formula: balance_fore_and_aft_factor * balance_weight}
  balance_along_hinge: {symbol: F_y, description: Its inertia force along the hinge, formula: balance_along_hinge_factor * balance_weight}
  balance_forces: {symbol: F_b, description: Those three forces, formula: "[balance_normal, balance_fore_and_aft, balance_along_hinge]"}
  balance_loads:
    description: Forces on the balance mass's support by load case, each way
    formula: surfaces.both_ways(row_names(balance_forces), balance_forces)
    fields:
      force: {symbol: "F_b,c", description: Force on the balance mass's support in each case}
  horn_load: {symbol: "F_h,H", formula: hinge_moment / horn, unit: N, description: Force on the horn in each case}

interfaces:
  run: {title: the rods or cables, loads: [horn_force]}
  horn: {title: the horn, loads: [hinge_moment], or_loads: [horn_load]}

with_loads:
  hinge_moment: {longest_arm: hinged_chord}

report: [air_hinge_moment, design_force, loads, hinge_moment, horn_force]
load_tables:
  - loads
  - horn_force
  - {table: balance_loads, when: balance_mass > 0}
  - {table: hinge_line_loads, when: hinge_line_factor > 0}
load_report:
  - {table: loads, title: Forces in the control run}
  - horn_force
  - {table: balance_loads, when: balance_mass > 0, title: Forces on the support of the balance mass}
  - {table: hinge_line_loads, when: hinge_line_factor > 0, title: Inertia force along the hinge}
case_words:
  flight: control holds the hinge moment of flight
  ruggedness: least pilot force
  one grip: force on one grip of the wheel
  pilots together: both pilots act together
  pilots opposed: the pilots act against each other
  tied down: wind on the tied-down aeroplane
  along hinge: inertia of the surface along its hinge
  balance normal: inertia of the balance mass normal to the surface
  balance fore and aft: inertia of the balance mass fore and aft
  balance along hinge: inertia of the balance mass along the hinge
