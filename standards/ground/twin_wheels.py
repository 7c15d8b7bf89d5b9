"""Unsymmetrical loads on legs that have two wheels side by side."""

from standards import solver
from standards.ground.handling import most_loaded
from standards.ground.reactions import MAIN_WHEELS, REFERENCE, Reactions, rows_of, table_of
from standards.ground.rolling import SIDES
from standards.ground.stance import Stance
from standards.quantities import Length, Ratio

_GROUP = "twin wheels"


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.511",
    method="Each of the two locked wheels carries half of the leg's static load. Their drags are a couple.",
)
def pivoting(stance: Stance, vertical: Ratio, friction: Ratio, spacing: Length) -> Reactions:
    """The aeroplane turns about one main leg."""
    return table_of(
        case.named(f"pivoting {direction} on the {wheel} leg").at_ground(
            wheel, vertical * static, torque=sign * friction * vertical * static * spacing / 2
        )
        for wheel in MAIN_WHEELS
        for case, static in [most_loaded(_GROUP, stance, wheel)]
        for direction, sign in SIDES.items()
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.511",
    method="One wheel takes `wheel_share` of what its leg carries, each wheel in turn, which moves the force sideways. "
    "The leg carries the given shares of its vertical and horizontal loads. Legs with one wheel are left as they are.",
)
def uneven_wheels(
    name: str,
    even: Reactions,
    wheel_share: Ratio,
    vertical_share: Ratio,
    horizontal_share: Ratio,
    main_spacing: Length,
    auxiliary_spacing: Length,
) -> Reactions:
    """The same cases with unequal tyres, or with one tyre flat."""
    rows = []
    for direction, sign in SIDES.items():
        for row in rows_of(even):
            renamed = row._replace(case=f"{row.case}, {name}, load {direction}", group=_GROUP)
            if spacing := main_spacing if row.wheel in MAIN_WHEELS else auxiliary_spacing:
                renamed = renamed._replace(
                    vertical=vertical_share * row.vertical,
                    drag=horizontal_share * row.drag,
                    side=horizontal_share * row.side,
                    offset=sign * (wheel_share - 1 / 2) * spacing,
                )
            rows.append(renamed)
    return table_of(rows)
