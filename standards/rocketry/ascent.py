"""Figures of the climb, from a simulation's time series. Time steps are uneven, so nothing is averaged over rows."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import Angle, Distance, Force, Impulse, Labels, Ratio, Series, Speed, Time, Values
from standards.rocketry.series import TRAJECTORY, integral, value_at

# Between rows further apart than this share of the time on the rail, the speed is not close to linear.
_COARSEST_RAIL_STEP = 0.25
# Twice as long a step will do if the acceleration in the next one differs by less than this share.
_STEADY_ACCELERATION = 0.05
# Beside the fastest row, the speed may differ by this share before the true peak counts as missed.
_COARSEST_PEAK = 0.05
# The rows may leave this share of an impulse in doubt.
_DOUBTFUL_IMPULSE = 0.05
# A gap of more than this share of the climb could hide the lowest stability margin.
_LONGEST_CLIMB_GAP = 0.4
_GAP_IN_CLIMB = "the flight file has no rows for a long part of the climb"
# A file that ends while climbing faster than this share of its top speed has not reached the apogee.
_AT_REST = 1e-3
# A flight starts on the rail if its first speed is at most this share of that at rail exit, beyond what it has gained.
_RESTING_SPEED = 0.1


@solver(reference=TRAJECTORY, method="The speed is integrated by the trapezoidal rule.")
def path_length(time: Series[Time], speed: Series[Speed]) -> Series[Distance]:
    """Distance flown since the start."""
    return integral(time, np.abs(speed)) + np.abs(speed[0]) * time[0] / 2


@solver(reference=TRAJECTORY, method="Linear interpolation between the rows on either side.")
def time_at_travel(time: Series[Time], travel: Series[Distance], distance: Distance) -> Time:
    """When the rocket has flown a given distance."""
    open_unless(travel[0] <= distance <= travel[-1], "the flight file does not cover the end of the rail")
    return np.interp(distance, travel, time)


@solver(reference=TRAJECTORY, method="Linear interpolation, provided that the rows are close enough for it.")
def speed_off_rail(time: Series[Time], speed: Series[Speed], exit_time: Time) -> Speed:
    """Speed on leaving the rail."""
    found = value_at(time, speed, exit_time)
    starts_at_rest = abs(speed[0]) * exit_time <= abs(found) * (_RESTING_SPEED * exit_time + 2 * time[0])
    open_unless(starts_at_rest and exit_time > 0, "the flight does not start at rest, so it shows no rail exit")
    before, after = np.flatnonzero(time <= exit_time)[-1], np.flatnonzero(time >= exit_time)[0]
    step, following = time[after] - time[before], min(np.searchsorted(time, time[after], "right"), len(time) - 1)
    next_step, gain = time[following] - time[after], speed[after] - speed[before]
    unsteadiness = abs((speed[following] - speed[after]) * step - gain * next_step)
    is_steady = unsteadiness < _STEADY_ACCELERATION * gain * next_step
    longest = _COARSEST_RAIL_STEP * exit_time * (2 if is_steady else 1)
    open_unless(step <= longest, "the flight file's time step is too long to show the rail exit")
    return found


@solver(reference=TRAJECTORY, method="The direction of the last row on the rail, rounded to the step.")
def rail_slope(
    time: Series[Time], altitude: Series[Distance], offset: Series[Distance], exit_time: Time, step: Angle
) -> Angle:
    """Elevation of the rail, from the path along it."""
    row = np.searchsorted(time, exit_time, "right") - 1
    resolution = min(np.diff(np.unique(offset)), default=0)
    is_resolved = row >= 0 and resolution < step * altitude[row]
    open_unless(is_resolved, "the flight file's positions are too coarse to show the rail's elevation")
    return np.round(np.arctan2(altitude[row], abs(offset[row])) / step) * step


@solver(reference=TRAJECTORY, method="The middle of the rows at the highest altitude, since a rounded peak is flat.")
def peak_time(time: Series[Time], altitude: Series[Distance]) -> Time:
    """Time of the apogee. A flight that ends while it still climbs has none."""
    climb, steps = np.diff(altitude), np.diff(time)
    rates = climb[steps > 0] / steps[steps > 0]
    has_turned = rates.size and (altitude[-1] < altitude.max() or 0 < rates[-1] <= _AT_REST * rates.max())
    open_unless(has_turned, "the flight file ends before the apogee")
    at_peak = time[altitude == altitude.max()]
    return (at_peak[0] + at_peak[-1]) / 2


@solver(reference=TRAJECTORY, method="The highest row, provided that the flight reaches its apogee.")
def peak_altitude(time: Series[Time], altitude: Series[Distance], apogee_time: Time) -> Distance:
    """Height of the apogee."""
    open_unless(time[-1] >= apogee_time or altitude[-1] < altitude.max(), "the flight file ends before the apogee")
    return altitude.max()


@solver(reference=TRAJECTORY, method="The last row of the climb at or above the cut-off; else the top of the climb.")
def time_slowed_to(time: Series[Time], vertical_speed: Series[Speed], cutoff: Speed) -> Time:
    """When the climb drops below a speed for good."""
    fast = vertical_speed >= cutoff if vertical_speed.max() >= cutoff else vertical_speed > 0
    open_unless(fast.any() and not fast[-1], "the flight file does not cover the whole climb")
    row = np.flatnonzero(fast)[-1]
    open_unless(time[row + 1] - time[row] <= _LONGEST_CLIMB_GAP * time[row], _GAP_IN_CLIMB)
    return time[row]


@solver(reference=TRAJECTORY, method="The rows beside the fastest one must be within 5 % of it.")
def shows_top_speed(speed: Series[Speed]) -> bool:
    """True if the rows are close enough to catch the top speed. Otherwise what needs it is open."""
    peak = int(np.argmax(speed))
    around = speed[max(peak - 1, 0) : peak + 2]
    is_shown = around.min() >= (1 - _COARSEST_PEAK) * speed[peak] and (peak < len(speed) - 1 or len(speed) == 1)
    open_unless(is_shown, "the flight file's time step is too long, or the file too short, to show the top speed")
    return True


@dataclass(frozen=True)
class StabilityWindow:
    rows: Labels
    time: Series[Time]
    margin: Series[Ratio]


@solver(
    reference=TRAJECTORY,
    method="The rows from the last one on the rail to the end of the window. Only the first and the last may be blank.",
    accepts_unknown=True,
)
def stability_between(time: Series[Time], margin: Series[Ratio], start: Time, end: Time) -> StabilityWindow:
    """Static margin over a part of the flight."""
    open_unless(time[0] <= start < end, "the flight file does not cover the climb from the rail")
    rows: Values = np.arange(np.searchsorted(time, start, "right") - 1, np.searchsorted(time, end, "right"))
    known = np.isfinite(margin[rows])
    open_unless(known.any() and known[1:-1].all(), "the flight file lacks the stability margin for part of the climb")
    rows = rows[known]
    open_unless(np.diff([start, *time[rows], end]).max() <= _LONGEST_CLIMB_GAP * (end - start), _GAP_IN_CLIMB)
    return StabilityWindow(tuple(f"t = {moment:.6g} s" for moment in time[rows]), time[rows], margin[rows])


@solver(
    reference=TRAJECTORY,
    method="The thrust is integrated by the trapezoidal rule, provided that the rows leave at most 5 % of it in doubt.",
)
def impulse_until(time: Series[Time], thrust: Series[Force], end: Time) -> Impulse:
    """Impulse delivered up to a moment."""
    impulse = value_at(time, integral(time, thrust), end)
    open_unless(impulse > 0, "the flight file's rows show no thrust")
    rows = slice(np.searchsorted(time, end) + 1)
    before_first_row = time[0] * thrust[rows].max()
    open_unless(before_first_row <= _DOUBTFUL_IMPULSE * impulse, "the flight file starts too long after ignition")
    # The thrust may change at either end of a step, where the trapezoid has it change evenly.
    between_rows = np.sum(np.diff(time[rows]) * np.abs(np.diff(thrust[rows]))) / 2
    open_unless(between_rows <= _DOUBTFUL_IMPULSE * impulse, "the flight file's time step is too long to show the burn")
    return impulse
