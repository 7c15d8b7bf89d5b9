# Each condition of a rule is made to govern in turn.
far-23:
  FAR-SPAR-WEB-BUCKLING:
    - &web {web_may_buckle: true, web_field_utilisation: 0.8, web_field: {upright_utilisation: 0.1}, has_holes: false, expect: pass, margin: 0.25}
    - {<<: *web, web_field: {upright_utilisation: 1.25}, expect: fail, margin: -0.2}
    - {<<: *web, has_holes: true, row_to_ultimate: 2.5, hole_utilisation: 0.5, expect: fail, margin: -0.2}
  FAR-SPAR-SKIN-BUCKLING:
    - &skin {has_skin: true, skin_may_buckle: true, skin_field_utilisation: 0.8, skin_field: {upright_utilisation: 0.1}, rear_cap_utilisation: 0.1,
       row_to_ultimate: 2.5, rear_web_utilisation: 0.1, expect: pass, margin: 0.25}
    - {<<: *skin, skin_field: {upright_utilisation: 1.25}, expect: fail, margin: -0.2}
    - {<<: *skin, rear_cap_utilisation: 1.25, expect: fail, margin: -0.2}
    - {<<: *skin, rear_web_utilisation: 0.5, expect: fail, margin: -0.2}
  FAR-SPAR-RIVETS:
    - {is_riveted: true, web_may_buckle: true, row_to_ultimate: 1.5, row_to_yield: 1, web_rivet_load: 100 N, skin_rivet_load: 100 N, rivet_shear_strength: 1 kN,
       rivet_bearing_utilisation: 0.1, rivet_yield_utilisation: 0.1, upright_rivet_load: 1 kN, upright_rivet_strength: 800 N, expect: fail, margin: -0.2}
  FAR-FASTENER-SECTION: [{sheet_section_utilisation: 0.5, plate_section_utilisation: 1.25, expect: fail, margin: -0.2}]
  FAR-FASTENER-BLOCK: [{to_ultimate: 2.5, sheet_tearing: {block_utilisation: 0.1}, plate_tearing: {block_utilisation: 0.5}, expect: fail, margin: -0.2}]
  FAR-PANEL-STRENGTH: [{results: {strength: 1.25, yielding: 0}, to_yield: 1, to_ultimate: 1.5, expect: fail, margin: -0.2}]
  FAR-PANEL-SANDWICH:
    - {has_core: true, results: &results {wrinkling: 0.1, dimpling: 1.25, crimping: 0.1, core_shear: 0.1, core_crushing: 0.1}, expect: fail, margin: -0.2}
    - {has_core: true, results: {<<: *results, dimpling: 0.1, crimping: 1.25}, expect: fail, margin: -0.2}
    - {has_core: true, results: {<<: *results, dimpling: 0.1, core_crushing: 1.25}, expect: fail, margin: -0.2}
  FAR-BUSHED-PIN-YIELD:
    - {load_level: limit, to_yield: 1.25, equivalent_stress: 400 MPa, tensile_yield: 400 MPa, expect: fail, margin: -0.2}
    - {load_level: [limit, emergency], applies: true}
  FAR-BUSH-YIELD:
    - {is_metal: true, load_level: limit, to_yield: 1.25, bearing_stress: 200 MPa, edge_reduction: 0.5, material: {bearing_yield: 400 MPa}, expect: fail, margin: -0.2}
    - {is_metal: true, load_level: [limit, emergency], applies: true}
    - {is_metal: true, load_level: emergency, applies: false}
  FAR-BUSH-ULTIMATE:
    - {to_bearing_ultimate: 2, to_ultimate: 2, bearing_stress: 125 MPa, edge_reduction: 0.5, shear_out_stress: 1 MPa, net_section_stress: 1 MPa,
       material: {bearing_ultimate: 400 MPa, shear_strength: 200 MPa, ultimate_strength: 300 MPa}, expect: fail, margin: -0.2}
  FAR-BUSH-BEARING-TEST: [{is_metal: true, applies: false}]
  FAR-SHELL-YIELD: [{has_metal: true, load_level: [limit, emergency], applies: true}, {has_metal: true, load_level: emergency, applies: false}]
  FAR-SHELL-DEFORMATION: [{load_level: [limit, emergency], applies: true}]
  FAR-PART-YIELD: [{has_yield: false, load_level: limit, applies: false}, {has_yield: true, load_level: emergency, applies: false}]
  FAR-PART-BEARING-YIELD:
    - &bearing {shape: lug, joint: tight, load_level: limit, is_metal: false, applies: false}
    - {<<: *bearing, bearing_yield: 100 MPa, applies: true}
    - {<<: *bearing, material: {bearing_yield: 100 MPa}, applies: true}
  FAR-FLUTTER-TABS:
    - {screened_speed: 100 mph, tabs: [&tab {tab: trim, irreversible: false, static_moment: -0.01 kg*m, frequency: 25 Hz, surface_chord: 1 ft, span_share: 0.2, chord: 80 mm, free_play: 1 mm}], expect: pass}
    - {screened_speed: 100 mph, tabs: [{<<: *tab, free_play: 2.5 mm}], expect: fail, margin: -0.2}
  aeroplane:
    - {gust_sensitivity: 0.003 s2/m2, cruise_gust: 15 m/s, dive_gust: 7.5 m/s, flap_gust: 7.5 m/s, rough_air_gust: 20 m/s, cruise_speeds: 60 m/s, dive_speeds: 80 m/s, flap_speed: 40 m/s,
       rough_air_speed: 50 m/s, cruise_growth: 1.1, dive_growth: 1.2, flap_growth: 1.05, rough_air_growth: 1.06,
       gives: {cruise_gust_increment: 2.97, dive_gust_increment: 2.16, flap_gust_increment: 0.945, rough_air_gust_increment: 3.18}}
  trim:
    - {gust_sensitivity: 0.003 s2/m2, flap_gust: 7.5 m/s, balance.aeroplane.flap_speed: 40 m/s, flap_growth: 1.05, gives: {flap_increment: 0.945}}
