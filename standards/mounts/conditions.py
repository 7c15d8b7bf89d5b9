"""Lays out the load cases of an engine mount. The axes are x forward, y left and z up.

Each solver gives one family of cases, and a standard joins those that it asks for.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import product

import numpy as np

from standards import calculation, solver, valid_if
from standards.quantities import Angle, AngularSpeed, Force, Labels, Moment, Ratio, Series, Texts, Values

_REFERENCE = "Engine mount load cases, as in 14 CFR 23.361, 23.363, 23.371 and 23.561"


@dataclass(frozen=True)
class Conditions:
    """`n_x`, `n_y` and `n_z` are the inertia force on the engine over its weight. `torque` drives the shaft."""

    rows: Labels
    family: Texts
    load_level: Texts
    n_x: Series[Ratio]
    n_y: Series[Ratio]
    n_z: Series[Ratio]
    torque: Series[Moment]
    thrust: Series[Force]
    pitch_rate: Series[AngularSpeed]
    yaw_rate: Series[AngularSpeed]


_COLUMNS = [field.name for field in fields(Conditions) if field.name != "rows"]


@calculation(reference="Resolution of forces, with drag neglected")
def lift_factor(load_factor: Ratio, angle_of_attack: Angle) -> Ratio:
    """Lift over weight, for a load factor that is measured normal to the aeroplane's axis."""
    valid_if(np.cos(angle_of_attack) >= 0.5, "the angle of attack must be within 60 degrees")
    return load_factor / np.cos(angle_of_attack)


@solver(
    reference=_REFERENCE,
    method="One limit case for each point, with the inertia force at right angles to the airflow. Thrust may add to "
    "a reaction or relieve it, so where there is thrust each point is taken with it and without.",
)
def torque_cases(
    name: str,
    points: Labels,
    load_factor: Series[Ratio],
    angle_of_attack: Series[Angle],
    torque: Moment,
    thrust: Force,
) -> Conditions:
    """Engine torque together with flight loads."""
    flight = {"n_x": -load_factor * np.sin(angle_of_attack), "n_z": -load_factor * np.cos(angle_of_attack)}
    idle = family_of([f"{name}, {point}" for point in points], "torque", "limit", torque=torque, **flight)
    if thrust == 0:
        return idle
    rows = [f"{name} and thrust, {point}" for point in points]
    return joined(idle, family_of(rows, "torque", "limit", torque=torque, thrust=thrust, **flight))


@solver(reference=_REFERENCE, method="One limit case to each side, with no other load.")
def side_cases(load_factor: Ratio) -> Conditions:
    """The side load on its own."""
    return family_of(["side load, left", "side load, right"], "side", "limit", n_y=[load_factor, -load_factor])


@solver(
    reference=_REFERENCE,
    method="One ultimate case for each direction that has a factor. Thrust acts in the forward case alone.",
)
def emergency_cases(forward: Ratio, upward: Ratio, downward: Ratio, sideward: Ratio, thrust: Force) -> Conditions:
    """The inertia forces of an emergency landing, one at a time."""
    directions = {
        "forward": (forward, 0, 0, thrust),
        "upward": (0, 0, upward, 0),
        "downward": (0, 0, -downward, 0),
        "left": (0, sideward, 0, 0),
        "right": (0, -sideward, 0, 0),
    }
    loaded = {f"emergency, {direction}": loads for direction, loads in directions.items() if any(loads)}
    n_x, n_y, n_z, thrusts = np.reshape(list(loaded.values()), (-1, 4)).T
    return family_of(list(loaded), "emergency", "emergency", n_x=n_x, n_y=n_y, n_z=n_z, thrust=thrusts)


@solver(
    reference=_REFERENCE,
    method="One limit case for each load factor, each sense of pitch and each sense of yaw, with torque. "
    "Where there is thrust each is taken with it and without.",
)
def gyroscopic_cases(
    name: str,
    load_factors: Series[Ratio],
    pitch_rate: AngularSpeed,
    yaw_rate: AngularSpeed,
    torque: Moment,
    thrust: Force,
) -> Conditions:
    """Pitching and yawing with the engine running."""
    thrusts = {"": 0.0} | ({" with thrust": thrust} if thrust else {})
    pitches = {"nose down": pitch_rate, "nose up": -pitch_rate}
    yaws = {"left": yaw_rate, "right": -yaw_rate}
    # Factors that print alike would give two rows one name, so the largest stands for them.
    factors = {f"{factor:.3g} g": factor for factor in sorted(load_factors, key=abs)}
    combinations = {
        f"{name}{powered}, {load}, {pitch} and {yaw}": (thrusts[powered], -factors[load], pitches[pitch], yaws[yaw])
        for powered, load, pitch, yaw in product(thrusts, factors, pitches, yaws)
    }
    columns = zip(("thrust", "n_z", "pitch_rate", "yaw_rate"), np.transpose(list(combinations.values())), strict=True)
    return family_of(list(combinations), "gyroscopic", "limit", torque=torque, **dict(columns))


@solver(reference=_REFERENCE, method="A table without rows.")
def no_cases() -> Conditions:
    """Stands for a family of cases that does not apply."""
    return family_of([], "", "")


@solver(reference=_REFERENCE, method="The rows of the first table, then those of the second.")
def joined(first: Conditions, second: Conditions) -> Conditions:
    """Two families of cases as one table."""
    columns = {name: np.concatenate([getattr(first, name), getattr(second, name)]) for name in _COLUMNS}
    return Conditions((*first.rows, *second.rows), **columns)


def family_of(rows: Sequence[str], family: str, load_level: str, **loads: Values) -> Conditions:
    """Cases of one family. A load that is not named is zero."""
    cells = {"family": family, "load_level": load_level, **loads}
    return Conditions(tuple(rows), **{name: np.broadcast_to(cells.get(name, 0.0), len(rows)) for name in _COLUMNS})
