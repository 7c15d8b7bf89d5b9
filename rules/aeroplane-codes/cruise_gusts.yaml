# The gusts that CS-VLA and FAR 23 trim at the cruising, dive and flap speeds. These short names become those of the load cases.
define:
  trim:
    cruise_speed: balance.aeroplane.cruise_speed
    flap_increment:
      {symbol: Δn_F, description: Load factor from the gust at the flap speed, formula: gust_sensitivity * flap_gust * balance.aeroplane.flap_speed * flap_growth}
    gust_VC:
      description: Gusts at the cruising speed
      formula: loads.gust_points(conditions, cruise_speeds, 1 + cruise_increment, 1 - cruise_increment, False)
    gust_VD:
      description: Gusts at the dive speed
      formula: loads.gust_points(conditions, dive_speeds, 1 + dive_increment, 1 - dive_increment, False)
    gust_VF:
      description: Gusts with full flap
      formula: loads.gust_points(conditions, balance.aeroplane.flap_speed, 1 + flap_increment, 1 - flap_increment, True)
