"""The shape of a section: from an aerofoil's coordinates, an ellipse or a list of points.

An outline runs from y towards z. Each has a width and a height of 1, and a loft gives its size at each station.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from standards import open_unless, solver, valid_if
from standards.quantities import Angle, Count, Flags, Length, Ratio, Series, Texts, Values

_GEOMETRY = "Geometry of the section"
_AROUND_ELLIPSE, _ALONG_AEROFOIL, _LEAST_PIECES, _PIECES_OF_A_LINE = 72, 20, 4, 8
WHOLE_RING = "none"


@dataclass(frozen=True)
class Paths:
    """Where each wall runs."""

    wall: Texts
    start: Texts
    end: Texts
    path: Texts


@dataclass(frozen=True)
class Nodes:
    """The tangent is that of a mould, inside which the walls lie. It is 0 where the node is the middle of a wall."""

    point: Texts
    y: Series[Ratio]
    z: Series[Ratio]
    tangent_y: Series[Ratio]
    tangent_z: Series[Ratio]
    is_nose: Flags


@dataclass(frozen=True)
class Edges:
    """`first` and `second` count the nodes from 0. A straight edge is cut into `pieces` to follow its shear flow."""

    wall: Texts
    first: Series[Count]
    second: Series[Count]
    pieces: Series[Count]
    is_skin: Flags
    is_curved: Flags


@dataclass(frozen=True)
class Outline:
    """`slenderness` is the height over the width as drawn. Only a list of points is drawn with a width."""

    nodes: Nodes
    edges: Edges
    slenderness: Ratio
    drawn_width: Length


@dataclass(frozen=True)
class Coordinates:
    x: Series[Ratio]
    z: Series[Ratio]


@dataclass(frozen=True)
class AerofoilPoints:
    point: Texts
    chord_share: Series[Ratio]
    side: Texts


@dataclass(frozen=True)
class EllipsePoints:
    point: Texts
    angle: Series[Angle]


@dataclass(frozen=True)
class ListedPoints:
    point: Texts
    y: Series[Length]
    z: Series[Length]


@solver(
    reference=_GEOMETRY,
    method="The coordinates run from the trailing edge over the nose and back. The origin lies on the chord line, at "
    "the axis of the loads. A skin follows the aerofoil between its two points, and never around the trailing edge.",
)
def aerofoil_outline(aerofoil: Coordinates, points: AerofoilPoints, walls: Paths, axis: Ratio) -> Outline:
    """The outline of a wing or a tail."""
    along, height = _around_the_nose(aerofoil)
    # The root of the chord share gives the nose more nodes, and the upper side comes first.
    named = np.sqrt(points.chord_share) * np.where(points.side == "upper", -1, 1) + 0.0
    places = _filled(np.unique([-1, 0, 1, *named]), _ALONG_AEROFOIL / 2)
    y, z = places**2 - axis, np.interp(places, along, height)
    depth = np.max(np.abs(z - np.interp(-places, along, height)))
    valid_if(0.02 < depth < 0.5, "an aerofoil is from 2 to 50 % thick; x and z must be in one unit")
    nodes = Nodes(
        _names(points.point, named, places), y, z / depth, np.gradient(y), np.gradient(z) / depth, places == 0
    )
    return Outline(nodes, _edges(nodes, walls, is_closed=False, is_curved=True), depth, 0.0)


@solver(reference=_GEOMETRY, method="A skin follows the ellipse from its start to its end, the way that y turns to z.")
def ellipse_outline(points: EllipsePoints, walls: Paths) -> Outline:
    """The outline of a fuselage or a tube."""
    named = np.round(points.angle / (2 * np.pi) % 1, 9) % 1
    corners = np.unique(named)
    places = _filled(np.append(corners, corners[0] + 1), _AROUND_ELLIPSE)[:-1]
    cos, sin = np.cos(2 * np.pi * places), np.sin(2 * np.pi * places)
    nodes = Nodes(_names(points.point, named, places), cos / 2, sin / 2, -sin, cos, np.zeros(len(places), dtype=bool))
    return Outline(nodes, _edges(nodes, walls, is_closed=True, is_curved=True), 1.0, 0.0)


@solver(reference=_GEOMETRY, method="The wall runs all the way around the ellipse.")
def ring_outline(walls: Paths) -> Outline:
    """The outline of a plain tube."""
    return ellipse_outline(EllipsePoints(np.array([WHOLE_RING], dtype=object), np.zeros(1)), walls)


@solver(
    reference=_GEOMETRY,
    method="The points lie in the middle of the walls. A skin runs through the points from its start to its end, in "
    "the order of their list, and on from the last to the first.",
)
def listed_outline(points: ListedPoints, walls: Paths) -> Outline:
    """An outline of straight walls."""
    width, height = np.ptp(points.y), np.ptp(points.z)
    valid_if(width > 0 and height > 0, "the section lies in one line; check a web with two caps as a spar")
    nothing = np.zeros(len(points.y))
    nodes = Nodes(points.point, points.y / width, points.z / height, nothing, nothing, nothing.astype(bool))
    return Outline(nodes, _edges(nodes, walls, is_closed=True, is_curved=False), height / width, width)


def _around_the_nose(aerofoil: Coordinates) -> tuple[Values, Values]:
    """The root of each point's chord share, negative on the upper side, and its height over the chord."""
    nose = int(np.argmin(aerofoil.x))
    along = (aerofoil.x - aerofoil.x[nose]) / np.ptp(aerofoil.x)
    signed = np.sqrt(along) * np.sign(np.arange(len(along)) - nose)
    valid_if(
        np.all(np.diff(signed) >= 0) and min(-signed[0], signed[-1]) > 0.98,
        "the aerofoil's points must run from the trailing edge to the nose, and back along the other side",
    )
    height = aerofoil.z / np.ptp(aerofoil.x)
    is_upper_first = height[:nose].mean() > height[nose + 1 :].mean()
    return (signed, height) if is_upper_first else (-signed[::-1], height[::-1])


