"""What a harness puts on its anchors. x is aft, y is to the right and z is up."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.attachments.bridles import PointLoads, point_loads
from standards.quantities import Distance, Force, Ratio, Series, Texts, Values

# A strap at more than this angle to the load stretches and turns, which statics does not cover.
_LEAST_HOLD = np.cos(np.radians(80))


@dataclass(frozen=True)
class Anchors:
    """Each strap runs from its anchor to the place where it meets the body."""

    anchor: Texts
    belt: Texts
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]
    body_x: Series[Distance]
    body_y: Series[Distance]
    body_z: Series[Distance]


@solver(
    reference="Statics",
    method="A belt slides on the body, so its straps have one tension, and the seat takes what they pull across the "
    "load. Forwards each belt takes its share. The lap belt alone holds the body down. Sideways it wraps the hip, and "
    "either strap may have the whole load.",
)
def anchor_loads(
    anchors: Anchors, forward: Force, upward: Force, sideward: Force, lap_share: Ratio, shoulder_share: Ratio
) -> PointLoads:
    """The load on each anchor in each direction of an emergency landing."""
    straps = np.column_stack([anchors.body_x - anchors.x, anchors.body_y - anchors.y, anchors.body_z - anchors.z])
    valid_if(np.any(straps, axis=1), "a strap has no length")
    straps = straps / np.linalg.norm(straps, axis=1, keepdims=True)
    is_lap = anchors.belt == "lap"
    open_unless(is_lap.sum() == 2, "a lap belt has two anchors")
    lap_share = lap_share if not is_lap.all() else 1
    ahead = _tension(-straps[:, 0], is_lap, lap_share * forward, "forwards")
    if not is_lap.all():
        ahead = ahead + _tension(-straps[:, 0], ~is_lap, shoulder_share * forward, "forwards")
    tensions = {
        "forward": ahead,
        "upward": _tension(straps[:, 2], is_lap, upward, "upwards"),
        "sideward": sideward * is_lap,
    }
    return point_loads(tuple(tensions), anchors.anchor, np.array([*tensions.values()])[..., None] * straps)


def _tension(holds: Values, is_own: Values, load: float, direction: str) -> Values:
    open_unless(holds[is_own].mean() >= _LEAST_HOLD, f"a belt runs across the load {direction}, so it does not hold it")
    return is_own * load / holds[is_own].sum()
