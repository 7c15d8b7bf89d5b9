"""A straight beam in one plane, from cubic elements, under all its load cases at a time.

The last axis of each array counts the cases. Shear and bending at a place are those of the loads beyond it: an upward
load there gives positive shear, and lifts the far end. Tension is positive.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from standards import valid_if
from standards.quantities import Values

# Places closer than this share of the length are one node, since a far shorter element would spoil the equations.
_SAME = 1e-3
# A beam that has buckled is solved just below that load, and fails by its share of it.
_HIGHEST_SHARE = 0.99

_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_RUNNING = np.array([[21, 9], [3, 2], [9, 21], [-2, -3]]) / 60


class Loads(NamedTuple):
    """`running` is by element and end, `axial` by element, and the rest by node. `movement` acts at the supports."""

    running: Values
    force: Values
    moment: Values
    axial: Values
    movement: Values


class Solution(NamedTuple):
    """`shear` and `bending` are by element and end, and the rest by node. Reactions act on the beam."""

    deflection: Values
    slope: Values
    shear: Values
    bending: Values
    reaction: Values
    reaction_moment: Values
    buckling_share: Values


@dataclass(frozen=True, eq=False)
class SupportedBeam:
    """`rigidity` is EI of each element. By node, `springs` is 0 without a support, and infinite for a rigid one."""

    stations: Values
    rigidity: Values
    springs: Values
    is_clamped: Values

    def solve(self, loads: Loads) -> Solution:
        """The response to every case, by second-order theory where there is an axial force."""
        valid_if(np.count_nonzero(self.springs) > 1 or self.is_clamped.any(), "a beam needs two supports, or a clamp")
        end_loads = np.einsum("ei,ij,ejc->eic", self._scale * self._lengths[:, None], _RUNNING, loads.running)
        nodal = np.stack([loads.force, loads.moment], axis=1).reshape(2 * len(self.stations), -1)
        applied = nodal + self._gathered(end_loads)
        motion, end_forces = np.zeros_like(applied), -end_loads
        share = np.zeros(applied.shape[1])
        patterns, pattern_of = np.unique(loads.axial, axis=1, return_inverse=True)
        for number, axial in enumerate(patterns.T):
            cases = pattern_of.ravel() == number
            share[cases] = own_share = self._buckling_share(axial)
            if not (applied[:, cases].any() or loads.movement[:, cases].any()):
                continue
            elements = self._bending + self._geometric(axial / max(own_share / _HIGHEST_SHARE, 1))
            motion[:, cases] = self._motion(elements, applied[:, cases], loads.movement[:, cases])
            end_forces[..., cases] += elements @ motion[:, cases][self._freedoms]
        reactions = self._gathered(end_forces) - nodal
        outwards = end_forces * np.array([-1, -1, 1, 1])[:, None]
        return Solution(
            motion[::2], motion[1::2], outwards[:, ::2], outwards[:, 1::2], reactions[::2], reactions[1::2], share
        )

    def _motion(self, elements: Values, applied: Values, movement: Values) -> Values:
        free, moved = self._is_free, np.zeros_like(applied)
        moved[::2] = movement
        stiffness = self._assembled(elements) + np.diag(self._soft)
        known = applied + self._soft[:, None] * moved - stiffness[:, ~free] @ moved[~free]
        scale = np.diag(self._elastic)[free, None] ** -0.5
        moved[free] = scale * np.linalg.solve(scale * stiffness[np.ix_(free, free)] * scale.T, scale * known[free])
        return moved

    def _buckling_share(self, axial: Values) -> float:
        if axial.min() >= 0:
            return 0.0
        shapes = self._unit_shapes
        return max(float(np.linalg.eigvalsh(-shapes.T @ self._assembled(self._geometric(axial)) @ shapes)[-1]), 0.0)

    @cached_property
    def _elastic(self) -> Values:
        return self._assembled(self._bending)

    @cached_property
    def _unit_shapes(self) -> Values:
        """Shapes that span every free motion, each with a stiffness of 1 and none against another."""
        free = self._is_free
        shapes = np.zeros((len(free), free.sum()))
        shapes[free] = np.linalg.inv(np.linalg.cholesky((self._elastic + np.diag(self._soft))[np.ix_(free, free)])).T
        return shapes

    @cached_property
    def _lengths(self) -> Values:
        return np.diff(self.stations)

    @cached_property
    def _scale(self) -> Values:
        return self._lengths[:, None] ** np.array([0, 1, 0, 1])

    @cached_property
    def _freedoms(self) -> Values:
        return 2 * np.arange(len(self._lengths))[:, None] + np.arange(4)

    @cached_property
    def _is_free(self) -> Values:
        return ~np.column_stack([np.isinf(self.springs), self.is_clamped]).ravel()

    @cached_property
    def _soft(self) -> Values:
        return np.column_stack([np.where(np.isinf(self.springs), 0, self.springs), 0 * self.stations]).ravel()

    @cached_property
    def _bending(self) -> Values:
        return np.einsum("e,ei,ij,ej->eij", self.rigidity / self._lengths**3, self._scale, _BENDING, self._scale)

    def _geometric(self, axial: Values) -> Values:
        return np.einsum("e,ei,ij,ej->eij", axial / self._lengths, self._scale, _GEOMETRIC, self._scale)

    def _assembled(self, elements: Values) -> Values:
        matrix = np.zeros((2 * len(self.stations),) * 2)
        np.add.at(matrix, (self._freedoms[:, :, None], self._freedoms[:, None, :]), elements)
        return matrix

    def _gathered(self, by_element: Values) -> Values:
        by_node = np.zeros((2 * len(self.stations), by_element.shape[-1]))
        np.add.at(by_node, self._freedoms, by_element)
        return by_node


class BarSolution(NamedTuple):
    """`carried` is by element and end, and the rest by node."""

    motion: Values
    carried: Values
    reaction: Values


def bar_solution(stations: Values, rigidity: Values, is_held: Values, running: Values, point: Values) -> BarSolution:
    """The beam in torsion or along its axis, with GJ or EA as its rigidity. At least one node is held."""
    lengths = np.diff(stations)
    end_loads = np.einsum("e,ij,ejc->eic", lengths, np.array([[2, 1], [1, 2]]) / 6, running)
    applied = point.copy()
    applied[:-1] += end_loads[:, 0]
    applied[1:] += end_loads[:, 1]
    stretch = np.diff(np.eye(len(stations)), axis=0)
    stiffness = stretch.T * (rigidity / lengths) @ stretch
    motion = np.zeros_like(applied)
    motion[~is_held] = np.linalg.solve(stiffness[np.ix_(~is_held, ~is_held)], applied[~is_held])
    mean = (rigidity / lengths)[:, None] * np.diff(motion, axis=0)
    carried = np.stack([mean + end_loads[:, 0], mean - end_loads[:, 1]], axis=1)
    return BarSolution(motion, carried, stiffness @ motion - applied)


def nodes_through(places: Values, count: int) -> Values:
    """Stations through all these places, with about `count` elements from the first to the last."""
    ordered = np.unique(places)
    length = ordered[-1] - ordered[0]
    corners = [ordered[0]]
    for place in ordered[1:-1]:
        if min(place - corners[-1], ordered[-1] - place) > _SAME * length:
            corners.append(place)
    stretches = [
        np.linspace(start, end, int(np.ceil(count * (end - start) / length - 1e-9)) + 1)[:-1]
        for start, end in pairwise([*corners, ordered[-1]])
    ]
    return np.concatenate([*stretches, ordered[-1:]])


def nearest_nodes(stations: Values, places: Values) -> Values:
    """The node that stands for each place."""
    return np.abs(stations[:, None] - places).argmin(axis=0)
