"""Finds a table's header among a file's first rows, and in it the place and the unit of each column."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations, groupby
from typing import NamedTuple

from checker.model.dimensions import NONE, TIME
from checker.model.kinds import Field
from checker.model.problems import Problems, nearest, refusal, suggestion
from checker.model.types import Quantity
from checker.model.units import Unit, UnitError, parse_unit
from checker.reading.numbers import parse_number
from checker.reading.scalars import FLAGS, UNKNOWN
from checker.reading.tables.rows import Merged, Row, text_of
from checker.reading.tables.signs import AS_WRITTEN, sign_and_title
from checker.reading.tables.source import Source
from checker.reading.tables.titles import NO_UNIT, plain_title, spellings, split_title, unit_named
from checker.reading.yaml_files.tree import Text, text_at

HEAD_ROWS = 100  # the header is among these
_UNIT_IN_TITLE = re.compile(r"\b[Ii]n ([^\s,;:()]+?)\.?(?=[\s,;:)]|$)|[\[(]([^\s\[\]()]+)[\])]")


@dataclass(frozen=True)
class Place:
    """Where a column is. Without a `unit`, each cell brings its own. `sign` is as the case states it, if at all."""

    field: Field
    index: int
    title: str
    unit: Unit | None = None
    unit_text: str = ""
    sign: str = ""

    @property
    def is_measured(self) -> bool:
        return isinstance(self.field.type, Quantity) and self.field.type.dimension not in (NONE, TIME)


@dataclass(frozen=True)
class Header:
    """`last_line` is that of the titles, or of the units below them."""

    titles: tuple[str, ...]
    units: tuple[str, ...]
    places: tuple[Place, ...]
    last_line: int
    notes: tuple[str, ...] = ()

    @property
    def unused_places(self) -> list[int]:
        used = {place.index for place in self.places}
        return [index for index, title in enumerate(self.titles) if title and index not in used]

    @property
    def unused(self) -> list[str]:
        return [self.titles[index] for index in self.unused_places]

    def is_repeated_in(self, row: Row) -> bool:
        """Files that were joined have their titles and units again."""
        index = self.places[0].index
        if (cell := row.text(index)) != self.titles[index] and (cell,) != self.units[index : index + 1]:
            return False
        return tuple(map(text_of, row.cells)) in (self.titles, self.units)


class Likeliest(NamedTuple):
    """The row most like the header, and how many of the table's columns it has titles for."""

    named: int
    is_complete: bool
    row: Row


def likeliest_header(head: Iterable[Row], source: Source) -> Likeliest:
    """Of the first rows, the one that looks most like the header."""
    best = Likeliest(0, False, Row(1, ()))
    for row in (row for row in head if source.header_line in (None, row.line)):
        named = _named_in(map(text_of, row.cells), source)
        if named and named >= _required(source):
            return Likeliest(len(named), True, row)
        if len(named) > best.named or (not best.named and len(row.cells) > len(best.row.cells)):
            best = Likeliest(len(named), False, row)
    return best


def has_all_titles(titles: Iterable[str], source: Source) -> bool:
    """Whether these titles name every column that the table needs."""
    return _named_in(titles, source) >= {*_required(source), *source.columns}


def read_header(head: Sequence[Row], source: Source) -> Header:
    """`head` holds the first rows that are not blank."""
    if not head:
        raise refusal(source.at(1), f"it is empty; give a header with {', '.join(source.table.members)}, and rows")
    if (top := likeliest_header(head, source).row) not in head:
        where = f"line {source.header_line} is blank, or not among the first {HEAD_ROWS} rows"
        raise refusal(source.at(source.header_line), f"{where}; check `header`")
    above, below = head[: head.index(top)], head[head.index(top) + 1 :]
    source = replace(source, ignore=(*source.ignore, *_remarks(top, below, source)))
    places = _places(top, source)
    if source.header_line is None:
        _refuse_data(above, top, places, source)
    units = below[0] if below and _holds_units(below[0], places) else Row(top.line, ())
    header = header_of(top, units, source, group_titles=above[-1] if above else None)
    if source.header_line is None:
        _refuse_other_units(above, header, top.line, source)
    return replace(header, notes=(f"the rows above line {top.line} are not used",) if above else ())


def header_of(titles: Row, units: Row, source: Source, group_titles: Row | None = None) -> Header:
    """Which column holds which input, and in which unit."""
    problems, places = Problems(), []
    for place in _places(titles, source):
        with problems.gathering():
            places.append(_with_unit(place, units, group_titles, source))
    problems.refuse_if_any()
    return Header(tuple(map(text_of, titles.cells)), tuple(map(text_of, units.cells)), tuple(places), units.line)


