kind: bushed_pin
description: >-
  A solid or hollow metal pin through bushes of equal length, in single or double shear, with the bending that their gap
  gives. A `bush` checks the part around it.
carries_loads: true

include: [../common/material.yaml, ../common/stressed.yaml]

topic: The pin
inputs:
  load: {unit: N, symbol: P, description: "Force across the pin, such as `{equals: root.main_pins.larger}`"}
  shear: {type: choice, options: [single, double], owner: linked.shear, description: "Single between two parts, or double between a tongue and a fork"}
  support: {type: choice, options: [floating, built-in], default: built-in, description: "A floating pin lies in two like bushes, and the other is fixed in one part"}
  diameter: {unit: mm, above: 0 mm, symbol: d, description: Diameter of the pin}
  bore:
    unit: mm
    min: 0 mm
    symbol: d_i
    usual: {of: bore / diameter if bore > 0 else 0.5, min: 0.15, max: 0.8, called: the bore over the diameter}
    description: "Diameter of its bore, or 0"
  bush_length: {unit: mm, above: 0 mm, symbol: t, usual: {of: bush_length / diameter, min: 0.3, max: 6, called: the bush's length over the pin's diameter}, description: Length of each bush}
  gap: {unit: mm, min: 0 mm, symbol: g, usual: {min: 0.3 mm}, description: "Gap between the bushes, with their chamfers and all play"}

constants:
  duty: {value: fitting, description: A pin joins members}
  casting: {value: none, description: "Kind of casting. A pin is no casting"}
  composite: {value: none, description: "Kind of composite. The pin is of metal"}

derived:
  material_thickness: {symbol: d, formula: diameter, description: Diameter of the bar}
  area: {symbol: A, unit: mm2, description: Cross-section of the pin, formula: "sections.ring_area(diameter, bore)"}
  section_modulus: {symbol: W, unit: mm3, description: Section modulus of the pin, formula: "2 * sections.ring_second_moment(diameter, bore) / diameter"}
  arm:
    symbol: l
    unit: mm
    description: Bending moment over the force
    cases:
      - {when: shear == 'double', then: gap / 2 + 3 * bush_length / 8}
      - {when: support == 'floating', then: gap / 2 + bush_length / 4}
      - {otherwise: gap + bush_length / 2}
  moment: {symbol: M, unit: N*m, description: Bending moment in the pin, formula: abs(load) * arm}
  bending_stress: {symbol: σ_b, unit: MPa, description: Bending stress, formula: moment / section_modulus}
  shear_stress: {symbol: τ, unit: MPa, description: Mean shear stress, formula: abs(load) / (area * (2 if shear == 'double' else 1))}
  ultimate_utilisation:
    symbol: u
    description: Loads as given over those that break the pin. A built-in pin has its highest bending and shear in one place
    formula: sqrt((bending_stress / material.ultimate_strength) ** 2 + (shear_stress / material.shear_strength) ** 2)
  equivalent_stress: {symbol: σ_eq, unit: MPa, description: Equivalent stress, formula: "sections.von_mises(bending_stress, shear_stress)"}
  highest_moment: {symbol: M_max, description: Highest bending moment under the loads as given, formula: highest(moment)}

interfaces:
  bush: {title: the part around the bushes, loads: [load], taken_by: bush}

report: [special_factor, highest_moment]

plots:
  - title: The pin in its bushes, with its largest load as given
    x: {label: Along the pin, unit: mm}
    y: {label: Across the pin, unit: mm}
    series:
      - {label: Loaded bush, style: blocks, x: 0, y: -diameter, x2: bush_length, y2: diameter}
      - {label: Second bush, style: blocks, x: -gap - bush_length, y: -diameter, x2: -gap, y2: diameter}
      - {label: Third bush, style: blocks, when: shear == 'double', x: bush_length + gap, y: -diameter, x2: 2 * bush_length + gap, y2: diameter}
      - label: Pin
        style: blocks
        x: -gap - 1.1 * bush_length
        y: -diameter / 2
        x2: 1.1 * bush_length + (gap + bush_length if shear == 'double' else 0)
        y2: diameter / 2
      - {label: Bore, style: blocks, when: bore > 0, x: -gap - 1.1 * bush_length, y: -bore / 2, x2: 1.1 * bush_length + (gap + bush_length if shear == 'double' else 0), y2: bore / 2}
      - {label: d =, style: dimensions, x: -gap - 1.1 * bush_length, y: -diameter / 2, x2: -gap - 1.1 * bush_length, y2: diameter / 2, size: diameter / 2}
      - {label: t =, style: dimensions, x: 0, y: -diameter, x2: bush_length, y2: -diameter, size: -diameter / 3}
      - {label: g =, style: dimensions, x: -gap, y: diameter, x2: 0, y2: diameter, size: diameter / 3}
      - {label: Load, style: arrows, x: bush_length / 2, y: diameter, x2: bush_length / 2, y2: 2 * diameter, value: highest(abs(load))}
