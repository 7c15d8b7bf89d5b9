"""Figures of a real flight, from the altitude that a barometer logged.

A charge that fires sends a spike through the pressure, and a swinging rocket adds noise. So no figure rests on
one row. Every span of time is a multiple of `window`, which is about as long as a spike.
"""

from dataclasses import dataclass, replace

import numpy as np

from standards import open_unless, solver
from standards.quantities import Acceleration, Count, Distance, Labels, Series, Speed, Time, Unavailable, Values

_LOG = "Barometric flight log"
_STEPS_IN_WINDOW, _MOST_STEPS = 10, 200_000
# In windows: the search for the apogee on either side of the rough peak, and how far a barometer may lag.
_NEAR_PEAK, _LAG = 6, 2
# In windows: the rest that shows a landing, and the spans over which the two rates of descent are fitted.
_REST, _LANDING_FIT, _DROGUE_FIT = 3, 8, 15
# In windows: a longer gap between rows could hide the apogee or the opening of the main parachute.
_LONGEST_GAP = 4
# A log counts as reaching the ground within this share of the apogee.
_NEAR_GROUND = 0.01
# A rocket at rest seems to move at less than this share of its mean rate of descent.
_AT_REST = 0.05
# Under a drogue a rocket falls at least this many times as fast as it lands.
_DROGUE_OVER_MAIN = 1.5
# Just before an opening, the fall is at least this many times as fast as just after. Thickening air gives about 1.02.
_LEAST_STEP = 1.2
# A last drop of this many times what the fall before it would cover is a corrupt reading.
_JUMP = 4


@dataclass(frozen=True)
class Track:
    rows: Labels
    time: Series[Time]
    altitude: Series[Distance]
    vertical_speed: Series[Speed]


