"""Bulkheads, and the walls and ends of vessels."""

import numpy as np

from standards import calculation, open_unless, valid_if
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
    """Pressure at which the middle of a flat end reaches a stress."""
    open_unless(2 * thickness <= radius, "the formula is for an end that is thinner than half its radius")
    return 8 * stress * thickness**2 / (3 * (3 + poisson) * radius**2)


@calculation(reference=_ROARK)
def bulkhead_stress(load: Force, radius: Length, load_radius: Length, thickness: Length, poisson: Ratio) -> Stress:
    """Bending stress in the middle of a plate whose load is spread over a central circle."""
    valid_if(load_radius < radius, "the load's circle must lie inside the plate")
    open_unless(4 * thickness <= radius, "the formula is for a plate that is thinner than a quarter of its radius")
    return 3 * load / (2 * np.pi * thickness**2) * ((1 + poisson) * np.log(radius / load_radius) + 1)
