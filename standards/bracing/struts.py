"""A lift strut, with or without a jury strut."""

import numpy as np

from standards import calculation, solver, valid_if
from standards.frames.geometry import Rigidity
from standards.quantities import Area, Distance, Force, Length, Ratio, SecondMoment, Stiffness

_HALVINGS = 50


@calculation(reference="Geometry")
def oval_area(width: Length, depth: Length, wall: Length) -> Area:
    """Cross-section of a round or an elliptical tube."""
    valid_if(2 * wall <= np.minimum(width, depth), "the wall is thicker than the tube's radius")
    return np.pi * wall * (width + depth - 2 * wall) / 2


@calculation(reference="Geometry")
def oval_second_moment(width: Length, depth: Length, wall: Length) -> SecondMoment:
    """Its second moment of area against bending along its depth."""
    return np.pi * (width * depth**3 - (width - 2 * wall) * (depth - 2 * wall) ** 3) / 64


@solver(
    reference="Pin-ended column on one spring",
    method="Finds by bisection the lowest root of sin κa sin κb = κ sin κL (a b / L − P / k), with κ² = P / EI. "
    "It lies between Euler's load and four times that.",
)
def jury_buckling_load(rigidity: Rigidity, length: Distance, position: Ratio, stiffness: Stiffness) -> Force:
    """The load that buckles a strut in the plane of its jury strut, which holds it at this share of its length."""
    spring, rest = stiffness * length**3 / rigidity, 1 - position
    low, high = np.pi, 2 * np.pi
    for _ in range(_HALVINGS):
        wave = (low + high) / 2
        is_stable = np.sin(wave * position) * np.sin(wave * rest) > wave * np.sin(wave) * (
            position * rest - wave**2 / spring
        )
        low, high = (wave, high) if is_stable else (low, wave)
    return low**2 * rigidity / length**2
