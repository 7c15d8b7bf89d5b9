"""The nodes of a frame that other items own: an engine's mounts, or the axle of a gear."""

from dataclasses import dataclass

import numpy as np

from standards import solver
from standards.quantities import Labels, Length, Series, Texts


@dataclass(frozen=True)
class Places:
    rows: Labels
    x: Series[Length]
    y: Series[Length]
    z: Series[Length]


@solver(reference="Bookkeeping", method="Adds each of the other places that the frame does not list itself.")
def with_places(nodes: Places, names: Texts, x: Series[Length], y: Series[Length], z: Series[Length]) -> Places:
    """The frame's own nodes, and then those that it takes from another item."""
    is_new = ~np.isin(names, nodes.rows)
    columns = (np.append(own, other[is_new]) for own, other in ((nodes.x, x), (nodes.y, y), (nodes.z, z)))
    return Places((*nodes.rows, *names[is_new]), *columns)
