kind: layups
description: >-
  A project's materials and lay-ups, written once for all the parts that are made of them. A metal sheet and a plank of
  wood are lay-ups of one layer.

topic: Materials and lay-ups
inputs:
  plies:
    type: table
    key: [material]
    description: Fabrics, rovings and woods. Direction 1 lies along the fibres or the warp. Strengths are positive, in compression too
    needs_evidence:
      - when: any(max(plies.tension_1, plies.compression_1) > usual_strain * plies.modulus_1)
        says: a ply is stronger along 1 than its modulus makes likely
      - when: any(max(plies.tension_2, plies.compression_2, plies.shear) > usual_strain * max(plies.modulus_2, plies.shear_modulus))
        says: a ply is stronger along 2 or in shear than its moduli make likely
      - when: any(max(plies.modulus_1, plies.modulus_2) > usual_specific_modulus * plies.density)
        says: a ply is stiffer than its density makes likely
      - when: any(plies.shear_modulus > usual_shear_share * sqrt(plies.modulus_1 * plies.modulus_2))
        says: a ply is stiffer in shear than its other moduli make likely
    usual:
      - {of: plies.tension_1 / plies.modulus_1, min: 0.2 %, called: a ply's tensile strength over its modulus along 1}
      - {of: plies.tension_2 / plies.modulus_2, min: 0.1 %, called: a ply's tensile strength over its modulus along 2}
      - {of: plies.modulus_2 / plies.modulus_1, max: 2, called: a ply's modulus along 2 over that along 1}
      - {of: plies.shear / plies.shear_modulus, max: 10 %, called: a ply's shear strength over its shear modulus}
      - {of: plies.poisson**2 * plies.modulus_2 / plies.modulus_1, max: 0.15, called: the product of a ply's two Poisson's ratios}
      - of: plies.thickness if plies.family == 'composite' and plies.fibre == 'other' else 0 mm
        max: 0.95 mm
        called: the thickness of one ply of fabric
      - {of: plies.density if plies.family == 'wood' else 0 kg/m3, max: 1100 kg/m3, called: the density of a wood}
    columns:
      material: {type: text, description: Name of the material}
      entry: {type: text, catalogue: plies, optional: true, description: "Entry of the catalogue, which fills the columns that the row leaves out"}
      family: {type: choice, options: [composite, wood], default: composite, taken_from: [family], description: Family of materials}
      fibre:
        {type: choice, options: [glass-roving, carbon-roving, other], default: other, taken_from: [fibre], description: "Rovings of glass or carbon, or anything else"}
      basis: &basis
        type: choice
        options: [a-basis, b-basis, s-basis, typical, recalled]
        taken_from: [basis]
        description: The statistics behind the strengths. The last two are no allowables
      thickness: {unit: mm, min: 0 mm, default: 0 mm, taken_from: [thickness], symbol: t_0, description: "Thickness of one cured ply, unless the schedule gives it"}
      density: &density {unit: kg/m3, above: 0 kg/m3, taken_from: [density], symbol: ρ, description: Density}
      modulus_1: {<<: &stress {unit: MPa, above: 0 MPa}, taken_from: [modulus_1], symbol: E_1, description: Modulus along 1}
      modulus_2: {<<: *stress, taken_from: [modulus_2], symbol: E_2, description: Modulus along 2}
      shear_modulus: {<<: *stress, taken_from: [shear_modulus], symbol: G_12, description: Shear modulus}
      poisson: {min: 0, below: 1, taken_from: [poisson], symbol: ν_12, description: Contraction along 2 for a stretch along 1}
      tension_1: {<<: *stress, taken_from: [tension_1], symbol: X_t, description: Tensile strength along 1}
      compression_1: {<<: *stress, taken_from: [compression_1], symbol: X_c, description: Compressive strength along 1}
      tension_2: {<<: *stress, taken_from: [tension_2], symbol: Y_t, description: Tensile strength along 2}
      compression_2: {<<: *stress, taken_from: [compression_2], symbol: Y_c, description: Compressive strength along 2}
      shear: {<<: *stress, taken_from: [shear], symbol: S, description: Shear strength}
  cores:
    type: table
    key: [material]
    description: Foams and honeycombs, with their least values at the highest service temperature
    needs_evidence:
      - when: any(cores.shear_modulus > cores.modulus or cores.shear > usual_core_strain * cores.shear_modulus)
        says: a core's values do not go with one another
      - when: any(cores.family == 'foam' and cores.modulus > usual_foam_modulus * cores.density)
        says: a foam is stiffer than its density makes likely
    columns:
      material: {type: text, description: Name of the material}
      entry: {type: text, catalogue: cores, optional: true, description: "Entry of the catalogue, which fills the columns that the row leaves out"}
      family: {type: choice, options: [foam, honeycomb], taken_from: [family], description: Family of cores}
      basis: *basis
      density: *density
      modulus: {<<: *stress, taken_from: [modulus], symbol: E_c, description: Modulus through the thickness}
      shear_modulus: {<<: *stress, taken_from: [shear_modulus], symbol: G_c, description: Shear modulus in the weaker direction}
      compression: {<<: *stress, taken_from: [compression], symbol: R_c, description: "Strength through the thickness, the lower of compression and tension"}
      shear: {<<: *stress, taken_from: [shear], symbol: S_c, description: Shear strength in the weaker direction}
      cell_size: {unit: mm, min: 0 mm, default: 0 mm, taken_from: [cell_size], symbol: z, description: Size of a honeycomb's cells}
  metals:
    type: table
    key: [material]
    description: Metal sheets and bars
    columns:
      material: {type: text, description: Name of the material}
      entry: {type: text, catalogue: materials, optional: true, description: "Entry of the catalogue, which fills the columns that the row leaves out"}
      basis: *basis
      density: {unit: kg/m3, above: 0 kg/m3, symbol: ρ, description: Density}
      modulus: {<<: *stress, taken_from: [modulus], symbol: E, description: Young's modulus}
      poisson: {min: 0, below: 0.5, taken_from: [poisson], symbol: ν, description: Poisson's ratio}
      ultimate_strength: {<<: *stress, taken_from: [ultimate_strength], symbol: R_m, description: Ultimate tensile strength}
      yield_strength: {<<: *stress, taken_from: [yield_strength], symbol: R_e, description: Yield strength}
      compressive_yield: {<<: *stress, taken_from: [compressive_yield], symbol: R_c, description: Yield strength in compression}
      shear_strength: {<<: *stress, taken_from: [shear_strength], symbol: R_s, description: Ultimate shear strength}
      min_thickness: {unit: mm, min: 0 mm, default: 0 mm, taken_from: [min_thickness], symbol: t_min, description: Least thickness for which the strengths hold}
      max_thickness: {unit: mm, above: 0 mm, default: 1 m, taken_from: [max_thickness], symbol: t_max, description: Greatest thickness for which they hold}
  schedule:
    type: table
    key: [layup, ply]
    ordered: true
    description: Every lay-up, ply by ply from the mould inwards. A ply that drops off has its start or its end
    usual:
      - {of: laminates.face_ratio(layers), max: 8, called: the thicker face of a sandwich over its thinner one}
      - {of: "layers.thickness if layers.family in ['foam', 'honeycomb'] else 0 mm", max: 40 mm, called: the thickness of a core}
      - of: layers.thickness if layers.family == 'composite' and layers.end - layers.start < 2000 m else 0 mm
        max: 8 mm
        called: the thickness of the plies that one row starts or ends
      - {of: schedule.end if schedule.end < 1000 m else 0 m, max: 15 m, called: the station at which a ply ends}
    columns:
      layup: {type: text, description: Name of the lay-up}
      ply: {type: text, description: Name or number of the ply}
      material: {type: text, description: "One of the plies, cores or metals"}
      count: {type: integer, min: 1, default: 1, may_be_blank: true, symbol: n, description: Number of such plies}
      angle: {unit: deg, min: -90 deg, max: 90 deg, symbol: θ, description: Angle from the part's length to direction 1}
      thickness: {unit: mm, min: 0 mm, default: 0 mm, may_be_blank: true, symbol: t, description: "Thickness of one ply, of a core or of a sheet, unless its material gives it"}
      start: {unit: m, default: -1000 m, may_be_blank: true, symbol: x_0, description: "Station at which it starts, unless it runs from the start of the part"}
      end: {unit: m, default: 1000 m, may_be_blank: true, symbol: x_1, description: "Station at which it ends, unless it runs to the end of the part"}

constants:
  usual_strain: {value: 4 %, symbol: ε_0, description: Strength over modulus that no usual ply exceeds}
  usual_core_strain: {value: 10 %, symbol: γ_0, description: Shear strength over shear modulus that no usual core exceeds}
  usual_shear_share: {value: 0.5, symbol: k_G, description: Shear modulus over the mean of the other two that no usual ply exceeds}
  usual_specific_modulus: {value: 2e8 m2/s2, symbol: (E/ρ)_0, description: Modulus over density that only special carbon fibres exceed}
  usual_foam_modulus: {value: 3e6 m2/s2, symbol: (E/ρ)_c, description: Modulus over density that no usual foam exceeds}

derived:
  materials:
    description: The materials of every family
    stack:
      - {when: given(plies), formula: laminates.ply_materials(plies)}
      - {when: given(cores), formula: laminates.core_materials(cores)}
      - {when: given(metals), formula: laminates.metal_materials(metals)}
  layers:
    description: Each row of the schedule with its material
    formula: laminates.layers(schedule, materials)
    open_if: {when: not (given(plies) or given(cores) or given(metals)), says: give the plies or the metals that the schedule names}
