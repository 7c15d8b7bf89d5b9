topic: The female thread

inputs:
  female: {type: choice, options: [nut, tapped, insert], description: "A nut, a tapped hole, or a wire insert in a tapped hole"}
  female_material:
    type: record
    catalogue: materials
    also_from: [property_classes]
    description: "Property class of the nut, or material of the nut or the tapped part"
    open_if:
      - {of: shear_strength, when: "female_material.basis in ['typical', 'recalled']", says: the strengths of female_material are no design allowables}
      - {of: shear_strength, when: temperature_max > female_material.max_temperature, says: "the strengths of female_material hold for a lower temperature; give those at temperature_max, with their max_temperature"}
    needs_evidence: {when: given(female_material.max_temperature) and female_material.max_temperature > room_temperature_max, says: strengths above room temperature need their source}
  engagement:
    unit: mm
    above: 0 mm
    symbol: L_eng
    derive: hardware.nut_height if female == 'nut' else needs('a tapped hole needs its engagement')
    derive_from: [fastener, hardware]
    description: Engaged length of thread
    usual:
      - {max: 4, of: engagement / thread.diameter, called: the engaged length over the thread}
      - {max: 1.6, of: engagement / thread.diameter if female == 'nut' else 0, called: the height of the nut over the thread}
  engagement_model:
    type: choice
    options: [issue-a, revision-1]
    derive: edition_engagement_model
    description: Idle turns and thread bending factors. By default, those of the edition in the basis
  nut_width:
    unit: mm
    above: 0 mm
    symbol: s_w
    derive: hardware.nut_width
    derive_from: [fastener, hardware]
    description: Width of the nut across its flats
    usual: {min: 1.2, max: 2.4, of: nut_width / thread.diameter, called: the width of the nut over the thread}
  insert:
    type: record
    catalogue: wire_inserts
    chosen_by: [thread]
    description: The wire insert's outer thread

derived:
  # Thread pull-out: the bolt in the nut, hole or insert
  effective_engagement:
    {symbol: L_eff, description: Engaged length that carries load, formula: "bolts.effective_engagement(engagement, thread.pitch, idle_turns)"}
  dilation:
    {symbol: c_1, description: Factor for the widening of the nut, formula: "bolts.nut_dilation(nut_width, thread.diameter) if female == 'nut' else 1"}
  female_thread_strength:
    symbol: F_n
    description: Shear strength of the female thread
    formula: >-
      (insert.shear_strength if female == 'insert' else female_material.shear_strength)
      * bolts.female_shear_area(thread.diameter, pitch_diameter, thread.pitch, effective_engagement, flank_angle)
  bolt_thread_strength:
    symbol: F_b
    description: Shear strength of the bolt's thread
    formula: >-
      property_class.shear_strength
      * bolts.male_shear_area(female_minor_diameter, pitch_diameter, thread.pitch, effective_engagement, flank_angle)
  thread_strength_ratio:
    {symbol: R_S, description: Strength of the female thread over the bolt's, formula: female_thread_strength / bolt_thread_strength}
  female_strip_load:
    symbol: "F_crit,n"
    description: Load that strips the female thread
    formula: female_thread_strength * dilation * bolts.female_thread_bending(thread_strength_ratio)
  bolt_strip_load:
    symbol: "F_crit,b"
    description: Load that strips the bolt's thread
    by: engagement_model
    cases:
      issue-a: bolt_thread_strength * dilation * bolts.female_thread_bending(thread_strength_ratio)
      revision-1: bolt_thread_strength * dilation * bolts.male_thread_bending(thread_strength_ratio)

  # Thread pull-out: the insert in its housing
  housing_thread_area:
    symbol: A_n,HC
    description: Shear area of the housing's thread
    cases:
      - when: >-
          thread.diameter < insert.minor_diameter < insert.pitch_diameter < insert.outer_diameter < thread.diameter + 2 *
          thread.pitch
        then: bolts.female_shear_area(insert.outer_diameter, insert.pitch_diameter, thread.pitch, effective_engagement, flank_angle)
      - {otherwise: needs('the diameters of the insert do not go with this thread')}
  insert_thread_area:
    symbol: A_b,HC
    description: Shear area of the insert's outer thread
    formula: >-
      bolts.male_shear_area(insert.minor_diameter, insert.pitch_diameter, thread.pitch, effective_engagement, flank_angle)
  housing_strength_ratio:
    symbol: R_S,HC
    description: Strength of the housing's thread over the insert's
    formula: female_material.shear_strength * housing_thread_area / (insert.shear_strength * insert_thread_area)
  housing_strip_load:
    symbol: F_crit,h
    description: Load that strips the housing
    formula: female_material.shear_strength * housing_thread_area * bolts.female_thread_bending(housing_strength_ratio)
  insert_strip_load:
    symbol: F_crit,HC
    description: Load that strips the insert
    by: engagement_model
    cases:
      issue-a: insert.shear_strength * insert_thread_area * bolts.female_thread_bending(housing_strength_ratio)
      revision-1: insert.shear_strength * insert_thread_area * bolts.male_thread_bending(housing_strength_ratio)
  pull_out_load:
    symbol: F_crit
    description: Load that strips the weakest thread
    formula: >-
      min(female_strip_load, bolt_strip_load, housing_strip_load, insert_strip_load) if female == 'insert'
      else min(female_strip_load, bolt_strip_load)
