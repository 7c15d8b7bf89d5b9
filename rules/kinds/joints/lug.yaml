kind: lug
description: >-
  A lug, or the equal legs of a fork, on a pin, by the Air Force method. Loads are given without special factors, which
  each code adds. A `pin` joins a lug and a fork.
carries_loads: true

include: [../common/material.yaml, ../common/stressed.yaml]

inputs:
  axial_load: {unit: N, symbol: F_a, description: "Load along the lug's axis, on all legs together. Compression is taken as tension"}
  transverse_load: {unit: N, symbol: F_t, description: "Load across its axis, in its own plane, on all legs together"}
  legs: {type: integer, min: 1, max: 2, default: 1, symbol: n, description: "Number of legs. A lug has 1, and a fork 2 that share the load"}
  thickness:
    unit: mm
    above: 0 mm
    symbol: t
    description: Thickness of one leg
    usual: {of: thickness / hole_diameter, max: 3, called: the lug's thickness over its hole}
    open_if: {when: given(material.direction), says: "a lug is stressed along and across the grain, so take the material without L or LT"}
  width: {unit: mm, above: 0 mm, symbol: w, description: Twice the distance from the hole's centre to the nearer side}
  edge_distance: {unit: mm, above: 0 mm, symbol: e, description: Distance from the hole's centre to the end}
  hole_diameter: {unit: mm, above: 0 mm, symbol: D, description: "Diameter of the hole in the lug, outside any bushing"}
  pin_diameter:
    unit: mm
    above: 0 mm
    symbol: D_p
    derive: hole_diameter
    description: Diameter of the pin. A smaller one than the hole has a bushing
    open_if: [{when: pin_diameter > hole_diameter, says: the pin is wider than the hole}]
  bushing_yield:
    unit: MPa
    above: 0 MPa
    symbol: "R_e,B"
    derive: compressive_yield if pin_diameter >= hole_diameter else needs('a pin that is smaller than the hole needs the bushing_yield')
    description: Compressive yield strength of the bushing. Without one the lug itself is checked as the bushing
    open_if: [{when: given(bushing_yield) and pin_diameter >= hole_diameter, says: a lug with a bushing needs its smaller pin_diameter}]
  ultimate_strain:
    above: 0
    max: 1
    symbol: ε_u
    derive: material.ultimate_strain
    relief: higher
    description: Strain at failure, in the weakest direction in the lug's plane

  bearing_coefficient:
    above: 0
    max: 2
    symbol: K
    derive: >-
      charted_bearing_coefficient if hole_diameter <= thin_lug_ratio * thickness
      else needs('figure 9-3 for a thin lug is not in hand; give bearing_coefficient')
    description: Bearing coefficient, which is that of figure 9-3 of AFFDL-TR-69-42 for a thin lug
    needs_evidence:
      when: bearing_coefficient > charted_bearing_coefficient + chart_tolerance or hole_diameter > thin_lug_ratio * thickness
      says: the bearing_coefficient is not that of the chart in hand
  net_section_coefficient:
    above: 0
    max: 1
    symbol: K_n
    derive: >-
      joints.net_section_coefficient(hole_diameter / useful_width, tensile_yield / material.ultimate_strength,
      material.ultimate_strength / (material.modulus * ultimate_strain))
    description: Coefficient of the net section
    needs_evidence: {when: given(net_section_coefficient), says: the net_section_coefficient is typed}
  transverse_ultimate_coefficient:
    above: 0
    max: 2
    symbol: K_tru
    description: Ktru of figure 9-8, for a transverse load
    needs_evidence: {when: given(transverse_ultimate_coefficient), says: figure 9-8 is not in hand}
  transverse_yield_coefficient:
    above: 0
    max: 2
    symbol: K_try
    description: Ktry of figure 9-8, for a transverse load
    needs_evidence: {when: given(transverse_yield_coefficient), says: figure 9-8 is not in hand}
  ductility_factor:
    above: 0
    max: 1
    symbol: B
    derive: 1 if ultimate_strain >= ductile_strain else needs('figure 9-17 for a brittle lug is not in hand; give ductility_factor')
    description: Share of its strength that a lug of low elongation keeps, from figure 9-17
    needs_evidence: {when: given(ductility_factor), says: figure 9-17 is not in hand}

constants:
  duty: {value: fitting, description: A lug joins members}
  composite: {value: none, description: "Kind of composite. The method is for metal"}
  thin_lug_ratio: {value: 5, symbol: (D/t)_max, description: Diameter over thickness up to which figure 9-2 of AFFDL-TR-69-42 holds}
  widest_lug_ratio: {value: 5, symbol: (w/D)_max, description: Width over diameter up to which figure 9-4 of AFFDL-TR-69-42 is used}
  chart_tolerance: {value: 0.02, symbol: ΔK, description: How closely figure 9-2 was read}
  ductile_strain: {value: 5 %, symbol: ε_min, description: Elongation from which the method holds as it is}
  ultimate_over_yield: {value: 1.304, symbol: k_AF, description: "The Air Force method's ratio of ultimate to yield load, 1.5 over 1.15"}

derived:
  material_thickness: {symbol: t, formula: thickness, description: Thickness of the plate}
  load: {symbol: F, unit: N, description: Resultant on all legs, formula: sqrt(axial_load ** 2 + transverse_load ** 2)}
  bearing_area: {symbol: A_br, unit: mm2, description: Bearing area of one leg, formula: hole_diameter * thickness}
  useful_width: {symbol: "w'", description: Width that counts, formula: "min(width, widest_lug_ratio * hole_diameter)"}
  net_area: {symbol: A_n, unit: mm2, description: Net section of one leg, formula: "joints.net_share(hole_diameter, useful_width) * useful_width * thickness"}
  charted_bearing_coefficient: {symbol: K_2, description: Bearing coefficient as the chart gives it, formula: joints.bearing_coefficient(edge_distance / hole_diameter)}

  bearing_ultimate_load:
    symbol: P_bru
    unit: N
    description: Load at which one leg fails in bearing, shear-out or hoop tension
    formula: >-
      ductility_factor * bearing_area * min(material.bearing_ultimate,
      joints.lug_bearing_strength(bearing_coefficient, material.ultimate_strength, edge_distance, hole_diameter))
  bearing_yield_load:
    symbol: P_bry
    unit: N
    description: Load at which one leg yields in bearing or shear-out
    formula: >-
      bearing_area * min(yield_in_bearing,
      joints.lug_bearing_strength(bearing_coefficient, tensile_yield, edge_distance, hole_diameter))
  net_ultimate_load:
    {symbol: P_nu, unit: N, description: Load at which its net section fails, formula: ductility_factor * net_section_coefficient * material.ultimate_strength * net_area}
  net_yield_load: {symbol: P_ny, unit: N, description: Load at which its net section yields, formula: net_section_coefficient * tensile_yield * net_area}
  bushing_yield_load: {symbol: P_yB, unit: N, description: Load at which its bushing yields, formula: bushing_yield * pin_diameter * thickness}
  bushing_ultimate_load: {symbol: P_uB, unit: N, description: Load at which its bushing fails, formula: ultimate_over_yield * bushing_yield_load}
  design_strength:
    symbol: P_uL
    unit: N
    description: Axial strength of one leg by the Air Force method, which allows for yield. The pin's bending rests on it
    formula: >-
      min(bearing_ultimate_load, net_ultimate_load, bushing_ultimate_load, ultimate_over_yield * min(bearing_yield_load, net_yield_load))

  is_oblique: {formula: any(transverse_load != 0), description: Whether there is any transverse load}
  ultimate_utilisation:
    symbol: u_ult
    description: Loads as given over those that break the lug
    formula: joints.oblique_utilisation(abs(axial_load) / min(bearing_ultimate_load, net_ultimate_load), transverse_ultimate_ratio) / legs
  transverse_ultimate_ratio:
    symbol: "R_tr,ult"
    description: Transverse load over that which alone breaks one leg
    cases:
      - when: is_oblique
        then: abs(transverse_load) / (ductility_factor * transverse_ultimate_coefficient * material.ultimate_strength * bearing_area)
      - {otherwise: 0}
  yield_utilisation:
    symbol: u_y
    description: Loads as given over those that yield the lug
    formula: joints.oblique_utilisation(abs(axial_load) / min(bearing_yield_load, net_yield_load), transverse_yield_ratio) / legs
  transverse_yield_ratio:
    symbol: "R_tr,y"
    description: Transverse load over that which alone yields one leg
    formula: abs(transverse_load) / (transverse_yield_coefficient * tensile_yield * bearing_area) if is_oblique else 0

interfaces:
  pin: {title: the pin, loads: [load], taken_by: pin}

report: [special_factor, bearing_ultimate_load, net_ultimate_load, bushing_ultimate_load, design_strength]

plots:
  - title: The lug, with its largest loads as given
    x: {label: View along the pin, unit: mm}
    y: {label: Across the lug, unit: mm}
    series:
      - {label: Lug, style: blocks, x: -width, y: -width / 2, x2: edge_distance, y2: width / 2, size: "min(edge_distance, width / 2)"}
      - {label: Hole, style: holes, x: 0, y: 0, size: hole_diameter}
      - {label: Bushing, style: holes, when: pin_diameter < hole_diameter, x: 0, y: 0, size: pin_diameter}
      - {label: w =, style: dimensions, x: -width, y: -width / 2, x2: -width, y2: width / 2, size: width / 6}
      - {label: e =, style: dimensions, x: 0, y: 0, x2: edge_distance, y2: 0, size: 0.6 * width}
      - {label: D =, style: dimensions, x: -hole_diameter / 2, y: 0, x2: hole_diameter / 2, y2: 0, size: -0.6 * width}
      - {label: One leg from the side, style: blocks, x: -width, y: -0.9 * width, x2: edge_distance, y2: -0.9 * width - thickness}
      - {label: t =, style: dimensions, x: -width, y: -0.9 * width - thickness, x2: -width, y2: -0.9 * width, size: width / 6}
      - {label: Axial load, style: arrows, x: 0, y: 0, x2: edge_distance + width / 2, y2: 0, value: highest(abs(axial_load))}
      - {label: Transverse load, style: arrows, when: is_oblique, x: 0, y: 0, x2: 0, y2: 0.9 * width, value: highest(abs(transverse_load))}
