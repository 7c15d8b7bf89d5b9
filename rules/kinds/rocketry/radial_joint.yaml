kind: radial_joint
description: >-
  A joint of the airframe in which radial screws hold a tube on a coupler or a shoulder. A joint that parts in flight
  is a `separation`, and a bolted flange a `section_joint`.

include: [../common/rocket_station.yaml, ../common/families.yaml, ../common/inner_material.yaml, ../common/radial_screws.yaml]

inputs:
  place: {type: text, description: "Its name in the design, which is `behind` and the name of the part ahead of it"}
  diameter: {unit: mm, above: 0 mm, symbol: D, owner: drawn.diameter, derive: drawn.diameter, description: Outer diameter of the tube}
  wall_thickness: {unit: mm, above: 0 mm, symbol: t, owner: drawn.thickness, derive: drawn.thickness, relief: higher, description: Thickness of the tube}
  inner_thickness:
    unit: mm
    above: 0 mm
    symbol: t_i
    owner: drawn.sleeve_thickness
    derive: drawn.sleeve_thickness
    relief: higher
    usual: {of: inner_thickness / thread.diameter, max: 3, called: the coupler's thickness in diameters of a screw}
    description: Thickness of the coupler
  inner_edge_distance:
    unit: mm
    above: 0 mm
    symbol: e_i
    usual: {of: inner_edge_distance / diameter, max: 2, called: the coupler's edge distance in calibres}
    description: From the screws to the end of the coupler
  butted: {type: flag, default: false, description: "Whether the ends of the tubes press on each other, so that the screws take no compression"}

derived:
  drawn:
    description: Its place and its measures in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, place, 'joint')
    fields:
      start: {symbol: x_0, description: Station of the joint}
      end: {symbol: x_1, description: Station of the joint}
      diameter: {symbol: D_d, description: Diameter in the design}
      thickness: {symbol: t_d, description: Thickness of the thinner tube in the design}
      sleeve_thickness: {symbol: "t_i,d", description: Thickness of the coupler in the design}
      family: {description: Family of the tubes' material in the design}
  material_thickness: {symbol: t, formula: wall_thickness, description: Thickness of the tube}
  inner_stock: {symbol: t_i, formula: inner_thickness, description: Thickness of the coupler}
  wall_diameter:
    symbol: D_m
    description: Diameter of the middle of the tube's wall
    formula: diameter - wall_thickness
    open_if:
      when: >-
        given(place) and rocket.is_drawn and drawn.family != 'unknown'
        and (material.family != drawn.family if given(material.family) else drawn.family in ['wood', 'composite'])
      says: the design draws the tubes in another family of materials; mend the design file or the case
  axial_load: {symbol: F, description: Limit force along the axis that the screws take, formula: "tension_load if butted else max(tension_load, compression_load)"}
  screw_axial_load:
    symbol: F_x
    description: Its share on the worst screw, with the whole bending moment. The coupler's own bearing gets no credit
    formula: bolts.ring_tension(axial_load, bending_moment, screw_count, diameter / 2 - wall_thickness)
  screw_load: {symbol: F_1, description: Limit force on the worst screw, formula: sqrt(screw_axial_load**2 + (2 * shear_load / screw_count)**2)}
  inner_pitch:
    {symbol: s_i, description: Distance between two holes of the coupler, formula: pi * (wall_diameter - wall_thickness - inner_thickness) / screw_count}
  inner_net_capacity:
    symbol: "F_net,i"
    description: Force that breaks the coupler between two holes
    formula: >-
      inner_material.ultimate_strength / (notch_factor if inner_is_brittle else 1)
      * bolts.net_area(inner_pitch, 1, thread.diameter, inner_thickness)

report: [tension_load, bending_moment, screw_load, screw_capacity]

tables:
  - name: Radial joints
    title: Limit loads and margins of the joints with radial screws
    margins: true
    columns:
      - {title: Axial force, value: axial_load, unit: N}
      - {title: Bending, value: bending_moment, unit: N*m}
      - {title: Worst screw, value: screw_load, unit: N}
