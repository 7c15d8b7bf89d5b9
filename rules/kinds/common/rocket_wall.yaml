# The wall of a rocket's tube or fin. It is of one metal, or one of the project's lay-ups.
part: rocket_wall
needs:
  rocket: the rocket
  part: its name in the design
  drawn: its measures in the design
  wall_length: the length over which its plies must run
topic: Material

include: [material.yaml]

inputs:
  layup: {type: text, excludes: [material], description: "Name of its lay-up, unless it is of a metal"}
  layups: {type: item, kind: layups, default: all, description: The materials and lay-ups}
  thickness: {unit: mm, above: 0 mm, symbol: t, owner: drawn.thickness, derive: drawn.thickness, relief: higher, description: Thickness of the wall}

constants:
  least_poisson: {value: 0.28, symbol: ν_0, description: Poisson's ratio of a metal that states none. A low one lowers the buckling load}
  layup_tolerance: {value: 10 %, symbol: δ_t, description: By how much a lay-up may be thicker than the wall that is drawn}
  highest_glass_modulus: {value: 58 GPa, symbol: E_g, description: Modulus that no usual ply of glass fibres exceeds}

derived:
  material_thickness: {symbol: t, formula: thickness, description: Thickness of the wall}
  wall_layers:
    description: The layers of the wall
    cases:
      - {when: given(layup), then: "rocketry.whole_layers(layups.layers, layup, wall_length)"}
      - {when: has_no_yield, then: "needs('give a composite or a wood as a layup, in place of the material')"}
      - otherwise:
          call: rocketry.metal_layer
          with:
            thickness: thickness
            modulus: material.modulus
            poisson: material.poisson if given(material.poisson) else least_poisson
            ultimate_strength: material.ultimate_strength
            yield_strength: min(material.yield_strength, compressive_yield)
            shear_strength: material.shear_strength
    fields:
      thickness: {symbol: t_k, description: Thickness of each layer}
      modulus_1: {symbol: "E_1,k", description: Modulus of each layer along its fibres}
  is_drawn: {description: Whether the design draws it, formula: given(part) and rocket.is_drawn}
  checked_layers:
    description: Those layers, where their strengths are allowables and they fit the wall
    formula: wall_layers
    open_if:
      - {when: "any(wall_layers.basis in ['typical', 'recalled'])", says: a material of its lay-up has typical or recalled values and no allowables}
      - {when: total(wall_layers.thickness) > (1 + layup_tolerance) * thickness, says: the lay-up is thicker than the wall of the design}
      - when: is_drawn and drawn.family != 'unknown' and not is_of_drawn_family
        says: the design draws it in another family of materials; mend the design file or the case
      - when: is_drawn and drawn.material == 'glass-fibre' and lowest(wall_layers.modulus_1) > highest_glass_modulus
        says: the design draws it in glass fibre, and every layer is stiffer than that; mend the design file or the case
  is_of_drawn_family:
    description: Whether it has the family of materials that the design draws
    cases:
      - {when: "given(layup) and drawn.family in ['aluminium', 'steel', 'titanium']", then: any(wall_layers.family == 'metal')}
      - {when: given(layup), then: any(wall_layers.family == drawn.family)}
      - {when: given(material.family), then: material.family == drawn.family}
      - {otherwise: "drawn.family not in ['wood', 'composite']"}
  has_metal: {description: Whether it has a layer of metal, formula: not given(layup) or any(wall_layers.family == 'metal')}
