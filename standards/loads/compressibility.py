"""Compressibility below the critical Mach number. A sonic speed is the equivalent airspeed of Mach 1."""

from dataclasses import dataclass

import numpy as np

from standards import calculation, open_unless, solver
from standards.loads.flight import Airspeed
from standards.loads.flight_points import FlightPoints
from standards.loads.tables import texts
from standards.quantities import Distance, Labels, Ratio, Series

_GLAUERT = "Prandtl and Glauert's rule"
_AT_CRUISE = ("VC", "C", "F", "G")


@dataclass(frozen=True)
class PointsAloft(FlightPoints):
    """`coefficient_mach` is the Mach number at which the aeroplane's coefficients hold."""

    sonic_speed: Series[Airspeed]
    coefficient_mach: Ratio


@calculation(reference=_GLAUERT)
def glauert_factor(mach: Ratio, coefficient_mach: Ratio) -> Ratio:
    """What multiplies the slope of lift and the pitching moment. It overstates both on a wing of finite span."""
    open_unless(mach < 1, "the methods hold below the speed of sound")
    return np.sqrt((1 - coefficient_mach**2) / (1 - mach**2))


@calculation(reference="Pratt's gust formula with Prandtl and Glauert's rule")
def gust_growth(mach: Ratio, coefficient_mach: Ratio, mass_ratio: Ratio, offset: Ratio) -> Ratio:
    """What multiplies a gust's load factor, where the steeper lift curve also lowers the mass ratio."""
    steeper = glauert_factor(mach, coefficient_mach)
    return steeper * (offset + mass_ratio) / (steeper * offset + mass_ratio)


@calculation(reference="International Standard Atmosphere")
def altitude_of(pressure_ratio: Ratio, tropopause: Distance, lapse_height: Distance, exponent: Ratio) -> Distance:
    """The altitude at which the pressure is this share of that at sea level."""
    at_tropopause = (1 - tropopause / lapse_height) ** exponent
    below = lapse_height * (1 - np.maximum(pressure_ratio, at_tropopause) ** (1 / exponent))
    return below + (lapse_height - tropopause) / exponent * np.log(
        at_tropopause / np.minimum(pressure_ratio, at_tropopause)
    )


@solver(
    reference="Bookkeeping",
    method="A gust has its altitude. Every other point is taken at each altitude, and keeps its name at the first. "
    "Its speed is cut off at the dive Mach number, or at the cruising one if it is a point of the cruising speed.",
)
def points_aloft(
    points: FlightPoints,
    altitudes: Labels,
    sonic_speed: Series[Airspeed],
    cruise_mach: Ratio,
    dive_mach: Ratio,
    coefficient_mach: Ratio,
) -> PointsAloft:
    """The points of the envelope at every altitude."""
    found: list[tuple[str, int, int]] = []
    for index, (row, point) in enumerate(zip(points.rows, points.point, strict=True)):
        stem = row.removesuffix(f" / {point}")
        if point in ("up", "down"):
            found.append(
                (
                    row,
                    index,
                    max(
                        range(len(altitudes)),
                        key=lambda own: stem.endswith(f" / {altitudes[own]}") * len(altitudes[own]),
                    ),
                )
            )
        else:
            found += [(f"{stem} / {name} / {point}" if own else row, index, own) for own, name in enumerate(altitudes)]
    rows, source, level = (list(column) for column in zip(*found, strict=True))
    point, sonic = texts(points.point)[source], sonic_speed[level]
    speed = np.minimum(points.speed[source], np.where(np.isin(point, _AT_CRUISE), cruise_mach, dive_mach) * sonic)
    return PointsAloft(
        rows=tuple(rows),
        loading=points.loading[source],
        group=points.group[source],
        point=point,
        speed=speed,
        load_factor=points.load_factor[source],
        flaps=points.flaps[source],
        at_stall=points.at_stall[source],
        sonic_speed=sonic,
        coefficient_mach=coefficient_mach,
    )
