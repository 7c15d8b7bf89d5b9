# Filling, avionics and active control. Each edition takes these rules with its own clause and source, and brings the numbers.
templates:
  propellants:
    id: EUROC-PROPELLANTS
    title: Propellants are not toxic
    applies_to: rocket
    means: review
  filling:
    id: EUROC-FILLING
    title: Filling is safe and quick
    applies_to: rocket
    means: review
    when: propulsion in ['commercial-hybrid', 'hybrid', 'liquid']
    otherwise: the motor is a solid one
    note: The fill lines come off before the tanks are pressurised, and remote filling has a manual emergency release.
    require: filling_time <= longest_filling
    examples:
      - {propulsion: hybrid, filling_time: 1 h, expect: pass, margin: 0.5}
      - {propulsion: liquid, filling_time: 91 min, expect: fail}
  oxidiser_venting:
    id: EUROC-OXIDISER-VENTING
    title: The oxidiser tank is vented safely
    applies_to: rocket
    means: review
    when: propulsion in ['commercial-hybrid', 'hybrid', 'liquid']
    otherwise: the motor is a solid one
  offloading:
    id: EUROC-OFFLOADING
    title: Propellant can be vented or offloaded remotely after an abort
    applies_to: rocket
    means: review
    when: propulsion in ['commercial-hybrid', 'hybrid', 'liquid']
    otherwise: the motor is a solid one
  switches:
    id: EUROC-SWITCHES
    title: Switches and arming devices are safe to reach
    applies_to: rocket
    means: inspection
    note: From outside and from the ground, on the side away from the rail, and out of line with what they fire.
  cell_types:
    id: EUROC-CELL-TYPES
    title: No banned type of cell
    applies_to: rocket
    means: declaration
    require:
      cells: {check: batteries.cells not in banned_cells, says: No battery has a banned type of cell}
    examples:
      - {batteries: [&cell {name: main, cells: lithium-ion-cylindrical, capacity: 3000 mAh, current: 250 mA}], expect: pass}
      - {batteries: [*cell, {<<: *cell, name: camera, cells: lithium-polymer}], expect: fail}
      - {batteries: [{<<: *cell, cells: lithium-iron-phosphate}], expect: pass}
  battery_access:
    id: EUROC-BATTERY-ACCESS
    title: Batteries can be reached from the ground
    applies_to: rocket
    means: inspection
  wiring:
    id: EUROC-WIRING
    title: Critical wiring is secured with slack, and passes a tug test
    applies_to: rocket
    means: inspection
    note: Near a propellant that boils below −50 °C its insulation is rated for the cold.
  active_control:
    id: EUROC-ACTIVE-CONTROL
    title: Active control is limited in use and fails safe
    applies_to: rocket
    means: review
    when: active_control
    otherwise: there is no active control
    note: The rocket is stable with it removed or locked. On a fault, air brakes try to extend fully.
  control_dormant:
    id: EUROC-CONTROL-DORMANT
    title: Active control is dormant in boost
    applies_to: rocket
    means: review
    when: active_control
    otherwise: there is no active control
  radio_window:
    id: EUROC-RADIO-WINDOW
    title: Radio window is long enough, and lets radio through
    applies_to: rocket
    when: internal_antennas
    otherwise: no antenna is inside the airframe
    means: analysis
    require:
      length: {check: radio_window_length >= radio_window_calibres * calibre, says: "The window is at least {radio_window_calibres} calibres long"}
      material: {check: radio_window_material not in opaque_materials, says: It is neither carbon fibre nor metal}
    examples:
      - &window {internal_antennas: true, diameter: 160 mm, radio_window_length: 400 mm, radio_window_material: glass-fibre, expect: pass}
      - {<<: *window, radio_window_length: 320 mm, margin: 0}
      - {<<: *window, radio_window_length: 240 mm, expect: fail, margin: -0.25}
      - {<<: *window, radio_window_material: carbon-fibre, expect: fail}
  antennas:
    id: EUROC-ANTENNAS
    title: Antennas sit mid-way along the window, clear of metal and wiring
    applies_to: rocket
    when: internal_antennas
    otherwise: no antenna is inside the airframe
    means: inspection
  radios_inside:
    id: EUROC-RADIOS-INSIDE
    title: Radios are inside the airframe
    applies_to: rocket
    means: inspection
  launch_control:
    id: EUROC-LAUNCH-CONTROL
    title: Launch control works at 750 m and tolerates one fault
    applies_to: rocket
    means: review
    note: It has a removable interlock and a momentary firing switch.
    when: own_launch_control
    otherwise: the team uses the organiser's launch control
