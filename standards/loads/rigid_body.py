"""The aeroplane as a rigid body: how forces accelerate it, and what a cut through it carries."""

from typing import Any, NamedTuple

import numpy as np

from standards import valid_if
from standards.loads.balance import Loadings
from standards.loads.tables import AppliedLoads, places_of


class Motion(NamedTuple):
    """A row for each case. `linear` leaves gravity out, so the inertia loads include the weight."""

    centre: Any
    linear: Any
    angular: Any

    def of(self, cases: Any) -> "Motion":
        return Motion(*(column[cases] for column in self))

    def inertia_forces(self, mass: Any, position: Any) -> Any:
        """On each point of mass in each case."""
        turning = np.cross(self.angular[:, None], position - self.centre[:, None])
        return -mass[..., None] * (self.linear[:, None] + turning)


class Forces(NamedTuple):
    """Forces on the aeroplane, laid out by case and padded with zeros. Each case has its first row in `first`."""

    cases: tuple[str, ...]
    first: Any
    position: Any
    force: Any
    part: Any


def vectors(x: Any, y: Any, z: Any) -> Any:
    """Three columns as one array of vectors."""
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1).astype(float)


def centres_of(loaded: Loadings, at: Any) -> Any:
    """The centre of gravity of each chosen loading."""
    return vectors(loaded.x[at], 0, loaded.z[at])


def motion_under(force: Any, moment: Any, loaded: Loadings, at: Any, mass: Any) -> Motion:
    """`moment` is about the centre of gravity of the loadings `at`, whose items are scaled to `mass`."""
    zero = np.zeros(len(at))
    ixx, iyy, izz, ixz = (
        inertia[at] * mass / loaded.mass[at] for inertia in (loaded.ixx, loaded.iyy, loaded.izz, loaded.ixz)
    )
    valid_if((iyy > 0) & (ixx * izz > ixz**2), "the mass list must give the aeroplane inertia about every axis")
    tensor = np.stack([vectors(ixx, zero, -ixz), vectors(zero, iyy, zero), vectors(-ixz, zero, izz)], axis=1)
    return Motion(centres_of(loaded, at), force / mass[:, None], np.linalg.solve(tensor, moment[..., None])[..., 0])


def ground_motion(applied: AppliedLoads, forces: Forces, loaded: Loadings, gravity: float) -> tuple[Motion, Any]:
    """How the gear's `forces` and the wing's lift accelerate the aeroplane in each case, and that lift."""
    loading, mass = applied.loading[forces.first], applied.mass[forces.first]
    at, lift = places_of(loading, loaded.rows, "loading"), applied.lift[forces.first] * mass * gravity
    force, moment = resultant(forces.force, forces.position, centres_of(loaded, at))
    return motion_under(force + vectors(0, 0, lift), moment, loaded, at, mass), lift


def forces_by_case(applied: AppliedLoads) -> Forces:
    """The applied forces, grouped by load case."""
    cases = tuple(dict.fromkeys(applied.case))
    case = places_of(applied.case, cases, "case")
    order = np.argsort(case, kind="stable")
    starts = np.searchsorted(case[order], np.arange(len(cases)))
    slots = case[order], np.arange(len(case)) - starts[case[order]]
    shape = len(cases), slots[1].max() + 1
    position, force, part = np.zeros((*shape, 3)), np.zeros((*shape, 3)), np.full(shape, "", dtype=object)
    position[slots] = vectors(applied.x, applied.y, applied.z)[order]
    force[slots] = vectors(applied.fx, applied.fy, applied.fz)[order]
    part[slots] = np.asarray(applied.part, dtype=object)[order]
    return Forces(cases, order[starts], position, force, part)


def resultant(force: Any, position: Any, about: Any) -> tuple[Any, Any]:
    """Force and moment in each case, from forces laid out by case and point."""
    return force.sum(1), np.cross(position - about[:, None], force).sum(1)


def beyond_cuts(force: Any, position: Any, cuts: Any, axis: int, couple: Any = 0.0) -> Any:
    """The force and the moment about each cut of all that lies at or beyond it along an axis: case, cut, component."""
    is_beyond = (position[..., None, :, axis] >= cuts[:, None, axis]).astype(float)
    total = is_beyond @ force
    moment = is_beyond @ (np.cross(position, force) + couple) - np.cross(cuts, total)
    return np.concatenate([total, moment], axis=-1)


def without_rounding(loads: Any) -> Any:
    """Where loads cancel, at a hinge or a free end, nothing is left that structure would have to carry."""
    largest = np.abs(loads).reshape(-1, 2, 3).max((0, 2)).repeat(3)
    return np.where(np.abs(loads) > 1e-10 * largest, loads, 0.0)


def stations_between(start: float, end: float, count: float, jumps: Any) -> Any:
    """Even steps, and a station on either side of each point at which a force makes the loads jump."""
    gap = (end - start) * 1e-4
    jumps = np.unique(jumps[(jumps > start + gap) & (jumps < end - 3 * gap)])
    jumps = jumps[np.diff(jumps, prepend=-np.inf) > 3 * gap]
    even = np.linspace(start, end, int(count) + 1)
    is_clear = (np.abs(even[:, None] - jumps) > 2 * gap).all(1)
    is_clear[[0, -1]] = True
    return np.unique(np.concatenate([even[is_clear], jumps - gap / 2, jumps + gap / 2]))
