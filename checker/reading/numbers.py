"""Numbers as spreadsheets of any locale write them: `1234.5`, `1 234,5`, `1.234,5`, `1,234.5`, `−1.2E+03`."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_SIGNS = str.maketrans("−–‒－", "----")
_GAPS = " \xa0\u202f\u2009'’"
_NUMBER = re.compile(rf"([+-]?)([0-9.,]+(?:[{_GAPS}][0-9]{{3}}[0-9.,]*)*)(?:[eEdD]([+-]?[0-9]+))?\s*(.*)", re.DOTALL)
_DIGITS = {
    mark: re.compile(
        rf"(?=.*[0-9])(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<gap>[{other}{_GAPS}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
        rf"|[1-9][0-9]?(?:{re.escape(other)}[0-9]{{2}})+{re.escape(other)}[0-9]{{3}})"  # lakhs and crores
        rf"(?:{re.escape(mark)}(?P<fraction>[0-9]*))?"
    )
    for mark, other in (".,", ",.")
}


class Number(NamedTuple):
    """A cell's value for each decimal mark that it can be read with, and the unit after it."""

    readings: dict[str, float]
    unit: str


def grouped_pattern(mark: str, may_group_with_other_mark: bool) -> str:
    """For pyarrow's regular expressions: the usual forms among those that `parse_number` reads with this mark."""
    gaps = _GAPS + (",.".replace(mark, "") if may_group_with_other_mark else "")
    grouped = "|".join(f"[1-9][0-9]{{0,2}}([{gap}][0-9]{{3}})+" for gap in gaps)
    return f"^[-−]?(({grouped})([{mark}][0-9]+)?|[0-9]+([{mark}][0-9]+)?([eE][-+−]?[0-9]+)?)$"


def parse_number(text: str) -> Number | None:
    """The number in a cell, or None if it holds none."""
    match = _NUMBER.fullmatch(text.translate(_SIGNS))
    if not match:
        return None
    sign, digits, exponent, unit = match.groups()
    readings = {}
    for mark, pattern in _DIGITS.items():
        # No program groups the thousands of a mantissa.
        if (parts := pattern.fullmatch(digits)) and (not exponent or not parts["gap"]):
            whole = re.sub("[^0-9]", "", parts["whole"])
            readings[mark] = float(f"{sign}0{whole}.{parts['fraction'] or 0}e{exponent or 0}")
    return Number(readings, unit) if readings else None


def number_in(text: str, mark: str | None = None) -> float | None:
    """A number without a unit. It is None too where it depends on the decimal mark, and none is given."""
    if (number := parse_number(text.strip())) is None or number.unit:
        return None
    if mark is not None:
        return number.readings.get(mark)
    values = set(number.readings.values())
    return values.pop() if len(values) == 1 else None


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The mark of the first cell that can be read with only one."""
    numbers = (parse_number(cell.strip()) for cell in cells if "." in cell or "," in cell)
    return next(
        (
            mark
            for number in numbers
            if number and not number.unit and len(number.readings) == 1
            for mark in number.readings
        ),
        None,
    )


def plain_numbers(cells: Sequence[str], mark: str | None) -> NDArray[np.float64] | None:
    """A whole column at once, if no cell needs more than digits, signs, an exponent and this mark."""
    text = "\n".join(cells)
    if not re.fullmatch(rf"[-+0-9eE \n{mark or ''}]*", text):
        return None
    try:
        return np.array([cell.replace(",", ".") for cell in cells] if mark == "," else cells, dtype=float)
    except ValueError:
        return None
