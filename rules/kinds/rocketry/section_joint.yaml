kind: section_joint
description: >-
  A RADAX joint between two sections of a rocket, with a ring of bolts that lean from the axis.
  At a place of the design it takes the loads of its station, all together.

include: [../common/rocket_station.yaml]

inputs:
  place: {type: text, description: "Its name in the design, which is `behind` and the name of the part ahead of it"}
  load_cases:
    type: choice
    options: [combined, separate]
    derive: "'combined' if given(place) else 'separate'"
    description: Whether bending acts together with the tension and with the compression
    needs_evidence: {when: given(place) and load_cases == 'separate', says: bending is said not to act with the axial loads}
  bolts: {type: item, kind: bolted_joint, description: The joint's bolts}
  variant:
    type: choice
    options: [radial-axial, conical]
    description: A cylindrical and a flat contact face, or one cone that holds by friction
  bolt_angle: {unit: deg, min: 0 deg, below: 90 deg, symbol: β, description: Lean of the bolts from the axis}
  bolt_radius:
    unit: mm
    above: 0 mm
    symbol: r
    description: Radius of the bolt circle
    open_if: {when: 2 * bolt_radius > face_outer_diameter, says: bolt_radius lies outside the face; give the radius and not the diameter}
  face_outer_diameter: {unit: mm, above: 0 mm, symbol: D_f, description: Outer diameter of the flat face}
  face_inner_diameter: {unit: mm, above: 0 mm, symbol: d_f, description: Inner diameter of the flat face}
  insert_wall: {unit: mm, above: 0 mm, symbol: s_wall, description: From an insert's axis to the nearest free surface}
  flange_stress: {unit: MPa, min: 0 MPa, symbol: σ_f, description: "Highest stress in the flanges, at the highest preload and limit load"}
  bending_moment:
    unit: N*m
    min: 0 N*m
    symbol: M
    derive: station_bending if given(place) else rocket.bending_moment
    relief: lower
    description: Limit bending moment
  tension_load:
    {unit: N, min: 0 N, symbol: F_t, derive: station_tension if given(place) else rocket.parachute_load, relief: lower, description: Limit tension}
  compression_load:
    unit: N
    min: 0 N
    symbol: F_c
    derive: station_compression if given(place) else max(rocket.ascent_load, rocket.landing_load)
    relief: lower
    description: Limit compression

derived:
  drawn:
    description: Its place in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, place, 'joint')
    fields:
      start: {symbol: x_0, description: Station of the joint}
      end: {symbol: x_1, description: Station of the joint}
      diameter: {symbol: D_d, description: Diameter in the design}
  named_place: {description: "Its name in the design, if it has one", formula: place if given(place) else ''}
  is_combined: {description: Whether bending acts with the axial loads, formula: load_cases == 'combined'}
  bolt_force:
    symbol: F
    description: Force along the rocket's axis at the worst bolt
    cases:
      - {when: is_combined, then: "bolts.ring_tension(tension_load, bending_moment, bolts.count, bolt_radius)"}
      - {otherwise: "max(bolts.ring_tension(0, bending_moment, bolts.count, bolt_radius), tension_load / bolts.count)"}
    open_if:
      - {when: given(place) and 2 * bolt_radius > drawn.diameter, says: bolt_radius lies outside the rocket at this joint}
      - when: given(rocket.diameter) and 2 * bolt_radius > rocket.diameter
        says: bolt_radius lies outside the rocket; give the radius, not the diameter
  bolt_axial_load:
    symbol: F_A
    description: Load along the worst bolt
    by: variant
    cases: {radial-axial: bolt_force / cos(bolt_angle), conical: bolt_force * cos(bolt_angle)}
  bolt_shear_load:
    symbol: F_Q
    description: Load across the worst bolt
    by: variant
    cases: {radial-axial: 0, conical: bolt_force * sin(bolt_angle)}
  face_area: {symbol: A, description: Area of the flat face, formula: "sections.ring_area(face_outer_diameter, face_inner_diameter)"}
  face_second_moment:
    {symbol: J, description: Second moment of area of the flat face, formula: "sections.ring_second_moment(face_outer_diameter, face_inner_diameter)"}
  face_bending_stress:
    {symbol: p_M, description: Change of face pressure from bending, formula: bending_moment * face_outer_diameter / (2 * face_second_moment)}
  face_relief:
    symbol: Δp
    description: Largest loss of face pressure
    formula: face_bending_stress + tension_load / face_area if is_combined else max(face_bending_stress, tension_load / face_area)
  face_gain:
    symbol: Δp_c
    description: Largest gain of face pressure
    formula: face_bending_stress + compression_load / face_area if is_combined else max(face_bending_stress, compression_load / face_area)
  face_pressure_max:
    symbol: p_max
    description: Highest pressure on the flat face
    formula: bolts.count * bolts.preload_max * cos(bolt_angle) / face_area + face_gain
  hole_position_tolerance:
    symbol: t_pos
    description: Tolerance on the position of a hole. It is half the clearance, since the tapped part has none
    formula: (bolts.hole_diameter - bolts.thread.diameter) / 2
  places: {description: Where the bolts stand, formula: "bolts.ring_places(bolts.count, bolt_radius)"}

assumptions:
  - {when: not is_combined, says: "The joint's tension, compression and bending are taken as separate load cases."}

report: [bolt_force, hole_position_tolerance]

plots:
  - title: Bolt pattern, with the bolt that takes most
    x: {label: Axis of bending}
    y: {label: Distance from that axis}
    to_scale: true
    series:
      - {label: Bolts, style: points, x: places.y, y: places.z}
      - {label: Highest tension, style: circled, x: 0, y: bolt_radius, value: bolt_axial_load}
