"""The values that a parameter of a standard can sensibly take."""

from typing import Any

import numpy as np

from checker.model.dimensions import NONE
from checker.model.kinds import Bound, Constant, Field
from checker.model.types import Quantity, fits, is_on_scale, is_temperature_difference
from checker.model.values import Column, Value


def range_of(parameter: Constant) -> tuple[Bound, ...]:
    """The range that the pack declares, or else the one that the published value implies.

    A value keeps its sign, a ratio is not zero, a factor of 1 or more stays so, and a share stays within 100 %.
    """
    if parameter.bounds or not isinstance(parameter.type, Quantity) or is_on_scale(parameter.type):
        return parameter.bounds
    low, high = (float(extreme(_cells(parameter.value))) for extreme in (np.min, np.max))
    is_ratio = parameter.type.dimension == NONE
    if low < 0:
        return (Bound("max", 0, "0"),) if high <= 0 else ()
    if is_ratio and low >= 1 and "factor" in parameter.name.split("_"):
        return (Bound("min", 1, "1"),)
    floor = Bound("above" if is_ratio and low > 0 else "min", 0, "0")
    return (floor, Bound("max", 1, "100 %")) if parameter.type.unit == "%" and high < 1 else (floor,)


def broken_bound(value: Value, bounds: tuple[Bound, ...]) -> Bound | None:
    """The first bound that the value breaks, or None."""
    return next((bound for bound in bounds if not np.all(bound.admits(_cells(value)))), None)


def unfit_for(field: Field, parameter: Constant) -> str | None:
    """What a kind needs of the value that a standard sets for it, and this one is not. With the mend."""
    if not fits(parameter.type, field.type):
        return f"{field.type}; mend its unit"
    if is_on_scale(parameter.type) and is_temperature_difference(field.type):
        return "a temperature difference; write it in K or degR"
    bound = broken_bound(parameter.value, field.bounds)
    return f"{bound}; mend its value" if bound else None


def _cells(value: Value) -> Any:
    return value.values if isinstance(value, Column) else value
