"""A rigid body on elastic mounts, each of them three springs at right angles."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.places import at_one_place
from standards.quantities import (
    Angle,
    Force,
    Labels,
    Length,
    Magnitude,
    Moment,
    Ratio,
    Series,
    Stiffness,
    Texts,
    Values,
)

_REFERENCE = "Rigid body on elastic mounts; Horký (2017), eq. 34 to 39"
_SMALL_ROTATION = np.radians(10)
_FINITE_ROTATION = np.radians(45)
# Relative to the stiffest motion, or to the largest load: what is smaller than this is rounding.
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class Suspension:
    rows: Labels
    x: Series[Length]
    y: Series[Length]
    z: Series[Length]
    k_xx: Series[Stiffness]
    k_yy: Series[Stiffness]
    k_zz: Series[Stiffness]
    k_xy: Series[Stiffness]
    k_xz: Series[Stiffness]
    k_yz: Series[Stiffness]

    @property
    def matrices(self) -> Values:
        """One stiffness matrix for each mount."""
        rows = [[self.k_xx, self.k_xy, self.k_xz], [self.k_xy, self.k_yy, self.k_yz], [self.k_xz, self.k_yz, self.k_zz]]
        return np.transpose(rows, (2, 0, 1))


@dataclass(frozen=True)
class Reactions:
    rows: Labels
    case: Texts
    mount: Texts
    x: Series[Force]
    y: Series[Force]
    z: Series[Force]
    resultant: Series[Magnitude[Force]]
    deflection: Series[Length]
    largest_rotation: Angle
    residual: Ratio


@solver(
    reference=_REFERENCE,
    method="Each mount's springs are turned about x by its roll, then about y by its pitch, then about z by its yaw.",
)
def suspension(
    mounts: Labels,
    x: Series[Length],
    y: Series[Length],
    z: Series[Length],
    stiffness_x: Series[Stiffness],
    stiffness_y: Series[Stiffness],
    stiffness_z: Series[Stiffness],
    roll: Series[Angle],
    pitch: Series[Angle],
    yaw: Series[Angle],
) -> Suspension:
    """The mounts' places and stiffness matrices in the body's axes."""
    twins = at_one_place(mounts, x, y, z)
    open_unless(not twins, f"two mounts are at one place, {twins}; list each mount once, with all its springs")
    turn = _about(2, yaw) @ _about(1, pitch) @ _about(0, roll)
    principal = np.column_stack(np.broadcast_arrays(stiffness_x, stiffness_y, stiffness_z, x)[:3])
    k = np.einsum("mik,mk,mjk->ijm", turn, principal, turn)
    return Suspension(tuple(mounts), x, y, z, k[0, 0], k[1, 1], k[2, 2], k[0, 1], k[0, 2], k[1, 2])


@solver(
    reference=_REFERENCE,
    method="The six equations of equilibrium are solved for the body's shift and rotation. With small rotations they "
    "are linear. With finite ones they are written on the displaced body and solved by Powell's hybrid method, while "
    "the loads and the springs keep their directions. The residual is what is left unbalanced, over the load.",
)
def reactions(
    rotations: str,
    mounts: Suspension,
    cases: Labels,
    force_x: Series[Force],
    force_y: Series[Force],
    force_z: Series[Force],
    moment_x: Series[Moment],
    moment_y: Series[Moment],
    moment_z: Series[Moment],
) -> Reactions:
    """Force of every mount on the body in every case. The loads act at the origin."""
    body = _Body(mounts)
    loads = np.column_stack([force_x, force_y, force_z, *(np.array([moment_x, moment_y, moment_z]) / body.size)])
    loads = loads / body.force
    motions = np.linalg.solve(body.stiffness, loads.T).T
    if rotations == "small":
        shifts = np.einsum("mij,cj->cmi", body.levers, motions)
        unbalanced = motions @ body.stiffness - loads
        limit, mend = _SMALL_ROTATION, "stiffen or spread the mounts, or take finite rotations"
    else:
        motions = np.array([body.settle(*each) for each in zip(cases, loads, motions, strict=True)])
        shifts = np.array([body.shifts(motion) for motion in motions])
        unbalanced = np.array([body.unbalanced(*each) for each in zip(motions, loads, strict=True)])
        limit, mend = _FINITE_ROTATION, "stiffen or spread the mounts"
    angles = np.linalg.norm(motions[:, 3:], axis=1)
    turned = f"'{cases[angles.argmax()]}' turns the body by {np.degrees(angles.max()):.3g} deg"
    valid_if(angles <= limit, f"{turned}, and the method holds to {np.degrees(limit):.0f} deg; {mend}")

    scale = np.abs(loads).max(axis=1)
    forces = -np.einsum("mij,cmj->cmi", body.springs, shifts)
    # Rounding differs between machines, and would make sealed evidence stale.
    forces[np.abs(forces) <= _NEGLIGIBLE * scale[:, np.newaxis, np.newaxis]] = 0
    x, y, z = forces.reshape(-1, 3).T * body.force
    return Reactions(
        rows=tuple(f"{case} / {mount}" for case in cases for mount in mounts.rows),
        case=np.repeat(cases, len(mounts.rows)),
        mount=np.tile(mounts.rows, len(cases)),
        x=x,
        y=y,
        z=z,
        resultant=np.sqrt(x**2 + y**2 + z**2),
        deflection=np.linalg.norm(shifts, axis=2).ravel() * body.size,
        largest_rotation=angles.max(),
        residual=np.max(np.abs(unbalanced).max(axis=1) / np.where(scale > 0, scale, 1)),
    )


class _Body:
    """Lengths are in units of `size` and forces in units of `force`, so that a shift and an angle compare.

    A motion is the shift of the origin, followed by the rotation vector.
    """

    def __init__(self, mounts: Suspension) -> None:
        places = np.column_stack([mounts.x, mounts.y, mounts.z])
        springs = mounts.matrices
        mechanism = "the mounts form a mechanism; add a mount or a stiffness, so that they hold every shift and turn"
        self.size = np.abs(places).max()
        self.force = springs.max() * self.size
        valid_if(self.force > 0, mechanism)
        self.places, self.springs = places / self.size, springs / springs.max()
        # How far each mount moves for each small motion.
        self.levers = np.array([np.hstack([np.eye(3), np.cross(place, np.eye(3))]) for place in self.places])
        self.stiffness = np.einsum("mik,mij,mjl->kl", self.levers, self.springs, self.levers)
        modes = np.linalg.eigvalsh(self.stiffness)
        valid_if(modes[0] > _NEGLIGIBLE * modes[-1], mechanism)

    def shifts(self, motion: Values) -> Values:
        """Rodrigues' formula, written so that a tiny rotation loses no digits."""
        rotation = motion[3:]
        half_turns = np.linalg.norm(rotation) / np.pi
        tangent = np.cross(rotation, self.places)
        inward = np.cross(rotation, tangent)
        return motion[:3] + np.sinc(half_turns) * tangent + np.sinc(half_turns / 2) ** 2 / 2 * inward

    def unbalanced(self, motion: Values, load: Values) -> Values:
        shifts = self.shifts(motion)
        forces = np.einsum("mij,mj->mi", self.springs, shifts)
        moments = np.cross(self.places + shifts - motion[:3], forces)
        return np.concatenate([forces.sum(axis=0), moments.sum(axis=0)]) - load

    def settle(self, case: str, load: Values, start: Values) -> Values:
        from scipy.optimize import approx_fprime, root

        def tangent(motion: Values, load: Values) -> Values:
            return approx_fprime(motion, self.unbalanced, 1e-8, load)

        motion = root(self.unbalanced, start, args=(load,), jac=tangent, tol=1e-13).x
        is_balanced = np.abs(self.unbalanced(motion, load)) <= _NEGLIGIBLE * np.abs(load).max()
        valid_if(is_balanced, f"the solve does not converge for '{case}'; stiffen or spread the mounts")
        is_stable = np.linalg.eigvals(tangent(motion, load)).real > 0
        valid_if(is_stable, f"the body topples on its mounts in '{case}'; stiffen or spread them")
        return motion


def _about(axis: int, angles: Values) -> Values:
    """One matrix for each angle, of the rotation about a coordinate axis."""
    cross = np.cross(np.eye(3), np.eye(3)[axis])
    return np.eye(3) + np.multiply.outer(np.sin(angles), cross) + np.multiply.outer(1 - np.cos(angles), cross @ cross)
