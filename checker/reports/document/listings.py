"""An item's table under all codes at once. A row that is the same under several is printed once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.model.documents import ListedLoads
from checker.model.load_cases import JOINT, columns_of, is_load
from checker.model.names import capitalised, in_a_sentence, in_words, title_of
from checker.model.trace import Node
from checker.model.values import Column, NumberedRows, same_rows
from checker.reports.document.context import Context
from checker.reports.document.figures import Figures, figures_for
from checker.reports.document.parts import Block, Header, Line, Paragraph, Table, Text
from checker.reports.document.phrases import header, in_quotes

_MOST_COLUMNS, _MOST_BESIDE_NAMES, _MOST_ROWS, _ROUND_OFF = 11, 6, 1000, 1e-9


@dataclass
class Listing:
    """`columns` has, by standard, the columns by their names. `tables` are the values that they came from."""

    tables: list[Node]
    columns: dict[str, dict[str, Node]]

    @property
    def title(self) -> str:
        if len(self.tables) > 1 and all(isinstance(table.value, Column) for table in self.tables):
            return "Loads in each case"
        return title_of(self.tables[0])

    @property
    def heads(self) -> dict[str, Node]:
        """One of each column, for its name and its unit."""
        return {name: node for columns in self.columns.values() for name, node in columns.items()}

    def rows(self, standard: str) -> Sequence[str]:
        """The names of the rows under this standard."""
        return _column(next(iter(self.columns[standard].values()))).rows

    def cells(self, name: str, standard: str | None = None) -> NDArray[Any]:
        """A column's cells under one standard, or under each in turn."""
        standards = [standard] if standard else self.columns
        return np.concatenate([self._cells(name, each) for each in standards])

    def _cells(self, name: str, standard: str) -> NDArray[Any]:
        node = self.columns[standard].get(name)
        return _column(node).values if node else np.full(len(self.rows(standard)), np.nan)

    def numeric(self) -> list[str]:
        """The names of the columns of numbers."""
        return [name for name, node in self.heads.items() if _column(node).is_numeric]

    def is_zero(self, name: str) -> bool:
        """Whether this column of numbers has nothing but zeros."""
        return bool((np.abs(self.cells(name)) < _ROUND_OFF).all())

    def figures(self, name: str, units: str) -> Figures:
        """How this column of numbers is printed."""
        return figures_for(self.cells(name), self.heads[name].unit, units)


def _column(node: Node) -> Column:
    assert isinstance(node.value, Column)
    return node.value


def listings_of(tables: Sequence[ListedLoads]) -> list[Listing]:
    """Single columns join the table before them, if they have its rows."""
    by_name: dict[str, Listing] = {}
    for listed in tables:
        listing = by_name.setdefault(listed.node.name, Listing([listed.node], {}))
        listing.columns[listed.standard] = columns_of(listed.node)
    listings: list[Listing] = []
    for listing in by_name.values():
        if listings and _continues(listing, listings[-1]):
            listings[-1].tables += listing.tables
            for standard, columns in listing.columns.items():
                listings[-1].columns[standard] |= columns
        else:
            listings.append(listing)
    return listings


def _continues(listing: Listing, before: Listing) -> bool:
    if not isinstance(listing.tables[0].value, Column) or listing.columns.keys() != before.columns.keys():
        return False
    is_new = listing.heads.keys().isdisjoint(before.heads)
    return is_new and all(same_rows(listing.rows(standard), before.rows(standard)) for standard in listing.columns)


def column_title(name: str) -> str:
    """A column's name as its head. A coordinate keeps its small letter."""
    return in_words(name) if len(name.partition("_")[0]) == 1 else capitalised(in_words(name))


def meanings(nodes: Mapping[str, Node]) -> Iterator[Block]:
    """What the columns mean, with their signs."""
    said = (
        f"{column_title(name)}: {in_a_sentence(' '.join(node.description.split())).rstrip('.')}."
        for name, node in nodes.items()
        if node.description and node.description.lower() != in_words(name)
    )
    if text := in_quotes(" ".join(said)):
        yield Paragraph([text], "quiet")


