"""How the walls and caps of a section are joined. It is the same at every station."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from standards import open_unless, valid_if
from standards.quantities import Values
from standards.shells.model import Model

# The wall of a segment that only joins a cap to the skin above it.
LINK = -1
# A flatter fold than this does not hold the edge of a panel.
LEAST_FOLD = np.radians(30)


class Run(NamedTuple):
    """The segments of one panel, from one support to the next. A ring has no support at all."""

    segments: Values
    nodes: Values
    is_ring: bool
    has_free_edge: bool


class Layout:
    """Nodes are numbered as in the outline. Then come one for each cap, and those within the straight edges."""

    def __init__(self, model: Model) -> None:
        self._outline = model.outline
        self.is_moulded = bool(np.any(model.outline.nodes.tangent_y))
        self.cap_points = np.array(
            [self._point(name, point) for name, point in zip(model.caps.rows, model.caps.point, strict=True)], dtype=int
        )
        self.corner_count = len(model.outline.nodes.y) + len(self.cap_points)
        own_nodes = len(model.outline.nodes.y) + np.arange(len(self.cap_points))
        cap_nodes = own_nodes if self.is_moulded else self.cap_points
        weights, rows = self._segments(list(model.walls.wall), dict(zip(self.cap_points, cap_nodes, strict=True)))
        first, second, self.wall, is_skin, is_curved = np.array(rows, dtype=int).T
        self.is_skin, self.is_curved = is_skin.astype(bool), is_curved.astype(bool)

        used, ends = np.unique([first, second], return_inverse=True)
        self.ends = ends.reshape(2, -1).T
        # Each node's position, as shares of those of the outline's nodes and the caps.
        self.weights = np.array(weights)[used]
        self.cap_nodes, self.cap_seats = np.searchsorted(used, cap_nodes), np.searchsorted(used, self.cap_points)
        self._is_nose = np.isin(used, np.flatnonzero(model.outline.nodes.is_nose))
        self.at_node: dict[int, list[int]] = defaultdict(list)
        for segment, pair in enumerate(self.ends.tolist()):
            for node in pair:
                self.at_node[node].append(segment)
        valid_if(self._is_connected(), "the walls and caps must all be joined to one another")

    def runs(self, positions: Values) -> list[Run]:
        """The panels. A cap, a third wall, a fold and the nose of an aerofoil each hold an edge."""
        stops = self._stops(positions)
        left = set(np.flatnonzero(self.wall != LINK).tolist())
        runs = []
        for start in [*sorted(stops), *self.at_node]:
            for segment in self.at_node[start]:
                if segment in left:
                    runs.append(self._run(start, segment, stops))
                    left -= set(runs[-1].segments.tolist())
        return runs

    def _run(self, start: int, segment: int, stops: set[int]) -> Run:
        nodes, segments = [start], []
        while True:
            segments.append(segment)
            nodes.append(int(self.ends[segment].sum()) - nodes[-1])
            if nodes[-1] in stops or nodes[-1] == start:
                break
            segment = sum(self.at_node[nodes[-1]]) - segment
        is_free = any(len(self.at_node[node]) == 1 and node not in self.cap_nodes for node in (start, nodes[-1]))
        return Run(np.array(segments), np.array(nodes), is_ring=start not in stops, has_free_edge=is_free)

    def _stops(self, positions: Values) -> set[int]:
        stops = {node for node, segments in self.at_node.items() if len(segments) != 2 or self._is_nose[node]}
        stops |= {*self.cap_nodes.tolist(), *self.cap_seats.tolist()}
        inner = np.array([node for node in self.at_node if node not in stops], dtype=int)
        segments = np.array([self.at_node[node] for node in inner], dtype=int).reshape(-1, 2)
        arms = positions[self.ends[segments].sum(axis=2) - inner[:, None]] - positions[inner, None]
        arms /= np.linalg.norm(arms, axis=2, keepdims=True)
        is_fold = -np.sum(arms[:, 0] * arms[:, 1], axis=1) < np.cos(LEAST_FOLD)
        return stops | set(inner[is_fold & ~self.is_curved[segments].all(axis=1)].tolist())

    def _point(self, cap: str, point: str) -> int:
        found = np.flatnonzero(self._outline.nodes.point == point)
        edges = self._outline.edges
        is_on_wall = len(found) == 1 and found[0] in (*edges.first, *edges.second)
        open_unless(is_on_wall, f"the cap '{cap}' lies at '{point}', which is no point of a wall")
        return int(found[0])

    def _segments(self, walls: list[str], cap_at: dict[int, int]) -> tuple[list[Values], list[Values]]:
        edges = self._outline.edges
        weights = list(np.eye(self.corner_count))
        rows: list[Values] = [(point, node, LINK, False, False) for point, node in cap_at.items() if point != node]
        for index, wall in enumerate(edges.wall):
            first, second = int(edges.first[index]), int(edges.second[index])
            if not edges.is_skin[index]:
                first, second = cap_at.get(first, first), cap_at.get(second, second)
            shares = np.arange(1, edges.pieces[index]) / edges.pieces[index]
            chain = [first, *range(len(weights), len(weights) + len(shares)), second]
            weights += [(1 - share) * weights[first] + share * weights[second] for share in shares]
            rows += [
                (*pair, walls.index(wall), edges.is_skin[index], edges.is_curved[index]) for pair in pairwise(chain)
            ]
        return weights, rows

    def _is_connected(self) -> bool:
        reached, waiting = set(), [0]
        while waiting:
            node = waiting.pop()
            if node not in reached:
                reached.add(node)
                waiting += self.ends[self.at_node[node]].ravel().tolist()
        return len(reached) == len(self.weights)
