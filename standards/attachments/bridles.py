"""A pull on a ring that hangs on straps. x is aft, y is to the right and z is up."""

from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from standards import open_unless, solver, valid_if
from standards.quantities import Angle, Distance, Force, Labels, Ratio, Series, Texts, Values

_STATICS = "Statics"
_STEP, _ROUNDING = np.radians(15), 1e-7


@dataclass(frozen=True)
class Directions:
    rows: Labels
    x: Series[Ratio]
    y: Series[Ratio]
    z: Series[Ratio]


@dataclass(frozen=True)
class Points:
    point: Texts
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]


@dataclass(frozen=True)
class Place:
    x: Distance
    y: Distance
    z: Distance


@dataclass(frozen=True)
class PointLoads:
    """What each strap puts on its point."""

    rows: Labels
    case: Texts
    point: Texts
    tension: Series[Force]
    force_x: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]


@solver(reference="Geometry", method="From the lowest to the highest and from side to side, in steps of 15° at most.")
def pull_directions(lowest: Angle, highest: Angle, sideways: Angle) -> Directions:
    """The directions of a pull, as angles up from straight aft and to the right."""
    valid_if(lowest <= highest, "the lowest direction must not lie above the highest")
    angles = list(product(_steps(lowest, highest), _steps(-sideways, sideways)))
    rows = tuple(f"{np.degrees(up) + 0:.4g}° up, {np.degrees(side) + 0:.4g}° right" for up, side in np.round(angles, 9))
    up, side = np.transpose(angles)
    return Directions(rows, np.cos(up) * np.cos(side), np.sin(side), np.sin(up) * np.cos(side))


@solver(
    reference=_STATICS,
    method="Each strap is as long as from its point to the ring, and does not stretch. The ring swings as far with the "
    "pull as the straps let it, and those that are then slack carry nothing. Where more than three could be taut, each "
    "gets the most that any three give it.",
)
def bridle_loads(points: Points, ring: Place, directions: Directions, force: Force) -> PointLoads:
    """The load on each point for each direction of the pull."""
    anchors = np.column_stack([points.x, points.y, points.z])
    lengths = np.linalg.norm(np.array([ring.x, ring.y, ring.z]) - anchors, axis=1)
    valid_if(lengths > 0, "the ring lies on a point")
    pulls = np.column_stack([directions.x, directions.y, directions.z])
    forces = force * np.array([_strap_forces(anchors, lengths, pull) for pull in pulls])
    return point_loads(directions.rows, points.point, forces)


@solver(reference=_STATICS, method="A point whose strap gives it less has the least load instead, along the pull.")
def at_least(straps: PointLoads, directions: Directions, least: Series[Force]) -> PointLoads:
    """The loads on the points, none of which is below its least."""
    count = len(straps.rows) // len(directions.rows)
    pulls = np.column_stack([directions.x, directions.y, directions.z]).repeat(count, axis=0)
    own = np.column_stack([straps.force_x, straps.force_y, straps.force_z])
    forces = np.where((straps.tension < least)[:, None], least[:, None] * pulls, own)
    return point_loads(directions.rows, straps.point[:count], forces.reshape(-1, count, 3))


def point_loads(cases: Labels, points: Values, forces: Values) -> PointLoads:
    """The table of forces that are given by case, point and axis."""
    rows = tuple(f"{case} / {point}" for case in cases for point in points)
    names = np.repeat(np.array(cases, dtype=object), len(points)), np.tile(points, len(cases))
    return PointLoads(rows, *names, np.linalg.norm(forces, axis=2).ravel(), *forces.reshape(-1, 3).T)


def _steps(first: float, last: float) -> Values:
    return np.linspace(first, last, int(np.ceil((last - first) / _STEP - _ROUNDING)) + 1)


def _strap_forces(anchors: Values, lengths: Values, pull: Values) -> Values:
    forces = np.zeros(anchors.shape)
    for count in (1, 2, 3):
        for taut in map(list, combinations(range(len(anchors)), count)):
            ring = _furthest(anchors[taut], lengths[taut], pull)
            if ring is None or np.any(np.linalg.norm(ring - anchors, axis=1) > lengths * (1 + _ROUNDING)):
                continue
            straps = (ring - anchors[taut]) / lengths[taut, None]
            tensions = np.linalg.lstsq(straps.T, pull, rcond=None)[0]
            if tensions.min() >= -_ROUNDING and np.allclose(tensions @ straps, pull, atol=1e-6):
                is_more = tensions > np.linalg.norm(forces[taut], axis=1)
                forces[taut] = np.where(is_more[:, None], tensions[:, None] * straps, forces[taut])
    open_unless(forces.any(), "the straps are stretched in one line or plane, so their forces have no bound")
    return forces


def _furthest(anchors: Values, lengths: Values, pull: Values) -> Values:
    """Of the places at which all these straps are taut, that which lies furthest along the pull."""
    spans = anchors[1:] - anchors[0]
    inverse = np.linalg.pinv(spans, rcond=_ROUNDING)
    centre = inverse @ (lengths[0] ** 2 - lengths[1:] ** 2 + np.sum(spans**2, axis=1)) / 2
    across = pull - inverse @ (spans @ pull)
    reach = lengths[0] ** 2 - centre @ centre
    if reach < 0 or np.linalg.norm(across) < _ROUNDING:
        return None
    return anchors[0] + centre + np.sqrt(reach) * across / np.linalg.norm(across)
