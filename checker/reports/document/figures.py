"""Columns of figures that line up."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from checker.model.display import show_unit, unit_in
from checker.model.units import parse_unit
from checker.reports.document.parts import Header
from checker.reports.document.phrases import aside

_DIGITS, _MOST_DECIMALS, _ROUND_OFF = 5, 6, 1e-9


class Figures(NamedTuple):
    """How the numbers of one column are printed."""

    unit: str
    decimals: int

    def of(self, si_value: float) -> str:
        """The number, without its unit."""
        if math.isnan(si_value):
            return "unknown"
        number = round(float(parse_unit(self.unit).from_si(si_value)), self.decimals) + 0.0
        return f"{number:.{self.decimals}f}"

    def header(self, title: str) -> Header:
        """The head of the column, with its unit."""
        return Header([title, *aside(show_unit(self.unit))], is_numeric=True)


def figures_for(si_values: Iterable[float], unit: str, units: str, digits: int = _DIGITS) -> Figures:
    """The largest value gets so many digits, and all get as many decimals. Decimals that are all zero are dropped."""
    unit = unit_in(unit, units)
    numbers = np.nan_to_num(parse_unit(unit).from_si(np.fromiter(si_values, float)), posinf=0.0, neginf=0.0)
    largest = np.abs(numbers).max(initial=0.0)
    if largest < _ROUND_OFF:
        return Figures(unit, 0)
    most = int(np.clip(digits - 1 - math.floor(math.log10(largest)), 0, _MOST_DECIMALS))
    rounded = numbers.round(most)
    return Figures(
        unit, next(count for count in range(most + 1) if np.allclose(rounded.round(count), rounded, 0, 1e-9))
    )
