"""Shear, bending and torsion along the fuselage, which hangs on the wing at two spars."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from standards import solver, valid_if
from standards.loads.balance import Aboard, Loadings
from standards.loads.rigid_body import (
    Forces,
    Motion,
    beyond_cuts,
    centres_of,
    forces_by_case,
    motion_under,
    resultant,
    stations_between,
    vectors,
    without_rounding,
)
from standards.loads.tables import AppliedLoads, BeamLoads, beam_rows, places_of, texts
from standards.loads.trim import TrimmedCases
from standards.quantities import Acceleration, Count, Distance, Flags, Force, Moment, Series, Texts

_LENGTH = 0


@dataclass(frozen=True)
class FuselageBeam:
    station: Series[Distance]
    z: Distance
    front_spar: Distance
    rear_spar: Distance
    wing_z: Distance


@dataclass(frozen=True)
class FuselageLoads(BeamLoads):
    """What lies aft of each station puts on it. Bending is tail up, side bending tail right, torsion right side up."""

    axial: Series[Force]
    side_shear: Series[Force]
    side_bending: Series[Moment]


@dataclass(frozen=True)
class PointLoads:
    """All that loads the fuselage, but for the wing that holds it. A source is a mass, a tail or a leg."""

    case: Texts
    source: Texts
    is_mass: Flags
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]
    force_x: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]
    moment_x: Series[Moment]
    moment_y: Series[Moment]
    moment_z: Series[Moment]
    axis_z: Distance
    rear_spar: Distance


class _Cases(NamedTuple):
    """`forces` are those that act on the fuselage."""

    group: str
    forces: Forces
    loading: Any
    mass: Any
    motion: Motion


@solver(
    reference="Stations along the fuselage",
    method="Even steps from the nose to the tail, and a station on either side of each spar and of each "
    "other point at which a large force acts, because the loads peak there.",
)
def fuselage_beam(
    nose: Distance,
    tail: Distance,
    z: Distance,
    front_spar: Distance,
    rear_spar: Distance,
    wing_z: Distance,
    bays: Count,
    load_points: Series[Distance],
) -> FuselageBeam:
    """The points about which the fuselage's loads are given."""
    valid_if(nose < front_spar < rear_spar < tail, "nose, front spar, rear spar and tail must follow each other in x")
    stations = stations_between(nose, tail, bays, np.append(load_points, [front_spar, rear_spar]))
    return FuselageBeam(stations, z, front_spar, rear_spar, wing_z)


@solver(
    reference="d'Alembert's principle",
    method="The forces of each case accelerate the aeroplane as a rigid body. The fuselage takes the inertia of its "
    "masses, the tail loads and its own gear's loads, and the wing's two spars hold it in equilibrium. "
    "All that lies aft of each station is summed.",
)
def fuselage_loads(
    beam: FuselageBeam,
    trimmed: TrimmedCases,
    tail_x: Distance,
    tailplane: AppliedLoads,
    fin: AppliedLoads,
    gear: AppliedLoads,
    wing_carries_gear: bool,
    aboard: Aboard,
    loaded: Loadings,
    gravity: Acceleration,
) -> FuselageLoads:
    """Loads along the fuselage in flight and on the ground."""
    sources = {"flight": _corners(trimmed, tail_x), "tailplane": tailplane, "fin": fin, "ground": gear}
    families = [_cases(*source, trimmed, tail_x, wing_carries_gear, loaded, gravity) for source in sources.items()]
    names = [case for family in families for case in family.forces.cases]
    valid_if(len(set(names)) == len(names), "every load case of the aeroplane needs a name of its own")
    groups = [family.group for family in families for _ in family.forces.cases]
    loads = without_rounding(np.concatenate([_along(family, beam, aboard, loaded) for family in families]))
    fx, fy, fz, mx, my, mz = loads.reshape(-1, 6).T
    return FuselageLoads(*beam_rows(names, groups, beam.station), fz, -my, mx, fx, fy, mz)


