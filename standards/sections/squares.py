"""Square tubes, whose corners are taken as rounded to twice the wall."""

import numpy as np

from standards import calculation, valid_if
from standards.quantities import Area, Length, SecondMoment

_GEOMETRY = "Geometry"


@calculation(reference=_GEOMETRY)
def square_tube_area(side: Length, wall: Length) -> Area:
    """Cross-section of a square tube."""
    valid_if(4 * wall <= side, "the wall of a square tube may be a quarter of its side at most")
    return 4 * wall * (side - wall) - 3 * (4 - np.pi) * wall**2


@calculation(reference=_GEOMETRY)
def square_tube_second_moment(side: Length, wall: Length) -> SecondMoment:
    """Second moment of area of a square tube, which is the same about every axis."""
    return (side**4 - (side - 2 * wall) ** 4) / 12 - 3 * (4 - np.pi) * wall**2 * (side / 2) ** 2
