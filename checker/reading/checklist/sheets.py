"""The sheets of a checklist workbook, and which of their cells a person typed.

A hidden sheet holds a checksum of each cell that the tool filled in. Any other cell with text is typed.
"""

import datetime
import json
import re
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from openpyxl.utils.datetime import to_excel

from checker.model.problems import Location, refusal
from checker.reading.yaml_files.tree import Text, text_at

FILLED_IN = "Filled in by showcomply"
_HEAD_ROWS = 20
_YEARS = range(1900, 2201)
_RETURN = re.compile(r"(?:_x000D_|\r)\n?", re.IGNORECASE)  # a pasted line break, as Excel stores it

Key = tuple[str, ...]


class Layout(NamedTuple):
    """`typed` maps the headings of the columns that people fill in to the keys that a case has for them."""

    name: str
    key: tuple[str, ...]
    typed: Mapping[str, str]
    widths: Mapping[str, int]  # of every column, in order


CHECKLIST = Layout(
    "Checklist",
    key=("Standard", "Paragraph"),
    typed={
        "Means": "means", "Documents": "documents", "Statement": "statement", "Verified by": "verified_by",
        "Verified on": "verified_on", "Not applicable because": "not_applicable", "Note": "note",
        "Added as": "adds", "Replaces": "replaces",
    },
    widths={
        "Standard": 11, "Paragraph": 12, "Title": 34, "State": 14, "Means": 15, "Documents": 20, "Statement": 44,
        "Verified by": 18, "Verified on": 13, "Not applicable because": 30, "Note": 30, "Reason": 60, "Findings": 44,
        "Documents on record": 34, "Subpart": 34, "Added as": 18, "Replaces": 12,
    },
)  # fmt: skip
REGISTER = Layout(
    "Documents",
    key=("Id",),
    typed={
        "Title": "title", "Type": "type", "Reference": "reference", "Revision": "revision", "Date": "date",
        "Outcome": "outcome", "File": "file", "Rests on": "rests_on",
    },
    widths={
        "Id": 18, "Title": 44, "Type": 12, "Reference": 28, "Revision": 11, "Date": 12, "Outcome": 11, "File": 24,
        "Rests on": 30, "State": 11, "Paragraphs": 50,
    },
)  # fmt: skip


@dataclass(frozen=True)
class Line:
    """`cells` go by heading. `filled_in` is None for a line that the tool did not write."""

    number: int
    key: Key
    cells: Mapping[str, Any]
    filled_in: Mapping[str, int] | None

    def is_cleared(self, heading: str) -> bool:
        """Whether someone emptied a cell that the tool had filled in."""
        return heading in (self.filled_in or ()) and heading in self.cells and not text_of(self.cells[heading])

    def is_typed(self, heading: str) -> bool:
        """Whether the cell has text that the tool did not put there."""
        text = text_of(self.cells.get(heading))
        return bool(text) and checksum(text) != (self.filled_in or {}).get(heading)


class Sheet:
    """Columns are found by their headings, so people may sort the lines, move columns and add their own."""

    def __init__(self, book: Any, layout: Layout, path: Path) -> None:
        self.layout, self.cells, self._path = layout, book[layout.name], path
        self.has_checksums = FILLED_IN in book
        self._filled_in = _checksums(book, layout)
        self.heading_row, self.columns = self._headings()

    def lines(self) -> Iterator[Line]:
        """Each row below the headings that holds anything."""
        for row in self.cells.iter_rows(min_row=self.heading_row + 1):
            cells = {heading: row[column - 1] for heading, column in self.columns.items()}
            if any(map(text_of, cells.values())):
                key = tuple(text_of(cells[heading]) for heading in self.layout.key)
                yield Line(row[0].row, key, cells, self._filled_in.get(key))

    def at(self, cell: Any) -> Location:
        """The cell's place, for a message."""
        return Location(f"{self._path}:{self.layout.name}!{cell.coordinate}")

    def text(self, cell: Any) -> Text:
        """The cell's text with its place. A formula is refused."""
        if cell.data_type in ("f", "e"):
            raise refusal(self.at(cell), "a formula or an error cannot be read here; paste its value, or clear it")
        return text_at(text_of(cell), self.at(cell))

    def _headings(self) -> tuple[int, dict[str, int]]:
        known = {heading.casefold(): heading for heading in self.layout.widths}
        for row in self.cells.iter_rows(max_row=_HEAD_ROWS):
            found = [
                (known[name], cell) for cell in row if (name := " ".join(text_of(cell).split()).casefold()) in known
            ]
            columns = {heading: cell.column for heading, cell in reversed(found)}
            if columns.keys() >= set(self.layout.key):
                for heading, cell in found:
                    if columns[heading] != cell.column:
                        raise refusal(self.at(cell), f"a second column is headed '{heading}'; rename one")
                return row[0].row, columns
        headings = " and ".join(f"'{title}'" for title in self.layout.key)
        raise refusal(self.at(self.cells["A1"]), f"no row near the top has the heading {headings}; restore it")


def text_of(cell: Any) -> str:
    """What was typed into a cell."""
    value = None if cell is None else cell.value
    match value:
        case None:
            return ""
        case datetime.datetime():
            # A year that is typed into a cell for dates is kept as that number of days.
            days = to_excel(value, cell.parent.parent.epoch)
            return str(int(days)) if days in _YEARS else value.date().isoformat()
        case float() if value.is_integer():
            return str(int(value))
    return _RETURN.sub("\n", str(value)).strip()


def checksum(text: str) -> int:
    """Spreadsheet programs differ in the white space that they keep."""
    return zlib.crc32("".join(text.split()).encode(errors="replace"))


def _checksums(book: Any, layout: Layout) -> dict[Key, dict[str, int]]:
    rows = book[FILLED_IN].iter_rows(max_col=1, values_only=True) if FILLED_IN in book else ()
    try:
        records = [json.loads(text) for (text,) in rows if text]
        return {tuple(key): dict(sums) for name, key, sums in records if name == layout.name}
    except (ValueError, TypeError):
        return {}
