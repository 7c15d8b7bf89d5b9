"""The descent of each stage that a rocket drops. A file gives their rows one stage after the other."""

from dataclasses import dataclass

import numpy as np

from standards import solver
from standards.quantities import Count, Distance, Flags, Labels, Series, Speed, Texts, Time, Values
from standards.rocketry.descent import touchdown
from standards.rocketry.series import TRAJECTORY, descent_rate_at, value_at


@dataclass(frozen=True)
class StageDescents:
    rows: Labels
    apogee: Series[Distance]
    events: Series[Count]
    main_altitude: Series[Distance]
    drogue_rate_mean: Series[Speed]
    drogue_rate_at_main: Series[Speed]
    landing_rate: Series[Speed]


@solver(
    reference=TRAJECTORY,
    method="Each stage's own rows, from its separation. Its second deployment is its main one. "
    "With fewer, the rates under the drogue are those of the whole fall.",
)
def stage_descents(
    stage: Texts,
    time: Series[Time],
    altitude: Series[Distance],
    vertical_speed: Series[Speed],
    deploys: Flags,
    main_setting: Series[Distance],
) -> StageDescents:
    """Apogee, recovery events and rates of descent of each dropped stage."""
    names = tuple(dict.fromkeys(stage))
    own_rows = (stage == name for name in names)
    figures = [
        _descent(time[row], altitude[row], vertical_speed[row], time[row & deploys], main_setting[row][0])
        for row in own_rows
    ]
    return StageDescents(names, *np.array(figures).T)


def _descent(time: Values, altitude: Values, vertical_speed: Values, deployments: Values, setting: float) -> Values:
    landing = touchdown(time, altitude, vertical_speed)
    apogee_time = time[np.argmax(altitude)]
    has_drogue_fall = len(deployments) > 1 and deployments[1] > apogee_time
    start, end = (max(deployments[0], apogee_time), deployments[1]) if has_drogue_fall else (apogee_time, landing.time)
    upper, lower = value_at(time, altitude, start), value_at(time, altitude, end)
    opening = value_at(time, altitude, deployments[:2][-1]) if len(deployments) else 0.0
    main_altitude = max(opening, min(setting, altitude.max()))
    rates = (upper - lower) / (end - start), descent_rate_at(time, vertical_speed, end), landing.rate
    return altitude.max(), len(deployments), main_altitude, *rates
