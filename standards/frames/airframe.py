"""Puts the loads of a fuselage on the nodes of its truss."""

import re
from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.frames.geometry import Nodes, positions
from standards.frames.loading import Loads
from standards.loads.fuselage import PointLoads
from standards.loads.rigid_body import vectors
from standards.loads.tables import by_case
from standards.quantities import Distance, Force, Labels, Moment, Series, Texts, Values

# Nodes that lie this share of the truss's length apart belong to one cross-frame.
_ONE_FRAME = 0.02
# A load that went to nodes farther away than this share would pass by the tubes that carry it there.
_FARTHEST = 0.2
_SAME_LOAD = 1e-3


@dataclass(frozen=True)
class Carriers:
    """For each source of load, the names of the nodes that take it."""

    load: Texts
    nodes: Texts


@dataclass(frozen=True)
class BeamLoads:
    case: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    side_shear: Series[Force]
    side_bending: Series[Moment]


@dataclass(frozen=True)
class NodeLoads:
    loads: Loads
    node: Texts


@solver(
    reference="Statics",
    method="Each force goes to the nodes that are named for it, with the least forces that keep its resultant and its "
    "moment. A mass for which none are named goes to the cross-frames before and behind it. Behind the supports, the "
    "loads must add up to the fuselage's own table.",
)
def truss_loads(nodes: Nodes, points: PointLoads, carriers: Carriers, along: BeamLoads) -> NodeLoads:
    """The loads on the nodes of a fuselage truss, in every case."""
    named = {
        load: nodes.index(re.split(r"\s*,\s*", own.strip()), "a load point")
        for load, own in zip(carriers.load, carriers.nodes, strict=True)
    }
    known = dict.fromkeys(points.source)
    for load in named:
        open_unless(load in known, f"load_points names '{load}', which is none of {', '.join(known)}")
    cases = tuple(dict.fromkeys(points.case))
    case, places = positions(cases, points.case, ""), vectors(points.x, points.y, points.z)
    forces, couples = (
        vectors(points.force_x, points.force_y, points.force_z),
        vectors(points.moment_x, points.moment_y, points.moment_z),
    )
    loads = np.zeros((len(cases), len(nodes.rows), 3))
    for (source, x), rows in _by_place(points, named).items():
        open_unless(source in named or points.is_mass[rows[0]], f"name the nodes that take the {source} in load_points")
        weights = np.isin(np.arange(len(nodes.rows)), named[source]) if source in named else _neighbours(nodes, x)
        centre = weights @ nodes.places / weights.sum()
        is_near = abs(points.x[rows].mean() - centre[0]) <= _FARTHEST * np.ptp(nodes.x)
        open_unless(is_near, f"the nodes that take the {source} lie far from it; name nearer ones in load_points")
        resultant = np.zeros((len(cases), 6))
        np.add.at(
            resultant,
            case[rows],
            np.hstack([forces[rows], couples[rows] + np.cross(places[rows] - centre, forces[rows])]),
        )
        loads += _spread(resultant, nodes.places - centre, weights, source)
    _compare(cases, points, along, nodes.x[nodes.held.any(axis=1)].max())
    return node_loads(cases, nodes, loads)


def node_loads(cases: Labels, nodes: Nodes, loads: Values) -> NodeLoads:
    """Forces by case and node as a table."""
    none = np.zeros(loads[..., 0].size)
    names = np.repeat(np.array(cases, dtype=object), len(nodes.rows))
    force_x, force_y, force_z = loads.reshape(-1, 3).T
    node = np.tile(np.array(nodes.rows, dtype=object), len(cases))
    return NodeLoads(Loads(names, force_x, force_y, force_z, none, none, none), node)


def _by_place(points: PointLoads, named: dict[str, Values]) -> dict[tuple[str, float], list[int]]:
    rows: dict[tuple[str, float], list[int]] = {}
    for row, (source, x) in enumerate(zip(points.source, points.x.tolist(), strict=True)):
        rows.setdefault((source, 0.0 if source in named else x), []).append(row)
    return rows


def _neighbours(nodes: Nodes, x: float) -> Values:
    """The share of each node in a mass at x, by the law of the lever between two cross-frames."""
    ordered = np.sort(nodes.x)
    starts = ordered[np.diff(ordered, prepend=-np.inf) > _ONE_FRAME * np.ptp(ordered)]
    frame = np.searchsorted(starts, nodes.x, side="right") - 1
    shares = np.array([np.interp(x, starts, own) for own in np.eye(len(starts))])
    # A little of it goes to the next cross-frame, which steadies a stern post that is only a line.
    shares[np.argsort(np.abs(starts - x))[:2]] += 1e-2
    return shares[frame] / np.bincount(frame)[frame]


def _spread(resultant: Values, arms: Values, weights: Values, source: str) -> Values:
    """By case and node, forces with this resultant and this moment about the weighted centre."""
    share = weights / weights.sum()
    inertia = np.eye(3) * (share @ np.sum(arms**2, axis=1)) - (arms.T * share) @ arms
    turn = resultant[:, 3:] @ np.linalg.pinv(inertia, rcond=1e-9, hermitian=True)
    scale = np.abs(resultant[:, 3:]).max() + np.abs(resultant[:, :3]).max() * np.abs(arms).max()
    is_held = np.abs(turn @ inertia - resultant[:, 3:]).max() <= _SAME_LOAD * scale
    open_unless(is_held, f"the nodes that take the {source} lie in one line, and cannot take its moment")
    return share[:, None] * (resultant[:, None, :3] + np.cross(turn[:, None], arms))


def _compare(cases: Labels, points: PointLoads, along: BeamLoads, last_support: float) -> None:
    """The point loads are the calculated ones, so the truss does not answer for a table that was typed."""
    names, grid = by_case(along.case, along.station)
    stations = along.station[grid[0]]
    cut = grid[:, min(np.searchsorted(stations, max(last_support, points.rear_spar)) + 1, len(stations) - 1)]
    behind = points.x >= along.station[cut[0]]
    arms = vectors(points.x - along.station[cut[0]], points.y, points.z - points.axis_z)
    forces = vectors(points.force_x, points.force_y, points.force_z)
    moments = np.cross(arms, forces) + vectors(points.moment_x, points.moment_y, points.moment_z)
    summed = np.zeros((len(cases), 5))
    np.add.at(summed, positions(cases, points.case[behind], ""), np.hstack([forces[:, 1:], moments])[behind])
    table = np.column_stack([along.side_shear, along.shear, along.torsion, -along.bending, along.side_bending])[cut]
    is_same = names == cases and np.all(np.abs(summed - table) <= _SAME_LOAD * np.abs(table).max(axis=0))
    open_unless(
        is_same, "the fuselage's loads are not those that were calculated; give the truss its own table of loads"
    )