def _remarks(top: Row, below: Sequence[Row], source: Source) -> Iterator[Text]:
    """The titles of the columns that hold only words, and that no input could be meant by."""
    members = source.table.members
    options = {word for field in members.values() for word in getattr(field.type, "options", None) or ()}
    for index, title in enumerate(map(text_of, top.cells)):
        name, unit = split_title(title)
        cells = [cell for row in below if (cell := row.text(index))]
        is_input = unit or any(nearest(member, [name.strip()]) for member in members)
        is_data = any(cell in options or cell.lower() in FLAGS or parse_number(cell) for cell in cells)
        if title and not is_input and not is_data:
            yield text_at(title, source.at(top.line))


def _refuse_other_units(above: Sequence[Row], header: Header, line: int, source: Source) -> None:
    """A title such as `Loads in kN` must agree with some column that measures the same thing."""
    for row in above:
        for named in _UNIT_IN_TITLE.finditer(" ".join(map(text_of, row.cells))):
            spelling = named[1] or named[2]
            alike = [place for place in header.places if place.unit and _unit_of_kind(spelling, place.field)]
            if alike and all(place.unit != _unit_of_kind(spelling, place.field) for place in alike):
                clash = f"this title says {spelling}, and the column '{alike[0].title}' has another unit"
                mend = f"mend one of them or, if both are right, {source.saying(f'header: {line}')}"
                raise refusal(source.at(row.line), f"{clash}; {mend}")


def _unit_of_kind(spelling: str, field: Field) -> Unit | None:
    with suppress(UnitError):
        return unit_named(spelling, field)
    return None


def _required(source: Source) -> set[str]:
    return {name for name, field in source.table.members.items() if not field.optional and field.default is None}


def _wanted(name: str, source: Source) -> list[tuple[str, str]]:
    """The titles that a column may have, each with its sign. One that itself starts with a minus comes first."""
    mapped = source.columns.get(name, name)
    sign, title = sign_and_title(mapped)
    return [("", plain_title(mapped)), *([(sign, plain_title(title))] if sign else [])]


def _named_in(titles: Iterable[str], source: Source) -> set[str]:
    found = {spelling for title in titles for spelling in spellings(title)}
    return {name for name in source.table.members if any(title in found for _, title in _wanted(name, source))}


def _places(top: Row, source: Source) -> list[Place]:
    problems, places, at = Problems(), {}, source.at(top.line)
    titles = list(map(text_of, top.cells))
    spelt = list(map(spellings, titles))
    for name, field in source.table.members.items():
        for sign, title in _wanted(name, source):
            if name not in places and (found := [index for index, spellings in enumerate(spelt) if title in spellings]):
                places[name] = Place(field, found[0], titles[found[0]], sign=sign)
                if len(found) > 1:
                    numbers = " and ".join(str(index + 1) for index in found)
                    problems.add(at, f"the column '{name}' is named twice, as columns {numbers}; keep one")
    for first, second in combinations(places.values(), 2):
        if first.index == second.index:
            names = f"{first.field.name} and {second.field.name}"
            problems.add(at, f"the column '{first.title}' is named for both {names}; give each a column of its own")
    ignored, used = set(map(plain_title, source.ignore)), {place.index for place in places.values()}
    others = [
        split_title(title)[0].strip()
        for index, title in enumerate(titles)
        if title and index not in used and not spelt[index] & ignored
    ]
    merging = (
        "; a title that is merged over several columns names only the first"
        if any(isinstance(cell, Merged) and not cell for cell in top.cells)
        else ""
    )
    for name, field in source.table.members.items():
        if name in places or _is_spared(field, places.values(), source):
            continue
        if complaint := _absence(field, others, source):
            problems.add(at, complaint + merging)
    problems.refuse_if_any()
    return list(places.values())


def _is_spared(field: Field, places: Iterable[Place], source: Source) -> bool:
    """A resultant may be absent as a whole, but no component is dropped beside a column that could be it."""
    has_sibling = any(place.field.component_of == field.component_of for place in places)
    return bool(field.component_of) and not has_sibling and field.name not in source.columns


def _absence(field: Field, others: list[str], source: Source) -> str | None:
    """What is wrong with a column's absence. Any other column might be an optional one, misspelt."""
    if field.name in source.columns:
        mapped = source.columns[field.name]
        return f"there is no column '{mapped}', which {mapped.at} names for {field.name}; {suggestion(mapped, others)}"
    near = nearest(field.name, others)
    mapping = source.saying(f"columns: {{{field.name}: {near or 'TITLE'}}}")
    if not field.optional and field.default is None:
        found = f" (the others are {', '.join(others[:12])})" if others else ""
        return f"the header lacks the column '{field.name}'{found}; add or rename it, or {mapping}"
    # A part of the rows' names changes no result, and names that repeat without it are reported.
    if near or (others and field.name not in source.table.key):
        ignoring = source.saying(f"ignore: [{near or ', '.join(others)}]")
        return f"unknown column '{near or others[0]}'; did you mean '{field.name}'? Rename it, or {ignoring}"
    return None


