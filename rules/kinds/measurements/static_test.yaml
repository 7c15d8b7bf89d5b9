kind: static_test
carries_loads: true
description: >-
  A static test of one load case: to limit load, back to nothing, and on to ultimate load.
  Load is positive in the direction of the test.
name_in_ids: TEST

include: [../common/plain_factors.yaml]

inputs:
  log:
    type: table
    description: "The test's log, in order of time. Without one, give `reported`"
    columns:
      time: {unit: s, symbol: t, description: Time}
      load: {unit: kN, peak_is_positive: true, symbol: F, description: Load on the structure}
      deflection: {unit: mm, optional: true, symbol: w, description: Deflection at the point of interest}
  reported:
    type: record
    description: "The figures of a test report, for a test without a fast log, such as one with sandbags"
    excludes: [log]
    needs_evidence: {when: given(reported), type: test, says: the figures must come from the report of a test}
    fields:
      held_load: {unit: kN, above: 0 N, symbol: F_held, description: Load that the structure held at the end without failing}
      hold_time: {unit: s, min: 0 s, symbol: t_held, description: How long it held that load without a break}
      set_load: {unit: kN, above: 0 N, symbol: F_set, description: Highest load before the permanent set was read}
      permanent_set: {unit: mm, min: 0 mm, symbol: w_rep, description: "Permanent set after that load, without its sign"}
  sheet:
    type: table
    key: [step]
    ordered: true
    excludes: [log, reported]
    description: "The filled-in sheet of `showcomply test-plan`, in place of a log"
    needs_evidence: {when: given(sheet), type: test, says: the sheet must be the record of a test}
    open_if:
      - when: highest(sheet.load) > 2 * highest(sheet.planned)
        says: a load on the sheet is more than twice the highest planned one; mend the figure or its unit, or plan that step
    columns:
      step: {type: integer, min: 1, symbol: i, description: Number of the step}
      planned: {unit: kN, min: 0 N, optional: true, symbol: F_plan, description: Load that the plan asks for}
      calculated: {unit: mm, optional: true, symbol: w_calc, description: Deflection that the analysis expects}
      load: {unit: kN, min: 0 N, symbol: F_i, description: Load that was applied}
      held: {unit: s, min: 0 s, symbol: t_i, description: How long it was held without failure}
      deflection: {unit: mm, symbol: w_i, description: Deflection that was read}
  deflection_ratio:
    min: 0
    symbol: r_w
    owner: (highest(sheet.deflection) - lowest(sheet.deflection)) / highest(sheet.load) / (highest(sheet.calculated) / highest(sheet.planned))
    tolerance: 5 %
    description: Measured deflection over the calculated one at the same load. It follows from the sheet
    usual: {min: 0.5, max: 2, called: the measured deflection over the calculated one}
  limit_load:
    {unit: kN, above: 0 N, symbol: F_lim, description: "The design's limit load. Link it with `equals`, so that it follows the design"}
  casting:
    type: choice
    options: [none, visual]
    description: Visual for any casting. For the lower factor of a fuller inspection, give none and `project_factor`
  load_error: {unit: N, min: 0 N, symbol: ΔF, description: The most by which the logged load may exceed the true one}
  unloaded_load: {unit: N, min: 0 N, default: 0 N, symbol: F_0, description: Largest logged load that counts as unloaded}
  longest_interval:
    {unit: s, above: 0 s, max: 1 s, symbol: Δt, description: Longest time between two samples that is no gap in the log}
  set_allowance: {unit: mm, min: 0 mm, symbol: w_allow, description: Largest permanent set that is not detrimental}

constants:
  fitting: {value: none, description: Kind of fitting. Its fittings are items of their own}
  repeat_tolerance:
    {value: 0.1, symbol: ε, description: A loading that goes no more than this share higher counts as the same load}

from_standard:
  ultimate_hold_time: {unit: s, symbol: t_req, description: How long ultimate load must be held}

