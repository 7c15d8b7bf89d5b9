"""The wing's shape, and the line along which its loads are summed."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import solver, valid_if
from standards.loads.balance import Aboard
from standards.loads.rigid_body import stations_between
from standards.quantities import Angle, Count, Distance, Ratio, Series, Surface


@dataclass(frozen=True)
class Planform:
    """The right half. `area` is that of both halves, and the angles are means of their size, weighted by area."""

    y: Series[Distance]
    leading_edge: Series[Distance]
    chord: Series[Distance]
    z: Series[Distance]
    twist: Series[Angle]
    half_span: Distance
    area: Surface
    aspect_ratio: Ratio
    sweep: Angle
    dihedral: Angle

    def at(self, y: Any, column: Any) -> Any:
        return np.interp(y, self.y, column)

    def x_at(self, y: Any, chord_share: Any) -> Any:
        return self.at(y, self.leading_edge) + chord_share * self.at(y, self.chord)


@dataclass(frozen=True)
class WingAxis:
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]


@solver(reference="Straight-tapered panels", method="Joins the sections by straight lines. Sweep is at quarter chord.")
def planform(
    y: Series[Distance],
    leading_edge: Series[Distance],
    chord: Series[Distance],
    z: Series[Distance],
    twist: Series[Angle],
) -> Planform:
    """Span, area, sweep and dihedral of a wing of several panels."""
    order = np.argsort(y)
    y, leading_edge, chord, z, twist = (column[order] for column in (y, leading_edge, chord, z, twist))
    valid_if(len(y) > 1 and y[0] == 0, "the planform must run from the centreline (y = 0) to the tip")
    valid_if(np.diff(y) > 0, "each section of the planform needs a y of its own")
    panels = np.diff(y) * (chord[1:] + chord[:-1])

    def mean_angle(offset: Any) -> Any:
        return np.average(np.arctan2(np.abs(np.diff(offset)), np.diff(y)), weights=panels)

    area = panels.sum()
    sweep, dihedral = mean_angle(leading_edge + chord / 4), mean_angle(z)
    return Planform(y, leading_edge, chord, z, twist, y[-1], area, 4 * y[-1] ** 2 / area, sweep, dihedral)


@solver(
    reference="Stations along the span",
    method="Even steps from the root to the tip, and a station on either side of each strut, leg and point mass.",
)
def wing_axis(
    shape: Planform, root: Distance, chord_share: Ratio, bays: Count, attachments: Series[Distance], aboard: Aboard
) -> WingAxis:
    """The points about which the wing's loads are given."""
    valid_if(root < shape.half_span, "the root must lie inboard of the tip")
    point_masses = aboard.y[(aboard.carrier == "wing") & (aboard.y_end == 0)]
    y = stations_between(root, shape.half_span, bays, np.concatenate([attachments, point_masses]))
    return WingAxis(shape.x_at(y, chord_share), y, shape.at(y, shape.z))
