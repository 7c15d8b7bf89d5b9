"""Parses one block of a long text table with pyarrow, provided that the cell reader would read it the same."""

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.csv

from checker.model.dimensions import NONE
from checker.model.types import Quantity
from checker.reading.numbers import grouped_pattern
from checker.reading.tables.cells import SPREADSHEET_ERROR, CellReader
from checker.reading.tables.header import Place
from checker.reading.tables.rows import text_of
from checker.reading.tables.texts import bytes_of, packed

_FLAGS = {"true_values": ["true", "True", "TRUE", "yes", "1"], "false_values": ["false", "False", "FALSE", "no", "0"]}


class Parsed(NamedTuple):
    """`columns` is None where pyarrow cannot vouch for the block. `filled_lines` counts from 0, if some are blank."""

    line_count: int
    columns: dict[str, Any] | None = None
    filled_lines: Any = None


def parse_block(block: str, separator: str, reader: CellReader, mark: str | None) -> Parsed:
    """The block's columns, or only its count of lines if the cell reader must read it."""
    data = block.encode(errors="replace")
    octets = np.frombuffer(data, np.uint8)
    line_ends = np.flatnonzero(octets == ord("\n"))
    line_count = len(line_ends)
    data, filled = _without_blank_lines(data, line_ends, separator)
    row_count = line_count + (not block.endswith("\n")) if filled is None else len(filled)
    try:
        _expect(row_count)
        table = _with_numbers(data, separator, reader, mark)
        # Then no line is swallowed by a quote, and each row's line is known.
        _expect(table.num_rows == row_count and (b'"' not in data or np.count_nonzero(octets == ord('"')) % 2 == 0))
        titles = reader.header.titles
        untitled = [index for index in range(table.num_columns) if index >= len(titles) or not titles[index]]
        _expect(all(table.column(place).null_count == row_count for place in untitled))
        columns = {
            place.field.name: _cells(table.column(place.index).chunk(0), place) for place in reader.header.places
        }
    except (pa.ArrowInvalid, _NotPlain):
        return Parsed(line_count)
    return Parsed(line_count, columns, filled)


def _without_blank_lines(data: bytes, line_ends: Any, separator: str) -> tuple[bytes, Any]:
    """Also which lines are left, unless all are. A line of only separators and spaces is blank."""
    octets = np.frombuffer(data, np.uint8)
    starts = np.concatenate([[0], line_ends[: -1 if data.endswith(b"\n") else None] + 1])
    is_padding = np.zeros(256, bool)
    is_padding[list(f" \t\n{separator}".encode())] = True
    lines = np.flatnonzero(is_padding.take(octets.take(starts)))
    if not len(lines):
        return data, None
    lengths = np.diff(starts, append=len(octets))
    # Narrowed down a character at a time, which few lines outlast.
    is_blank, column = np.zeros(len(starts), bool), 0
    while len(lines := lines[is_padding[octets[starts[lines] + column]]]):
        column += 1
        is_blank[lines[lengths[lines] == column]] = True
        lines = lines[lengths[lines] > column]
    if not is_blank.any():
        return data, None
    padded = np.flatnonzero(is_blank & (lengths > 1))  # pyarrow passes over empty lines itself
    kept = zip([0, *(starts + lengths)[padded].tolist()], [*starts[padded].tolist(), len(data)], strict=True)
    return b"".join(data[start:end] for start, end in kept), np.flatnonzero(~is_blank)


class _NotPlain(Exception):
    pass


def _expect(condition: object) -> None:
    if not condition:
        raise _NotPlain


def _with_numbers(data: bytes, separator: str, reader: CellReader, mark: str | None) -> Any:
    if mark is None:  # until a cell has shown the decimal mark, only whole numbers are beyond doubt
        _expect(b"0x" not in data and b"0X" not in data)
        return _table(data, separator, reader, pa.int64())
    with suppress(pa.ArrowInvalid):
        return _table(data, separator, reader, pa.float64(), mark)
    table = _table(data, separator, reader, pa.string())
    pattern = grouped_pattern(mark, may_group_with_other_mark=mark == "." or separator != ",")
    for place in reader.header.places:
        if isinstance(place.field.type, Quantity):
            table = table.set_column(place.index, place.title, _ungrouped(table.column(place.index), pattern, mark))
    return table


def _ungrouped(cells: Any, pattern: str, mark: str) -> Any:
    """Numbers with thousands separators or a Unicode minus."""
    from pyarrow import compute

    _expect(compute.all(compute.match_substring_regex(cells, pattern)).as_py())
    bare = compute.replace_substring_regex(compute.replace_substring(cells, "−", "-"), f"[^-+0-9eE{mark}]", "")
    return compute.replace_substring(bare, mark, ".").cast(pa.float64())


def _table(data: bytes, separator: str, reader: CellReader, number: Any, mark: str = ".") -> Any:
    header = reader.header
    width = len(header.titles)
    if not header.unused:  # rows may end in separators that the header lacks
        first_row = data[: data.find(b"\n")]
        width = max(width, first_row.count(separator.encode()) + 1 if b'"' not in first_row else 0)
    types = dict.fromkeys(map(str, range(width)), pa.string())
    for place in header.places:
        if isinstance(place.field.type, Quantity) or place.field.form == "flag":
            types[str(place.index)] = pa.bool_() if place.field.form == "flag" else number
    _expect(len({place.index for place in header.places}) == len(header.places))
    table = pyarrow.csv.read_csv(
        pa.BufferReader(data),
        pyarrow.csv.ReadOptions(use_threads=False, block_size=len(data) + 1, column_names=list(types)),
        pyarrow.csv.ParseOptions(delimiter=separator),
        pyarrow.csv.ConvertOptions(
            check_utf8=False, column_types=types, null_values=[""], strings_can_be_null=True,
            decimal_point=mark, **_FLAGS,
        ),
    )  # fmt: skip
    return table.combine_chunks()


def _cells(cells: Any, place: Place) -> Any:
    _expect(not cells.null_count)
    field = place.field
    if isinstance(field.type, Quantity):
        _expect(place.unit or field.type.dimension == NONE)
        # Straight from the buffer, as pyarrow's own conversions import pandas where it is installed.
        numbers = np.frombuffer(cells.buffers()[1], float if cells.type == pa.float64() else np.int64, len(cells))
        with np.errstate(all="ignore"):
            numbers = place.unit.to_si(numbers.astype(float)) if place.unit else numbers.astype(float)
        _expect(np.isfinite(numbers).all())
        return numbers
    if field.form == "flag":
        return cells
    offsets, data = bytes_of(cells)
    firsts, lasts = data[offsets[:-1]], data[offsets[1:] - 1]
    may_be_padded = min(firsts.min(), lasts.min()) <= ord("#") or max(firsts.max(), lasts.max()) > ord("~")
    if may_be_padded or (data == 0xA0).any():  # which may be a no-break space
        texts = list(map(text_of, cells.to_pylist()))
        _expect(all(text and text[0] != '"' and not SPREADSHEET_ERROR.fullmatch(text) for text in set(texts)))
        cells = packed(texts)
    if options := getattr(field.type, "options", None):
        _expect(set(cells.to_pylist()) <= set(options))
    return cells