@solver(
    reference="d'Alembert's principle",
    method="The forces of each case accelerate the aeroplane as a rigid body. The inertia of each mass, the tail loads "
    "and the loads of the fuselage's own legs are each given where they act.",
)
def fuselage_point_loads(
    beam: FuselageBeam,
    trimmed: TrimmedCases,
    tail_x: Distance,
    tailplane: AppliedLoads,
    fin: AppliedLoads,
    gear: AppliedLoads,
    wing_carries_gear: bool,
    aboard: Aboard,
    loaded: Loadings,
    gravity: Acceleration,
) -> PointLoads:
    """The loads on the fuselage, each at its own place."""
    sources = {"flight": _corners(trimmed, tail_x), "tailplane": tailplane, "fin": fin, "ground": gear}
    families = [_cases(*source, trimmed, tail_x, wing_carries_gear, loaded, gravity) for source in sources.items()]
    order = {case: number for number, case in enumerate(case for family in families for case in family.forces.cases)}
    blocks = [
        block
        for family in families
        for block in (_outer_forces(family), *_inertia_points(family, beam, aboard, loaded))
    ]
    case, source, is_mass, cells = (np.concatenate(column) for column in zip(*blocks, strict=True))
    rows = np.argsort([order[name] for name in case], kind="stable")
    return PointLoads(case[rows], source[rows], is_mass[rows], *cells[rows].T, beam.z, beam.rear_spar)  # type: ignore[call-arg]


def _outer_forces(cases: _Cases) -> tuple[Any, Any, Any, Any]:
    """The case, the source, that it is no mass, and the place, the force and the couple of each tail load and leg."""
    forces = cases.forces
    part = np.column_stack([forces.part, texts(["tailplane"] * len(forces.cases))])
    leg = np.where(forces.position[..., 1] < 0, "left main gear", "right main gear")
    source = np.select([part == "main", np.isin(part, ["tailplane", "fin"])], [leg, part], "auxiliary gear")
    acts = forces.force.any(axis=-1)
    cells = np.concatenate([forces.position, forces.force, 0 * forces.force], axis=-1)[acts]
    return (
        texts(forces.cases)[np.nonzero(acts)[0]],
        source[acts].astype(object),
        np.zeros(len(cells), dtype=bool),
        cells,
    )


def _inertia_points(
    cases: _Cases, beam: FuselageBeam, aboard: Aboard, loaded: Loadings
) -> Iterator[tuple[Any, Any, Any, Any]]:
    """The same for the masses, a loading at a time."""
    for name, mass in zip(loaded.rows, loaded.mass, strict=True):
        if (chosen := cases.loading == name).any():
            motion, (points, position, own, items) = cases.motion.of(chosen), _masses(aboard, name, beam)
            scale = (cases.mass[chosen] / mass)[:, None, None]
            force, couple = scale * motion.inertia_forces(points, position), -scale * motion.angular[:, None] * own
            cells = np.concatenate([np.broadcast_to(position, force.shape), force, couple], axis=-1).reshape(-1, 9)
            sources = np.tile(texts(aboard.rows[item].removeprefix(f"{name} / ") for item in items), chosen.sum())
            yield texts(cases.forces.cases)[chosen].repeat(len(points)), sources, np.ones(len(cells), dtype=bool), cells


def _corners(trimmed: TrimmedCases, tail_x: float) -> AppliedLoads:
    at = trimmed.group != "level"
    case, none = trimmed.case[at], np.zeros(at.sum())
    return AppliedLoads(
        tuple(case), case, trimmed.group[at], trimmed.loading[at], case, texts(["tailplane"] * len(case)),
        none + tail_x, none, trimmed.z[at], none, none, trimmed.tail_load[at], trimmed.mass[at], none,
    )  # fmt: skip


