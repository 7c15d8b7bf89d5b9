"""The mass balance of a control surface, and what Report 45 allows."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import Distance, Inertia, Length, Mass, Ratio, Series, Texts

_CHARTS = "Charts of FAA Airframe and Equipment Engineering Report No. 45, model-read at second hand"
# The speed in mph over the half chord in ft and the frequency in cycles a minute, for the same in any one system.
_CHART_UNIT = 88
# The abscissae, the readings, and what is taken off for their error.
_PARALLEL = {
    "elevator": (0.1035 + 0.02 * np.arange(6), (0.91, 0.649, 0.439, 0.275, 0.155, 0.068), 0.03),
    "rudder": (0.1235 + 0.02 * np.arange(7), (0.807, 0.563, 0.387, 0.265, 0.174, 0.1, 0.037), 0.03),
}
_PERPENDICULAR = (
    (0.145, 0.155, 0.175, 0.205, 0.245, 0.285, 0.325, 0.395, 0.455),
    (1.359, 1.036, 0.802, 0.603, 0.435, 0.321, 0.24, 0.144, 0.087),
    0.05,
)


@dataclass(frozen=True)
class SurfaceMasses:
    surface: Texts
    mass: Series[Mass]
    aft: Series[Length]
    length: Series[Length]
    station: Series[Distance]


@dataclass(frozen=True)
class Balance:
    """`unbalance` is the static moment over the inertia, times the half chord. It and `product` are about the hinge."""

    mass: Mass
    inertia: Inertia
    unbalance: Ratio
    product: Inertia


@solver(reference="Statics", method="Sums the parts of one surface. Each is spread evenly along the chord.")
def surface_balance(masses: SurfaceMasses, surface: str, axis: Distance, half_chord: Distance) -> Balance:
    """The mass of a surface and its moments. The product of inertia is about the hinge and the station `axis`."""
    mass = masses.mass * (masses.surface == surface)
    inertia = mass @ (masses.aft**2 + masses.length**2 / 12)
    open_unless(inertia > 0, f"list the parts of the {surface} in surface_masses")
    return Balance(
        mass.sum(), inertia, half_chord * (mass @ masses.aft) / inertia, mass @ (masses.aft * (masses.station - axis))
    )


@solver(
    reference=_CHARTS, method="Runs straight between the readings, holds the first to the left, and takes 0.03 off."
)
def allowed_unbalance(surface: str, reduced_speed: Ratio) -> Ratio:
    """The highest γ of an elevator or a rudder, at V / (b f) with the fuselage's bending frequency."""
    return _read(*_PARALLEL[surface], reduced_speed)


@solver(
    reference=_CHARTS, method="Runs straight between the readings, holds the first to the left, and takes 0.05 off."
)
def allowed_product(reduced_speed: Ratio) -> Ratio:
    """The highest λ of an elevator or a rudder. The reduced speed has the fuselage's frequency in torsion."""
    return _read(*_PERPENDICULAR, reduced_speed)


def _read(speeds: Ratio, readings: Ratio, error: float, reduced_speed: float) -> float:
    open_unless(
        reduced_speed / _CHART_UNIT <= speeds[-1],
        "the speed is beyond the chart; use a flutter analysis",
    )
    return float(np.interp(reduced_speed / _CHART_UNIT, speeds, readings) - error)
