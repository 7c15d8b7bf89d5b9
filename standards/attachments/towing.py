"""The pull of a glider's rope on the hook of a tug. x is aft, y is to the right and z is up."""

from dataclasses import dataclass

import numpy as np

from standards import solver, valid_if
from standards.attachments.bridles import Directions, Place
from standards.loads.tables import beam_rows
from standards.quantities import Distance, Force, Labels, Moment, Series, Texts

_STATICS = "Statics"


@dataclass(frozen=True)
class HookLoads:
    rows: Labels
    tension: Series[Force]
    force_x: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]


@dataclass(frozen=True)
class BodyLoads:
    """Loads along the fuselage, with the signs of its own."""

    rows: Labels
    case: Texts
    group: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    axial: Series[Force]
    side_shear: Series[Force]
    side_bending: Series[Moment]


@solver(reference=_STATICS, method="The rope pulls with its whole force in each direction.")
def hook_loads(directions: Directions, force: Force) -> HookLoads:
    """The rope's force on the hook."""
    components = (force * share for share in (directions.x, directions.y, directions.z))
    return HookLoads(directions.rows, np.full(len(directions.rows), force), *components)


@solver(
    reference=_STATICS,
    method="The fuselage is a cantilever behind the wing, and carries the rope's force with no relief from its inertia "
    "or its tails. Behind the hook it carries nothing.",
)
def towed_fuselage(pulls: HookLoads, hook: Place, start: Distance, end: Distance, axis_z: Distance) -> BodyLoads:
    """The loads that the rope alone puts on the fuselage."""
    valid_if(start < hook.x <= end, "the hook must lie on the fuselage, behind the wing")
    stations = np.array([start, hook.x, hook.x, end] if hook.x < end else [start, hook.x])
    is_ahead = (np.arange(len(stations)) < 2)[:, None]
    force = np.column_stack([pulls.force_x, pulls.force_y, pulls.force_z])[:, None] * is_ahead
    arms = np.column_stack(np.broadcast_arrays(hook.x - stations, hook.y, hook.z - axis_z))
    about_x, about_y, about_z = np.cross(arms, force).reshape(-1, 3).T
    axial, side_shear, shear = force.reshape(-1, 3).T
    cases = [f"towing / {row}" for row in pulls.rows]
    rows = beam_rows(cases, ["towing"] * len(cases), stations)
    return BodyLoads(
        *rows, shear=shear, bending=-about_y, torsion=about_x, axial=axial, side_shear=side_shear, side_bending=about_z
    )
