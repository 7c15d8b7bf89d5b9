kind: wing_root
description: >-
  How the two halves of a cantilever wing are joined. It gives the limit loads on the main pins, on the lift pins in the
  fuselage's sides, and along the stubs and the carry-through.

topic: Stubs and pins
inputs:
  wing:
    type: item
    kind: wing
    description: The wing, which gives the loads at its root and the places of the lift pins
  layout:
    type: choice
    options: [overlap, tongue-and-fork, carry-through]
    description: >-
      Overlapping stubs have two main pins through both. A tongue and a fork reach to the other root rib.
      A carry-through holds each stub at the fuselage's side and at its tip
  pin_spacing:
    unit: mm
    above: 0 mm
    symbol: s
    derive: width if layout == 'tongue-and-fork' else needs('give the pin_spacing')
    description: Distance between the two pins through one stub
    usual: {of: pin_spacing / width, min: 0.15, called: the spacing of the pins over the width between the lift pins}
    open_if: {when: given(pin_spacing) and layout == 'tongue-and-fork', says: the root ribs give the spacing of tongue and fork; remove it here}
  stub_offset:
    unit: mm
    min: 0 mm
    symbol: e
    derive: 0 if layout == 'tongue-and-fork' else needs('give the stub_offset')
    description: Distance along the pins from the middle of a stub to where they load it, which is the gap for a pin in single shear
    usual: {of: stub_offset / wing.root_section.chord if layout == 'overlap' else 0.01, min: 0.005, max: 0.1, called: the stub's offset over the chord}
  spar_x:
    unit: m
    symbol: x_s
    derive: first(wing.axis.x)
    description: Position of the stubs
    open_if: {when: spar_x < wing.front_spar or spar_x > wing.rear_spar, says: the stubs do not lie between the lift pins}

derived:
  width:
    symbol: w
    unit: mm
    description: Distance between the lift pins of the two sides
    formula: 2 * wing.root_y
    open_if: {when: wing.bracing != 'cantilever' or wing.root_y == 0, says: "the method is for a cantilever wing that is attached at the fuselage's sides"}
  other_half: {description: The bending moment of the left half, formula: joints.other_half(wing.root)}
  main_pins:
    description: The forces on the pins through the right stub
    formula: joints.socket_pins(wing.root, width, pin_spacing) if layout == 'carry-through' else joints.overlap_pins(wing.root, other_half, width, pin_spacing)
    fields:
      tip: {symbol: P_t, description: Force on the pin at the stub's tip}
      root: {symbol: P_r, description: Force on the other pin}
      larger: {symbol: P, description: Larger force of the two}
  lift_pins:
    description: What the right half puts on the fuselage's side
    call: joints.lift_pins
    with: {root: wing.root, left: other_half, width: width, axis_x: first(wing.axis.x), spar_x: spar_x, front_x: wing.front_spar, rear_x: wing.rear_spar}
    fields:
      lift: {symbol: L, description: Upward force on both pins together}
      front_resultant: {symbol: L_f, description: Force across the front pin}
      rear_resultant: {symbol: L_r, description: Force across the rear pin}
      along_pins: {symbol: L_y, description: Force along each pin}
  inner_pin_y: {symbol: y_t, unit: m, description: Station of the pin at the stub's tip, formula: wing.root_y - pin_spacing if layout == 'carry-through' else -pin_spacing / 2}
  stub_loads:
    description: Loads along a stub or the tongue
    call: joints.stub_loads
    with: &stub
      root: wing.root
      pins: main_pins
      tip_y: inner_pin_y
      pin_y: inner_pin_y + pin_spacing
      root_y: wing.root_y
      offset: stub_offset
      share: "1"
    fields: &along_the_span
      station: {symbol: y, description: Distance from the centreline}
      shear: {symbol: S_z, description: "Shear, upwards"}
      bending: {symbol: M_x, description: "Bending moment, tip up"}
      torsion: {symbol: M_y, description: "Torsion, nose up"}
  prong_loads:
    description: Loads along each prong of the fork
    call: joints.stub_loads
    with: {<<: *stub, share: "0.5"}
    fields: *along_the_span
    open_if: {when: layout != 'tongue-and-fork', says: this root has no fork}
  carry_through_loads:
    description: Loads along the right half of the carry-through
    formula: joints.carry_through_loads(wing.root, other_half, width, pin_spacing)
    open_if: {when: layout != 'carry-through', says: this root has no carry-through}
  highest_pin_force: {symbol: P_max, description: Highest force on a main pin, formula: highest(abs(main_pins.larger))}
  highest_lift: {symbol: L_max, description: Highest force on the two lift pins of one side, formula: highest(abs(lift_pins.lift))}

interfaces:
  main_pins: {title: the main pins, loads: [main_pins.larger]}
  stub: {title: the stub, loads: [stub_loads.shear, stub_loads.bending]}
  fork: {title: the fork, loads: [prong_loads.shear, prong_loads.bending], when: layout == 'tongue-and-fork'}
  carry_through: {title: the carry-through, loads: [carry_through_loads.shear, carry_through_loads.bending], when: layout == 'carry-through'}
  front_pin: {title: the front lift pin, loads: [lift_pins.front_resultant]}
  rear_pin: {title: the rear lift pin, loads: [lift_pins.rear_resultant]}
  along_pins: {title: what holds the root ribs to the fuselage, loads: [lift_pins.along_pins]}

with_loads:
  main_pins: {shear: "'single' if layout == 'overlap' else needs('the layout does not say how many planes of shear a pin has')"}
  stub_loads: &in_the_root {chord: wing.root_section.chord, mass_allowance: wing.half_mass / 4}
  prong_loads: *in_the_root
  carry_through_loads: *in_the_root

report: [highest_pin_force, highest_lift]
load_tables:
  - main_pins
  - lift_pins
  - stub_loads
  - {table: prong_loads, when: layout == 'tongue-and-fork'}
  - {table: carry_through_loads, when: layout == 'carry-through'}
load_report:
  - {table: main_pins, title: Forces on the main pins, extremes_only: true}
  - {table: lift_pins, title: Forces on the lift pins, without: [front, rear], extremes_only: true}
  - {table: stub_loads, title: Stub, extremes_only: true}
  - {table: prong_loads, when: layout == 'tongue-and-fork', title: Prong of the fork, extremes_only: true}
  - {table: carry_through_loads, when: layout == 'carry-through', title: Carry-through, extremes_only: true}
