"""Look-ups in a time series."""

import numpy as np

from standards import open_unless, solver
from standards.quantities import Distance, Series, Speed, Time, Values

TRAJECTORY = "Simulated trajectory"
_INTERPOLATION = "Linear interpolation between the rows on either side."


def value_at(time: Values, values: Values, moment: float) -> Values:
    """The value between the rows on either side of a moment."""
    open_unless(time[0] <= moment <= time[-1], "the flight file's rows do not reach one of its events")
    return np.interp(moment, time, values)


def integral(time: Values, values: Values) -> Values:
    """The running integral over time, by the trapezoidal rule."""
    return np.concatenate([[0], np.cumsum(np.diff(time) * (values[1:] + values[:-1]) / 2)])


@solver(reference=TRAJECTORY, method=_INTERPOLATION)
def distance_at(time: Series[Time], distance: Series[Distance], moment: Time) -> Distance:
    """An altitude or a distance at a moment."""
    return value_at(time, distance, moment)


@solver(reference=TRAJECTORY, method="The faster of the interpolated speed and that of the row before.")
def descent_rate_at(time: Series[Time], vertical_speed: Series[Speed], moment: Time) -> Speed:
    """Rate of descent as a parachute is released. The row after may already show it open."""
    return -min(value_at(time, vertical_speed, moment), vertical_speed[time <= moment][-1])
