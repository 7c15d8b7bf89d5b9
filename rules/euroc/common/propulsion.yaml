# Each edition takes these rules with its own clause and source, and brings the numbers.
define:
  pressure_vessel:
    burst_factor:
      symbol: k_burst
      description: Burst pressure over operating pressure that the construction needs
      by: construction
      cases: {metal: metal_burst_factor, composite: composite_burst_factor}

templates:
  vessels_listed:
    id: EUROC-VESSELS-LISTED
    title: Every vessel that the team built is checked
    applies_to: rocket
    means: declaration
    when: &own_motor propulsion not in ['commercial-solid', 'commercial-hybrid']
    otherwise: &bought the motor is a commercial one
    note: A motor that the team built has a combustion chamber at least.
    require:
      chamber: {check: any(pressure_vessels.combustion_chamber), says: A combustion chamber is among the listed vessels}
    examples:
      - {propulsion: hybrid, pressure_vessels: [{combustion_chamber: false}, {combustion_chamber: true}], expect: pass}
      - {propulsion: hybrid, pressure_vessels: [{combustion_chamber: false}], expect: fail}
      - {propulsion: hybrid, expect: open}
      - {propulsion: commercial-hybrid, expect: not-applicable}
  burst:
    id: EUROC-VESSEL-BURST
    title: Design burst pressure
    applies_to: pressure_vessel
    means: analysis
    note: The factors rest on one team's list, which credits EuRoC and IREC jointly. A burst test is optional.
    require: burst_pressure >= burst_factor * operating_pressure
    examples:
      - {construction: metal, operating_pressure: 60 bar, burst_pressure: 150 bar, expect: open}
      - {construction: composite, operating_pressure: 60 bar, burst_pressure: 150 bar, expect: fail, margin: -0.167}
      - &tank # the wall bursts at 2 × 3 × 300 / 100 = 18 MPa, and the flat end at 8 × 300 × 12² / (9.9 × 48.5²) = 14.84 MPa
        construction: metal
        operating_pressure: 60 bar
        inner_diameter: 97 mm
        wall_thickness: 3 mm
        material: &alloy {family: aluminium, basis: s-basis, ultimate_strength: 300 MPa, poisson: 0.3}
        inner_material: *alloy
        wall_temperature: 40 degC
        welded: false
        closure: screws
        screw_count: 16
        screw_capacity: 10 kN
        end_shape: flat
        end_thickness: 12 mm
        expect: pass
        margin: 0.237
      - {<<: *tank, end_shape: hemisphere, end_thickness: 2 mm, margin: 0.5}
      - {<<: *tank, screw_capacity: 5 kN, expect: fail, margin: -0.098} # 80 kN on 7390 mm²
      - {construction: metal, operating_pressure: 60 bar, material: *alloy, inner_material: *alloy, wall_temperature: 200 degC, expect: open}
  proof:
    id: EUROC-VESSEL-PROOF
    title: Proof test of the flight hardware
    applies_to: pressure_vessel
    means: test
    note: The factors rest on one team's list, which credits EuRoC and IREC jointly.
    require:
      pressure:
        check: proof_pressure >= proof_factor * operating_pressure
        says: "Proof pressure is at least {proof_factor * operating_pressure}"
      hold:
        check: proof_time >= proof_time_factor * pressurised_time
        says: "Proof pressure is held for {proof_time_factor * pressurised_time}"
    examples:
      - &proof {operating_pressure: 60 bar, proof_pressure: 90 bar, pressurised_time: 30 min, proof_time: 1 h, expect: pass}
      - {<<: *proof, proof_pressure: 89 bar, expect: fail}
      - {<<: *proof, proof_time: 59 min, expect: fail}
  relief:
    id: EUROC-VESSEL-RELIEF
    title: Vessel has a relief device
    applies_to: pressure_vessel
    means: declaration
    when: not combustion_chamber
    otherwise: a combustion chamber needs none
    require:
      device: {check: relief_device, says: The vessel has a relief valve or a burst disc}
    examples:
      - {combustion_chamber: false, relief_device: true, expect: pass}
      - {combustion_chamber: false, relief_device: false, expect: fail}
  relief_setting:
    id: EUROC-VESSEL-RELIEF-SETTING
    title: Relief device opens by the proof pressure
    strength: false
    applies_to: pressure_vessel
    means: analysis
    when: not combustion_chamber
    otherwise: a combustion chamber needs no relief device
    require:
      opens:
        check: relief_pressure <= (min(proof_pressure, burst_pressure) if given(burst_pressure) or given(wall_thickness) else proof_pressure)
        says: The relief device opens by the proof pressure and by the burst pressure
    examples:
      - {combustion_chamber: false, relief_pressure: 75 bar, proof_pressure: 90 bar, expect: pass, margin: 0.2}
      - {combustion_chamber: false, relief_pressure: 91 bar, proof_pressure: 90 bar, expect: fail}
      - {combustion_chamber: false, relief_pressure: 160 bar, proof_pressure: 200 bar, burst_pressure: 150 bar, expect: fail}
  static_firing:
    id: EUROC-STATIC-FIRING
    title: Full-scale instrumented firing with flight parts
    applies_to: rocket
    means: test
    when: *own_motor
    otherwise: *bought
  fill_and_drain:
    id: EUROC-FILL-AND-DRAIN
    title: Fill and drain test in launch configuration
    applies_to: rocket
    means: test
    when: propulsion in ['commercial-hybrid', 'hybrid', 'liquid']
    otherwise: a solid motor is not filled
