# The handbook's tables. For a space project the binding factors are those of ECSS-E-ST-32-10: add that pack to the basis.
parameters:
  qualification_yield_factor: {value: 1.0, clause: "5", source: unconfirmed}
  protoflight_yield_factor: {value: 1.25, clause: "5", source: unconfirmed}
  tested_ultimate_factor: {value: 1.4, clause: "5", source: unconfirmed}

  embedding_share: {value: 5 %, clause: "6.4", source: secondary, symbol: k_Z, description: For joints that are not critical}
  roughness_limits: {value: [10 um, 40 um, 160 um], clause: "6.4", source: secondary, description: Upper ends of the classes of table 6-3}
  thread_settling: {value: 3 um, clause: "6.4", source: secondary}
  face_settling_axial: {value: [2.5 um, 3 um, 4 um], clause: "6.4", source: secondary}
  face_settling_shear: {value: [3 um, 4.5 um, 6.5 um], clause: "6.4", source: secondary}
  interface_settling_axial: {value: [1.5 um, 2 um, 3 um], clause: "6.4", source: secondary}
  interface_settling_shear: {value: [2 um, 2.5 um, 3.5 um], clause: "6.4", source: secondary}

  hexagon_head_length: {value: 0.5, clause: "7.5", source: unconfirmed, description: In diameters}
  vdi_engaged_length: {value: 0.5, clause: "7.5", source: secondary, description: "In diameters, after VDI 2230"}
  vdi_tapped_length: {value: 0.33, clause: "7.5", source: secondary, description: "In diameters, after VDI 2230"}

  fewest_bolts_for_mean_preload: {value: 5, clause: 9.2.3, source: secondary}

  idle_turns_revision_1: {value: 2, clause: "7.10", source: secondary}

define:
  bolted_joint:
    has_bolt_method: "True"
    has_advisory_factors: "True"
    has_eccentric_method: "False"
    thermal_load_share: "1"

    load_path_allowance:
      symbol: k_path
      description: Allowance for an uncertain load path, with the fitting factor
      formula: load_path_factor * fitting_factor if uncertain_load_path else fitting_factor
      open_if:
        - when: given(space_project) or given(local_design_factor)
          says: the factors of a space project need ecss-e-st-32-10c in the basis
    yield_factor:
      by: verification
      cases:
        analysis: analysis_yield_factor * load_path_allowance
        qualification-test: qualification_yield_factor * load_path_allowance
        protoflight-test: protoflight_yield_factor * load_path_allowance
    ultimate_factor: max((analysis_ultimate_factor if verification == 'analysis' else tested_ultimate_factor) * load_path_allowance, code_factor)
    separation_factor: (critical_separation_factor if safety_critical else ordinary_separation_factor) * fitting_factor

    in_roughness_class:
      description: Whether the surfaces are smoother than the upper end of the class
      formula: >-
        roughness < roughness_limits if roughness < highest(roughness_limits)
        else needs('the table of embedding ends at its roughest class')
    face_settling:
      symbol: "f_Z,h"
      description: Settling under the head or the nut
      formula: lowest(only(face_settling_axial if shear_path == 'none' else face_settling_shear, in_roughness_class))
    interface_settling:
      symbol: "f_Z,i"
      description: Settling of each inner interface
      formula: lowest(only(interface_settling_axial if shear_path == 'none' else interface_settling_shear, in_roughness_class))
    settling:
      cases:
        - when: female == 'nut'
          then: thread_settling + 2 * face_settling + (row_count(layers.thickness) + washer_count - 1) * interface_settling
        - {otherwise: thread_settling + face_settling + (row_count(layers.thickness) + washer_count) * interface_settling}

    head_length_ratio: hexagon_head_length if head == 'hexagon' else cylindrical_head_length
    engaged_length_ratio: >-
      through_engaged_length if female == 'nut' else tapped_engaged_length if cone_model == 'ecss' else vdi_engaged_length
    female_length_ratio: nut_length if female == 'nut' or cone_model == 'ecss' else vdi_tapped_length

    idle_turns: {by: engagement_model, cases: {issue-a: idle_turns_issue_a, revision-1: idle_turns_revision_1}}
