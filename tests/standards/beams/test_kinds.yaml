ul-2@2019:
  spring_leg:
    # A leg of 500 mm at 3 in 4, with EI = 1e10 N·mm2. Its lever runs from 50 to 450 mm, so (450³ − 50³) / (2.4 EI) is 3.7917 mm/kN.
    # Friction at the ground turns a lever a into 0.85 a − 32.5 mm, which leaves 2.8167 mm/kN.
    # With the tyre, 300 kg at 2 m/s give 1000 N + √(1000² + 1.2e6 / 0.0078167) N.
    - &leg
      gear.track: 1300 mm
      axle_offset: 50 mm
      clamp_y: 200 mm
      clamp_z: 500 mm
      clamp: fixed
      gear.main.z: 200 mm
      gear.main.landing_z: 229 mm
      gear.main.radius: 200 mm
      gear.design_landing_mass: 600 kg
      gear.balance.aeroplane.sink_speed: 2 m/s
      gear.balance.aeroplane.landing_lift_share: 0.66667
      gravity: 10 m/s2
      leaf: [{position: 0, width: 96 mm, thickness: 25 mm}, {position: 1, width: 96 mm, thickness: 25 mm}]
      material.modulus: 80 GPa
      material_density: 2000 kg/m3
      friction: 0.2
      tyre_stiffness: 200 N/mm
      tyre_travel: 68 mm
      mass_allowance: 4 kg
      gives: {length: 500 mm, leg_compliance: 0.0028167 mm/N, own_mass: 2.4 kg, impact_force: 13430.5 N, tyre_deflection: 67.153 mm,
              stroke: 37.829 mm, load_factor: 5.1435, rise: 29.379 mm, landing_slope: 32.768 deg}
      ratios: {axle_offset: [0.25], leaf: [0.6, 0.26042], tyre_stiffness: [0.075]}
      doubted:
        length: [{clamp_y: 601 mm}, {clamp_z: 199 mm}]
        load_factor: [{tyre_travel: 67 mm}]
        tyre_travel: [{tyre_travel: 201 mm}]
        landing_slope: [{gear.main.landing_z: 239 mm}, {gear.main.landing_z: 219 mm}, {clamp_z: 225 mm, gear.main.landing_z: 227 mm}]
      sound: [{gear.main.landing_z: 238 mm}, {gear.main.landing_z: 220 mm}]
    - {<<: *leg, clamp: saddles, gives: {leg_compliance: 0.0059667 mm/N}, ratios: {}, doubted: {}} # and 450 × 350 × 400 / (2 EI)
    # In the landing the wheel stands 500 cos 32.328° + 50 = 472.5 mm outside the clamp. The roll is 100 + 0.4725 × 6000 + 0.3 × 3000,
    # the pitch 200 + 0.3 × 2000 and the yaw 50 + 0.4725 × 2000 N·m. A saddle takes 7000 + √(3835² + 995²) / 0.2 + 800 / 0.096 N.
    - &clamped
      <<: *leg
      landing_slope: 32.328 deg
      loads: {force_x: -2 kN, force_y: -3 kN, force_z: 6 kN, moment_x: -100 N*m, moment_y: -200 N*m, moment_z: -50 N*m}
      gives: {wheel_arm: 472.5 mm, clamp_force: 7 kN, clamp_moment: 4041.9 N*m}
      ratios: {}
      doubted: {}
      sound: []
    - <<: *clamped
      clamp: saddles
      leaf: [{position: 0, width: 96 mm, thickness: 25 mm}, {position: 1, width: 120 mm, thickness: 25 mm}]
      gives: {saddle_force: 35143 N}
      doubted: {saddle_force: [{clamp: fixed}]}
    - {is_metal: false, material.ultimate_strength: 900 MPa, material.compressive_strength: 600 MPa, stresses.highest_stress: [100 MPa, 300 MPa], gives: {normal_strength: 600 MPa, fibre_stress: 300 MPa}}
    - is_metal: true
      material.yield_strength: 500 MPa
      compressive_yield: 400 MPa
      gives: {lower_yield: 400 MPa}

  control_surface:
    - {surface: elevator, tailplane.span: 3 m, tailplane.control_load: 800 N, tailplane.surface_moment: 60 N*m, tailplane.up_deflection: 25 deg, tailplane.down_deflection: 15 deg,
       tailplane.taper: 0.7, fin.taper: 0.5, control: given, control.surface_mass: 6 kg,
       gives: {end: 1.5 m, air_load: 400 N, hinge_moment: 30 N*m, travel: 25 deg, taper: 0.7, mass_allowance: 3 kg}}
    - {surface: rudder, fin.taper: 0.5, control: given, control.surface_mass: 6 kg, gives: {taper: 0.5, mass_allowance: 6 kg}}
    - {surface: aileron, start: 2 m, aileron.span: 1.5 m, aileron.up_deflection: 25 deg, aileron.down_deflection: 15 deg, carrier.mass_allowance: 30 kg,
       air_load: [300 N, -450 N], mean_chord: 200 mm, horn: 80 mm, model.loft.width: [100 mm, 140 mm], model.loft.height: [30 mm, 50 mm], outline: points,
       gives: {end: 3.5 m, travel: 25 deg, taper: 1, mass_allowance: 6 kg, pressure: 3 kPa}, ratios: {hinges: [0.6, 0.25], horn: [0.4]},
       doubted: {end: [{end: 3.5 m}]}, sound: [{end: 3.5 m, surface: rudder}]}
    - {mean_width: 40 mm, mean_chord: 200 mm, outline: ellipse, ratios: {hinges: [0.8]}}
    - {mean_width: 249 mm, mean_chord: 200 mm, doubted: {supports: [{mean_width: 251 mm}]}}
