"""Numbers as engineers write them: four significant figures, in a familiar unit."""

import math
import re

import numpy as np

from checker.model.dimensions import ANGLE, FORCE, MOMENT
from checker.model.units import parse_unit
from checker.model.values import Column, Gap, ItemNames, Record, Value

_US_UNITS = {
    "um": "in", "mm": "in", "m": "ft", "km": "nmi", "mm2": "in2", "m2": "ft2", "mm3": "in3", "mm4": "in4",
    "g": "oz", "kg": "lb", "kg/m": "lb/ft", "kg/m2": "lb/ft2", "kg/m3": "slug/ft3", "kg*m2": "slug*ft2",
    "m/s": "ft/s", "km/h": "kt", "m/s2": "ft/s2", "N": "lbf", "kN": "kip", "N*m": "lbf*in", "N*s": "lbf*s",
    "N/mm": "lbf/in", "N/m": "lbf/ft", "mm/N": "in/lbf", "mm/K": "in/degR", "kW": "hp",
    "Pa": "psf", "N/m2": "psf", "kPa": "psi", "bar": "psi", "MPa": "ksi", "GPa": "Msi", "MPa*m^0.5": "ksi*in^0.5",
    "degC": "degF", "K": "degR",
}  # fmt: skip
# Any other unit is turned symbol by symbol. Within it, a degree is a step and never a point on a scale.
_US_SYMBOLS = {symbol: unit for symbol, unit in _US_UNITS.items() if symbol.isalpha()} | {
    "cm": "in", "µm": "in", "μm": "in", "t": "lb", "daN": "lbf", "MN": "kip", "hPa": "psf", "°C": "°F",
}  # fmt: skip
_ROUND_OFF = 1e-9
_SYMBOL = re.compile(r"[A-Za-zµμ°]+")
_SPELLINGS = {"degC": "°C", "degF": "°F", "degR": "°R", "um": "µm"}
_SUPERSCRIPTS = str.maketrans("234", "²³⁴")


def unit_in(unit: str, system: str) -> str:
    """The counterpart of a unit in the system `si` or `us`."""
    if system != "us":
        return unit
    return _US_UNITS.get(unit) or _SYMBOL.sub(lambda symbol: _US_SYMBOLS.get(symbol[0], symbol[0]), unit)


def show_unit(unit: str) -> str:
    """The unit as reports print it."""
    unit = re.sub(r"(?<=[A-Za-z])[234]", lambda digit: digit[0].translate(_SUPERSCRIPTS), unit)
    return _SYMBOL.sub(lambda symbol: _SPELLINGS.get(symbol[0], symbol[0]), unit).replace("*", "·")


def show_number(number: float, digits: int = 4) -> str:
    """The number rounded to so many figures, as reports print it."""
    if math.isnan(number):
        return "unknown"
    rounded = float(f"{number:.{digits}g}")
    if rounded == 0:
        return "0"
    if 1e-3 <= abs(rounded) < 1e7:
        return np.format_float_positional(rounded, trim="-")
    return np.format_float_scientific(rounded, trim="-", exp_digits=1).replace("e+", "e")


def without_round_off(si_value: float, unit: str) -> float:
    """Zero for what is left where loads or angles cancel."""
    is_round_off = abs(si_value) < _ROUND_OFF and parse_unit(unit).dimension in (FORCE, MOMENT, ANGLE)
    return 0.0 if is_round_off else si_value


def show_quantity(si_value: float, unit: str, system: str = "si", digits: int = 4) -> str:
    """An SI value with its unit, in the system of units that is asked for."""
    unit = unit_in(unit, system)
    number = show_number(parse_unit(unit).from_si(without_round_off(si_value, unit)), digits)
    return number if math.isnan(si_value) else f"{number} {show_unit(unit)}".rstrip()


def digits_to_tell_apart(first: float, second: float, unit: str, system: str = "si") -> int:
    """Four figures, or as many more as it takes for two different values to look different."""
    for digits in range(4, 12):
        if show_quantity(first, unit, system, digits) != show_quantity(second, unit, system, digits):
            return digits
    return 4


def show_margin(margin: float | None) -> str:
    """Three decimals. A negative margin, however small, never looks like zero."""
    if margin is None:
        return ""
    if -0.0005 <= margin < 0:
        return "-0.001"
    if margin < 100:
        return f"{margin:.3f}"
    return ">100" if margin > 100 else "100"


def show_value(value: Value, unit: str, system: str = "si", row: str | None = None, digits: int = 4) -> str:
    """Any value in a few words. A column shows its cell in `row` if it has one, or else its range."""
    match value:
        case bool() | np.bool_():
            return "true" if value else "false"
        case str():
            return value
        case Gap():
            return "error" if value.faults else "missing"
        case ItemNames():
            return ", ".join(value.names)
        case Record():
            rows = value.fields.get("rows")
            return value.label or (
                f"{rows.summary.rows} rows" if isinstance(rows, Column) else f"{len(value.fields)} fields"
            )
        case Column():
            return _show_column(value, unit, system, row, digits)
    return show_quantity(value, unit, system, digits)


def cell_of(column: Column, row: str | None) -> Value | None:
    """The column's value in the named row, if it has such a row."""
    if row is None or row not in column.rows:
        return None
    cell: Value = column.cell(column.rows.index(row))
    return cell


def _show_column(column: Column, unit: str, system: str, row: str | None, digits: int) -> str:
    if (cell := cell_of(column, row)) is not None:
        return show_value(cell, unit, system, digits=digits)
    count, low, high = column.summary
    if count <= 6:
        return "[" + ", ".join(show_value(cell, unit, system, digits=digits) for cell in column.values) + "]"
    if low is None or high is None:
        return f"[{count} rows]"
    return f"[{count} rows, {show_quantity(low, unit, system, digits)} to {show_quantity(high, unit, system, digits)}]"