def whole(listing: Listing, context: Context) -> Iterator[Block]:
    """Every row, in as many tables as its columns need. Of a very long one, the rows that hold the extremes."""
    zeros = [name for name in listing.numeric() if listing.is_zero(name)]
    names = [name for name in listing.heads if name not in zeros and _adds_to_the_row(name, listing)]
    yield from meanings({name: listing.heads[name] for name in names})
    if zeros:
        yield Paragraph([f"Zero in every row: {', '.join(map(in_words, zeros))}."], "quiet")
    if (longest := max(len(listing.rows(standard)) for standard in listing.columns)) > _MOST_ROWS:
        yield Paragraph(
            [f"Of {longest} rows, those with the extremes are shown. The exported table has all."], "warning"
        )
    for group in np.array_split(names, -(-len(names) // _MOST_COLUMNS)) if names else ():
        yield _table(listing, group.tolist(), context)


def _adds_to_the_row(name: str, listing: Listing) -> bool:
    """A column of words is left out if the rows' names say the same, or if it only sorts the load cases."""
    if name in listing.numeric():
        return True
    standard, cells = next(iter(listing.columns)), listing.cells(name, next(iter(listing.columns)))
    rows = listing.rows(standard)
    if listing.tables[0].reads and (name in ("group", "source", "family") or cells.dtype.kind == "b"):
        return False
    return not all(str(cell) in row for cell, row in zip(cells.tolist(), rows, strict=True) if cell)


def _table(listing: Listing, names: list[str], context: Context) -> Table:
    formats = {name: listing.figures(name, context.units) for name in names if name in listing.numeric()}
    printed: dict[str, dict[tuple[str, ...], list[str]]] = {}
    for standard in listing.columns:
        columns = {name: listing.cells(name, standard) for name in names}
        rows = listing.rows(standard)
        for index in _shown_rows(len(rows), [columns[name] for name in formats]):
            cells = (
                formats[name].of(columns[name][index]) if name in formats else _word(columns[name][index])
                for name in names
            )
            printed.setdefault(rows[index], {}).setdefault(tuple(cells), []).append(standard)
    found = [(row, cells, under) for row, of_row in printed.items() for cells, under in of_row.items()]
    is_of_one_code = context.names_standards and len(listing.columns) == 1 and bool(listing.tables[0].reads)
    names_codes = is_of_one_code and any(map(is_load, listing.heads.values()))
    names_codes |= any(len(under) < len(listing.columns) for _, _, under in found)
    heads, labels = _labels(listing, list(printed), context)
    if (
        len(heads) > 1
        and len(names) > _MOST_BESIDE_NAMES
        and len({label[0][0] for label in labels.values()}) == len(labels)
    ):
        heads, labels = heads[:1], {row: label[:1] for row, label in labels.items()}  # the list of cases has the names
    lines = [
        Line(
            [*labels[row], *([[codes_of(under, listing, context)]] if names_codes else []), *([cell] for cell in cells)]
        )
        for row, cells, under in found
    ]
    titles = (
        formats[name].header(column_title(name)) if name in formats else header(column_title(name)) for name in names
    )
    return Table([*heads, *([header("Code")] if names_codes else []), *titles], lines)


def _labels(listing: Listing, rows: list[str], context: Context) -> tuple[list[Header], dict[str, list[Text]]]:
    """The columns that name the rows."""
    load_cases = context.result.documents.load_cases
    split = {row: load_cases.split(row) for row in rows}
    if all(key for key, _ in split.values()) and any(map(is_load, listing.heads.values())):
        words = {row: "; ".join(filter(None, [load_cases.words_of(key), place])) for row, (key, place) in split.items()}
        labels: dict[str, list[Text]] = {row: [[load_cases.id_of(split[row][0])], [words[row]]] for row in rows}
        return [header("No."), header("Load case", 1)], labels
    if isinstance(listing.rows(next(iter(listing.columns))), NumberedRows):
        return [header("No.")], {row: [[row.removeprefix("row ")]] for row in rows}
    if all(_is_number(row) for row in rows):
        return [header("No.")], {row: [[str(number)]] for number, row in enumerate(rows, 1)}
    return [header("Name")], {row: [[load_cases.words_of(row) if JOINT in row else row]] for row in rows}


def _is_number(row: str) -> bool:
    return row.replace(".", "").lstrip("-").isdecimal()


def codes_of(standards: Sequence[str], listing: Listing, context: Context) -> str:
    """The codes under which a row holds."""
    if len(standards) == len(listing.columns) > 1:
        return "both" if len(standards) == 2 else "all"
    return ", ".join(map(context.standard, standards))


def _shown_rows(count: int, columns: Sequence[NDArray[Any]]) -> Sequence[int]:
    if count <= _MOST_ROWS:
        return range(count)
    return sorted({int(pick(np.nan_to_num(cells))) for cells in columns for pick in (np.argmin, np.argmax)})


def _word(cell: Any) -> str:
    if isinstance(cell, bool | np.bool_):
        return "yes" if cell else "no"
    return "" if isinstance(cell, float) else str(cell)