derived:
  sheet_load:
    symbol: F_s
    description: Loads that the sheet shows to have reached the structure
    cases:
      - when: given(sheet.calculated) and given(sheet.planned) and highest(sheet.calculated) > 0 and deflection_ratio == 0
        then: needs('the deflections on the sheet do not change with the load')
      - {otherwise: sheet.load}
  ultimate_load: {symbol: F_ult, description: Ultimate load that the test must reach, formula: factor_of_safety * special_factor * limit_load}
  peak_load:
    symbol: F_max
    description: Highest load that was surely reached
    cases:
      - {when: given(sheet), then: highest(sheet_load) - load_error}
      - {otherwise: (reported.held_load if given(reported) else highest(log.load)) - load_error}
  hold:
    description: Longest stay at or above ultimate load
    formula: "measurements.longest_hold(log.time, log.load, ultimate_load + load_error, longest_interval)"
    fields:
      shown: {symbol: t_shown, description: Longest hold that the log shows}
      across_gaps: {symbol: t_gaps, description: Longest hold if the gaps in the log counted}
  hold_time:
    symbol: t_hold
    description: Longest time at or above ultimate load
    cases:
      - {when: given(sheet), then: highest(sheet.held if sheet_load - load_error >= ultimate_load else 0)}
      - {when: given(reported), then: reported.hold_time if peak_load >= ultimate_load else 0 * reported.hold_time}
      - when: any(hold.shown < ultimate_hold_time <= hold.across_gaps)
        then: needs('the log has a gap above longest_interval while ultimate load is held; if it was read by hand, give `reported` in its place')
      - {otherwise: hold.shown}
  unloading:
    description: Unloading after limit load
    call: measurements.unloading
    with:
      time: sheet.step * 1 s if given(sheet) else log.time
      load: sheet_load if given(sheet) else log.load
      deflection: sheet.deflection if given(sheet) else log.deflection
      limit: limit_load + load_error
      unloaded: unloaded_load
      repeat_tolerance: repeat_tolerance
    fields:
      peak_load: {symbol: F_peak, description: Highest load before the set was read}
      permanent_set: {symbol: w_read, description: Permanent set as read from the log}
  permanent_set:
    symbol: w_set
    description: Permanent set after limit load
    cases:
      - when: given(reported)
        then:
          formula: reported.permanent_set
          open_if:
            - {when: reported.set_load - load_error < limit_load, says: the set was read before limit load was reached}
            - when: reported.permanent_set > set_allowance and reported.set_load > (1 + repeat_tolerance) * (limit_load + load_error)
              says: &late_reading the set is too large, but was read only after a load well above limit load
      - otherwise:
          formula: unloading.permanent_set
          open_if:
            - when: any(unloading.permanent_set > set_allowance and unloading.peak_load > (1 + repeat_tolerance) * (limit_load + load_error))
              says: *late_reading

report: [limit_load, ultimate_load, peak_load, hold_time, permanent_set]

plots:
  - title: Load against time
    x: {label: Time}
    y: {label: Load, unit: kN}
    series:
      - {label: Log, style: line, x: log.time, y: log.load}
      - {label: Limit load, style: level, y: limit_load}
      - {label: Ultimate load, style: level, y: ultimate_load}
  - title: Load against deflection
    x: {label: Deflection}
    y: {label: Load, unit: kN}
    series:
      - {label: Log, style: line, x: log.deflection, y: log.load}
      - {label: Limit load, style: level, y: limit_load}
  - title: Measured and calculated deflection
    x: {label: Deflection, unit: mm}
    y: {label: Load, unit: kN}
    series:
      - {label: Measured, style: points, x: sheet.deflection, y: sheet.load}
      - {label: Calculated, style: line, x: sheet.calculated, y: sheet.planned}
      - {label: Limit load, style: level, y: limit_load}
      - {label: Ultimate load, style: level, y: ultimate_load}
