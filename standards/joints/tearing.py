"""How the sheet around a group of fasteners tears: across its net section, or as a block."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import Force, Labels, Length, Magnitude, Moment, Ratio, Series, Stress, Texts, Values

_AXES = ("y", "z")


@dataclass(frozen=True)
class Tearing:
    """`normal` and `shear` are the stresses in the net section."""

    rows: Labels
    normal: Series[Magnitude[Stress]]
    shear: Series[Magnitude[Stress]]
    block_utilisation: Series[Magnitude[Ratio]]


@dataclass(frozen=True)
class _Pattern:
    """The holes, measured along a part and across it from its centreline."""

    along: Values
    across: Values
    diameter: Values

    @property
    def span(self) -> float:
        return float(np.ptp(self.across))

    def rows(self) -> Values:
        """For each hole, which holes lie on the straight cut through it."""
        return np.abs(self.along[:, None] - self.along) < (self.diameter[:, None] + self.diameter) / 2

    def lost_width(self) -> float:
        """What the holes take from the worst cut. A slanting step between two gives back s² / 4g."""
        order = np.argsort(self.across)
        along, across, lost = self.along[order], self.across[order], self.diameter[order].astype(float)
        for hole in range(1, len(order)):
            gauge = across[hole] - across[:hole]
            gained = (along[hole] - along[:hole]) ** 2 / (4 * np.where(gauge > 0, gauge, np.nan))
            lost[hole] += np.nanmax([0, *(lost[:hole] - gained)])
        return float(lost.max())

    def turned(self) -> "_Pattern":
        return _Pattern(self.across, self.along, self.diameter)


@solver(
    reference="Net section with Cochrane's rule for staggered holes; block shear after AISC 360, J4.3",
    method="The whole load passes through the worst cut across the part, which is centred on the holes. A width of "
    "0 is the least that the edge distance allows. A part whose direction is not known is taken both ways. A block "
    "tears out between the outer lines of holes, or between one of them and the far edge.",
)
def tearing(
    y: Series[Length],
    z: Series[Length],
    diameter: Series[Length],
    edge_distance: Length,
    width: Length,
    runs_along: str,
    thickness: Length,
    tensile_strength: Stress,
    shear_strength: Stress,
    case: Texts,
    force_y: Series[Force],
    force_z: Series[Force],
    moment_x: Series[Moment],
) -> Tearing:
    """The stresses in the net section of one sheet, and the share of its strength in block shear that it needs."""
    force_y, force_z, moment_x = np.broadcast_arrays(force_y, force_z, moment_x)
    middle_y, middle_z = (y.max() + y.min()) / 2, (z.max() + z.min()) / 2
    along_y = _Pattern(y - middle_y, z - middle_z, np.broadcast_to(diameter, len(y)))
    moment = abs(moment_x - middle_y * force_z + middle_z * force_y)
    stresses, blocks = [], []
    for axis, holes, pull, side in zip(
        _AXES, (along_y, along_y.turned()), (force_y, force_z), (force_z, force_y), strict=True
    ):
        least = holes.span + 2 * edge_distance
        own = width if width and axis == runs_along else least
        open_unless(own >= least * (1 - 1e-9), "the width is less than the holes and their edge distance need")
        if runs_along == axis or runs_along not in _AXES:
            stresses.append(_net_stresses(holes, own, pull, side, moment))
        blocks.append(abs(pull) / _block_strength(holes, own, edge_distance, tensile_strength, shear_strength))
    normal, shear = np.max(stresses, axis=0) / thickness
    return Tearing(tuple(case), normal, shear, np.hypot(*blocks) / thickness)


def _net_stresses(holes: _Pattern, width: float, pull: Values, side: Values, moment: Values) -> tuple[Values, Values]:
    net = width - holes.lost_width()
    open_unless(net > 0, "the holes leave nothing of the section")
    lost = holes.rows() @ (holes.diameter * (holes.across**2 + holes.diameter**2 / 12))
    modulus = (width**3 / 12 - lost.max()) / (width / 2)
    bending = moment + abs(side) * holes.along.max()
    return abs(pull) / net + bending / modulus, abs(side) / net


def _block_strength(holes: _Pattern, width: float, end: float, tensile: float, shear: float) -> float:
    """For a unit of thickness. The tension on a block that tears to one side is uneven, and counts by half."""
    smallest = holes.diameter.min()
    sheared = np.ptp(holes.along) + end - holes.turned().lost_width() + smallest / 2
    between = max(holes.span - holes.lost_width() + smallest, 0)
    beside = (width - holes.span - holes.diameter.max()) / 2
    return float(shear * sheared + min(shear * sheared + tensile * between, tensile * (between + beside) / 2))
