"""How a ring or a group of equal bolts shares a force and a moment, with rigid flanges."""

from dataclasses import dataclass

import numpy as np

from standards import calculation, solver, valid_if
from standards.quantities import Count, Force, Groups, Labels, Length, Magnitude, Moment, Series, Texts, Values

_ELASTIC = "Elastic bolt pattern"


@calculation(reference=_ELASTIC)
def ring_tension(force: Force, moment: Moment, count: Count, radius: Length) -> Magnitude[Force]:
    """Axial load on the worst bolt of an evenly spaced ring."""
    valid_if(count >= 3, "a ring needs at least three bolts to carry a moment about any axis")
    return force / count + 2 * np.abs(moment) / (count * radius)


@calculation(reference=_ELASTIC)
def ring_shear(force: Force, torsion: Moment, count: Count, radius: Length) -> Magnitude[Force]:
    """Shear on the bolt of a ring where the force and the torsion act together."""
    return np.abs(force) / count + np.abs(torsion) / (count * radius)


@dataclass(frozen=True)
class BoltLoads:
    rows: Labels
    case: Texts
    bolt: Texts
    axial: Series[Force]
    shear_y: Series[Force]
    shear_z: Series[Force]


@solver(
    reference=_ELASTIC,
    method="The loads are moved to the pattern's centroid. Forces are shared evenly, and moments in proportion "
    "to each bolt's distance from the centroid, with the product of inertia.",
)
def group_loads(
    bolts: Labels,
    y: Series[Length],
    z: Series[Length],
    cases: Labels,
    force_x: Series[Force],
    force_y: Series[Force],
    force_z: Series[Force],
    moment_x: Series[Moment],
    moment_y: Series[Moment],
    moment_z: Series[Moment],
) -> BoltLoads:
    """Load on every bolt in every case. The bolts lie along x, and the loads act at y = z = 0."""
    arm_y, arm_z = y - y.mean(), z - z.mean()
    arms = np.array([arm_y, arm_z])
    # The first moments of the bolts' axial loads, and the torsion, about the centroid.
    tilt = np.array([-moment_z - y.mean() * force_x, moment_y - z.mean() * force_x])
    torsion = moment_x - y.mean() * force_z + z.mean() * force_y
    polar = np.sum(arms**2)
    valid_if(polar > 0, "a group needs bolts at two places at least")
    valid_if(len(set(zip(y, z, strict=True))) == len(bolts), "two bolts are at one place; remove or move one of them")
    shares = np.linalg.pinv(arms, rcond=1e-9)
    scale = np.abs(tilt).max(axis=0) + np.abs(force_x) * np.sqrt(polar)
    valid_if(np.abs(arms @ shares @ tilt - tilt) <= 1e-9 * scale, "bolts in one line carry no moment about that line")

    def by_case_and_bolt(force: Values, from_moment: Values) -> Values:
        return (force[:, np.newaxis] / len(bolts) + from_moment).ravel()

    return BoltLoads(
        rows=tuple(f"{case} / {bolt}" for case in cases for bolt in bolts),
        case=np.repeat(cases, len(bolts)),
        bolt=np.tile(bolts, len(cases)),
        axial=by_case_and_bolt(force_x, (shares @ tilt).T),
        shear_y=by_case_and_bolt(force_y, -np.outer(torsion, arm_z) / polar),
        shear_z=by_case_and_bolt(force_z, np.outer(torsion, arm_y) / polar),
    )


@solver(reference="Pythagoras", method="Every pair of bolts is measured.")
def least_spacing(y: Series[Length], z: Series[Length]) -> Length:
    """Distance between the two bolts that are nearest to each other."""
    valid_if(len(y) > 1, "a group needs bolts at two places at least")
    first, second = np.triu_indices(len(y), k=1)
    return np.hypot(y[first] - y[second], z[first] - z[second]).min()


@dataclass(frozen=True)
class GroupSums:
    """What all the bolts of a joint carry together, in each load case."""

    shear: Series[Magnitude[Force]]
    clamp_loss: Series[Force]


@solver(
    reference="Global slip, as in the Bolt Analysis Tool (BAT) 0.8 after ECSS-E-HB-32-23A",
    method="The bolts of each load case are added up. Shears are added by their sizes, so opposite ones do not cancel, "
    "and the bolts need no common axes.",
)
def group_sums(case: Groups, shear: Series[Force], clamp_loss: Series[Force]) -> GroupSums:
    """The shear on a whole joint, and the clamp force that its interface loses."""

    def summed(loads: Values) -> Values:
        return np.bincount(case, np.broadcast_to(loads, len(case)))

    return GroupSums(summed(shear), summed(clamp_loss))