def _filled(corners: Values, density: float) -> Values:
    stretches = [
        np.linspace(start, end, max(int(np.ceil(density * (end - start) - 1e-9)), _LEAST_PIECES) + 1)[:-1]
        for start, end in pairwise(corners)
    ]
    return np.concatenate([*stretches, corners[-1:]])


def _names(points: Values, named: Values, places: Values) -> Values:
    valid_if(len(set(named)) == len(named), "two points lie in one place")
    names = np.full(len(places), "", dtype=object)
    names[np.searchsorted(places, named)] = points
    return names


def _edges(nodes: Nodes, walls: Paths, *, is_closed: bool, is_curved: bool) -> Edges:
    rows: list[Values] = []
    for wall, start, end, path in zip(walls.wall, walls.start, walls.end, walls.path, strict=True):
        first, last = (0, 0) if start == end == WHOLE_RING else (_node(nodes, start, wall), _node(nodes, end, wall))
        valid_if(first != last or (is_closed and path == "outline"), f"the wall '{wall}' needs a start and an end")
        if path == "straight":
            rows.append((wall, first, last, _PIECES_OF_A_LINE, False, False))
            continue
        count = len(nodes.y)
        steps = np.arange(first, last + 1 + count * (last <= first)) % count
        passed = steps if is_closed else np.arange(min(first, last), max(first, last) + 1)
        pieces = 1 if is_curved else int(np.ceil(min(_PIECES_OF_A_LINE, _AROUND_ELLIPSE / count)))
        rows += [(wall, *pair, pieces, True, is_curved) for pair in pairwise(passed)]
    _refuse_overlaps(rows)
    names, *numbers, is_skin, curved = zip(*rows, strict=True)
    first_nodes, second_nodes, piece_counts = np.array(numbers, dtype=float)
    return Edges(
        np.array(names, dtype=object), first_nodes, second_nodes, piece_counts, np.array(is_skin), np.array(curved)
    )


def _node(nodes: Nodes, point: str, wall: str) -> int:
    found = np.flatnonzero(nodes.point == point)
    open_unless(len(found) == 1, f"the wall '{wall}' ends at '{point}', which is none of the points")
    return int(found[0])


def _refuse_overlaps(rows: list[Values]) -> None:
    owners: dict[frozenset[int], str] = {}
    for wall, first, second, *_ in rows:
        pair = frozenset((first, second))
        mend = "a web has the path straight"
        valid_if(pair not in owners, f"the walls '{owners.get(pair)}' and '{wall}' lie on one another; {mend}")
        owners[pair] = wall
