kind: spring_leg
description: >-
  A leaf spring of metal, wood or composite as each main leg. Its stiffness gives the load factor in a landing, and it is
  checked under every load of the gear. It slopes outwards and down from its clamp to the axle.
carries_loads: true

include: [../common/families.yaml, ../common/stressed.yaml, ../common/low_stress.yaml, ../common/weighed.yaml]

topic: The leg and its tyre
inputs:
  gear: {type: item, kind: landing_gear, description: "The gear, which gives the axle's place and its loads"}
  mass_allowance: {unit: kg, above: 0 kg, symbol: m_a, owner: gear.main_leg_mass, relief: higher, description: Mass that the mass list allows one leg}
  clamp_y: {unit: mm, min: 0 mm, symbol: y_c, description: Distance of the clamp's outer edge from the centreline}
  clamp_z: {unit: mm, symbol: z_c, description: Height of the leg at its clamp}
  clamp:
    type: choice
    options: [fixed, saddles]
    description: "A leg is fixed in its clamp. A bow in one piece turns in its two saddles, and bends between them"
  axle_offset: {unit: mm, min: 0 mm, symbol: e, usual: {of: axle_offset / gear.main.radius, min: 0.1, max: 1, called: the axle's offset over the wheel's radius}, description: Distance from the leg's lower end outwards to the middle of the wheel}
  leaf:
    type: table
    key: [position]
    description: The section, which changes evenly from row to row
    usual:
      - {of: mass_share, max: 1, called: the leg's mass over that which the mass list allows}
      - {of: leaf.thickness / leaf.width, min: 0.08, max: 1.5, called: the leaf's thickness over its width}
    columns:
      position: {min: 0, max: 1, symbol: ξ, description: Share of the length from the clamp}
      width: {unit: mm, above: 0 mm, symbol: b, description: Width along the aeroplane}
      thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness}
  tyre_stiffness:
    unit: N/mm
    above: 0 N/mm
    symbol: k_t
    usual: {of: leg_mass * gravity / (tyre_stiffness * gear.main.radius), min: 0.02, max: 0.3, called: the tyre's deflection at rest over its radius}
    description: Stiffness of the tyre at its highest pressure. A softer one lowers the load
  tyre_travel:
    unit: mm
    above: 0 mm
    symbol: d_max
    description: Deflection at which the tyre bottoms
    open_if: {when: tyre_travel >= gear.main.radius, says: the tyre's travel is more than the wheel's radius}
  friction:
    min: 0
    max: 1
    symbol: μ
    usual: {min: 0.05}
    description: "Friction that hinders the wheel from moving outwards. A rolling wheel has little, and one in a drop test much"
  fibre: {type: choice, options: [glass-roving, carbon-roving, other], default: other, description: The fibres that run along a composite leg}

constants:
  casting: {value: none, description: "Kind of casting. It is no casting"}
  joint: {value: none, description: "Kind of joint. Its bolts are checked by themselves"}
  stroke_tolerance: {value: 25 %, symbol: ε_s, description: Share of its stroke by which the axle's height in a landing may differ from the gear's}

from_standard:
  gravity: {unit: m/s2, symbol: g, description: Acceleration of gravity}

derived:
  load_level: {formula: "'limit'", description: Level of the loads}
  material_thickness: {symbol: t, formula: leaf.thickness, description: Thickness of the leaf}
  loads: {formula: gear.main_leg, description: The loads at the axle}
  reach: {symbol: l_y, unit: mm, description: Distance outwards from the clamp to the leg's lower end, formula: gear.track / 2 - axle_offset - clamp_y}
  drop: {symbol: l_z, unit: mm, description: Distance down from the clamp to the axle at rest, formula: clamp_z - gear.main.z}
  length:
    symbol: L
    unit: mm
    description: Length of the leg
    formula: sqrt(reach ** 2 + drop ** 2)
    open_if: {when: reach <= 0 or drop < 0, says: the axle must lie outside and below the clamp}
  slope: {symbol: θ, unit: deg, description: Slope of the leg below the horizontal at rest, formula: "atan2(drop, reach)"}
  leg_compliance:
    symbol: C_l
    unit: mm/N
    description: Rise of the wheel for each unit of vertical force against friction
    call: beams.leg_compliance
    with:
      leaf: leaf
      length: length
      slope: slope
      axle_offset: axle_offset
      modulus: material.modulus
      saddle_spacing: 2 * clamp_y if clamp == 'saddles' else 0
      friction: friction
      wheel_radius: gear.main.radius
  own_mass: {symbol: m_l, unit: kg, description: Mass of the leg outside its clamp, formula: material_density * length * mean(leaf.width * leaf.thickness)}
  leg_mass: {symbol: m, unit: kg, description: Mass that one leg stops, formula: gear.design_landing_mass / 2}
  impact_force:
    symbol: F
    unit: N
    description: Highest vertical force on one leg at the design sink speed
    call: beams.impact_force
    with:
      mass: leg_mass
      sink_speed: gear.balance.aeroplane.sink_speed
      lift_share: gear.balance.aeroplane.landing_lift_share
      compliance: leg_compliance + 1 / tyre_stiffness
      gravity: gravity
  tyre_deflection: {symbol: d_t, unit: mm, description: Deflection of the tyre under the highest force, formula: impact_force / tyre_stiffness}
  stroke: {symbol: d_s, unit: mm, description: Travel of the axle under the highest force, formula: impact_force * leg_compliance}
  travel: {description: "The travels of tyre and leg. They are what the aeroplane's `gear` takes", formula: "beams.linear_travel(tyre_deflection, stroke)"}
  reaction_factor: {symbol: n_g, description: Ground reaction over weight, formula: impact_force / (leg_mass * gravity)}
  load_factor:
    symbol: n
    description: Inertia load factor in a landing
    formula: reaction_factor + gear.balance.aeroplane.landing_lift_share
    open_if: {when: tyre_deflection > tyre_travel, says: "the tyre bottoms, as it would deflect {tyre_deflection}; take the load factor from a drop test"}
  rise: {symbol: Δz, unit: mm, description: Rise of the axle from rest in the landing, formula: (impact_force - leg_mass * gravity) * leg_compliance}
  landing_slope:
    symbol: θ_L
    unit: deg
    description: Slope of the line from the clamp to the leg's lower end in the landing
    formula: asin((drop - rise) / length)
    open_if:
      - {when: rise > drop, says: "the axle would rise by {rise}, above the clamp, which beam theory does not cover"}
      - when: abs(gear.main.landing_z - gear.main.z - rise) > stroke_tolerance * stroke
        says: the axle rises by {rise} from rest, which is not what the gear's heights say; mend its landing_z

  normal_strength:
    symbol: R
    unit: MPa
    description: Strength in bending. A composite or a wood has the lower of those in tension and in compression
    formula: material.ultimate_strength if is_metal else min(material.ultimate_strength, material.compressive_strength)
  lower_yield: {symbol: R_y, unit: MPa, description: The lower yield strength of a metal, formula: "min(material.yield_strength, compressive_yield)"}
  stresses:
    description: The worst place of the leg in each case, under the loads as given
    call: beams.leg_stresses
    with: &leg
      leaf: leaf
      length: length
      slopes: "[slope, landing_slope]"
      axle_offset: axle_offset
      loads: loads
      strength: normal_strength
      shear_strength: material.shear_strength
    fields: &stresses
      stress: {symbol: σ, description: Stress along the leg}
      shear_stress: {symbol: τ, description: Shear stress}
      utilisation: {symbol: u, description: Loads as given over those that fail it}
      highest_stress: {symbol: σ_max, description: Highest stress along the leg anywhere}
  yield_stresses:
    description: Stresses along the leg against yield
    call: beams.leg_stresses
    with: {<<: *leg, strength: lower_yield, shear_strength: lower_yield / sqrt(3)}
    fields: *stresses
  fibre_stress: {symbol: σ_f, unit: MPa, description: Highest stress at limit load along the fibres, formula: highest(stresses.highest_stress)}

  wheel_arm: {symbol: a, unit: mm, description: Distance outwards from the clamp to the wheel in the landing, formula: length * cos(landing_slope) + axle_offset}
  clamp_roll:
    {symbol: "M_x,c", unit: N*m, description: "Moment at the clamp about x, with every term taken to add", formula: abs(loads.moment_x) + wheel_arm * abs(loads.force_z) + drop * abs(loads.force_y)}
  clamp_pitch: {symbol: "M_y,c", unit: N*m, description: Moment at the clamp about y, formula: abs(loads.moment_y) + drop * abs(loads.force_x)}
  clamp_yaw: {symbol: "M_z,c", unit: N*m, description: Moment at the clamp about z, formula: abs(loads.moment_z) + wheel_arm * abs(loads.force_x)}
  clamp_force: {symbol: F_c, unit: N, description: Resultant force at the clamp, formula: sqrt(loads.force_x ** 2 + loads.force_y ** 2 + loads.force_z ** 2)}
  clamp_moment: {symbol: M_c, unit: N*m, description: Resultant moment at the clamp, formula: sqrt(clamp_roll ** 2 + clamp_pitch ** 2 + clamp_yaw ** 2)}
  saddle_force:
    symbol: F_s
    unit: N
    description: Highest force on one saddle. The two take the moments of both legs as a couple, and each takes the pitch across the leaf's width
    formula: clamp_force + sqrt(clamp_roll ** 2 + clamp_yaw ** 2) / clamp_y + clamp_pitch / highest(leaf.width if leaf.position == 0 else 0 mm)
    open_if: {when: clamp != 'saddles', says: "a fixed leg has no saddles; take clamp_force and clamp_moment"}

interfaces:
  clamp: {title: the clamp, loads: [clamp_force, clamp_moment], when: clamp == 'fixed'}
  saddles: {title: the saddles, loads: [saddle_force], when: clamp == 'saddles'}

with_loads:
  clamp_force: {load_level: load_level}
  clamp_moment: {load_level: load_level}
  saddle_force: {load_level: load_level}

report: [clamp_force, clamp_moment, special_factor, length, leg_compliance, impact_force, stroke, load_factor]

plots:
  - title: The leaf from its clamp to its axle, with its width and its thickness
    x: {label: Distance from the clamp, unit: mm}
    y: {label: Size of the section, unit: mm}
    series:
      - {label: Width, style: line, x: leaf.position * length, y: leaf.width}
      - {label: Thickness, style: line, x: leaf.position * length, y: leaf.thickness}
