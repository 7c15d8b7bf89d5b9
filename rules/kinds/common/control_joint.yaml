# The ends of a push-rod or a cable.
part: control_joint
needs: {end_load: the load on each end, joint: the kind of joint that a plain bearing there is}
topic: The ends

inputs:
  end_strength: {unit: N, above: 0 N, symbol: F_end, description: "Rated ultimate load of the weakest end fitting, with its pin and its attachment"}
  end_bearing: {type: choice, options: [plain, rolling], description: What the ends turn on}
  pin_diameter: {unit: mm, above: 0 mm, symbol: d, description: Diameter of a plain bearing}
  bearing_width: {unit: mm, above: 0 mm, symbol: b, description: Least width over which its pin bears}
  bearing_ultimate: {unit: MPa, above: 0 MPa, symbol: "σ_br,ult", description: Ultimate bearing strength of the softest material in it}
  bearing_rating: {unit: N, above: 0 N, symbol: C_0, description: Approved static limit load of a ball or roller bearing}

constants:
  casting: {value: none, description: "Kind of casting. It is no casting"}
  composite: {value: none, description: "Kind of composite. It is of metal"}

derived:
  bearing_load:
    symbol: F_br
    unit: N
    description: Ultimate load with the special factor on a plain bearing, or limit load on a rolling one
    formula: to_bearing_ultimate * end_load if end_bearing == 'plain' else to_limit * end_load
  bearing_strength:
    symbol: "F_br,allow"
    unit: N
    description: Allowable load of the bearing
    formula: bearing_ultimate * pin_diameter * bearing_width if end_bearing == 'plain' else bearing_rating
