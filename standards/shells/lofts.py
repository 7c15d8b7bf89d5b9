"""The size of a section along the beam, and the ribs or frames that hold its shape."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.quantities import Angle, Distance, Length, Ratio, Series, Surface, Values
from standards.shells.outlines import Outline

_GEOMETRY = "Geometry of the beam"


@dataclass(frozen=True)
class Loft:
    """The outline's size, and the place of its origin from the axis of the loads. They change evenly in between."""

    station: Series[Distance]
    width: Series[Length]
    height: Series[Length]
    y: Series[Length]
    z: Series[Length]


@dataclass(frozen=True)
class Chords:
    y: Series[Distance]
    chord: Series[Distance]


@solver(
    reference=_GEOMETRY,
    method="A width of 0 is that of the points as they are listed. A height of 0 keeps the outline's proportions.",
)
def typed_loft(sections: Loft, outline: Outline) -> Loft:
    """The sections as they are given, in the order of their stations."""
    width: Values = np.where(sections.width > 0, sections.width, outline.drawn_width)
    open_unless(width > 0, "each of the sections needs a width")
    height = np.where(sections.height > 0, sections.height, outline.slenderness * width)
    order = np.argsort(sections.station)
    return Loft(*(column[order] for column in (sections.station, width, height, sections.y, sections.z)))


@solver(reference=_GEOMETRY, method="The points as they are listed hold from the first station to the last.")
def even_loft(outline: Outline, start: Distance, end: Distance) -> Loft:
    """A beam of one section."""
    open_unless(outline.drawn_width > 0, "give the sections, or the wing or tail whose chords they have")
    return _loft(np.array([start, end]), np.full(2, outline.drawn_width), outline.slenderness * outline.drawn_width)


@solver(reference=_GEOMETRY, method="The chord is the planform's, and its thickness ratio changes evenly to the tip.")
def wing_loft(planform: Chords, root_thickness: Ratio, tip_thickness: Ratio) -> Loft:
    """The sections of a wing."""
    order = np.argsort(planform.y)
    corners = planform.y[order]
    station = np.union1d(corners, np.linspace(corners[0], corners[-1], 2 if root_thickness == tip_thickness else 9))
    chord = np.interp(station, corners, planform.chord[order])
    return _loft(station, chord, chord * np.interp(station, corners[[0, -1]], [root_thickness, tip_thickness]))


@solver(
    reference=_GEOMETRY, method="The planform is a trapezium. The section is cut at right angles to its swept axis."
)
def tail_loft(
    area: Surface, length: Distance, taper: Ratio, sweep: Angle, root_thickness: Ratio, tip_thickness: Ratio
) -> Loft:
    """The sections of a fin, or of one half of a tailplane."""
    chord = 2 * area / (length * (1 + taper)) * np.array([1, taper])
    along_stream = wing_loft(Chords(np.array([0, length]), chord), root_thickness, tip_thickness)
    return _loft(along_stream.station, along_stream.width * np.cos(sweep), along_stream.height)


@solver(reference=_GEOMETRY, method="Keeps the sections between two stations, and adds one at each.")
def part_of(loft: Loft, start: Distance, end: Distance) -> Loft:
    """The stretch of the beam that is checked."""
    valid_if(start < end, "the beam must end beyond its start")
    near = 1e-9 * (end - start)
    open_unless(
        loft.station[0] <= start + near and end - near <= loft.station[-1],
        "the sections do not reach from start to end",
    )
    station = np.array([start, *loft.station[(loft.station > start + near) & (loft.station < end - near)], end])
    return Loft(
        station, *(np.interp(station, loft.station, size) for size in (loft.width, loft.height, loft.y, loft.z))
    )


def _loft(station: Values, width: Values, height: Values) -> Loft:
    nothing = np.zeros(len(station))
    return Loft(station, width, height + nothing, nothing, nothing)
