"""What a frame does under its loads: member forces, reactions, displacements and buckling."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import valid_if
from standards.frames.elements import Deformations, bending_stiffness, deformations, stiffness_matrix
from standards.frames.geometry import Nodes, Tubes
from standards.frames.stability import buckling_shares
from standards.frames.stiffness import Factorised
from standards.quantities import Force, Labels, Length, Magnitude, Moment, Ratio, Series, Texts, Values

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


class Structure:
    """The frame's nodes, and after them any rigid bodies that it carries, each as one more node."""

    def __init__(self, nodes: Nodes, tubes: Tubes, bodies: Sequence[str] = ()) -> None:
        self.nodes, self.tubes = nodes, tubes
        self.names = [*(f"the node '{name}'" for name in nodes.rows), *bodies]
        self.count = len(self.names)
        self.shapes: Deformations = deformations(nodes, tubes, self.count)
        self.matrix = stiffness_matrix(tubes, self.shapes)
        self.is_welded = np.isin(nodes.rows, [*tubes.start[tubes.welded], *tubes.end[tubes.welded]])
        self.is_free = np.ones((self.count, 6), dtype=bool)
        self.is_free[: len(nodes.rows)] = ~nodes.held
        self.is_free[np.flatnonzero(~self.is_welded), 3:] = False

    def respond(
        self, cases: Sequence[str], loads: Values, attached: Values = (), springs: Any = 0, ties: Any = 0
    ) -> Response:
        """`loads` has a column for each case. Bodies act at the `attached` nodes, through `springs` or `ties`.

        `springs` adds to the stiffness. `ties` gives the freedoms that follow others, which must not be free.
        """
        from scipy import sparse

        freedoms = (sparse.eye_array(6 * self.count) + ties).tocsc()[:, np.flatnonzero(self.is_free)]
        stiffness = Factorised(self.matrix + springs, freedoms, self.names)
        motions, residual = stiffness.motions(loads)
        self._refuse_large_turns(cases, motions)
        reach = self.tubes.length.max()
        noise = _NEGLIGIBLE * np.max(np.abs(loads) / np.tile([1, 1, 1, reach, reach, reach], self.count)[:, None], 0)
        forces = self._member_forces(cases, motions, noise, noise * reach)
        shares = buckling_shares(self.tubes, self.shapes, stiffness, forces.axial.reshape(len(cases), -1).T)
        holding = np.union1d(np.flatnonzero(self.nodes.held.any(axis=1)), attached).astype(int)
        unbalanced = (self.matrix @ motions - loads).reshape(self.count, 6, -1)[holding]
        shifts = motions.reshape(self.count, 6, -1)[: len(self.nodes.rows), :3]
        return Response(
            forces,
            Reactions(
                *_rows(cases, [self.nodes.rows[node] for node in holding]),
                *(_cleaned(unbalanced[:, axis], noise * (reach if axis > 2 else 1)) for axis in range(6)),
            ),
            Displacements(
                _rows(cases, self.nodes.rows)[0],
                *(_cleaned(shifts[:, axis], _NEGLIGIBLE * np.abs(shifts).max(axis=(0, 1))) for axis in range(3)),
            ),
            Stability(tuple(cases), shares),
            residual,
        )

    def _member_forces(
        self, cases: Sequence[str], motions: Values, noise: Values, moment_noise: Values
    ) -> MemberForces:
        tubes, shapes, length = self.tubes, self.shapes, self.tubes.length[:, np.newaxis]
        bends = 2 * bending_stiffness(tubes)[:, np.newaxis]
        even, odd = bends * (shapes.bow @ motions), 3 * bends * (shapes.sway @ motions)

        def resultant(in_planes: Values) -> Values:
            return np.hypot(*np.split(in_planes, 2))

        torsion = (tubes.welded * tubes.torsional_rigidity)[:, np.newaxis]
        return MemberForces(
            *_rows(cases, tubes.rows),
            axial=_cleaned(tubes.axial_rigidity[:, np.newaxis] / length * (shapes.stretch @ motions), noise),
            shear=_cleaned(2 * resultant(odd) / length, noise),
            torque=_cleaned(torsion / length * (shapes.twist @ motions), moment_noise),
            start_moment=_cleaned(resultant(even - odd), moment_noise),
            end_moment=_cleaned(resultant(even + odd), moment_noise),
        )

    def _refuse_large_turns(self, cases: Sequence[str], motions: Values) -> None:
        turns = np.hypot(*np.split(self.shapes.chord @ motions, 2))
        member, case = np.unravel_index(turns.argmax(), turns.shape)
        turned = f"'{cases[case]}' turns '{self.tubes.rows[member]}' by {np.degrees(turns.max()):.3g} deg"
        limit = f"linear theory holds to {np.degrees(_SMALL_TURN):.0f} deg"
        valid_if(turns <= _SMALL_TURN, f"{turned}, and {limit}; the frame is nearly a mechanism there, so brace it")


def _rows(cases: Sequence[str], parts: Sequence[str]) -> tuple[Labels, Values, Values]:
    names = tuple(f"{case} / {part}" for case in cases for part in parts)
    case, part = np.array(cases, dtype=object), np.array(parts, dtype=object)
    return names, np.repeat(case, len(parts)), np.tile(part, len(cases))


def _cleaned(by_part_and_case: Values, noise: Values) -> Values:
    """Rounding differs between machines, and would make sealed evidence stale."""
    return np.where(np.abs(by_part_and_case) <= noise, 0.0, by_part_and_case).T.ravel()
