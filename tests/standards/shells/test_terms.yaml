ul-2@2019:
  shell:
    - {loads.station: [0.5 m, 4 m], sections: given, sections.station: [0.2 m, 3 m], gives: {start: 0.5 m, end: 3 m}}
    - {loads.station: [0.1 m, 2 m], sections: given, sections.station: [0.2 m, 3 m], gives: {start: 0.2 m, end: 2 m}}
    - {wing: {}, wing.geometry.area: 10 m2, loads.shear: [2 kN, -10 kN], gives: {pressure: 2 kPa}}
    - {tailplane: given, tailplane.area: 2 m2, gives: {owner_area: 1 m2}, satisfies: [has_owner]}
    # Each half has 1.5 m2 over 1.5 m with a taper of 0.6.
    - {tailplane: given, tailplane.area: 3 m2, tailplane.span: 3 m, tailplane.taper: 0.6, tailplane.sweep: 0 deg, outline: aerofoil, thickness_ratio: 0.1,
       gives: {first(whole_loft.width): 1.25 m, last(whole_loft.station): 1.5 m}, doubted: {whole_loft: [{outline: ellipse}]}}
    - {fin: given, axis: absent, thickness_ratio: 0.1, doubted: {thickness_ratio: [{fin: absent}], axis: [{axis: 0.3}]}, sound: [{fin: absent, thickness_ratio: absent, axis: 0.3}]}
    - {loads.side_shear: [1 N], doubted: {loads: [{loads.chordwise: [1 N]}, {loads.chordwise_bending: [1 N*m]}, {loads.side_shear: absent, loads.side_bending: [1 N*m], loads.chordwise: [1 N]}]},
       sound: [{loads.side_shear: absent, loads.chordwise: [1 N]}]}
    - &unloaded {start: 1 m, end: 2 m, loads.station: [0 m, 1.5 m, 3 m], loads.shear: &none [0 N, 5 N, 0 N], loads.axial: *none,
       loads.bending: &no-moment [0 N*m, 5 N*m, 0 N*m], loads.torsion: *no-moment, satisfies: [not leaves_loads]}
    - {<<: *unloaded, loads.shear: [0 N, 0 N, 1 N], satisfies: [leaves_loads]}
    - {<<: *unloaded, loads.axial: [1 N, 0 N, 0 N], satisfies: [leaves_loads]}
    - {<<: *unloaded, loads.bending: [1 N*m, 0 N*m, 0 N*m], satisfies: [leaves_loads]}
    - {<<: *unloaded, loads.torsion: [1 N*m, 0 N*m, 0 N*m], satisfies: [leaves_loads]}
    - start: 1 m
      end: 3 m
      chord: 1.25 m
      model.loft.width: [1 m, 0.5 m]
      model.loft.height: [200 mm, 100 mm]
      whole_loft.height: [250 mm, 100 mm]
      used_layers.thickness: [0.5 mm, 8 mm, 2 mm]
      used_layers.family: [metal, foam, composite]
      used_layers.modulus_1: [79 GPa, 1 GPa, 120 GPa]
      walls.bond_width: [0 mm]
      walls.stiffener_spacing: [0 mm]
      walls.rivet_pitch: [24 mm]
      walls.buckling_flow: &no-flows [0 N/mm, 0 N/mm]
      walls.buckling_shear_flow: *no-flows
      frames: given
      frames.thickness: 1 mm
      frames.flange: 15 mm
      frames.depth: 30 mm
      rivet.diameter: 3 mm
      joining: fastened
      rib_spacing: 300 mm
      allowed_deflection: 100 mm
      limit_twist: [1 deg, 2 deg]
      limit_deflection: [1 mm, 2 mm]
      gives: {largest_twist: 2 deg, largest_deflection: 2 mm}
      ratios: {loads: [0.8, 0.16], walls: [any, 0, 0.01, 20], frames: [2, 15, 30], rivet: [8], rib_spacing: [1.2], allowed_deflection: [0.05]}
      doubted:
        frames: [{joining: bonded}, {used_layers.modulus_1: [81 GPa, 1 GPa, 120 GPa]}]
        walls: [{walls.bond_width: [20 mm]}, {walls.buckling_flow: &one-flow [0 N/mm, 5 N/mm], walls.buckling_shear_flow: *one-flow}]
        joining: [{joining: integral, caps: given}]
      sound: [{frames: absent, joining: bonded, walls.bond_width: [20 mm], caps: given, used_layers.modulus_1: [200 GPa, 1 GPa, 1 GPa]}, {frames: absent, joining: integral}]
    - {walls.bond_width: [30 mm], walls.stiffener_spacing: [150 mm], model.loft.height: [200 mm, 100 mm], start: 0 m, end: 1 m, ratios: {walls: [any, 0.15, any, 1.5]}}
    - {outline: aerofoil, aerofoil: given, doubted: {outline: [{outline: points}]}, sound: [{outline: points, aerofoil: absent}]}
    - &rivet {frames: {form: rib, thickness: 1 mm, flange: 15 mm, depth: 30 mm}, rivet.head: protruding, rivet.type: rivet, rivet.diameter: 3 mm, gives: {riveting.fixity: 3}, satisfies: [is_riveted]}
    - {<<: *rivet, rivet.head: flush, gives: {riveting.fixity: 1}}
    - {<<: *rivet, rivet.type: blind-rivet, gives: {riveting.fixity: 1}}
    - {rivet: given, satisfies: [is_riveted, not buckles_at_limit]}
    - {is_tested: true, satisfies: [is_riveted]}
    - {walls: given, walls.rivet_pitch: [0 mm, 20 mm], satisfies: [is_riveted]}
    - {walls: given, walls.rivet_pitch: [0 mm, 0 mm], satisfies: [not is_riveted]}
    - &pressed {has_core: true, points: given, walls.path: [outline, straight], satisfies: [feels_pressure]}
    - {<<: *pressed, has_core: false, satisfies: [not feels_pressure]}
    - {<<: *pressed, points: absent, satisfies: [not feels_pressure]}
    - {<<: *pressed, walls.path: [straight, straight], satisfies: [not feels_pressure]}
    - {composite: none, has_composite: false, service_temperature: 79 degC,
       doubted: {composite: [{has_composite: true}, {white: true}, {test_temperature: 54 degC}, {service_temperature: 81 degC}, {composite: unconditioned, service_temperature: 81 degC}]},
       sound: [{composite: conditioned, has_composite: true, white: true, service_temperature: 81 degC}, {composite: unconditioned}]}

  layups:
    # Each table has one row at the edge of what is usual, and one far inside.
    - plies.modulus_1: &moduli [100 GPa, 20 GPa]
      plies.modulus_2: [9 GPa, 20 GPa]
      plies.shear_modulus: [14.9 GPa, 4 GPa]
      plies.density: [501 kg/m3, 1000 kg/m3]
      plies.poisson: [0.3, 0.1]
      plies.tension_1: [3990 MPa, 200 MPa]
      plies.compression_1: &weak [100 MPa, 100 MPa]
      plies.tension_2: *weak
      plies.compression_2: [590 MPa, 100 MPa]
      plies.shear: *weak
      plies.thickness: [0.3 mm, 2 mm]
      plies.family: [composite, wood]
      plies.fibre: [other, other]
      ratios: {plies: [0.0399, 0.011111, 1, 0.025, 0.01, 0.3 mm]}
      doubted:
        plies:
          - {plies.tension_1: [4010 MPa, 200 MPa]}
          - {plies.compression_2: [600 MPa, 100 MPa]}
          - {plies.density: [499 kg/m3, 1000 kg/m3]}
          - {plies.density: [501 kg/m3, 1101 kg/m3]}
          - {plies.shear_modulus: [15.1 GPa, 4 GPa]}
          - {plies.family: [composite, composite]}
      sound: [{plies.family: [composite, composite], plies.fibre: [other, glass-roving]}]
    - {plies.poisson: [0.3], plies.modulus_1: [100 GPa], plies.modulus_2: [10 GPa], ratios: {plies: [any, any, any, any, 0.009]}}
    - {cores.family: [foam, honeycomb], cores.modulus: [179 MPa, 900 MPa], cores.density: [60 kg/m3, 60 kg/m3], cores.shear_modulus: [20 MPa, 20 MPa], cores.shear: [1.9 MPa, 1 MPa],
       doubted: {cores: [{cores.modulus: [181 MPa, 900 MPa]}, {cores.modulus: [19 MPa, 900 MPa]}, {cores.shear: [2.1 MPa, 1 MPa]}]}}
    - {layers.thickness: [3 mm, 9 mm, 12 mm, 20 mm], layers.family: [composite, composite, honeycomb, metal], layers.start: [1 m, -1000 m, 0 m, 0 m], layers.end: [2 m, 1000 m, 2 m, 2 m],
       schedule.end: [2 m, 1000 m], ratios: {schedule: [any, 12 mm, 3 mm, 2 m]}}

  panel:
    - &drops {layup: a, layups.schedule.layup: [a, a, b], layups.schedule.start: [0 m, 0 m, 1 m], layups.schedule.end: [4 m, 4 m, 2 m], satisfies: [not has_drops]}
    - {<<: *drops, layups.schedule.start: [0 m, 1 m, 1 m], satisfies: [has_drops]}
    - {<<: *drops, layups.schedule.end: [4 m, 3 m, 2 m], satisfies: [has_drops]}
  laminate:
    - {tsai_wu_interaction: -0.49, doubted: {tsai_wu_interaction: [{tsai_wu_interaction: -0.51}, {tsai_wu_interaction: 0.01}]}}
