"""How each tube deforms when its nodes move. Every matrix is sparse, with six columns for each node.

A tube's slope is a series of Legendre polynomials P along it: the turn of its chord, `bow` P1 and `sway` P2. Those
terms store their energy apart, so the frame's stiffness is a sum of squares.
"""

from typing import Any, NamedTuple

import numpy as np

from standards.frames.geometry import Nodes, Tubes
from standards.quantities import Values


class Deformations(NamedTuple):
    """`chord`, `bow` and `sway` have a row for each tube in its first plane, and then for each in its second."""

    stretch: Any
    twist: Any
    chord: Any
    bow: Any
    sway: Any


def deformations(nodes: Nodes, tubes: Tubes, node_count: int) -> Deformations:
    """How the nodes' displacements stretch, twist and bend each tube."""
    from scipy import sparse

    start, end = nodes.index(tubes.start, "a member"), nodes.index(tubes.end, "a member")
    length = tubes.length[:, np.newaxis]
    along = (nodes.places[end] - nodes.places[start]) / length
    first = np.cross(along, np.eye(3)[np.abs(along).round(6).argmin(axis=1)])
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    second = np.cross(along, first)

    def shift(node: Values, direction: Values, offset: int = 0) -> Any:
        columns = 6 * node[:, np.newaxis] + offset + np.arange(3)
        rows = np.repeat(np.arange(len(node)), 3)
        return sparse.csr_array((direction.ravel(), (rows, columns.ravel())), shape=(len(node), 6 * node_count))

    def turn(node: Values, axis: Values) -> Any:
        return shift(node, axis, offset=3)

    planes = ((first, second), (second, -first))
    chord = sparse.vstack([shift(end, across / length) - shift(start, across / length) for across, _ in planes])
    at_start, at_end = (sparse.vstack([turn(node, axis) for _, axis in planes]) for node in (start, end))
    return Deformations(
        stretch=shift(end, along) - shift(start, along),
        twist=turn(end, along) - turn(start, along),
        chord=chord.tocsr(),
        bow=((at_end - at_start) / 2).tocsr(),
        sway=((at_end + at_start) / 2 - chord).tocsr(),
    )


def bending_stiffness(tubes: Tubes) -> Values:
    """EI / L in both planes. A pinned tube takes no moment from its nodes."""
    return np.tile(tubes.welded * tubes.bending_rigidity / tubes.length, 2)


def stiffness_matrix(tubes: Tubes, shapes: Deformations) -> Any:
    """The elastic stiffness of the whole frame."""
    from scipy import sparse

    terms = (
        (shapes.stretch, tubes.axial_rigidity / tubes.length),
        (shapes.twist, tubes.welded * tubes.torsional_rigidity / tubes.length),
        (shapes.bow, 4 * bending_stiffness(tubes)),
        (shapes.sway, 12 * bending_stiffness(tubes)),
    )
    return sum(shape.T @ sparse.diags_array(stiffness) @ shape for shape, stiffness in terms)


def rigid_arm(node: int, arm: Values, node_count: int) -> Any:
    """The shift of a point that is fixed to a node, at `arm` from it."""
    from scipy import sparse

    rows = np.zeros((3, 6 * node_count))
    rows[:, 6 * node : 6 * node + 6] = np.hstack([np.eye(3), np.cross(arm, np.eye(3))])
    return sparse.csr_array(rows)
