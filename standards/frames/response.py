"""What a frame does under its loads: member forces, reactions, displacements and buckling."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import valid_if
from standards.frames.elements import Deformations, deformations, stiffness_matrix
from standards.frames.geometry import Nodes, Tubes
from standards.frames.solving import Level, Problem, Solved
from standards.frames.wires import Bracing, no_bracing
from standards.quantities import Force, Labels, Length, Magnitude, Moment, Ratio, Series, Texts, Unavailable, Values
from standards.tables import joined_tables

METHOD = (
    "The stiffness method, linear, with six freedoms at a node and no shear deformation. One factorisation serves "
    "every load case, and Lanczos' method finds from it the load at which the whole frame buckles. The residual is "
    "what is left unbalanced, over the load."
)
_SMALL_TURN = np.radians(10)
# Relative to the largest force of its load case, what is smaller than this is rounding.
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class MemberForces:
    rows: Labels
    case: Texts
    member: Texts
    axial: Series[Force]
    shear: Series[Magnitude[Force]]
    torque: Series[Moment]
    start_moment: Series[Magnitude[Moment]]
    end_moment: Series[Magnitude[Moment]]


@dataclass(frozen=True)
class Reactions:
    rows: Labels
    case: Texts
    node: Texts
    force_x: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]
    moment_x: Series[Moment]
    moment_y: Series[Moment]
    moment_z: Series[Moment]


@dataclass(frozen=True)
class Displacements:
    rows: Labels
    x: Series[Length]
    y: Series[Length]
    z: Series[Length]


@dataclass(frozen=True)
class Stability:
    rows: Labels
    buckling_share: Series[Ratio]


@dataclass(frozen=True)
class Response:
    forces: MemberForces
    reactions: Reactions
    displacements: Displacements
    stability: Stability
    residual: Ratio


@dataclass(frozen=True)
class FactoredForces:
    """The worse of linear and second-order theory at a factored load, divided by that factor again.

    `end_moment` is the larger of the two, and `moment` the highest along the tube.
    """

    rows: Labels
    axial: Series[Force]
    shear: Series[Magnitude[Force]]
    torque: Series[Magnitude[Moment]]
    end_moment: Series[Magnitude[Moment]]
    moment: Series[Magnitude[Moment]]
    buckling_share: Series[Ratio]


@dataclass(frozen=True)
class WireForces:
    """`ultimate` is the tension at ultimate load, with the rigging as it is."""

    rows: Labels
    case: Texts
    wire: Texts
    tension: Series[Force]
    ultimate: Series[Force]


@dataclass(frozen=True)
class Solution:
    response: Response
    at_limit: FactoredForces
    at_ultimate: FactoredForces
    wires: WireForces


class Structure:
    """The frame's nodes, and after them any rigid bodies that it carries, each as one more node.

    Its members are the tubes, and after them the wires. Bodies act at the `attached` nodes, through `springs` that add
    to the stiffness, or `ties` that give the freedoms which follow others and must not be free.
    """

    def __init__(self, nodes: Nodes, tubes: Tubes, bodies: Sequence[str] = (), bracing: Bracing | None = None) -> None:
        self.nodes, self.tubes, self.bracing = nodes, tubes, bracing or no_bracing()
        self.members = joined_tables(tubes, self.bracing.members)
        valid_if(len(set(self.members.rows)) == len(self.members.rows), "a wire and a tube have one name")
        bare = set(nodes.rows) - {*self.members.start, *self.members.end}
        valid_if(not bare, f"no member meets the node '{min(bare, default='')}'")
        self.names = [*(f"the node '{name}'" for name in nodes.rows), *bodies]
        self.count = len(self.names)
        self.shapes: Deformations = deformations(nodes, self.members, self.count)
        self.is_welded = np.isin(nodes.rows, [*tubes.start[tubes.welded], *tubes.end[tubes.welded]])
        self.is_free = np.ones((self.count, 6), dtype=bool)
        self.is_free[: len(nodes.rows)] = ~nodes.held
        self.is_free[np.flatnonzero(~self.is_welded), 3:] = False
        self.attached: Values = ()
        self.springs: Any = 0
        self.ties: Any = 0

    def respond(self, cases: Sequence[str], loads: Values) -> Response:
        """The linear solution. `loads` has a column for each case."""
        level = Level(self._problem(), cases, loads)
        given = level.at(np.ones(len(cases)))
        return self._response(level, given, given.buckling_shares())

    def solve(self, cases: Sequence[str], loads: Values, to_yield: Values, to_ultimate: Values) -> Solution:
        """The linear solution, and that of the second order at limit and at ultimate load."""
        level = Level(self._problem(), cases, loads)
        to_limit = np.where(to_yield > 0, to_yield, to_ultimate)
        given, limit, ultimate = (level.at(factor) for factor in (np.ones(len(cases)), to_limit, to_ultimate))
        shares = ultimate.buckling_shares()
        limit_shares = limit.buckling_shares() if self.bracing.members.rows else shares * to_limit / to_ultimate
        response = self._response(level, given, shares / ultimate.factor)
        count, rows = len(self.tubes.rows), response.forces.rows
        at_limit, _ = self._factored(rows, level, limit, limit_shares)
        at_ultimate, axial = self._factored(rows, level, ultimate, shares)
        wires: Values = Unavailable("the frame has no wires")
        if names := self.bracing.members.rows:
            wires = WireForces(
                *_rows(level, names), *(np.maximum(own[count:], 0).T.ravel() for own in (given.axial, axial))
            )
        return Solution(response, at_limit, at_ultimate, wires)

    def _problem(self) -> Problem:
        from scipy import sparse

        freedoms = (sparse.eye_array(6 * self.count) + self.ties).tocsc()[:, np.flatnonzero(self.is_free)]
        return Problem(self.members, self.shapes, self.springs, freedoms, self.names, self.bracing)

    def _noise(self, level: Level) -> tuple[Values, Values]:
        """The forces and the moments in each case that are only rounding."""
        reach = self.tubes.length.max()
        arms = np.tile([1, 1, 1, reach, reach, reach], self.count)[:, None]
        noise = _NEGLIGIBLE * np.max(np.abs(level.loads) / arms, axis=0)
        return noise, noise * reach

    def _response(self, level: Level, given: Solved, shares: Values) -> Response:
        self._refuse_large_turns(level.names, given.motions)
        (noise, moment_noise), count = self._noise(level), len(self.tubes.rows)
        linear = given.first_order()
        noises = (noise, noise, moment_noise, moment_noise, moment_noise)
        forces = (_cleaned(values[:count], small) for values, small in zip(linear, noises, strict=False))
        holding = np.union1d(np.flatnonzero(self.nodes.held.any(axis=1)), self.attached).astype(int)
        of_wires = self.shapes.stretch[count:].T @ given.axial[count:]
        of_tubes = stiffness_matrix(
            level.problem.without(np.ones(len(self.members.rows) - count, dtype=bool)), self.shapes
        )
        unbalanced = (of_tubes @ given.motions + of_wires - level.loads).reshape(self.count, 6, -1)[holding]
        shifts = given.motions.reshape(self.count, 6, -1)[: len(self.nodes.rows), :3]
        return Response(
            MemberForces(*_rows(level, self.tubes.rows), *forces),
            Reactions(
                *_rows(level, [self.nodes.rows[node] for node in holding]),
                *(_cleaned(unbalanced[:, axis], moment_noise if axis > 2 else noise) for axis in range(6)),
            ),
            Displacements(
                _rows(level, self.nodes.rows)[0],
                *(_cleaned(shifts[:, axis], _NEGLIGIBLE * np.abs(shifts).max(axis=(0, 1))) for axis in range(3)),
            ),
            Stability(tuple(level.cases), shares.reshape(-1, len(level.cases)).max(axis=0)),
            given.residual,
        )

    def _factored(self, rows: Labels, level: Level, solved: Solved, shares: Values) -> tuple[FactoredForces, Values]:
        """The forces in the tubes, and the axial force of every member with its factor."""
        (noise, moment_noise), count = self._noise(level), len(self.tubes.rows)
        linear, deflected = solved.first_order(), solved.second_order(shares)
        axial = np.where(np.abs(deflected.axial) > np.abs(linear.axial), deflected.axial, linear.axial)
        shear, torque, start, end, peak = (
            np.maximum(np.abs(one), np.abs(other)) for one, other in zip(linear[1:], deflected[1:], strict=True)
        )
        columns = (
            (axial, noise),
            (shear, noise),
            *((own, moment_noise) for own in (torque, np.maximum(start, end), peak)),
        )
        cells = (_cleaned(values[:count] / solved.factor, small) for values, small in columns)
        return FactoredForces(rows, *cells, np.repeat(shares / solved.factor, count)), axial  # type: ignore[call-arg]

    def _refuse_large_turns(self, cases: Sequence[str], motions: Values) -> None:
        turns = np.hypot(*np.split(self.shapes.chord @ motions, 2))
        member, case = np.unravel_index(turns.argmax(), turns.shape)
        turned = f"'{cases[case]}' turns '{self.members.rows[member]}' by {np.degrees(turns.max()):.3g} deg"
        limit = f"linear theory holds to {np.degrees(_SMALL_TURN):.0f} deg"
        valid_if(turns <= _SMALL_TURN, f"{turned}, and {limit}; the frame is nearly a mechanism there, so brace it")


def _rows(level: Level, parts: Sequence[str]) -> tuple[Labels, Values, Values]:
    """The names of the rows, their load cases and their parts."""
    names = tuple(f"{name} / {part}" for name in level.names for part in parts)
    case, part = np.resize(np.array(level.cases, dtype=object), len(level.names)), np.array(parts, dtype=object)
    return names, np.repeat(case, len(parts)), np.tile(part, len(level.names))


def _cleaned(by_part_and_case: Values, noise: Values) -> Values:
    """Rounding differs between machines, and would make sealed evidence stale."""
    return np.where(np.abs(by_part_and_case) <= noise, 0.0, by_part_and_case).T.ravel()
