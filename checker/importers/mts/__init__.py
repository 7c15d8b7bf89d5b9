"""The log of an MTS 793 controller. It writes blocks of samples, each under its own heading, titles and units."""

from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from checker.importers import ImportedTable, Reading, TableFile
from checker.reading.ids import listed
from checker.reading.numbers import parse_number

_DECIMAL_MARK = 5  # its place in the first line, MTS793|MPT|ENU|1|2|.|/|:|…


class _Block(NamedTuple):
    line: int
    titles: list[str]
    units: list[str]
    rows: list[tuple[int, list[str]]]


def recognises(path: Path, start: bytes) -> bool:
    """Whether a file that starts with these bytes has this format."""
    return b"MTS793|" in start[:24].replace(b"\0", b"")


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """The file's measured channels, as a table."""
    signature, *lines = file.lines()
    separator = next((separator for separator in "\t;" if any(separator in line for line in lines)), ",")
    rows = [(number, line.rstrip(separator + " ").split(separator)) for number, line in enumerate(lines, start=2)]
    blocks = _blocks(rows)
    if not blocks:
        raise file.refusal("it has no block of samples under titles and units; export the test again")
    used = [block for block in blocks if file.has_columns(block.titles)] or [
        max(blocks, key=lambda block: len(block.rows))
    ]
    titles = [title for title in used[0].titles if all(title in block.titles for block in used)]
    units = _under(titles, used[0], used[0].units)
    for block in used:
        if _under(titles, block, block.units) != units:
            raise file.refusal("this block has other units than the first; export the test in one set", block.line)
    samples = [(line, _under(titles, block, cells)) for block in used for line, cells in block.rows]
    mark = [*signature.split("|"), *[""] * _DECIMAL_MARK][_DECIMAL_MARK]
    unused = sorted({block.line for block in blocks} - {block.line for block in used})
    note = f"blocks with other channels are not used, at the lines {listed(unused)}" if unused else None
    return Reading(file.table_of(titles, units, samples, used[0].line, mark if mark in (".", ",") else None), note)


def _blocks(rows: list[tuple[int, list[str]]]) -> list[_Block]:
    """A stray row of words is left among the samples, to be refused. A section without samples is the operator's."""
    blocks: list[_Block] = []
    for is_between, run in groupby(rows, key=lambda row: _is_blank_or_heading(row[1])):
        section = list(run)
        first = next((place for place, (_, cells) in enumerate(section) if _is_number(cells[0])), None)
        if is_between or first is None:
            continue
        if first >= 2:
            (line, titles), (_, units) = section[first - 2 : first]
            blocks.append(_Block(line, [title.strip() for title in titles], units, section[first:]))
        elif blocks:
            blocks[-1].rows.extend(section)
    return blocks


def _is_blank_or_heading(cells: list[str]) -> bool:
    """A heading has the time of writing, as `Time:` or in another language."""
    return not any(cells) or (not _is_number(cells[0]) and any(cell.endswith(":") for cell in cells))


def _is_number(cell: str) -> bool:
    return (number := parse_number(cell.strip())) is not None and not number.unit


def _under(titles: list[str], block: _Block, cells: list[str]) -> list[str]:
    if titles == block.titles:
        return cells
    by_title = dict(zip(block.titles, cells, strict=False))
    return [by_title.get(title, "") for title in titles]
