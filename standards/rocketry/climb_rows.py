"""The rows of a climb in a gust, and the masses of the rocket in each of them."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import (
    Angle,
    Distance,
    Flags,
    Force,
    Inertia,
    Labels,
    Mass,
    Pressure,
    Ratio,
    Series,
    Speed,
    Time,
    Values,
)
from standards.rocketry.airframe import DESIGN, Masses, Motors, tilted
from standards.rocketry.ascent import shows_top_speed
from standards.rocketry.series import TRAJECTORY


@dataclass(frozen=True)
class Climb:
    """`angle` is the angle of attack in the gust. `is_free` holds from the last row on the rail."""

    rows: Labels
    time: Series[Time]
    is_free: Flags
    dynamic_pressure: Series[Pressure]
    mach: Series[Ratio]
    angle: Series[Angle]
    mass: Series[Mass]
    centre: Series[Distance]
    thrust: Series[Force]
    drag: Series[Force]


@solver(
    reference=TRAJECTORY,
    method="The rows up to the descent. A sharp gust across the path adds its angle to that of the flight.",
    accepts_unknown=True,
)
def climb_in_gust(
    time: Series[Time],
    dynamic_pressure: Series[Pressure],
    airspeed: Series[Speed],
    mach: Series[Ratio],
    attack: Series[Angle],
    mass: Series[Mass],
    centre: Series[Distance],
    thrust: Series[Force],
    drag: Series[Force],
    rail_exit: Time,
    end: Time,
    gust: Speed,
) -> Climb:
    """All that the loads need of each row of the climb."""
    rows = time <= end
    open_unless(time[0] <= rail_exit < end <= time[-1], "the flight file does not cover the whole climb")
    is_free = time >= time[time <= rail_exit][-1]
    # A simulator may leave the angle blank on the rail.
    own_angle = np.where((time <= rail_exit) & np.isnan(attack), 0, np.abs(attack))
    angle = np.where(is_free, own_angle + np.arctan2(gust, airspeed), 0)
    columns = np.array([dynamic_pressure, mach, angle, mass, centre, thrust, drag])[:, rows]
    open_unless(np.isfinite(columns).all(), "the flight file has blank cells in the climb; run the simulation again")
    shows_top_speed(airspeed[rows])
    return Climb(tuple(f"t = {moment:.6g} s" for moment in time[rows]), time[rows], is_free[rows], *columns)


@dataclass(frozen=True)
class MassCheck:
    """The parts without the motors, and how far the centre of gravity with the motors is from the file's at most."""

    mass: Mass
    centre: Distance
    inertia: Inertia
    centre_miss: Distance


@solver(
    reference=DESIGN,
    method="Adds up the parts. What the flight weighs beyond them lies in the motors, as near to the file's centre of "
    "gravity as they allow.",
)
def mass_check(masses: Masses, motors: Motors, climb: Climb) -> MassCheck:
    """The totals of the design's parts, to set against those of its simulation."""
    total, middles = masses.mass.sum(), (masses.start + masses.end) / 2
    centre = masses.mass @ middles / total
    inertia = masses.mass @ ((middles - centre) ** 2 + (masses.end - masses.start) ** 2 / 12)
    start, end, flown = flown_masses(masses, motors, climb)
    return MassCheck(total, centre, inertia, np.abs(flown @ (start + end) / 2 / climb.mass - climb.centre).max())


def flown_masses(masses: Masses, motors: Motors, climb: Climb) -> tuple[Values, Values, Values]:
    """The starts and ends of all masses with the motors, and their sizes in each row of the climb."""
    parts = masses.mass * min(1, climb.mass.min() / masses.mass.sum())
    in_motors = np.maximum(climb.mass - parts.sum(), 0)
    moment = climb.mass * climb.centre - parts @ (masses.start + masses.end) / 2
    middles = (motors.start + motors.end) / 2
    centre = np.clip(moment / np.where(in_motors > 0, in_motors, np.inf), middles.min(), middles.max())
    slices = in_motors[:, None] * tilted(motors.share / motors.share.sum(), middles, centre)
    flown = np.hstack([np.broadcast_to(parts, (len(slices), len(parts))), slices])
    return np.append(masses.start, motors.start), np.append(masses.end, motors.end), flown
