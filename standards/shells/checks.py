"""What one check of one wall or cap finds at one cut, in every case."""

from typing import NamedTuple

import numpy as np

from standards.quantities import Values


class Check(NamedTuple):
    """`table` names the results that it belongs to.

    The stresses are those of the faces. Each limit is the stress that gives this failure alone, or 0 if none does.
    `added` is the part of the utilisation that comes from a web's crushing, or from bending by buckled sheet.
    """

    table: str
    part: str
    mode: str
    utilisation: Values
    stress: Values = 0.0
    limit: Values = 0.0
    shear_stress: Values = 0.0
    shear_limit: Values = 0.0
    added: Values = 0.0


class Uncovered(NamedTuple):
    """Stands for a check that the methods do not cover."""

    table: str
    reason: str


def at_worst(utilisation: Values, *others: Values) -> list[Values]:
    """Of arrays by place and case, the cells at the place where each case's utilisation is highest."""
    places, cases = utilisation.argmax(axis=0), np.arange(utilisation.shape[1])
    return [cells[places, cases] for cells in (utilisation, *others)]
