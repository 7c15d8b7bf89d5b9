"""A listing as printed tables. A row is named once, and has a line of figures for each code under which it differs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from checker.model.content import Span
from checker.model.display import show_unit
from checker.model.load_cases import JOINT
from checker.model.names import capitalised, in_words
from checker.model.values import NumberedRows
from checker.reports.document.context import Context
from checker.reports.document.heads import head_of, meanings, stacked, term_of
from checker.reports.document.listings import ROUND_OFF, Listing
from checker.reports.document.parts import Block, Header, Inline, Line, Paragraph, Table
from checker.reports.document.phrases import header

_FEW_COLUMNS, _MOST_BESIDE_CASES, _MOST_COLUMNS = 4, 8, 11
_MOST_WITHOUT_EXTREMES, _MOST_ROWS = 30, 2000
_SHARE_OF_A_FEW = 0.3
_SORTS_THE_CASES = ("group", "source", "family")


class _Row(NamedTuple):
    """One row under one standard, with its place in the listing's cells."""

    name: str
    standard: str
    at: int


def whole(listing: Listing, context: Context) -> Iterator[Block]:
    """The rows that hold the extremes of a long table of loads, and then every row."""
    named = ((row, standard) for standard in listing.columns for row in listing.rows(standard))
    rows = [_Row(row, standard, at) for at, (row, standard) in enumerate(named)]
    count = len({row.name for row in rows})
    shown = [name for name in listing.heads if _adds_to_the_row(name, listing)]
    alike = [name for name in shown if _is_the_same_throughout(name, listing, count)]
    names = [name for name in shown if name not in alike]
    yield from listing.remarks()
    yield from meanings({name: listing.heads[name] for name in names})
    yield from _said_once(alike, listing, context)
    printer = _Printer(listing, names, context)
    is_cut = count > _MOST_ROWS or (listing.printing.extremes_only and count > _MOST_WITHOUT_EXTREMES)
    if has_extremes := is_cut or (count > _MOST_WITHOUT_EXTREMES and printer.has_cases):
        extremes = _extremes(rows, [name for name in names if name in listing.numeric()], listing, context)
        rest = "The exported table has all." if is_cut else "All of them follow."
        said = f"Of {count} rows, these have the largest positive or negative value of a column, in bold. {rest}"
        yield Paragraph([said], "quiet")
        yield from printer.tables([rows[at] for at in sorted(extremes)], ", governing cases", extremes)
    if not is_cut:
        yield from printer.tables(rows, ", all cases" if has_extremes else "")


def codes_of(standards: Sequence[str], listing: Listing, context: Context) -> str:
    """The codes under which a row holds."""
    if len(standards) == len(listing.columns) > 1:
        return "both" if len(standards) == 2 else "all"
    return ", ".join(map(context.standard, standards))


def _is_the_same_throughout(name: str, listing: Listing, count: int) -> bool:
    cells = listing.cells(name)
    is_zero = name in listing.numeric() and listing.is_zero(name)
    return is_zero or (count > _MOST_WITHOUT_EXTREMES and bool((cells == cells[0]).all()))


def _said_once(names: Sequence[str], listing: Listing, context: Context) -> Iterator[Block]:
    said: list[Inline] = []
    for name in (names := [name for name in names if name != "station"]):
        value = _word(cell := listing.cells(name)[0])
        if name in listing.numeric():
            figures = listing.figures(name, context.units)
            value = "0" if listing.is_zero(name) else f"{figures.of(cell)} {show_unit(figures.unit)}".rstrip()
            term = term_of(name, listing.heads[name])
        else:
            term = [in_words(name)]
        joint = " and the " if name == names[-1] else ", the "
        said += [joint if said else "In every row, the ", *term, f" is {value}"]
    if said:
        yield Paragraph([*said, "."], "quiet")


def _adds_to_the_row(name: str, listing: Listing) -> bool:
    """A column of words is left out if the rows' names say the same, or if it only sorts the load cases."""
    if name in listing.numeric():
        return True
    standard = next(iter(listing.columns))
    cells = listing.cells(name, standard)
    if not listing.is_typed and (name in _SORTS_THE_CASES or cells.dtype.kind == "b"):
        return False
    return not all(str(cell) in row for cell, row in zip(cells.tolist(), listing.rows(standard), strict=True) if cell)


def _extremes(rows: Sequence[_Row], names: Sequence[str], listing: Listing, context: Context) -> dict[int, set[str]]:
    """By row, the columns whose extreme it holds. Each place, such as a mount, has its own."""
    by_place: dict[str, list[int]] = {}
    for row in rows:
        key, place = context.result.documents.load_cases.split(row.name)
        by_place.setdefault(place if key else "", []).append(row.at)
    columns = {name: np.nan_to_num(listing.cells(name)) for name in names}
    places = by_place.values() if len(by_place) <= _MOST_WITHOUT_EXTREMES else [[row.at for row in rows]]
    extremes: dict[int, set[str]] = {}
    for at_place in places:
        for name, cells in columns.items():
            # The least of a load that keeps its sign governs nothing.
            picked = {sign: at_place[int(np.argmax(sign * cells[at_place]))] for sign in (1, -1)}
            for at in (at for sign, at in picked.items() if sign * cells[at] > ROUND_OFF):
                # The same row may give the same figure under another code.
                for twin in (
                    twin for twin in at_place if rows[twin].name == rows[at].name and cells[twin] == cells[at]
                ):
                    extremes.setdefault(twin, set()).add(name)
    return extremes


