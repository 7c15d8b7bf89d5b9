kind: mass_balance
description: >-
  The mass list of an aeroplane, the loadings for which its loads are calculated, and its limits of mass and centre of
  gravity. x is aft and z is up, from any datum. The aeroplane is symmetrical.

topic: Masses and loadings
inputs:
  aeroplane: {type: item, kind: aeroplane, description: The aeroplane that is weighed}
  wing: {type: item, kind: wing, default: related, description: "The wing, whose mean chord the limits can be given in"}
  tailplane: {type: item, kind: tailplane, default: related, description: "The tailplane, whose arm the inertia is compared with"}
  gear: {type: item, kind: landing_gear, default: related, description: "The gear, above whose ground all masses lie"}
  masses:
    type: table
    key: [item]
    description: The mass list. A pair of items, one on each side, is one row
    needs_evidence:
      when: >-
        total(masses.mass if masses.role == 'empty' and masses.carrier == 'wing' else 0)
        > usual_wing_share * total(masses.mass if masses.role == 'empty' else 0)
      says: the wing holds more than 40 % of the empty mass, which relieves it
    usual:
      - of: sqrt(loaded.iyy / loaded.mass) / (tailplane.quarter_chord_x - loaded.x)
        min: 0.15
        max: 0.5
        called: the radius of gyration in pitch over the tail's arm
      - {of: sqrt(loaded.ixx / loaded.mass) / wing.geometry.half_span, min: 0.1, max: 0.6, called: the radius of gyration in roll over the half span}
      - {of: (loaded.x - mean_chord.leading_edge) / mean_chord.length, min: -25 %, max: 60 %, called: the centre of gravity along the mean chord}
      - {of: abs(masses.z - empty_z) / aeroplane.mean_chord, max: 2.5, called: the height of a mass from the empty centre of gravity over the mean chord}
      - {of: "(masses.z - empty_z) / aeroplane.mean_chord if masses.part in ['main-gear', 'auxiliary-gear'] else 0", max: 0.5, called: the height of the gear's mass above the empty centre of gravity over the mean chord}
      - {of: masses.length / aeroplane.mean_chord, max: 12, called: the length of a mass over the mean chord}
    open_if:
      - when: masses.carrier == 'fuselage' and max(masses.y, masses.y_end) > fuselage_reach
        says: a mass lies too far out along the span for the carrier fuselage
      - when: masses.carrier == 'wing' and max(masses.y, masses.y_end) > 1.02 * wing.geometry.half_span
        says: a mass of the wing lies beyond its tip
      - when: masses.z < gear.main.z - gear.main.radius + (masses.x - gear.main.x) * ground_slope
        says: a mass lies below the ground on which the gear stands; give both from one datum
    columns:
      item: {type: text, description: Name of the item}
      role:
        type: choice
        options: [empty, occupant, fuel, baggage, ballast]
        description: "The empty aeroplane, with full oil and unusable fuel, is always aboard. Fuel is that of full tanks"
      carrier: {type: choice, options: [fuselage, wing], default: fuselage, description: The structure that holds it}
      part:
        type: choice
        options: [other, engine, tailplane, fin, main-gear, auxiliary-gear]
        default: other
        description: "What it belongs to, so that this item takes its mass from here. The engine is all that its mount carries"
      mass: {unit: kg, above: 0 kg, symbol: m_i, description: Mass of the item}
      x: {unit: m, symbol: x_i, description: Position of its centre aft of the datum}
      z: {unit: m, symbol: z_i, description: Height of its centre above the datum}
      y: {unit: m, min: 0 m, default: 0 m, symbol: y_i, description: "Distance from the centreline, or where its spread along the span starts"}
      y_end: {unit: m, min: 0 m, default: 0 m, symbol: "y_i,end", description: "End of its spread along the span, or 0 for a point"}
      taper: {above: 0, default: 1, symbol: λ_i, description: "Taper, as its mass for each area of wing at the end of its spread over that at the start"}
      length: {unit: m, min: 0 m, default: 0 m, symbol: l_i, description: Length along the fuselage over which it is spread evenly}
      ixx: {unit: kg*m2, min: 0 kg*m2, default: 0 kg*m2, symbol: "I_x,i", description: "Own inertia in roll, or 0 to take it from the spread"}
      iyy: {unit: kg*m2, min: 0 kg*m2, default: 0 kg*m2, symbol: "I_y,i", description: "Own inertia in pitch, or 0 to take it from the spread"}
      izz: {unit: kg*m2, min: 0 kg*m2, default: 0 kg*m2, symbol: "I_z,i", description: "Own inertia in yaw, or 0 to take it from the spread"}
  loadings:
    type: table
    key: [loading, item]
    description: "What each loading holds besides the empty aeroplane, with a row for each item"
    columns:
      loading: {type: text, description: Name of the loading}
      item: {type: text, description: An item of the mass list}
      share: {min: 0, max: 1, default: 1, symbol: s, description: Share of the item that is aboard}
  corner_loadings:
    type: flag
    derive: not given(loadings)
    description: "Whether a loading is made for each corner of the limits, and for the forward limit at landing mass"
  ballasted:
    type: table
    key: [loading]
    description: Loadings that a point of ballast brings to a chosen mass and centre of gravity. Each is one of `loadings`
    columns:
      loading: {type: text, description: Name of the loading}
      mass: {unit: kg, above: 0 kg, symbol: m, description: Mass to reach}
      x: {unit: m, symbol: x, description: Centre of gravity to reach}
      z: {unit: m, symbol: z, description: Height of the centre of gravity to reach}
  limits:
    type: table
    key: [corner]
    description: "The corners of the approved envelope of mass and centre of gravity, in order round it"
    columns:
      corner: {type: text, description: Name of the corner}
      mass: {unit: kg, above: 0 kg, symbol: m_lim, description: Mass at the corner}
      x: {unit: m, optional: true, symbol: x_lim, description: Centre of gravity at the corner}
      chord_share: {unit: "%", optional: true, symbol: ξ_lim, description: "Centre of gravity along the mean aerodynamic chord, in place of x"}
    open_if: {when: given(limits.x) and given(limits.chord_share), says: the limits have both x and chord_share; keep one}
  zero_wing_fuel_mass:
    unit: kg
    above: 0 kg
    symbol: m_ZWF
    relief: lower
    derive: min(aeroplane.takeoff_mass, total(masses.mass) - wing_load_capacity)
    description: "Maximum mass with no fuel and no other load in the wing. One that is stated is an operating limitation"
  placarded_passenger_mass:
    unit: kg
    min: 0 kg
    symbol: "m_pax,p"
    description: "The most that a placard allows on each seat but the pilots' (FAR 23)"
    needs_evidence: {when: given(placarded_passenger_mass), says: a placard lowers the mass on the seats}
  project_occupant_mass:
    unit: kg
    above: 0 kg
    symbol: "m_occ,p"
    description: "Mass of an occupant, from the applicant's copy of UL-2"
    needs_evidence: {when: given(project_occupant_mass), says: a figure that the project read in the code}
  project_fuel_time:
    unit: min
    above: 0 min
    symbol: "t_f,p"
    description: "Time for which fuel goes with full seats, from the applicant's copy of UL-2"
    needs_evidence: {when: given(project_fuel_time), says: a figure that the project read in the code}

constants:
  fuselage_share: {value: 20 %, symbol: η_f, description: Share of the half span within which a fuselage holds its load}
  appendage_share: {value: 50 %, symbol: η_a, description: Share of the half span within which it holds its tail and its gear}
  usual_wing_share: {value: 40 %, symbol: η_w, description: Most of the empty mass that a wing without engines usually holds}
  tolerance:
    value: 0.1 %
    symbol: ε
    description: Masses this close count as equal. So do centres of gravity within this share of the mean chord

from_standard:
  design_occupant_mass: {unit: kg, symbol: m_occ, description: Mass of an occupant}
  design_passenger_mass: {unit: kg, symbol: m_pax, description: Mass on each seat but the pilots'}
  least_fuel_time: {unit: min, symbol: t_f, description: Time at maximum continuous power for which fuel goes with full seats}

derived:
  listed:
    description: What the loadings hold of the mass list
    call: loads.items_aboard
    with:
      item: masses.item
      role: masses.role
      carrier: masses.carrier
      mass: masses.mass
      x: masses.x
      y: masses.y
      z: masses.z
      y_end: masses.y_end
      taper: masses.taper
      length: masses.length
      ixx: masses.ixx
      iyy: masses.iyy
      izz: masses.izz
      loading: loadings.loading
      loaded_item: loadings.item
      share: loadings.share
  everything:
    description: The whole mass list as one loading
    call: loads.items_aboard
    with:
      item: masses.item
      role: masses.role
      carrier: masses.carrier
      mass: masses.mass
      x: masses.x
      y: masses.y
      z: masses.z
      y_end: masses.y_end
      taper: masses.taper
      length: masses.length
      ixx: masses.ixx
      iyy: masses.iyy
      izz: masses.izz
      loading: only('everything', masses.role != 'empty')
      loaded_item: only(masses.item, masses.role != 'empty')
      share: only(1, masses.role != 'empty')
  mean_chord:
    description: The mean aerodynamic chord
    formula: loads.mean_aerodynamic_chord(wing.geometry)
    fields:
      length: {symbol: c_μ, description: Length of the mean aerodynamic chord}
      leading_edge: {symbol: x_μ, description: Position of its leading edge}
  limit_x:
    symbol: x_lim
    unit: m
    description: Centre of gravity at each corner of the limits
    formula: mean_chord.leading_edge + limits.chord_share * mean_chord.length if given(limits.chord_share) else limits.x
  corners:
    description: The points of the limits at which loadings are made
    formula: loads.corners(limits.corner, limits.mass, limit_x, aeroplane.landing_mass)
  aboard:
    description: Every mass in every loading
    stack:
      - when: given(loadings) or not corner_loadings
        formula: loads.with_ballast(listed, ballasted.loading, ballasted.mass, ballasted.x, ballasted.z) if given(ballasted) else listed
      - {when: corner_loadings, formula: "loads.corner_loadings(everything, corners)"}
  loaded:
    description: Mass, centre of gravity and inertias of each loading
    formula: loads.loadings(aboard)
    fields:
      mass: {symbol: m_L, description: Mass of the loading}
      x: {symbol: x_cg, description: Centre of gravity aft of the datum}
      z: {symbol: z_cg, description: Height of the centre of gravity}
      ixx: {symbol: I_x, description: Inertia in roll}
      iyy: {symbol: I_y, description: Inertia in pitch}
      izz: {symbol: I_z, description: Inertia in yaw}
      ixz: {symbol: I_xz, description: Product of inertia}
      fuel: {symbol: "m_F,L", description: Fuel aboard}
      wing_load: {symbol: m_w, description: "Stowed mass in the wing: its fuel, baggage and ballast"}

  empty_mass: {symbol: m_E, unit: kg, description: Mass of the empty aeroplane, formula: "total(masses.mass if masses.role == 'empty' else 0)"}
  empty_z:
    {symbol: z_E, unit: m, description: Height of the empty centre of gravity, formula: "total(masses.mass * masses.z if masses.role == 'empty' else 0) / empty_mass"}
  wing_mass:
    {symbol: m_W, unit: kg, description: Mass of the empty wing, formula: "total(only(masses.mass, masses.role == 'empty' and masses.carrier == 'wing'))"}
  engine_mass:
    {symbol: m_eng, unit: kg, description: Mass on the mount of one engine, formula: "total(only(masses.mass, masses.part == 'engine')) / aeroplane.engine_count"}
  tailplane_mass: {symbol: m_t, unit: kg, description: Mass of the tailplane, formula: "total(only(masses.mass, masses.part == 'tailplane'))"}
  mean_occupant_mass:
    {symbol: m_seat, unit: kg, description: Mean mass of an occupant, formula: "total(only(masses.mass, masses.role == 'occupant')) / aeroplane.seats"}
  fuselage_reach:
    symbol: y_f
    description: Farthest distance from the centreline at which the fuselage can hold each mass
    formula: (appendage_share if masses.role == 'empty' else fuselage_share) * aeroplane.wing_area / (2 * aeroplane.mean_chord)
  ground_slope:
    symbol: s_g
    description: Rise of the ground with x while the aeroplane rests
    formula: (gear.auxiliary.z - gear.auxiliary.radius - gear.main.z + gear.main.radius) / (gear.auxiliary.x - gear.main.x)
  listed_fuel: {symbol: m_F, unit: kg, description: Fuel in the mass list, formula: "total(masses.mass if masses.role == 'fuel' else 0)"}
  wing_load_capacity:
    symbol: "m_w,max"
    unit: kg
    description: "Fuel, baggage and ballast that the wing holds. They relieve it"
    formula: total(masses.mass if masses.role != 'empty' and masses.carrier == 'wing' else 0)
  full_fuel:
    symbol: "m_F,max"
    description: Mass of full fuel
    formula: max(listed_fuel, aeroplane.fuel_capacity) if given(aeroplane.fuel_capacity) else listed_fuel
  full_seats_mass:
    symbol: m_seats
    description: Mass with every seat taken and the least fuel
    formula: empty_mass + aeroplane.pilot_seats * design_occupant_mass + (aeroplane.seats - aeroplane.pilot_seats) * design_passenger_mass + least_fuel_mass
  least_fuel_mass:
    symbol: "m_f,min"
    unit: kg
    description: Fuel for the least time at maximum continuous power
    formula: 0 if aeroplane.propulsion == 'electric' else aeroplane.continuous_fuel_flow * least_fuel_time
  full_tanks_mass:
    symbol: m_tanks
    description: Mass with the minimum crew and full fuel
    formula: empty_mass + aeroplane.minimum_crew * design_occupant_mass + full_fuel
  dry_wing_mass:
    symbol: m_dry
    unit: kg
    description: The heaviest loading with no fuel and no other load in the wing
    formula: highest(loaded.mass if loaded.wing_load == 0 else 0)
  unrelieved_mass:
    symbol: m_fus
    unit: kg
    description: The most that one of the heaviest loadings weighs without the load in its wing
    formula: highest(loaded.mass - loaded.wing_load if loaded.mass >= (1 - tolerance) * highest(loaded.mass) else 0)

  enclosed:
    description: The centres of gravity that the loadings enclose
    formula: loads.balance_range(limits.mass, loaded)
    fields:
      forward: {symbol: x_fwd, description: Foremost centre of gravity that the loadings enclose}
      aft: {symbol: x_aft, description: Rearmost centre of gravity that the loadings enclose}
  overshoot:
    symbol: Δx
    unit: mm
    description: How far each corner of the limits lies outside the loadings
    formula: max(enclosed.forward - limit_x, limit_x - enclosed.aft, 0)
  outline: {description: The limits as a closed figure, formula: "loads.balance_outline(limits.mass, limit_x)"}

report: [empty_mass, loaded]
load_tables: [aboard]
load_report:
  - {table: masses, title: Mass list, says: "A pair of items, one on each side, is one row."}
  - {table: loadings, title: Contents of the loadings, says: Each loading holds the empty aeroplane and these items.}
  - {table: limits, title: Limits of mass and balance, says: These are the corners of the approved envelope.}
  - {table: loaded, title: Mass and inertias of the loadings}

plots:
  - title: Mass and centre of gravity
    x: {label: Centre of gravity aft of the datum, unit: m}
    y: {label: Mass, unit: kg}
    series:
      - {label: Loadings, style: points, x: loaded.x, y: loaded.mass}
      - {label: Limits, style: line, x: outline.x, y: outline.mass}
  - title: Three-view drawing
    x: {label: x, unit: m}
    y: {label: y}
    series:
      - label: Masses, by area
        style: spots
        x: masses.x
        y: (masses.y + masses.y_end) / 2 if masses.y_end > 0 else masses.y
        z: masses.z
        weight: masses.mass / 2 if max(masses.y, masses.y_end) > 0 else masses.mass
      - &limits
        label: Limits of balance
        style: edges
        x: &ends "[lowest(limit_x), highest(limit_x)]"
        y: 0 m
        z: empty_z
        x2: *ends
        y2: aeroplane.mean_chord / 3
        z2: empty_z
      - {<<: *limits, y2: 0 m, z: empty_z - aeroplane.mean_chord / 2, z2: empty_z + aeroplane.mean_chord / 2}
