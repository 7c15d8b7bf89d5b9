"""Loads in the structure between the two halves of a wing."""

from dataclasses import dataclass

import numpy as np

from standards import solver, valid_if
from standards.quantities import Distance, Force, Labels, Moment, Series, Texts

# How the names of a case differ between the two halves.
_SIDES = {"full side": "reduced side", "right wing": "left wing", "down": "up"}
OTHER_SIDE = _SIDES | {other: side for side, other in _SIDES.items()}
_UNSYMMETRICAL = ("unbalanced", "ailerons")


@dataclass(frozen=True)
class HalfWing:
    """What one half puts on its attachment in each case."""

    case: Texts
    group: Texts
    bending: Series[Moment]
    axial: Series[Force]


@dataclass(frozen=True)
class CarryThrough:
    rows: Labels
    case: Texts
    group: Texts
    shear: Series[Force]
    bending: Series[Moment]
    axial: Series[Force]


@solver(
    reference="Equilibrium of a beam between two supports",
    method="The structure takes the bending and the axial force of the root. Its shear is the difference between the "
    "two halves' bending moments over its length. An unsymmetrical case without its other half has no moment there.",
)
def carry_through(root: HalfWing, half_width: Distance) -> CarryThrough:
    """Loads at the right end of the structure between the wing's roots."""
    valid_if(half_width > 0, "the two halves meet at the centreline")
    moments = dict(zip(root.case, root.bending, strict=True))
    other = []
    for case, group, own in zip(root.case, root.group, root.bending, strict=True):
        stem, _, side = case.rpartition(" / ")
        is_one_sided = group in _UNSYMMETRICAL or side.endswith(" wing")
        other.append(moments.get(f"{stem} / {OTHER_SIDE.get(side)}", 0) if is_one_sided else own)
    shear = (root.bending - np.array(other)) / (2 * half_width)
    return CarryThrough(tuple(root.case), root.case, root.group, shear, root.bending, root.axial)