class _Printer:
    def __init__(self, listing: Listing, names: Sequence[str], context: Context) -> None:
        self._listing, self._names, self._context = listing, names, context
        self._load_cases = context.result.documents.load_cases
        self._formats = {name: listing.figures(name, context.units) for name in names if name in listing.numeric()}
        self._cells = {name: listing.cells(name) for name in names}
        self._rows = listing.rows(next(iter(listing.columns)))
        self.has_cases = bool(listing.loads()) and all(self._load_cases.split(row)[0] for row in self._rows)

    def tables(self, rows: Sequence[_Row], what: str, bold: Mapping[int, set[str]] | None = None) -> Iterator[Table]:
        """As many tables as the columns need."""
        if self.has_cases:
            rows = sorted(rows, key=self._by_place_and_number)
        most = _MOST_BESIDE_CASES if self.has_cases else _MOST_COLUMNS
        groups = np.array_split(self._names, -(-len(self._names) // most)) if self._names and rows else []
        for number, group in enumerate(groups, 1):
            part = f" ({number} of {len(groups)})" if len(groups) > 1 else ""
            yield self._table(rows, group.tolist(), self._listing.caption(what + part), bold or {})

    def _by_place_and_number(self, row: _Row) -> tuple[str, int]:
        key, place = self._load_cases.split(row.name)
        return place, self._load_cases.numbers.get(key, 0)

    def _table(self, rows: Sequence[_Row], names: list[str], caption: str, bold: Mapping[int, set[str]]) -> Table:
        listing, context = self._listing, self._context
        printed: dict[str, dict[tuple[Inline, ...], list[str]]] = {}
        for row in rows:
            cells = tuple(self._cell(name, row.at, name in bold.get(row.at, ())) for name in names)
            printed.setdefault(row.name, {}).setdefault(cells, []).append(row.standard)
        names_codes = context.names_standards and len(listing.columns) == 1 and self.has_cases and not listing.is_typed
        names_codes |= any(len(under) < len(listing.columns) for found in printed.values() for under in found.values())
        heads, labels = self._labels(list(printed))
        lines = []
        for label, found in zip(labels, printed.values(), strict=True):
            codes = [stacked(codes_of(under, listing, context) for under in found.values())] if names_codes else []
            lines.append(Line([*([cell] for cell in label), *codes, *map(stacked, zip(*found, strict=True))]))
        heads += [header("Code")] if names_codes else []
        # A few figures would otherwise stand a page's width away from their names.
        share = _SHARE_OF_A_FEW if len(names) <= _FEW_COLUMNS else 0
        return Table([*heads, *(replace(self._head(name), share=share) for name in names)], lines, caption=caption)

    def _head(self, name: str) -> Header:
        if name in self._formats:
            return head_of(name, self._listing.heads[name], self._formats[name])
        return header(capitalised(in_words(name)))

    def _cell(self, name: str, at: int, is_bold: bool) -> Inline:
        cell = self._cells[name][at]
        text = self._formats[name].of(cell) if name in self._formats else _word(cell)
        return Span(text, is_bold=True) if is_bold else text

    def _labels(self, rows: Sequence[str]) -> tuple[list[Header], list[list[str]]]:
        """The columns that name the rows, and each row's cells in them."""
        load_cases = self._load_cases
        if self.has_cases:
            split = [load_cases.split(row) for row in rows]
            heads = [header("No."), header("Load case", 1)]
            if any(place for _, place in split):
                heads.append(header(self._called([load_cases.split(row)[1] for row in self._rows]) or "Place"))
            return heads, [
                [load_cases.id_of(key), load_cases.words_of(key), place][: len(heads)] for key, place in split
            ]
        if isinstance(self._rows, NumberedRows):
            return [header("No.")], [[row.removeprefix("row ")] for row in rows]
        if all(row.replace(".", "").lstrip("-").isdecimal() for row in rows):
            return [header("No.")], [[str(number)] for number in range(1, len(rows) + 1)]
        parts = [row.split(JOINT) for row in self._rows]
        called = [self._called(cells) for cells in zip(*parts, strict=True)] if len(set(map(len, parts))) == 1 else [""]
        if all(called):
            return [header(name, 1) for name in called], [row.split(JOINT) for row in rows]
        return [header("Name", 1)], [[load_cases.words_of(row) if JOINT in row else row] for row in rows]

    def _called(self, cells: Sequence[str]) -> str:
        """The head of the listing's own column that has these cells, if there is one."""
        standard = next(iter(self._listing.columns))
        found = (name for name in self._listing.heads if self._listing.cells(name, standard).tolist() == list(cells))
        return capitalised(in_words(next(found, "")))


def _word(cell: Any) -> str:
    if isinstance(cell, bool | np.bool_):
        return "yes" if cell else "no"
    return "" if isinstance(cell, float) else str(cell)