cs-vla:
  VLA-BUSH-TWO-HINGES: [{joint: hinge, two_hinges: false, applies: false}, {joint: tight, two_hinges: true, applies: true}, {joint: tight, applies: false}]
euroc:
  EUROC-JOINT-SCREWS:
    - &screws {rocket: {yield_factor: 1.25, ultimate_factor: 2.5}, screw_load: 1 kN, screw_shear_capacity: 9 kN, wall_bearing_capacity: 9 kN, wall_tear_out_capacity: 9 kN,
       wall_net_capacity: 9 kN, inner_bearing_capacity: 9 kN, inner_tear_out_capacity: 9 kN, inner_net_capacity: 2 kN, expect: fail, margin: -0.2}
    - {<<: *screws, inner_net_capacity: 9 kN, screw_shear_capacity: 2 kN}
    - {<<: *screws, inner_net_capacity: 9 kN, wall_bearing_capacity: 2 kN}
    - {<<: *screws, inner_net_capacity: 9 kN, wall_tear_out_capacity: 2 kN}
    - {<<: *screws, inner_net_capacity: 9 kN, wall_net_capacity: 2 kN}
    - {<<: *screws, inner_net_capacity: 9 kN, inner_bearing_capacity: 2 kN}
    - {<<: *screws, inner_net_capacity: 9 kN, inner_tear_out_capacity: 2 kN}
  EUROC-JOINT-YIELD: [{wall_is_brittle: true, inner_is_brittle: false, applies: true}, {wall_is_brittle: false, inner_is_brittle: true, applies: true}]
  EUROC-BULKHEAD-SCREWS:
    - &held {is_tested: false, rocket: {yield_factor: 1.25, ultimate_factor: 2.5}, screw_load: 1 kN, screw_shear_capacity: 9 kN, wall_bearing_capacity: 9 kN, wall_tear_out_capacity: 9 kN,
       wall_net_capacity: 9 kN, inner_bearing_capacity: 9 kN, inner_tear_out_capacity: 9 kN, screw_yield_capacity: 1 kN, expect: fail, margin: -0.2}
    - {<<: *held, screw_yield_capacity: 9 kN, screw_shear_capacity: 2 kN}
    - {<<: *held, screw_yield_capacity: 9 kN, wall_bearing_capacity: 2 kN}
    - {<<: *held, screw_yield_capacity: 9 kN, wall_tear_out_capacity: 2 kN}
    - {<<: *held, screw_yield_capacity: 9 kN, wall_net_capacity: 2 kN}
    - {<<: *held, screw_yield_capacity: 9 kN, inner_bearing_capacity: 2 kN}
    - {<<: *held, screw_yield_capacity: 9 kN, inner_tear_out_capacity: 2 kN}
  EUROC-BULKHEAD-PLATE:
    - &plate {is_tested: false, rocket: {yield_factor: 1.25, ultimate_factor: 1.5}, plate_stress: 200 MPa, punching_stress: 10 MPa,
       inner_material: {basis: s-basis, yield_strength: 200 MPa, ultimate_strength: 300 MPa, shear_strength: 180 MPa}, expect: fail, margin: -0.2}
    - {<<: *plate, inner_material: {basis: s-basis, yield_strength: 235 MPa, ultimate_strength: 240 MPa, shear_strength: 180 MPa}}
    - {<<: *plate, plate_stress: 10 MPa, punching_stress: 150 MPa}
  EUROC-FIN-YIELD: [{has_metal: false, applies: false}, {has_metal: true, tested_moment: 100 N*m, applies: false}]
  EUROC-COUPLER-LENGTH: [{calibre: 100 mm, coupler_calibres: 1.5, draws_couplers: true, drawn_coupler_reach: 120 mm, expect: fail, margin: -0.2}]
practice:
  ROCKET-VESSEL-YIELD:
    - {construction: metal, applies: true}
    - {construction: metal, burst_pressure: 100 bar, applies: false}
    - {construction: metal, burst_pressure: 100 bar, wall_thickness: 3 mm, applies: true}
  parachute: [{parachute_load_factor: 2, rocket: {ultimate_factor: 3}, gives: {link_factor: 3}}]
  flight: [{flutter_speed_factor: 1.5, airspeed: 200 m/s, gives: {least_flutter_speed: 300 m/s}}]
ecss-e-hb-32-23a:
  bolted_joint: [{verification: qualification-test, load_path_allowance: 1.2, qualification_yield_factor: 1.1, gives: {yield_factor: 1.32}}]
  ECSS-SPACER-COMPRESSION:
    - {has_standoff: true, is_pressed_standoff: true, compression: 2 kN, preload_max: 7 kN, yield_factor: 1.5, ultimate_factor: 2,
       standoff_yield_capacity: 9.5 kN, standoff_ultimate_capacity: 90 kN, expect: fail}
    - {has_standoff: true, is_pressed_standoff: true, compression: [0 kN, 2 kN], applies: true}
    - {has_standoff: true, is_pressed_standoff: false, compression: 2 kN, applies: false}
