kind: potted_insert
carries_loads: true
description: >-
  Equal inserts that are potted into a sandwich panel. Loads are limit loads on one insert, with tension positive.
topic: The insert and its loads
include: [../common/space_factors.yaml]

inputs:
  joint: {type: item, kind: bolted_joint, description: "The joint whose bolts go into these inserts, and which gives their loads"}
  loads:
    type: table
    key: [case, bolt]
    excludes: [joint, axial_load, shear_load, moment]
    description: Limit loads by load case and insert
    open_if:
      - when: has_thermal_loads and space_project.load_type == 'thermal' and any(loads.axial != thermal_part(loads.axial))
        says: these combinations hold other loads than thermal ones, so the type of load of the space project cannot be thermal
    columns:
      case: {type: text, description: Name of the load case}
      bolt: {type: text, optional: true, description: Name of the insert or its bolt}
      axial: {unit: N, symbol: F_x, description: Axial load}
      shear_y: {unit: N, component_of: shear, symbol: F_y, description: "Shear along y, or the resultant shear"}
      shear_z: {unit: N, default: 0 N, component_of: shear, symbol: F_z, description: Shear along z}
      bending_y: {unit: N*m, optional: true, component_of: bending, symbol: M_y, description: "Moment about y, or the resultant moment"}
      bending_z: {unit: N*m, optional: true, component_of: bending, symbol: M_z, description: Moment about z}
  axial_load:
    unit: N
    symbol: P_L
    excludes: [joint]
    derive:
      cases:
        - {when: given(joint) and joint.concentric, then: joint.axial_load}
        - {when: given(joint), then: joint.prying_lever * joint.axial_load}
        - {otherwise: loads.axial - thermal_relief * thermal_part(loads.axial)}
    description: Axial limit load
  shear_load:
    unit: N
    min: 0 N
    symbol: Q_L
    excludes: [joint]
    derive: joint.shear_load if given(joint) else sqrt(shear_y**2 + shear_z**2)
    description: Shear limit load
  moment:
    unit: N*m
    min: 0 N*m
    symbol: M_L
    excludes: [joint]
    derive:
      cases:
        - {when: given(joint), then: "joint.bolt_moment + max(joint.spacer_moment, joint.standoff_moment)"}
        - {when: given(loads), then: sqrt(bending_y**2 + bending_z**2)}
        - {otherwise: "needs('give the moment on the insert, which is 0 N*m if a clamped foot keeps it square')"}
    description: Limit moment that tilts the insert
  fitting_factor:
    min: 1
    symbol: FF
    derive: joint.fitting_factor if given(joint) else 1
    relief: lower
    description: The project's fitting factor
  temperature_max:
    unit: degC
    above: 0 K
    symbol: T_max
    derive: joint.temperature_max
    derive_from: [joint]
    description: Highest temperature in service

  allowables:
    type: record
    description: Allowable loads from tests of this insert in this panel, as far from edges and other inserts as it is here
    fields:
      tension: {unit: N, above: 0 N, symbol: P_t, description: Allowable tension}
      compression: {unit: N, above: 0 N, symbol: P_c, description: Allowable compression}
      shear: {unit: N, above: 0 N, symbol: Q_a, description: Allowable shear}
      moment: {unit: N*m, above: 0 N*m, symbol: M_a, description: Allowable moment}
      max_temperature: {unit: degC, above: 0 K, default: 40 degC, symbol: T_a, description: Highest temperature at which they hold}
    needs_evidence: {when: given(allowables), says: the allowables of an insert come from tests}
    open_if:
      - when: temperature_max > allowables.max_temperature
        says: the allowables hold for a lower temperature; give those at temperature_max, with their max_temperature
      - when: joint.temperature_max > allowables.max_temperature and given(temperature_max)
        says: the joint is warmer than temperature_max and the allowables say

  panel:
    type: record
    excludes: [allowables]
    description: The sandwich and the potting, for the handbook's estimate where there are no tests
    fields:
      core_height: {unit: mm, above: 0 mm, symbol: c, description: Height of the core}
      face_thickness: {unit: mm, above: 0 mm, symbol: f, description: Thickness of each of the two equal faces}
      face_modulus: {unit: GPa, above: 0 GPa, symbol: E_f, description: Young's modulus of the faces}
      face_poisson: {min: 0, below: 0.5, symbol: ν_f, description: Poisson's ratio of the faces}
      face_yield: {unit: MPa, above: 0 MPa, symbol: σ_fy, description: Yield strength of the faces}
      core_modulus: {unit: MPa, above: 0 MPa, symbol: G_c, description: Shear modulus of the core}
      core_strength: {unit: MPa, above: 0 MPa, symbol: τ_c, description: "Least shear strength of the core, in its weaker direction"}
      cell_size: {unit: mm, above: 0 mm, symbol: S_c, description: Size of a cell of the core}
      potting: {type: choice, options: [full, partial], description: Whether the potting reaches from face to face}
      max_temperature: {unit: degC, above: 0 K, default: 40 degC, symbol: T_a, description: Highest temperature at which these values hold}
    open_if:
      - {when: panel.potting != 'full', says: the estimate holds only for full potting; give tested allowables}
      - when: max(temperature_max, joint.temperature_max if given(joint) else temperature_max) > panel.max_temperature
        says: the panel's values hold for a lower temperature; give those at temperature_max, with their max_temperature
    needs_evidence:
      when: panel.core_strength > usual_core_strength or panel.core_modulus < usual_core_stiffness * panel.core_strength
      says: the core is stronger, or softer for its strength, than usual honeycomb
  insert_radius: {unit: mm, above: 0 mm, symbol: b_i, description: Radius of the insert}
  potting_radius:
    unit: mm
    above: 0 mm
    symbol: b_p
    derive: insert_radius + potting_cell_share * panel.cell_size
    relief: higher
    description: Least radius of the potting
    open_if: {when: potting_radius < insert_radius, says: the potting is smaller than the insert}
  edge_distance: {unit: mm, above: 0 mm, symbol: e, description: From an insert's centre to the nearest edge of the panel}
  spacing: {unit: mm, above: 0 mm, symbol: a, description: Least distance between the centres of two inserts}

constants:
  free_radii: {value: 5, symbol: k_e, description: "Distance around an insert, in potting radii, that the estimate takes to be undisturbed panel"}
  usual_core_strength: {value: 4 MPa, symbol: "τ_c,0", description: Highest shear strength of a core that needs no evidence}
  usual_core_stiffness: {value: 25, symbol: k_G, description: Least shear modulus of a core over its strength that needs no evidence}

from_standard:
  ultimate_factor: {symbol: sf_ult, description: Safety factor on ultimate}
  thermal_load_share: {symbol: k_T, description: Factor on a thermal load over that on the other loads}
  potting_cell_share: {symbol: k_p, description: "Least width of the potting around the insert, in cells"}

derived:
  thermal_relief: {symbol: r_T, description: Share of a thermal load that the factors on the whole load overstate, formula: 1 - thermal_load_share}
  shear_y: {symbol: "Q_y", description: Limit shear along y, formula: loads.shear_y - thermal_relief * thermal_part(loads.shear_y)}
  shear_z: {symbol: "Q_z", description: Limit shear along z, formula: loads.shear_z - thermal_relief * thermal_part(loads.shear_z)}
  bending_y:
    symbol: "M_L,y"
    description: Limit moment about y
    formula: loads.bending_y - thermal_relief * thermal_part(loads.bending_y) if given(loads.bending_y) else 0
  bending_z:
    symbol: "M_L,z"
    description: Limit moment about z
    formula: loads.bending_z - thermal_relief * thermal_part(loads.bending_z) if given(loads.bending_z) else 0
  has_thermal_loads:
    description: Whether the loads are combined with thermal ones
    formula: given(loads) and any(thermal_part(loads.axial) != 0 or thermal_part(loads.shear_y) != 0 or thermal_part(loads.shear_z) != 0)

  # From tests. An allowable is asked for only if there is such a load.
  tested_axial_ratio:
    symbol: R_P
    description: Axial limit load over its allowable
    cases:
      - {when: all(axial_load >= 0), then: axial_load / allowables.tension}
      - {otherwise: "max(axial_load / allowables.tension, -axial_load / allowables.compression)"}
  tested_shear_ratio: {symbol: R_Q, description: Limit shear over its allowable, formula: shear_load / allowables.shear if any(shear_load > 0) else 0}
  tested_moment_ratio: {symbol: R_M, description: Limit moment over its allowable, formula: moment / allowables.moment if any(moment > 0) else 0}
  tested_ratio:
    symbol: R
    description: Limit loads over those at which the tested insert fails
    formula: inserts.combined_ratio(tested_axial_ratio, tested_shear_ratio, tested_moment_ratio)

  # The handbook's estimate
  decay:
    symbol: αb_p
    description: Radius of the potting over the length in which the faces unload
    call: inserts.decay_number
    with:
      potting_radius: potting_radius
      core: panel.core_height
      face: panel.face_thickness
      core_modulus: panel.core_modulus
      face_modulus: panel.face_modulus
      poisson: panel.face_poisson
  peak_shear: {symbol: K, description: Factor of the core's highest shear stress, formula: "inserts.peak_shear_factor(inserts.peak_radius_ratio(decay), decay)"}
  estimated_tension:
    symbol: P
    unit: N
    description: Estimated strength along the insert
    formula: inserts.pull_out_strength(potting_radius, panel.core_height, panel.face_thickness, panel.core_strength, peak_shear)
  estimated_shear:
    symbol: Q
    unit: N
    description: Estimated strength in shear
    formula: inserts.in_plane_strength(potting_radius, panel.face_thickness, panel.core_strength, panel.face_yield)
  estimated_moment: {symbol: M, unit: N*m, description: Estimated strength against tilting, formula: estimated_tension * insert_radius}

assumptions:
  - when: not given(temperature_max) and not given(joint.temperature_max)
    says: No service temperature is stated for the inserts, so they are taken to stay at room temperature

tables:
  - {name: Insert margins, title: Margins of the potted inserts, margins: true}
