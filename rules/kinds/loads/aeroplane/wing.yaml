topic: Wing and stall

inputs:
  wing_area:
    unit: m2
    above: 0 m2
    symbol: S
    owner: wing.geometry.area
    tolerance: 2 %
    description: Reference area of the wing
  mean_chord:
    unit: m
    above: 0 m
    symbol: c
    owner: wing.geometry.area / (2 * wing.geometry.half_span)
    tolerance: 5 % # which lets in the mean aerodynamic chord of a usual wing
    description: Mean geometric chord
    usual: {of: wing_area / mean_chord ** 2, min: 3, max: 40, called: the wing's aspect ratio}
    open_if:
      - when: mean_chord ** 2 > wing_area
        says: mean_chord is longer than the span that wing_area leaves
  lift_slope:
    unit: 1/rad
    min: 1 1/rad
    max: 10 1/rad
    symbol: a
    description: >-
      Slope of the aeroplane's normal force. Without a critical Mach number, give it at the Mach number where it is highest.
      The wing's will do if gusts on the tail are a case of their own
    needs_evidence:
      - when: given(wing_area) and given(mean_chord) and lift_slope < least_lift_slope_share * loads.wing_lift_slope(aerofoil_lift_slope, wing_area, mean_chord)
        says: lift_slope is well below that of such a wing, which lowers the gust loads
      - when: given(canard_or_tandem) and canard_or_tandem
        says: the gust formula must first be shown conservative for a canard or tandem wings
  zero_lift_angle:
    unit: deg
    min: -45 deg
    max: 45 deg
    symbol: α_0
    description: Angle of attack of the fuselage axis at no lift
    usual: {min: -12 deg, max: 1 deg}
  max_lift_coefficient:
    above: 0
    symbol: "C_L,max"
    description: Lift coefficient at the stall with the flaps up
    needs_evidence:
      - when: max_lift_coefficient > usual_lift_coefficient
        says: max_lift_coefficient is unusually high, which lowers the design speeds
  min_lift_coefficient:
    below: 0
    symbol: "C_L,min"
    description: Lift coefficient at the inverted stall
    needs_evidence:
      - when: min_lift_coefficient > usual_inverted_lift_coefficient
        says: min_lift_coefficient is unusually near zero, which cuts off the negative manoeuvres
  flaps:
    type: flag
    description: Whether the wing has flaps
    open_if:
      - when: not flaps and (given(flap_speed) or given(flap_lift_coefficient))
        says: flaps is false, yet inputs of flaps are given
  negative_flap: {type: flag, description: Whether the flaps can be set upwards for fast flight}
  flap_zero_lift_angle:
    unit: deg
    min: -45 deg
    max: 45 deg
    symbol: "α_0,F"
    description: Angle of attack at no lift with full flap
    open_if: {when: flap_zero_lift_angle > zero_lift_angle, says: the flap lowers the lift; flap_zero_lift_angle must be below zero_lift_angle}
  flap_lift_coefficient:
    above: 0
    symbol: "C_L,F"
    description: Lift coefficient at the stall with full flap
    needs_evidence:
      - when: flap_lift_coefficient > usual_flap_lift_coefficient
        says: flap_lift_coefficient is unusually high, which lowers the stall speed
    open_if:
      - when: flap_lift_coefficient < max_lift_coefficient
        says: flap_lift_coefficient is below max_lift_coefficient
  landing_stall_speed:
    unit: km/h
    above: 0 km/h
    symbol: V_S0
    derive: flap_stall_speed if flaps else stall_speed
    description: "Calibrated stall speed in the landing configuration, for the category's limit"
    relief: lower

constants:
  aerofoil_lift_slope: {value: 6.283 1/rad, symbol: a_∞, description: Lift slope of a thin aerofoil}
  least_lift_slope_share: {value: 0.8, symbol: k_a, description: Share of the theoretical lift slope below which a slope needs evidence}
  usual_lift_coefficient: {value: 1.8, symbol: "C_L,max,0", description: Highest lift coefficient with the flaps up that needs no evidence}
  usual_flap_lift_coefficient: {value: 2.8, symbol: "C_L,F,0", description: Highest lift coefficient with full flap that needs no evidence}
  usual_inverted_lift_coefficient: {value: -0.5, symbol: "C_L,min,0", description: Weakest inverted stall that needs no evidence}

derived:
  wing_loading: {symbol: W/S, unit: N/m2, description: At take-off, formula: weight / wing_area}
  stall_speed:
    symbol: V_S
    description: Stalling speed with flaps up
    formula: loads.stall_speed(wing_loading, isa_density, max_lift_coefficient)
  inverted_stall_speed:
    symbol: "V_S,inv"
    description: Stalling speed in inverted flight
    formula: loads.stall_speed(wing_loading, isa_density, min_lift_coefficient)
  flap_stall_speed:
    symbol: V_SF
    description: Stalling speed with flaps down
    formula: loads.stall_speed(wing_loading, isa_density, flap_lift_coefficient) if flaps else needs('the wing has no flaps')
  stall_angle:
    symbol: α_S
    unit: deg
    description: Angle of attack at the stall with flaps up
    formula: zero_lift_angle + max_lift_coefficient / lift_slope
  flap_stall_angle:
    symbol: α_SF
    unit: deg
    description: Angle of attack at the stall with flaps down
    formula: flap_zero_lift_angle + flap_lift_coefficient / lift_slope