@solver(reference=_LOG, method="A running median of the altitude, at even steps. The speed is its slope.")
def without_spikes(time: Series[Time], altitude: Series[Distance], window: Time) -> Track:
    """A logged altitude without its pressure spikes."""
    known = np.isfinite(altitude)
    steps = round((time[-1] - time[0]) / window * _STEPS_IN_WINDOW)
    open_unless(_REST * _STEPS_IN_WINDOW < steps <= _MOST_STEPS, "the log is too short or too long for one flight")
    even = np.linspace(time[0], time[-1], steps + 1)
    smooth = _running_median(np.interp(even, time[known], altitude[known]), _STEPS_IN_WINDOW // 2)
    before, after = np.maximum(even - _LAG * window, even[0]), np.minimum(even + _LAG * window, even[-1])
    speed = (np.interp(after, even, smooth) - np.interp(before, even, smooth)) / (after - before)
    return Track(tuple(f"t = {moment:.6g} s" for moment in even), even, smooth, speed)


@dataclass(frozen=True)
class Peak:
    time: Time
    altitude: Distance


@solver(
    reference=_LOG,
    method="The highest altitude that the climb just before it could reach against gravity. More is a pressure spike.",
)
def logged_apogee(
    time: Series[Time], altitude: Series[Distance], logged_time: Series[Time], window: Time, gravity: Acceleration
) -> Peak:
    """Time and height of the apogee, from an altitude without short spikes."""
    rough = time[np.argmax(_running_median(altitude, _NEAR_PEAK * _STEPS_IN_WINDOW // 2))]
    has_both_sides = time[0] + _LAG * window < rough < time[-1] - _LAG * window
    open_unless(has_both_sides and altitude[-1] < altitude.max(), "the log does not show both sides of the apogee")
    open_unless(_gap_at(logged_time, rough) <= _LONGEST_GAP * window, "the log has no rows near the apogee")
    near = np.abs(time - rough) <= _NEAR_PEAK * window
    moments, top = time[near], np.maximum.accumulate(altitude[near])
    settled = moments >= moments[0] + _LAG * window
    climb = (top - np.interp(moments - _LAG * window, moments, top)) / (_LAG * window)
    within_reach = top + climb**2 / (2 * gravity) + climb * _LAG * window
    apogee = top[top <= within_reach[settled].min()].max()
    return Peak(moments[np.argmax(top >= apogee)], apogee)


@dataclass(frozen=True)
class LoggedDescent:
    """`slowing_time` is when the main parachute shows in the rate of descent."""

    events: Count
    slowing_time: Time
    landing_time: Time
    landing_rate: Speed


@solver(
    reference=_LOG,
    method="The landing rate is a line fitted to the last of the fall. "
    "The main parachute shows where the fall slows in a step, from at least 1.5 times that rate.",
)
def logged_descent(time: Series[Time], altitude: Series[Distance], apogee_time: Time, window: Time) -> LoggedDescent:
    """What a log shows of the descent. A marked event that does not slow the fall is no deployment."""
    falling = time >= apogee_time
    time, altitude = _without_corrupt_end(time[falling], altitude[falling], window)
    end, has_landed = _end_of_fall(time, altitude, window)
    open_unless(end - time[0] > _REST * window, "the log ends just after the apogee")
    last_rate = _rate(time, altitude, max(end - _LANDING_FIT * window, time[0]), end)
    open_unless(last_rate > 0, "the log shows no descent at its end")
    slowing = time[np.argmin((altitude + _DROGUE_OVER_MAIN * last_rate * time)[time <= end])]
    has_main = time[0] + _LANDING_FIT * window < slowing < end - _REST * window
    if has_main and _step_at(time, altitude, slowing, end, window) < _LEAST_STEP:
        slowing = _sharpest_slowing(time, altitude, end, window)
        has_main = _step_at(time, altitude, slowing, end, window) >= _DROGUE_OVER_MAIN
    if has_main and slowing > end - _LANDING_FIT * window:
        last_rate = _rate(time, altitude, slowing, end)
    cut_off = Unavailable("the log ends before the landing")
    no_main = Unavailable("the log shows no main parachute that slows the fall") if has_landed else cut_off
    return LoggedDescent(
        2 if has_main else 1 if has_landed else cut_off,
        slowing if has_main else no_main,
        end if has_landed else cut_off,
        last_rate if has_landed else cut_off,
    )


@solver(
    reference=_LOG,
    method="A smaller step counts where the logger marks the main charge. A landing needs rows just before it.",
)
def confirmed_descent(
    found: LoggedDescent,
    time: Series[Time],
    altitude: Series[Distance],
    logged_time: Series[Time],
    apogee_time: Time,
    main_mark: Time,
    window: Time,
) -> LoggedDescent:
    """The descent, set against the log's own rows and its mark. Without a mark, give the time of the apogee."""
    if isinstance(found.landing_time, Unavailable):
        return found
    end = found.landing_time
    last_of_fall = np.linspace(end - _LANDING_FIT * window, end, _LANDING_FIT + 1)
    if max(_gap_at(logged_time, moment) for moment in last_of_fall) > _LONGEST_GAP * window:
        lost = Unavailable("the log has no rows for the last of the fall")
        return LoggedDescent(lost, lost, lost, lost)
    opened = main_mark + _LAG * window
    can_show = apogee_time + _LANDING_FIT * window < main_mark < end - (_LAG + _REST) * window
    if found.events == 1 and can_show and _step_at(time, altitude, opened, end, window) >= _LEAST_STEP:
        return replace(found, events=2, slowing_time=opened)
    return found


@solver(reference=_LOG, method="A line fitted to the fall before that moment, provided that the log has rows there.")
def logged_rate_before(
    time: Series[Time],
    altitude: Series[Distance],
    logged_time: Series[Time],
    apogee_time: Time,
    moment: Time,
    window: Time,
) -> Speed:
    """Rate of descent just before a moment."""
    open_unless(moment > apogee_time + _REST * window, "the log shows no descent under a drogue")
    open_unless(_gap_at(logged_time, moment) <= _LONGEST_GAP * window, "the log has no rows near the main event")
    return _rate(time, altitude, max(moment - _DROGUE_FIT * window, (apogee_time + moment) / 2), moment)


def _step_at(time: Values, altitude: Values, moment: float, end: float, window: float) -> float:
    """The rate of descent just before a moment over that just after it."""
    before = _rate(time, altitude, moment - _LANDING_FIT * window, moment)
    after = _rate(time, altitude, moment, min(moment + _LANDING_FIT * window, end))
    return before / after if after > 0 else 0


def _sharpest_slowing(time: Values, altitude: Values, end: float, window: float) -> float:
    span = _LANDING_FIT * window
    moments = time[(time > time[0] + span) & (time < end - _REST * window)]
    above, level, below = (np.interp(moments + shift, time, altitude) for shift in (-span, 0, _REST * window))
    return float(moments[np.argmax((above - level) / _LANDING_FIT - (level - below) / _REST)])


def _without_corrupt_end(time: Values, altitude: Values, window: float) -> tuple[Values, Values]:
    """A logger that loses power may end on readings far below the last true one."""
    end, has_landed = _end_of_fall(time, altitude, window)
    start = end - _LAG * window
    earlier, level = np.interp([start - _LAG * window, start], time, altitude)
    is_jump = level - altitude[-1] > _JUMP * max(earlier - level, 0) + _NEAR_GROUND * altitude[0]
    if not (has_landed and is_jump):
        return time, altitude
    open_unless(start - time[0] > _REST * window, "the log ends just after the apogee")
    return time[time <= start], altitude[time <= start]


def _end_of_fall(time: Values, altitude: Values, window: float) -> tuple[float, bool]:
    """A rocket may come to rest above or below its pad, and a logger may stop as it hits the ground."""
    mean_rate = (altitude[0] - altitude[-1]) / (time[-1] - time[0])
    is_at_rest = np.ptp(altitude[time >= time[-1] - _REST * window]) < _AT_REST * mean_rate * _REST * window
    is_low = altitude[-1] <= _NEAR_GROUND * altitude[0]
    # A sensor that stops high up repeats its last reading, which is no landing.
    if not is_low and not (is_at_rest and altitude[-1] <= _AT_REST * altitude[0]):
        return time[-1], False
    # The last moments are left out, since the median rounds the corner and the impact is a spike.
    return time[np.argmax(altitude <= altitude[-1] + mean_rate * window / _LAG)], True


def _running_median(values: Values, reach: int) -> Values:
    padded = np.pad(values, reach, mode="edge")
    return np.median(np.lib.stride_tricks.sliding_window_view(padded, 2 * reach + 1), axis=1)


def _rate(time: Values, altitude: Values, start: float, end: float) -> float:
    rows = (start <= time) & (time <= end)
    return -float(np.polyfit(time[rows] - start, altitude[rows], 1)[0])


def _gap_at(time: Values, moment: float) -> float:
    row = np.clip(np.searchsorted(time, moment), 1, len(time) - 1)
    return float(time[row] - time[row - 1])
