"""An item's table under all codes at once. A row that is the same under several is printed once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.model.dimensions import FORCE
from checker.model.documents import ListedLoads
from checker.model.kinds import Printing
from checker.model.load_cases import columns_of, is_load
from checker.model.names import in_a_sentence, title_of
from checker.model.trace import Node
from checker.model.types import Quantity
from checker.model.values import Column, same_rows
from checker.reports.document.figures import Figures, figures_for
from checker.reports.document.parts import Block, Paragraph
from checker.reports.document.phrases import in_quotes, item_title

ROUND_OFF = 1e-9
_DIGITS, _STATION_DIGITS, _TYPED_DIGITS = 4, 5, 6


@dataclass
class Listing:
    """`columns` has, by standard, the columns by their names. `tables` are the values that they came from."""

    tables: list[Node]
    columns: dict[str, dict[str, Node]]
    printing: Printing

    @property
    def title(self) -> str:
        if self.printing.title:
            return self.printing.title
        if len(self.tables) > 1 and all(isinstance(table.value, Column) for table in self.tables):
            return "Loads in each case"
        return title_of(self.tables[0])

    @property
    def is_typed(self) -> bool:
        """Whether the case gives the table, which is then printed with all its figures."""
        return not self.tables[0].reads

    def caption(self, what: str = "") -> str:
        """Such as “Wing: root loads in every case”."""
        return f"{item_title(self.tables[0].item or '')}: {in_a_sentence(self.title)}{what}"

    def remarks(self) -> Iterator[Block]:
        """What the kind tells the reader about the table."""
        if self.printing.says:
            yield Paragraph([in_quotes(self.printing.says)])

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
        return bool((np.abs(self.cells(name)) < ROUND_OFF).all())

    def loads(self) -> list[str]:
        """The names of the forces and moments that are not zero throughout."""
        return [name for name in self.numeric() if is_load(self.heads[name]) and not self.is_zero(name)]

    def figures(self, name: str, units: str) -> Figures:
        """How this column of numbers is printed. All loads share their units, so that any two tables compare."""
        node = self.heads[name]
        unit = node.unit
        if is_load(node) and isinstance(node.type, Quantity):
            unit = "N" if node.type.dimension == FORCE else "N*m"
        digits = _STATION_DIGITS if name == "station" else _DIGITS
        return figures_for(self.cells(name), unit, units, _TYPED_DIGITS if self.is_typed else digits)


def _column(node: Node) -> Column:
    assert isinstance(node.value, Column)
    return node.value


def listings_of(tables: Sequence[ListedLoads]) -> list[Listing]:
    """Single columns join the table before them, if they have its rows and no title of their own."""
    by_name: dict[str, Listing] = {}
    for listed in tables:
        listing = by_name.setdefault(listed.node.name, Listing([listed.node], {}, listed.printing))
        found = columns_of(listed.node).items()
        listing.columns[listed.standard] = {name: node for name, node in found if name not in listed.printing.without}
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
    is_new = not listing.printing.title and listing.heads.keys().isdisjoint(before.heads)
    return is_new and all(same_rows(listing.rows(standard), before.rows(standard)) for standard in listing.columns)
