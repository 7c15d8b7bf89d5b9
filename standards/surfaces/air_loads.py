"""Air loads on tails and hinged surfaces. A load is positive upwards, and on a fin to the right.

A tail's load has two parts: the angle load, from its angle of attack, acts at the quarter chord, and the camber load,
from the deflection of its control surface, at half chord.
"""

from typing import Annotated, TypeAlias

import numpy as np

from standards import calculation, open_unless, valid_if
from standards.loads.flight import Airspeed, LiftSlope
from standards.quantities import (
    Angle,
    Density,
    Distance,
    Force,
    Inertia,
    Moment,
    Power,
    Pressure,
    Ratio,
    Surface,
    Unit,
    Values,
)

AngularAcceleration: TypeAlias = Annotated[Values, Unit("rad/s2")]
GustResponse: TypeAlias = Annotated[Values, Unit("N*s2/m2")]

_MCMASTER = "H. McMaster, FAR 23 Loads"


@calculation(reference="Lifting line with elliptic loading")
def lift_slope(aspect_ratio: Ratio) -> LiftSlope:
    """Slope of a surface's lift curve."""
    return 2 * np.pi / (1 + 2 / aspect_ratio)


@calculation(reference="Lifting line with elliptic loading, far behind the wing")
def downwash(lift_coefficient: Ratio, aspect_ratio: Ratio) -> Angle:
    """Angle by which the wing turns the flow at the tail."""
    return 2 * lift_coefficient / (np.pi * aspect_ratio)


@calculation(reference="Lifting line with elliptic loading, far behind the wing")
def downwash_gradient(wing_slope: LiftSlope, aspect_ratio: Ratio) -> Ratio:
    """Change of the downwash with the wing's angle of attack."""
    valid_if(2 * wing_slope < np.pi * aspect_ratio, "the wing's lift slope is too steep for its aspect ratio")
    return 2 * wing_slope / (np.pi * aspect_ratio)


@calculation(reference="A lower bound, with full effect up to one angle and a share of it beyond")
def least_efficiency(deflection: Angle, attached: Angle, separated_gain: Ratio) -> Ratio:
    """Share of its effect that a plain control surface keeps at a large deflection."""
    return np.minimum((attached + separated_gain * (deflection - attached)) / deflection, 1)


@calculation(reference="Thin aerofoil theory")
def ideal_effectiveness(chord_ratio: Ratio) -> Ratio:
    """Change of the angle of attack that gives the same lift as a unit deflection of the control surface."""
    valid_if(chord_ratio < 1, "the control surface must be smaller than the whole surface")
    return 2 * (np.arcsin(np.sqrt(chord_ratio)) + np.sqrt(chord_ratio * (1 - chord_ratio))) / np.pi


@calculation(reference="Newton's second law for rotation")
def pitching_load(inertia: Inertia, acceleration: AngularAcceleration, arm: Distance) -> Force:
    """Tail load that gives the aeroplane a pitch acceleration."""
    return inertia * acceleration / arm


@calculation(reference="Pratt's gust formula, as in 14 CFR 23.425(d) and 23.443(c)")
def gust_response(alleviation: Ratio, density: Density, slope: LiftSlope, area: Surface) -> GustResponse:
    """Load that a gust puts on a surface, for each unit of gust velocity and of airspeed."""
    return alleviation * density * slope * area / 2


@calculation(reference="A rolling moment that grows with the sideslip")
def yaw_rolling_moment(factor: Ratio, area: Surface, span: Distance, pressure: Pressure, sideslip: Angle) -> Moment:
    """Rolling moment of a tailplane on its fin."""
    return factor * area * span * pressure * sideslip


@calculation(reference="Both loads grow with the dynamic pressure and the sideslip")
def roll_arm(factor: Ratio, tailplane_area: Surface, span: Distance, slope: LiftSlope, fin_area: Surface) -> Distance:
    """Rolling moment of a tailplane on its fin, over the fin's own load."""
    return factor * tailplane_area * span / (slope * fin_area)


@calculation(reference="Pratt's gust formula for a fin, as in 14 CFR 23.443(c)")
def lateral_mass_ratio(
    yaw_inertia: Inertia, arm: Distance, density: Density, chord: Distance, slope: LiftSlope, area: Surface
) -> Ratio:
    """The mass that resists a force at the fin, against that of the air which the fin moves."""
    valid_if(arm > 0, "the fin must lie behind the centre of gravity")
    return 2 * yaw_inertia / (density * chord * slope * area * arm**2)


@calculation(reference="Inertia of the surface, where it adds to the air load")
def adverse_inertia(air_load: Force, load_factor: Ratio, weight: Force) -> Force:
    """The surface's own inertia force. It is left out where it would relieve the structure."""
    return np.where(air_load * load_factor < 0, -load_factor * weight, 0 * weight)


@calculation(reference=f"{_MCMASTER}: triangles of pressure that fall to nothing at the trailing edge")
def load_behind_hinge(angle_load: Force, camber_load: Force, chord_ratio: Ratio) -> Force:
    """The part of a tail's load that acts behind the hinge, at a third of that chord."""
    open_unless(chord_ratio <= 1 / 2, "the method needs a hinge behind half chord")
    return 2 * chord_ratio**2 * angle_load / 3 + chord_ratio * camber_load / (2 * (1 - chord_ratio))


@calculation(reference=_MCMASTER)
def control_surface_load(angle_load: Force, camber_load: Force, ahead_ratio: Ratio, behind_ratio: Ratio) -> Force:
    """The part of a tail's load that its elevator or rudder carries, with the balance area ahead of the hinge."""
    from_angle = 2 * (ahead_ratio + behind_ratio) ** 2 * angle_load / 3
    return from_angle + (ahead_ratio + behind_ratio / 2) * camber_load / (1 - behind_ratio)


@calculation(reference=f"{_MCMASTER}: a fit to the loads on plain flaps")
def flap_force_coefficient(chord_ratio: Ratio, deflection: Angle, lift_coefficient: Ratio) -> Ratio:
    """Normal force of a flap over its own area and the dynamic pressure."""
    return 2.6 * (1 - chord_ratio) * deflection + (0.59 * chord_ratio + 0.08) * lift_coefficient


@calculation(reference="Momentum theory, with all the power turned into thrust")
def slipstream_speed(speed: Airspeed, power: Power, diameter: Distance, density: Density) -> Airspeed:
    """An upper bound of the speed far behind a propeller."""
    return np.sqrt(speed**2 + 8 * power / (np.pi * diameter**2 * density * speed))


@calculation(reference="Load in proportion to the dynamic pressure")
def in_faster_air(load: Force, speed: Airspeed, outside: Airspeed, inside: Airspeed, inside_share: Ratio) -> Force:
    """The load of a surface, once it meets faster air outside and inside a slipstream."""
    return load * ((1 - inside_share) * outside**2 + inside_share * inside**2) / speed**2


@calculation(reference="Centre of a trapezium whose ends are as 2 to 1")
def flap_hinge_moment(load: Force, chord: Distance, hinge_position: Distance) -> Moment:
    """Moment of a flap's or a tab's load about a hinge behind its leading edge."""
    return load * (4 * chord / 9 - hinge_position)
