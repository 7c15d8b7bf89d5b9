"""The flight cases of the wing. Each is told for the right half, so an unsymmetrical one comes twice."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from standards import solver
from standards.loads.tables import texts
from standards.loads.trim import TrimmedCases
from standards.quantities import Angle, Flags, Force, Labels, Mass, Pressure, Ratio, Series, Texts
from standards.tables import joined_tables


@dataclass(frozen=True)
class WingCases:
    """A trimmed flight, and what is done to it on this half and on the other.

    A share scales a half's whole air load. An aileron is positive down. Its lift counts only while the roll is
    `sudden`: in a steady roll the damping cancels it.
    """

    rows: Labels
    group: Texts
    loading: Texts
    flaps: Flags
    dynamic_pressure: Series[Pressure]
    lift_coefficient: Series[Ratio]
    angle_of_attack: Series[Angle]
    mass: Series[Mass]
    normal_force: Series[Force]
    axial_force: Series[Force]
    share: Series[Ratio]
    other_share: Series[Ratio]
    aileron: Series[Angle]
    other_aileron: Series[Angle]
    sudden: Flags
    compressibility: Series[Ratio]


@solver(
    reference="Symmetrical and rolling conditions, as in 14 CFR 23.331 and 23.349",
    method="Takes every corner of the envelopes. At A, and at F if asked, one half then keeps only a share of its air "
    "load. The ailerons are fully deflected at VA, and at higher speeds so far that they give the required rate of "
    "roll, which is in proportion to deflection and speed. Each roll is taken as it starts, and when it is steady.",
)
def wing_cases(
    corners: TrimmedCases,
    before_roll: TrimmedCases,
    other_share: Ratio,
    also_inverted: bool,
    down: Angle,
    up: Angle,
    dive_roll_share: Ratio,
) -> WingCases:
    """Every flight case of the wing."""
    parts = [_symmetrical(corners, corners.group != "level")]
    at_limit = (corners.group == "manoeuvre") & np.isin(corners.point, ["A", "F"] if also_inverted else ["A"])
    whole = _symmetrical(corners, at_limit)
    less = np.full(len(whole.rows), other_share)
    parts += [
        _variant(whole, "unbalanced", "unbalanced / {} / full side", other_share=less),
        _variant(whole, "unbalanced", "unbalanced / {} / reduced side", share=less),
    ]

    level = _symmetrical(before_roll, ~before_roll.flaps)
    point, speed = before_roll.point[~before_roll.flaps], before_roll.speed[~before_roll.flaps]
    travel = np.minimum(1, np.where(point == "VD", dive_roll_share, 1) * speed[point == "VA"][0] / speed)
    for name, sudden in (("sudden_roll", True), ("steady_roll", False)):
        rolling = replace(level, sudden=np.full(len(travel), sudden))
        parts += [
            _variant(rolling, "ailerons", name + " / {} / down", aileron=down * travel, other_aileron=-up * travel),
            _variant(rolling, "ailerons", name + " / {} / up", aileron=-up * travel, other_aileron=down * travel),
        ]
    return joined_tables(*parts)


def _symmetrical(trimmed: TrimmedCases, chosen: Any) -> WingCases:
    one, none = np.ones(chosen.sum()), np.zeros(chosen.sum())
    return WingCases(
        tuple(trimmed.case[chosen]), trimmed.group[chosen], trimmed.loading[chosen], trimmed.flaps[chosen],
        trimmed.dynamic_pressure[chosen], trimmed.lift_coefficient[chosen], trimmed.angle_of_attack[chosen],
        trimmed.mass[chosen], (trimmed.normal_force + trimmed.tail_load)[chosen], trimmed.axial_force[chosen],
        one, one, none, none, none.astype(bool), trimmed.compressibility[chosen],
    )  # fmt: skip


def _variant(cases: WingCases, group: str, pattern: str, **changes: Any) -> WingCases:
    rows = tuple(pattern.format(row.removeprefix("manoeuvre / ")) for row in cases.rows)
    return replace(cases, rows=rows, group=texts([group] * len(rows)), **changes)
