kind: body_tube
description: >-
  A tube or a coupler of a rocket's airframe, without cut-outs, between ends that keep it round. Give the `material` of a
  metal one, and the `layup` of any other.

include: [../common/rocket_station.yaml, ../common/rocket_wall.yaml]

inputs:
  part: {type: text, description: Its name in the design}
  diameter: {unit: mm, above: 0 mm, symbol: D, owner: drawn.diameter, derive: drawn.diameter, description: Outer diameter}
  length: {unit: m, above: 0 m, symbol: l, owner: &drawn_length drawn.end - drawn.start, derive: *drawn_length, relief: lower, description: Length}

derived:
  drawn:
    description: Its place and its measures in the design
    formula: rocketry.drawn_part(rocket.flight.data.design.shapes, part, 'tube or coupler')
    fields: &drawn
      start: {symbol: x_0, description: Station of its front}
      end: {symbol: x_1, description: Station of its rear}
      diameter: {symbol: D_d, description: Diameter in the design}
      thickness: {symbol: t_d, description: Thickness in the design}
      sleeve_thickness: {symbol: "t_i,d", description: Thickness of a sleeve in the design}
      material: {description: Material in the design}
      family: {description: Its family}
  wall_length: {symbol: l, description: Length over which its plies must run, formula: length}
  exposures:
    description: Ultimate loads over those at which it fails
    call: rocketry.tube_exposures
    with:
      wall_layers: checked_layers
      diameter: diameter
      length: length
      column_length: rocket.overall_length
      compression: rocket.ultimate_factor * compression_load
      tension: rocket.ultimate_factor * tension_load
      shear: rocket.ultimate_factor * shear_load
      bending: rocket.ultimate_factor * bending_moment
    fields:
      rupture: {symbol: f_u, description: Ultimate loads over those at which its first ply breaks}
      yielding: {symbol: f_y, description: Ultimate loads over those at which it yields}
      buckling: {symbol: f_b, description: Ultimate loads over those at which its wall buckles}
      column: {symbol: f_c, description: Ultimate compression over the column load of a whole rocket of this tube}

report: [compression_load, tension_load, shear_load, bending_moment]

tables:
  - name: Body tubes
    title: Limit loads and margins of the body tubes
    margins: true
    columns:
      - {title: Compression, value: compression_load, unit: N}
      - {title: Tension, value: tension_load, unit: N}
      - {title: Bending, value: bending_moment, unit: N*m}
