"""The figures that a wording prints, each with the units that it may be in."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.confirming.vocabulary import NUMBER_WORDS, OTHER_UNITS, UNIT_SPELLINGS
from checker.model.units import Unit, UnitError, parse_unit

_WORDS = "|".join(re.sub("[ -]", "[ -]{1,2}", word) for word in sorted(NUMBER_WORDS, key=len, reverse=True))
_VALUES_OF_WORDS = {word.replace("-", " "): value for word, value in NUMBER_WORDS.items()}
_NUMBER = re.compile(
    r"(?<![\w.,])(?:(?P<above>\d) ?[/⁄] ?(?P<below>[1-9]\d?)(?![\d.,]\d|\d)"
    r"|(?P<digits>\d{1,3}(?:[ \xa0\u202f]\d00)+(?![\d.,]\d|\d)|\d+(?:[.,·]\d+)*|\.\d+)"
    rf"|(?P<word>(?i:{_WORDS}))(?!\w))"
)
# Numbers that are no figures: of sub-paragraphs, of other paragraphs, and of the amendments in a note.
_NO_FIGURE = re.compile(
    r"(?<![\w])\(\d{1,2}\)|(?<=\))\(\d{1,2}\)|^\d{1,2}[.)] |\[(?:Doc|Amdt)[^\]]*\]|\b(?:[A-Z]+-)+\d[\w-]*"
    r"|(?:§+|\b(?:CS|JAR|AMC|UL 2)(?:[ -][A-Z]+)?"
    r"|\b(?i:paragraphs?|sections?|clauses?|chapters?|parts?|figures?|fig\.|tables?|tab\.|note"
    r"|odst\.|odstav\w+|čl\.|člán\w+|kap\.|kapitol\w+|obr\.|obráz\w+|tabul\w+"
    r"|abs\.|absatz|abschnitt|kapitel|ziffer|abb\.|abbildung|bild|tabelle))"
    r" ?\d[\d.-]*(?:,\d+)?(?:\(\w+\))*(?:(?:,|,? and|,? or|,? through) \d+\.\d{2,}(?:\(\w+\))*)*",
    re.MULTILINE,
)
_SPELLINGS = [
    (re.compile(rf"[ \xa0\u202f-]?\(?(?:{spelling})(?![^\W_⁰¹²³⁴⁵])"), units)
    for spelling, units in UNIT_SPELLINGS.items()
]
_SYMBOL = re.compile(r"[ \xa0\u202f]?([A-Za-zµμ]{1,4}[2²3³]?(?:/[A-Za-z]{1,3}[2²3³]?)?)(?!\w)")
_ALSO_WORDS = {"in", "A", "V", "W", "t", "K", "J", "Ah", "mi"}  # units that are more often a word or a symbol
_OWN_MINUS = re.compile(r"(?<![\d)] )(?<![^\s(=])[-−–]$")  # not that of a difference, a range or a compound
_MINUS = re.compile(r"(?:[-−–] ?|minus |±)$")


class Printed(NamedTuple):
    """`units` is empty for a bare number. `may_be_negative` says that a minus or a dash stands before it.

    It `is_negative` if that can only be its sign.
    """

    text: str
    start: int
    number: float
    units: tuple[Unit, ...]
    may_be_negative: bool
    is_word: bool
    is_negative: bool


def has_decimal_commas(wordings: Iterable[str]) -> bool:
    """Whether 1,500 is one and a half in this document. The comma in 1,5 or in 12,500,000 tells."""
    text = "\n".join(wordings)
    return len(re.findall(r"\d,\d\d?(?!\d)", text)) > len(re.findall(r"[1-9],\d00(?!\d)", text))


def figures_in(wording: str, *, decimal_commas: bool) -> Iterator[Printed]:
    """In the order of the text."""
    text = _NO_FIGURE.sub(lambda found: "§" * len(found[0]), wording)
    for found in _NUMBER.finditer(text):
        if (number := _value(found, decimal_commas=decimal_commas)) is None:
            continue
        units, end = _units_at(text, found.end())
        if text[: found.start()].endswith(("/", "/ ")):  # the unit after a divisor is that of the whole fraction
            units, end = (), found.end()
        before, shown = text[max(found.start() - 6, 0) : found.start()], wording[found.start() : end]
        is_signed, is_negative = bool(_MINUS.search(before)), bool(_OWN_MINUS.search(before))
        shown = before[-1] + shown if is_negative else shown
        yield Printed(shown, found.start(), number, units, is_signed, bool(found["word"]), is_negative)


def _value(found: re.Match[str], *, decimal_commas: bool) -> float | None:
    if found["word"]:
        return _VALUES_OF_WORDS.get(re.sub("[ -]+", " ", found["word"].lower()))
    if found["above"]:
        return int(found["above"]) / int(found["below"])
    digits = re.sub(r"\s", "", found["digits"]).replace("·", ".")
    thousands = "." if decimal_commas else ","
    if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+(?:[.,]\d{{1,2}})?", digits):
        digits = digits.replace(thousands, "")
    digits = digits.replace(",", ".")
    return float(digits) if digits.count(".") < 2 else None


def _units_at(text: str, start: int) -> tuple[tuple[Unit, ...], int]:
    """The units that follow a number, and where they end."""
    symbol = _SYMBOL.match(text, start)
    for spelling, names in _SPELLINGS:
        if (found := spelling.match(text, start)) and not (symbol and symbol.end() > found.end()):
            return tuple(map(_unit, names)), found.end()
    try:
        return ((parse_unit(symbol[1]),), symbol.end()) if symbol and symbol[1] not in _ALSO_WORDS else ((), start)
    except UnitError:
        return (), start


def _unit(name: str) -> Unit:
    size, ours = OTHER_UNITS.get(name, (1, name))
    unit = parse_unit(ours)
    return unit._replace(scale=size * unit.scale)
