"""The cases of an aeroplane that rolls on the ground, with its shock absorbers in their static positions."""

import numpy as np

from standards import solver
from standards.ground.reactions import MAIN_WHEELS, REFERENCE, Reactions, cases_of, rows_of, table_of
from standards.ground.stance import Stance
from standards.quantities import Angle, Force, Moment, Ratio

# Each direction, and the sign of a side force in it.
SIDES = {"to the left": -1, "to the right": 1}


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.485",
    method="The main wheels share the vertical load equally. The side forces act at the ground, inwards on one wheel "
    "and outwards on the other, to each side in turn.",
)
def side_load(stance: Stance, attitude: Angle, vertical: Ratio, inward: Ratio, outward: Ratio) -> Reactions:
    """A side load on the main wheels."""
    return table_of(
        case.at_ground(
            wheel, vertical * case.weight / 2, side=sign * (outward if sign == position else inward) * case.weight
        )
        for direction, sign in SIDES.items()
        for case in cases_of("side load", f"side load {direction}", stance, attitude)
        for wheel, position in MAIN_WHEELS.items()
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.493",
    method="The drag acts at the ground, up to what a brake can hold. On the main wheels alone inertia takes the "
    "pitching moment. An aeroplane with a nose wheel also brakes on three wheels, where the moments balance.",
)
def braked_roll(stance: Stance, attitude: Angle, vertical: Ratio, friction: Ratio, brake_limit: Force) -> Reactions:
    """Braking on the main wheels."""
    rows = []
    for case in cases_of("braked roll", "braking on the main wheels", stance, attitude):
        load = vertical * case.weight / 2
        rows += [case.at_ground(wheel, load, drag=min(friction * load, brake_limit)) for wheel in MAIN_WHEELS]
    if stance.gear.auxiliary == "nose":
        wheelbase = stance.main_arm - stance.auxiliary_arm
        unbraked = vertical * stance.main_load
        drags = np.minimum(friction * unbraked / (1 + friction * stance.height / wheelbase), brake_limit)
        loads = unbraked - drags * stance.height / wheelbase
        cases = cases_of("braked roll", "braking on three wheels", stance, stance.gear.attitude)
        for case, load, drag in zip(cases, loads, drags, strict=True):
            rows += [case.at_ground(wheel, load, drag=drag) for wheel in MAIN_WHEELS]
            rows.append(case.at_ground("nose", vertical * case.weight - 2 * load))
    return table_of(rows)


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.499",
    method="The vertical load is a multiple of the static one, and the others are shares of that. "
    "Aft and forward loads act at the axle, and side loads at the ground.",
)
def nose_wheel_loads(stance: Stance, vertical: Ratio, aft: Ratio, forward: Ratio, side: Ratio) -> Reactions:
    """The supplementary cases of a nose wheel."""
    rows = []
    cases = cases_of("nose wheel", "", stance, stance.gear.attitude)
    for case, load in zip(cases, vertical * stance.auxiliary_load, strict=True):
        rows.append(case.named("nose wheel, aft load").at_axle("nose", load, drag=aft * load))
        rows.append(case.named("nose wheel, forward load").at_axle("nose", load, drag=-forward * load))
        for direction, sign in SIDES.items():
            rows.append(case.named(f"nose wheel, load {direction}").at_ground("nose", load, side=sign * side * load))
    return table_of(rows)


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.499",
    method="The torque acts each way, in the loading with the highest static load.",
)
def steering_loads(stance: Stance, vertical: Ratio, torque: Moment) -> Reactions:
    """Steering torque on a nose wheel."""
    heaviest = np.argmax(stance.auxiliary_load)
    case = cases_of("steering", "", stance, stance.gear.attitude)[heaviest]
    load = vertical * stance.auxiliary_load[heaviest]
    return table_of(
        case.named(f"steering {direction}").at_axle("nose", load, torque=sign * torque)
        for direction, sign in SIDES.items()
    )


@solver(
    reference=f"{REFERENCE}, as in 14 CFR 23.497",
    method="At an obstruction, the tail wheel's load in the tail-down landing acts up and aft through the axle. The "
    "side load goes with the static load: through the axle of a swivelled wheel, and at the ground for a trailing one.",
)
def tail_wheel_loads(stance: Stance, tail_down: Reactions, obstruction_angle: Angle, side: Ratio) -> Reactions:
    """The supplementary cases of a tail wheel."""
    landing = {row.loading: row.vertical for row in rows_of(tail_down) if row.wheel == "tail"}
    rows = []
    for case, static in zip(
        cases_of("tail wheel", "", stance, stance.gear.attitude), stance.auxiliary_load, strict=True
    ):
        up, aft = landing[case.loading] * np.array([np.sin(obstruction_angle), np.cos(obstruction_angle)])
        rows.append(case.named("tail wheel, obstruction").at_axle("tail", up, drag=aft))
        for direction, sign in SIDES.items():
            force = sign * side * static
            rows.append(case.named(f"tail wheel swivelled, load {direction}").at_axle("tail", static, side=force))
            rows.append(case.named(f"tail wheel trailing, load {direction}").at_ground("tail", static, side=force))
    return table_of(rows)
