"""The forms in which loads pass from one item to the next. Axes are x aft, y to the right and z up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import OutOfRange, solver, valid_if
from standards.quantities import Distance, Force, Labels, Mass, Moment, Ratio, Series, Texts


@dataclass(frozen=True)
class BeamLoads:
    """Limit loads with a row for each load case and station."""

    rows: Labels
    case: Texts
    group: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]


@dataclass(frozen=True)
class AppliedLoads:
    """Forces on the whole aeroplane, with a row for each. Inertia takes what they leave unbalanced.

    `trim` names the trimmed flight that a case starts from, and is blank on the ground. There `lift` is the wing's
    lift over the weight. A force on the `part` tailplane replaces the balancing load.
    """

    rows: Labels
    case: Texts
    group: Texts
    loading: Texts
    trim: Texts
    part: Texts
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]
    fx: Series[Force]
    fy: Series[Force]
    fz: Series[Force]
    mass: Series[Mass]
    lift: Series[Ratio]


@dataclass(frozen=True)
class Envelope:
    rows: Labels
    station: Series[Distance]
    highest_case: Texts
    lowest_case: Texts


@dataclass(frozen=True)
class ForceEnvelope(Envelope):
    highest: Series[Force]
    lowest: Series[Force]


@dataclass(frozen=True)
class MomentEnvelope(Envelope):
    highest: Series[Moment]
    lowest: Series[Moment]


def beam_rows(cases: Sequence[str], groups: Sequence[str], stations: Any) -> tuple[Labels, Any, Any, Any]:
    """The first four columns of `BeamLoads`, for loads laid out case by case."""
    count = len(stations)
    rows = tuple(f"{case} / {number}" for case in cases for number in range(1, count + 1))
    return rows, texts(cases).repeat(count), texts(groups).repeat(count), np.tile(stations, len(cases))


def texts(words: Iterable[str]) -> Any:
    """The words as a column."""
    return np.array(list(words), dtype=object)


def places_of(wanted: Iterable[str], names: Iterable[str], what: str) -> Any:
    """Where each wanted name stands among the names."""
    index = {name: place for place, name in enumerate(names)}
    try:
        return np.fromiter(map(index.__getitem__, wanted), dtype=int)
    except KeyError as unknown:
        raise OutOfRange(f"there is no {what} '{unknown.args[0]}'") from None


def by_case(case: Any, station: Any) -> tuple[Labels, Any]:
    """The cases, and the rows of a table as a grid: a line for each case, with its stations in rising order."""
    cases = tuple(dict.fromkeys(case))
    numbers, stations = places_of(case, cases, "case"), np.unique(station)
    order = np.lexsort((station, numbers))
    is_grid = len(order) == len(cases) * len(stations) and (station[order].reshape(len(cases), -1) == stations).all()
    valid_if(is_grid, "every load case must have one row at each station")
    return cases, order.reshape(len(cases), -1)


_ENVELOPE = "Takes the highest and the lowest load of all cases at each station, and names the cases that give them."


@solver(reference="Load envelope", method=_ENVELOPE)
def force_envelope(case: Texts, station: Series[Distance], force: Series[Force]) -> ForceEnvelope:
    """Extremes of a force along a beam."""
    return ForceEnvelope(*_extremes(case, station, force))


@solver(reference="Load envelope", method=_ENVELOPE)
def moment_envelope(case: Texts, station: Series[Distance], moment: Series[Moment]) -> MomentEnvelope:
    """Extremes of a moment along a beam."""
    return MomentEnvelope(*_extremes(case, station, moment))


def _extremes(case: Any, station: Any, load: Any) -> tuple[Labels, Any, Any, Any, Any, Any]:
    cases, grid = by_case(case, station)
    names, loads = texts(cases), load[grid]
    rows = tuple(f"station {number}" for number in range(1, grid.shape[1] + 1))
    return rows, station[grid[0]], names[loads.argmax(0)], names[loads.argmin(0)], loads.max(0), loads.min(0)
