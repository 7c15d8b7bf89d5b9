"""A frame at one level of its loads. Slack wires make it nonlinear, so each level is solved by itself."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from standards.frames.elements import Deformations, stiffness_matrix
from standards.frames.geometry import Tubes
from standards.frames.second_order import Resultants, first_order, second_order
from standards.frames.stability import buckling_shares, slope_terms
from standards.frames.stiffness import Factorised
from standards.frames.wires import Bracing, rigging_shortening, slack_patterns
from standards.quantities import Values

_CASES_AT_ONCE = 32


class Taut(NamedTuple):
    """The frame without its slack wires, which is linear."""

    members: Tubes
    stiffness: Factorised
    slopes: Any


@dataclass
class Problem:
    """The last of the `members` are the wires of the `bracing`."""

    members: Tubes
    shapes: Deformations
    springs: Any
    freedoms: Any
    names: Sequence[str]
    bracing: Bracing
    _known: dict[bytes, Taut] = field(default_factory=dict)

    @property
    def wires(self) -> slice:
        """Where the wires stand among the members."""
        return slice(len(self.members.rows) - len(self.bracing.rigging), None)

    def without(self, slack: Values) -> Tubes:
        """The members, where these wires have no stiffness."""
        rigidity = self.members.axial_rigidity.copy()
        rigidity[self.wires] *= ~slack
        return replace(self.members, axial_rigidity=rigidity)

    def taut(self, slack: Values) -> Taut:
        """The frame without these wires. Each pattern is factorised once."""
        if (key := slack.tobytes()) not in self._known:
            members = self.without(slack)
            stiffness = Factorised(stiffness_matrix(members, self.shapes) + self.springs, self.freedoms, self.names)
            self._known[key] = Taut(members, stiffness, slope_terms(members, self.shapes, stiffness))
        return self._known[key]

    def linear(self, slack: Values, loads: Values, shortening: Values) -> tuple[Values, Values, float]:
        """The motions, the axial forces and the residual, under columns of loads and of the wires' shortening."""
        members, stiffness, _ = self.taut(slack)
        springs = (members.axial_rigidity / members.length)[:, None]
        rigged = np.zeros((len(springs), loads.shape[1]))
        rigged[self.wires] = springs[self.wires] * shortening
        motions, residual = stiffness.motions(loads - self.shapes.stretch.T @ rigged)
        return motions, springs * (self.shapes.stretch @ motions) + rigged, residual

    @cached_property
    def influence(self) -> Values:
        """The tension in each wire from a unit shortening of each."""
        count = len(self.bracing.rigging)
        unloaded = np.zeros((self.freedoms.shape[0], count))
        tension = self.linear(np.zeros(count, dtype=bool), unloaded, np.eye(count))[1][self.wires]
        # A wire that nothing pulls against cannot be tightened.
        return np.where(np.abs(tension) > 1e-8 * self.wire_springs.min(), tension, 0)

    @property
    def wire_springs(self) -> Values:
        """The stiffness of each wire by itself."""
        return (self.members.axial_rigidity / self.members.length)[self.wires]


class Level:
    """The load cases, once for each state of the rigging."""

    def __init__(self, problem: Problem, cases: Sequence[str], loads: Values) -> None:
        self.problem, self.cases, bracing = problem, cases, problem.bracing
        states, shortening = {"": 0.0}, np.zeros(len(bracing.rigging))
        if bracing.rigging.any():
            shortening = rigging_shortening(bracing.members.rows, problem.influence, bracing.rigging)
            states = {" / least rigging": bracing.least_share, " / greatest rigging": 1.0}
        self.names = tuple(case + state for state in states for case in cases)
        self.loads = np.tile(loads, len(states))
        self._shortening = np.outer(shortening, np.repeat([*states.values()], len(cases)))

    def at(self, factor: Values) -> "Solved":
        """The linear solution with the loads of each case times its factor. The rigging gets no factor."""
        problem, factor = self.problem, np.resize(factor, len(self.names))
        loads, slack = self.loads * factor, np.zeros(self._shortening.shape, dtype=bool)
        motions, axial, residual = problem.linear(slack[:, 0], loads, self._shortening)
        if slack.size:
            slack = slack_patterns(problem.influence, problem.wire_springs, axial[problem.wires], self.names)
        patterns: dict[bytes, list[int]] = {}
        for column, pattern in enumerate(slack.T):
            patterns.setdefault(pattern.tobytes(), []).append(column)
        for columns in patterns.values():
            if (pattern := slack[:, columns[0]]).any():
                motions[:, columns], axial[:, columns], _ = problem.linear(
                    pattern, loads[:, columns], self._shortening[:, columns]
                )
        groups = [(problem.taut(slack[:, columns[0]]), columns) for columns in patterns.values()]
        return Solved(problem, factor, motions, axial, residual, groups)


class Solved(NamedTuple):
    """`groups` has each pattern of taut wires, with the cases that have it."""

    problem: Problem
    factor: Values
    motions: Values
    axial: Values
    residual: float
    groups: list[tuple[Taut, list[int]]]

    def first_order(self) -> Resultants:
        """The forces by linear theory."""
        return first_order(self.problem.members, self.problem.shapes, self.motions, self.axial)

    def buckling_shares(self) -> Values:
        """In each case, the axial forces over those that buckle the frame."""
        shares = np.zeros(len(self.factor))
        for (members, stiffness, slopes), columns in self.groups:
            shares[columns] = buckling_shares(members, slopes, stiffness, self.axial[:, columns])
        return shares

    def second_order(self, shares: Values) -> Resultants:
        """The forces in the deflected frame."""
        found = np.zeros((len(Resultants._fields), *self.axial.shape))
        for (members, stiffness, slopes), columns in self.groups:
            # Cases that are about as near to buckling need about as many steps.
            ordered = np.array(columns)[np.argsort(shares[columns])]
            for own in np.array_split(ordered, -(-len(ordered) // _CASES_AT_ONCE)):
                linear = self.motions[:, own], self.axial[:, own]
                found[:, :, own] = second_order(members, self.problem.shapes, stiffness, slopes, linear, shares[own])
        return Resultants(*found)
