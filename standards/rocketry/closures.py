"""Bulkheads, and the walls and ends of vessels."""

import numpy as np

from standards import calculation, valid_if
from standards.quantities import Force, Length, Pressure, Ratio, Stress

_ROARK = "Roark's Formulas for Stress and Strain, a simply supported round plate"
_THIN_WALL = "Membrane stresses of a closed tube"


@calculation(reference=_THIN_WALL)
def hoop_stress(pressure: Pressure, diameter: Length, thickness: Length) -> Stress:
    """Stress round a tube under pressure."""
    return pressure * diameter / (2 * thickness)


@calculation(reference=_THIN_WALL)
def closed_tube_stress(pressure: Pressure, diameter: Length, thickness: Length) -> Stress:
    """Von Mises' stress of the hoop stress, with half as much along the tube."""
    return np.sqrt(3) / 2 * hoop_stress(pressure, diameter, thickness)


@calculation(reference=_ROARK)
def flat_end_pressure(stress: Stress, radius: Length, thickness: Length, poisson: Ratio) -> Pressure:
    """Pressure at which the middle of a flat end reaches a stress. No more than half its radius counts as thickness."""
    counted = np.minimum(thickness, radius / 2)
    return 8 * stress * counted**2 / (3 * (3 + poisson) * radius**2)


@calculation(reference=_ROARK)
def bulkhead_stress(load: Force, radius: Length, load_radius: Length, thickness: Length, poisson: Ratio) -> Stress:
    """Bending stress under a load on a central circle. No more than a quarter of the radius counts as thickness."""
    valid_if(load_radius < radius, "the load's circle must lie inside the plate")
    counted = np.minimum(thickness, radius / 4)
    return 3 * load / (2 * np.pi * counted**2) * ((1 + poisson) * np.log(radius / load_radius) + 1)
