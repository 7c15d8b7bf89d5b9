"""The forces at the nodes of a CalculiX model, as `*NODE PRINT` with `RF` writes them to the .dat file."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile
from checker.importers.listings import CHOOSES_ELEMENTS, OPTIONS, Block, opening_text, table_from

__all__ = ["CHOOSES_ELEMENTS", "OPTIONS", "read_table", "recognises"]

_HEADING = re.compile(r"\s*([a-z][^(]*?) *(?:\((.*)\))? *for set \S+ and time +([0-9]\.[0-9]+E[-+][0-9]+)")
_OTHER_HEADING = re.compile(r"\s*(?:[A-Z] [A-Z] [A-Z]|INCREMENT +[0-9]|(?!forces)[a-z].* and time )")
_NOT_STATIC = ("E I G E N V A L U E", "F R E Q U E N C Y")


def recognises(path: Path, start: bytes) -> bool:
    """Whether the file has a heading of CalculiX."""
    return bool(re.search(rb"\) for set \S+ and time +[0-9]", opening_text(start)))


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """A row for each node at each time."""
    return table_from(list(_blocks(file.lines())), "time", file)


def _blocks(lines: Sequence[str]) -> Iterator[Block]:
    """CalculiX does not say where a dynamic step ends, so nothing after its start counts as static."""
    block, unfit = None, None
    for number, line in enumerate(lines, start=1):
        heading = _HEADING.match(line)
        if heading:
            name, components, time = heading.groups()
            titles = ["node", *components.split(",")] if name == "forces" else ["", name]
            block = Block(f"{float(time):.7g}", "", titles, number, unfit)
            yield block
        elif _OTHER_HEADING.match(line):
            block = None
            if any(words in line for words in _NOT_STATIC):
                unfit = "those of a mode or a frequency"
        elif block and line.strip():
            block.rows.append((number, line.split()))
