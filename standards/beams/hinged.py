"""A control surface as a beam on its hinges. y is aft from the hinge line, and z lies along a positive load."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from standards import open_unless, solver
from standards.beams.supported import Forces, Movements, Supports
from standards.quantities import Angle, Distance, Force, Length, Moment, Ratio, Series, Stiffness, Texts, Values
from standards.shells.analysis import Shape

_STATICS = "Statics"
HORN = "horn"


@dataclass(frozen=True)
class Hinges:
    """A stiffness of 0 is a rigid bracket."""

    hinge: Texts
    station: Series[Distance]
    stiffness: Series[Stiffness]


@dataclass(frozen=True)
class Misalignment:
    """How far each hinge lies off the line through the outer two, when its carrier bends most to each side."""

    hinge: Texts
    one_way: Series[Length]
    other_way: Series[Length]


@dataclass(frozen=True)
class HingedLoads:
    forces: Forces
    movements: Movements


@solver(reference=_STATICS, method="Each hinge is pinned, and the horn alone holds the twist.")
def hinge_supports(hinges: Hinges, horn_station: Distance) -> Supports:
    """The supports of a control surface."""
    open_unless(HORN not in hinges.hinge, f"a hinge cannot have the name '{HORN}'")
    is_horn = np.arange(len(hinges.hinge) + 1) == len(hinges.hinge)
    holds = np.where(is_horn, "nothing", "pinned")
    stations, stiffness = np.append(hinges.station, horn_station), np.append(hinges.stiffness, 0)
    return Supports(np.append(hinges.hinge, HORN), stations, holds, is_horn, is_horn, stiffness)


@solver(
    reference="Beam theory",
    method="Of all the carrier's cases, takes the two in which a hinge lies furthest to each side of the line through "
    "the outer hinges.",
)
def misalignment(hinges: Hinges, carrier: Shape) -> Misalignment:
    """What the bending of the wing or tail does to the hinge line."""
    stations = carrier.station[carrier.case == carrier.case[0]]
    is_on_it = (hinges.station >= stations[0]) & (hinges.station <= stations[-1])
    open_unless(is_on_it, "a hinge lies beyond the ends of the structure that carries it")
    weights = np.array([np.interp(hinges.station, stations, unit) for unit in np.eye(len(stations))])
    lift = carrier.deflection.reshape(-1, len(stations)) @ weights
    inner, outer = np.argmin(hinges.station), np.argmax(hinges.station)
    open_unless(inner != outer, "a control surface needs two hinges")
    share = (hinges.station - hinges.station[inner]) / np.ptp(hinges.station)
    off_line = lift - np.outer(lift[:, inner], 1 - share) - np.outer(lift[:, outer], share)
    return Misalignment(hinges.hinge, off_line[off_line.max(axis=1).argmax()], off_line[off_line.min(axis=1).argmin()])


@solver(reference="Beam theory", method="The hinges stay in one line.")
def aligned(hinges: Hinges) -> Misalignment:
    """The hinge line of a surface on two hinges, which the bending of its carrier does not strain."""
    return Misalignment(hinges.hinge, 0 * hinges.station, 0 * hinges.station)


@solver(
    reference=_STATICS,
    method="The air load follows the chord, and its moment the square of the chord. The rod pulls along the fixed "
    "surface. Each case is taken with the carrier bent each way, and at full travel each way, where the carrier bends "
    "the surface about its stiff axis too.",
)
def hinged_loads(
    case: Texts,
    load: Series[Force],
    hinge_moment: Series[Moment],
    start: Distance,
    end: Distance,
    taper: Ratio,
    horn_station: Distance,
    horn_height: Length,
    travel: Angle,
    off_line: Misalignment,
) -> HingedLoads:
    """The forces on a control surface and the movements of its hinges. The horn's height is along z."""
    bends = {"": off_line.one_way}
    if np.any([off_line.one_way, off_line.other_way]):
        bends = {" / bent one way": off_line.one_way, " / bent the other way": off_line.other_way}
    forces, movements = [], []
    # The horn's force has a moment that balances the hinge moment.
    pull, whole = hinge_moment / horn_height, (start, end - start)
    for (bent, offsets), (turned, angle) in product(bends.items(), {" / down": travel, " / up": -travel}.items()):
        names = case + bent + turned
        forces += [
            _columns(names, *whole, taper, 0, 0, load, 0, 0),
            _columns(names, *whole, taper**2, 0, 0, 0, hinge_moment, 0),
            _columns(names, horn_station, 0, 1, 0, pull, pull * np.tan(angle), 0, 0),
        ]
        movements += [
            _columns(names, np.array(hinge, dtype=object), -offset * np.sin(angle), offset)
            for hinge, offset in zip(off_line.hinge, offsets, strict=True)
        ]
    cases, hinges, along_y, along_z = map(np.concatenate, zip(*movements, strict=True))
    moved = Movements(tuple(cases + " / " + hinges), cases, hinges, along_y, along_z)
    return HingedLoads(Forces(*map(np.concatenate, zip(*forces, strict=True))), moved)


def _columns(*cells: Values) -> tuple[Values, ...]:
    return tuple(np.broadcast_arrays(*cells))
