"""An angle of even thickness, as an upright, a stringer or a longeron."""

from typing import NamedTuple

import numpy as np

from standards.quantities import Values


class Angle(NamedTuple):
    """The `flange` lies on the sheet, and the `depth` stands off it. Both are outer sizes."""

    thickness: float
    flange: float
    depth: float

    @property
    def area(self) -> float:
        """The cross-section."""
        return self.thickness * (self.flange + self.depth - self.thickness)

    @property
    def centroid(self) -> Values:
        """From the corner, along the flange and off the sheet."""
        areas, middles, _ = self._legs
        return areas @ middles / self.area

    @property
    def second_moments(self) -> Values:
        """The tensor about the centroid. Its last term resists bending off the sheet."""
        areas, middles, sizes = self._legs
        arms = middles - self.centroid
        return (arms.T * areas) @ arms + np.diag(areas @ sizes**2 / 12)

    @property
    def least_modulus(self) -> float:
        """The section modulus for the worst direction of bending."""
        tips = np.array(
            [(0, 0), (self.flange, 0), (self.flange, self.thickness), (0, self.depth), (self.thickness, self.depth)]
        )
        return float(1 / np.linalg.norm(np.linalg.solve(self.second_moments, (tips - self.centroid).T), axis=0).max())

    @property
    def _legs(self) -> tuple[Values, Values, Values]:
        sizes = np.array([(self.flange, self.thickness), (self.thickness, self.depth - self.thickness)])
        return sizes.prod(axis=1), sizes / 2 + [(0, 0), (0, self.thickness)], sizes
