"""The mass of a beam that is made of bays."""

import numpy as np

from standards import solver
from standards.quantities import Area, Density, Distance, Mass, Series


@solver(
    reference="Sum of prisms", method="Each bay keeps its first section up to the next bay, and the last up to the tip."
)
def mass_of_bays(station: Series[Distance], area: Series[Area], tip: Distance, density: Density) -> Mass:
    """Mass of a beam from its first bay to its tip."""
    order = np.argsort(station)
    lengths = np.diff(np.minimum(np.append(station[order], tip), tip))
    return density * lengths @ np.broadcast_to(area, len(station))[order]
