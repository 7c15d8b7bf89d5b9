"""An item's loads as vectors at points, by the `load_line` of its kind."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.evaluating.judging.doubts import doubts_about
from checker.evaluating.values.scope import Scope
from checker.model.trace import upstream
from checker.model.values import Column, Gap, Value

Numbers = NDArray[np.float64]


class PointLoads(NamedTuple):
    """One load case. Each array has a row for each point, and a column for x, y and z."""

    points: Numbers
    forces: Numbers
    moments: Numbers
    level: str


class LoadLine(NamedTuple):
    """`cases` are by key. `doubts` are what would leave a finding on these loads open."""

    item: str
    standard: str
    axes: str
    cases: Mapping[str, PointLoads]
    doubts: tuple[str, ...]


def load_line(scope: Scope) -> LoadLine | Gap:
    """The loads that act at each point, or why they are not known."""
    nodes = {name: scope.node_of(name, expression) for name, expression in scope.item.kind.load_line.items()}
    values = {name: node.value for name, node in nodes.items()}
    if gaps := [value for value in values.values() if isinstance(value, Gap)]:
        return Gap.joining(gaps)
    keys = cells_of(values["case"])
    stations = _filled(values.get("station", 0.0), len(keys))
    points = np.column_stack([_along(stations, values.get("line"), values.get(axis, 0.0)) for axis in "xyz"])
    forces, moments = (
        np.column_stack([_filled(values.get(f"{load}_{axis}", 0.0), len(keys)) for axis in "xyz"])
        for load in ("force", "moment")
    )
    levels = np.broadcast_to(cells_of(values.get("level", "limit")), len(keys))
    cases = {
        key: PointLoads(points[rows], *_applied(points[rows], forces[rows], moments[rows]), str(levels[rows[0]]))
        for key, rows in rows_by_case(keys, stations).items()
    }
    doubts = doubts_about(list(upstream(nodes.values())), scope)
    return LoadLine(scope.item.name, scope.pack.standard, str(values["axes"]), cases, tuple(doubts))


def cells_of(value: Value) -> NDArray[np.generic]:
    """A column's cells, or a single value as the only cell."""
    return value.values if isinstance(value, Column) else np.array([value])


def rows_by_case(keys: NDArray[np.generic], stations: Numbers) -> dict[str, list[int]]:
    """The rows of each load case, from the root outwards."""
    rows: dict[str, list[int]] = {}
    for index, key in enumerate(keys.tolist()):
        rows.setdefault(str(key), []).append(index)
    return {key: sorted(indices, key=stations.__getitem__) for key, indices in rows.items()}


def _filled(value: Value, count: int) -> Numbers:
    return np.broadcast_to(cells_of(value).astype(float), count)


def _along(stations: Numbers, line: Value | None, coordinate: Value) -> Numbers:
    if line is None or not isinstance(coordinate, Column):
        return _filled(coordinate, len(stations))
    return np.asarray(np.interp(stations, cells_of(line).astype(float), coordinate.values))


def _applied(points: Numbers, forces: Numbers, moments: Numbers) -> tuple[Numbers, Numbers]:
    """Each point takes the section's load there, less what arrives from the next point outboard."""
    nothing = np.zeros((1, 3))
    arriving = moments[1:] + np.cross(np.diff(points, axis=0), forces[1:])
    return forces - np.vstack([forces[1:], nothing]), moments - np.vstack([arriving, nothing])
