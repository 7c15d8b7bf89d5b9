far-23:
  part:
    - {material.compressive_yield: 250 MPa, compressive_yield: 249 MPa, yield_load: 9 kN, ultimate_load: 10 kN,
       doubted: {compressive_yield: [{compressive_yield: 251 MPa}], yield_load despite evidence: [{yield_load: 10.1 kN}]}}
    - {shape: lug, load: 4 kN, hole_diameter: 10 mm, thickness: 4 mm, bearing_stress: -99.6 MPa,
       doubted: {bearing_stress: [{bearing_stress: 99.4 MPa}]}, sound: [{shape: tube, bearing_stress: 50 MPa}]}
    - {is_metal: true, ductile_lug_efficiency: 0.8, net_section_factor: 0.79, hole_diameter: 10 mm, width: 30 mm,
       doubted: {net_section_factor: [{net_section_factor: 0.81}, {is_metal: false, net_section_factor: 0.4}]}, sound: [{is_metal: false, net_section_factor: 0.1}]}
    - {is_metal: false, satisfies: [not has_yield]}
    - {is_metal: true, satisfies: [has_yield]}
    - {is_metal: false, yield_strength: 100 MPa, satisfies: [has_yield]}
    - {is_metal: false, yield_load: 1 kN, satisfies: [has_yield]}
    - {is_metal: false, material: {yield_strength: 100 MPa, basis: a-basis}, satisfies: [has_yield]}
    # A composite tube takes 20 + 30 MPa in tension. Its shear of 10 MPa counts four times.
    - &tube {shape: tube, is_metal: false, load: 2 kN, area: 100 mm2, bending_stress: 30 MPa, torque: 1 N*m, torsion_stress: 10 MPa, peak_compression: 10 MPa,
       ultimate_strength: 400 MPa, compressive_strength: 200 MPa, material.shear_strength: 100 MPa, torsion_buckling_stress: 50 MPa,
       gives: {scaled_normal_stress: 50 MPa, scaled_compression: 20 MPa, equivalent_stress: 64.031 MPa, torsion_utilisation: 0.2}}
    - {<<: *tube, load: -2 kN, gives: {scaled_normal_stress: 30 MPa}} # the push is not counted as relief
    - {<<: *tube, is_metal: true, load: -2 kN, gives: {equivalent_stress: 52.915 MPa}}
    - {<<: *tube, shape: column, gives: {torsion_utilisation: 0}}
    - {<<: *tube, torque: [0 N*m, 1 N*m], peak_compression: [0 MPa, 10 MPa], gives: {scaled_shear: 40 MPa, torsion_utilisation: 0.2, highest(scaled_compression): 20 MPa}}
    - {<<: *tube, torque: 0 N*m, gives: {scaled_shear: 0 MPa, torsion_utilisation: 0}}
    - {<<: *tube, torque: 0 N*m, is_metal: true, gives: {torsion_utilisation: 0.2}}
    # Each shape notices every input that it would not use.
    - {shape: stress, load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: stress, bending_moment: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: stress, torque: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: stress, yield_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: stress, ultimate_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: load, stress: 1 MPa, satisfies: [has_ignored_input]}
    - {shape: load, bending_moment: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: load, torque: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: load, yield_strength: 1 MPa, satisfies: [has_ignored_input]}
    - {shape: load, ultimate_strength: 1 MPa, satisfies: [has_ignored_input]}
    - {shape: tube, stress: 1 MPa, satisfies: [has_ignored_input]}
    - {shape: tube, yield_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: tube, ultimate_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: column, stress: 1 MPa, satisfies: [has_ignored_input]}
    - {shape: column, torque: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: column, yield_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: column, ultimate_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: lug, stress: 1 MPa, satisfies: [has_ignored_input]}
    - {shape: lug, bending_moment: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: lug, torque: 1 N*m, satisfies: [has_ignored_input]}
    - {shape: lug, yield_load: 1 kN, satisfies: [has_ignored_input]}
    - {shape: lug, ultimate_load: 1 kN, satisfies: [has_ignored_input]}