def _refuse_data(above: Sequence[Row], top: Row, places: Sequence[Place], source: Source) -> None:
    """A title or a setting may stand above the header. Data may not, wherever their columns lie."""
    numeric = [place for place in places if isinstance(place.field.type, Quantity)]
    is_under_titles = False
    for row in above:
        numbers = [parse_number(text_of(cell)) for cell in row.cells]
        runs = [
            len(list(run))
            for is_plain, run in groupby(bool(number and not number.unit) for number in numbers)
            if is_plain
        ]
        in_place = [_is_value(row.text(place.index), place.field, may_have_unit=len(numeric) > 1) for place in numeric]
        if (numeric and all(in_place)) or max(runs, default=0) > 1 or (runs and is_under_titles):
            mend = f"move it below, remove it or, if it is no part of the table, {source.saying(f'header: {top.line}')}"
            raise refusal(source.at(row.line), f"this row of numbers is above the header; {mend}")
        is_under_titles |= (
            not runs
            and len(_named_in(map(text_of, row.cells), source)) > (len(places) > 2)
            and sum(map(bool, row.cells)) > 1
        )


def _is_value(text: str, field: Field, may_have_unit: bool) -> bool:
    if (number := parse_number(text)) is None or not number.unit:
        return number is not None
    with suppress(UnitError):
        return may_have_unit and bool(unit_named(number.unit, field))
    return False


def _unit_below(units: Row, index: int) -> str:
    """A unit may be merged across its columns. A title that is merged downwards is no unit."""
    cell = units.cells[index] if index < len(units.cells) else ""
    if isinstance(cell, Merged):
        return "" if cell else text_of(cell.whole)
    return text_of(cell)


def _holds_units(row: Row, places: Sequence[Place]) -> bool:
    units = [_unit_below(row, place.index) for place in places if isinstance(place.field.type, Quantity)]
    labels = [_unit_below(row, place.index) for place in places if not isinstance(place.field.type, Quantity)]
    is_label_row = all(
        label in NO_UNIT[:-1] or not split_title(label)[0] or plain_title(label) in ("unit", "units")
        for label in labels
    )
    is_unit = [bool(re.match(r"[\[(%°]|1/|[^\W\d]", unit)) and unit.lower() not in (*UNKNOWN, "nan") for unit in units]
    return (
        is_label_row
        and (any(is_unit) or _are_dashes(labels, units))
        and all(ok or unit in NO_UNIT for ok, unit in zip(is_unit, units, strict=True))
    )


def _are_dashes(labels: list[str], units: list[str]) -> bool:
    """Dashes for the units, or titles merged downwards. Beside a name, they could be values that are missing."""
    return bool(labels) and not any(labels) and set(units) <= set(NO_UNIT[:-1])


def _with_unit(place: Place, units: Row, group_titles: Row | None, source: Source) -> Place:
    field, at = place.field, source.at(units.line)
    below = _unit_below(units, place.index)
    elsewhere = [below if split_title(below)[0] else split_title(below)[1], source.units.get(field.name, "")]
    in_title = split_title(place.title)[1]
    # In `Force (left)`, which the case names in full, the bracket is a part of the name.
    if plain_title(place.title) in (title for _, title in _wanted(field.name, source)) and not _is_unit(
        in_title, field
    ):
        in_title = "" if any(elsewhere) else in_title
    stated = [in_title, *elsewhere] if isinstance(field.type, Quantity) else []
    if stated and not any(stated) and _is_unit(of_group := _unit_of_group(group_titles, place.index), field):
        stated = [of_group]
    try:
        found = {unit_named(text, field): text for text in stated if text not in NO_UNIT}
    except UnitError as error:
        raise refusal(at, f"column '{place.title}': {error}") from None
    if len(found) > 1:
        raise refusal(at, f"column '{place.title}' has the units {' and '.join(found.values())}; keep one")
    unit, unit_text = next(iter(found.items()), (None, ""))
    if place.sign not in ("", AS_WRITTEN) and (not stated or (unit and unit.offset)):
        raise refusal(source.columns[field.name].at, f"{field.name} has no sign to change; give its title alone")
    return replace(place, unit=unit, unit_text=unit_text)


def _unit_of_group(titles: Row | None, index: int) -> str:
    """Of a title such as `Forces [kN]` that is merged over this column and the next, or the one before."""
    spanning = [
        cell for cell in (titles.cells[index : index + 2] if titles else ()) if isinstance(cell, Merged) and not cell
    ]
    return split_title(spanning[0].whole.strip())[1] if spanning else ""


def _is_unit(text: str, field: Field) -> bool:
    """Any unit counts, so that one which measures the wrong thing is reported."""
    for read in (parse_unit, lambda spelling: unit_named(spelling, field)):
        with suppress(UnitError):
            return bool(read(text))
    return False
