kind: friction_test
description: >-
  Friction under a flat head or nut, or in a 60° thread, measured on specimens of one type and finish.
  Its bounds are for the experimental method of a bolted_joint.

inputs:
  surface: {type: choice, options: [head, nut, thread], description: Where the logged torque arises}
  face_diameter: {unit: mm, above: 0 mm, symbol: d_w, description: Outer diameter of the head's or nut's bearing face}
  hole_diameter: {unit: mm, above: 0 mm, symbol: D_h, description: Diameter of the hole under it}
  thread: {type: record, catalogue: threads, description: "The thread, for the surface thread"}
  log:
    type: table
    excludes: [results]
    description: The logs of all specimens, while tightening
    columns:
      specimen: {type: text, default: "1", description: Name of the specimen. One bolt tightened again is the same specimen}
      time: {unit: s, optional: true, symbol: t, description: "Time, which is not used"}
      force: {unit: kN, symbol: Q, description: Axial force}
      torque: {unit: N*m, symbol: M, description: Torque at that surface alone}
  estimate:
    type: choice
    options: [slope, through-origin, mean]
    description: A specimen's coefficient is the slope of a fitted line, that of one through the origin, or the mean of its points
  least_force: {unit: N, above: 0 N, symbol: Q_min, description: Points below this force are left out}
  force_error: {unit: N, min: 0 N, symbol: ΔQ, description: Largest error of a force reading}
  torque_error: {unit: N*m, min: 0 N*m, symbol: ΔM, description: Largest error of a torque reading}
  rig_drag: {unit: mm, min: 0 mm, symbol: K_rig, description: Torque that the rig's own bearing adds for each unit of force}
  results:
    type: table
    key: [specimen]
    description: Coefficients that were worked out elsewhere, in place of a log
    columns:
      specimen: {type: text, description: Name of the specimen}
      coefficient: {above: 0, max: 2, symbol: μ, description: Its friction coefficient}
      error: {min: 0, symbol: Δμ, description: The instruments' share in that coefficient}
  coverage: {unit: "%", min: 90 %, below: 100 %, symbol: P, description: Share of all such bolts that is on the safe side of each bound}
  confidence: {unit: "%", min: 90 %, below: 100 %, symbol: γ, description: Confidence in each bound}
  fewest_specimens: {type: integer, min: 3, symbol: n_min, description: Specimens that the test plan asks for}

constants:
  flank_angle: {value: 30 deg, symbol: θ, description: Half the angle between the thread's flanks}
  normality_significance: {value: 0.05, symbol: α, description: Level at which a normal distribution is rejected}

derived:
  friction_radius:
    symbol: ρ
    description: Radius at which the friction acts
    formula: >-
      bolts.pitch_diameter(thread.diameter, thread.pitch) / (2 * cos(flank_angle)) if surface == 'thread'
      else bolts.friction_diameter(face_diameter, hole_diameter) / 2
  frictionless_lever:
    symbol: K_0
    description: Torque for each unit of force that is not the surface's friction
    formula: rig_drag + (thread.pitch / (2 * pi) if surface == 'thread' else 0)
  fits:
    description: Fits to each specimen's log
    call: measurements.friction_fits
    with:
      specimen: log.specimen
      force: log.force
      torque: log.torque
      least_force: least_force
      radius: friction_radius
      frictionless_lever: frictionless_lever
      force_error: force_error
      torque_error: torque_error
    fields:
      slope: {symbol: μ_slope, description: Coefficient from the slope of a fitted line}
      slope_error: {symbol: Δμ_slope, description: The instruments' share in the coefficient from the slope}
      through_origin: {symbol: μ_0, description: Coefficient from a line through the origin}
      through_origin_error: {symbol: Δμ_0, description: The instruments' share in the coefficient from that line}
      mean: {symbol: μ_pts, description: Mean coefficient of the points}
      mean_error: {symbol: Δμ_pts, description: The instruments' share in the mean coefficient}
  fitted_coefficient:
    symbol: μ_fit
    description: Fitted friction coefficient of each specimen
    by: estimate
    cases: {slope: fits.slope, through-origin: fits.through_origin, mean: fits.mean}
  fitted_error:
    symbol: Δμ_fit
    description: The instruments' share in each fitted coefficient
    by: estimate
    cases: {slope: fits.slope_error, through-origin: fits.through_origin_error, mean: fits.mean_error}
  coefficient: {symbol: μ, description: Friction coefficient of each specimen, formula: results.coefficient if given(results) else fitted_coefficient}
  instrument_error:
    symbol: Δμ
    description: Largest share of the instruments in a coefficient
    formula: highest(results.error if given(results) else fitted_error)
  specimen_count: {symbol: n, description: Number of specimens, formula: row_count(coefficient)}
  mean_coefficient: {symbol: μ_m, description: Mean friction coefficient of the specimens, formula: mean(coefficient)}
  deviation:
    symbol: s
    description: Standard deviation between the specimens
    formula: >-
      sqrt(total((coefficient - mean_coefficient)**2) / (specimen_count - 1)) if specimen_count > 1
      else needs('the points of one log are one specimen')
  tolerance_factor:
    symbol: k
    description: One-sided tolerance factor
    formula: statistics.tolerance_factor(coefficient, coverage, confidence, fewest_specimens, normality_significance)
  spread: {symbol: Δ, description: From the mean to each bound, formula: tolerance_factor * deviation + instrument_error}
  lower_bound: {symbol: μ_min, description: Lower bound of the friction coefficient, formula: "max(mean_coefficient - spread, 0)"}
  upper_bound: {symbol: μ_max, description: Upper bound of the friction coefficient, formula: mean_coefficient + spread}

report: [coefficient, mean_coefficient, lower_bound, upper_bound]

plots:
  - title: Friction fit
    x: {label: Axial force, unit: kN}
    y: {label: Torque}
    series:
      - {label: Log, style: points, x: log.force, y: log.torque}
      - label: Each specimen's fit
        style: segments
        x: least_force
        y: (fits.intercept if estimate == 'slope' else 0) + least_force * (frictionless_lever + coefficient * friction_radius)
        x2: fits.peak_force
        y2: (fits.intercept if estimate == 'slope' else 0) + fits.peak_force * (frictionless_lever + coefficient * friction_radius)
      - label: Lower bound
        style: line
        x: "[0, highest(log.force)]"
        y: "[0, highest(log.force) * (frictionless_lever + lower_bound * friction_radius)]"
      - label: Upper bound
        style: line
        x: "[0, highest(log.force)]"
        y: "[0, highest(log.force) * (frictionless_lever + upper_bound * friction_radius)]"
