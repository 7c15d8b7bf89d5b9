"""A closed table of units and a strict grammar for quantities: read rightly or refused."""

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from checker.model.dimensions import (
    ANGLE,
    CURRENT,
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    NONE,
    POWER,
    SPEED,
    STRESS,
    TEMPERATURE,
    TIME,
    Dimension,
)
from checker.model.problems import suggestion


class UnitError(ValueError):
    """A unit or a quantity that cannot be read. The message has the mend."""


class Unit(NamedTuple):
    dimension: Dimension
    scale: float
    offset: float = 0.0

    def to_si(self, number: Any) -> Any:
        return number * self.scale + self.offset if self.offset else number * self.scale

    def from_si(self, number: Any) -> Any:
        return (number - self.offset) / self.scale


_INCH, _FOOT, _POUND, _GRAVITY = 0.0254, 0.3048, 0.45359237, 9.80665
_POUND_FORCE = _POUND * _GRAVITY
_PSI = _POUND_FORCE / _INCH**2

_SCALES: dict[Dimension, dict[str, float]] = {
    NONE: {"%": 0.01, "ppm": 1e-6},
    LENGTH: {
        "m": 1, "km": 1e3, "cm": 1e-2, "mm": 1e-3, "um": 1e-6, "µm": 1e-6, "μm": 1e-6,
        "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT, "mi": 1609.344, "nmi": 1852,
    },
    LENGTH**3: {"L": 1e-3},
    MASS: {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND, "lbm": _POUND, "oz": _POUND / 16, "slug": _POUND_FORCE / _FOOT},
    TIME: {"s": 1, "ms": 1e-3, "min": 60, "h": 3600},
    TIME**-1: {"Hz": 1},
    TEMPERATURE: {"K": 1, "degC": 1, "°C": 1, "degF": 5 / 9, "°F": 5 / 9, "degR": 5 / 9, "°R": 5 / 9},
    ANGLE: {"rad": 1, "deg": math.pi / 180, "°": math.pi / 180, "arcmin": math.pi / 10800, "rev": math.tau},
    ANGLE / TIME: {"rpm": math.tau / 60},
    SPEED: {"kt": 1852 / 3600, "mph": 0.44704},
    SPEED / TIME: {"gn": _GRAVITY},
    FORCE: {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": _GRAVITY, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE},
    FORCE * TIME: {"Ns": 1},
    MOMENT: {"Nm": 1, "Ncm": 1e-2, "Nmm": 1e-3, "daNm": 10, "kNm": 1e3, "J": 1, "kJ": 1e3, "Wh": 3600},
    STRESS: {
        "Pa": 1, "hPa": 1e2, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "mbar": 1e2, "bar": 1e5, "atm": 101325,
        "psi": _PSI, "ksi": 1e3 * _PSI, "Msi": 1e6 * _PSI, "psf": _PSI / 144,
    },
    POWER: {"W": 1, "kW": 1e3, "hp": 550 * _FOOT * _POUND_FORCE},
    CURRENT: {"A": 1, "mA": 1e-3},
    CURRENT * TIME: {"Ah": 3600, "mAh": 3.6},
    POWER / CURRENT: {"V": 1},
}  # fmt: skip
SYMBOLS = {symbol: Unit(dimension, scale) for dimension, row in _SCALES.items() for symbol, scale in row.items()}
# An offset holds only for the symbol on its own: in 1/degC the degree is a step.
_OFFSETS = {"degC": 273.15, "°C": 273.15, "degF": 459.67 * 5 / 9, "°F": 459.67 * 5 / 9}


class _Named(NamedTuple):
    name: str
    si: str
    shown: str


_NAMED = {
    NONE: _Named("a plain number", "", ""),
    LENGTH: _Named("a length", "m", "mm"),
    LENGTH**2: _Named("an area", "m2", "mm2"),
    LENGTH**3: _Named("a volume or section modulus", "m3", "mm3"),
    LENGTH**4: _Named("a second moment of area", "m4", "mm4"),
    MASS: _Named("a mass", "kg", "kg"),
    MASS / LENGTH: _Named("a mass per length", "kg/m", "kg/m"),
    MASS / LENGTH**3: _Named("a density", "kg/m3", "kg/m3"),
    MASS * LENGTH**2: _Named("a moment of inertia", "kg*m2", "kg*m2"),
    TIME: _Named("a time", "s", "s"),
    TIME**-1: _Named("a rate", "1/s", "1/s"),
    TEMPERATURE: _Named("a temperature", "K", "K"),
    TEMPERATURE**-1: _Named("an expansion coefficient", "1/K", "1/K"),
    ANGLE: _Named("an angle", "rad", "deg"),
    ANGLE**-1: _Named("a slope per angle", "1/rad", "1/rad"),
    ANGLE / TIME: _Named("an angular speed", "rad/s", "rad/s"),
    SPEED: _Named("a speed", "m/s", "m/s"),
    SPEED / TIME: _Named("an acceleration", "m/s2", "m/s2"),
    FORCE: _Named("a force", "N", "N"),
    FORCE * TIME: _Named("an impulse", "N*s", "N*s"),
    FORCE / LENGTH: _Named("a force per length", "N/m", "N/mm"),
    LENGTH / FORCE: _Named("a compliance", "m/N", "mm/N"),
    MOMENT: _Named("a moment", "N*m", "N*m"),
    STRESS: _Named("a stress or pressure", "Pa", "MPa"),
    STRESS * LENGTH**0.5: _Named("a stress intensity", "Pa*m^0.5", "MPa*m^0.5"),
    POWER: _Named("a power", "W", "kW"),
    CURRENT * TIME: _Named("a charge", "A*s", "mAh"),
}

NUMBER = r"[+\-−]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+\-−]?[0-9]+)?"
_QUANTITY = re.compile(rf"({NUMBER})\s*(.*)", re.DOTALL)
_FACTOR = re.compile(r"([^\d^\-]+)(?:\^(-?\d(?:\.\d+)?)|(-?[1-4]))?")
# The byte of ² is ˛ in the Central European code page, and a table of numbers cannot show which code page it is in.
MISREAD_SQUARE = "˛"
_SPELLINGS = str.maketrans(f"·⋅²{MISREAD_SQUARE}³ł⁴¹⁻−", "**223341--")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The dimension and scale of a written unit. Raises `UnitError` for one that is unknown or ambiguous."""
    text = text.strip()
    if text in _OFFSETS:
        return Unit(TEMPERATURE, SYMBOLS[text].scale, _OFFSETS[text])
    above, slash, below = (part.strip() for part in text.translate(_SPELLINGS).replace("**", "^").partition("/"))
    bracketed = below.startswith("(") and below.endswith(")")
    if slash and (not below or "/" in below or (not bracketed and re.search(r"[*\s]", below))):
        raise UnitError(f"the unit '{text}' can be read in two ways; write it like N/(mm*s)")
    numerator = _product("" if slash and above == "1" else above)
    denominator = _product(below[1:-1] if bracketed else below)
    return Unit(numerator.dimension / denominator.dimension, numerator.scale / denominator.scale)


def _product(text: str) -> Unit:
    dimension, scale = NONE, 1.0
    factors = re.split(r"\s*\*\s*|\s+", text) if text else []
    for factor in factors:
        match = _FACTOR.fullmatch(factor)
        if not match or match[1] not in SYMBOLS or len(factors) > 8:
            raise UnitError(f"unknown unit '{factor}'; {suggestion(factor, SYMBOLS)}")
        unit, power = SYMBOLS[match[1]], float(match[2] or match[3] or 1)
        dimension, scale = dimension * unit.dimension**power, scale * unit.scale**power
    return Unit(dimension, scale)


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit of `1.8 N*m`."""
    match = _QUANTITY.fullmatch(text.strip())
    if not match:
        raise UnitError(f"'{text}' is not a number; write it like 1.5 or 2e-3")
    number, unit = float(match[1].replace("−", "-")), match[2]
    if unit.startswith(","):
        raise UnitError(f"the comma in '{text}' can be read in two ways; use a decimal point and no separators")
    if re.match(r"1?/\s*\d", unit):
        raise UnitError(f"'{text}' is a fraction; write it as a decimal")
    if re.match(r"[\d_'’.]", unit) and not unit.startswith("1/"):
        raise UnitError(f"'{text}' has a separator inside the number; write the digits together, like 10000")
    if not math.isfinite(number):
        raise UnitError(f"'{text}' is too large; check the exponent")
    return number, unit


def unit_for(written: str, expected: str) -> Unit:
    """The unit `written`, provided that it measures the same thing as `expected`."""
    unit, wanted = parse_unit(written), parse_unit(expected)
    if unit.dimension != wanted.dimension:
        if not written:
            raise UnitError(f"the unit is missing; give {describe(wanted.dimension)} in a unit such as {expected}")
        mend = f"use a unit such as {expected}" if expected else "leave the unit out"
        raise UnitError(f"'{written}' measures {describe(unit.dimension)}, not {describe(wanted.dimension)}; {mend}")
    if unit.offset and not wanted.offset:
        raise UnitError(f"this is a temperature difference, and '{written}' is a point on a scale; use K or degR")
    return unit


@lru_cache(maxsize=4096)
def parse_quantity(text: str, expected: str) -> float:
    """The SI value of `text`, which must measure the same thing as the unit `expected`."""
    number, written = split_quantity(text)
    value = float(unit_for(written, expected).to_si(number))
    if not math.isfinite(value):
        raise UnitError(f"'{text}' is too large; check the exponent")
    return value


def describe(dimension: Dimension) -> str:
    """The dimension in words, such as 'a force'."""
    return _NAMED[dimension].name if dimension in _NAMED else f"a quantity in {dimension.base_units}"


def si_unit(dimension: Dimension) -> str:
    """The SI unit of the dimension."""
    return _NAMED[dimension].si if dimension in _NAMED else dimension.base_units


def usual_unit(dimension: Dimension) -> str:
    """The unit that engineers expect, where no kind or function names one."""
    return _NAMED[dimension].shown if dimension in _NAMED else dimension.base_units
