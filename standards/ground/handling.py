"""Jacking, towing, and a frozen ski. Each point is taken in the loading that puts most weight on it."""

from itertools import product

import numpy as np

from standards import solver, valid_if
from standards.ground.reactions import MAIN_WHEELS, REFERENCE, Case, Reactions, cases_of, table_of
from standards.ground.rolling import SIDES
from standards.ground.stance import Stance
from standards.quantities import Angle, Force, Labels, Length, Ratio, Series, Values

_ENDS = {"forward": -1, "aft": 1}
_JACK_METHOD = "The horizontal loads act in every combination, as shares of the static load."


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.507",
    method=f"The jacks stand under the axles, in the three-point attitude. {_JACK_METHOD}",
)
def gear_jacking(stance: Stance, vertical: Ratio, horizontal: Ratio) -> Reactions:
    """The aeroplane on jacks under its gear."""
    return table_of(
        case.named(f"gear jacked{name}").at_axle(wheel, vertical * static, drag=aft * static, side=right * static)
        for wheel in (*MAIN_WHEELS, stance.gear.auxiliary)
        for case, static in [most_loaded("jacking", stance, wheel)]
        for name, aft, right in _jack_directions(horizontal)
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.507",
    method=f"Three jacks share the weight by statics, in the level attitude. {_JACK_METHOD}",
)
def airframe_jacking(
    stance: Stance,
    centre_x: Series[Length],
    jacks: Labels,
    x: Series[Length],
    y: Series[Length],
    z: Series[Length],
    vertical: Ratio,
    horizontal: Ratio,
) -> Reactions:
    """The aeroplane on jacks under its structure."""
    valid_if(len(jacks) == 3, "statics gives the loads of three jacks, no more and no fewer")
    valid_if(not {*jacks} & {*MAIN_WHEELS, "nose", "tail"}, "left, right, nose and tail are wheels; rename the jack")
    valid_if(np.linalg.matrix_rank([x - x[0], y - y[0]]) == 2, "the jacks must not stand in one line")
    weights = stance.weight
    statics = np.linalg.solve([np.ones(3), x, y], [weights, weights * centre_x, 0 * weights])
    valid_if(statics > 0, "the centre of gravity must lie between the jacks")
    cases = cases_of("jacking", "", stance, 0)
    return table_of(
        cases[np.argmax(loads)]
        .named(f"airframe jacked{name}")
        .at_point(jack, *point, vertical * loads.max(), drag=aft * loads.max(), side=right * loads.max())
        for jack, loads, point in zip(jacks, statics, zip(x, y, z, strict=True), strict=True)
        for name, aft, right in _jack_directions(horizontal)
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.509",
    method="The towing force acts at the axle, with the static load: forward and aft, straight and at the angle to "
    "each side. The ground's reaction to the side component is a case of its own.",
)
def main_gear_towing(stance: Stance, force: Force, angle: Angle) -> Reactions:
    """Towing by a main leg."""
    rows = []
    for wheel in MAIN_WHEELS:
        case, static = most_loaded("towing", stance, wheel)
        for name, drag, side in _tow_directions(force, force, angle):
            rows.append(case.named(f"{wheel} leg towed {name}").at_axle(wheel, static, drag=drag, side=side))
        for direction, sign in SIDES.items():
            held = case.named(f"{wheel} leg towed, ground reaction {direction}")
            rows.append(held.at_ground(wheel, static, side=sign * force * np.sin(angle)))
    return table_of(rows)


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.509",
    method="The towing force acts at the axle, with the static load: forward and aft, "
    "with the wheel straight and swivelled to each side.",
)
def auxiliary_gear_towing(stance: Stance, straight: Force, swivelled: Force, angle: Angle) -> Reactions:
    """Towing by the nose or tail wheel."""
    wheel = stance.gear.auxiliary
    case, static = most_loaded("towing", stance, wheel)
    return table_of(
        case.named(f"{wheel} wheel towed {name}").at_axle(wheel, static, drag=drag, side=side)
        for name, drag, side in _tow_directions(straight, swivelled, angle)
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.505",
    method="The other skis slide freely, so the frozen one takes the whole side force and its moment, at the ground.",
)
def frozen_ski(stance: Stance, force: Force, force_x: Length) -> Reactions:
    """A push at the tail, with one main ski frozen to the ground."""
    arm = force_x - stance.gear.main_x
    valid_if(arm > 0, "the side force must act behind the main skis")
    return table_of(
        case.named(f"{wheel} ski frozen, tail pushed {direction}").at_ground(
            wheel, static, side=-sign * force, torque=-sign * force * arm
        )
        for wheel in MAIN_WHEELS
        for case, static in [most_loaded("skis", stance, wheel)]
        for direction, sign in SIDES.items()
    )


def most_loaded(group: str, stance: Stance, wheel: str) -> tuple[Case, float]:
    """The loading that puts most weight on a wheel at rest, and that weight."""
    loads = stance.main_load if wheel in MAIN_WHEELS else stance.auxiliary_load
    return cases_of(group, "", stance, stance.gear.attitude)[np.argmax(loads)], loads.max()


def _jack_directions(share: float) -> list[tuple[str, float, float]]:
    return [
        ("".join(f", {word}" for word in (end, side) if word), aft * share, right * share)
        for (end, aft), (side, right) in product(({"": 0} | _ENDS).items(), ({"": 0} | SIDES).items())
    ]


def _tow_directions(straight: float, oblique: float, angle: float) -> list[tuple[str, Values, Values]]:
    return [(end, aft * straight, 0) for end, aft in _ENDS.items()] + [
        (f"{end} and {side}", aft * oblique * np.cos(angle), right * oblique * np.sin(angle))
        for (end, aft), (side, right) in product(_ENDS.items(), SIDES.items())
    ]
