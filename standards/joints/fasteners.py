"""What each rivet or bolt of a group takes, and what it carries in a sheet."""

from dataclasses import dataclass

import numpy as np

from standards import calculation, open_unless, solver, valid_if
from standards.places import at_one_place
from standards.quantities import Area, Force, Labels, Length, Magnitude, Moment, Ratio, Series, Stress, Texts, Values

# A size that is typed as exactly a limit may miss it in its last bit.
_NEARLY = 1 - 1e-9


@dataclass(frozen=True)
class FastenerLoads:
    rows: Labels
    fastener: Texts
    shear: Series[Magnitude[Force]]


@dataclass(frozen=True)
class Distribution:
    loads: FastenerLoads
    highest: Magnitude[Force]


@solver(
    reference="Elastic bolt pattern",
    method="The force is shared evenly, and the moment about the centroid in proportion to each fastener's distance.",
)
def fastener_loads(
    fasteners: Labels, y: Series[Length], z: Series[Length], force_y: Force, force_z: Force, moment_x: Moment
) -> Distribution:
    """Resultant shear on every fastener, under loads in the plane of the group that act at y = z = 0."""
    shear = _shears(fasteners, y, z, np.ones(len(fasteners)), (force_y, force_z, moment_x))
    return Distribution(FastenerLoads(tuple(fasteners), fasteners, shear), shear.max())


@dataclass(frozen=True)
class FactoredLoads(FastenerLoads):
    loads: FastenerLoads
    at_yield: Series[Magnitude[Force]]
    at_ultimate: Series[Magnitude[Force]]
    in_bearing: Series[Magnitude[Force]]


@solver(
    reference="Elastic bolt pattern",
    method="A fastener's stiffness lies between its diameter, where the sheet gives way, and the square of that, where "
    "its shank does. The loads are shared both ways, and each fastener takes the higher of its two.",
)
def mixed_fastener_loads(
    fasteners: Labels,
    y: Series[Length],
    z: Series[Length],
    diameter: Series[Length],
    force_y: Force,
    force_z: Force,
    moment_x: Moment,
    to_yield: Ratio,
    to_ultimate: Ratio,
    to_bearing: Ratio,
) -> FactoredLoads:
    """Resultant shear on every fastener of a group with several diameters, as given and with each factor."""
    open_unless(diameter > 0, "where the sizes differ, each fastener needs its entry")
    shears = [_shears(fasteners, y, z, diameter**power, (force_y, force_z, moment_x)) for power in (1, 2)]
    shear = np.max(shears, axis=0)
    columns = (tuple(fasteners), fasteners, shear)
    return FactoredLoads(*columns, FastenerLoads(*columns), to_yield * shear, to_ultimate * shear, to_bearing * shear)


def _shears(fasteners: Labels, y: Values, z: Values, stiffness: Values, loads: tuple[float, float, float]) -> Values:
    (force_y, force_z, moment_x), share = loads, stiffness / stiffness.sum()
    centre_y, centre_z = share @ y, share @ z
    arm_y, arm_z = y - centre_y, z - centre_z
    torsion, polar = moment_x - centre_y * force_z + centre_z * force_y, share @ (arm_y**2 + arm_z**2)
    valid_if(polar > 0 or torsion == 0, "one fastener carries no moment; put it on the line of the load")
    twins = at_one_place(fasteners, y, z)
    valid_if(not twins, f"two fasteners are at one place, {twins}; remove or move one of them")
    turn = torsion and torsion / polar
    return share * np.hypot(force_y - turn * arm_z, force_z + turn * arm_y)


@solver(reference="Geometry", method="The least distance between any two.")
def closest_spacing(y: Series[Length], z: Series[Length]) -> Length:
    """From centre to centre."""
    first, second = np.triu_indices(len(y), 1)
    return np.hypot(y[first] - y[second], z[first] - z[second]).min()


@calculation(reference="MIL-HDBK-5J, 1.4.7.1")
def bearing_area(diameter: Length, thickness: Length) -> Area:
    """Area on which a fastener bears. Handbook strengths hold up to t/D = 0.5, so no more of a sheet counts."""
    return diameter * np.minimum(thickness, diameter / 2)


@calculation(reference="MIL-HDBK-5J, 1.4.7.1")
def bearing_load(
    near: Stress, far: Stress, far_ratio: Ratio, edge_distance: Length, diameter: Length, thickness: Length
) -> Force:
    """What a hole bears. Its strength runs straight from `near` at e/D = 1.5 to `far` at `far_ratio`, then level."""
    open_unless(
        edge_distance >= _NEARLY * diameter * np.where(near > 0, 1.5, far_ratio),
        "the material's bearing strengths do not hold so near to an edge or to the next hole",
    )
    open_unless(
        thickness >= _NEARLY * diameter / 4, "handbook bearing strengths need a sheet of a quarter of the diameter"
    )
    short = np.maximum(far_ratio - np.maximum(edge_distance / diameter, 1.5), 0)
    return (far - (far - near) * short / np.maximum(far_ratio - 1.5, 0.001)) * bearing_area(diameter, thickness)


@calculation(reference="MIL-HDBK-5J, 8.1.2, whose table for thin sheet is not in hand")
def thin_sheet_factor(diameter: Length, thickness: Length) -> Ratio:
    """A solid rivet keeps its whole shear strength in a sheet of a third of its diameter."""
    open_unless(
        3 * thickness >= _NEARLY * diameter,
        "thin sheet lowers a rivet's shear strength; give its shear factor, or a tested joint",
    )
    return np.minimum(3 * thickness / diameter, 1)


@calculation(reference="Geometry")
def net_share(holes: Length, width: Length) -> Ratio:
    """Share of a width that its holes leave."""
    valid_if(holes < width, "the holes leave nothing of the section")
    return 1 - holes / width


@solver(
    reference="Tests of the joint",
    method="Runs straight between the thicknesses that were tested. A thicker sheet gets no more than the last.",
)
def tested_strength(tested_thickness: Series[Length], tested_load: Series[Force], thickness: Length) -> Force:
    """What one fastener carries in this sheet."""
    open_unless(thickness >= _NEARLY * tested_thickness.min(), "the joint is not tested in so thin a sheet")
    order = np.argsort(tested_thickness)
    return np.interp(thickness, tested_thickness[order], tested_load[order])
