topic: Fin flutter

inputs:
  site_altitude:
    unit: m
    default: 0 m
    symbol: h_0
    description: Height of the site above sea level, if the file has no air pressure and no site
    needs_evidence: {when: site_altitude > usual_site_altitude, says: "a site this high, whose thin air raises the flutter speed"}
  fins:
    type: table
    key: [name]
    description: One trapezoidal fin of each set, if the file has no fins
    columns:
      name: {type: text, description: The fin set}
      root_chord: {unit: mm, above: 0 mm, symbol: c_r, description: Chord at the root}
      tip_chord: {unit: mm, min: 0 mm, symbol: c_t, description: Chord at the tip}
      span: {unit: mm, above: 0 mm, symbol: s, description: Height of one exposed fin}
      sweep: {unit: mm, symbol: m, description: How far the tip's leading edge lies behind the root's}
      thickness: {unit: mm, above: 0 mm, symbol: t, description: Thickness}
  fin_shear_modulus:
    unit: GPa
    above: 0 GPa
    symbol: G
    description: Effective shear modulus of the fins, as one value or a column by fin set, if the file has none
    needs_evidence:
      {when: any(fin_shear_modulus > usual_fin_modulus), says: a shear modulus above what the material of the fins usually has}

constants:
  quarter_chord: {value: 0.25, symbol: ε_0, description: "Martin's offset of the centroid, and the least that is credited"}
  sea_level_pressure: {value: 101.325 kPa, symbol: p_0, description: Standard pressure at sea level}
  sea_level_sound: {value: 340.294 m/s, symbol: a_0, description: Standard speed of sound at sea level}
  tropopause: {value: 11000 m, symbol: h_t, description: Height of the standard tropopause}
  lapse_height: {value: 44330.8 m, symbol: h_L, description: "Standard temperature at sea level over the lapse rate, 288.15 K over 6.5 K/km"}
  usual_site_altitude: {value: 1500 m, symbol: "h_0,max", description: Highest site that is taken without evidence. A convention}
  usual_soft_modulus: {value: 1.5 GPa, symbol: G_soft, description: Most that wood or a polymer is taken to have. A convention}
  usual_glass_modulus: {value: 8 GPa, symbol: G_glass, description: Most that a glass laminate is taken to have. A convention}
  usual_stiff_modulus:
    {value: 28 GPa, symbol: G_stiff, description: "Most that any other fin is taken to have, about that of aluminium. A convention"}

from_standard:
  least_flutter_speed: {unit: m/s, symbol: "V_f,min", description: Least flutter speed that is asked for}

derived:
  has_fins: {description: Whether the file has the fins, formula: given(data.fins.span)}
  fin_root_chord: {symbol: c_r, description: Chord at the root, formula: data.fins.root_chord if has_fins else fins.root_chord}
  fin_span: {symbol: s, description: Height of one exposed fin, formula: data.fins.span if has_fins else fins.span}
  fin_thickness: {symbol: t, description: Thickness of the fins, formula: data.fins.thickness if has_fins else fins.thickness}
  fin_area:
    symbol: S
    description: Area of one exposed fin
    formula: data.fins.area if has_fins else (fins.root_chord + fins.tip_chord) * fins.span / 2
  fin_centroid:
    symbol: C_x
    description: Centroid behind the leading edge of the root
    formula: data.fins.centroid if has_fins else rocketry.trapezoid_centroid(fins.root_chord, fins.tip_chord, fins.sweep)
  fin_aspect_ratio: {symbol: A, description: Aspect ratio of one exposed fin, formula: fin_span**2 / fin_area}
  fin_taper:
    {symbol: λ, description: Tip chord over root chord, formula: "rocketry.equivalent_taper(fin_area, fin_root_chord, fin_span)"}
  fin_offset:
    symbol: ε
    description: Centroid behind the quarter chord, after Bennett, but never less than Martin's
    formula: max(fin_centroid / fin_root_chord - quarter_chord, quarter_chord)
  usual_fin_modulus:
    symbol: G_usual
    description: Highest shear modulus that is taken without evidence, by the material that the file names
    cases:
      - {when: not given(data.fins.material), then: usual_stiff_modulus}
      - {when: "data.fins.material in ['wood', 'pvc', 'low-temperature-polymer']", then: usual_soft_modulus}
      - {when: data.fins.material == 'glass-fibre', then: usual_glass_modulus}
      - {otherwise: usual_stiff_modulus}
  fin_modulus:
    symbol: G_f
    description: The typed shear modulus, or else that of the file's material, up to what is usual
    formula: >-
      min(data.fins.shear_modulus, usual_fin_modulus) if given(data.fins.shear_modulus) and not given(fin_shear_modulus)
      else fin_shear_modulus
  flutter_pressure:
    symbol: p_f
    description: Air pressure at which each fin set flutters at Mach 1
    formula: rocketry.flutter_pressure(fin_modulus, fin_aspect_ratio, fin_thickness / fin_root_chord, fin_taper, fin_offset)

  site_height:
    {unit: m, symbol: h_0, description: The site above sea level, formula: data.site_altitude if given(data.site_altitude) else site_altitude}
  sea_altitude: {unit: m, symbol: h_sea, description: Altitude above sea level, formula: data.altitude + site_height}
  air_pressure:
    symbol: p
    description: Air pressure, from the file or else the standard atmosphere
    formula: >-
      data.pressure if given(data.pressure)
      else sea_level_pressure * loads.pressure_ratio(sea_altitude, tropopause, lapse_height)
  speed_of_sound:
    symbol: a
    description: Speed of sound, from the file or else the standard atmosphere
    formula: >-
      data.speed_of_sound if given(data.speed_of_sound)
      else sea_level_sound * sqrt(loads.temperature_ratio(sea_altitude, tropopause, lapse_height))
  airspeed:
    symbol: V
    description: From the Mach number, which counts the wind, or else the total speed
    formula: data.mach * speed_of_sound if given(data.mach) else data.speed
  flutter_speed:
    symbol: V_f
    description: Of the weakest fin set, at each row of the flight
    formula: rocketry.flutter_speed(speed_of_sound, lowest(flutter_pressure), air_pressure)

plots:
  - title: Fin flutter
    x: {label: Time, unit: s}
    y: {label: Speed, unit: m/s}
    series:
      - {label: Flutter speed, style: line, x: data.time, y: flutter_speed}
      - {label: Airspeed, style: line, x: data.time, y: airspeed}
      - {label: Least flutter speed allowed, style: line, x: data.time, y: least_flutter_speed}
