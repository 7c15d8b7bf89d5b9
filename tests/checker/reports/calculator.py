"""An auditor with a pocket calculator: works out printed MathML with pint, and shares no code with the tool."""

import base64
import math
import re
import zlib
from functools import cache

import pint
from lxml import html

UNITS = pint.UnitRegistry()
_PACKED = re.compile(r'<div class="packed" data-holds="\w+" data-deflated="([^"]*)"></div>')
_SIGNS = {"×": "*", "⋅": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}
_FENCES = {"|": "abs", "⌊": "floor", "⌈": "ceil"}
_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp")},
    "floor": math.floor, "ceil": math.ceil, "ln": math.log, "log10": math.log10, "abs": abs, "min": min, "max": max,
    "highest": max, "lowest": min, "π": math.pi, "true": True, "false": False,
}  # fmt: skip
_PINT_NAMES = {"kt": "knot", "Msi": "Mpsi", "psf": "(lbf/ft**2)", "°C": "degC", "°F": "degF", "%": "percent"}


class NotNumbers(Exception):
    """The side holds symbols, words or a solver."""


@cache
def _scale(unit):
    """The SI values of 0 and of 1 in this unit."""
    for shown, name in _PINT_NAMES.items():
        unit = unit.replace(shown, name)
    unit = "1" + unit if unit.startswith("/") else unit
    return tuple(UNITS.Quantity(number, unit).to_base_units().magnitude for number in (0.0, 1.0))


def in_si(number, unit):
    zero, one = _scale(unit)
    return zero + number * (one - zero)


def python(element):
    parts = list(element)
    match element.tag:
        case "mrow" if element.get("class") == "amount" and parts[-1].get("class") == "unit":
            return f"({in_si(value(parts[:-1]), parts[-1].text)!r})"
        case "mrow" if parts and parts[0].text in _FENCES:
            return f"{_FENCES[parts[0].text]}({python(parts[1])})"
        case "mrow" | "math":
            return " ".join(map(python, parts))
        case "mfrac":
            return f"(({python(parts[0])}) / ({python(parts[1])}))"
        case "msup":
            return f"{python(parts[0])} ** ({python(parts[1])})"
        case "msqrt":
            return f"sqrt({python(parts[0])})"
    return _token(element)


def _token(element):
    text = (element.text or "").replace("\N{NO-BREAK SPACE}", " ")
    match element.tag:
        case "msub" if element.text_content() == "log10":
            return "log10"
        case "mn":
            return text.replace("−", "-")
        case "mo":
            return _SIGNS.get(text, text)
        case "mi" | "mtext" if text in _FUNCTIONS or text == "not":
            return text
    raise NotNumbers


def value(elements):
    return eval(" ".join(map(python, elements)), {"__builtins__": {}}, _FUNCTIONS)


def sides(equation, sign="="):
    """The parts of an equation between its signs, whatever lines it was broken into."""
    found = [[]]
    for element in equation.xpath("math/mrow/*"):
        if element.tag == "mo" and element.text == sign:
            found.append([])
        else:
            found[-1].append(element)
    return found


def page_of(report):
    """With all that a large report keeps packed."""
    text = report.decode() if isinstance(report, bytes) else report
    while _PACKED.search(text):
        text = _PACKED.sub(lambda found: zlib.decompress(base64.b64decode(found[1])).decode(), text)
    return html.fromstring(text)


def redone(page):
    """For each equation that has numbers put in: its text, what they come to, and the printed result."""
    for equation in page.xpath("//div[@class='equation working' or @class='equation margin']"):
        if len(parts := sides(equation)) >= 3:
            try:
                yield equation, value(parts[-2]), value(parts[-1])
            except NotNumbers:
                continue
