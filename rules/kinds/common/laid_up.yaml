# A part that is made of the project's lay-ups.
part: laid_up
needs: {used_layers: the layers that it is made of}
topic: Lay-ups

include: [stressed.yaml]

inputs:
  layups: {type: item, kind: layups, description: The materials and lay-ups}
  composite:
    type: choice
    options: [none, unconditioned, conditioned]
    derive: "'unconditioned' if has_composite else 'none'"
    description: "Conditioned means tested moist and at the highest service temperature, under established quality control"
    open_if: # every check reads this input, so it also bears the doubt about the materials that are used
      - {when: "any(material_bases in ['typical', 'recalled'])", says: a material of its lay-ups has typical or recalled values and no allowables}
      - {when: composite == 'none' and has_composite, says: "it has plies of composite, yet no composite factor"}
      - {when: composite == 'none' and (given(white) or given(test_temperature)), says: "composite is none, yet inputs of a composite are given"}
      - when: composite == 'unconditioned' and service_temperature > 80 degC
        says: strengths from room temperature do not hold at this service_temperature; test the composite hot
      - when: composite == 'none' and service_temperature > 80 degC
        says: only a composite reads service_temperature; give the material's strengths at that temperature in its place

constants:
  casting: {value: none, description: "Kind of casting. It is no casting"}
  joint: {value: none, description: "Kind of joint. The bearing at a pin is checked as a bush or a lug"}

derived:
  material_bases: {formula: used_layers.basis, description: Statistical basis of each material}
  material_family: {formula: used_layers.family, description: Family of each material}
  has_composite: {formula: any(used_layers.family == 'composite'), description: Whether it has plies of composite}
  has_metal: {formula: any(used_layers.family == 'metal'), description: Whether it has a layer of metal}
  has_core: {formula: "any(used_layers.family in ['foam', 'honeycomb'])", description: Whether it has a sandwich}
