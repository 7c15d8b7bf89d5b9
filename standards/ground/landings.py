"""The landing cases. Their forces pass through the axles."""

import numpy as np

from standards import calculation, solver, valid_if
from standards.ground.reactions import MAIN_WHEELS, REFERENCE, Reactions, cases_of, rows_of, table_of
from standards.ground.stance import Stance, auxiliary_share
from standards.quantities import Angle, Force, Inertia, Length, Ratio, Series, Speed, Time


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.479 and 23.481",
    method="The forces on all three wheels are parallel, pass through the axles, and balance about the centre of "
    "gravity. They slope aft by the ratio of drag to vertical load.",
)
def three_wheel_landing(
    group: str, name: str, stance: Stance, reaction_factor: Ratio, drag_ratio: Ratio, lift_share: Ratio
) -> Reactions:
    """A landing on all three wheels at once."""
    shares = auxiliary_share(
        stance.rows,
        stance.main_arm + drag_ratio * stance.above_main,
        stance.auxiliary_arm + drag_ratio * stance.above_auxiliary,
    )
    rows = []
    for case, share in zip(cases_of(group, name, stance, stance.gear.attitude, lift_share), shares, strict=True):
        wheels = dict.fromkeys(MAIN_WHEELS, (1 - share) / 2) | {stance.gear.auxiliary: share}
        loads = {wheel: portion * reaction_factor * case.weight for wheel, portion in wheels.items()}
        rows += [case.at_axle(wheel, load, drag=drag_ratio * load) for wheel, load in loads.items()]
    return table_of(rows)


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.479 and 23.481",
    method="The main wheels share the load equally. Inertia takes the pitching moment.",
)
def main_wheel_landing(
    group: str,
    name: str,
    stance: Stance,
    attitude: Angle,
    reaction_factor: Ratio,
    drag_ratio: Ratio,
    lift_share: Ratio,
) -> Reactions:
    """A landing with the third wheel clear of the ground."""
    return table_of(
        case.at_axle(wheel, reaction_factor * case.weight / 2, drag=drag_ratio * reaction_factor * case.weight / 2)
        for case in cases_of(group, name, stance, attitude, lift_share)
        for wheel in MAIN_WHEELS
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.479",
    method="Both shares are of each wheel's peak vertical load in the landing.",
)
def landing_instant(name: str, landing: Reactions, vertical_share: Ratio, drag_share: Series[Ratio]) -> Reactions:
    """Another instant of the same landings, such as the spin-up or the spring-back of the wheels."""
    return table_of(
        row._replace(
            case=f"{row.case}, {name}",
            group="spin-up",
            vertical=vertical_share * row.vertical,
            drag=share * row.vertical,
        )
        for row, share in zip(rows_of(landing), np.broadcast_to(drag_share, len(landing.rows)), strict=True)
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.483",
    method="Takes each level landing on the main wheels, and keeps the reaction of one side, each side in turn.",
)
def one_wheel_landing(level: Reactions) -> Reactions:
    """A landing on one main wheel."""
    on_three_wheels = {row.case for row in rows_of(level) if row.wheel not in MAIN_WHEELS}
    return table_of(
        row._replace(case=f"{row.case}, {row.wheel} wheel alone", group="one-wheel landing")
        for row in rows_of(level)
        if row.case not in on_three_wheels
    )


@calculation(reference="NACA Technical Note 863, with a vertical load that rises linearly")
def spin_up_ratio(
    vertical: Force, wheel_inertia: Inertia, radius: Length, speed: Speed, friction: Ratio, rise_time: Time
) -> Ratio:
    """Drag that brings a wheel up to speed, over its peak vertical load."""
    valid_if(vertical > 0, "a wheel spins up only under load")
    return np.minimum(np.sqrt(2 * wheel_inertia * speed * friction / (vertical * rise_time)) / radius, friction)
