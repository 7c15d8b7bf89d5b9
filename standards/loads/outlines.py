"""The straight lines that draw an aeroplane's parts. x is aft, y is to the right and z is up."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import solver
from standards.loads.planform import Planform
from standards.quantities import Angle, Distance, Ratio, Series, Surface

_WHEEL_SIDES = 24


@dataclass(frozen=True)
class Lines:
    """Each line runs from (x, y, z) to (x2, y2, z2)."""

    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]
    x2: Series[Distance]
    y2: Series[Distance]
    z2: Series[Distance]


@solver(reference="Straight-tapered panels", method="Joins the leading and the trailing edge of each section.")
def surface_outline(shape: Planform) -> Lines:
    """The edges and the sections of one half of a wing or a tailplane."""
    leading = np.column_stack([shape.leading_edge, shape.y, shape.z])
    trailing = leading + np.outer(shape.chord, [1, 0, 0])
    return _along(leading, trailing, *np.stack([leading, trailing], axis=1))


@solver(reference="Straight-tapered panels", method="Follows the hinge, and closes both ends to the trailing edge.")
def hinged_outline(shape: Planform, inner: Distance, outer: Distance, chord_ratio: Ratio) -> Lines:
    """The outline of a control surface that takes this share of the chord between two stations."""
    y = np.concatenate([[inner, inner], shape.y[(shape.y > inner) & (shape.y < outer)], [outer, outer]])
    share = np.concatenate([[1], np.full(len(y) - 2, 1 - chord_ratio), [1]])
    return _along(np.column_stack([shape.x_at(y, share), y, shape.at(y, shape.z)]))


@solver(reference="Straight-tapered panels", method="Joins the points at one share of each section's chord.")
def chord_line(shape: Planform, root: Distance, chord_share: Ratio) -> Lines:
    """A line from the root to the tip, such as a spar's."""
    y = np.concatenate([[root], shape.y[shape.y > root]])
    return _along(np.column_stack([shape.x_at(y, chord_share), y, shape.at(y, shape.z)]))


@solver(reference="Straight-tapered panels", method="Places the trapezium by the quarter point of its mean chord.")
def tail_panel(
    area: Surface, reach: Distance, taper: Ratio, sweep: Angle, axis: Ratio, quarter_chord_x: Distance, z: Distance
) -> Planform:
    """One flat panel of this `area` and `reach` from its root. `sweep` is that of the chord share `axis`."""
    chord = 2 * area / (reach * (1 + taper)) * np.array([1, taper])
    y = np.array([0, reach])
    leading_edge = y * np.tan(sweep) - axis * chord
    mean_station = reach / 3 * (1 + 2 * taper) / (1 + taper)
    leading_edge += quarter_chord_x - np.interp(mean_station, y, leading_edge + chord / 4)
    return Planform(
        y, leading_edge, chord, np.full(2, z), np.zeros(2), reach, 2 * area, 2 * reach**2 / area, sweep, 0.0
    )


@solver(reference="Rotation about x", method="Turns the lines upright about the root.")
def upright(lines: Lines) -> Lines:
    """A flat panel as a fin in the plane of symmetry."""
    middle = np.zeros_like(lines.y)
    return Lines(lines.x, middle, lines.z + lines.y, lines.x2, middle, lines.z2 + lines.y2)


@solver(reference="Regular polygon", method="Draws the tyre in its own plane.")
def wheel_outline(x: Distance, y: Distance, z: Distance, radius: Distance) -> Lines:
    """A wheel about its axle."""
    turn = np.linspace(0, 2 * np.pi, _WHEEL_SIDES + 1)
    return _along(np.column_stack([x + radius * np.sin(turn), np.full_like(turn, y), z - radius * np.cos(turn)]))


def _along(*paths: Any) -> Lines:
    starts, ends = np.concatenate([path[:-1] for path in paths]), np.concatenate([path[1:] for path in paths])
    return Lines(*starts.T, *ends.T)
