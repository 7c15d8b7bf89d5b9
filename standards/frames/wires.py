"""Wires, which carry tension only: their rigging, and which of them go slack under each load."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.frames.geometry import AxialRigidity, Nodes, Tubes
from standards.quantities import Force, Labels, Ratio, Series, Texts, Values
from standards.tables import empty_table

_RIGGED_WITHIN = 0.05
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Wires:
    """`rigging` is the greatest tension in the frame without load, or 0 where it follows from the other wires."""

    rows: Labels
    start: Texts
    end: Texts
    stiffness: Series[AxialRigidity]
    rigging: Series[Force]


@dataclass(frozen=True)
class Bracing:
    """The wires as members without bending stiffness. `least_share` of their rigging is left at its lowest."""

    members: Tubes
    rigging: Series[Force]
    least_share: Ratio


@solver(reference="Geometry", method="Each wire runs straight between its two nodes.")
def bracing(nodes: Nodes, wires: Wires, least_share: Ratio) -> Bracing:
    """The wires of a frame."""
    start, end = nodes.index(wires.start, "a wire"), nodes.index(wires.end, "a wire")
    length = np.linalg.norm(nodes.places[end] - nodes.places[start], axis=1)
    valid_if(length > 0, f"both ends of '{wires.rows[length.argmin()]}' are at one place")
    none = np.zeros(len(length))
    members = Tubes(wires.rows, wires.start, wires.end, none.astype(bool), length, wires.stiffness, none, none)
    return Bracing(members, wires.rigging, least_share)


@solver(reference="Geometry", method="A table without rows.")
def no_bracing() -> Bracing:
    """Stands for the wires of a frame that has none."""
    return Bracing(empty_table(Tubes), np.array([]), 0.0)


def rigging_shortening(names: Labels, influence: Values, rigging: Values) -> Values:
    """How far each wire is shortened to reach the stated tensions. `influence` has the tensions from unit lengths."""
    stated, shortening = rigging > 0, np.zeros(len(rigging))
    if stated.any():
        own = influence[np.ix_(stated, stated)]
        shortening[stated] = np.linalg.lstsq(own, rigging[stated], rcond=1e-3)[0]
        reached = influence @ shortening
        missed = np.where(
            stated, np.abs(reached - rigging) > _RIGGED_WITHIN * rigging, reached < -_RIGGED_WITHIN * rigging.max()
        )
        open_unless(
            ~missed,
            f"the rigging is not in balance at '{names[missed.argmax()]}'; "
            "state it for one of the wires that pull against each other",
        )
    return shortening


def slack_patterns(influence: Values, springs: Values, tension: Values, cases: Labels) -> Values:
    """Which wires are slack in each column of `tension`, which is what they would carry if they could push."""
    scale = np.sqrt(springs)
    matrix, pulls = influence / np.outer(scale, scale), tension / scale[:, None]
    noise = _ROUNDING * np.abs(pulls).max(axis=0)
    slack, waiting = np.zeros(pulls.shape, dtype=bool), np.flatnonzero((pulls < -noise).any(axis=0))
    while waiting.size:
        pattern = _pivoted(matrix, pulls[:, waiting[0]])
        valid_if(
            pattern.any(),
            f"in '{cases[waiting[0]]}' wires go slack, and the frame is a mechanism; add a wire or a tube",
        )
        # Most cases share a few patterns.
        give = np.linalg.solve(matrix[np.ix_(pattern, pattern)], -pulls[np.ix_(pattern, waiting)])
        left = pulls[:, waiting] + matrix[:, pattern] @ give
        fits = (give >= -noise[waiting]).all(axis=0) & (left >= -noise[waiting]).all(axis=0)
        fits[0] = True
        slack[:, waiting[fits]] = pattern[:, None]
        waiting = waiting[~fits]
    return slack


def _pivoted(matrix: Values, pulls: Values) -> Values:
    """Lemke's method for T = pulls + matrix · s ≥ 0, s ≥ 0, T · s = 0. No wire is marked if there is no solution."""
    count = len(pulls)
    tableau = np.column_stack([np.eye(count), -matrix, -np.ones(count), pulls / np.abs(pulls).max()])
    basis, entering, row = np.arange(count), 2 * count, int(pulls.argmin())
    for _ in range(50 * count):
        tableau[row] /= tableau[row, entering]
        others = np.arange(count) != row
        tableau[others] -= np.outer(tableau[others, entering], tableau[row])
        leaving, basis[row] = basis[row], entering
        if leaving == 2 * count:
            return np.isin(np.arange(count, 2 * count), basis)
        entering = (leaving + count) % (2 * count)
        blocks = tableau[:, entering] > 1e3 * _ROUNDING
        if not blocks.any():
            break
        room = np.where(blocks, tableau[:, -1], np.inf) / np.where(blocks, tableau[:, entering], 1)
        row = int(np.argmin(room - _ROUNDING * (basis == 2 * count)))
    return np.zeros(count, dtype=bool)
