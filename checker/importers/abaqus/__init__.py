"""The forces in a field output report (.rpt) of Abaqus/CAE."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile
from checker.importers.listings import CHOOSES_ELEMENTS, OPTIONS, Block, opening_text, table_from

__all__ = ["CHOOSES_ELEMENTS", "OPTIONS", "read_table", "recognises"]

_TITLES = re.compile(r"\s*(?:Element|Node)\b(?!.*:)")
_TITLE = re.compile(r"(?:Element|Node) Label|Int Pt|\S+")
# A narrow column has the second word of its title on the line below.
_WHOLE_TITLES = {"Element": "Element Label", "Node": "Node Label", "Int": "Int Pt"}
_SUMMARY = ("Minimum", "Maximum", "Total")
_NOT_STATIC = re.compile(r"^Mode\b|Frequency =")


def recognises(path: Path, start: bytes) -> bool:
    """Whether the file starts as a field output report does."""
    return bool(re.search(rb"^\W*Field Output Report\b", opening_text(start)[:1000], re.MULTILINE))


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """A row for each node or element in each frame."""
    return table_from(list(_blocks(file.lines())), "Step", file)


def _blocks(lines: Sequence[str]) -> Iterator[Block]:
    step, frame, block = "1", "", None
    for number, line in enumerate(lines, start=1):
        key, _, value = line.strip().partition(":")
        if key == "Step":
            step, frame, block = value.strip(), "", None
        elif key == "Frame":
            frame, block = " ".join(value.split()), None
        elif _TITLES.match(line):
            titles = [_WHOLE_TITLES.get(title, title) for title in _TITLE.findall(line)]
            unfit = "those of a mode or a frequency" if _NOT_STATIC.search(frame) else None
            block = Block(step, frame.partition(": Step Time")[0], titles, number, unfit)
            yield block
        elif key.startswith(_SUMMARY):
            block = None
        elif block and re.match(r"\s*-?[0-9]", line):
            block.rows.append((number, line.split()))
