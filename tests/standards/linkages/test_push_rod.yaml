far-23:
  push_rod:
    - {outer_diameter: 20 mm, wall: 8 mm, gives: {bore: 4 mm}}
    - {outer_diameter: 20 mm, wall: 11 mm, lacks: [bore]}
    - {material: {yield_strength: 300 MPa}, compressive_yield: 280 MPa, gives: {lower_yield: 280 MPa}}
    - {end_bearing: rolling, to_limit: 0.8, end_load: 1000 N, gives: {bearing_load: 800 N}}
