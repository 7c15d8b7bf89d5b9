"""How titles and units are spelt in the files that people and machines write."""

import re
import unicodedata
from contextlib import suppress

from checker.model.kinds import Field
from checker.model.types import unit_of
from checker.model.units import SYMBOLS, Unit, UnitError, unit_for
from checker.reading.tables.rows import BLANKS

NO_UNIT = ("", "-", "–", "—", "1")
_WITH_UNIT = re.compile(r"(.*?)\[([^\[]*)\]|(.*?)\(((?:[^()]|\([^()]*\))*)\)", re.DOTALL)
_WORD = re.compile(r"[^\W\d]+")
# In one case throughout, MN could be millinewtons.
_SYMBOLS_IN_ANY_CASE = {symbol.lower(): symbol for symbol in SYMBOLS if symbol != "MN"}
_ABBREVIATIONS = {
    "sec": "s", "secs": "s", "second": "s", "seconds": "s", "msec": "ms", "mins": "min", "hr": "h", "hrs": "h",
    "inch": "in", "inches": "in", "lbs": "lb", "kips": "kip",
}  # fmt: skip
_PREFIXES = {"": "", "milli": "m", "centi": "c", "kilo": "k", "mega": "M", "giga": "G"}
_NAMES = {
    "newton": "N", "meter": "m", "metre": "m", "gram": "g", "pascal": "Pa", "watt": "W", "second": "s", "joule": "J",
}  # fmt: skip
_SPELT_OUT = {
    **{prefix + name: letter + symbol for prefix, letter in _PREFIXES.items() for name, symbol in _NAMES.items()},
    "degree": "deg", "radian": "rad", "pound": "lb", "minute": "min", "hour": "h", "foot": "ft", "feet": "ft",
    "percent": "%", "kelvin": "K", "celsius": "degC", "fahrenheit": "degF",
}  # fmt: skip


def split_title(title: str) -> tuple[str, str]:
    """The name, and what stands in the last bracket."""
    match = _WITH_UNIT.fullmatch(title) if len(title) < 200 else None
    return (match[1] or match[3] or "", (match[2] or match[4] or "").strip()) if match else (title, "")


def plain_title(name: str) -> str:
    """The title in the form in which titles are compared."""
    bare = unicodedata.normalize("NFKC", name).casefold().strip(BLANKS + "#*:")
    return re.sub(r"[\s_]+|(?<=.)-(?=\w)", "", bare)


def spellings(title: str) -> set[str]:
    """The forms under which a title is recognised."""
    return {plain_title(title), plain_title(split_title(title)[0])}


def _symbol_of(word: str) -> str:
    return _SPELT_OUT.get(word.lower()) or _SPELT_OUT.get(word.lower().removesuffix("s"), word)


def unit_named(written: str, field: Field) -> Unit:
    """The column tells what is measured, so here `lb` may be the pound of force, and `in-lb` a moment."""
    try:
        return unit_for(written, unit_of(field.type))
    except UnitError:
        respelt = _WORD.sub(lambda word: _ABBREVIATIONS.get(word[0].lower(), word[0]), written)
        if written.isupper() or written.islower():
            respelt = _WORD.sub(lambda word: _SYMBOLS_IN_ANY_CASE.get(word[0].lower(), word[0]), respelt)
        respelt = re.sub(r"(?i)\bdegrees? (?=celsius|fahrenheit)", "", respelt).replace(" per ", "/")
        respelt = _WORD.sub(lambda word: _symbol_of(word[0]), respelt)
        respelt = re.sub(r"(?<=[a-zN])[-.](?=[a-z])", "*", respelt.removesuffix("."))
        for spelling in (respelt, re.sub(r"\blb\b", "lbf", respelt)):
            with suppress(UnitError):
                return unit_for(spelling, unit_of(field.type))
        raise
