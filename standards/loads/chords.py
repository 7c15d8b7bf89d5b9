"""Chords and areas that follow from a wing's planform."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.loads.planform import Planform
from standards.quantities import Distance, Surface


@dataclass(frozen=True)
class MeanChord:
    length: Distance
    leading_edge: Distance


@dataclass(frozen=True)
class Section:
    leading_edge: Distance
    chord: Distance
    z: Distance


@solver(
    reference="Definition of the mean aerodynamic chord",
    method="Averages the chord and the leading edge over the span, weighted by the chord.",
)
def mean_aerodynamic_chord(shape: Planform) -> MeanChord:
    """Length of the mean aerodynamic chord, and the position of its leading edge."""
    inner, outer, width = shape.chord[:-1], shape.chord[1:], np.diff(shape.y)

    def weighted(values: Distance) -> Distance:
        panels = width * (values[:-1] * (2 * inner + outer) + values[1:] * (inner + 2 * outer)) / 6
        return 2 * panels.sum() / shape.area

    return MeanChord(weighted(shape.chord), weighted(shape.leading_edge))


@solver(reference="Straight-tapered panels", method="Interpolates between the sections of the planform.")
def section_at(shape: Planform, y: Distance) -> Section:
    """Leading edge, chord and height of the wing at a station. Beyond the tip they are the tip's."""
    return Section(shape.at(y, shape.leading_edge), shape.at(y, shape.chord), shape.at(y, shape.z))


@solver(reference="Straight-tapered panels", method="Sums the panels between the two stations.")
def area_between(shape: Planform, inner: Distance, outer: Distance) -> Surface:
    """Area of one half of the wing between two stations."""
    open_unless(
        inner < outer <= shape.half_span, "a control surface must end outboard of its start, and within the span"
    )
    y = np.concatenate([[inner], shape.y[(shape.y > inner) & (shape.y < outer)], [outer]])
    return np.trapezoid(shape.at(y, shape.chord), y)
