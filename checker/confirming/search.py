"""Looks for a pack's figures in their paragraphs. This is an aid for the reader, and confirms nothing."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.confirming.printed import Printed, figures_in, has_decimal_commas
from checker.importers.requirements.outline import span_of
from checker.model.dimensions import NONE
from checker.model.index import PICTURE, Index
from checker.model.kinds import Constant
from checker.model.types import Quantity
from checker.model.units import Unit, parse_unit, split_quantity

FOUND, DIFFERS, NOT_FOUND = "found", "differs", "not found"
_SAME_UNIT = 1e-6
_CONVERTED = 0.005  # a text rounds what it converts
_NEAR = 2  # a figure beyond this ratio is taken to be about something else
_SENTENCE_END = re.compile(r"(?<=[\w),.][\w)][.;]) (?=[A-ZÁ-Ž])|\n")


class Sighting(NamedTuple):
    """`figure` is as the copy prints it. Where it is not found, `sentence` may say why."""

    state: str
    figure: str = ""
    sentence: str = ""
    page: int | None = None

    @property
    def summary(self) -> str:
        """What the copy has, and where."""
        return f"your copy has {self.figure}" + (f" on page {self.page}" if self.page else "")


class _Ours(NamedTuple):
    number: float
    unit: Unit


class Search:
    def __init__(self, index: Index, parameters: Mapping[str, Constant]) -> None:
        self._index, self._parameters = index, parameters
        self._commas = has_decimal_commas(paragraph.wording for paragraph in index.paragraphs.values())
        self._unused: dict[str, list[Printed]] = {}

    def sighting(self, name: str) -> Sighting:
        """Whether the sub-paragraph that a parameter cites prints its value, or else another that no parameter has."""
        parameter = self._parameters[name]
        entry = self._index.entry(parameter.clause or "")
        if entry is None or not (wording := self._index.wording(entry)) or not (values := _values(parameter)):
            return Sighting(NOT_FOUND)
        start, end = self._span(parameter, entry)
        printed = [figure for figure in self._printed(entry) if start <= figure.start < end]
        matches = [_best_match(ours, printed) for ours in values]
        if all(matches) and matches[0]:
            return self._seen(FOUND, matches[0], entry)
        ours = values[matches.index(None)]
        rivals = {figure: _distance(ours, figure) for figure in self.unused(entry) if start <= figure.start < end}
        if rivals and min(rivals.values()) <= math.log(_NEAR):
            return self._seen(DIFFERS, min(rivals, key=rivals.__getitem__), entry)
        hint = "It may be in a formula or figure that only the original shows." if PICTURE in wording[start:end] else ""
        return Sighting(NOT_FOUND, sentence=hint, page=self._index.page(entry, start))

    def unused(self, entry: str) -> list[Printed]:
        """The figures of a paragraph that no parameter of it has. A bare whole number is seldom one."""
        if entry not in self._unused:
            ours = [
                value
                for parameter in self._parameters.values()
                if self._index.entry(parameter.clause or "") == entry
                for value in _values(parameter)
            ]
            self._unused[entry] = [
                figure
                for figure in self._printed(entry)
                if (figure.units or re.search(r"\d[.,·/⁄]\d", figure.text))
                and not any(_is_same(value, figure) for value in ours)
            ]
        return self._unused[entry]

    def _span(self, parameter: Constant, entry: str) -> tuple[int, int]:
        cited = re.findall(r"\((\w+)\)", (parameter.clause or "").removeprefix(entry).partition(" ")[0])
        return span_of(cited, self._index.wording(entry))

    def _printed(self, entry: str) -> Iterator[Printed]:
        return figures_in(self._index.wording(entry), decimal_commas=self._commas)

    def _seen(self, state: str, figure: Printed, entry: str) -> Sighting:
        wording = self._index.wording(entry)
        ends = [0, *(found.end() for found in _SENTENCE_END.finditer(wording)), len(wording)]
        start, end = max(end for end in ends if end <= figure.start), min(end for end in ends if end > figure.start)
        return Sighting(state, figure.text, wording[start:end].strip(), self._index.page(entry, figure.start))


def _values(parameter: Constant) -> list[_Ours]:
    """None for a word or a flag, and several for a list."""
    if not isinstance(parameter.type, Quantity):
        return []
    return [_Ours(number, parse_unit(unit)) for number, unit in map(split_quantity, parameter.text.split(", "))]


def _best_match(ours: _Ours, printed: list[Printed]) -> Printed | None:
    """A figure with its unit is better than a bare one, and digits are better than a word."""
    same = [figure for figure in printed if _is_same(ours, figure)]
    has_unit = ours.unit != parse_unit("")
    return min(same, key=lambda figure: (bool(figure.units) != has_unit, figure.is_word), default=None)


def _readings(ours: _Ours, figure: Printed) -> Iterator[tuple[float, float]]:
    """What the figure may be in our unit, each with the tolerance of that reading."""
    if not _has_our_sign(ours, figure):
        return
    number = math.copysign(figure.number, ours.number)
    for unit in figure.units:
        if unit.dimension == ours.unit.dimension:
            is_converted = unit != ours.unit and unit.dimension != NONE
            yield ours.unit.from_si(unit.to_si(number)), _CONVERTED if is_converted else _SAME_UNIT
    if not figure.units and ours.unit.dimension == NONE:
        yield ours.unit.from_si(number), _SAME_UNIT


def _has_our_sign(ours: _Ours, figure: Printed) -> bool:
    return figure.may_be_negative if ours.number < 0 else not figure.is_negative


def _is_same(ours: _Ours, figure: Printed) -> bool:
    """A formula or a table prints its numbers bare, so a bare number may be in our unit."""
    readings = list(_readings(ours, figure))
    if not figure.units and not figure.is_word and _has_our_sign(ours, figure):
        readings.append((math.copysign(figure.number, ours.number), _SAME_UNIT))
    return any(math.isclose(number, ours.number, rel_tol=tolerance) for number, tolerance in readings)


def _distance(ours: _Ours, figure: Printed) -> float:
    ratios = [number / ours.number for number, _ in _readings(ours, figure) if number * ours.number > 0]
    return min((abs(math.log(ratio)) for ratio in ratios), default=math.inf)
