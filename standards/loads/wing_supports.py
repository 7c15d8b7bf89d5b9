"""What holds the wing: its struts, its root, and the clamps of a static test."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import solver, valid_if
from standards.loads.planform import WingAxis
from standards.loads.rigid_body import beyond_cuts, vectors
from standards.loads.tables import by_case, places_of, texts
from standards.loads.wing import WingLoads, wing_table
from standards.quantities import Acceleration, Distance, Force, Labels, Mass, Moment, Series, Texts


@dataclass(frozen=True)
class Struts:
    """The front one first. Each runs from the wing to its foot."""

    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]
    foot_x: Series[Distance]
    foot_y: Series[Distance]
    foot_z: Series[Distance]

    @property
    def heads(self) -> Any:
        return vectors(self.x, self.y, self.z)

    @property
    def directions(self) -> Any:
        """In which tension pulls the wing."""
        along = vectors(self.foot_x, self.foot_y, self.foot_z) - self.heads
        return along / np.linalg.norm(along, axis=1, keepdims=True)


@dataclass(frozen=True)
class StrutLoads:
    """Tension is positive. A single strut is the front one."""

    rows: Labels
    case: Texts
    group: Texts
    front: Series[Force]
    rear: Series[Force]


@dataclass(frozen=True)
class RootLoads:
    rows: Labels
    case: Texts
    group: Texts
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    axial: Series[Force]
    chordwise: Series[Force]
    chordwise_bending: Series[Moment]


@dataclass(frozen=True)
class ClampLoads:
    """`mass` is that whose weight is the clamp's load."""

    rows: Labels
    clamp: Texts
    position: Series[Distance]
    load: Series[Force]
    mass: Series[Mass]


@solver(reference="Pin-ended struts", method="Puts the struts in order from front to rear.")
def struts(
    x: Series[Distance],
    y: Series[Distance],
    z: Series[Distance],
    foot_x: Series[Distance],
    foot_y: Series[Distance],
    foot_z: Series[Distance],
) -> Struts:
    """The one or two struts of one half of the wing."""
    valid_if(len(x) <= 2 and len(set(x)) == len(x), "a half of the wing may have one strut, or two behind each other")
    valid_if(foot_y < y, "a strut's foot must lie inboard of where it meets the wing")
    return Struts(*(column[np.argsort(x)] for column in (x, y, z, foot_x, foot_y, foot_z)))


@solver(
    reference="Statics of a wing that is hinged at its root",
    method="The struts cancel the bending moment at the root. Two struts hold two straight spars without a torsion "
    "box, which share each load along the chord by the law of the lever.",
)
def strut_loads(free: WingLoads, axis: WingAxis, bracing: Struts) -> StrutLoads:
    """Force in each strut."""
    valid_if((axis.y[0] < bracing.y) & (bracing.y < axis.y[-1]), "a strut must meet the wing between root and tip")
    arms = np.cross(bracing.heads - [axis.x[0], axis.y[0], axis.z[0]], bracing.directions)[:, 0]
    valid_if(np.abs(arms) > 0.01 * (bracing.y - axis.y[0]), "a strut must not point at the hinge of the root")
    cases, grid = by_case(free.case, free.station)
    on_rear = np.zeros(len(cases))
    if len(arms) == 2:
        about_front = free.torsion[grid] - (axis.x - bracing.x[0]) * free.shear[grid]
        on_rear = -(about_front[:, 1:] + about_front[:, :-1]) @ np.diff(axis.y) / (2 * np.ptp(bracing.x))
    on_front = free.bending[grid[:, 0]] - on_rear
    return StrutLoads(cases, texts(cases), free.group[grid[:, 0]], -on_front / arms[0], -on_rear / arms[-1])


@solver(reference="Superposition", method="Adds the struts' forces to the loads at every station inboard of them.")
def braced_loads(free: WingLoads, axis: WingAxis, bracing: Struts, forces: StrutLoads) -> WingLoads:
    """Loads along a wing with struts."""
    tension = np.column_stack([forces.front, forces.rear])[:, : len(bracing.x), None]
    held = beyond_cuts(tension * bracing.directions, bracing.heads, vectors(axis.x, axis.y, axis.z), axis=1)
    unheld = [free.chordwise, free.axial, free.shear, free.bending, free.torsion, -free.chordwise_bending]
    loads = held + np.column_stack(unheld).reshape(held.shape)
    return wing_table(forces.rows, forces.group, axis.y, loads)


@solver(reference="Loads along the wing", method="Takes the innermost station of each case.")
def root_loads(
    case: Texts,
    group: Texts,
    station: Series[Distance],
    shear: Series[Force],
    bending: Series[Moment],
    torsion: Series[Moment],
    axial: Series[Force],
    chordwise: Series[Force],
    chordwise_bending: Series[Moment],
) -> RootLoads:
    """What one half of the wing puts on its attachment."""
    cases, grid = by_case(case, station)
    columns = (case, group, shear, bending, torsion, axial, chordwise, chordwise_bending)
    return RootLoads(cases, *(column[grid[:, 0]] for column in columns))


@dataclass(frozen=True)
class NetLift:
    rows: Labels
    load: Series[Force]


@solver(reference="Loads along the wing", method="Takes the shear at the innermost station of each case.")
def net_lift(case: Texts, station: Series[Distance], shear: Series[Force]) -> NetLift:
    """Air load less inertia on one half of the wing."""
    cases, grid = by_case(case, station)
    return NetLift(cases, shear[grid[:, 0]])


@solver(
    reference="Law of the lever",
    method="Shares the load between every two clamps by its distance from each. The shear at the root and the bending "
    "moment at the root and at every inner clamp are then those of the case. Loads are positive as the test pulls.",
)
def clamp_loads(
    case: Texts,
    station: Series[Distance],
    shear: Series[Force],
    bending: Series[Moment],
    tested: str,
    clamp: Labels,
    position: Series[Distance],
    gravity: Acceleration,
) -> ClampLoads:
    """The load at each clamp of a static test of one half of the wing."""
    cases, grid = by_case(case, station)
    rows = grid[places_of([tested], cases, "load case of the wing named")[0]]
    station, shear, bending = station[rows], shear[rows], bending[rows]
    order = np.argsort(position)
    y = position[order]
    valid_if(len(y) > 1 and (np.diff(y) > 0).all(), "a test needs at least two clamps, each at a position of its own")
    valid_if((station[0] <= y) & (y <= station[-1]), "every clamp must lie between the root and the tip")
    # Between two stations the bending moment is the cubic that has the shear as its slope.
    bay = np.clip(np.searchsorted(station, y) - 1, 0, len(station) - 2)
    length = np.diff(station)[bay]
    way = (y - station[bay]) / length
    moment = bending[bay] + way**2 * (3 - 2 * way) * np.diff(bending)[bay]
    moment -= length * way * (1 - way) * ((1 - way) * shear[bay] - way * shear[bay + 1])
    moment[[0, -1]] = bending[0] - shear[0] * (y[0] - station[0]), 0
    load = np.empty(len(y))
    load[order] = -np.diff([shear[0], *(-np.diff(moment) / np.diff(y)), 0]) * np.sign(shear[0])
    valid_if(load > 0, "a clamp would have to push against the others; move the clamps, or test another case")
    return ClampLoads(tuple(clamp), texts(clamp), position, load, load / gravity)
