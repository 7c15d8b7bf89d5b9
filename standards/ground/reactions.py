"""The table of ground reactions, with a row for each wheel that a load case touches."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from standards import solver
from standards.ground.stance import Gear, Stance
from standards.quantities import Angle, Force, Labels, Length, Moment, Series, Texts
from standards.tables import empty_table, joined_tables

REFERENCE = "Ground load cases"
# Each main wheel, and the sign of its y.
MAIN_WHEELS = {"left": -1, "right": 1}


@dataclass(frozen=True)
class Reactions:
    """Forces of the ground on the aeroplane.

    `vertical`, `drag` (aft), `side` (to the right) and `torque` (about the vertical) are in the axes of the ground.
    They act `below` the axle at `x`, `y`, `z`, and by `offset` to the right of it. `lift` is that of the whole wing.
    """

    rows: Labels
    case: Texts
    group: Texts
    loading: Texts
    wheel: Texts
    weight: Series[Force]
    lift: Series[Force]
    attitude: Series[Angle]
    x: Series[Length]
    y: Series[Length]
    z: Series[Length]
    vertical: Series[Force]
    drag: Series[Force]
    side: Series[Force]
    torque: Series[Moment]
    below: Series[Length]
    offset: Series[Length]


class Reaction(NamedTuple):
    """One row of `Reactions`."""

    case: str
    group: str
    loading: str
    wheel: str
    weight: float
    lift: float
    attitude: float
    x: float
    y: float
    z: float
    vertical: float
    drag: float = 0
    side: float = 0
    torque: float = 0
    below: float = 0
    offset: float = 0


@dataclass(frozen=True)
class Case:
    """Places the reactions of one load case on the wheels."""

    name: str
    group: str
    loading: str
    weight: float
    gear: Gear
    attitude: float
    lift: float = 0

    def named(self, name: str) -> "Case":
        return replace(self, name=name)

    def at_point(self, name: str, x: float, y: float, z: float, vertical: float, **loads: float) -> Reaction:
        case = f"{self.name} / {self.loading}"
        return Reaction(
            case, self.group, self.loading, name, self.weight, self.lift, self.attitude, x, y, z, vertical, **loads
        )

    def at_axle(self, wheel: str, vertical: float, **loads: float) -> Reaction:
        gear = self.gear
        if wheel in MAIN_WHEELS:
            return self.at_point(wheel, gear.main_x, MAIN_WHEELS[wheel] * gear.main_y, gear.main_z, vertical, **loads)
        return self.at_point(wheel, gear.auxiliary_x, 0, gear.auxiliary_z, vertical, **loads)

    def at_ground(self, wheel: str, vertical: float, **loads: float) -> Reaction:
        radius = self.gear.main_radius if wheel in MAIN_WHEELS else self.gear.auxiliary_radius
        return self.at_axle(wheel, vertical, below=radius, **loads)


def table_of(reactions: Iterable[Reaction]) -> Reactions:
    """The reactions as a table."""
    rows = list(reactions)
    columns = {name: np.array([row[index] for row in rows]) for index, name in enumerate(Reaction._fields)}
    return Reactions(tuple(f"{row.case} / {row.wheel}" for row in rows), **columns)


def rows_of(table: Reactions) -> Iterator[Reaction]:
    """Each row of the table as a reaction."""
    return map(Reaction._make, zip(*(getattr(table, name) for name in Reaction._fields), strict=True))


@solver(reference=REFERENCE, method="A table without rows.")
def no_cases() -> Reactions:
    """Stands for a family of cases that does not apply."""
    return empty_table(Reactions)


@solver(reference=REFERENCE, method="The rows of the first table, then those of the second.")
def joined(first: Reactions, second: Reactions) -> Reactions:
    """Two families of cases as one table."""
    return joined_tables(first, second)


def cases_of(group: str, name: str, stance: Stance, attitude: float, lift_share: float = 0) -> list[Case]:
    """One case for each loading."""
    return [
        Case(name, group, loading, weight, stance.gear, attitude, lift_share * weight)
        for loading, weight in zip(stance.rows, stance.weight, strict=True)
    ]
