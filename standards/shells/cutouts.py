"""A cut-out between two stiff frames. The flow that the missing wall would carry goes into bending of the others."""

from typing import NamedTuple

import numpy as np

from standards import open_unless
from standards.quantities import Values
from standards.shells.cuts import Cut


class Bypass(NamedTuple):
    """What replaces a unit flow in the missing wall: a flow in each segment, and the growth of each node's force."""

    segment: int
    flows: Values
    growth: Values


def bypass(cut: Cut, wall: int) -> Bypass:
    """The flows with no resultant that cancel a unit flow in this wall, and load the caps the least."""
    section, layout = cut.section, cut.beam.layout
    segment = int(np.flatnonzero(layout.wall == wall)[0])
    first, second = (section.nodes[section.ends[:, end]] / section.lengths.sum() for end in (0, 1))
    into_nodes = (np.eye(len(section.nodes))[section.ends[:, 0]] - np.eye(len(section.nodes))[section.ends[:, 1]]).T
    has_cap = section.cap_stiffness > 0
    swept = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
    bound = np.vstack([into_nodes[~has_cap], (second - first).T, swept, np.eye(len(swept))[segment]])
    wanted = -np.eye(len(bound))[-1]
    weighted = into_nodes[has_cap] * np.sqrt(section.cap_stiffness.max() / section.cap_stiffness[has_cap])[:, None]
    matrix = np.block([[weighted.T @ weighted, bound.T], [bound, np.zeros((len(bound),) * 2)]])
    flows = np.linalg.lstsq(matrix, np.append(np.zeros(len(swept)), wanted), rcond=1e-12)[0][: len(swept)]
    nodes, meetings = np.unique(section.ends[layout.wall == wall], return_counts=True)
    seats = layout.cap_seats[[cap.row for cap in cut.caps]]
    is_edged = np.array_equal(np.isin(nodes, seats), meetings == 1)
    open_unless(
        section.cell_count == 1 and is_edged and np.allclose(bound @ flows, wanted, atol=1e-6),
        "a cut-out needs one cell with four caps or more, a cap along each of its edges, and none across it",
    )
    return Bypass(segment, flows, into_nodes @ flows)
