far-23:
  riveted_joint:
    - {countersink_factor: 1.2, geometry_factor: 1, detectable_crack: 1.3 mm, ultimate_strength: 400 MPa, yield_strength: 300 MPa, fail_safe_strength: 390 MPa,
       structure: pressure-cabin, aeroplane.pressurised: true,
       doubted: {countersink_factor: [{countersink_factor: 1}], geometry_factor: [{geometry_factor: 0.99}], detectable_crack: [{detectable_crack: 1.2 mm}],
                 yield_strength: [{yield_strength: 401 MPa}], fail_safe_strength: [{fail_safe_strength: 401 MPa}], structure: [{aeroplane.pressurised: false}]},
       sound: [{structure: airframe, aeroplane.pressurised: false}]}
    - {remaining_share: 0.5, ultimate_strength: 400 MPa, net_stress_ratio: [1.1, 1.25], gives: {fail_safe_strength: 160 MPa}}
    - {bending_ratio: 1.5, bending_factor: 2, gives: {bending_concentration: 3}}
    # A hole without load has its bypass factor of 3.
    - &sunk {countersink_depth: 1 mm, countersink_factor: 1.2, is_countersunk: true, transfer_ratio: 0, bypass_factor: 3, bearing_factor: 5, bending_concentration: 0,
       gives: {countersink_rise: 1.2, stress_concentration: 3.6}}
    - {<<: *sunk, is_countersunk: false, gives: {countersink_rise: 1}}
    - {<<: *sunk, countersink_depth: 0 mm, gives: {countersink_rise: 1}}
    # 2 × 30³ + 10 × 10³ is 40³.
    - {cycle_count: [2, 10], opening_stress: [30 MPa, 10 MPa], growth_law.exponent: 3, gives: {growth_stress: 40 MPa}}
    - {cycle_max: 100 MPa, cycle_min: 36 MPa, growth_law.walker_exponent: 0.5, gives: {opening_stress: 80 MPa}}
    - {cycle_max: 100 MPa, cycle_min: -36 MPa, growth_law.walker_exponent: 0.5, gives: {opening_stress: 100 MPa}}
    - {curve.knee_cycles: 1e6, gives: {lowest(curve_cycles): 1000, highest(curve_cycles): 1e8}}
    # Twice the stress of the knee does 2⁴ times its damage.
    - {loading: constant-amplitude, stress_ratio: 0.1, max_stress: 80 MPa, gross_stress_ratio: 2, equivalent_stress: 50 MPa, knee_stress: 50 MPa,
       curve.knee_cycles: 1e6, curve.slope: 4, curve.second_slope: 7, gives: {cycle_min: 8 MPa, cycle_count: 1, damage: 16e-6}}
    - {cycle_count: 3, critical_stress: 100 MPa, critical_knee_stress: 50 MPa, curve.knee_cycles: 1e6, curve.slope: 4, curve.second_slope: 7,
       source_damage.total: 1e-5, life: 2e4, gives: {cycle_damage: 48e-6, damage_share: 0.2}}
    - {holes.thickness: [1 mm, 2 mm, 4 mm], transfer.applied: [1, 0, 0], transfer.plate_load: [0.5, 0.8, 0.4], gives: {entry_thickness: 1 mm, total(gross_stress_ratio): 1}}
    - &tested {substantiation: component-test, loading: constant-amplitude, test_life: 1e5, max_stress: 79 MPa, test_max_stress: 80 MPa, scatter_factor: 4,
       gives: {safe_cycles: 25000}, doubted: {substantiated_damage: [{max_stress: 81 MPa}]}}
    - {tests.life: [1e4, 1e6], test_life: 1e5, gives: {test_scatter: 1.41421}}
