"""Loads along a rocket that flies as a free rigid beam. Inertia balances the air loads, so the tail takes nothing."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from standards import open_unless, solver
from standards.quantities import (
    Acceleration,
    Angle,
    Distance,
    Force,
    Labels,
    Magnitude,
    Moment,
    Ratio,
    Series,
    Texts,
    Time,
    Values,
)
from standards.rocketry.airframe import SAME_STATION, Masses, Motors, Shapes
from standards.rocketry.climb_rows import Climb, flown_masses
from standards.rocketry.lift import Lift, lift_areas

_FREE_BEAM = "R. Newlands, M. Heywood and A. Lee, Rocket vehicle loads and airframe design, 2016, as teams apply it"
_EVEN_STATIONS = 61


@dataclass(frozen=True)
class BodyLoads:
    """The highest loads of the climb at each station.

    The `carried` loads are those of the full rocket's weight when it is held at both ends. `share_ahead` is of its
    mass after the burn.
    """

    rows: Labels
    station: Series[Distance]
    compression: Series[Magnitude[Force]]
    tension: Series[Magnitude[Force]]
    shear: Series[Magnitude[Force]]
    bending: Series[Magnitude[Moment]]
    bending_time: Series[Time]
    carried_shear: Series[Magnitude[Force]]
    carried_bending: Series[Magnitude[Moment]]
    share_ahead: Series[Ratio]


@dataclass(frozen=True)
class GustCase:
    """One moment of the flight. `applied` is the force across the axis, of air and inertia, since the last station."""

    rows: Labels
    station: Series[Distance]
    applied: Series[Force]
    shear: Series[Force]
    bending: Series[Moment]


@dataclass(frozen=True)
class FinLoads:
    """At the root of one fin that stands square to the gust."""

    rows: Labels
    part: Texts
    shear: Series[Magnitude[Force]]
    bending: Series[Magnitude[Moment]]


@dataclass(frozen=True)
class GuideLoads:
    rows: Labels
    station: Series[Distance]
    across: Series[Magnitude[Force]]
    along: Series[Magnitude[Force]]


class _Ahead(NamedTuple):
    """The mass ahead of each station with its first and second moments about the tip, by row and station."""

    mass: Values
    first: Values
    second: Values


@solver(
    reference=_FREE_BEAM,
    method="Sums air loads and inertia from the tip, in every row of the climb. For compression the drag acts at the "
    "tip and the thrust at the tail. For tension the drag acts at the tail, and the thrust ahead of the motors.",
)
def body_loads(
    climb: Climb, masses: Masses, motors: Motors, shapes: Shapes, lift: Lift, factor: Ratio, gravity: Acceleration
) -> BodyLoads:
    """The envelope of the loads along the body. `factor` multiplies the loads of the gust."""
    stations, ahead = _beam(climb, masses, motors, shapes, lift)
    shear, bending = _free_beam(stations, ahead, lift.station, factor * _normal_forces(climb, lift))
    thrust, drag = climb.thrust[:, None], climb.drag[:, None]
    pushed = ahead.mass / ahead.mass[:, -1:] * (thrust - drag)
    pulled = thrust * (stations >= motors.start.min()) - pushed
    carried_shear, carried_bending = _held_at_ends(stations, gravity * ahead.mass[0], gravity * ahead.first[0])
    return BodyLoads(
        rows=_labels(stations),
        station=stations,
        compression=np.maximum(drag + pushed, 0).max(axis=0),
        tension=np.maximum(pulled, 0).max(axis=0),
        shear=np.abs(shear).max(axis=0),
        bending=np.abs(bending).max(axis=0),
        bending_time=_when_highest(climb, np.abs(bending)),
        carried_shear=np.abs(carried_shear),
        carried_bending=np.abs(carried_bending),
        share_ahead=ahead.mass[-1] / ahead.mass[-1, -1],
    )


@solver(reference=_FREE_BEAM, method="Sums air loads and inertia from the tip, in the row of highest dynamic pressure.")
def gust_case(climb: Climb, masses: Masses, motors: Motors, shapes: Shapes, lift: Lift, factor: Ratio) -> GustCase:
    """The balanced loads across the axis at the highest dynamic pressure."""
    stations, ahead = _beam(climb, masses, motors, shapes, lift)
    row = [np.argmax(climb.dynamic_pressure)]
    forces = factor * _normal_forces(climb, lift)[row]
    (shear,), (bending,) = _free_beam(stations, _Ahead(*(sums[row] for sums in ahead)), lift.station, forces)
    return GustCase(_labels(stations), stations, np.diff(shear, prepend=0), shear, bending)


@solver(reference=_FREE_BEAM, method="One fin's share of the highest force on its set, at the span of its centroid.")
def fin_loads(climb: Climb, lift: Lift, factor: Ratio) -> FinLoads:
    """The highest loads at the root of each fin set."""
    fins = lift.fin_share > 0
    shear = factor * (np.abs(_normal_forces(climb, lift)).max(axis=0) * lift.fin_share)[fins]
    return FinLoads(tuple(lift.part[fins]), lift.part[fins], shear, shear * lift.arm[fins])


@solver(
    reference="Statics of a beam on two supports",
    method="The outermost guides take the gust at rail exit, and the weight across the rail. The aft one may have to "
    "hold the whole weight.",
)
def guide_loads(
    climb: Climb, lift: Lift, guides: Series[Distance], elevation: Angle, factor: Ratio, gravity: Acceleration
) -> GuideLoads:
    """The loads on the foremost and the aftmost rail guide."""
    front, aft = guides.min(), guides.max()
    open_unless(aft > front, "the design needs two rail guides to share the loads on the rail")
    forces, weight = factor * _normal_forces(climb, lift)[np.argmax(climb.is_free)], gravity * climb.mass[0]
    others = np.array([aft, front])
    from_gust = np.abs((lift.station - others[:, None]) @ forces)
    from_weight = np.abs(weight * np.cos(elevation) * (climb.centre[0] - others))
    across = (from_gust + from_weight) / (aft - front)
    return GuideLoads(("front guide", "aft guide"), others[::-1], across, np.array([0, weight]))


@solver(reference="The loads along the body", method="The highest of the stations from the start to the end.")
def highest_force_between(station: Series[Distance], force: Series[Force], start: Distance, end: Distance) -> Force:
    """The force for which a part is checked."""
    return force[_between(station, start, end)].max()


@solver(reference="The loads along the body", method="The highest of the stations from the start to the end.")
def highest_moment_between(station: Series[Distance], moment: Series[Moment], start: Distance, end: Distance) -> Moment:
    """The moment for which a part is checked."""
    return moment[_between(station, start, end)].max()


def _between(station: Values, start: float, end: float) -> Values:
    near = 2 * SAME_STATION * np.ptp(station)
    rows = (start - near <= station) & (station <= end + near)
    open_unless(rows.any(), "the loads along the body have no station at this part")
    return rows


def _normal_forces(climb: Climb, lift: Lift) -> Values:
    return (climb.dynamic_pressure * climb.angle)[:, None] * lift_areas(lift, climb.mach)


def _beam(climb: Climb, masses: Masses, motors: Motors, shapes: Shapes, lift: Lift) -> tuple[Values, _Ahead]:
    start, end, flown = flown_masses(masses, motors, climb)
    points = np.append(lift.station, start[start == end])
    stations = _stations(np.concatenate([start, end, shapes.start, shapes.end]), points)
    reach = np.clip(stations, start[:, None], end[:, None])
    start, length = start[:, None], (end - start)[:, None]
    share = np.where(length > 0, (reach - start) / np.where(length > 0, length, 1), stations >= start)
    first, second = share * (start + reach) / 2, share * (start**2 + start * reach + reach**2) / 3
    return stations, _Ahead(flown @ share, flown @ first, flown @ second)


def _stations(edges: Values, points: Values) -> Values:
    """Shear jumps at a point load, so there is a station just ahead of each too. Of near ones, the last stays."""
    every = np.append(edges, points)
    near = SAME_STATION * np.ptp(every)
    just_ahead = np.maximum(points - 1.5 * near, every.min())
    stations = np.unique(np.concatenate([every, just_ahead, np.linspace(every.min(), every.max(), _EVEN_STATIONS)]))
    return stations[np.diff(stations, append=np.inf) > near]


def _free_beam(stations: Values, ahead: _Ahead, places: Values, forces: Values) -> tuple[Values, Values]:
    """Shear and bending by row and station, under forces by row and place."""
    mass, first, second = (sums[:, -1:] for sums in ahead)
    centre = first / mass
    total = forces.sum(axis=1, keepdims=True)
    turning = ((forces @ places)[:, None] - total * centre) / (second - first * centre)
    at_tip = total / mass - turning * centre
    inertia = at_tip * ahead.mass + turning * ahead.first
    inertia_about_tip = at_tip * ahead.first + turning * ahead.second
    arms = stations - places[:, None]
    shear = forces @ (arms >= 0) - inertia
    return shear, forces @ np.maximum(arms, 0) - (stations * inertia - inertia_about_tip)


def _held_at_ends(stations: Values, weight: Values, about_tip: Values) -> tuple[Values, Values]:
    """Shear and bending from the weight ahead of each station, and its moment about the tip."""
    hanging = stations * weight - about_tip
    support = hanging[-1] / np.ptp(stations)
    return support - weight, support * (stations - stations[0]) - hanging


def _when_highest(climb: Climb, bending: Values) -> Values:
    """At the ends, where the moment is zero but for rounding, it is the time of the highest of all."""
    overall = np.argmax(bending.max(axis=1))
    is_loaded = bending.max(axis=0) > SAME_STATION * bending.max()
    return climb.time[np.where(is_loaded, np.argmax(bending, axis=0), overall)]


def _labels(stations: Values) -> Labels:
    return tuple(f"x = {station:.6g} m" for station in stations)
