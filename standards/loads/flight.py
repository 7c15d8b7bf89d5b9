"""Stall, design speeds and gusts. Speeds are equivalent airspeeds."""

from typing import Annotated, TypeAlias

import numpy as np

from standards import calculation, valid_if
from standards.quantities import Acceleration, Angle, Density, Distance, Ratio, Surface, Time, Unit, Values

Airspeed: TypeAlias = Annotated[Values, Unit("km/h")]
WingLoading: TypeAlias = Annotated[Values, Unit("N/m2")]
LiftSlope: TypeAlias = Annotated[Values, Unit("1/rad")]
GustSensitivity: TypeAlias = Annotated[Values, Unit("s2/m2")]


@calculation(reference="Lift equal to weight")
def stall_speed(wing_loading: WingLoading, density: Density, lift_coefficient: Ratio) -> Airspeed:
    """Lowest speed of level flight, upright or inverted."""
    return np.sqrt(2 * wing_loading / (density * np.abs(lift_coefficient)))


@calculation(reference="Linear interpolation")
def taper(position: Ratio, start: Ratio, end: Ratio) -> Ratio:
    """Share of the way from a start to an end: 0 before it, and 1 beyond it."""
    valid_if(end > start, "the end of a taper must lie beyond its start")
    return np.clip((position - start) / (end - start), 0, 1)


@calculation(reference="Pratt's gust formula, as in 14 CFR 23.341(c)")
def gust_mass_ratio(
    wing_loading: WingLoading, density: Density, chord: Distance, lift_slope: LiftSlope, gravity: Acceleration
) -> Ratio:
    """The aeroplane's mass against that of the air which its wing moves."""
    return 2 * wing_loading / (density * chord * lift_slope * gravity)


@calculation(reference="Pratt's gust formula, as in 14 CFR 23.341(c)")
def gust_sensitivity(
    alleviation: Ratio, density: Density, lift_slope: LiftSlope, wing_loading: WingLoading
) -> GustSensitivity:
    """Load factor that a gust adds, for each unit of gust velocity and of airspeed."""
    return alleviation * density * lift_slope / (2 * wing_loading)


@calculation(reference="Root of (V / VS)² = 1 + Δn · V / Vref")
def gust_stall_speed(level_stall_speed: Airspeed, increment: Ratio, reference_speed: Airspeed) -> Airspeed:
    """Speed at which the stall line meets a gust line that adds `increment` at the reference speed."""
    half_rise = increment * level_stall_speed / (2 * reference_speed)
    return level_stall_speed * (half_rise + np.sqrt(half_rise**2 + 1))


@calculation(reference="Point mass with thrust equal to drag, in air of constant density")
def upset_speed_gain(speed: Airspeed, dive: Angle, duration: Time, pull_up: Ratio, gravity: Acceleration) -> Airspeed:
    """Speed gained in a straight dive and the pull-up to level flight."""
    valid_if(pull_up > 1, "a pull-up needs a load factor above 1")
    return (speed + gravity * np.sin(dive) * duration) * (pull_up - np.cos(dive)) / (pull_up - 1) - speed


@calculation(reference="Helmbold's formula for a straight wing")
def wing_lift_slope(aerofoil_slope: LiftSlope, area: Surface, mean_chord: Distance) -> LiftSlope:
    """Lift slope of a wing, from that of its aerofoil and its aspect ratio."""
    aspect_ratio = area / mean_chord**2
    return aerofoil_slope * aspect_ratio / (2 + np.sqrt(aspect_ratio**2 + 4))
