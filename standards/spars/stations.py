"""Where a spar is checked, and how far it bends and twists."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from standards import open_unless, solver, valid_if
from standards.quantities import Angle, Distance, Force, Labels, Length, Moment, Ratio, Series, Texts, Unit, Values

PerLength: TypeAlias = Annotated[Values, Unit("1/m")]

# Stations that are closer than this share of the span are one.
_SAME = 1e-9
_ROUND_OFF = 1e-8


@dataclass(frozen=True)
class Cuts:
    rows: Labels
    case: Texts
    section: Texts
    next_section: Texts
    station: Series[Distance]
    share: Series[Ratio]
    share_gradient: Series[PerLength]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    axial: Series[Force]
    chordwise: Series[Force]
    chordwise_bending: Series[Moment]


@dataclass(frozen=True)
class Deformation:
    rows: Labels
    deflection: Series[Length]
    twist: Series[Angle]


class _Plan(NamedTuple):
    """The cuts of one case. `weights` has a row for each of its stations, and a column for each cut."""

    labels: Labels
    bays: Values
    weights: Values


@solver(
    reference="Linear interpolation",
    method="Each case is cut at its own stations, and on both sides of every change of section, where its loads are "
    "interpolated. `share` is how far a cut lies from the start of its section towards the next.",
)
def cuts(
    sections: Labels,
    starts: Series[Distance],
    root: Distance,
    case: Texts,
    station: Series[Distance],
    shear: Series[Force],
    bending: Series[Moment],
    torsion: Series[Moment],
    axial: Series[Force],
    chordwise: Series[Force],
    chordwise_bending: Series[Moment],
) -> Cuts:
    """The loads at every place that is checked, with the section that carries them."""
    order = np.argsort(starts)
    names, starts = np.array(sections, dtype=object)[order], starts[order]
    near = _SAME * max(np.ptp([*station, *starts]), abs(root))
    valid_if(np.diff(starts) > near, "two sections start at one station")
    valid_if(
        abs(starts[0] - root) <= near,
        f"the spar's root is at {root:.4g} m, and its first section starts at {starts[0]:.4g} m; "
        "make them agree, or set root_station",
    )
    loads = np.array(np.broadcast_arrays(station, shear, bending, torsion, axial, chordwise, chordwise_bending))
    plans: dict[bytes, _Plan] = {}  # most cases have the same stations
    rows: list[str] = []
    parts: list[tuple[str, Values, Values]] = []
    for name, own in _by_case(case, station):
        open_unless(
            station[own[0]] <= root + near and station[own[-1]] >= starts[-1] - near,
            f"the loads of '{name}' do not reach from the root to the last section",
        )
        if (key := station[own].tobytes()) not in plans:
            plans[key] = _plan(station[own], names, starts, near)
        plan = plans[key]
        rows += [f"{name} / {label}" for label in plan.labels]
        parts.append((name, plan.bays, loads[:, own] @ plan.weights))
    bays = np.concatenate([bays for _, bays, _ in parts])
    place, *carried = np.hstack([within for *_, within in parts])
    gradient = np.append(1 / np.diff(starts), 0)[bays]
    return Cuts(
        tuple(rows),
        np.repeat(
            np.array([name for name, *_ in parts], dtype=object),
            [len(places_of_case) for _, places_of_case, _ in parts],
        ),
        names[bays],
        names[np.minimum(bays + 1, len(names) - 1)],
        place,
        np.clip((place - starts[bays]) * gradient, 0, 1),
        gradient,
        *carried,
    )


@solver(
    reference="Beam theory",
    method="Curvature, shear strain and rate of twist vary linearly between the cuts, and are integrated from the "
    "root. A cantilever is clamped there. A braced spar turns about its root until the strut's end is back in place.",
)
def deformation(
    case: Texts,
    station: Series[Distance],
    curvature: Series[PerLength],
    shear_strain: Series[Ratio],
    twist_rate: Series[PerLength],
    strut_station: Distance,
    is_braced: bool,
) -> Deformation:
    """The largest deflection and twist along the spar in each case, with their signs."""
    found = {}
    for name, own in _by_case(case, station):
        place, bend = station[own], curvature[own]
        open_unless(place[-1] > place[0], f"'{name}' has loads at one station only, which give no deflection")
        step = np.diff(place)
        slope = _integral(bend, step)
        rise = slope[:-1] * step + (2 * bend[:-1] + bend[1:]) * step**2 / 6
        shape = np.append(0, np.cumsum(rise)) + _integral(shear_strain[own], step)
        if is_braced:
            valid_if(place[0] < strut_station <= place[-1], "the strut must meet the spar between its root and its tip")
            shape -= np.interp(strut_station, place, shape) * (place - place[0]) / (strut_station - place[0])
        twist = _integral(np.broadcast_to(twist_rate, len(station))[own], step)
        found[name] = [curve[np.abs(curve).argmax()] for curve in (shape, twist)]
    return Deformation(tuple(found), *np.transpose(list(found.values())))


def _by_case(case: Values, station: Values) -> Iterator[tuple[str, Values]]:
    """Each case with the positions of its rows, from the root outwards."""
    rows: dict[str, list[int]] = {}
    for position, name in enumerate(case):
        rows.setdefault(name, []).append(position)
    for name, own in rows.items():
        yield name, np.array(own)[np.argsort(station[own], kind="stable")]


def _plan(stations: Values, names: Values, starts: Values, near: float) -> _Plan:
    """Each bay is cut at the stations within it, and always at its two ends."""
    each = np.eye(len(stations))
    weights = []
    for start, end in zip(starts, (*starts[1:], stations[-1]), strict=True):
        first, last = ([] if np.any(np.abs(stations - limit) <= near) else [limit] for limit in (start, end))
        ends = [[np.interp(places, stations, column) for column in each] for places in (first, last)]
        weights.append(np.hstack([ends[0], each[:, (stations >= start - near) & (stations <= end + near)], ends[1]]))
    bays = np.repeat(np.arange(len(starts)), [weight.shape[1] for weight in weights])
    places = stations @ np.hstack(weights)
    labels = _numbered([f"{name} / {place:.4g} m" for name, place in zip(names[bays], places, strict=True)])
    return _Plan(tuple(labels), bays, np.hstack(weights))


def _numbered(names: list[str]) -> Iterator[str]:
    """Loads jump at a strut, so a station may come twice."""
    seen: Counter[str] = Counter()
    for name in names:
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} ({seen[name]})"


def _integral(rate: Values, step: Values) -> Values:
    return np.append(0, np.cumsum((rate[:-1] + rate[1:]) / 2 * step))


@solver(
    reference="Equilibrium of a beam",
    method="Fits the fall of the bending moment from station to station to the area under the shear, by least squares.",
)
def bending_over_shear(case: Texts, station: Series[Distance], shear: Series[Force], bending: Series[Moment]) -> Ratio:
    """1 for loads in equilibrium, and for those that cannot tell, such as one station or an even moment."""
    numbers: dict[str, int] = {}
    number = np.array([numbers.setdefault(name, len(numbers)) for name in case])
    order = np.lexsort((station, number))
    is_step = np.diff(number[order]) == 0
    area = (np.diff(station[order]) * (shear[order][1:] + shear[order][:-1]) / 2)[is_step]
    fall = -np.diff(bending[order])[is_step]
    return float(fall @ area / (area @ area)) if area.any() and fall.any() else 1.0


@solver(reference="The table of loads", method="Compares the highest sizes of all cases and stations.")
def torsion_over_bending(torsion: Series[Moment], bending: Series[Moment]) -> Ratio:
    """1 for loads that cannot tell: those without bending, and those whose torsion is none or only round-off."""
    twisted, bent = np.abs(torsion).max(), np.abs(bending).max()
    return float(twisted / bent) if bent and twisted > _ROUND_OFF * bent else 1.0
