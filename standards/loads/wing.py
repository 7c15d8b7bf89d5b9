"""Shear, bending and torsion along a wing that nothing supports outboard of its root: air load less inertia."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import solver, valid_if
from standards.loads.balance import Aboard, Loadings
from standards.loads.planform import Planform, WingAxis
from standards.loads.rigid_body import (
    Motion,
    beyond_cuts,
    centres_of,
    forces_by_case,
    ground_motion,
    vectors,
    without_rounding,
)
from standards.loads.spanwise import Sections, Strips
from standards.loads.tables import AppliedLoads, BeamLoads, beam_rows, places_of
from standards.loads.wing_cases import WingCases
from standards.quantities import Acceleration, Distance, Force, Labels, Mass, Moment, Pressure, Ratio, Series, Texts
from standards.tables import joined_tables

_SPAN = 1
_MIRROR = np.array([1, -1, 1])


@dataclass(frozen=True)
class WingLoads(BeamLoads):
    """What the right half outboard of each station puts on it. Torsion is about a line along y through the axis."""

    axial: Series[Force]
    chordwise: Series[Force]
    chordwise_bending: Series[Moment]


@dataclass(frozen=True)
class WingMasses:
    """Points of mass in the right half, for each loading."""

    loading: Texts
    mass: Series[Mass]
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]


@solver(
    reference="Mass list",
    method="Half of each item that the wing carries is in each half. One with a spread is laid over the strips "
    "by their area and its taper, at one share of the chord, so that its centre stays where the list has it.",
)
def wing_masses(aboard: Aboard, shape: Planform, strips: Strips) -> WingMasses:
    """The structure, fuel and point masses of one half of the wing."""
    held = np.flatnonzero(aboard.carrier == "wing")
    valid_if(len(held), "no item of the mass list has the carrier wing; give the wing's own structure that carrier")
    points = []
    for item in held:
        inner, outer, x, z = aboard.y[item], aboard.y_end[item], aboard.x[item], aboard.z[item]
        valid_if(max(inner, outer) <= shape.half_span * (1 + 1e-9), f"'{aboard.rows[item]}' lies beyond the wing's tip")
        if not outer:
            points.append(np.array([[aboard.mass[item] / 2], [x], [inner], [z]]))
            continue
        weights = strips.share_between(inner, outer) * strips.chord * strips.width
        weights *= np.interp(strips.y, [inner, outer], [1, aboard.taper[item]])
        weights /= weights.sum()
        along = strips.x + strips.chord * (x - weights @ strips.x) / (weights @ strips.chord)
        spread = np.array([weights * aboard.mass[item] / 2, along, strips.y, strips.z + z - weights @ strips.z])
        points.append(spread[:, weights > 0])
    return WingMasses(aboard.loading[held].repeat([point.shape[1] for point in points]), *np.hstack(points))


@solver(
    reference="Strip method",
    method="Turns each strip's lift and drag into the aeroplane's axes at quarter chord, and adds its pitching moment. "
    "What the halves' air loads differ from the trimmed ones accelerates the aeroplane, in roll too. "
    "The air and inertia loads outboard of each station are summed.",
)
def wing_flight_loads(
    cases: WingCases, strips: Strips, sections: Sections, axis: WingAxis, masses: WingMasses, loaded: Loadings
) -> WingLoads:
    """Loads along the wing in flight."""
    trimmed, _ = air_loads(cases, strips, sections, np.ones(len(cases.rows)), np.zeros(len(cases.rows)))
    own, couple = air_loads(cases, strips, sections, cases.share, cases.aileron)
    other, _ = air_loads(cases, strips, sections, cases.other_share, cases.other_aileron)
    at, position = places_of(cases.loading, loaded.rows, "loading"), vectors(strips.x, strips.y, strips.z)
    force = vectors(cases.axial_force, 0, cases.normal_force) + (own + other - 2 * trimmed).sum(1)
    # Too small an inertia in the mass list would relieve the wing by more than the rolling moment.
    of_wing = np.bincount(places_of(masses.loading, loaded.rows, "loading"), 2 * masses.mass * masses.y**2)
    roll = (own - other)[..., 2] @ strips.y / np.maximum(loaded.ixx, of_wing)[at]
    motion = Motion(centres_of(loaded, at), force / cases.mass[:, None], vectors(roll, 0, 0))
    loads = _summed(own, position, axis, couple) + _inertia(motion, cases.loading, masses, axis)
    return wing_table(cases.rows, cases.group, axis.y, loads)


def air_loads(cases: WingCases, strips: Strips, sections: Sections, share: Any, aileron: Any) -> tuple[Any, Any]:
    """The force and the couple on each strip of one half, in each case."""
    flaps, coefficient = cases.flaps[:, None], cases.lift_coefficient[:, None]
    steeper = cases.compressibility[:, None]
    lift = coefficient * strips.additional + steeper * (strips.basic + flaps * sections.flap_lift)
    angle = coefficient / sections.wing_slope + steeper * (strips.twist + flaps * sections.flap_twist)
    drag = sections.drag * strips.chord + lift * (angle - lift / (strips.chord * sections.section_slope))
    lift = lift + steeper * (aileron * cases.sudden)[:, None] * sections.aileron_lift
    moment = sections.moment + flaps * sections.flap_moment + aileron[:, None] * sections.aileron_moment
    cos, sin = np.cos(cases.angle_of_attack)[:, None], np.sin(cases.angle_of_attack)[:, None]
    scale = ((share * cases.dynamic_pressure)[:, None] * strips.width)[..., None]
    force = vectors(drag * cos - lift * sin, 0, lift * cos + drag * sin)
    return scale * force, scale * vectors(0, steeper * moment * strips.chord**2, 0)


@solver(
    reference="Strip method",
    method="The gear's forces and the wing's lift accelerate the aeroplane about all axes. The lift is spread as the "
    "additional lift. A main leg loads the wing if the wing carries it. An unsymmetrical case comes for each half.",
)
def with_ground_loads(
    earlier: WingLoads,
    applied: AppliedLoads,
    carries_gear: bool,
    strips: Strips,
    axis: WingAxis,
    masses: WingMasses,
    loaded: Loadings,
    gravity: Acceleration,
) -> WingLoads:
    """Adds the loads along the wing in landings and on the ground."""
    forces = forces_by_case(applied)
    loading, mass = applied.loading[forces.first], applied.mass[forces.first]
    motion, lift = ground_motion(applied, forces, loaded, gravity)
    scale = mass / loaded.mass[places_of(loading, loaded.rows, "loading")]
    shape = strips.additional * strips.width
    air = _summed(vectors(0, 0, np.outer(lift / 2, shape / shape.sum())), vectors(strips.x, strips.y, strips.z), axis)
    legs = forces.force * (carries_gear & (forces.part == "main"))[..., None]
    valid_if(np.abs(forces.position[legs.any(-1), _SPAN]) <= axis.y[-1], "a main leg lies beyond the wing's tip")

    def half(mirror: Any) -> Any:
        seen = Motion(motion.centre, motion.linear * mirror, motion.angular * mirror * mirror.prod())
        inertia = _inertia(seen, loading, masses, axis) * scale[:, None, None]
        return air + inertia + _summed(legs * mirror, forces.position * mirror, axis)

    right, left = half(np.ones(3)), half(_MIRROR)
    differs = (np.abs(right - left).max(1) > 1e-9 * np.abs(right).max((0, 1))).any(1)
    names = [f"{case} / right wing" if differ else case for case, differ in zip(forces.cases, differs, strict=True)]
    names += [f"{case} / left wing" for case, differ in zip(forces.cases, differs, strict=True) if differ]
    return joined_tables(
        earlier, wing_table(names, ["ground"] * len(names), axis.y, np.concatenate([right, left[differs]]))
    )


@solver(
    reference="Strip method",
    method="Every strip has the same lift coefficient, in a triangle that peaks at the trailing edge. "
    "The wing's weight acts too.",
)
def with_reversed_flow(
    earlier: WingLoads,
    dynamic_pressure: Pressure,
    lift_coefficient: Ratio,
    strips: Strips,
    axis: WingAxis,
    masses: WingMasses,
    loaded: Loadings,
    gravity: Acceleration,
) -> WingLoads:
    """Adds the loads along a parked wing in wind from behind."""
    count, lift = len(loaded.rows), dynamic_pressure * lift_coefficient * strips.chord * strips.width
    centre_of_pressure = vectors(strips.x + (2 / 3 - 1 / 4) * strips.chord, strips.y, strips.z)
    parked = Motion(np.zeros((count, 3)), vectors(np.zeros(count), 0, gravity), np.zeros((count, 3)))
    loads = _summed(vectors(0, 0, lift)[None], centre_of_pressure, axis) + _inertia(
        parked, loaded.loading, masses, axis
    )
    return joined_tables(
        earlier, wing_table([f"reversed / {row}" for row in loaded.rows], ["reversed"] * count, axis.y, loads)
    )


def wing_table(cases: Labels | list[str], groups: Any, stations: Any, loads: Any) -> WingLoads:
    """`loads` has the forces and the moments in the aeroplane's axes, by case and station."""
    fx, fy, fz, mx, my, mz = without_rounding(loads).reshape(-1, 6).T
    return WingLoads(*beam_rows(cases, groups, stations), fz, mx, my, fy, fx, -mz)


def _summed(force: Any, position: Any, axis: WingAxis, couple: Any = 0.0) -> Any:
    return beyond_cuts(force, position, vectors(axis.x, axis.y, axis.z), _SPAN, couple)


def _inertia(motion: Motion, loading: Any, masses: WingMasses, axis: WingAxis) -> Any:
    loads, position = np.zeros((len(loading), len(axis.y), 6)), vectors(masses.x, masses.y, masses.z)
    for name in dict.fromkeys(loading):
        cases, held = loading == name, masses.loading == name
        loads[cases] = _summed(motion.of(cases).inertia_forces(masses.mass[held], position[held]), position[held], axis)
    return loads
