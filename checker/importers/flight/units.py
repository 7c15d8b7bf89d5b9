"""The columns of a flight, and their units as simulators and altimeters spell them."""

import re
import unicodedata
from collections.abc import Iterable

from checker.model.units import MISREAD_SQUARE, Unit, UnitError, parse_unit, unit_for

# The unit that each column must be convertible to.
UNITS = {
    "time": "s", "altitude": "m", "lateral_distance": "m", "east": "m", "north": "m",
    "vertical_speed": "m/s", "speed": "m/s", "vertical_acceleration": "m/s2", "acceleration": "m/s2",
    "stability": "", "mass": "kg", "thrust": "N", "mach": "", "pressure": "Pa", "speed_of_sound": "m/s",
    "sea_altitude": "m", "vx": "m/s", "vy": "m/s", "static_margin": "", "reference_length": "m", "cg": "m",
    "motor_mass": "kg", "drag": "N", "attack": "rad",
}  # fmt: skip

# In lower case, since the column tells a gram from gravity.
_SPELLINGS = {"n": "N", "kn": "kN", "pa": "Pa", "hpa": "hPa", "kpa": "kPa", "in/64": "in", "feet": "ft", "°": "deg"}
_MERCURY = {"mmhg": 101325 / 760, "inhg": 3386.389}


def key_of(name: str) -> str:
    """Letters and digits alone: names come with stray spaces, full stops and accents in either form."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


def name_and_unit(label: str) -> tuple[str, str]:
    """`Name (unit)` or `Name [unit]`, where the unit is the last bracket. A zero-width space is no unit."""
    label = unicodedata.normalize("NFKC", label.replace(MISREAD_SQUARE, "2")).strip()
    opening = {")": "(", "]": "["}.get(label[-1:])
    name, bracket, unit = label.rpartition(opening) if opening else (label, "", "")
    return (name.strip(), unit[:-1].replace("\u200b", "").strip()) if bracket else (label, "")


def keys_of(labels: Iterable[str]) -> list[str]:
    """The key of each label, without its unit."""
    return [key_of(name_and_unit(label)[0]) for label in labels]


def unit_of(column: str, written: str) -> Unit:
    """Raises `UnitError` unless `written` measures what the column holds."""
    wanted, lower = UNITS[column], re.sub(r"\bsec\b", "s", written.lower().rstrip(".")).replace("^2", "2")
    if lower in _MERCURY and wanted == "Pa":
        return Unit(parse_unit("Pa").dimension, _MERCURY[lower])
    if (lower, wanted) in (("g", "m/s2"), ("lb", "N")):
        return parse_unit("gn" if lower == "g" else "lbf")
    # An encoding may have lost or garbled the ² and the zero-width space.
    if wanted == "m/s2" and (per_second := re.fullmatch(r"(m|ft)/s[^ -~]*[2?]*", lower)):
        return parse_unit(f"{per_second[1]}/s2")
    if not wanted:
        if written.isascii() and lower not in ("", "?", "c", "cal"):
            raise UnitError("it must be a plain number, and a stability margin must be in calibres")
        return parse_unit("")
    return unit_for(_SPELLINGS.get(lower, lower), wanted)