def _cases(
    group: str,
    applied: AppliedLoads,
    trimmed: TrimmedCases,
    tail_x: float,
    wing_carries_gear: bool,
    loaded: Loadings,
    gravity: float,
) -> _Cases:
    forces = forces_by_case(applied)
    loading, mass, start = (
        np.asarray(column)[forces.first] for column in (applied.loading, applied.mass, applied.trim)
    )
    at, flying = places_of(loading, loaded.rows, "loading"), start != ""
    flight = places_of(np.where(flying, start, trimmed.rows[0]), trimmed.rows, "trimmed case")
    balancing = trimmed.tail_load[flight] * (flying & (forces.part != "tailplane").all(1))
    position = np.hstack([forces.position, vectors(tail_x, 0, loaded.z[at])[:, None]])
    force = np.hstack([forces.force, vectors(0, 0, balancing)[:, None]])

    total, moment = resultant(force, position, centres_of(loaded, at))
    total += vectors(trimmed.axial_force[flight], 0, trimmed.normal_force[flight]) * flying[:, None]
    total += vectors(0, 0, applied.lift[forces.first] * mass * gravity)
    moment += vectors(0, trimmed.moment[flight] * flying, 0)
    force[:, :-1][wing_carries_gear & (forces.part == "main")] = 0
    motion = motion_under(total, moment, loaded, at, mass)
    return _Cases(group, forces._replace(position=position, force=force), loading, mass, motion)


def _along(cases: _Cases, beam: FuselageBeam, aboard: Aboard, loaded: Loadings) -> Any:
    cuts, forces = vectors(beam.station, 0, beam.z), cases.forces
    acting = forces.position[forces.force.any(-1), _LENGTH]
    valid_if(_within(acting, acting, beam), f"a {cases.group} load acts ahead of the nose or behind the tail")
    loads = beyond_cuts(forces.force, forces.position, cuts, _LENGTH)
    for name, mass in zip(loaded.rows, loaded.mass, strict=True):
        if (chosen := cases.loading == name).any():
            motion, (points, position, own, _) = cases.motion.of(chosen), _masses(aboard, name, beam)
            couples = -motion.angular[:, None] * own
            inertia = beyond_cuts(motion.inertia_forces(points, position), position, cuts, _LENGTH, couples)
            loads[chosen] += inertia * (cases.mass[chosen] / mass)[:, None, None]
    return loads + _held_by_spars(loads[:, 0], cuts, beam)


def _held_by_spars(unbalanced: Any, cuts: Any, beam: FuselageBeam) -> Any:
    """The spars share forces across the fuselage by the law of the lever, and the rest equally."""
    spars = vectors([beam.front_spar, beam.rear_spar], 0, beam.wing_z)
    force = -unbalanced[:, :3]
    moment = -unbalanced[:, 3:] + np.cross(cuts[0] - spars[0], force)
    spacing = beam.rear_spar - beam.front_spar
    rear = vectors(force[:, 0] / 2, moment[:, 2] / spacing, -moment[:, 1] / spacing)
    roll = vectors(moment[:, 0] / 2, 0, 0)[:, None]
    return beyond_cuts(np.stack([force - rear, rear], axis=1), spars, cuts, _LENGTH, roll)


def _masses(aboard: Aboard, loading: str, beam: FuselageBeam) -> tuple[Any, Any, Any, Any]:
    """Points of mass, their positions, their own inertias and their items. A long item has a point in each bay."""
    points = []
    for item in np.flatnonzero((aboard.loading == loading) & (aboard.carrier == "fuselage")):
        x, length = aboard.x[item], aboard.length[item]
        valid_if(_within(x - length / 2, x + length / 2, beam), f"'{aboard.rows[item]}' lies outside the fuselage")
        ends = np.unique(np.clip(beam.station, x - length / 2, x + length / 2))
        middles, shares = ((ends[1:] + ends[:-1]) / 2, np.diff(ends) / length) if length else (ends, np.ones(1))
        spread = aboard.mass[item] * shares @ (middles - x) ** 2
        own = np.outer(shares, [aboard.ixx[item], aboard.iyy[item] - spread, aboard.izz[item] - spread])
        places = vectors(middles, 0, aboard.z[item])
        points.append(np.column_stack([shares * aboard.mass[item], places, own, np.full(len(shares), item)]))
    valid_if(len(points), "no item of the mass list has the carrier fuselage")
    table = np.vstack(points)
    return table[:, 0], table[:, 1:4], table[:, 4:7], table[:, 7].astype(int)


def _within(start: Any, end: Any, beam: FuselageBeam) -> Any:
    return (beam.station[0] <= start) & (end <= beam.station[-1])
